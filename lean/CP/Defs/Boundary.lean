import CP.Defs.Count
import Mathlib.Data.Real.Basic

/-!
# The law of the boundary coordinate

The left side of `eq:tw-limit`: the uniform law on alternating sign matrices.
-/

open Finset

namespace CP

noncomputable section

open Classical in
/-- The probability `ℙ_n(p)` that a uniformly random `n × n` alternating sign matrix satisfies
`p`. -/
def prob (n : ℕ) (p : (Fin n → Fin n → ℤ) → Prop) : ℝ := #{Z ∈ ASMs n | p Z} / #(ASMs n)

end

end CP
