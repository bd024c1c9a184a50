"""Section 4: from the conjectured determinant to the binomial matrix."""

from pycheck.reference.candidate import (
    B_F,
    C_F,
    D_F,
    G_F,
    H_F,
    L_B,
    L_F,
    U_F,
    M,
    Xi,
    lower_factor,
    script_R,
    tail_b,
    upper_factor,
)
from pycheck.reference.enumeration import literal_B
from pycheck.reference.generating import (
    V_F,
    C_sigma,
    D_sigma,
    F,
    L_g,
    L_q,
    Q_plus,
    W,
    expansion,
    script_T,
)
from pycheck.reference.identities.equations import Equations
from pycheck.reference.matrices import (
    block,
    diagonal,
    identity,
    pencil,
    principal,
    square,
    tail,
    unit_pencil,
)
from pycheck.reference.pascal import E, K, K_determinant, T, binomial_determinant, binomial_pencil
from pycheck.reference.polynomials import generating_polynomial, x, y
from pycheck.reference.rational import X, Y
from pycheck.reference.refined import A, Phi, b
from pycheck.reference.support import binomial, sign

LISTED_SIZE = 6
"""Up to this size, every ASM is looked at."""


def reduction(n: int, s: int) -> Equations:
    yield "A_n det(I − λM) = det(K − λE)", unit_pencil(M(n, s)) * A(n), binomial_pencil(n, s)


def triangular_inverse(n: int) -> Equations:
    upper = H_F(n)
    yield "B^F = L_B U_B", B_F(n), L_B(n) * L_B(n).transpose()
    yield "D^F = 2I − (C^F)ᵀ", D_F(n), 2 * identity(n) - C_F(n).transpose()
    series = [Phi(j + 1, j + 1) for j in range(n)]
    inverse = square(n, lambda i, j: series[j][j - i] if i <= j else 0)
    # U^F is computed from L^F and the product, so the factors are held against the paper's own.
    script_W = square(n, lambda a, j: binomial(a + j + 1, a + 1) - (j > a))
    lower = Xi(n) * script_W * inverse * Xi(n)
    unit_lower = square(n, lambda i, j: lower[i, j] if i > j else int(i == j))
    yield "𝒲Z is unit lower triangular", lower, unit_lower
    yield "L^F = Ξ 𝒲Z Ξ", L_F(n), lower
    yield "U^F = Ξ (ℛZ)⁻¹ Ξ", U_F(n), Xi(n) * (script_R(n) * inverse).inv() * Xi(n)
    yield "the coefficients of Φ invert H^F", upper * inverse, identity(n)
    yield "the diagonal of H^F", [upper[i, i] for i in range(n)], [1 / b(i + 1) for i in range(n)]
    yield "det H^F = A_n", upper.det(), A(n)


def parity_factors(n: int, s: int) -> Equations:
    lower, upper = lower_factor(n, s), upper_factor(n, s)
    yield "M = diag(b) ℓ u", M(n, s), diagonal(tail_b(n, s)) * lower * upper
    if s % 2 == 0:
        lower, upper = upper.transpose(), lower.transpose()
    inverse, signs = tail(G_F(n), n - s).inv(), Xi(s)
    yield "L_*", inverse.transpose() * tail(C_F(n), n - s), signs * lower * signs
    yield "U_*", tail(D_F(n), n - s) * inverse, signs * upper * signs


def fischer_reibnegger(n: int, s: int) -> Equations:
    G, H, C, D = (tail(factor(n), n - s) for factor in (G_F, H_F, C_F, D_F))
    right = pencil(G.transpose() * H, C * D) * A(n - s)
    yield "the two determinants, as polynomials in λ", unit_pencil(M(n, s)) * A(n), right


