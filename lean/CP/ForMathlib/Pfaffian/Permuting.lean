import CP.ForMathlib.Pfaffian.Expansion
import Mathlib.GroupTheory.Perm.Fin

/-!
# Permuting the arguments of a Pfaffian

A kernel is alternating if it is skew and zero on the diagonal. The second condition follows from
the first unless `2` is a zero divisor.

## Main results

* `pf_perm`: permuting the arguments multiplies the Pfaffian of a skew kernel by the sign.
* `pf_eq_zero_of_eq`: the Pfaffian of an alternating kernel vanishes on a repeated argument.
* `pf_rev`: the effect of reversing the arguments.
-/

open Equiv Finset

namespace CP.Pfaffians

variable {Λ 𝔸 : Type*} [CommRing 𝔸] {d : ℕ} (H : Λ → Λ → 𝔸) (w : Λ → 𝔸)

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

theorem pf_cons_cons_self {x : Λ} (hH : H x x = 0) (l : List Λ) : pf H w (x :: x :: l) = 0 := by
  have expand : contract (H x) (fun k ↦ pf H w (x :: k)) l =
      (if (l.length + 1) % 2 = 0 then w x else 0) * contract (H x) (pf H w) l +
        1 * contract (H x) (contract (H x) (pf H w)) l :=
    contract_eq_add _ _ _ _ _ fun k hk ↦ by
      rw [pf_cons, one_mul, show (l.length + 1) % 2 = k.length % 2 by omega]
  rw [pf_cons H w x (x :: l), contract_cons, expand, pf_cons, contract_contract_self, hH,
    List.length_cons]
  split_ifs <;> first | omega | ring

variable {H}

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
theorem pf_perm (hH : ∀ x y, H x y = -H y x) (w : Λ → 𝔸) (σ : Perm (Fin d))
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

/-- The Pfaffian of an alternating kernel vanishes on a repeated argument. -/
theorem pf_eq_zero_of_eq (hH : ∀ x y, H x y = -H y x) (hdiag : ∀ x, H x x = 0) (w : Λ → 𝔸)
    {l : Fin d → Λ} {i j : Fin d} (equal : l i = l j) (hij : i ≠ j) :
    pf H w (List.ofFn l) = 0 := by
  obtain ⟨n, rfl⟩ : ∃ n, d = n + 2 := ⟨d - 2, by omega⟩
  obtain ⟨σ, first, second⟩ : ∃ σ : Perm (Fin (n + 2)), σ 0 = i ∧ σ (Fin.succ 0) = j := by
    refine ⟨Equiv.swap 0 i * Equiv.swap (Fin.succ 0) (Equiv.swap 0 i j), ?_, ?_⟩
    · have other : 0 ≠ Equiv.swap 0 i j := by
        rwa [ne_comm, Ne, swap_apply_eq_iff, swap_apply_left, eq_comm]
      rw [Perm.mul_apply, swap_apply_of_ne_of_ne (Fin.succ_ne_zero _).symm other, swap_apply_left]
    · rw [Perm.mul_apply, swap_apply_left, swap_apply_self]
  have moved := pf_perm hH w σ l
  rw [List.ofFn_succ, List.ofFn_succ, first, second, equal,
    pf_cons_cons_self H w (hdiag _)] at moved
  exact ((Perm.sign σ).isUnit.map (Int.castRingHom 𝔸)).mul_right_eq_zero.mp moved.symm

theorem cast_sign_revPerm (d : ℕ) :
    ((Perm.sign (Fin.revPerm : Perm (Fin d)) : ℤ) : 𝔸) = (-1) ^ (d / 2) := by
  have inversions (j : Fin d) :
      ∏ i ∈ Iio j, (if Fin.revPerm i < Fin.revPerm j then 1 else -1 : ℤˣ) = (-1) ^ j.val :=
    (prod_eq_pow_card fun i hi ↦ if_neg (Fin.rev_lt_rev.mpr (mem_Iio.mp hi)).not_gt).trans
      (by rw [Fin.card_Iio])
  rw [Perm.sign_eq_prod_prod_Iio, prod_congr rfl fun j _ ↦ inversions j, prod_pow_eq_pow_sum,
    ← sum_range fun j ↦ j, Units.val_pow_eq_pow_val, Units.val_neg, Units.val_one, Int.cast_pow,
    Int.cast_neg, Int.cast_one, neg_one_pow_eq_pow_mod_two, neg_one_pow_eq_pow_mod_two (d / 2)]
  congr 1
  clear inversions
  induction d with
  | zero => rfl
  | succ d ih =>
    rw [sum_range_succ, Nat.add_mod, ih, ← Nat.add_mod]
    obtain ⟨k, rfl | rfl⟩ := Nat.even_or_odd' d <;> omega

/-- Reversing `2m` or `2m + 1` arguments multiplies a Pfaffian by `(-1)^m`. -/
theorem pf_rev (hH : ∀ x y, H x y = -H y x) (w : Λ → 𝔸) (l : Fin d → Λ) :
    pf H w (List.ofFn fun i ↦ l (Fin.rev i)) = (-1) ^ (d / 2) * pf H w (List.ofFn l) := by
  rw [← cast_sign_revPerm]
  exact pf_perm hH w Fin.revPerm l

end CP.Pfaffians
