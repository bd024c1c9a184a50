import CP.Contours.Expansion
import CP.Defs.Contours
import CP.Enumeration.Determinants.Congruence

/-!
# The residues of `ℋ_N`

On circles of radius `p` with `p (1 + p) < 1`, the kernel is its polynomial part plus two tails that
are power series. So it is continuous there, and its residues are the coefficients of that part.

## Main results

* `circleIntegral_complexℋ`, `circleIntegral_mul_complexℋ`: the entries of `C^(N)` and `O^(N)`, as
  contour integrals.
-/

open Finset Matrix Metric MvPolynomial Real CP.Enumeration.Determinants

namespace CP

namespace Contours

variable {n N e : ℕ} {c : Matrix (Fin n) (Fin n) ℚ} {w : Fin n → ℚ} {p : ℝ} {x y : ℂ}

theorem complexℋ_skew (N : ℕ) (x y : ℂ) : complexℋ N x y = -complexℋ N y x := by
  rw [complexℋ, complexℋ, ← div_neg]
  congr 1 <;> ring

theorem evalMatrix_self (hc : cᵀ = -c) (x : ℂ) : evalMatrix c x x = 0 := by
  refine self_eq_neg.1 ?_
  conv_lhs => rw [evalMatrix, sum_comm]
  simp only [evalMatrix, ← sum_neg_distrib]
  refine sum_congr rfl fun i _ ↦ sum_congr rfl fun j _ ↦ ?_
  rw [show c j i = -c i j from congrFun₂ hc i j, map_neg]
  ring

theorem norm_mul_one_add_le (hx : ‖x‖ = p) (hy : ‖y‖ = p) : ‖y * (1 + x)‖ ≤ p * (1 + p) :=
  norm_mul_le_of_le hy.le (norm_add_le_of_le norm_one.le hx.le)

theorem pair_ne_zero (small : p * (1 + p) < 1) (hx : ‖x‖ = p) (hy : ‖y‖ = p) :
    1 + y * (1 + x) ≠ 0 := fun zero ↦ by
  have bound := norm_mul_one_add_le hx hy
  rw [eq_neg_of_add_eq_zero_right zero, norm_neg, norm_one] at bound
  exact small.not_ge bound

/-- `eq:Ckernel` and `eq:odd-tail` over `ℂ`, on the diagonal too. -/
theorem mul_complexℋ_eq (rep : Represents N e c w) (hc : cᵀ = -c) (hxy : 1 + y * (1 + x) ≠ 0)
    (hyx : 1 + x * (1 + y) ≠ 0) :
    ((1 + x) * (1 + y)) ^ e * complexℋ N x y =
      evalMatrix c x y + x ^ n / (1 + y * (1 + x)) - y ^ n / (1 + x * (1 + y)) := by
  obtain rfl | apart := eq_or_ne y x
  · simp [complexℋ, evalMatrix_self hc]
  have cleared := rep.evalMatrix_mul x y
  have quotient : ((1 + x) * (1 + y)) ^ e * complexℋ N x y =
      kernelNumerator N e x y / ((y - x) * (1 + x * (1 + y)) * (1 + y * (1 + x))) := by
    rw [complexℋ, kernelNumerator, ← div_div, ← mul_div_assoc, eq_ratCast, Rat.cast_inv,
      Rat.cast_pow, inv_mul_eq_div]
    congr 1
    ring
  rw [show a (1 + x) (1 + y) = 1 + y * (1 + x) by rw [a]; ring,
    show a (1 + y) (1 + x) = 1 + x * (1 + y) by rw [a]; ring] at cleared
  rw [quotient, div_eq_iff (mul_ne_zero (mul_ne_zero (sub_ne_zero.2 apart) hyx) hxy)]
  generalize 1 + y * (1 + x) = s, 1 + x * (1 + y) = t at *
  linear_combination -cleared - x ^ n * (y - x) * t * mul_inv_cancel₀ hxy +
    y ^ n * (y - x) * s * mul_inv_cancel₀ hyx

