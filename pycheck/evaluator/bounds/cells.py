"""The number line, cut where the polynomials that a statement compares change their sign."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from flint import arb, ctx, fmpq, fmpq_poly, fmpz_poly

from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.reals.irrational import Real, ball_of, floor, positive_power

MAX_QUESTIONS = 120
"""A recursion on a variable would ask for ever."""
PRECISION = 256

# The stubs leave out the multiplicities.
_complex_roots: Any = fmpz_poly.complex_roots


def real_roots(p: fmpq_poly) -> tuple[list[fmpq], list[tuple[fmpq_poly, arb]]]:
    """The rational ones; and a ball around each other, with the irreducible factor that has it."""
    if p.degree() == 1:
        return [-p[0] / p[1]], []
    effort.charge(10 * p.degree() ** 2)
    factors = [factor for factor, _ in p.factor()[1]]
    # FLINT gives a real root an imaginary part that is exactly 0.
    with ctx.workprec(PRECISION):
        others = [
            (factor, root.real)
            for factor in factors
            if factor.degree() > 1
            for root, _ in _complex_roots(factor.numer())
            if root.imag.is_zero()
        ]
    return [-factor[0] / factor[1] for factor in factors if factor.degree() == 1], others


def integers_around(ball: arb) -> list[int]:
    with ctx.workprec(PRECISION):
        whole = ball.floor().unique_fmpz()
    if whole is None:
        raise Undecided("a root is too close to an integer")
    return [int(whole), int(whole) + 1]


def quadratic_roots(p: fmpq_poly) -> list[Real]:
    """Of an irreducible polynomial that has real ones."""
    middle = -p[1] / (2 * p[2])
    distance = positive_power(middle**2 - p[0] / p[2], fmpq(1, 2))
    return [middle + distance, middle - distance]


@dataclass(eq=False)
class Cell:
    """An open interval. It shrinks until the sign that is asked for is the same all through it.

    >>> cell = Cell(None, None, is_whole=True)
    >>> cell.sign(fmpq_poly([-7, 2])), cell.low, cell.points
    (1, 4, [3, 4])
    """

    low: Real
    high: Real
    """`None` is infinite. Only a cell of ℝ has irrational ends."""
    is_whole: bool
    """Whether only its integers count. Its ends are then integers."""
    kind: object = None
    """The type of its variable."""
    points: list[Real] = field(default_factory=list)
    pieces: list["Cell"] = field(default_factory=list)
    """With the points, all that it has lost."""
    questions: int = 0

    @property
    def is_empty(self) -> bool:
        if self.low is None or self.high is None:
            return False
        return bool(self.high - self.low <= int(self.is_whole))

    @property
    def member(self) -> Real:
        if self.low is None:
            return fmpq(0) if self.high is None else self.high - 1
        if self.high is None or self.is_whole:
            return self.low + 1
        return (self.low + self.high) * fmpq(1, 2)

    def sign(self, p: fmpq_poly) -> int:
        self.cut(self._roots(p) if p.degree() > 0 and self.questions < MAX_QUESTIONS else ())
        value, at = fmpq(0), self.member
        for coefficient in [p(at)] if type(at) is fmpq else reversed(p.coeffs()):
            value = value * at + coefficient
        return int(value > 0) - int(value < 0)

    def _roots(self, p: fmpq_poly) -> list[Real]:
        rational, others = real_roots(p)
        inside = [(factor, ball) for factor, ball in others if not self._excludes(ball)]
        if self.is_whole:
            return [*rational, *(fmpq(n) for _, ball in inside for n in integers_around(ball))]
        factors = {str(factor): factor for factor, _ in inside}.values()
        if any(factor.degree() > 2 for factor in factors):
            raise Undecided("the value depends on a variable")
        return [*rational, *(root for factor in factors for root in quadratic_roots(factor))]

    def _excludes(self, x: arb) -> bool:
        with ctx.workprec(PRECISION):
            is_below = self.low is not None and x <= ball_of(self.low)
            return is_below or (self.high is not None and x >= ball_of(self.high))

    def cut(self, roots: Sequence[Real]) -> None:
        """Keep only the last piece between them."""
        self.questions += 1
        if self.is_whole:
            roots = [fmpq(n) for root in roots for n in (floor(root), -floor(-root))]
        if inside := [x for x in roots if self._holds(x)]:
            is_real = getattr(self.kind, "has_roots", False)
            if not is_real and any(type(x) is not fmpq for x in inside):
                raise Undecided("the value depends on a variable")
            inside.sort()
            inside[1:] = [y for x, y in pairwise(inside) if x < y]
            ends = pairwise([self.low, *inside, self.high])
            pieces = [Cell(low, high, self.is_whole, self.kind) for low, high in ends]
            *lost, kept = [piece for piece in pieces if not piece.is_empty] or pieces[:1]
            self.points += inside
            self.pieces += lost
            self.low, self.high = kept.low, kept.high
        if self.is_empty or self.questions > MAX_QUESTIONS:
            raise Undecided("the value depends on a variable")

    def _holds(self, x: Real) -> bool:
        return bool((self.low is None or self.low < x) and (self.high is None or x < self.high))
