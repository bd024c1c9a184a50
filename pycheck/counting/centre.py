"""The matrix for large corners: D_N or 𝓔_N of thm:true, read from its last index backwards.

Its leading minor of size k is B(n, ⌈n/2⌉ − k)/A_N², where N = ⌊n/2⌋.
"""

from collections import deque
from collections.abc import Iterator

from flint import fmpq_poly, fmpz, fmpz_poly

from pycheck.counting.work import Progress
from pycheck.reference import b, kernel_V, u, u_star, v, v_star

_Y = fmpz_poly([0, 1])
# By powers of x: (y − x)(1 + y + xy), and its product with 1 + x + xy, which is the paper's 𝒟.
_TAIL = (_Y * (1 + _Y), _Y**2 - _Y - 1, -_Y)
_DIVISOR = (
    _TAIL[0],
    _TAIL[1] + (1 + _Y) * _TAIL[0],
    _TAIL[2] + (1 + _Y) * _TAIL[1],
    (1 + _Y) * _TAIL[2],
)


def centre_matrix(n: int, size: int, progress: Progress) -> tuple[list[list[fmpz]], fmpz]:
    """The numerators of the leading block of this size, and their common denominator.

    >>> centre_matrix(3, 2, lambda *_: None)
    ([[5, -4], [-2, 3]], 1)
    """
    N, odd = divmod(n, 2)
    terms = _separated_terms(N)
    border = kernel_V(N)
    denominator = border.denom()
    for in_x, in_y in terms:
        denominator = denominator.lcm(in_x.denom() * in_y.denom())

    kept = range(N - 1, N - 1 - (size - odd), -1)
    rows: list[list[fmpz]] = []
    previous = fmpz_poly()
    for i, current in enumerate(_kernel_rows(N, terms, denominator) if kept else ()):
        progress("building the centre matrix", i, N)
        if i in kept:
            row = _odd_row(N, i, current + previous, denominator) if odd else current
            rows.append([row[N]] * odd + [-row[j] - row[n - 1 - j] for j in kept])
        previous = current
    if odd:
        nu = (border * denominator).numer()
        rows.append([nu[N]] + [-2 * nu[j] for j in kept])
    return rows[::-1], denominator


def _separated_terms(N: int) -> list[tuple[fmpq_poly, fmpq_poly]]:
    """W W*/b², as a sum of four products f(x) g(y)."""
    first, first_star = u(N) / b(N + 1), u_star(N) / b(N + 1)
    uu, uv = first * first_star, first * v_star(N)
    vu, vv = v(N) * first_star, v(N) * v_star(N)
    return [(uu, vv), (-uv, vu), (-vu, uv), (vv, uu)]


def _kernel_rows(
    N: int, terms: list[tuple[fmpq_poly, fmpq_poly]], denominator: fmpz
) -> Iterator[fmpz_poly]:
    """The first N rows of denominator · C^(N), by long division in x that keeps three rows."""
    integral = [((in_x * denominator / in_y.denom()).numer(), in_y.numer()) for in_x, in_y in terms]
    recent: deque[fmpz_poly] = deque(maxlen=3)
    for i in range(N):
        row = sum((in_y * in_x[i] for in_x, in_y in integral), fmpz_poly())
        if i < len(_TAIL):
            row += (_TAIL[i] * denominator).left_shift(2 * N)
        for divisor, earlier in zip(_DIVISOR[1:], recent, strict=False):
            row -= divisor * earlier
        recent.appendleft(row // _DIVISOR[0])
        yield recent[0]


def _odd_row(N: int, i: int, two_rows: fmpz_poly, denominator: fmpz) -> fmpz_poly:
    """Row i < N of denominator · O^(N), from the sum of the rows i and i − 1 of the even kernel."""
    row = (1 + _Y) * two_rows
    return row - _Y ** (2 * N) * denominator if i == 0 else row
