import CP.Checks.Arithmetic
import CP.Checks.Collections
import CP.Checks.Lint
import CP.Checks.Matrices
import CP.Checks.Polynomials
import CP.Checks.Values
