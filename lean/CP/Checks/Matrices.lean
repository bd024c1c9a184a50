import Mathlib.LinearAlgebra.Matrix.NonsingularInverse
import Mathlib.LinearAlgebra.Matrix.Notation
import Mathlib.LinearAlgebra.Matrix.Rank

/-!
# Ground cases: matrices

The kernel proves each case, and the tests of `pycheck` evaluate its statement from the record.
So the evaluator and Lean agree on every one. Each primitive of the evaluator needs a case.
-/

open Matrix

namespace CP.Checks.Matrices

theorem product : !![(1 : ℚ), 2; 3, 4] * !![0, 1; 1, 0] = !![2, 1; 4, 3] := by decide +kernel

theorem rectangular : !![(1 : ℤ), 2, 3] * !![(1 : ℤ), 0, 2]ᵀ = !![7] := by decide +kernel

theorem ring : !![(1 : ℚ), 1; 0, 1] ^ 3 - 1 + (2 : ℚ) • -!![1, 0; 0, 0] = !![-2, 3; 0, 0] := by
  decide +kernel

theorem numerals :
    (2 : Matrix (Fin 2) (Fin 2) ℚ) = diagonal ![2, 2] ∧
    (1 : Matrix (Fin 2) (Fin 2) ℚ) 0 1 = 0 := by
  decide +kernel

theorem determinant : !![(1 : ℚ), 2; 3, 4].det = -2 ∧ !![(0 : ℤ), 1; 1, 0].det = -1 := by
  decide +kernel

theorem empty_determinant : (0 : Matrix (Fin 0) (Fin 0) ℚ).det = 1 := by decide +kernel

theorem polynomial_determinant :
    !![0, (Polynomial.X : Polynomial ℚ); 1, 1].det = -Polynomial.X := by
  simp

theorem inverse : !![(1 : ℚ), 1; 0, 1]⁻¹ = !![1, -1; 0, 1] := by
  exact inv_eq_right_inv (by decide +kernel)

theorem singular_inverse : !![(1 : ℚ), 2; 2, 4]⁻¹ = 0 := by
  exact nonsing_inv_apply_not_isUnit _ (by norm_num)

theorem integer_inverse : !![(2 : ℤ)]⁻¹ = 0 := by
  exact nonsing_inv_apply_not_isUnit _ (by simp [Int.isUnit_iff])

theorem entries : !![(1 : ℚ), 2; 3, 4].submatrix ![1] ![1, 0] = !![4, 3] := by decide +kernel

theorem mapping : !![(1 : ℚ), 2].map (fun c ↦ c + 1) = !![2, 3] := by decide +kernel

theorem vectors : !![(1 : ℚ), 2; 3, 4] *ᵥ ![1, -1] = ![-1, -1] ∧ ![(1 : ℚ), 2] ⬝ᵥ ![3, 4] = 11 := by
  decide +kernel

theorem outer_product : vecMulVec ![(1 : ℚ), 2] ![3, 4] = !![3, 4; 6, 8] := by decide +kernel

theorem ranks :
    (1 : Matrix (Fin 2) (Fin 2) ℚ).rank = 2 ∧ (0 : Matrix (Fin 2) (Fin 2) ℚ).rank = 0 := by
  simp

theorem trivial_kernel :
    LinearMap.ker (1 : Matrix (Fin 2) (Fin 2) ℚ).mulVecLin = Submodule.span ℚ {0} := by
  simp

theorem spans : Submodule.span ℚ {(2 : ℚ) • ![(1 : ℚ), 3]} = Submodule.span ℚ {![(1 : ℚ), 3]} := by
  exact Submodule.span_singleton_smul_eq (by simp) _

end CP.Checks.Matrices
