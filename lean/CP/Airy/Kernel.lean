import CP.Airy.Function

/-!
# The Airy kernel

Its bound, its continuity, its quotient form, and its diagonal.
-/

open Filter MeasureTheory Real Set Topology

namespace CP.Airy

theorem abs_mul_le_exp {f g C x y u : ℝ} (hf : |f| ≤ C * exp (-(x + u)))
    (hg : |g| ≤ C * exp (-(y + u))) : ‖f * g‖ ≤ C ^ 2 * exp (-x) * exp (-y) * exp (-2 * u) := by
  refine (abs_mul f g).trans_le <|
    (mul_le_mul hf hg (abs_nonneg g) ((abs_nonneg f).trans hf)).trans_eq ?_
  rw [neg_add, neg_add, show -2 * u = -u + -u by ring, exp_add, exp_add, exp_add]
  ring

theorem integrableOn_decay (c : ℝ) : IntegrableOn (fun u ↦ c * exp (-2 * u)) (Ioi 0) :=
  (integrableOn_exp_mul_Ioi (by norm_num) 0).const_mul c

theorem abs_integral_le_of_decay {f : ℝ → ℝ} {c : ℝ} (hf : ∀ u, 0 < u → ‖f u‖ ≤ c * exp (-2 * u)) :
    |∫ u in Ioi 0, f u| ≤ c / 2 := by
  refine (norm_integral_le_of_norm_le (integrableOn_decay c)
    (ae_restrict_of_forall_mem measurableSet_Ioi hf)).trans_eq ?_
  rw [integral_const_mul, integral_exp_mul_Ioi (by norm_num), mul_zero, exp_zero]
  ring

/-- The integral that defines the kernel converges absolutely. -/
theorem _root_.CP.integrableOn_airyKernel_integrand (x y : ℝ) :
    IntegrableOn (fun u ↦ Ai (x + u) * Ai (y + u)) (Ioi 0) :=
  (integrableOn_decay _).mono' (Continuous.aestronglyMeasurable (by fun_prop))
    (.of_forall fun _ ↦ abs_mul_le_exp (abs_Ai_le _) (abs_Ai_le _))

theorem abs_airyKernel_le {x y s t : ℝ} (hx : s ≤ x) (hy : t ≤ y) :
    |airyKernel x y| ≤ 2 * exp (-t) * exp (-s) := calc
  _ ≤ 2 ^ 2 * exp (-x) * exp (-y) / 2 :=
    abs_integral_le_of_decay fun _ _ ↦ abs_mul_le_exp (abs_Ai_le _) (abs_Ai_le _)
  _ = 2 * exp (-y) * exp (-x) := by ring
  _ ≤ _ := by gcongr

theorem airyKernel_comm (x y : ℝ) : airyKernel x y = airyKernel y x := by
  simp only [airyKernel, mul_comm]

theorem continuous_airyKernel : Continuous fun p : ℝ × ℝ ↦ airyKernel p.1 p.2 := by
  refine continuous_iff_continuousAt.2 fun p ↦ continuousAt_of_dominated
    (.of_forall fun q ↦ (integrableOn_airyKernel_integrand q.1 q.2).aestronglyMeasurable) ?_
    (integrableOn_decay (2 ^ 2 * exp (-(p.1 - 1)) * exp (-(p.2 - 1))))
    (.of_forall fun u ↦ by fun_prop)
  filter_upwards [prod_mem_nhds (Ici_mem_nhds (sub_one_lt p.1)) (Ici_mem_nhds (sub_one_lt p.2))]
    with q near
  obtain ⟨first, second⟩ : p.1 - 1 ≤ q.1 ∧ p.2 - 1 ≤ q.2 := near
  exact .of_forall fun u ↦ (abs_mul_le_exp (abs_Ai_le _) (abs_Ai_le _)).trans (by gcongr)

theorem tendsto_moment {j : ℕ} (hj : j ≤ 2) : Tendsto (moment j) atTop (𝓝 0) :=
  squeeze_zero_norm (abs_moment_le hj) (by simpa using tendsto_exp_neg_atTop_nhds_zero.const_mul 2)

/-- The Wronskian of the two shifted Airy functions is an antiderivative of their product. -/
theorem sub_mul_airyKernel (x y : ℝ) :
    (x - y) * airyKernel x y = Ai x * moment 1 y - moment 1 x * Ai y := by
  have wronskian (u : ℝ) :
      HasDerivAt (fun u ↦ moment 1 (x + u) * Ai (y + u) - Ai (x + u) * moment 1 (y + u))
        ((x - y) * (Ai (x + u) * Ai (y + u))) u := by
    have value (z : ℝ) := (hasDerivAt_Ai (z + u)).comp_const_add z u
    have slope (z : ℝ) := (hasDerivAt_moment_one (z + u)).comp_const_add z u
    exact (((slope x).fun_mul (value y)).fun_sub ((value x).fun_mul (slope y))).congr_deriv
      (by ring)
  have far {j : ℕ} (hj : j ≤ 2) (z : ℝ) : Tendsto (fun u ↦ moment j (z + u)) atTop (𝓝 0) :=
    (tendsto_moment hj).comp (tendsto_atTop_add_const_left _ z tendsto_id)
  have value (z : ℝ) := moment_zero ▸ far zero_le_two z
  rw [airyKernel, ← integral_const_mul, integral_Ioi_of_hasDerivAt_of_tendsto'
    (fun u _ ↦ wronskian u) ((integrableOn_airyKernel_integrand x y).const_mul _)
    (((far one_le_two x).mul (value y)).sub ((value x).mul (far one_le_two y)))]
  simp

theorem airyKernel_self (x : ℝ) : airyKernel x x = ∫ u in Ioi x, Ai u * Ai u := by
  rw [← (measurePreserving_add_left volume x).setIntegral_preimage_emb
    (measurableEmbedding_addLeft x), preimage_const_add_Ioi, sub_self, airyKernel]

theorem integrableOn_square (x : ℝ) : IntegrableOn (fun u ↦ Ai u * Ai u) (Ioi x) := by
  rw [← (measurePreserving_add_left volume x).integrableOn_comp_preimage
    (measurableEmbedding_addLeft x), preimage_const_add_Ioi, sub_self]
  exact integrableOn_airyKernel_integrand x x

theorem airyKernel_self_nonneg (x : ℝ) : 0 ≤ airyKernel x x :=
  integral_nonneg fun _ ↦ mul_self_nonneg _

theorem antitone_airyKernel_self : Antitone fun x ↦ airyKernel x x := fun x y hxy ↦ by
  simp only [airyKernel_self]
  exact setIntegral_mono_set (integrableOn_square x) (.of_forall fun _ ↦ mul_self_nonneg _)
    (Ioi_subset_Ioi hxy).eventuallyLE

theorem airyKernel_zero_pos : 0 < airyKernel 0 0 := by
  rw [airyKernel_self, setIntegral_pos_iff_support_of_nonneg_ae
    (.of_forall fun _ ↦ mul_self_nonneg _) (integrableOn_square 0)]
  exact ((continuous_Ai.mul continuous_Ai).isOpen_support.inter isOpen_Ioi).measure_pos _
    ⟨1, mul_self_ne_zero.2 Ai_one_pos.ne', mem_Ioi.2 one_pos⟩

end CP.Airy
