import Mathlib.Algebra.Field.ZMod
import Mathlib.Algebra.Polynomial.Roots
import Mathlib.Analysis.Complex.Basic
import Mathlib.Data.Set.Card
import Mathlib.LinearAlgebra.Matrix.NonsingularInverse
import Mathlib.LinearAlgebra.Matrix.Rank

/-! Sets of tuples, polynomials and roots, listed from their bounds. Each name starts with its
verdict. A count is wrong as soon as a bound misses one value. -/

open Polynomial

theorem holds_smooth_divisors : {n : ℕ | n ∣ 6 ^ 70}.ncard = 71 * 71 := sorry
theorem refuted_smooth_divisors : {n : ℤ | n ∣ 6 ^ 60}.ncard = 61 * 61 := sorry
theorem holds_common_multiple : {p : ℕ × ℕ | Nat.lcm p.1 p.2 = 12}.ncard = 15 := sorry
theorem holds_signed_multiple : {p : ℤ × ℤ | Int.lcm p.1 p.2 = 4}.ncard = 20 := sorry
theorem unknown_multiple_zero : {p : ℕ × ℕ | Nat.lcm p.1 p.2 = 0}.ncard = 1 := sorry

theorem holds_circle : {p : ℤ × ℤ | p.1 ^ 2 + p.2 * p.2 = 25}.ncard = 12 := sorry
theorem refuted_circle : {p : ℤ × ℤ | p.1 ^ 2 + 2 * |p.2| = 4}.ncard = 3 := sorry
theorem unknown_odd_power : {p : ℤ × ℤ | p.1 ^ 2 + p.2 ^ 3 = 1}.ncard = 3 := sorry
theorem unknown_negative_factor : {p : ℤ × ℤ | p.1 ^ 2 + -2 * p.2 ^ 2 = 1}.ncard = 2 := sorry

theorem holds_compositions : {x : Fin 3 → ℕ | ∑ i, x i = 4}.ncard = 15 := sorry
theorem refuted_compositions : {x : Fin 3 → ℕ | ∑ i, x i ≤ 2}.ncard = 6 := sorry
theorem holds_diamond : {x : Fin 2 → ℤ | ∑ i, |x i| ≤ 2}.ncard = 13 := sorry
theorem unknown_signed_sum : {x : Fin 2 → ℤ | ∑ i, x i = 1}.ncard = 2 := sorry
theorem holds_corners : {x : Fin 3 → ℝ | ∀ i, x i = 0 ∨ x i = 1 / 2}.ncard = 8 := sorry
theorem holds_staircase : {x : Fin 3 → ℕ | ∀ i, x i ≤ i}.ncard = 6 := sorry
theorem holds_guarded : {x : Fin 3 → ℕ | x 0 < 5 ∧ ∀ i, i ≠ 0 → x i < 2}.ncard = 20 := sorry
theorem unknown_free_entry : {x : Fin 3 → ℕ | ∀ i, i ≠ 0 → x i < 2}.ncard = 8 := sorry
theorem unknown_some_entry : {x : Fin 2 → ℕ | ∃ i, x i < 2}.ncard = 4 := sorry
theorem holds_rows :
    {A : Matrix (Fin 2) (Fin 2) ℕ | ∀ i, ∑ j, A i j = i.val + 1}.ncard = 6 := sorry
theorem unknown_diagonal : {A : Matrix (Fin 2) (Fin 2) ℕ | ∀ i, A i i < 2}.ncard = 16 := sorry
theorem vacuous_tuple (x : Fin 3 → ℕ) (h : ∑ i, x i = 4) (hx : ∀ i, x i ≤ 1) : x 0 = 7 := sorry

theorem holds_coerced : {s : Finset ℕ | (s : Set ℕ) ⊆ Set.Ico 2 6}.ncard = 16 := sorry
theorem holds_bounded_members : {s : Set ℤ | ∀ x ∈ s, |x| ≤ 1}.ncard = 8 := sorry
theorem refuted_bounded_members : {s : Finset ℕ | ∀ x ∈ s, x ∣ 6}.ncard = 15 := sorry
theorem holds_signs : {x : Fin 4 → ℤˣ | ∑ i, (x i : ℤ) = 0}.ncard = 6 := sorry
theorem holds_units (u : ℤˣ) : u = 1 ∨ u = -1 := Int.units_eq_one_or u
theorem refuted_units (u : ℤˣ) : u⁻¹ * u = u := sorry

