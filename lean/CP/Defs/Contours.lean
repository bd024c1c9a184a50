import CP.Defs.Integral
import CP.Defs.Kernels
import Mathlib.Algebra.Algebra.Rat
import Mathlib.Data.Complex.Basic
import Mathlib.LinearAlgebra.Vandermonde

/-!
# The integrands over `ℂ`

The functions under the residues of `eq:cpM`, `eq:true-integral` and `eq:integral-pf-ready`, and the
kernel `ℋ_N`, as the paper writes them.
-/

open Finset Matrix Polynomial

namespace CP

noncomputable section

/-- The function `f_i^+(z)` of `eq:cpM` at `σ = 1`, and `f_i^-(z)` at `σ = -1`. -/
def complexF (σ : ℂ) (n s i : ℕ) (z : ℂ) : ℂ :=
  (1 + σ * (-1) ^ (i + 1) * z) * (1 - z) ^ i / z ^ (i + 1) * aeval z (h (n - s + i + 1))

/-- The symmetric function `h_{r,d}(z)`, at distinct points. -/
def complexHMulti {d : ℕ} (r : ℕ) (z : Fin d → ℂ) : ℂ :=
  (of fun i k : Fin d ↦ aeval (z i) (F r d k)).det / ∏ i, ∏ j ∈ Ioi i, (z i - z j)

/-- The integrand of `eq:true-integral`. -/
def complexIntegrand {d : ℕ} (r : ℕ) (z : Fin d → ℂ) : ℂ :=
  (∏ i, 1 / (z i - 1)) * (∏ i, ∏ j ∈ univ.erase i, (z i - z j) / a (z i) (z j)) *
    complexHMulti r z * complexHMulti r fun i ↦ z i / (z i - 1)

/-- The determinant `Δ_{r,d}(z)`. -/
def complexΔ {d : ℕ} (r : ℕ) (z : Fin d → ℂ) : ℂ := (of fun i k : Fin d ↦ aeval (z i) (F r d k)).det

/-- The spectral parameter `τ`. -/
def complexτ (z : ℂ) : ℂ := -((z - 2) * (z + 1) * (2 * z - 1)) / (2 * z * (z - 1))

/-- The kernel `ℋ_N` of `eq:Ckernel`. On the diagonal the quotient is `0 / 0`, which Lean reads as
`0`. That is also its limit, since `y - x` divides the numerator twice. -/
def complexℋ (N : ℕ) (x y : ℂ) : ℂ :=
  (aeval x (u N) * aeval y (v N) - aeval y (u N) * aeval x (v N)) *
      (aeval x (uStar N) * aeval y (vStar N) - aeval y (uStar N) * aeval x (vStar N)) /
    (b (N + 1) ^ 2 * ((y - x) * (1 + x + x * y) * (1 + y + x * y)))

end

end CP
