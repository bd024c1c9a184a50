import CP.Binomial.Reversal
import CP.Enumeration.Determinants.Fold
import CP.Pfaffians.Permutations

/-!
# Folding the paper's Pfaffian

The two calculations of section 6, for a skew matrix `Z` that changes sign under reversal. In paired
coordinates its blocks `A` and `B` are the leading blocks of `Z` and of `Z R`.

## Main results

* `Pf_eq_det_add`, `neg_one_pow_mul_Pf`: `Pf Z = det (A + B)` and `(-1)^m Pf Z = det (-A - B)`.
* `Pf_bordered_eq_det`: `eq:odd-fold`.
* `Pf_skewOddPart`, `Pf_bordered_skewOddPart`: the same with no hypothesis, for a free matrix. By
  `skewOddPart_eq_self` they are as strong.
-/

open Finset Matrix

namespace CP

namespace Pfaffians

variable {Λ : Type*} {m n : ℕ} {H : Λ → Λ → ℚ}

theorem pf_rev_eq_Pf (hH : ∀ x y, H x y = -H y x) (w : Λ → ℚ) (l : Fin (2 * m) → Λ)
    (Z : Matrix (Fin (2 * m)) (Fin (2 * m)) ℚ) (hZ : ∀ i j, Z i j = H (l i) (l j)) :
    pf H w (List.ofFn fun i ↦ l (Fin.rev i)) = (-1) ^ m * Pf Z := by
  rw [pf_rev hH, Pf_eq_pf hH w l Z hZ, show 2 * m / 2 = m by omega]

theorem pf_rev_eq_Pf_bordered (hH : ∀ x y, H x y = -H y x) (w : Λ → ℚ) (l : Fin (2 * m + 1) → Λ)
    (Z : Matrix (Fin (2 * m + 1)) (Fin (2 * m + 1)) ℚ) (g : Fin (2 * m + 1) → ℚ)
    (hZ : ∀ i j, Z i j = H (l i) (l j)) (hg : ∀ i, g i = w (l i)) :
    pf H w (List.ofFn fun i ↦ l (Fin.rev i)) = (-1) ^ m * Pf (bordered Z g) := by
  rw [pf_rev hH, Pf_bordered_eq_pf hH w l Z g hZ hg, show (2 * m + 1) / 2 = m by omega]

theorem skewOddPart_apply (P : Matrix (Fin n) (Fin n) ℚ) (i j : Fin n) :
    skewOddPart P i j = 4⁻¹ * (P i j - P j i - (P i.rev j.rev - P j.rev i.rev)) := by
  simp only [skewOddPart, Matrix.smul_apply, Matrix.sub_apply, mul_R_apply, R_mul_apply,
    transpose_apply, smul_eq_mul]

theorem transpose_skewOddPart (P : Matrix (Fin n) (Fin n) ℚ) :
    (skewOddPart P)ᵀ = -skewOddPart P := by
  ext i j
  simp only [transpose_apply, Matrix.neg_apply, skewOddPart_apply]
  ring

theorem R_mul_skewOddPart_mul_R (P : Matrix (Fin n) (Fin n) ℚ) :
    R n * skewOddPart P * R n = -skewOddPart P := by
  ext i j
  simp only [mul_R_apply, R_mul_apply, Matrix.neg_apply, skewOddPart_apply, Fin.rev_rev]
  ring

end Pfaffians

open Enumeration.Determinants Pfaffians

/-- The even fold, with the sign that `D_N` has. -/
theorem neg_one_pow_mul_Pf (m : ℕ) (Z : Matrix (Fin (2 * m)) (Fin (2 * m)) ℚ) (hZ : Zᵀ = -Z)
    (hR : R (2 * m) * Z * R (2 * m) = -Z) :
    (-1) ^ m * Pf Z = (-block Z 0 m - block (Z * R (2 * m)) 0 m).det := by
  have reversed := pf_rev_eq_Pf (H := fun i j ↦ Z i j) (fun i j ↦ congrFun₂ hZ j i) 0 (fun i ↦ i) Z
    fun _ _ ↦ rfl
  have folded := pf_eq_det_fold (w := 0) (s := 0) (m := m) (q := m) (d := 2 * m) hZ
    (apply_rev_rev hR) (fun _ ↦ rfl) zero_le_one (by omega) (by omega) (by omega) Fin.rev
    (fun i ↦ by rw [Fin.val_rev]; omega) (fun j ↦ ⟨0 + j.val, by omega⟩) fun _ ↦ rfl
  refine (reversed.symm.trans folded).trans ?_
  rw [zero_mul, pow_zero, one_mul]
  refine congrArg det (Matrix.ext fun i j ↦ ?_)
  simp only [block, of_apply, i.isLt, if_true, Matrix.sub_apply, Matrix.neg_apply, mul_R_apply]

