"""Where a function goes along a path: from its series, else from bounds, else by an estimate."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from math import inf

from flint import arb, ctx, fmpq

from pycheck.evaluator.analysis.filters import Path
from pycheck.evaluator.analysis.tracing import Leisure, traced
from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.reals import irrational
from pycheck.evaluator.reals.expansions import DEPTHS, expansion, leading_term
from pycheck.evaluator.reals.far_values import (
    OSCILLATES,
    Oscillates,
    Rungs,
    estimated,
    far_values,
    heading,
)
from pycheck.evaluator.reals.functions import ZERO, logarithm, times
from pycheck.evaluator.reals.growth import direction, growth
from pycheck.evaluator.reals.irrational import PRECISION, Real, Rigor, ball_of, rigor_of, sign
from pycheck.evaluator.reals.rewriting import polynomial_in, rebuilt, rewritten, substituted
from pycheck.evaluator.reals.signs import FAR
from pycheck.evaluator.reals.symbolic import End, Symbolic, is_symbolic, variables_of

POINTWISE_STEPS = 60_000
LEAST_RUNGS = 5
COSTLY_SIZE = 20_000
"""The bits of a fraction, or the operations of a formula."""

Extended = Real
"""A real number, or a float that is infinite."""


def is_infinite(x: Extended) -> bool:
    return type(x) is float


@dataclass(frozen=True)
class Trend:
    """Its lower and its upper limit. One that is `None` is unknown, but is not the other."""

    low: Extended
    high: Extended
    converges: bool = False
    """Perhaps to an infinite limit."""

    @property
    def limit(self) -> Real | None:
        return self.low if self.converges and not is_infinite(self.low) else None


def _to(limit: Extended) -> Trend:
    return Trend(limit, limit, True)


def trends(f: Callable[[Real], Sequence[Real]], path: Path) -> list[Trend]:
    """Of each coordinate."""
    with path.followed() as t:
        found = traced(lambda: [_of_formula(x, t, path.end) for x in f(path.at(t))])
    if found and not all(found):
        raise Undecided(OSCILLATES)
    return _pointwise(f, path) if found is None else list(filter(None, found))


def _of_formula(x: Real, t: Symbolic, end: End) -> Trend | None:
    if (limit := _exact_limit(x, t, end)) is not None:
        return _to(limit)
    if end.is_whole:
        even, odd = (_exact_limit(_on_class(x, t, rest), t, end) for rest in (0, 1))
        if even is not None and odd is not None:
            side = order(even, odd)
            return Trend(*((odd, even) if side > 0 else (even, odd)), converges=not side)
    try:
        return from_rungs(*far_values(x, end))
    except Oscillates as sampled:
        # Samples can show that there is no limit, but not that there is one.
        with suppress(Undecided):
            if not (trend := from_rungs(sampled.rungs, sampled.rigor)).converges:
                return trend
    return None


def order(a: Extended, b: Extended) -> int:
    if is_infinite(a) or is_infinite(b):
        first, second = (x if is_infinite(x) else 0.0 for x in (a, b))
        return int(first > second) - int(first < second)
    return sign(a - b)


def _exact_limit(x: Real, t: Symbolic, end: End) -> Extended | None:
    (serial,) = t.variables
    if serial not in variables_of(x):
        return x
    with suppress(Undecided):
        found = expansion(x, serial, 1)
        if found.start >= 0 and found.rest > 0:
            return found.coefficient(0)
    with suppress(Undecided):
        found = leading_term(x, serial, enough=0)
        return found.coefficient(0) if found.start >= 0 else sign(found.terms[0][1]) * inf
    end.is_touched = True
    with suppress(Undecided):
        bound = growth(x, end.is_far, FAR)
        if (side := direction(bound.scale)) < 0:
            return ZERO
        if side and not bound.signed.contains(0):
            return inf if bound.signed > 0 else -inf
    return None


def _on_class(x: Real, n: Symbolic, rest: int) -> Real:
    """At the even or at the odd numbers, where signs and remainders no longer alternate."""

    def rewrite(part: Symbolic, operands: Sequence[Real]) -> Real:
        match part.operation, operands:
            case "pow", (fmpq() as base, exponent) if base < 0:
                if (parity := _remainder(exponent, n, 2)) is not None:
                    return times((-1) ** parity, 1 if base == -1 else (-base) ** exponent)
            case "mod" | "rounded div", (u, fmpq() as divisor) if divisor > 0:
                if (left := _remainder(u, n, int(divisor.p))) is not None:
                    return fmpq(left) if part.operation == "mod" else (u - left) * (1 / divisor)
        return rebuilt(part, operands)

    return rewritten(substituted(x, n, 2 * n + rest), rewrite)


def _remainder(u: Real, n: Symbolic, divisor: int) -> int | None:
    p = polynomial_in(u, *n.variables)
    if p is None or any(type(c) is not fmpq or c.q != 1 for c in p):
        return None
    return None if any(c.p % divisor for c in p[1:]) else int(p[0].p % divisor)


def _pointwise(f: Callable[[Real], Sequence[Real]], path: Path) -> list[Trend]:
    rows: list[list[Sequence[Real]]] = []
    offset, is_settled = 1 if path.is_whole else fmpq(5, 7) * path.is_far, False
    with Leisure(POINTWISE_STEPS) as leisure:
        for exponent in range(2, 12):
            t = fmpq(1 << exponent)
            row = [f(path.place(place)) for place in (t, t + (offset or t / 7), t * 3 / 2)]
            if any(is_symbolic(x) or not _is_sharp(x) for values in row for x in values):
                break
            rows.append(row)
            if is_settled := len(rows) > 3 and _has_settled(*(row[0] for row in rows[-3:])):
                break
            leisure.check()
    if len(rows) < LEAST_RUNGS and not is_settled:
        raise Undecided("too few of the values on the way to a limit can be computed")
    # Between the rational places that are tried, a function on ℝ may do anything.
    # A sequence that is constant at these places may differ on a thin set.
    is_varying = any(ball_of(x - y) != 0 for x, y in zip(rows[-1][0], rows[-2][0], strict=True))
    least = Rigor.ESTIMATED if path.is_whole and len(rows) > 7 and is_varying else Rigor.ROUGH
    rigor = max(least, *(rigor_of(x) for values in rows[-1] for x in values))
    with ctx.workprec(PRECISION):
        columns = [
            [[ball_of(values[i]) for values in row] for row in rows] for i in range(len(rows[0][0]))
        ]
    return [from_rungs(rungs, rigor, is_far_out=False) for rungs in columns]


def _is_sharp(x: Real) -> bool:
    ball = ball_of(x)
    return ball.is_finite() and bool(ball.rad() < 1e-4 * arb(1).max(abs(ball)))


def _has_settled(*rungs: Sequence[Real]) -> bool:
    """Only values that are costly stop early. Tiny ones may still be on their way up."""

    def is_still(first: Real, second: Real, last: Real) -> bool:
        earlier, step = (abs(ball_of(gap).mid()) for gap in (second - first, last - second))
        return _is_costly(last) and step < 1e-12 and bool(rigor_of(last) or step <= earlier)

    return all(map(is_still, *rungs))


def _is_costly(x: Real) -> bool:
    size = x.height_bits() if type(x) is fmpq else x.nodes
    return bool(rigor_of(x)) or size > COSTLY_SIZE


def from_rungs(rungs: Rungs, rigor: Rigor, is_far_out: bool = True) -> Trend:
    """Unless the rungs are far out, growth or wandering may yet end, and is no evidence."""
    headings = [heading(column) for column in zip(*rungs, strict=True)]
    is_firm = rigor is Rigor.ESTIMATED and is_far_out
    if not all(headings):
        return _wandering(rungs, is_firm)
    known = [found for found in headings if found]
    known.sort(key=lambda h: h.limit if isinstance(h.limit, float) else float(h.limit.atan()))
    ends: list[Extended] = [
        h.limit if isinstance(h.limit, float) else estimated(h.limit, h.error, rigor)
        for h in (known[0], known[-1])
    ]
    low, high = ends
    if is_infinite(low) or is_infinite(high):
        converges = is_infinite(low) and is_infinite(high) and low == high
        seen = f"it seems to tend to {'-' * (low < 0)}∞" if converges else "it seems unbounded"
        effort.estimate(seen, is_firm)
        return Trend(low, high, converges)
    gap = (high - low).ball
    if gap.contains(0) or (not is_far_out and abs(gap) < 5e-3):
        best = min(known, key=lambda h: float(arb(h.error).abs_upper()))
        spread = arb(0) if gap.contains(0) else abs(gap.mid())
        limit = estimated(arb(best.limit), abs(arb(best.error)) + spread, rigor)
        seen = f"it seems to tend to {irrational.decimal(limit)}"
        effort.estimate(seen, limit.rigor is Rigor.ESTIMATED)
        return _to(limit)
    is_firm = max(low.rigor, high.rigor) is Rigor.ESTIMATED
    effort.estimate("it seems to have no limit", is_firm)
    # The places that were tried need not meet the extremes.
    return Trend(*(irrational.doubted(x, Rigor.ROUGH) for x in (low, high)))


def _wandering(rungs: Rungs, is_firm: bool) -> Trend:
    spreads = [_greatest([abs(x - rung[0]) for x in rung]) for rung in rungs[-3:]]
    if not is_firm or not all(x > 1e-3 and 8 * x > spreads[0].min(arb(1)) for x in spreads):
        raise Undecided("no limit shows in the values that can be computed")
    effort.estimate("it seems to have no limit", is_firm)
    first, last = (_greatest([abs(x) for x in rungs[i]]) for i in (-3, -1))
    if last < 1000 * first:
        return Trend(None, None)
    falls, rises = (any(side * x > 100 * first for x in rungs[-1]) for side in (-1, 1))
    return Trend(-inf if falls else None, inf if rises else None)


def _greatest(balls: Sequence[arb]) -> arb:
    best = balls[0]
    for ball in balls[1:]:
        best = best.max(ball)
    return best


def is_small(x: Real, t: Symbolic, end: End) -> bool:
    """Whether its size can be integrated, or summed, toward the end of its one variable."""
    weighted, (serial,) = times(x, t), t.variables
    if type(weighted) is not Symbolic:
        return True
    for depth in DEPTHS:
        with suppress(Undecided):
            found = expansion(weighted, serial, depth)
            if found.start > 0 or (found := found.trimmed()).start > 0 or found.terms:
                return bool(found.start > 0)
    with suppress(Undecided):
        bound = growth(weighted, end.is_far, FAR)
        side = direction((*bound.scale[:3], bound.scale[3] + 1))
        if side < 0 or bound.is_sharp:
            return side < 0
    try:
        rungs, rigor = far_values(abs(weighted * logarithm(t)), end)
    except Oscillates as sampled:
        rungs, rigor = sampled.rungs, sampled.rigor
        if not _greatest(rungs[-1]) > 1e-3:
            raise
    first, second, last = map(_greatest, rungs[-3:])
    is_negligible = bool(last < 1e-12 and not last > second)
    if not is_negligible and not (last > 0.9 * second and second > 0.9 * first and last > 0):
        if not (last > 1e-3 and last * 8 > first):
            raise Undecided("it is not known whether a sum or an integral converges")
        rigor = Rigor.ROUGH
    seen = f"it seems to {'converge' if is_negligible else 'diverge'}"
    effort.estimate(seen, rigor is Rigor.ESTIMATED)
    return is_negligible
