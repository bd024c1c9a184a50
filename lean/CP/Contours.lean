import CP.Contours.Integrand
import CP.Contours.KernelPfaffian
import CP.Defs.Candidate
import CP.Enumeration.Residue
import Mathlib.MeasureTheory.Measure.Lebesgue.EqHaar

/-!
# The residues as integrals

The library defines the paper's residues as coefficients of power series. Here they are the contour
integrals that the paper writes.

## Main results

* `M_eq_circleIntegral`: `eq:cpM`, on circles of radii `p + q < 1`.
* `trueIntegral_eq_torusIntegral`, `B_eq_torusIntegral`: `eq:true-integral`, on a torus about `1` of
  radius `p (1 + p) < 1`.
* `B_eq_torusIntegral_τ`: `eq:integral-pf-ready`, on the same torus.
* `Pf_moments_torusIntegral`, `Pf_bordered_moments_torusIntegral`: `eq:pf-integral` for residues,
  with any skew kernel that is continuous on the circles.
* `circleIntegral_complexℋ`, `circleIntegral_mul_complexℋ`, `torusIntegral_Pf_complexℋ`,
  `torusIntegral_Pf_bordered_complexℋ`: its use for `ℋ_N`, in section 5.4.
* `complexIntegrand_ratCast`: at rational points the complex integrand is `integrand`.
-/

open Finset MeasureTheory MvPolynomial Real

namespace CP

open Contours

/-- An entry of `M` is the double contour integral of `eq:cpM`. -/
theorem M_eq_circleIntegral (n s : ℕ) (i j : Fin s) {p q : ℝ} (hp : 0 < p) (hq : 0 < q)
    (small : p + q < 1) :
    (M n s i j : ℂ) = (b (n - s + j + 1) : ℂ)⁻¹ * ((2 * π * Complex.I) ^ 2)⁻¹ *
      ∮ z in C(0, p), ∮ w in C(0, q), complexF 1 n s i z * complexF (-1) n s j w / (1 - z - w) := by
  have radii : ∀ k, 0 < ![p, q] k := Fin.forall_fin_two.2 ⟨hp, hq⟩
  have expands := (expands_one radii).div_one_sub radii (X 0 + X 1) (by simp) small fun θ ↦ by
    simpa [norm_torusMap radii] using norm_add_le (torusMap 0 ![p, q] θ 0) (torusMap 0 ![p, q] θ 1)
  let P : MvPolynomial (Fin 2) ℚ :=
    Polynomial.aeval (X 0) (fPlus n s i) * Polynomial.aeval (X 1) (fMinus n s j)
  have series : (P : MvPowerSeries (Fin 2) ℚ) = Polynomial.aeval (MvPowerSeries.X 0) (fPlus n s i) *
      Polynomial.aeval (MvPowerSeries.X 1) (fMinus n s j) := by
    rw [← coeAlgHom_apply, map_mul, ← Polynomial.aeval_algHom_apply,
      ← Polynomial.aeval_algHom_apply]
    simp only [coeAlgHom_apply, coe_X]
  have cauchy := expands.torusIntegral radii P (Finsupp.single 0 i.val + Finsupp.single 1 j.val)
  rw [torusIntegral_succ (expands.torusIntegrable radii P _), series, one_mul, MvPolynomial.coe_add,
    coe_X,
    coe_X,
    ← sub_sub] at cauchy
  simp only [M, Matrix.of_apply, Rat.cast_mul, Rat.cast_inv]
  rw [mul_assoc (b _ : ℂ)⁻¹, (eq_inv_mul_iff_mul_eq₀ (by simp)).2 cauchy.symm]
  simp only [torusIntegral_dim1]
  congr 3 with z
  congr 1 with w
  simp only [P, map_mul, ← Polynomial.aeval_algHom_apply]
  simp [complexF, fPlus, fMinus, sub_sub]
  ring

