import CP.Airy
import CP.Main
import CP.TracyWidom.Array
import CP.TracyWidom.Corner

/-!
# The determinant tends to `F₂`

By `thm:main` the tail of `ξ_n` is `det (I - M)`, which is the Fredholm determinant of a step
kernel.
-/

open Filter Finset Matrix Real Topology CP.Airy CP.Fredholm

namespace CP.TracyWidom

variable {n s : ℕ}

theorem prob_eq (n : ℕ) (p : (Fin n → Fin n → ℤ) → Prop) [DecidablePred p] :
    prob n p = #{Z ∈ ASMs n | p Z} / #(ASMs n) := by
  rw [prob, filter_congr_decidable]

theorem prob_nonneg (p : (Fin n → Fin n → ℤ) → Prop) : 0 ≤ prob n p := by unfold prob; positivity

theorem prob_le_one (p : (Fin n → Fin n → ℤ) → Prop) : prob n p ≤ 1 := by
  classical
  exact div_le_one_of_le₀ (Nat.cast_le.2 (card_filter_le _ _)) (Nat.cast_nonneg _)

theorem prob_mono {p q : (Fin n → Fin n → ℤ) → Prop} (implies : ∀ Z, p Z → q Z) :
    prob n p ≤ prob n q := by
  unfold prob
  gcongr with Z
  exact implies Z

theorem prob_or_le (p q : (Fin n → Fin n → ℤ) → Prop) :
    prob n (fun Z ↦ p Z ∨ q Z) ≤ prob n p + prob n q := by
  classical
  rw [prob_eq, prob_eq, prob_eq, ← add_div, filter_or, ← Nat.cast_add]
  gcongr
  exact card_union_le _ _

theorem prob_not_le (p : (Fin n → Fin n → ℤ) → Prop) : prob n (fun Z ↦ ¬p Z) ≤ 1 - prob n p := by
  classical
  rw [le_sub_iff_add_le', prob_eq, prob_eq, ← add_div, ← Nat.cast_add,
    card_filter_add_card_filter_not]
  exact div_self_le_one _

