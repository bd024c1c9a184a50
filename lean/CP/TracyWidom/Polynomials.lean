import CP.Refined.Differential
import CP.Refined.Fractional

/-!
# The polynomials behind the matrix

The entries of `M` are built from the coefficients of `Q = (1 + w)^q h(-w)`, where `h = h_{q+1}`.
Here are the exact identities about `Q` and `h` on which the estimates rest.
-/

open Polynomial

namespace CP.TracyWidom

noncomputable section

/-- The polynomial `(1 + w)^k h_{q+1}(-w)`. It is `Q` at `k = q`. -/
def lifted (q k : ℕ) : ℚ[X] := (1 + X) ^ k * (h (q + 1)).comp (-X)

/-- The coefficient of `w^d`, which is zero for a negative `d`. -/
def coeffAt (f : ℚ[X]) (d : ℤ) : ℚ := if 0 ≤ d then f.coeff d.toNat else 0

@[simp] theorem coeffAt_natCast (f : ℚ[X]) (d : ℕ) : coeffAt f d = f.coeff d := by simp [coeffAt]

theorem coeffAt_of_neg (f : ℚ[X]) {d : ℤ} (hd : d < 0) : coeffAt f d = 0 := if_neg hd.not_ge

theorem lifted_succ (q k : ℕ) : lifted q (k + 1) = (1 + X) * lifted q k := by
  rw [lifted, lifted, pow_succ', mul_assoc]

theorem natDegree_lifted_le (q k : ℕ) : (lifted q k).natDegree ≤ k + q :=
  natDegree_mul_le_of_le (by simpa using natDegree_pow_le_of_le k natDegree_one_add_X_le)
    (natDegree_comp_le.trans (by simpa using natDegree_h_le (q + 1)))

/-- The differential equation of `h`, at any point of a `ℚ`-algebra. -/
theorem aeval_h_differential {𝔸 : Type*} [CommRing 𝔸] [Algebra ℚ 𝔸] (q : ℕ) (z : 𝔸) :
    z * (1 - z) * aeval z (derivative (derivative (h (q + 1)))) =
      2 * (q + z) * aeval z (derivative (h (q + 1))) - q * (q + 1) * aeval z (h (q + 1)) := by
  have equation := congrArg (aeval z) (h_differential q)
  simp only [map_add, map_mul, map_sub, map_neg, map_one, map_ofNat, map_natCast, map_zero,
    aeval_X] at equation
  linear_combination equation

/-- The Wronskian of the solutions `h(z)` and `h(1 - z)`, at the midpoint. -/
theorem wronskian_half (q : ℕ) :
    (h (q + 1)).eval 2⁻¹ * (derivative (h (q + 1))).eval 2⁻¹ / 4 =
      (q + 1 / 2) * ((h (q + 1)).eval 2⁻¹ ^ 2 - b (q + 1)) := by
  have here := aeval_h_differential q (X : ℚ[X])
  have there := aeval_h_differential q (1 - X : ℚ[X])
  have one := eval_one_h (q + 1) q.succ_pos
  simp only [← comp_eq_aeval, comp_X] at here there
  rw [b]
  generalize h (q + 1) = f at *
  have constant := eq_C_of_derivative_eq_zero (p := X * (1 - X) *
      (derivative f * f.comp (1 - X) + f * (derivative f).comp (1 - X)) -
        (2 * q + 1 : ℚ[X]) * (f * f.comp (1 - X))) (by
    simp only [derivative_mul, derivative_add, derivative_sub, derivative_comp, derivative_X,
      derivative_one, derivative_natCast, derivative_ofNat]
    linear_combination f.comp (1 - X) * here - f * there)
  have values := congrArg (eval 2⁻¹) constant
  rw [coeff_zero_eq_eval_zero, eval_C] at values
  simp only [eval_mul, eval_add, eval_sub, eval_comp, eval_X, eval_one, eval_natCast, eval_ofNat,
    sub_zero, one, show (1 : ℚ) - 2⁻¹ = 2⁻¹ by norm_num] at values
  linear_combination values / 2

theorem lifted_differential (p : ℕ) :
    C (2 * (p + 1) : ℚ) * derivative (lifted (p + 1) (p + 2)) -
        X * derivative (derivative (lifted (p + 1) (p + 2))) =
      C ((p + 1) * (p + 2) : ℚ) * lifted (p + 1) p := by
  have equation := aeval_h_differential (p + 1) (-X : ℚ[X])
  simp only [← comp_eq_aeval] at equation
  simp only [lifted, derivative_mul, derivative_add, derivative_pow_succ, derivative_comp,
    derivative_C, derivative_neg, derivative_X, derivative_one, derivative_zero]
  simp only [map_mul, map_add, map_natCast, map_one, map_ofNat, pow_succ]
  generalize (1 + X : ℚ[X]) ^ p = power
  push_cast at equation ⊢
  linear_combination power * (1 + X) * equation

/-- Dividing `(1 + w) Q` by `(1 + w)² / w` multiplies its coefficients by a parabola. -/
theorem coeff_X_mul_lifted (p d : ℕ) : (X * lifted (p + 1) p).coeff d =
    d * (2 * p + 3 - d) / ((p + 1) * (p + 2)) * (lifted (p + 1) (p + 2)).coeff d := by
  obtain _ | d := d
  · simp
  have entry := congrArg (coeff · d) (lifted_differential p)
  simp only [coeff_sub, coeff_C_mul, Refined.coeff_X_mul_derivative, coeff_derivative] at entry
  rw [coeff_X_mul, div_mul_eq_mul_div, eq_div_iff (by positivity)]
  push_cast
  linear_combination -entry

/-- `eq:fractional` at `t = -w`, with the reciprocity of `h`. -/
theorem aeval_lifted {𝕜 : Type*} [Field 𝕜] [Algebra ℚ 𝕜] (q : ℕ) {w : 𝕜} (hw : 1 + w ≠ 0) :
    aeval w (lifted q (q + 1)) = aeval (w / (1 + w)) (h (q + 1)) +
      (-1) ^ q * w ^ (2 * q + 1) * aeval (1 + w)⁻¹ (h (q + 1)) := by
  have fractional := Refined.aeval_h_fractional
    (show (w / (1 + w) - 1) * (-w - 1) = 1 by field_simp; ring) q
  have reciprocal := Kernels.aeval_reflect (natDegree_h_le (q + 1)) (mul_inv_cancel₀ hw)
  rw [reflect_h, Nat.add_sub_cancel] at reciprocal
  rw [show w / (1 + w) - 1 = -1 / (1 + w) by field_simp; ring, div_pow, Odd.neg_pow ⟨q, rfl⟩,
    sub_neg_eq_add, reciprocal] at fractional
  simp only [fractional, lifted, map_mul, map_pow, map_add, map_one, aeval_X, aeval_comp, map_neg]
  generalize 1 + w = u at hw ⊢
  field_simp
  ring

end

end CP.TracyWidom
