import CP.Checks.Arithmetic
import CP.Checks.Collections
import CP.Checks.Matrices
import CP.Checks.Polynomials
import CP.Checks.Values
import CP.Examples
import CP.Odd.Rank
import CP.Polynomial
