"""The conjectured matrix M of eq:cpM and the Fischer–Reibnegger factors of section 4.1."""

from collections.abc import Callable

from flint import fmpq, fmpq_mat, fmpq_poly

from pycheck.reference.matrices import diagonal, identity, square
from pycheck.reference.polynomials import power_of_one_minus, z
from pycheck.reference.refined import b, h
from pycheck.reference.support import binomial, cached, require, sign


def _numerator(n: int, s: int, i: int, plus_or_minus: int) -> fmpq_poly:
    require("s", s, 1, n)
    require("i", i, 0, s - 1)
    return (1 + plus_or_minus * sign(i + 1) * z) * (1 - z) ** i * h(n - s + i + 1)


def f_plus(n: int, s: int, i: int) -> fmpq_poly:
    """The polynomial z^{i+1} f_i^+(z)."""
    return _numerator(n, s, i, 1)


def f_minus(n: int, s: int, i: int) -> fmpq_poly:
    """The polynomial z^{i+1} f_i^−(z)."""
    return _numerator(n, s, i, -1)


@cached
def M(n: int, s: int) -> fmpq_mat:
    """The double residues of eq:cpM.

    The term z^k w^l of 1/(1 − z − w) has the coefficient binom(k + l, k), and it meets the
    coefficients of z^{−k−1} in f_i^+ and of w^{−l−1} in f_j^−.

    >>> M(1, 1)
    [1]
    """
    require("s", s, 0, n)

    def principal_parts(numerator: Callable[[int, int, int], fmpq_poly]) -> fmpq_mat:
        polynomials = [numerator(n, s, i) for i in range(s)]
        return square(s, lambda i, k: polynomials[i][i - k] if k <= i else 0)

    geometric = square(s, lambda i, j: binomial(i + j, i))
    columns = principal_parts(f_minus).transpose() * diagonal([1 / c for c in tail_b(n, s)])
    return principal_parts(f_plus) * geometric * columns


def tail_b(n: int, s: int) -> list[fmpq]:
    """The numbers b_{m_i}, for i < s."""
    return [b(n - s + i + 1) for i in range(s)]


def J_plus(n: int) -> fmpq_mat:
    """The shift above the diagonal; the paper's S is its transpose."""
    require("n", n, 0)
    return square(n, lambda i, j: int(j == i + 1))


def Xi(n: int) -> fmpq_mat:
    return diagonal([sign(i + 1) for i in range(n)])


def script_R(n: int) -> fmpq_mat:
    return (identity(n) - J_plus(n)).inv()


def B_F(n: int) -> fmpq_mat:
    return square(n, lambda i, j: sign(i + j) * binomial(i + j, i))


def L_B(n: int) -> fmpq_mat:
    return square(n, lambda i, j: sign(i + j) * binomial(i, j))


@cached
def L_F(n: int) -> fmpq_mat:
    """The unit lower triangular factor of J_+ + B^F, by elimination."""
    integral, _ = (J_plus(n) + B_F(n)).numer_denom()
    if n == 0:
        return identity(0)
    permutation, lower, _, _ = integral.fflu()
    if not permutation.is_one():
        raise ArithmeticError(f"J_+ + B^F has a zero pivot at n = {n}")
    return square(n, lambda i, j: fmpq(lower[i, j], lower[j, j]))


@cached
def U_F(n: int) -> fmpq_mat:
    """The upper triangular factor of J_+ + B^F, by forward substitution."""
    lower = L_F(n)
    rows: list[fmpq_poly] = []
    for i, row in enumerate((J_plus(n) + B_F(n)).tolist()):
        # A row held as a polynomial is a vector with one common denominator.
        rows.append(fmpq_poly(row) - sum((rows[k] * lower[i, k] for k in range(i)), fmpq_poly()))
    return square(n, lambda i, j: rows[i][j])


@cached
def H_F(n: int) -> fmpq_mat:
    return Xi(n) * U_F(n) * Xi(n) * script_R(n)


@cached
def G_F(n: int) -> fmpq_mat:
    upper = H_F(n)
    return diagonal([1 / upper[i, i] for i in range(n)]) * upper


@cached
def C_F(n: int) -> fmpq_mat:
    return identity(n) + sign(n) * Xi(n) * L_B(n) * J_plus(n).transpose()


@cached
def D_F(n: int) -> fmpq_mat:
    return identity(n) + sign(n + 1) * J_plus(n) * L_B(n).transpose() * Xi(n)


def lower_factor(n: int, s: int) -> fmpq_mat:
    """The matrix ℓ of section 4.1."""
    return square(s, lambda i, j: _factor_entry(n - s + i + 1, i - j, sign(i + 1)))


def upper_factor(n: int, s: int) -> fmpq_mat:
    """The matrix u of section 4.1."""
    return square(s, lambda i, j: _factor_entry(n - s + j + 1, j - i, sign(j)))


def _factor_entry(m: int, distance: int, parity: int) -> fmpq:
    if distance < 0:
        return fmpq(0)
    series = power_of_one_minus(distance - 1, distance + 1) * (1 + parity * z) * h(m)
    return series[distance] / b(m)
