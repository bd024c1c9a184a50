import CP.Defs.Gap
import CP.Refined.Differential
import CP.Refined.Fractional

/-!
# The two sides of the coefficient gap

Below its gap, `P = (1 - z)^{2q+1} h_m` is the polynomial `Q`, and above it `-Q` reversed. The paper
derives `lem:fractional` from this; here it follows from that lemma.

## Main results

* `CP.coeff_h_eq_pochhammer`: the hypergeometric coefficients of `h_m`.
* `CP.eval_gapHead`, `CP.natDegree_gapHead_le`: the polynomial `Q`.
* `CP.coeff_gapHead_eq_sum`, `CP.coeff_gapHead`, `CP.coeff_gapPolynomial`: its coefficients, which
  are also those of `P`.
* `CP.reflect_gapPolynomial`, `CP.gapPolynomial_eq_sub`: `z^{3q+1} P(1/z) = -P(z)`, and
  `P(z) = Q(z) - z^{3q+1} Q(1/z)`.
-/

open Finset Polynomial
open scoped Nat

namespace CP

namespace Refined

theorem coeff_one_sub_X_pow (n k : ℕ) : ((1 - X : ℚ[X]) ^ n).coeff k = (-1) ^ k * n.choose k := by
  rw [show (1 - X : ℚ[X]) ^ n = ((1 + X) ^ n : ℚ[X]).comp (C (-1) * X) by simp [sub_eq_add_neg],
    comp_C_mul_X_coeff, coeff_one_add_X_pow, mul_comm]

/-- The solution of the recurrence that `h_m` and `P` share, up to its first zero. -/
theorem eq_pochhammer {q : ℕ} {c : ℚ} {p : ℕ → ℚ}
    (step : ∀ k : ℕ, (k + 1) * (k - 2 * q) * p (k + 1) = (k - q) * (k + c) * p k) {k : ℕ}
    (hk : k ≤ q) :
    p k = p 0 * (pochhammer (-q) k * pochhammer c k / (pochhammer (-2 * q) k * k !)) := by
  induction k with
  | zero => simp [pochhammer]
  | succ k ih =>
    have negative : (k : ℚ) - 2 * q < 0 := sub_neg.2 (by exact_mod_cast (by omega : k < 2 * q))
    have next : p (k + 1) = (k - q) * (k + c) * p k / ((k + 1) * (k - 2 * q)) := by
      rw [← step, mul_div_cancel_left₀ _ (mul_ne_zero (Nat.cast_add_one_ne_zero k) negative.ne)]
    rw [next, ih (by omega), show (k : ℚ) - 2 * q = -2 * q + k by ring]
    simp only [pochhammer, prod_range_succ, Nat.factorial_succ, Nat.cast_mul, Nat.cast_succ,
      div_eq_mul_inv, mul_inv]
    ring

end Refined

open Refined

/-- The coefficients of `h_m`, where `q = m - 1`. -/
theorem coeff_h_eq_pochhammer (q k : ℕ) (hk : k ≤ q) :
    (h (q + 1)).coeff k = b (q + 1) *
      (pochhammer (-q) k * pochhammer (q + 1) k / (pochhammer (-2 * q) k * k.factorial)) := by
  rw [b, ← coeff_zero_eq_eval_zero]
  exact eq_pochhammer (fun k ↦ by rw [coeff_h_succ, add_assoc]) hk

/-- The polynomial `Q` is the paper's rational function. -/
theorem eval_gapHead (q : ℕ) (z : ℚ) (hz : z ≠ 1) :
    (gapHead q).eval z = (1 - z) ^ q * (h (q + 1)).eval (z / (z - 1)) := by
  have cleared : -1 * z = (1 - z) * (z / (z - 1)) := by
    have := sub_ne_zero.2 hz
    field_simp
    ring
  rw [eval_eq_sum_range' (p := h (q + 1)) (n := q + 1) (Nat.lt_succ_of_le (natDegree_h_le _)),
    mul_sum, gapHead, eval_finsetSum]
  refine sum_congr rfl fun k hk ↦ ?_
  have power := congrArg (· ^ k) cleared
  simp only [mul_pow] at power
  simp only [eval_mul, eval_C, eval_pow, eval_sub, eval_one, eval_X]
  rw [← pow_mul_pow_sub (1 - z) (mem_range_succ_iff.1 hk)]
  linear_combination (h (q + 1)).coeff k * (1 - z) ^ (q - k) * power

