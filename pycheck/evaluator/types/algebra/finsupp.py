"""Finitely supported functions."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from math import inf
from random import Random
from typing import Any

from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import finset, list_of, product
from pycheck.evaluator.types.functions import Function, Patched, function
from pycheck.evaluator.types.generation import Source, Style, atom
from pycheck.evaluator.types.numbers import Number, Residues
from pycheck.values import Exact


@dataclass(frozen=True, eq=False)
class Supported:
    support: tuple[Value, ...]
    function: Callable[[Value], Value]

    def __call__(self, x: Value) -> Value:
        return self.function(x)


class FinitelySupported(Function):
    def __init__(self, domain: LeanType, codomain: LeanType) -> None:
        if not isinstance(codomain, Number | Residues):
            raise codomain.lacks("`→₀`")
        super().__init__(domain, codomain)
        self.name = f"({domain.name} →₀ {codomain.name})"
        self._pairs = list_of(product(domain, codomain))

    def of(self, pairs: Iterable[tuple[Value, Value]]) -> Supported:
        """The last value for a point counts."""
        points = {self.domain.key(x): (x, y) for x, y in pairs}.values()
        kept = tuple([(x, y) for x, y in points if y])
        zero = self.codomain.numeral(0)
        return Supported(tuple([x for x, _ in kept]), Patched(self.domain, zero, kept))

    def _pointwise(self, f: Value, *operands: Supported) -> Supported:
        points = finset(self.domain).distinct(x for a in operands for x in a.support)
        return self.of((x, f(x)) for x in points)

    def supports(self, method: str) -> bool:
        return method not in ("mul", "pow") and super().supports(method)

    def numeral(self, n: int) -> Value:
        if n:
            raise self.lacks("numerals")
        return self.of(())

    def add(self, a: Value, b: Value) -> Value:
        return self._pointwise(super().add(a, b), a, b)

    def sub(self, a: Value, b: Value) -> Value:
        return self._pointwise(super().sub(a, b), a, b)

    def neg(self, a: Value) -> Value:
        return self._pointwise(super().neg(a), a)

    def scale(self, c: Value, a: Value) -> Value:
        return self._pointwise(super().scale(c, a), a)

    def equal(self, a: Value, b: Value) -> bool:
        return self.key(a) == self.key(b)

    def key(self, a: Value) -> Hashable:
        return frozenset((self.domain.key(x), self.codomain.key(a(x))) for x in a.support)

    def tabulate(self, values: Iterable[Value]) -> Supported:
        return self.of(zip(self.domain.elements(), values, strict=True))

    def simplest(self, count: int) -> Sequence[Value]:
        return finset(self).distinct(map(self.of, self._pairs.small(4 * count)))

    def draw(self, source: Source) -> Value:
        return self.of(self._pairs.draw(source))

    def samples(self, random: Random) -> Sequence[Value]:
        if self.domain.estimate() < inf:
            return super().samples(random)
        return list(map(self.of, self._pairs.samples(random)))

    def spell(self, a: Value, style: Style) -> str:
        texts = [(self.domain.spell(x, style), self.codomain.spell(a(x), style)) for x in a.support]
        return " + ".join(f"Finsupp.single {atom(x)} {atom(y)}" for x, y in texts) or "0"

    def to_exact(self, a: Value) -> Exact:
        if self.domain.estimate() < inf:
            return function(self.domain, self.codomain).to_exact(a)
        return finset(self._pairs.element).to_exact([(x, a(x)) for x in a.support])

    def from_python(self, value: Any) -> Value:
        if self.domain.estimate() < inf:
            return super().from_python(value)
        return self.of(self._pairs.from_python(value))


finitely_supported = cache(FinitelySupported)
