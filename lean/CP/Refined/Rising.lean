import Mathlib.Algebra.BigOperators.Field
import Mathlib.Data.Nat.Choose.Cast
import Mathlib.Tactic.FieldSimp
import Mathlib.Tactic.Positivity
import Mathlib.Tactic.Ring

/-!
# Rising products

Up to the factor `scale q`, the coefficient of `z^k` in `h_{q+1}` is `weight q k (q - k)`, a
polynomial in `k`. This polynomial vanishes at the `q` integers on either side of `0, …, q`, so that
one polynomial identity, `weight_recurrence`, covers every coefficient of the three-term recurrence.
-/

open Finset Nat

namespace CP.Refined

/-- The product `(x + 1) (x + 2) ⋯ (x + q)`. -/
def rising (q : ℕ) (x : ℚ) : ℚ := ∏ i ∈ range q, (x + i + 1)

theorem rising_succ (q : ℕ) (x : ℚ) : rising (q + 1) x = rising q x * (x + q + 1) :=
  prod_range_succ _ _

theorem rising_sub_one (q : ℕ) (x : ℚ) : rising (q + 1) (x - 1) = x * rising q x := by
  rw [rising, prod_range_succ', mul_comm, rising]
  congr 1
  · simp
  · exact prod_congr rfl fun i _ ↦ by push_cast; ring

theorem rising_sub_two (q : ℕ) (x : ℚ) : rising (q + 2) (x - 2) = (x - 1) * (x * rising q x) := by
  rw [show x - 2 = x - 1 - 1 by ring, rising_sub_one, rising_sub_one]

theorem rising_sub_three (q : ℕ) (x : ℚ) :
    rising (q + 3) (x - 3) = (x - 2) * ((x - 1) * (x * rising q x)) := by
  rw [show x - 3 = x - 2 - 1 by ring, rising_sub_one, rising_sub_two]

theorem rising_natCast (q k : ℕ) : rising q k = (q + k)! / k ! := by
  induction q with
  | zero => rw [rising, prod_range_zero, zero_add, div_self (by positivity)]
  | succ q ih =>
    rw [rising_succ, ih, Nat.add_right_comm q 1 k, factorial_succ]
    push_cast
    ring

theorem rising_sub_eq_zero {q k j : ℕ} (hk : k < j) (hj : j ≤ k + q) : rising q (k - j) = 0 := by
  obtain ⟨i, rfl⟩ := Nat.exists_eq_add_of_lt hk
  refine prod_eq_zero (i := i) (mem_range.mpr (by omega)) ?_
  push_cast
  ring

/-- For natural `x + y = q`, the coefficient of `z^x` in `h_{q+1}`, divided by `scale q`. -/
def weight (q : ℕ) (x y : ℚ) : ℚ := rising q x * rising q y

/-- The identity of Appendix A, with `m = p + 5` and `a = x`, multiplied by the factor that its
eight terms have in common. -/
theorem weight_recurrence (p : ℕ) {x y : ℚ} (hy : y = p + 6 - x) :
    weight (p + 4) (x - 2) y - 2 * weight (p + 4) (x - 1) (y - 1) + weight (p + 4) x (y - 2) =
      3 * (p + 3) * (p + 4) * (3 * p + 8) * (3 * p + 10) * weight (p + 2) (x - 2) (y - 2) +
        (2 * p + 7) * (2 * p + 8) * (weight (p + 3) (x - 3) y + weight (p + 3) x (y - 3) -
          3 / 2 * (weight (p + 3) (x - 2) (y - 1) + weight (p + 3) (x - 1) (y - 2))) := by
  simp only [weight, rising_sub_one, rising_sub_two, rising_sub_three]
  simp only [rising_succ]
  generalize rising p x = u
  generalize rising p y = v
  subst hy
  push_cast
  ring

/-- The factor common to the coefficients of `h_{q+1}`. -/
def scale (q : ℕ) : ℚ := (2 * q + 1)! / (q ! * (3 * q + 1)!)

theorem scale_pos (q : ℕ) : 0 < scale q := div_pos (by positivity) (by positivity)

theorem scale_succ (q : ℕ) :
    scale (q + 1) = scale q * (2 * (2 * q + 3)) / (3 * (q + 1) * (3 * q + 2) * (3 * q + 4)) := by
  have h₂ : (2 * (q + 1) + 1)! = (2 * q + 3) * ((2 * q + 2) * (2 * q + 1)!) := rfl
  have h₃ : (3 * (q + 1) + 1)! = (3 * q + 4) * ((3 * q + 3) * ((3 * q + 2) * (3 * q + 1)!)) := rfl
  rw [scale, scale, h₂, h₃, factorial_succ q]
  push_cast
  field_simp

theorem scale_mul_weight (q k l : ℕ) :
    scale q * weight q k l = ((q + k).choose q : ℚ) * (q + l).choose q / (3 * q + 1).choose q := by
  rw [cast_add_choose, cast_add_choose, cast_choose ℚ (show q ≤ 3 * q + 1 by omega),
    show 3 * q + 1 - q = 2 * q + 1 by omega, scale, weight, rising_natCast, rising_natCast]
  field_simp

/-- The product formula for `A_n`, at consecutive sizes. -/
theorem prod_factorial_div_succ (q : ℕ) :
    (∏ j ∈ range (q + 1), ((3 * j + 1)! : ℚ) / (q + 1 + j)!) * (scale q * (2 * q)!) =
      ∏ j ∈ range q, ((3 * j + 1)! : ℚ) / (q + j)! := by
  have shift : ∏ j ∈ range (q + 1), ((q + 1 + j)! : ℚ) =
      (∏ j ∈ range q, ((q + j)! : ℚ)) * (2 * q)! * (2 * q + 1)! / q ! := by
    have := prod_range_succ' (fun j ↦ ((q + j)! : ℚ)) (q + 1)
    rw [prod_range_succ, prod_range_succ _ q] at this
    rw [eq_div_iff (by positivity), two_mul, Nat.add_assoc q q 1, this, add_zero]
    simp only [Nat.add_right_comm q 1, Nat.add_assoc q _ 1]
  have nonzero : ∏ j ∈ range q, ((q + j)! : ℚ) ≠ 0 := prod_ne_zero_iff.mpr fun j _ ↦ by positivity
  rw [prod_div_distrib, prod_div_distrib, shift, prod_range_succ, scale]
  field_simp

end CP.Refined
