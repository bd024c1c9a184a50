import CP.Candidate.Pairing
import CP.ForMathlib.UpperWithDiagonal
import Mathlib.Tactic.Module

/-!
# The triangular decomposition of `K`

For a sign `σ`, let `K_σ` be `K` or its transpose, and `U_σ = D_σ Z`. Then `K_σ U_σ` is unit lower
triangular, so `U_{-σ}ᵀ K_σ U_σ` is both lower and upper triangular: it is `diag(b_1, …, b_n)`.
This does the work of section 4.2 without the matrix `V`.
-/

open Matrix PowerSeries

namespace CP.Candidate

open Series

noncomputable section

/-- The matrix `Z` of section 4.1, which will turn out to be the inverse of `H^F`. -/
def Zmat (n : ℕ) : Matrix (Fin n) (Fin n) ℚ :=
  of fun i j ↦ coeff j.val (X ^ i.val * Φ (j.val + 1))

/-- The matrix `𝒲` of section 4.1. -/
def Wmat (n : ℕ) : Matrix (Fin n) (Fin n) ℚ :=
  T n * (T n)ᵀ * multiplier n (oneSubPow (-1)) + (1 - multiplier n (oneSubPow (-1)))

/-- The matrix `K` for `σ = 1`, and its transpose for `σ = -1`. -/
def signedK (n : ℕ) (σ : ℚ) : Matrix (Fin n) (Fin n) ℚ := T n * (T n)ᵀ + σ • ((T n)ᵀ - T n)

/-- The matrix `D_σ` of section 4.2. -/
def signedD (n : ℕ) (σ : ℚ) : Matrix (Fin n) (Fin n) ℚ := 1 + σ • ((S n)ᵀ * (T n)ᵀ)

/-- The upper triangular matrix `U_σ = D_σ Z`. -/
def signedU (n : ℕ) (σ : ℚ) : Matrix (Fin n) (Fin n) ℚ := signedD n σ * Zmat n

variable {n : ℕ} {σ : ℚ}

theorem b_succ_ne_zero (i : ℕ) : b (i + 1) ≠ 0 := (b_pos _ (by omega)).ne'

theorem rows_mul_Zmat_apply (f : ℕ → ℚ⟦X⟧) (i j : Fin n) :
    (rows n f * Zmat n) i j = coeff j.val (f i.val * Φ (j.val + 1)) :=
  sum_coeff_mul_coeff (f i) _ j

