"""Formulas as SymPy's expressions. SymPy is slow to import, so this is loaded on demand."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import sympy
from flint import fmpq

from pycheck.evaluator.limits import effort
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
    "factorial": sympy.factorial,
    "arccos": sympy.acos,
}


def symbol(serial: int) -> Any:
    return sympy.Symbol(f"x{serial:09}", real=True)


def to_sympy(x: Formula | fmpq | int) -> Any:
    if not isinstance(x, Formula):
        return sympy.Rational(int(fmpq(x).p), int(fmpq(x).q))
    if x.operation == "variable":
        return symbol(x.operands[0])
    return _OPERATIONS[x.operation](*map(to_sympy, x.operands))


def is_zero(x: Formula) -> bool:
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


def is_identically_zero(x: Formula) -> bool:
    """For an analytic formula in variables. False says nothing."""
    effort.charge(40 * x.nodes)
    expression = to_sympy(x)
    names = sorted(expression.free_symbols, key=str)
    return _cancels(expression.xreplace({name: symbol(k) for k, name in enumerate(names)}))


@lru_cache(maxsize=1000)
def _cancels(expression: Any) -> bool:
    """The same identity is asked about on every cell, and at every instance."""
    numerator = sympy.together(expression.rewrite(sympy.sin, sympy.cos, sympy.exp)).as_numer_denom()
    return bool(sympy.expand(numerator[0]) == 0)
