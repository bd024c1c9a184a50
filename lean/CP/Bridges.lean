import CP.Bridges.Folds
import CP.Bridges.Minors
import CP.Bridges.Normalization

/-!
# The even and odd matrix bridges

Sections 9 and 10. Nothing here uses the count, or `eq:detK`.

## Main results

* `det_Lₑ`, `det_Lₒ`: `eq:base-det`.
* `even_connection`, `odd_connection`: `eq:even-connection` and `eq:odd-connection`.
* `even_relative_bridge`, `odd_relative_bridge`: `eq:relative-bridges`.
* `even_bridge`, `odd_bridge`: the first equalities of `eq:even-final` and `eq:odd-final`.
-/

open Matrix

namespace CP

open Bridges

/-- `eq:base-det` in even size. -/
theorem det_Lₑ (N : ℕ) : (Lₑ N).det = A N ^ 2 :=
  (det_K_sub_E_eq_det_pairing (by omega)).trans (det_pairing_even N)

/-- `eq:base-det` in odd size. -/
theorem det_Lₒ (N : ℕ) : (Lₒ N).det = A N ^ 2 * α N :=
  (det_K_sub_E_eq_det_pairing (by omega)).trans (det_pairing_odd N)

theorem Bridges.isUnit_det_Lₑ (N : ℕ) : IsUnit (Lₑ N).det := by
  rw [det_Lₑ]
  exact (pow_pos (A_pos N) 2).ne'.isUnit

theorem Bridges.isUnit_det_Lₒ (N : ℕ) : IsUnit (Lₒ N).det := by
  rw [det_Lₒ]
  exact (mul_pos (pow_pos (A_pos N) 2) (α_pos N)).ne'.isUnit

/-- `L_e` is invertible. -/
theorem Lₑ_mul_inv (N : ℕ) : Lₑ N * (Lₑ N)⁻¹ = 1 :=
  mul_nonsing_inv _ (isUnit_det_Lₑ N)

/-- `L_o` is invertible. -/
theorem Lₒ_mul_inv (N : ℕ) : Lₒ N * (Lₒ N)⁻¹ = 1 :=
  mul_nonsing_inv _ (isUnit_det_Lₒ N)

/-- `eq:even-connection`. -/
theorem even_connection (N : ℕ) (hN : 1 ≤ N) :
    1 + block (Lₑ N)⁻¹ N N = (U N)ᵀ * R N * D N * R N * U N := by
  rw [← fold_Cmat]
  exact connection (by omega) (by omega) (isUnit_det_Lₑ N) (R_mul_Cmat_mul_R N hN)
    R_mul_symmetricBasis (transpose_front_mul_symmetricBasis le_rfl)
    (by rw [Ω_mul_J_sub_Cmat N hN, Matrix.one_mul])

/-- `eq:odd-connection`. -/
theorem odd_connection (N : ℕ) (hN : 1 ≤ N) :
    1 + block (Lₒ N)⁻¹ (N + 1) N = (U N)ᵀ * R N * Sₒ N * R N * U N := by
  rw [← fold_Omat]
  exact connection (by omega) (by omega) (isUnit_det_Lₒ N) (R_mul_Omat_mul_R N hN)
    (R_mul_projectedBasis N) (transpose_front_mul_projectedBasis N)
    (Ω_mul_Γₒ_mul_projectedBasis N hN)

/-- `S_o` is the Schur complement of `α` in `𝓔`. -/
theorem det_𝓔 (N : ℕ) : (𝓔 N).det = α N * (Sₒ N).det := by
  simpa only [block_zero_self] using det_block_𝓔 (zero_add N) rfl

/-- The first identity of `eq:relative-bridges`. -/
theorem even_relative_bridge (N s : ℕ) (hN : 1 ≤ N) (hs : s ≤ N) :
    (K (2 * N) - E (2 * N) s).det = (Lₑ N).det * (block (D N) s (N - s)).det :=
  det_K_sub_E_of_connection (t := N) (by omega) (by omega) (isUnit_det_Lₑ N) (even_connection N hN)

/-- The second identity of `eq:relative-bridges`. -/
theorem odd_relative_bridge (N s : ℕ) (hN : 1 ≤ N) (hs : s ≤ N) :
    (K (2 * N + 1) - E (2 * N + 1) s).det =
      (Lₒ N).det / α N * (block (𝓔 N) s (N + 1 - s)).det := by
  rw [det_block_𝓔 (m := N - s) (by omega) (by omega), ← mul_assoc, div_mul_cancel₀ _ (α_pos N).ne']
  exact det_K_sub_E_of_connection (t := N + 1) (by omega) (by omega) (isUnit_det_Lₒ N)
    (odd_connection N hN)

/-- The first equality of `eq:even-final`. -/
theorem even_bridge (N s : ℕ) (hN : 1 ≤ N) (hs : s ≤ N) :
    (K (2 * N) - E (2 * N) s).det = A N ^ 2 * (block (D N) s (N - s)).det := by
  rw [even_relative_bridge N s hN hs, det_Lₑ]

/-- The first equality of `eq:odd-final`. -/
theorem odd_bridge (N s : ℕ) (hN : 1 ≤ N) (hs : s ≤ N) :
    (K (2 * N + 1) - E (2 * N + 1) s).det = A N ^ 2 * (block (𝓔 N) s (N + 1 - s)).det := by
  rw [odd_relative_bridge N s hN hs, det_Lₒ, mul_div_cancel_right₀ _ (α_pos N).ne']

end CP
