import CP.Inverse.Truncation
import CP.Kernels

/-!
# The null vector

The border `ν` lies in the kernel of `Ω_{2N+1}` (`eq:nu-null`), because both `ν` and `G ν` are
invariant under reversal.
-/

open Matrix Polynomial

namespace CP

open Kernels Inverse

namespace Odd

theorem ofVec_ν (N : ℕ) : ofVec (ν N) = kernelV N := sum_ν N

/-- The identity `eq:nu-transform`, before `u*` is expanded. -/
theorem sigmaTransform_ν (N : ℕ) :
    sigmaTransform (ν N) = C ((-1) ^ N / b (N + 1) ^ 2) * uStar N * (h (N + 1)).comp (-X) := by
  refine eq_of_eval_eq_of_lt 0 fun x hx ↦ ?_
  obtain ⟨s, hs⟩ := exists_mul_eq_neg_one hx
  have hz : 1 + x ≠ 0 := by positivity
  have first : (1 + x) ^ N * (h (N + 1)).eval (1 + s) = (uStar N).eval x := by
    have key := eval_u_sigma N hx.ne' hs
    rw [eval_u] at key
    linear_combination (1 + x) ^ N * (h (N + 1)).eval (1 + s) * hs - key
  have second := eval_uStar_sigma N hs
  rw [eval_u, show 1 + (-1 - x) = -x by ring] at second
  refine mul_left_cancel₀ hz ?_
  rw [eval_sigmaTransform _ hs, ofVec_ν, eval_kernelV]
  simp only [eval_mul, eval_C, eval_comp, eval_neg, eval_X]
  linear_combination (b (N + 1) ^ 2)⁻¹ * congr($first * $second)

theorem coeff_h_comp_neg_sq_rev (N : ℕ) (i : Fin (2 * N + 1)) :
    ((h (N + 1)).comp (-X) ^ 2).coeff i.rev = ((h (N + 1)).comp (-X) ^ 2).coeff i := by
  have key := coeff_of_eval_inv (f := (h (N + 1)).comp (-X) ^ 2) (g := (h (N + 1)).comp (-X) ^ 2)
    (q := 2 * N + 1) (c := 1) le_rfl (fun x hx ↦ by
      simp only [eval_pow, eval_comp, eval_neg, eval_X]
      rw [eval_h_of_mul_eq_one N ((neg_mul_neg _ _).trans (mul_inv_cancel₀ hx.ne')), mul_pow,
        ← pow_mul', (even_two_mul N).neg_pow]
      ring) i
  rw [key, if_pos i.isLt, one_mul, Fin.val_rev, Nat.sub_sub, add_comm 1]

end Odd

/-- The truncation of `eq:nu-transform`. -/
theorem G_mulVec_ν (N : ℕ) :
    G (2 * N + 1) *ᵥ ν N =
      fun i ↦ (-1) ^ N / b (N + 1) ^ 2 * ((h (N + 1)).comp (-X) ^ 2).coeff i.val := by
  have action := X_pow_dvd_G_mulVec (ν N)
  rw [Odd.sigmaTransform_ν, uStar_eq_hStar, hStar_eq (N + 1) (by omega),
    show 2 * (N + 1) - 1 = 2 * N + 1 by omega] at action
  generalize (-1) ^ N / b (N + 1) ^ 2 = c at action ⊢
  have key : X ^ (2 * N + 1) ∣ ofVec (G (2 * N + 1) *ᵥ ν N) - C c * (h (N + 1)).comp (-X) ^ 2 :=
    X_pow_dvd_of_dvd_mul (d := (1 + X) ^ (2 * N + 1)) (by simp) ((action.add (dvd_mul_right _
      (C c * (-1) ^ (N + 1) * (h (N + 1)).comp (1 + X) * (h (N + 1)).comp (-X)))).trans
        (dvd_of_eq (by ring)))
  ext i
  rw [X_pow_dvd_ofVec_sub_iff.1 key i, coeff_C_mul]

/-- The first identity of `eq:nu-null`. -/
theorem Ω_mulVec_ν (N : ℕ) : Ω (2 * N + 1) *ᵥ ν N = 0 := by
  have symmetric : R (2 * N + 1) *ᵥ ν N = ν N := (R_mulVec _).trans (funext (ν_rev N))
  rw [Ω, sub_mulVec, ← mulVec_mulVec, ← mulVec_mulVec, symmetric, R_mulVec, G_mulVec_ν, sub_eq_zero]
  simp only [Odd.coeff_h_comp_neg_sq_rev]

/-- The second identity of `eq:nu-null`. -/
theorem alt_dotProduct_ν (N : ℕ) : alt (2 * N + 1) ⬝ᵥ ν N = (-1) ^ N := by
  rw [show alt (2 * N + 1) = powVec (2 * N + 1) (-1) from rfl, ← eval_ofVec, Odd.ofVec_ν,
    eval_kernelV, uStar_eq_hStar, eval_hStar_succ N (s := -1) (by norm_num), add_neg_cancel, ← b]
  linear_combination (-1) ^ N * inv_b_sq_mul N

end CP
