"""The matrices built from the kernels in sections 6, 8 and 9."""

from functools import cache

from flint import fmpq, fmpq_mat

from pycheck.reference.kernels import C, O, nu
from pycheck.reference.matrices import column, identity, square, tail, unit
from pycheck.reference.pascal import E, J, K
from pycheck.reference.support import cached, require


@cached
def D(N: int) -> fmpq_mat:
    """The even matrix of eq:true-matrices.

    >>> D(2).tolist()
    [[4, 7], [7/2, 35/4]]
    """
    c = C(N)
    return square(N, lambda i, j: -c[i, j] - c[i, 2 * N - 1 - j])


@cached
def script_E(N: int) -> fmpq_mat:
    """The odd matrix 𝓔_N of eq:true-matrices.

    >>> script_E(1).tolist()
    [[3, -2], [-4, 5]]
    """
    o, border = O(N), nu(N)

    def entry(i: int, j: int) -> fmpq:
        if i < N:
            return -o[i, j] - o[i, 2 * N - j] if j < N else o[i, N]
        return -2 * border[j] if j < N else border[N]

    return square(N + 1, entry)


@cache
def even_minor(N: int, s: int) -> fmpq:
    """det (D_N)_{s:N, s:N}."""
    require("s", s, 0, N)
    return tail(D(N), s).det()


@cache
def odd_minor(N: int, s: int) -> fmpq:
    """det (𝓔_N)_{s:N+1, s:N+1}."""
    require("s", s, 0, N)
    return tail(script_E(N), s).det()


@cached
def S_odd(N: int) -> fmpq_mat:
    """The matrix S_o of eq:So."""
    o, border = O(N), nu(N)
    return square(N, lambda i, j: -o[i, j] - o[i, 2 * N - j] + 2 * o[i, N] * border[j] / border[N])


def L_even(N: int) -> fmpq_mat:
    require("N", N, 1)
    return K(2 * N) - E(2 * N, N)


def L_odd(N: int) -> fmpq_mat:
    require("N", N, 1)
    return K(2 * N + 1) - E(2 * N + 1, N)


def gamma_odd(N: int) -> fmpq_mat:
    """Γ_o = J_{2N+1} − O^(N), the definition in eq:gammaOdd."""
    return -O(N) + J(2 * N + 1)


def P_center(N: int) -> fmpq_mat:
    """The projection P_c along ν that clears the central coordinate."""
    border = nu(N)
    return identity(2 * N + 1) - column(border) * unit(2 * N + 1, N).transpose() / border[N]


def gamma_hat(N: int) -> fmpq_mat:
    projection = P_center(N)
    return projection * gamma_odd(N) * projection.transpose()
