import CP.Examples
import CP.Odd.Rank
import CP.Polynomial

/-!
# Lint

Mathlib's linters, on the whole library. A complaint fails the build.
-/

#lint- in CP
