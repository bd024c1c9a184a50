"""The GUE Tracy–Widom distribution, as the Fredholm determinant of the Airy kernel.

The integral operator is replaced by Gauss–Legendre quadrature (Nyström's method). The error of
the quadrature is not certified; the tests bound it by comparison with a finer rule.
"""

from functools import cache
from math import isnan

from flint import arb, arb_mat, ctx

from pycheck.errors import PycheckError

# Outside this interval F₂ is within 10⁻²⁰ of 0 or of 1, and past its end the kernel is as small.
LOWEST, HIGHEST = -9, 10
NODES = 40
PRECISION = 128


@cache
def _standard_rule(nodes: int) -> tuple[tuple[arb, arb], ...]:
    return tuple(arb.legendre_p_root(nodes, k, weight=True) for k in range(nodes))


def _rule(start: float, nodes: int) -> list[tuple[arb, arb]]:
    """The points and weights for the interval from `start` to HIGHEST."""
    half = (HIGHEST - arb(start)) / 2
    return [(start + half * (x + 1), half * weight) for x, weight in _standard_rule(nodes)]


@cache
def tracy_widom_cdf(t: float, nodes: int = NODES) -> float:
    """F₂(t), with an absolute error below 10⁻¹².

    >>> round(tracy_widom_cdf(-2), 13)
    0.4132241425051
    """
    if isnan(t):
        raise PycheckError("F₂ needs a number, got NaN")
    if not LOWEST < t < HIGHEST:
        return float(t > 0)
    with ctx.workprec(PRECISION):
        samples = [(x, weight.sqrt(), *x.airy()[:2]) for x, weight in _rule(t, nodes)]
        scaled = [(x, root * ai, root * slope) for x, root, ai, slope in samples]
        matrix = arb_mat(nodes, nodes)
        for i, (x, ai, slope) in enumerate(scaled):
            matrix[i, i] = 1 - (slope * slope - x * ai * ai)
            for j, (y, other_ai, other_slope) in enumerate(scaled[:i]):
                matrix[i, j] = matrix[j, i] = (slope * other_ai - ai * other_slope) / (x - y)
        return min(1.0, max(0.0, float(matrix.det())))


@cache
def tracy_widom_moments() -> tuple[float, float]:
    """The mean and the variance of F₂, after an integration by parts."""
    with ctx.workprec(PRECISION):
        rule = [(float(t), float(weight)) for t, weight in _rule(LOWEST, 2 * NODES)]
    above = [(t, weight * (1 - tracy_widom_cdf(t))) for t, weight in rule]
    mean = LOWEST + sum(mass for _, mass in above)
    return mean, LOWEST**2 + sum(2 * t * mass for t, mass in above) - mean**2
