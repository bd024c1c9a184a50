import CP.ForMathlib.Pfaffian.Contract
import Mathlib.Tactic.LinearCombination

/-!
# The Pfaffian, by expansion along the first row

`pf H w l` is the Pfaffian of the matrix `H(l_i, l_j)`, bordered by `w(l_i)` if the list `l` has odd
length. It is defined by its expansion, so that both parities are treated at once, over any
commutative ring. It reads only the entries above the diagonal.

## Main results

* `pf_ofFn`: the expansion, for a tuple.
* `map_pf`: Pfaffians commute with ring maps and with a change of arguments.
* `pf_append`: the Pfaffian of a block diagonal kernel is a product.
* `pf_concat`: a border is one more argument.
-/

open Finset

namespace CP.Pfaffians

variable {Λ Λ' 𝔸 𝔹 : Type*} [CommRing 𝔸] [CommRing 𝔹] {d : ℕ}

/-- The Pfaffian of `H` on a list of arguments, with the border `w` if the length is odd. -/
def pf (H : Λ → Λ → 𝔸) (w : Λ → 𝔸) : List Λ → 𝔸
  | [] => 1
  | x :: l => (if l.length % 2 = 0 then w x else 0) * pf H w l +
      ∑ j : Fin l.length, (-1) ^ j.val * H x (l.get j) * pf H w (l.eraseIdx j.val)
termination_by l => l.length
decreasing_by
  · exact Nat.lt_succ_self _
  · exact Nat.lt_succ_of_le (List.length_eraseIdx_le _ _)

/-- Induction along the expansion of a Pfaffian. -/
@[elab_as_elim]
theorem length_induction {P : List Λ → Prop} (nil : P [])
    (cons : ∀ x l, (∀ k : List Λ, k.length ≤ l.length → P k) → P (x :: l)) (l : List Λ) : P l := by
  induction hn : l.length using Nat.strong_induction_on generalizing l with
  | _ n ih =>
    subst hn
    cases l with
    | nil => exact nil
    | cons x l => exact cons x l fun k hk ↦ ih _ (Nat.lt_succ_of_le hk) k rfl

variable (H : Λ → Λ → 𝔸) (w : Λ → 𝔸)

theorem pf_nil : pf H w [] = 1 := by rw [pf]

theorem pf_cons (x : Λ) (l : List Λ) :
    pf H w (x :: l) =
      (if l.length % 2 = 0 then w x else 0) * pf H w l + contract (H x) (pf H w) l := by
  rw [pf, contract]

theorem pf_singleton (x : Λ) : pf H w [x] = w x := by
  simp [pf_cons, pf_nil, contract_nil]

/-- The expansion of a Pfaffian along its first row. -/
theorem pf_ofFn {n : ℕ} (l : Fin (n + 2) → Λ) :
    pf H w (List.ofFn l) =
      (if (n + 1) % 2 = 0 then w (l 0) else 0) * pf H w (List.ofFn fun k ↦ l (Fin.succ k)) +
        ∑ j : Fin (n + 1), (-1) ^ j.val * H (l 0) (l j.succ) *
          pf H w (List.ofFn fun k ↦ l (j.succAbove k).succ) := by
  rw [List.ofFn_succ, pf_cons, List.length_ofFn, contract_ofFn]

/-- Pfaffians commute with ring maps and with a change of arguments. -/
theorem map_pf {H : Λ → Λ → 𝔸} {w : Λ → 𝔸} (φ : 𝔸 →+* 𝔹) (g : Λ → Λ') (H' : Λ' → Λ' → 𝔹)
    (w' : Λ' → 𝔹) (hH : ∀ x y, φ (H x y) = H' (g x) (g y)) (hw : ∀ x, φ (w x) = w' (g x))
    (l : Fin d → Λ) :
    φ (pf H w (List.ofFn l)) = pf H' w' (List.ofFn fun i ↦ g (l i)) := by
  induction d using Nat.twoStepInduction with
  | zero => simp [pf_nil]
  | one => simp [pf_singleton, hw]
  | more n ih ih' =>
    rw [pf_ofFn, pf_ofFn]
    simp only [map_add, map_mul, map_sum, map_pow, map_neg, map_one, map_zero, apply_ite φ, hH, hw,
      ih, ih']

/-- A Pfaffian depends only on the entries that its arguments select. -/
theorem pf_congr {H : Λ → Λ → 𝔸} {w : Λ → 𝔸} {H' : Λ' → Λ' → 𝔸} {w' : Λ' → 𝔸} {l : Fin d → Λ}
    {l' : Fin d → Λ'} (hH : ∀ i j, H (l i) (l j) = H' (l' i) (l' j))
    (hw : ∀ i, w (l i) = w' (l' i)) : pf H w (List.ofFn l) = pf H' w' (List.ofFn l') :=
  (map_pf (H := fun i j ↦ H (l i) (l j)) (w := fun i ↦ w (l i)) (RingHom.id 𝔸) l H w
    (fun _ _ ↦ rfl) (fun _ ↦ rfl) fun i ↦ i).symm.trans
      (map_pf (H := fun i j ↦ H (l i) (l j)) (w := fun i ↦ w (l i)) (RingHom.id 𝔸) l' H' w' hH hw
        fun i ↦ i)

/-- A Pfaffian is linear in its first row. -/
theorem pf_cons_eq_add {H : Λ → Λ → 𝔸} {w : Λ → 𝔸} (p q : 𝔸) (x x' : Λ) {z : Λ}
    (hH : ∀ y, H z y = p * H x y + q * H x' y) (hw : w z = p * w x + q * w x') (l : List Λ) :
    pf H w (z :: l) = p * pf H w (x :: l) + q * pf H w (x' :: l) := by
  have sums : contract (H z) (pf H w) l =
      p * contract (H x) (pf H w) l + q * contract (H x') (pf H w) l := by
    simp only [contract, mul_sum, ← sum_add_distrib, hH]
    exact sum_congr rfl fun j _ ↦ by ring
  simp only [pf_cons, sums, hw]
  split_ifs <;> ring

theorem pf_zero_cons (x : Λ) (l : List Λ) : pf H 0 (x :: l) = contract (H x) (pf H 0) l := by
  rw [pf_cons, Pi.zero_apply, ite_self, zero_mul, zero_add]

/-- A Pfaffian of even size does not see the border. -/
theorem pf_eq_pf_zero {l : List Λ} (hl : l.length % 2 = 0) : pf H w l = pf H 0 l := by
  induction l using length_induction with
  | nil => rw [pf_nil, pf_nil]
  | cons x l ih =>
    rw [List.length_cons] at hl
    rw [pf_zero_cons, pf_cons, if_neg (by omega), zero_mul, zero_add]
    exact contract_congr _ fun k _ hk ↦ ih k (by omega) (by omega)

theorem pf_const_mul (p : 𝔸) (l : List Λ) :
    pf (fun x y ↦ p * H x y) w l = p ^ (l.length / 2) * pf H w l := by
  induction l using length_induction with
  | nil => simp [pf_nil]
  | cons x l ih =>
    have sums : contract (fun y ↦ p * H x y) (pf (fun x y ↦ p * H x y) w) l =
        p ^ ((l.length + 1) / 2) * contract (H x) (pf H w) l := by
      simp only [contract, mul_sum]
      refine sum_congr rfl fun j _ ↦ ?_
      have length := List.length_eraseIdx_add_one j.isLt
      rw [ih (l.eraseIdx j.val) (by omega),
        show (l.length + 1) / 2 = (l.eraseIdx j.val).length / 2 + 1 by omega]
      ring
    rw [pf_cons, pf_cons, sums, ih l le_rfl, List.length_cons]
    split_ifs with even
    · rw [show (l.length + 1) / 2 = l.length / 2 by omega]
      ring
    · ring

/-- The Pfaffian of a block diagonal kernel is the product of those of its blocks. -/
theorem pf_append {l₁ l₂ : List Λ} (hH : ∀ x ∈ l₁, ∀ y ∈ l₂, H x y = 0) :
    pf H 0 (l₁ ++ l₂) = pf H 0 l₁ * pf H 0 l₂ := by
  induction l₁ using length_induction with
  | nil => rw [pf_nil, one_mul, List.nil_append]
  | cons x l₁ ih =>
    rw [List.forall_mem_cons] at hH
    rw [List.cons_append, pf_zero_cons, pf_zero_cons, contract_append, contract_eq_zero _ _ hH.1,
      mul_zero, add_zero, mul_comm, ← contract_const_mul]
    exact contract_congr _ fun k hk length ↦
      (ih k (by omega) fun y hy ↦ hH.2 y (hk hy)).trans (mul_comm _ _)

/-- The last argument of a Pfaffian of even size is a border for the others. -/
theorem pf_concat (z : Λ) {l : List Λ} (hl : l.length % 2 = 1) :
    pf H 0 (l ++ [z]) = pf H (fun x ↦ H x z) l := by
  induction l using length_induction with
  | nil => simp at hl
  | cons x l ih =>
    have even : l.length % 2 = 0 := by
      rw [List.length_cons] at hl
      omega
    have shorter : contract (H x) (fun k ↦ pf H 0 (k ++ [z])) l =
        contract (H x) (pf H fun x ↦ H x z) l :=
      contract_congr _ fun k _ hk ↦ ih k (by omega) (by omega)
    rw [List.cons_append, pf_zero_cons, pf_cons, if_pos even,
      pf_eq_pf_zero H (fun x ↦ H x z) even, contract_append, shorter, contract_cons,
      contract_nil, (Nat.even_iff.mpr even).neg_one_pow, List.append_nil]
    ring

end CP.Pfaffians
