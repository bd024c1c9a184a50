"""Filters on a finite type, which are all principal, and the limits of sequences in one."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

from pycheck.evaluator.dictionaries import Dictionary
from pycheck.evaluator.limits import Inapplicable, Undecided, effort
from pycheck.evaluator.primitives.sets import FAR
from pycheck.evaluator.textbook.lattices import Lattice, order
from pycheck.evaluator.textbook.notions import define, notion
from pycheck.evaluator.textbook.points import Points, Subset, mask_of, noted, points_of
from pycheck.evaluator.textbook.spaces.topologies import space_of
from pycheck.evaluator.truth import every, everywhere
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.generation import Style, atom
from pycheck.evaluator.types.numbers import NAT
from pycheck.evaluator.types.sets import sets
from pycheck.lean.terms import Term


@dataclass(frozen=True, eq=False)
class Principal:
    least: Subset

    def all(self, test: Callable[[Value], bool]) -> bool:
        return every(test, self.least.points.members(self.least.mask))


def _principal(filter_: Value) -> Principal:
    if not isinstance(filter_, Principal):
        raise Inapplicable("a filter is not known to be principal")
    return filter_


def _of(points: Points, mask: int) -> Principal:
    return Principal(points.subset(mask))


def _mask(points: Points, filter_: Value) -> int:
    return points.mask(_principal(filter_).least)


class Filters(Lattice):
    def __init__(self, points: Points) -> None:
        self.points, self.name = points, f"Filter ({points.kind.name})"

    def key(self, a: Value) -> int:
        return _mask(self.points, a)

    def bottom(self) -> Principal:
        return _of(self.points, 0)

    def top(self) -> Principal:
        return _of(self.points, self.points.full)

    def meet(self, a: Value, b: Value) -> Principal:
        return _of(self.points, self.key(a) & self.key(b))

    def join(self, a: Value, b: Value) -> Principal:
        return _of(self.points, self.key(a) | self.key(b))

    def estimate(self) -> float:
        return self.points.full + 1

    def elements(self) -> Sequence[Value]:
        effort.spend(self.points.full)
        return self.simplest(self.points.full + 1)

    def simplest(self, count: int) -> Sequence[Value]:
        masks = range(min(count, self.points.full + 1))
        return [noted(self, mask, partial(_of, self.points, mask)) for mask in masks]

    def spell(self, a: Value, style: Style) -> str:
        least = sets(self.points.kind).spell(_principal(a).least, style)
        return f"Filter.principal {atom(least)}"


define("Filter", "F", lambda p: noted(p.kind, (Filters, p), partial(Filters, p)))
order("Filter")
define("Filter.principal", "Fv", lambda points, s: _of(points, points.mask(s)))
define("Filter.NeBot", "Fv", lambda points, f: _mask(points, f) != 0)
define(
    "Membership.mem/Filter", "_Asvv", lambda kind, f, s: points_of(kind) and _principal(f).all(s)
)
define("Filter.Eventually", "Fvv", lambda _, p, f: _principal(f).all(p))
define("Filter.Frequently", "Fvv", lambda _, p, f: not _principal(f).all(lambda x: not p(x)))


@notion("Filter.map", "FFvv")
def _map(source: Points, target: Points, f: Value, filter_: Value) -> Principal:
    images = map(f, source.members(_mask(source, filter_)))
    return _of(target, mask_of(map(target.position, images)))


@notion("Filter.comap", "FFvv")
def _comap(source: Points, _: Points, f: Value, filter_: Value) -> Principal:
    least = _principal(filter_).least
    return _of(source, source.mask(lambda x: least(f(x))))


def _around(points: Points, topology: Dictionary, x: Value) -> int:
    return space_of(points, topology).around[points.position(x)]


define("nhds", "Fiv", lambda p, t, x: _of(p, _around(p, t, x)))
define("nhdsWithin", "Fivv", lambda p, t, x, s: _of(p, _around(p, t, x) & p.mask(s)))
define("nhdsSet", "Fiv", lambda p, t, s: _of(p, space_of(p, t).hull(p.mask(s))))
define("ClusterPt", "Fivv", lambda p, t, x, f: _around(p, t, x) & _mask(p, f) != 0)


@notion("AccPt", "Fivv")
def _accumulates(points: Points, topology: Dictionary, x: Value, filter_: Value) -> bool:
    return _around(points, topology, x) & _mask(points, filter_) & ~(1 << points.position(x)) != 0


def eventually(test: Callable[[int], bool]) -> bool:
    """Known only if the test has one answer on all large numbers."""
    for answer in (True, False):
        with suppress(Undecided), effort.certain():
            if everywhere(NAT, None, partial(_answers_far_out, test, answer)):
                return answer
    raise Undecided("it is not known where a sequence ends up")


def _answers_far_out(test: Callable[[int], bool], answer: bool, n: int) -> bool:
    return n < FAR or bool(test(n)) is answer


@notion("Filter.Tendsto", "TFvtv")
def _tends(index: LeanType, _: Points, f: Value, source: tuple[Term, Value], limit: Value) -> bool:
    (written, value), least = source, _principal(limit).least
    is_standard = all(instance.data == "library" for instance in written.instances)
    if index is NAT and written.head == "Filter.atTop" and is_standard and not written.is_own:
        return eventually(lambda n: least(f(n)))
    return _principal(value()).all(lambda x: least(f(x)))
