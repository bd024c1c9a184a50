import Mathlib.Algebra.Order.Field.Rat
import Mathlib.Algebra.Polynomial.Reverse
import Mathlib.Algebra.Polynomial.Roots
import Mathlib.Order.Interval.Set.Infinite
import Mathlib.Tactic.Ring

/-!
# Rational polynomials, from their values

A polynomial over `ℚ` is determined by its values on a half-line, and so is its reversal. The file
also has pseudo-division by a linear polynomial.
-/

open Finset Polynomial

namespace CP.Kernels

theorem eq_of_eval_eq_of_lt {f g : ℚ[X]} (c : ℚ) (hfg : ∀ x, c < x → f.eval x = g.eval x) :
    f = g :=
  eq_of_infinite_eval_eq f g ((Set.Ioi_infinite c).mono fun x hx ↦ hfg x hx)

theorem aeval_reflect {𝔸 : Type*} [CommRing 𝔸] [Algebra ℚ 𝔸] {f : ℚ[X]} {n : ℕ}
    (hf : f.natDegree ≤ n) {x s : 𝔸} (hs : x * s = 1) :
    aeval x (f.reflect n) = x ^ n * aeval s f := by
  let _ : Invertible s := ⟨x, hs, (mul_comm s x).trans hs⟩
  have key : aeval x (f.reflect n) * s ^ n = aeval s f :=
    eval₂_reflect_mul_pow (algebraMap ℚ 𝔸) s n f hf
  rw [← key, mul_left_comm, ← mul_pow, hs, one_pow, mul_one]

/-- `aeval_reflect` at a rational point, in the form that `rw` finds. -/
theorem eval_reflect_of_mul_eq_one {f : ℚ[X]} {n : ℕ} (hf : f.natDegree ≤ n) {x s : ℚ}
    (hs : x * s = 1) : (f.reflect n).eval x = x ^ n * f.eval s :=
  aeval_reflect hf hs

/-- If `g(x) = c x^{q-1} f(1/x)` on a half-line, then `g` has degree below `q`, and its
coefficients are those of `c f` in reverse order. -/
theorem coeff_of_eval_inv {f g : ℚ[X]} {q : ℕ} {c t : ℚ} (ht : 0 ≤ t)
    (hfg : ∀ x, t < x → x * g.eval x = c * x ^ q * f.eval x⁻¹) (k : ℕ) :
    g.coeff k = if k < q then c * f.coeff (q - 1 - k) else 0 := by
  have key : X ^ (f.natDegree + 1) * g = C c * f.reflect (f.natDegree + q) := by
    refine eq_of_eval_eq_of_lt t fun x hx ↦ ?_
    rw [eval_mul, eval_mul, eval_C, eval_pow, eval_X, pow_succ, mul_assoc, hfg x hx,
      eval_reflect_of_mul_eq_one (Nat.le_add_right _ _) (mul_inv_cancel₀ (ht.trans_lt hx).ne')]
    ring
  rw [← coeff_X_pow_mul g (f.natDegree + 1) k, key, coeff_C_mul, coeff_reflect]
  split_ifs with hk
  · rw [revAt_le (by omega), show f.natDegree + q - (k + (f.natDegree + 1)) = q - 1 - k by omega]
  · rw [revAt_eq_self_of_lt (by omega), coeff_eq_zero_of_natDegree_lt (by omega), mul_zero]

/-- A polynomial with a nonzero constant term can be cancelled modulo `X ^ q`. -/
theorem X_pow_dvd_of_dvd_mul {d f : ℚ[X]} {q : ℕ} (hd : d.eval 0 ≠ 0) (hf : X ^ q ∣ d * f) :
    X ^ q ∣ f :=
  prime_X.pow_dvd_of_dvd_mul_left q (by rwa [X_dvd_iff, coeff_zero_eq_eval_zero]) hf

/-- Pseudo-division by `s X + t` leaves a constant remainder. -/
theorem exists_linear_dvd_pow_mul_sub {S : Type*} [CommRing S] (s t : S) (p : S[X]) :
    ∃ (k : ℕ) (r : S), C s * X + C t ∣ C s ^ k * p - C r := by
  induction p using Polynomial.induction_on with
  | C r => exact ⟨0, r, by simp⟩
  | add p p' hp hp' =>
    obtain ⟨k, r, hp⟩ := hp
    obtain ⟨l, r', hp'⟩ := hp'
    refine ⟨k + l, s ^ l * r + s ^ k * r',
      ((hp.mul_left (C s ^ l)).add (hp'.mul_left (C s ^ k))).trans (dvd_of_eq ?_)⟩
    simp only [C_add, C_mul, C_pow]
    ring
  | monomial n c hp =>
    obtain ⟨k, r, hp⟩ := hp
    refine ⟨k + 1, -(t * r),
      ((hp.mul_left (C s * X)).add (dvd_mul_left _ (C r))).trans (dvd_of_eq ?_)⟩
    simp only [C_neg, C_mul]
    ring

end CP.Kernels
