import CP.Inverse.Descent
import CP.Kernels
import Mathlib.Tactic.NoncommRing

/-!
# The inverse commutator identity

Sections 7.3 and 7.4 of the paper.

## Main results

* `𝒟_mul_kernelP`, `sum_Pmat`, `Pmat_add_reflection`: `lem:Pkernel`.
* `G_mul_Cmat`: `eq:GC`.
* `Ω_mul_J_sub_Cmat`, `inv_Ω`: `thm:inverse`.
-/

open Matrix Polynomial

namespace CP

/-- The algebra behind `thm:inverse`, in any ring with an involution `r`. -/
theorem Inverse.commutator_mul_eq_one {S : Type*} [Ring S] {g r p x : S} (hr : r * r = 1)
    (hx : r * x * r = -x) (hp : p + r * p * r = -r) (hg : g * x = -(p + r)) :
    (g * r - r * g) * x = 1 := by
  have anticommute : r * x = -(x * r) := by rw [← neg_mul, ← hx, mul_assoc _ r r, hr, mul_one]
  calc (g * r - r * g) * x = g * (r * x) - r * (g * x) := by noncomm_ring
    _ = (p + r) * r + r * (p + r) := by
      rw [anticommute, mul_neg, ← mul_assoc, hg, neg_mul, neg_neg, mul_neg, sub_neg_eq_add]
    _ = (p + r * p * r) * r + r * r + r * r := by
      simp only [add_mul, mul_add, mul_assoc, hr, mul_one]
      abel
    _ = 1 := by rw [hp, neg_mul, neg_add_cancel, zero_add, hr]

/-- `thm:inverse`: the matrix `J - C` is a right inverse of `Ω` in even dimension. -/
theorem Ω_mul_J_sub_Cmat (N : ℕ) (hN : 1 ≤ N) : Ω (2 * N) * (J (2 * N) - Cmat N) = 1 := by
  refine Inverse.commutator_mul_eq_one (R_mul_R _) ?_ (Pmat_add_reflection N hN) ?_
  · rw [mul_sub, sub_mul, R_mul_J_mul_R, R_mul_Cmat_mul_R N hN]
    abel
  · rw [mul_sub, G_mul_Cmat N hN, J, mul_sub, ← mul_assoc, ← mul_assoc,
      mul_nonsing_inv _ (by rw [det_G]; exact isUnit_one), one_mul]
    abel

/-- `thm:inverse`: the inverse of `Ω` in even dimension. -/
theorem inv_Ω (N : ℕ) (hN : 1 ≤ N) : (Ω (2 * N))⁻¹ = J (2 * N) - Cmat N :=
  inv_eq_right_inv (Ω_mul_J_sub_Cmat N hN)

end CP
