import CP.Checks.Arithmetic
import CP.Checks.Collections
import CP.Defs
import CP.Polynomial
import CP.Refined
