import Mathlib.Analysis.Asymptotics.AsymptoticEquivalent
import Mathlib.Analysis.SpecialFunctions.Pow.Asymptotics
import Mathlib.Analysis.SpecificLimits.Normed
import Mathlib.Topology.Algebra.Order.Floor

/-! Each name begins with the verdict that it must get. What `holds` is proved. -/

open Asymptotics Filter Real Set Topology

theorem holds_inverse : Tendsto (fun x : ℝ => x⁻¹) atTop (𝓝[>] 0) := tendsto_inv_atTop_nhdsGT_zero
theorem refuted_wrong_side : Tendsto (fun x : ℝ => x⁻¹) atTop (𝓝[<] 0) := sorry
theorem holds_pole : Tendsto (fun x : ℝ => x⁻¹) (𝓝[>] 0) atTop := tendsto_inv_nhdsGT_zero
theorem refuted_pole_from_both_sides : Tendsto (fun x : ℝ => x⁻¹) (𝓝[≠] 0) atTop := sorry
theorem holds_logarithm : Tendsto log (𝓝[≠] 0) atBot := tendsto_log_nhdsNE_zero
theorem refuted_at_the_point : Tendsto log (𝓝 0) atBot := sorry
theorem holds_geometric (r : ℝ) (h : |r| < 1) : Tendsto (fun n : ℕ => r ^ n) atTop (𝓝 0) :=
  tendsto_pow_atTop_nhds_zero_of_abs_lt_one h
theorem refuted_alternating (r : ℝ) (h : r < 1) : Tendsto (fun n : ℕ => r ^ n) atTop (𝓝 0) := sorry
theorem holds_factorial (x : ℝ) : Tendsto (fun n : ℕ => x ^ n / n.factorial) atTop (𝓝 0) :=
  FloorSemiring.tendsto_pow_div_factorial_atTop x
theorem holds_root : Tendsto (fun x : ℝ => x ^ ((1 : ℝ) / x)) atTop (𝓝 1) := tendsto_rpow_div
theorem suspect_root : Tendsto (fun x : ℝ => x ^ ((1 : ℝ) / x)) atTop (𝓝 2) := sorry
theorem suspect_waves : ∃ L, Tendsto sin atTop (𝓝 L) := sorry
theorem holds_some_limit : ∃ L, Tendsto (fun x : ℝ => exp (-x)) atTop (𝓝 L) :=
  ⟨0, tendsto_exp_neg_atTop_nhds_zero⟩
theorem holds_in_naturals : Tendsto (fun n : ℕ => n - 3) atTop atTop := tendsto_sub_atTop_nat 3
theorem refuted_in_naturals : Tendsto (fun n : ℕ => 3 - n) atTop atTop := sorry

theorem holds_eventually (a : ℝ) : ∀ᶠ x in atTop, a < x := eventually_gt_atTop a
theorem refuted_eventually (a : ℝ) : ∀ᶠ x in 𝓝 a, x ≠ a := sorry
theorem holds_frequently : ∃ᶠ x : ℝ in 𝓝 0, x = 0 :=
  ((frequently_pure (p := (· = (0 : ℝ)))).2 rfl).filter_mono (pure_le_nhds 0)
theorem holds_a_neighbourhood (a b : ℝ) (h : a < b) : Ioi a ∈ 𝓝 b := Ioi_mem_nhds h
theorem refuted_a_neighbourhood (a b : ℝ) (h : a ≤ b) : Ici a ∈ 𝓝 b := sorry

theorem holds_limsup (c : ℝ) : limsup (fun _ : ℕ => c) atTop = c := limsup_const c
theorem refuted_limsup_of_unbounded : 1 ≤ limsup (fun n : ℕ => (n : ℝ)) atTop := sorry
theorem refuted_liminf : liminf (fun n : ℕ => (-1 : ℝ) ^ n) atTop = 1 := sorry

