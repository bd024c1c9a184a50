"""Filters that are made of points and of the ways to approach one, and what holds eventually."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache

from flint import fmpq

from pycheck.evaluator.analysis.spaces import dimension, moved
from pycheck.evaluator.analysis.tracing import Leisure, traced
from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.reals.functions import ONE, ZERO, plus, times
from pycheck.evaluator.reals.irrational import Real
from pycheck.evaluator.reals.symbolic import End, Symbolic, is_symbolic, variable_in
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.generation import Style, atom
from pycheck.evaluator.types.numbers import INT, NAT
from pycheck.evaluator.types.reals import REAL

AROUND = 0
SOME_LIMIT = object()
"""What stands for L in `∃ L, Tendsto f l (𝓝 L)`, where no sample would find it."""
EVENTUAL_STEPS = 20_000
_BLOCK = 12


@dataclass
class Path:
    """The values at a positive parameter that tends to 0, or if it is far, to ∞."""

    at: Callable[[Real], Value]
    is_far: bool = False
    is_whole: bool = False
    end: End = field(default_factory=lambda: End(False, is_touched=True))
    """Of the last run on a variable."""

    @contextmanager
    def followed(self) -> Iterator[Symbolic]:
        self.end = End(self.is_far, self.is_whole)
        with variable_in(self.end) as t:
            yield t

    @property
    def was_smooth(self) -> bool:
        """Whether what was last asked has the same answer all around the point."""
        return not self.end.is_touched

    def place(self, t: fmpq) -> Value:
        """So far out, or so near."""
        self.end.is_touched = True
        return self.at(int(t.floor()) if self.is_whole else t if self.is_far else 1 / t)


@dataclass(frozen=True, eq=False)
class Germ:
    """One side of a number or of infinity; in more dimensions, all `AROUND` a point."""

    point: Value | None
    side: int

    def path(self, kind: LeanType) -> Path:
        if self.point is None:
            return Path(lambda t: t if self.side > 0 else -t, True, kind is not REAL)
        return Path(lambda t: plus(self.point, times(self.side, t)))

    def throughout(self, kind: LeanType, test: Callable[[Path], bool]) -> bool:
        if self.side != AROUND:
            return test(self.path(kind))
        for k, direction in enumerate(directions(dimension(kind))):
            path = line(kind, self.point, direction)
            if not test(path):
                return False
            if not k and path.was_smooth:
                return True
        return effort.guess(True, "a point can only be approached from some directions")


def line(kind: LeanType, point: Value, direction: Sequence[Real]) -> Path:
    return Path(lambda t: moved(kind, point, direction, t))


def axes(count: int) -> list[list[Real]]:
    return [[ONE if i == k else ZERO for i in range(count)] for k in range(count)]


def directions(count: int) -> list[list[Real]]:
    """The first moves every coordinate."""
    found = [[fmpq(1, 1 + 2 * i) for i in range(count)], *axes(count), [ONE] * count]
    return [*found, *([-x for x in direction] for direction in found)]


@dataclass(frozen=True, eq=False)
class Filter:
    """The join of the principal filters of the points, and of the germs."""

    kind: LeanType
    points: tuple[Value, ...] = ()
    germs: tuple[Germ, ...] = ()
    text: str = ""

    def __call__(self, holds: Callable[[Value], bool]) -> bool:
        """As in Lean, a filter is the sets that it has."""
        return all(map(holds, self.points)) and self.on_paths(lambda path: eventually(holds, path))

    def on_paths(self, test: Callable[[Path], bool]) -> bool:
        return all(germ.throughout(self.kind, test) for germ in self.germs)

    def within(self, holds: Callable[[Value], bool]) -> "Filter":
        germs = [germ for germ in self.germs if self._lies_in(holds, germ)]
        return Filter(self.kind, tuple(filter(holds, self.points)), tuple(germs))

    def _lies_in(self, holds: Callable[[Value], bool], germ: Germ) -> bool:
        if germ.side != AROUND:
            found = _on_variable(holds, germ.path(self.kind))
        elif germ.throughout(self.kind, lambda path: eventually(holds, path)):
            found = True
        else:
            slanted = line(self.kind, germ.point, directions(dimension(self.kind))[0])
            found = False if _on_variable(holds, slanted) is False and slanted.was_smooth else None
        if found is None:
            raise Undecided("a set is not known to hold or to miss one side of a point")
        return found


def neighbourhoods(kind: LeanType, point: Value) -> Filter:
    if kind in (NAT, INT) or not dimension(kind):
        return Filter(kind, (point,))
    sides = (-1, 1) if kind is REAL else (AROUND,)
    return Filter(kind, (point,), tuple([Germ(point, side) for side in sides]))


def at_infinity(kind: LeanType, *sides: int) -> Filter:
    if kind not in (NAT, INT, REAL) or (kind is NAT and sides == (-1,)):
        raise kind.lacks("such filter")
    return Filter(kind, (), tuple([Germ(None, s) for s in sides if s > 0 or kind is not NAT]))


def _on_variable(holds: Callable[[Value], bool], path: Path) -> bool | None:
    with path.followed() as t:
        return traced(lambda: bool(holds(path.at(t))))


def eventually(holds: Callable[[Value], bool], path: Path) -> bool:
    if (truth := _on_variable(holds, path)) is not None:
        return truth
    blocks: list[bool] = []
    with Leisure(EVENTUAL_STEPS) as leisure:
        for exponent in (5, 8, 11, 20, 40):
            starts = [fmpq((1 << exponent) + k) + fmpq(k * k % 7, 7) for k in range(_BLOCK)]
            places = [path.place(t) for t in starts]
            if is_symbolic(*places):
                break
            leisure.check()
            blocks.append(all(map(holds, places)))
    if len(blocks) < 2 or blocks[-1] != blocks[-2]:
        raise Undecided("what holds eventually is not known")
    seen = f"it seems {'to hold' if blocks[-1] else 'to fail again and again'} far out"
    effort.estimate(seen, is_firm=False)
    return blocks[-1]


class Filters(LeanType):
    def __init__(self, element: LeanType) -> None:
        self.element, self.name = element, f"(Filter {element.name})"

    def simplest(self, count: int) -> Sequence[Value]:
        kind, found = self.element, list[tuple[str, Filter]]()
        if kind in (NAT, INT, REAL):
            found.append(("Filter.atTop", at_infinity(kind, 1)))
        for x in kind.small(count // 3 + 1):
            near, name = neighbourhoods(kind, x), atom(kind.spell(x, Style()))
            found.append((f"nhds {name}", near))
            if kind is REAL:
                above = Filter(kind, (), near.germs[1:])
                found.append((f"nhdsWithin {name} (Set.Ioi {name})", above))
        return [Filter(kind, each.points, each.germs, text) for text, each in found]

    def spell(self, a: Value, style: Style) -> str:
        if not a.text:
            raise self.lacks("notation")
        return str(a.text)


filters = cache(Filters)
