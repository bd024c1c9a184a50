import CP.ForMathlib.HasIntegral
import CP.ForMathlib.Pfaffian.Permuting
import Mathlib.Data.Int.Order.Units
import Mathlib.LinearAlgebra.Matrix.Determinant.Basic

/-!
# The integral of a determinant times a Pfaffian

An identity in the manner of de Bruijn, for any σ-finite measure and in both parities. It asks only
that the moments converge absolutely. In the expansion along the first row, each term is a function
of one or two variables times a function of the others, so Fubini's theorem applies.

## Main results

* `hasIntegral_det_mul_pf`: the integral is `d!` times the Pfaffian of the moments.
-/

open Equiv Finset Matrix MeasureTheory

namespace CP.Pfaffians

variable {S ι 𝕜 : Type*} [RCLike 𝕜] [MeasurableSpace S] {μ : Measure S} [SigmaFinite μ] {d : ℕ}

theorem measurePreserving_remove (μ : Measure S) [SigmaFinite μ] (j : Fin (d + 1)) :
    MeasurePreserving (fun z : Fin (d + 1) → S ↦ (z j, fun k ↦ z (j.succAbove k)))
      (.pi fun _ ↦ μ) (μ.prod (.pi fun _ ↦ μ)) :=
  measurePreserving_piFinSuccAbove (fun _ ↦ μ) j

theorem measurePreserving_remove_pair (μ : Measure S) [SigmaFinite μ] (j : Fin (d + 1)) :
    MeasurePreserving (fun z : Fin (d + 2) → S ↦ ((z 0, z j.succ), fun k ↦ z (j.succAbove k).succ))
      (.pi fun _ ↦ μ) ((μ.prod μ).prod (.pi fun _ ↦ μ)) :=
  ((measurePreserving_prodAssoc μ μ (.pi fun _ : Fin d ↦ μ)).symm _).comp
    (((MeasurePreserving.id μ).prod (measurePreserving_remove μ j)).comp
      (measurePreserving_remove μ (0 : Fin (d + 2))))

variable {p : ι → S → 𝕜} {H : S → S → 𝕜} {g : S → 𝕜} {Z : ι → ι → 𝕜} {w : ι → 𝕜}
  (hZ : ∀ i j, HasIntegral (μ.prod μ) (fun z ↦ p i z.1 * H z.1 z.2 * p j z.2) (Z i j))
  (hw : ∀ i, HasIntegral μ (fun z ↦ p i z * g z) (w i))

include hZ in
/-- The moments of a skew kernel are skew. -/
theorem moments_skew (hH : ∀ x y, H x y = -H y x) (i j : ι) : Z i j = -Z j i := by
  rw [← (hZ i j).integral_eq, ← (hZ j i).integral_eq, ← integral_prod_swap, ← integral_neg]
  refine integral_congr_ae (.of_forall fun z ↦ ?_)
  simp only [Prod.fst_swap, Prod.snd_swap, hH z.2 z.1]
  ring

include hZ hw

/-- One term of the determinant gives the Pfaffian of the moments `Z` and `w`. -/
theorem hasIntegral_prod_mul_pf (l : Fin d → ι) :
    HasIntegral (.pi fun _ : Fin d ↦ μ) (fun z ↦ (∏ j, p (l j) (z j)) * pf H g (List.ofFn z))
      (pf Z w (List.ofFn l)) := by
  induction d using Nat.twoStepInduction with
  | zero =>
    rw [Measure.pi_of_empty]
    exact ⟨by simp [pf_nil], by simp [pf_nil]⟩
  | one =>
    exact ((hw (l 0)).comp (measurePreserving_funUnique μ (Fin 1))).congr
      (fun z ↦ by simp [pf_singleton]) (by simp [pf_singleton])
  | more n ih ih' =>
    have border := (((hw (l 0)).mul_prod (ih' fun k ↦ l k.succ)).comp
      (measurePreserving_remove μ (0 : Fin (n + 2)))).const_mul (if (n + 1) % 2 = 0 then 1 else 0)
    have pair (j : Fin (n + 1)) :=
      (((hZ (l 0) (l j.succ)).mul_prod (ih fun k ↦ l (j.succAbove k).succ)).comp
        (measurePreserving_remove_pair μ j)).const_mul ((-1) ^ j.val)
    refine (border.add (.sum pair)).congr (fun z ↦ ?_) ?_
    · rw [pf_ofFn, Fin.prod_univ_succ, mul_add, mul_sum]
      refine congrArg₂ _ ?_ (sum_congr rfl fun j _ ↦ ?_)
      · simp only [Fin.zero_succAbove]
        split_ifs <;> ring
      · rw [Fin.prod_univ_succAbove _ j]
        ring
    · rw [pf_ofFn]
      simp only [ite_mul, one_mul, zero_mul, mul_assoc]

/-- Each term of the determinant contributes the same. -/
theorem hasIntegral_det_mul_pf (hH : ∀ x y, H x y = -H y x) (l : Fin d → ι) :
    HasIntegral (.pi fun _ : Fin d ↦ μ)
      (fun z ↦ (of fun i j ↦ p (l i) (z j)).det * pf H g (List.ofFn z))
      (d.factorial * pf Z w (List.ofFn l)) := by
  refine (HasIntegral.sum fun σ : Perm (Fin d) ↦
    (hasIntegral_prod_mul_pf hZ hw fun k ↦ l (σ k)).const_mul (Perm.sign σ : ℤ)).congr
      (fun z ↦ ?_) ?_
  · simp only [det_apply', of_apply, sum_mul, mul_assoc]
  · simp only [pf_perm (moments_skew hZ hH), ← mul_assoc, ← Int.cast_mul, Int.units_coe_mul_self,
      Int.cast_one, one_mul, sum_const, card_univ, Fintype.card_perm, Fintype.card_fin,
      nsmul_eq_mul]

end CP.Pfaffians
