import CP.Defs.Airy
import CP.Defs.Boundary
import Mathlib.Analysis.SpecialFunctions.Pow.Asymptotics

/-!
# The scales

The mesh `1 / (κ x^{1/3})`, at the size `n` of the matrix and at the order of `h_{q+1}`.
-/

open Filter Real Topology

namespace CP.TracyWidom

noncomputable section

/-- The reciprocal of the scale of the fluctuations at size `x`. -/
def mesh (x : ℝ) : ℝ := (κ * x ^ (1 / 3 : ℝ))⁻¹

/-- The mesh `δ` that goes with `h_{q+1}`. -/
def δ (q : ℕ) : ℝ := mesh (q + 1 / 2)

/-- The rate `Λ` at which `exp ((q + 1/2) δζ) h` grows. -/
def Λ (q : ℕ) : ℝ := 24 / δ q ^ 2

theorem κ_pos : 0 < κ := by unfold κ; positivity

theorem sqrt_three_bounds : 17 / 10 ≤ √3 ∧ √3 ≤ 7 / 4 :=
  ⟨le_sqrt_of_sq_le (by norm_num), (sqrt_le_left (by norm_num)).2 (by norm_num)⟩

theorem yc_pos : 0 < yc := by linarith [sqrt_three_bounds.2, yc.eq_1]

theorem yc_lt : yc < 1 / 2 := by linarith [sqrt_three_bounds.1, yc.eq_1]

theorem mesh_pos {x : ℝ} (hx : 0 < x) : 0 < mesh x :=
  inv_pos.2 (mul_pos κ_pos (rpow_pos_of_pos hx _))

theorem mul_mesh_cube {x : ℝ} (hx : 0 < x) : x * mesh x ^ 3 = 16 * √3 := by
  rw [mesh, κ, inv_pow, mul_pow, mul_pow, ← rpow_mul_natCast hx.le, ← rpow_mul_natCast zero_le_two,
    ← rpow_mul_natCast zero_le_three, show (-1 / 6 : ℝ) * (3 : ℕ) = -(1 / 2) by norm_num,
    rpow_neg zero_le_three, ← sqrt_eq_rpow]
  norm_num
  field_simp

theorem tendsto_mesh : Tendsto mesh atTop (𝓝 0) :=
  ((tendsto_rpow_atTop (by norm_num)).const_mul_atTop κ_pos).inv_tendsto_atTop

theorem tendsto_mesh_nat : Tendsto (fun n : ℕ ↦ mesh n) atTop (𝓝 0) :=
  tendsto_mesh.comp tendsto_natCast_atTop_atTop

/-- The fluctuations are small beside the size. -/
theorem tendsto_inv_mul_mesh : Tendsto (fun n : ℕ ↦ (n * mesh n)⁻¹) atTop (𝓝 0) := by
  have square : Tendsto (fun n : ℕ ↦ mesh n ^ 2 / (16 * √3)) atTop (𝓝 0) := by
    simpa using (tendsto_mesh_nat.pow 2).div_const (16 * √3)
  refine square.congr' ((eventually_gt_atTop 0).mono fun n hn ↦ ?_)
  have size : (0 : ℝ) < n := Nat.cast_pos.2 hn
  have := mesh_pos size
  simp only [← mul_mesh_cube size]
  field_simp

theorem δ_pos (q : ℕ) : 0 < δ q := mesh_pos (by positivity)

theorem mul_δ_cube (q : ℕ) : (q + 1 / 2) * δ q ^ 3 = 16 * √3 := mul_mesh_cube (by positivity)

theorem tendsto_δ : Tendsto δ atTop (𝓝 0) :=
  tendsto_mesh.comp (tendsto_atTop_add_const_right _ _ tendsto_natCast_atTop_atTop)

theorem Λ_pos (q : ℕ) : 0 < Λ q := div_pos (by norm_num) (pow_pos (δ_pos q) 2)

theorem Λ_eq (q : ℕ) : Λ q = (1 - yc) * ((q + 1 / 2) * δ q) := by
  rw [Λ, div_eq_iff (pow_pos (δ_pos q) 2).ne', yc]
  linear_combination -√3 / 2 * mul_δ_cube q - 8 * mul_self_sqrt zero_le_three

theorem tendsto_Λ : Tendsto Λ atTop atTop := by
  have square : Tendsto (fun q ↦ δ q ^ 2) atTop (𝓝[>] 0) :=
    tendsto_nhdsWithin_iff.2
      ⟨by simpa using tendsto_δ.pow 2, .of_forall fun q ↦ pow_pos (δ_pos q) 2⟩
  exact square.inv_tendsto_nhdsGT_zero.const_mul_atTop (r := 24) (by norm_num)

end

end CP.TracyWidom
