"""The integral of a formula in one variable: enclosed by Arb, or else estimated by mpmath."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from flint import acb, arb, ctx

from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.reals.far_values import estimated, from_mpmath
from pycheck.evaluator.reals.functions import ZERO
from pycheck.evaluator.reals.growth import direction, growth, size_at, steepest
from pycheck.evaluator.reals.irrational import PRECISION, Real, Rigor, approximate, ball_of
from pycheck.evaluator.reals.programs import ON_BALLS, ON_COMPLEX_BALLS, Program
from pycheck.evaluator.reals.symbolic import Symbolic

GOAL = 64
"""The bits that are asked of an integral."""
MAX_EVALUATIONS = 2500
TAME = 200
"""With a number larger than this, or smaller than its inverse, a rule may miss a peak."""
_CUTS = (8, 16, 64, 256)

TABLES: dict[Any, Any] = {}
"""What `cubature` has computed. It lies here, so that it can be cleared without loading NumPy."""


def integral_from_zero(x: Real, end: Real | None) -> Real:
    """Up to a positive end, or to ∞. It must converge."""
    if type(x) is not Symbolic:
        return ZERO if end is None else x * end
    program = Program(x)
    if (ball := _enclosure(x, program, end)) is not None:
        return approximate(ball, max(program.rigor, Rigor.ENCLOSED))
    with ctx.workprec(PRECISION):
        run = program.on(ON_BALLS)
        is_tame = program.is_tame(1 / TAME, TAME) and (end is None or ball_of(end) < TAME)
        return estimate(run, end, program.rigor if is_tame else Rigor.ROUGH)


def _enclosure(x: Symbolic, program: Program, end: Real | None) -> arb | None:
    rest: arb | None = arb(0)
    with ctx.workprec(GOAL + 32):
        if end is None:
            bounds = ((cut, _bound_from(x, cut)) for cut in _CUTS)
            end, rest = next(((c, b) for c, b in bounds if b and b.rad() < 2**-GOAL), (None, None))
        if rest is None:
            return None
        runs = {flag: program.on(operations, acb) for flag, operations in ON_COMPLEX_BALLS.items()}
        # Near a singularity Arb would spend all its evaluations in vain.
        if not all(runs[False](acb(ball_of(y) + arb(0, 1e-20))).is_finite() for y in (ZERO, end)):
            return None
        ball = acb.integral(
            lambda z, is_analytic: runs[is_analytic](z),
            0,
            ball_of(end),
            rel_tol=2**-GOAL,
            abs_tol=2**-GOAL,
            eval_limit=MAX_EVALUATIONS,
        ).real
        is_sharp = ball.is_finite() and ball.rad() < 1e-9 * arb(1).max(abs(ball))
        return ball + rest if is_sharp else None


def _bound_from(x: Symbolic, start: int) -> arb | None:
    with suppress(Undecided):
        bound = growth(x, True, start)
        if (
            direction((*bound.scale[:2], ZERO, ZERO)) < 0
            and (slope := steepest(bound.scale, start)) < 0
        ):
            return bound.factor * arb(0, 1) * size_at(bound.scale, start) / slope
    return None


def estimate(f: Callable[[arb], arb], end: Real | None, rigor: Rigor, degree: int = 5) -> Real:
    import mpmath

    def value(s: arb) -> arb:
        if not (y := f(s) if end is None else f(s * ball_of(end)) * ball_of(end)).is_finite():
            raise Undecided("an integrand cannot be computed at some point")
        return y

    def integrand(s: Any) -> object:
        effort.charge(10)
        return mpmath.mpf(tuple(map(int, value(from_mpmath(s)).mid().man_exp())))

    with mpmath.workprec(GOAL):
        # The error that mpmath reports is never above 1, so other nodes are tried too.
        last, stretch = (mpmath.inf, 1.625) if end is None else (1, 1)
        found = mpmath.quad(integrand, [0, 0.375, last], maxdegree=degree)
        # Far out, a cut would hardly move them.
        other = stretch * mpmath.quad(lambda s: integrand(stretch * s), [0, last], maxdegree=degree)
        error = abs(found - other)
    # The rule does not see what lies beyond its outermost nodes.
    tiny = arb(2) ** -GOAL
    furthest = value(1 / tiny) / tiny if end is None else value(1 - tiny) * tiny
    unseen = abs(value(tiny) * tiny) + abs(furthest)
    return estimated(
        from_mpmath(found),
        from_mpmath(error) + unseen + tiny * (1 + abs(from_mpmath(found))),
        rigor,
    )
