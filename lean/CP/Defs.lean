import CP.Defs.Binomial
import CP.Defs.Candidate
import CP.Defs.Contours
import CP.Defs.Count
import CP.Defs.Factors
import CP.Defs.Gap
import CP.Defs.Integral
import CP.Defs.Integrand
import CP.Defs.Kernels
import CP.Defs.Paired
import CP.Defs.Pfaffian
import CP.Defs.Projection
import CP.Defs.Rational
import CP.Defs.Recurrence
import CP.Defs.Refined
import CP.Defs.Series

/-!
# The paper's objects

Everything that the theorems speak of, defined from Mathlib alone. The headline theorem needs only
`B` (`CP.Defs.Count`), `A`, `h` and `b` (`CP.Defs.Refined`), and `M` (`CP.Defs.Candidate`).

The objects of the Tracy–Widom limit need analysis, so `CP.Defs.Airy` and `CP.Defs.Boundary` are
imported on their own.
-/
