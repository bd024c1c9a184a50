import CP.Bridges.EvenBlocks
import CP.Bridges.OddBlocks
import CP.Candidate.Numerator
import CP.Candidate.Rank
import CP.Candidate.Schur
import CP.Closure
import CP.Contours
import CP.Defs
import CP.Enumeration.Refinement
import CP.Enumeration.Residue
import CP.Integral
import CP.Inverse.Expansions
import CP.Inverse.RationalDescent
import CP.Kernels.Curve
import CP.Main
import CP.Odd.BorderTransform
import CP.Odd.InverseGram
import CP.Odd.Rank
import CP.Pfaffians
import CP.Polynomial
import CP.Refined.AdjacentDeterminant
import CP.Refined.Certificate
import CP.Refined.Gap
import CP.TracyWidom

/-!
# The Colomo–Pronko conjecture

The whole library. Start at `CP.Main`, and then `CP.TracyWidom`. The other imports prove the steps
of the paper that the headline theorems do without. The mathematics is Yinjie Li's, except where a
module credits others.
-/
