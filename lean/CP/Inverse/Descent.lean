import CP.Inverse.KernelP
import CP.Inverse.Truncation

/-!
# Exact truncation

The substitution `x ↦ σ x` carries `𝒞_N` to `𝒫`, up to a rational term and a multiple of `x^q`
(`eq:exact-descent`). Truncation gives `eq:GC`. A positive rational `y` stands in for the
indeterminate of the coefficient field `ℚ(y)`.
-/

open Matrix Polynomial

namespace CP

open Kernels

namespace Inverse

variable {N : ℕ} {x s : ℚ}

/-- The identity `eq:exact-descent` with its correction terms, for the numerators. -/
theorem evalXY_sigma_numeratorC (hN : 1 ≤ N) (hx : x ≠ 0) (hs : (1 + x) * s = -1) (y : ℚ) :
    -(1 + x) ^ (2 * N + 2) * evalXY s y (numeratorC N) =
      (1 + x) ^ (2 * N) * evalXY x y (numeratorP N) - (y - x) * (1 + y + x * y) +
        x ^ (2 * N) * ((b (N + 1) ^ 2)⁻¹ * (evalXY x y (W N) * evalXY x y (bracketStar N))) := by
  have first : (1 + x) ^ (N + 1) * evalXY s y (W N) = (1 + x) ^ (2 * N) * evalXY x y (bracket N) -
      (-1) ^ (N + 1) * x ^ (2 * N) * evalXY x y (W N) := by
    rw [evalXY_W, evalXY_W, evalXY_bracket]
    linear_combination (v N).eval y * (eval_u_sigma N hx hs - eval_uStar_eq N x) -
      (u N).eval y * (eval_v_sigma hN hx hs + eval_vStar_eq hN x)
  have second : (1 + x) ^ (N + 1) * evalXY s y (WStar N) =
      (-1) ^ (N + 1) * evalXY x y (bracketStar N) := by
    rw [evalXY_WStar, evalXY_bracketStar]
    linear_combination (vStar N).eval y * eval_uStar_sigma N hs -
      (uStar N).eval y * eval_vStar_sigma N hs
  have power : (1 + x) ^ (2 * N) * s ^ (2 * N) = 1 := by
    rw [← mul_pow, hs, (even_two_mul N).neg_one_pow]
  have h₁ : (1 + x) * (y - s) = 1 + y + x * y := by linear_combination -hs
  have h₂ : (1 + x) * (1 + s + s * y) = x - y := by linear_combination (1 + y) * hs
  have h₃ : (1 + x) * (1 + y + s * y) = 1 + x + x * y := by linear_combination y * hs
  rw [evalXY_numeratorC, evalXY_numeratorP]
  linear_combination -(b (N + 1) ^ 2)⁻¹ * congr($first * $second) + congr($power * $h₁ * $h₂) -
    (1 + x) ^ (2 * N) * y ^ (2 * N) * congr($h₁ * $h₃) +
    x ^ (2 * N) * (b (N + 1) ^ 2)⁻¹ * evalXY x y (W N) * evalXY x y (bracketStar N) *
      neg_one_pow_mul_self (N + 1)

theorem evalXY_sigma_𝒟 (hs : (1 + x) * s = -1) (y : ℚ) :
    evalXY x y 𝒟 = -(1 + x) ^ 3 * evalXY s y 𝒟 := by
  have h₁ : (1 + x) * (y - s) = 1 + y + x * y := by linear_combination -hs
  have h₂ : (1 + x) * (1 + s + s * y) = x - y := by linear_combination (1 + y) * hs
  have h₃ : (1 + x) * (1 + y + s * y) = 1 + x + x * y := by linear_combination y * hs
  rw [evalXY_𝒟, evalXY_𝒟]
  linear_combination congr($h₁ * $h₂ * $h₃)

theorem eval_ofVec_mulVec {q : ℕ} {Z : Matrix (Fin q) (Fin q) ℚ} {p : ℚ[X][X]}
    (hZ : ofMatrix Z = p) (x y : ℚ) : (ofVec (Z *ᵥ powVec q y)).eval x = evalXY x y p := by
  rw [eval_ofVec, ← evalXY_ofMatrix, hZ]

