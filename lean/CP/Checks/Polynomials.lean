import Mathlib.Algebra.Polynomial.AlgebraMap
import Mathlib.Algebra.Polynomial.Div
import Mathlib.Algebra.Polynomial.Reverse
import Mathlib.RingTheory.MvPowerSeries.Inverse
import Mathlib.RingTheory.PowerSeries.Basic
import Mathlib.Tactic.Ring

/-!
# Ground cases: polynomials and power series

The kernel proves each case, and the tests of `pycheck` evaluate its statement from the record.
So the evaluator and Lean agree on every one. Each primitive of the evaluator needs a case.
-/

open Polynomial

namespace CP.Checks.Polynomials

theorem coefficients : (C 3 * X ^ 2 : ℚ[X]).coeff 2 = 3 ∧ (X : ℚ[X]).coeff 5 = 0 := by
  simp [coeff_X]

theorem degree_of_zero : (0 : ℚ[X]).natDegree = 0 ∧ (X ^ 3 : ℚ[X]).natDegree = 3 := by simp

theorem evaluation : (X ^ 2 + 1 : ℚ[X]).eval 3 = 10 := by norm_num

theorem composition : (X ^ 2 : ℚ[X]).comp (X + 1) = (X + 1) * (X + 1) := by simp [pow_two]

theorem reflection : (X ^ 1 : ℚ[X]).reflect 3 = X ^ 2 ∧ (X ^ 5 : ℚ[X]).reflect 3 = X ^ 5 := by
  rw [reflect_monomial, reflect_monomial]
  exact ⟨rfl, rfl⟩

theorem monic_division : (X * (X + 1) : ℚ[X]) /ₘ X = X + 1 := by
  exact mul_divByMonic_cancel_left _ monic_X

theorem non_monic_division : (X ^ 2 : ℚ[X]) /ₘ C 2 = 0 ∧ (X ^ 2 : ℚ[X]) %ₘ C 2 = X ^ 2 := by
  have notMonic : ¬(C 2 : ℚ[X]).Monic := by rw [Monic.def, leadingCoeff_C]; norm_num
  exact ⟨divByMonic_eq_of_not_monic _ notMonic, modByMonic_eq_of_not_monic _ notMonic⟩

theorem divisibility : (X : ℚ[X]) ∣ X * (X + 1) ∧ ¬(X : ℚ[X]) ∣ X + 1 := by simp [X_dvd_iff]

theorem integer_divisibility : ¬(C 2 : ℤ[X]) ∣ C 1 := by
  intro divides
  have := (C_dvd_iff_dvd_coeff _ _).mp divides 0
  simp at this

theorem two_variables : ((C X * X ^ 2 : ℚ[X][X]).coeff 2).coeff 1 = 1 := by simp

theorem substitution : aeval (C X : ℚ[X][X]) (X ^ 2 : ℚ[X]) = C X * C X := by simp [pow_two]

theorem witness : Exists.choose (dvd_mul_right (X : ℚ[X]) (X + 1)) = X + 1 := by
  exact (mul_left_cancel₀ X_ne_zero (Exists.choose_spec (dvd_mul_right (X : ℚ[X]) (X + 1)))).symm

theorem series_coefficient : PowerSeries.coeff 2 (PowerSeries.X ^ 2 : PowerSeries ℚ) = 1 := by simp

theorem series_inverse :
    PowerSeries.coeff 3 ((1 - PowerSeries.X)⁻¹ * (1 - PowerSeries.X) : PowerSeries ℚ) = 0 := by
  rw [MvPowerSeries.inv_mul_cancel _ (by simp [PowerSeries.X])]
  simp

theorem series_without_inverse : PowerSeries.coeff 0 (PowerSeries.X⁻¹ : PowerSeries ℚ) = 0 := by
  rw [MvPowerSeries.inv_eq_zero.mpr (by simp [PowerSeries.X])]
  simp

theorem several_variables :
    MvPowerSeries.coeff (Finsupp.single 1 2)
      (MvPowerSeries.X 1 ^ 2 : MvPowerSeries (Fin 2) ℚ) = 1 := by
  simp [MvPowerSeries.coeff_X_pow]

theorem exponents : (Finsupp.single 0 2 + Finsupp.single 1 3 : Fin 2 →₀ ℕ) 1 = 3 := by simp

end CP.Checks.Polynomials
