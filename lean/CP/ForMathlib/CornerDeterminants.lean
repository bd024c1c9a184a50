import Mathlib.LinearAlgebra.Matrix.SchurComplement

/-!
# Determinants of corners and compressions

Four ways to reduce a determinant to smaller ones: Cramer's rule for the last coordinate, expansion
along a nearly vanishing last line, the Schur complement of the last entry, and a matrix that is
the identity on the kernel of a projection up to a term of low rank.
-/

open Matrix

namespace CP.Bridges

section CommRing

variable {𝕜 : Type*} [CommRing 𝕜] {k : ℕ} (Z : Matrix (Fin (k + 1)) (Fin (k + 1)) 𝕜)

/-- Cramer's rule, when only the last equation is inhomogeneous. -/
theorem apply_last_mul_det (x : Fin (k + 1) → 𝕜) (hx : ∀ i : Fin k, (Z *ᵥ x) i.castSucc = 0) :
    x (Fin.last k) * Z.det =
      (Z *ᵥ x) (Fin.last k) * (Z.submatrix Fin.castSucc Fin.castSucc).det := by
  have cramer : ∑ i, Z.adjugate (Fin.last k) i * (Z *ᵥ x) i = Z.det * x (Fin.last k) := by
    have solved := congrFun (mulVec_mulVec x Z.adjugate Z) (Fin.last k)
    rwa [adjugate_mul, smul_mulVec, one_mulVec] at solved
  rw [Fin.sum_univ_castSucc, Finset.sum_eq_zero fun i _ ↦ by rw [hx, mul_zero], zero_add,
    adjugate_fin_succ_eq_det_submatrix, Even.neg_one_pow ⟨_, rfl⟩, one_mul,
    Fin.succAbove_last] at cramer
  rw [mul_comm, ← cramer, mul_comm]

theorem det_of_last_column (hZ : ∀ i : Fin k, Z i.castSucc (Fin.last k) = 0) :
    Z.det = Z (Fin.last k) (Fin.last k) * (Z.submatrix Fin.castSucc Fin.castSucc).det := by
  simpa using apply_last_mul_det Z (Pi.single (Fin.last k) 1) (by simpa using hZ)

theorem det_of_last_row (hZ : ∀ j : Fin k, Z (Fin.last k) j.castSucc = 0) :
    Z.det = Z (Fin.last k) (Fin.last k) * (Z.submatrix Fin.castSucc Fin.castSucc).det := by
  rw [← det_transpose, det_of_last_column Zᵀ hZ, ← transpose_submatrix, det_transpose,
    transpose_apply]

/-- The matrix factors as `(Y P' + 1 - P P') (P Y' + 1 - P P')`. -/
theorem det_mul_add_one_sub_mul {ι κ : Type*} [Fintype ι] [Fintype κ] [DecidableEq ι]
    [DecidableEq κ] (Y P : Matrix ι κ 𝕜) (Y' P' : Matrix κ ι 𝕜) (hP : P' * P = 1) :
    (Y * Y' + (1 - P * P')).det = (P' * Y).det * (Y' * P).det := by
  have cancel (V : Matrix κ ι 𝕜) : P' * (P * V) = V := by
    rw [← Matrix.mul_assoc, hP, Matrix.one_mul]
  have factor : Y * Y' + (1 - P * P') = (1 + (Y - P) * P') * (1 + P * (Y' - P')) := by
    rw [Matrix.add_mul, Matrix.one_mul, Matrix.mul_add, Matrix.mul_one, Matrix.mul_assoc, cancel]
    simp only [Matrix.sub_mul, Matrix.mul_sub]
    abel
  rw [factor, det_mul, det_one_add_mul_comm (Y - P), det_one_add_mul_comm P, Matrix.mul_sub,
    Matrix.sub_mul, hP, add_sub_cancel, add_sub_cancel]

end CommRing

/-- The Schur complement of the last diagonal entry. -/
theorem det_eq_mul_det_schur {𝕜 : Type*} [Field 𝕜] {k : ℕ}
    (Z : Matrix (Fin (k + 1)) (Fin (k + 1)) 𝕜)
    (hZ : Z (Fin.last k) (Fin.last k) ≠ 0) :
    Z.det = Z (Fin.last k) (Fin.last k) * (of fun i j : Fin k ↦ Z i.castSucc j.castSucc -
      Z i.castSucc (Fin.last k) / Z (Fin.last k) (Fin.last k) * Z (Fin.last k) j.castSucc).det := by
  let c i := if i = Fin.last k then 0 else Z i (Fin.last k) / Z (Fin.last k) (Fin.last k)
  have cleared : Z.det = (of fun i j ↦ Z i j - c i * Z (Fin.last k) j).det :=
    det_eq_of_forall_row_eq_smul_add_const c (Fin.last k) (if_pos rfl) fun i j ↦ by simp [c]
  rw [cleared, det_of_last_column _ fun i ↦ by simp [c, hZ]]
  congr 1
  · simp [c]
  · congr 1
    ext i j
    simp [c]

end CP.Bridges
