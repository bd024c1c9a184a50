"""Pairs, lists, options, multisets and finite sets."""

import itertools
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cache
from math import inf
from random import Random
from typing import Any

from pycheck.evaluator.limits import MAX_ELEMENTS, NotEvaluable, at_most
from pycheck.evaluator.truth import every
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.functions import choices
from pycheck.evaluator.types.generation import Source, Style, atom, diagonal, is_repetition
from pycheck.values import Exact, in_order


class Product(LeanType):
    def __init__(self, first: LeanType, second: LeanType) -> None:
        self.first, self.second = first, second
        self.name = f"({first.name} × {second.name})"
        self.is_plain = first.is_plain and second.is_plain

    def equal(self, a: Value, b: Value) -> bool:
        if self.is_plain:
            return bool(a[0] == b[0] and a[1] == b[1])
        return every(lambda i: (self.first, self.second)[i].equal(a[i], b[i]), (0, 1))

    def key(self, a: Value) -> Hashable:
        return self.first.key(a[0]), self.second.key(a[1])

    def estimate(self) -> float:
        sizes = self.first.estimate(), self.second.estimate()
        return 0 if 0 in sizes else sizes[0] * sizes[1]

    def elements(self) -> Sequence[Value]:
        if self.estimate() == 0:
            return []
        return list(choices([self.first.elements(), self.second.elements()]))

    def simplest(self, count: int) -> Sequence[Value]:
        pools = [self.first.small(count), self.second.small(count)]
        return list(itertools.islice(diagonal(pools), count))

    def draw(self, source: Source) -> Value:
        return self.first.draw(source), self.second.draw(source)

    def samples(self, random: Random) -> Sequence[Value]:
        return list(choices([self.first.samples(random)[:4], self.second.samples(random)[:4]]))

    def spell(self, a: Value, style: Style) -> str:
        return f"({self.first.spell(a[0], style)}, {self.second.spell(a[1], style)})"

    def to_exact(self, a: Value) -> Exact:
        return [self.first.to_exact(a[0]), self.second.to_exact(a[1])]

    def from_python(self, value: Any) -> Value:
        first, second = value
        return self.first.from_python(first), self.second.from_python(second)


class List(LeanType):
    """Values are tuples."""

    _OPENING = "["

    def __init__(self, element: LeanType) -> None:
        self.element = element
        self.name = f"({type(self).__name__} {element.name})"
        self.is_plain = element.is_plain and not isinstance(self, Multiset)

    def contains(self, a: Value, x: Value) -> bool:
        if self.element.is_plain:
            return x in a
        return not every(lambda y: not self.element.equal(x, y), a)

    def equal(self, a: Value, b: Value) -> bool:
        if self.is_plain:
            return tuple(a) == tuple(b)
        return len(a) == len(b) and every(lambda i: self.element.equal(a[i], b[i]), range(len(a)))

    def key(self, a: Value) -> Hashable:
        return tuple(map(self.element.key, a))

    def _by_weight(self, count: int) -> Iterator[tuple[Value, ...]]:
        """A list weighs its length, and the positions of its entries among the small values."""
        pool = self.element.small(min(count - 1, 8))
        layers: list[list[tuple[Value, ...]]] = [[()]]
        while layers[-1]:
            yield from layers[-1]
            earlier = zip(pool, reversed(layers), strict=False)
            layers.append([(x, *rest) for x, layer in earlier for rest in layer])

    def simplest(self, count: int) -> Sequence[Value]:
        return list(itertools.islice(self._by_weight(count), count))

    def draw(self, source: Source) -> Value:
        length = source.random.randint(0, source.size) if self.element.small(1) else 0
        inner = source.smaller()
        return tuple([self.element.draw(inner) for _ in range(length)])

    def samples(self, random: Random) -> Sequence[Value]:
        pool = self.element.samples(random)
        return [(), *(tuple(random.choices(pool, k=k)) for k in (1, 2, 2, 3, 5) if pool)]

    def spell(self, a: Value, style: Style) -> str:
        if is_repetition(a):
            return (
                f"{type(self).__name__}.replicate {len(a)} {atom(self.element.spell(a[0], style))}"
            )
        return f"{self._OPENING}{', '.join(self.element.spell(x, style) for x in a)}]"

    def to_exact(self, a: Value) -> Exact:
        return [self.element.to_exact(x) for x in a]

    def from_python(self, value: Any) -> Value:
        return tuple(map(self.element.from_python, value))


