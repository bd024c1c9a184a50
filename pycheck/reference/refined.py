"""Sections 2 and 3: the product A_n, the refined polynomials h_m and the maps ρ, η, τ."""

from collections.abc import Iterator
from functools import cache
from math import factorial, prod
from typing import Any

from flint import fmpq, fmpq_poly, fmpz

from pycheck.reference.polynomials import fractional_series
from pycheck.reference.support import binomial, cached, require

FieldElement = Any
"""A rational number, a `Quotient` or an element of one of SymPy's fields."""


@cache
def A(n: int) -> fmpz:
    """The product eq:asm.

    >>> [A(n) for n in range(7)]
    [1, 1, 2, 7, 42, 429, 7436]
    """
    require("n", n, 0)
    top = fmpz(prod(factorial(3 * j + 1) for j in range(n)))
    return top / prod(factorial(n + j) for j in range(n))


@cached
def h(m: int) -> fmpq_poly:
    """The polynomial eq:h.

    >>> h(3).coeffs()
    [2/7, 3/7, 2/7]
    """
    require("m", m, 1)
    counts = [binomial(m + k - 1, m - 1) * binomial(2 * m - k - 2, m - 1) for k in range(m)]
    return fmpq_poly(counts, binomial(3 * m - 2, m - 1))


@cache
def b(m: int) -> fmpq:
    """b_m = h_m(0)."""
    return h(m)(0)


def beta(m: int) -> fmpq:
    """β_2 = 2, and β_m = b_{m−1}/b_m after it."""
    require("m", m, 2)
    return fmpq(2) if m == 2 else b(m - 1) / b(m)


@cached
def Phi(m: int, terms: int) -> fmpq_poly:
    """The first terms of the series Φ_m(t) = h_m(t/(t − 1))."""
    require("terms", terms, 0)
    return fractional_series(h(m), terms)


def gap_polynomial(q: int) -> fmpq_poly:
    """The polynomial P of section 3.1, where q = m − 1."""
    return fmpq_poly([1, -1]) ** (2 * q + 1) * h(q + 1)


def pochhammer(c: fmpq | int, k: int) -> fmpq:
    """The rising factorial (c)_k.

    >>> pochhammer(fmpq(-1, 2), 3)
    -3/8
    """
    return fmpq(prod(c + j for j in range(k)))


def pochhammer_inputs() -> Iterator[tuple[fmpq, int]]:
    return ((fmpq(top, 2), k) for top in range(-7, 5) for k in range(6))


def gap_head(q: int) -> fmpq_poly:
    """The polynomial Q of section 3.1, read off its series well past the degree q."""
    terms = 3 * q + 2
    return (fmpq_poly([1, -1]) ** q * Phi(q + 1, terms)).truncate(terms)


def hypergeometric_term(q: int, c: int, k: int) -> fmpq:
    """b_m (−q)_k (c)_k / ((−2q)_k k!), where q = m − 1."""
    return b(q + 1) * pochhammer(-q, k) * pochhammer(c, k) / (pochhammer(-2 * q, k) * factorial(k))


def normalized(m: int) -> fmpq_poly:
    """p_m = h_m/b_m."""
    return h(m) / b(m)


def _exact(z: FieldElement) -> FieldElement:
    # Python would divide two integers in floating point.
    return fmpq(z) if isinstance(z, int | fmpz) else z


def a(z: FieldElement, w: FieldElement) -> FieldElement:
    return 1 - _exact(z) + z * w


def rho(z: FieldElement) -> FieldElement:
    return (z - 1) / _exact(z)


def eta(z: FieldElement) -> FieldElement:
    return _exact(z) / (z - 1)


def tau(z: FieldElement) -> FieldElement:
    """The spectral parameter of section 3.3.

    >>> tau(3)
    -5/3
    """
    return -(z - 2) * (z + 1) * (2 * z - 1) / (2 * _exact(z) * (z - 1))
