"""Integrals against Lebesgue's measure. A function that is not integrable has none."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from functools import cached_property, partial

from flint import arb, ctx, fmpq

from pycheck.evaluator.analysis import quadrature
from pycheck.evaluator.analysis.tracing import Leisure, pieces, rewriting, traced
from pycheck.evaluator.analysis.trends import is_small
from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.reals.functions import HALF, ONE, ZERO, plus, times, total
from pycheck.evaluator.reals.irrational import PRECISION, Real, Rigor, ball_of, rigor_of, sign
from pycheck.evaluator.reals.programs import has_integrals, parts_of
from pycheck.evaluator.reals.rewriting import polynomial_in, substituted, value_of
from pycheck.evaluator.reals.signs import resolved
from pycheck.evaluator.reals.symbolic import (
    ANYWHERE,
    End,
    Symbolic,
    is_symbolic,
    variable,
    variable_in,
    variables_of,
)
from pycheck.evaluator.types.base import Value

MAX_RESOLVED_NODES = 400
POINTWISE_STEPS = 100_000

Integrand = Callable[[Value], Sequence[Real]]
"""By coordinates."""

_UNBOUNDED = ("div", "log", "log of size", "real power", "rpow")


@dataclass(frozen=True)
class Span:
    """An end that is `None` is infinite."""

    low: Real = None
    high: Real = None
    is_period: bool = False
    """Whether the integrand has its length for a period."""

    @property
    def is_finite(self) -> bool:
        return self.low is not None and self.high is not None

    def standard(self, s: Symbolic) -> tuple[str, Real, Real]:
        """The kind of integral over s that it comes to, its place at s, and its slope."""
        if self.is_finite:
            length = plus(self.high, -self.low)
            kind = "over period" if self.is_period else "over unit"
            return kind, plus(self.low, times(length, s)), length
        if self.low is None and self.high is None:
            return "over line", s, ONE
        return "over ray", plus(self.low, s) if self.high is None else plus(self.high, -s), ONE


_STANDARD = {
    "over unit": Span(ZERO, ONE),
    "over period": Span(ZERO, ONE, is_period=True),
    "over ray": Span(ZERO),
    "over line": Span(),
}


def ordered(low: Real | None, high: Real | None) -> Span | None:
    """`None` if it is empty. Between variables whose order is open, it may have no length."""
    if low is None or high is None:
        return Span(low, high)
    try:
        return Span(low, high) if sign(high - low) > 0 else None
    except Undecided:
        if not is_symbolic(low, high):
            raise
    return Span(low, low + (high - low + abs(high - low)) * HALF)


@dataclass(frozen=True)
class _Part:
    """One coordinate on one piece."""

    formula: Real
    variable: Symbolic
    span: Span
    is_analytic: bool = False

    @property
    def _is_closed(self) -> bool:
        outer = variables_of(self.formula) - self.variable.variables
        return not outer and not is_symbolic(self.span.low, self.span.high)

    def converges(self, is_asked: bool = False) -> bool:
        """Unless that is what is asked, an integral that has variables is left to an estimate."""
        x, span = self.formula, self.span
        if (p := polynomial_in(x, *self.variable.variables)) is not None:
            return span.is_finite or not any(map(sign, p))
        if not self._is_closed:
            if is_asked or not effort.is_tracing:
                raise Undecided("the value depends on a variable")
            return True
        if has_integrals(x):
            return seems_so(self.value)
        is_bounded = not any(getattr(y, "operation", "") in _UNBOUNDED for y in _varying(x))
        if is_bounded and span.is_finite:
            return True
        if not all(self._is_small_at(end, side) for end, side in ((span.low, 1), (span.high, -1))):
            return False
        if is_bounded or self.is_analytic or rigor_of(self.value) <= Rigor.ENCLOSED:
            return True
        return seems_so(_Part(abs(x), self.variable, span).value)

    @rewriting()
    def _is_small_at(self, end: Real | None, side: int) -> bool:
        with variable_in(region := End(is_far=end is None)) as t:
            place = -side * t if end is None else plus(end, side * t)
            return is_small(substituted(self.formula, self.variable, place), t, region)

    @cached_property
    @rewriting()
    def value(self) -> Real:
        x, span = self.formula, self.span
        if (p := polynomial_in(x, *self.variable.variables)) is not None:
            if not span.is_finite:
                return ZERO
            primitive = [ZERO, *(times(c, fmpq(1, k)) for k, c in enumerate(p, start=1))]
            return plus(value_of(primitive, span.high), -value_of(primitive, span.low))
        s = variable()
        kind, place, slope = span.standard(s)
        if not self._is_closed or has_integrals(x):
            body = times(substituted(x, self.variable, place), slope)
            return _settled(Symbolic(kind, body, s))
        if span.is_finite:
            shifted = substituted(x, self.variable, plus(span.low, s))
            return quadrature.integral_from_zero(shifted, slope)
        places = (s, -s) if kind == "over line" else (place,)
        halves = (substituted(x, self.variable, each) for each in places)
        return total(quadrature.integral_from_zero(half, None) for half in halves)


def _varying(x: Real) -> list[Symbolic]:
    """Its parts, but for quotients by a number."""
    found = (part for part in parts_of(x) if type(part) is Symbolic)
    return [part for part in found if part.operation != "div" or is_symbolic(part.operands[1])]


def seems_so(estimate: Real) -> bool:
    ball = ball_of(estimate)
    if not ball.rad() < 1e-2 * arb(1).max(abs(ball)):
        raise Undecided("it is not known whether an integral converges")
    effort.estimate("it seems to converge", rigor_of(estimate) is not Rigor.ROUGH)
    return True


def _settled(integral: Symbolic) -> Real:
    if integral.variables:
        return integral
    # NumPy takes longer to import than most statements take to probe.
    from pycheck.evaluator.analysis.cubature import estimate

    return estimate(integral)


def convergent_integral(x: Real, bound: Symbolic, kind: str) -> Callable[[], Real]:
    part = _Part(x, bound, _STANDARD[kind])
    if not part.converges():
        raise Undecided("an integral has no series here")
    return lambda: part.value


class Integral:
    """Of a function of one real variable, over a span."""

    def __init__(self, f: Integrand, span: Span, count: int) -> None:
        self._f, self._span, self._count = f, span, count
        self._parts = self._traced()
        self._estimates: list[Real] = []

    def _traced(self) -> list[list[_Part]] | None:
        span = self._span
        if is_symbolic(span.low, span.high):
            with variable_in(ANYWHERE) as t:
                formulas = traced(lambda: self._f(t))
            return None if formulas is None else [[_Part(x, t, span) for x in formulas]]
        if (found := pieces(self._resolved, span.low, span.high)) is None:
            found = pieces(lambda t: [(x, False) for x in self._f(t)], span.low, span.high)
        if found is None:
            return None
        is_period = span.is_period and len(found[0]) == 1
        return [
            [_Part(x, p.variable, Span(p.low, p.high, is_period), flag) for x, flag in p.value]
            for p in found[0]
        ]

    def _resolved(self, t: Symbolic) -> list[tuple[Real, bool]]:
        found = []
        for x in self._f(t):
            is_plain = variables_of(x) == t.variables and x.nodes < MAX_RESOLVED_NODES
            is_plain = is_plain and not has_integrals(x)
            found.append((resolved(x), True) if is_plain else (x, False))
        return found

    def converges(self, is_asked: bool) -> bool:
        if self._parts is not None:
            return all(part.converges(is_asked) for piece in self._parts for part in piece)
        self._estimates = self._pointwise()
        return all(map(seems_so, self._estimates))

    def value(self) -> list[Real]:
        """For one that converges."""
        if self._parts is None:
            return self._estimates
        return [total(piece[i].value for piece in self._parts) for i in range(self._count)]

    def _pointwise(self) -> list[Real]:
        span, known = self._span, dict[fmpq, Sequence[Real]]()
        if not span.is_finite or is_symbolic(span.low, span.high):
            raise Undecided("an integrand has no formula")

        def coordinate(i: int, s: arb) -> arb:
            if (place := s.mid().fmpq()) not in known:
                leisure.check()
                known[place] = self._f(plus(span.low, place))
            return ball_of(known[place][i])

        with Leisure(POINTWISE_STEPS) as leisure, ctx.workprec(PRECISION), suppress(TypeError):
            # Its values at rational points need not be those that it has almost everywhere.
            return [
                quadrature.estimate(
                    partial(coordinate, i), span.high - span.low, Rigor.ROUGH, degree=3
                )
                for i in range(self._count)
            ]
        raise Undecided("an integrand has no formula, and its values take too long")


@rewriting()
def over_box(f: Callable[[list[Real]], Sequence[Real]], spans: Sequence[Span]) -> list[Real]:
    """In several variables. There is an estimate only if it seems to converge."""
    with ExitStack() as stack:
        variables = [stack.enter_context(variable_in(ANYWHERE)) for _ in spans]
        forms = [span.standard(s) for span, s in zip(spans, variables, strict=True)]
        formulas = traced(lambda: f([place for _, place, _ in forms]))
    if formulas is None:
        raise Undecided("an integrand in several variables has no formula")
    found = []
    for x in formulas:
        for _, _, slope in forms:
            x = times(x, slope)
        # One variable at a time is right only if the whole converges, as a polynomial does.
        is_plain = all(span.is_finite for span in spans) and all(
            polynomial_in(x, *s.variables) is not None for s in variables
        )
        for s, (kind, _, _) in reversed(list(zip(variables, forms, strict=True))):
            p = polynomial_in(x, *s.variables) if is_plain else None
            if p is None:
                x = Symbolic(kind, x, s)
            else:
                x = total(times(c, fmpq(1, k)) for k, c in enumerate(p, start=1))
        found.append(_settled(x) if type(x) is Symbolic else x)
    return found
