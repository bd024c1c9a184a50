import CP.Defs.Candidate
import CP.ForMathlib.UpperWithDiagonal

/-!
# Uniqueness of the LU decomposition

If `J_+ + B^F` has an LU decomposition with nonzero pivots, then Gaussian elimination finds it.
-/

open Matrix

namespace CP.Candidate

variable {n : ℕ} {L Y : Matrix (Fin n) (Fin n) ℚ} {d : Fin n → ℚ}

/-- The product `L Y` without its first `k` terms of rank one. -/
def remainder (L Y : Matrix (Fin n) (Fin n) ℚ) (k : ℕ) (i j : Fin n) : ℚ :=
  ∑ l : Fin n, if k ≤ l.val then L i l * Y l j else 0

theorem remainder_eq_add (k i j : Fin n) :
    remainder L Y k i j = L i k * Y k j + remainder L Y (k + 1) i j := by
  rw [← Fintype.sum_ite_eq' k fun l ↦ L i l * Y l j, remainder, remainder, ← Finset.sum_add_distrib]
  refine Finset.sum_congr rfl fun l _ ↦ ?_
  simp only [Fin.ext_iff]
  split_ifs <;> first | omega | simp

theorem remainder_column (hY : IsUpper Y d) (k i : Fin n) : remainder L Y k i k = L i k * d k := by
  rw [remainder_eq_add, hY.diag, add_eq_left]
  exact Finset.sum_eq_zero fun l _ ↦ ite_eq_right_iff.mpr fun hl ↦
    mul_eq_zero_of_right _ (hY.below hl)

theorem remainder_row (hL : IsUpper Lᵀ fun _ ↦ 1) (k j : Fin n) : remainder L Y k k j = Y k j := by
  rw [remainder_eq_add, show L k k = 1 from hL.diag k, one_mul, add_eq_left]
  exact Finset.sum_eq_zero fun l _ ↦ ite_eq_right_iff.mpr fun hl ↦
    mul_eq_zero_of_left (hL.below (i := l) (j := k) hl) _

theorem eliminated_eq_remainder (hL : IsUpper Lᵀ fun _ ↦ 1) (hY : IsUpper Y d) (hd : ∀ i, d i ≠ 0)
    (product : L * Y = (S n)ᵀ + G n) {k : ℕ} (hk : k ≤ n) (i j : Fin n) :
    eliminated k i j = remainder L Y k i j := by
  induction k generalizing i j with
  | zero =>
    simp only [remainder, Nat.zero_le, if_true]
    rw [← mul_apply, product]
    rfl
  | succ k ih =>
    obtain ⟨k, rfl⟩ : ∃ l : Fin n, l.val = k := ⟨⟨k, hk⟩, rfl⟩
    rw [eliminated]
    simp only [ih k.isLt.le]
    rw [remainder_row hL k k, remainder_row hL, remainder_column hY, hY.diag, remainder_eq_add,
      mul_right_comm, mul_div_cancel_right₀ _ (hd k), add_sub_cancel_left]

/-- Any LU decomposition of `J_+ + B^F` with nonzero pivots is `L^F U^F`. -/
theorem LF_eq_and_UF_eq (hL : IsUpper Lᵀ fun _ ↦ 1) (hY : IsUpper Y d) (hd : ∀ i, d i ≠ 0)
    (product : L * Y = (S n)ᵀ + G n) : LF n = L ∧ UF n = Y := by
  have entry (k : Fin n) := eliminated_eq_remainder hL hY hd product k.isLt.le
  constructor <;> ext i j
  · rw [LF, of_apply]
    split_ifs with below equal
    · rw [entry, entry, remainder_row hL j j, remainder_column hY, hY.diag,
        mul_div_cancel_right₀ _ (hd j)]
    · exact equal ▸ (hL.diag i).symm
    · exact (hL.below (lt_of_le_of_ne (not_lt.mp below) equal)).symm
  · rw [UF, of_apply]
    split_ifs with above
    · rw [entry, remainder_row hL]
    · exact (hY.below (not_le.mp above)).symm

end CP.Candidate
