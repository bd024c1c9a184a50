"""Appendix A: the certificate of the recurrence."""

from flint import fmpq

from pycheck.reference.certificate import (
    SHIFTS,
    certificate_polynomials,
    certificate_term,
    coefficient,
    common_denominator,
    eight_terms,
    ratios,
)
from pycheck.reference.identities.equations import Equations
from pycheck.reference.polynomials import PLANE


def certificate(m: int) -> Equations:
    """The identity in ℤ[a, m], shown with x, y for a, m; then what ties it to the order m."""
    total = sum(PLANE.from_dict(dict(terms.items())) for terms in certificate_polynomials())
    yield "N_0 + … + N_7 = 0 in ℤ[a, m]", total, PLANE.constant(0)
    for a in range((m + 1) // 2 + 1):
        point = fmpq(a), fmpq(m)
        true_ratios = [coefficient(m - i, a - j) / coefficient(m, a) for i, j in SHIFTS.values()]
        yield f"the seven ratios at a = {a}", list(ratios(*point).values()), true_ratios
        D = common_denominator(*point)
        yield f"D is positive at a = {a}", D > 0, True
        polynomials = [certificate_term(i, a, m) for i in range(8)]
        yield f"the eight terms at a = {a}", [D * term for term in eight_terms(*point)], polynomials
