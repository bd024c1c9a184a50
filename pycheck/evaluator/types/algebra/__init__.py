"""Polynomials, series, matrices and subspaces."""
