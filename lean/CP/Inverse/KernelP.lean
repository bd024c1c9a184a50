import CP.Kernels
import Mathlib.Algebra.Ring.GeomSum

/-!
# A polynomial with a prescribed reflection defect

`lem:Pkernel`: the kernel `𝒫` is a polynomial, and its coefficient matrix satisfies
`P + R P R = -R`.
-/

open Finset Matrix Polynomial

namespace CP

open Kernels

namespace Inverse

variable {N : ℕ} {x y : ℚ}

/-- The first bracket of `eq:Pkernel`. -/
noncomputable def bracket (N : ℕ) : ℚ[X][X] :=
  aeval (-1 - 𝕩) (u N) * aeval 𝕪 (v N) + aeval (-1 - 𝕩) (v N) * aeval 𝕪 (u N)

/-- The second bracket of `eq:Pkernel`, which is `W_{θ,*}`. -/
noncomputable def bracketStar (N : ℕ) : ℚ[X][X] :=
  aeval (-1 - 𝕩) (u N) * aeval 𝕪 (vStar N) - aeval (-1 - 𝕩) (v N) * aeval 𝕪 (uStar N)

theorem evalXY_bracket (N : ℕ) (x y : ℚ) :
    evalXY x y (bracket N) =
      (u N).eval (-1 - x) * (v N).eval y + (v N).eval (-1 - x) * (u N).eval y := by
  simp only [bracket, map_add, map_sub, map_mul, map_neg, map_one, evalXY_aeval, evalXY_𝕩, evalXY_𝕪]

theorem evalXY_bracketStar (N : ℕ) (x y : ℚ) :
    evalXY x y (bracketStar N) =
      (u N).eval (-1 - x) * (vStar N).eval y - (v N).eval (-1 - x) * (uStar N).eval y := by
  simp only [bracketStar, map_sub, map_mul, map_neg, map_one, evalXY_aeval, evalXY_𝕩, evalXY_𝕪]

theorem evalXY_numeratorP (N : ℕ) (x y : ℚ) :
    evalXY x y (numeratorP N) =
      -(-1) ^ (N + 1) * (b (N + 1) ^ 2)⁻¹ * (evalXY x y (bracket N) * evalXY x y (bracketStar N)) -
        y ^ (2 * N) * (1 + x + x * y) * (1 + y + x * y) := by
  rw [numeratorP, ← bracket, ← bracketStar]
  simp only [evalXY_smul, map_add, map_sub, map_mul, map_pow, map_one, evalXY_𝕩, evalXY_𝕪,
    div_eq_mul_inv]

theorem 𝒟_dvd_numeratorP (hN : 1 ≤ N) : 𝒟 ∣ numeratorP N := by
  refine 𝒟_dvd_of_evalXY (fun x hx ↦ ?_) (fun x y _ hxy ↦ ?_) fun x y _ hxy ↦ ?_
  · have hz : 1 + x ≠ 0 := by positivity
    rw [evalXY_numeratorP, evalXY_bracket, evalXY_bracketStar, eval_u_theta_mul_v_add hN hz,
      eval_u_theta_mul_vStar_sub hN hz]
    have sign := neg_one_pow_mul_self (N + 1)
    linear_combination x ^ (2 * N) * (x ^ 2 + x + 1) ^ 2 * congr($sign * $(inv_b_sq_mul N))
  · have hs : (1 + y) * (1 + (-1 - x)) = 1 := by linear_combination -hxy
    rw [evalXY_numeratorP, evalXY_bracket, eval_u_of_mul_eq_one N hs, eval_v_of_mul_eq_one hN hs,
      hxy]
    ring
  · have hs : y * (-1 - x) = 1 := by linear_combination -hxy
    rw [evalXY_numeratorP, evalXY_bracketStar, eval_uStar N hs, eval_vStar N hs, hxy]
    ring

