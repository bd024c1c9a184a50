"""What is said of a function along a filter: that it tends somewhere, or how fast it grows."""

from collections.abc import Callable, Sequence
from math import inf

from flint import fmpq

from pycheck.evaluator import junk
from pycheck.evaluator.analysis.filters import AROUND, Filter, Path, eventually
from pycheck.evaluator.analysis.spaces import (
    are_equal,
    assembled,
    coordinates,
    in_coordinates,
    shown,
)
from pycheck.evaluator.analysis.tracing import Weighing
from pycheck.evaluator.analysis.trends import Extended, Trend, is_infinite, trends
from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.reals.functions import divided
from pycheck.evaluator.reals.irrational import Real, doubted, sign
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.reals import REAL

Function = Callable[[Value], Value]


def limit_along(f: Callable[[Value], Sequence[Real]], path: Path) -> list[Real] | None:
    limits = [trend.limit for trend in trends(f, path)]
    return None if any(limit is None for limit in limits) else limits


def tends(f: Function, source: Filter, target: Filter) -> bool:
    kind = target.kind
    g = in_coordinates(kind, f)

    def is_point(y: Sequence[Real]) -> bool:
        return any(are_equal(y, coordinates(kind, point)) for point in target.points)

    def lands(path: Path) -> bool:
        found = trends(g, path)
        if not all(trend.converges for trend in found):
            if len(target.points) + len(target.germs) > 1 and not _has_one_centre(target):
                raise Undecided("a function has no limit, and may wander within a filter")
            return effort.deny(lambda: "the function has no limit there")
        limit = [trend.low for trend in found]
        if not any(map(is_infinite, limit)):
            return _stays_within(g, path, limit, target)
        if any(germ.point is None and germ.side * inf == limit[0] for germ in target.germs):
            return True
        sides = "-" * (len(limit) == 1 and limit[0] < 0)
        return effort.deny(lambda: f"the function tends to {sides}∞")

    def has_value(point: Value) -> bool:
        y = g(point)
        return is_point(y) or effort.deny(
            lambda: f"the filter has the point itself, where the value is {shown(kind, y)}"
        )

    return all(map(has_value, source.points)) and source.on_paths(lands)


def _has_one_centre(target: Filter) -> bool:
    centres = [*target.points, *(germ.point for germ in target.germs)]
    return centres[0] is not None and all(centre is centres[0] for centre in centres)


def _stays_within(
    f: Callable[[Value], Sequence[Real]], path: Path, limit: Sequence[Real], target: Filter
) -> bool:
    """For a function that has this limit: whether it keeps to the sides that the filter has."""
    kind = target.kind
    places: list[tuple[Value, int | None]] = [(point, None) for point in target.points]
    places += [(germ.point, germ.side) for germ in target.germs if germ.point is not None]
    centres = {id(point): point for point, _ in places}
    near = {key for key, point in centres.items() if are_equal(limit, coordinates(kind, point))}
    sides = {side for point, side in places if id(point) in near}
    if not near:
        return effort.deny(lambda: f"the function tends to {shown(kind, limit)}")
    if sides in ({None, -1, 1}, {None, AROUND}) or (None in sides and kind.bounds):
        return True
    centre = coordinates(kind, centres[min(near)])

    def is_allowed(x: Value) -> bool:
        if kind is REAL:
            return (sign(f(x)[0] - centre[0]) or None) in sides
        return (None if are_equal(f(x), centre) else AROUND) in sides

    return eventually(is_allowed, path) or effort.deny(
        lambda: f"the function tends to {shown(kind, limit)}, but not only from that side"
    )


def some_limit(f: Function, source: Filter, kind: LeanType) -> list[Value] | None:
    """The one limit, in a list; an empty one if the filter is ⊥; `None` if there is none."""
    g = in_coordinates(kind, f)
    found = [g(point) for point in source.points]

    def agrees(path: Path) -> bool:
        if (limit := limit_along(g, path)) is None:
            return False
        found.append(limit)
        return len(found) == 1 or are_equal(found[0], limit)

    if all(are_equal(found[0], y) for y in found[1:]) and source.on_paths(agrees):
        return [assembled(kind, y) for y in found[:1]]
    return None


def _paths(source: Filter) -> list[Path]:
    if any(germ.side == AROUND for germ in source.germs):
        raise Undecided("a bound is not known all around a point")
    return [germ.path(source.kind) for germ in source.germs]


def outer_limit(side: int, f: Function, source: Filter) -> Real:
    """`limsup` if the side is 1, and `liminf` if it is -1."""
    with Weighing() as weighing:
        found = [trends(lambda x: [f(x)], path)[0] for path in _paths(source)]
        ends: list[Extended] = [trend.high if side > 0 else trend.low for trend in found]
        if any(end is None for end in ends):
            raise Undecided("the outer limits of a function that wanders are not known")
        finite = [*map(f, source.points), *(end for end in ends if not is_infinite(end))]
        if not finite or any(is_infinite(end) and end * side > 0 for end in ends):
            value = fmpq(junk.value(junk.UNBOUNDED_LIMIT))
        else:
            value = max(finite) if side > 0 else min(finite)
    return doubted(value, weighing.rigor)


def is_dominated(
    is_strict: bool, f: Callable[[Value], Real], g: Callable[[Value], Real], source: Filter
) -> bool:
    """`=o` if it is strict, else `=O`, for two functions that are norms."""

    def on_path(path: Path) -> bool:
        if not eventually(lambda x: bool(sign(g(x))) or not sign(f(x)), path):
            return False
        (trend,) = trends(lambda x: [junk.muted(divided)(f(x), g(x))], path)
        if is_strict:
            return trend.limit is not None and not sign(trend.limit)
        return _is_bounded(trend)

    def at_point(x: Value) -> bool:
        return not sign(f(x)) or (not is_strict and bool(sign(g(x))))

    return all(map(at_point, source.points)) and source.on_paths(on_path)


def _is_bounded(trend: Trend) -> bool:
    if trend.high is None:
        effort.estimate("a quotient seems to be bounded", is_firm=False)
    return not is_infinite(trend.high)
