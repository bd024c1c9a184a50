import CP.ForMathlib.Pfaffian.Integral
import CP.Pfaffians.Permutations
import Mathlib.MeasureTheory.Integral.TorusIntegral

/-!
# Moments of a Pfaffian, as residues

The identity `eq:pf-integral` for the functional to which the paper applies it: the integral over a
circle, divided by `2πi`. The kernel is any skew function that is continuous there.

## Main results

* `Pf_moments_torusIntegral`, `Pf_bordered_moments_torusIntegral`: `eq:pf-integral`, and its version
  with a border.
-/

open Finset Function Matrix MeasureTheory Metric Real

namespace CP

open Pfaffians

namespace Contours

variable {d : ℕ} {c : ℂ} {R : ℝ} {f f' g : ℂ → ℂ} {H : ℂ → ℂ → ℂ}

/-- The form `f(z) dz / 2πi`, as a function of the angle. -/
noncomputable def weighted (c : ℂ) (R : ℝ) (f : ℂ → ℂ) (θ : ℝ) : ℂ :=
  (2 * π * Complex.I)⁻¹ * (circleMap 0 R θ * Complex.I) * f (circleMap c R θ)

variable (hR : 0 ≤ R)

include hR

theorem continuous_comp_circleMap (hf : ContinuousOn f (sphere c R)) :
    Continuous fun θ ↦ f (circleMap c R θ) :=
  hf.comp_continuous (continuous_circleMap c R) (circleMap_mem_sphere c hR)

theorem continuous_weighted (hf : ContinuousOn f (sphere c R)) : Continuous (weighted c R f) :=
  (continuous_const.mul ((continuous_circleMap 0 R).mul continuous_const)).mul
    (continuous_comp_circleMap hR hf)

theorem hasIntegral_border (hf : ContinuousOn f (sphere c R)) (hg : ContinuousOn g (sphere c R)) :
    HasIntegral (volume.restrict (Set.Icc 0 (2 * π)))
      (fun θ ↦ weighted c R f θ * g (circleMap c R θ))
      ((2 * π * Complex.I)⁻¹ * ∮ z in C(c, R), f z * g z) := by
  refine ⟨((continuous_weighted hR hf).mul (continuous_comp_circleMap hR hg)).integrableOn_Icc, ?_⟩
  rw [circleIntegral_def_Icc, ← integral_const_mul]
  simp only [weighted, deriv_circleMap, smul_eq_mul, mul_assoc]

theorem hasIntegral_kernel (hf : ContinuousOn f (sphere c R)) (hf' : ContinuousOn f' (sphere c R))
    (hH : ContinuousOn (uncurry H) (sphere c R ×ˢ sphere c R)) :
    HasIntegral ((volume.restrict (Set.Icc 0 (2 * π))).prod (volume.restrict (Set.Icc 0 (2 * π))))
      (fun θ ↦ weighted c R f θ.1 * H (circleMap c R θ.1) (circleMap c R θ.2) * weighted c R f' θ.2)
      (((2 * π * Complex.I) ^ 2)⁻¹ * ∮ z in C(c, R), ∮ w in C(c, R), f z * H z w * f' w) := by
  have kernel := hH.comp_continuous ((continuous_circleMap c R).prodMap (continuous_circleMap c R))
    fun _ ↦ ⟨circleMap_mem_sphere c hR _, circleMap_mem_sphere c hR _⟩
  have integrable := (((continuous_weighted hR hf).fst'.mul kernel).mul
    (continuous_weighted hR hf').snd').continuousOn.integrableOn_compact (μ := volume.prod volume)
      ((isCompact_Icc (a := 0) (b := 2 * π)).prod (isCompact_Icc (a := 0) (b := 2 * π)))
  rw [IntegrableOn, ← Measure.prod_restrict] at integrable
  refine ⟨integrable, (integral_prod _ (by exact integrable)).trans ?_⟩
  simp only [circleIntegral_def_Icc, smul_eq_mul, ← integral_const_mul, weighted, deriv_circleMap,
    ← inv_pow]
  exact integral_congr_ae (.of_forall fun _ ↦ integral_congr_ae (.of_forall fun _ ↦ by ring))

/-- The moment formula on a circle, for both parities. -/
theorem torusIntegral_det_mul_pf {p : Fin d → ℂ → ℂ} (hp : ∀ i, ContinuousOn (p i) (sphere c R))
    (skew : ∀ z w, H z w = -H w z) (hH : ContinuousOn (uncurry H) (sphere c R ×ˢ sphere c R))
    (hg : ContinuousOn g (sphere c R)) :
    (d.factorial : ℂ)⁻¹ * ((2 * π * Complex.I) ^ d)⁻¹ *
        (∯ z in T(fun _ : Fin d ↦ c, fun _ ↦ R),
          (of fun i j ↦ p i (z j)).det * pf H g (List.ofFn z)) =
      pf (fun i j ↦ ((2 * π * Complex.I) ^ 2)⁻¹ *
          ∮ z in C(c, R), ∮ w in C(c, R), p i z * H z w * p j w)
        (fun i ↦ (2 * π * Complex.I)⁻¹ * ∮ z in C(c, R), p i z * g z) (List.ofFn fun i ↦ i) := by
  have whole := hasIntegral_det_mul_pf (p := fun i ↦ weighted c R (p i))
    (H := fun θ φ ↦ H (circleMap c R θ) (circleMap c R φ))
    (fun i j ↦ hasIntegral_kernel hR (hp i) (hp j) hH) (fun i ↦ hasIntegral_border hR (hp i) hg)
    (fun _ _ ↦ skew _ _) fun i ↦ i
  rw [mul_assoc, inv_mul_eq_iff_eq_mul₀ (Nat.cast_ne_zero.2 d.factorial_ne_zero),
    ← whole.integral_eq, torusIntegral, ← Set.pi_univ_Icc, volume_pi, Measure.restrict_pi_pi,
    ← integral_const_mul]
  refine integral_congr_ae (.of_forall fun θ ↦ ?_)
  have weights : (of fun i j ↦ weighted c R (p i) (θ j)).det = ((2 * π * Complex.I) ^ d)⁻¹ *
      (∏ j, R * Complex.exp (θ j * Complex.I) * Complex.I) *
        (of fun i j ↦ p i (torusMap (fun _ ↦ c) (fun _ ↦ R) θ j)).det := by
    rw [← inv_pow, ← Fin.prod_const, ← prod_mul_distrib, ← det_mul_row]
    simp only [weighted, circleMap_zero]
    rfl
  have arguments : pf (fun θ φ ↦ H (circleMap c R θ) (circleMap c R φ))
      (fun θ ↦ g (circleMap c R θ)) (List.ofFn θ) =
        pf H g (List.ofFn (torusMap (fun _ ↦ c) (fun _ ↦ R) θ)) :=
    pf_congr (fun _ _ ↦ rfl) fun _ ↦ rfl
  simp only [weights, arguments, smul_eq_mul, mul_assoc]

theorem circleIntegral_skew {p : Fin d → ℂ → ℂ} (hp : ∀ i, ContinuousOn (p i) (sphere c R))
    (skew : ∀ z w, H z w = -H w z) (hH : ContinuousOn (uncurry H) (sphere c R ×ˢ sphere c R))
    (i j : Fin d) :
    (((2 * π * Complex.I) ^ 2)⁻¹ * ∮ z in C(c, R), ∮ w in C(c, R), p i z * H z w * p j w) =
      -(((2 * π * Complex.I) ^ 2)⁻¹ * ∮ z in C(c, R), ∮ w in C(c, R), p j z * H z w * p i w) :=
  moments_skew (p := fun i ↦ weighted c R (p i))
    (H := fun θ φ ↦ H (circleMap c R θ) (circleMap c R φ))
    (fun i j ↦ hasIntegral_kernel hR (hp i) (hp j) hH) (fun _ _ ↦ skew _ _) i j

end Contours

open Contours

/-- The identity `eq:pf-integral`, for residues on a circle. -/
theorem Pf_moments_torusIntegral (m : ℕ) (c : ℂ) {R : ℝ} (hR : 0 ≤ R) (p : Fin (2 * m) → ℂ → ℂ)
    (hp : ∀ i, ContinuousOn (p i) (sphere c R)) (H : ℂ → ℂ → ℂ) (skew : ∀ z w, H z w = -H w z)
    (hH : ContinuousOn (uncurry H) (sphere c R ×ˢ sphere c R)) :
    ((2 * m).factorial : ℂ)⁻¹ * ((2 * π * Complex.I) ^ (2 * m))⁻¹ *
        (∯ z in T(fun _ : Fin (2 * m) ↦ c, fun _ ↦ R),
          (of fun i j ↦ p i (z j)).det * Pf (of fun i j ↦ H (z i) (z j))) =
      Pf (of fun i j ↦ ((2 * π * Complex.I) ^ 2)⁻¹ *
        ∮ z in C(c, R), ∮ w in C(c, R), p i z * H z w * p j w) := by
  simp only [fun z ↦ Pf_eq_pf (m := m) skew 0 z (of fun i j ↦ H (z i) (z j)) fun _ _ ↦ rfl]
  exact (torusIntegral_det_mul_pf hR hp skew hH continuousOn_const).trans
    (Pf_eq_pf (circleIntegral_skew hR hp skew hH) _ _ _ fun _ _ ↦ rfl).symm

/-- The identity `eq:pf-integral` in an odd number of variables, for residues on a circle. -/
theorem Pf_bordered_moments_torusIntegral (m : ℕ) (c : ℂ) {R : ℝ} (hR : 0 ≤ R)
    (p : Fin (2 * m + 1) → ℂ → ℂ) (hp : ∀ i, ContinuousOn (p i) (sphere c R)) (H : ℂ → ℂ → ℂ)
    (skew : ∀ z w, H z w = -H w z) (hH : ContinuousOn (uncurry H) (sphere c R ×ˢ sphere c R))
    (g : ℂ → ℂ) (hg : ContinuousOn g (sphere c R)) :
    ((2 * m + 1).factorial : ℂ)⁻¹ * ((2 * π * Complex.I) ^ (2 * m + 1))⁻¹ *
        (∯ z in T(fun _ : Fin (2 * m + 1) ↦ c, fun _ ↦ R), (of fun i j ↦ p i (z j)).det *
          Pf (bordered (of fun i j ↦ H (z i) (z j)) fun i ↦ g (z i))) =
      Pf (bordered (of fun i j ↦ ((2 * π * Complex.I) ^ 2)⁻¹ *
          ∮ z in C(c, R), ∮ w in C(c, R), p i z * H z w * p j w)
        fun i ↦ (2 * π * Complex.I)⁻¹ * ∮ z in C(c, R), p i z * g z) := by
  simp only [fun z ↦ Pf_bordered_eq_pf (m := m) skew g z (of fun i j ↦ H (z i) (z j))
    (fun i ↦ g (z i)) (fun _ _ ↦ rfl) fun _ ↦ rfl]
  exact (torusIntegral_det_mul_pf hR hp skew hH hg).trans
    (Pf_bordered_eq_pf (circleIntegral_skew hR hp skew hH) _ _ _ _ (fun _ _ ↦ rfl) fun _ ↦ rfl).symm

end CP
