import CP.Defs.Series
import Mathlib.Tactic.LinearCombination

/-!
# Integer powers of `1 - t`

The law of exponents and the coefficients of `oneSubPow`, all from Pascal's rule.
-/

open PowerSeries

namespace CP.Series

/-- The series `1 - t`, as a unit. -/
noncomputable def oneSubUnit : ℚ⟦X⟧ˣ :=
  Units.mkOfMulEqOne (1 - X) (1 - X)⁻¹ <| MvPowerSeries.mul_inv_cancel _ <|
    show constantCoeff (1 - X : ℚ⟦X⟧) ≠ 0 by simp

theorem oneSubPow_natCast (k : ℕ) : oneSubPow k = (1 - X) ^ k := by
  rw [oneSubPow, if_pos (Int.natCast_nonneg k), Int.natAbs_natCast]

theorem oneSubPow_zero : oneSubPow 0 = 1 := (oneSubPow_natCast 0).trans (pow_zero _)

theorem oneSubPow_one : oneSubPow 1 = 1 - X := (oneSubPow_natCast 1).trans (pow_one _)

theorem oneSubPow_eq_zpow (p : ℤ) : oneSubPow p = (oneSubUnit ^ p : ℚ⟦X⟧ˣ) := by
  rcases p with k | k
  · rw [Int.ofNat_eq_natCast, oneSubPow_natCast, zpow_natCast, Units.val_pow_eq_pow_val]
    rfl
  · rw [oneSubPow, if_neg (by omega), Int.natAbs_negSucc, zpow_negSucc, ← inv_pow,
      Units.val_pow_eq_pow_val]
    rfl

theorem oneSubPow_add (p q : ℤ) : oneSubPow (p + q) = oneSubPow p * oneSubPow q := by
  simp only [oneSubPow_eq_zpow, zpow_add, Units.val_mul]

theorem oneSubPow_neg_one_pow (k : ℕ) : oneSubPow (-1) ^ k = oneSubPow (-k) := by
  simp only [oneSubPow_eq_zpow, ← Units.val_pow_eq_pow_val, zpow_neg, zpow_one, zpow_natCast,
    inv_pow]

theorem oneSubPow_neg_one_mul : oneSubPow (-1) * (1 - X) = 1 := by
  rw [← oneSubPow_one, ← oneSubPow_add, neg_add_cancel, oneSubPow_zero]

theorem inv_X_sub_one : (X - 1 : ℚ⟦X⟧)⁻¹ = -oneSubPow (-1) := by
  refine (MvPowerSeries.inv_eq_iff_mul_eq_one
    (show constantCoeff (X - 1 : ℚ⟦X⟧) ≠ 0 by simp)).mpr ?_
  linear_combination oneSubPow_neg_one_mul

theorem coeff_zero_oneSubPow (p : ℤ) : coeff 0 (oneSubPow p) = 1 := by
  have step (p : ℤ) : coeff 0 (oneSubPow (p + 1)) = coeff 0 (oneSubPow p) := by
    simp [oneSubPow_add, oneSubPow_one]
  induction p with
  | zero => simp [oneSubPow_zero]
  | succ p ih => rw [step, ih]
  | pred p ih => rw [← step, sub_add_cancel, ih]

/-- Pascal's rule. -/
theorem coeff_succ_oneSubPow_add_one (p : ℤ) (k : ℕ) :
    coeff (k + 1) (oneSubPow (p + 1)) = coeff (k + 1) (oneSubPow p) - coeff k (oneSubPow p) := by
  rw [oneSubPow_add, oneSubPow_one, mul_sub, mul_one, map_sub, coeff_succ_mul_X]

theorem coeff_oneSubPow_natCast (n k : ℕ) : coeff k (oneSubPow n) = (-1) ^ k * n.choose k := by
  induction n generalizing k with
  | zero => cases k <;> simp [oneSubPow_zero, coeff_one]
  | succ n ih =>
    cases k with
    | zero => rw [coeff_zero_oneSubPow, Nat.choose_zero_right, pow_zero, Nat.cast_one, mul_one]
    | succ k =>
      rw [Nat.cast_succ, coeff_succ_oneSubPow_add_one, ih, ih, Nat.choose_succ_succ', Nat.cast_add]
      ring

/-- Negation of the upper index of a binomial coefficient. -/
theorem coeff_oneSubPow_neg (k : ℕ) (p : ℤ) :
    coeff k (oneSubPow (-p)) = (-1) ^ k * coeff k (oneSubPow (k + p - 1)) := by
  induction k generalizing p with
  | zero => rw [coeff_zero_oneSubPow, coeff_zero_oneSubPow, pow_zero, mul_one]
  | succ k ih =>
    let defect (p : ℤ) : ℚ :=
      coeff (k + 1) (oneSubPow (-p)) - (-1) ^ (k + 1) * coeff (k + 1) (oneSubPow (k + p))
    have step (p : ℤ) : defect (p + 1) = defect p := by
      have left := coeff_succ_oneSubPow_add_one (-(p + 1)) k
      rw [ih, show -(p + 1) + 1 = -p by ring, show k + (p + 1) - 1 = k + p by ring] at left
      simp only [defect]
      rw [left, ← add_assoc, coeff_succ_oneSubPow_add_one]
      ring
    have vanishes : defect p = 0 := by
      induction p with
      | zero => simp [defect, oneSubPow_zero, coeff_one, coeff_oneSubPow_natCast]
      | succ p hp => rw [step, hp]
      | pred p hp => rw [← step, sub_add_cancel, hp]
    rw [show ((k + 1 : ℕ) : ℤ) + p - 1 = k + p by omega]
    exact sub_eq_zero.mp vanishes

theorem coeff_oneSubPow_neg_succ (n k : ℕ) : coeff k (oneSubPow (-(n + 1))) = (n + k).choose n := by
  rw [coeff_oneSubPow_neg, show (k : ℤ) + (n + 1) - 1 = (n + k : ℕ) by omega,
    coeff_oneSubPow_natCast, ← mul_assoc, ← mul_pow, neg_mul_neg, mul_one, one_pow, one_mul,
    Nat.choose_symm_add]

end CP.Series
