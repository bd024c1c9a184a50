import Mathlib.Analysis.Convex.Deriv
import Mathlib.Analysis.Convex.SpecificFunctions.Basic
import Mathlib.Analysis.SpecialFunctions.Log.Deriv
import Mathlib.Analysis.SpecialFunctions.Sqrt
import Mathlib.Analysis.SpecialFunctions.Trigonometric.Deriv

/-! Each name begins with the verdict that it must get. What `holds` is proved. -/

open Real Set

theorem holds_logarithm (x : ℝ) : deriv log x = x⁻¹ := Real.deriv_log x
theorem holds_has_derivative (x : ℝ) (h : x ≠ 0) : HasDerivAt log x⁻¹ x := hasDerivAt_log h
theorem refuted_at_zero (x : ℝ) : HasDerivAt log x⁻¹ x := sorry
theorem holds_root (x : ℝ) (h : x ≠ 0) : HasDerivAt (√·) (1 / (2 * √x)) x := hasDerivAt_sqrt h
theorem refuted_corner (x : ℝ) (h : 0 ≤ x) : deriv (fun y : ℝ => |y|) x = 1 := sorry
theorem refuted_chain (x : ℝ) : deriv (fun y => sin (2 * y)) x = cos (2 * x) := sorry
theorem holds_one_sided : HasDerivWithinAt (fun x : ℝ => |x|) 1 (Ici 0) 0 :=
  (hasDerivWithinAt_id _ _).congr (fun _ h => abs_of_nonneg h) abs_zero
theorem refuted_one_sided : derivWithin (fun x : ℝ => x) {0} 0 = 1 := sorry
theorem holds_iterated (n : ℕ) (c : ℝ) :
    iteratedDeriv n (fun x => exp (c * x)) = fun x => c ^ n * exp (c * x) :=
  iteratedDeriv_exp_const_mul n c
theorem refuted_iterated (x : ℝ) : iteratedDeriv 2 sin x = sin x := sorry
theorem holds_complex (z : ℂ) : HasDerivAt Complex.exp (Complex.exp z) z := Complex.hasDerivAt_exp z
theorem refuted_conjugate : Differentiable ℂ fun z : ℂ => (starRingEnd ℂ) z := sorry

theorem holds_continuous : Continuous fun x : ℝ => |x| + sin x := by fun_prop
theorem refuted_continuous : Continuous fun x : ℝ => 1 / x := sorry
theorem holds_away_from_zero : ContinuousOn log {0}ᶜ := continuousOn_log
theorem refuted_jump : ContinuousOn (fun x : ℝ => (⌊x⌋ : ℝ)) (Icc 0 1) := sorry
theorem holds_differentiable (x : ℝ) : DifferentiableAt ℝ log x ↔ x ≠ 0 := differentiableAt_log_iff
theorem refuted_differentiable : DifferentiableOn ℝ (√·) (Ici 0) := sorry
theorem holds_smooth : ContDiff ℝ ⊤ exp := contDiff_exp
theorem refuted_smooth : ContDiff ℝ 2 fun x : ℝ => x * |x| := sorry

theorem holds_rising : StrictMonoOn log (Ioi 0) := strictMonoOn_log
theorem refuted_rising : MonotoneOn log (Ici 0) := sorry
theorem refuted_narrow_dip : Monotone fun x : ℝ => x ^ 3 - x / 10 ^ 9 := sorry
theorem holds_convex : ConvexOn ℝ univ exp := convexOn_exp
theorem refuted_convex : ConvexOn ℝ univ fun x : ℝ => x ^ 3 := sorry
theorem holds_concave : StrictConcaveOn ℝ (Ioi 0) log := strictConcaveOn_log_Ioi
theorem refuted_local_minimum : IsLocalMin (fun x : ℝ => x ^ 3) 0 := sorry

theorem refuted_by_a_multiple (f : ℝ → ℝ) (h : ∀ x, HasDerivAt f (f x) x) (h₀ : f 0 = 3) :
    f 1 = exp 1 := sorry
theorem refuted_by_a_wave (f : ℝ → ℝ) (h : ∀ x, deriv (deriv f) x = -f x) (h₀ : f 0 = 2) :
    f π = 2 := sorry
theorem refuted_by_an_exponential (f : ℝ → ℝ) (h : ∀ x y, f (x + y) = f x * f y) (h₀ : f 0 = 1) :
    f 1 = 1 := sorry
theorem refuted_solutions : {f : ℝ → ℝ | ∀ x y, f (x + y) = f x + f y ∧ f (x * y) = f x * f y} =
    {fun x => x} := sorry
theorem holds_for_every_function (f : ℝ → ℝ) (h : Differentiable ℝ f) : Continuous f := h.continuous
theorem refuted_for_some_function (f : ℝ → ℝ) (h : Continuous f) : Differentiable ℝ f := sorry
