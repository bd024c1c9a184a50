"""The functions of ℝ with Lean's junk values, on numbers and on formulas in variables."""

from collections.abc import Iterable, Sequence
from functools import reduce

from flint import fmpq

from pycheck.evaluator import junk
from pycheck.evaluator.limits import MAX_BITS, at_most
from pycheck.evaluator.reals import irrational
from pycheck.evaluator.reals.irrational import Irrational, Real, formula, positive_power, sign
from pycheck.evaluator.reals.symbolic import Formula, Symbolic, is_symbolic

PI = Irrational("pi")
ZERO, ONE, HALF = fmpq(0), fmpq(1), fmpq(1, 2)


def is_plain_zero(x: Real) -> bool:
    return not isinstance(x, Formula) and not x


def as_real(x: Real) -> Real:
    return fmpq(x) if type(x) is int else x


def plus(x: Real, y: Real) -> Real:
    """As `+`, but it keeps a formula short."""
    return y if is_plain_zero(x) else x if is_plain_zero(y) else x + y


def times(x: Real, y: Real) -> Real:
    for number, other in ((x, y), (y, x)):
        if not isinstance(number, Formula) and number in (0, 1):
            return as_real(other) if number else ZERO
    return x * y


def total(values: Iterable[Real]) -> Real:
    return reduce(plus, values, ZERO)


def dot(v: Sequence[Real], w: Sequence[Real]) -> Real:
    return total(map(times, v, w))


def length(v: Sequence[Real]) -> Real:
    return root(dot(v, v))


def divided(x: Real, y: Real) -> Real:
    if is_symbolic(y) or y:
        return irrational.quotient(as_real(x), as_real(y))
    return fmpq(junk.value(junk.DIVISION_BY_ZERO, irrational.spelled(x)))


def exponential(x: Real) -> Real:
    if type(x) is Irrational and x.operation == "log":
        return x.operands[0]
    return ONE if is_plain_zero(x) else formula("exp", x)


def sine(x: Real) -> Real:
    return ZERO if is_plain_zero(x) else formula("sin", x)


def cosine(x: Real) -> Real:
    return ONE if is_plain_zero(x) else formula("cos", x)


def hyperbolic_sine(x: Real) -> Real:
    return (exponential(x) - exponential(-x)) * HALF


def hyperbolic_cosine(x: Real) -> Real:
    return (exponential(x) + exponential(-x)) * HALF


def arctangent(x: Real) -> Real:
    return ZERO if is_plain_zero(x) else formula("atan", x)


def arcsine(x: Real) -> Real:
    if (room := sign(1 - x * x)) > 0:
        return arctangent(divided(x, root(1 - x * x)))
    shift = junk.value(junk.OUTSIDE_ARCSINE, irrational.spelled(x)) if room else 0
    return plus(PI * fmpq(sign(x), 2), fmpq(shift))


def arccosine(x: Real) -> Real:
    if type(x) is fmpq and abs(x) == 1:
        return ZERO if x > 0 else PI
    return plus(PI * HALF, -arcsine(x))


def root(x: Real) -> Real:
    if is_symbolic(x):
        return Symbolic("sqrt", x)
    if (side := sign(x)) < 0:
        return fmpq(junk.value(junk.ROOT_OF_NEGATIVE, irrational.spelled(x)))
    return positive_power(x, HALF) if side else ZERO


def logarithm(x: Real) -> Real:
    if is_symbolic(x):
        return Symbolic("log of size", x)
    if (side := sign(x)) > 0:
        return irrational.logarithm(x)
    shift = junk.value(junk.LOGARITHM_OF_NONPOSITIVE, irrational.spelled(x))
    return plus(irrational.logarithm(-x) if side else ZERO, fmpq(shift))


def real_power(x: Real, y: Real) -> Real:
    """For x < 0 it is the real part of the complex power."""
    if type(y) is fmpq and y.q == 1:
        n = abs(int(y.p))
        if type(x) is fmpq and x.height_bits() > 1:
            at_most(x.height_bits() * n, MAX_BITS, "the length of a power")
        elif type(x) is fmpq:
            n = n and 2 - n % 2
        whole = x if n == 1 else x**n if n else ONE
        return whole if y >= 0 else divided(ONE, whole)
    if is_symbolic(x, y):
        return Symbolic("real power", x, y)
    if (side := sign(x)) > 0:
        return positive_power(x, y)
    if not side:
        return fmpq(0 if y else 1)
    shift = junk.value(junk.ROOT_OF_NEGATIVE, irrational.spelled(x), irrational.spelled(y))
    is_half = type(y) is fmpq and y.q == 2
    return (ZERO if is_half else positive_power(-x, y) * cosine(y * PI)) + shift
