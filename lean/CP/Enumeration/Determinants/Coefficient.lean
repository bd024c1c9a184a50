import CP.Enumeration.Count
import CP.Enumeration.Determinants.Congruence
import CP.ForMathlib.Pfaffian.Alternating
import Mathlib.Data.Int.Order.Units
import Mathlib.LinearAlgebra.Vandermonde
import Mathlib.RingTheory.MvPowerSeries.Inverse

/-!
# The count as a Pfaffian

The congruence for the integrand holds in the ring of power series, so it can be used under `top`.
What remains is the moment formula `eq:pf-integral`. The result is `B_eq_pf`, which is `eq:even-pf`
and `eq:odd-pf` with the indices in descending order.
-/

open Finset Matrix MvPolynomial

namespace CP.Enumeration.Determinants

open Pfaffians

variable {n d N s : ℕ} {c : Matrix (Fin n) (Fin n) ℚ} {w : Fin n → ℚ}

theorem top_eq_zero_of_mem_span {r : ℕ} (hr : 1 ≤ r) {p : MvPolynomial (Fin d) ℚ}
    (hp : (p : MvPowerSeries (Fin d) ℚ) ∈
      Ideal.span (Set.range fun i ↦ (MvPowerSeries.X i : MvPowerSeries (Fin d) ℚ) ^ r)) :
    top r p = 0 := by
  obtain ⟨q, hq⟩ := Ideal.mem_span_range_iff_exists_fun.mp hp
  rw [top, ← coeff_coe, ← hq, map_sum]
  exact sum_eq_zero fun i _ ↦
    MvPowerSeries.X_pow_dvd_iff.mp (dvd_mul_left _ _) _ (Nat.sub_lt hr one_pos)

theorem top_defect (rep : Represents N (d % 2) c w) (hN : 1 ≤ N) (hs : s + d / 2 = N)
    (hn : s + d ≤ n) : top (s + d) (defect N s c w (X : Fin d → MvPolynomial (Fin d) ℚ)) = 0 := by
  have : IsDomain (MvPowerSeries (Fin d) ℚ) := NoZeroDivisors.to_isDomain _
  have coe (p : MvPolynomial (Fin d) ℚ) :
      coeToMvPowerSeries.algHom ℚ p = (p : MvPowerSeries (Fin d) ℚ) := by simp
  refine top_eq_zero_of_mem_span (by omega) ?_
  rw [← coe, map_defect]
  simp only [coe, coe_X]
  refine defect_mem_span rep hN hs hn (fun i zero ↦ ?_) (fun i zero ↦ ?_)
    (fun _ _ ↦ MvPowerSeries.X_inj.mp) fun i j ↦ ?_
  · simpa using congrArg (MvPowerSeries.coeff (Finsupp.single i 1)) zero
  · simpa using congrArg MvPowerSeries.constantCoeff zero
  · simp [MvPowerSeries.isUnit_iff_constantCoeff, a]

theorem top_C_mul_prod_X_pow (r : ℕ) (q : ℚ) (e : Fin d → ℕ) :
    top r (C q * ∏ i, X i ^ e i) = if ∀ i, e i = r - 1 then q else 0 := by
  have single : C q * ∏ i, X i ^ e i = monomial (Finsupp.equivFunOnFinite.symm e) q := by
    rw [monomial_eq, Finsupp.prod_fintype _ _ fun _ ↦ pow_zero _]
    rfl
  simp only [single, top, coeff_monomial, Equiv.apply_eq_iff_eq, funext_iff]

