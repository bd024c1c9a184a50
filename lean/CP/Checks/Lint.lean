import CP

/-!
# Lint

Mathlib's linters, on the whole library. A complaint fails the build.
-/

#lint- in CP
