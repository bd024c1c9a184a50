import CP.Enumeration.Basic
import CP.Refined
import Mathlib.Tactic.LinearCombination

/-!
# The columns of `Y*`

The leading and the lowest coefficient of `φ_m = column r m`, and its wheel relation: where
`x^r = 0`, the values of `φ_m` at `x` and at `-1 / (1 + x)` differ by a factor that is the same for
all `m`.
-/

open Polynomial

namespace CP.Enumeration.SecondFactor

theorem natDegree_hStar_le (m : ℕ) : (hStar m).natDegree ≤ m - 1 :=
  natDegree_reflect_le.trans (max_le le_rfl (natDegree_h_comp_le m))

theorem natDegree_X_mul_one_add_X_le : (X * (1 + X) : ℚ[X]).natDegree ≤ 2 :=
  natDegree_mul_le_of_le natDegree_X_le natDegree_one_add_X_le

theorem natDegree_column_le (r m : ℕ) : (column r m).natDegree ≤ (r - m) * 2 + (m - 1) :=
  natDegree_mul_le_of_le (natDegree_pow_le_of_le _ natDegree_X_mul_one_add_X_le)
    (natDegree_hStar_le m)

/-- The column `φ_m` is monic. -/
theorem coeff_column_eq_one {r m n : ℕ} (hm : 1 ≤ m) (hn : n = (r - m) * 2 + (m - 1)) :
    (column r m).coeff n = 1 := by
  have quadratic : (X * (1 + X) : ℚ[X]).coeff 2 = 1 := by simp [coeff_X_mul, coeff_one]
  rw [hn, column, coeff_mul_add_eq_of_natDegree_le
      (natDegree_pow_le_of_le _ natDegree_X_mul_one_add_X_le) (natDegree_hStar_le m),
    coeff_pow_of_natDegree_le natDegree_X_mul_one_add_X_le, quadratic, one_pow, one_mul, hStar,
    coeff_reflect, revAt_le le_rfl, Nat.sub_self, coeff_zero_eq_eval_zero, eval_comp, eval_add,
    eval_one, eval_X, add_zero, eval_one_h m hm]

theorem eval_zero_hStar {m : ℕ} (hm : 1 ≤ m) : (hStar m).eval 0 = b m := by
  have pos : 2 * m - 1 ≠ 0 := by omega
  simp [hStar_eq m hm, b, pos]

variable {𝔸 : Type*} [CommRing 𝔸] [Algebra ℚ 𝔸]

theorem aeval_column (r m : ℕ) (x : 𝔸) :
    aeval x (column r m) = (x * (1 + x)) ^ (r - m) * aeval x (hStar m) := by
  simp only [column, map_mul, map_pow, map_add, map_one, aeval_X]

/-- The value of `h*_m` at `c = -1 / (1 + x)`. -/
theorem aeval_hStar_mul_pow (m : ℕ) {x c : 𝔸} (hc : (1 + x) * c = -1) :
    aeval c (hStar m) * (-(1 + x)) ^ (m - 1) = aeval (-x) (h m) := by
  let _ : Invertible (-(1 + x)) := ⟨c, by linear_combination -hc, by linear_combination -hc⟩
  refine (eval₂_reflect_mul_pow (algebraMap ℚ 𝔸) (-(1 + x)) _ _ (natDegree_h_comp_le m)).trans ?_
  rw [← aeval_def, aeval_comp, map_add, map_one, aeval_X, neg_add, add_neg_cancel_left]

/-- The wheel relation, at `c = -1 / (1 + x)`. It is `eq:fractional`, whose second term vanishes. -/
theorem aeval_column_of_pow_eq_zero {r m : ℕ} (hm : 1 ≤ m) (hmr : m ≤ r) {x c : 𝔸}
    (hx : x ^ r = 0) (hc : (1 + x) * c = -1) :
    aeval x (column r m) = (1 + x) * (-(1 + x) ^ 3) ^ (r - 1) * aeval c (column r m) := by
  have gap := congrArg (aeval x) (hStar_eq m hm)
  simp only [map_add, map_mul, map_pow, map_neg, map_one, aeval_comp, aeval_X] at gap
  have pair : x * (1 + x) = -(1 + x) ^ 3 * (c * (1 + c)) := by
    linear_combination ((1 + x) ^ 2 * (1 + c) - (1 + x)) * hc
  have cube : -(1 + x) ^ 3 = (1 + x) ^ 2 * -(1 + x) := by ring
  have vanish : (x * (1 + x)) ^ (r - m) * x ^ (2 * m - 1) = 0 := by
    rw [mul_pow, mul_right_comm, ← pow_add, pow_eq_zero_of_le (by omega) hx, zero_mul]
  have main : (x * (1 + x)) ^ (r - m) * (1 + x) ^ (2 * m - 1) * (-(1 + x)) ^ (m - 1) =
      (1 + x) * (-(1 + x) ^ 3) ^ (r - 1) * (c * (1 + c)) ^ (r - m) := by
    rw [show r - 1 = r - m + (m - 1) by omega, show 2 * m - 1 = 2 * (m - 1) + 1 by omega, pair,
      cube]
    generalize -(1 + x) = w, 1 + x = z, c * (1 + c) = e, r - m = t, m - 1 = p
    ring
  rw [aeval_column, aeval_column, gap, ← aeval_hStar_mul_pow m hc]
  generalize (x * (1 + x)) ^ (r - m) = e at vanish main
  linear_combination aeval c (hStar m) * main + (-1) ^ m * aeval (1 + x) (h m) * vanish

end CP.Enumeration.SecondFactor