/-- The degree of `Q`. -/
theorem natDegree_gapHead_le (q : ℕ) : (gapHead q).natDegree ≤ q := by
  refine natDegree_sum_le_of_forall_le _ _ fun k hk ↦ (natDegree_C_mul_le _ _).trans ?_
  have linear : (1 - X : ℚ[X]).natDegree ≤ 1 := (natDegree_sub_le _ _).trans (by simp)
  have := mem_range.1 hk
  exact (natDegree_mul_le_of_le (natDegree_X_pow_le k)
    (natDegree_pow_le_of_le _ linear)).trans (by omega)

/-- The coefficients of `Q`, as a sum. -/
theorem coeff_gapHead_eq_sum (q k : ℕ) (hk : k ≤ q) :
    (gapHead q).coeff k =
      (-1) ^ k * ∑ a ∈ range (k + 1), (h (q + 1)).coeff a * (q - a).choose (k - a) := by
  simp only [gapHead, finsetSum_coeff, coeff_C_mul, coeff_X_pow_mul', coeff_one_sub_X_pow, mul_sum]
  refine (sum_subset_zero_on_sdiff (range_mono (by omega)) (fun a ha ↦ ?_) fun a ha ↦ ?_).symm
  · rw [if_neg (mem_range_succ_iff.not.1 (mem_sdiff.1 ha).2), mul_zero]
  · rw [if_pos (mem_range_succ_iff.1 ha), ← pow_mul_pow_sub (-1) (mem_range_succ_iff.1 ha)]
    ring

/-- `P(z) = Q(z) - z^{3q+1} Q(1/z)`. -/
theorem gapPolynomial_eq_sub (q : ℕ) :
    gapPolynomial q = gapHead q - (gapHead q).reflect (3 * q + 1) := by
  refine eq_of_infinite_eval_eq _ _ ((Set.Ioi_infinite 1).mono fun z (hz : 1 < z) ↦ ?_)
  have h₀ : z ≠ 0 := by positivity
  have h₁ : 1 - z ≠ 0 := sub_ne_zero.2 hz.ne
  have fractional := h_fractional (q + 1) q.succ_pos z hz.ne'
  rw [Nat.add_sub_cancel, show 2 * (q + 1) - 1 = 2 * q + 1 by omega] at fractional
  rw [Set.mem_ofPred_eq, eval_sub, Kernels.eval_reflect_of_mul_eq_one
      ((natDegree_gapHead_le q).trans (by omega)) (mul_inv_cancel₀ h₀),
    eval_gapHead q z hz.ne', eval_gapHead q z⁻¹ (inv_ne_one.2 hz.ne'), fractional,
    show z⁻¹ / (z⁻¹ - 1) = (1 - z)⁻¹ by field_simp, ← eval_inv_h (q + 1) (1 - z) h₁,
    show 1 - z⁻¹ = -1 * (1 - z) / z by field_simp; ring, div_pow, mul_pow, Nat.add_sub_cancel]
  simp only [gapPolynomial, eval_mul, eval_pow, eval_sub, eval_one, eval_X]
  generalize 1 - z = w at h₁ ⊢
  generalize (h (q + 1)).eval w⁻¹ = c
  field_simp
  ring

/-- `z^{3q+1} P(1/z) = -P(z)`. -/
theorem reflect_gapPolynomial (q : ℕ) :
    (gapPolynomial q).reflect (3 * q + 1) = -gapPolynomial q := by
  rw [gapPolynomial_eq_sub, reflect_sub, reflect_reflect, neg_sub]

/-- The coefficients of `P` below the gap. -/
theorem coeff_gapPolynomial (q k : ℕ) (hk : k ≤ q) :
    (gapPolynomial q).coeff k = b (q + 1) *
      (pochhammer (-q) k * pochhammer (-3 * q - 1) k / (pochhammer (-2 * q) k * k.factorial)) := by
  rw [show b (q + 1) = (gapPolynomial q).coeff 0 by
    simp [b, gapPolynomial, coeff_zero_eq_eval_zero]]
  exact eq_pochhammer (fun k ↦ by rw [coeff_gapPolynomial_succ]; ring) hk

/-- The coefficients of `Q`, in closed form. -/
theorem coeff_gapHead (q k : ℕ) (hk : k ≤ q) :
    (gapHead q).coeff k = b (q + 1) *
      (pochhammer (-q) k * pochhammer (-3 * q - 1) k / (pochhammer (-2 * q) k * k.factorial)) := by
  rw [← coeff_gapPolynomial q k hk, gapPolynomial_eq_sub, coeff_sub, coeff_reflect,
    revAt_le (by omega), coeff_eq_zero_of_natDegree_lt (n := 3 * q + 1 - k)
      ((natDegree_gapHead_le q).trans_lt (by omega)), sub_zero]

end CP
