import CP.Refined
import CP.Series.OneSubPow

/-!
# The fractional substitution in power series

## Main results

* `CP.coeff_Φ`: the congruence `Φ_m ≡ (1 - t)^m h_m` modulo `t^{2m-1}` (`lem:fractional`).
* `CP.coeff_transform`: the coefficient transform `eq:coeff-transform`.
-/

open PowerSeries

namespace CP

open Series

theorem Series.aeval_X_eq_coe (f : Polynomial ℚ) : Polynomial.aeval (X : ℚ⟦X⟧) f = f :=
  Polynomial.eval₂_C_X_eq_coe

/-- The congruence of `lem:fractional`. -/
theorem coeff_Φ (m : ℕ) (hm : 1 ≤ m) (k : ℕ) (hk : k < 2 * m - 1) :
    coeff k (Φ m) = ((1 - Polynomial.X) ^ m * h m).coeff k := by
  obtain ⟨q, rfl⟩ := Nat.exists_eq_add_of_le' hm
  have hz : (X * (X - 1)⁻¹ - 1) * (X - 1) = (1 : ℚ⟦X⟧) := by
    rw [inv_X_sub_one]
    linear_combination X * oneSubPow_neg_one_mul
  rw [Φ, Refined.aeval_h_fractional hz, map_add, mul_assoc, coeff_X_pow_mul', if_neg (by omega),
    add_zero, aeval_X_eq_coe, ← Polynomial.coeff_coe, Polynomial.coe_mul, Polynomial.coe_pow,
    Polynomial.coe_sub, Polynomial.coe_one, Polynomial.coe_X]

/-- The coefficient transform, `eq:coeff-transform`. -/
theorem coeff_transform (f : Polynomial ℚ) (p : ℤ) (d : ℕ) :
    coeff d (oneSubPow (-p) * Polynomial.aeval (X * (X - 1)⁻¹ : ℚ⟦X⟧) f) =
      (-1) ^ d * coeff d (oneSubPow (d + p - 1) * Polynomial.aeval (X : ℚ⟦X⟧) f) := by
  induction f using Polynomial.induction_on' with
  | add f g hf hg => simp only [map_add, mul_add, hf, hg]
  | monomial k c =>
    have left : oneSubPow (-p) * (C c * (X * (X - 1)⁻¹) ^ k) =
        C (c * (-1) ^ k) * (X ^ k * oneSubPow (-(p + k))) := by
      rw [inv_X_sub_one, neg_add, oneSubPow_add, ← oneSubPow_neg_one_pow k, map_mul, map_pow,
        map_neg, map_one]
      ring
    rw [Polynomial.aeval_monomial, Polynomial.aeval_monomial, ← C_eq_algebraMap, left,
      mul_comm (oneSubPow _), mul_assoc (C c), coeff_C_mul, coeff_C_mul, coeff_X_pow_mul',
      coeff_X_pow_mul']
    split_ifs with hk
    · rw [coeff_oneSubPow_neg, show ((d - k : ℕ) : ℤ) + (p + k) - 1 = d + p - 1 by omega,
        ← pow_mul_pow_sub (-1 : ℚ) hk]
      ring
    · simp only [mul_zero]

end CP
