import Mathlib.Analysis.SpecialFunctions.Pow.Real
import Mathlib.LinearAlgebra.Matrix.Determinant.Basic
import Mathlib.MeasureTheory.Integral.Bochner.Basic
import Mathlib.MeasureTheory.Measure.Haar.OfBasis

/-!
# The Tracy–Widom distribution

The two constants and the right side of `eq:tw-limit`. Lean gives the value `0` to an integral or a
series that diverges. `CP.Airy` shows that none of these does, that `Ai″ = x Ai`, and that the
kernel is the usual quotient.
-/

open Real

namespace CP

noncomputable section

-- These stand before `Ai` as in `Challenge.lean`. Within a file Lean shares the proofs behind
-- numerals, and comparator asks for the very same terms.
/-- The point `y_c` where the arctic curve meets the diagonal. -/
def yc : ℝ := 1 - √3 / 2

/-- The scale `κ` of the fluctuations. -/
def κ : ℝ := 2 ^ (-4 / 3 : ℝ) * 3 ^ (-1 / 6 : ℝ)

/-- The Airy function: `(2πi)⁻¹ ∫ exp (ζ³/3 - xζ) dζ` along the line `ζ = 1 + iθ`. The imaginary
part of the integrand is odd in `θ`; see `ofReal_Ai`. -/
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

end

end CP
