"""The paper's minor notation, which its displayed formulas use in passing."""

from flint import fmpq, fmpq_mat, fmpq_mpoly, fmpq_poly

from pycheck.reference.candidate import J_plus
from pycheck.reference.certificate import certificate_polynomials
from pycheck.reference.enumeration import all_asms
from pycheck.reference.integral import F
from pycheck.reference.kernels import nu
from pycheck.reference.matrices import principal
from pycheck.reference.polynomials import PLANE, power_of_one_minus, x, y, z
from pycheck.reference.refined import Phi, h

SERIES_TERMS = 12
"""How many terms of a power series the cross-check compares."""


def variable_x() -> fmpq_mpoly:
    return x


def variable_y() -> fmpq_mpoly:
    return y


def asm_list(n: int) -> list[list[list[int]]]:
    """Every ASM of size n, in lexicographic order."""
    return sorted(all_asms(n))


def alpha(N: int) -> fmpq:
    return nu(N)[N]


def shift(n: int) -> fmpq_mat:
    """The matrix S of section 4.1."""
    return J_plus(n).transpose()


def interval_block(source: fmpq_mat, start: int, size: int) -> fmpq_mat:
    """The block on the interval start : start + size."""
    return principal(source, range(start, start + size))


def without_center(source: fmpq_mat) -> fmpq_mat:
    """The superscript ∘ of section 8."""
    size = source.nrows()
    return principal(source, [i for i in range(size) if 2 * i + 1 != size])


def Phi_series(m: int) -> fmpq_poly:
    return Phi(m, SERIES_TERMS)


def one_minus_series(p: int) -> fmpq_poly:
    """The series (1 − t)^p."""
    return power_of_one_minus(p, SERIES_TERMS)


def _at_eta(polynomial: fmpq_poly, power: int) -> fmpq_poly:
    """x^power · polynomial(η(1 + x)), where η(1 + x) = (1 + x)/x."""
    terms = (c * (1 + z) ** k * z ** (power - k) for k, c in enumerate(polynomial.coeffs()))
    return sum(terms, fmpq_poly())


def h_at_eta(m: int) -> fmpq_poly:
    """x^{m−1} h_m((1 + x)/x), as in eq:uv."""
    return _at_eta(h(m), m - 1)


def F_at_eta(r: int, k: int) -> fmpq_poly:
    """x^{r+d−2} F_k^{r,d}(η(1 + x)), the same for every d; here d = r."""
    return _at_eta(F(r, r, k), 2 * r - 2)


def certificate_in_a_m() -> list[fmpq_mpoly]:
    """The eight polynomials that SymPy derives, on FLINT."""
    return [PLANE.from_dict(dict(terms.items())) for terms in certificate_polynomials()]
