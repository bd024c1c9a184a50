import CP.Pfaffians.Count
import CP.Pfaffians.Moments
import CP.Pfaffians.Product

/-!
# Pfaffians

The results of sections 5 and 6 that speak of a Pfaffian, for the paper's sum over permutations.

## Main results

* `Pfaffians.Pf_eq_pf`: that sum is the expansion along the first row.
* `Pf_transpose_mul_mul`, `Pf_sq`: `Pf (Sᵀ Z S) = det S * Pf Z` and `(Pf Z)² = det Z`.
* `Pf_productKernel`, `Pf_bordered_productKernel`: `eq:pf-product` and `eq:pf-border`.
* `Pf_moments`, `Pf_bordered_moments`: `eq:pf-integral`.
* `B_even_eq_Pf`, `B_odd_eq_Pf`: `eq:even-pf` and `eq:odd-pf`.
* `Pf_eq_det_add`, `Pf_bordered_eq_det`: the even fold, and `eq:odd-fold`.
-/
