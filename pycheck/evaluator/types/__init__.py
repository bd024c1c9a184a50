"""Lean types as values: each knows its operations, its elements and its samples."""
