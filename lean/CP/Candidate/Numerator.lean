import CP.Candidate.Symmetric

/-!
# Removing the numerator of `𝒯`

The start of section 4.2. The matrix `𝒯 Q_+⁻¹` is the symmetric `W`, so its two triangular factors
determine each other.

## Main results

* `CP.TF_eq_seriesMatrix`: the generating function of `𝒯`.
* `CP.TF_mul_inv_QPlus`, `CP.transpose_WF`: `𝒯 Q_+⁻¹` is symmetric.
* `CP.GF_eq_transpose_mul`: `G^F = L̃ᵀ Q_+ ℛ`, where `L̃ = Ξ L^F Ξ`.
-/

open Matrix MvPowerSeries

namespace CP

namespace Candidate

theorem TF_eq (n : ℕ) : TF n = T n * (T n)ᵀ - (S n)ᵀ :=
  congrArg (· - (S n)ᵀ) (Matrix.ext fun i j ↦ (Binomial.T_mul_transpose_apply i j).symm)

theorem seriesMatrix_diagonal (n : ℕ) : seriesMatrix n (1 - X 0 * X 1)⁻¹ = 1 := by
  have geometric : (ofCoeffs fun i j ↦ if i = j then 1 else 0) = (1 - X 0 * X 1)⁻¹ := by
    refine (MvPowerSeries.eq_inv_iff_mul_eq_one (by simp)).2 (ext_bidegree fun i j ↦ ?_)
    rw [mul_comm, one_sub_mul, mul_assoc, map_sub, coeff_bidegree_X_zero_mul,
      coeff_bidegree_X_one_mul, coeff_ofCoeffs, coeff_ofCoeffs, coeff_bidegree_one]
    cases i <;> cases j <;> simp
  ext i j
  simp only [← geometric, seriesMatrix_apply, coeff_ofCoeffs, Matrix.one_apply, Fin.val_inj]

theorem isUpper_QPlus (n : ℕ) : IsUpper (QPlus n) fun _ ↦ 1 := by
  have entry {i j : Fin n} (hij : j ≤ i) : QPlus n i j = if i = j then 1 else 0 := by
    have square : ((S n)ᵀ ^ 2) i j = 0 := by
      rw [sq, Matrix.mul_apply]
      refine Finset.sum_eq_zero fun k _ ↦ ?_
      simp only [transpose_apply, S, of_apply]
      split_ifs <;> first | omega | simp
    rw [QPlus, Matrix.add_apply, square, Matrix.sub_apply, transpose_apply, S, of_apply,
      if_neg (by omega), sub_zero, add_zero, Matrix.one_apply]
  exact ⟨fun hij ↦ by rw [entry hij.le, if_neg hij.ne'], fun i ↦ by rw [entry le_rfl, if_pos rfl]⟩

end Candidate

open Candidate

/-- The generating function of `𝒯`. -/
theorem TF_eq_seriesMatrix (n : ℕ) :
    TF n = seriesMatrix n ((1 - X 1 + X 1 ^ 2) * ((1 - X 0 - X 1) * (1 - X 0 * X 1))⁻¹) := by
  have fractions : (1 - X 1 + X 1 ^ 2) * ((1 - X 0 - X 1) * (1 - X 0 * X 1))⁻¹ =
      ((1 - X 0 - X 1)⁻¹ - X 1 * (1 - X 0 * X 1)⁻¹ : MvPowerSeries (Fin 2) ℚ) := by
    have first := MvPowerSeries.mul_inv_cancel (1 - X 0 - X 1 : MvPowerSeries (Fin 2) ℚ) (by simp)
    have second := MvPowerSeries.mul_inv_cancel (1 - X 0 * X 1 : MvPowerSeries (Fin 2) ℚ) (by simp)
    rw [MvPowerSeries.mul_inv_rev]
    generalize (1 - X 0 - X 1 : MvPowerSeries (Fin 2) ℚ)⁻¹ = p,
      (1 - X 0 * X 1 : MvPowerSeries (Fin 2) ℚ)⁻¹ = q at first second ⊢
    linear_combination p * second - X 1 * q * first
  rw [fractions, seriesMatrix_sub, seriesMatrix_X_one_mul, seriesMatrix_pascal,
    seriesMatrix_diagonal, one_mul, TF_eq]

theorem Candidate.TF_eq_WF_mul (n : ℕ) : TF n = WF n * QPlus n := by
  rw [TF_eq_seriesMatrix, QPlus, WF]
  simp only [sq, add_mul, sub_mul (1 : MvPowerSeries (Fin 2) ℚ) (X 1), one_mul, mul_assoc,
    seriesMatrix_add, seriesMatrix_sub, seriesMatrix_X_one_mul]
  rw [mul_add, mul_one_sub (seriesMatrix n _)]

/-- Right multiplication by `Q_+⁻¹` removes the numerator. -/
theorem TF_mul_inv_QPlus (n : ℕ) : TF n * (QPlus n)⁻¹ = WF n := by
  rw [TF_eq_WF_mul,
    mul_nonsing_inv_cancel_right _ _ ((isUpper_QPlus n).isUnit_det fun _ ↦ one_ne_zero)]

/-- `W` is symmetric. -/
theorem transpose_WF (n : ℕ) : (WF n)ᵀ = WF n := by
  rw [WF, ← seriesMatrix_exchange, (exchange_eq_of_mul_eq_one
    (MvPowerSeries.mul_inv_cancel _ (by simp)) (MvPowerSeries.mul_inv_cancel _ (by simp))).1]

/-- `G^F` from the lower factor `L^F`. -/
theorem GF_eq_transpose_mul (n : ℕ) :
    GF n = (Ξ n * LF n * Ξ n)ᵀ * QPlus n * (1 - (S n)ᵀ)⁻¹ := by
  have shift := isUpper_one_sub_transpose_S n
  have lower : Ξ n * LF n * Ξ n = Wmat n * Zmat n := by
    simp only [(LF_eq_and_UF_eq_explicit n).1, ← mul_assoc, Ξ_mul_Ξ, one_mul]
    rw [mul_assoc, Ξ_mul_Ξ, mul_one]
  obtain ⟨Y, hY⟩ : ∃ Y, Y = QPlus n * (1 - (S n)ᵀ)⁻¹ * Zmat n := ⟨_, rfl⟩
  have factored : Wmat n * Zmat n = WF n * Y := by
    rw [hY, ← mul_assoc, ← mul_assoc, ← TF_eq_WF_mul, TF_eq, ← Wmat_mul_one_sub_transpose_S,
      mul_nonsing_inv_cancel_right _ _ (shift.isUnit_det fun _ ↦ one_ne_zero)]
  have upper : IsUpper ((Wmat n * Zmat n)ᵀ * Y) fun i ↦ b (i.val + 1) :=
    hY ▸ (isUpper_transpose_Wmat_mul_Zmat n).mul (((isUpper_QPlus n).mul
      (shift.inv fun _ ↦ one_ne_zero) fun _ ↦ mul_inv_cancel₀ one_ne_zero).mul (isUpper_Zmat n)
        fun _ ↦ one_mul _) fun _ ↦ one_mul _
  have symmetric : ((Wmat n * Zmat n)ᵀ * Y)ᵀ = (Wmat n * Zmat n)ᵀ * Y := by
    simp only [factored, transpose_mul, transpose_transpose, transpose_WF, mul_assoc]
  rw [GF_eq, ← upper.eq_diagonal (symmetric.symm ▸ upper), lower, hY, ← mul_assoc, ← mul_assoc,
    mul_nonsing_inv_cancel_right _ _ (isUnit_det_Zmat n)]

end CP
