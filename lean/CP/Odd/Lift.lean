import CP.Defs.Projection
import CP.Inverse

/-!
# Lifting the even inverse

Both `J_{2N+1}` and `O^(N)` are the congruence by `Q` of their even counterparts, plus the same
corner term. This gives `eq:gammaOdd`.
-/

open Matrix Polynomial

namespace CP

open Kernels

namespace Odd

/-- The coefficient matrix of `x^q - y^q`. -/
def corners (q : ℕ) : Matrix (Fin (q + 1)) (Fin (q + 1)) ℚ :=
  vecMulVec (Pi.single (Fin.last q) 1) (Pi.single 0 1) -
    vecMulVec (Pi.single 0 1) (Pi.single (Fin.last q) 1)

theorem R_mulVec_single_zero (q : ℕ) : R (q + 1) *ᵥ Pi.single 0 1 = Pi.single (Fin.last q) 1 := by
  ext i
  simp only [R_mulVec, Pi.single_apply, Fin.rev_eq_iff, Fin.rev_zero]

theorem J_succ (q : ℕ) : J (q + 1) = Q q * J q * (Q q)ᵀ + corners q := by
  have commute : (Q q)ᵀ * R (q + 1) = R q * (Q q)ᵀ := by
    simpa only [transpose_mul, transpose_R] using congrArg transpose (R_mul_Q q)
  rw [J, inv_G_succ, Matrix.mul_add, Matrix.add_mul, mul_vecMulVec, vecMulVec_mul,
    ← mulVec_transpose, transpose_R, R_mulVec_single_zero, Matrix.mul_assoc _ (Q q)ᵀ, commute, J,
    corners]
  simp only [Matrix.mul_sub, Matrix.sub_mul, ← Matrix.mul_assoc, R_mul_Q]
  abel

theorem transpose_Q_mulVec_powVec (q : ℕ) (x : ℚ) :
    (Q q)ᵀ *ᵥ powVec (q + 1) x = (1 + x) • powVec q x := by
  ext j
  simp only [transpose_Q_mulVec, powVec, Pi.smul_apply, smul_eq_mul, Fin.val_castSucc, Fin.val_succ]
  ring

theorem evalXY_ofMatrix_corners (q : ℕ) (x y : ℚ) :
    evalXY x y (ofMatrix (corners q)) = x ^ q - y ^ q := by
  simp only [evalXY_ofMatrix, corners, dotProduct_mulVec, vecMul_sub, vecMul_vecMulVec,
    sub_dotProduct, smul_dotProduct, dotProduct_single, single_dotProduct, powVec, Fin.val_last,
    Fin.val_zero, smul_eq_mul]
  ring

theorem evalXY_ofMatrix_Q_mul {q : ℕ} (Z : Matrix (Fin q) (Fin q) ℚ) (x y : ℚ) :
    evalXY x y (ofMatrix (Q q * Z * (Q q)ᵀ)) = (1 + x) * (1 + y) * evalXY x y (ofMatrix Z) := by
  rw [evalXY_ofMatrix, evalXY_ofMatrix, ← mulVec_mulVec, ← mulVec_mulVec, dotProduct_mulVec,
    ← mulVec_transpose, transpose_Q_mulVec_powVec, transpose_Q_mulVec_powVec, mulVec_smul,
    smul_dotProduct, dotProduct_smul, smul_eq_mul, smul_eq_mul, mul_assoc]

theorem Omat_eq {N : ℕ} (hN : 1 ≤ N) :
    Omat N = Q (2 * N) * Cmat N * (Q (2 * N))ᵀ + corners (2 * N) := by
  have even : ofMatrix (Cmat N) = kernelC N := sum_Cmat N hN
  have odd : ofMatrix (Omat N) = kernelO N := sum_Omat N hN
  refine eq_of_evalXY_ofMatrix fun x y _ _ ↦ ?_
  rw [ofMatrix_add, map_add, evalXY_ofMatrix_Q_mul, evalXY_ofMatrix_corners, even, odd,
    evalXY_kernelO, add_sub_assoc]

end Odd

/-- The identity `eq:gammaOdd`. -/
theorem Γₒ_eq (N : ℕ) (hN : 1 ≤ N) : Γₒ N = Q (2 * N) * (Ω (2 * N))⁻¹ * (Q (2 * N))ᵀ := by
  rw [Γₒ, Odd.J_succ, Odd.Omat_eq hN, inv_Ω N hN, add_sub_add_right_eq_sub, Matrix.mul_sub,
    Matrix.sub_mul]

end CP
