import CP.ForMathlib.Pfaffian.Alternating
import Mathlib.LinearAlgebra.Determinant

/-!
# Pfaffians and determinants

The Pfaffian of a square matrix `A` is `pf A 0 (List.ofFn id)`. The matrix is alternating if
`Aᵀ = -A` and its diagonal is zero.

## Main results

* `pf_append_eq_det`: a Pfaffian that vanishes on half of its arguments is a determinant.
* `pf_transpose_mul_mul`: `Pf (Sᵀ A S) = det S * Pf A` for an alternating `A`.
* `pf_sq`: Cayley's theorem, `(Pf A)² = det A` for an alternating `A`.
-/

open Finset Matrix

namespace CP.Pfaffians

variable {Λ 𝔸 : Type*} [CommRing 𝔸] {n : ℕ}

/-- If `H` and `w` vanish on the arguments `x`, the Pfaffian on `x` and the reversed `y` is, up to
sign, the determinant with the rows `H(x_i, y_j)`, and with a last row `w(y_j)` if `π = 1`. -/
theorem pf_append_eq_det (H : Λ → Λ → 𝔸) (w : Λ → 𝔸) {π m : ℕ}
    (hπ : π ≤ 1) (x : Fin m → Λ) (y : Fin (π + m) → Λ) (Z : Matrix (Fin (π + m)) (Fin (π + m)) 𝔸)
    (hH : ∀ i j, H (x i) (x j) = 0) (hw : ∀ i, w (x i) = 0)
    (hZ : ∀ i j, Z i j = if hi : i.val < m then H (x ⟨i, hi⟩) (y j) else w (y j)) :
    pf H w (List.ofFn x ++ List.ofFn fun j ↦ y (Fin.rev j)) = (-1) ^ (π * m) * Z.det := by
  induction m with
  | zero =>
    obtain rfl | rfl : π = 0 ∨ π = 1 := by omega
    · simp [pf_nil]
    · simp [pf_singleton, hZ]
  | succ m ih =>
    have minor (j : Fin (π + m + 1)) := ih (fun i ↦ x i.succ) (fun k ↦ y (j.succAbove k))
      (Z.submatrix Fin.succ j.succAbove) (fun _ _ ↦ hH _ _) (fun _ ↦ hw _)
      (fun i k ↦ by simp [hZ])
    rw [List.ofFn_succ (f := x), List.cons_append, pf_cons, hw, ite_self, zero_mul, zero_add,
      contract_append, contract_eq_zero _ _ (List.forall_mem_ofFn_iff.mpr fun _ ↦ hH _ _), zero_add,
      contract_ofFn (n := π + m), det_succ_row_zero (n := π + m), mul_sum, mul_sum,
      ← Equiv.sum_comp Fin.revPerm, List.length_ofFn]
    refine sum_congr rfl fun j _ ↦ ?_
    have first : Z 0 j = H (x 0) (y j) := by simp [hZ]
    have sign : (-1 : 𝔸) ^ m * (-1) ^ j.rev.val = (-1) ^ π * (-1) ^ j.val := by
      rw [← pow_add, ← pow_add, neg_one_pow_eq_pow_mod_two, neg_one_pow_eq_pow_mod_two (π + _),
        Fin.val_rev]
      congr 1
      omega
    simp only [Fin.revPerm_apply, Fin.rev_succAbove, Fin.rev_rev]
    rw [minor j, first]
    linear_combination
      (H (x 0) (y j) * (-1) ^ (π * m) * (Z.submatrix Fin.succ j.succAbove).det) * sign

