"""What every type offers. An operation that a type lacks is refused, never guessed."""

import operator
from collections.abc import Callable, Hashable, Sequence
from random import Random
from typing import Any

from pycheck.evaluator.limits import MAX_DEGREE, NotEvaluable, at_most
from pycheck.values import Exact, exact

Value = Any
"""A Lean value. Its Python form is fixed by its `LeanType`."""


class LeanType:
    name = "Type"

    def lacks(self, operation: str) -> NotEvaluable:
        return NotEvaluable(f"the evaluator has no {operation} on {self.name}")

    def numeral(self, n: int) -> Value:
        raise self.lacks("numerals")

    def add(self, a: Value, b: Value, /) -> Value:
        raise self.lacks("`+`")

    def sub(self, a: Value, b: Value, /) -> Value:
        return self.add(a, self.neg(b))

    def neg(self, a: Value, /) -> Value:
        raise self.lacks("`-`")

    def mul(self, a: Value, b: Value, /) -> Value:
        raise self.lacks("`*`")

    def div(self, a: Value, b: Value) -> Value:
        raise self.lacks("`/`")

    def mod(self, a: Value, b: Value) -> Value:
        raise self.lacks("`%`")

    def inv(self, a: Value) -> Value:
        raise self.lacks("`⁻¹`")

    def pow(self, a: Value, n: int) -> Value:
        result = self.numeral(1)
        for bit in bin(at_most(n, MAX_DEGREE, "an exponent"))[2:]:
            result = self.mul(result, result)
            if bit == "1":
                result = self.mul(result, a)
        return result

    def scale(self, c: Value, a: Value, /) -> Value:
        """The action of a number."""
        raise self.lacks("`•`")

    def divides(self, a: Value, b: Value) -> bool:
        return self.quotient(b, a) is not None

    def quotient(self, a: Value, b: Value) -> Value | None:
        """Some c with a = b * c, if there is one."""
        raise self.lacks("`∣`")

    def is_unit(self, a: Value) -> bool:
        return self.divides(a, self.numeral(1))

    def equal(self, a: Value, b: Value, /) -> bool:
        return self.key(a) == self.key(b)

    def at_most(self, a: Value, b: Value, /) -> bool:
        raise self.lacks("order")

    def key(self, a: Value) -> Hashable:
        """Equal exactly for equal values."""
        raise self.lacks("`=`")

    def elements(self) -> Sequence[Value]:
        raise NotEvaluable(f"{self.name} cannot be listed; bound the variable")

    def samples(self, random: Random) -> Sequence[Value]:
        """Edge values, then seeded ones; the simplest first."""
        try:
            return self.elements()
        except NotEvaluable:
            raise self.lacks("sample values") from None

    def to_exact(self, a: Value) -> Exact:
        raise self.lacks("exact form")

    def from_python(self, value: Any) -> Value:
        """Take an input that the reference supplies."""
        raise self.lacks("inputs")


class Atomic(LeanType):
    """A type whose values Python compares, hashes and shows as they are."""

    equal: Callable[[Value, Value], bool] = staticmethod(operator.eq)

    def key(self, a: Value) -> Hashable:
        key: Hashable = a
        return key

    def to_exact(self, a: Value) -> Exact:
        return exact(a)

    def from_python(self, value: Any) -> Value:
        return value


class Ring(Atomic):
    """A commutative ring whose Python values have the right operators."""

    add: Callable[[Value, Value], Value] = staticmethod(operator.add)
    sub: Callable[[Value, Value], Value] = staticmethod(operator.sub)
    mul: Callable[[Value, Value], Value] = staticmethod(operator.mul)
    neg: Callable[[Value], Value] = staticmethod(operator.neg)
    scale: Callable[[Value, Value], Value] = staticmethod(operator.mul)

    def pow(self, a: Value, n: int) -> Value:
        return a ** at_most(n, MAX_DEGREE, "an exponent")


class Truth(Atomic):
    """`Prop` and `Bool`: both hold Python booleans."""

    def __init__(self, name: str) -> None:
        self.name = name

    def elements(self) -> Sequence[bool]:
        return (False, True)


class Unit(Atomic):
    name = "Unit"

    def elements(self) -> Sequence[Value]:
        return ((),)


TYPE = LeanType()
PROP = Truth("Prop")
BOOL = Truth("Bool")
UNIT = Unit()
