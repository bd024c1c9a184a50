import Mathlib.Algebra.Field.Rat
import Mathlib.Algebra.Order.Ring.Rat
import Mathlib.Data.Fintype.Basic
import Mathlib.Data.Nat.Choose.Basic
import Mathlib.Data.Nat.Prime.Defs
import Mathlib.Tactic.NormNum

/-!
# Ground cases: numbers and logic

The kernel proves each case, and the tests of `pycheck` evaluate its statement from the record.
So the evaluator and Lean agree on every one. Each primitive of the evaluator needs a case.
-/

namespace CP.Checks.Arithmetic

theorem nat_sub : (5 - 7 : ℕ) = 0 ∧ (7 - 5 : ℕ) = 2 ∧ (5 - 7 + 7 : ℕ) = 7 := by decide +kernel

theorem nat_div : (1 / 2 : ℕ) = 0 ∧ (7 / 2 : ℕ) = 3 ∧ (7 / 0 : ℕ) = 0 := by decide +kernel

theorem nat_mod : (7 % 3 : ℕ) = 1 ∧ (7 % 0 : ℕ) = 7 := by decide +kernel

theorem int_div : (-7 / 2 : ℤ) = -4 ∧ (7 / -2 : ℤ) = -3 ∧ (-7 / -2 : ℤ) = 4 ∧ (-7 / 0 : ℤ) = 0 := by
  decide +kernel

theorem int_mod : (-7 % 2 : ℤ) = 1 ∧ (7 % -2 : ℤ) = 1 ∧ (-7 % -3 : ℤ) = 2 ∧ (-7 % 0 : ℤ) = -7 := by
  decide +kernel

theorem rat_field : (1 / 2 - 1 / 3 : ℚ) * 6 = 1 ∧ (2 / 3 : ℚ)⁻¹ = 3 / 2 ∧ (1 / 2 : ℚ) ≠ 0 := by
  decide +kernel

theorem rat_div_zero : (5 / 0 : ℚ) = 0 ∧ (0 : ℚ)⁻¹ = 0 := by decide +kernel

theorem zero_pow_zero : (0 : ℕ) ^ 0 = 1 ∧ (0 : ℤ) ^ 0 = 1 ∧ (0 : ℚ) ^ 0 = 1 := by decide +kernel

theorem powers : (-2 : ℤ) ^ 3 = -8 ∧ (2 : ℚ) ^ (-2 : ℤ) = 1 / 4 ∧ (0 : ℚ) ^ (-1 : ℤ) = 0 := by
  decide +kernel

theorem casts : ((5 - 7 : ℕ) : ℚ) = 0 ∧ ((-3 : ℤ) : ℚ) = -3 ∧ ((7 / 2 : ℤ) : ℚ) = 3 := by
  decide +kernel

theorem scalars : (3 : ℕ) • (1 / 2 : ℚ) = 3 / 2 ∧ (-2 : ℤ) • (3 : ℚ) = -6 := by decide +kernel

theorem order : (2 : ℕ) ≤ 2 ∧ ¬(2 : ℕ) < 2 ∧ (-1 : ℤ) < 0 ∧ (1 / 2 : ℚ) > 1 / 3 ∧ ¬(1 : ℤ) ≥ 2 := by
  decide +kernel

theorem extremes : min (-1 : ℤ) 2 = -1 ∧ max (-1 : ℤ) 2 = 2 ∧ |(-1 / 2 : ℚ)| = 1 / 2 := by
  decide +kernel

theorem divisibility : (3 : ℤ) ∣ -6 ∧ ¬(4 : ℕ) ∣ 6 ∧ (0 : ℕ) ∣ 0 ∧ ¬(0 : ℤ) ∣ 1 := by decide +kernel

theorem units : IsUnit (2 : ℚ) ∧ ¬IsUnit (0 : ℚ) ∧ ¬IsUnit (2 : ℕ) := by simp

theorem parity : Even (0 : ℕ) ∧ ¬Even (3 : ℕ) ∧ Odd (3 : ℕ) ∧ ¬Odd (4 : ℕ) := by decide +kernel

