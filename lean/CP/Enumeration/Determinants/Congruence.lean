import CP.Enumeration.Determinants.Integrand
import Mathlib.RingTheory.Ideal.Quotient.Defs

/-!
# The integrand modulo high powers

By `eq:Ckernel` and `eq:odd-tail`, the kernel of the Pfaffian differs from a polynomial by multiples
of `x^n` and `y^n`. In a domain where the pair factors are units, these tails vanish modulo the
powers `x_i^r`, and the integrand becomes the Vandermonde product times a polynomial Pfaffian.

## Main results

* `represents_Cmat`, `represents_Omat`: the polynomial parts of the two kernels.
* `defect_mem_span`: the congruence.
-/

open Finset Function Matrix Polynomial

namespace CP.Enumeration.Determinants

open Pfaffians

variable {𝔸 𝔹 : Type*} [CommRing 𝔸] [CommRing 𝔹] {n d N s π : ℕ}

/-- The matrix `c` holds the polynomial part of the kernel of parity `π`, and `w` its border. -/
structure Represents (N π : ℕ) (c : Matrix (Fin n) (Fin n) ℚ) (w : Fin n → ℚ) : Prop where
  kernel : 𝒟 * ∑ i, ∑ j, c i j • (𝕩 ^ i.val * 𝕪 ^ j.val) =
    ((1 + 𝕩) * (1 + 𝕪)) ^ π * ((b (N + 1) ^ 2)⁻¹ • (W N * WStar N)) -
      𝕩 ^ n * (𝕪 - 𝕩) * (1 + 𝕩 + 𝕩 * 𝕪) + 𝕪 ^ n * (𝕪 - 𝕩) * (1 + 𝕪 + 𝕩 * 𝕪)
  border : π = 1 → ∑ i, w i • (X : ℚ[X]) ^ i.val = kernelV N

/-- The identity `eq:Ckernel`. -/
theorem represents_Cmat (hN : 1 ≤ N) : Represents N 0 (Cmat N) 0 where
  kernel := by rw [sum_Cmat N hN, 𝒟_mul_kernelC N hN, numeratorC, pow_zero, one_mul]
  border odd := absurd odd zero_ne_one

/-- The identity `eq:odd-tail`. -/
theorem represents_Omat (hN : 1 ≤ N) : Represents N 1 (Omat N) (ν N) where
  kernel := by
    have even := 𝒟_mul_kernelC N hN
    rw [numeratorC, 𝒟] at even
    rw [sum_Omat N hN, kernelO, 𝒟]
    generalize (b (N + 1) ^ 2)⁻¹ • (W N * WStar N) = p at even ⊢
    linear_combination (1 + 𝕩) * (1 + 𝕪) * even
  border _ := sum_ν N

theorem map_differenceProd {Φ : Type*} [FunLike Φ 𝔸 𝔹] [RingHomClass Φ 𝔸 𝔹] (φ : Φ)
    (x : Fin d → 𝔸) : φ (differenceProd x) = differenceProd fun i ↦ φ (x i) := by
  simp only [differenceProd, map_prod, map_sub]

theorem map_pairProd_mul_pairInverse (φ : 𝔸 →+* 𝔹) {r : ℕ} {x : Fin d → 𝔸}
    (hx : ∀ i, φ (x i) ^ r = 0) : φ (pairProd x) * φ (pairInverse r x) = 1 := by
  simp only [pairProd, pairInverse, map_prod, ← prod_mul_distrib]
  refine prod_eq_one fun i _ ↦ prod_eq_one fun j _ ↦ ?_
  rw [← map_mul, a_mul_ι, map_sub, map_mul, map_pow, hx, zero_mul, sub_zero, map_one]

variable [Algebra ℚ 𝔸] [Algebra ℚ 𝔹] {c : Matrix (Fin n) (Fin n) ℚ} {w : Fin n → ℚ}

/-- The polynomial with the coefficient matrix `c`, at `(x, y)`. -/
def evalMatrix (c : Matrix (Fin n) (Fin n) ℚ) (x y : 𝔸) : 𝔸 :=
  ∑ i, ∑ j, algebraMap ℚ 𝔸 (c i j) * (x ^ i.val * y ^ j.val)

/-- The polynomial with the coefficient vector `w`, at `x`. -/
def evalVector (w : Fin n → ℚ) (x : 𝔸) : 𝔸 := ∑ i, algebraMap ℚ 𝔸 (w i) * x ^ i.val

