import CP.Defs.Refined
import Mathlib.RingTheory.MvPowerSeries.Inverse
import Mathlib.RingTheory.PowerSeries.Basic

/-!
# The fractional substitution

The power series of section 3.1 of the paper.
-/

open PowerSeries

namespace CP

/-- The series `Φ_m(t) = h_m(t / (t - 1))`. -/
noncomputable def Φ (m : ℕ) : ℚ⟦X⟧ := Polynomial.aeval (X * (X - 1)⁻¹ : ℚ⟦X⟧) (h m)

/-- The series `(1 - t)^p`, for any integer `p`. -/
noncomputable def oneSubPow (p : ℤ) : ℚ⟦X⟧ :=
  if 0 ≤ p then (1 - X) ^ p.natAbs else (1 - X)⁻¹ ^ p.natAbs

end CP
