import CP.Enumeration.Determinants.Pfaffian
import Mathlib.Data.Matrix.Mul
import Mathlib.LinearAlgebra.Alternating.Basic

/-!
# The Pfaffian as an alternating map

For a skew matrix `c` and a vector `w`, the Pfaffian of the pairings `xᵀ c y`, bordered by `xᵀ w`,
is an alternating multilinear function of its vectors.

## Main results

* `pf_perm`: permuting the arguments multiplies a Pfaffian by the sign.
* `pfVec_eq_sum`: the expansion in coordinates.
* `pfAlternating`: the alternating map.
-/

open Equiv Finset Function Matrix

namespace CP.Enumeration.Determinants

variable {Λ 𝔸 : Type*} [CommRing 𝔸] {n d : ℕ}

theorem exists_ofFn_swap (l : Fin (d + 1) → Λ) (i : Fin d) :
    ∃ l₁ x y l₂, List.ofFn (fun k ↦ l (Equiv.swap i.castSucc i.succ k)) = l₁ ++ x :: y :: l₂ ∧
      List.ofFn l = l₁ ++ y :: x :: l₂ := by
  induction d with
  | zero => exact i.elim0
  | succ d ih =>
    cases i using Fin.cases with
    | zero =>
      refine ⟨[], l 1, l 0, List.ofFn fun k : Fin d ↦ l k.succ.succ, ?_, by simp⟩
      have fixed (k : Fin d) : Equiv.swap 0 1 k.succ.succ = k.succ.succ :=
        swap_apply_of_ne_of_ne (Fin.succ_ne_zero _) (Fin.succ_succ_ne_one _)
      simp [fixed]
    | succ i =>
      obtain ⟨l₁, x, y, l₂, h₁, h₂⟩ := ih (fun k ↦ l k.succ) i
      refine ⟨l 0 :: l₁, x, y, l₂, ?_, by rw [List.ofFn_succ, h₂, List.cons_append]⟩
      rw [List.ofFn_succ, List.cons_append, ← h₁, Fin.castSucc_succ,
        swap_apply_of_ne_of_ne (Fin.succ_ne_zero _).symm (Fin.succ_ne_zero _).symm]
      simp only [(Fin.succ_injective _).swap_apply]

