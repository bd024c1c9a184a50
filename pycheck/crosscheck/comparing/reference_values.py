"""What the reference returns, in the form in which it meets Lean's values."""

from typing import Any

from flint import arb

from pycheck.evaluator.limits import NotEvaluable
from pycheck.evaluator.reals.irrational import Rigor, approximate
from pycheck.evaluator.types.reals import REAL
from pycheck.values import Exact, exact


def reference_value(value: Any) -> Exact:
    """As `exact`; a SymPy expression is a real number, and an `arb` one that lies in it.

    >>> from sympy import sqrt
    >>> reference_value([1, sqrt(2)])
    [1, 'Real.sqrt 2']
    """
    if isinstance(value, list | tuple):
        return [reference_value(entry) for entry in value]
    if isinstance(value, arb) and value.is_finite():
        return REAL.to_exact(approximate(value, Rigor.ENCLOSED))
    if not type(value).__module__.startswith("sympy.") or not getattr(value, "is_number", False):
        return exact(value)
    from pycheck.evaluator.reals.sympy_values import from_sympy

    try:
        return REAL.to_exact(from_sympy(value, {}))
    except NotEvaluable as error:
        raise TypeError(f"{value} is not an exact real number") from error
