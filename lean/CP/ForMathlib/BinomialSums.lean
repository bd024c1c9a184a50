import Mathlib.Algebra.BigOperators.Fin
import Mathlib.Data.Nat.Choose.Sum
import Mathlib.Tactic.LinearCombination

/-!
# Alternating sums of binomial coefficients

## Main results

* `sum_bernsteinCoeff_mul`: the substitution `x ↦ 1 - x` turns `x^m (1-x)^n` into `x^n (1-x)^m`.
* `sum_neg_one_pow_mul_choose_mul_choose`: the coefficients of `(1+x)^(n+j+1) / (1+x)^(j+1)`.
-/

open Finset

theorem CP.neg_one_pow_mul_self (k : ℕ) : (-1 : ℚ) ^ k * (-1) ^ k = 1 := by
  rw [← mul_pow, neg_mul_neg, one_mul, one_pow]

namespace CP.Binomial

theorem sum_fin_eq_sum_range {i q : ℕ} (f : ℕ → ℚ) (hi : i < q) (hf : ∀ k, i < k → f k = 0) :
    ∑ k : Fin q, f k = ∑ k ∈ range (i + 1), f k := by
  rw [← sum_range]
  refine (sum_subset (range_mono hi) fun k _ hk ↦ hf k ?_).symm
  rw [mem_range] at hk
  omega

/-- The coefficient of `x^l` in `x^m (1-x)^n`. -/
def bernsteinCoeff (m n l : ℕ) : ℚ :=
  if m ≤ l then (-1) ^ (l - m) * (n.choose (l - m) : ℚ) else 0

theorem bernsteinCoeff_zero_left (n l : ℕ) : bernsteinCoeff 0 n l = (-1) ^ l * n.choose l := by
  simp [bernsteinCoeff]

theorem bernsteinCoeff_self (m n : ℕ) : bernsteinCoeff m n m = 1 := by
  simp [bernsteinCoeff]

theorem bernsteinCoeff_of_lt {m l : ℕ} (n : ℕ) (hl : l < m) : bernsteinCoeff m n l = 0 :=
  if_neg hl.not_ge

theorem bernsteinCoeff_zero_right (m l : ℕ) : bernsteinCoeff m 0 l = if m = l then 1 else 0 := by
  rcases lt_trichotomy m l with hl | rfl | hl
  · rw [bernsteinCoeff, if_pos hl.le, if_neg hl.ne, Nat.choose_eq_zero_of_lt (by omega),
      Nat.cast_zero, mul_zero]
  · rw [bernsteinCoeff_self, if_pos rfl]
  · rw [bernsteinCoeff_of_lt _ hl, if_neg hl.ne']

theorem bernsteinCoeff_succ_right (m n l : ℕ) :
    bernsteinCoeff m (n + 1) l = bernsteinCoeff m n l - bernsteinCoeff (m + 1) n l := by
  rcases lt_trichotomy m l with hl | rfl | hl
  · simp only [bernsteinCoeff, if_pos hl.le, if_pos (show m + 1 ≤ l from hl)]
    rw [show l - m = l - (m + 1) + 1 by omega, Nat.choose_succ_succ', Nat.cast_add]
    ring
  · rw [bernsteinCoeff_self, bernsteinCoeff_self, bernsteinCoeff_of_lt _ m.lt_succ_self, sub_zero]
  · rw [bernsteinCoeff_of_lt _ hl, bernsteinCoeff_of_lt _ hl, bernsteinCoeff_of_lt _ (by omega),
      sub_zero]

/-- The same coefficient, counted from the leading term. -/
theorem bernsteinCoeff_of_add_eq {m n l k : ℕ} (hk : l + k = m + n) :
    bernsteinCoeff m n l = (-1) ^ (n + k) * n.choose k := by
  rcases lt_or_ge l m with hl | hl
  · rw [bernsteinCoeff_of_lt _ hl, Nat.choose_eq_zero_of_lt (by omega), Nat.cast_zero, mul_zero]
  · obtain ⟨d, rfl⟩ := Nat.exists_eq_add_of_le hl
    obtain rfl : n = d + k := by omega
    rw [bernsteinCoeff, if_pos hl, Nat.add_sub_cancel_left, Nat.choose_symm_add]
    linear_combination -(-1 : ℚ) ^ d * (d + k).choose k * neg_one_pow_mul_self k

/-- The substitution `x ↦ 1 - x` turns `x^m (1-x)^n` into `x^n (1-x)^m`. -/
theorem sum_bernsteinCoeff_mul {q : ℕ} (m n j : ℕ) (hq : m + n < q) :
    ∑ l : Fin q, bernsteinCoeff m n l * ((-1) ^ j * l.val.choose j) = bernsteinCoeff n m j := by
  induction n generalizing m with
  | zero =>
    rw [Fintype.sum_eq_single (⟨m, hq⟩ : Fin q), bernsteinCoeff_self, one_mul,
      bernsteinCoeff_zero_left]
    intro l hl
    rw [bernsteinCoeff_zero_right, if_neg fun hm ↦ hl (Fin.ext hm.symm), zero_mul]
  | succ n ih =>
    simp only [bernsteinCoeff_succ_right m n, sub_mul, sum_sub_distrib]
    rw [ih m (by omega), ih (m + 1) (by omega), bernsteinCoeff_succ_right n m, sub_sub_cancel]

/-- The coefficient of `x^i` in `(1+x)^m (1+x)^(-j-1) = (1+x)^n`. -/
theorem sum_neg_one_pow_mul_choose_mul_choose {m : ℕ} (n j i : ℕ) (hm : m = n + j + 1) :
    ∑ k ∈ range (i + 1), (-1 : ℚ) ^ k * (k + j).choose k * m.choose (i - k) = n.choose i := by
  induction i generalizing n j with
  | zero => simp
  | succ i ih =>
    induction j generalizing n with
    | zero =>
      have step (k : ℕ) :
          (-1 : ℚ) ^ (k + 1) * (k + 1 + 0).choose (k + 1) * m.choose (i + 1 - (k + 1)) =
            -((-1) ^ k * (k + 0).choose k * m.choose (i - k)) := by simp [pow_succ]
      rw [sum_range_succ', sum_congr rfl fun k _ ↦ step k, sum_neg_distrib, ih n 0 hm, hm]
      simp [Nat.choose_succ_succ']
    | succ j ihj =>
      have step (k : ℕ) :
          (-1 : ℚ) ^ (k + 1) * (k + 1 + (j + 1)).choose (k + 1) * m.choose (i + 1 - (k + 1)) =
            (-1) ^ (k + 1) * (k + 1 + j).choose (k + 1) * m.choose (i + 1 - (k + 1)) -
              (-1) ^ k * (k + (j + 1)).choose k * m.choose (i - k) := by
        rw [← add_assoc (k + 1), Nat.choose_succ_succ', Nat.add_sub_add_right, Nat.cast_add,
          show k + (j + 1) = k + 1 + j by omega]
        ring
      have previous := ihj (n + 1) (by omega)
      rw [sum_range_succ', Nat.choose_zero_right, Nat.choose_succ_succ' n, Nat.cast_add] at previous
      rw [sum_range_succ', sum_congr rfl fun k _ ↦ step k, sum_sub_distrib, ih n (j + 1) hm,
        Nat.choose_zero_right]
      linear_combination previous

end CP.Binomial
