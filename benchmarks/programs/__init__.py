"""`probe` on public collections of programs with their specifications."""