/-- The even fold: `Pf Z = det (A + B)`. -/
theorem Pf_eq_det_add (m : ℕ) (Z : Matrix (Fin (2 * m)) (Fin (2 * m)) ℚ) (hZ : Zᵀ = -Z)
    (hR : R (2 * m) * Z * R (2 * m) = -Z) :
    Pf Z = (block Z 0 m + block (Z * R (2 * m)) 0 m).det := by
  refine mul_left_cancel₀ (pow_ne_zero m (neg_ne_zero.mpr one_ne_zero)) ?_
  rw [neg_one_pow_mul_Pf m Z hZ hR, ← neg_add', det_neg, Fintype.card_fin]

/-- The odd fold `eq:odd-fold`. -/
theorem Pf_bordered_eq_det (m : ℕ) (Z : Matrix (Fin (2 * m + 1)) (Fin (2 * m + 1)) ℚ)
    (g : Fin (2 * m + 1) → ℚ) (hZ : Zᵀ = -Z) (hR : R (2 * m + 1) * Z * R (2 * m + 1) = -Z)
    (hg : ∀ i, g i.rev = g i) : Pf (bordered Z g) = (borderedFold Z g).det := by
  have reversed := pf_rev_eq_Pf_bordered (H := fun i j ↦ Z i j) (fun i j ↦ congrFun₂ hZ j i) g
    (fun i ↦ i) Z g (fun _ _ ↦ rfl) fun _ ↦ rfl
  have folded := pf_eq_det_fold (s := 0) (m := m) (q := m + 1) (d := 2 * m + 1) hZ
    (apply_rev_rev hR) hg le_rfl (by omega) (by omega) (by omega) Fin.rev
    (fun i ↦ by rw [Fin.val_rev]; omega) (fun j ↦ ⟨j.val, by omega⟩) fun _ ↦ (zero_add _).symm
  rw [one_mul] at folded
  -- That fold has the last row times `-1/2` and the last column times `-2`.
  let scale (j : Fin (m + 1)) : ℚ := if j.val < m then 1 else -2
  have nonzero (j) : scale j ≠ 0 := by
    simp only [scale]
    split_ifs <;> norm_num
  have rescaled : (borderedFold Z g).det =
      (of fun i j ↦ (scale i)⁻¹ * (of fun i j ↦ scale j * borderedFold Z g i j) i j).det := by
    rw [det_mul_column, det_mul_row, ← mul_assoc, ← prod_mul_distrib,
      prod_eq_one fun j _ ↦ inv_mul_cancel₀ (nonzero j), one_mul]
  rw [rescaled, mul_left_cancel₀ (pow_ne_zero m (neg_ne_zero.mpr one_ne_zero))
    (reversed.symm.trans folded)]
  refine congrArg det (Matrix.ext fun i j ↦ ?_)
  simp only [borderedFold, scale, of_apply]
  by_cases hj : j.val < m
  · simp only [hj, if_true]
    split_ifs <;> ring
  · have center : (⟨j.val, by omega⟩ : Fin (2 * m + 1)).rev = ⟨j.val, by omega⟩ :=
      Fin.ext (by simp only [Fin.val_rev]; omega)
    simp only [center, hj, if_false]
    split_ifs <;> ring

/-- Every skew matrix that changes sign under reversal is a value of `skewOddPart`. -/
theorem skewOddPart_eq_self {n : ℕ} {Z : Matrix (Fin n) (Fin n) ℚ} (hZ : Zᵀ = -Z)
    (hR : R n * Z * R n = -Z) : skewOddPart Z = Z := by
  ext i j
  rw [skewOddPart_apply, apply_rev_rev hR, apply_rev_rev hR,
    show Z j i = -Z i j from congrFun₂ hZ i j]
  ring

/-- The even fold, for a free matrix. -/
theorem Pf_skewOddPart (m : ℕ) (P : Matrix (Fin (2 * m)) (Fin (2 * m)) ℚ) :
    Pf (skewOddPart P) =
      (block (skewOddPart P) 0 m + block (skewOddPart P * R (2 * m)) 0 m).det :=
  Pf_eq_det_add m _ (transpose_skewOddPart P) (R_mul_skewOddPart_mul_R P)

/-- The odd fold, for a free matrix and a free vector. -/
theorem Pf_bordered_skewOddPart (m : ℕ) (P : Matrix (Fin (2 * m + 1)) (Fin (2 * m + 1)) ℚ)
    (g : Fin (2 * m + 1) → ℚ) :
    Pf (bordered (skewOddPart P) fun i ↦ g i + g i.rev) =
      (borderedFold (skewOddPart P) fun i ↦ g i + g i.rev).det :=
  Pf_bordered_eq_det m _ _ (transpose_skewOddPart P) (R_mul_skewOddPart_mul_R P)
    fun i ↦ by rw [Fin.rev_rev]; exact add_comm _ _

end CP
