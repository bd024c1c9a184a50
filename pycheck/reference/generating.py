"""Section 4.2: the matrices with which the triangular factors are eliminated."""

from collections.abc import Iterator
from itertools import product

from flint import fmpq, fmpq_mat, fmpq_mpoly, fmpq_poly

from pycheck.reference.candidate import G_F, H_F, J_plus
from pycheck.reference.matrices import identity, square
from pycheck.reference.polynomials import (
    coefficient_matrix,
    generating_polynomial,
    power_of_one_minus,
    x,
    y,
    z,
)
from pycheck.reference.rational import Quotient, X, Y
from pycheck.reference.support import binomial, sign


def expansion(n: int, function: Quotient) -> fmpq_mat:
    """The matrix of size n with this generating function, by long division.

    >>> expansion(2, 1 / (1 - X - Y)).tolist()
    [[1, 1], [1, 2]]
    """
    top, bottom = function.lowest_terms()
    terms = [(int(k), int(m), c) for (k, m), c in bottom.to_dict().items() if k or m]
    result = fmpq_mat(n, n)
    for i, j in product(range(n), repeat=2):
        known = sum((c * result[i - k, j - m] for k, m, c in terms if k <= i and m <= j), fmpq())
        result[i, j] = (top[i, j] - known) / bottom[0, 0]
    return result


def series_matrix(n: int, series: fmpq_mpoly) -> fmpq_mat:
    return coefficient_matrix(series, n)


def series_inputs() -> Iterator[tuple[int, fmpq_mpoly]]:
    """Sizes on both sides of the degree of a series whose coefficients all differ."""
    numbered = generating_polynomial(square(4, lambda i, j: 4 * i + j + 1))
    return ((n, numbered + x**4 * y / 2) for n in range(1, 7))


def script_T(n: int) -> fmpq_mat:
    return square(n, lambda i, j: binomial(i + j, i)) - J_plus(n)


def Q_plus(n: int) -> fmpq_mat:
    return identity(n) - J_plus(n) + J_plus(n) ** 2


def V_F(n: int) -> fmpq_mat:
    return G_F(n).transpose() * H_F(n)


def W(n: int) -> fmpq_mat:
    return expansion(n, 1 / ((1 - X - Y) * (1 - X * Y)))


def F(n: int) -> fmpq_mat:
    return square(n, lambda a, b: sign(b) * binomial(a, b + 1))


def C_sigma(n: int, sigma: int | fmpq) -> fmpq_mat:
    return identity(n) + sigma * F(n)


def D_sigma(n: int, sigma: int | fmpq) -> fmpq_mat:
    return identity(n) - sigma * F(n).transpose()


def _q(terms: int) -> fmpq_poly:
    return z**2 * power_of_one_minus(-1, terms)


def _multiplication(n: int, series: fmpq_poly) -> fmpq_mat:
    return square(n, lambda i, j: series[i - j] if j <= i else 0)


def L_q(n: int) -> fmpq_mat:
    return _multiplication(n, _q(n))


def L_g(n: int) -> fmpq_mat:
    return _multiplication(n, 1 + _q(n))
