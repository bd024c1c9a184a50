"""What is said of sets and maps in a finite space. The library defines all else from these."""

from collections.abc import Callable
from itertools import combinations
from math import inf

from pycheck.evaluator.dictionaries import Dictionary
from pycheck.evaluator.textbook.notions import define, notion
from pycheck.evaluator.textbook.points import Points, bits, points_of
from pycheck.evaluator.textbook.spaces.topologies import Space, induced, space_of
from pycheck.evaluator.truth import every
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.numbers import INT, NAT, RAT


def _of_sets(names: str, count: int, function: Callable[..., Value]) -> None:
    """`function` takes the space, and so many masks."""

    def run(points: Points, topology: Dictionary, *subsets: Value) -> Value:
        return function(space_of(points, topology), *map(points.mask, subsets))

    define(names, "Fi" + "v" * count, run, only=True)


def _is_discrete(space: Space) -> bool:
    return all(near.bit_count() == 1 for near in space.around)


def _is_a_partition(space: Space) -> bool:
    return all(space.closure(near) == near for near in space.around)


def _is_normal(space: Space) -> bool:
    """A closed set is a union of closures of points, so these are enough."""
    closed = [space.closure(1 << i) for i in range(space.points.size)]
    return all(s & t or not space.hull(s) & space.hull(t) for s, t in combinations(closed, 2))


@notion("Disjoint/Set", "Assvv")
def _are_disjoint(kind: LeanType, s: Value, t: Value) -> bool:
    """Its definition ranges over all sets."""
    return every(lambda x: not (s(x) and t(x)), points_of(kind).elements)


_of_sets("NormalSpace", 0, _is_normal)
_of_sets("IsOpen", 1, lambda space, s: space.hull(s) == s)
_of_sets("IsClosed", 1, lambda space, s: space.closure(s) == s)
_of_sets("interior", 1, lambda space, s: space.points.subset(space.interior(s)))
_of_sets("closure", 1, lambda space, s: space.points.subset(space.closure(s)))
_of_sets("IsPreconnected", 1, lambda space, s: space.component(s & -s, s) == s)
_of_sets("SeparatedNhds", 2, lambda space, s, t: not space.hull(s) & space.hull(t))
_of_sets("T2Space T25Space", 0, _is_discrete)
_of_sets("RegularSpace TopologicalSpace.PseudoMetrizableSpace", 0, _is_a_partition)

define("IsCompact IsLindelof", "F__", lambda _: True, only=True)
define("LocallyCompactSpace LocallyConnectedSpace", "F_", lambda _: True, only=True)
define("FirstCountableTopology SecondCountableTopology", "F_", lambda _: True, only=True)


@notion("Countable", "T")
def _is_countable(kind: LeanType) -> bool:
    if kind not in (NAT, INT, RAT) and kind.estimate() == inf:
        raise kind.lacks("enumeration")
    return True


@notion("JoinedIn", "Fivvv", only=True)
def _are_joined_in(points: Points, topology: Dictionary, s: Value, x: Value, y: Value) -> bool:
    """A path may stay at a point, and then jump to one in its closure."""
    reached = space_of(points, topology).component(1 << points.position(x), points.mask(s))
    return points.subset(reached)(y)


@notion("Joined", "Fivv", only=True)
def _are_joined(points: Points, topology: Dictionary, x: Value, y: Value) -> bool:
    return _are_joined_in(points, topology, points.subset(points.full), x, y)


def _is_continuous(points: Points, map_: tuple[Value, ...], within: int, at: int) -> bool:
    target, topology, other, f = map_
    fine, coarse = space_of(points, topology).around, induced(points, target, other, f).around
    return not any(fine[i] & within & ~coarse[i] for i in bits(at))


@notion("Continuous", "FTiiv", only=True)
def _everywhere(points: Points, *map_: Value) -> bool:
    return _is_continuous(points, map_, points.full, points.full)


@notion("ContinuousOn", "FTiivv", only=True)
def _on(points: Points, *arguments: Value) -> bool:
    mask = points.mask(arguments[-1])
    return _is_continuous(points, arguments[:-1], mask, mask)


@notion("ContinuousAt", "FTiivv", only=True)
def _at(points: Points, *arguments: Value) -> bool:
    return _is_continuous(points, arguments[:-1], points.full, 1 << points.position(arguments[-1]))


@notion("ContinuousWithinAt", "FTiivvv", only=True)
def _within(points: Points, *arguments: Value) -> bool:
    s, x = arguments[-2:]
    return _is_continuous(points, arguments[:-2], points.mask(s), 1 << points.position(x))
