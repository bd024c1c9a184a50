import CP.Defs.Binomial
import CP.Defs.Series

/-!
# The conjectured determinants

The matrix `M` of Colomo and Pronko (`eq:cpM`), and the factors of Fischer and Reibnegger
(section 4.1).
-/

open Matrix Polynomial

namespace CP

noncomputable section

/-- The polynomial `z^{i+1} f_i^+(z)`, where `m_i = n - s + i + 1`. -/
def fPlus (n s i : ℕ) : ℚ[X] := (1 + (-1) ^ (i + 1) * X) * (1 - X) ^ i * h (n - s + i + 1)

/-- The polynomial `z^{i+1} f_i^-(z)`. -/
def fMinus (n s i : ℕ) : ℚ[X] := (1 - (-1) ^ (i + 1) * X) * (1 - X) ^ i * h (n - s + i + 1)

/-- The matrix `M` of `eq:cpM`. With the powers `z^{-i-1}` and `w^{-j-1}` taken out of `f_i^+` and
`f_j^-`, the double residue is the coefficient of `z^i w^j`. -/
def M (n s : ℕ) : Matrix (Fin s) (Fin s) ℚ :=
  let z : MvPowerSeries (Fin 2) ℚ := MvPowerSeries.X 0
  let w : MvPowerSeries (Fin 2) ℚ := MvPowerSeries.X 1
  of fun i j ↦ (b (n - s + j + 1))⁻¹ *
    MvPowerSeries.coeff (Finsupp.single 0 i.val + Finsupp.single 1 j.val)
      (aeval z (fPlus n s i) * aeval w (fMinus n s j) * (1 - z - w)⁻¹)

/-- The shift `S`. Its transpose is `J_+`. -/
def S (n : ℕ) : Matrix (Fin n) (Fin n) ℚ := of fun i j ↦ if i.val = j.val + 1 then 1 else 0

/-- The diagonal matrix of signs `Ξ`. -/
def Ξ (n : ℕ) : Matrix (Fin n) (Fin n) ℚ := diagonal fun i ↦ (-1) ^ (i.val + 1)

/-- The lower triangular factor `L_B` of `B^F`. -/
def LB (n : ℕ) : Matrix (Fin n) (Fin n) ℚ :=
  of fun i j ↦ (-1) ^ (i.val + j.val) * (i.val.choose j : ℚ)

/-- The entry `(i, j)` of `J_+ + B^F` after `k` steps of Gaussian elimination. -/
def eliminated : (k i j : ℕ) → ℚ
  | 0, i, j => (if j = i + 1 then 1 else 0) + (-1) ^ (i + j) * ((i + j).choose i : ℚ)
  | k + 1, i, j => eliminated k i j - eliminated k i k * eliminated k k j / eliminated k k k

/-- The unit lower triangular factor `L^F` of `J_+ + B^F`. -/
def LF (n : ℕ) : Matrix (Fin n) (Fin n) ℚ :=
  of fun i j ↦ if j < i then eliminated j i j / eliminated j j j else if i = j then 1 else 0

/-- The upper triangular factor `U^F` of `J_+ + B^F`. -/
def UF (n : ℕ) : Matrix (Fin n) (Fin n) ℚ := of fun i j ↦ if i ≤ j then eliminated i i j else 0

/-- The matrix `H^F`. -/
def HF (n : ℕ) : Matrix (Fin n) (Fin n) ℚ := Ξ n * UF n * Ξ n * (1 - (S n)ᵀ)⁻¹

/-- The matrix `G^F`: `H^F` with its rows scaled to a unit diagonal. -/
def GF (n : ℕ) : Matrix (Fin n) (Fin n) ℚ := (diagonal fun i ↦ (HF n i i)⁻¹) * HF n

/-- The matrix `C^F`. -/
def CF (n : ℕ) : Matrix (Fin n) (Fin n) ℚ := 1 + (-1 : ℚ) ^ n • (Ξ n * LB n * S n)

/-- The matrix `D^F`. -/
def DF (n : ℕ) : Matrix (Fin n) (Fin n) ℚ := 1 + (-1 : ℚ) ^ (n + 1) • ((S n)ᵀ * (LB n)ᵀ * Ξ n)

end

end CP
