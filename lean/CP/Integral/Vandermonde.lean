import CP.Enumeration.Maps
import CP.Refined
import Mathlib.Algebra.BigOperators.Intervals
import Mathlib.LinearAlgebra.Vandermonde

/-!
# The Vandermonde product under `η` and `τ`

The paper's `V(z) = ∏_{i<j} (z_j - z_i)` is `(vandermonde z).det`.

## Main results

* `det_vandermonde_η`, `det_vandermonde_τ`: the two formulas before `eq:integral-pf-ready`.
-/

open Finset Matrix

namespace CP

namespace Integral

variable {𝕜 : Type*} [Field 𝕜] {d : ℕ}

theorem prod_prod_Ioi_neg (f : Fin d → Fin d → 𝕜) :
    ∏ i, ∏ j ∈ Ioi i, -f i j = (-1) ^ (d * (d - 1) / 2) * ∏ i, ∏ j ∈ Ioi i, f i j := by
  have pairs : ∑ i : Fin d, #(Ioi i) = d * (d - 1) / 2 := by
    simp only [Fin.card_Ioi]
    rw [← sum_range fun i ↦ d - 1 - i, sum_range_reflect (fun i ↦ i) d, sum_range_id]
  simp only [prod_neg, prod_mul_distrib, prod_pow_eq_pow_sum, pairs]

theorem prod_prod_Ioi_sub (z : Fin d → 𝕜) :
    ∏ i, ∏ j ∈ Ioi i, (z i - z j) = (-1) ^ (d * (d - 1) / 2) * (vandermonde z).det := by
  rw [det_vandermonde, ← prod_prod_Ioi_neg]
  simp only [neg_sub]

/-- The Vandermonde product of values that obey `eq:tau-diff`. It serves `ℚ` and `ℂ`. -/
theorem det_vandermonde_of_sub {z t : Fin d → 𝕜} (ht : ∀ i j, t j - t i =
    -((z j - z i) * a (z i) (z j) * a (z j) (z i)) / (z i * z j * (z i - 1) * (z j - 1))) :
    (vandermonde t).det = (-1) ^ (d * (d - 1) / 2) * (vandermonde z).det *
      (∏ i, ∏ j ∈ Ioi i, a (z i) (z j) * a (z j) (z i)) / ∏ i, (z i * (z i - 1)) ^ (d - 1) := by
  rw [← prod_prod_Ioi_sub, det_vandermonde, Enumeration.prod_pow_sub_one]
  simp only [← prod_mul_distrib, ← prod_div_distrib]
  refine prod_congr rfl fun i _ ↦ prod_congr rfl fun j _ ↦ ?_
  rw [ht]
  congr 1 <;> ring

end Integral

open Integral

/-- The Vandermonde product at `ηz`. -/
theorem det_vandermonde_η (d : ℕ) (z : Fin d → ℚ) (hz : ∀ i, z i ≠ 1) :
    (vandermonde fun i ↦ η (z i)).det =
      (-1) ^ (d * (d - 1) / 2) * (vandermonde z).det / ∏ i, (z i - 1) ^ (d - 1) := by
  rw [← prod_prod_Ioi_sub, det_vandermonde, Enumeration.prod_pow_sub_one]
  simp only [← prod_div_distrib]
  refine prod_congr rfl fun i _ ↦ prod_congr rfl fun j _ ↦ ?_
  rw [η, η, div_sub_div _ _ (sub_ne_zero.mpr (hz j)) (sub_ne_zero.mpr (hz i))]
  congr 1 <;> ring

/-- The Vandermonde product at `τz`. -/
theorem det_vandermonde_τ (d : ℕ) (z : Fin d → ℚ) (hz : ∀ i, z i ≠ 0 ∧ z i ≠ 1) :
    (vandermonde fun i ↦ τ (z i)).det = (-1) ^ (d * (d - 1) / 2) * (vandermonde z).det *
      (∏ i, ∏ j ∈ Ioi i, a (z i) (z j) * a (z j) (z i)) / ∏ i, (z i * (z i - 1)) ^ (d - 1) :=
  det_vandermonde_of_sub fun i j ↦ τ_sub_τ _ _ (hz i).1 (hz i).2 (hz j).1 (hz j).2

end CP
