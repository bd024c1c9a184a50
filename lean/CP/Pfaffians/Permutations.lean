import CP.Defs.Pfaffian
import CP.Enumeration.Count.Expansion
import CP.ForMathlib.Pfaffian
import Mathlib.Algebra.Order.Field.Rat
import Mathlib.Data.Int.Order.Units

/-!
# The sum over permutations is the expansion along a row

The paper's `Pf` agrees, on skew matrices, with the general Pfaffian `pf`.

## Main results

* `Pf_eq_pf`, `Pf_bordered_eq_pf`: the two definitions agree, also with a border.
* `Pf_transpose_mul_mul`: `Pf (Sᵀ Z S) = det S * Pf Z`.
* `Pf_sq`: `(Pf Z)² = det Z`.
-/

open Equiv Finset Matrix

namespace CP

namespace Pfaffians

open Enumeration.Count

variable {Λ 𝔸 : Type*} [CommRing 𝔸] {m n : ℕ}

/-- A signed sum over permutations, split by the image of `0`. -/
theorem sum_sign_mul_succ (F : Fin (n + 1) → (Fin n → Fin (n + 1)) → 𝔸) :
    ∑ σ : Perm (Fin (n + 1)), ((Perm.sign σ : ℤ) : 𝔸) * F (σ 0) (fun k ↦ σ k.succ) =
      ∑ i : Fin (n + 1), (-1) ^ i.val *
        ∑ τ : Perm (Fin n), ((Perm.sign τ : ℤ) : 𝔸) * F i fun k ↦ i.succAbove (τ k) := by
  rw [← bijective_consPerm.sum_comp, Fintype.sum_prod_type]
  simp only [consPerm_zero, consPerm_succ, sign_consPerm, mul_sum]
  refine sum_congr rfl fun i _ ↦ sum_congr rfl fun τ _ ↦ ?_
  simp [mul_assoc]

/-- If antisymmetrizing `P` gives `c` times the Pfaffian, then with one more pair in front it gives
`(n + 2) c` times the Pfaffian. -/
theorem sum_sign_mul_pair {H : Λ → Λ → 𝔸} (hH : ∀ x y, H x y = -H y x) (P : (Fin n → Λ) → 𝔸) {c : 𝔸}
    (hP : ∀ l : Fin n → Λ, ∑ τ : Perm (Fin n), ((Perm.sign τ : ℤ) : 𝔸) * P (fun k ↦ l (τ k)) =
      c * pf H 0 (List.ofFn l)) (l : Fin (n + 2) → Λ) :
    ∑ σ : Perm (Fin (n + 2)), ((Perm.sign σ : ℤ) : 𝔸) *
        (H (l (σ 0)) (l (σ (Fin.succ 0))) * P fun k ↦ l (σ k.succ.succ)) =
      (n + 2) * c * pf H 0 (List.ofFn l) := by
  have row (x : Λ) (l : Fin (n + 1) → Λ) : ∑ τ : Perm (Fin (n + 1)), ((Perm.sign τ : ℤ) : 𝔸) *
      (H x (l (τ 0)) * P fun k ↦ l (τ k.succ)) = c * pf H 0 (x :: List.ofFn l) := by
    refine (sum_sign_mul_succ fun i g ↦ H x (l i) * P fun k ↦ l (g k)).trans ?_
    rw [pf_zero_cons, contract_ofFn, mul_sum]
    refine sum_congr rfl fun j _ ↦ ?_
    trans (-1) ^ j.val * (H x (l j) * (c * pf H 0 (List.ofFn fun k ↦ l (j.succAbove k))))
    · rw [← hP, mul_sum _ _ (H x (l j))]
      exact congrArg _ (sum_congr rfl fun _ _ ↦ mul_left_comm _ _ _)
    · ring
  have front (i : Fin (n + 2)) : pf H 0 (l i :: List.ofFn fun k ↦ l (i.succAbove k)) =
      (-1) ^ i.val * pf H 0 (List.ofFn l) := by
    have moved := pf_perm hH 0 i.cycleRange.symm l
    rw [List.ofFn_succ] at moved
    simpa only [Fin.cycleRange_symm_zero, Fin.cycleRange_symm_succ, Perm.sign_symm,
      Fin.sign_cycleRange, Units.val_pow_eq_pow_val, Units.val_neg, Units.val_one, Int.cast_pow,
      Int.cast_neg, Int.cast_one] using moved
  refine (sum_sign_mul_succ fun i g ↦ H (l i) (l (g 0)) * P fun k ↦ l (g k.succ)).trans
    ((sum_eq_card_nsmul (b := c * pf H 0 (List.ofFn l)) fun i _ ↦ ?_).trans ?_)
  · refine (congrArg _ (row (l i) fun k ↦ l (i.succAbove k))).trans ?_
    rw [front, mul_left_comm, ← mul_assoc ((-1) ^ i.val), ← mul_pow, neg_one_mul, neg_neg, one_pow,
      one_mul]
  · rw [card_fin, nsmul_eq_mul]
    push_cast
    ring

