import CP.Contours.Kernel
import CP.Contours.Moments
import CP.Pfaffians.Fold

/-!
# The moment formula, applied to `ℋ_N`

The use of `eq:pf-integral` in section 5.4, with `p_i(x) = x^i`. The moments have the indices
`r - 1 - i`, and reversing them gives the sign.

## Main results

* `torusIntegral_Pf_complexℋ`, `torusIntegral_Pf_bordered_complexℋ`: the multiple residues are the
  Pfaffians of `eq:even-pf` and `eq:odd-pf`.
-/

open Finset Matrix Metric Real CP.Enumeration.Determinants CP.Pfaffians

namespace CP

namespace Contours

variable {n d N e r : ℕ} {c : Matrix (Fin n) (Fin n) ℚ} {w : Fin n → ℚ} {p : ℝ}

theorem momentKernel_skew (N e r : ℕ) (x y : ℂ) :
    ((1 + x) * (1 + y)) ^ e * complexℋ N x y / (x ^ r * y ^ r) =
      -(((1 + y) * (1 + x)) ^ e * complexℋ N y x / (y ^ r * x ^ r)) := by
  rw [complexℋ_skew, mul_comm (1 + x), mul_comm (x ^ r), mul_neg, neg_div]

/-- The multiple residue, for both parities `e`. -/
theorem torusIntegral_pf_kernel (rep : Represents N e c w) (hc : cᵀ = -c) (hp : 0 < p)
    (small : p * (1 + p) < 1) (k : Fin d → Fin n) (hk : ∀ i, r = i.val + ((k i).val + 1)) :
    (d.factorial : ℂ)⁻¹ * ((2 * π * Complex.I) ^ d)⁻¹ *
        (∯ x in T(fun _ : Fin d ↦ 0, fun _ ↦ p), (vandermonde x).det *
          pf (fun x y ↦ ((1 + x) * (1 + y)) ^ e * complexℋ N x y / (x ^ r * y ^ r))
            (fun x ↦ evalVector w x / x ^ r) (List.ofFn x)) =
      (pf (fun i j ↦ c i j) w (List.ofFn k) : ℚ) := by
  have nonzero {x : ℂ} (hx : x ∈ sphere 0 p) : x ≠ 0 := ne_of_mem_sphere hx hp.ne'
  have cancel (i : Fin d) {x : ℂ} (hx : x ∈ sphere 0 p) :
      (x ^ ((k i).val + 1))⁻¹ = x ^ i.val / x ^ r := by
    rw [hk i, pow_add x i.val, div_mul_cancel_left₀ (pow_ne_zero _ (nonzero hx))]
  have transposed (x : Fin d → ℂ) : (vandermonde x).det = (of fun i j : Fin d ↦ x j ^ i.val).det :=
    (det_transpose _).symm
  simp only [transposed]
  refine (torusIntegral_det_mul_pf hp.le (p := fun i x ↦ x ^ i.val) (fun _ ↦ by fun_prop)
    (momentKernel_skew N e r) ((continuousOn_mul_complexℋ rep hc small).div (by fun_prop)
      fun z hz ↦ mul_ne_zero (pow_ne_zero _ (nonzero hz.1)) (pow_ne_zero _ (nonzero hz.2)))
    (g := fun x ↦ evalVector w x / x ^ r) (.div (by unfold evalVector; fun_prop) (by fun_prop)
      fun z hz ↦ pow_ne_zero _ (nonzero hz))).trans (Eq.trans ?_
        (map_pf (Rat.castHom ℂ) id (fun i j ↦ (c i j : ℂ)) (fun i ↦ (w i : ℂ)) (fun _ _ ↦ rfl)
          (fun _ ↦ rfl) k).symm)
  refine pf_congr (fun i j ↦ Eq.trans ?_ (circleIntegral_kernel rep hc hp small (k i) (k j)))
    fun i ↦ Eq.trans ?_ (circleIntegral_evalVector w hp (k i))
  · refine congrArg _ (circleIntegral.integral_congr hp.le fun x hx ↦
      circleIntegral.integral_congr hp.le fun y hy ↦ ?_)
    simp only [div_eq_mul_inv, mul_inv, cancel i hx, cancel j hy]
    ring
  · refine congrArg _ (circleIntegral.integral_congr hp.le fun x hx ↦ ?_)
    simp only [div_eq_mul_inv, cancel i hx]
    ring

