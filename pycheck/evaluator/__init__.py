"""Exact evaluation of recorded Lean terms. It knows Lean and Mathlib, and no project's names."""

from pycheck.evaluator.compiler import Evaluator
from pycheck.evaluator.limits import NotEvaluable

__all__ = ["Evaluator", "NotEvaluable"]
