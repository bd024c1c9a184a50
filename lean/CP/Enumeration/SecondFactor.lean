import CP.Enumeration.Basic
import CP.Enumeration.SecondFactor.Padding
import CP.Refined

/-!
# The second factor of the enumeration

An alternating sign matrix with a frozen corner splits at the last row of the corner. The rows
below it are counted by a coefficient of `Ψ` at a padded row, and they give the factor
`h_{r,d}(ηz)` of `eq:true-integral`.

## Main result

* `coeff_Ψ_pad`: that coefficient, in `r` variables, as a coefficient in `d = r - s` variables.
-/

open MvPolynomial

namespace CP.Enumeration

/-- Padding a tuple by `0, …, s - 1` amounts to the weight `Y*` and `pairInverse` under `top r`. -/
theorem coeff_Ψ_pad {r s d : ℕ} (hr : 1 ≤ r) (hsd : s + d = r) (k : Fin d → ℕ) :
    coeff (δ r) (Ψ (pad r s k) fun i ↦ (1 + X i : MvPolynomial (Fin r) ℚ)) =
      A r / d.factorial * top r
        (Ψ k (fun i ↦ (1 + X i : MvPolynomial (Fin d) ℚ)) * YStar r X * pairInverse r X) := by
  rw [SecondFactor.coeff_Ψ_pad_eq_top_orderedTerm hr hsd, SecondFactor.top_Ψ_mul_YStar hr,
    ← mul_assoc, div_mul_cancel₀ _ (Nat.cast_ne_zero.mpr d.factorial_ne_zero)]

end CP.Enumeration
