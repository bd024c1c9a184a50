import CP.Enumeration.Determinants.Triangular
import CP.ForMathlib.Pfaffian

/-!
# Folding a Pfaffian into a determinant

The computation of section 6, for both parities `π` at once.

## Main result

* `pf_eq_det_fold`: the Pfaffian of a central block of a skew matrix that changes sign under
  reversal is the determinant of its fold.
-/

open Finset Matrix

namespace CP.Enumeration.Determinants

open Pfaffians

variable {n : ℕ} {c : Matrix (Fin n) (Fin n) ℚ} {w : Fin n → ℚ}

/-- Subtracting from each argument of the first half its mirror image keeps the Pfaffian. -/
theorem pf_pairing_sub_rev (hc : cᵀ = -c) {d m : ℕ} (hm : 2 * m ≤ d) (l : Fin d → Fin n → ℚ) :
    pf (pairing c) (· ⬝ᵥ w) (List.ofFn fun i ↦ if i.val < m then l i - l i.rev else l i) =
      pf (pairing c) (· ⬝ᵥ w) (List.ofFn l) := by
  refine (map_eq_prod_mul_of_triangular (pfAlternating hc (diag_eq_zero_of_skew hc) w d)
    (fun i ↦ i.rev.val) (fun _ ↦ 1) l _ fun i ↦ ?_).trans (by rw [prod_const_one, one_mul]; rfl)
  split_ifs with hi
  · rw [one_smul, sub_sub_cancel_left]
    refine neg_mem (Submodule.subset_span ⟨i.rev, ?_, rfl⟩)
    simp only [Set.mem_ofPred_eq, Fin.val_rev]
    omega
  · rw [one_smul, sub_self]
    exact zero_mem _

/-- The Pfaffian on the central indices `k`, in descending order, is up to sign the determinant of
the fold on the lower indices `low`. -/
theorem pf_eq_det_fold (hc : cᵀ = -c) (hrev : ∀ i j, c i.rev j.rev = -c i j)
    (hw : ∀ i, w i.rev = w i) {s π m q d : ℕ} (hπ : π ≤ 1) (hq : q = π + m) (hd : d = m + q)
    (hn : n = s + d + s) (k : Fin d → Fin n) (hk : ∀ i, (k i).val + i.val + 1 = s + d)
    (low : Fin q → Fin n) (hlow : ∀ j, (low j).val = s + j.val) :
    pf c w (List.ofFn k) = (-1) ^ (π * m) * (of fun i j : Fin q ↦
      if i.val < m then -c (low i) (low j) - c (low i) (low j).rev else w (low j)).det := by
  subst hq hd
  have hrev' (i j : Fin n) : c i.rev j = -c i j.rev := by rw [← hrev, Fin.rev_rev]
  have k_eq (i) (p : Fin n) (hp : p.val + i.val + 1 = s + (m + (π + m))) : k i = p :=
    Fin.ext (by have := hk i; omega)
  rw [← pf_pairing_single, ← pf_pairing_sub_rev hc (m := m) (by omega), List.ofFn_add]
  refine Eq.trans ?_ (pf_append_eq_det (fun x y ↦ x ⬝ᵥ c *ᵥ y) (fun x ↦ x ⬝ᵥ w) hπ
    (fun i ↦ Pi.single (low ⟨i, by omega⟩).rev 1 - Pi.single (low ⟨i, by omega⟩) 1)
    (fun j ↦ Pi.single (low j) 1) _ (fun i j ↦ ?_) (fun i ↦ ?_) fun i j ↦ ?_)
  · refine congrArg _ (congrArg₂ _ (congrArg _ (funext fun i ↦ ?_))
      (congrArg _ (funext fun j ↦ ?_)))
    · refine (if_pos i.isLt).trans
        (congrArg₂ (fun p q : Fin n ↦ (Pi.single p 1 - Pi.single q 1 : Fin n → ℚ)) ?_ ?_) <;>
        refine k_eq _ _ ?_ <;> simp only [Fin.val_rev, hlow, Fin.val_castLE] <;> omega
    · refine (if_neg (by simp)).trans (congrArg (fun p ↦ Pi.single p 1) (k_eq _ _ ?_))
      simp only [Fin.val_rev, hlow, Fin.val_natAdd]
      omega
  · simp only [mulVec_sub, mulVec_single_one, sub_dotProduct, single_one_dotProduct, Pi.sub_apply,
      col_apply, hrev', Fin.rev_rev]
    ring
  · simp only [sub_dotProduct, single_one_dotProduct, hw, sub_self]
  · simp only [of_apply, mulVec_single_one, sub_dotProduct, single_one_dotProduct, col_apply, hrev',
      Fin.eta]
    split_ifs <;> ring

end CP.Enumeration.Determinants
