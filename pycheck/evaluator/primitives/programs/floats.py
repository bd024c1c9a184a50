"""The operations on `Float` that Lean defines by IEEE 754. Those such as `sin` are opaque."""

import math
import operator
from collections.abc import Callable

from pycheck.evaluator.limits import Inapplicable
from pycheck.evaluator.primitives.registry import PRIMITIVES, Primitive
from pycheck.evaluator.types.base import Value
from pycheck.evaluator.types.programs.floats import FLOAT, packed, unpacked

MAX_EXPONENT = 2000


def _define(name: str, arity: int, function: Callable[..., Value]) -> None:
    # In a release of Lean without this model, no operation has a value.
    PRIMITIVES[name] = Primitive("v" * arity, function, needs="Float.Model")


def _arithmetic(name: str, arity: int, function: Callable[..., float]) -> None:
    _define(f"Float.{name}", arity, lambda *values: packed(function(*map(unpacked, values))))


def _test(name: str, arity: int, function: Callable[..., bool]) -> None:
    _define(f"Float.{name}", arity, lambda *values: function(*map(unpacked, values)))


def _quotient(a: float, b: float) -> float:
    """Python refuses to divide by 0."""
    return a / b if b else a * math.copysign(math.inf, b)


def _decimal(digits: int, is_fraction: bool, exponent: int) -> bytes:
    """Python rounds a quotient of integers correctly."""
    if exponent > MAX_EXPONENT:
        raise Inapplicable("the exponent of a `Float` is too large")
    try:
        return packed(digits / 10**exponent if is_fraction else float(digits * 10**exponent))
    except OverflowError:
        return packed(math.inf)


_define("Float", 0, lambda: FLOAT)
_define("Float.ofScientific", 3, _decimal)
_define("Float.ofBits", 1, lambda bits: packed(unpacked(bits.to_bytes(8))))
_define("Float.toBits", 1, int.from_bytes)
for _width in (8, 16, 32, 64):
    _define(f"UInt{_width}.toFloat", 1, lambda n: packed(float(n)))

_arithmetic("add", 2, operator.add)
_arithmetic("sub", 2, operator.sub)
_arithmetic("mul", 2, operator.mul)
_arithmetic("div", 2, _quotient)
_arithmetic("neg", 1, operator.neg)
_arithmetic("abs", 1, abs)
_arithmetic("sqrt", 1, lambda x: math.nan if x < 0 else math.sqrt(x))

_test("lt", 2, operator.lt)
_test("le", 2, operator.le)
_test("beq", 2, operator.eq)
_test("isNaN", 1, math.isnan)
_test("isInf", 1, math.isinf)
_test("isFinite", 1, math.isfinite)
