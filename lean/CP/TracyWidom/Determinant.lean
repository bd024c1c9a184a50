import CP.TracyWidom.Limit

/-!
# The limit of the determinant

The steps of the paper's proof of `cor:tw`, at the sizes `s_n(t) = ⌊n y_c - κ n^{1/3} t⌋`.

## Main results

* `prob_lt_eq_det`: the probability of the strict inequality is `det (I - M)`.
* `tendsto_det_one_sub_M`: the limit of Colomo and Pronko, which the paper cites.
-/

open Filter Real Topology

namespace CP

open TracyWidom

theorem TracyWidom.level_eq (n : ℕ) (t : ℝ) :
    n * yc - κ * (n : ℝ) ^ (1 / 3 : ℝ) * t = n * yc - t / mesh n := by
  rw [mesh, div_inv_eq_mul, mul_comm t]

theorem TracyWidom.tendsto_offset_floor (t : ℝ) :
    Tendsto (fun n : ℕ ↦ offset n ⌊n * yc - t / mesh n⌋₊) atTop (𝓝 t) := by
  refine tendsto_sub_nhds_zero_iff.1 (squeeze_zero_norm' ((eventually_level_pos t).mono
    fun n ⟨hn, above⟩ ↦ ?_) tendsto_mesh_nat)
  have hmesh := mesh_nat_pos hn
  have lower := Nat.floor_le above.le
  have upper := Nat.lt_floor_add_one (n * yc - t / mesh n)
  generalize ⌊n * yc - t / mesh n⌋₊ = s at lower upper ⊢
  rw [show offset n s - t = mesh n * (n * yc - t / mesh n - s) by rw [offset]; field_simp; ring,
    norm_mul, norm_of_nonneg hmesh.le]
  exact mul_le_of_le_one_right hmesh.le (abs_le.2 ⟨by linarith, by linarith⟩)

/-- The probability of the strict inequality is the determinant at the size `s = s_n(t)`. -/
theorem prob_lt_eq_det (n s : ℕ) (hn : 1 ≤ n) (hs : s ≤ n) (t : ℝ)
    (size : ⌊n * yc - κ * (n : ℝ) ^ (1 / 3 : ℝ) * t⌋ = s) :
    (prob n fun Z ↦ (n * yc - ξ Z) / (κ * (n : ℝ) ^ (1 / 3 : ℝ)) < t) = ((1 - M n s).det : ℚ) := by
  have scale : 0 < κ * (n : ℝ) ^ (1 / 3 : ℝ) := inv_pos.1 (mesh_nat_pos hn)
  rw [← prob_tail hn hs]
  refine congrArg (prob n) (funext fun Z ↦ propext ?_)
  rw [div_lt_iff₀' scale, sub_lt_comm, ← Nat.cast_lt (α := ℤ), ← size, Int.floor_lt,
    Int.cast_natCast]

/-- **The determinant limit** of Colomo and Pronko: at the sizes `s_n(t)`, `det (I - M)` tends to
`F₂(t)`. -/
theorem tendsto_det_one_sub_M (t : ℝ) :
    Tendsto (fun n : ℕ ↦ (((1 - M n ⌊n * yc - κ * (n : ℝ) ^ (1 / 3 : ℝ) * t⌋₊).det : ℚ) : ℝ)) atTop
      (𝓝 (F₂ t)) := by
  have limit := tendsto_offset_floor t
  simp only [← level_eq] at limit
  exact (tendsto_prob_tail limit).congr' ((eventually_near limit).mono fun n near ↦
    prob_tail near.pos ((Nat.le_mul_of_pos_left _ two_pos).trans near.half))

end CP
