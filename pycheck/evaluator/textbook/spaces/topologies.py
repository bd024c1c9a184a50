"""The topologies on a finite type. Each is known by the least open set around each point."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache, partial, reduce
from itertools import permutations
from math import inf
from operator import and_, or_

from pycheck.evaluator.dictionaries import Dictionary
from pycheck.evaluator.limits import effort
from pycheck.evaluator.textbook.lattices import Lattice, order
from pycheck.evaluator.textbook.notions import define, notion
from pycheck.evaluator.textbook.points import Points, bits, is_small, mask_of, noted, points_of
from pycheck.evaluator.types.base import LeanType, Value, kept
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.generation import Source, Style
from pycheck.evaluator.types.numbers import Number
from pycheck.evaluator.types.sets import Subtype, sets

MAX_LISTED = 4
"""On more points, topologies are drawn."""

Masks = tuple[int, ...]


@dataclass(frozen=True)
class Space:
    points: Points
    around: Masks
    """For each point, the least open set that holds it."""

    def hull(self, mask: int) -> int:
        """The least open set around a set."""
        return reduce(or_, (self.around[i] for i in bits(mask)), 0)

    def interior(self, mask: int) -> int:
        return mask_of(i for i, near in enumerate(self.around) if not near & ~mask)

    def closure(self, mask: int) -> int:
        return mask_of(i for i, near in enumerate(self.around) if near & mask)

    def component(self, start: int, within: int) -> int:
        found, before = start & within, 0
        while found != before:
            found, before = (self.hull(found) | self.closure(found)) & within, found
        return found

    def on(self, points: Points) -> "Space":
        """One type may be listed twice, and in two orders."""
        if points is self.points:
            return self
        old = [self.points.position(x) for x in points.elements]
        rows = (self.around[i] for i in old)
        return Space(
            points, tuple(mask_of(k for k, j in enumerate(old) if r >> j & 1) for r in rows)
        )


class Topology(Dictionary):
    """As in Lean, its one field says which sets are open."""

    __slots__ = ("space",)

    def __init__(self, space: Space) -> None:
        def is_open(s: Value) -> bool:
            mask = space.points.mask(s)
            return space.hull(mask) == mask

        super().__init__(fields=lambda _: is_open)
        self.space = space


def _generated(points: Points, is_open: Value) -> Space:
    effort.spend(1 << points.size)
    opens = [mask for mask in range(points.full) if is_open(points.subset(mask))]
    around = (
        reduce(and_, (u for u in opens if u >> i & 1), points.full) for i in range(points.size)
    )
    return Space(points, tuple(around))


def space_of(points: Points, topology: Dictionary) -> Space:
    inner = topology.innermost()
    if isinstance(inner, Topology):
        return inner.space.on(points)
    return noted(points.kind, inner, lambda: _generated(points, inner.field(0, ""))).on(points)


def _transitive(around: Iterable[int]) -> Masks:
    """
    >>> _transitive([0b011, 0b110, 0b100])
    (7, 6, 4)
    """
    rows = [near | 1 << i for i, near in enumerate(around)]
    for k in range(len(rows)):
        rows = [near | rows[k] if near >> k & 1 else near for near in rows]
    return tuple(rows)


@cache
def all_topologies(size: int) -> list[Masks]:
    """One of each shape comes first, so that a short search meets them all.

    >>> [len(all_topologies(size)) for size in range(5)]
    [1, 1, 4, 29, 355]
    """
    found = [_transitive([0] * size)]
    seen = set(found)
    for around in found:
        for i, j in permutations(range(size), 2):
            coarser = _transitive(near | (k == i) << j for k, near in enumerate(around))
            if coarser not in seen:
                seen.add(coarser)
                found.append(coarser)
    shapes, known = list[Masks](), set[Masks]()
    for around in found:
        if around not in known:
            shapes.append(around)
            known.update(_renamed(around, names) for names in permutations(range(size)))
    return list(dict.fromkeys([*shapes, *found]))


def _renamed(around: Masks, names: Sequence[int]) -> Masks:
    return tuple(mask_of(names.index(j) for j in bits(around[i])) for i in names)


class Topologies(Lattice):
    """The finer is the lesser."""

    def __init__(self, points: Points) -> None:
        self.points, self.name = points, f"TopologicalSpace ({points.kind.name})"

    def _of(self, around: Iterable[int]) -> Topology:
        return Topology(Space(self.points, tuple(around)))

    def key(self, a: Value) -> Masks:
        return space_of(self.points, a).around

    def bottom(self) -> Topology:
        return self._of(1 << i for i in range(self.points.size))

    def top(self) -> Topology:
        return self._of([self.points.full] * self.points.size)

    def meet(self, a: Value, b: Value) -> Topology:
        return self._of(map(and_, self.key(a), self.key(b)))

    def join(self, a: Value, b: Value) -> Topology:
        return self._of(_transitive(map(or_, self.key(a), self.key(b))))

    def estimate(self) -> float:
        return len(self._elements) if self.points.size <= MAX_LISTED else inf

    @kept
    def _elements(self) -> Sequence[Topology]:
        return list(map(self._of, all_topologies(self.points.size)))

    def elements(self) -> Sequence[Value]:
        return self._elements if self.estimate() < inf else super().elements()

    def simplest(self, count: int) -> Sequence[Value]:
        return self._elements if self.estimate() < inf else [self.bottom(), self.top()]

    def draw(self, source: Source) -> Value:
        size, random = self.points.size, source.random
        density = 1.5 * random.random() / max(size, 1)
        rows = (mask_of(j for j in range(size) if random.random() < density) for _ in range(size))
        return self._of(_transitive(rows))

    def spell(self, a: Value, style: Style) -> str:
        around, points = self.key(a), self.points
        if around == self.key(self.bottom()):
            return "⊥"
        basis = sorted(set(around) - {points.full}, key=lambda mask: (mask.bit_count(), mask))
        texts = ", ".join(sets(points.kind).spell(points.subset(mask), style) for mask in basis)
        return f"TopologicalSpace.generateFrom {{{texts}}}" if basis else "⊤"


def _has_closed_points(kind: LeanType) -> bool:
    """In the library's topology."""
    if isinstance(kind, Subtype):
        return _has_closed_points(kind.base)
    return isinstance(kind, Number) or kind is COMPLEX


