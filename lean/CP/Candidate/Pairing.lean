import CP.Candidate.Rows
import CP.Series

/-!
# Coefficients of multiples of `Φ`

The scalar identities behind section 4. A coefficient of `(1 - t)^p Φ_m` is a coefficient of some
`(1 - t)^q h_m` in two ways, by `lem:fractional` and by `eq:coeff-transform`, and the reciprocity of
`h_m` compares the two.
-/

open Finset

namespace CP.Candidate

open Series

section Reciprocity

open Polynomial

theorem natDegree_one_sub_X_pow_le (c : ℕ) : ((1 - X : ℚ[X]) ^ c).natDegree ≤ c :=
  (natDegree_pow_le_of_le c ((natDegree_sub_le _ _).trans (by simp))).trans_eq (mul_one c)

theorem reflect_one_sub_X_pow (c : ℕ) :
    ((1 - X : ℚ[X]) ^ c).reflect c = C ((-1) ^ c) * (1 - X) ^ c := by
  induction c with
  | zero => simp
  | succ c ih =>
    rw [pow_add, reflect_mul _ _ (natDegree_one_sub_X_pow_le c) (natDegree_one_sub_X_pow_le 1), ih,
      pow_one, reflect_sub, reflect_one, reflect_one_X]
    simp only [map_pow, map_neg, map_one]
    ring

theorem coeff_one_sub_X_pow_mul_h {c j x y : ℕ} (hxy : x + y = c + j) :
    ((1 - X) ^ c * h (j + 1)).coeff x = (-1) ^ c * ((1 - X) ^ c * h (j + 1)).coeff y := by
  have := reflect_mul _ _ (natDegree_one_sub_X_pow_le c) (natDegree_h_le (j + 1))
  rw [reflect_h, reflect_one_sub_X_pow, mul_assoc] at this
  rw [← coeff_C_mul, ← this, coeff_reflect, revAt_le (by omega)]
  congr 1
  omega

end Reciprocity

open PowerSeries

theorem coeff_oneSubPow_mul_coe (c k : ℕ) (f : Polynomial ℚ) :
    coeff k (oneSubPow c * (f : ℚ⟦X⟧)) = ((1 - Polynomial.X) ^ c * f).coeff k := by
  rw [oneSubPow_natCast, ← Polynomial.coeff_coe, Polynomial.coe_mul, Polynomial.coe_pow,
    Polynomial.coe_sub, Polynomial.coe_one, Polynomial.coe_X]

theorem coeff_oneSubPow_mul_h {c j x y : ℕ} (hxy : x + y = c + j) :
    coeff x (oneSubPow c * (h (j + 1) : ℚ⟦X⟧)) =
      (-1) ^ c * coeff y (oneSubPow c * (h (j + 1) : ℚ⟦X⟧)) := by
  rw [coeff_oneSubPow_mul_coe, coeff_oneSubPow_mul_coe, coeff_one_sub_X_pow_mul_h hxy]

theorem coeff_mul_Φ_eq_of_le {p : ℤ} {j d : ℕ} (q : ℤ) (hq : q = p + j + 1) (hd : d ≤ j) :
    coeff d (oneSubPow p * Φ (j + 1)) = coeff d (oneSubPow q * (h (j + 1) : ℚ⟦X⟧)) := by
  rw [show q = p + (j + 1 : ℕ) by omega, oneSubPow_add, mul_assoc, coeff_mul, coeff_mul]
  refine sum_congr rfl fun x hx ↦ ?_
  rw [mem_antidiagonal] at hx
  rw [coeff_Φ _ (by omega) _ (by omega), coeff_oneSubPow_mul_coe]

theorem coeff_mul_Φ_eq_transform {p : ℤ} {m d : ℕ} (q : ℤ) (hq : q = d - p - 1) :
    coeff d (oneSubPow p * Φ m) = (-1) ^ d * coeff d (oneSubPow q * (h m : ℚ⟦X⟧)) := by
  have := coeff_transform (h m) (-p) d
  rwa [neg_neg, aeval_X_eq_coe, ← sub_eq_add_neg, ← hq] at this

theorem coeff_zero_Φ (j : ℕ) : coeff 0 (Φ (j + 1)) = b (j + 1) := by
  rw [coeff_Φ _ (by omega) _ (by omega), Polynomial.coeff_zero_eq_eval_zero]
  simp [b]