end Contours

open Contours

/-- `eq:pf-integral` for the even moment kernel, where `m = N - s` and `r = N + m`. -/
theorem torusIntegral_Pf_complexℋ (N s m : ℕ) (hN : 1 ≤ N) (hm : s + m = N) {p : ℝ} (hp : 0 < p)
    (small : p * (1 + p) < 1) :
    ((2 * m).factorial : ℂ)⁻¹ * ((2 * π * Complex.I) ^ (2 * m))⁻¹ *
        (∯ x in T(fun _ : Fin (2 * m) ↦ 0, fun _ ↦ p), (vandermonde x).det *
          Pf (of fun i j ↦ complexℋ N (x i) (x j) / (x i ^ (N + m) * x j ^ (N + m)))) =
      ((-1) ^ m * Pf (block (Cmat N) s (2 * m)) : ℚ) := by
  rw [← pf_rev_eq_Pf (H := fun i j ↦ Cmat N i j) (fun i j ↦ congrFun₂ (transpose_Cmat N hN) j i) 0
      (fun i : Fin (2 * m) ↦ ⟨s + i.val, by omega⟩) (block (Cmat N) s (2 * m)) fun _ _ ↦ rfl,
    ← torusIntegral_pf_kernel (r := N + m) (represents_Cmat hN) (transpose_Cmat N hN) hp small _
      fun i ↦ by simp only [Fin.val_rev]; omega]
  congr 2 with x
  exact congrArg _ (Pf_eq_pf (momentKernel_skew N 0 _) _ x _ fun _ _ ↦ by
    rw [of_apply, pow_zero, one_mul])

/-- `eq:pf-integral` for the odd moment kernel and its border, where `m = N - s` and
`r = N + m + 1`. -/
theorem torusIntegral_Pf_bordered_complexℋ (N s m : ℕ) (hN : 1 ≤ N) (hm : s + m = N) {p : ℝ}
    (hp : 0 < p) (small : p * (1 + p) < 1) :
    ((2 * m + 1).factorial : ℂ)⁻¹ * ((2 * π * Complex.I) ^ (2 * m + 1))⁻¹ *
        (∯ x in T(fun _ : Fin (2 * m + 1) ↦ 0, fun _ ↦ p), (vandermonde x).det *
          Pf (bordered (of fun i j ↦ (1 + x i) * (1 + x j) * complexℋ N (x i) (x j) /
              (x i ^ (N + m + 1) * x j ^ (N + m + 1)))
            fun i ↦ Polynomial.aeval (x i) (kernelV N) / x i ^ (N + m + 1))) =
      ((-1) ^ m *
        Pf (bordered (block (Omat N) s (2 * m + 1)) fun i ↦ ν N ⟨s + i.val, by omega⟩) : ℚ) := by
  rw [← pf_rev_eq_Pf_bordered (H := fun i j ↦ Omat N i j)
      (fun i j ↦ congrFun₂ (transpose_Omat N hN) j i) (ν N)
      (fun i : Fin (2 * m + 1) ↦ ⟨s + i.val, by omega⟩) (block (Omat N) s (2 * m + 1)) _
      (fun _ _ ↦ rfl) fun _ ↦ rfl,
    ← torusIntegral_pf_kernel (r := N + m + 1) (represents_Omat hN) (transpose_Omat N hN) hp small _
      fun i ↦ by simp only [Fin.val_rev]; omega]
  congr 2 with x
  exact congrArg _ (Pf_bordered_eq_pf (momentKernel_skew N 1 _) _ x _ _
    (fun _ _ ↦ by rw [of_apply, pow_one]) fun _ ↦ by rw [(represents_Omat hN).evalVector_eq rfl])

end CP
