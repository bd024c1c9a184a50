import CP.Defs.Refined
import Mathlib.LinearAlgebra.Matrix.Determinant.Basic
import Mathlib.RingTheory.MvPowerSeries.Inverse

/-!
# The multiple residue

The right side of `eq:true-integral`. Put `z_i = 1 + x_i`. The Vandermonde factors of the two
`h_{r,d}` cancel `∏_{i≠j} (z_i - z_j)`, and the integrand becomes

`Δ(z) · ∏ x_i^{r+d-2} Δ(ηz) / (∏ x_i^r · ∏_{i≠j} a(z_i, z_j))`.

All but `∏ x_i^r` is a power series, so the residue is its coefficient of `∏ x_i^{r-1}`.
-/

open Finset Matrix Polynomial

namespace CP

noncomputable section

/-- The column `F_k^{r,d}(z)` of `Δ_{r,d}`. -/
def F (r d k : ℕ) : ℚ[X] := (X - 1) ^ (d - 1 - k) * X ^ k * h (r - k)

/-- The polynomial `x^{r+d-2} F_k^{r,d}(ηz)` at `z = 1 + x`. It does not depend on `d`. -/
def Fη (r k : ℕ) : ℚ[X] := (X * (1 + X)) ^ k * hStar (r - k)

/-- The right side of `eq:true-integral`. -/
def trueIntegral (n s : ℕ) : ℚ :=
  let r := n - s
  let d := n - 2 * s
  let x : Fin d → MvPowerSeries (Fin d) ℚ := fun i ↦ MvPowerSeries.X i
  A r ^ 2 / d.factorial * MvPowerSeries.coeff (∑ i, Finsupp.single i (r - 1))
    ((of fun i k : Fin d ↦ aeval (1 + x i) (F r d k)).det *
      (of fun i k : Fin d ↦ aeval (x i) (Fη r k)).det *
      (∏ i, ∏ j ∈ univ.erase i, a (1 + x i) (1 + x j))⁻¹)

end

end CP
