import CP.Kernels.Denominator
import CP.Kernels.Univariate

/-!
# The even kernel

`lem:ker1`: the kernel `𝒞_N` is a polynomial, skew symmetric, and changes sign under reversal. The
degree bound comes with the reversal identity.
-/

open Matrix Polynomial

namespace CP

namespace Kernels

variable {N : ℕ} {x y : ℚ}

theorem evalXY_W (N : ℕ) (x y : ℚ) :
    evalXY x y (W N) = (u N).eval x * (v N).eval y - (u N).eval y * (v N).eval x := by
  simp only [W, map_sub, map_mul, evalXY_aeval, evalXY_𝕩, evalXY_𝕪]

theorem evalXY_WStar (N : ℕ) (x y : ℚ) :
    evalXY x y (WStar N) =
      (uStar N).eval x * (vStar N).eval y - (uStar N).eval y * (vStar N).eval x := by
  simp only [WStar, map_sub, map_mul, evalXY_aeval, evalXY_𝕩, evalXY_𝕪]

theorem evalXY_numeratorC (N : ℕ) (x y : ℚ) :
    evalXY x y (numeratorC N) = (b (N + 1) ^ 2)⁻¹ * (evalXY x y (W N) * evalXY x y (WStar N)) -
      x ^ (2 * N) * (y - x) * (1 + x + x * y) + y ^ (2 * N) * (y - x) * (1 + y + x * y) := by
  simp only [numeratorC, evalXY_smul, map_add, map_sub, map_mul, map_pow, map_one, evalXY_𝕩,
    evalXY_𝕪]

theorem evalXY_numeratorC_swap (N : ℕ) (x y : ℚ) :
    evalXY y x (numeratorC N) = evalXY x y (numeratorC N) := by
  simp only [evalXY_numeratorC, evalXY_W, evalXY_WStar]
  ring

/-- The cancellation `eq:pair-cancel` of the paired pole. -/
theorem evalXY_numeratorC_eq_zero (hN : 1 ≤ N) (hx : x ≠ 0) (hxy : 1 + y + x * y = 0) :
    evalXY x y (numeratorC N) = 0 := by
  have hs : (1 + x) * y = -1 := by linear_combination hxy
  have hz : 1 + x ≠ 0 := left_ne_zero_of_mul (hs ▸ by norm_num : (1 + x) * y ≠ 0)
  have first : (1 + x) ^ (N + 1) * evalXY x y (W N) =
      b (N + 1) * (1 + x) ^ (2 * N) * (x ^ 2 + x + 1) := by
    rw [evalXY_W]
    linear_combination eval_u_mul_vStar_add hN x + (u N).eval x * eval_v_sigma hN hx hs -
      (v N).eval x * eval_u_sigma N hx hs
  have second : (1 + x) ^ (N + 1) * evalXY x y (WStar N) =
      -b (N + 1) * x ^ (2 * N) * (x ^ 2 + x + 1) := by
    rw [evalXY_WStar]
    linear_combination (uStar N).eval x * eval_vStar_sigma N hs -
      (vStar N).eval x * eval_uStar_sigma N hs - (-1) ^ (N + 1) * eval_u_theta_mul_vStar_sub hN hz -
      b (N + 1) * x ^ (2 * N) * (x ^ 2 + x + 1) * neg_one_pow_mul_self (N + 1)
  have diagonal : (1 + x) * (y - x) = -(x ^ 2 + x + 1) := by linear_combination hs
  have paired : (1 + x) * (1 + x + x * y) = x ^ 2 + x + 1 := by linear_combination x * hs
  have product : evalXY x y (W N) * evalXY x y (WStar N) =
      b (N + 1) ^ 2 * (x ^ (2 * N) * (y - x) * (1 + x + x * y)) := by
    refine mul_left_cancel₀ (pow_ne_zero (2 * N + 2) hz) ?_
    linear_combination congr($first * $second) -
      b (N + 1) ^ 2 * x ^ (2 * N) * (1 + x) ^ (2 * N) * congr($diagonal * $paired)
  rw [evalXY_numeratorC, product, ← mul_assoc, inv_b_sq_mul, hxy]
  ring

