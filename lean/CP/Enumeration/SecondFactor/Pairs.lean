import CP.Enumeration.Maps
import Mathlib.Tactic.LinearCombination

/-!
# The pair factors and their truncated inverses

The products of `a(1 + x', 1 + x)` and of its truncated inverse `ι r x x'` over pairs of variables.
-/

open Finset Matrix Polynomial

namespace CP.Enumeration.SecondFactor

variable {𝔸 𝔹 : Type*} [CommRing 𝔸] [CommRing 𝔹] {d r : ℕ}

/-- The half `∏_{i<j} ι(x_i, x_j)` of `pairInverse`. -/
def halfInverse (r : ℕ) (x : Fin d → 𝔸) : 𝔸 := ∏ i, ∏ j ∈ Ioi i, ι r (x i) (x j)

/-- The product `z^k Y*(x) ∏_{i<j} ι(x_i, x_j)` at `z = 1 + x`. It is not symmetric, which lets the
variables be removed one at a time. -/
noncomputable def orderedTerm [Algebra ℚ 𝔸] (r : ℕ) (k : Fin d → ℕ) (x : Fin d → 𝔸) : 𝔸 :=
  (∏ i, (1 + x i) ^ k i) * YStar r x * halfInverse r x

section Map

variable {Hom : Type*} [FunLike Hom 𝔸 𝔹] [RingHomClass Hom 𝔸 𝔹] (ψ : Hom)

variable [Algebra ℚ 𝔸] [Algebra ℚ 𝔹]

theorem map_orderedTerm (k : Fin d → ℕ) (x : Fin d → 𝔸) :
    ψ (orderedTerm r k x) = orderedTerm r k fun i ↦ ψ (x i) := by
  simp only [orderedTerm, halfInverse, map_mul, map_prod, map_pow, map_add, map_one, map_YStar,
    map_ι]

end Map

/-- The factors `a(z_i, z_j)` with `i < j` cancel half of `pairInverse`. -/
theorem prod_Ioi_a_mul_pairInverse {x : Fin d → 𝔸} (hx : ∀ i, x i ^ r = 0) :
    (∏ i, ∏ j ∈ Ioi i, a (1 + x i) (1 + x j)) * pairInverse r x = halfInverse r x := by
  rw [pairInverse, prod_erase_eq_prod_Ioi, ← prod_mul_distrib]
  refine prod_congr rfl fun i _ ↦ ?_
  rw [← prod_mul_distrib]
  refine prod_congr rfl fun j _ ↦ ?_
  rw [mul_left_comm, a_mul_ι_eq_one (hx j), mul_one]

/-- Where every `x_i^r` vanishes, `pairInverse` is the inverse of `∏_{i≠j} a(z_i, z_j)`. -/
theorem prod_erase_a_mul_pairInverse {x : Fin d → 𝔸} (hx : ∀ i, x i ^ r = 0) :
    (∏ i, ∏ j ∈ univ.erase i, a (1 + x i) (1 + x j)) * pairInverse r x = 1 := by
  rw [pairInverse, prod_erase_eq_prod_Ioi, prod_erase_eq_prod_Ioi, ← prod_mul_distrib]
  refine prod_eq_one fun i _ ↦ ?_
  rw [← prod_mul_distrib]
  refine prod_eq_one fun j _ ↦ ?_
  rw [mul_comm (ι r (x i) (x j)), mul_mul_mul_comm, a_mul_ι_eq_one (hx j), a_mul_ι_eq_one (hx i),
    mul_one]

theorem pairInverse_zero (hr : 1 ≤ r) : pairInverse r (fun _ : Fin d ↦ (0 : 𝔸)) = 1 := by
  simpa [a] using
    prod_erase_a_mul_pairInverse (x := fun _ : Fin d ↦ (0 : 𝔸)) fun _ ↦ zero_pow (by omega : r ≠ 0)

theorem pairInverse_comp_perm (σ : Equiv.Perm (Fin d)) (x : Fin d → 𝔸) :
    pairInverse r (fun i ↦ x (σ i)) = pairInverse r x :=
  Fintype.prod_equiv σ _ _ fun _ ↦ Finset.prod_equiv σ (by simp) fun _ _ ↦ rfl

end CP.Enumeration.SecondFactor
