"""Estimates of where numbers are heading, from their values further and further out."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import inf

from flint import arb, ctx, fmpq

from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.reals.irrational import PRECISION, Real, Rigor, approximate
from pycheck.evaluator.reals.programs import AT_ANY_PHASE, ON_BALLS, Operations, Program
from pycheck.evaluator.reals.symbolic import End, Symbolic

Rungs = Sequence[Sequence[arb]]
"""The values at several neighbouring places, at one distance after another."""

SAFETY = 100
"""An estimate's ball is so many times as wide as its apparent error."""
FIRM = 1e-7
"""A greater error makes an estimate rough."""
OSCILLATES = "a function oscillates, and its values far out do not settle it"

# Exponents of 2. Logarithms show their limits on the first ladder, unless digits cancel there.
_LADDERS = ([1 << (20 << k) for k in range(5)], [10 << k for k in range(6)], range(3, 9))
_NEIGHBOURS = ((1, 0), (1, 1), (1, 2), (1, 3), (fmpq(11, 8), 5), (fmpq(7, 4), 10))


def estimated(value: arb, error: arb | float, rigor: Rigor = Rigor.ESTIMATED) -> Real:
    error = arb(error).abs_upper() + value.rad()
    is_firm = error < FIRM * arb(1).max(abs(value))
    ball = arb(value.mid(), (error * (SAFETY if is_firm else 2)).upper())
    return approximate(ball, max(rigor, Rigor.ESTIMATED) if is_firm else Rigor.ROUGH)


def _is_accurate(x: arb) -> bool:
    return x.is_finite() and (x.rel_accuracy_bits() > 50 or bool(x.rad() < 1e-40))


class Oscillates(Undecided):
    """Its values at some places are known, but say nothing of those between."""

    def __init__(self, rungs: Rungs, rigor: Rigor) -> None:
        super().__init__(OSCILLATES)
        self.rungs, self.rigor = rungs, rigor


def far_values(x: Symbolic, end: End) -> tuple[Rungs, Rigor]:
    """Of a formula in one variable, on the furthest ladder on which Arb can compute it."""
    if len(x.variables) != 1:
        raise Undecided("the value depends on a variable")
    program = Program(x)
    if found := _climbed(program, AT_ANY_PHASE, end):
        return found
    if found := _climbed(program, ON_BALLS, end):
        raise Oscillates(*found)
    raise Undecided("a formula cannot be computed far enough out")


def _climbed(program: Program, operations: Operations, end: End) -> tuple[Rungs, Rigor] | None:
    for ladder in _LADDERS:
        rungs = []
        for exponent in reversed(ladder):
            with ctx.workprec(PRECISION + (6 * exponent if exponent < 1000 else PRECISION)):
                run, t = program.on(operations), arb((1, exponent))
                places = [t * a + (b if end.is_whole else b * fmpq(5, 7)) for a, b in _NEIGHBOURS]
                rungs.append([run(place if end.is_far else 1 / place) for place in places])
            effort.charge(60)
            if not all(map(_is_accurate, rungs[-1])):
                break
        else:
            # A small exponent acts only past the end of the second ladder.
            least = 1e-5 if ladder is _LADDERS[0] else 0.05
            is_firm = program.is_tame(least, 1e5) and ladder is not _LADDERS[-1]
            return rungs[::-1], max(program.rigor, Rigor.ESTIMATED if is_firm else Rigor.ROUGH)
    return None


@dataclass(frozen=True)
class Heading:
    limit: arb | float
    """A float is infinite."""
    error: arb | float = 0.0


def heading(values: Sequence[arb]) -> Heading | None:
    """For values at places that are each a multiple of the last.

    >>> float(heading([1 + arb(1) / 2**k for k in range(8)]).limit)
    1.0
    >>> heading([arb(k) for k in range(8)]).limit
    inf
    """
    with ctx.workprec(PRECISION):
        steps = [b.mid() - a.mid() for a, b in pairwise(values)][-4:]
        last, size = values[-1], arb(1).max(abs(values[-1]))
        if len(steps) < 3:
            return None
        if abs(steps[-1]) < 1e-14 * size + 4 * (last.rad() + values[-2].rad()):
            return Heading(last, steps[-1])
        for side in (1, -1):
            is_growing = all(side * b > 0.98 * side * a > 0 for a, b in pairwise(steps))
            if is_growing and side * last > 0:
                return Heading(side * inf)
        if all(abs(b) < 0.95 * abs(a) for a, b in pairwise(steps)):
            return _extrapolated(values, steps[-1])
        spread = arb(0)
        for step in steps[-2:]:
            spread = spread.max(abs(step))
        return Heading(last, spread) if spread < 5e-3 * size else None


def _extrapolated(values: Sequence[arb], last_step: arb) -> Heading:
    """By Shanks's transformation, which needs no knowledge of the powers in the error."""
    import mpmath

    effort.charge(60 * len(values))
    with mpmath.workprec(PRECISION):
        numbers = [mpmath.mpf(tuple(map(int, x.mid().man_exp()))) for x in values]
        found = []
        for part in (numbers[-9:], numbers[-10:-1], numbers[-7:]):
            rows = [row for row in mpmath.shanks(part) if len(row) % 2 == 0]
            found.append(rows[-1][-1] if rows else part[-1])
        best, error = from_mpmath(found[0]), from_mpmath(max(abs(x - found[0]) for x in found))
    noise = 1000 * values[-1].rad() + 1e-40
    if abs(best - values[-1]) > 20 * abs(last_step):
        error = error.max(abs(best - values[-1]))
    return Heading(best, error + noise)


def from_mpmath(x: object) -> arb:
    is_negative, mantissa, exponent, _ = x._mpf_  # type: ignore[attr-defined]
    if not mantissa and exponent:
        raise Undecided("an estimate is not finite")
    return arb((-int(mantissa) if is_negative else int(mantissa), int(exponent)))
