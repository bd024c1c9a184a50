"""Mathlib's analysis, on ℝ, ℂ and their finite powers. Importing a module registers it."""

from pycheck.evaluator.analysis import closed_forms
from pycheck.evaluator.primitives.analysis import calculus, euclidean, integrals, limits, line, sums

__all__ = ["calculus", "closed_forms", "euclidean", "integrals", "limits", "line", "sums"]
