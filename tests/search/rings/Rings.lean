import Mathlib.Algebra.Ring.Int.Defs

theorem swap {R : Type} [CommRing R] (a b : R) : a * b + a = b * a + a := by rw [mul_comm]

/-- No integer meets its hypotheses, but other rings have such elements. -/
theorem nilpotent {R : Type} [CommRing R] (a : R) (h : a * a = 0) (_ : a ≠ 0) : a * a * a = 0 := by
  rw [h, zero_mul]
