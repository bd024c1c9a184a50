import Mathlib.Analysis.SpecialFunctions.Pow.Real
import Mathlib.LinearAlgebra.Matrix.Determinant.Basic
import Mathlib.MeasureTheory.Integral.Bochner.Basic
import Mathlib.MeasureTheory.Measure.Haar.OfBasis
import Mathlib.RingTheory.MvPowerSeries.Inverse

/-!
# What is claimed

Theorem 2.1 and Corollary 2.2 of Yinjie Li's paper, with all the definitions that they need beyond
Mathlib. The proofs are left out here. `comparator.json` has `leanprover/comparator` check that the
library proves these very statements, from Lean's three standard axioms.
-/

open Filter Finset Matrix Polynomial Real Topology

namespace CP

noncomputable section

variable {n : ℕ}

/-! ## The count -/

/-- A row or column of an alternating sign matrix: its entries are `0`, `1` or `-1`, nonzero entries
with only zeros between them are opposite, and it sums to `1`. -/
def IsLine (x : Fin n → ℤ) : Prop :=
  (∀ i, x i = 0 ∨ x i = 1 ∨ x i = -1) ∧
  (∀ i j, i < j → x i ≠ 0 → x j ≠ 0 → (∀ k, i < k → k < j → x k = 0) → x j = -x i) ∧
  ∑ i, x i = 1

/-- An alternating sign matrix: every row and every column is a line as above. -/
def IsASM (Z : Fin n → Fin n → ℤ) : Prop := (∀ i, IsLine (Z i)) ∧ ∀ j, IsLine fun i ↦ Z i j

open Classical in
/-- All possible rows. -/
def lines (n : ℕ) : Finset (Fin n → ℤ) :=
  (Fintype.piFinset fun _ ↦ {0, 1, -1}).filter IsLine

open Classical in
/-- All `n × n` alternating sign matrices. -/
def ASMs (n : ℕ) : Finset (Fin n → Fin n → ℤ) :=
  (Fintype.piFinset fun _ ↦ lines n).filter IsASM

/-- `B_{n,s}`: the number of `n × n` alternating sign matrices whose top-left `s × s` square is
zero. -/
def B (n s : ℕ) : ℕ :=
  #{Z ∈ ASMs n | ∀ i j : Fin n, i.val < s → j.val < s → Z i j = 0}

/-! ## The determinant -/

/-- The product `A_n` of (2.1). -/
def A (n : ℕ) : ℚ := ∏ j ∈ range n, ((3 * j + 1).factorial : ℚ) / (n + j).factorial

/-- The refined polynomial `h_m` of (2.2). -/
def h (m : ℕ) : ℚ[X] :=
  ∑ a ∈ range m, C (((m + a - 1).choose (m - 1) : ℚ) * (2 * m - a - 2).choose (m - 1) /
    (3 * m - 2).choose (m - 1)) * X ^ a

/-- The constant term `b_m = h_m(0)`. -/
def b (m : ℕ) : ℚ := (h m).eval 0

/-- The polynomial `z^{i+1} f_i^+(z)`, where `m_i = n - s + i + 1`. -/
def fPlus (n s i : ℕ) : ℚ[X] := (1 + (-1) ^ (i + 1) * X) * (1 - X) ^ i * h (n - s + i + 1)

/-- The polynomial `z^{i+1} f_i^-(z)`. -/
def fMinus (n s i : ℕ) : ℚ[X] := (1 - (-1) ^ (i + 1) * X) * (1 - X) ^ i * h (n - s + i + 1)

/-- The matrix `M` of (2.3). With the powers `z^{-i-1}` and `w^{-j-1}` taken out of `f_i^+` and
`f_j^-`, the double residue is the coefficient of `z^i w^j`. -/
def M (n s : ℕ) : Matrix (Fin s) (Fin s) ℚ :=
  let z : MvPowerSeries (Fin 2) ℚ := MvPowerSeries.X 0
  let w : MvPowerSeries (Fin 2) ℚ := MvPowerSeries.X 1
  of fun i j ↦ (b (n - s + j + 1))⁻¹ *
    MvPowerSeries.coeff (Finsupp.single 0 i.val + Finsupp.single 1 j.val)
      (aeval z (fPlus n s i) * aeval w (fMinus n s j) * (1 - z - w)⁻¹)

/-- **Theorem 2.1**, the Colomo–Pronko conjecture. -/
theorem colomo_pronko (n s : ℕ) (hs : s ≤ n) : (B n s : ℚ) = A n * (1 - M n s).det := sorry

/-! ## The fluctuations -/

/-- The boundary coordinate `ξ_n`: the least `max(i, j)` over the nonzero entries, with rows and
columns numbered from one. -/
def ξ (Z : Fin n → Fin n → ℤ) : ℕ :=
  ({p | Z p.1 p.2 ≠ 0} : Finset (Fin n × Fin n)).fold min n fun p ↦ max p.1.val p.2.val + 1

open Classical in
/-- The probability `ℙ_n(p)` that a uniformly random `n × n` alternating sign matrix satisfies
`p`. -/
def prob (n : ℕ) (p : (Fin n → Fin n → ℤ) → Prop) : ℝ := #{Z ∈ ASMs n | p Z} / #(ASMs n)

/-- The point `y_c` where the arctic curve meets the diagonal. -/
def yc : ℝ := 1 - √3 / 2

/-- The scale `κ` of the fluctuations. -/
def κ : ℝ := 2 ^ (-4 / 3 : ℝ) * 3 ^ (-1 / 6 : ℝ)

/-- The Airy function: `(2πi)⁻¹ ∫ exp (ζ³/3 - xζ) dζ` along the line `ζ = 1 + iθ`. The imaginary
part of the integrand is odd in `θ`. -/
def Ai (x : ℝ) : ℝ :=
  (2 * π)⁻¹ * ∫ θ : ℝ, (Complex.exp ((1 + θ * Complex.I) ^ 3 / 3 - x * (1 + θ * Complex.I))).re

/-- The Airy kernel. -/
def airyKernel (x y : ℝ) : ℝ := ∫ u in Set.Ioi 0, Ai (x + u) * Ai (y + u)

/-- The Fredholm determinant `det (I - L)` on `(t, ∞)`, as its series. -/
def fredholmDet (L : ℝ → ℝ → ℝ) (t : ℝ) : ℝ :=
  ∑' k : ℕ, (-1) ^ k / (k.factorial : ℝ) *
    ∫ x in Set.univ.pi fun _ : Fin k ↦ Set.Ioi t, (Matrix.of fun i j ↦ L (x i) (x j)).det

/-- The GUE Tracy–Widom distribution function. -/
def F₂ (t : ℝ) : ℝ := fredholmDet airyKernel t

/-- **Corollary 2.2**, the Tracy–Widom limit. -/
theorem tracy_widom (t : ℝ) :
    Tendsto (fun n : ℕ ↦ prob n fun Z ↦ (n * yc - ξ Z) / (κ * (n : ℝ) ^ (1 / 3 : ℝ)) ≤ t) atTop
      (𝓝 (F₂ t)) := sorry

end

end CP
