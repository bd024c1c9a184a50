import CP.Defs.Binomial
import CP.Defs.Kernels

/-!
# The central projection

The objects of section 8, in dimension `2N + 1`.
-/

open Matrix

namespace CP

noncomputable section

/-- The central coordinate `c = N`. -/
def mid (N : ℕ) : Fin (2 * N + 1) := ⟨N, by omega⟩

/-- The matrix `Γ_o` of `eq:gammaOdd`. -/
def Γₒ (N : ℕ) : Matrix (Fin (2 * N + 1)) (Fin (2 * N + 1)) ℚ := J (2 * N + 1) - Omat N

/-- The projection `P_c` along `ν`. -/
def Pc (N : ℕ) : Matrix (Fin (2 * N + 1)) (Fin (2 * N + 1)) ℚ :=
  1 - (α N)⁻¹ • vecMulVec (ν N) (Pi.single (mid N) 1)

/-- The projected matrix `Γ̂`. -/
def Γhat (N : ℕ) : Matrix (Fin (2 * N + 1)) (Fin (2 * N + 1)) ℚ := Pc N * Γₒ N * (Pc N)ᵀ

/-- `Z°`: the matrix `Z` without its central row and column. -/
def deleteMid (N : ℕ) (Z : Matrix (Fin (2 * N + 1)) (Fin (2 * N + 1)) ℚ) :
    Matrix (Fin (2 * N)) (Fin (2 * N)) ℚ :=
  Z.submatrix (mid N).succAbove (mid N).succAbove

end

end CP
