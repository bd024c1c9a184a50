"""The GUE Tracy–Widom distribution, in floating point."""

from functools import cache
from math import isnan

from flint import ctx

from pycheck.errors import PycheckError
from pycheck.reference.airy import NODES, PRECISION, determinant, rule

# Outside this interval F₂ is within 10⁻²⁰ of 0 or of 1.
LOWEST, HIGHEST = -9, 10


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
    return min(1.0, max(0.0, float(determinant(t, nodes))))


@cache
def tracy_widom_moments() -> tuple[float, float]:
    """The mean and the variance of F₂, after an integration by parts."""
    with ctx.workprec(PRECISION):
        nodes = [(float(t), float(weight)) for t, weight in rule(LOWEST, 2 * NODES)]
    above = [(t, weight * (1 - tracy_widom_cdf(t))) for t, weight in nodes]
    mean = LOWEST + sum(mass for _, mass in above)
    return mean, LOWEST**2 + sum(2 * t * mass for t, mass in above) - mean**2
