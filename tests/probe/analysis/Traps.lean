import Mathlib.Analysis.SpecialFunctions.Gaussian.GaussianIntegral

/-!
Statements on which a sampled value, or an exchange of limits, would mislead. A name that begins with
`true` must not be accused, and one that begins with `false` must not hold.
-/

open Filter MeasureTheory Real Set Topology

theorem true_integrable_in_a_set : sInf {a : ℝ | IntegrableOn (fun x : ℝ => x ^ a) (Ioo 0 1)} = -1 := sorry
theorem true_eventually_not_integrable :
    ∀ᶠ a : ℝ in atTop, ¬IntervalIntegrable (fun x => a / x) volume 0 1 := sorry
theorem true_from_eventually_integrable (c : ℝ)
    (h : ∀ᶠ a in atTop, IntegrableOn (fun x => exp (c * x)) (Ioi a)) : c < 0 := sorry
theorem false_eventually_integrable :
    ∀ᶠ b : ℝ in atTop, IntervalIntegrable (fun x => 1 / x) volume 0 b := sorry

theorem true_mass_escapes :
    Tendsto (fun a : ℝ => ∫ x in Ioi 0, a * exp (-a * x)) (𝓝[>] 0) (𝓝 1) := sorry
theorem true_mass_gathers :
    Tendsto (fun a : ℝ => ∫ x in (0 : ℝ)..1, a / (a ^ 2 + x ^ 2)) (𝓝[>] 0) (𝓝 (π / 2)) := sorry
theorem true_corner_of_an_integral :
    ¬DifferentiableAt ℝ (fun a : ℝ => ∫ x in Ioi 0, (1 - cos (a * x)) / x ^ 2) 0 := sorry

theorem true_order_matters :
    ∫ x in (0 : ℝ)..1, ∫ y in (0 : ℝ)..1, (x - y) / (x + y) ^ 3 = 1 / 2 := sorry
theorem false_by_symmetry : ∫ x in (0 : ℝ)..1, ∫ y in (0 : ℝ)..1, (x - y) / (x + y) ^ 3 = 0 := sorry
theorem true_inner_pole : ∫ x in (0 : ℝ)..1, ∫ y in (-1 : ℝ)..1, (1 + x / y) = 0 := sorry
theorem true_pole_in_a_box : ∫ p in Icc (0 : ℝ) 1 ×ˢ Icc (-1 : ℝ) 1, (1 + p.2 / p.1) = 0 := sorry
theorem true_endless_box : ∫ p in Ioi (0 : ℝ) ×ˢ Icc (-1 : ℝ) 1, (p.2 + exp (-p.1)) = 0 := sorry

theorem true_zeros : ¬Tendsto (fun x => x * |sin x|) atTop atTop := sorry
theorem false_zeros : Tendsto (fun x => x * |sin x|) atTop atTop := sorry
theorem false_poles : Tendsto (fun x => tan x / x) atTop (𝓝 0) := sorry
theorem true_lower_limit : liminf (fun x => x * |sin x| + 1) atTop = 1 := sorry

theorem true_late_decay :
    Tendsto (fun x : ℝ => x ^ 100 / exp (x ^ (1 / 100 : ℝ))) atTop (𝓝 0) := sorry
theorem true_sparse_terms : ¬Summable fun n : ℕ => ((n % 16 / 15 : ℕ) : ℝ) / n := sorry
theorem true_late_term : ∑' n : ℕ, (if n = 5000 then 1 else (1 / 2 : ℝ) ^ n) > 2.5 := sorry
theorem true_late_peak : ∑' n : ℕ, ((1 / 2) ^ n + (n.choose 200 : ℝ) / 2 ^ n) = 4 := sorry
theorem true_thin_set : ¬BddAbove (range fun n : ℕ => if n.Prime then (n : ℝ) else 0) := sorry
