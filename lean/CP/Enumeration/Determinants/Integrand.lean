import CP.Enumeration.Determinants.Columns
import CP.Enumeration.Determinants.Product
import CP.Enumeration.Maps

/-!
# The integrand as a Pfaffian

The product `Y Y*` is the Vandermonde product, times the pair factors, times the Pfaffian of the
kernel `ℋ_N` of `eq:Ckernel`. For an odd number of variables the kernel is `(1 + x)(1 + y) ℋ_N`,
with the border `𝒱_N`. This is `Y_mul_YStar`, at generic points of a field.
-/

open Finset Function Matrix Polynomial

namespace CP.Enumeration.Determinants

open Pfaffians

section Ring

variable {𝔸 : Type*} [CommRing 𝔸] {d : ℕ}

/-- The product `∏_{i≠j} a(1 + x_j, 1 + x_i)` of the pair factors. -/
def pairProd (x : Fin d → 𝔸) : 𝔸 := ∏ i, ∏ j ∈ univ.erase i, a (1 + x j) (1 + x i)

/-- The numerator `((1 + x)(1 + y))^π W W* / b²` of the kernel of parity `π`. -/
noncomputable def kernelNumerator [Algebra ℚ 𝔸] (N π : ℕ) (x y : 𝔸) : 𝔸 :=
  ((1 + x) * (1 + y)) ^ π * (algebraMap ℚ 𝔸 (b (N + 1) ^ 2)⁻¹ *
    ((aeval x (u N) * aeval y (v N) - aeval y (u N) * aeval x (v N)) *
      (aeval x (uStar N) * aeval y (vStar N) - aeval y (uStar N) * aeval x (vStar N))))

end Ring

variable {𝕂 : Type*} [Field 𝕂] [CharZero 𝕂] {N s d : ℕ} {x : Fin d → 𝕂}

theorem differenceProd_spectral (hx : ∀ i, x i ≠ 0) (hz : ∀ i, 1 + x i ≠ 0) :
    (∏ i, (x i * (1 + x i)) ^ (d - 1)) * differenceProd (fun i ↦ spectral (x i)) =
      differenceProd x * pairProd x := by
  rw [prod_pow_sub_one, pairProd, prod_erase_eq_prod_Ioi fun i j ↦ a (1 + x j) (1 + x i)]
  simp only [differenceProd, ← prod_mul_distrib]
  refine prod_congr rfl fun i _ ↦ prod_congr rfl fun j _ ↦ ?_
  rw [spectral_sub_spectral (hx i) (hz i) (hx j) (hz j), mul_div_cancel₀ _
    (mul_ne_zero (mul_ne_zero (hx i) (hz i)) (mul_ne_zero (hx j) (hz j))), mul_comm (a _ _)]

