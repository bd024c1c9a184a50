import CP.Defs.Kernels
import CP.ForMathlib.BinomialSums
import CP.ForMathlib.RatPolynomial
import CP.Refined
import Mathlib.Tactic.ComputeDegree
import Mathlib.Tactic.FieldSimp
import Mathlib.Tactic.Linarith
import Mathlib.Tactic.LinearCombination

/-!
# The polynomials `u`, `v` and their reversals

The identities `eq:uv`, `eq:theta`, `eq:uvpair` and `eq:sigma`. A fractional substitution is given
by the relation that it satisfies: `(1 + x) * s = -1` says that `s = σ x`.
-/

open Polynomial

namespace CP

namespace Kernels

variable {N : ℕ} {x s : ℚ}

theorem exists_mul_eq_neg_one (hx : 0 < x) : ∃ s, (1 + x) * s = -1 :=
  ⟨-1 / (1 + x), mul_div_cancel₀ _ (by positivity)⟩

theorem eval_u (N : ℕ) (x : ℚ) : (u N).eval x = x * (h (N + 1)).eval (1 + x) := by
  simp only [u, eval_mul, eval_comp, eval_add, eval_one, eval_X]

theorem eval_v (N : ℕ) (x : ℚ) : (v N).eval x = (1 + x) * (h N).eval (1 + x) := by
  simp only [v, eval_mul, eval_comp, eval_add, eval_one, eval_X]

theorem eval_uStar (N : ℕ) (hs : x * s = 1) : (uStar N).eval x = x ^ (N + 1) * (u N).eval s :=
  eval_reflect_of_mul_eq_one
    ((natDegree_mul_le_of_le natDegree_X_le (natDegree_h_comp_le (N + 1))).trans (by omega)) hs

theorem eval_vStar (N : ℕ) (hs : x * s = 1) : (vStar N).eval x = x ^ (N + 1) * (v N).eval s :=
  eval_reflect_of_mul_eq_one
    ((natDegree_mul_le_of_le natDegree_one_add_X_le (natDegree_h_comp_le N)).trans (by omega)) hs

theorem eval_h_of_mul_eq_one (N : ℕ) (hs : x * s = 1) :
    (h (N + 1)).eval x = x ^ N * (h (N + 1)).eval s := by
  rw [← eval_inv_h (N + 1) x (left_ne_zero_of_mul_eq_one hs), inv_eq_of_mul_eq_one_right hs,
    Nat.add_sub_cancel]

theorem eval_u_of_mul_eq_one (N : ℕ) (hs : (1 + x) * (1 + s) = 1) :
    (u N).eval x = -(1 + x) ^ (N + 1) * (u N).eval s := by
  rw [eval_u, eval_u, eval_h_of_mul_eq_one N hs]
  linear_combination (1 + x) ^ N * (h (N + 1)).eval (1 + s) * hs

theorem eval_v_of_mul_eq_one (hN : 1 ≤ N) (hs : (1 + x) * (1 + s) = 1) :
    (v N).eval x = (1 + x) ^ (N + 1) * (v N).eval s := by
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_of_le' hN
  rw [eval_v, eval_v, eval_h_of_mul_eq_one n hs]
  linear_combination -(1 + x) ^ (n + 1) * (h (n + 1)).eval (1 + s) * hs

theorem one_add_inv_mul_one_add (hx : x ≠ 0) (hs : (1 + x) * s = -1) :
    (1 + x⁻¹) * (1 + s) = 1 := by
  linear_combination x⁻¹ * hs - s * mul_inv_cancel₀ hx

theorem one_add_pow_eq (hx : x ≠ 0) (n : ℕ) : (1 + x) ^ n = x ^ n * (1 + x⁻¹) ^ n := by
  rw [← mul_pow, mul_add, mul_one, mul_inv_cancel₀ hx, add_comm]

/-- The first identity of `eq:sigma`. -/
theorem eval_u_sigma (N : ℕ) (hx : x ≠ 0) (hs : (1 + x) * s = -1) :
    (1 + x) ^ (N + 1) * (u N).eval s = -(uStar N).eval x := by
  rw [eval_uStar N (mul_inv_cancel₀ hx), eval_u_of_mul_eq_one N (one_add_inv_mul_one_add hx hs),
    one_add_pow_eq hx]
  ring

/-- The second identity of `eq:sigma`. -/
theorem eval_v_sigma (hN : 1 ≤ N) (hx : x ≠ 0) (hs : (1 + x) * s = -1) :
    (1 + x) ^ (N + 1) * (v N).eval s = (vStar N).eval x := by
  rw [eval_vStar N (mul_inv_cancel₀ hx), eval_v_of_mul_eq_one hN (one_add_inv_mul_one_add hx hs),
    one_add_pow_eq hx, mul_assoc]

