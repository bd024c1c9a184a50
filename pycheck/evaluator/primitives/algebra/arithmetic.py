"""Numbers, and the operators, which are read by the types of their operands."""

from collections.abc import Callable
from functools import partial
from typing import Any

from flint import fmpq

from pycheck.evaluator.code import identity
from pycheck.evaluator.dictionaries import integer_power
from pycheck.evaluator.limits import MAX_DEGREE, Inapplicable, at_most
from pycheck.evaluator.primitives.registry import constant, define, expect, primitive
from pycheck.evaluator.reals.functions import real_power
from pycheck.evaluator.types.algebra.matrices import Matrices
from pycheck.evaluator.types.base import LeanType
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.containers import Array, List
from pycheck.evaluator.types.extended import extended
from pycheck.evaluator.types.functions import Function
from pycheck.evaluator.types.numbers import (
    INT,
    NAT,
    RAT,
    Integers,
    Number,
    Rationals,
    fin,
    residues,
)
from pycheck.evaluator.types.reals import REAL
from pycheck.evaluator.types.text import STRING

Operation = Callable[..., Any]

constant("Nat", NAT)
constant("Int", INT)
constant("Rat", RAT)
constant("ENat", extended("ENat", True, NAT))
define("WithTop", "v", partial(extended, "WithTop", True))
define("WithBot", "v", partial(extended, "WithBot", False))
define("Fin", "v", fin)
define("ZMod", "v", lambda n: residues(n) if n else INT)
define("ZMod.val", "_v", abs)


def _mixed(symbol: str, left: LeanType, right: LeanType) -> Inapplicable:
    return Inapplicable(f"the evaluator has no `{left.name} {symbol} {right.name}`")


def _homogeneous(method: str, symbol: str) -> Callable[[LeanType, LeanType], Operation]:
    def select(left: LeanType, right: LeanType) -> Operation:
        if left is not right:
            raise _mixed(symbol, left, right)
        return left.operation(method)

    return select


def _inverse_in(ring: Number) -> Operation:
    return lambda a: ring.quotient(ring.numeral(1), a) or ring.numeral(0)


define("HAdd.hAdd", "TT_vv", _homogeneous("add", "+"))
define("HSub.hSub", "TT_vv", _homogeneous("sub", "-"), meets_junk=True)
define("HDiv.hDiv", "TT_vv", _homogeneous("div", "/"), meets_junk=True)
define("HMod.hMod", "TT_vv", _homogeneous("mod", "%"), meets_junk=True)
define("Neg.neg", "Tv", lambda kind: kind.operation("neg"))
define("Inv.inv", "Tv", lambda kind: kind.operation("inv"), meets_junk=True)
define("Dvd.dvd", "Tvv", lambda kind: kind.operation("divides"))
define("IsUnit", "Tv", lambda kind: kind.operation("is_unit"))
define("Ring.inverse", "Tv", lambda kind: _inverse_in(expect(Number, kind, "`inverse`")))
define("OfNat.ofNat Nat.cast", "Tv", lambda kind: kind.operation("numeral"))
define("Int.cast", "Tv", lambda kind: kind.operation("neg") and kind.integer)
define("Rat.cast", "Tv", lambda kind: expect(Rationals, kind, "cast from ℚ") and identity)


@primitive("OfScientific.ofScientific", "vvvv")
def _decimal(kind: LeanType, digits: int, is_fraction: bool, exponent: int) -> fmpq:
    expect(Rationals, kind, "decimals")
    power = 10 ** at_most(exponent, MAX_DEGREE, "an exponent")
    return fmpq(digits, power) if is_fraction else fmpq(digits * power)


@primitive("HMul.hMul", "TTTvv")
def _multiply(left: LeanType, right: LeanType, result: LeanType) -> Operation:
    if isinstance(left, Matrices) and isinstance(right, Matrices):
        kind = expect(Matrices, result, "`*`")
        kind.operation("mul")
        if left.shape[1] != right.shape[0]:
            raise _mixed("*", left, right)
        return lambda a, b: kind.product(left.of(a), right.of(b))
    return _homogeneous("mul", "*")(left, right)


@primitive("HPow.hPow", "TT_vv", meets_junk=True)
def _power(base: LeanType, exponent: LeanType) -> Operation:
    if exponent is NAT:
        return base.operation("pow")
    if exponent is INT and base.supports("inv"):
        return lambda a, n: integer_power(base, a, n)
    if base is exponent is REAL:
        return real_power
    if base is exponent is COMPLEX:
        return COMPLEX.power
    raise _mixed("^", base, exponent)


@primitive("HSMul.hSMul", "TT_vv")
def _act(scalars: LeanType, target: LeanType) -> Operation:
    if isinstance(scalars, Number):
        return target.operation("scale")
    if scalars is target and not isinstance(target, Matrices):
        return target.operation("mul")
    # Two of Mathlib's instances let a function act on a function of functions, and they differ.
    if not isinstance(scalars, Function):
        if isinstance(target, Matrices) and target.entry is scalars:
            times = scalars.operation("mul")
            return lambda c, a: target.entrywise(lambda x: times(c, x), a)
        if type(target) is Function and target.codomain is scalars:
            times = scalars.operation("mul")
            return lambda c, f: lambda x: times(c, f(x))
    raise _mixed("•", scalars, target)


@primitive("HAppend.hAppend", "TT_vv")
def _append(left: LeanType, right: LeanType) -> Operation:
    if left is not right or (type(left) not in (List, Array) and left is not STRING):
        raise _mixed("++", left, right)
    return lambda a, b: (*a, *b)


def _ordered(names: str, build: Callable[[Operation], Operation]) -> None:
    define(names, "Tvv", lambda kind: build(kind.operation("at_most")))


# Only linear orders have `at_most`, so `<` is its negation.
_ordered("LE.le", identity)
_ordered("GE.ge", lambda le: lambda a, b: le(b, a))
_ordered("LT.lt", lambda le: lambda a, b: not le(b, a))
_ordered("GT.gt", lambda le: lambda a, b: not le(a, b))
_ordered("Min.min", lambda le: lambda a, b: a if le(a, b) else b)
_ordered("Max.max", lambda le: lambda a, b: b if le(a, b) else a)

define("abs", "Tv", lambda kind: expect(Number, kind, "`|·|`") and abs)
define("Even", "Tv", lambda kind: expect(Integers, kind, "parity") and (lambda n: n % 2 == 0))
define("Odd", "Tv", lambda kind: expect(Integers, kind, "parity") and (lambda n: n % 2 == 1))

define("Fin.val", "_v", identity)
define("Fin.mk", "vv", lambda n, i: fin(n).make(i))
define("Fin.last", "v", identity)
define("Fin.rev", "vv", lambda n, i: n - 1 - i)
define("Fin.succ", "_v", lambda i: i + 1)
define("Fin.castSucc", "_v", identity)
define("Fin.succAbove", "_vv", lambda hole, i: i if i < hole else i + 1)
