"""The proved claims as a theorem-proving benchmark for LeanDojo."""
