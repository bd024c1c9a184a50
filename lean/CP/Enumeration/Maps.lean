import CP.Enumeration.Basic
import Mathlib.Algebra.Order.BigOperators.Group.LocallyFinite
import Mathlib.Tactic.Ring

/-!
# First facts on the polynomials of the enumeration

Where `x^r = 0`, the geometric sum `ι r x x'` inverts `a(1 + x', 1 + x)`. Ring maps respect all the
objects of `CP.Enumeration.Basic`.
-/

open Finset Matrix Polynomial

namespace CP.Enumeration

variable {𝔸 𝔹 : Type*} [CommRing 𝔸] [CommRing 𝔹] {d r : ℕ}

theorem a_mul_ι (r : ℕ) (x x' : 𝔸) :
    a (1 + x') (1 + x) * ι r x x' = 1 - x ^ r * (-(1 + x')) ^ r := by
  rw [← mul_pow, mul_neg, a, ι]
  induction r with
  | zero => rw [sum_range_zero, mul_zero, pow_zero, sub_self]
  | succ r ih =>
    rw [sum_range_succ, mul_add, ih, pow_succ]
    generalize (-(x * (1 + x'))) ^ r = t
    ring

theorem a_mul_ι_eq_one {x : 𝔸} (hx : x ^ r = 0) (x' : 𝔸) : a (1 + x') (1 + x) * ι r x x' = 1 := by
  rw [a_mul_ι, hx, zero_mul, sub_zero]

theorem prod_erase_eq_prod_Ioi (f : Fin d → Fin d → 𝔸) :
    ∏ i, ∏ j ∈ univ.erase i, f i j = ∏ i, ∏ j ∈ Ioi i, f i j * f j i := by
  simpa only [compl_singleton] using
    (prod_prod_Ioi_mul_eq_prod_prod_off_diag fun j i ↦ f i j).symm

theorem prod_pow_sub_one (f : Fin d → 𝔸) :
    ∏ i, f i ^ (d - 1) = ∏ i, ∏ j ∈ Ioi i, f i * f j := by
  rw [← prod_erase_eq_prod_Ioi fun i _ ↦ f i]
  simp only [prod_const, card_erase_of_mem (mem_univ _), card_fin]

variable {Hom : Type*} [FunLike Hom 𝔸 𝔹] [RingHomClass Hom 𝔸 𝔹] (ψ : Hom)

theorem map_a (z w : 𝔸) : ψ (a z w) = a (ψ z) (ψ w) := by
  simp only [a, map_add, map_sub, map_mul, map_one]

theorem map_ι (x x' : 𝔸) : ψ (ι r x x') = ι r (ψ x) (ψ x') := by
  simp only [ι, map_sum, map_pow, map_neg, map_mul, map_add, map_one]

theorem map_pairInverse (x : Fin d → 𝔸) : ψ (pairInverse r x) = pairInverse r fun i ↦ ψ (x i) := by
  simp only [pairInverse, map_prod, map_ι]

variable [Algebra ℚ 𝔸] [Algebra ℚ 𝔹]

theorem map_aeval_rat (x : 𝔸) (p : ℚ[X]) : ψ (aeval x p) = aeval (ψ x) p := by
  rw [aeval_def, aeval_def, RingHom.ext_rat (algebraMap ℚ 𝔹) ((ψ : 𝔸 →+* 𝔹).comp (algebraMap ℚ 𝔸))]
  exact hom_eval₂ p (algebraMap ℚ 𝔸) (ψ : 𝔸 →+* 𝔹) x

theorem map_YStar (x : Fin d → 𝔸) : ψ (YStar r x) = YStar r fun i ↦ ψ (x i) :=
  (RingHom.map_det (ψ : 𝔸 →+* 𝔹) _).trans <|
    congrArg det (Matrix.ext fun i _ ↦ map_aeval_rat ψ (x i) _)

theorem map_Y (z : Fin d → 𝔸) : ψ (Y r z) = Y r fun i ↦ ψ (z i) := by
  refine (RingHom.map_det (ψ : 𝔸 →+* 𝔹) _).trans (congrArg det (Matrix.ext fun i j ↦ ?_))
  simp only [RingHom.mapMatrix_apply, map_apply, of_apply, map_mul, map_pow, map_sub, map_one,
    map_aeval_rat ψ, RingHom.coe_coe]

end CP.Enumeration
