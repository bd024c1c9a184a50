import CP.Defs.Contours
import CP.Integral.Integrand

/-!
# The complex integrand

Off the diagonals, the integrand of `eq:true-integral` is the quotient that `trueIntegral` expands.
It is also the integrand of `eq:integral-pf-ready`.
-/

open Finset Function Matrix Polynomial

namespace CP.Contours

variable {d : ℕ}

/-- The product of the two determinants, with the poles of the second cleared. -/
noncomputable def numerator {𝔸 : Type*} [CommRing 𝔸] [Algebra ℚ 𝔸] (r : ℕ) (x : Fin d → 𝔸) : 𝔸 :=
  (of fun i k : Fin d ↦ aeval (1 + x i) (F r d k)).det * (of fun i k :
    Fin d ↦ aeval (x i) (Fη r k)).det

theorem map_numerator {𝔸 𝔹 : Type*} [CommRing 𝔸] [Algebra ℚ 𝔸] [CommRing 𝔹] [Algebra ℚ 𝔹]
    (f : 𝔸 →ₐ[ℚ] 𝔹) (r : ℕ) (x : Fin d → 𝔸) : f (numerator r x) = numerator r fun i ↦ f (x i) := by
  rw [numerator, numerator, map_mul, AlgHom.map_det, AlgHom.map_det]
  congr 2 <;> ext i k <;> simp [← aeval_algHom_apply]

theorem complexIntegrand_one_add {r : ℕ} (hd : d ≤ r) {x : Fin d → ℂ} (hx : ∀ i, x i ≠ 0)
    (distinct : Injective x) :
    complexIntegrand r (fun i ↦ 1 + x i) =
      numerator r x * (∏ i, ∏ j ∈ univ.erase i, a (1 + x i) (1 + x j))⁻¹ / ∏ i, x i ^ r :=
  Integral.cleared_integrand hd hx distinct

theorem complexIntegrand_eq_div (r : ℕ) {z : Fin d → ℂ} (hz : ∀ i, z i ≠ 0 ∧ z i ≠ 1)
    (distinct : Injective z) :
    complexIntegrand r z = (-1) ^ (d * (d - 1) / 2) *
      (complexΔ r z * complexΔ r (fun i ↦ z i / (z i - 1)) * (vandermonde z).det /
        (vandermonde fun i ↦ complexτ (z i)).det) * ∏ i, 1 / (z i ^ (d - 1) * (z i - 1)) := by
  refine Integral.spectral_integrand hz distinct (fun i j ↦ ?_) _ _
  have := (hz i).1
  have := (hz j).1
  have := sub_ne_zero.2 (hz i).2
  have := sub_ne_zero.2 (hz j).2
  unfold complexτ a
  field_simp
  ring

end CP.Contours
