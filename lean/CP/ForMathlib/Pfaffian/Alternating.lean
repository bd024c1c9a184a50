import CP.ForMathlib.Pfaffian.Permuting
import Mathlib.Data.Matrix.Mul
import Mathlib.LinearAlgebra.Alternating.Basic

/-!
# The Pfaffian as an alternating map

For a skew matrix `c` and a vector `w`, the Pfaffian of the pairings `xᵀ c y`, bordered by `xᵀ w`,
is a multilinear function of its vectors. It is alternating if the diagonal of `c` is zero.

## Main results

* `pf_pairing_eq_sum`: the expansion in coordinates.
* `pfAlternating`: the alternating map.
-/

open Equiv Finset Function Matrix

namespace CP.Pfaffians

variable {Λ 𝔸 : Type*} [CommRing 𝔸] {n d : ℕ}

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

/-- The bilinear form `xᵀ c y`. -/
abbrev pairing (c : Matrix (Fin n) (Fin n) 𝔸) (x y : Fin n → 𝔸) : 𝔸 := x ⬝ᵥ c *ᵥ y

theorem pf_pairing_single (c : Matrix (Fin n) (Fin n) 𝔸) (w : Fin n → 𝔸) (k : Fin d → Fin n) :
    pf (pairing c) (· ⬝ᵥ w) (List.ofFn fun i ↦ Pi.single (k i) 1) = pf c w (List.ofFn k) :=
  (map_pf (RingHom.id 𝔸) (fun p ↦ (Pi.single p 1 : Fin n → 𝔸)) (pairing c) (· ⬝ᵥ w)
    (fun p q ↦ by simp [pairing]) (fun p ↦ by simp) k).symm

variable {c : Matrix (Fin n) (Fin n) 𝔸}

theorem pairing_skew (hc : cᵀ = -c) (x y : Fin n → 𝔸) : pairing c x y = -pairing c y x := by
  rw [pairing, dotProduct_mulVec, ← mulVec_transpose, hc, neg_mulVec, neg_dotProduct,
    dotProduct_comm]

theorem pairing_self (hc : cᵀ = -c) (hdiag : ∀ i, c i i = 0) (x : Fin n → 𝔸) :
    pairing c x x = 0 := by
  have skew (i j) : c i j = -c j i := congrFun₂ hc j i
  simp only [pairing, dotProduct, mulVec, mul_sum]
  rw [← Fintype.sum_prod_type']
  refine sum_ninvolution Prod.swap (fun p ↦ ?_) (fun p hp fixed ↦ hp ?_) (fun _ ↦ mem_univ _)
    Prod.swap_swap
  · rw [Prod.fst_swap, Prod.snd_swap, skew p.2 p.1]
    ring
  · rw [show p.2 = p.1 from congrArg Prod.fst fixed, hdiag, zero_mul, mul_zero]

theorem diag_eq_zero_of_skew {𝕂 : Type*} [Field 𝕂] [CharZero 𝕂] {Z : Matrix (Fin n) (Fin n) 𝕂}
    (hZ : Zᵀ = -Z) (i : Fin n) : Z i i = 0 :=
  CharZero.eq_neg_self_iff.mp (congrFun₂ hZ i i)

/-- The Pfaffian of the pairings, as a multilinear map. -/
def pfMultilinear (hc : cᵀ = -c) (w : Fin n → 𝔸) (d : ℕ) :
    MultilinearMap 𝔸 (fun _ : Fin d ↦ Fin n → 𝔸) 𝔸 :=
  .mk' (fun l ↦ pf (pairing c) (· ⬝ᵥ w) (List.ofFn l))
    (fun l i x y ↦ by
      obtain ⟨p, rest, front⟩ := exists_pf_update (pairing_skew hc) (· ⬝ᵥ w) l i
      simp only [front]
      rw [pf_cons_eq_add 1 1 x y (z := x + y) (fun _ ↦ by simp [pairing]) (by simp)]
      ring)
    (fun l i q x ↦ by
      obtain ⟨p, rest, front⟩ := exists_pf_update (pairing_skew hc) (· ⬝ᵥ w) l i
      simp only [front, smul_eq_mul]
      rw [pf_cons_eq_add q 0 x x (z := q • x) (fun _ ↦ by simp [pairing]) (by simp)]
      ring)

/-- The Pfaffian of the pairings, in coordinates. -/
theorem pf_pairing_eq_sum (hc : cᵀ = -c) (w : Fin n → 𝔸) (l : Fin d → Fin n → 𝔸) :
    pf (pairing c) (· ⬝ᵥ w) (List.ofFn l) =
      ∑ k : Fin d → Fin n, (∏ i, l i (k i)) * pf c w (List.ofFn k) := by
  have coords : l = fun i ↦ ∑ p, l i p • (Pi.single p 1 : Fin n → 𝔸) := by
    ext i q
    simp [Finset.sum_apply, Pi.single_apply]
  refine (congrArg (pfMultilinear hc w d) coords).trans ?_
  rw [MultilinearMap.map_sum]
  refine sum_congr rfl fun k _ ↦ ?_
  rw [MultilinearMap.map_smul_univ, ← pf_pairing_single]
  rfl

/-- The Pfaffian of the pairings, as an alternating map. -/
def pfAlternating (hc : cᵀ = -c) (hdiag : ∀ i, c i i = 0) (w : Fin n → 𝔸) (d : ℕ) :
    (Fin n → 𝔸) [⋀^Fin d]→ₗ[𝔸] 𝔸 where
  toMultilinearMap := pfMultilinear hc w d
  map_eq_zero_of_eq' _ _ _ := pf_eq_zero_of_eq (pairing_skew hc) (pairing_self hc hdiag) _

end CP.Pfaffians