theorem continuousOn_mul_complexℋ (rep : Represents N e c w) (hc : cᵀ = -c)
    (small : p * (1 + p) < 1) :
    ContinuousOn (fun z : ℂ × ℂ ↦ ((1 + z.1) * (1 + z.2)) ^ e * complexℋ N z.1 z.2)
      (sphere 0 p ×ˢ sphere 0 p) := by
  have first (z : ℂ × ℂ) (hz : z ∈ sphere 0 p ×ˢ sphere 0 p) : 1 + z.2 * (1 + z.1) ≠ 0 :=
    pair_ne_zero small (mem_sphere_zero_iff_norm.1 hz.1) (mem_sphere_zero_iff_norm.1 hz.2)
  have second (z : ℂ × ℂ) (hz : z ∈ sphere 0 p ×ˢ sphere 0 p) : 1 + z.1 * (1 + z.2) ≠ 0 :=
    first z.swap hz.symm
  refine .congr ?_ fun z hz ↦ mul_complexℋ_eq rep hc (first z hz) (second z hz)
  unfold evalMatrix
  exact ((Continuous.continuousOn (by fun_prop)).add (.div (by fun_prop) (by fun_prop) first)).sub
    (.div (by fun_prop) (by fun_prop) second)

theorem map_evalMatrix {𝔸 𝔹 : Type*} [CommRing 𝔸] [Algebra ℚ 𝔸] [CommRing 𝔹] [Algebra ℚ 𝔹]
    (f : 𝔸 →ₐ[ℚ] 𝔹) (x y : 𝔸) : f (evalMatrix c x y) = evalMatrix c (f x) (f y) := by
  simp only [evalMatrix, map_sum, map_mul, map_pow, AlgHom.commutes]

/-- The tails are multiples of `x^n` or `y^n`, so they do not contribute. -/
theorem coeff_evalMatrix_add (i j : Fin n) (f g : MvPowerSeries (Fin 2) ℚ) :
    MvPowerSeries.coeff (Finsupp.single 0 i.val + Finsupp.single 1 j.val)
      (evalMatrix c (MvPowerSeries.X 0) (MvPowerSeries.X 1) + MvPowerSeries.X 0 ^ n * f -
        MvPowerSeries.X 1 ^ n * g) = c i j := by
  rw [map_sub, map_add, MvPowerSeries.X_pow_dvd_iff.1 (dvd_mul_right _ f) _ (by simp),
    MvPowerSeries.X_pow_dvd_iff.1 (dvd_mul_right _ g) _ (by simp), add_zero, sub_zero]
  simp only [evalMatrix, ← Algebra.smul_def, MvPowerSeries.X_pow_eq,
    MvPowerSeries.monomial_mul_monomial, map_sum, map_smul, MvPowerSeries.coeff_monomial]
  simp [Finsupp.ext_iff, Fin.val_inj, ite_and]