theorem prob_tail (hn : 1 ≤ n) (hs : s ≤ n) : prob n (fun Z ↦ s < ξ Z) = ((1 - M n s).det : ℚ) := by
  have tail := diagonal_tail n s hn hs
  rw [colomo_pronko n s hs, mul_div_cancel_left₀ _ (A_pos n).ne'] at tail
  rw [← tail, prob_eq]
  push_cast
  rfl

/-- The diagonal matrix that conjugates `M` to `array`. -/
noncomputable def gauge (n s i : ℕ) : ℝ := (2 + (-1) ^ (s - i)) * unit (n - i - 1)

theorem gauge_pos (n s i : ℕ) : 0 < gauge n s i :=
  mul_pos (by rcases neg_one_pow_eq_or ℝ (s - i) with sign | sign <;> norm_num [sign]) (unit_pos _)

theorem M_rev_mul_gauge (hs : s ≤ n) (i j : Fin s) :
    M n s i.rev j.rev * gauge n s j = gauge n s i * array n s i j := by
  have order (i : Fin s) : n - s + i.rev = n - i - 1 := by rw [Fin.val_rev]; omega
  have parity (i : Fin s) : i.rev.val + 1 = s - i := by rw [Fin.val_rev]; omega
  have index (i : Fin s) : (i.rev.val : ℤ) = s - 1 - i.val := by rw [Fin.val_rev]; omega
  rw [M_eq_sum_neighbours, array, sum_range]
  simp only [order, parity, index, neighbours, gauge, factor, blend, sample]
  push_cast
  simp only [mul_sum, sum_mul]
  refine sum_congr rfl fun k _ ↦ ?_
  have := unit_pos (n - i - 1)
  have := unit_pos (n - j - 1)
  rcases neg_one_pow_eq_or ℝ (s - i) with row | row <;>
    rcases neg_one_pow_eq_or ℝ (s - j) with column | column <;> rw [row, column] <;> norm_num <;>
      field_simp

theorem det_one_sub_M_eq_array (hs : s ≤ n) :
    ((1 - M n s).det : ℚ) = (1 - of fun i j : Fin s ↦ array n s i j).det := by
  have conjugate : ((1 - M n s).map (Rat.cast : ℚ → ℝ)).submatrix Fin.revPerm Fin.revPerm *
      diagonal (fun i : Fin s ↦ gauge n s i) =
        diagonal (fun i : Fin s ↦ gauge n s i) * (1 - of fun i j : Fin s ↦ array n s i j) := by
    ext i j
    simp only [mul_diagonal, diagonal_mul, submatrix_apply, map_apply, Matrix.sub_apply, of_apply,
      Fin.revPerm_apply, Rat.cast_sub, sub_mul, mul_sub, M_rev_mul_gauge hs]
    obtain rfl | distinct := eq_or_ne i j
    · simp
    · simp [distinct]
  have determinants := congrArg det conjugate
  rw [det_mul, det_mul, det_submatrix_equiv_self, det_diagonal, mul_comm] at determinants
  rw [Rat.cast_det]
  exact mul_left_cancel₀ (prod_pos fun i _ ↦ gauge_pos n s _).ne' determinants

/-- The limit along any sizes `s_n` whose offset converges. -/
theorem tendsto_prob_tail {s : ℕ → ℕ} {t : ℝ} (limit :
    Tendsto (fun n ↦ offset n (s n)) atTop (𝓝 t)) :
    Tendsto (fun n ↦ prob n fun Z ↦ s n < ξ Z) atTop (𝓝 (F₂ t)) := by
  have airy : Tame (4 * (3 * exp (1 + |t - 1|)) ^ 2 * exp (-t)) t airyKernel := by
    refine ⟨(tame_airyKernel (le_refl t)).measurable, fun x y hx hy ↦
      ((tame_airyKernel le_rfl).bound x y hx hy).trans ?_⟩
    gcongr
    nlinarith [one_le_exp (x := 1 + |t - 1|) (by positivity)]
  refine (tendsto_fredholmDet (eventually_tame limit) airy fun _ _ ↦
    tendsto_stepKernel limit).congr'
    ((eventually_near limit).mono fun n near ↦ ?_)
  have hs : s n ≤ n := by have := near.half; omega
  simp only [fredholmDet_stepKernel (width_pos near.pos), prob_tail near.pos hs,
    det_one_sub_M_eq_array hs]

theorem eventually_level_pos (t : ℝ) : ∀ᶠ n : ℕ in atTop, 0 < n ∧ 0 < n * yc - t / mesh n := by
  filter_upwards [eventually_gt_atTop 0, (tendsto_inv_mul_mesh.const_mul t).eventually_lt_const
    (u := yc) (by simpa using yc_pos)] with n hn small
  have := mesh_nat_pos hn
  rw [mul_inv_lt_iff₀ (by positivity)] at small
  exact ⟨hn, sub_pos.2 ((div_lt_iff₀ this).2 (by linarith))⟩

theorem tendsto_prob_le (t : ℝ) :
    Tendsto (fun n : ℕ ↦ prob n fun Z ↦ mesh n * (n * yc - ξ Z) ≤ t) atTop (𝓝 (F₂ t)) := by
  let level (n : ℕ) : ℝ := n * yc - t / mesh n
  have positive : ∀ᶠ n in atTop, 0 < n ∧ 0 < level n := eventually_level_pos t
  refine (tendsto_prob_tail (s := fun n ↦ ⌈level n⌉₊ - 1) ?_).congr'
    (positive.mono fun n ⟨hn, above⟩ ↦ ?_)
  · refine tendsto_sub_nhds_zero_iff.1 (squeeze_zero_norm' (positive.mono fun n ⟨hn, above⟩ ↦ ?_)
      tendsto_mesh_nat)
    have hmesh := mesh_nat_pos hn
    rw [show offset n (⌈level n⌉₊ - 1) - t = mesh n * (level n - ⌈level n⌉₊ + 1) by
      rw [offset, Nat.cast_pred (Nat.ceil_pos.2 above)]; simp only [level]; field_simp; ring,
      norm_mul, norm_of_nonneg hmesh.le]
    exact mul_le_of_le_one_right hmesh.le
      (abs_le.2 ⟨by linarith [Nat.ceil_lt_add_one above.le], by linarith [Nat.le_ceil (level n)]⟩)
  · refine congrArg (prob n) (funext fun Z ↦ propext ?_)
    have := Nat.ceil_pos.2 above
    rw [← le_div_iff₀' (mesh_nat_pos hn), sub_le_comm, ← Nat.ceil_le (a := level n)]
    omega

end CP.TracyWidom
