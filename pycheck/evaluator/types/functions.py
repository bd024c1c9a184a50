"""Function types. Values are callables; the sampled ones are tables."""

import itertools
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from math import inf, prod
from random import Random
from typing import Any

from pycheck.evaluator.limits import MAX_ELEMENTS, NotEvaluable, at_most
from pycheck.evaluator.truth import everywhere
from pycheck.evaluator.types.base import LeanType, Value, kept
from pycheck.evaluator.types.generation import Source, Style, diagonal
from pycheck.evaluator.types.numbers import Fin, Number
from pycheck.values import Exact

MAX_TABLE = 256
"""On a larger domain, a sampled function is constant but for a few points."""
MAX_KEPT = 50_000
"""The elements of a larger type are listed anew each time."""


class Table(tuple[Value, ...]):
    """A function on `Fin n`, listed."""

    __slots__ = ()
    __call__ = tuple.__getitem__


@dataclass(frozen=True, eq=False)
class Patched:
    """A constant function, changed at a few points."""

    domain: LeanType
    default: Value
    points: tuple[tuple[Value, Value], ...] = ()

    def __call__(self, x: Value) -> Value:
        for point, value in self.points:
            if self.domain.equal(point, x):
                return value
        return self.default


@dataclass(frozen=True, eq=False)
class Written:
    """A function with its Lean text."""

    text: str
    function: Callable[[Value], Value]

    def __call__(self, x: Value) -> Value:
        return self.function(x)


CLOSED_FORMS: dict[tuple[LeanType, LeanType], Sequence[Value]] = {}
"""Further functions to try, by their domain and codomain."""


def choices(pools: Sequence[Sequence[Value]]) -> Iterable[tuple[Value, ...]]:
    at_most(prod(map(len, pools)), MAX_ELEMENTS, "the size of a set")
    return itertools.product(*pools)


class Dependent(LeanType):
    """`(x : domain) → at x`."""

    def __init__(self, domain: LeanType, at: Callable[[Value], LeanType]) -> None:
        self.domain, self.at = domain, at
        self.name = f"({domain.name} → …)"

    @kept
    def _positions(self) -> dict[Hashable, int]:
        return {self.domain.key(x): i for i, x in enumerate(self.domain.elements())}

    @kept
    def _is_tabled(self) -> bool:
        return self.domain.estimate() <= MAX_TABLE

    @kept
    def _codomains(self) -> list[LeanType]:
        return [self.at(x) for x in self.domain.elements()]

    def tabulate(self, values: Iterable[Value]) -> Callable[[Value], Value]:
        table = Table(values)
        if isinstance(self.domain, Fin):
            return table
        return lambda x: table[self._positions[self.domain.key(x)]]

    def values(self, f: Value) -> list[Value]:
        return [f(x) for x in self.domain.elements()]

    def equal(self, a: Value, b: Value) -> bool:
        if a is b:
            return True
        return everywhere(self.domain, None, lambda x: self.at(x).equal(a(x), b(x)))

    def key(self, a: Value) -> Hashable:
        return tuple([kind.key(y) for kind, y in zip(self._codomains, self.values(a), strict=True)])

    def estimate(self) -> float:
        return self._estimate

    @kept
    def _estimate(self) -> float:
        if not self._is_tabled:
            return inf
        sizes = [float(kind.estimate()) for kind in self._codomains]
        return 0 if 0 in sizes else prod(sizes)

    def elements(self) -> Sequence[Value]:
        return self._elements if self._estimate <= MAX_KEPT else self._listed()

    @kept
    def _elements(self) -> Sequence[Value]:
        return self._listed()

    def _listed(self) -> Sequence[Value]:
        pools = [kind.elements() for kind in self._codomains]
        return [self.tabulate(values) for values in choices(pools)]

    def simplest(self, count: int) -> Sequence[Value]:
        if not self._is_tabled:
            raise self.lacks("sample values")
        pools = [kind.small(count) for kind in self._codomains]
        return [self.tabulate(values) for values in itertools.islice(diagonal(pools), count)]

    def draw(self, source: Source) -> Value:
        if not self._is_tabled:
            raise self.lacks("sample values")
        return self.tabulate([kind.draw(source) for kind in self._codomains])

    def spell(self, a: Value, style: Style) -> str:
        if isinstance(a, Written):
            return a.text
        if isinstance(a, Patched):
            points, default = list(a.points), self.at(None).spell(a.default, style)
        else:
            points = list(zip(self.domain.elements(), self.values(a), strict=True))
            entries = [self.at(x).spell(y, style) for x, y in points]
            if style.vectors and isinstance(self.domain, Fin) and isinstance(self, Function):
                return f"![{', '.join(entries)}]"
            if not points:
                return "fun x => nomatch x"
            default = entries[-1]
        branches = [(self.domain.spell(x, style), self.at(x).spell(y, style)) for x, y in points]
        if not isinstance(a, Patched):
            branches = [(x, y) for x, y in branches if y != default]
        tests = "".join(f"if x = {x} then {y} else " for x, y in branches)
        return f"fun {'x' if tests else '_'} => {tests}{default}"

    def to_exact(self, a: Value) -> Exact:
        if self.domain.estimate() == inf and isinstance(a, Written | Patched):
            return self.spell(a, Style())
        return [kind.to_exact(y) for kind, y in zip(self._codomains, self.values(a), strict=True)]


