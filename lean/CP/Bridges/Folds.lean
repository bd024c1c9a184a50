import CP.Bridges.Connection
import CP.Odd

/-!
# `D` and `S_o` as folds

In even size the symmetric vectors have the basis `symmetricBasis`, and the fold of `C` along it is
`D`. In odd size `J - O` inverts `Ω` only on vectors orthogonal to `ν`. A central entry makes the
columns orthogonal to `ν`, and the fold of `O` along the resulting `projectedBasis` is `S_o`.
-/

open Matrix

namespace CP.Bridges

variable {n k : ℕ}

/-- The columns `e_j + e_{n-1-j}` for `j < k`. -/
def symmetricBasis (n k : ℕ) : Matrix (Fin n) (Fin k) ℚ := front n k + R n * front n k

theorem R_mul_symmetricBasis : R n * symmetricBasis n k = symmetricBasis n k := by
  rw [symmetricBasis, Matrix.mul_add, ← Matrix.mul_assoc, R_mul_R, Matrix.one_mul, add_comm]

theorem transpose_front_mul_symmetricBasis (hn : 2 * k ≤ n) :
    (front n k)ᵀ * symmetricBasis n k = 1 := by
  rw [symmetricBasis, Matrix.mul_add, transpose_front_mul_self (by omega),
    transpose_front_mul_R_mul_front hn, add_zero]

theorem vecMul_symmetricBasis_apply (fits : k ≤ n) (w : Fin n → ℚ) (j : Fin k) :
    (w ᵥ* symmetricBasis n k) j = w (j.castLE fits) + w (j.castLE fits).rev := by
  rw [symmetricBasis, vecMul_add, Pi.add_apply, ← vecMul_vecMul, vecMul_front_apply fits,
    vecMul_front_apply fits, ← transpose_R, vecMul_transpose, R_mulVec]

theorem fold_Cmat (N : ℕ) : fold (Cmat N) (symmetricBasis (2 * N) N) = D N := by
  ext i j
  have fits : N ≤ 2 * N := by omega
  rw [fold_apply fits, vecMul_symmetricBasis_apply fits]
  simp only [Cmat, D, of_apply, Fin.val_rev, Fin.val_castLE]
  rw [show 2 * N - (j.val + 1) = 2 * N - 1 - j.val by omega, neg_add']

/-- The columns of `symmetricBasis`, made orthogonal to `ν` by their central entries. -/
noncomputable def projectedBasis (N : ℕ) : Matrix (Fin (2 * N + 1)) (Fin N) ℚ :=
  symmetricBasis (2 * N + 1) N -
    vecMulVec (Pi.single (mid N) 1) fun j : Fin N ↦ 2 * (kernelV N).coeff j / α N

theorem R_mul_projectedBasis (N : ℕ) : R (2 * N + 1) * projectedBasis N = projectedBasis N := by
  have rev_mid : (mid N).rev = mid N := Fin.ext (by simp only [Fin.val_rev, mid]; omega)
  have central : R (2 * N + 1) *ᵥ Pi.single (mid N) 1 = Pi.single (mid N) 1 := by
    ext i
    simp only [R_mulVec, Pi.single_apply, Fin.rev_eq_iff, rev_mid]
  rw [projectedBasis, Matrix.mul_sub, R_mul_symmetricBasis, mul_vecMulVec, central]

theorem transpose_front_mul_projectedBasis (N : ℕ) :
    (front (2 * N + 1) N)ᵀ * projectedBasis N = 1 := by
  have central : (front (2 * N + 1) N)ᵀ *ᵥ Pi.single (mid N) 1 = 0 := by
    ext j
    rw [mulVec_transpose, vecMul_front_apply (by omega)]
    exact Pi.single_eq_of_ne (Fin.ne_of_val_ne j.isLt.ne) _
  rw [projectedBasis, Matrix.mul_sub, transpose_front_mul_symmetricBasis (by omega), mul_vecMulVec,
    central, zero_vecMulVec, sub_zero]

theorem vecMul_projectedBasis_apply {N : ℕ} (w : Fin (2 * N + 1) → ℚ) (j : Fin N) :
    (w ᵥ* projectedBasis N) j = w (j.castLE (by omega)) + w (j.castLE (by omega)).rev -
      w (mid N) * (2 * (kernelV N).coeff j / α N) := by
  rw [projectedBasis, vecMul_sub, Pi.sub_apply, vecMul_symmetricBasis_apply (by omega),
    vecMul_vecMulVec, dotProduct_single, mul_one, Pi.smul_apply, smul_eq_mul]

theorem ν_vecMul_projectedBasis (N : ℕ) : ν N ᵥ* projectedBasis N = 0 := by
  ext j
  rw [vecMul_projectedBasis_apply, ν_rev, show ν N (mid N) = α N from rfl,
    mul_div_cancel₀ _ (α_pos N).ne', two_mul ((kernelV N).coeff j)]
  exact sub_self _

theorem Ω_mul_Γₒ_mul_projectedBasis (N : ℕ) (hN : 1 ≤ N) :
    Ω (2 * N + 1) * Γₒ N * projectedBasis N = projectedBasis N := by
  rw [Ω_mul_Γₒ N hN, Matrix.sub_mul, Matrix.smul_mul, vecMulVec_mul, ν_vecMul_projectedBasis,
    Matrix.one_mul]
  ext i j
  simp [vecMulVec_apply]

theorem fold_Omat (N : ℕ) : fold (Omat N) (projectedBasis N) = Sₒ N := by
  ext i j
  rw [fold_apply (by omega), vecMul_projectedBasis_apply]
  simp only [Omat, Sₒ, mid, of_apply, Fin.val_rev, Fin.val_castLE, Nat.add_sub_add_right]
  ring

end CP.Bridges
