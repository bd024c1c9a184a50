"""What programs use, and Lean runs in native code."""
