import Mathlib.Analysis.SpecialFunctions.Log.Base

/-! Floors, roots, logarithms and powers. Each name starts with its verdict. -/

open Real

theorem refuted_on_floors (x y : ℝ) : ⌊x + y⌋ = ⌊x⌋ + ⌊y⌋ := sorry

theorem holds_on_floors (x : ℝ) : ⌊x⌋ + ⌊x + 1 / 2⌋ = ⌊2 * x⌋ := sorry

theorem refuted_on_natural_floors (x : ℝ) : (⌊x⌋₊ : ℝ) ≤ x := sorry

theorem refuted_on_roots (x : ℝ) : √(x ^ 2) = x := sorry

theorem holds_on_roots (x y : ℝ) (hx : 0 ≤ x) (hy : 0 ≤ y) : √(x * y) ≤ (x + y) / 2 := sorry

theorem refuted_by_a_root_of_a_negative (x : ℝ) (h : √(x - 3) = √(2 * x - 10)) : x = 7 := sorry

theorem refuted_by_a_natural_exponent (x : ℝ) (h : 0 < x) : (x ^ (1 / 2)) ^ 2 = x := sorry

theorem holds_by_a_real_exponent (x : ℝ) (h : 0 < x) : (x ^ (1 / 2 : ℝ)) ^ 2 = x := sorry

theorem refuted_by_a_cube_root : (-8 : ℝ) ^ (1 / 3 : ℝ) = -2 := sorry

theorem refuted_on_logarithms (x y : ℝ) : log (x * y) = log x + log y := sorry

theorem holds_on_logarithms (x y : ℝ) (hx : 0 < x) (hy : 0 < y) : log (x * y) = log x + log y := sorry

theorem refuted_by_the_base : log 100 = 2 := sorry

theorem holds_by_the_base : logb 10 100 = 2 := sorry

theorem refuted_by_a_negative_solution (x : ℝ) (h : logb 2 x + logb 2 (x ^ 2) = 9) : x = 8 := sorry

theorem holds_by_a_positive_solution (x : ℝ) (hx : 0 < x) (h : logb 2 x + logb 2 (x ^ 2) = 9) : x = 8 :=
  sorry

theorem refuted_on_growth (n : ℕ) (hn : 2 ≤ n) : log n ^ 2 ≤ √n := sorry

theorem refuted_by_degrees : sin 30 = 1 / 2 := sorry

theorem holds_by_radians : sin (π / 6) = 1 / 2 := sorry

theorem refuted_by_a_second_root (x : ℝ) (h : x ^ 2 - 2 * x - 1 = 0) : x = 1 + √2 := sorry

theorem refuted_by_a_complex_root (z : ℂ) (h : z ^ 3 = 1) : z = 1 := sorry

theorem holds_by_a_complex_root (z : ℂ) (h : z ^ 2 + z + 1 = 0) : z ^ 3 = 1 := sorry

theorem refuted_by_a_zero_denominator (x : ℝ) (h : (x - 4) / (x - 1) = 0) : x = 4 := sorry

theorem refuted_as_a_solution_set : {x : ℝ | x ^ 2 = 4 * x} = {4} := sorry

theorem refuted_as_a_maximum : IsGreatest {y : ℝ | ∃ x, y = x * (4 - x)} 3 := sorry

theorem holds_as_a_maximum : IsGreatest {y : ℝ | ∃ x, y = x * (4 - x)} 4 := sorry

theorem refuted_by_a_functional_equation (f : ℝ → ℝ) (h : ∀ x y, f (x + y) = f x * f y) : f 0 = 1 :=
  sorry

theorem holds_by_a_functional_equation (f : ℝ → ℝ) (h : ∀ x y, f (x + y) = f x + f y) (one : f 1 = 3) :
    f 4 = 12 := sorry

theorem refuted_on_a_mean (n : ℕ) (x : Fin n → ℝ) (h : ∀ i, 1 ≤ x i) : 1 ≤ (∑ i, x i) / n := sorry

theorem vacuous_by_cube_roots (x y : ℝ) (hx : x ^ 3 = -20) (hy : y ^ 3 = -50) (h : x < y) : x = y := sorry
