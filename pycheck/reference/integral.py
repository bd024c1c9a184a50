"""The multiple residue eq:true-integral, and the columns and factors of section 5."""

from collections.abc import Sequence
from itertools import combinations, permutations
from math import factorial, prod

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly

from pycheck.reference.matrices import square
from pycheck.reference.polynomials import substitute, z
from pycheck.reference.refined import A, a, beta, h
from pycheck.reference.support import require, sign

# The integrand has about (r + d)^d terms.
MOST_VARIABLES = 5


def F(r: int, d: int, k: int) -> fmpq_poly:
    """The column F_k^{r,d}."""
    require("k", k, 0, d - 1)
    return (z - 1) ** (d - 1 - k) * z**k * h(r - k)


def Delta(r: int, points: Sequence[fmpq]) -> fmpq:
    """Δ_{r,d} at d rational points."""
    d = len(points)
    columns = [F(r, d, k) for k in range(d)]
    return square(d, lambda i, k: columns[k](points[i])).det()


def vandermonde(points: Sequence[fmpq]) -> fmpq:
    """The product of the differences, later point minus earlier."""
    return prod((later - earlier for earlier, later in combinations(points, 2)), start=fmpq(1))


def even_column_factor(r: int, m: int) -> fmpq:
    """γ_e of eq:even-columns."""
    return prod((beta(r - m + k + 1) ** (k - m) for k in range(1, m)), start=fmpq(1))


def odd_column_factor(r: int, m: int) -> fmpq:
    """γ_o of eq:odd-columns."""
    return prod((beta(r - m + k) ** (k - m - 1) for k in range(1, m + 1)), start=fmpq(1))


def _shifted_h(r: int, ring: fmpq_mpoly_ctx) -> fmpq_mpoly:
    """h_{r,d}(1 + x_0, …, 1 + x_{d−1}), one variable for each generator of the ring."""
    xs = ring.gens()
    d = len(xs)
    entries = [[substitute(F(r, d, k), 1 + x) for k in range(d)] for x in xs]
    result = ring.constant(0)
    for order in permutations(range(d)):
        term = ring.constant(sign(sum(i > j for i, j in combinations(order, 2))))
        result += prod((entries[i][k] for i, k in enumerate(order)), start=term)
    for first, second in combinations(xs, 2):
        result /= first - second
    return result


def true_integral(n: int, s: int) -> fmpq:
    """The right side of eq:true-integral, for at most five variables.

    With z = 1 + x we have ηz = 1 + 1/x. So h_{r,d}(ηz) has the coefficients of h_{r,d}(z) at the
    opposite powers of x, and the residue pairs them with those of the rest of the integrand.

    >>> true_integral(5, 1)
    387
    """
    require("s", s, 0, n // 2)
    r, d = n - s, n - 2 * s
    if d > MOST_VARIABLES:
        raise ValueError(f"the residue is limited to n − 2s ≤ {MOST_VARIABLES}, got {d}")
    if d == 0:
        return fmpq(A(r) ** 2)
    ring = fmpq_mpoly_ctx.get(("x", d))
    refined = _shifted_h(r, ring)
    terms = int(max(refined.degrees())) + 1
    rest = refined
    for first, second in permutations(ring.gens(), 2):
        # 1 − a is a multiple of the second variable, so the geometric series may stop here.
        inverse = substitute(fmpq_poly([1] * terms), 1 - a(1 + first, 1 + second))
        rest = rest * ((first - second) * inverse) % first**terms % second**terms
    residue = sum((value * rest[powers] for powers, value in refined.terms()), fmpq(0))
    return residue * A(r) ** 2 / factorial(d)
