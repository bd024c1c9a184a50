import CP.Contours
import CP.TracyWidom

/-!
# Examples

The headline results in plain terms and on small numbers, with their axioms pinned.
-/

-- The `#guard_msgs` below are the point of this file.
set_option linter.hashCommand false

open CP

/-- `B n s` counts exactly the alternating sign matrices with a zero corner. -/
example (n s : ℕ) : B n s = Set.ncard
    {Z : Fin n → Fin n → ℤ | IsASM Z ∧ ∀ i j : Fin n, i.val < s → j.val < s → Z i j = 0} := by
  rw [B, ← Set.ncard_coe_finset]
  simp only [Finset.coe_filter, mem_ASMs]

/-- The smallest alternating sign matrix that is no permutation matrix. -/
example : IsASM ![![0, 1, 0], ![1, -1, 1], ![0, 1, 0]] := by
  refine ⟨fun i ↦ ?_, fun i ↦ ?_⟩ <;> refine ⟨?_, ?_, ?_⟩ <;> revert i <;> decide

/-- There are 218348 alternating sign matrices of size 7. -/
example : (B 7 0 : ℚ) = 218348 := by
  rw [B_zero]
  decide +kernel

/-- Of the 429 of size 5, there are 102 with a zero `2 × 2` corner. -/
example : (B 5 2 : ℚ) = 102 := by
  rw [B_eq_det_K_sub_E 5 2 (by omega)]
  decide +kernel

/-- info: 'CP.colomo_pronko' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in
#print axioms colomo_pronko

/-- info: 'CP.B_zero' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in
#print axioms B_zero

/-- info: 'CP.B_eq_trueIntegral' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in
#print axioms B_eq_trueIntegral

/-- info: 'CP.B_eq_torusIntegral' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in
#print axioms B_eq_torusIntegral

/-- info: 'CP.B_eq_torusIntegral_τ' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in
#print axioms B_eq_torusIntegral_τ

/-- info: 'CP.tendsto_det_one_sub_M' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in
#print axioms tendsto_det_one_sub_M

/-- info: 'CP.tracy_widom' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in
#print axioms tracy_widom

/-- info: 'CP.law_of_large_numbers' depends on axioms: [propext, Classical.choice, Quot.sound] -/
#guard_msgs in
#print axioms law_of_large_numbers
