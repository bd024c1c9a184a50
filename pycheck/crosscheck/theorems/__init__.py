"""Run a claimed theorem on its claim's ranges."""
