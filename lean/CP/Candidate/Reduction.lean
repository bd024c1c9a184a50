import CP.Candidate.Block
import CP.Candidate.Triangular

/-!
# From size `n` to size `s`

By the triangular decomposition of `K`, the determinant `det (K - t E)` is `A_n` times a determinant
of size `s`, made of the trailing blocks of the triangular factors.
-/

open Matrix

namespace CP.Candidate

variable {n r s : ℕ} {σ : ℚ}

/-- The product `L_* U_*` of section 4.1, normalized as `M` is, for either sign. -/
noncomputable def reduced (hn : r + s = n) (σ : ℚ) : Matrix (Fin s) (Fin s) ℚ :=
  (block (signedU n (-σ)) r s)ᵀ * block (signedU n σ) r s * diagonal fun i ↦ (b (r + i.val + 1))⁻¹

theorem prod_b_add (r s : ℕ) : ∏ i : Fin s, b (r + i.val + 1) = A r / A (r + s) := by
  rw [Fin.prod_univ_eq_prod_range fun i ↦ b (r + i + 1)]
  induction s with
  | zero => exact (div_self (A_pos r).ne').symm
  | succ s ih =>
    rw [Finset.prod_range_succ, ih, b_eq _ (by omega), Nat.add_sub_cancel,
      div_mul_div_cancel₀ (A_pos _).ne', add_assoc]

theorem prod_b (n : ℕ) : ∏ i : Fin n, b (i.val + 1) = (A n)⁻¹ := by
  simpa only [zero_add, A_zero, one_div] using prod_b_add 0 n

theorem det_signedK (n : ℕ) (hσ : σ * σ = 1) : (signedK n σ).det = A n := by
  have := (isUpper_transpose_signedK_mul_signedU n hσ).det_eq
  rwa [det_transpose, det_mul, (isUpper_signedU n σ).det_eq, prod_b, Finset.prod_const_one,
    mul_inv_eq_one₀ (A_pos n).ne'] at this

theorem signedK_mul_inverse (n : ℕ) (hσ : σ * σ = 1) :
    signedK n σ * (signedU n σ *
      ((diagonal fun i : Fin n ↦ (b (i.val + 1))⁻¹) * (signedU n (-σ))ᵀ)) = 1 := by
  rw [← mul_assoc, mul_eq_one_comm, mul_assoc, signedK_diagonalization n hσ, diagonal_mul_diagonal]
  simp only [inv_mul_cancel₀ (b_succ_ne_zero _), diagonal_one]

theorem det_signedK_sub_smul_E (hn : r + s = n) (hσ : σ * σ = 1) (t : ℚ) :
    (signedK n σ - t • E n s).det = A n * (1 - t • reduced hn σ).det := by
  have factor {Y : Matrix (Fin n) (Fin n) ℚ} (hY : signedK n σ * Y = 1) :
      signedK n σ - t • E n s = signedK n σ * (1 - t • Y * E n s) := by
    rw [mul_sub, mul_one, ← mul_assoc, mul_smul_comm, hY, smul_mul_assoc, one_mul]
  rw [factor (signedK_mul_inverse n hσ), det_mul, det_signedK n hσ, det_one_sub_mul_E hn,
    block_smul hn, (isUpper_signedU n σ).block_mul hn, (isUpper_diagonal _).block_mul hn,
    block_diagonal hn, block_transpose hn, ← mul_assoc, ← smul_mul_assoc, det_one_sub_mul_comm,
    mul_smul_comm, ← mul_assoc, reduced]

/-- The sign does not matter, because a transpose has the same determinant. -/
theorem det_K_sub_smul_E (hn : r + s = n) (hσ : σ * σ = 1) (t : ℚ) :
    (K n - t • E n s).det = A n * (1 - t • reduced hn σ).det := by
  rw [← det_signedK_sub_smul_E hn hσ, ← signedK_one]
  rcases mul_self_eq_one_iff.mp hσ with rfl | rfl
  · rfl
  · rw [← det_transpose, transpose_sub, transpose_signedK, transpose_smul, E, diagonal_transpose]

end CP.Candidate