/-- The coefficients of the polynomial Pfaffian are the Pfaffians of the coefficients. -/
theorem pf_evalMatrix {𝔸 : Type*} [CommRing 𝔸] [Algebra ℚ 𝔸] (hc : cᵀ = -c) (x : Fin d → 𝔸) :
    pf (evalMatrix c) (evalVector w) (List.ofFn x) =
      ∑ k : Fin d → Fin n, (∏ i, x i ^ (k i).val) * algebraMap ℚ 𝔸 (pf c w (List.ofFn k)) := by
  have skew : (c.map (algebraMap ℚ 𝔸))ᵀ = -c.map (algebraMap ℚ 𝔸) := by
    rw [← transpose_map, hc]
    exact Matrix.ext fun i j ↦ map_neg (algebraMap ℚ 𝔸) (c i j)
  have vectors : pf (evalMatrix c) (evalVector w) (List.ofFn x) =
      pf (pairing (c.map (algebraMap ℚ 𝔸))) (· ⬝ᵥ fun p ↦ algebraMap ℚ 𝔸 (w p))
        (List.ofFn fun i p ↦ x i ^ p.val) := by
    refine map_pf (RingHom.id 𝔸) (fun y (p : Fin n) ↦ y ^ p.val) _ _ (fun y y' ↦ ?_) (fun y ↦ ?_) x
    · simp only [RingHom.id_apply, evalMatrix, pairing, dotProduct, mulVec, map_apply, mul_sum]
      exact sum_congr rfl fun _ _ ↦ sum_congr rfl fun _ _ ↦ mul_left_comm _ _ _
    · simp only [RingHom.id_apply, evalVector, dotProduct, mul_comm]
  rw [vectors, pf_pairing_eq_sum skew]
  exact sum_congr rfl fun k _ ↦ congrArg _
    (map_pf (H := c) (w := w) (algebraMap ℚ 𝔸) (fun p ↦ p) (c.map (algebraMap ℚ 𝔸))
      (fun p ↦ algebraMap ℚ 𝔸 (w p)) (fun _ _ ↦ rfl) (fun _ ↦ rfl) k).symm

/-- The moment formula `eq:pf-integral`: each term of the Vandermonde product contributes the same
Pfaffian. -/
theorem top_differenceProd_mul_pf (hc : cᵀ = -c) {r : ℕ} (k : Fin d → Fin n)
    (hk : ∀ i, (k i).val + i.val + 1 = r) :
    top r (differenceProd (X : Fin d → MvPolynomial (Fin d) ℚ) *
      pf (evalMatrix c) (evalVector w) (List.ofFn (X : Fin d → MvPolynomial (Fin d) ℚ))) =
        d.factorial * pf c w (List.ofFn k) := by
  have skew (i j) : c i j = -c j i := congrFun₂ hc j i
  have term (σ : Equiv.Perm (Fin d)) (l : Fin d → Fin n) :
      top r (((Equiv.Perm.sign σ : ℤ) : MvPolynomial (Fin d) ℚ) *
          (∏ i, (vandermonde (X : Fin d → MvPolynomial (Fin d) ℚ))ᵀ (σ i) i) *
          ((∏ i, X i ^ (l i).val) * C (pf c w (List.ofFn l)))) =
        if l = fun i ↦ k (σ i) then pf c w (List.ofFn k) else 0 := by
    have exponents : (∀ i, (σ i).val + (l i).val = r - 1) ↔ l = fun i ↦ k (σ i) := by
      rw [funext_iff]
      exact forall_congr' fun i ↦ by have := hk (σ i); omega
    trans top r (C ((Equiv.Perm.sign σ : ℤ) * pf c w (List.ofFn l)) *
      ∏ i, X i ^ ((σ i).val + (l i).val))
    · simp only [transpose_apply, vandermonde_apply, pow_add, prod_mul_distrib, map_mul,
        map_intCast]
      exact congrArg _ (by ring)
    · rw [top_C_mul_prod_X_pow]
      refine if_ctx_congr exponents (fun hl ↦ ?_) fun _ ↦ rfl
      rw [hl, pf_perm skew, ← mul_assoc, ← Int.cast_mul, Int.units_coe_mul_self, Int.cast_one,
        one_mul]
  rw [differenceProd, ← det_vandermonde, ← det_transpose, det_apply', pf_evalMatrix hc, sum_mul_sum]
  simp only [top] at term
  simp only [top, coeff_sum, algebraMap_eq, term, sum_ite_eq', mem_univ, if_true, sum_const,
    card_univ, Fintype.card_perm, Fintype.card_fin, nsmul_eq_mul]

/-- The count is the Pfaffian on the central indices `k`: `eq:even-pf` and `eq:odd-pf`. -/
theorem B_eq_pf {π m : ℕ} (rep : Represents N π c w) (hc : cᵀ = -c) (hN : 1 ≤ N) (hπ : π ≤ 1)
    (hs : s + m = N) (hd : d = 2 * m + π) (hn : n = s + d + s) (k : Fin d → Fin n)
    (hk : ∀ i, (k i).val + i.val + 1 = s + d) :
    (B n s : ℚ) = (-1) ^ (π * m) * A N ^ 2 * pf c w (List.ofFn k) := by
  obtain rfl : π = d % 2 := by omega
  obtain rfl : m = d / 2 := by omega
  have zero := top_defect rep hN hs (by omega)
  rw [defect, top, coeff_sub, algebraMap_eq, coeff_C_mul, coeff_C_mul, ← top, ← top,
    top_differenceProd_mul_pf hc k hk, sub_eq_zero] at zero
  rw [B_eq_top (r := s + d) (d := d) (by omega) rfl hn.symm, div_mul_eq_mul_div, zero,
    div_eq_iff (Nat.cast_ne_zero.mpr d.factorial_ne_zero)]
  ring

end CP.Enumeration.Determinants
