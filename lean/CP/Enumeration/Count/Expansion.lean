import CP.Enumeration.Basic
import Mathlib.Tactic.LinearCombination

/-!
# Expanding the antisymmetrizer

Sorting the permutations in `Ψ_k` by their first value writes `Ψ_{(c,k)}` as an operator `adjoin c`
applied to `Ψ_k`. This file has that expansion and the relations between the operators.
-/

open Finset Matrix Equiv

namespace CP.Enumeration.Count

variable {𝔸 𝔹 : Type*} [CommRing 𝔸] [CommRing 𝔹] {d : ℕ}

/-- Adjoin a variable of exponent `c` to the antisymmetric function `f`. -/
def adjoin (c : ℕ) (f : (Fin d → 𝔸) → 𝔸) (z : Fin (d + 1) → 𝔸) : 𝔸 :=
  ∑ p : Fin (d + 1), (-1) ^ p.val * z p ^ c * (∏ q, a (z p) (z (p.succAbove q))) *
    f fun q ↦ z (p.succAbove q)

/-- The permutation that sends `0` to `p` and orders the other values as `σ` does. -/
def consPerm (p : Fin (d + 1)) (σ : Perm (Fin d)) : Perm (Fin (d + 1)) :=
  p.cycleRange.symm * Perm.decomposeFin.symm (0, σ)

theorem consPerm_zero (p : Fin (d + 1)) (σ : Perm (Fin d)) : consPerm p σ 0 = p := by
  rw [consPerm, Perm.mul_apply, Perm.decomposeFin_symm_apply_zero, Fin.cycleRange_symm_zero]

theorem consPerm_succ (p : Fin (d + 1)) (σ : Perm (Fin d)) (i : Fin d) :
    consPerm p σ i.succ = p.succAbove (σ i) := by
  rw [consPerm, Perm.mul_apply, Perm.decomposeFin_symm_apply_succ, swap_self, refl_apply,
    Fin.cycleRange_symm_succ]

theorem sign_consPerm (p : Fin (d + 1)) (σ : Perm (Fin d)) :
    Perm.sign (consPerm p σ) = (-1) ^ p.val * Perm.sign σ := by
  rw [consPerm, Perm.sign_mul, Perm.sign_symm, Fin.sign_cycleRange, Perm.decomposeFin.symm_sign,
    if_pos rfl, one_mul]

theorem bijective_consPerm :
    Function.Bijective fun x : Fin (d + 1) × Perm (Fin d) ↦ consPerm x.1 x.2 := by
  refine (Fintype.bijective_iff_injective_and_card _).2
    ⟨?_, Fintype.card_congr Perm.decomposeFin.symm⟩
  rintro ⟨p, σ⟩ ⟨p', σ'⟩ (same : consPerm p σ = consPerm p' σ')
  obtain rfl : p = p' := by rw [← consPerm_zero p σ, same, consPerm_zero]
  exact Prod.ext rfl (Prod.mk.inj (Perm.decomposeFin.symm.injective (mul_left_cancel same))).2

theorem Ψ_nil (k : Fin 0 → ℕ) (z : Fin 0 → 𝔸) : Ψ k z = 1 := by simp [Ψ]

theorem Ψ_cons (c : ℕ) (k : Fin d → ℕ) : Ψ (𝔸 := 𝔸) (vecCons c k) = adjoin c (Ψ k) := by
  funext z
  rw [Ψ, ← bijective_consPerm.sum_comp, Fintype.sum_prod_type, adjoin]
  refine sum_congr rfl fun p _ ↦ ?_
  rw [Ψ, mul_sum]
  refine sum_congr rfl fun σ _ ↦ ?_
  rw [← σ.prod_comp univ (fun q ↦ a (z p) (z (p.succAbove q))) (by simp)]
  simp only [Fin.prod_univ_succ, Fin.prod_Ioi_zero, Fin.prod_Ioi_succ, consPerm_zero, consPerm_succ,
    sign_consPerm, cons_val_zero, cons_val_succ, Units.smul_def, zsmul_eq_mul]
  push_cast
  ring

theorem Ψ_add_one (k : Fin d → ℕ) (z : Fin d → 𝔸) :
    Ψ (fun i ↦ k i + 1) z = (∏ i, z i) * Ψ k z := by
  rw [Ψ, Ψ, mul_sum]
  refine sum_congr rfl fun σ _ ↦ ?_
  simp only [pow_succ, prod_mul_distrib, Equiv.prod_comp σ z, Units.smul_def, zsmul_eq_mul]
  ring

theorem map_Ψ [Algebra ℚ 𝔸] [Algebra ℚ 𝔹] (φ : 𝔸 →ₐ[ℚ] 𝔹) (k : Fin d → ℕ) (z : Fin d → 𝔸) :
    φ (Ψ k z) = Ψ k fun i ↦ φ (z i) := by
  simp only [Ψ, a, Units.smul_def, map_sum, map_zsmul, map_mul, map_prod, map_pow, map_add, map_sub,
    map_one]

theorem adjoin_sub (c : ℕ) (f g : (Fin d → 𝔸) → 𝔸) (z : Fin (d + 1) → 𝔸) :
    adjoin c (fun y ↦ f y - g y) z = adjoin c f z - adjoin c g z := by
  simp only [adjoin, mul_sub, sum_sub_distrib]

theorem adjoin_sum {γ : Type*} (c : ℕ) (t : Finset γ) (f : γ → (Fin d → 𝔸) → 𝔸)
    (z : Fin (d + 1) → 𝔸) : adjoin c (fun y ↦ ∑ l ∈ t, f l y) z = ∑ l ∈ t, adjoin c (f l) z := by
  simp only [adjoin, mul_sum]
  exact sum_comm

