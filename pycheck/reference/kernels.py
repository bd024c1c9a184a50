"""The polynomial kernels of sections 5.3 and 7.3, each by exact division, and their matrices."""

from flint import fmpq, fmpq_mat, fmpq_mpoly, fmpq_poly

from pycheck.reference.polynomials import coefficient_matrix, reverse, substitute, x, y, z
from pycheck.reference.refined import b, h
from pycheck.reference.support import cached, require, sign


@cached
def u(N: int) -> fmpq_poly:
    require("N", N, 1)
    return z * h(N + 1)(1 + z)


@cached
def v(N: int) -> fmpq_poly:
    require("N", N, 1)
    return (1 + z) * h(N)(1 + z)


def u_star(N: int) -> fmpq_poly:
    return reverse(u(N), N + 1)


def v_star(N: int) -> fmpq_poly:
    return reverse(v(N), N + 1)


def _separated(in_x: fmpq_poly, in_y: fmpq_poly) -> fmpq_mpoly:
    return substitute(in_x, x) * substitute(in_y, y)


def W(N: int) -> fmpq_mpoly:
    return _separated(u(N), v(N)) - _separated(v(N), u(N))


def W_star(N: int) -> fmpq_mpoly:
    return _separated(u_star(N), v_star(N)) - _separated(v_star(N), u_star(N))


def denominator() -> fmpq_mpoly:
    """The polynomial 𝒟 of section 7.3, which is also the denominator of ℋ_N."""
    return (y - x) * (1 + x + x * y) * (1 + y + x * y)


@cached
def numerator_C(N: int) -> fmpq_mpoly:
    """𝒟 times the right side of eq:Ckernel."""
    tails = y ** (2 * N) * (1 + y + x * y) - x ** (2 * N) * (1 + x + x * y)
    return W(N) * W_star(N) / b(N + 1) ** 2 + (y - x) * tails


def kernel_C(N: int) -> fmpq_mpoly:
    """The kernel eq:Ckernel; FLINT raises an error if the division is not exact.

    >>> kernel_C(1)
    2*x - 2*y
    """
    require("N", N, 1)
    return numerator_C(N) / denominator()


def kernel_O(N: int) -> fmpq_mpoly:
    return (1 + x) * (1 + y) * kernel_C(N) + x ** (2 * N) - y ** (2 * N)


def kernel_V(N: int) -> fmpq_poly:
    return u_star(N) * h(N + 1)(1 + z) / b(N + 1) ** 2


def numerator_F(N: int) -> fmpq_mpoly:
    """𝒟 times the function ℱ of eq:Pkernel."""
    A, B = u(N)(-1 - z), v(N)(-1 - z)
    first = _separated(A, v(N)) + _separated(B, u(N))
    second = _separated(A, v_star(N)) - _separated(B, u_star(N))
    return -sign(N + 1) * first * second / b(N + 1) ** 2


@cached
def numerator_P(N: int) -> fmpq_mpoly:
    """𝒟 times the function 𝒫 of eq:Pkernel."""
    return numerator_F(N) + y ** (2 * N) * (denominator() / (x - y))


def kernel_P(N: int) -> fmpq_mpoly:
    return numerator_P(N) / denominator()


@cached
def C(N: int) -> fmpq_mat:
    return coefficient_matrix(kernel_C(N), 2 * N)


@cached
def O(N: int) -> fmpq_mat:  # noqa: E743
    return coefficient_matrix(kernel_O(N), 2 * N + 1)


@cached
def P(N: int) -> fmpq_mat:
    return coefficient_matrix(kernel_P(N), 2 * N)


@cached
def nu(N: int) -> list[fmpq]:
    """The coefficients of 𝒱_N.

    >>> nu(1)
    [2, 5, 2]
    """
    kernel = kernel_V(N)
    return [kernel[i] for i in range(2 * N + 1)]
