"""Infinite sums. One that does not converge absolutely has no value."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import accumulate, pairwise
from math import inf

from flint import arb, ctx, fmpq

from pycheck.evaluator.analysis.tracing import Leisure, traced
from pycheck.evaluator.analysis.trends import is_small
from pycheck.evaluator.bounds.cells import Cell
from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.reals.far_values import estimated, heading
from pycheck.evaluator.reals.functions import ZERO, is_plain_zero, plus, total
from pycheck.evaluator.reals.growth import direction, growth, size_at, steepest
from pycheck.evaluator.reals.irrational import (
    PRECISION,
    Real,
    Rigor,
    approximate,
    ball_of,
    rigor_of,
    sign,
)
from pycheck.evaluator.reals.programs import ON_BALLS, Program
from pycheck.evaluator.reals.symbolic import (
    End,
    Symbolic,
    is_symbolic,
    placing,
    variable_in,
    variables_of,
)
from pycheck.evaluator.types.base import LeanType, Synonym, Value
from pycheck.evaluator.types.numbers import INT, NAT
from pycheck.evaluator.types.sets import Subtype

MAX_TERMS = 1024
MAX_HEAD = 4096
POINTWISE_STEPS = 60_000
LOOSEST = 1e-5
"""An enclosure that is wider gives way to an estimate."""

Terms = Callable[[Value], Sequence[Real]]
"""By coordinates."""


def on_naturals(index: LeanType, terms: Terms, count: int) -> list[Terms]:
    """The same terms, as one or two sequences."""
    if isinstance(index, Synonym):
        return on_naturals(index.base, terms, count)
    if isinstance(index, Subtype):
        holds = index.predicate
        return on_naturals(index.base, lambda n: terms(n) if holds(n) else [ZERO] * count, count)
    if index not in (NAT, INT):
        raise Undecided(f"the evaluator has no infinite sum over {index.name}")
    return [terms] if index is NAT else [terms, lambda n: terms(-n - 1)]


@dataclass(frozen=True)
class _Tail:
    start: int
    variable: Symbolic
    formulas: Sequence[Real]


class Series:
    def __init__(self, terms: Terms) -> None:
        self._terms = terms
        self._tail = traced(self._traced_tail)
        if self._tail and self._tail.start > MAX_HEAD:
            raise Undecided("the terms of a sum change their form too far out")
        self._listed: list[Sequence[Real]] = []

    def _traced_tail(self) -> _Tail | None:
        cell = Cell(fmpq(-1), None, True, NAT)
        with variable_in(cell) as n:
            formulas = self._terms(n)
        if any(variables_of(x) - n.variables for x in formulas):
            return None
        for x in formulas:
            Program(x)
        return _Tail(int(cell.member), n, formulas)

    def converges(self) -> bool:
        if (tail := self._tail) is None:
            return self._seems_to_converge()
        with placing(tail.variable, end := End(is_far=True, is_whole=True)):
            return all(is_small(x, tail.variable, end) for x in tail.formulas)

    def value(self) -> list[Real]:
        """For one that converges."""
        if (tail := self._tail) is None:
            rigor = max(Rigor.ESTIMATED, *(rigor_of(x) for row in self._listed for x in row))
            return [self._listed_sum(terms, rigor) for terms in zip(*self._listed, strict=True)]
        effort.spend(tail.start)
        head = [self._terms(n) for n in range(tail.start)]
        return [
            plus(total(row[i] for row in head), _sum_from(x, tail.start))
            for i, x in enumerate(tail.formulas)
        ]

    def _seems_to_converge(self) -> bool:
        sizes, is_settled = list[arb](), False
        with Leisure(POINTWISE_STEPS) as leisure, ctx.workprec(PRECISION):
            while len(sizes) < MAX_TERMS and not is_settled:
                if is_symbolic(*(row := self._terms(len(sizes)))):
                    raise Undecided("the value depends on a variable")
                self._listed.append(row)
                sizes.append(sum((abs(ball_of(x)) for x in row), arb(0)))
                is_costly = any(rigor_of(x) for x in row)
                is_settled = is_costly and _rest_after(sizes) < 1e-13
                leisure.check()
        blocks = [sum(sizes[1 << k : 2 << k], arb(0)) for k in range(len(sizes).bit_length() - 1)]
        steps = list(pairwise(blocks))[-2:] if len(blocks) > 3 else []
        is_falling = bool(steps) and all(b.is_zero() or b < 0.85 * a for a, b in steps)
        is_settled = is_settled or _rest_after(sizes) < 1e-6
        if not (is_settled or is_falling or (steps and all(b > 0.99 * a for a, b in steps))):
            raise Undecided("the terms that can be computed do not show whether a sum converges")
        # Terms may be 0, or rise, for longer than they can be followed.
        is_firm = (is_settled or is_falling) and not sum(sizes[len(sizes) // 2 :], arb(0)).is_zero()
        effort.estimate(
            f"it seems to {'converge' if is_settled or is_falling else 'diverge'}", is_firm
        )
        return is_settled or is_falling

    def _listed_sum(self, terms: Sequence[Real], rigor: Rigor) -> Real:
        if all(map(is_plain_zero, terms)):
            return ZERO
        with ctx.workprec(PRECISION):
            return _estimated_sum([ball_of(x) for x in terms], rigor)


def _rest_after(sizes: Sequence[arb]) -> float:
    """What seems to be left, if the last terms fall ever faster."""
    last = [float(size.mid()) for size in sizes[-3:]]
    if len(sizes) > 3 and all(size < 1e-13 and size.rad() > 1e-6 * size for size in sizes[-2:]):
        # They are lost in the error of their own estimates.
        return 0.0
    if len(sizes) < 4 or not all(last[:2]):
        return inf
    if last[2] < 4 * float(sizes[-1].rad()) or max(last) < 1e-25:
        return last[2] if last[1] < last[0] else inf
    before, ratio = last[1] / last[0], last[2] / last[1]
    return 2 * last[2] * ratio if ratio < 0.5 and ratio < 1.05 * before else inf


def _estimated_sum(terms: Sequence[arb], rigor: Rigor) -> Real:
    sums = list(accumulate(terms))
    if (rest := _rest_after([abs(x) for x in terms])) < 1e-6:
        # The balls of estimated terms are already as wide as is safe.
        found = estimated(sums[-1].mid(), rest, rigor)
        return found + approximate(arb(0, sums[-1].rad()), rigor)
    found = heading([sums[(1 << k) - 1] for k in range(1, len(sums).bit_length())])
    if found is None or isinstance(found.limit, float):
        raise Undecided("a sum converges too slowly for an estimate")
    return estimated(found.limit, found.error, rigor)


def _sum_from(x: Real, start: int) -> Real:
    if type(x) is not Symbolic:
        return ZERO
    program = Program(x)
    with ctx.workprec(PRECISION):
        run, terms = program.on(ON_BALLS), list[arb]()
        for count in (64, 256, MAX_TERMS):
            rest = _bound_from(x, start + count)
            if count < MAX_TERMS and not (rest is not None and rest.rad() < 1e-20):
                continue
            terms = [run(arb(n)) for n in range(start, start + count)]
            if not (found := sum(terms, arb(0))).is_finite():
                raise Undecided("a term of a sum is too close to a junk value to be computed")
            if rest is not None and rest.rad() < LOOSEST * arb(1).max(abs(found)):
                return approximate(found + rest, max(program.rigor, Rigor.ENCLOSED))
        return _estimated_sum(terms, program.rigor if program.is_tame(0.01, 100) else Rigor.ROUGH)


def _bound_from(x: Symbolic, start: int) -> arb | None:
    with suppress(Undecided):
        bound = growth(x, True, start)
        factorials, rate, power, logs = bound.scale
        if direction((factorials, rate, ZERO, ZERO)) < 0:
            if (slope := steepest(bound.scale, start)) < 0:
                return bound.signed * arb(0, 1) * size_at(bound.scale, start) / (1 - slope.exp())
        elif not (sign(factorials) or sign(rate) or sign(logs)) and power < -1:
            return bound.signed * (-ball_of(power)).zeta(start)
    return None
