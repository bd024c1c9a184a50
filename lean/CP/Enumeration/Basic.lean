import CP.Defs.Refined
import Mathlib.Algebra.MvPolynomial.CommRing
import Mathlib.LinearAlgebra.Matrix.Determinant.Basic

/-!
# The polynomials of the enumeration

The objects that the steps from the count to the determinants share. Throughout, `r = s + d`.
-/

open Finset Matrix

namespace CP.Enumeration

noncomputable section

variable {𝔸 : Type*} [CommRing 𝔸] {d : ℕ}

/-- The antisymmetrization `Ψ_k(z)` of `z^k ∏_{i<j} a(z_i, z_j)`. -/
def Ψ (k : Fin d → ℕ) (z : Fin d → 𝔸) : 𝔸 :=
  ∑ σ : Equiv.Perm (Fin d), Equiv.Perm.sign σ •
    ((∏ i, z (σ i) ^ k i) * ∏ i, ∏ j ∈ Ioi i, a (z (σ i)) (z (σ j)))

/-- The row `(0, …, s - 1, s + k_0, s + k_1, …)`, of length `r = s + d`. -/
def pad (r s : ℕ) (k : Fin d → ℕ) : Fin r → ℕ := fun i ↦
  if i.val < s then i.val else s + if inside : i.val - s < d then k ⟨i.val - s, inside⟩ else 0

/-- The exponents `δ_d = (0, 1, …, d - 1)`. -/
def δ (d : ℕ) : Fin d →₀ ℕ := Finsupp.equivFunOnFinite.symm fun i ↦ i.val

/-- The inverse of `1 + x (1 + x')` modulo `x^r`. -/
def ι (r : ℕ) (x x' : 𝔸) : 𝔸 := ∑ p ∈ range r, (-(x * (1 + x'))) ^ p

/-- The inverse of `∏_{i≠j} a(1 + x_i, 1 + x_j)` modulo the `x_i^r`. -/
def pairInverse (r : ℕ) (x : Fin d → 𝔸) : 𝔸 := ∏ i, ∏ j ∈ univ.erase i, ι r (x i) (x j)

/-- The coefficient of `∏ x_i^{r-1}`. -/
def top (r : ℕ) (f : MvPolynomial (Fin d) ℚ) : ℚ :=
  MvPolynomial.coeff (Finsupp.equivFunOnFinite.symm fun _ ↦ r - 1) f

/-- The column `φ_m = (x (1 + x))^{r-m} h*_m`. -/
def column (r m : ℕ) : Polynomial ℚ := (Polynomial.X * (1 + Polynomial.X)) ^ (r - m) * hStar m

variable [Algebra ℚ 𝔸]

/-- The determinant `Y_{r,d}(z)`; column `j` has the order `m = r - d + 1 + j`. -/
def Y (r : ℕ) (z : Fin d → 𝔸) : 𝔸 :=
  (of fun i j : Fin d ↦
    (z i - 1) ^ j.val * z i ^ (d - 1 - j.val) * Polynomial.aeval (z i) (h (r - d + 1 + j.val))).det

/-- The determinant `Y*_{r,d}(x)`, with the same orders. -/
def YStar (r : ℕ) (x : Fin d → 𝔸) : 𝔸 :=
  (of fun i j : Fin d ↦ Polynomial.aeval (x i) (column r (r - d + 1 + j.val))).det

end

end CP.Enumeration
