import Mathlib.Data.Fintype.Perm
import Mathlib.LinearAlgebra.Matrix.Charpoly.Coeff

/-!
# Von Koch's formula

`det (1 - Z)` as a sum of principal minors over ordered tuples, which is the Fredholm series of a
finite matrix.
-/

open Finset Matrix Polynomial

namespace CP.Fredholm

variable {ι : Type*} [Fintype ι] [DecidableEq ι]

/-- A tuple with a repetition gives two equal rows, and each set is listed `k!` times. -/
theorem sum_det_submatrix {R : Type*} [CommRing R] (Z : Matrix ι ι R) (k : ℕ) :
    ∑ f : Fin k → ι, (Z.submatrix f f).det =
      k.factorial *
        ∑ U ∈ univ.powersetCard k, (Z.submatrix (Subtype.val : U → ι) Subtype.val).det := by
  have injective (f : Fin k → ι) : #(univ.image f) = k ↔ Function.Injective f := by
    rw [← Set.injOn_univ, ← coe_univ, ← card_image_iff, card_fin]
  have repeated (f : Fin k → ι) (nonzero : (Z.submatrix f f).det ≠ 0) : Function.Injective f :=
    fun i j same ↦ by_contra fun distinct ↦
      nonzero (det_zero_of_row_eq distinct (funext fun _ ↦ by simp [same]))
  rw [← sum_filter_of_ne (p := fun f ↦ univ.image f ∈ univ.powersetCard k)
    fun f _ nonzero ↦ mem_powersetCard_univ.2 ((injective f).2 (repeated f nonzero)),
    ← sum_fiberwise_eq_sum_filter, mul_sum]
  refine sum_congr rfl fun U hU ↦ ?_
  rw [mem_powersetCard_univ] at hU
  have orders : Fintype.card (Fin k ≃ U) = k.factorial := by
    rw [Fintype.card_equiv (U.equivFinOfCardEq hU).symm, Fintype.card_fin]
  rw [← orders, ← nsmul_eq_mul, ← card_univ, ← sum_const]
  refine (sum_bij (fun (e : Fin k ≃ U) _ i ↦ (e i).val) (fun e _ ↦ ?_)
    (fun e _ e' _ same ↦ Equiv.ext fun i ↦ Subtype.ext (congrFun same i)) (fun f hf ↦ ?_)
    fun e _ ↦ (det_submatrix_equiv_self e _).symm).symm
  · refine mem_filter.2 ⟨mem_univ _, eq_of_subset_of_card_le (image_subset_iff.2 fun i _ ↦ (e i).2)
      ?_⟩
    exact (hU.trans ((injective _).2 (Subtype.val_injective.comp e.injective)).symm).le
  · obtain rfl := (mem_filter.1 hf).2
    refine ⟨.ofBijective (fun i ↦ ⟨f i, mem_image_of_mem f (mem_univ i)⟩)
      ⟨fun i j same ↦ (injective f).1 hU (congrArg Subtype.val same), fun x ↦ ?_⟩, mem_univ _, rfl⟩
    obtain ⟨i, -, hi⟩ := mem_image.1 x.2
    exact ⟨i, Subtype.ext hi⟩

omit [DecidableEq ι] in
theorem sum_det_submatrix_eq_zero {R : Type*} [CommRing R] (Z : Matrix ι ι R) {k : ℕ}
    (hk : Fintype.card ι < k) : ∑ f : Fin k → ι, (Z.submatrix f f).det = 0 := by
  classical
  rw [sum_det_submatrix, powersetCard_eq_empty.2 hk, sum_empty, mul_zero]

/-- **Von Koch's formula**. -/
theorem det_one_sub_eq_sum {𝕜 : Type*} [Field 𝕜] [CharZero 𝕜] (Z : Matrix ι ι 𝕜) :
    (1 - Z).det = ∑ k ∈ range (Fintype.card ι + 1),
      (-1) ^ k / (k.factorial : 𝕜) * ∑ f : Fin k → ι, (Z.submatrix f f).det := by
  have value : (1 - Z).det = (1 + (X : 𝕜[X]) • Z.map C).det.eval (-1) := by
    rw [← coe_evalRingHom, RingHom.map_det]
    congr 1
    ext i j
    by_cases same : i = j <;> simp [same, sub_eq_add_neg]
  have degree : (1 + (X : 𝕜[X]) • Z.map C).det.natDegree ≤ Fintype.card ι :=
    natDegree_le_iff_coeff_eq_zero.2 fun k hk ↦ by
      rw [coeff_det_one_add_X_smul_eq_sum_minors, powersetCard_eq_empty.2 hk, sum_empty]
  rw [value, eval_eq_sum_range' (Nat.lt_succ_of_le degree)]
  refine sum_congr rfl fun k _ ↦ ?_
  rw [coeff_det_one_add_X_smul_eq_sum_minors, sum_det_submatrix, ← mul_assoc,
    div_mul_cancel₀ _ (Nat.cast_ne_zero.2 k.factorial_ne_zero), mul_comm]

end CP.Fredholm
