import CP.Defs.Candidate

/-!
# The triangular factors, and their elimination

The matrices `𝒯`, `ℓ` and `u` of section 4.1, and `Q_+`, `V`, `W`, `F`, `L_q` and `L_g` of
section 4.2.
-/

open Matrix

namespace CP

noncomputable section

section OneVariable

open PowerSeries

/-- The lower triangular matrix `ℓ`, where `m_i = n - s + i + 1`. -/
def lowerFactor (n s : ℕ) : Matrix (Fin s) (Fin s) ℚ :=
  of fun i j ↦ if j ≤ i then
    (b (n - s + i.val + 1))⁻¹ * coeff (i.val - j.val) (oneSubPow (i.val - j.val - 1) *
      Polynomial.aeval (X : ℚ⟦X⟧) ((1 + (-1) ^ (i.val + 1) * Polynomial.X) * h (n - s + i.val + 1)))
  else 0

/-- The upper triangular matrix `u`. -/
def upperFactor (n s : ℕ) : Matrix (Fin s) (Fin s) ℚ :=
  of fun i j ↦ if i ≤ j then
    (b (n - s + j.val + 1))⁻¹ * coeff (j.val - i.val) (oneSubPow (j.val - i.val - 1) *
      Polynomial.aeval (X : ℚ⟦X⟧) ((1 + (-1) ^ j.val * Polynomial.X) * h (n - s + j.val + 1)))
  else 0

/-- The matrix `L_q` of multiplication by `q = x² / (1 - x)`, truncated at degree `n`. -/
def Lq (n : ℕ) : Matrix (Fin n) (Fin n) ℚ :=
  of fun i j ↦ coeff i.val (X ^ j.val * (X ^ 2 * oneSubPow (-1)))

/-- The matrix `L_g` of multiplication by `g = 1 + q`, truncated at degree `n`. -/
def Lg (n : ℕ) : Matrix (Fin n) (Fin n) ℚ :=
  of fun i j ↦ coeff i.val (X ^ j.val * (1 + X ^ 2 * oneSubPow (-1)))

end OneVariable

open MvPowerSeries

/-- The matrix of size `n` with the generating function `φ(x, y)`; `x` is `X 0` and `y` is `X 1`. -/
def seriesMatrix (n : ℕ) (φ : MvPowerSeries (Fin 2) ℚ) : Matrix (Fin n) (Fin n) ℚ :=
  of fun i j ↦ coeff (Finsupp.single 0 i.val + Finsupp.single 1 j.val) φ

/-- The matrix `𝒯 = P - J_+` of section 4.1, where `P` is the Pascal matrix. -/
def TF (n : ℕ) : Matrix (Fin n) (Fin n) ℚ :=
  (of fun i j : Fin n ↦ ((i.val + j.val).choose i : ℚ)) - (S n)ᵀ

/-- The matrix `Q_+ = I - J_+ + J_+²` of section 4.2. -/
def QPlus (n : ℕ) : Matrix (Fin n) (Fin n) ℚ := 1 - (S n)ᵀ + (S n)ᵀ ^ 2

/-- The matrix `V` of section 4.2. -/
def VF (n : ℕ) : Matrix (Fin n) (Fin n) ℚ := (GF n)ᵀ * HF n

/-- The matrix `W` of section 4.2. -/
def WF (n : ℕ) : Matrix (Fin n) (Fin n) ℚ := seriesMatrix n ((1 - X 0 - X 1) * (1 - X 0 * X 1))⁻¹

/-- The strictly lower triangular matrix `F` of section 4.2. -/
def FF (n : ℕ) : Matrix (Fin n) (Fin n) ℚ :=
  of fun i j ↦ (-1) ^ j.val * (i.val.choose (j.val + 1) : ℚ)

end

end CP
