"""The search for instances of a statement."""
