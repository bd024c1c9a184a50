import Mathlib.LinearAlgebra.Matrix.NonsingularInverse

/-!
# The binomial matrices

`K` and `E` of `eq:K`, and the operators of sections 7.1 and 8. Indices start at zero.
-/

open Matrix

namespace CP

/-- The `m × m` principal block of `Z` on the indices `start, …, start + m - 1`. -/
def block {n : ℕ} (Z : Matrix (Fin n) (Fin n) ℚ) (start m : ℕ) (fits : start + m ≤ n := by omega) :
    Matrix (Fin m) (Fin m) ℚ :=
  of fun i j ↦ Z ⟨start + i, by omega⟩ ⟨start + j, by omega⟩

/-- The matrix `K_n` of `eq:K`. -/
def K (n : ℕ) : Matrix (Fin n) (Fin n) ℚ :=
  of fun i j ↦ ((i.val + j.val).choose i : ℚ) + (-1) ^ i.val * j.val.choose i -
    (-1) ^ j.val * i.val.choose j

/-- The projection `E_{n,s}` on the last `s` coordinates. -/
def E (n s : ℕ) : Matrix (Fin n) (Fin n) ℚ := diagonal fun i ↦ if n ≤ i.val + s then 1 else 0

/-- The binomial involution `T_q`. -/
def T (q : ℕ) : Matrix (Fin q) (Fin q) ℚ := of fun i j ↦ (-1) ^ j.val * (i.val.choose j : ℚ)

/-- The signed Pascal matrix `G_q`. -/
def G (q : ℕ) : Matrix (Fin q) (Fin q) ℚ :=
  of fun i j ↦ (-1) ^ (i.val + j.val) * ((i.val + j.val).choose i : ℚ)

/-- The upper triangular matrix `U_q`. -/
def U (q : ℕ) : Matrix (Fin q) (Fin q) ℚ :=
  of fun i j ↦
    if i ≤ j then (-1) ^ (j.val - i.val) * ((q - 1 - i.val).choose (j.val - i.val) : ℚ) else 0

/-- The reversal `R_q`. -/
def R (q : ℕ) : Matrix (Fin q) (Fin q) ℚ := of fun i j ↦ if j = i.rev then 1 else 0

/-- The matrix `B_q = R_q U_q`. -/
def Bmat (q : ℕ) : Matrix (Fin q) (Fin q) ℚ := R q * U q

/-- The commutator `Ω_q` of `eq:omega`. -/
def Ω (q : ℕ) : Matrix (Fin q) (Fin q) ℚ := G q * R q - R q * G q

/-- The commutator `J_q` of `eq:omega`. -/
noncomputable def J (q : ℕ) : Matrix (Fin q) (Fin q) ℚ := R q * (G q)⁻¹ - (G q)⁻¹ * R q

/-- The matrix `Q` of section 8: multiplication by `1 + x`, on polynomials of degree below `q`. -/
def Q (q : ℕ) : Matrix (Fin (q + 1)) (Fin q) ℚ :=
  of fun i j ↦ (if i.val = j.val then 1 else 0) + (if i.val = j.val + 1 then 1 else 0)

/-- The alternating vector `e`. -/
def alt (q : ℕ) : Fin q → ℚ := fun i ↦ (-1) ^ i.val

/-- The matrix `L_e` of section 9.1. -/
def Lₑ (N : ℕ) : Matrix (Fin (2 * N)) (Fin (2 * N)) ℚ := K (2 * N) - E (2 * N) N

/-- The matrix `L_o` of section 9.2. -/
def Lₒ (N : ℕ) : Matrix (Fin (2 * N + 1)) (Fin (2 * N + 1)) ℚ := K (2 * N + 1) - E (2 * N + 1) N

end CP
