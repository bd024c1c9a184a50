import CP.Kernels.EvenKernel
import CP.Kernels.Substitutions

/-!
# The alternants on the curve of a paired pole

The curve `1 + y + xy = 0` is `y = σ x`. The paper writes `z` for `1 + x`.

## Main results

* `eval_σ_W`, `eval_σ_WStar`: the two values from which the paper derives `eq:pair-cancel`.
-/

open Polynomial

namespace CP

open Kernels

/-- The value of `W` on the curve `1 + y + xy = 0`. -/
theorem eval_σ_W (N : ℕ) (hN : 1 ≤ N) (x : ℚ) (hx : 1 + x ≠ 0) :
    ((W N).eval (C (σ x))).eval x =
      b (N + 1) * (1 + x) ^ (N - 1) * ((1 + x) ^ 2 - (1 + x) + 1) := by
  have power : (1 + x) ^ (2 * N) = (1 + x) ^ (N - 1) * (1 + x) ^ (N + 1) := by
    rw [← pow_add, show N - 1 + (N + 1) = 2 * N by omega]
  have adjacent := eval_u_mul_vStar_add hN x
  rw [power] at adjacent
  rw [← evalXY_apply, evalXY_W, eval_σ_u N x hx, eval_σ_v N hN x hx, ← mul_div_assoc,
    div_mul_eq_mul_div, ← sub_div, div_eq_iff (pow_ne_zero _ hx)]
  linear_combination adjacent

/-- The value of `W*` on the curve `1 + y + xy = 0`. -/
theorem eval_σ_WStar (N : ℕ) (hN : 1 ≤ N) (x : ℚ) (hx : 1 + x ≠ 0) :
    ((WStar N).eval (C (σ x))).eval x =
      -b (N + 1) * (x ^ (2 * N) / (1 + x) ^ (N + 1)) * ((1 + x) ^ 2 - (1 + x) + 1) := by
  rw [← evalXY_apply, evalXY_WStar, eval_σ_uStar N x hx, eval_σ_vStar N x hx]
  generalize (1 + x) ^ (N + 1) = p
  linear_combination -(-1) ^ (N + 1) / p * eval_u_theta_mul_vStar_sub hN hx -
    b (N + 1) * x ^ (2 * N) * (x ^ 2 + x + 1) / p * neg_one_pow_mul_self (N + 1)

end CP
