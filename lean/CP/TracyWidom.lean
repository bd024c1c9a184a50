import CP.Airy.Tails
import CP.Fredholm.Continuity
import CP.TracyWidom.Determinant

/-!
# The Tracy–Widom limit

`cor:tw`, from `thm:main` and with no asymptotic input. Colomo and Pronko found the limit and its
constants, by a double saddle point. The objects are in `CP.Defs.Boundary` and `CP.Defs.Airy`.

## Main results

* `tracy_widom`: `eq:tw-limit`.
* `tendsto_det_one_sub_M`, `prob_lt_eq_det`: the determinant limit that the paper cites, and its
  meaning.
* `monotone_F₂`, `continuous_F₂`, `tendsto_F₂_atBot`, `tendsto_F₂_atTop`: the limit is a continuous
  distribution function.
* `law_of_large_numbers`: `ξ_n / n → y_c` in probability.
-/

open Filter Real Topology

namespace CP

open TracyWidom

/-- **Diagonal Tracy–Widom fluctuations** (`cor:tw`). -/
theorem tracy_widom (t : ℝ) :
    Tendsto (fun n : ℕ ↦ prob n fun Z ↦ (n * yc - ξ Z) / (κ * (n : ℝ) ^ (1 / 3 : ℝ)) ≤ t) atTop
      (𝓝 (F₂ t)) := by
  simpa only [mesh, inv_mul_eq_div] using tendsto_prob_le t

theorem F₂_nonneg (t : ℝ) : 0 ≤ F₂ t := ge_of_tendsto' (tracy_widom t) fun _ ↦ prob_nonneg _

theorem F₂_le_one (t : ℝ) : F₂ t ≤ 1 := le_of_tendsto' (tracy_widom t) fun _ ↦ prob_le_one _

theorem monotone_F₂ : Monotone F₂ := fun s t le ↦
  le_of_tendsto_of_tendsto' (tracy_widom s) (tracy_widom t) fun _ ↦ prob_mono fun _ ↦ le.trans'

theorem continuous_F₂ : Continuous F₂ := continuous_iff_continuousAt.2 fun t ↦
  (Airy.tame_airyKernel le_rfl).continuousAt_fredholmDet (sub_one_lt t)

theorem tendsto_F₂_atTop : Tendsto F₂ atTop (𝓝 1) := Airy.tendsto_fredholmDet_atTop

theorem tendsto_F₂_atBot : Tendsto F₂ atBot (𝓝 0) := by
  refine tendsto_order.2 ⟨fun _ negative ↦ .of_forall fun t ↦ negative.trans_le (F₂_nonneg t),
    fun ε hε ↦ ?_⟩
  obtain ⟨m, small⟩ := ((tendsto_exp_neg_atTop_nhds_zero.comp
    (tendsto_natCast_atTop_atTop.atTop_mul_const Airy.airyKernel_zero_pos)).eventually_lt_const
      hε).exists
  exact (eventually_le_atBot (-m : ℝ)).mono fun t ht ↦
    (Airy.F₂_le_exp monotone_F₂ ht).trans_lt small

/-- **The law of large numbers**: `ξ_n / n` tends to `1 - √3 / 2` in probability. -/
theorem law_of_large_numbers {ε : ℝ} (hε : 0 < ε) :
    Tendsto (fun n : ℕ ↦ prob n fun Z ↦ ε < |(ξ Z : ℝ) / n - yc|) atTop (𝓝 0) := by
  refine tendsto_order.2 ⟨fun _ negative ↦ .of_forall fun _ ↦ negative.trans_le (prob_nonneg _),
    fun c hc ↦ ?_⟩
  obtain ⟨t, tails⟩ := (((tendsto_F₂_atBot.comp tendsto_neg_atTop_atBot).add
    (tendsto_F₂_atTop.const_sub 1)).eventually_lt_const (u := c) (by simpa using hc)).exists
  filter_upwards [((tendsto_prob_le (-t)).add ((tendsto_prob_le t).const_sub 1)).eventually_lt_const
    tails,
    (tendsto_inv_mul_mesh.const_mul t).eventually_lt_const (u := ε) (by simpa using hε),
    eventually_gt_atTop 0] with n small wide hn
  have scale : 0 < n * mesh n := mul_pos (Nat.cast_pos.2 hn) (mesh_nat_pos hn)
  refine lt_of_le_of_lt ?_ small
  grw [← prob_not_le, ← prob_or_le]
  refine prob_mono fun Z far ↦ ?_
  have large := (mul_inv_lt_iff₀ scale).1 (wide.trans far)
  rw [← abs_of_pos scale, ← abs_mul,
    show (ξ Z / n - yc) * (n * mesh n) = -(mesh n * (n * yc - ξ Z)) by field_simp; ring,
    lt_abs] at large
  exact large.imp (fun _ ↦ by linarith) fun _ ↦ by linarith

end CP