/-- The residues of the kernel, for both parities `e`. -/
theorem circleIntegral_kernel (rep : Represents N e c w) (hc : cᵀ = -c) (hp : 0 < p)
    (small : p * (1 + p) < 1) (i j : Fin n) :
    (((2 * π * Complex.I) ^ 2)⁻¹ * ∮ x in C(0, p), ∮ y in C(0, p),
      ((1 + x) * (1 + y)) ^ e * complexℋ N x y / (x ^ (i.val + 1) * y ^ (j.val + 1))) = c i j := by
  have radii (_ : Fin 2) := hp
  have bound (k l : Fin 2) (θ) :
      ‖aeval (torusMap 0 (fun _ ↦ p) θ) (-(X l * (1 + X k)) : MvPolynomial (Fin 2) ℚ)‖ ≤
        p * (1 + p) := by
    simp only [map_neg, map_mul, map_add, map_one, aeval_X, norm_neg]
    exact norm_mul_one_add_le (norm_torusMap radii θ k) (norm_torusMap radii θ l)
  have expands := ((expands_one radii).div_one_sub radii _ (by simp) small (bound 0 1)).div_one_sub
    radii _ (by simp) small (bound 1 0)
  let P : MvPolynomial (Fin 2) ℚ :=
    evalMatrix c (X 0) (X 1) * ((1 + X 1 * (1 + X 0)) * (1 + X 0 * (1 + X 1))) +
      X 0 ^ n * (1 + X 0 * (1 + X 1)) - X 1 ^ n * (1 + X 1 * (1 + X 0))
  have cauchy := expands.torusIntegral radii P (Finsupp.single 0 i.val + Finsupp.single 1 j.val)
  rw [torusIntegral_succ (expands.torusIntegrable radii P _)] at cauchy
  simp only [torusIntegral_dim1] at cauchy
  rw [inv_mul_eq_iff_eq_mul₀ (by simp)]
  refine Eq.trans (circleIntegral.integral_congr hp.le fun x hx ↦
    circleIntegral.integral_congr hp.le fun y hy ↦ ?_) (cauchy.trans ?_)
  · rw [mem_sphere_zero_iff_norm] at hx hy
    have hxy := pair_ne_zero small hx hy
    have hyx := pair_ne_zero small hy hx
    simp only [mul_complexℋ_eq rep hc hxy hyx, P, map_sub, map_add, map_mul, map_pow, map_one,
      map_neg, map_evalMatrix, aeval_X, Fin.cons_zero, Fin.cons_one, sub_neg_eq_add]
    generalize 1 + y * (1 + x) = s, 1 + x * (1 + y) = t at hxy hyx ⊢
    refine congrArg₂ _ (by field_simp) (by simp)
  · simp only [P, ← coeAlgHom_apply, map_sub, map_add, map_mul, map_pow, map_one, map_neg,
      map_evalMatrix, sub_neg_eq_add]
    simp only [coeAlgHom_apply, coe_X]
    have cancel (k l : Fin 2) := MvPowerSeries.mul_inv_cancel
      (1 + MvPowerSeries.X l * (1 + MvPowerSeries.X k) : MvPowerSeries (Fin 2) ℚ) (by simp)
    have first := cancel 0 1
    have second := cancel 1 0
    generalize (1 + MvPowerSeries.X 1 * (1 + MvPowerSeries.X 0) : MvPowerSeries (Fin 2) ℚ) = s,
      (1 + MvPowerSeries.X 0 * (1 + MvPowerSeries.X 1) : MvPowerSeries (Fin 2) ℚ) = t
        at first second ⊢
    rw [← coeff_evalMatrix_add (c := c) i j (t * s⁻¹ * t⁻¹) (s * s⁻¹ * t⁻¹)]
    congr 3
    generalize evalMatrix c (MvPowerSeries.X 0 : MvPowerSeries (Fin 2) ℚ) (MvPowerSeries.X 1) = f
    linear_combination f * t * t⁻¹ * first + f * second

/-- The residues of a polynomial. -/
theorem circleIntegral_evalVector (w : Fin n → ℚ) (hp : 0 < p) (i : Fin n) :
    ((2 * π * Complex.I)⁻¹ * ∮ x in C(0, p), evalVector w x / x ^ (i.val + 1)) = w i := by
  have radii (_ : Fin 1) := hp
  have cauchy := (expands_one radii).torusIntegral radii (evalVector w (X 0))
    (Finsupp.single 0 i.val)
  rw [torusIntegral_dim1, mul_one, coeff_coe] at cauchy
  rw [inv_mul_eq_iff_eq_mul₀ (by simp)]
  simpa [evalVector, coeff_sum, coeff_X_pow, Fin.val_inj] using cauchy

end Contours

open Contours

/-- The residues of `ℋ_N` below `2N` are the entries of `C^(N)`. -/
theorem circleIntegral_complexℋ (N : ℕ) (hN : 1 ≤ N) (i j : Fin (2 * N)) {p : ℝ} (hp : 0 < p)
    (small : p * (1 + p) < 1) :
    (((2 * π * Complex.I) ^ 2)⁻¹ * ∮ x in C(0, p), ∮ y in C(0, p),
      complexℋ N x y / (x ^ (i.val + 1) * y ^ (j.val + 1))) = Cmat N i j := by
  simpa only [pow_zero, one_mul] using
    circleIntegral_kernel (represents_Cmat hN) (transpose_Cmat N hN) hp small i j

/-- The residues of `(1 + x)(1 + y) ℋ_N` below `2N + 1` are the entries of `O^(N)`. -/
theorem circleIntegral_mul_complexℋ (N : ℕ) (hN : 1 ≤ N) (i j : Fin (2 * N + 1)) {p : ℝ}
    (hp : 0 < p) (small : p * (1 + p) < 1) :
    (((2 * π * Complex.I) ^ 2)⁻¹ * ∮ x in C(0, p), ∮ y in C(0, p),
      (1 + x) * (1 + y) * complexℋ N x y / (x ^ (i.val + 1) * y ^ (j.val + 1))) = Omat N i j := by
  simpa only [pow_one] using
    circleIntegral_kernel (represents_Omat hN) (transpose_Omat N hN) hp small i j

end CP
