import CP.Integral.Columns
import CP.Integral.Vandermonde

/-!
# The forms of the integrand

Each identity is one of rational functions, stated at the rational points where no denominator
vanishes.

## Main results

* `integrand_one_add`: the integrand of `eq:true-integral` is the quotient that `trueIntegral`
  expands.
* `integrand_eq_div_det_vandermonde_τ`: it is also the integrand of `eq:integral-pf-ready`.
-/

open Finset Function Matrix Polynomial

namespace CP

open Integral

section Field

variable {𝕜 : Type*} [Field 𝕜] {d : ℕ}

/-- The Vandermonde factors of the two `h_{r,d}` cancel `∏_{i≠j} (z_i - z_j)`. -/
theorem Integral.cancel_vandermonde {z : Fin d → 𝕜} (hz : ∀ i, z i ≠ 1) (distinct : Injective z)
    (first second : 𝕜) :
    (∏ i, 1 / (z i - 1)) * (∏ i, ∏ j ∈ univ.erase i, (z i - z j) / a (z i) (z j)) *
        (first / ∏ i, ∏ j ∈ Ioi i, (z i - z j)) *
        (second / ∏ i, ∏ j ∈ Ioi i, (z i / (z i - 1) - z j / (z j - 1))) =
      first * second * (∏ i, (z i - 1) ^ (d - 1)) / (∏ i, (z i - 1)) /
        ∏ i, ∏ j ∈ univ.erase i, a (z i) (z j) := by
  have pairs : ∏ i, (z i - 1) ^ (d - 1) = (∏ i, ∏ j ∈ univ.erase i, (z i - z j)) /
      (∏ i, ∏ j ∈ Ioi i, (z i - z j)) / ∏ i, ∏ j ∈ Ioi i, (z i / (z i - 1) - z j / (z j - 1)) := by
    rw [Enumeration.prod_pow_sub_one, Enumeration.prod_erase_eq_prod_Ioi fun i j ↦ z i - z j]
    simp only [← prod_div_distrib]
    refine prod_congr rfl fun i _ ↦ prod_congr rfl fun j hj ↦ ?_
    have apart := distinct.ne (mem_Ioi.1 hj).ne
    rw [mul_div_cancel_left₀ _ (sub_ne_zero.2 apart),
      div_sub_div _ _ (sub_ne_zero.2 (hz i)) (sub_ne_zero.2 (hz j)),
      show z i * (z j - 1) - (z i - 1) * z j = z j - z i by ring,
      div_div_cancel₀ (sub_ne_zero.2 apart.symm)]
  simp only [pairs, prod_div_distrib, prod_const_one]
  ring

/-- The integrand at `z = 1 + x`, with its poles cleared. It serves `ℚ` and `ℂ`. -/
theorem Integral.cleared_integrand [Algebra ℚ 𝕜] {r : ℕ} (hd : d ≤ r) {x : Fin d → 𝕜}
    (hx : ∀ i, x i ≠ 0) (distinct : Injective x) :
    let z i := 1 + x i
    let symmetric (z : Fin d → 𝕜) :=
      (of fun i k : Fin d ↦ aeval (z i) (F r d k)).det / ∏ i, ∏ j ∈ Ioi i, (z i - z j)
    (∏ i, 1 / (z i - 1)) * (∏ i, ∏ j ∈ univ.erase i, (z i - z j) / a (z i) (z j)) * symmetric z *
        symmetric (fun i ↦ z i / (z i - 1)) =
      (of fun i k : Fin d ↦ aeval (z i) (F r d k)).det *
        (of fun i k : Fin d ↦ aeval (x i) (Fη r k)).det *
        (∏ i, ∏ j ∈ univ.erase i, a (z i) (z j))⁻¹ / ∏ i, x i ^ r := by
  have cleared : (of fun i k : Fin d ↦ aeval (x i) (Fη r k)).det = (∏ i, x i ^ (r + d - 2)) *
      (of fun i k : Fin d ↦ aeval ((1 + x i) / (1 + x i - 1)) (F r d k)).det := by
    rw [← det_mul_column]
    exact congrArg det (Matrix.ext fun i k ↦ aeval_Fη k.isLt (by omega) (hx i))
  have powers : ∏ i, x i ^ (r + d - 2) = (∏ i, x i ^ (d - 1)) * (∏ i, x i ^ r) / ∏ i, x i := by
    rw [← prod_mul_distrib, ← prod_div_distrib]
    refine prod_congr rfl fun i _ ↦ ?_
    have := i.pos
    rw [eq_div_iff (hx i), ← pow_succ, ← pow_add, show r + d - 2 + 1 = d - 1 + r by omega]
  have pole : ∏ i, x i ^ r ≠ 0 := prod_ne_zero_iff.mpr fun i _ ↦ pow_ne_zero r (hx i)
  dsimp only
  rw [cancel_vandermonde (z := fun i ↦ 1 + x i) (fun i ↦ by simpa using hx i)
    fun i j equal ↦ distinct (add_left_cancel equal), cleared, powers]
  simp only [add_sub_cancel_left]
  generalize ∏ i, ∏ j ∈ univ.erase i, a (1 + x i) (1 + x j) = Q, ∏ i, x i ^ r = P at pole ⊢
  field_simp

