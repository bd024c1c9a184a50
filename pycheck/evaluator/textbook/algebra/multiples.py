"""Subgroups of ℤ and ℚ, and ideals of ℤ: the multiples of one number."""

from collections.abc import Sequence
from functools import reduce
from math import gcd

from flint import fmpq

from pycheck.evaluator.textbook.lattices import Lattice
from pycheck.evaluator.textbook.points import noted
from pycheck.evaluator.types.base import LeanType, Synonym, Value
from pycheck.evaluator.types.generation import Style
from pycheck.evaluator.types.numbers import INT, RAT
from pycheck.evaluator.types.sets import Described, cover_of, members, sets

MAX_DRAWN = 6
"""Their sizes and quotients are often undecided, and must not outnumber the finite models."""


def added_numbers(kind: LeanType, is_multiplicative: bool) -> LeanType | None:
    """ℤ or ℚ, if the library's operation on this type is their addition."""
    if is_multiplicative:
        if not isinstance(kind, Synonym) or kind.name != "`Multiplicative`":
            return None
        kind = kind.base
    return kind if kind is INT or kind is RAT else None


class Multiples(Described):
    __slots__ = ("step",)

    def __init__(self, step: fmpq, numbers: LeanType) -> None:
        def test(x: Value) -> bool:
            if not step:
                return bool(x == 0)
            return bool(x % int(step.p) == 0 if numbers is INT else (fmpq(x) / step).q == 1)

        super().__init__(test, lambda: None if step else (numbers.numeral(0),))
        self.step = step


def _common_step(a: fmpq, b: fmpq) -> fmpq:
    return fmpq(gcd(int(a.p * b.q), int(b.p * a.q)), a.q * b.q)


class CyclicSubgroups(Lattice):
    """Only these are drawn. Any other value, such as a kernel, is a predicate like any set."""

    def __init__(self, name: str, closure: str, carrier: LeanType, numbers: LeanType) -> None:
        self.name, self._closure = f"{name} {carrier.name}", closure
        self._carrier, self._numbers = carrier, numbers
        self._everything = Described(lambda _: True, lambda: None)

    def _of(self, step: Value) -> Multiples:
        """One object for each, so that a search counts it once."""
        return noted(self, fmpq(step), lambda: Multiples(fmpq(step), self._numbers))

    def step_of(self, a: Value) -> fmpq:
        if not isinstance(a, Multiples):
            raise self.lacks("generator")
        return a.step

    def generated(self, predicate: Value) -> Multiples:
        if not isinstance(cover_of(predicate), tuple):
            raise self.lacks("closure of an infinite set")
        generators = map(fmpq, members(self._carrier, predicate))
        return self._of(reduce(_common_step, generators, fmpq(0)))

    def bottom(self) -> Value:
        return self._of(0)

    def top(self) -> Value:
        return self._of(1) if self._numbers is INT else self._everything

    def join(self, a: Value, b: Value) -> Value:
        return self._of(_common_step(self.step_of(a), self.step_of(b)))

    def meet(self, a: Value, b: Value) -> Value:
        x, y = self.step_of(a), self.step_of(b)
        return self._of(x * y / _common_step(x, y) if x and y else 0)

    def equal(self, a: Value, b: Value) -> bool:
        if isinstance(a, Multiples) and isinstance(b, Multiples):
            return bool(a.step == b.step)
        return sets(self._carrier).equal(a, b)

    def simplest(self, count: int) -> Sequence[Value]:
        steps = (x for x in self._numbers.small(2 * min(count, MAX_DRAWN)) if x > 0)
        whole = [] if self._numbers is INT else [self._everything]
        return [self.bottom(), *whole, *map(self._of, steps)]

    def spell(self, a: Value, style: Style) -> str:
        if a is self._everything or (self._numbers is INT and self.step_of(a) == 1):
            return "⊤"
        step = self.step_of(a)
        generator = self._carrier.spell(int(step.p) if self._numbers is INT else step, style)
        return f"{self._closure} {{{generator}}}" if step else "⊥"
