import CP.Binomial.Pascal

/-!
# Compression by `Q`

Multiplication by `1 + x` relates the matrices of sizes `q` and `q + 1`: `eq:compression` and
`eq:G-lift`. Neither depends on the parity of `q`.
-/

open Matrix

namespace CP

namespace Binomial

variable {q : ℕ} {ι : Type*}

theorem Q_apply (i : Fin (q + 1)) (j : Fin q) :
    Q q i j = (if i = j.castSucc then 1 else 0) + (if i = j.succ then 1 else 0) := by
  simp only [Q, of_apply, Fin.ext_iff, Fin.val_castSucc, Fin.val_succ]

theorem vecMul_Q_apply (w : Fin (q + 1) → ℚ) (j : Fin q) :
    (w ᵥ* Q q) j = w j.castSucc + w j.succ := by
  simp [vecMul, dotProduct, Q_apply, mul_add, Finset.sum_add_distrib]

theorem mul_Q_apply (Z : Matrix ι (Fin (q + 1)) ℚ) (i : ι) (j : Fin q) :
    (Z * Q q) i j = Z i j.castSucc + Z i j.succ :=
  vecMul_Q_apply (Z i) j

theorem transpose_Q_mul_apply (Z : Matrix (Fin (q + 1)) ι ℚ) (i : Fin q) (j : ι) :
    ((Q q)ᵀ * Z) i j = Z i.castSucc j + Z i.succ j := by
  rw [← transpose_apply ((Q q)ᵀ * Z), transpose_mul, transpose_transpose, mul_Q_apply]
  rfl

theorem alt_vecMul_Q (q : ℕ) : alt (q + 1) ᵥ* Q q = 0 := by
  ext j
  simp [vecMul_Q_apply, alt, pow_succ]

theorem single_zero_vecMul_G (q : ℕ) : Pi.single 0 1 ᵥ* G (q + 1) = alt (q + 1) := by
  ext j
  simp [G, alt]

/-- A matrix is determined by its first row and the sums of its consecutive rows. -/
theorem eq_of_transpose_Q_mul_eq {Y Z : Matrix (Fin (q + 1)) ι ℚ}
    (first : Pi.single 0 1 ᵥ* Y = Pi.single 0 1 ᵥ* Z) (sums : (Q q)ᵀ * Y = (Q q)ᵀ * Z) : Y = Z := by
  ext i j
  induction i using Fin.induction with
  | zero => simpa using congrFun first j
  | succ i ih =>
    have entry := congrFun₂ sums i j
    rwa [transpose_Q_mul_apply, transpose_Q_mul_apply, ih, add_right_inj] at entry

end Binomial

open Binomial

/-- Multiplication by `1 + x` commutes with reversal. -/
theorem R_mul_Q (q : ℕ) : R (q + 1) * Q q = Q q * R q := by
  ext i j
  simp only [R_mul_apply, mul_R_apply, Q_apply, Fin.rev_eq_iff, Fin.rev_castSucc, Fin.rev_succ]
  exact add_comm _ _

/-- `Qᵀ` adds consecutive entries. -/
theorem transpose_Q_mulVec {q : ℕ} (w : Fin (q + 1) → ℚ) :
    (Q q)ᵀ *ᵥ w = fun j ↦ w j.castSucc + w j.succ := by
  ext j
  rw [mulVec_transpose, vecMul_Q_apply]

/-- The alternating vector spans the kernel of `Qᵀ`. -/
theorem transpose_Q_mulVec_eq_zero_iff {q : ℕ} (w : Fin (q + 1) → ℚ) :
    (Q q)ᵀ *ᵥ w = 0 ↔ w = w 0 • alt (q + 1) := by
  refine ⟨fun hw ↦ funext fun i ↦ ?_, fun hw ↦ ?_⟩
  · induction i using Fin.induction with
    | zero => simp [alt]
    | succ i ih =>
      have entry := congrFun hw i
      simp only [transpose_Q_mulVec, Pi.zero_apply] at entry
      simp only [Pi.smul_apply, smul_eq_mul, alt, Fin.val_castSucc, Fin.val_succ] at ih ⊢
      linear_combination entry - ih
  · rw [hw, mulVec_smul, mulVec_transpose, alt_vecMul_Q, smul_zero]

/-- The first identity of `eq:compression`. -/
theorem G_compression (q : ℕ) : (Q q)ᵀ * G (q + 1) * Q q = G q := by
  ext i j
  simp only [mul_Q_apply, transpose_Q_mul_apply, G, of_apply, Fin.val_castSucc, Fin.val_succ]
  rw [← add_assoc (i.val + 1) j.val 1, Nat.choose_succ_succ' (i.val + 1 + j.val),
    ← add_assoc i.val j.val 1, add_right_comm i.val 1 j.val]
  push_cast
  ring

/-- The second identity of `eq:compression`. -/
theorem Ω_compression (q : ℕ) : (Q q)ᵀ * Ω (q + 1) * Q q = Ω q := by
  have transposed : (Q q)ᵀ * R (q + 1) = R q * (Q q)ᵀ := by
    simpa only [transpose_mul, transpose_R] using congrArg transpose (R_mul_Q q)
  rw [Ω, Ω, ← G_compression q, Matrix.mul_sub, Matrix.sub_mul, ← Matrix.mul_assoc _ (R (q + 1)),
    transposed]
  simp only [Matrix.mul_assoc, R_mul_Q]

/-- `eq:G-lift`. -/
theorem inv_G_succ (q : ℕ) :
    (G (q + 1))⁻¹ = Q q * (G q)⁻¹ * (Q q)ᵀ + vecMulVec (Pi.single 0 1) (Pi.single 0 1) := by
  refine inv_eq_right_inv (eq_of_transpose_Q_mul_eq ?_ ?_)
  · simp only [vecMul_add, ← vecMul_vecMul, single_zero_vecMul_G, alt_vecMul_Q, zero_vecMul,
      vecMul_vecMulVec]
    simp [alt]
  · have column : ((Q q)ᵀ * G (q + 1)) *ᵥ Pi.single 0 1 = 0 := by
      rw [← vecMul_transpose, transpose_mul, transpose_G, transpose_transpose, ← vecMul_vecMul,
        single_zero_vecMul_G, alt_vecMul_Q]
    rw [← Matrix.mul_assoc, Matrix.mul_add, mul_vecMulVec, column, zero_vecMulVec, add_zero,
      ← Matrix.mul_assoc, ← Matrix.mul_assoc, G_compression, mul_nonsing_inv _ (isUnit_det_G q),
      Matrix.one_mul, Matrix.mul_one]

end CP
