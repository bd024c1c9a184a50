"""Lebesgue's measure, and integrals against it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce

from flint import fmpq

from pycheck.evaluator import junk
from pycheck.evaluator.analysis import geometry
from pycheck.evaluator.analysis.integrals import Integral, Span, ordered, over_box, seems_so
from pycheck.evaluator.analysis.line_sets import Box, Interval, Predicate, Run, runs_of
from pycheck.evaluator.analysis.spaces import assembled, dimension, in_coordinates
from pycheck.evaluator.limits import Inapplicable, Undecided
from pycheck.evaluator.primitives.analysis.euclidean import Polygon
from pycheck.evaluator.primitives.analysis.sums import or_junk
from pycheck.evaluator.primitives.registry import define, primitive
from pycheck.evaluator.reals import functions
from pycheck.evaluator.reals.functions import ONE, PI, ZERO, times, total
from pycheck.evaluator.reals.irrational import Real, sign
from pycheck.evaluator.reals.symbolic import is_symbolic
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.functions import Table
from pycheck.evaluator.types.reals import REAL

_TURN = Span(ZERO, ONE, is_period=True)


@dataclass(frozen=True)
class Lebesgue:
    kind: LeanType
    region: Predicate | None = None

    def within(self, s: Predicate) -> "Lebesgue":
        outer = self.region
        return Lebesgue(self.kind, s if outer is None else lambda x: outer(x) and s(x))

    def __call__(self, s: Predicate) -> tuple[Real, ...]:
        """An option, in which `none` is ∞."""
        if isinstance(s, Polygon) and self.region is None:
            return (geometry.area(s.corners),)
        lengths = [_length(_spans(side)) for side in self.within(s).sides()]
        if any(length is not None and not sign(length) for length in lengths):
            return (ZERO,)
        return () if any(x is None for x in lengths) else (reduce(times, lengths, ONE),)

    def sides(self) -> Sequence[Predicate | None]:
        count = dimension(self.kind)
        if self.kind is REAL or self.region is None:
            return [self.region] * count
        if isinstance(self.region, Box) and len(self.region.sides) == count:
            return self.region.sides
        raise Undecided(f"the evaluator measures only boxes in {self.kind.name}")


def _spans(s: Predicate | None) -> list[Span]:
    runs = [Run()] if s is None else [s.run] if isinstance(s, Interval) else runs_of(s)
    return [span for run in runs if (span := ordered(run.low, run.high))]


def _length(spans: Sequence[Span]) -> Real | None:
    if not all(span.is_finite for span in spans):
        return None
    return total(span.high - span.low for span in spans)


def _measure(value: Value) -> Lebesgue:
    if not isinstance(value, Lebesgue):
        raise Inapplicable("the evaluator has only Lebesgue's measure")
    return value


@primitive("MeasureTheory.MeasureSpace.volume", "v")
def _volume(kind: LeanType) -> Lebesgue:
    dimension(kind)
    return Lebesgue(kind)


define("MeasureTheory.Measure.restrict", "_vv", lambda mu, s: _measure(mu).within(s))
define("MeasureTheory.Measure.real", "_vv", lambda mu, s: (*_measure(mu)(s), ZERO)[0])


def _on_line(
    kind: LeanType, f: Value, spans: Sequence[Span], is_asked: bool = True
) -> list[Integral] | None:
    """Its parts, if they all converge."""
    parts = [Integral(in_coordinates(kind, f), span, dimension(kind)) for span in spans]
    return parts if all(part.converges(is_asked) for part in parts) else None


def _over_spans(kind: LeanType, f: Value, spans: Sequence[Span]) -> list[Real] | None:
    if (parts := _on_line(kind, f, spans, is_asked=False)) is None:
        return None
    values = [part.value() for part in parts]
    return [total(value[i] for value in values) for i in range(dimension(kind))]


def _value(kind: LeanType, f: Value, mu: Lebesgue) -> list[Real] | None:
    sides, g = [_spans(side) for side in mu.sides()], in_coordinates(kind, f)
    if len(sides) == 1:
        return _over_spans(kind, lambda x: f(assembled(mu.kind, [x])), sides[0])
    if not all(sides):
        return [ZERO] * dimension(kind)
    if any(len(spans) > 1 for spans in sides):
        raise Undecided(f"the evaluator measures only boxes in {mu.kind.name}")
    return over_box(lambda xs: g(assembled(mu.kind, xs)), [spans[0] for spans in sides])


@primitive("MeasureTheory.integral", "_vvv", meets_junk=True)
def _integral(kind: LeanType, mu: Value, f: Value) -> Value:
    return or_junk(kind, junk.DIVERGENT_INTEGRAL, lambda: _value(kind, f, _measure(mu)))


@primitive("MeasureTheory.average", "_vvv", meets_junk=True)
def _average(kind: LeanType, mu: Value, f: Value) -> Value:
    (size,) = _measure(mu)(Interval(Run())) or (ZERO,)
    return kind.scale(functions.divided(ONE, size), _integral(kind, mu, f))


@primitive("MeasureTheory.Integrable", "v_vv")
def _is_integrable(kind: LeanType, f: Value, mu: Value) -> bool:
    if _measure(mu).kind is REAL:
        return _on_line(kind, f, _spans(mu.region)) is not None
    found = _value(kind, f, mu)
    if found and is_symbolic(*found):
        raise Undecided("the value depends on a variable")
    return found is not None and all(map(seems_so, found))


@primitive("MeasureTheory.IntegrableOn", "_vvvv")
def _is_integrable_on(kind: LeanType, f: Value, s: Value, mu: Value) -> bool:
    return _is_integrable(kind, f, _measure(mu).within(s))


def _from_to(a: Real, b: Real, mu: Value) -> tuple[int, list[Span]]:
    """The direction, and what is integrated over."""
    if _measure(mu).region is None and is_symbolic(a, b):
        try:
            side = sign(b - a)
        except Undecided:
            # The change of variable that it gets has a sign of its own.
            return 1, [Span(a, b)]
    else:
        side = sign(b - a)
    interval = Interval(Run(a, b) if side > 0 else Run(b, a))
    return side, _spans(mu.within(interval).region)


@primitive("intervalIntegral", "vvvvv", meets_junk=True)
def _interval_integral(kind: LeanType, f: Value, a: Real, b: Real, mu: Value) -> Value:
    def compute() -> list[Real] | None:
        side, spans = _from_to(a, b, mu)
        found = _over_spans(kind, f, spans)
        return found and [times(side, x) for x in found]

    return or_junk(kind, junk.DIVERGENT_INTEGRAL, compute)


@primitive("IntervalIntegrable", "vvvvv")
def _is_interval_integrable(kind: LeanType, f: Value, mu: Value, a: Real, b: Real) -> bool:
    return _on_line(kind, f, _from_to(a, b, mu)[1]) is not None


def _on_circle(centre: Value, radius: Real, turn: Real) -> tuple[Value, Value]:
    """The point, and its derivative by the turn."""
    arm = COMPLEX.scale(radius, COMPLEX.exponential((ZERO, 2 * PI * turn)))
    return COMPLEX.add(centre, arm), COMPLEX.mul((ZERO, 2 * PI), arm)


def _around(kind: LeanType, f: Callable[[Table], Value], circles: Sequence[Value]) -> Value:
    if kind is not COMPLEX:
        raise kind.lacks("contour integrals")

    def integrand(turns: Sequence[Real]) -> Value:
        places = [_on_circle(c, r, turn) for (c, r), turn in zip(circles, turns, strict=True)]
        value = f(Table([z for z, _ in places]))
        return reduce(COMPLEX.mul, [slope for _, slope in places], value)

    def compute() -> list[Real] | None:
        if len(circles) == 1:
            return _over_spans(kind, lambda turn: integrand([turn]), [_TURN])
        return over_box(integrand, [_TURN] * len(circles))

    return or_junk(kind, junk.DIVERGENT_INTEGRAL, compute)


@primitive("circleIntegral", "vvvv", meets_junk=True)
def _circle_integral(kind: LeanType, f: Value, centre: Value, radius: Real) -> Value:
    return _around(kind, lambda z: f(z[0]), [(centre, radius)])


@primitive("torusIntegral", "vvvvv", meets_junk=True)
def _torus_integral(n: int, kind: LeanType, f: Value, centres: Value, radii: Value) -> Value:
    return _around(kind, f, [(centres(i), radii(i) + fmpq(0)) for i in range(n)])