class Array(List):
    _OPENING = "#["


class Option(List):
    """Values are tuples of length at most one."""

    def estimate(self) -> float:
        return 1 + self.element.estimate()

    def elements(self) -> Sequence[Value]:
        return [(), *((x,) for x in self.element.elements())]

    def simplest(self, count: int) -> Sequence[Value]:
        return [(), *((x,) for x in self.element.small(count - 1))]

    def draw(self, source: Source) -> Value:
        is_some = source.size and source.random.random() < 0.8 and self.element.small(1)
        return (self.element.draw(source),) if is_some else ()

    def samples(self, random: Random) -> Sequence[Value]:
        return [(), *((x,) for x in self.element.samples(random))]

    def spell(self, a: Value, style: Style) -> str:
        return f"some {atom(self.element.spell(a[0], style))}" if a else "none"


class Multiset(List):
    """Values are tuples, in any order."""

    def equal(self, a: Value, b: Value) -> bool:
        return len(a) == len(b) and self.key(a) == self.key(b)

    def key(self, a: Value) -> Hashable:
        return frozenset(Counter(map(self.element.key, a)).items())

    def simplest(self, count: int) -> Sequence[Value]:
        pool = self.element.small(min(count - 1, 8))
        positions = list_of(_Positions(len(pool))).small(4 * count)
        return [tuple(pool[i] for i in p) for p in positions if list(p) == sorted(p)]

    def spell(self, a: Value, style: Style) -> str:
        return f"{{{', '.join(self.element.spell(x, style) for x in a)}}}" if a else "∅"

    def to_exact(self, a: Value) -> Exact:
        return in_order(self.element.to_exact(x) for x in a)


class _Positions(LeanType):
    def __init__(self, size: int) -> None:
        self.size = size

    def simplest(self, count: int) -> Sequence[int]:
        return range(self.size)


def subsets(pool: Sequence[Value], count: int) -> list[tuple[Value, ...]]:
    """The first subsets in binary order."""
    masks = range(min(count, 1 << len(pool)))
    return [tuple([x for i, x in enumerate(pool) if mask >> i & 1]) for mask in masks]


class Finset(Multiset):
    """Values are tuples without repeats, in any order."""

    def distinct(self, values: Iterable[Value]) -> tuple[Value, ...]:
        if self.element.estimate() == inf and not self.element.is_plain:
            return self._compared(values)
        return tuple({self.element.key(x): x for x in values}.values())

    def _compared(self, values: Iterable[Value]) -> tuple[Value, ...]:
        """For elements that may have no key, such as functions on ℕ."""
        values = tuple(values)
        with suppress(NotEvaluable):
            return tuple({self.element.key(x): x for x in values}.values())
        kept: list[Value] = []
        for x in values:
            kept += [] if self.contains(kept, x) else [x]
        return tuple(kept)

    def estimate(self) -> float:
        size = self.element.estimate()
        return 2.0**size if size < 64 else inf

    def elements(self) -> Sequence[Value]:
        pool = self.element.elements()
        return subsets(pool, at_most(1 << min(len(pool), 64), MAX_ELEMENTS, "the size of a type"))

    def simplest(self, count: int) -> Sequence[Value]:
        return subsets(self.distinct(self.element.small((count - 1).bit_length())), count)

    def draw(self, source: Source) -> Value:
        return self.distinct(super().draw(source))

    def samples(self, random: Random) -> Sequence[Value]:
        return [self.distinct(sample) for sample in super().samples(random)]

    def from_python(self, value: Any) -> Value:
        return self.distinct(super().from_python(value))


product = cache(Product)
list_of = cache(List)
array = cache(Array)
option = cache(Option)
multiset = cache(Multiset)
finset = cache(Finset)