theorem holds_little (n : ℕ) : (fun x : ℝ => x ^ n) =o[atTop] exp := isLittleO_pow_exp_atTop
theorem refuted_little (n : ℕ) : (fun x : ℝ => x ^ n) =o[atTop] fun x => x ^ 2 := sorry
theorem holds_big (c : ℝ) : (fun x : ℝ => c * x) =O[atTop] fun x => x :=
  isBigO_const_mul_self c _ _
theorem refuted_big : (fun x : ℝ => x) =O[𝓝 0] fun x => x ^ 2 := sorry
theorem holds_theta (c : ℝ) (h : c ≠ 0) : (fun x : ℝ => c * x) =Θ[atTop] fun x => x :=
  (isTheta_refl _ _).const_mul_left h
theorem refuted_theta (c : ℝ) : (fun x : ℝ => c * x) =Θ[atTop] fun x => x := sorry
theorem holds_equivalent : (fun x : ℝ => x + log x) ~[atTop] fun x => x :=
  IsEquivalent.refl.add_isLittleO isLittleO_log_id_atTop
theorem refuted_equivalent : (fun x : ℝ => 2 * x) ~[atTop] fun x => x := sorry

theorem holds_supremum (a b : ℝ) (h : a < b) : sSup (Ioo a b) = b := csSup_Ioo h
theorem refuted_supremum_of_empty (a b : ℝ) : sSup (Ioo a b) = b := sorry
theorem refuted_supremum_of_unbounded : 1 ≤ sSup (Ioi (0 : ℝ)) := sorry
theorem refuted_supremum_of_values : sSup {y : ℝ | ∃ x ∈ Icc (0 : ℝ) 3, x * (2 - x) = y} = 0 := sorry
theorem refuted_infimum_of_terms : ⨅ n : ℕ, (1 : ℝ) / (n + 1) = 1 := sorry
theorem refuted_greatest : IsGreatest {y : ℝ | ∃ x : ℝ, x * (2 - x) = y} (3 / 4) := sorry
theorem refuted_not_attained : IsLeast {y : ℝ | ∃ x : ℝ, 0 < x ∧ x ^ 2 = y} 0 := sorry
theorem holds_bounded (a b : ℝ) : BddAbove (Icc a b) := bddAbove_Icc
theorem refuted_bounded : BddAbove (range fun x : ℝ => x ^ 2) := sorry
theorem holds_compact (a b : ℝ) : IsCompact (Icc a b) := isCompact_Icc
theorem refuted_closed (a b : ℝ) : IsClosed (Ioc a b) := sorry
theorem holds_closure (a b : ℝ) (h : a ≠ b) : closure (Ioo a b) = Icc a b := closure_Ioo h
theorem refuted_closure (a b : ℝ) : closure (Ioo a b) = Icc a b := sorry

theorem holds_sum (r : ℝ) (h : |r| < 1) : ∑' n : ℕ, r ^ n = (1 - r)⁻¹ :=
  tsum_geometric_of_abs_lt_one h
theorem refuted_divergent_sum (r : ℝ) (h : 1 < r) : ∑' n : ℕ, r ^ n = (1 - r)⁻¹ := sorry
theorem refuted_from_the_wrong_start : ∑' n : ℕ, (1 / 2 : ℝ) ^ n = 1 := sorry
theorem refuted_conditional_sum : ∑' n : ℕ, (-1 : ℝ) ^ n / (n + 1) = log 2 := sorry
theorem holds_has_sum (a : ℝ) : HasSum (fun n : ℕ => a / 2 / 2 ^ n) a := hasSum_geometric_two' a
theorem holds_summable (x : ℝ) : Summable fun n : ℕ => x ^ n / n.factorial :=
  Real.summable_pow_div_factorial x
theorem refuted_harmonic : Summable fun n : ℕ => 1 / (n : ℝ) := sorry
theorem holds_finite_support (a : ℝ) (k : ℕ) : ∑' n : ℕ, (if n = k then a else 0) = a := by simp
theorem refuted_product : ∏' n : ℕ, (1 + (1 / 2 : ℝ) ^ n) = 2 := sorry

theorem unknown_with_another_topology : @Continuous ℝ ℝ ⊥ _ fun x => (⌊x⌋ : ℝ) := continuous_bot