/-- The Pfaffian of a matrix that vanishes on half of its indices. The sign is also
`(-1) ^ (n * (n - 1) / 2)`. -/
theorem pf_fromBlocks_zero₁₁ (B C D : Matrix (Fin n) (Fin n) 𝔸) :
    pf (fun i j ↦ fromBlocks 0 B C D i j) 0 (List.ofFn Sum.inl ++ List.ofFn Sum.inr) =
      (-1) ^ (n / 2) * B.det := by
  have half {q : ℕ} (hq : q = 0 + n) (y : Fin q → Fin n) :
      pf (fun i j ↦ fromBlocks 0 B C D i j) 0
          (List.ofFn Sum.inl ++ List.ofFn fun j ↦ Sum.inr (y (Fin.rev j))) =
        (B.submatrix (fun i ↦ ⟨i.val, by omega⟩) y).det := by
    subst hq
    refine (pf_append_eq_det (fun i j ↦ fromBlocks 0 B C D i j) 0 zero_le_one Sum.inl
      (fun j ↦ Sum.inr (y j)) (B.submatrix (fun i ↦ ⟨i.val, by omega⟩) y) (fun _ _ ↦ rfl)
      (fun _ ↦ rfl) fun i j ↦ ?_).trans (by rw [zero_mul, pow_zero, one_mul])
    rw [dif_pos (by omega)]
    rfl
  have reversed := half (zero_add n).symm Fin.rev
  simp only [Fin.rev_rev] at reversed
  rw [← cast_sign_revPerm]
  exact reversed.trans (det_permute' Fin.revPerm B)

variable {A : Matrix (Fin n) (Fin n) 𝔸}

/-- A congruence multiplies the Pfaffian of an alternating matrix by a determinant. -/
theorem pf_transpose_mul_mul (hA : Aᵀ = -A) (hdiag : ∀ i, A i i = 0)
    (S : Matrix (Fin n) (Fin n) 𝔸) :
    pf (fun i j ↦ (Sᵀ * A * S) i j) 0 (List.ofFn id) =
      S.det * pf (fun i j ↦ A i j) 0 (List.ofFn id) := by
  have rows (l : Fin n → Fin n → 𝔸) : pfAlternating hA hdiag 0 n l =
      pf (fun i j ↦ (of l * A * (of l)ᵀ) i j) 0 (List.ofFn id) :=
    pf_congr (H := pairing A) (w := (· ⬝ᵥ 0)) (l := l)
      (fun i j ↦ (mul_mul_apply (of l) A (of l)ᵀ i j).symm) fun _ ↦ dotProduct_zero _
  have basis : of ⇑(Pi.basisFun 𝔸 (Fin n)) = 1 := by
    ext i j
    rw [of_apply, Pi.basisFun_apply, one_eq_pi_single]
  have value := DFunLike.congr_fun
    ((pfAlternating hA hdiag 0 n).eq_smul_basis_det (Pi.basisFun 𝔸 (Fin n))) fun i j ↦ S j i
  rw [AlternatingMap.smul_apply, Pi.basisFun_det_apply, rows, rows, basis, transpose_one,
    Matrix.one_mul, Matrix.mul_one, smul_eq_mul] at value
  rw [← det_transpose S, mul_comm Sᵀ.det]
  exact value

/-- **Cayley's theorem**: the determinant of an alternating matrix is the square of its Pfaffian. -/
theorem pf_sq (hA : Aᵀ = -A) (hdiag : ∀ i, A i i = 0) :
    pf (fun i j ↦ A i j) 0 (List.ofFn id) ^ 2 = A.det := by
  -- The direct sum of `-A` and `A` is congruent to a matrix with a zero block beside `A`.
  have product : (fromBlocks 1 0 1 1 : Matrix (Fin n ⊕ Fin n) (Fin n ⊕ Fin n) 𝔸)ᵀ *
      fromBlocks (-A) 0 0 A * fromBlocks 1 0 1 1 = fromBlocks 0 A A A := by
    simp [fromBlocks_transpose, fromBlocks_multiply]
  have skew : (fromBlocks (-A) 0 0 A)ᵀ = -fromBlocks (-A) 0 0 A := by
    simp [fromBlocks_transpose, fromBlocks_neg, hA]
  have zero (i) : fromBlocks (-A) 0 0 A i i = 0 := by cases i <;> simp [hdiag]
  have halves (M : Matrix (Fin n ⊕ Fin n) (Fin n ⊕ Fin n) 𝔸) :
      pf (fun i j ↦ M.submatrix finSumFinEquiv.symm finSumFinEquiv.symm i j) 0 (List.ofFn id) =
        pf (fun i j ↦ M i j) 0 (List.ofFn Sum.inl ++ List.ofFn Sum.inr) := by
    rw [← List.ofFn_fin_append]
    exact pf_congr (fun _ _ ↦ rfl) fun _ ↦ rfl
  have left : pf (fun i j ↦ fromBlocks (-A) 0 0 A i j) 0 (List.ofFn Sum.inl) =
      pf (fun i j ↦ -1 * A i j) 0 (List.ofFn id) :=
    pf_congr (fun _ _ ↦ (neg_one_mul _).symm) fun _ ↦ rfl
  have right : pf (fun i j ↦ fromBlocks (-A) 0 0 A i j) 0 (List.ofFn Sum.inr) =
      pf (fun i j ↦ A i j) 0 (List.ofFn id) :=
    pf_congr (fun _ _ ↦ rfl) fun _ ↦ rfl
  have congruence := pf_transpose_mul_mul
    (A := (fromBlocks (-A) 0 0 A).submatrix finSumFinEquiv.symm finSumFinEquiv.symm)
    (by rw [transpose_submatrix, skew]; rfl) (fun _ ↦ zero _)
    ((fromBlocks 1 0 1 1 : Matrix (Fin n ⊕ Fin n) (Fin n ⊕ Fin n) 𝔸).submatrix finSumFinEquiv.symm
      finSumFinEquiv.symm)
  rw [transpose_submatrix, submatrix_mul_equiv, submatrix_mul_equiv, product, halves, halves,
    pf_fromBlocks_zero₁₁,
    pf_append _ (List.forall_mem_ofFn_iff.mpr fun _ ↦ List.forall_mem_ofFn_iff.mpr fun _ ↦ rfl),
    left, right, pf_const_mul (fun i j ↦ A i j), List.length_ofFn, det_submatrix_equiv_self,
    det_fromBlocks_zero₁₂, det_one] at congruence
  refine (isUnit_one.neg.pow (n / 2)).mul_left_cancel ?_
  rw [congruence]
  ring

end CP.Pfaffians
