import CP.Enumeration.Determinants.PairDet
import CP.ForMathlib.Pfaffian.Expansion
import Mathlib.Algebra.Polynomial.Roots

/-!
# A product of two determinants as a Pfaffian

The identities `eq:pf-product` and `eq:pf-border`, which go back to Ishikawa, Okada, Tagawa and
Zeng, in one statement: `pairDet_mul_pairDet`. Interpolating the product of the determinants in
`t_0` gives the expansion of the Pfaffian along its first row.
-/

open Finset Function Matrix Polynomial

namespace CP.Enumeration.Determinants

open Pfaffians

section Differences

variable {𝔸 : Type*} [CommRing 𝔸] {n : ℕ}

/-- The Vandermonde product `∏_{i<j} (t_j - t_i)`. -/
def differenceProd (t : Fin n → 𝔸) : 𝔸 := ∏ i, ∏ j ∈ Ioi i, (t j - t i)

theorem differenceProd_succ (t : Fin (n + 1) → 𝔸) :
    differenceProd t = (∏ k : Fin n, (t k.succ - t 0)) * differenceProd fun k ↦ t (Fin.succ k) := by
  simp only [differenceProd, Fin.prod_univ_succ, Fin.prod_Ioi_zero, Fin.prod_Ioi_succ]

theorem prod_mul_differenceProd_succAbove (t : Fin (n + 1) → 𝔸) (j : Fin (n + 1)) :
    (∏ k, (t (j.succAbove k) - t j)) * differenceProd (fun k ↦ t (j.succAbove k)) =
      (-1) ^ j.val * differenceProd t := by
  induction n with
  | zero => simp [differenceProd]
  | succ n ih =>
    cases j using Fin.cases with
    | zero => simp only [differenceProd_succ t, Fin.zero_succAbove, Fin.val_zero, pow_zero, one_mul]
    | succ j =>
      rw [differenceProd_succ t, differenceProd_succ fun k ↦ t (j.succ.succAbove k),
        Fin.prod_univ_succAbove (fun k : Fin (n + 1) ↦ t k.succ - t 0) j, Fin.prod_univ_succ]
      simp only [Fin.succ_succAbove_zero, Fin.succ_succAbove_succ, Fin.val_succ]
      linear_combination
        ((t 0 - t j.succ) * ∏ k, (t (j.succAbove k).succ - t 0)) * ih (fun k ↦ t k.succ) j

end Differences

variable {𝕂 : Type*} [Field 𝕂] {n : ℕ}

/-- Lagrange interpolation of a polynomial whose degree may equal the number of nodes. -/
theorem eval_eq_interpolation {p : 𝕂[X]} (hp : p.natDegree ≤ n + 1) {t : Fin (n + 1) → 𝕂}
    (ht : Injective t) (c : Fin (n + 1) → 𝕂)
    (hc : ∀ j, p.eval (t j) = c j * ∏ k, (t (j.succAbove k) - t j)) (x : 𝕂) :
    p.eval x = p.coeff (n + 1) * ∏ k, (x - t k) + ∑ j, c j * ∏ k, (t (j.succAbove k) - x) := by
  have nodes : (∏ k, (X - C (t k))).natDegree = n + 1 := by
    rw [natDegree_finsetProd_X_sub_C_eq_card, card_fin]
  have monic : (∏ k, (X - C (t k))).coeff (n + 1) = 1 := by
    have := (monic_prod_X_sub_C t univ).coeff_natDegree
    rwa [nodes] at this
  have remainder : (p - C (p.coeff (n + 1)) * ∏ k, (X - C (t k))).natDegree ≤ n :=
    natDegree_le_pred (n := n + 1)
      ((natDegree_sub_le _ _).trans (max_le hp ((natDegree_C_mul_le _ _).trans nodes.le)))
      (by rw [coeff_sub, coeff_C_mul, monic, mul_one, sub_self])
  have lagrange : (∑ j, C (c j) * ∏ k, (C (t (j.succAbove k)) - X)).natDegree ≤ n := by
    refine natDegree_sum_le_of_forall_le _ _ fun j _ ↦
      (natDegree_C_mul_le _ _).trans ((natDegree_prod_le _ _).trans ?_)
    simp [natDegree_sub (q := (X : 𝕂[X]))]
  have zero := eq_zero_of_natDegree_lt_card_of_eval_eq_zero
    (p - C (p.coeff (n + 1)) * ∏ k, (X - C (t k)) - ∑ j, C (c j) * ∏ k, (C (t (j.succAbove k)) - X))
    ht (fun i ↦ ?_) (by
      rw [Fintype.card_fin]
      exact Nat.lt_succ_of_le ((natDegree_sub_le _ _).trans (max_le remainder lagrange)))
  · replace zero := congrArg (Polynomial.eval x) zero
    simp only [eval_sub, eval_mul, eval_C, eval_X, eval_prod, eval_finsetSum, eval_zero] at zero
    linear_combination zero
  · simp only [eval_sub, eval_mul, eval_C, eval_X, eval_prod, eval_finsetSum]
    rw [prod_eq_zero (mem_univ i) (sub_self _), Fintype.sum_eq_single i, hc, mul_zero, sub_zero,
      sub_self]
    intro j hj
    obtain ⟨k, rfl⟩ := Fin.exists_succAbove_eq hj.symm
    rw [prod_eq_zero (mem_univ k) (sub_self _), mul_zero]

