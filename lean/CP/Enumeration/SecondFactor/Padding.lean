import CP.Enumeration.SecondFactor.Antisymmetric
import CP.Enumeration.SecondFactor.RemoveVariable

/-!
# The coefficient of a padded row

With as many variables as `r`, only the lowest terms of `Y*` contribute to `top r`, and they give
`b_1 ⋯ b_r = 1 / A_r`. Each further entry of the padding removes one variable.
-/

open Finset MvPolynomial

namespace CP.Enumeration.SecondFactor

variable {d r s : ℕ}

theorem A_mul_prod_b (r : ℕ) : A r * ∏ j ∈ range r, b (j + 1) = 1 := by
  induction r with
  | zero => rw [A_zero, prod_range_zero, mul_one]
  | succ r ih =>
    rw [prod_range_succ, mul_left_comm, b_eq _ r.succ_pos, mul_div_cancel₀ _ (A_pos _).ne',
      Nat.succ_sub_one, mul_comm, ih]

/-- The symmetric product has `d!` times the coefficient of the ordered one. -/
theorem top_Ψ_mul_YStar (hr : 1 ≤ r) (k : Fin d → ℕ) :
    top r (Ψ k (fun i ↦ (1 + X i : MvPolynomial (Fin d) ℚ)) * YStar r X * pairInverse r X) =
      d.factorial * top r (orderedTerm r k (X : Fin d → MvPolynomial (Fin d) ℚ)) := by
  rw [mul_assoc, Ψ_eq_antisymmetrize,
    top_antisymmetrize_mul _ ((isAntisymmetric_YStar r).mul_pairInverse r)]
  refine congrArg _ (top_congr hr fun 𝔸 _ _ ψ hψ ↦ ?_)
  rw [map_orderedTerm, orderedTerm, ← prod_Ioi_a_mul_pairInverse hψ, mul_mul_mul_comm]
  simp only [map_mul, map_prod, map_pow, map_a, map_add, map_one, map_YStar, map_pairInverse]

/-- With `r` variables, `Y*` and `pairInverse` extract the coefficient of `x^δ`. -/
theorem A_mul_top_mul_YStar (hr : 1 ≤ r) {g : MvPolynomial (Fin r) ℚ} (hg : IsAntisymmetric g) :
    A r * top r (g * YStar r X * pairInverse r X) = r.factorial * coeff (δ r) g := by
  let f : MvPolynomial (Fin r) ℚ :=
    ∏ j : Fin r, (1 + X j) ^ (r - (j.val + 1)) * Polynomial.aeval (X j) (hStar (j.val + 1))
  have diagonal : ∏ j : Fin r, Polynomial.aeval (X j) (column r (r - r + 1 + j.val)) =
      (∏ j : Fin r, X j ^ (r - (j.val + 1))) * f := by
    rw [← prod_mul_distrib]
    refine prod_congr rfl fun j _ ↦ ?_
    rw [show r - r + 1 + j.val = j.val + 1 by omega, aeval_column, mul_pow, mul_assoc]
  have lowest : constantCoeff f = ∏ j ∈ range r, b (j + 1) := by
    rw [map_prod, prod_range]
    refine prod_congr rfl fun j _ ↦ ?_
    rw [map_mul, map_pow, map_add, map_one, map_aeval_rat (constantCoeff (σ := Fin r) (R := ℚ)),
      constantCoeff_X, add_zero, one_pow, one_mul]
    exact eval_zero_hStar j.val.succ_pos
  have constant : constantCoeff (pairInverse r (X : Fin r → MvPolynomial (Fin r) ℚ)) = 1 := by
    simp only [map_pairInverse, constantCoeff_X, pairInverse_zero hr]
  rw [mul_comm g, mul_assoc, YStar_eq_antisymmetrize,
    top_antisymmetrize_mul _ (hg.mul_pairInverse r), diagonal, mul_assoc, top_prod_X_pow_mul,
    (hg.mul_pairInverse r).coeff_δ_mul, mul_comm g, hg.coeff_δ_mul, lowest, constant]
  linear_combination r.factorial * coeff (δ r) g * A_mul_prod_b r

theorem top_orderedTerm_cons (hd : d + 1 ≤ r) (k : Fin d → ℕ) :
    top r (orderedTerm r (Matrix.vecCons 0 fun j ↦ k j + 1)
        (X : Fin (d + 1) → MvPolynomial (Fin (d + 1)) ℚ)) =
      top r (orderedTerm r k (X : Fin d → MvPolynomial (Fin d) ℚ)) := by
  rw [top_eq_top_coeff]
  refine top_congr (by omega) fun 𝔸 _ _ ψ hψ ↦ ?_
  rw [← Polynomial.coeff_map, ← Polynomial.coe_mapRingHom, map_orderedTerm (finSuccEquiv ℚ d),
    map_orderedTerm (Polynomial.mapRingHom ψ), map_orderedTerm ψ]
  refine coeff_orderedTerm_cons hd k hψ ?_ fun j ↦ ?_
  · rw [finSuccEquiv_X_zero, Polynomial.coe_mapRingHom, Polynomial.map_X]
  · rw [finSuccEquiv_X_succ, Polynomial.coe_mapRingHom, Polynomial.map_C]

theorem pad_zero (k : Fin r → ℕ) : pad r 0 k = k := by
  ext i
  simp [pad]

theorem pad_succ (hsd : s + 1 + d = r) (k : Fin d → ℕ) :
    pad r (s + 1) k = pad r s (Matrix.vecCons 0 fun j ↦ k j + 1) := by
  ext ⟨i, hi⟩
  rcases lt_trichotomy i s with lt | rfl | gt
  · simp [pad, lt, lt.trans s.lt_succ_self]
  · simp [pad]
  · obtain ⟨j, rfl⟩ : ∃ j, i = s + (j + 1) := ⟨i - s - 1, by omega⟩
    have hj : j < d := by omega
    simp [pad, hj, Nat.add_sub_add_left, add_assoc, add_comm 1]

/-- The coefficient of a padded row, before symmetrization. -/
theorem coeff_Ψ_pad_eq_top_orderedTerm (hr : 1 ≤ r) (hsd : s + d = r) (k : Fin d → ℕ) :
    coeff (δ r) (Ψ (pad r s k) fun i ↦ (1 + X i : MvPolynomial (Fin r) ℚ)) =
      A r * top r (orderedTerm r k (X : Fin d → MvPolynomial (Fin d) ℚ)) := by
  induction s generalizing d with
  | zero =>
    obtain rfl : d = r := by omega
    refine mul_left_cancel₀ (Nat.cast_ne_zero.mpr d.factorial_ne_zero) ?_
    rw [pad_zero, ← A_mul_top_mul_YStar hr (isAntisymmetric_Ψ k), top_Ψ_mul_YStar hr, mul_left_comm]
  | succ s ih => rw [pad_succ hsd, ih (by omega), top_orderedTerm_cons (by omega)]

end CP.Enumeration.SecondFactor
