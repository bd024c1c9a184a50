import CP.Defs.Binomial

/-!
# Pfaffians

The Pfaffian of section 5.2, and the matrices to which sections 5 and 6 apply it.
-/

open Matrix

namespace CP

variable {𝕜 : Type*} [Field 𝕜]

/-- The Pfaffian, as a sum over all permutations. -/
def Pf {m : ℕ} (Z : Matrix (Fin (2 * m)) (Fin (2 * m)) 𝕜) : 𝕜 :=
  (2 ^ m * m.factorial : 𝕜)⁻¹ * ∑ π : Equiv.Perm (Fin (2 * m)),
    ((Equiv.Perm.sign π : ℤ) : 𝕜) *
      ∏ j : Fin m, Z (π ⟨2 * j.val, by omega⟩) (π ⟨2 * j.val + 1, by omega⟩)

/-- The matrix `Z`, of odd size, with a last column `g`, a last row `-gᵀ` and the corner `0`. -/
def bordered {m : ℕ} (Z : Matrix (Fin (2 * m + 1)) (Fin (2 * m + 1)) 𝕜) (g : Fin (2 * m + 1) → 𝕜) :
    Matrix (Fin (2 * (m + 1))) (Fin (2 * (m + 1))) 𝕜 :=
  of fun i j ↦
    if hi : i.val < 2 * m + 1 then
      if hj : j.val < 2 * m + 1 then Z ⟨i, hi⟩ ⟨j, hj⟩ else g ⟨i, hi⟩
    else if hj : j.val < 2 * m + 1 then -g ⟨j, hj⟩ else 0

/-- The matrix `H` of `eq:pf-product`. -/
def productKernel {d : ℕ} (t A B C D : Fin d → ℚ) : Matrix (Fin d) (Fin d) ℚ :=
  of fun i j ↦
    if i = j then 0 else (A i * B j - A j * B i) * (C i * D j - C j * D i) / (t j - t i)

/-- The determinant `det [A_i t_i^j | B_i t_i^j]`, with `k` columns in its first group. -/
def twoGroupDet {d : ℕ} (k : ℕ) (A B t : Fin d → ℚ) : ℚ :=
  (of fun i j : Fin d ↦ if j.val < k then A i * t i ^ j.val else B i * t i ^ (j.val - k)).det

/-- The matrix of `eq:odd-fold`, with the rows `(-A - B, h)` and `(-2vᵀ, α)`. In paired coordinates
`Z` has the blocks `A`, `B` and the central column `h`, and `g` is `(v, v, α)`. -/
def borderedFold {m : ℕ} (Z : Matrix (Fin (2 * m + 1)) (Fin (2 * m + 1)) ℚ)
    (g : Fin (2 * m + 1) → ℚ) : Matrix (Fin (m + 1)) (Fin (m + 1)) ℚ :=
  of fun i j ↦
    let row : Fin (2 * m + 1) := ⟨i, by omega⟩
    let column : Fin (2 * m + 1) := ⟨j, by omega⟩
    if i.val < m then if j.val < m then -Z row column - Z row column.rev else Z row column
    else if j.val < m then -2 * g column else g column

/-- The part of `P` that transposition and reversal each negate. As `P` varies, it runs over all the
matrices that section 6 folds. -/
def skewOddPart {n : ℕ} (P : Matrix (Fin n) (Fin n) ℚ) : Matrix (Fin n) (Fin n) ℚ :=
  (4 : ℚ)⁻¹ • (P - Pᵀ - R n * (P - Pᵀ) * R n)

end CP