/-- The integrand in terms of values `t` that obey `eq:tau-diff`. It serves `ℚ` and `ℂ`. -/
theorem Integral.spectral_integrand {z t : Fin d → 𝕜} (hz : ∀ i, z i ≠ 0 ∧ z i ≠ 1)
    (distinct : Injective z) (ht : ∀ i j, t j - t i =
      -((z j - z i) * a (z i) (z j) * a (z j) (z i)) / (z i * z j * (z i - 1) * (z j - 1)))
    (first second : 𝕜) :
    (∏ i, 1 / (z i - 1)) * (∏ i, ∏ j ∈ univ.erase i, (z i - z j) / a (z i) (z j)) *
        (first / ∏ i, ∏ j ∈ Ioi i, (z i - z j)) *
        (second / ∏ i, ∏ j ∈ Ioi i, (z i / (z i - 1) - z j / (z j - 1))) =
      (-1) ^ (d * (d - 1) / 2) * (first * second * (vandermonde z).det / (vandermonde t).det) *
        ∏ i, 1 / (z i ^ (d - 1) * (z i - 1)) := by
  have hV := det_vandermonde_ne_zero_iff.mpr distinct
  have pole : ∏ i, z i ^ (d - 1) ≠ 0 := prod_ne_zero_iff.mpr fun i _ ↦ pow_ne_zero _ (hz i).1
  rw [cancel_vandermonde (fun i ↦ (hz i).2) distinct, det_vandermonde_of_sub ht,
    ← Enumeration.prod_erase_eq_prod_Ioi fun i j ↦ a (z i) (z j)]
  simp only [mul_pow, prod_mul_distrib, prod_div_distrib, prod_const_one]
  generalize (vandermonde z).det = V, ∏ i, z i ^ (d - 1) = Z at hV pole ⊢
  generalize ∏ i, (z i - 1) ^ (d - 1) = P, ∏ i, (z i - 1) = L,
    ∏ i, ∏ j ∈ univ.erase i, a (z i) (z j) = Q
  obtain sign | sign := neg_one_pow_eq_or 𝕜 (d * (d - 1) / 2) <;> rw [sign] <;> field_simp

end Field

set_option linter.unusedVariables false in
/-- At `z = 1 + x`, the integrand of `eq:true-integral` is the series of `trueIntegral` over
`∏ x_i^r`. The proof does without `ha`, which keeps the statement away from a division by zero. -/
@[nolint unusedArguments]
theorem integrand_one_add (r d : ℕ) (hd : d ≤ r) (x : Fin d → ℚ) (hx : ∀ i, x i ≠ 0)
    (distinct : Injective x) (ha : ∀ i j, a (1 + x i) (1 + x j) ≠ 0) :
    integrand r (fun i ↦ 1 + x i) =
      (of fun i k : Fin d ↦ (F r d k).eval (1 + x i)).det *
        (of fun i k : Fin d ↦ (Fη r k).eval (x i)).det *
        (∏ i, ∏ j ∈ univ.erase i, a (1 + x i) (1 + x j))⁻¹ / ∏ i, x i ^ r :=
  cleared_integrand hd hx distinct

/-- The integrand of `eq:true-integral` is that of `eq:integral-pf-ready`, with its sign. -/
theorem integrand_eq_div_det_vandermonde_τ (r d : ℕ) (z : Fin d → ℚ) (hz : ∀ i, z i ≠ 0 ∧ z i ≠ 1)
    (distinct : Injective fun i ↦ τ (z i)) :
    integrand r z = (-1) ^ (d * (d - 1) / 2) *
      (Δ r z * Δ r (fun i ↦ η (z i)) * (vandermonde z).det / (vandermonde fun i ↦ τ (z i)).det) *
        ∏ i, 1 / (z i ^ (d - 1) * (z i - 1)) :=
  spectral_integrand hz (fun _ _ equal ↦ distinct (congrArg τ equal))
    (fun i j ↦ τ_sub_τ _ _ (hz i).1 (hz i).2 (hz j).1 (hz j).2) _ _

end CP
