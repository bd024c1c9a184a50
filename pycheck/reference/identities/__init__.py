"""The paper's results as equations to evaluate, one module for each section.

Each function takes the sizes by name and yields `(what, left, right)`; the result holds at those
sizes when every `left == right`.
"""

from pycheck.reference.identities import (
    bridges,
    candidate,
    certificate,
    closure,
    folding,
    inverse,
    kernels,
    odd,
    pfaffians,
    problem,
    refined,
)

__all__ = [
    "bridges",
    "candidate",
    "certificate",
    "closure",
    "folding",
    "inverse",
    "kernels",
    "odd",
    "pfaffians",
    "problem",
    "refined",
]
