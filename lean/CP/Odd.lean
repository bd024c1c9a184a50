import CP.Defs.Projection
import CP.Inverse
import CP.Odd.Projection
import Mathlib.LinearAlgebra.Matrix.ToLin

/-!
# Odd-dimensional lifting and central projection

Section 8 of the paper.

## Main results

* `Γₒ_eq`: `eq:gammaOdd`.
* `G_mulVec_ν`, `Ω_mulVec_ν`, `alt_dotProduct_ν`, `ker_Ω`: the null vector, `eq:nu-null`.
* `Ω_mul_Γₒ`: `eq:rank-one-defect`.
* `deleteMid_Ω_mul`, `inv_deleteMid_Ω`: `eq:deleted-inverse`.
-/
