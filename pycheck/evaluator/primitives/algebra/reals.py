"""ℝ and its functions, whose definitions are limits."""

from flint import fmpq

from pycheck.evaluator.primitives.registry import constant, define, expect, primitive
from pycheck.evaluator.reals import functions, irrational
from pycheck.evaluator.reals.functions import PI, cosine, divided, exponential, logarithm, sine
from pycheck.evaluator.reals.irrational import Real
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.numbers import Number
from pycheck.evaluator.types.reals import REAL

constant("Real", REAL)
constant("Complex", COMPLEX)
constant("Real.pi", PI)

define("Real.exp", "v", exponential)
define("Real.sin", "v", sine)
define("Real.cos", "v", cosine)
define("Real.tan", "v", lambda x: divided(sine(x), cosine(x)), meets_junk=True)
define("Real.cot", "v", lambda x: divided(cosine(x), sine(x)), meets_junk=True)
define("Real.arctan", "v", functions.arctangent)
define("Real.arcsin", "v", functions.arcsine, meets_junk=True)
define("Real.arccos", "v", functions.arccosine, meets_junk=True)
define("Real.sinh", "v", functions.hyperbolic_sine)
define("Real.cosh", "v", functions.hyperbolic_cosine)
define("Real.tanh", "v", lambda x: 1 - divided(fmpq(2), exponential(2 * x) + 1))
define("Real.sqrt", "v", functions.root, meets_junk=True)
define("NNReal.sqrt", "v", functions.root)
define("Real.log", "v", logarithm, meets_junk=True)
define("Real.logb", "vv", lambda b, x: divided(logarithm(x), logarithm(b)), meets_junk=True)
define("Real.rpow", "vv", functions.real_power, meets_junk=True)

define("Complex.exp", "v", COMPLEX.exponential)
define("Complex.arg", "v", COMPLEX.argument)
define("Complex.log", "v", COMPLEX.logarithm, meets_junk=True)
define("Complex.cpow", "vv", COMPLEX.power, meets_junk=True)


@primitive("Complex.sin", "v")
def _complex_sine(z: Value) -> Value:
    x, y = z
    return sine(x) * functions.hyperbolic_cosine(y), cosine(x) * functions.hyperbolic_sine(y)


@primitive("Complex.cos", "v")
def _complex_cosine(z: Value) -> Value:
    x, y = z
    return cosine(x) * functions.hyperbolic_cosine(y), -sine(x) * functions.hyperbolic_sine(y)


@primitive("Irrational", "v")
def _is_irrational(x: Real) -> bool:
    return not irrational.is_rational(x)


def _floor(kind: LeanType) -> Value:
    return expect(Number, kind, "`⌊·⌋`") and irrational.floor


define("Int.floor", "Tv", _floor)
define("Int.ceil", "Tv", lambda kind: _floor(kind) and (lambda x: -irrational.floor(-x)))
define("Nat.floor", "Tv", lambda kind: _floor(kind) and (lambda x: max(irrational.floor(x), 0)))
define("Nat.ceil", "Tv", lambda kind: _floor(kind) and (lambda x: max(-irrational.floor(-x), 0)))
