"""Reading a file with Lake and Lean."""
