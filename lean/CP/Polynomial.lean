import Mathlib.Algebra.BigOperators.Fin
import Mathlib.Algebra.Polynomial.Basic
import Mathlib.Tactic.Ring

/-!
# The certificate of Appendix A

Divided by `c_{m,a}`, the coefficient of `z^a` in the three-term recurrence is a sum of eight
rational functions of `a` and `m`. `recurrence_certificate` says that, over their common
denominator, they sum to zero in `ℤ[a, m]`.
-/

open Polynomial

namespace CP

/-- The numerators `N_0, …, N_7`. The inner variable is `a`, and the outer one is `m`. -/
noncomputable def certificate : Fin 8 → ℤ[X][X] :=
  let a : ℤ[X][X] := C X
  let m : ℤ[X][X] := X
  ![(m - a) * (m - a + 1) * (2 * m - a - 3) * (2 * m - a - 2) *
      (a + m - 1) * (a + m - 2) * (a + m - 3) * (a + m - 4),
    -2 * a * (2 * m - a - 1) * (m - a + 1) * (2 * m - a - 3) * (2 * m - a - 2) *
      (a + m - 2) * (a + m - 3) * (a + m - 4),
    a * (a - 1) * (2 * m - a) * (2 * m - a - 1) * (2 * m - a - 3) * (2 * m - a - 2) *
      (a + m - 3) * (a + m - 4),
    -(m - a - 1) * (2 * m - 2) * (2 * m - 3) * (m - a) * (m - a + 1) *
      (a + m - 2) * (a + m - 3) * (a + m - 4),
    3 * a * (m - 1) * (2 * m - 3) * (m - a) * (m - a + 1) * (2 * m - a - 3) *
      (a + m - 3) * (a + m - 4),
    3 * a * (a - 1) * (m - 1) * (2 * m - 3) * (m - a + 1) * (2 * m - a - 3) * (2 * m - a - 2) *
      (a + m - 4),
    -a * (a - 1) * (a - 2) * (2 * m - 2) * (2 * m - 3) * (2 * m - a - 1) * (2 * m - a - 3) *
      (2 * m - a - 2),
    -3 * a * (a - 1) * (m - 1) * (m - 2) * (3 * m - 7) * (3 * m - 5) * (m - a) * (m - a + 1)]

/-- The identity of Appendix A. -/
theorem recurrence_certificate : ∑ i, certificate i = 0 := by
  simp only [certificate, Fin.sum_univ_succ, Fin.sum_univ_zero, Matrix.cons_val_zero,
    Matrix.cons_val_succ]
  generalize (C X : ℤ[X][X]) = a
  generalize (X : ℤ[X][X]) = m
  ring

end CP
