"""Formulas made from others: with values for variables, or as polynomials in one of them."""

import operator
from collections.abc import Callable, Mapping, Sequence
from itertools import zip_longest

from flint import fmpq

from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.reals import functions, irrational
from pycheck.evaluator.reals.functions import ONE, ZERO, as_real, plus, times
from pycheck.evaluator.reals.irrational import Real
from pycheck.evaluator.reals.programs import operands_of, parts_of
from pycheck.evaluator.reals.symbolic import MAX_EXPONENT, Formula, Symbolic, variables_of

Polynomial = list[Real]
"""Its coefficients, the lowest first. They may have other variables, and the last may be 0."""


def _whole_power(x: Real, n: Real) -> Real:
    return x**n if isinstance(n, Formula) else functions.real_power(as_real(x), as_real(n))


EXACTLY: Mapping[str, Callable[..., Real]] = {
    "add": plus,
    "sub": lambda x, y: plus(x, -y),
    "mul": times,
    "div": functions.divided,
    "pow": _whole_power,
    "abs": operator.abs,
    "floor": lambda x: as_real(irrational.floor(x)),
    "exp": functions.exponential,
    "sin": functions.sine,
    "cos": functions.cosine,
    "atan": functions.arctangent,
    "sqrt": functions.root,
    "log": functions.logarithm,
    "log of size": functions.logarithm,
    "rpow": functions.real_power,
    "real power": functions.real_power,
}


def rewritten(x: Real, rewrite: Callable[[Symbolic, Sequence[Real]], Real]) -> Real:
    """`rewrite` gets each part that has a variable, with what its operands have become."""
    done: dict[int, Real] = {}
    for part in parts_of(x):
        operands = [done[id(operand)] for operand in operands_of(part)]
        done[id(part)] = rewrite(part, operands) if type(part) is Symbolic else as_real(part)
    return done[id(x)]


def rebuilt(part: Symbolic, operands: Sequence[Real]) -> Real:
    if all(new is old for new, old in zip(operands, operands_of(part), strict=True)):
        return part
    if part.operation in EXACTLY:
        return EXACTLY[part.operation](*operands)
    if not any(map(variables_of, operands)):
        raise Undecided("the value depends on a variable")
    return Symbolic(part.operation, *operands)


def substituted(x: Real, variable: Symbolic, value: Real) -> Real:
    def rewrite(part: Symbolic, operands: Sequence[Real]) -> Real:
        if not variable.variables <= part.variables:
            return part
        if part.operation == "variable":
            return value
        if operands:
            return rebuilt(part, operands)
        body, bound = part.operands
        return Symbolic(part.operation, substituted(body, variable, value), bound)

    return rewritten(x, rewrite)


def product(p: Polynomial, q: Polynomial) -> Polynomial:
    if len(p) + len(q) > MAX_EXPONENT:
        raise Undecided("a formula is too long")
    effort.charge(len(p) * len(q))
    found = [ZERO] * (len(p) + len(q) - 1)
    for i, x in enumerate(p):
        for j, y in enumerate(q):
            found[i + j] = plus(found[i + j], times(x, y))
    return found


def polynomial_in(x: Real, serial: int) -> Polynomial | None:
    """If the variable stands under no other operation than those of a polynomial.

    >>> from pycheck.evaluator.reals.symbolic import variable
    >>> x = variable()
    >>> polynomial_in((x + 1) ** 2, *x.variables), polynomial_in(abs(x), *x.variables)
    ([1, 2, 1], None)
    """
    done: dict[int, Polynomial] = {}
    for part in parts_of(x):
        if serial not in variables_of(part):
            done[id(part)] = [as_real(part)]
            continue
        match part.operation, [done[id(operand)] for operand in operands_of(part)]:
            case "variable", _:
                found = [ZERO, ONE]
            case "add" | "sub", [p, q]:
                pairs = zip_longest(p, q, fillvalue=ZERO)
                found = [EXACTLY[part.operation](a, b) for a, b in pairs]
            case "mul", [p, q] if len(p) + len(q) <= MAX_EXPONENT:
                found = product(p, q)
            case "div", [p, [divisor]]:
                found = [functions.divided(a, divisor) for a in p]
            case "pow", [p, [fmpq() as n]] if (len(p) - 1) * n < MAX_EXPONENT - len(p):
                found = [ONE]
                for _ in range(int(n.p)):
                    found = product(found, p)
            case _:
                return None
        done[id(part)] = found
    return done[id(x)]


def value_of(p: Polynomial, x: Real) -> Real:
    value = ZERO
    for coefficient in reversed(p):
        value = plus(times(value, x), coefficient)
    return value
