"""The least or greatest value of a function of a few real numbers, as far as a descent finds it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, islice
from math import inf
from random import Random

from flint import arb, fmpq

from pycheck.evaluator.analysis.spaces import assembled, dimension
from pycheck.evaluator.analysis.tracing import Leisure
from pycheck.evaluator.limits import Inapplicable, Undecided, effort
from pycheck.evaluator.reals.irrational import Real, Rigor, approximate, ball_of
from pycheck.evaluator.reals.symbolic import is_symbolic
from pycheck.evaluator.types.generation import diagonal
from pycheck.evaluator.types.sets import Graph

MAX_DIMENSION = 4
DESCENT_STEPS = 60_000
STARTS_TRIED, DESCENTS, SLANTED_MOVES = 300, 3, 300
FINEST = fmpq(1, 1 << 26)
FURTHEST = 1 << 16
_ROOM = fmpq(1, 1 << 12)
_STARTS = [fmpq(*x) for x in ((1,), (3, 2), (1, 3), (2,), (-1, 2), (3,), (0,), (-2,), (5,), (-4,))]
_FAR = [fmpq(7 * 3**k + 1, 2) for k in range(1, 14)]
_NO_ESTIMATE = "no estimate is known for the extreme of a set of values"

Point = tuple[fmpq, ...]


@dataclass(frozen=True)
class Best:
    value: Real
    """One that the function certainly takes."""
    is_level: bool
    """Whether the descent came to rest, and not on its way to a pole or to infinity."""
    is_inside: bool
    """Whether it did so at a point of the domain, and not on its way to an open end."""


def can_descend(graph: Graph) -> bool:
    try:
        return 0 < sum(map(dimension, graph.kinds)) <= MAX_DIMENSION
    except Inapplicable:
        return False


def furthest(side: int, graph: Graph) -> Best:
    """The greatest value found if the side is 1, and else the least."""
    return _Descent(side, graph).best()


def estimated_extreme(side: int, graph: Graph, is_taken: bool = False) -> Real:
    """It may be only a local one, and so is no evidence against a statement."""
    effort.estimate("an extreme is taken to be the best that a descent finds", is_firm=False)
    found = furthest(side, graph)
    if not found.is_level or (is_taken and not found.is_inside):
        raise Undecided(_NO_ESTIMATE)
    error = arb(1).max(abs(ball_of(found.value))) * (1e-12 if found.is_inside else 1e-6)
    return found.value + approximate(arb(0, error.upper()), Rigor.ROUGH)


class _Descent:
    """A compass search. It asks only for values, so the function may have corners and guards."""

    def __init__(self, side: int, graph: Graph) -> None:
        self._side, self._graph = side, graph
        self._count = sum(map(dimension, graph.kinds))
        self._known: dict[Point, tuple[float, Real] | None] = {}

    def best(self) -> Best:
        with Leisure(DESCENT_STEPS) as self._leisure, effort.certain():
            tried = islice(diagonal([_STARTS] * self._count), STARTS_TRIED)
            starts = sorted(filter(self._at, tried), key=self._height, reverse=True)
            if ends := [self._climbed(start) for start in starts[:DESCENTS]]:
                return self._at_rest(max(ends, key=self._height))
        raise Undecided(_NO_ESTIMATE)

    def _at_rest(self, end: Point) -> Best:
        # A corner, or an end of an interval, is usually at simple fractions.
        simple = tuple(map(_simple_fraction, end))
        is_simple = self._height(simple) >= self._height(end)
        point = simple if is_simple else end
        height, value = self._at(point) or (0.0, None)
        far = max(self._far_points(), key=self._height)
        if (found := self._at(far)) and found[0] >= height:
            return Best(found[1], is_level=False, is_inside=False)
        drops = [height - self._height(other) for other in self._around(point, _ROOM)]
        is_level = all(drop == inf or 0 <= drop < 1e-2 * (1 + abs(height)) for drop in drops)
        is_near = all(abs(x - y) < 16 * FINEST for x, y in zip(end, simple, strict=True))
        if inf in drops and self._count > 1:
            is_level = is_level and (is_simple or is_near) and self._is_cornered(point)
        is_beside_a_hole = is_near and height - self._height(simple) > 1e-9
        is_inside = is_simple or (inf not in drops and not is_beside_a_hole)
        return Best(value, is_level and max(map(abs, point)) < FURTHEST // 64, is_inside)

    def _far_points(self) -> Iterator[Point]:
        origin = (fmpq(0),) * self._count
        for distance in _FAR:
            yield from self._around(origin, distance)
            yield from ((side * distance,) * self._count for side in (1, -1))

    def _is_cornered(self, point: Point) -> bool:
        """The descent also stops at a border that runs along none of its moves."""
        random = Random(0)
        others = (
            tuple([x + _ROOM * fmpq(random.randint(-999, 999), 997) for x in point])
            for _ in range(SLANTED_MOVES)
        )
        heights = [height for other in others if (height := self._height(other)) > -inf]
        return len(heights) > SLANTED_MOVES // 50 and max(heights) <= self._height(point) + 1e-7

    def _at(self, point: Point) -> tuple[float, Real] | None:
        if point not in self._known:
            self._leisure.check()
            effort.spend()
            self._known[point], numbers = None, iter(point)
            arguments = [assembled(kind, numbers) for kind in self._graph.kinds]
            with suppress(Undecided):
                is_admitted = self._graph.admits(*arguments)
                if is_admitted and not is_symbolic(value := self._graph.value(*arguments)):
                    self._known[point] = self._side * float(ball_of(value).mid()), value
        return self._known[point]

    def _height(self, point: Point) -> float:
        found = self._at(point)
        return found[0] if found else -inf

    def _around(self, point: Point, step: fmpq) -> Iterator[Point]:
        """Along each axis, and each diagonal of two, as a border such as x = y may ask."""
        axes = range(self._count)
        moves = [{i: s} for i in axes for s in (1, -1)]
        moves += [{i: s, j: t} for i, j in combinations(axes, 2) for s in (1, -1) for t in (1, -1)]
        for move in moves:
            yield tuple([x + move.get(i, 0) * step for i, x in enumerate(point)])

    def _climbed(self, point: Point) -> Point:
        step = fmpq(1, 2)
        while step > FINEST and max(map(abs, point)) < FURTHEST:
            height = self._height(point)
            higher = next((x for x in self._around(point, step) if self._height(x) > height), None)
            point, step = (higher, 2 * step) if higher else (point, step / 4)
        return point


def _simple_fraction(x: fmpq) -> fmpq:
    return fmpq(*Fraction(int(x.p), int(x.q)).limit_denominator(100).as_integer_ratio())