theorem isUpper_Zmat (n : ℕ) : IsUpper (Zmat n) fun i ↦ b (i.val + 1) where
  below hij := by rw [Zmat, of_apply, coeff_X_pow_mul', if_neg (Nat.not_le.mpr hij)]
  diag i := by rw [Zmat, of_apply, coeff_X_pow_mul', if_pos le_rfl, Nat.sub_self, coeff_zero_Φ]

theorem isUpper_signedD (n : ℕ) (σ : ℚ) : IsUpper (signedD n σ) fun _ ↦ 1 := by
  have entry {i j : Fin n} (hij : j ≤ i) : signedD n σ i j = if i = j then 1 else 0 := by
    rw [signedD, transpose_S_mul_transpose_T, Matrix.add_apply, Matrix.smul_apply, rows_apply,
      coeff_pascalColumn, Nat.choose_eq_zero_of_lt (Nat.lt_succ_of_le hij), Nat.cast_zero, mul_zero,
      smul_zero, add_zero, Matrix.one_apply]
  exact ⟨fun hij ↦ by rw [entry hij.le, if_neg hij.ne'], fun i ↦ by rw [entry le_rfl, if_pos rfl]⟩

theorem isUpper_signedU (n : ℕ) (σ : ℚ) : IsUpper (signedU n σ) fun i ↦ b (i.val + 1) :=
  (isUpper_signedD n σ).mul (isUpper_Zmat n) fun _ ↦ one_mul _

theorem signedU_apply (i j : Fin n) :
    signedU n σ i j = coeff j.val (X ^ i.val * Φ (j.val + 1)) +
      σ * coeff j.val (pascalColumn (i.val + 1) * Φ (j.val + 1)) := by
  rw [signedU, signedD, add_mul, one_mul, smul_mul_assoc, transpose_S_mul_transpose_T,
    Matrix.add_apply, Matrix.smul_apply, rows_mul_Zmat_apply]
  rfl

theorem Wmat_eq_rows :
    Wmat n = rows n fun i ↦ oneSubPow (-(i + 2)) - X ^ (i + 1) * oneSubPow (-1) := by
  rw [Wmat, T_mul_transpose_eq_rows, rows_mul_multiplier, one_sub_multiplier, multiplier]
  ext i j
  rw [Matrix.add_apply, rows_apply, rows_apply, rows_apply, ← map_add, ← oneSubPow_add,
    show -((i.val : ℤ) + 1) + -1 = -(i.val + 2) by ring]
  refine congrArg _ ?_
  linear_combination -X ^ i.val * oneSubPow_neg_one_mul

/-- The product `𝒲 Z` is unit lower triangular. -/
theorem isUpper_transpose_Wmat_mul_Zmat (n : ℕ) : IsUpper (Wmat n * Zmat n)ᵀ fun _ ↦ 1 where
  below hij := by rw [transpose_apply, Wmat_eq_rows, rows_mul_Zmat_apply, coeff_mul_Φ_of_lt hij]
  diag i := by rw [transpose_apply, Wmat_eq_rows, rows_mul_Zmat_apply, coeff_mul_Φ_self]

theorem signedK_one : signedK n 1 = K n := by rw [signedK, one_smul, K_eq]

theorem transpose_signedK : (signedK n σ)ᵀ = signedK n (-σ) := by
  simp only [signedK, transpose_add, transpose_mul, transpose_smul, transpose_sub,
    transpose_transpose]
  rw [neg_smul, ← smul_neg, neg_sub]

theorem signedK_mul_signedD (hσ : σ * σ = 1) :
    signedK n σ * signedD n σ = Wmat n + σ • ((T n)ᵀ - T n * multiplier n (oneSubPow (-1))) := by
  have shift : (S n)ᵀ * (T n)ᵀ = (T n)ᵀ * (1 - multiplier n (oneSubPow (-1))) := by
    rw [transpose_S_mul_transpose_T, one_sub_multiplier, transpose_T_eq_rows, rows_mul_multiplier]
    simp only [pascalColumn_succ]
  have involution : (T n)ᵀ * (T n)ᵀ = 1 := by rw [← transpose_mul, T_mul_T, transpose_one]
  have cancel : T n * (T n)ᵀ * (T n)ᵀ = T n := by rw [mul_assoc, involution, mul_one]
  rw [signedK, signedD, Wmat, shift]
  simp only [mul_add, add_mul, mul_sub, sub_mul, smul_mul_assoc, mul_smul_comm, mul_one, one_mul,
    ← mul_assoc, involution, cancel, smul_sub, smul_add, smul_smul, hσ, one_smul]
  abel

/-- The product `K_σ U_σ` is unit lower triangular. -/
theorem isUpper_transpose_signedK_mul_signedU (n : ℕ) (hσ : σ * σ = 1) :
    IsUpper (signedK n σ * signedU n σ)ᵀ fun _ ↦ 1 := by
  have entry {i j : Fin n} (hij : i ≤ j) :
      (signedK n σ * signedU n σ)ᵀ j i = (Wmat n * Zmat n)ᵀ j i := by
    rw [signedU, ← mul_assoc, signedK_mul_signedD hσ, transpose_T_eq_rows, T_eq_rows,
      rows_mul_multiplier]
    simp only [add_mul, smul_mul_assoc, sub_mul, transpose_apply, Matrix.add_apply,
      Matrix.smul_apply, Matrix.sub_apply, rows_mul_Zmat_apply]
    rw [coeff_pascalColumn_mul_Φ hij, oneSubPow_add, sub_self, smul_zero, add_zero]
  have lower := isUpper_transpose_Wmat_mul_Zmat n
  exact ⟨fun hij ↦ (entry hij.le).trans (lower.below hij),
    fun i ↦ (entry le_rfl).trans (lower.diag i)⟩

/-- The triangular decomposition of `K_σ`. -/
theorem signedK_diagonalization (n : ℕ) (hσ : σ * σ = 1) :
    (signedU n (-σ))ᵀ * (signedK n σ * signedU n σ) = diagonal fun i ↦ b (i.val + 1) := by
  refine IsUpper.eq_diagonal ?_ ?_
  · have := (isUpper_transpose_signedK_mul_signedU n ((neg_mul_neg σ σ).trans hσ)).mul
      (isUpper_signedU n σ) fun _ ↦ one_mul _
    rwa [transpose_mul, transpose_signedK, neg_neg, mul_assoc] at this
  · rw [transpose_mul, transpose_transpose]
    exact (isUpper_transpose_signedK_mul_signedU n hσ).mul (isUpper_signedU n (-σ))
      fun _ ↦ one_mul _

end

end CP.Candidate
