"""Claims: what ties a label of the paper to Lean and to the reference."""
