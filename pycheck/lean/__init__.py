"""Lean sources, Lake, and the record of a build."""