/-- The integrand of the count, minus its Pfaffian form. -/
noncomputable def defect (N s : ℕ) (c : Matrix (Fin n) (Fin n) ℚ) (w : Fin n → ℚ)
    (x : Fin d → 𝔸) : 𝔸 :=
  algebraMap ℚ 𝔸 (A (s + d) ^ 2) *
      (Y (s + d) (fun i ↦ 1 + x i) * YStar (s + d) x * pairInverse (s + d) x) -
    algebraMap ℚ 𝔸 ((-1) ^ (d % 2 * (d / 2)) * A N ^ 2) *
      (differenceProd x * pf (evalMatrix c) (evalVector w) (List.ofFn x))

theorem map_defect (φ : 𝔸 →ₐ[ℚ] 𝔹) (x : Fin d → 𝔸) :
    φ (defect N s c w x) = defect N s c w fun i ↦ φ (x i) := by
  have pfaffian : φ (pf (evalMatrix c) (evalVector w) (List.ofFn x)) = _ :=
    map_pf (φ : 𝔸 →+* 𝔹) φ (evalMatrix c) (evalVector w) (fun x y ↦ by simp [evalMatrix])
      (fun x ↦ by simp [evalVector]) x
  simp only [defect, map_sub, map_mul φ, φ.commutes, map_Y, map_YStar, map_differenceProd, pfaffian,
    pairInverse, ι, map_prod, map_sum, map_pow φ, map_neg φ, map_add, map_one φ]

theorem Represents.evalMatrix_mul (rep : Represents N π c w) (x y : 𝔸) :
    evalMatrix c x y * ((y - x) * (a (1 + x) (1 + y) * a (1 + y) (1 + x))) =
      kernelNumerator N π x y - x ^ n * (y - x) * a (1 + y) (1 + x) +
        y ^ n * (y - x) * a (1 + x) (1 + y) := by
  obtain ⟨φ, hx, hy⟩ : ∃ φ : ℚ[X][X] →ₐ[ℚ] 𝔸, φ 𝕩 = x ∧ φ 𝕪 = y :=
    ⟨aevalTower (aeval x) y, by rw [𝕩, aevalTower_C, aeval_X], aevalTower_X _ _⟩
  have image := congrArg φ rep.kernel
  simp only [𝒟, W, WStar, map_mul φ, map_add φ, map_sub φ, map_one φ, map_pow φ, map_sum φ,
    map_smul φ, ← aeval_algHom_apply φ, hx, hy] at image
  simp only [Algebra.smul_def] at image
  rw [← evalMatrix, ← kernelNumerator] at image
  simp only [a]
  linear_combination image

theorem Represents.evalVector_eq (rep : Represents N π c w) (odd : π = 1) (x : 𝔸) :
    evalVector w x = aeval x (kernelV N) := by
  simp only [← rep.border odd, map_sum, map_smul, map_pow, aeval_X]
  simp only [evalVector, Algebra.smul_def]

/-- The integrand as a Pfaffian, at generic points of a domain. -/
theorem Y_mul_YStar_of_injective {𝕂 : Type*} [Field 𝕂] [CharZero 𝕂] (embed : 𝔸 →+* 𝕂)
    (injective : Injective embed) (hN : 1 ≤ N) (hs : s + d / 2 = N) {x : Fin d → 𝔸}
    (hx : ∀ i, x i ≠ 0) (hz : ∀ i, 1 + x i ≠ 0) (distinct : Injective x)
    (ha : ∀ i j, a (1 + x i) (1 + x j) ≠ 0) (H : Fin d → Fin d → 𝔸) (g : Fin d → 𝔸)
    (hH : ∀ i j, H i j * ((x j - x i) * (a (1 + x i) (1 + x j) * a (1 + x j) (1 + x i))) =
      kernelNumerator N (d % 2) (x i) (x j))
    (hg : d % 2 = 1 → ∀ i, g i = aeval (x i) (kernelV N)) :
    algebraMap ℚ 𝔸 (A (s + d) ^ 2) * (Y (s + d) (fun i ↦ 1 + x i) * YStar (s + d) x) =
      algebraMap ℚ 𝔸 ((-1) ^ (d % 2 * (d / 2)) * A N ^ 2) *
        (differenceProd x * pairProd x * pf H g (List.ofFn fun i ↦ i)) := by
  obtain ⟨φ, hφ⟩ : ∃ φ : 𝔸 →ₐ[ℚ] 𝕂, Injective φ := ⟨⟨embed, embed.map_rat_algebraMap⟩, injective⟩
  have nonzero {y : 𝔸} (hy : y ≠ 0) : φ y ≠ 0 := (map_ne_zero_iff φ hφ).mpr hy
  have pfaffian : φ (pf H g (List.ofFn fun i ↦ i)) = _ :=
    map_pf (φ : 𝔸 →+* 𝕂) (fun i ↦ i) (fun i j ↦ φ (H i j)) (fun i ↦ φ (g i)) (fun _ _ ↦ rfl)
      (fun _ ↦ rfl) fun i ↦ i
  have generic := Y_mul_YStar hN hs (x := fun i ↦ φ (x i)) (fun i ↦ nonzero (hx i))
    (fun i ↦ by simpa only [map_add, map_one] using nonzero (hz i)) (hφ.comp distinct)
    (fun i j ↦ by simpa only [map_a, map_add, map_one] using nonzero (ha i j))
    (fun i j ↦ φ (H i j)) (fun i ↦ φ (g i))
    (fun i j ↦ by
      simpa only [kernelNumerator, map_mul φ, map_sub φ, map_a, map_add φ, map_one φ, map_pow φ,
        φ.commutes, aeval_algHom_apply] using congrArg φ (hH i j))
    (fun odd i ↦ by simp only [hg odd, aeval_algHom_apply])
  apply hφ
  simpa only [map_mul φ, φ.commutes, map_Y, map_YStar, map_differenceProd, pfaffian, pairProd,
    map_prod φ, map_a, map_add φ, map_one φ, eq_ratCast, Rat.cast_mul, Rat.cast_pow, Rat.cast_neg,
    Rat.cast_one] using generic