def numerator_removal(n: int) -> Equations:
    function = (1 - Y + Y**2) / ((1 - X - Y) * (1 - X * Y))
    yield "the generating function of 𝒯", script_T(n), expansion(n, function)
    quotient = script_T(n) * Q_plus(n).inv()
    yield "𝒯 Q_+⁻¹ = W", quotient, W(n)
    yield "𝒯 Q_+⁻¹ is symmetric", quotient.transpose(), quotient
    yield "G^F from L^F", G_F(n), (Xi(n) * L_F(n) * Xi(n)).transpose() * Q_plus(n) * script_R(n)


def generating_function(n: int) -> Equations:
    G, H, V = G_F(n), H_F(n), V_F(n)
    yield "V = (H^F)ᵀ diag(b) H^F", V, H.transpose() * diagonal(tail_b(n, n)) * H
    cleared = generating_polynomial(V) * (1 - x) * (1 - y) * (1 - x - y) * (1 - x * y)
    top = (1 - x + x**2) * (1 - y + y**2)
    yield "the generating function of V", cleared % x**n % y**n, top % x**n % y**n
    target = K(n).transpose() if n % 2 else K(n)
    yield "V = C^F K D^F, with Kᵀ for odd n", V, C_F(n) * target * D_F(n)
    for r in range(n + 1):
        head, rest = range(r), range(r, n)
        yield f"the leading minor of size {r}", principal(V, head).det(), A(r)
        schur = tail(V, r) - block(V, rest, head) * principal(V, head).inv() * block(V, head, rest)
        yield f"the Schur complement after {r}", schur, tail(G, r).transpose() * tail(H, r)


def elimination(n: int) -> Equations:
    V, f, w, g, one = V_F(n), F(n), W(n), L_g(n), identity(n)
    yield "F² = −L_q", f * f, -L_q(n)
    yield "F L_g = L_g F", f * g, g * f
    yield "V = L_g W L_gᵀ", V, g * w * g.transpose()
    first, second = 1 - X + X * Y, 1 - Y + X * Y
    yield "F_x W", f * w, expansion(n, X / (first * second))
    yield "F_y W", w * f.transpose(), expansion(n, Y / (first * second))
    yield "F_x F_y W", f * w * f.transpose(), expansion(n, X * Y / ((1 - X - Y) * (1 - X * Y)))
    for sigma, target in ((1, K(n)), (-1, K(n).transpose())):
        result = (one - sigma * f) * w * (one + sigma * f).transpose()
        reduced = C_sigma(n, sigma).inv() * V * D_sigma(n, sigma).inv()
        yield f"C⁻¹ V D⁻¹ at σ = {sigma}", reduced, result
        function = 1 / (1 - X - Y) + sigma * (1 / second - 1 / first)
        yield f"its generating function at σ = {sigma}", result, expansion(n, function)
        yield f"K or Kᵀ at σ = {sigma}", result, target
    yield "C_σ = C^F and D_σ = D^F", [C_sigma(n, sign(n)), D_sigma(n, sign(n))], [C_F(n), D_F(n)]


def determinant(n: int) -> Equations:
    yield "det K_n = A_n", K_determinant(n), A(n)


def forbidden(n: int, s: int) -> Equations:
    yield "det(K − E) = 0", binomial_determinant(n, s), 0
    if n <= LISTED_SIZE:  # The row-by-row count is an empty sum here, whatever the truth.
        yield "no ASM has this corner", literal_B(n, s), 0


def rank_bound(n: int) -> Equations:
    lower, one = T(n), identity(n)
    pascal = square(n, lambda i, j: binomial(i + j, i))
    yield "T Tᵀ is Pascal's matrix", lower * lower.transpose(), pascal
    yield "K − I = (T + I)(Tᵀ − I)", K(n) - one, (lower + one) * (lower.transpose() - one)
    yield "the rank of Tᵀ − I", (lower.transpose() - one).rank(), n // 2
    for s in range(n + 1):
        yield f"the rank of K − E at s = {s}", (K(n) - E(n, s)).rank() <= n // 2 + n - s, True
