import CP.Binomial.Compression

/-!
# The finite binomial operators

Section 7.1, the compression identities of section 8, and the forbidden range of section 4.3.

## Main results

* `T_mul_T`, `Bmat_mul_T`, `Bmat_mul_transpose`, `det_G`: `eq:binomial`.
* `K_congruence`: `eq:K-congruence`.
* `G_mul_R_mul_inv`: `eq:GRG`.
* `G_compression`, `Ω_compression`, `inv_G_succ`: `eq:compression` and `eq:G-lift`.
* `det_K_sub_E_eq_zero`: the candidate vanishes when `2s > n`.
-/

open Matrix

namespace CP

open Binomial

/-- The candidate vanishes in the forbidden range. The coefficients of `(x(1-x))^(n-s)` form a null
vector: this polynomial is fixed by `x ↦ 1 - x`, and it has no term of degree below `n - s`. -/
theorem det_K_sub_E_eq_zero (n s : ℕ) (hs : s ≤ n) (hn : n < 2 * s) : (K n - E n s).det = 0 := by
  let w : Fin n → ℚ := fun l ↦ bernsteinCoeff (n - s) (n - s) l
  have hT : w ᵥ* T n = w := funext fun j ↦ sum_bernsteinCoeff_mul (n - s) (n - s) j (by omega)
  have hE : E n s *ᵥ w = w := by
    ext i
    rw [E, mulVec_diagonal]
    split_ifs with hi
    · exact one_mul _
    · exact (zero_mul _).trans (bernsteinCoeff_of_lt _ (by omega)).symm
  have null : (K n - E n s) *ᵥ w = 0 := by
    rw [← sub_add_sub_cancel _ 1, K_sub_one, add_mulVec, ← mulVec_mulVec, sub_mulVec, sub_mulVec,
      mulVec_transpose, hT, hE, one_mulVec, sub_self, mulVec_zero, add_zero]
  by_contra regular
  have zero : w = 0 := by
    rw [← one_mulVec w, ← nonsing_inv_mul _ (Ne.isUnit regular), ← mulVec_mulVec, null, mulVec_zero]
  have entry := congrFun zero ⟨n - s, by omega⟩
  exact one_ne_zero ((bernsteinCoeff_self _ _).symm.trans entry)

end CP
