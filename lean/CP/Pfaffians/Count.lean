import CP.Enumeration.Determinants.Coefficient
import CP.Kernels
import CP.Pfaffians.Fold

/-!
# The count as the paper's Pfaffian

`B_eq_pf`, with the central indices in increasing order.

## Main results

* `B_even_eq_Pf`: `eq:even-pf`.
* `B_odd_eq_Pf`: `eq:odd-pf`.
-/

open Matrix

namespace CP

open Enumeration.Determinants Pfaffians

/-- The identity `eq:even-pf`. -/
theorem B_even_eq_Pf (N s : ℕ) (hN : 1 ≤ N) (hs : s ≤ N) :
    (B (2 * N) s : ℚ) = (-1) ^ (N - s) * A N ^ 2 * Pf (block (Cmat N) s (2 * (N - s))) := by
  have reversed := pf_rev_eq_Pf (H := fun i j ↦ Cmat N i j)
    (fun i j ↦ congrFun₂ (transpose_Cmat N hN) j i) 0
    (fun i : Fin (2 * (N - s)) ↦ ⟨s + i.val, by omega⟩) (block (Cmat N) s (2 * (N - s)))
    fun _ _ ↦ rfl
  have count := B_eq_pf (d := 2 * (N - s)) (represents_Cmat hN) (transpose_Cmat N hN) hN zero_le_one
    (Nat.add_sub_of_le hs) rfl (by omega) (fun i ↦ ⟨s + i.rev.val, by omega⟩)
    fun i ↦ by simp only [Fin.val_rev]; omega
  refine (count.trans (congrArg _ reversed)).trans ?_
  rw [zero_mul]
  ring

/-- The identity `eq:odd-pf`. -/
theorem B_odd_eq_Pf (N s : ℕ) (hN : 1 ≤ N) (hs : s ≤ N) :
    (B (2 * N + 1) s : ℚ) = A N ^ 2 *
      Pf (bordered (block (Omat N) s (2 * (N - s) + 1)) fun i ↦ ν N ⟨s + i.val, by omega⟩) := by
  have reversed := pf_rev_eq_Pf_bordered (H := fun i j ↦ Omat N i j)
    (fun i j ↦ congrFun₂ (transpose_Omat N hN) j i) (ν N)
    (fun i : Fin (2 * (N - s) + 1) ↦ ⟨s + i.val, by omega⟩) (block (Omat N) s (2 * (N - s) + 1))
    (fun i ↦ ν N ⟨s + i.val, by omega⟩) (fun _ _ ↦ rfl) fun _ ↦ rfl
  have count := B_eq_pf (d := 2 * (N - s) + 1) (represents_Omat hN) (transpose_Omat N hN) hN le_rfl
    (Nat.add_sub_of_le hs) rfl (by omega) (fun i ↦ ⟨s + i.rev.val, by omega⟩)
    fun i ↦ by simp only [Fin.val_rev]; omega
  refine (count.trans (congrArg _ reversed)).trans ?_
  rw [one_mul, mul_mul_mul_comm, neg_one_pow_mul_self, one_mul]

end CP