/-- The product of two determinants, interpolated in `t_0`. -/
theorem pairDet_mul_pairDet_eq_sum (e f e' f' t : Fin (n + 2) → 𝕂) (ht : Injective t) :
    pairDet e f t * pairDet e' f' t =
      (if (n + 1) % 2 = 0 then e 0 * e' 0 else 0) * (∏ k : Fin (n + 1), (t k.succ - t 0)) *
        (pairDet (fun k ↦ e (Fin.succ k)) (fun k ↦ f k.succ) (fun k ↦ t k.succ) *
          pairDet (fun k ↦ e' (Fin.succ k)) (fun k ↦ f' k.succ) fun k ↦ t k.succ) +
      ∑ j : Fin (n + 1),
        (e 0 * f j.succ - e j.succ * f 0) * (e' 0 * f' j.succ - e' j.succ * f' 0) *
          (pairDet (fun k ↦ e (j.succAbove k).succ) (fun k ↦ f (j.succAbove k).succ)
              (fun k ↦ t (j.succAbove k).succ) *
            pairDet (fun k ↦ e' (j.succAbove k).succ) (fun k ↦ f' (j.succAbove k).succ)
              fun k ↦ t (j.succAbove k).succ) *
          (∏ k, (t (j.succAbove k).succ - t j.succ)) * ∏ k, (t (j.succAbove k).succ - t 0) := by
  obtain ⟨p, degree, leading, value⟩ := exists_polynomial_pairDet e f fun k ↦ t k.succ
  obtain ⟨p', degree', leading', value'⟩ := exists_polynomial_pairDet e' f' fun k ↦ t k.succ
  have bound : (p * p').natDegree ≤ (n + 1) / 2 + (n + 1) / 2 :=
    natDegree_mul_le_of_le degree degree'
  have product : pairDet e f t * pairDet e' f' t = (p * p').eval (t 0) := by
    rw [eval_mul, value, value', show Fin.cons (t 0) (fun k ↦ t k.succ) = t from
      Fin.cons_self_tail t]
  rw [product]
  refine (eval_eq_interpolation (n := n) (by omega) (t := fun k ↦ t k.succ)
    (ht.comp (Fin.succ_injective _)) _ (fun j ↦ ?_) (t 0)).trans (congrArg₂ _ ?_ rfl)
  · have sign : ((-1 : 𝕂) ^ j.val) ^ 2 = 1 := by rw [pow_right_comm, neg_one_sq, one_pow]
    rw [eval_mul, value, value', pairDet_cons_self e f (fun k ↦ t k.succ) j,
      pairDet_cons_self e' f' (fun k ↦ t k.succ) j]
    refine Eq.trans ?_ (one_mul _)
    conv_rhs => arg 1; rw [← sign]
    ring
  · split_ifs with even
    · have coeff := coeff_mul_add_eq_of_natDegree_le degree degree'
      rw [show (n + 1) / 2 + (n + 1) / 2 = n + 1 by omega, leading even, leading' even] at coeff
      have flip := prod_neg (s := univ) fun k : Fin (n + 1) ↦ t k.succ - t 0
      simp only [neg_sub, card_fin, (Nat.even_iff.mpr even).neg_one_pow] at flip
      rw [coeff, flip]
      ring
    · rw [coeff_eq_zero_of_natDegree_lt (by omega), zero_mul, zero_mul, zero_mul]

/-- The identities `eq:pf-product` and `eq:pf-border`. -/
theorem pairDet_mul_pairDet {Λ : Type*} (e f e' f' t : Λ → 𝕂) (H : Λ → Λ → 𝕂) (w : Λ → 𝕂)
    (ht : Injective t)
    (hH : ∀ x y, H x y * (t y - t x) = (e x * f y - e y * f x) * (e' x * f' y - e' y * f' x))
    {d : ℕ} (hw : d % 2 = 1 → ∀ x, w x = e x * e' x) (l : Fin d → Λ) (hl : Injective l) :
    pairDet (fun i ↦ e (l i)) (fun i ↦ f (l i)) (fun i ↦ t (l i)) *
        pairDet (fun i ↦ e' (l i)) (fun i ↦ f' (l i)) (fun i ↦ t (l i)) =
      differenceProd (fun i ↦ t (l i)) * pf H w (List.ofFn l) := by
  induction d using Nat.twoStepInduction with
  | zero => simp [pairDet, differenceProd, pf_nil]
  | one => simp [pairDet, pairColumn, differenceProd, pf_singleton, hw]
  | more n ih ih' =>
    have tail : Injective fun k : Fin (n + 1) ↦ l k.succ := hl.comp (Fin.succ_injective _)
    rw [pairDet_mul_pairDet_eq_sum _ _ _ _ (fun i ↦ t (l i)) (ht.comp hl), pf_ofFn,
      differenceProd_succ, mul_add, mul_sum]
    refine congrArg₂ _ ?_ (sum_congr rfl fun j _ ↦ ?_)
    · split_ifs with even
      · rw [ih' (by omega) (fun k ↦ l k.succ) tail, hw (by omega)]
        ring
      · simp only [zero_mul, mul_zero]
    · rw [ih (fun odd ↦ hw (by omega)) (fun k ↦ l (j.succAbove k).succ)
        (tail.comp Fin.succAbove_right_injective), ← hH,
        Fin.prod_univ_succAbove (fun k : Fin (n + 1) ↦ t (l k.succ) - t (l 0)) j]
      linear_combination (H (l 0) (l j.succ) * (t (l j.succ) - t (l 0)) *
        pf H w (List.ofFn fun k ↦ l (j.succAbove k).succ) *
        ∏ k, (t (l (j.succAbove k).succ) - t (l 0))) *
          prod_mul_differenceProd_succAbove (fun k ↦ t (l k.succ)) j

end CP.Enumeration.Determinants
