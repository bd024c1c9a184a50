import CP.Fredholm.Series

/-!
# A Fredholm determinant is continuous in the end of its interval

Each term is continuous, since the faces of an orthant are null, and Hadamard's bound dominates the
series.
-/

open Filter MeasureTheory Real Set Topology

namespace CP.Fredholm

variable {C s t : ℝ} {L : ℝ → ℝ → ℝ} {k : ℕ}

theorem eventually_mem_orthant_iff {x : Fin k → ℝ} (hx : ∀ i, x i ≠ t) :
    ∀ᶠ t' in 𝓝 t, x ∈ orthant t' k ↔ x ∈ orthant t k := by
  have side (i : Fin k) : ∀ᶠ t' in 𝓝 t, t' < x i ↔ t < x i := by
    obtain below | above := (hx i).lt_or_gt
    · exact (eventually_gt_nhds below).mono fun _ near ↦ iff_of_false near.not_gt below.not_gt
    · exact (eventually_lt_nhds above).mono fun _ near ↦ iff_of_true near above
  exact (eventually_all.2 side).mono fun _ same ↦
    forall_congr' fun i ↦ imp_congr_right fun _ ↦ same i

theorem Tame.continuousAt_term (hL : Tame C s L) (ht : s < t) (k : ℕ) :
    ContinuousAt (fun t ↦ term L t k) t := by
  have integrable {t : ℝ} (ht : s ≤ t) : Integrable ((orthant t k).indicator (minor L)) :=
    ((hL.mono ht).integrableOn k).integrable_indicator measurableSet_orthant
  have generic : ∀ᵐ x : Fin k → ℝ, ∀ i, x i ≠ t :=
    ae_all_iff.2 fun i ↦ Measure.ae_eval_ne (fun _ : Fin k ↦ (volume : Measure ℝ)) i t
  simp only [term, ← integral_indicator measurableSet_orthant]
  refine continuousAt_const.mul (continuousAt_of_dominated
    ((eventually_ge_nhds ht).mono fun _ near ↦ (integrable near).aestronglyMeasurable)
    ((eventually_ge_nhds ht).mono fun _ near ↦ .of_forall fun x ↦
      norm_indicator_le_of_subset (pi_mono fun _ _ ↦ Ioi_subset_Ioi near) _ x)
    (integrable le_rfl).norm (generic.mono fun x hx ↦ ?_))
  exact tendsto_nhds_of_eventually_eq ((eventually_mem_orthant_iff hx).mono fun _ same ↦
    indicator_eq_indicator same rfl)

theorem Tame.continuousAt_fredholmDet (hL : Tame C s L) (ht : s < t) :
    ContinuousAt (fredholmDet L) t := by
  have := hL.nonneg
  refine tendsto_tsum_of_dominated_convergence (f := term L)
    (summable_termBound (c := C * exp (-s)) (by positivity)) (hL.continuousAt_term ht) ?_
  filter_upwards [eventually_ge_nhds ht] with t' near k
  exact ((hL.mono near).abs_term_le k).trans (by unfold termBound; gcongr)

end CP.Fredholm
