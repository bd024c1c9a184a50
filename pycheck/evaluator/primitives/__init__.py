"""The constants of Lean and Mathlib. Importing a module registers its primitives."""

from pycheck.evaluator.primitives import (
    collections,
    graphs,
    lists,
    logic,
    loops,
    sequences,
    sets,
)
from pycheck.evaluator.primitives.algebra import (
    arithmetic,
    factors,
    integers,
    linear,
    polynomials,
    reals,
)
from pycheck.evaluator.primitives.programs import floats, hash_maps

# isort: split
# It extends some of those above to ℝ.
from pycheck.evaluator.primitives import analysis
from pycheck.evaluator.primitives.registry import PRIMITIVES, Primitive

__all__ = ["PRIMITIVES", "Primitive", "arithmetic", "collections", "integers", "linear", "lists"]
__all__ += [
    "analysis",
    "factors",
    "floats",
    "graphs",
    "hash_maps",
    "logic",
    "loops",
    "polynomials",
    "reals",
    "sequences",
    "sets",
]
