"""SymPy's expressions as the evaluator's real numbers."""

from collections.abc import Mapping
from functools import reduce
from operator import add, mul
from typing import Any

import sympy
from flint import fmpq

from pycheck.evaluator.limits import MAX_DEGREE, Undecided, at_most
from pycheck.evaluator.reals import irrational
from pycheck.evaluator.reals.irrational import Irrational, Real


def from_sympy(expression: Any, values: Mapping[Any, Real]) -> Real:
    """The exact value of a real expression, at these values of its symbols."""
    if expression.is_Rational:
        return fmpq(int(expression.p), int(expression.q))
    if expression in values:
        return values[expression]
    if expression in (sympy.pi, sympy.E):
        return Irrational("pi") if expression == sympy.pi else Irrational("exp", fmpq(1))
    parts = [from_sympy(part, values) for part in expression.args]
    match expression.func, parts:
        case sympy.Add | sympy.Mul, _:
            return reduce(add if expression.is_Add else mul, parts)
        case sympy.Pow, (base, fmpq() as n) if n.q == 1 and (n > 0 or irrational.sign(base)):
            power = base ** at_most(abs(int(n.p)), MAX_DEGREE, "an exponent")
            return power if n > 0 else irrational.quotient(fmpq(1), power)
        case sympy.Pow, (base, exponent) if irrational.sign(base) >= 0:
            return irrational.positive_power(base, exponent) if base else fmpq(0)
        case sympy.log, (inner,) if irrational.sign(inner) > 0:
            return irrational.logarithm(inner)
        case sympy.exp | sympy.sin | sympy.cos | sympy.atan, (inner,):
            return Irrational(expression.func.__name__, inner)
        case sympy.Abs, (inner,):
            return abs(inner)
    raise Undecided(f"{expression} is not a real number that the evaluator has")
