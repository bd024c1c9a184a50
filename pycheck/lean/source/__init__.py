"""Lean sources, read without Lean."""