/-- The identity `eq:exact-descent`, modulo `x^q`. -/
theorem X_pow_dvd_sigmaTransform_Cmat (hN : 1 ≤ N) (y : ℚ) :
    X ^ (2 * N) ∣ (C y - X) * (1 + X + X * C y) * (1 + C y + X * C y) *
      (sigmaTransform (Cmat N *ᵥ powVec (2 * N) y) -
        (1 + X) ^ (2 * N) * ofVec (Pmat N *ᵥ powVec (2 * N) y)) +
      (C y - X) * (1 + C y + X * C y) := by
  refine ⟨((b (N + 1) ^ 2)⁻¹ • (W N * bracketStar N)).eval (C y),
    eq_of_eval_eq_of_lt 0 fun x hx ↦ ?_⟩
  obtain ⟨s, hs⟩ := exists_mul_eq_neg_one hx
  have key := evalXY_sigma_numeratorC hN hx.ne' hs y
  have transform := eval_sigmaTransform (Cmat N *ᵥ powVec (2 * N) y) hs
  rw [eval_ofVec_mulVec (sum_Cmat N hN)] at transform
  rw [← 𝒟_mul_kernelC N hN, ← 𝒟_mul_kernelP N hN, map_mul, map_mul] at key
  rw [eval_mul (p := X ^ (2 * N)), ← evalXY_apply, evalXY_smul, map_mul]
  simp only [eval_add, eval_sub, eval_mul, eval_pow, eval_one, eval_X, eval_C,
    eval_ofVec_mulVec (sum_Pmat N hN)]
  rw [← evalXY_𝒟]
  linear_combination key - (1 + x) ^ 2 * evalXY s y 𝒟 * transform +
    (sigmaTransform (Cmat N *ᵥ powVec (2 * N) y)).eval x * evalXY_sigma_𝒟 hs y

end Inverse

open Inverse

/-- The identity `eq:GC`. -/
theorem G_mul_Cmat (N : ℕ) (hN : 1 ≤ N) :
    G (2 * N) * Cmat N = Pmat N + G (2 * N) * R (2 * N) * (G (2 * N))⁻¹ := by
  refine eq_of_mulVec_powVec fun y hy ↦ ?_
  have action := X_pow_dvd_G_mulVec (Cmat N *ᵥ powVec (2 * N) y)
  have descent := X_pow_dvd_sigmaTransform_Cmat hN y
  have rational := X_pow_dvd_G_mul_R_mul_inv_mulVec (even_two_mul N) y
  rw [add_mulVec, ← mulVec_mulVec _ (G (2 * N)) (Cmat N)]
  generalize G (2 * N) *ᵥ Cmat N *ᵥ powVec (2 * N) y = w at action ⊢
  generalize Pmat N *ᵥ powVec (2 * N) y = p at descent ⊢
  generalize (G (2 * N) * R (2 * N) * (G (2 * N))⁻¹) *ᵥ powVec (2 * N) y = r at rational ⊢
  have key : X ^ (2 * N) ∣ ofVec w - (ofVec p + ofVec r) := by
    refine X_pow_dvd_of_dvd_mul
      (d := (1 + X) ^ (2 * N) * ((C y - X) * (1 + X + X * C y) * (1 + C y + X * C y))) ?_
      ((((action.mul_left ((C y - X) * (1 + X + X * C y) * (1 + C y + X * C y))).add descent).sub
        (rational.mul_left ((C y - X) * (1 + C y + X * C y)))).trans (dvd_of_eq (by ring)))
    simp only [eval_add, eval_sub, eval_mul, eval_pow, eval_one, eval_X, eval_C, sub_zero]
    positivity
  ext i
  rw [X_pow_dvd_ofVec_sub_iff.1 key i, coeff_add, coeff_ofVec, coeff_ofVec, Pi.add_apply]

end CP
