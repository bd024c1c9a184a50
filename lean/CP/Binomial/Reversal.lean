import CP.Defs.Binomial

/-!
# The reversal and its commutators

`R` reverses rows from the left and columns from the right. The commutators `Ω` and `J` of
`eq:omega` are skew symmetric and change sign under reversal.
-/

open Matrix

namespace CP

/-- From the left, `R` reverses the rows. -/
theorem R_mul_apply {q : ℕ} {ι : Type*} (Z : Matrix (Fin q) ι ℚ) (i : Fin q) (j : ι) :
    (R q * Z) i j = Z i.rev j := by
  simp [R, mul_apply]

/-- `R` is symmetric. -/
theorem transpose_R (q : ℕ) : (R q)ᵀ = R q := by
  ext i j
  simp only [R, transpose_apply, of_apply]
  exact if_congr (eq_comm.trans Fin.rev_eq_iff) rfl rfl

/-- From the right, `R` reverses the columns. -/
theorem mul_R_apply {q : ℕ} {ι : Type*} (Z : Matrix ι (Fin q) ℚ) (i : ι) (j : Fin q) :
    (Z * R q) i j = Z i j.rev := by
  rw [← transpose_apply (Z * R q), transpose_mul, transpose_R, R_mul_apply, transpose_apply]

/-- What it means for the entries that a matrix changes sign under reversal. -/
theorem apply_rev_rev {q : ℕ} {Z : Matrix (Fin q) (Fin q) ℚ} (hR : R q * Z * R q = -Z)
    (i j : Fin q) : Z i.rev j.rev = -Z i j := by
  simpa only [mul_R_apply, R_mul_apply, Matrix.neg_apply] using congrFun₂ hR i j

/-- `R` reverses a vector. -/
theorem R_mulVec {q : ℕ} (w : Fin q → ℚ) : R q *ᵥ w = fun i ↦ w i.rev := by
  ext i
  simp [R, mulVec, dotProduct]

/-- `R` is an involution. -/
theorem R_mul_R (q : ℕ) : R q * R q = 1 := by
  ext i j
  rw [R_mul_apply, R, of_apply, Fin.rev_rev, one_apply]
  exact if_congr eq_comm rfl rfl

theorem Binomial.det_R_mul_self (q : ℕ) : (R q).det * (R q).det = 1 := by
  rw [← det_mul, R_mul_R, det_one]

/-- The signed Pascal matrix is symmetric. -/
theorem transpose_G (q : ℕ) : (G q)ᵀ = G q := by
  ext i j
  simp only [G, transpose_apply, of_apply]
  rw [add_comm j.val, Nat.choose_symm_add]

/-- `Ω` is skew symmetric. -/
theorem transpose_Ω (q : ℕ) : (Ω q)ᵀ = -Ω q := by
  simp only [Ω, transpose_sub, transpose_mul, transpose_R, transpose_G, neg_sub]

/-- `Ω` changes sign under reversal. -/
theorem R_mul_Ω_mul_R (q : ℕ) : R q * Ω q * R q = -Ω q := by
  ext i j
  simp only [Ω, mul_R_apply, R_mul_apply, Matrix.sub_apply, Fin.rev_rev, neg_sub]

/-- `J` is skew symmetric. -/
theorem transpose_J (q : ℕ) : (J q)ᵀ = -J q := by
  simp only [J, transpose_sub, transpose_mul, transpose_R, transpose_nonsing_inv, transpose_G,
    neg_sub]

/-- `J` changes sign under reversal. -/
theorem R_mul_J_mul_R (q : ℕ) : R q * J q * R q = -J q := by
  ext i j
  simp only [J, mul_R_apply, R_mul_apply, Matrix.sub_apply, Fin.rev_rev, neg_sub]

end CP
