import Mathlib.Algebra.BigOperators.Fin
import Mathlib.Algebra.Field.Rat
import Mathlib.Data.Fintype.Pi

/-!
# Ground cases: finite sets, lists and tuples

The kernel proves each case, and the tests of `pycheck` evaluate its statement from the record.
So the evaluator and Lean agree on every one. Each primitive of the evaluator needs a case.
-/

open Finset

namespace CP.Checks.Collections

theorem empty_sum : ∑ k ∈ range 0, (k + 1) = 0 ∧ ∏ k ∈ range 0, k = 1 ∧ ∑ _i : Fin 0, 5 = 0 := by
  decide +kernel

theorem sums :
    ∑ k ∈ range 4, k = 6 ∧ ∏ i : Fin 3, (i.val + 2) = 24 ∧
    ∑ k ∈ Icc (1 : ℕ) 2, (1 / k : ℚ) = 1 + 1 / 2 := by
  decide +kernel

theorem intervals : Ico 2 5 = {2, 3, 4} ∧ Icc 3 2 = ∅ ∧ Ioi (1 : Fin 4) = {2, 3} := by
  decide +kernel

theorem sets :
    #({1, 2, 1} : Finset ℕ) = 2 ∧ ({1, 2} : Finset ℕ) = {2, 1} ∧ 3 ∉ range 3 ∧ 2 ∈ range 3 := by
  decide +kernel

theorem filters :
    #{k ∈ range 7 | k % 2 = 0} = 4 ∧ (range 3).erase 1 = {0, 2} ∧ #((range 3).erase 5) = 3 := by
  decide +kernel

theorem folds :
    (range 3).fold max 1 (fun k ↦ 2 * k) = 4 ∧ (range 0).fold max 1 (fun k ↦ k) = 1 := by
  decide +kernel

theorem members : (∀ k ∈ range 3, k < 3) ∧ ¬∃ k ∈ range 3, 2 < k := by decide +kernel

theorem all_tuples : #(Fintype.piFinset fun i : Fin 3 ↦ range (i.val + 1)) = 6 := by decide +kernel

theorem types : #(univ : Finset (Fin 2 × Fin 3)) = 6 ∧ #(univ : Finset (Fin 2 → Fin 3)) = 9 := by
  decide +kernel

theorem lists : (List.range 4).reverse = [3, 2, 1, 0] ∧ ([1, 2].map fun k ↦ k + 1).sum = 5 := by
  decide +kernel

theorem list_filter :
    ([1, 2, 1].filter fun k ↦ k == 1).length = 2 ∧ 2 ∈ [1, 2] ∧ (∅ : List ℕ) = [] := by
  decide +kernel

theorem list_fold : [1, 2, 3].foldl (fun total k ↦ 10 * total + k) 0 = 123 := by decide +kernel

theorem vectors : ![4, 5, 6] 1 = 5 ∧ ![1, 2] + ![3, 4] = ![4, 6] ∧ ![1, 2] * ![3, 4] ≠ ![3, 7] := by
  decide +kernel

theorem vector_signs : -![(1 : ℤ), 2] - ![3, 4] = (-2 : ℤ) • ![2, 3] := by decide +kernel

theorem unit_vector : (Pi.single 1 7 : Fin 3 → ℕ) = ![0, 7, 0] := by decide +kernel

end CP.Checks.Collections
