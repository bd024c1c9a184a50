"""Limits, derivatives, sums and integrals, with the meaning that Lean gives them."""
