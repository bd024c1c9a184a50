import CP

/-!
# Lint

Mathlib's linters, on the whole library. A complaint fails the build.
-/

set_option linter.hashCommand false

#lint- in CP
