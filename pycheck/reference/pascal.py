"""The binomial matrices: K and E of section 2, the operators of section 7.1, Q and e of 8."""

from functools import cache

from flint import fmpq, fmpq_mat, fmpq_poly

from pycheck.reference.matrices import diagonal, identity, matrix, square, tail, unit_pencil
from pycheck.reference.support import binomial, cached, require, sign

# Up to this size det(K − E) is taken as it stands; past it one inverse of K serves every s.
DIRECT_DETERMINANT_SIZE = 48


@cached
def K(n: int) -> fmpq_mat:
    """The matrix eq:K.

    >>> K(3).det()
    7
    """
    require("n", n, 0)
    return square(
        n, lambda i, j: binomial(i + j, i) + sign(i) * binomial(j, i) - sign(j) * binomial(i, j)
    )


def E(n: int, s: int) -> fmpq_mat:
    """The projection on the last s coordinates."""
    require("s", s, 0, n)
    return diagonal([0] * (n - s) + [1] * s)


@cached
def K_inverse(n: int) -> fmpq_mat:
    return K(n).inv()


@cache
def K_determinant(n: int) -> fmpq:
    return K(n).det()


def binomial_pencil(n: int, s: int) -> fmpq_poly:
    """det(K_n − λE_{n,s}) as a polynomial in λ, by the matrix determinant lemma."""
    require("s", s, 0, n)
    return unit_pencil(tail(K_inverse(n), n - s)) * K_determinant(n)


@cache
def binomial_determinant(n: int, s: int) -> fmpq:
    """det(K_n − E_{n,s})."""
    require("s", s, 0, n)
    if n <= DIRECT_DETERMINANT_SIZE or 2 * s > n:
        return (K(n) - E(n, s)).det()
    return (identity(s) - tail(K_inverse(n), n - s)).det() * K_determinant(n)


def T(q: int) -> fmpq_mat:
    require("q", q, 0)
    return square(q, lambda i, j: sign(j) * binomial(i, j))


@cached
def G(q: int) -> fmpq_mat:
    """The signed Pascal matrix."""
    require("q", q, 0)
    return square(q, lambda i, j: sign(i + j) * binomial(i + j, i))


@cached
def G_inverse(q: int) -> fmpq_mat:
    return G(q).inv()


@cached
def U(q: int) -> fmpq_mat:
    require("q", q, 0)
    return square(q, lambda i, j: sign(j - i) * binomial(q - 1 - i, j - i))


@cached
def R(q: int) -> fmpq_mat:
    """The reversal of q coordinates."""
    require("q", q, 0)
    return square(q, lambda i, j: int(i + j == q - 1))


def B_matrix(q: int) -> fmpq_mat:
    """The paper's sans-serif B_q."""
    return R(q) * U(q)


@cached
def Omega(q: int) -> fmpq_mat:
    """The commutator of G with reversal, eq:omega.

    >>> Omega(2).tolist()
    [[0, -1], [1, 0]]
    """
    return G(q) * R(q) - R(q) * G(q)


@cached
def J(q: int) -> fmpq_mat:
    return R(q) * G_inverse(q) - G_inverse(q) * R(q)


@cached
def Omega_inverse(q: int) -> fmpq_mat:
    """By elimination, for even q: thm:inverse is not used."""
    return Omega(q).inv()


def Q(q: int) -> fmpq_mat:
    """Multiplication by 1 + x, a matrix with q + 1 rows and q columns."""
    require("q", q, 0)
    return matrix(q + 1, q, lambda i, j: int(i == j) + int(i == j + 1))


def alternating(q: int) -> list[fmpq]:
    """The vector e, of length q."""
    require("q", q, 0)
    return [fmpq(sign(i)) for i in range(q)]
