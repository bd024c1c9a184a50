"""Export declarations with lean4export, and check them with nanoda, an independent kernel."""
