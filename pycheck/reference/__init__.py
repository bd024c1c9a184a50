"""Yinjie Li's paper on the Colomo–Pronko conjecture, written again in exact arithmetic.

Each object is defined as the paper defines it, and from the paper alone: nothing here reads the
Lean sources or the record. Indices start at 0. A size outside the paper's range is a `ValueError`.

>>> B(6, 2), (K(6) - E(6, 2)).det(), A(3) ** 2 * D(3)[2, 2]
(2889, 2889, 2889)
"""

from pycheck.reference import identities
from pycheck.reference.candidate import C_F, D_F, G_F, H_F, L_F, U_F, M, f_minus, f_plus
from pycheck.reference.certificate import certificate_polynomials, certificate_term
from pycheck.reference.enumeration import B, is_asm, xi
from pycheck.reference.folded import (
    D,
    L_even,
    L_odd,
    P_center,
    S_odd,
    gamma_hat,
    gamma_odd,
    script_E,
)
from pycheck.reference.inputs import asm_candidates, asm_inputs
from pycheck.reference.integral import true_integral
from pycheck.reference.kernels import (
    C,
    O,
    P,
    W,
    W_star,
    denominator,
    kernel_C,
    kernel_O,
    kernel_P,
    kernel_V,
    nu,
    u,
    u_star,
    v,
    v_star,
)
from pycheck.reference.matrices import pfaffian
from pycheck.reference.pascal import B_matrix, E, G, J, K, Omega, Q, R, T, U, alternating
from pycheck.reference.refined import A, Phi, a, b, beta, eta, h, rho, tau

__all__ = [
    "C_F",
    "D_F",
    "G_F",
    "H_F",
    "L_F",
    "U_F",
    "A",
    "B",
    "B_matrix",
    "C",
    "D",
    "E",
    "G",
    "J",
    "K",
    "L_even",
    "L_odd",
    "M",
    "O",
    "Omega",
    "P",
    "P_center",
    "Phi",
    "Q",
    "R",
    "S_odd",
    "T",
    "U",
    "W",
    "W_star",
    "a",
    "alternating",
    "asm_candidates",
    "asm_inputs",
    "b",
    "beta",
    "certificate_polynomials",
    "certificate_term",
    "denominator",
    "eta",
    "f_minus",
    "f_plus",
    "gamma_hat",
    "gamma_odd",
    "h",
    "identities",
    "is_asm",
    "kernel_C",
    "kernel_O",
    "kernel_P",
    "kernel_V",
    "nu",
    "pfaffian",
    "rho",
    "script_E",
    "tau",
    "true_integral",
    "u",
    "u_star",
    "v",
    "v_star",
    "xi",
]