/-- The entries of `𝒲 Z` above the diagonal vanish. -/
theorem coeff_mul_Φ_of_lt {i j : ℕ} (hij : i < j) :
    coeff j ((oneSubPow (-(i + 2)) - X ^ (i + 1) * oneSubPow (-1)) * Φ (j + 1)) = 0 := by
  obtain ⟨c, hc⟩ : ∃ c, j = c + (i + 1) := Nat.exists_eq_add_of_le' hij
  rw [sub_mul, map_sub, coeff_mul_Φ_eq_of_le c (by omega) le_rfl, mul_assoc, coeff_X_pow_mul',
    if_pos (by omega), show j - (i + 1) = c by omega, coeff_mul_Φ_eq_transform c (by omega),
    coeff_oneSubPow_mul_h (add_comm j c), sub_self]

/-- The diagonal entries of `𝒲 Z` are `h_m(1) = 1`. -/
theorem coeff_mul_Φ_self (j : ℕ) :
    coeff j ((oneSubPow (-(j + 2)) - X ^ (j + 1) * oneSubPow (-1)) * Φ (j + 1)) = 1 := by
  have geometric (k : ℕ) : coeff k (oneSubPow (-1)) = 1 := by
    simpa using coeff_oneSubPow_neg_succ 0 k
  rw [sub_mul, map_sub, coeff_mul_Φ_eq_of_le (-1) (by omega) le_rfl, mul_assoc, coeff_X_pow_mul',
    if_neg (by omega), sub_zero, mul_comm, coeff_mul, Nat.sum_antidiagonal_eq_sum_range_succ_mk]
  refine Eq.trans ?_ (eval_one_h (j + 1) (by omega))
  rw [Polynomial.eval_eq_sum_range' (n := j + 1) (Nat.lt_succ_of_le (natDegree_h_le (j + 1)))]
  simp only [geometric, Polynomial.coeff_coe, one_pow]

theorem coeff_pascalColumn_mul_Φ {i j : ℕ} (hij : i ≤ j) :
    coeff j (pascalColumn i * Φ (j + 1)) = coeff j (oneSubPow (i + -1) * Φ (j + 1)) := by
  obtain ⟨c, hc⟩ := Nat.exists_eq_add_of_le' hij
  have sign : (-1 : ℚ) ^ j = (-1) ^ c * (-1) ^ i := by rw [hc, pow_add]
  rw [coeff_pascalColumn_mul hc, coeff_mul_Φ_eq_of_le (d := c) c (by omega) (by omega),
    coeff_mul_Φ_eq_transform c (by omega), coeff_oneSubPow_mul_h (rfl : c + j = c + j), sign]
  ring

/-- The first term of `eq:parityLU`. -/
theorem coeff_X_pow_mul_Φ (m r i k : ℕ) :
    coeff (r + i) (X ^ (r + k) * Φ m) =
      (-1) ^ i * coeff i (pascalColumn k * (oneSubPow i * (h m : ℚ⟦X⟧))) := by
  rw [coeff_X_pow_mul']
  split_ifs with hk
  · obtain ⟨d, rfl⟩ : ∃ d, i = d + k := ⟨i - k, by omega⟩
    rw [show r + (d + k) - (r + k) = d by omega, ← one_mul (Φ m), ← oneSubPow_zero,
      coeff_mul_Φ_eq_transform (-(k + 1) + (d + k : ℕ)) (by omega), coeff_pascalColumn_mul rfl,
      oneSubPow_add, mul_assoc (oneSubPow _), pow_add]
    rcases neg_one_pow_eq_or ℚ k with sign | sign <;> rw [sign] <;> ring
  · rw [coeff_pascalColumn_mul_of_lt (by omega), mul_zero]

/-- The second term of `eq:parityLU`. -/
theorem coeff_pascalColumn_succ_mul_Φ (r i k : ℕ) :
    coeff (r + i) (pascalColumn (r + k + 1) * Φ (r + i + 1)) =
      (-1) ^ (r + 1) *
        coeff i (X * (pascalColumn k * (oneSubPow i * (h (r + i + 1) : ℚ⟦X⟧)))) := by
  rcases i with _ | i
  · rw [coeff_pascalColumn_mul_of_lt (by omega), coeff_zero_X_mul, mul_zero]
  rw [coeff_succ_X_mul]
  rcases lt_or_ge i k with hk | hk
  · rw [coeff_pascalColumn_mul_of_lt (by omega), coeff_pascalColumn_mul_of_lt hk, mul_zero]
  obtain ⟨d, hd⟩ := Nat.exists_eq_add_of_le' hk
  rw [coeff_pascalColumn_mul (d := d) (by omega), coeff_pascalColumn_mul hd,
    coeff_mul_Φ_eq_of_le (-(k + 1) + (i + 1 : ℕ)) (by omega) (by omega), oneSubPow_add,
    mul_assoc (oneSubPow _)]
  ring

end CP.Candidate