/-- Each term of the Pfaffian occurs `2^m m!` times in the sum over all permutations. -/
theorem sum_sign_mul_prod {H : Λ → Λ → 𝔸} (hH : ∀ x y, H x y = -H y x) (l : Fin (2 * m) → Λ) :
    ∑ σ : Perm (Fin (2 * m)), ((Perm.sign σ : ℤ) : 𝔸) *
        ∏ j : Fin m, H (l (σ ⟨2 * j.val, by omega⟩)) (l (σ ⟨2 * j.val + 1, by omega⟩)) =
      2 ^ m * m.factorial * pf H 0 (List.ofFn l) := by
  induction m with
  | zero =>
    have : Subsingleton (Perm (Fin (2 * 0))) := inferInstanceAs (Subsingleton (Perm (Fin 0)))
    rw [Fintype.sum_subsingleton _ 1, show List.ofFn l = [] from List.ofFn_zero, pf_nil]
    simp
  | succ m ih =>
    have step := sum_sign_mul_pair (n := 2 * m) hH
      (fun l ↦ ∏ j : Fin m, H (l ⟨2 * j.val, by omega⟩) (l ⟨2 * j.val + 1, by omega⟩)) ih l
    refine Eq.trans (sum_congr rfl fun σ _ ↦ ?_) (step.trans (congrArg₂ _ ?_ rfl))
    · rw [Fin.prod_univ_succ]
      rfl
    · push_cast [Nat.factorial_succ]
      ring

variable {𝕜 : Type*} [Field 𝕜] [CharZero 𝕜] {H : Λ → Λ → 𝕜}

/-- The sum over permutations is the expansion along the first row. -/
theorem Pf_eq_pf (hH : ∀ x y, H x y = -H y x) (w : Λ → 𝕜) (l : Fin (2 * m) → Λ)
    (Z : Matrix (Fin (2 * m)) (Fin (2 * m)) 𝕜) (hZ : ∀ i j, Z i j = H (l i) (l j)) :
    Pf Z = pf H w (List.ofFn l) := by
  rw [pf_eq_pf_zero H w (by rw [List.length_ofFn, Nat.mul_mod_right]), Pf]
  simp only [hZ]
  rw [sum_sign_mul_prod hH, inv_mul_cancel_left₀ (by simp [Nat.factorial_ne_zero])]

/-- The same in odd size, with a border. -/
theorem Pf_bordered_eq_pf (hH : ∀ x y, H x y = -H y x) (w : Λ → 𝕜) (l : Fin (2 * m + 1) → Λ)
    (Z : Matrix (Fin (2 * m + 1)) (Fin (2 * m + 1)) 𝕜) (g : Fin (2 * m + 1) → 𝕜)
    (hZ : ∀ i j, Z i j = H (l i) (l j)) (hg : ∀ i, g i = w (l i)) :
    Pf (bordered Z g) = pf H w (List.ofFn l) := by
  have skew (i j) : bordered Z g i j = -bordered Z g j i := by
    simp only [bordered, of_apply, hZ]
    split_ifs <;> first | exact hH _ _ | simp
  have indices : (List.ofFn fun i : Fin (2 * (m + 1)) ↦ i) =
      (List.ofFn fun i : Fin (2 * m + 1) ↦ (⟨i.val, by omega⟩ : Fin (2 * (m + 1)))) ++
        [⟨2 * m + 1, by omega⟩] :=
    List.ofFn_succ_last (n := 2 * m + 1) (f := fun i ↦ i)
  rw [Pf_eq_pf (H := fun i j ↦ bordered Z g i j) skew 0 (fun i ↦ i) (bordered Z g) fun _ _ ↦ rfl,
    indices, pf_concat _ _ (by rw [List.length_ofFn]; omega)]
  refine pf_congr (fun i j ↦ ?_) fun i ↦ ?_
  · rw [bordered, of_apply, dif_pos i.isLt, dif_pos j.isLt]
    exact hZ i j
  · rw [bordered, of_apply, dif_pos i.isLt, dif_neg (lt_irrefl _)]
    exact hg i

theorem Pf_eq_pf_id {Z : Matrix (Fin (2 * m)) (Fin (2 * m)) ℚ} (hZ : Zᵀ = -Z) :
    Pf Z = pf (fun i j ↦ Z i j) 0 (List.ofFn id) :=
  Pf_eq_pf (H := fun i j ↦ Z i j) (fun i j ↦ congrFun₂ hZ j i) 0 id Z fun _ _ ↦ rfl

end Pfaffians

open Pfaffians

variable {m : ℕ} {Z : Matrix (Fin (2 * m)) (Fin (2 * m)) ℚ}

/-- The rule for a congruence, which section 6 uses. -/
theorem Pf_transpose_mul_mul (hZ : Zᵀ = -Z) (S : Matrix (Fin (2 * m)) (Fin (2 * m)) ℚ) :
    Pf (Sᵀ * Z * S) = S.det * Pf Z := by
  rw [Pf_eq_pf_id hZ, ← pf_transpose_mul_mul hZ (diag_eq_zero_of_skew hZ)]
  exact Pf_eq_pf_id (by simp [hZ, Matrix.mul_assoc])

/-- The determinant of a skew matrix is the square of its Pfaffian. -/
theorem Pf_sq (hZ : Zᵀ = -Z) : Pf Z ^ 2 = Z.det := by
  rw [Pf_eq_pf_id hZ, pf_sq hZ (diag_eq_zero_of_skew hZ)]

end CP
