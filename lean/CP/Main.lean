import CP.Bridges
import CP.Candidate
import CP.Enumeration.Determinants

/-!
# The Colomo–Pronko conjecture

The headline theorems, for holding against Yinjie Li's paper. Every object is defined under
`CP.Defs`. The hypotheses are only the ranges of the sizes: the count starts from the definition of
an alternating sign matrix, and nothing is assumed.

## Main results

* `colomo_pronko` (`thm:main`): `B_{n,s} = A_n det(I_s - M)`.
* `B_eq_det_K_sub_E`: `B_{n,s} = det(K_n - E_{n,s})`.
* `A_even`, `A_odd` (`eq:normalization`).

The examples at the end restate the steps on which these rest.
-/

open Matrix

namespace CP

/-- The count is the binomial determinant: the last equalities of `eq:even-final` and
`eq:odd-final`, with the boundary cases. -/
theorem B_eq_det_K_sub_E (n s : ℕ) (hs : s ≤ n) :
    (B n s : ℚ) = (K n - E n s).det := by
  rcases lt_or_ge n (2 * s) with forbidden | allowed
  · rw [B_eq_zero n s hs forbidden, det_K_sub_E_eq_zero n s hs forbidden, Nat.cast_zero]
  rcases Nat.eq_zero_or_pos s with rfl | positive
  · rw [B_zero, ← det_one_sub_M n 0 hs, det_isEmpty, mul_one]
  obtain ⟨N, rfl | rfl⟩ := Nat.even_or_odd' n
  · rw [B_even N s (by omega) (by omega), even_bridge N s (by omega) (by omega)]
  · rw [B_odd N s (by omega) (by omega), odd_bridge N s (by omega) (by omega)]

/-- **The Colomo–Pronko conjecture** (`thm:main`). The number of `n × n` alternating sign matrices
whose top-left `s × s` square is zero is `A_n det(I_s - M)`. -/
theorem colomo_pronko (n s : ℕ) (hs : s ≤ n) : (B n s : ℚ) = A n * (1 - M n s).det := by
  rw [B_eq_det_K_sub_E n s hs, det_one_sub_M n s hs]

/-- In the forbidden range the determinant is zero, as the count is by `B_eq_zero`. -/
theorem det_one_sub_M_eq_zero (n s : ℕ) (hs : s ≤ n) (hn : n < 2 * s) : (1 - M n s).det = 0 := by
  have vanishes := (det_one_sub_M n s hs).trans (det_K_sub_E_eq_zero n s hs hn)
  exact (mul_eq_zero.mp vanishes).resolve_left (A_pos n).ne'

/-! ## The normalization, without the count -/

private theorem det_K_sub_E_zero (n : ℕ) : (K n - E n 0).det = A n := by
  rw [← det_one_sub_M n 0 n.zero_le, det_isEmpty, mul_one]

private theorem block_zero {n : ℕ} (Z : Matrix (Fin n) (Fin n) ℚ) : block Z 0 (n - 0) = Z := by
  ext i j
  simp only [block, of_apply, zero_add]
  rfl

/-- `eq:normalization`, in even size. -/
theorem A_even (N : ℕ) (hN : 1 ≤ N) : A (2 * N) = A N ^ 2 * (D N).det := by
  rw [← det_K_sub_E_zero, even_bridge N 0 hN N.zero_le, block_zero]

/-- `eq:normalization`, in odd size. -/
theorem A_odd (N : ℕ) (hN : 1 ≤ N) : A (2 * N + 1) = A N ^ 2 * (𝓔 N).det := by
  rw [← det_K_sub_E_zero, odd_bridge N 0 hN N.zero_le, block_zero]

/-! ## The steps -/

/-- The ASM theorem (`eq:asm`). -/
example (n : ℕ) : (B n 0 : ℚ) = A n := B_zero n

/-- The count as a folded determinant (`thm:true`), in even size. -/
example (N s : ℕ) (hN : 1 ≤ N) (hs : s ≤ N) :
    (B (2 * N) s : ℚ) = A N ^ 2 * (block (D N) s (N - s)).det := B_even N s hN hs

/-- The count as a folded determinant (`thm:true`), in odd size. -/
example (N s : ℕ) (hN : 1 ≤ N) (hs : s ≤ N) :
    (B (2 * N + 1) s : ℚ) = A N ^ 2 * (block (𝓔 N) s (N + 1 - s)).det := B_odd N s hN hs

/-- The inverse commutator identity (`thm:inverse`). -/
example (N : ℕ) (hN : 1 ≤ N) : (Ω (2 * N))⁻¹ = J (2 * N) - Cmat N := inv_Ω N hN

/-- The even bridge (`eq:even-final`), with no normalization hypothesis. -/
example (N s : ℕ) (hN : 1 ≤ N) (hs : s ≤ N) :
    (K (2 * N) - E (2 * N) s).det = A N ^ 2 * (block (D N) s (N - s)).det := even_bridge N s hN hs

/-- The odd bridge (`eq:odd-final`), with no normalization hypothesis. -/
example (N s : ℕ) (hN : 1 ≤ N) (hs : s ≤ N) :
    (K (2 * N + 1) - E (2 * N + 1) s).det = A N ^ 2 * (block (𝓔 N) s (N + 1 - s)).det :=
  odd_bridge N s hN hs

/-- The conjectured determinant is the binomial one (`prop:candidate` at `λ = 1`). -/
example (n s : ℕ) (hs : s ≤ n) : A n * (1 - M n s).det = (K n - E n s).det := det_one_sub_M n s hs

end CP
