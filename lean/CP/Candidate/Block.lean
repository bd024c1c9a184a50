import CP.Defs.Binomial
import CP.ForMathlib.UpperWithDiagonal
import Mathlib.LinearAlgebra.Matrix.SchurComplement

/-!
# Trailing principal blocks

Restriction to the last `s` indices, the subscript `*` of section 4.1. It is multiplicative when the
left factor is upper triangular.
-/

open Matrix

namespace CP.Candidate

variable {n r s : ℕ}

theorem sum_eq_sum_tail (hn : r + s = n) (f : Fin n → ℚ) (hf : ∀ k : Fin n, k.val < r → f k = 0) :
    ∑ k, f k = ∑ k : Fin s, f ⟨r + k, by omega⟩ := by
  subst hn
  rw [Fin.sum_univ_add, Finset.sum_eq_zero fun k _ ↦ hf (Fin.castAdd s k) k.isLt, zero_add]
  rfl

theorem block_transpose (hn : r + s = n) (Z : Matrix (Fin n) (Fin n) ℚ) :
    block Zᵀ r s = (block Z r s)ᵀ := rfl

theorem block_smul (hn : r + s = n) (t : ℚ) (Z : Matrix (Fin n) (Fin n) ℚ) :
    block (t • Z) r s = t • block Z r s := rfl

theorem block_diagonal (hn : r + s = n) (d : Fin n → ℚ) :
    block (diagonal d) r s = diagonal fun i : Fin s ↦ d ⟨r + i, by omega⟩ := by
  ext i j
  simp only [block, of_apply, diagonal_apply, Fin.ext_iff, Nat.add_left_cancel_iff]

theorem block_one (hn : r + s = n) : block (1 : Matrix (Fin n) (Fin n) ℚ) r s = 1 :=
  block_diagonal hn fun _ ↦ 1

theorem IsUpper.tail {Z : Matrix (Fin n) (Fin n) ℚ} {d : Fin n → ℚ} (hZ : IsUpper Z d)
    (hn : r + s = n) : IsUpper (block Z r s) fun i : Fin s ↦ d ⟨r + i, by omega⟩ :=
  ⟨fun hij ↦ hZ.below (Fin.mk_lt_mk.mpr (Nat.add_lt_add_left hij r)), fun _ ↦ hZ.diag _⟩

theorem IsUpper.block_mul {Y : Matrix (Fin n) (Fin n) ℚ} {d : Fin n → ℚ} (hY : IsUpper Y d)
    (hn : r + s = n) (Z : Matrix (Fin n) (Fin n) ℚ) :
    block (Y * Z) r s = block Y r s * block Z r s := by
  ext i j
  simp only [block, of_apply, mul_apply]
  refine sum_eq_sum_tail hn _ fun k hk ↦ ?_
  rw [hY.below (Fin.lt_def.mpr (hk.trans_le (Nat.le_add_right r i))), zero_mul]

/-- Against the projection `E`, only the trailing block counts. -/
theorem det_one_sub_mul_E (hn : r + s = n) (Y : Matrix (Fin n) (Fin n) ℚ) :
    (1 - Y * E n s).det = (1 - block Y r s).det := by
  let e (k : Fin s) : Fin n := ⟨r + k, by omega⟩
  have factor : Y * E n s = Y.submatrix id e * (1 : Matrix (Fin n) (Fin n) ℚ).submatrix e id := by
    ext i j
    rw [← Matrix.mul_one (Y * E n s), mul_apply, sum_eq_sum_tail hn, mul_apply]
    · refine Finset.sum_congr rfl fun k _ ↦ ?_
      rw [E, mul_diagonal, if_pos (show n ≤ r + k + s by omega), mul_one]
      rfl
    · intro k hk
      rw [E, mul_diagonal, if_neg (by omega), mul_zero, zero_mul]
  rw [factor, det_one_sub_mul_comm, ← submatrix_mul _ _ e id e Function.bijective_id,
    Matrix.one_mul]
  rfl

end CP.Candidate
