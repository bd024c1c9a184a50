"""Section 2: the count, its refinement and the main theorem."""

from itertools import product

from flint import fmpq, fmpq_poly

from pycheck.reference.candidate import M
from pycheck.reference.enumeration import (
    B,
    all_asms,
    monotone_triangle,
    refined_counts,
    with_zero_corner,
)
from pycheck.reference.fluctuations import probability, scale, y_c
from pycheck.reference.identities.equations import CHEAP_ENUMERATION, Equations
from pycheck.reference.matrices import identity
from pycheck.reference.polynomials import reverse
from pycheck.reference.refined import A, b, h


def asm(n: int) -> Equations:
    yield "B(n, 0) = A_n", B(n, 0), A(n)


def corners(n: int, s: int) -> Equations:
    counts = [len(with_zero_corner(n, s, *corner)) for corner in product((False, True), repeat=2)]
    yield "the four corners have the count B(n, s)", counts, [B(n, s)] * 4
    start = list(range(1, s + 1))
    fixed = sorted(
        rows
        for rows in all_asms(n)
        if all(row[:s] == start for row in monotone_triangle(rows)[n - s :])
    )
    yield "the bottom-left corner, in the triangle", fixed, with_zero_corner(n, s, True, False)


def refinement(m: int) -> Equations:
    yield "h_m(1) = 1", h(m)(1), 1
    yield "h_m is reciprocal", h(m), reverse(h(m), m - 1)
    yield "b_m = A_{m−1}/A_m", b(m), fmpq(A(m - 1), A(m))
    yield "b_m > 0", b(m) > 0, True
    if m <= CHEAP_ENUMERATION:
        yield "A_m h_m counts ASMs by their first row", h(m) * A(m), fmpq_poly(refined_counts(m))


def main(n: int, s: int) -> Equations:
    conjectured = (identity(s) - M(n, s)).det() * A(n)
    yield "B(n, s) = A_n det(I − M)", B(n, s), conjectured
    if 2 * s > n:
        yield "both sides are zero", [B(n, s), conjectured], [0, 0]


def diagonal_tail(n: int, s: int) -> Equations:
    yield "P(ξ > s) = B(n, s)/A_n", probability(n, lambda xi: xi > s), fmpq(B(n, s), A(n))


def rescaled_tail(n: int, t: int) -> Equations:
    """The first step of the paper's proof of cor:tw, where s_n(t) is admissible."""
    s = int((n * y_c() - scale(n) * t) // 1)
    below = probability(n, lambda xi: (n * y_c() - xi) / scale(n) < t)
    yield "P(T < t) = det(I − M) at s_n(t)", below, (identity(s) - M(n, s)).det()
