"""Section 7: the inverse of the commutator Ω."""

from pycheck.reference.identities.equations import Equations, degree_at_most, rational, skew_and_odd
from pycheck.reference.identities.kernels import alternants, script_H
from pycheck.reference.kernels import (
    C,
    P,
    denominator,
    kernel_P,
    numerator_F,
    numerator_P,
    u,
    u_star,
    v,
    v_star,
)
from pycheck.reference.matrices import identity, square
from pycheck.reference.pascal import B_matrix, G, G_inverse, J, K, Omega, R, T
from pycheck.reference.polynomials import PLANE, generating_polynomial, power_of_one_minus, x, y, z
from pycheck.reference.rational import Quotient, X, Y, at
from pycheck.reference.refined import b
from pycheck.reference.support import binomial, sign

SIGMA = -1 / (1 + X)
THETA = -1 - X


def binomial_operators(q: int) -> Equations:
    B = B_matrix(q)
    yield "T² = I", T(q) * T(q), identity(q)
    yield "B T = R B", B * T(q), R(q) * B
    yield "B Bᵀ = G", B * B.transpose(), G(q)
    yield "det G = 1", G(q).det(), 1


def congruence(q: int) -> Equations:
    B, one = B_matrix(q), identity(q)
    yield "B (K − I) Bᵀ", B * (K(q) - one) * B.transpose(), (R(q) + one) * G(q) * (R(q) - one)


def action(q: int) -> Equations:
    images = [sign(j) * power_of_one_minus(-j - 1, q)(-z) for j in range(q)]
    yield "column j of G is the image of x^j", G(q), square(q, lambda i, j: images[j][i])


def conjugated_reversal(q: int) -> Equations:
    right = square(q, lambda i, j: sign(q - 1 + i) * binomial(q + i, i - j))
    yield "G R G⁻¹", G(q) * R(q) * G_inverse(q), right


def rational_truncation(N: int) -> Equations:
    q = 2 * N
    kernel = generating_polynomial(G(q) * R(q) * G_inverse(q))
    cleared = kernel * (1 + x) ** q * (1 + x + x * y)
    yield "the kernel of G R G⁻¹, cleared, modulo x^q", cleared % x**q, PLANE.constant(-1)


def commutators(q: int) -> Equations:
    yield from skew_and_odd("Ω", Omega(q))
    yield from skew_and_odd("J", J(q))


def theta(N: int) -> Equations:
    q, epsilon = 2 * N, sign(N + 1)
    yield "u*", u_star(N), epsilon * z**q * u(N) - (1 + z) ** q * u(N)(-1 - z)
    yield "v*", v_star(N), -epsilon * z**q * v(N) - (1 + z) ** q * v(N)(-1 - z)


def pairing(N: int) -> Equations:
    right = (1 + z) ** (2 * N) * (z**2 + z + 1) * b(N + 1)
    yield "u v* + u* v", u(N) * v_star(N) + u_star(N) * v(N), right


def sigma(N: int) -> Equations:
    power, epsilon = (1 + X) ** (N + 1), sign(N + 1)
    yield rational("u(σx)", at(u(N), SIGMA), -at(u_star(N), X) / power)
    yield rational("v(σx)", at(v(N), SIGMA), at(v_star(N), X) / power)
    yield rational("u*(σx)", at(u_star(N), SIGMA), epsilon * at(u(N), THETA) / power)
    yield rational("v*(σx)", at(v_star(N), SIGMA), epsilon * at(v(N), THETA) / power)


def reflection_defect(N: int) -> Equations:
    q = 2 * N
    yield "𝒟 divides the numerator", numerator_P(N) % denominator(), PLANE.constant(0)
    kernel = kernel_P(N)
    yield degree_at_most("𝒫", kernel, q - 1)
    reflected = PLANE.from_dict({(q - 1 - i, q - 1 - j): c for (i, j), c in kernel.terms()})
    yield "the reflection of 𝒫", kernel + reflected, -sum(x ** (q - 1 - j) * y**j for j in range(q))
    yield "P + R P R = −R", P(N) + R(q) * P(N) * R(q), -R(q)


def exact_descent(N: int) -> Equations:
    q = 2 * N
    plain, _ = alternants(N, X, Y)
    mixed = at(u(N), THETA) * at(v_star(N), Y) - at(u_star(N), Y) * at(v(N), THETA)
    remainder = X**q * plain * mixed / ((1 + X) ** q * b(N + 1) ** 2 * denominator())
    right = Quotient(numerator_F(N), denominator()) + remainder
    yield rational("ℋ(σx, y)/(1 + x)", script_H(N, SIGMA, Y) / (1 + X), right)


def truncation(N: int) -> Equations:
    q = 2 * N
    yield "G C = P + G R G⁻¹", G(q) * C(N), P(N) + G(q) * R(q) * G_inverse(q)


def commutator_inverse(N: int) -> Equations:
    q = 2 * N
    yield "Ω (J − C) = I", Omega(q) * (J(q) - C(N)), identity(q)
    yield "(J − C) Ω = I", (J(q) - C(N)) * Omega(q), identity(q)
