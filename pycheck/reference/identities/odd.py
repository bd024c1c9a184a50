"""Section 8: lifting the inverse to odd size, and projecting out the centre."""

from flint import fmpq_mat

from pycheck.reference.folded import gamma_hat, gamma_odd
from pycheck.reference.identities.equations import Equations, rational
from pycheck.reference.identities.inverse import SIGMA
from pycheck.reference.kernels import kernel_V, nu
from pycheck.reference.matrices import block, column, identity, principal, unit
from pycheck.reference.pascal import G, G_inverse, J, Omega, Omega_inverse, Q, R, alternating
from pycheck.reference.polynomials import generating_polynomial, x, y, z
from pycheck.reference.rational import X, at
from pycheck.reference.refined import b, h
from pycheck.reference.support import sign


def compression(N: int) -> Equations:
    q, lift = 2 * N, Q(2 * N)
    yield "Qᵀ e = 0", lift.transpose() * column(alternating(q + 1)), fmpq_mat(q, 1)
    yield "R Q = Q R", R(q + 1) * lift, lift * R(q)
    yield "Qᵀ G Q", lift.transpose() * G(q + 1) * lift, G(q)
    yield "Qᵀ Ω Q", lift.transpose() * Omega(q + 1) * lift, Omega(q)


def inverse_gram(q: int) -> Equations:
    right = sum((1 + x) ** k * (1 + y) ** k for k in range(q))
    yield "the generating polynomial of G⁻¹", generating_polynomial(G_inverse(q)), right


def gram_lift(N: int) -> Equations:
    q, lift = 2 * N, Q(2 * N)
    first, last = unit(q + 1, 0), unit(q + 1, q)
    right = lift * G_inverse(q) * lift.transpose() + first * first.transpose()
    yield "the lift of G⁻¹", G_inverse(q + 1), right
    corners = last * first.transpose() - first * last.transpose()
    yield "the lift of J", J(q + 1), lift * J(q) * lift.transpose() + corners


def lifted_inverse(N: int) -> Equations:
    lift = Q(2 * N)
    yield "J − O = Q Ω⁻¹ Qᵀ", gamma_odd(N), lift * Omega_inverse(2 * N) * lift.transpose()


def border_transform(N: int) -> Equations:
    p = h(N + 1) / b(N + 1)
    head = sign(N) * p(-z) ** 2
    rest = (X / (1 + X)) ** (2 * N + 1) * at(p, 1 + X) * at(p, -X)
    yield rational("𝒱(σx)/(1 + x)", at(kernel_V(N), SIGMA) / (1 + X), at(head, X) - rest)
    yield "G ν", (G(2 * N + 1) * column(nu(N))).entries(), head.coeffs()


def null_vector(N: int) -> Equations:
    size, border = 2 * N + 1, nu(N)
    yield "Ω ν = 0", Omega(size) * column(border), fmpq_mat(size, 1)
    pairing = sum(e * entry for e, entry in zip(alternating(size), border, strict=True))
    yield "eᵀν = 𝒱(−1) = (−1)^N", [pairing, kernel_V(N)(-1)], [sign(N), sign(N)]


def odd_rank(N: int) -> Equations:
    size, border = 2 * N + 1, nu(N)
    basis, nullity = Omega(size).numer_denom()[0].nullspace()
    yield "the rank of Ω", size - nullity, 2 * N
    spanning = [border[N] * basis[i, 0] / basis[N, 0] for i in range(size)]
    yield "the kernel of Ω is ℚν", spanning, border


def rank_one_defect(N: int) -> Equations:
    size = 2 * N + 1
    e, border = column(alternating(size)), column(nu(N)).transpose()
    yield "Ω Γ_o", Omega(size) * gamma_odd(N), identity(size) - e * border / (border * e)[0, 0]


def deleted_inverse(N: int) -> Equations:
    size, projected = 2 * N + 1, gamma_hat(N)
    yield "the central row of Γ̂", block(projected, [N], range(size)), fmpq_mat(1, size)
    yield "the central column of Γ̂", block(projected, range(size), [N]), fmpq_mat(size, 1)
    defect = unit(size, N) * column(nu(N)).transpose() / nu(N)[N]
    yield "Ω Γ̂", Omega(size) * projected, identity(size) - defect
    kept = [i for i in range(size) if i != N]
    yield "Ω° Γ̂° = I", principal(Omega(size), kept) * principal(projected, kept), identity(2 * N)
