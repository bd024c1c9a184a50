import CP.Defs.Refined
import CP.ForMathlib.RatPolynomial
import CP.Refined.Rising
import Mathlib.Algebra.Polynomial.Degree.Lemmas

/-!
# The coefficients of the refined polynomials

What can be read off `eq:h`: positivity, degree, reciprocity, and the values of `b_m` and `β_m`.
-/

open Finset Polynomial

namespace CP

open Refined

theorem A_zero : A 0 = 1 := prod_range_zero _

theorem A_pos (n : ℕ) : 0 < A n :=
  prod_induction _ _ (fun _ _ ↦ mul_pos) one_pos fun j _ ↦ div_pos (by positivity) (by positivity)

/-- The coefficients of `eq:h`. -/
theorem coeff_h (m k : ℕ) : (h m).coeff k = if k < m then
    ((m + k - 1).choose (m - 1) : ℚ) * (2 * m - k - 2).choose (m - 1) / (3 * m - 2).choose (m - 1)
    else 0 := by
  simp only [h, finsetSum_coeff, coeff_C_mul_X_pow, sum_ite_eq, mem_range]

theorem coeff_h_pos (m k : ℕ) (hk : k < m) : 0 < (h m).coeff k := by
  rw [coeff_h, if_pos hk]
  refine div_pos (mul_pos ?_ ?_) ?_ <;> exact Nat.cast_pos.mpr (Nat.choose_pos (by omega))

theorem Refined.coeff_h_eq_zero {m k : ℕ} (hk : m ≤ k) : (h m).coeff k = 0 := by
  rw [coeff_h, if_neg (by omega)]

theorem Refined.coeff_h_eq_weight {q k l : ℕ} (hq : k + l = q) :
    (h (q + 1)).coeff k = scale q * weight q k l := by
  rw [scale_mul_weight, coeff_h, if_pos (by omega), show q + 1 + k - 1 = q + k by omega,
    show 2 * (q + 1) - k - 2 = q + l by omega, show 3 * (q + 1) - 2 = 3 * q + 1 by omega,
    Nat.add_sub_cancel]

theorem natDegree_h_le (m : ℕ) : (h m).natDegree ≤ m - 1 :=
  natDegree_le_iff_coeff_eq_zero.mpr fun _ _ ↦ coeff_h_eq_zero (by omega)

theorem h_one : h 1 = 1 := by simp [h]

theorem h_two : h 2 = C (1 / 2) * (1 + X) := by
  rw [h, sum_range_succ, sum_range_one, pow_zero, pow_one, mul_add]
  congr 3 <;> norm_num

/-- Reciprocity of `h_m`, on coefficients. -/
theorem reflect_h (m : ℕ) : (h m).reflect (m - 1) = h m := by
  ext k
  rw [coeff_reflect]
  rcases lt_or_ge (m - 1) k with hk | hk
  · rw [revAt_eq_self_of_lt hk]
  rw [revAt_le hk]
  rcases m with _ | q
  · rw [coeff_h_eq_zero (Nat.zero_le _), coeff_h_eq_zero (Nat.zero_le _)]
  rw [coeff_h_eq_weight (l := k) (by omega), coeff_h_eq_weight (l := q + 1 - 1 - k) (by omega),
    weight, weight, mul_comm (rising q k)]

/-- Reciprocity of `h_m`, on values. -/
theorem eval_inv_h (m : ℕ) (z : ℚ) (hz : z ≠ 0) :
    z ^ (m - 1) * (h m).eval z⁻¹ = (h m).eval z := by
  rw [← Kernels.eval_reflect_of_mul_eq_one (natDegree_h_le m) (mul_inv_cancel₀ hz), reflect_h]

theorem Refined.aeval_hStar {𝕜 : Type*} [Field 𝕜] [Algebra ℚ 𝕜] (m : ℕ) {x : 𝕜} (hx : x ≠ 0) :
    aeval x (hStar m) = x ^ (m - 1) * aeval ((1 + x) / x) (h m) := by
  have linear : (1 + X : ℚ[X]).natDegree = 1 := by rw [add_comm, ← C_1, natDegree_X_add_C]
  have degree : ((h m).comp (1 + X)).natDegree ≤ m - 1 :=
    natDegree_comp_le.trans (by rw [linear, mul_one]; exact natDegree_h_le m)
  rw [hStar, Kernels.aeval_reflect degree (mul_inv_cancel₀ hx), aeval_comp, map_add, map_one,
    aeval_X, show 1 + x⁻¹ = (1 + x) / x by field_simp; ring]

theorem eval_hStar (m : ℕ) (x : ℚ) (hx : x ≠ 0) :
    (hStar m).eval x = x ^ (m - 1) * (h m).eval ((1 + x) / x) := aeval_hStar m hx

theorem Refined.b_succ (q : ℕ) : b (q + 1) = scale q * (2 * q).factorial := by
  rw [b, ← coeff_zero_eq_eval_zero, coeff_h_eq_weight (zero_add q), weight, rising_natCast,
    rising_natCast, two_mul, add_zero, Nat.factorial_zero, Nat.cast_one]
  field_simp

/-- The constant term of `h_m` is a ratio of ASM numbers (`eq:h`). -/
theorem b_eq (m : ℕ) (hm : 1 ≤ m) : b m = A (m - 1) / A m := by
  obtain ⟨q, rfl⟩ := Nat.exists_eq_add_of_le' hm
  rw [eq_div_iff (A_pos _).ne', mul_comm, b_succ, Nat.add_sub_cancel]
  exact prod_factorial_div_succ q

theorem b_pos (m : ℕ) (hm : 1 ≤ m) : 0 < b m :=
  b_eq m hm ▸ div_pos (A_pos _) (A_pos _)

theorem Refined.β_add_two (q : ℕ) :
    β (q + 2) = 3 * (3 * q + 2) * (3 * q + 4) / (4 * (2 * q + 1) * (2 * q + 3)) := by
  have step : (2 * (q + 1)).factorial = (2 * q + 2) * ((2 * q + 1) * (2 * q).factorial) := rfl
  have := scale_pos q
  rw [β, show q + 2 - 1 = q + 1 from rfl, b_succ q, b_succ (q + 1), scale_succ, step]
  push_cast
  field_simp
  ring

theorem Refined.β_ne_zero (q : ℕ) : β (q + 2) ≠ 0 := by
  rw [β_add_two]
  exact div_ne_zero (by positivity) (by positivity)

/-- The closed form of `β_m`. -/
theorem β_eq (m : ℕ) (hm : 2 ≤ m) :
    β m = 3 * (3 * m - 4) * (3 * m - 2) / (4 * (2 * m - 3) * (2 * m - 1)) := by
  obtain ⟨q, rfl⟩ := Nat.exists_eq_add_of_le' hm
  rw [β_add_two]
  push_cast
  congr 1 <;> ring

theorem natDegree_one_add_X_le : (1 + X : ℚ[X]).natDegree ≤ 1 :=
  natDegree_add_le_of_degree_le (by simp) natDegree_X_le

theorem natDegree_h_comp_le (m : ℕ) : ((h m).comp (1 + X)).natDegree ≤ m - 1 :=
  natDegree_comp_le.trans <|
    (Nat.mul_le_mul (natDegree_h_le m) natDegree_one_add_X_le).trans_eq (mul_one _)

end CP
