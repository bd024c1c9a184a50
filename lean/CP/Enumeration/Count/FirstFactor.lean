import CP.Enumeration.Count.Branching
import CP.Enumeration.Count.Difference
import CP.Enumeration.Maps
import Mathlib.Algebra.MvPolynomial.Funext

/-!
# The first factor

On the full row `(0, 1, …, r - 1)` the antisymmetrizer is `A_r Y_{r,r}` (`Ψ_val`); this is the
antisymmetrizer lemma of Aigner and Fischer. Setting `s` of its variables to `1` gives the sum of
`Ψ` over chains (`chainSum_Ψ`), and setting all of them to `1` counts monotone triangles.
-/

open Finset Matrix

namespace CP.Enumeration.Count

variable {𝔸 : Type*} [CommRing 𝔸] [Algebra ℚ 𝔸] {r s d : ℕ}

theorem Y_cons_one (hd : d < r) (z : Fin d → 𝔸) :
    Y r (vecCons 1 z) = (∏ i, (z i - 1)) * Y r z := by
  have corner : Polynomial.aeval (1 : 𝔸) (h (r - (d + 1) + 1)) = 1 := by
    rw [← map_one (algebraMap ℚ 𝔸), Polynomial.aeval_algebraMap_apply_eq_algebraMap_eval,
      eval_one_h _ (by omega)]
  rw [Y, det_succ_row_zero, Fin.sum_univ_succ, sum_eq_zero fun j _ ↦ by simp, Y, ← det_mul_column]
  simp only [of_apply, cons_val_zero, Fin.val_zero, pow_zero, one_pow, add_zero, corner, one_mul]
  congr 1
  ext i j
  simp only [submatrix_apply, of_apply, Fin.succAbove_zero, cons_val_succ, Fin.val_succ]
  rw [show d + 1 - 1 - (j.val + 1) = d - 1 - j.val by omega,
    show r - (d + 1) + 1 + (j.val + 1) = r - d + 1 + j.val by omega]
  ring

/-- The matrix of `Y_{r,r}` at a rational point. -/
noncomputable def fullMatrix (z : Fin r → ℚ) : Matrix (Fin r) (Fin r) ℚ :=
  of fun i j ↦ (z i - 1) ^ j.val * z i ^ (r - 1 - j.val) * (h (j.val + 1)).eval (z i)

theorem Y_eq_det_fullMatrix (z : Fin r → ℚ) : Y r z = (fullMatrix z).det := by
  simp only [Y, fullMatrix, Nat.sub_self, zero_add, add_comm 1, Polynomial.coe_aeval_eq_eval]

open Polynomial in
/-- The products of pair factors form a combination of the columns of `Y_{r,r}`. They come from the
divided difference of `∏ (t - z_q)`. -/
theorem exists_sum_fullMatrix_eq {z : Fin (r + 1) → ℚ} (hz : ∀ i, z i ≠ 0 ∧ z i ≠ 1) :
    ∃ c : Fin (r + 1) → ℚ, c (Fin.last r) = 1 / b (r + 1) ∧
      ∀ p, ∑ j, c j • fullMatrix z p j = (-1) ^ r * ∏ q, a (z p) (z (p.succAbove q)) := by
  have degree : (∏ q, (X - C (z q))).natDegree = r + 1 := by simp
  have leading := (monic_prod_X_sub_C z univ).coeff_natDegree
  rw [degree] at leading
  obtain ⟨c, last, expansion⟩ := exists_difference_eq_sum degree.le
  refine ⟨c, by rw [last _ rfl, leading], fun p ↦ ?_⟩
  have hρ : z p - 1 = ρ (z p) * z p := (div_mul_cancel₀ _ (hz p).1).symm
  have moved : z p - ρ (z p) ≠ 0 := fun fixed ↦ by
    rw [← sub_eq_zero.1 fixed] at hρ
    linarith [sq_nonneg (2 * z p - 1)]
  have divided : ∑ j, c j * ρ (z p) ^ j.val * (h (j.val + 1)).eval (z p) =
      ∏ q, (ρ (z p) - z (p.succAbove q)) := by
    refine mul_left_cancel₀ moved ?_
    rw [← expansion _ (hz p).1 (hz p).2, Fin.prod_univ_succAbove _ p]
    simp only [eval_mul, eval_prod, eval_sub, eval_X, eval_C]
    ring
  calc ∑ j, c j • fullMatrix z p j
      = z p ^ r * ∑ j, c j * ρ (z p) ^ j.val * (h (j.val + 1)).eval (z p) := by
        rw [mul_sum]
        refine sum_congr rfl fun j _ ↦ ?_
        rw [← pow_mul_pow_sub (z p) j.is_le, fullMatrix, of_apply, hρ, Nat.add_sub_cancel,
          smul_eq_mul]
        ring
    _ = (-1) ^ r * ∏ q, a (z p) (z (p.succAbove q)) := by
        rw [divided, ← Fin.prod_const, ← Fin.prod_const, ← prod_mul_distrib, ← prod_mul_distrib]
        refine prod_congr rfl fun q _ ↦ ?_
        rw [a]
        linear_combination -hρ

