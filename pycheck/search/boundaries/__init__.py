"""The values that a statement points to, and that small or drawn ones would miss."""