/-- The third identity of `eq:sigma`. -/
theorem eval_uStar_sigma (N : ℕ) (hs : (1 + x) * s = -1) :
    (1 + x) ^ (N + 1) * (uStar N).eval s = (-1) ^ (N + 1) * (u N).eval (-1 - x) := by
  rw [eval_uStar N (s := -1 - x) (by linear_combination -hs), ← mul_assoc, ← mul_pow, hs]

/-- The fourth identity of `eq:sigma`. -/
theorem eval_vStar_sigma (N : ℕ) (hs : (1 + x) * s = -1) :
    (1 + x) ^ (N + 1) * (vStar N).eval s = (-1) ^ (N + 1) * (v N).eval (-1 - x) := by
  rw [eval_vStar N (s := -1 - x) (by linear_combination -hs), ← mul_assoc, ← mul_pow, hs]

theorem eval_hStar_succ (N : ℕ) (hs : x * s = 1) :
    (hStar (N + 1)).eval x = x ^ N * (h (N + 1)).eval (1 + s) := by
  rw [hStar, eval_reflect_of_mul_eq_one (natDegree_h_comp_le _) hs, eval_comp, eval_add, eval_one,
    eval_X, Nat.add_sub_cancel]

theorem comp_one_add_X_comp (f : ℚ[X]) : (f.comp (1 + X)).comp (-1 - X) = f.comp (-X) := by
  rw [comp_assoc, add_comp, one_comp, X_comp, show (1 + (-1 - X) : ℚ[X]) = -X by ring]

end Kernels

open Kernels

/-- The closed form of `u*` in `eq:uv`. -/
theorem uStar_eq_hStar (N : ℕ) : uStar N = hStar (N + 1) := by
  refine eq_of_eval_eq_of_lt 0 fun x hx ↦ ?_
  have hs := mul_inv_cancel₀ hx.ne'
  rw [eval_uStar N hs, eval_u, eval_hStar_succ N hs]
  linear_combination x ^ N * (h (N + 1)).eval (1 + x⁻¹) * hs

/-- The closed form of `v*` in `eq:uv`. -/
theorem vStar_eq_hStar (N : ℕ) (hN : 1 ≤ N) : vStar N = X * (1 + X) * hStar N := by
  obtain ⟨n, rfl⟩ := Nat.exists_eq_add_of_le' hN
  refine eq_of_eval_eq_of_lt 0 fun x hx ↦ ?_
  have hs := mul_inv_cancel₀ hx.ne'
  simp only [eval_vStar _ hs, eval_v, eval_hStar_succ n hs, eval_mul, eval_add, eval_one, eval_X]
  linear_combination x ^ (n + 1) * (h (n + 1)).eval (1 + x⁻¹) * hs

/-- The first identity of `eq:theta`. -/
theorem uStar_eq (N : ℕ) :
    uStar N = (-1) ^ (N + 1) * X ^ (2 * N) * u N - (1 + X) ^ (2 * N) * (u N).comp (-1 - X) := by
  rw [uStar_eq_hStar, hStar_eq (N + 1) (by omega), u, mul_comp, X_comp, comp_one_add_X_comp,
    show 2 * (N + 1) - 1 = 2 * N + 1 by omega]
  ring

/-- The second identity of `eq:theta`. -/
theorem vStar_eq (N : ℕ) (hN : 1 ≤ N) :
    vStar N = -(-1) ^ (N + 1) * X ^ (2 * N) * v N - (1 + X) ^ (2 * N) * (v N).comp (-1 - X) := by
  obtain ⟨k, hk⟩ : ∃ k, 2 * N = k + 1 := ⟨2 * N - 1, by omega⟩
  rw [vStar_eq_hStar N hN, hStar_eq N hN, v, mul_comp, comp_one_add_X_comp, add_comp, one_comp,
    X_comp, hk, Nat.add_sub_cancel]
  ring

