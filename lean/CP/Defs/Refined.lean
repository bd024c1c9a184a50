import Mathlib.Algebra.Polynomial.AlgebraMap
import Mathlib.Algebra.Polynomial.Reverse

/-!
# The ASM numbers and the refined polynomials

The objects of sections 2 and 3 of the paper: `A`, `h`, `b`, `β`, and the rational maps.
-/

open Finset Polynomial

namespace CP

/-- The product `A_n` of `eq:asm`. -/
def A (n : ℕ) : ℚ := ∏ j ∈ range n, ((3 * j + 1).factorial : ℚ) / (n + j).factorial

/-- The refined polynomial `h_m` of `eq:h`. -/
noncomputable def h (m : ℕ) : ℚ[X] :=
  ∑ a ∈ range m, C (((m + a - 1).choose (m - 1) : ℚ) * (2 * m - a - 2).choose (m - 1) /
    (3 * m - 2).choose (m - 1)) * X ^ a

/-- The constant term `b_m = h_m(0)`. -/
noncomputable def b (m : ℕ) : ℚ := (h m).eval 0

/-- The ratio `β_m = b_{m-1} / b_m`. -/
noncomputable def β (m : ℕ) : ℚ := b (m - 1) / b m

/-- The polynomial `x^{m-1} h_m((1+x)/x)`, which is `h_m(1+x)` reversed. -/
noncomputable def hStar (m : ℕ) : ℚ[X] := ((h m).comp (1 + X)).reflect (m - 1)

/-- The pair factor `a(z, w)`. -/
def a {R : Type*} [CommRing R] (z w : R) : R := 1 - z + z * w

/-- The map `ρ` of order three. -/
def ρ (z : ℚ) : ℚ := (z - 1) / z

/-- The involution `η`. -/
def η (z : ℚ) : ℚ := z / (z - 1)

/-- The spectral parameter `τ`. -/
def τ (z : ℚ) : ℚ := -((z - 2) * (z + 1) * (2 * z - 1)) / (2 * z * (z - 1))

end CP
