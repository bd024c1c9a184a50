"""Hold Lean's values against the reference's."""
