"""Section 3: identities of the refined polynomials."""

from flint import fmpq, fmpq_mpoly, fmpq_poly

from pycheck.reference.certificate import beta_formula, coefficient
from pycheck.reference.identities.equations import Equations, rational
from pycheck.reference.polynomials import PLANE, fractional_series, power_of_one_minus, z
from pycheck.reference.rational import X, at
from pycheck.reference.refined import (
    FieldElement,
    Phi,
    a,
    b,
    beta,
    eta,
    gap_head,
    gap_polynomial,
    h,
    hypergeometric_term,
    rho,
    tau,
)
from pycheck.reference.support import binomial, sign


def fractional(m: int) -> Equations:
    head = (1 - X) ** m * at(h(m), X)
    rest = sign(m - 1) * X ** (2 * m - 1) / (1 - X) ** (m - 1) * at(h(m), 1 - X)
    yield rational("the closed form of Φ_m", at(h(m), X / (X - 1)), head + rest)
    terms = 2 * m - 1
    yield "Φ_m modulo t^{2m−1}", Phi(m, terms), ((1 - z) ** m * h(m)).truncate(terms)


def differential(q: int) -> Equations:
    def operator(f: fmpq_poly, first: fmpq_poly, zeroth: int) -> fmpq_poly:
        return z * (1 - z) * f.derivative().derivative() + first * f.derivative() + zeroth * f

    zero = fmpq_poly()
    yield "the equation of h_m", operator(h(q + 1), -2 * q - 2 * z, q * (q + 1)), zero
    P = gap_polynomial(q)
    yield "the equation of P", operator(P, -2 * q + 4 * q * z, -q * (3 * q + 1)), zero


def gap(q: int) -> Equations:
    p, degrees = gap_polynomial(q), range(3 * q + 3)
    left = [(k + 1) * (k - 2 * q) * p[k + 1] for k in degrees]
    yield "the recurrence of p_k", left, [(k - q) * (k - 3 * q - 1) * p[k] for k in degrees]
    yield "p_{q+1} = … = p_{2q} = 0", [p[k] for k in range(q + 1, 2 * q + 1)], [0] * q


def gap_sides(q: int) -> Equations:
    P, Q, H, low = gap_polynomial(q), gap_head(q), h(q + 1), range(q + 1)
    yield "the coefficients of h_m", H.coeffs(), [hypergeometric_term(q, q + 1, k) for k in low]
    yield rational("Q as a quotient", at(Q, X), (1 - X) ** q * at(H, X / (X - 1)))
    sums = [sign(k) * sum(H[j] * binomial(q - j, k - j) for j in range(k + 1)) for k in low]
    closed = [hypergeometric_term(q, -3 * q - 1, k) for k in low]
    yield "the coefficients of Q", Q, fmpq_poly(sums)
    yield "the Chu–Vandermonde sum", sums, closed
    yield "p_k below the gap", [P[k] for k in low], closed
    yield rational("P reversed", X ** (3 * q + 1) * at(P, 1 / X), -at(P, X))
    yield rational("P from Q", at(P, X), at(Q, X) - X ** (3 * q + 1) * at(Q, 1 / X))


def coefficient_transform(d: int, p: int) -> Equations:
    # Both sides are linear in h and ignore the powers above d.
    for name, polynomial in [("h_{d+2}", h(d + 2)), *((f"z^{k}", z**k) for k in range(d + 2))]:
        left = power_of_one_minus(-p, d + 1) * fractional_series(polynomial, d + 1)
        right = power_of_one_minus(d + p - 1, d + 1) * polynomial
        yield f"the transform of {name}", left[d], sign(d) * right[d]


def beta_closed_form(m: int) -> Equations:
    yield "the closed form of β_m", beta(m), beta_formula(fmpq(m))


def recurrence(m: int) -> Equations:
    right = z**2 * h(m - 2) + (z - 2) * (z + 1) * (2 * z - 1) / 2 * h(m - 1)
    yield "the three-term recurrence", (z - 1) ** 2 * h(m) * beta(m), right


def normalized_recurrence(m: int) -> Equations:
    def p(order: int) -> fmpq_poly:
        return fmpq_poly([coefficient(order, k) for k in range(order)])

    yield "p_m = h_m/b_m", p(m), h(m) / b(m)
    right = (1 - 3 * z / 2 - 3 * z**2 / 2 + z**3) * p(m - 1) + z**2 * p(m - 2) * beta(m - 1)
    yield "the recurrence of p_m", (1 - z) ** 2 * p(m), right


def tau_difference() -> Equations:
    """Proved by SymPy in ℚ(z, w); the sides are shown with x, y for z, w."""
    from sympy import ZZ, field  # Slow to import, and few runs need it.

    def shown(value: FieldElement) -> list[fmpq_mpoly]:
        return [
            PLANE.from_dict({powers: int(c) for powers, c in part.terms()})
            for part in (value.numer, value.denom)
        ]

    _, z, w = field("z, w", ZZ)
    product = -(w - z) * a(z, w) * a(w, z) / (z * w * (z - 1) * (w - 1))
    yield "ρ has order three", shown(rho(rho(rho(z)))), shown(z)
    yield "τ(ρz) = τ(z)", shown(tau(rho(z))), shown(tau(z))
    yield "τ(ηz) = −τ(z)", shown(tau(eta(z))), shown(-tau(z))
    yield "τ(w) − τ(z) factors", shown(tau(w) - tau(z)), shown(product)


def adjacent(m: int) -> Equations:
    first = at(h(m), rho(X)) * at(h(m - 1), X)
    second = (X - 1) ** 2 / X * at(h(m), X) * at(h(m - 1), rho(X))
    right = X ** (m - 2) * (X**2 - X + 1) * b(m)
    yield rational("the adjacent-order identity", first + second, right)


def adjacent_determinant(m: int) -> Equations:
    top, bottom = (((w - 1) * at(h(m), w), w * at(h(m - 1), w)) for w in (X, rho(X)))
    right = X ** (m - 2) * (X**2 - X + 1) * b(m)
    yield rational("the determinant at w = ρz", top[0] * bottom[1] - top[1] * bottom[0], right)
