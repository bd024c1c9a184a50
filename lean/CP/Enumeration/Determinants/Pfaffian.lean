import Mathlib.Algebra.BigOperators.Fin
import Mathlib.Algebra.BigOperators.Ring.Finset
import Mathlib.Tactic.LinearCombination
import Mathlib.Tactic.Ring

/-!
# Pfaffians by expansion along the first row

`pf H w l` is the Pfaffian of the matrix `H(l_i, l_j)`, bordered by `w(l_i)` if the list `l` has odd
length. It is defined by its expansion, so that both parities are treated at once.

## Main results

* `pf_ofFn`: the expansion, for a tuple.
* `map_pf`: Pfaffians commute with ring maps and with a change of arguments.
* `pf_swap`: if `H` is skew, exchanging two adjacent arguments changes the sign.
-/

open Finset

namespace CP.Enumeration.Determinants

variable {Λ Λ' 𝔸 𝔹 : Type*} [CommRing 𝔸] [CommRing 𝔹]

/-- The alternating sum of `g(x) F(l without x)` over the entries `x` of `l`. -/
def contract (g : Λ → 𝔸) (F : List Λ → 𝔸) (l : List Λ) : 𝔸 :=
  ∑ j : Fin l.length, (-1) ^ j.val * g (l.get j) * F (l.eraseIdx j.val)

/-- The Pfaffian of `H` on a list of arguments, with the border `w` if the length is odd. -/
def pf (H : Λ → Λ → 𝔸) (w : Λ → 𝔸) : List Λ → 𝔸
  | [] => 1
  | x :: l => (if l.length % 2 = 0 then w x else 0) * pf H w l +
      ∑ j : Fin l.length, (-1) ^ j.val * H x (l.get j) * pf H w (l.eraseIdx j.val)
termination_by l => l.length
decreasing_by
  · exact Nat.lt_succ_self _
  · exact Nat.lt_succ_of_le (List.length_eraseIdx_le _ _)

section Contract

variable (g : Λ → 𝔸) (F : List Λ → 𝔸)

theorem contract_nil : contract g F [] = 0 := rfl

theorem contract_cons (x : Λ) (l : List Λ) :
    contract g F (x :: l) = g x * F l - contract g (fun k ↦ F (x :: k)) l := by
  refine (Fin.sum_univ_succ (n := l.length) _).trans ?_
  rw [contract, sub_eq_add_neg, ← sum_neg_distrib]
  refine congrArg₂ _ (by simp) (sum_congr rfl fun j _ ↦ ?_)
  simp [pow_succ]

/-- Contraction is linear in `F`, and sees only the lists with one entry fewer. -/
theorem contract_eq_add {F : List Λ → 𝔸} (p q : 𝔸) (F₁ F₂ : List Λ → 𝔸) {l : List Λ}
    (hF : ∀ k : List Λ, k.length + 1 = l.length → F k = p * F₁ k + q * F₂ k) :
    contract g F l = p * contract g F₁ l + q * contract g F₂ l := by
  simp only [contract, mul_sum, ← sum_add_distrib]
  refine sum_congr rfl fun j _ ↦ ?_
  rw [hF _ (List.length_eraseIdx_add_one j.isLt)]
  ring

theorem contract_ofFn {n : ℕ} (l : Fin (n + 1) → Λ) :
    contract g F (List.ofFn l) =
      ∑ j : Fin (n + 1), (-1) ^ j.val * g (l j) * F (List.ofFn fun k ↦ l (j.succAbove k)) := by
  induction n generalizing F with
  | zero => simp [contract_cons, contract_nil]
  | succ n ih =>
    rw [List.ofFn_succ, contract_cons, ih, Fin.sum_univ_succ (n := n + 1), sub_eq_add_neg,
      ← sum_neg_distrib]
    refine congrArg₂ _ (by simp) (sum_congr rfl fun j _ ↦ ?_)
    simp [pow_succ]

theorem contract_append {l₁ : List Λ} (hg : ∀ x ∈ l₁, g x = 0) (l₂ : List Λ) :
    contract g F (l₁ ++ l₂) = (-1) ^ l₁.length * contract g (fun k ↦ F (l₁ ++ k)) l₂ := by
  induction l₁ generalizing F with
  | nil => simp
  | cons x l₁ ih =>
    rw [List.forall_mem_cons] at hg
    rw [List.cons_append, contract_cons, hg.1, ih _ hg.2]
    simp [pow_succ]

theorem contract_contract (g' : Λ → 𝔸) (l : List Λ) :
    contract g (contract g' F) l = -contract g' (contract g F) l := by
  induction l generalizing F with
  | nil => simp only [contract_nil, neg_zero]
  | cons x l ih =>
    have expand (f f' : Λ → 𝔸) : contract f (fun k ↦ contract f' F (x :: k)) l =
        f' x * contract f F l + -1 * contract f (contract f' fun k ↦ F (x :: k)) l :=
      contract_eq_add _ _ _ _ _ fun k _ ↦ by rw [contract_cons]; ring
    rw [contract_cons, contract_cons, expand, expand, ih]
    ring

theorem contract_swap {x y : Λ} (l₁ l₂ : List Λ)
    (hF : ∀ k₁ k₂ : List Λ, k₁.length ≤ l₁.length →
      F (k₁ ++ x :: y :: k₂) = -F (k₁ ++ y :: x :: k₂)) :
    contract g F (l₁ ++ x :: y :: l₂) = -contract g F (l₁ ++ y :: x :: l₂) := by
  induction l₁ generalizing F with
  | nil =>
    have rest : contract g (fun k ↦ F (x :: y :: k)) l₂ =
        -1 * contract g (fun k ↦ F (y :: x :: k)) l₂ + 0 * contract g F l₂ :=
      contract_eq_add _ _ _ _ _ fun k _ ↦ by simpa using hF [] k le_rfl
    simp only [List.nil_append, contract_cons, rest]
    ring
  | cons z l₁ ih =>
    rw [List.cons_append, List.cons_append, contract_cons, contract_cons,
      hF l₁ l₂ (Nat.le_succ _),
      ih (fun k ↦ F (z :: k)) fun k₁ k₂ hk ↦ hF (z :: k₁) k₂ (Nat.succ_le_succ hk)]
    ring

end Contract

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
    {d : ℕ} (l : Fin d → Λ) :
    φ (pf H w (List.ofFn l)) = pf H' w' (List.ofFn fun i ↦ g (l i)) := by
  induction d using Nat.twoStepInduction with
  | zero => simp [pf_nil]
  | one => simp [pf_singleton, hw]
  | more n ih ih' =>
    rw [pf_ofFn, pf_ofFn]
    simp only [map_add, map_mul, map_sum, map_pow, map_neg, map_one, map_zero, apply_ite φ, hH, hw,
      ih, ih']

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

theorem pf_swap_head {x y : Λ} (hH : H x y = -H y x) (l : List Λ) :
    pf H w (x :: y :: l) = -pf H w (y :: x :: l) := by
  have expand (z z' : Λ) : contract (H z) (fun k ↦ pf H w (z' :: k)) l =
      (if (l.length + 1) % 2 = 0 then w z' else 0) * contract (H z) (pf H w) l +
        1 * contract (H z) (contract (H z') (pf H w)) l :=
    contract_eq_add _ _ _ _ _ fun k hk ↦ by
      rw [pf_cons, one_mul, show (l.length + 1) % 2 = k.length % 2 by omega]
  rw [pf_cons H w x (y :: l), pf_cons H w y (x :: l), contract_cons, contract_cons, expand, expand,
    pf_cons, pf_cons, contract_contract (H x), hH, List.length_cons, List.length_cons]
  split_ifs <;> first | omega | ring

/-- If `H` is skew, exchanging two adjacent arguments changes the sign of the Pfaffian. -/
theorem pf_swap {x y : Λ} (hH : H x y = -H y x) (l₁ l₂ : List Λ) :
    pf H w (l₁ ++ x :: y :: l₂) = -pf H w (l₁ ++ y :: x :: l₂) := by
  induction hn : l₁.length using Nat.strong_induction_on generalizing l₁ l₂ with
  | _ n ih =>
    subst hn
    cases l₁ with
    | nil => exact pf_swap_head H w hH l₂
    | cons z l₁ =>
      have shorter (k₁ k₂ : List Λ) (hk : k₁.length ≤ l₁.length) :=
        ih _ (Nat.lt_succ_of_le hk) k₁ k₂ rfl
      rw [List.cons_append, List.cons_append, pf_cons, pf_cons, shorter l₁ l₂ le_rfl,
        contract_swap _ _ l₁ l₂ shorter]
      simp only [List.length_append, List.length_cons]
      ring

end CP.Enumeration.Determinants
