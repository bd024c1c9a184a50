import CP.Defs.Refined
import Mathlib.Data.Matrix.Mul

/-!
# The polynomial kernels

The objects of sections 5.3, 6 and 7.3. Polynomials in two variables live in `ℚ[X][X]`, where `𝕩`
is the inner variable and `𝕪` the outer one. The paper gives `𝒞_N` and `𝒫` as rational functions
and shows that they are polynomials. Here each is a numerator over the common denominator `𝒟`.
-/

open Matrix Polynomial

namespace CP

noncomputable section

/-- The variable `x`. -/
def 𝕩 : ℚ[X][X] := C X

/-- The variable `y`. -/
def 𝕪 : ℚ[X][X] := X

/-- The coefficient of `x^i y^j`. -/
def coeff₂ (p : ℚ[X][X]) (i j : ℕ) : ℚ := (p.coeff j).coeff i

open Classical in
/-- The polynomial `p / q` if there is one, and otherwise zero. -/
def exactDiv (p q : ℚ[X][X]) : ℚ[X][X] := if divides : q ∣ p then Exists.choose divides else 0

/-- The polynomial `u` of `eq:uv`. -/
def u (N : ℕ) : ℚ[X] := X * (h (N + 1)).comp (1 + X)

/-- The polynomial `v` of `eq:uv`. -/
def v (N : ℕ) : ℚ[X] := (1 + X) * (h N).comp (1 + X)

/-- The reversal `u*(x) = x^{N+1} u(1/x)`. -/
def uStar (N : ℕ) : ℚ[X] := (u N).reflect (N + 1)

/-- The reversal `v*(x) = x^{N+1} v(1/x)`. -/
def vStar (N : ℕ) : ℚ[X] := (v N).reflect (N + 1)

/-- The alternant `W(x, y)`. -/
def W (N : ℕ) : ℚ[X][X] := aeval 𝕩 (u N) * aeval 𝕪 (v N) - aeval 𝕪 (u N) * aeval 𝕩 (v N)

/-- The alternant `W*(x, y)`. -/
def WStar (N : ℕ) : ℚ[X][X] :=
  aeval 𝕩 (uStar N) * aeval 𝕪 (vStar N) - aeval 𝕪 (uStar N) * aeval 𝕩 (vStar N)

/-- The common denominator `𝒟`. -/
def 𝒟 : ℚ[X][X] := (𝕪 - 𝕩) * (1 + 𝕩 + 𝕩 * 𝕪) * (1 + 𝕪 + 𝕩 * 𝕪)

/-- The right side of `eq:Ckernel`, times `𝒟`. -/
def numeratorC (N : ℕ) : ℚ[X][X] :=
  (b (N + 1) ^ 2)⁻¹ • (W N * WStar N) - 𝕩 ^ (2 * N) * (𝕪 - 𝕩) * (1 + 𝕩 + 𝕩 * 𝕪) +
    𝕪 ^ (2 * N) * (𝕪 - 𝕩) * (1 + 𝕪 + 𝕩 * 𝕪)

/-- The even kernel `𝒞_N` of `eq:Ckernel`. -/
def kernelC (N : ℕ) : ℚ[X][X] := exactDiv (numeratorC N) 𝒟

/-- The odd kernel `𝒪_N` of `eq:odd-kernel`. -/
def kernelO (N : ℕ) : ℚ[X][X] := (1 + 𝕩) * (1 + 𝕪) * kernelC N + 𝕩 ^ (2 * N) - 𝕪 ^ (2 * N)

/-- The border `𝒱_N` of `eq:odd-kernel`. -/
def kernelV (N : ℕ) : ℚ[X] := (b (N + 1) ^ 2)⁻¹ • ((h (N + 1)).comp (1 + X) * uStar N)

/-- The right side of `eq:Pkernel`, times `𝒟`. -/
def numeratorP (N : ℕ) : ℚ[X][X] :=
  (-(-1) ^ (N + 1) / b (N + 1) ^ 2) •
      ((aeval (-1 - 𝕩) (u N) * aeval 𝕪 (v N) + aeval (-1 - 𝕩) (v N) * aeval 𝕪 (u N)) *
        (aeval (-1 - 𝕩) (u N) * aeval 𝕪 (vStar N) - aeval (-1 - 𝕩) (v N) * aeval 𝕪 (uStar N))) -
    𝕪 ^ (2 * N) * (1 + 𝕩 + 𝕩 * 𝕪) * (1 + 𝕪 + 𝕩 * 𝕪)

/-- The kernel `𝒫` of `eq:Pkernel`. -/
def kernelP (N : ℕ) : ℚ[X][X] := exactDiv (numeratorP N) 𝒟

/-- The coefficient matrix `C^(N)` of `𝒞_N`. -/
def Cmat (N : ℕ) : Matrix (Fin (2 * N)) (Fin (2 * N)) ℚ := of fun i j ↦ coeff₂ (kernelC N) i j

/-- The coefficient matrix `O^(N)` of `𝒪_N`. -/
def Omat (N : ℕ) : Matrix (Fin (2 * N + 1)) (Fin (2 * N + 1)) ℚ :=
  of fun i j ↦ coeff₂ (kernelO N) i j

/-- The coefficient matrix `P` of `𝒫`. -/
def Pmat (N : ℕ) : Matrix (Fin (2 * N)) (Fin (2 * N)) ℚ := of fun i j ↦ coeff₂ (kernelP N) i j

/-- The coefficient vector `ν` of `𝒱_N`. -/
def ν (N : ℕ) : Fin (2 * N + 1) → ℚ := fun i ↦ (kernelV N).coeff i

/-- The central coefficient `α = ν_N`. -/
def α (N : ℕ) : ℚ := (kernelV N).coeff N

/-- The fold `D_N` of `eq:true-matrices`. -/
def D (N : ℕ) : Matrix (Fin N) (Fin N) ℚ :=
  of fun i j ↦ -coeff₂ (kernelC N) i j - coeff₂ (kernelC N) i (2 * N - 1 - j)

/-- The bordered fold `𝓔_N` of `eq:true-matrices`. -/
def 𝓔 (N : ℕ) : Matrix (Fin (N + 1)) (Fin (N + 1)) ℚ :=
  of fun i j ↦
    if i.val < N then
      if j.val < N then -coeff₂ (kernelO N) i j - coeff₂ (kernelO N) i (2 * N - j)
      else coeff₂ (kernelO N) i N
    else if j.val < N then -2 * (kernelV N).coeff j else α N

/-- The projected fold `S_o` of `eq:So`. -/
def Sₒ (N : ℕ) : Matrix (Fin N) (Fin N) ℚ :=
  of fun i j ↦ -coeff₂ (kernelO N) i j - coeff₂ (kernelO N) i (2 * N - j) +
    2 * coeff₂ (kernelO N) i N * (kernelV N).coeff j / α N

end

end CP
