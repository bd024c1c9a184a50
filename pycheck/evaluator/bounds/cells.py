"""The number line, cut where the polynomials that a statement compares change their sign."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from flint import arb, ctx, fmpq, fmpq_poly, fmpz_poly

from pycheck.evaluator.limits import Undecided, effort

MAX_QUESTIONS = 120
"""A recursion on a variable would ask for ever."""
PRECISION = 256

End = fmpq | None
"""`None` is infinite."""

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


@dataclass
class Cell:
    """An open interval. It shrinks until the sign that is asked for is the same all through it.

    >>> cell = Cell(None, None, is_whole=True)
    >>> cell.sign(fmpq_poly([-7, 2])), cell.low, cell.points
    (1, 4, [3, 4])
    """

    low: End
    high: End
    is_whole: bool
    """Whether only its integers count. Its ends are then integers."""
    kind: object = None
    """The type of its variable."""
    points: list[fmpq] = field(default_factory=list)
    pieces: list["Cell"] = field(default_factory=list)
    """With the points, all that it has lost."""
    questions: int = 0

    @property
    def is_empty(self) -> bool:
        if self.low is None or self.high is None:
            return False
        return self.high - self.low <= int(self.is_whole)

    @property
    def member(self) -> fmpq:
        if self.low is None:
            return fmpq(0) if self.high is None else self.high - 1
        if self.high is None or self.is_whole:
            return self.low + 1
        return (self.low + self.high) / 2

    def sign(self, p: fmpq_poly) -> int:
        self.questions += 1
        if p.degree() > 0 and self.questions <= MAX_QUESTIONS:
            self._cut(self._cuts(p))
        if self.is_empty or self.questions > MAX_QUESTIONS:
            raise Undecided("the value depends on a variable")
        value = p(self.member)
        return int(value > 0) - int(value < 0)

    def _cuts(self, p: fmpq_poly) -> list[fmpq]:
        rational, others = real_roots(p)
        balls = [ball for _, ball in others if not self._excludes(ball)]
        if not self.is_whole:
            if balls:
                raise Undecided("the value depends on a variable")
            return rational
        whole = [int(n) for root in rational for n in (root.floor(), root.ceil())]
        return list(map(fmpq, [*whole, *(n for ball in balls for n in integers_around(ball))]))

    def _excludes(self, x: arb | fmpq) -> bool:
        is_below = self.low is not None and x <= self.low
        return is_below or (self.high is not None and x >= self.high)

    def _cut(self, cuts: list[fmpq]) -> None:
        inside = sorted(x for x in set(cuts) if not self._excludes(x))
        ends = pairwise([self.low, *inside, self.high])
        pieces = [Cell(low, high, self.is_whole, self.kind) for low, high in ends]
        *lost, kept = [piece for piece in pieces if not piece.is_empty] or pieces[:1]
        self.points += inside
        self.pieces += lost
        self.low, self.high = kept.low, kept.high