theorem evalXY_inv_numeratorC (N : ℕ) (hx : x ≠ 0) (hy : y ≠ 0) :
    (x * y) ^ (2 * N + 2) * evalXY x⁻¹ y⁻¹ (numeratorC N) = evalXY x y (numeratorC N) := by
  have hx' := mul_inv_cancel₀ hx
  have hy' := mul_inv_cancel₀ hy
  have first : (x * y) ^ (N + 1) * evalXY x⁻¹ y⁻¹ (W N) = evalXY x y (WStar N) := by
    rw [evalXY_W, evalXY_WStar, eval_uStar N hx', eval_uStar N hy', eval_vStar N hx',
      eval_vStar N hy']
    ring
  have second : (x * y) ^ (N + 1) * evalXY x⁻¹ y⁻¹ (WStar N) = evalXY x y (W N) := by
    rw [evalXY_W, evalXY_WStar, ← pow_mul_eval_uStar_inv N hx, ← pow_mul_eval_uStar_inv N hy,
      ← pow_mul_eval_vStar_inv N hx, ← pow_mul_eval_vStar_inv N hy]
    ring
  rw [evalXY_numeratorC, evalXY_numeratorC, ← first, ← second, inv_pow, inv_pow]
  generalize (b (N + 1) ^ 2)⁻¹ = c
  generalize evalXY x⁻¹ y⁻¹ (W N) = w
  generalize evalXY x⁻¹ y⁻¹ (WStar N) = w'
  field_simp
  ring

end Kernels

open Kernels

/-- The kernel `𝒞_N` is a polynomial (`lem:ker1`). -/
theorem 𝒟_mul_kernelC (N : ℕ) (hN : 1 ≤ N) : 𝒟 * kernelC N = numeratorC N := by
  refine mul_exactDiv (𝒟_dvd_of_evalXY (fun x _ ↦ ?_) (fun x y hx hxy ↦ ?_)
    fun x y hx hxy ↦ evalXY_numeratorC_eq_zero hN hx.ne' hxy)
  · rw [evalXY_numeratorC, evalXY_W]
    ring
  · rw [evalXY_numeratorC_swap]
    exact evalXY_numeratorC_eq_zero hN (by rintro rfl; linarith) (by linear_combination hxy)

theorem Kernels.isReversal_kernelC {N : ℕ} (hN : 1 ≤ N) :
    IsReversal (2 * N) (-kernelC N) (kernelC N) :=
  isReversal_of_𝒟_mul fun x y hx hy ↦ by rw [𝒟_mul_kernelC N hN, evalXY_inv_numeratorC N hx hy]

theorem Kernels.evalXY_kernelC_swap {N : ℕ} (hN : 1 ≤ N) (x y : ℚ) (hy : 0 < y) (hxy : y < x) :
    evalXY y x (kernelC N) = -evalXY x y (kernelC N) := by
  have key := evalXY_numeratorC_swap N x y
  rw [← 𝒟_mul_kernelC N hN, map_mul, map_mul] at key
  refine mul_left_cancel₀ (evalXY_𝒟_ne_zero hy hxy) ?_
  simp only [evalXY_𝒟] at key ⊢
  linear_combination -key

/-- The kernel `𝒞_N` has degree below `2N` in each variable (`lem:ker1`). -/
theorem sum_Cmat (N : ℕ) (hN : 1 ≤ N) :
    ∑ i, ∑ j, Cmat N i j • (𝕩 ^ i.val * 𝕪 ^ j.val) = kernelC N :=
  (isReversal_kernelC hN).ofMatrix_coeffMatrix

/-- The first identity of `eq:Creflection`. -/
theorem transpose_Cmat (N : ℕ) (hN : 1 ≤ N) : (Cmat N)ᵀ = -Cmat N :=
  transpose_eq_neg_of_evalXY (sum_Cmat N hN) (evalXY_kernelC_swap hN)

/-- The second identity of `eq:Creflection`. -/
theorem R_mul_Cmat_mul_R (N : ℕ) (hN : 1 ≤ N) : R (2 * N) * Cmat N * R (2 * N) = -Cmat N :=
  (isReversal_kernelC hN).R_mul_mul_R_eq_neg

end CP
