import CP.Defs
import CP.Enumeration.Residue
import CP.Main
import CP.Odd.Rank
import CP.Polynomial

/-!
# The Colomo–Pronko conjecture

The whole library. Start at `CP.Main`. The mathematics is Yinjie Li's, except where a module credits
others.
-/