/-- Permuting the arguments multiplies the Pfaffian of a skew kernel by the sign. -/
theorem pf_perm {H : Λ → Λ → 𝔸} (hH : ∀ x y, H x y = -H y x) (w : Λ → 𝔸) (σ : Perm (Fin d))
    (l : Fin d → Λ) :
    pf H w (List.ofFn fun k ↦ l (σ k)) = ((Perm.sign σ : ℤ) : 𝔸) * pf H w (List.ofFn l) := by
  cases d with
  | zero => simp [Subsingleton.elim σ 1]
  | succ d =>
    have hσ := (Perm.mclosure_swap_castSucc_succ d).ge (Submonoid.mem_top σ)
    induction hσ using Submonoid.closure_induction generalizing l with
    | mem σ hσ =>
      obtain ⟨i, rfl⟩ := hσ
      obtain ⟨l₁, x, y, l₂, h₁, h₂⟩ := exists_ofFn_swap l i
      rw [h₁, h₂, pf_swap H w (hH x y), Perm.sign_swap Fin.castSucc_lt_succ.ne]
      simp
    | one => simp
    | mul σ σ' _ _ ih ih' =>
      refine (ih' fun k ↦ l (σ k)).trans ?_
      rw [ih, Perm.sign_mul, Units.val_mul, Int.cast_mul]
      ring

/-- Up to a factor, any argument of a Pfaffian can be moved to the front. -/
theorem exists_pf_update {H : Λ → Λ → 𝔸} (hH : ∀ x y, H x y = -H y x) (w : Λ → 𝔸)
    (l : Fin d → Λ) (i : Fin d) :
    ∃ (p : 𝔸) (rest : List Λ), ∀ x, pf H w (List.ofFn (update l i x)) = p * pf H w (x :: rest) := by
  cases d with
  | zero => exact i.elim0
  | succ d =>
    refine ⟨(Perm.sign (Equiv.swap 0 i) : ℤ), List.ofFn fun k : Fin d ↦ l (Equiv.swap 0 i k.succ),
      fun x ↦ ?_⟩
    have other (k : Fin d) : Equiv.swap 0 i k.succ ≠ i := by
      rw [Ne, swap_apply_eq_iff, swap_apply_right]
      exact k.succ_ne_zero
    have moved (l' : Fin (d + 1) → Λ) := pf_perm hH w (Equiv.swap 0 i) fun k ↦ l' (Equiv.swap 0 i k)
    simp only [swap_apply_self] at moved
    refine (moved _).trans ?_
    rw [List.ofFn_succ, swap_apply_left, update_self]
    simp only [update_of_ne (other _)]

/-- The Pfaffian of the pairings `xᵀ c y` of a tuple of vectors, with the border `xᵀ w`. -/
def pfVec (c : Matrix (Fin n) (Fin n) 𝔸) (w : Fin n → 𝔸) (l : Fin d → Fin n → 𝔸) : 𝔸 :=
  pf (fun x y ↦ x ⬝ᵥ c *ᵥ y) (fun x ↦ x ⬝ᵥ w) (List.ofFn l)

theorem pfVec_single (c : Matrix (Fin n) (Fin n) 𝔸) (w : Fin n → 𝔸) (k : Fin d → Fin n) :
    pfVec c w (fun i ↦ Pi.single (k i) 1) = pf c w (List.ofFn k) :=
  (map_pf (RingHom.id 𝔸) (fun p ↦ (Pi.single p 1 : Fin n → 𝔸)) (fun x y ↦ x ⬝ᵥ c *ᵥ y)
    (fun x ↦ x ⬝ᵥ w) (fun p q ↦ by simp) (fun p ↦ by simp) k).symm

theorem pairing_skew {c : Matrix (Fin n) (Fin n) 𝔸} (hc : cᵀ = -c) (x y : Fin n → 𝔸) :
    x ⬝ᵥ c *ᵥ y = -(y ⬝ᵥ c *ᵥ x) := by
  rw [dotProduct_mulVec, ← mulVec_transpose, hc, neg_mulVec, neg_dotProduct, dotProduct_comm]

/-- `pfVec` as a multilinear map. -/
def pfMultilinear {c : Matrix (Fin n) (Fin n) 𝔸} (hc : cᵀ = -c) (w : Fin n → 𝔸) (d : ℕ) :
    MultilinearMap 𝔸 (fun _ : Fin d ↦ Fin n → 𝔸) 𝔸 :=
  .mk' (pfVec c w)
    (fun l i x y ↦ by
      obtain ⟨p, rest, front⟩ := exists_pf_update (pairing_skew hc) (fun x ↦ x ⬝ᵥ w) l i
      simp only [pfVec, front]
      rw [pf_cons_eq_add 1 1 x y (z := x + y) (fun _ ↦ by simp) (by simp)]
      ring)
    (fun l i q x ↦ by
      obtain ⟨p, rest, front⟩ := exists_pf_update (pairing_skew hc) (fun x ↦ x ⬝ᵥ w) l i
      simp only [pfVec, front, smul_eq_mul]
      rw [pf_cons_eq_add q 0 x x (z := q • x) (fun _ ↦ by simp) (by simp)]
      ring)

/-- The expansion of `pfVec` in coordinates. -/
theorem pfVec_eq_sum {c : Matrix (Fin n) (Fin n) 𝔸} (hc : cᵀ = -c) (w : Fin n → 𝔸)
    (l : Fin d → Fin n → 𝔸) :
    pfVec c w l = ∑ k : Fin d → Fin n, (∏ i, l i (k i)) * pf c w (List.ofFn k) := by
  have coords : l = fun i ↦ ∑ p, l i p • (Pi.single p 1 : Fin n → 𝔸) := by
    ext i q
    simp [Finset.sum_apply, Pi.single_apply]
  refine (congrArg (pfMultilinear hc w d) coords).trans ?_
  rw [MultilinearMap.map_sum]
  refine sum_congr rfl fun k _ ↦ ?_
  rw [MultilinearMap.map_smul_univ, ← pfVec_single]
  rfl

/-- `pfVec` as an alternating map. -/
def pfAlternating {c : Matrix (Fin n) (Fin n) ℚ} (hc : cᵀ = -c) (w : Fin n → ℚ) (d : ℕ) :
    (Fin n → ℚ) [⋀^Fin d]→ₗ[ℚ] ℚ where
  toMultilinearMap := pfMultilinear hc w d
  map_eq_zero_of_eq' l i j equal hij := by
    have swapped := pf_perm (pairing_skew hc) (fun x ↦ x ⬝ᵥ w) (Equiv.swap i j) l
    simp only [apply_swap_eq_self equal, Perm.sign_swap hij, Units.val_neg, Units.val_one,
      Int.cast_neg, Int.cast_one] at swapped
    change pf _ _ _ = 0
    linear_combination swapped / 2

end CP.Enumeration.Determinants
