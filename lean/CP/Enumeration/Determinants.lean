import CP.Enumeration.Count
import CP.Enumeration.Determinants.Coefficient
import CP.Enumeration.Determinants.Fold
import CP.Kernels

/-!
# Determinant formulas for the count

`thm:true`, from the coefficient formula `B_eq_top`. Following sections 5 and 6 of the paper, the
integrand is reduced to its middle columns and written as a Pfaffian, the coefficient is extracted,
and the Pfaffian is folded into a determinant.

## Main results

* `B_even`: `B_{2N,s} = A_N² det (D_N)_{s:N,s:N}`.
* `B_odd`: `B_{2N+1,s} = A_N² det (𝓔_N)_{s:N+1,s:N+1}`.
-/

open Matrix

namespace CP

namespace Enumeration.Determinants

/-- The count as the determinant of a fold, for both parities `π`. -/
theorem B_eq_det_fold {n N s π m q : ℕ} {c : Matrix (Fin n) (Fin n) ℚ} {w : Fin n → ℚ}
    (rep : Represents N π c w) (hc : cᵀ = -c) (hrev : R n * c * R n = -c) (hw : ∀ i, w i.rev = w i)
    (hN : 1 ≤ N) (hπ : π ≤ 1) (hs : s + m = N) (hq : q = π + m) (hn : n = 2 * N + π)
    (low : Fin q → Fin n) (hlow : ∀ j, (low j).val = s + j.val) :
    (B n s : ℚ) = A N ^ 2 * (of fun i j : Fin q ↦
      if i.val < m then -c (low i) (low j) - c (low i) (low j).rev else w (low j)).det := by
  obtain ⟨k, hk⟩ : ∃ k : Fin (m + q) → Fin n, ∀ i, (k i).val + i.val + 1 = s + (m + q) :=
    ⟨fun i ↦ ⟨s + (m + q) - 1 - i.val, by omega⟩, fun i ↦ by dsimp only; omega⟩
  rw [B_eq_pf rep hc hN hπ hs (by omega) (by omega) k hk,
    pf_eq_det_fold hc (apply_rev_rev hrev) hw hπ hq rfl (by omega) k hk low hlow, mul_mul_mul_comm,
    neg_one_pow_mul_self, one_mul]

end Enumeration.Determinants

open Enumeration.Determinants

/-- The even half of `thm:true`. -/
theorem B_even (N s : ℕ) (hN : 1 ≤ N) (hs : s ≤ N) :
    (B (2 * N) s : ℚ) = A N ^ 2 * (block (D N) s (N - s)).det := by
  rw [B_eq_det_fold (represents_Cmat hN) (transpose_Cmat N hN) (R_mul_Cmat_mul_R N hN)
    (fun _ ↦ rfl) hN zero_le_one (Nat.add_sub_of_le hs) (zero_add _).symm rfl
    (fun j ↦ ⟨s + j.val, by omega⟩) fun _ ↦ rfl]
  refine congrArg _ (congrArg det (Matrix.ext fun i j ↦ ?_))
  simp only [block, D, Cmat, of_apply, i.isLt, if_true, Fin.val_rev]
  congr 2
  omega

/-- The odd half of `thm:true`. -/
theorem B_odd (N s : ℕ) (hN : 1 ≤ N) (hs : s ≤ N) :
    (B (2 * N + 1) s : ℚ) = A N ^ 2 * (block (𝓔 N) s (N + 1 - s)).det := by
  -- The fold is `𝓔_N` with its last row times `-1/2` and its last column times `-2`.
  let scale (j : Fin (N + 1 - s)) : ℚ := if s + j.val < N then 1 else -2
  have nonzero (j) : scale j ≠ 0 := by
    simp only [scale]
    split_ifs <;> norm_num
  have rescaled : (block (𝓔 N) s (N + 1 - s)).det =
      (of fun i j ↦ (scale i)⁻¹ * (of fun i j ↦ scale j * block (𝓔 N) s (N + 1 - s) (by omega) i j)
        i j).det := by
    rw [det_mul_column, det_mul_row, ← mul_assoc, ← Finset.prod_mul_distrib,
      Finset.prod_eq_one fun j _ ↦ inv_mul_cancel₀ (nonzero j), one_mul]
  rw [rescaled, B_eq_det_fold (q := N + 1 - s) (represents_Omat hN) (transpose_Omat N hN)
    (R_mul_Omat_mul_R N hN) (ν_rev N) hN le_rfl (Nat.add_sub_of_le hs) (by omega) rfl
    (fun j ↦ ⟨s + j.val, by omega⟩) fun _ ↦ rfl]
  refine congrArg _ (congrArg det (Matrix.ext fun i j ↦ ?_))
  simp only [block, 𝓔, Omat, ν, α, scale, of_apply, Fin.val_rev, Nat.add_sub_add_right,
    Nat.lt_sub_iff_add_lt']
  by_cases hj : s + j.val < N
  · simp only [hj, if_true]
    split_ifs <;> ring
  · simp only [show s + j.val = N by omega, show 2 * N - N = N by omega, lt_irrefl, if_false]
    split_ifs <;> ring

end CP
