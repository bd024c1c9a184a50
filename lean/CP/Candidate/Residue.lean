import CP.Candidate.Rows

/-!
# The double residue

The kernel `1 / (1 - z - w)` is the generating function of the Pascal matrix `T Tᵀ`. So a
coefficient of `f(z) g(w) / (1 - z - w)` is a finite sum of products of coefficients in one
variable.
-/

open MvPowerSeries

namespace CP.Candidate

noncomputable section

/-- The exponent of `z^i w^j`. -/
def bidegree (i j : ℕ) : Fin 2 →₀ ℕ := Finsupp.single 0 i + Finsupp.single 1 j

theorem bidegree_apply_zero (i j : ℕ) : bidegree i j 0 = i := by simp [bidegree]

theorem bidegree_apply_one (i j : ℕ) : bidegree i j 1 = j := by simp [bidegree]

theorem coeff_bidegree_monomial_mul (i j k l : ℕ) (c : ℚ) (φ : MvPowerSeries (Fin 2) ℚ) :
    coeff (bidegree i j) (monomial (bidegree k l) c * φ) =
      if k ≤ i ∧ l ≤ j then c * coeff (bidegree (i - k) (j - l)) φ else 0 := by
  have sub : bidegree i j - bidegree k l = bidegree (i - k) (j - l) := by
    simp only [Finsupp.ext_iff, Fin.forall_fin_two, Finsupp.tsub_apply, bidegree_apply_zero,
      bidegree_apply_one, and_self]
  simp only [coeff_monomial_mul, sub, Finsupp.le_def, Fin.forall_fin_two, bidegree_apply_zero,
    bidegree_apply_one]

/-- The series `1 / (1 - z - w)`. -/
def pascalKernel : MvPowerSeries (Fin 2) ℚ := (1 - X 0 - X 1)⁻¹

theorem pascalKernel_eq : pascalKernel = 1 + monomial (bidegree 1 0) (1 : ℚ) * pascalKernel +
    monomial (bidegree 0 1) (1 : ℚ) * pascalKernel := by
  have inverse : (1 - X 0 - X 1) * pascalKernel = 1 := MvPowerSeries.mul_inv_cancel _ (by simp)
  simp only [bidegree, Finsupp.single_zero, add_zero, zero_add, ← X_pow_eq]
  linear_combination inverse

theorem coeff_pascalKernel (i j : ℕ) : coeff (bidegree i j) pascalKernel = (i + j).choose i := by
  have rule (i j : ℕ) := congrArg (coeff (bidegree i j)) pascalKernel_eq
  simp only [map_add, coeff_bidegree_monomial_mul, coeff_one, Finsupp.ext_iff, Fin.forall_fin_two,
    bidegree_apply_zero, bidegree_apply_one, Finsupp.coe_zero, Pi.zero_apply] at rule
  induction i generalizing j with
  | zero => induction j with
    | zero => rw [rule]; simp
    | succ j hj => rw [rule]; simp [hj]
  | succ i hi => induction j with
    | zero => rw [rule]; simp [hi]
    | succ j hj =>
      rw [rule, show i + 1 + (j + 1) = i + j + 1 + 1 by omega, Nat.choose_succ_succ']
      simp [hi, hj, Nat.add_right_comm i 1 j, ← Nat.add_assoc]

theorem coeff_pascalKernel_eq_sum {s i j : ℕ} (hi : i < s) (hj : j < s) :
    coeff (bidegree i j) pascalKernel =
      ∑ k : Fin s, PowerSeries.coeff i (pascalColumn k) * PowerSeries.coeff j (pascalColumn k) := by
  simp only [coeff_pascalKernel, coeff_pascalColumn]
  exact (Binomial.T_mul_transpose_apply ⟨i, hi⟩ ⟨j, hj⟩).symm

/-- The double residue of `eq:cpM` separates. -/
theorem coeff_mul_pascalKernel {s : ℕ} (i j : Fin s) (f g : Polynomial ℚ) :
    coeff (bidegree i j) (Polynomial.aeval (X 0) f * Polynomial.aeval (X 1) g * pascalKernel) =
      ∑ k : Fin s, PowerSeries.coeff i.val ((f : PowerSeries ℚ) * pascalColumn k) *
        PowerSeries.coeff j.val ((g : PowerSeries ℚ) * pascalColumn k) := by
  induction f using Polynomial.induction_on' with
  | add f₁ f₂ h₁ h₂ =>
    simp only [map_add, Polynomial.coe_add, add_mul, h₁, h₂, Finset.sum_add_distrib]
  | monomial p x => induction g using Polynomial.induction_on' with
    | add g₁ g₂ h₁ h₂ =>
      simp only [map_add, Polynomial.coe_add, add_mul, mul_add, h₁, h₂, Finset.sum_add_distrib]
    | monomial q y =>
      have single (e : Fin 2) (p : ℕ) (x : ℚ) :
          Polynomial.aeval (X e : MvPowerSeries (Fin 2) ℚ) (Polynomial.monomial p x) =
            monomial (Finsupp.single e p) x := by
        rw [Polynomial.aeval_monomial, ← c_eq_algebraMap, ← monomial_zero_eq_C_apply, X_pow_eq,
          monomial_mul_monomial, zero_add, mul_one]
      rw [single, single, monomial_mul_monomial, ← bidegree, coeff_bidegree_monomial_mul,
        coeff_pascalKernel_eq_sum (s := s) (by omega) (by omega)]
      simp only [← Polynomial.C_mul_X_pow_eq_monomial, Polynomial.coe_mul, Polynomial.coe_C,
        Polynomial.coe_pow, Polynomial.coe_X, mul_assoc (PowerSeries.C _),
        PowerSeries.coeff_C_mul, PowerSeries.coeff_X_pow_mul']
      by_cases hpq : p ≤ i.val ∧ q ≤ j.val
      · simp only [if_pos hpq, if_pos hpq.1, if_pos hpq.2, Finset.mul_sum]
        exact Finset.sum_congr rfl fun k _ ↦ by ring
      · rw [if_neg hpq]
        rcases not_and_or.mp hpq with large | large <;>
          simp only [if_neg large, mul_zero, zero_mul, Finset.sum_const_zero]

end

end CP.Candidate
