"""Where a real function rises and falls: its order, its convexity and its extreme values."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from math import inf

from flint import fmpq

from pycheck.evaluator.analysis.derivatives import Map
from pycheck.evaluator.analysis.extremes import can_descend, estimated_extreme
from pycheck.evaluator.analysis.filters import Germ
from pycheck.evaluator.analysis.line_sets import Predicate, Run, runs_of
from pycheck.evaluator.analysis.tracing import Piece, pieces
from pycheck.evaluator.analysis.trends import Extended, is_infinite, order, trends
from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.reals.functions import as_real
from pycheck.evaluator.reals.irrational import Real, decimal, sign
from pycheck.evaluator.reals.symbolic import Symbolic
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.numbers import INT, NAT
from pycheck.evaluator.types.reals import REAL
from pycheck.evaluator.types.sets import Described, Graph, cover_of, members

Function = Callable[[Value], Real]

FIRST_TERMS = 200


@dataclass(frozen=True)
class Stop:
    """A value at the end of a piece on which the function is monotone."""

    value: Extended
    is_attained: bool
    place: str
    slope: int | None = None
    """The sign of the derivative on the piece that begins here."""


def _signed_pieces(f: Function, run: Run, derivative: int) -> tuple[list[Piece], list[Real]]:
    function = Map(REAL, REAL, REAL, f)

    def side(x: Symbolic) -> int:
        if (series := function.taylor(x, derivative)) is None:
            raise Undecided("a function is not plainly smooth")
        return sign(series[derivative][0])

    if (found := pieces(side, run.low, run.high)) is None:
        raise Undecided("it is not known where a function rises and where it falls")
    return found


def _limit(f: Function, kind: LeanType, end: Real | None, side: int) -> Extended:
    """Toward the end of a piece on which it is monotone, from this side."""
    germ = Germ(None, -side) if end is None else Germ(end, side)
    (trend,) = trends(lambda x: [as_real(f(x))], germ.path(kind))
    if not trend.converges:
        raise Undecided("a limit is not known")
    return trend.low


def outline(f: Function, holds: Predicate) -> Iterator[Stop]:
    """From left to right, on a set of real numbers."""
    for run in runs_of(holds):
        if run.has_low:
            yield _stop_at(f, run.low)
        if run.is_point:
            continue
        for k, piece in enumerate(_signed_pieces(f, run, 1)[0]):
            if k:
                yield _stop_at(f, piece.low)
            yield Stop(_limit(f, REAL, piece.low, 1), False, _place_of(piece), piece.value)
            yield Stop(_limit(f, REAL, piece.high, -1), False, _place_of(piece))
        if run.has_high:
            yield _stop_at(f, run.high)


def _stop_at(f: Function, x: Real) -> Stop:
    return Stop(f(x), True, f"at {decimal(x)}")


def _place_of(piece: Piece) -> str:
    low = "-∞" if piece.low is None else decimal(piece.low)
    return f"between {low} and {'∞' if piece.high is None else decimal(piece.high)}"


def is_monotone(side: int, is_strict: bool, f: Function, holds: Predicate) -> bool:
    stops, wrong = [], "falls" if side > 0 else "rises"
    for stop in outline(f, holds):
        if stop.slope is not None and side * stop.slope < is_strict:
            how = wrong if stop.slope else "is constant"
            return effort.deny(partial("the function {} {}".format, how, stop.place))
        stops.append(stop)
    for a, b in pairwise(stops):
        is_pair = is_strict and a.is_attained and b.is_attained
        if a.slope is None and side * order(b.value, a.value) < is_pair:
            return effort.deny(partial("the function is out of order {}".format, b.place))
    return True


def is_convex(side: int, is_strict: bool, f: Function, holds: Predicate) -> bool:
    if len(runs := runs_of(holds)) != 1 or runs[0].is_point:
        return len(runs) <= 1
    (run,) = runs
    found, points = _signed_pieces(f, run, 2)
    for piece in found:
        if side * piece.value < is_strict:
            how = "bends the other way" if piece.value else "is straight"
            return effort.deny(partial("the function {} {}".format, how, _place_of(piece)))
    function = Map(REAL, REAL, REAL, f, holds)
    ends = [end for end, is_had in ((run.low, run.has_low), (run.high, run.has_high)) if is_had]
    if all(map(function.is_differentiable, points)) and all(map(function.is_continuous, ends)):
        return True
    raise Undecided("a function has a corner or a jump")


def _turning_terms(kind: LeanType, f: Function, holds: Predicate) -> list[Extended]:
    """Those of a sequence among which its extremes are."""

    def slope(n: Symbolic) -> int | None:
        return sign(f(n + 1) - f(n)) if holds(n) else None

    if (found := pieces(slope, fmpq(-1) if kind is NAT else None, None, kind)) is None:
        return _first_terms(kind, f, holds)
    values = [f(n) for point in found[1] if holds(n := int(point.p))]
    for piece in found[0]:
        for end, side in ((piece.low, 1), (piece.high, -1)) if piece.value is not None else ():
            values.append(_limit(f, kind, None, side) if end is None else f(int(end.p) + side))
    return values


def _first_terms(kind: LeanType, f: Function, holds: Predicate) -> list[Extended]:
    effort.spend(FIRST_TERMS)
    values: list[Extended] = [f(n) for n in kind.small(FIRST_TERMS) if holds(n)]
    for side in (1, -1)[: 1 + (kind is INT)]:
        if not all(holds(side * (1 << 30) + k) for k in range(6)):
            raise Undecided("it is not known which terms of a sequence are in a set")
        (trend,) = trends(lambda n: [f(n)], Germ(None, side).path(kind))
        if trend.low is None or trend.high is None:
            raise Undecided("the extremes of a sequence that wanders are not known")
        values += [trend.low, trend.high]
    effort.estimate("a sequence is taken to have its extremes early, or in the limit", False)
    return values


def extreme(side: int, holds: Predicate) -> Extended:
    """The supremum of a set of real numbers if the side is 1, and else its infimum."""
    best: Extended = -side * inf
    for value in _candidates(side, holds):
        best = value if side * order(value, best) > 0 else best
    return best


def _candidates(side: int, holds: Predicate) -> list[Extended]:
    graph = holds.graph() if isinstance(holds, Described) and holds.graph else None
    try:
        return _all_candidates(holds, graph)
    except Undecided:
        if not graph or not can_descend(graph):
            raise
    return [estimated_extreme(side, graph)]


def _all_candidates(holds: Predicate, graph: Graph | None) -> list[Extended]:
    if graph and len(graph.kinds) == 1:
        if (kind := graph.kinds[0]) is REAL:
            return [stop.value for stop in outline(graph.value, graph.admits)]
        if kind in (NAT, INT) and cover_of(holds) is None:
            return _turning_terms(kind, graph.value, graph.admits)
    with suppress(Undecided):
        return list(members(REAL, holds))
    ends = [((run.low, -inf), (run.high, inf)) for run in runs_of(holds)]
    return [far if end is None else end for pair in ends for end, far in pair]


def is_bounded(side: int, holds: Predicate) -> bool:
    found = extreme(side, holds)
    return not is_infinite(found) or found * side < 0
