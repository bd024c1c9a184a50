"""Evaluate Lean 4 statements on exact instances and hold them against a paper."""

__version__ = "0.2.0"
