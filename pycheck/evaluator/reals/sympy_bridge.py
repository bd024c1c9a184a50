"""Formulas to SymPy and back. SymPy is slow to import, so this module is loaded on demand."""

from collections.abc import Callable, Mapping
from functools import reduce
from operator import add, mul
from typing import Any

import sympy
from flint import fmpq

from pycheck.evaluator.limits import MAX_DEGREE, Undecided, at_most, effort
from pycheck.evaluator.reals import irrational
from pycheck.evaluator.reals.irrational import Irrational, Real
from pycheck.evaluator.reals.symbolic import Formula


def _logarithm(x: Any) -> Any:
    """The logarithms of primes are independent, so a sum of them has one form."""
    if x.is_Rational and max(x.p, x.q) < 10**18:
        return sum(e * sympy.log(p) for p, e in sympy.factorrat(x).items()) + sympy.S.Zero
    return sympy.log(x)


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "add": sympy.Add,
    "sub": lambda a, b: a - b,
    "mul": sympy.Mul,
    "div": lambda a, b: a / b,
    "pow": sympy.Pow,
    "rpow": sympy.Pow,
    "exp": sympy.exp,
    "log": _logarithm,
    "sin": sympy.sin,
    "cos": sympy.cos,
    "atan": sympy.atan,
    "pi": lambda: sympy.pi,
    "abs": sympy.Abs,
    "floor": sympy.floor,
    # These only ever stand in a formula with variables, and serve to propose solutions.
    "truncated sub": lambda a, b: a - b,
    "rounded div": lambda a, b: a / b,
    "mod": sympy.Mod,
    "sqrt": sympy.sqrt,
    "log of size": sympy.log,
    "real power": sympy.Pow,
}


def symbol(serial: int) -> Any:
    return sympy.Symbol(f"x{serial:09}", real=True)


def to_sympy(x: Real) -> Any:
    if not isinstance(x, Formula):
        return sympy.Rational(int(fmpq(x).p), int(fmpq(x).q))
    if x.operation == "variable":
        return symbol(x.operands[0])
    return _OPERATIONS[x.operation](*map(to_sympy, x.operands))


def is_zero(x: Irrational) -> bool:
    """True only if rewriting shows it; False says nothing."""
    expression = to_sympy(x)
    steps = (sympy.expand, sympy.cancel, sympy.simplify, lambda e: sympy.expand(e.rewrite("exp")))
    for step, cost in zip(steps, (20, 60, 400, 200), strict=True):
        # By the formula, since SymPy's own work depends on what it has cached.
        effort.charge(cost * x.nodes)
        expression = step(expression)
        if expression == 0:
            return True
    return False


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