/-- The diagonals, where `h_{r,d}` is `0 / 0`, are a null set. -/
theorem Contours.ae_injective_torusMap (d : ℕ) {p : ℝ} (hp : 0 < p) :
    ∀ᵐ θ ∂volume.restrict (angles d), Function.Injective (torusMap 0 (fun _ ↦ p) θ) := by
  have generic : ∀ᵐ θ : Fin d → ℝ, ∀ i j, θ i = θ j → i = j := by
    refine ae_all_iff.2 fun i ↦ ae_all_iff.2 fun j ↦ ?_
    by_cases same : i = j
    · exact .of_forall fun _ _ ↦ same
    let coordinate (k : Fin d) : (Fin d → ℝ) →ₗ[ℝ] ℝ := LinearMap.proj k
    have null := Measure.addHaar_submodule volume (LinearMap.ker (coordinate i - coordinate j))
      fun whole ↦ by simpa [coordinate, same] using Submodule.eq_top_iff'.1 whole (Pi.single j 1)
    exact (measure_eq_zero_iff_ae_notMem.1 null).mono fun θ off equal ↦
      (off (by simp [coordinate, equal])).elim
  rw [angles, volume_pi, ← Measure.restrict_congr_set Measure.univ_pi_Ioc_ae_eq_Icc]
  filter_upwards [ae_restrict_of_ae generic, ae_restrict_mem (.univ_pi fun _ ↦ measurableSet_Ioc)]
    with θ distinct inside i j equal
  have first : 0 < θ i ∧ θ i ≤ 2 * π := inside i trivial
  have second : 0 < θ j ∧ θ j ≤ 2 * π := inside j trivial
  exact distinct i j (eq_of_circleMap_eq hp.ne' (abs_lt.2 ⟨by linarith, by linarith⟩) equal)

theorem Contours.expands_pairs (d : ℕ) {p : ℝ} (hp : 0 < p) (small : p * (1 + p) < 1) :
    Expands (fun _ : Fin d ↦ p) (fun x ↦ (∏ i, ∏ j ∈ univ.erase i, a (1 + x i) (1 + x j))⁻¹)
      (∏ i, ∏ j ∈ univ.erase i, a (1 + MvPowerSeries.X i) (1 + MvPowerSeries.X j))⁻¹ := by
  have radii (_ : Fin d) := hp
  convert expands_inv_prod radii (univ.sigma fun i : Fin d ↦ univ.erase i)
    (fun k ↦ -(X k.2 * (1 + X k.1))) (by simp) small fun k θ ↦ ?_ using 2
  · rw [prod_sigma]
    exact congrArg _ (prod_congr rfl fun i _ ↦ prod_congr rfl fun j _ ↦ by simp [a]; ring)
  · rw [prod_sigma]
    refine prod_congr rfl fun i _ ↦ prod_congr rfl fun j _ ↦ ?_
    rw [← coeAlgHom_apply, map_neg, map_mul, map_add, map_one]
    simp only [coeAlgHom_apply, coe_X, a]
    ring
  · simp only [map_neg, map_mul, map_add, map_one, aeval_X, norm_neg]
    exact norm_mul_le_of_le (norm_torusMap radii θ _).le
      (norm_add_le_of_le norm_one.le (norm_torusMap radii θ _).le)

/-- The coefficient `trueIntegral` is the multiple contour integral of `eq:true-integral`. -/
theorem trueIntegral_eq_torusIntegral (n s : ℕ) {p : ℝ} (hp : 0 < p) (small : p * (1 + p) < 1) :
    (trueIntegral n s : ℂ) = (A (n - s) : ℂ) ^ 2 / (n - 2 * s).factorial *
      ((2 * π * Complex.I) ^ (n - 2 * s))⁻¹ *
        ∯ z in T(fun _ : Fin (n - 2 * s) ↦ 1, fun _ ↦ p), complexIntegrand (n - s) z := by
  have hd : n - 2 * s ≤ n - s := by omega
  simp only [trueIntegral]
  generalize n - s = r, n - 2 * s = d at hd ⊢
  have radii (_ : Fin d) := hp
  have cauchy := (expands_pairs d hp small).torusIntegral radii (numerator r X)
    (∑ i, Finsupp.single i (r - 1))
  rw [← coeAlgHom_apply, map_numerator] at cauchy
  simp only [coeAlgHom_apply, coe_X, map_numerator, aeval_X] at cauchy
  push_cast
  rw [mul_assoc (_ / _), ← numerator, (eq_inv_mul_iff_mul_eq₀ (by simp)).2 cauchy.symm]
  congr 2
  refine integral_congr_ae ((ae_injective_torusMap d hp).mono fun θ distinct ↦ ?_)
  have shift : torusMap (fun _ ↦ 1) (fun _ ↦ p) θ = fun i ↦ 1 + torusMap 0 (fun _ ↦ p) θ i := by
    ext i
    simp [torusMap]
  have order (i : Fin d) : (∑ k, Finsupp.single k (r - 1)) i + 1 = r := by
    rw [← Finsupp.equivFunOnFinite_symm_eq_sum]
    exact Nat.sub_add_cancel (i.pos.trans_le hd)
  simp only [shift, complexIntegrand_one_add hd (torusMap_ne_zero radii θ) distinct, order]

/-- The count as the multiple contour integral of `eq:true-integral`. -/
theorem B_eq_torusIntegral (n s : ℕ) (hn : 1 ≤ n) (hs : 2 * s ≤ n) {p : ℝ} (hp : 0 < p)
    (small : p * (1 + p) < 1) :
    (B n s : ℂ) = (A (n - s) : ℂ) ^ 2 / (n - 2 * s).factorial *
      ((2 * π * Complex.I) ^ (n - 2 * s))⁻¹ *
        ∯ z in T(fun _ : Fin (n - 2 * s) ↦ 1, fun _ ↦ p), complexIntegrand (n - s) z := by
  rw [← trueIntegral_eq_torusIntegral n s hp small, ← B_eq_trueIntegral n s hn hs, Rat.cast_natCast]

/-- The count as the multiple contour integral of `eq:integral-pf-ready`. -/
theorem B_eq_torusIntegral_τ (n s r d : ℕ) (hn : 1 ≤ n) (hr : r + s = n) (hd : d + 2 * s = n)
    {p : ℝ} (hp : 0 < p) (small : p * (1 + p) < 1) :
    (B n s : ℂ) = (-1) ^ (d * (d - 1) / 2) * (A r : ℂ) ^ 2 / d.factorial *
      ((2 * π * Complex.I) ^ d)⁻¹ * ∯ z in T(fun _ : Fin d ↦ 1, fun _ ↦ p),
        complexΔ r z * complexΔ r (fun i ↦ z i / (z i - 1)) * (Matrix.vandermonde z).det /
          (Matrix.vandermonde fun i ↦ complexτ (z i)).det *
            ∏ i, 1 / (z i ^ (d - 1) * (z i - 1)) := by
  have count := B_eq_torusIntegral n s hn (by omega) hp small
  rw [show n - s = r by omega, show n - 2 * s = d by omega] at count
  rw [count, mul_div_assoc ((-1) ^ _), mul_rotate ((-1) ^ _), mul_assoc _ ((-1) ^ _),
    ← torusIntegral_const_mul ((-1) ^ _)]
  refine congrArg _ (integral_congr_ae ((ae_injective_torusMap d hp).mono fun θ distinct ↦ ?_))
  have shift (i : Fin d) : torusMap (fun _ ↦ 1) (fun _ ↦ p) θ i - 1 = torusMap 0 (fun _ ↦ p) θ i :=
    congrFun (torusMap_sub_center _ _ θ) i
  refine congrArg _ ((complexIntegrand_eq_div r (fun i ↦ ⟨fun zero ↦ ?_, ?_⟩)
    fun i j equal ↦ distinct (by rw [← shift, ← shift, equal])).trans (mul_assoc _ _ _))
  · have radius := norm_torusMap (fun _ ↦ hp) θ i
    rw [← shift, zero, zero_sub, norm_neg, norm_one] at radius
    norm_num [← radius] at small
  · exact circleMap_ne_center hp.ne'

/-- At rational points, the complex integrand is the one that the cross-check runs. -/
theorem complexIntegrand_ratCast {d : ℕ} (r : ℕ) (z : Fin d → ℚ) :
    complexIntegrand r (fun i ↦ (z i : ℂ)) = integrand r z := by
  have symmetric (z : Fin d → ℚ) : (hMulti r z : ℂ) = complexHMulti r fun i ↦ z i := by
    rw [hMulti, complexHMulti, Δ, Rat.cast_div, Rat.cast_det]
    push_cast
    congr 2
    ext i k
    simpa using (Polynomial.aeval_algebraMap_apply_eq_algebraMap_eval (A := ℂ) (z i) (F r d k)).symm
  simp only [integrand, complexIntegrand, Rat.cast_mul, symmetric, a, η]
  push_cast
  rfl

end CP
