import CP.Enumeration.Basic
import Mathlib.Algebra.MvPolynomial.CommRing
import Mathlib.Algebra.MvPolynomial.Equiv
import Mathlib.RingTheory.Ideal.Operations
import Mathlib.RingTheory.Ideal.Quotient.Defs

/-!
# The coefficient of `∏ x_i^{r-1}`

The functional `top r` sees a polynomial only modulo the `x_i^r`, can be taken one variable at a
time, and is invariant under permutations of the variables.
-/

open Finset MvPolynomial

namespace CP.Enumeration.SecondFactor

variable {d r : ℕ}

theorem top_sum {κ : Type*} (s : Finset κ) (f : κ → MvPolynomial (Fin d) ℚ) :
    top r (∑ i ∈ s, f i) = ∑ i ∈ s, top r (f i) :=
  coeff_sum _ _ _

theorem top_mul_X_pow (hr : 1 ≤ r) (f : MvPolynomial (Fin d) ℚ) (i : Fin d) :
    top r (f * X i ^ r) = 0 := by
  rw [top, X_pow_eq_monomial, coeff_mul_monomial', if_neg]
  rw [Finsupp.single_le_iff]
  exact (by omega : ¬r ≤ r - 1)

/-- To compare two values of `top r`, one may assume that every `x_i^r` vanishes. -/
theorem top_congr (hr : 1 ≤ r) {f g : MvPolynomial (Fin d) ℚ}
    (agree : ∀ (𝔸 : Type) [CommRing 𝔸] [Algebra ℚ 𝔸] (ψ : MvPolynomial (Fin d) ℚ →+* 𝔸),
      (∀ i, ψ (X i) ^ r = 0) → ψ f = ψ g) : top r f = top r g := by
  let I : Ideal (MvPolynomial (Fin d) ℚ) := Ideal.span (Set.range fun i ↦ X i ^ r)
  let _ := ((Ideal.Quotient.mk I).comp C).toAlgebra
  have mem : f - g ∈ I := Ideal.Quotient.eq.mp <| agree _ (Ideal.Quotient.mk I) fun i ↦ by
    rw [← map_pow, Ideal.Quotient.eq_zero_iff_mem]
    exact Ideal.subset_span ⟨i, rfl⟩
  obtain ⟨c, hc⟩ := Ideal.mem_span_range_iff_exists_fun.mp mem
  have vanish : top r (f - g) = 0 := by
    rw [← hc, top_sum]
    exact sum_eq_zero fun i _ ↦ top_mul_X_pow hr _ i
  rwa [top, coeff_sub, sub_eq_zero] at vanish

theorem top_eq_top_coeff (f : MvPolynomial (Fin (d + 1)) ℚ) :
    top r f = top r ((finSuccEquiv ℚ d f).coeff (r - 1)) := by
  rw [top, top, finSuccEquiv_coeff_coeff]
  congr 1
  ext i
  cases i using Fin.cases <;> simp

theorem coeff_rename_of_invariant (σ : Equiv.Perm (Fin d)) {e : Fin d →₀ ℕ}
    (he : ∀ i, e (σ i) = e i) (f : MvPolynomial (Fin d) ℚ) : coeff e (rename σ f) = coeff e f := by
  have fixed : e.mapDomain σ = e := by
    ext i
    rw [Finsupp.mapDomain_equiv_apply, ← he (σ.symm i), Equiv.apply_symm_apply]
  rw [← coeff_rename_mapDomain σ σ.injective f e, fixed]

theorem top_rename (σ : Equiv.Perm (Fin d)) (f : MvPolynomial (Fin d) ℚ) :
    top r (rename σ f) = top r f :=
  coeff_rename_of_invariant σ (fun _ ↦ rfl) f

theorem top_prod_X_pow_mul (f : MvPolynomial (Fin r) ℚ) :
    top r ((∏ i : Fin r, X i ^ (r - (i.val + 1))) * f) = coeff (δ r) f := by
  let e : Fin r →₀ ℕ := Finsupp.equivFunOnFinite.symm fun i ↦ r - (i.val + 1)
  have product : ∏ i : Fin r, X i ^ (r - (i.val + 1)) = monomial e (1 : ℚ) := by
    rw [monomial_eq, C_1, one_mul, Finsupp.prod_pow]
    rfl
  have exponents : (Finsupp.equivFunOnFinite.symm fun _ ↦ r - 1) = e + δ r := by
    ext i
    exact (by omega : r - 1 = r - (i.val + 1) + i.val)
  rw [top, product, exponents, coeff_monomial_mul, one_mul]

end CP.Enumeration.SecondFactor
