import Mathlib.Algebra.BigOperators.Fin
import Mathlib.Algebra.BigOperators.Ring.Finset
import Mathlib.Tactic.Ring

/-!
# Alternating sums over a list

One step of the expansion of a Pfaffian along a row. Two contractions anticommute.
-/

open Finset

namespace CP.Pfaffians

variable {Λ 𝔸 : Type*} [CommRing 𝔸]

/-- The alternating sum of `g(x) F(l without x)` over the entries `x` of `l`. -/
def contract (g : Λ → 𝔸) (F : List Λ → 𝔸) (l : List Λ) : 𝔸 :=
  ∑ j : Fin l.length, (-1) ^ j.val * g (l.get j) * F (l.eraseIdx j.val)

variable (g : Λ → 𝔸) (F : List Λ → 𝔸)

theorem contract_nil : contract g F [] = 0 := rfl

theorem contract_cons (x : Λ) (l : List Λ) :
    contract g F (x :: l) = g x * F l - contract g (fun k ↦ F (x :: k)) l := by
  refine (Fin.sum_univ_succ (n := l.length) _).trans ?_
  rw [contract, sub_eq_add_neg, ← sum_neg_distrib]
  refine congrArg₂ _ (by simp) (sum_congr rfl fun j _ ↦ ?_)
  simp [pow_succ]

theorem contract_congr {F F' : List Λ → 𝔸} {l : List Λ}
    (hF : ∀ k : List Λ, k ⊆ l → k.length + 1 = l.length → F k = F' k) :
    contract g F l = contract g F' l :=
  sum_congr rfl fun j _ ↦ by
    rw [hF _ (List.eraseIdx_sublist l j.val).subset (List.length_eraseIdx_add_one j.isLt)]

theorem contract_const_mul (p : 𝔸) (l : List Λ) :
    contract g (fun k ↦ p * F k) l = p * contract g F l := by
  simp only [contract, mul_sum]
  exact sum_congr rfl fun _ _ ↦ mul_left_comm _ _ _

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

theorem contract_append (l₁ l₂ : List Λ) :
    contract g F (l₁ ++ l₂) = contract g (fun k ↦ F (k ++ l₂)) l₁ +
      (-1) ^ l₁.length * contract g (fun k ↦ F (l₁ ++ k)) l₂ := by
  induction l₁ generalizing F with
  | nil => simp [contract_nil]
  | cons x l₁ ih =>
    rw [List.cons_append, contract_cons, contract_cons, ih]
    simp only [List.cons_append, List.length_cons]
    ring

theorem contract_eq_zero {l : List Λ} (hg : ∀ x ∈ l, g x = 0) : contract g F l = 0 :=
  sum_eq_zero fun j _ ↦ by rw [hg _ (List.get_mem l j), mul_zero, zero_mul]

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

theorem contract_contract_self (l : List Λ) : contract g (contract g F) l = 0 := by
  induction l generalizing F with
  | nil => exact contract_nil _ _
  | cons x l ih =>
    have expand : contract g (fun k ↦ contract g F (x :: k)) l =
        g x * contract g F l + -1 * contract g (contract g fun k ↦ F (x :: k)) l :=
      contract_eq_add _ _ _ _ _ fun k _ ↦ by rw [contract_cons]; ring
    rw [contract_cons, expand, ih]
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

end CP.Pfaffians