theorem nat_functions : Nat.succ Nat.zero = 1 ∧ Nat.gcd 0 6 = 6 ∧ Nat.gcd 4 6 = 2 := by
  decide +kernel

theorem primes : Nat.Prime 2 ∧ ¬Nat.Prime 1 ∧ ¬Nat.Prime 0 ∧ ¬Nat.Prime 9 := by decide +kernel

theorem factorials : Nat.factorial 0 = 1 ∧ Nat.factorial 5 = 120 := by decide +kernel

theorem binomials : Nat.choose 5 2 = 10 ∧ Nat.choose 2 5 = 0 ∧ Nat.choose 0 0 = 1 := by
  decide +kernel

theorem int_to_nat : Int.toNat (-3) = 0 ∧ Int.toNat 3 = 3 ∧ Int.natAbs (-3) = 3 := by decide +kernel

theorem fin_wraps : (2 + 2 : Fin 3).val = 1 ∧ (0 - 1 : Fin 3).val = 2 ∧ (7 : Fin 3).val = 1 := by
  decide +kernel

theorem fin_ring : (2 * 2 : Fin 3).val = 1 ∧ (-1 : Fin 4).val = 3 ∧ (1 : Fin 3) < 2 := by
  decide +kernel

theorem fin_maps :
    (Fin.rev (1 : Fin 5)).val = 3 ∧ (Fin.last 4).val = 4 ∧ (⟨2, by omega⟩ : Fin 3) = 2 := by
  decide +kernel

theorem fin_embeddings : (Fin.succ (2 : Fin 3)).val = 3 ∧ (Fin.castSucc (2 : Fin 3)).val = 2 := by
  decide +kernel

theorem fin_hole :
    (Fin.succAbove (1 : Fin 4) 0).val = 0 ∧ (Fin.succAbove (1 : Fin 4) 1).val = 2 := by
  decide +kernel

theorem connectives : (False ∨ True) ∧ ¬(True ∧ False) ∧ (False → False) ∧ ¬(True ↔ False) := by
  decide +kernel

theorem booleans :
    (true && !false) = true ∧ (false || (1 == 2)) = false ∧ decide (1 < 2) = true := by
  decide +kernel

theorem branches : (if 1 < 2 then 3 else 4) = 3 ∧ (if _h : 2 < 1 then 3 else 4) = 4 := by
  decide +kernel

theorem quantifiers :
    (∀ i : Fin 0, i ≠ i) ∧ (¬∀ i : Fin 3, i.val < 2) ∧ ∃ i : Fin 3, i.val = 2 := by
  decide +kernel

theorem bounded : (∀ k < 3, k * k < 5) ∧ (¬∀ k ≤ 3, k * k < 5) ∧ ¬∃ k < 3, k = 3 := by
  decide +kernel

theorem functions : id 3 = 3 ∧ (Nat.succ ∘ fun k ↦ 2 * k) 3 = 7 ∧ ∀ u : Unit, u = () := by
  decide +kernel

theorem pairs : (1, 2).1 = 1 ∧ (1, 2).2 = 2 ∧ (1, 2) ≠ (2, 1) ∧ (some 1 : Option ℕ) ≠ none := by
  decide +kernel

theorem match_nat : (match (5 : ℕ) with | 0 => 9 | 1 => 8 | k + 2 => k) = 3 := by decide +kernel

theorem match_literal : (match (7 : ℕ) with | 7 => 1 | _ => 2) = 1 := by decide +kernel

theorem match_bool : (match false with | true => 1 | false => 2) = 2 := by decide +kernel

theorem match_pair : (match (5, 3) with | (x, y) => x - y) = 2 := by decide +kernel

theorem match_option : (match some 4 with | none => 0 | some k => k + 1) = 5 := by decide +kernel

theorem match_list : (match [4, 5] with | [] => [] | k :: rest => rest ++ [k]) = [5, 4] := by
  decide +kernel

end CP.Checks.Arithmetic
