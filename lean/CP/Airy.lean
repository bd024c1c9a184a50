import CP.Airy.Kernel
import CP.Fredholm.Series

/-!
# What the definition of `F₂` means

Every integral and series of `CP.Defs.Airy` converges absolutely, and `Ai` and `airyKernel` have the
properties by which they are known.

## Main results

* `Ai_differential`, `tendsto_Ai_atTop`, `ofReal_Ai`: the Airy equation, decay, and the contour
  integral.
* `airyKernel_eq_div`: the quotient form of the kernel.
* `integrable_Ai_integrand`, `integrableOn_airyKernel_integrand`, `integrableOn_F₂_integrand`,
  `summable_F₂_series`: convergence.
-/

open Filter MeasureTheory Real Set Topology

namespace CP

open Airy Fredholm

theorem Airy.tame_airyKernel {s t : ℝ} (hs : s ≤ t) : Tame (2 * exp (-s)) t airyKernel :=
  ⟨continuous_airyKernel.measurable, fun _ _ _ hy ↦ abs_airyKernel_le le_rfl (hs.trans hy.le)⟩

/-- The integral that defines `Ai` converges absolutely. -/
theorem integrable_Ai_integrand (x : ℝ) : Integrable fun θ : ℝ ↦
    Complex.exp ((1 + θ * Complex.I) ^ 3 / 3 - x * (1 + θ * Complex.I)) :=
  (integrable_phase zero_le_two x).congr (.of_forall fun _ ↦ one_mul _)

/-- `Ai` is the whole contour integral, not only its real part. -/
theorem ofReal_Ai (x : ℝ) : (Ai x : ℂ) = (2 * π : ℂ)⁻¹ *
    ∫ θ : ℝ, Complex.exp ((1 + θ * Complex.I) ^ 3 / 3 - x * (1 + θ * Complex.I)) := by
  rw [← moment_zero, moment, Complex.ofReal_mul, Complex.conj_eq_iff_re.1 (conj_integral_phase x)]
  simp [phase, line]

/-- `Ai` is twice differentiable, and `Ai″ = x Ai`. -/
theorem Ai_differential (x : ℝ) :
    HasDerivAt Ai (deriv Ai x) x ∧ HasDerivAt (deriv Ai) (x * Ai x) x :=
  deriv_Ai ▸ ⟨hasDerivAt_Ai x, hasDerivAt_moment_one x⟩

/-- `Ai` is a solution that decays. -/
theorem tendsto_Ai_atTop : Tendsto Ai atTop (𝓝 0) := moment_zero ▸ tendsto_moment zero_le_two

/-- The quotient form of the Airy kernel. -/
theorem airyKernel_eq_div {x y : ℝ} (hxy : x ≠ y) :
    airyKernel x y = (Ai x * deriv Ai y - deriv Ai x * Ai y) / (x - y) := by
  rw [deriv_Ai, ← sub_mul_airyKernel, mul_div_cancel_left₀ _ (sub_ne_zero.2 hxy)]

/-- Each integral in the series of `F₂` converges absolutely. -/
theorem integrableOn_F₂_integrand (t : ℝ) (k : ℕ) :
    IntegrableOn (fun x : Fin k → ℝ ↦ (Matrix.of fun i j ↦ airyKernel (x i) (x j)).det)
      (univ.pi fun _ ↦ Ioi t) := (tame_airyKernel le_rfl).integrableOn k

/-- The series of `F₂` converges absolutely. -/
theorem summable_F₂_series (t : ℝ) : Summable fun k : ℕ ↦ |(-1) ^ k / (k.factorial : ℝ) *
    ∫ x in univ.pi fun _ : Fin k ↦ Ioi t, (Matrix.of fun i j ↦ airyKernel (x i) (x j)).det| :=
  (tame_airyKernel le_rfl).summable.abs

end CP