/-- The identity `eq:uvpair`. -/
theorem u_mul_vStar_add (N : ℕ) (hN : 1 ≤ N) :
    u N * vStar N + uStar N * v N = C (b (N + 1)) * (1 + X) ^ (2 * N) * (X ^ 2 + X + 1) := by
  refine eq_of_eval_eq_of_lt 0 fun x hx ↦ ?_
  obtain ⟨s, hs⟩ := exists_mul_eq_neg_one hx
  have hz : 1 + x ≠ 0 := by positivity
  have hρ : ρ (1 + x) = 1 + s := by
    rw [ρ, div_eq_iff hz]
    linear_combination -hs
  have ratio : (1 + x - 1) ^ 2 / (1 + x) = x * (1 + s) := by
    rw [div_eq_iff hz]
    linear_combination -x * hs
  have key := h_adjacent (N + 1) (by omega) (1 + x) hz
  rw [hρ, ratio, Nat.add_sub_cancel] at key
  have power : (1 + x) ^ (2 * N) = (1 + x) ^ (N + 1) * (1 + x) ^ (N + 1 - 2) := by
    rw [← pow_add, show N + 1 + (N + 1 - 2) = 2 * N by omega]
  simp only [eval_add, eval_mul, eval_pow, eval_C, eval_X, eval_one]
  rw [← eval_v_sigma hN hx.ne' hs, ← neg_eq_iff_eq_neg.2 (eval_u_sigma N hx.ne' hs), power]
  simp only [eval_u, eval_v]
  linear_combination (1 + x) ^ (N + 1) * key -
    (1 + x) ^ (N + 1) * (h (N + 1)).eval (1 + s) * (h N).eval (1 + x) * hs

namespace Kernels

variable {N : ℕ} {x : ℚ}

theorem eval_uStar_eq (N : ℕ) (x : ℚ) :
    (uStar N).eval x =
      (-1) ^ (N + 1) * x ^ (2 * N) * (u N).eval x - (1 + x) ^ (2 * N) * (u N).eval (-1 - x) := by
  simp only [uStar_eq, eval_sub, eval_mul, eval_pow, eval_neg, eval_add, eval_one, eval_X,
    eval_comp]

theorem eval_vStar_eq (hN : 1 ≤ N) (x : ℚ) :
    (vStar N).eval x =
      -(-1) ^ (N + 1) * x ^ (2 * N) * (v N).eval x - (1 + x) ^ (2 * N) * (v N).eval (-1 - x) := by
  simp only [vStar_eq N hN, eval_sub, eval_mul, eval_pow, eval_neg, eval_add, eval_one, eval_X,
    eval_comp]

theorem eval_u_mul_vStar_add (hN : 1 ≤ N) (x : ℚ) :
    (u N).eval x * (vStar N).eval x + (uStar N).eval x * (v N).eval x =
      b (N + 1) * (1 + x) ^ (2 * N) * (x ^ 2 + x + 1) := by
  simpa only [eval_add, eval_mul, eval_pow, eval_C, eval_X, eval_one] using
    congrArg (eval x) (u_mul_vStar_add N hN)

/-- The first bracket of `eq:Pkernel`, on the diagonal. -/
theorem eval_u_theta_mul_v_add (hN : 1 ≤ N) (hx : 1 + x ≠ 0) :
    (u N).eval (-1 - x) * (v N).eval x + (v N).eval (-1 - x) * (u N).eval x =
      -b (N + 1) * (x ^ 2 + x + 1) := by
  refine mul_left_cancel₀ (pow_ne_zero (2 * N) hx) ?_
  linear_combination (v N).eval x * eval_uStar_eq N x + (u N).eval x * eval_vStar_eq hN x -
    eval_u_mul_vStar_add hN x

/-- The second bracket of `eq:Pkernel`, on the diagonal. -/
theorem eval_u_theta_mul_vStar_sub (hN : 1 ≤ N) (hx : 1 + x ≠ 0) :
    (u N).eval (-1 - x) * (vStar N).eval x - (v N).eval (-1 - x) * (uStar N).eval x =
      (-1) ^ (N + 1) * b (N + 1) * x ^ (2 * N) * (x ^ 2 + x + 1) := by
  rw [eval_uStar_eq, eval_vStar_eq hN]
  linear_combination -(-1) ^ (N + 1) * x ^ (2 * N) * eval_u_theta_mul_v_add hN hx

theorem inv_b_sq_mul (N : ℕ) : (b (N + 1) ^ 2)⁻¹ * b (N + 1) ^ 2 = 1 :=
  inv_mul_cancel₀ (pow_ne_zero 2 (b_pos (N + 1) (by omega)).ne')

theorem pow_mul_eval_uStar_inv (N : ℕ) (hx : x ≠ 0) :
    x ^ (N + 1) * (uStar N).eval x⁻¹ = (u N).eval x := by
  rw [eval_uStar N (inv_mul_cancel₀ hx), inv_pow, mul_inv_cancel_left₀ (pow_ne_zero _ hx)]

theorem pow_mul_eval_vStar_inv (N : ℕ) (hx : x ≠ 0) :
    x ^ (N + 1) * (vStar N).eval x⁻¹ = (v N).eval x := by
  rw [eval_vStar N (inv_mul_cancel₀ hx), inv_pow, mul_inv_cancel_left₀ (pow_ne_zero _ hx)]

end Kernels

end CP
