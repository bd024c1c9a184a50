"""ℝ and its functions, whose definitions are limits."""

from flint import fmpq

from pycheck.evaluator import junk
from pycheck.evaluator.dictionaries import integer_power
from pycheck.evaluator.primitives.registry import constant, define, expect, primitive
from pycheck.evaluator.reals import irrational
from pycheck.evaluator.reals.irrational import Irrational, Real, formula, positive_power, sign
from pycheck.evaluator.reals.symbolic import Symbolic, is_symbolic
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.numbers import Number
from pycheck.evaluator.types.reals import REAL

PI = Irrational("pi")

constant("Real", REAL)
constant("Complex", COMPLEX)
constant("Real.pi", PI)


def _is_zero(x: Real) -> bool:
    return type(x) is fmpq and x == 0


@primitive("Real.exp", "v")
def _exponential(x: Real) -> Real:
    if type(x) is Irrational and x.operation == "log":
        return x.operands[0]
    return fmpq(1) if _is_zero(x) else formula("exp", x)


@primitive("Real.sin", "v")
def _sine(x: Real) -> Real:
    return x if _is_zero(x) else formula("sin", x)


define("Real.arctan", "v", lambda x: x if _is_zero(x) else formula("atan", x))


@primitive("Real.cos", "v")
def _cosine(x: Real) -> Real:
    return fmpq(1) if _is_zero(x) else formula("cos", x)


@primitive("Real.tan", "v", meets_junk=True)
def _tangent(x: Real) -> Real:
    return x if _is_zero(x) else REAL.div(formula("sin", x), formula("cos", x))


define("Real.sinh", "v", lambda x: (_exponential(x) - _exponential(-x)) * fmpq(1, 2))
define("Real.cosh", "v", lambda x: (_exponential(x) + _exponential(-x)) * fmpq(1, 2))
define("Real.tanh", "v", lambda x: 1 - REAL.div(fmpq(2), _exponential(2 * x) + 1))


@primitive("Real.sqrt", "v", meets_junk=True)
def _root(x: Real) -> Real:
    if is_symbolic(x):
        return Symbolic("sqrt", x)
    if (side := sign(x)) < 0:
        return fmpq(junk.value(junk.ROOT_OF_NEGATIVE, irrational.spelled(x)))
    return positive_power(x, fmpq(1, 2)) if side else fmpq(0)


define("NNReal.sqrt", "v", _root)


@primitive("Real.log", "v", meets_junk=True)
def _logarithm(x: Real) -> Real:
    if is_symbolic(x):
        return Symbolic("log of size", x)
    if (side := sign(x)) > 0:
        return irrational.logarithm(x)
    shift = junk.value(junk.LOGARITHM_OF_NONPOSITIVE, irrational.spelled(x))
    value = irrational.logarithm(-x) if side else fmpq(0)
    return value + shift if shift else value


define("Real.logb", "vv", lambda b, x: REAL.div(_logarithm(x), _logarithm(b)), meets_junk=True)


@primitive("Real.rpow", "vv", meets_junk=True)
def real_power(x: Real, y: Real) -> Real:
    """For x < 0 it is the real part of the complex power."""
    if type(y) is fmpq and y.q == 1:
        return integer_power(REAL, x, int(y.p))
    if is_symbolic(x, y):
        return Symbolic("real power", x, y)
    if (side := sign(x)) > 0:
        return positive_power(x, y)
    if not side:
        return fmpq(0 if y else 1)
    shift = junk.value(junk.ROOT_OF_NEGATIVE, irrational.spelled(x), irrational.spelled(y))
    is_half = type(y) is fmpq and y.q == 2
    return (fmpq(0) if is_half else positive_power(-x, y) * _cosine(y * PI)) + shift


@primitive("Complex.exp", "v")
def _complex_exponential(z: Value) -> Value:
    size, angle = _exponential(z[0]), z[1]
    return size * _cosine(angle), size * _sine(angle)


@primitive("Irrational", "v")
def _is_irrational(x: Real) -> bool:
    return not irrational.is_rational(x)


def _floor(kind: LeanType) -> Value:
    return expect(Number, kind, "`⌊·⌋`") and irrational.floor


define("Int.floor", "Tv", _floor)
define("Int.ceil", "Tv", lambda kind: _floor(kind) and (lambda x: -irrational.floor(-x)))
define("Nat.floor", "Tv", lambda kind: _floor(kind) and (lambda x: max(irrational.floor(x), 0)))
define("Nat.ceil", "Tv", lambda kind: _floor(kind) and (lambda x: max(-irrational.floor(-x), 0)))
define(
    "Norm.norm", "Tv", lambda kind: expect(Number, kind, "`‖·‖`") and (lambda x: abs(x + fmpq(0)))
)
define("Dist.dist", "Tvv", lambda kind: expect(Number, kind, "`dist`") and _distance)


def _distance(x: Real, y: Real) -> Real:
    return abs(x - y + fmpq(0))