class Function(Dependent):
    """Operations act pointwise."""

    def __init__(self, domain: LeanType, codomain: LeanType) -> None:
        super().__init__(domain, lambda _: codomain)
        self.codomain = codomain
        self.name = f"({domain.name} → {codomain.name})"

    def supports(self, method: str) -> bool:
        return super().supports(method) and self.codomain.supports(method)

    def numeral(self, n: int) -> Value:
        return Patched(self.domain, self.codomain.numeral(n))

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

    @kept
    def _formulas(self) -> list[Written]:
        ring = self.codomain
        found = [Written("fun x => x", lambda x: x)] if self.domain is ring else []
        if found and isinstance(ring, Number):
            found.append(Written("fun x => x + 1", lambda x: x + 1))
            found.append(Written("fun x => 2 * x", lambda x: 2 * x))
            found.append(Written("fun x => x * x", lambda x: x * x))
            found += [Written("fun x => -x", ring.neg)] if ring.supports("neg") else []
        elif isinstance(self.domain, Number) and isinstance(ring, Number):
            is_larger = self.domain.rank < ring.rank
            found += [Written("fun x => ↑x", ring.embed)] if is_larger else []
        return [*found, *self._closed_forms]

    @property
    def _closed_forms(self) -> Sequence[Value]:
        return CLOSED_FORMS.get((self.domain, self.codomain), ())

    def simplest(self, count: int) -> Sequence[Value]:
        if self._is_tabled:
            return super().simplest(count)
        values = self.codomain.small(max(count // 2, 2))
        found: list[Value] = [Patched(self.domain, y) for y in values[:2]]
        found += self._formulas
        others = diagonal([self.domain.small(count // 2), values, values[:3]])
        for x, y, default in itertools.islice(others, 2 * count):
            if y is not default:
                found.append(Patched(self.domain, default, ((x, y),)))
        return found

    def draw(self, source: Source) -> Value:
        if self._is_tabled:
            return super().draw(source)
        if self._formulas and source.random.random() < 0.2:
            return source.random.choice(self._formulas)
        points = [x for x in self.domain.small(2 + source.size) if source.random.random() < 0.6]
        default, *values = (self.codomain.draw(source) for _ in range(len(points) + 1))
        return Patched(self.domain, default, tuple(zip(points, values, strict=True)))

    def samples(self, random: Random) -> Sequence[Value]:
        if self.domain.estimate() == inf:
            return super().samples(random)
        pool, size = self.codomain.samples(random), len(self.domain.elements())
        if not size:
            return [self.tabulate(())] * 2
        constant = [self.tabulate([value] * size) for value in pool[:2]]
        mixed = [self.tabulate(random.choices(pool, k=size)) for _ in range(4) if pool]
        # Among many edge values one is nearly always a pole, or two are equal.
        generic = [self.codomain.generic(random) for _ in range(size)]
        if any(value is None for value in generic):
            return constant + mixed
        one_edge = [random.choice(pool), *generic[1:]]
        return [*constant, *mixed[:-1], self.tabulate(generic), self.tabulate(one_edge)]

    def generic(self, random: Random) -> Value | None:
        if self.domain.estimate() == inf:
            return None
        values = [self.codomain.generic(random) for _ in self.domain.elements()]
        return None if any(value is None for value in values) else self.tabulate(values)

    def from_python(self, value: Any) -> Value:
        entries = value.tolist() if hasattr(value, "tolist") else value
        if len(entries) != len(self.domain.elements()):
            raise NotEvaluable(f"an input of length {len(entries)} is not of type {self.name}")
        return self.tabulate(map(self.codomain.from_python, entries))


class Equivalences(LeanType):
    """`α ≃ β`. A value is the function and its inverse."""

    def __init__(self, source: LeanType, target: LeanType) -> None:
        self.there, self.back = function(source, target), function(target, source)
        self.source, self.target = source, target
        self.name = f"({source.name} ≃ {target.name})"

    def equal(self, a: Value, b: Value) -> bool:
        return self.there.equal(a[0], b[0])

    def key(self, a: Value) -> Hashable:
        return self.there.key(a[0])

    def estimate(self) -> float:
        size = max(self.source.estimate(), self.target.estimate())
        return prod(range(1, int(size) + 1)) if size <= 20 else inf

    def _pair(self, images: Sequence[Value]) -> Value:
        origins = dict(zip(map(self.target.key, images), self.source.elements(), strict=True))
        inverse = [origins[self.target.key(y)] for y in self.target.elements()]
        return self.there.tabulate(images), self.back.tabulate(inverse)

    def _all(self) -> Iterable[Value]:
        if len(self.source.elements()) != len(self.target.elements()):
            return ()
        return map(self._pair, itertools.permutations(self.target.elements()))

    def elements(self) -> Sequence[Value]:
        if self.estimate() > MAX_ELEMENTS:
            return super().elements()
        return self._elements if self.estimate() <= MAX_KEPT else list(self._all())

    @kept
    def _elements(self) -> Sequence[Value]:
        return list(self._all())

    def _swap(self, a: Value, b: Value) -> Value:
        first, second = (self.source.spell(x, Style()) for x in (a, b))
        same = self.source.equal
        text = f"fun x => if x = {first} then {second} else if x = {second} then {first} else x"
        swap = Written(text, lambda x: b if same(x, a) else a if same(x, b) else x)
        return swap, swap

    def simplest(self, count: int) -> Sequence[Value]:
        if self.estimate() < inf:
            return list(itertools.islice(self._all(), count))
        if self.source is not self.target:
            raise self.lacks("sample values")
        identity = Written("fun x => x", lambda x: x)
        pairs = itertools.combinations(self.source.small(5), 2)
        return [(identity, identity), *(self._swap(a, b) for a, b in pairs)]

    def draw(self, source: Source) -> Value:
        if self.estimate() == inf or not self.small(1):
            return super().draw(source)
        images = self.target.elements()
        return self._pair(source.random.sample(list(images), len(images)))

    def spell(self, a: Value, style: Style) -> str:
        proof = "by decide" if self.estimate() < inf else "by intro x; grind"
        return (
            f"⟨{self.there.spell(a[0], style)}, {self.back.spell(a[1], style)}, {proof}, {proof}⟩"
        )

    def to_exact(self, a: Value) -> Exact:
        return self.there.to_exact(a[0])


function = cache(Function)
equivalences = cache(Equivalences)
