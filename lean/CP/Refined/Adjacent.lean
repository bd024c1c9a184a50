import CP.Refined.Recurrence

/-!
# The adjacent-order identity

The symmetries of the spectral parameter `τ`, and `lem:adjacent` (section 3.3).
-/

open Polynomial

namespace CP

open Refined

theorem Refined.ρ_sub_one {z : ℚ} (hz : z ≠ 0) : ρ z - 1 = -1 / z := by
  unfold ρ
  field_simp
  ring

/-- The map `ρ` has order three. -/
theorem ρ_ρ_ρ (z : ℚ) (h₀ : z ≠ 0) (h₁ : z ≠ 1) : ρ (ρ (ρ z)) = z := by
  have := sub_ne_zero.mpr h₁
  have square : ρ (ρ z) = -1 / (z - 1) := by
    rw [ρ, ρ_sub_one h₀, ρ]
    field_simp
  rw [square, ρ]
  field_simp
  ring

/-- The spectral parameter is invariant under `ρ`. -/
theorem τ_ρ (z : ℚ) (h₀ : z ≠ 0) (h₁ : z ≠ 1) : τ (ρ z) = τ z := by
  have := sub_ne_zero.mpr h₁
  rw [τ, ρ_sub_one h₀, ρ, τ]
  field_simp
  ring

/-- The spectral parameter changes sign under `η`. -/
theorem τ_η (z : ℚ) (h₀ : z ≠ 0) (h₁ : z ≠ 1) : τ (η z) = -τ z := by
  have := sub_ne_zero.mpr h₁
  rw [τ, η, show z / (z - 1) - 1 = 1 / (z - 1) by field_simp; ring, τ]
  field_simp
  ring

/-- The factorization `eq:tau-diff`. -/
theorem τ_sub_τ (z w : ℚ) (hz₀ : z ≠ 0) (hz₁ : z ≠ 1) (hw₀ : w ≠ 0) (hw₁ : w ≠ 1) :
    τ w - τ z = -((w - z) * a z w * a w z) / (z * w * (z - 1) * (w - 1)) := by
  have hz := sub_ne_zero.mpr hz₁
  have hw := sub_ne_zero.mpr hw₁
  unfold τ a
  field_simp
  ring

/-- The adjacent-order identity, `lem:adjacent`. -/
theorem h_adjacent (m : ℕ) (hm : 2 ≤ m) (z : ℚ) (hz : z ≠ 0) :
    (h m).eval (ρ z) * (h (m - 1)).eval z +
        (z - 1) ^ 2 / z * (h m).eval z * (h (m - 1)).eval (ρ z) =
      b m * z ^ (m - 2) * (z ^ 2 - z + 1) := by
  obtain ⟨q, rfl⟩ := Nat.exists_eq_add_of_le' hm
  clear hm
  rw [Nat.add_sub_cancel, show q + 2 - 1 = q + 1 from rfl]
  induction q with
  | zero =>
    simp only [zero_add, b, h_one, h_two, eval_mul, eval_add, eval_C, eval_X, eval_one, ρ]
    field_simp
    ring
  | succ q ih =>
    have ratio : β (q + 3) * b (q + 3) = b (q + 2) :=
      div_mul_cancel₀ _ (b_pos (q + 3) (by omega)).ne'
    refine mul_left_cancel₀ (β_ne_zero (q + 1)) ?_
    simp only [Nat.add_assoc, Nat.reduceAdd]
    linear_combination (norm := skip)
      z ^ 2 * (h (q + 2)).eval z * eval_h_recurrence q (ρ z) +
        (h (q + 2)).eval (ρ z) / z * eval_h_recurrence q z + z * ih -
        z ^ (q + 1) * (z ^ 2 - z + 1) * ratio
    unfold ρ
    field_simp
    ring

end CP