def induced(source: Points, target: LeanType, topology: Dictionary, f: Value) -> Space:
    """The target may be a finite space, or one of numbers."""
    is_near: Callable[[Value, Value], object]
    if topology.is_library and _has_closed_points(target):
        images, is_near = list(map(f, source.elements)), target.equal
    elif is_small(target):
        space = space_of(points_of(target), topology)
        images = [space.points.position(f(x)) for x in source.elements]
        is_near = lambda i, j: space.around[i] >> j & 1  # noqa: E731
    else:
        raise target.lacks("topology")
    effort.charge(source.size**2 // 2)
    rows = (mask_of(j for j, b in enumerate(images) if is_near(a, b)) for a in images)
    return Space(source, tuple(rows))


@notion("TopologicalSpace.induced", "FTvi", only=True)
def _induced(source: Points, target: LeanType, f: Value, topology: Dictionary) -> Topology:
    return Topology(induced(source, target, topology, f))


@notion("TopologicalSpace.coinduced", "FFvi", only=True)
def _coinduced(source: Points, target: Points, f: Value, topology: Dictionary) -> Topology:
    images, around = [target.position(f(x)) for x in source.elements], [0] * target.size
    for image, near in zip(images, space_of(source, topology).around, strict=True):
        around[image] |= mask_of(images[j] for j in bits(near))
    return Topology(Space(target, _transitive(around)))


@notion("TopologicalSpace.generateFrom", "Fv", only=True)
def _generate(points: Points, family: Value) -> Topology:
    return Topology(_generated(points, family))


define("TopologicalSpace", "F", lambda p: noted(p.kind, (Topologies, p), partial(Topologies, p)))
order("TopologicalSpace")
