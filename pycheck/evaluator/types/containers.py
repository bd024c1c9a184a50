"""Functions, pairs, lists, finite sets and options."""

import itertools
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cache, cached_property
from math import prod
from random import Random
from typing import Any

from pycheck.evaluator.limits import MAX_ELEMENTS, NotEvaluable, at_most
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.numbers import Fin
from pycheck.values import Exact


class Table(tuple[Value, ...]):
    """A function on `Fin n`, listed."""

    __slots__ = ()
    __call__ = tuple.__getitem__


def choices(pools: Sequence[Sequence[Value]]) -> Iterable[tuple[Value, ...]]:
    at_most(prod(map(len, pools)), MAX_ELEMENTS, "the size of a set")
    return itertools.product(*pools)


class Function(LeanType):
    """Values are callables. On a finite domain, operations act pointwise."""

    def __init__(self, domain: LeanType, codomain: LeanType) -> None:
        self.domain, self.codomain = domain, codomain
        self.name = f"({domain.name} → {codomain.name})"

    @cached_property
    def _positions(self) -> dict[Hashable, int]:
        return {self.domain.key(x): i for i, x in enumerate(self.domain.elements())}

    def tabulate(self, values: Iterable[Value]) -> Callable[[Value], Value]:
        table = Table(values)
        if isinstance(self.domain, Fin):
            return table
        return lambda x: table[self._positions[self.domain.key(x)]]

    def values(self, f: Value) -> list[Value]:
        return [f(x) for x in self.domain.elements()]

    def numeral(self, n: int) -> Value:
        constant = self.codomain.numeral(n)
        return lambda _: constant

    def add(self, a: Value, b: Value) -> Value:
        return lambda x: self.codomain.add(a(x), b(x))

    def sub(self, a: Value, b: Value) -> Value:
        return lambda x: self.codomain.sub(a(x), b(x))

    def mul(self, a: Value, b: Value) -> Value:
        return lambda x: self.codomain.mul(a(x), b(x))

    def neg(self, a: Value) -> Value:
        return lambda x: self.codomain.neg(a(x))

    def scale(self, c: Value, a: Value) -> Value:
        return lambda x: self.codomain.scale(c, a(x))

    def key(self, a: Value) -> Hashable:
        return tuple(map(self.codomain.key, self.values(a)))

    def elements(self) -> Sequence[Value]:
        pools = [self.codomain.elements()] * len(self.domain.elements())
        return [self.tabulate(values) for values in choices(pools)]

    def samples(self, random: Random) -> Sequence[Value]:
        pool, size = self.codomain.samples(random), len(self.domain.elements())
        constant = [self.tabulate([value] * size) for value in pool[:2]]
        return constant + [self.tabulate(random.choices(pool, k=size)) for _ in range(4) if pool]

    def to_exact(self, a: Value) -> Exact:
        return [self.codomain.to_exact(value) for value in self.values(a)]

    def from_python(self, value: Any) -> Value:
        entries = value.tolist() if hasattr(value, "tolist") else value
        if len(entries) != len(self.domain.elements()):
            raise NotEvaluable(f"an input of length {len(entries)} is not of type {self.name}")
        return self.tabulate(map(self.codomain.from_python, entries))


class Product(LeanType):
    def __init__(self, first: LeanType, second: LeanType) -> None:
        self.first, self.second = first, second
        self.name = f"({first.name} × {second.name})"

    def key(self, a: Value) -> Hashable:
        return self.first.key(a[0]), self.second.key(a[1])

    def elements(self) -> Sequence[Value]:
        return list(choices([self.first.elements(), self.second.elements()]))

    def samples(self, random: Random) -> Sequence[Value]:
        return list(choices([self.first.samples(random)[:4], self.second.samples(random)[:4]]))

    def to_exact(self, a: Value) -> Exact:
        return [self.first.to_exact(a[0]), self.second.to_exact(a[1])]


class List(LeanType):
    """Values are tuples."""

    def __init__(self, element: LeanType) -> None:
        self.element = element
        self.name = f"({type(self).__name__} {element.name})"

    def contains(self, a: Value, x: Value) -> bool:
        return any(self.element.equal(x, y) for y in a)

    def key(self, a: Value) -> Hashable:
        return tuple(map(self.element.key, a))

    def samples(self, random: Random) -> Sequence[Value]:
        pool = self.element.samples(random)
        return [(), *(tuple(random.choices(pool, k=k)) for k in (1, 2, 2, 3, 5) if pool)]

    def to_exact(self, a: Value) -> Exact:
        return [self.element.to_exact(x) for x in a]

    def from_python(self, value: Any) -> Value:
        return tuple(map(self.element.from_python, value))


class Option(List):
    """Values are tuples of length at most one."""

    def samples(self, random: Random) -> Sequence[Value]:
        return [(), *((x,) for x in self.element.samples(random))]


class Finset(List):
    """Values are sequences without repeats, in any order."""

    def distinct(self, values: Iterable[Value]) -> tuple[Value, ...]:
        return tuple({self.element.key(x): x for x in values}.values())

    def key(self, a: Value) -> Hashable:
        return frozenset(map(self.element.key, a))

    def samples(self, random: Random) -> Sequence[Value]:
        return [self.distinct(sample) for sample in super().samples(random)]

    def to_exact(self, a: Value) -> Exact:
        return super().to_exact(sorted(a, key=self.element.key))  # type: ignore[arg-type]

    def from_python(self, value: Any) -> Value:
        return self.distinct(super().from_python(value))


function = cache(Function)
product = cache(Product)
list_of = cache(List)
option = cache(Option)
finset = cache(Finset)
