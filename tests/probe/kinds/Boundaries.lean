import Mathlib.Analysis.SpecialFunctions.Pow.Real
import Mathlib.Data.Nat.Squarefree

/-! Repeated factors, and real and complex boundaries. Each name starts with its verdict. -/

/-- FLINT's `factor` may list one prime twice. -/
theorem holds_square : ¬ Squarefree (44389 ^ 2 * 39821 * 237763 : ℕ) := sorry
theorem holds_twelve : (41659 ^ 3 * 255743 : ℕ).divisors.card = 8 := sorry

theorem refuted_sin_ne_one (x : ℝ) : Real.sin x < 1 := sorry
theorem refuted_cube_ne (x : ℝ) : x ^ 3 ≠ 2 := sorry
theorem refuted_complex_den (z : ℂ) : z ^ 2 + z + 1 ≠ 0 := sorry
theorem refuted_small_log (x : ℝ) (h : 0 < x) : -10 < Real.log x := sorry
