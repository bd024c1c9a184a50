import CP.Refined.Adjacent
import CP.Refined.Fractional

/-!
# Refined polynomials and their identities

Section 3 of the paper. The recurrence comes first, and the other identities follow from it by
induction.

## Main results

* `CP.b_eq`, `CP.eval_one_h`, `CP.reflect_h`: the constant term, normalization and reciprocity of
  `h_m` (`eq:h`).
* `CP.h_recurrence`: the three-term recurrence (`lem:recurrence`).
* `CP.h_fractional`: the fractional substitution (`lem:fractional`).
* `CP.h_adjacent`: the adjacent-order identity (`lem:adjacent`).
-/