theorem prod_mul_adjoin (c : ℕ) (f : (Fin d → 𝔸) → 𝔸) (z : Fin (d + 1) → 𝔸) :
    (∏ i, z i) * adjoin c f z = adjoin (c + 1) (fun y ↦ (∏ i, y i) * f y) z := by
  rw [adjoin, adjoin, mul_sum]
  refine sum_congr rfl fun p _ ↦ ?_
  rw [Fin.prod_univ_succAbove z p]
  ring

theorem prod_sub_one_mul_adjoin (c : ℕ) (f : (Fin d → 𝔸) → 𝔸) (z : Fin (d + 1) → 𝔸) :
    (∏ i, (z i - 1)) * adjoin c f z = adjoin (c + 1) (fun y ↦ (∏ i, (y i - 1)) * f y) z -
      adjoin c (fun y ↦ (∏ i, (y i - 1)) * f y) z := by
  rw [adjoin, adjoin, adjoin, mul_sum, ← sum_sub_distrib]
  refine sum_congr rfl fun p _ ↦ ?_
  rw [Fin.prod_univ_succAbove (fun i ↦ z i - 1) p]
  ring

theorem adjoin_cons_one (c : ℕ) (f : (Fin (d + 1) → 𝔸) → 𝔸) (z : Fin (d + 1) → 𝔸) :
    adjoin c f (vecCons 1 z) = (∏ i, z i) * f z - adjoin c (fun y ↦ f (vecCons 1 y)) z := by
  rw [adjoin, Fin.sum_univ_succ, sub_eq_add_neg, adjoin, ← sum_neg_distrib]
  congr 1
  · simp [a]
  refine sum_congr rfl fun p _ ↦ ?_
  have rest : (fun q ↦ vecCons 1 z (p.succ.succAbove q)) = vecCons 1 fun q ↦ z (p.succAbove q) :=
    funext fun q ↦ by cases q using Fin.cases <;> simp
  rw [rest, Fin.prod_univ_succ]
  simp only [Fin.succ_succAbove_zero, Fin.succ_succAbove_succ, cons_val_zero, cons_val_succ,
    Fin.val_succ]
  rw [a]
  ring

/-- A signed sum over ordered pairs of variables vanishes if its terms are symmetric in the pair. -/
theorem sum_pairs_eq_zero (g : 𝔸 → 𝔸 → (Fin d → 𝔸) → 𝔸) (symm : ∀ x y w, g x y w = g y x w)
    (z : Fin (d + 2) → 𝔸) : ∑ p : Fin (d + 2), ∑ q : Fin (d + 1), (-1) ^ (p.val + q.val) *
      g (z p) (z (p.succAbove q)) (fun i ↦ z (p.succAbove (q.succAbove i))) = 0 := by
  rw [← Fintype.sum_prod_type']
  refine sum_ninvolution (fun x ↦ (x.1.succAbove x.2, x.2.predAbove x.1)) (fun ⟨p, q⟩ ↦ ?_)
    (fun x _ same ↦ Fin.succAbove_ne _ _ (congrArg Prod.fst same)) (fun _ ↦ mem_univ _) fun x ↦ ?_
  · simp only [Fin.succAbove_succAbove_predAbove, Fin.succAbove_succAbove_succAbove_predAbove]
    rw [symm (z p), ← add_mul]
    refine mul_eq_zero_of_left ?_ _
    obtain hpq | hpq := lt_or_ge q.castSucc p
    · rw [Fin.succAbove_of_castSucc_lt _ _ hpq, Fin.predAbove_of_castSucc_lt _ _ hpq]
      obtain ⟨p, rfl⟩ := Fin.exists_succ_eq.2 (Fin.ne_zero_of_lt hpq)
      rw [Fin.pred_succ, Fin.val_succ, Fin.val_castSucc]
      ring
    · rw [Fin.succAbove_of_le_castSucc _ _ hpq, Fin.predAbove_of_le_castSucc _ _ hpq, Fin.val_succ,
        Fin.coe_castPred]
      ring
  · simp only [Fin.succAbove_succAbove_predAbove, Fin.predAbove_predAbove_succAbove]

/-- The exchange relation: the left side puts the symmetric factor `a(x, y) a(y, x)` on the two
variables that are adjoined. -/
theorem adjoin_adjoin_exchange (c : ℕ) (f : (Fin d → 𝔸) → 𝔸) (z : Fin (d + 2) → 𝔸) :
    adjoin c (adjoin c f) z - adjoin c (adjoin (c + 1) f) z +
      adjoin (c + 1) (adjoin (c + 1) f) z = 0 := by
  rw [← sum_pairs_eq_zero (fun x y w ↦ x ^ c * y ^ c * a x y * a y x * (∏ i, a x (w i)) *
    (∏ i, a y (w i)) * f w) (fun x y w ↦ by ring) z]
  simp only [adjoin, mul_sum, ← sum_sub_distrib, ← sum_add_distrib]
  refine sum_congr rfl fun p _ ↦ sum_congr rfl fun q _ ↦ ?_
  rw [Fin.prod_univ_succAbove (fun i ↦ a (z p) (z (p.succAbove i))) q,
    show a (z (p.succAbove q)) (z p) = 1 - z (p.succAbove q) + z (p.succAbove q) * z p from rfl]
  ring

end CP.Enumeration.Count
