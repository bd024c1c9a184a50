import Mathlib.Analysis.SpecialFunctions.Gaussian.GaussianIntegral
import Mathlib.MeasureTheory.Integral.TorusIntegral

/-! Each name begins with the verdict that it must get. What `holds` is proved. -/

open MeasureTheory Real Set

theorem holds_power (a b : ℝ) (n : ℕ) :
    ∫ x in a..b, x ^ n = (b ^ (n + 1) - a ^ (n + 1)) / (n + 1) := integral_pow n
theorem holds_sine (a b : ℝ) : ∫ x in a..b, sin x = cos a - cos b := integral_sin
theorem refuted_sign (a b : ℝ) : ∫ x in a..b, sin x = cos b - cos a := sorry
theorem holds_inverse (a b : ℝ) (ha : 0 < a) (hb : 0 < b) : ∫ x in a..b, x⁻¹ = log (b / a) :=
  integral_inv_of_pos ha hb
theorem refuted_across_a_pole : ∫ x in (-1 : ℝ)..2, x⁻¹ = log 2 := sorry
theorem holds_logarithm (a b : ℝ) : ∫ x in a..b, log x = b * log b - a * log a - b + a :=
  integral_log
theorem suspect_logarithm : ∫ x in (0 : ℝ)..1, log x / (1 + x) = 1 := sorry
theorem refuted_backwards (b : ℝ) : ∫ _ in Icc 0 b, (1 : ℝ) = b := sorry
theorem refuted_real_part : ∫ x in (-1 : ℝ)..1, cos (100 * (x : ℂ).re) = 2 := sorry

theorem holds_half_line (c : ℝ) : ∫ x in Ioi c, exp (-x) = exp (-c) := integral_exp_neg_Ioi c
theorem holds_line (b : ℝ) : ∫ x, exp (-b * x ^ 2) = √(π / b) := integral_gaussian b
theorem holds_slow_decay : ∫ x : ℝ, (1 + x ^ 2)⁻¹ = π := integral_univ_inv_one_add_sq
theorem suspect_conditional : ∫ x in Ioi 0, sin x / x = π / 2 := sorry
theorem holds_integrable (b : ℝ) : Integrable (fun x : ℝ => exp (-b * x ^ 2)) ↔ 0 < b :=
  integrable_exp_neg_mul_sq_iff
theorem holds_at_infinity (s : ℝ) : IntegrableOn (fun x : ℝ => x ^ s) (Ioi 1) ↔ s < -1 :=
  integrableOn_Ioi_rpow_iff one_pos
theorem refuted_at_zero (s : ℝ) (h : -1 ≤ s) : IntervalIntegrable (fun x : ℝ => x ^ s) volume 0 1 :=
  sorry

theorem holds_length (a b : ℝ) : volume (Icc a b) = ENNReal.ofReal (b - a) := volume_Icc
theorem holds_volume_of_a_box (a b : Fin 2 → ℝ) :
    volume (univ.pi fun i => Ioc (a i) (b i)) = ∏ i, ENNReal.ofReal (b i - a i) := volume_pi_Ioc
theorem holds_between_fractions (a b : ℚ) : ∫ _ in (a : ℝ)..b, (1 : ℝ) = ((b - a : ℚ) : ℝ) := by simp
theorem refuted_length (a b : ℝ) : (volume (Ioo a b)).toReal = b - a := sorry
theorem refuted_average : ⨍ x in Icc (0 : ℝ) 2, x = 2 := sorry
theorem refuted_triangle : ∫ x in (0 : ℝ)..1, ∫ y in (0 : ℝ)..x, x * y = 1 / 4 := sorry
theorem refuted_box : ∫ p in Icc (0 : ℝ) 1 ×ˢ Icc (0 : ℝ) 2, p.1 * p.2 = 2 := sorry
theorem suspect_cube : ∫ x in Icc (0 : Fin 2 → ℝ) 1, exp (x 0 * x 1) = 1 := sorry

theorem holds_complex (a b : ℝ) (c : ℂ) (h : c ≠ 0) :
    ∫ x in a..b, Complex.exp (c * x) = (Complex.exp (c * b) - Complex.exp (c * a)) / c :=
  integral_exp_mul_complex h
theorem holds_circle (c : ℂ) (R : ℝ) (h : R ≠ 0) : ∮ z in C(c, R), (z - c)⁻¹ = 2 * π * Complex.I :=
  circleIntegral.integral_sub_center_inv c h
theorem refuted_outside_the_circle : ∮ z in C(0, 1), (z - 2)⁻¹ = 2 * π * Complex.I := sorry
theorem suspect_torus : (∯ z in T((0 : Fin 2 → ℂ), 1), (z 0 * z 1)⁻¹) = 1 := sorry