theorem holds_small_polynomials :
    {p : ℤ[X] | p.degree ≤ 2 ∧ ∀ k, |p.coeff k| ≤ 1}.ncard = 27 := sorry
theorem holds_over_a_finite_ring : {p : (ZMod 3)[X] | p.natDegree = 2}.ncard = 18 := sorry
theorem holds_polynomial_divisors : {p : ℤ[X] | p ∣ 2 * X ^ 3 - 2 * X ^ 2}.ncard = 24 := sorry
theorem refuted_product : ∃ p q : ℤ[X], p * q = X ^ 2 + 2 ∧ p.natDegree = 1 := sorry
theorem holds_coefficients (p : ℤ[X]) (h : ∀ k, 0 ≤ p.coeff k) : p.eval 0 ≤ p.eval 1 := sorry
theorem refuted_coefficients (p : ℤ[X]) (h : ∀ k, 0 ≤ p.coeff k) : 0 ≤ p.eval (-1) := sorry

theorem holds_all_roots (p : ℂ[X]) : p.roots.card = p.natDegree := sorry
theorem refuted_all_roots (p : ℝ[X]) : p.roots.card = p.natDegree := sorry
theorem holds_real_roots : {x : ℝ | (X ^ 5 - 4 * X + 2 : ℝ[X]).eval x = 0}.ncard = 3 := sorry
theorem holds_root_set : ((X ^ 4 - X - 1 : ℚ[X]).rootSet ℂ).ncard = 4 := sorry
theorem holds_another_ring : {x : ℝ | aeval x (X ^ 3 - 3 * X - 1 : ℤ[X]) = 0}.ncard = 3 := sorry
theorem refuted_roots_in_a_disc : ∀ z : ℂ, (X ^ 3 - X - 1 : ℂ[X]).IsRoot z → ‖z‖ < 1 := sorry
theorem holds_complex_equation : {z : ℂ | z ^ 3 = 8}.ncard = 3 := sorry
theorem refuted_complex_equation : ∃ z : ℂ, z * z = Complex.I ∧ z.re = -z.im := sorry
theorem unknown_conjugate : {z : ℂ | z * (starRingEnd ℂ) z = 1}.ncard = 2 := sorry

theorem holds_coprime (p : ℂ[X]) : IsCoprime p p ↔ IsUnit p := isCoprime_self
theorem holds_coprime_factors (a b : ZMod 5) : IsCoprime (X - C a) (X - C b) ↔ a ≠ b := sorry
theorem refuted_coprime (p : ℝ[X]) (h : 1 < p.natDegree) : IsCoprime p (p + X) := sorry

theorem holds_invertible (A : Matrix (Fin 2) (Fin 2) ℤ) : Nonempty (Invertible A) ↔ IsUnit A.det :=
  by rw [nonempty_invertible_iff_isUnit, Matrix.isUnit_iff_isUnit_det]
theorem refuted_invertible (A : Matrix (Fin 2) (Fin 2) ℤ) (h : A.det ≠ 0) :
    Nonempty (Invertible A) := sorry
theorem holds_inverse (a : ZMod 8) (h : Invertible a) : h.invOf * a = 1 := h.invOf_mul_self
theorem holds_rank (A : Matrix (Fin 2) (Fin 3) ℂ) : A.transpose.rank = A.rank := A.rank_transpose
theorem holds_irrational_rank : !![√2, 2; 1, √2].rank = 1 := sorry
theorem refuted_rank (A B : Matrix (Fin 2) (Fin 2) ℝ) : (A * B).rank = min A.rank B.rank := sorry

theorem holds_extended (a b : ℕ∞) : a ≤ b ↔ ∃ c, b = a + c := le_iff_exists_add
theorem holds_degree (p : ℤ[X]) : p.degree < 0 ↔ p = 0 := sorry
theorem refuted_extended (a : ℕ∞) : a < a + 1 := sorry

theorem holds_large_floor : ⌊(10 : ℝ) ^ 200 * √2⌋ = Nat.sqrt (2 * 10 ^ 400) := sorry
theorem refuted_large_floor : ⌊(10 : ℝ) ^ 200 * √2 * √2⌋ < 2 * 10 ^ 200 := sorry