/-- Modulo the powers `x_i^r`, the integrand is the Vandermonde product times the Pfaffian of the
polynomial part of the kernel. -/
theorem defect_mem_span [IsDomain 𝔸] (rep : Represents N (d % 2) c w) (hN : 1 ≤ N)
    (hs : s + d / 2 = N) (hn : s + d ≤ n) {x : Fin d → 𝔸} (hx : ∀ i, x i ≠ 0)
    (hz : ∀ i, 1 + x i ≠ 0) (distinct : Injective x) (ha : ∀ i j, IsUnit (a (1 + x i) (1 + x j))) :
    defect N s c w x ∈ Ideal.span (Set.range fun i ↦ x i ^ (s + d)) := by
  choose inverse cancel using fun i j ↦ (ha i j).exists_right_inv
  have embeds := IsFractionRing.injective 𝔸 (FractionRing 𝔸)
  have : CharZero (FractionRing 𝔸) := (RingHom.charZero_iff embeds).mp
    ((RingHom.charZero_iff (algebraMap ℚ 𝔸).injective).mp inferInstance)
  have identity := Y_mul_YStar_of_injective _ embeds hN hs hx hz distinct
    (fun i j ↦ (ha i j).ne_zero)
    (fun i j ↦ evalMatrix c (x i) (x j) + x i ^ n * inverse i j - x j ^ n * inverse j i)
    (fun i ↦ evalVector w (x i))
    (fun i j ↦ by
      linear_combination rep.evalMatrix_mul (x i) (x j) +
        x i ^ n * (x j - x i) * a (1 + x j) (1 + x i) * cancel i j -
        x j ^ n * (x j - x i) * a (1 + x i) (1 + x j) * cancel j i)
    fun odd i ↦ rep.evalVector_eq odd (x i)
  rw [← Ideal.Quotient.eq_zero_iff_mem]
  have nilpotent (i) :
      Ideal.Quotient.mk (Ideal.span (Set.range fun i ↦ x i ^ (s + d))) (x i) ^ (s + d) = 0 := by
    rw [← map_pow, Ideal.Quotient.eq_zero_iff_mem]
    exact Ideal.subset_span ⟨i, rfl⟩
  generalize Ideal.Quotient.mk (Ideal.span (Set.range fun i ↦ x i ^ (s + d))) = φ at nilpotent ⊢
  replace identity := congrArg φ identity
  simp only [map_mul φ] at identity
  rw [map_pf φ x (fun y y' ↦ φ (evalMatrix c y y')) (fun y ↦ φ (evalVector w y))
    (fun i j ↦ by simp [pow_eq_zero_of_le hn (nilpotent _)]) fun _ ↦ rfl] at identity
  simp only [defect, map_sub φ, map_mul φ]
  rw [map_pf φ (fun y ↦ y) (fun y y' ↦ φ (evalMatrix c y y')) (fun y ↦ φ (evalVector w y))
    (fun _ _ ↦ rfl) fun _ ↦ rfl]
  linear_combination φ (pairInverse (s + d) x) * identity +
    φ (algebraMap ℚ 𝔸 ((-1) ^ (d % 2 * (d / 2)) * A N ^ 2)) * φ (differenceProd x) *
      pf (fun y y' ↦ φ (evalMatrix c y y')) (fun y ↦ φ (evalVector w y)) (List.ofFn x) *
        map_pairProd_mul_pairInverse φ nilpotent

end CP.Enumeration.Determinants