/-- Both determinants, reduced to their middle columns. -/
theorem Y_mul_YStar_eq_pairDet (hN : 1 ≤ N) (hs : s + d / 2 = N) (hx : ∀ i, x i ≠ 0)
    (hz : ∀ i, 1 + x i ≠ 0) :
    (A (s + d) : 𝕂) ^ 2 * (Y (s + d) (fun i ↦ 1 + x i) * YStar (s + d) x) =
      (-1) ^ (d % 2 * (d / 2)) * (A N : 𝕂) ^ 2 * (∏ i, (x i * (1 + x i)) ^ (d - 1)) *
        (pairDet (fun i ↦ aeval (x i) (u N) / b (N + 1)) (fun i ↦ aeval (x i) (v N))
            (fun i ↦ spectral (x i)) *
          pairDet
            (fun i ↦ (1 + x i) ^ (d % 2) / (x i * (1 + x i)) * aeval (x i) (uStar N) / b (N + 1))
            (fun i ↦ (1 + x i) ^ (d % 2) / (x i * (1 + x i)) * aeval (x i) (vStar N))
            fun i ↦ spectral (x i)) := by
  obtain ⟨θ, hθ, reduce⟩ := exists_det_eq_mul_pairDet 𝕂 hN hs
  have hb : (b (N + 1) : 𝕂) ≠ 0 := Rat.cast_ne_zero.mpr (b_pos _ N.succ_pos).ne'
  have first := reduce (fun i ↦ aeval (x i) (u N) / b (N + 1)) _ _ _
    (recurrent_scaledColumn hx hz N)
    (fun i ↦ (scaledColumn_succ_self (hx i) (hz i) N).trans (mul_div_cancel₀ _ hb).symm)
    fun i ↦ scaledColumn_self (hx i) (hz i) N
  have second := reduce
    (fun i ↦ (1 + x i) ^ (d % 2) / (x i * (1 + x i)) * aeval (x i) (uStar N) / b (N + 1)) _ _ _
    (recurrent_scaledColumnStar hx hz N (d % 2))
    (fun i ↦ (scaledColumnStar_succ_self (hx i) (hz i) N _).trans (mul_div_cancel₀ _ hb).symm)
    fun i ↦ scaledColumnStar_self (hx i) (hz i) N hN _
  have rows : ∏ i, (x i * (1 + x i)) ^ (d - 1) =
      (∏ i, x i ^ N * (1 + x i) ^ (s + d) / (x i ^ (s + 1) * (1 + x i) ^ (N + 1))) *
        ∏ i, (x i * (1 + x i)) ^ (s + d) / ((x i * (1 + x i)) ^ N * (1 + x i) ^ (d % 2)) := by
    rw [← prod_mul_distrib]
    refine prod_congr rfl fun i _ ↦ ?_
    have hx := hx i
    have hz := hz i
    generalize 1 + x i = z at hz ⊢
    rw [div_mul_div_comm, eq_div_iff (by simp [hx, hz])]
    calc _ = x i ^ (d - 1 + (s + 1) + N) * z ^ (d - 1 + (N + 1) + N + d % 2) := by ring
      _ = x i ^ (N + (s + d)) * z ^ (s + d + (s + d)) := by have := i.pos; congr 2 <;> omega
      _ = _ := by ring
  have square : (A N : 𝕂) ^ 2 = (A (s + d) * θ : 𝕂) ^ 2 := by exact_mod_cast hθ.symm
  rw [Y_eq_prod_mul_det hx hz N, YStar_eq_prod_mul_det hx hz N (d % 2), first, second, pairDet_neg,
    rows, square]
  ring

/-- The integrand as a Pfaffian, at generic points of a field. -/
theorem Y_mul_YStar (hN : 1 ≤ N) (hs : s + d / 2 = N) (hx : ∀ i, x i ≠ 0) (hz : ∀ i, 1 + x i ≠ 0)
    (distinct : Injective x) (ha : ∀ i j, a (1 + x i) (1 + x j) ≠ 0) (H : Fin d → Fin d → 𝕂)
    (w : Fin d → 𝕂)
    (hH : ∀ i j, H i j * ((x j - x i) * (a (1 + x i) (1 + x j) * a (1 + x j) (1 + x i))) =
      kernelNumerator N (d % 2) (x i) (x j))
    (hw : d % 2 = 1 → ∀ i, w i = aeval (x i) (kernelV N)) :
    (A (s + d) : 𝕂) ^ 2 * (Y (s + d) (fun i ↦ 1 + x i) * YStar (s + d) x) =
      (-1) ^ (d % 2 * (d / 2)) * (A N : 𝕂) ^ 2 *
        (differenceProd x * pairProd x * pf H w (List.ofFn fun i ↦ i)) := by
  have difference (i j) := spectral_sub_spectral (hx i) (hz i) (hx j) (hz j)
  have product := pairDet_mul_pairDet (fun i ↦ aeval (x i) (u N) / b (N + 1))
    (fun i ↦ aeval (x i) (v N))
    (fun i ↦ (1 + x i) ^ (d % 2) / (x i * (1 + x i)) * aeval (x i) (uStar N) / b (N + 1))
    (fun i ↦ (1 + x i) ^ (d % 2) / (x i * (1 + x i)) * aeval (x i) (vStar N))
    (fun i ↦ spectral (x i)) H w (fun i j equal ↦ ?_) (fun i j ↦ ?_) (d := d) (fun odd i ↦ ?_)
    (fun i ↦ i) injective_id
  · rw [Y_mul_YStar_eq_pairDet hN hs hx hz, product, ← differenceProd_spectral hx hz]
    ring
  · have zero := (difference j i).symm.trans (sub_eq_zero.mpr equal)
    exact distinct (by simpa [hx, hz, ha, sub_eq_zero] using zero)
  · simp only [difference, ← mul_div_assoc (H i j), hH, kernelNumerator, eq_ratCast, Rat.cast_inv,
      Rat.cast_pow]
    generalize 1 + x i = z, 1 + x j = z'
    ring
  · rw [hw odd, kernelV, map_smul, Algebra.smul_def]
    simp only [odd, u, map_mul, aeval_X, eq_ratCast, Rat.cast_inv, Rat.cast_pow]
    have := hx i
    have := hz i
    field_simp

end CP.Enumeration.Determinants