theorem det_minor_fullMatrix (z : Fin (r + 1) → ℚ) (p : Fin (r + 1)) :
    ((fullMatrix z).submatrix p.succAbove (Fin.last r).succAbove).det =
      (∏ q, z (p.succAbove q)) * (fullMatrix fun q ↦ z (p.succAbove q)).det := by
  rw [← det_mul_column]
  congr 1
  ext i j
  simp only [fullMatrix, submatrix_apply, of_apply, Fin.succAbove_last, Fin.val_castSucc]
  rw [show r + 1 - 1 - j.val = r - 1 - j.val + 1 by omega]
  ring

theorem Ψ_val_eq_det_fullMatrix {z : Fin r → ℚ} (hz : ∀ i, z i ≠ 0 ∧ z i ≠ 1) :
    Ψ Fin.val z = A r * (fullMatrix z).det := by
  induction r with
  | zero => rw [Ψ_nil, A_zero, det_isEmpty, mul_one]
  | succ r ih =>
    obtain ⟨c, last, combination⟩ := exists_sum_fullMatrix_eq hz
    have row : (Fin.val : Fin (r + 1) → ℕ) = vecCons 0 fun i ↦ i.val + 1 :=
      funext fun i ↦ by cases i using Fin.cases <;> simp
    have hA : A (r + 1) = A r * c (Fin.last r) := by
      rw [last, b_eq _ (by omega), Nat.add_sub_cancel, one_div_div, mul_div_cancel₀ _ (A_pos r).ne']
    rw [row, Ψ_cons, adjoin, hA, mul_assoc, ← smul_eq_mul (c _), ← det_updateCol_sum,
      det_succ_column _ (Fin.last r), mul_sum]
    refine sum_congr rfl fun p _ ↦ ?_
    rw [Ψ_add_one, ih fun q ↦ hz _, updateCol_self, combination, submatrix_updateCol_succAbove,
      det_minor_fullMatrix, Fin.val_last]
    obtain sign | sign := neg_one_pow_eq_or ℚ r <;> rw [pow_add, sign] <;> ring

open MvPolynomial

/-- The antisymmetrizer on the full row. -/
theorem Ψ_val (r : ℕ) : Ψ Fin.val (X : Fin r → MvPolynomial (Fin r) ℚ) = A r • Y r X := by
  refine funext_set _ (fun _ ↦ infinite_ne_zero_ne_one) fun z hz ↦ ?_
  change aeval z _ = aeval z _
  simp only [map_smul, map_Ψ, map_Y, aeval_X]
  rw [Y_eq_det_fullMatrix, smul_eq_mul]
  exact Ψ_val_eq_det_fullMatrix fun i ↦ hz i trivial

theorem chainSum_Ψ_of_generic
    (generic : chainSum s (fun k ↦ Ψ k (X : Fin d → MvPolynomial (Fin d) ℚ)) = A r • Y r X)
    (z : Fin d → 𝔸) : chainSum s (fun k ↦ Ψ k z) = A r • Y r z := by
  have := map_chainSum (AddMonoidHom.mk' (aeval z) (map_add _)) s
    fun k ↦ Ψ k (X : Fin d → MvPolynomial (Fin d) ℚ)
  simpa only [generic, AddMonoidHom.mk'_apply, map_smul, map_Ψ, map_Y, aeval_X] using this.symm

/-- The first factor of `eq:true-integral` is the sum of `Ψ` over chains. -/
theorem chainSum_Ψ (hr : s + d = r) (z : Fin d → 𝔸) :
    chainSum s (fun k ↦ Ψ k z) = A r • Y r z := by
  refine chainSum_Ψ_of_generic ?_ z
  clear z
  induction s generalizing d with
  | zero =>
    obtain rfl : d = r := by omega
    exact Ψ_val d
  | succ s ih =>
    have nonzero : ∏ i, (X i - 1 : MvPolynomial (Fin d) ℚ) ≠ 0 :=
      prod_ne_zero_iff.2 fun i _ zero ↦ by simpa using congrArg (eval 0) zero
    refine mul_left_cancel₀ nonzero ?_
    rw [mul_smul_comm, ← Y_cons_one (by omega), ← chainSum_Ψ_of_generic (ih (by omega)), chainSum]
    exact (map_chainSum (AddMonoidHom.mulLeft _) _ _).trans
      (chainSum_congr fun k hk _ ↦ (Ψ_cons_one hk _).symm)

/-- There are `A_r` monotone triangles on the row `(0, 1, …, r - 1)`. -/
theorem triangles_val (r : ℕ) : (triangles (Fin.val : Fin r → ℕ) : ℚ) = A r := by
  rw [← chainSum_triangles (Nat.add_zero r)]
  refine (map_chainSum (Nat.castAddMonoidHom ℚ) _ _).trans ?_
  simpa [Ψ_nil, Y, triangles] using chainSum_Ψ (Nat.add_zero r) (0 : Fin 0 → ℚ)

end CP.Enumeration.Count