/-- Reversal exchanges the two brackets, up to a sign. -/
theorem evalXY_inv_bracket_mul (hN : 1 ≤ N) (hx : x ≠ 0) (hy : y ≠ 0) :
    (x * y) ^ (2 * N + 2) * (evalXY x⁻¹ y⁻¹ (bracket N) * evalXY x⁻¹ y⁻¹ (bracketStar N)) =
      evalXY x y (bracket N) * evalXY x y (bracketStar N) := by
  have hs : (1 + (-1 - x)) * (1 + (-1 - x⁻¹)) = 1 := by linear_combination mul_inv_cancel₀ hx
  have power : (1 + (-1 - x)) ^ (N + 1) = (-1) ^ (N + 1) * x ^ (N + 1) := by
    rw [← mul_pow, show 1 + (-1 - x) = -1 * x by ring]
  have first : evalXY x y (bracket N) =
      -(-1) ^ (N + 1) * (x * y) ^ (N + 1) * evalXY x⁻¹ y⁻¹ (bracketStar N) := by
    rw [evalXY_bracket, evalXY_bracketStar, eval_u_of_mul_eq_one N hs, eval_v_of_mul_eq_one hN hs,
      power, ← pow_mul_eval_uStar_inv N hy, ← pow_mul_eval_vStar_inv N hy]
    ring
  have second : evalXY x y (bracketStar N) =
      -(-1) ^ (N + 1) * (x * y) ^ (N + 1) * evalXY x⁻¹ y⁻¹ (bracket N) := by
    rw [evalXY_bracket, evalXY_bracketStar, eval_u_of_mul_eq_one N hs, eval_v_of_mul_eq_one hN hs,
      power, eval_uStar N (mul_inv_cancel₀ hy), eval_vStar N (mul_inv_cancel₀ hy)]
    ring
  rw [first, second]
  linear_combination -(x * y) ^ (2 * N + 2) * evalXY x⁻¹ y⁻¹ (bracket N) *
    evalXY x⁻¹ y⁻¹ (bracketStar N) * neg_one_pow_mul_self (N + 1)

theorem evalXY_ofMatrix_R_mul (q : ℕ) (x y : ℚ) :
    evalXY x y (ofMatrix (R q)) * (y - x) = y ^ q - x ^ q := by
  rw [evalXY_ofMatrix, R_mulVec, ← (Commute.all x y).mul_neg_geom_sum₂, mul_comm,
    Finset.sum_range]
  simp only [dotProduct, powVec, Fin.val_rev, Nat.sub_sub, add_comm 1]

/-- The identity `eq:P-reflection`. -/
theorem isReversal_kernelP (hN : 1 ≤ N) :
    IsReversal (2 * N) (-kernelP N) (kernelP N + ofMatrix (R (2 * N))) := by
  refine isReversal_of_𝒟_mul fun x y hx hy ↦ ?_
  have tail : (x * y) ^ (2 * N + 2) *
      (y⁻¹ ^ (2 * N) * (1 + x⁻¹ + x⁻¹ * y⁻¹) * (1 + y⁻¹ + x⁻¹ * y⁻¹)) =
      x ^ (2 * N) * (1 + x + x * y) * (1 + y + x * y) := by
    rw [inv_pow]
    field_simp
    ring
  rw [mul_add, kernelP, mul_exactDiv (𝒟_dvd_numeratorP hN), map_add, map_mul, evalXY_𝒟,
    evalXY_numeratorP, evalXY_numeratorP]
  linear_combination -(-1) ^ (N + 1) * (b (N + 1) ^ 2)⁻¹ * evalXY_inv_bracket_mul hN hx hy - tail -
    (1 + x + x * y) * (1 + y + x * y) * evalXY_ofMatrix_R_mul (2 * N) x y

end Inverse

open Inverse

/-- The kernel `𝒫` is a polynomial (`lem:Pkernel`). -/
theorem 𝒟_mul_kernelP (N : ℕ) (hN : 1 ≤ N) : 𝒟 * kernelP N = numeratorP N :=
  mul_exactDiv (𝒟_dvd_numeratorP hN)

/-- The kernel `𝒫` has degree below `2N` in each variable (`lem:Pkernel`). -/
theorem sum_Pmat (N : ℕ) (hN : 1 ≤ N) :
    ∑ i, ∑ j, Pmat N i j • (𝕩 ^ i.val * 𝕪 ^ j.val) = kernelP N := by
  have key := (isReversal_kernelP hN).ofMatrix_coeffMatrix
  rw [coeffMatrix_add, coeffMatrix_ofMatrix, ofMatrix_add] at key
  exact add_right_cancel key

/-- The matrix form of `eq:P-reflection`. -/
theorem Pmat_add_reflection (N : ℕ) (hN : 1 ≤ N) :
    Pmat N + R (2 * N) * Pmat N * R (2 * N) = -R (2 * N) := by
  have key := (isReversal_kernelP hN).R_mul_mul_R
  rw [coeffMatrix_add, coeffMatrix_ofMatrix, coeffMatrix_neg, Matrix.mul_neg, Matrix.neg_mul,
    neg_eq_iff_eq_neg] at key
  rw [show Pmat N = coeffMatrix (2 * N) (kernelP N) from rfl, key]
  abel

end CP
