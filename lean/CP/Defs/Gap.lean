import CP.Defs.Refined

/-!
# The polynomial below the gap

The objects with which section 3.1 of the paper ends the proof of `lem:fractional`.
-/

open Finset Polynomial

namespace CP

/-- The rising factorial `(c)_k`. -/
def pochhammer (c : ℚ) (k : ℕ) : ℚ := ∏ j ∈ range k, (c + j)

/-- The polynomial `Q(z) = (1 - z)^q h_m(z / (z - 1))`, where `q = m - 1`; see `eval_gapHead`. -/
noncomputable def gapHead (q : ℕ) : ℚ[X] :=
  ∑ a ∈ range (q + 1), C ((-1) ^ a * (h (q + 1)).coeff a) * (X ^ a * (1 - X) ^ (q - a))

end CP
