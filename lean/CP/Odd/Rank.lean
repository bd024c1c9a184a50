import CP.Odd
import Mathlib.LinearAlgebra.Matrix.Rank

/-!
# The rank of the odd commutator

The kernel of `Ω_{2N+1}` is a line, so its rank is `2N`.
-/

namespace CP

/-- The commutator `Ω_{2N+1}` has rank `2N` (section 8). -/
theorem rank_Ω (N : ℕ) (hN : 1 ≤ N) : (Ω (2 * N + 1)).rank = 2 * N := by
  have nonzero : ν N ≠ 0 := fun zero ↦ (ν_pos N 0).ne' (congrFun zero 0)
  have key := LinearMap.finrank_range_add_finrank_ker (Ω (2 * N + 1)).mulVecLin
  rw [ker_Ω N hN, finrank_span_singleton nonzero, Module.finrank_fin_fun] at key
  exact Nat.add_right_cancel key

end CP
