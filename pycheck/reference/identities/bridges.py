"""Section 9: the block calculations that connect K with the folded kernels."""

from flint import fmpq_mat

from pycheck.reference.folded import D, L_even, L_odd, P_center, S_odd, script_E
from pycheck.reference.identities.equations import Equation, Equations
from pycheck.reference.identities.folding import fold
from pycheck.reference.kernels import O, nu
from pycheck.reference.matrices import (
    assemble,
    block,
    column,
    identity,
    matrix,
    principal,
    tail,
    unit,
)
from pycheck.reference.pascal import B_matrix, G, J, Omega, Omega_inverse, R, U


class Blocks:
    """The section's letters for size q, with rows ordered left, reversed right, centre.

    `Y` is the lower right block of B, which the even case calls W.
    """

    def __init__(self, q: int) -> None:
        self.q, self.N = q, q // 2
        N, gram = self.N, G(q)
        left, right, centre = list(range(N)), [q - 1 - i for i in range(N)], [N] * (q % 2)
        self.order = left + right + centre
        mixed = block(gram, left, right)
        self.X = principal(gram, right) - principal(gram, left) + mixed - mixed.transpose()
        self.w = 2 * (block(gram, right, centre) - block(gram, left, centre))
        self.Z = assemble([[self.X], [self.w.transpose()]])
        self.E = matrix(N, q - N, lambda i, j: int(i == j))
        self.B = block(B_matrix(q), self.order, range(q))
        self.V = R(N) * U(N)
        self.H0 = block(self.B, range(N, q), range(q - N))
        self.Y = block(self.B, range(N, q), range(q - N, q))
        self.H = self.H0 * self.H0.transpose()

    def transformed(self, source: fmpq_mat) -> fmpq_mat:
        return self.B * source * self.B.transpose()

    def shape(self) -> Equations:
        N, q = self.N, self.q
        zero = fmpq_mat(N, q - N)
        yield "the blocks of B", self.B, assemble([[zero, self.V], [self.H0, self.Y]])
        yield "V and H_0 have determinant ±1", [self.V.det() ** 2, self.H0.det() ** 2], [1, 1]
        antisymmetric = assemble([[identity(N)], [-identity(N)], [fmpq_mat(q % 2, N)]])
        image = principal(Omega(q), self.order) * antisymmetric
        yield "Ω on antisymmetric vectors", image, assemble([[self.X], [self.Z]])


def _central_row(N: int) -> fmpq_mat:
    """2vᵀ/α."""
    border = nu(N)
    return 2 * column(border[:N]).transpose() / border[N]


def _projected_fold(source: fmpq_mat) -> fmpq_mat:
    projection = P_center(source.nrows() // 2)
    return fold(projection * source * projection.transpose())


def _connection(L: fmpq_mat, folded: fmpq_mat) -> Equation:
    N, q = folded.nrows(), L.nrows()
    last_columns = L.solve(block(identity(q), range(q), range(q - N, q)))
    left = identity(N) + block(last_columns, range(q - N, q), range(N))
    return "I plus the tail of L⁻¹", left, U(N).transpose() * R(N) * folded * R(N) * U(N)


def even_elimination(N: int) -> Equations:
    parts = Blocks(2 * N)
    X, H = parts.X, parts.H
    yield from parts.shape()
    yield "B L_e Bᵀ", parts.transformed(L_even(N)), assemble([[X, -X], [X, H - X]])


def even_block_inverse(N: int) -> Equations:
    parts = Blocks(2 * N)
    H_inverse = parts.H.inv()
    right = assemble([[parts.X.inv() - H_inverse, H_inverse], [-H_inverse, H_inverse]])
    yield "the inverse of B L_e Bᵀ", parts.transformed(L_even(N)).inv(), right


def even_fold(N: int) -> Equations:
    X_inverse = Blocks(2 * N).X.inv()
    yield "the fold of Ω⁻¹", fold(Omega_inverse(2 * N)), -X_inverse
    yield "D_N = D_0 + X⁻¹", D(N), fold(J(2 * N)) + X_inverse


def even_fold_of_J(N: int) -> Equations:
    parts = Blocks(2 * N)
    V, W, H_inverse = parts.V, parts.Y, parts.H.inv()

    def form(first: fmpq_mat, second: fmpq_mat) -> fmpq_mat:
        return first.transpose() * H_inverse * second

    right = identity(N) + form(W, W) - form(V, V) - form(W, V) + form(V, W)
    yield "Vᵀ D_0 V", V.transpose() * fold(J(2 * N)) * V, right


def even_connection(N: int) -> Equations:
    yield _connection(L_even(N), D(N))


def central_row(N: int) -> Equations:
    parts = Blocks(2 * N + 1)
    yield "wᵀ X⁻¹", parts.w.transpose() * parts.X.inv(), -_central_row(N)


def odd_schur_complement(N: int) -> Equations:
    yield "S_o is the projected fold of O", S_odd(N), _projected_fold(O(N))
    whole, head = script_E(N), range(N)
    correction = block(whole, head, [N]) * block(whole, [N], head) / tail(whole, N).det()
    yield "S_o is the Schur complement of α in 𝓔", S_odd(N), principal(whole, head) - correction


def odd_fold(N: int) -> Equations:
    yield "S_o = S_0 + X⁻¹", S_odd(N), _projected_fold(J(2 * N + 1)) + Blocks(2 * N + 1).X.inv()


def odd_elimination(N: int) -> Equations:
    parts = Blocks(2 * N + 1)
    X, Z, E = parts.X, parts.Z, parts.E
    yield from parts.shape()
    yield "B L_o Bᵀ", parts.transformed(L_odd(N)), assemble([[X, -X * E], [Z, parts.H - Z * E]])


def odd_block_inverse(N: int) -> Equations:
    parts = Blocks(2 * N + 1)
    X_inverse, H_inverse, E = parts.X.inv(), parts.H.inv(), parts.E
    lower_left = -H_inverse * parts.Z * X_inverse
    right = assemble([[X_inverse + E * lower_left, E * H_inverse], [lower_left, H_inverse]])
    yield "the inverse of B L_o Bᵀ", parts.transformed(L_odd(N)).inv(), right


def lower_block(N: int) -> Equations:
    parts = Blocks(2 * N + 1)
    yield "Z X⁻¹", parts.Z * parts.X.inv(), parts.E.transpose() - unit(N + 1, N) * _central_row(N)


def odd_fold_of_J(N: int) -> Equations:
    parts = Blocks(2 * N + 1)
    V_inverse, E = parts.V.inv(), parts.E
    F = parts.Y * V_inverse
    last = F - E.transpose() + unit(N + 1, N) * _central_row(N)
    right = V_inverse.transpose() * V_inverse + (E + F.transpose()) * parts.H.inv() * last
    yield "S_0", _projected_fold(J(2 * N + 1)), right


def odd_connection(N: int) -> Equations:
    yield _connection(L_odd(N), S_odd(N))
