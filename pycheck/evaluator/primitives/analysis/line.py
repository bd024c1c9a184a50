"""Sets of real numbers, their topology and their bounds; monotone and convex functions."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial

from flint import fmpq

from pycheck.evaluator import junk
from pycheck.evaluator.analysis import shapes
from pycheck.evaluator.analysis.extremes import can_descend, estimated_extreme, furthest
from pycheck.evaluator.analysis.line_sets import Box, Interval, Run, runs_of, union_of
from pycheck.evaluator.analysis.spaces import between, dimension, moved
from pycheck.evaluator.analysis.tracing import Weighing
from pycheck.evaluator.analysis.trends import is_infinite, order
from pycheck.evaluator.limits import Inapplicable, Undecided, effort
from pycheck.evaluator.primitives.analysis.euclidean import Polygon
from pycheck.evaluator.primitives.registry import define, expect, extend, primitive
from pycheck.evaluator.reals.functions import HALF
from pycheck.evaluator.reals.irrational import decimal, doubted, sign
from pycheck.evaluator.truth import everywhere, implication, settled_by
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.functions import Function
from pycheck.evaluator.types.generation import Style
from pycheck.evaluator.types.numbers import Number
from pycheck.evaluator.types.reals import REAL, Reals
from pycheck.evaluator.types.sets import Described


def _on_reals(function: Callable[..., Value]) -> Callable[[LeanType], Value]:
    return lambda kind: expect(Reals, kind, "intervals") and function


def _interval(has_low: bool, has_high: bool, kind: LeanType) -> Callable[[Value, Value], Value]:
    if type(kind) is Function and has_low and has_high and kind.codomain is REAL:
        dimension(kind)
        return lambda a, b: Box(
            [Interval(Run(a(i), b(i), True, True)) for i in kind.domain.elements()], kind.values
        )
    expect(Reals, kind, "intervals")
    return lambda low, high: Interval(Run(low, high, has_low, has_high))


for _low, _has_low in (("o", False), ("c", True)):
    for _high, _has_high in (("o", False), ("c", True)):
        define(f"Set.I{_low}{_high}", "Tvv", partial(_interval, _has_low, _has_high))
define("Set.Ioi", "Tv", _on_reals(lambda a: Interval(Run(a))))
define("Set.Ici", "Tv", _on_reals(lambda a: Interval(Run(a, has_low=True))))
define("Set.Iio", "Tv", _on_reals(lambda b: Interval(Run(None, b))))
define("Set.Iic", "Tv", _on_reals(lambda b: Interval(Run(None, b, has_high=True))))


@primitive("Set.prod", "TTvv")
def _rectangle(first: LeanType, second: LeanType) -> Value:
    expect(Reals, first, "boxes")
    return expect(Reals, second, "boxes") and (lambda s, t: Box((s, t), tuple))


@primitive("Set.pi", "vvvv")
def _box(index: LeanType, kind_at: Value, chosen: Value, side_at: Value) -> Box:
    if index.estimate() > 64 or any(kind_at(i) is not REAL for i in index.elements()):
        raise index.lacks("boxes")
    indices = index.elements()
    sides = [side_at(i) if chosen(i) else Interval(Run()) for i in indices]
    return Box(sides, lambda x: list(map(x, indices)))


def _is_closed(s: Value) -> bool:
    return all(run == run.closure() for run in runs_of(s))


def _is_bounded(s: Value) -> bool:
    return shapes.is_bounded(1, s) and shapes.is_bounded(-1, s)


def _inside(s: Value) -> Described:
    return union_of([replace(run, has_low=False, has_high=False) for run in runs_of(s)])


def _closure(s: Value) -> Described:
    return union_of([run.closure() for run in runs_of(s)])


def _frontier(s: Value) -> Described:
    ends = [end for run in runs_of(s) for end in (run.low, run.high) if end is not None]
    return union_of([Run(end, end, True, True) for end in ends])


@primitive("interior", "vv")
def _interior(kind: LeanType, s: Value) -> Described:
    if isinstance(s, Polygon):
        return Polygon(kind, s.corners, is_open=True)
    expect(Reals, kind, "interiors")
    return _inside(s)


define("IsOpen", "Tv", _on_reals(lambda s: not any(r.has_low or r.has_high for r in runs_of(s))))
define("IsClosed", "Tv", _on_reals(_is_closed))
define("IsCompact", "Tv", _on_reals(lambda s: _is_closed(s) and _is_bounded(s)))
define("Bornology.IsBounded", "Tv", _on_reals(_is_bounded))
define("IsPreconnected", "Tv", _on_reals(lambda s: len(runs_of(s)) <= 1))
define("IsConnected", "Tv", _on_reals(lambda s: len(runs_of(s)) == 1))
define("MeasurableSet", "Tv", _on_reals(lambda s: runs_of(s) is not None))
define("closure", "Tv", _on_reals(_closure))
define("frontier", "Tv", _on_reals(_frontier))


def _or_definition(decide: Callable[..., Value]) -> Callable[..., Value]:
    """What is not decided at once is left to the definition, whose quantifiers are sampled."""

    def run(*given: Value) -> Value:
        try:
            with effort.unsampled():
                return decide(*given)
        except Undecided as error:
            raise Inapplicable(str(error)) from error

    return run


define("BddAbove", "Tv", _on_reals(_or_definition(partial(shapes.is_bounded, 1))))
define("BddBelow", "Tv", _on_reals(_or_definition(partial(shapes.is_bounded, -1))))


def _extremum(side: int, kind: LeanType, s: Value) -> Value:
    expect(Reals, kind, "`sInf` or `sSup`")
    with Weighing() as weighing:
        found = shapes.extreme(side, s)
    return doubted(
        fmpq(junk.value(junk.NO_EXTREMUM)) if is_infinite(found) else found, weighing.rigor
    )


extend("SupSet.sSup", partial(_extremum, 1))
extend("InfSet.sInf", partial(_extremum, -1))


def _bounds(side: int, kind: LeanType, s: Value) -> Described:
    """Those of a set of values are tried on the arguments, from which its members come."""
    at_most = expect(Number, kind, "bounds").at_most
    if not isinstance(s, Described) or s.every is None:
        raise kind.lacks("bounds of this set")
    every = s.every

    def is_bound(a: Value) -> bool:
        def is_within(y: Value) -> bool:
            return at_most(*(y, a)[::side]) or effort.deny(
                lambda: f"the set has the member {kind.spell(y, Style())}"
            )

        if kind is REAL and s.graph:
            with suppress(Undecided), effort.certain():
                return side * order(shapes.extreme(side, s), a) <= 0 or effort.deny(
                    lambda: f"the set has a {'greater' if side > 0 else 'smaller'} member"
                )
            with suppress(Undecided), effort.certain():
                return every(is_within)
            if can_descend(graph := s.graph()) and effort.may_guess:
                with suppress(Undecided), effort.certain():
                    if not at_most(*(found := furthest(side, graph).value, a)[::side]):
                        return effort.deny(lambda: f"the set has the member {decimal(found)}")
        return every(is_within)

    return Described(is_bound, lambda: None)


define("upperBounds", "vv", partial(_bounds, 1))
define("lowerBounds", "vv", partial(_bounds, -1))


def _is_extreme(side: int, kind: LeanType, s: Value, a: Value) -> bool:
    """No sample would hit the irrational point at which a function takes its extreme value."""
    graph = s.graph() if kind is REAL and isinstance(s, Described) and s.graph else None
    if not graph or not can_descend(graph):
        raise kind.lacks("extremes of this set")

    def is_member() -> bool:
        with suppress(Undecided), effort.certain():
            return bool(s(a)) or effort.deny(lambda: "the value is not in the set")
        with suppress(Undecided):
            if estimated_extreme(side, graph, is_taken=True) == a:
                return True
        return bool(s(a))

    return settled_by(False, lambda: _bounds(side, kind, s)(a), is_member)


define("IsGreatest", "vvv", partial(_is_extreme, 1))
define("IsLeast", "vvv", partial(_is_extreme, -1))


def _is_extreme_on(
    side: int, space: LeanType, kind: LeanType, f: Value, s: Value, a: Value
) -> bool:
    at_most, value = expect(Number, kind, "extremes").at_most, f(a)
    test = implication(s, lambda x: at_most(*(f(x), value)[::side]))
    return everywhere(space, None, test, "a value is extreme among those that were tried")


define("IsMaxOn", "vvvvv", partial(_is_extreme_on, 1))
define("IsMinOn", "vvvvv", partial(_is_extreme_on, -1))


def _is_monotone(side: int, is_strict: bool, source: LeanType, target: LeanType) -> Value:
    expect(Reals, source, "derivatives")
    expect(Reals, target, "derivatives")
    decide = _or_definition(partial(shapes.is_monotone, side, is_strict))
    return lambda f, s=None: decide(f, s or Interval(Run()))


for _name, _side, _is_strict in (
    *(("Monotone", 1, False), ("StrictMono", 1, True)),
    *(("Antitone", -1, False), ("StrictAnti", -1, True)),
):
    extend(_name, partial(_is_monotone, _side, _is_strict))
    define(f"{_name}On", "TTvv", partial(_is_monotone, _side, _is_strict))


def _at_midpoints(kind: LeanType, s: Value, test: Callable[[Value, Value, Value], bool]) -> bool:
    """Samples can only refute this, for there are sets that have their midpoints and no more."""

    def from_point(x: Value) -> bool:
        def to_point(y: Value) -> bool:
            middle = moved(kind, x, between(kind, x, y), HALF)
            return bool(s(middle)) and test(x, y, middle)

        return everywhere(kind, None, implication(s, to_point), doubt)

    doubt = "convexity can only be sampled"
    return everywhere(kind, None, implication(s, from_point), doubt) and effort.guess(True, doubt)


@primitive("Convex", "vvv")
def _is_convex_set(scalars: LeanType, kind: LeanType, s: Value) -> bool:
    expect(Reals, scalars, "convexity")
    if dimension(kind) == 1 and kind is REAL:
        with suppress(Undecided):
            return len(runs_of(s)) <= 1
    return isinstance(s, Polygon) or _at_midpoints(kind, s, lambda *_: True)


def _is_convex(
    side: int,
    is_strict: bool,
    scalars: LeanType,
    kind: LeanType,
    values: LeanType,
    s: Value,
    f: Value,
) -> bool:
    expect(Reals, scalars, "convexity")
    expect(Reals, values, "convexity")
    if dimension(kind) == 1 and kind is REAL:
        with suppress(Undecided), effort.unsampled():
            return shapes.is_convex(side, is_strict, f, s)

    def lies_under(x: Value, y: Value, middle: Value) -> bool:
        return kind.equal(x, y) or side * sign(f(x) + f(y) - 2 * f(middle)) >= is_strict

    return _at_midpoints(kind, s, lies_under)


define("ConvexOn", "vvvvv", partial(_is_convex, 1, False))
define("ConcaveOn", "vvvvv", partial(_is_convex, -1, False))
define("StrictConvexOn", "vvvvv", partial(_is_convex, 1, True))
define("StrictConcaveOn", "vvvvv", partial(_is_convex, -1, True))
