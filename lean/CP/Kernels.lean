import CP.Binomial
import CP.Defs.Kernels
import CP.Kernels.OddKernel
import CP.Refined

/-!
# The finite kernels

Sections 5.3 and 7.2 of the paper.

## Main results

* `uStar_eq`, `vStar_eq`, `u_mul_vStar_add`: `eq:theta` and `eq:uvpair`.
* `𝒟_mul_kernelC`, `sum_Cmat`, `transpose_Cmat`, `R_mul_Cmat_mul_R`: `lem:ker1`.
* `sum_Omat`, `transpose_Omat`, `R_mul_Omat_mul_R`: the same for the odd kernel.
* `sum_ν`, `ν_pos`, `ν_rev`, `α_pos`: the border is reciprocal, with positive coefficients.
-/
