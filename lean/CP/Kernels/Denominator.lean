import CP.Kernels.Coefficients
import Mathlib.Tactic.Linarith

/-!
# Division by the common denominator

A polynomial that vanishes on the three curves `y = x`, `1 + x + xy = 0` and `1 + y + xy = 0` is a
multiple of `𝒟`. This is the divisibility step of both `lem:ker1` and `lem:Pkernel`. Each factor
of `𝒟` is linear in `y`, so pseudo-division takes the place of unique factorization.
-/

open Polynomial

namespace CP.Kernels

theorem evalXY_𝒟 (x y : ℚ) : evalXY x y 𝒟 = (y - x) * (1 + x + x * y) * (1 + y + x * y) := by
  simp only [𝒟, map_mul, map_add, map_sub, map_one, evalXY_𝕩, evalXY_𝕪]

theorem evalXY_𝒟_ne_zero {x y : ℚ} (hy : 0 < y) (hxy : y < x) : evalXY x y 𝒟 ≠ 0 := by
  have hx := hy.trans hxy
  rw [evalXY_𝒟]
  exact mul_ne_zero (mul_ne_zero (sub_ne_zero.2 hxy.ne) (by positivity)) (by positivity)

/-- A primitive polynomial of degree one in `y` divides whatever vanishes on its curve. -/
theorem linear_dvd_of_evalXY {s t : ℚ[X]} {l p : ℚ[X][X]} (hl : l = C s * X + C t)
    (hts : IsCoprime t s) (hs : ∀ x, 0 < x → s.eval x ≠ 0)
    (hp : ∀ x y, 0 < x → evalXY x y l = 0 → evalXY x y p = 0) : l ∣ p := by
  subst hl
  obtain ⟨k, r, hr⟩ := exists_linear_dvd_pow_mul_sub s t p
  obtain rfl : r = 0 := by
    refine eq_of_eval_eq_of_lt 0 fun x hx ↦ ?_
    have root : evalXY x (-t.eval x / s.eval x) (C s * X + C t) = 0 := by
      rw [map_add, map_mul, evalXY_C, evalXY_C, evalXY_X, mul_div_cancel₀ _ (hs x hx),
        neg_add_cancel]
    have key := map_dvd (evalXY x (-t.eval x / s.eval x)) hr
    rw [root, zero_dvd_iff, map_sub, map_mul, hp _ _ hx root, evalXY_C, mul_zero, zero_sub,
      neg_eq_zero] at key
    rw [key, eval_zero]
  rw [C_0, sub_zero] at hr
  exact ((hts.map C).mul_add_left_left X).pow_right.dvd_of_dvd_mul_left hr

/-- Joint divisibility by the three factors of `𝒟`. -/
theorem 𝒟_dvd_of_evalXY {p : ℚ[X][X]} (h₁ : ∀ x, 0 < x → evalXY x x p = 0)
    (h₂ : ∀ x y, 0 < x → 1 + x + x * y = 0 → evalXY x y p = 0)
    (h₃ : ∀ x y, 0 < x → 1 + y + x * y = 0 → evalXY x y p = 0) : 𝒟 ∣ p := by
  have apart {x y : ℚ} (hx : 0 < x) (hxy : y - x = 0) : 0 < 1 + x + x * y := by
    rw [sub_eq_zero.1 hxy]
    positivity
  obtain ⟨p, rfl⟩ : 𝕪 - 𝕩 ∣ p := by
    refine linear_dvd_of_evalXY (s := 1) (t := -X) (by rw [𝕩, 𝕪, C_1, C_neg]; ring)
      isCoprime_one_right (by simp) fun x y hx hl ↦ ?_
    rw [map_sub, evalXY_𝕩, evalXY_𝕪, sub_eq_zero] at hl
    rw [hl, h₁ x hx]
  obtain ⟨p, rfl⟩ : 1 + 𝕩 + 𝕩 * 𝕪 ∣ p := by
    refine linear_dvd_of_evalXY (s := X) (t := 1 + X) (by rw [𝕩, 𝕪, C_add, C_1]; ring)
      ⟨1, -1, by ring⟩ (fun x hx ↦ by rw [eval_X]; exact hx.ne') fun x y hx hl ↦ ?_
    simp only [map_mul, map_add, map_sub, map_one, evalXY_𝕩, evalXY_𝕪] at hl h₂
    exact (mul_eq_zero.1 (h₂ x y hx hl)).resolve_left fun hxy ↦ (apart hx hxy).ne' hl
  obtain ⟨p, rfl⟩ : 1 + 𝕪 + 𝕩 * 𝕪 ∣ p := by
    refine linear_dvd_of_evalXY (s := 1 + X) (t := 1) (by rw [𝕩, 𝕪, C_add, C_1]; ring)
      isCoprime_one_left (fun x hx ↦ by rw [eval_add, eval_one, eval_X]; positivity)
      fun x y hx hl ↦ ?_
    simp only [map_mul, map_add, map_sub, map_one, evalXY_𝕩, evalXY_𝕪] at hl h₃
    have hxy : y - x ≠ 0 := fun hxy ↦ (apart hx hxy).ne' (by linear_combination hl - hxy)
    exact (mul_eq_zero.1 ((mul_eq_zero.1 (h₃ x y hx hl)).resolve_left hxy)).resolve_left
      fun hl' ↦ hxy (by linear_combination hl - hl')
  exact ⟨p, by simp only [𝒟, mul_assoc]⟩

theorem mul_exactDiv {p d : ℚ[X][X]} (hd : d ∣ p) : d * exactDiv p d = p := by
  rw [exactDiv, dif_pos hd]
  exact (Exists.choose_spec hd).symm

/-- Division by `𝒟` lowers the degree of a reversal by three, and changes its sign. -/
theorem isReversal_of_𝒟_mul {q : ℕ} {f g : ℚ[X][X]}
    (hfg : ∀ x y : ℚ, x ≠ 0 → y ≠ 0 →
      (x * y) ^ (q + 2) * evalXY x⁻¹ y⁻¹ (𝒟 * f) = evalXY x y (𝒟 * g)) :
    IsReversal q (-f) g := by
  intro x y hy hxy
  have hx₀ := (hy.trans hxy).ne'
  have hy₀ := hy.ne'
  have key := hfg x y hx₀ hy₀
  have reversal : (x * y) ^ 3 * evalXY x⁻¹ y⁻¹ 𝒟 = -evalXY x y 𝒟 := by
    rw [evalXY_𝒟, evalXY_𝒟]
    field_simp
    ring
  rw [map_mul, map_mul] at key
  rw [map_neg]
  refine mul_left_cancel₀ (evalXY_𝒟_ne_zero hy hxy) ?_
  linear_combination (x * y) ^ q * evalXY x⁻¹ y⁻¹ f * reversal - x * y * key

end CP.Kernels
