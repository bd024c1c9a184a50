import Mathlib.Algebra.BigOperators.Fin
import Mathlib.Data.Fintype.Pi

/-!
# Alternating sign matrices

The count `B_{n,s}` and the boundary coordinate `ξ_n` of section 2.
-/

open Finset

namespace CP

variable {n : ℕ}

/-- A row or column of an alternating sign matrix: its entries are `0`, `1` or `-1`, nonzero entries
with only zeros between them are opposite, and it sums to `1`. -/
def IsLine (x : Fin n → ℤ) : Prop :=
  (∀ i, x i = 0 ∨ x i = 1 ∨ x i = -1) ∧
  (∀ i j, i < j → x i ≠ 0 → x j ≠ 0 → (∀ k, i < k → k < j → x k = 0) → x j = -x i) ∧
  ∑ i, x i = 1

/-- An alternating sign matrix: every row and every column is a line as above. -/
def IsASM (Z : Fin n → Fin n → ℤ) : Prop := (∀ i, IsLine (Z i)) ∧ ∀ j, IsLine fun i ↦ Z i j

open Classical in
/-- All possible rows. -/
noncomputable def lines (n : ℕ) : Finset (Fin n → ℤ) :=
  (Fintype.piFinset fun _ ↦ {0, 1, -1}).filter IsLine

open Classical in
/-- All `n × n` alternating sign matrices; see `mem_ASMs`. -/
noncomputable def ASMs (n : ℕ) : Finset (Fin n → Fin n → ℤ) :=
  (Fintype.piFinset fun _ ↦ lines n).filter IsASM

/-- `B_{n,s}`: the number of `n × n` alternating sign matrices whose top-left `s × s` square is
zero. -/
noncomputable def B (n s : ℕ) : ℕ :=
  #{Z ∈ ASMs n | ∀ i j : Fin n, i.val < s → j.val < s → Z i j = 0}

/-- The boundary coordinate `ξ_n`: the least `max(i, j)` over the nonzero entries, with rows and
columns numbered from one. -/
def ξ (Z : Fin n → Fin n → ℤ) : ℕ :=
  ({p | Z p.1 p.2 ≠ 0} : Finset (Fin n × Fin n)).fold min n fun p ↦ max p.1.val p.2.val + 1

end CP
