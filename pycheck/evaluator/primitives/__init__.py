"""The constants of Lean and Mathlib. Importing a module registers its primitives."""

from pycheck.evaluator.primitives import arithmetic, collections, linear, logic, polynomials
from pycheck.evaluator.primitives.registry import PRIMITIVES, Primitive

__all__ = ["PRIMITIVES", "Primitive", "arithmetic", "collections", "linear", "logic", "polynomials"]
