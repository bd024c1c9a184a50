"""Numbers, and the operators, which are read by the types of their operands."""

import math
from collections.abc import Callable
from typing import Any

from flint import fmpz

from pycheck.evaluator.code import identity
from pycheck.evaluator.limits import MAX_DEGREE, NotEvaluable, at_most
from pycheck.evaluator.primitives.registry import constant, define, expect, primitive
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import Function, List
from pycheck.evaluator.types.matrices import Matrices
from pycheck.evaluator.types.numbers import INT, NAT, RAT, Integers, Number, fin

Operation = Callable[..., Any]

constant("Nat", NAT)
constant("Int", INT)
constant("Rat", RAT)
define("Fin", "v", fin)


def _mixed(symbol: str, left: LeanType, right: LeanType) -> NotEvaluable:
    return NotEvaluable(f"the evaluator has no `{left.name} {symbol} {right.name}`")


def _homogeneous(method: str, symbol: str) -> Callable[[LeanType, LeanType], Operation]:
    def select(left: LeanType, right: LeanType) -> Operation:
        if left is not right:
            raise _mixed(symbol, left, right)
        operation: Operation = getattr(left, method)
        return operation

    return select


define("HAdd.hAdd", "TT_vv", _homogeneous("add", "+"))
define("HSub.hSub", "TT_vv", _homogeneous("sub", "-"))
define("HDiv.hDiv", "TT_vv", _homogeneous("div", "/"))
define("HMod.hMod", "TT_vv", _homogeneous("mod", "%"))
define("Neg.neg", "Tv", lambda kind: kind.neg)
define("Inv.inv", "Tv", lambda kind: kind.inv)
define("Dvd.dvd", "Tvv", lambda kind: kind.divides)
define("IsUnit", "Tv", lambda kind: kind.is_unit)
define("OfNat.ofNat Nat.cast", "Tv", lambda kind: kind.numeral)


@primitive("Int.cast", "Tv")
def _from_integer(kind: LeanType) -> Operation:
    return lambda n: kind.numeral(n) if n >= 0 else kind.neg(kind.numeral(-n))


@primitive("HMul.hMul", "TTTvv")
def _multiply(left: LeanType, right: LeanType, result: LeanType) -> Operation:
    if isinstance(left, Matrices) and isinstance(right, Matrices):
        kind = expect(Matrices, result, "`*`")
        if left.shape[1] != right.shape[0]:
            raise _mixed("*", left, right)
        return lambda a, b: kind.product(left.of(a), right.of(b))
    return _homogeneous("mul", "*")(left, right)


@primitive("HPow.hPow", "TT_vv")
def _power(base: LeanType, exponent: LeanType) -> Operation:
    if exponent is NAT:
        return base.pow
    if exponent is INT:
        return lambda a, n: base.pow(a, n) if n >= 0 else base.inv(base.pow(a, -n))
    raise _mixed("^", base, exponent)


@primitive("HSMul.hSMul", "TT_vv")
def _act(scalars: LeanType, target: LeanType) -> Operation:
    if isinstance(scalars, Number):
        return target.scale
    if scalars is target and not isinstance(target, Matrices):
        return target.mul
    if isinstance(target, Matrices) and target.entry is scalars:
        return lambda c, a: target.entrywise(lambda x: scalars.mul(c, x), a)
    if isinstance(target, Function) and target.codomain is scalars:
        return lambda c, f: lambda x: scalars.mul(c, f(x))
    raise _mixed("•", scalars, target)


@primitive("HAppend.hAppend", "TT_vv")
def _append(left: LeanType, right: LeanType) -> Operation:
    if type(left) is not List or left is not right:
        raise _mixed("++", left, right)
    return lambda a, b: a + b


# Only linear orders have `at_most`, so `<` is its negation.
define("LE.le", "Tvv", lambda kind: kind.at_most)
define("GE.ge", "Tvv", lambda kind: lambda a, b: kind.at_most(b, a))
define("LT.lt", "Tvv", lambda kind: lambda a, b: not kind.at_most(b, a))
define("GT.gt", "Tvv", lambda kind: lambda a, b: not kind.at_most(a, b))
define("Min.min", "Tvv", lambda kind: lambda a, b: a if kind.at_most(a, b) else b)
define("Max.max", "Tvv", lambda kind: lambda a, b: b if kind.at_most(a, b) else a)


@primitive("abs", "vv")
def _absolute(kind: LeanType, a: Value) -> Value:
    expect(Number, kind, "`|·|`")
    return abs(a)


@primitive("Even", "vv")
def _even(kind: LeanType, n: int) -> bool:
    return expect(Integers, kind, "parity").mod(n, 2) == 0


define("Odd", "vv", lambda kind, n: not _even(kind, n))

constant("Nat.zero", 0)
define("Nat.succ", "v", lambda n: n + 1)
define("Nat.gcd", "vv", math.gcd)
define("Nat.Prime", "v", lambda n: bool(fmpz(n).is_prime()))
define("Nat.factorial", "v", lambda n: math.factorial(at_most(n, MAX_DEGREE, "a factorial")))
define("Nat.choose", "vv", lambda n, k: math.comb(at_most(n, MAX_DEGREE, "a binomial"), k))
define("Int.toNat", "v", lambda n: max(n, 0))
define("Int.natAbs", "v", abs)

define("Fin.val", "_v", identity)
define("Fin.mk", "vv", lambda n, i: fin(n).make(i))
define("Fin.last", "v", identity)
define("Fin.rev", "vv", lambda n, i: n - 1 - i)
define("Fin.succ", "_v", lambda i: i + 1)
define("Fin.castSucc", "_v", identity)
define("Fin.succAbove", "_vv", lambda hole, i: i if i < hole else i + 1)
