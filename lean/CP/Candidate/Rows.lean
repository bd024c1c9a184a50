import CP.Binomial
import CP.Defs.Candidate
import CP.Series.OneSubPow
import Mathlib.Tactic.NoncommRing

/-!
# Matrices given by the generating functions of their rows

The Pascal matrices and the shift, in this form. Multiplying every row by one power series is a
product of finite matrices, which stands in for the paper's generating functions in two variables.
-/

open Finset Matrix PowerSeries

namespace CP.Candidate

open Series

noncomputable section

/-- The matrix whose row `i` lists the first coefficients of `f i`. -/
def rows (n : ℕ) (f : ℕ → ℚ⟦X⟧) : Matrix (Fin n) (Fin n) ℚ := of fun i j ↦ coeff j.val (f i.val)

/-- The matrix that multiplies rows by `g`. -/
def multiplier (n : ℕ) (g : ℚ⟦X⟧) : Matrix (Fin n) (Fin n) ℚ := rows n fun i ↦ X ^ i * g

/-- The generating function `(-t)^k / (1 - t)^{k+1}` of column `k` of `T`. -/
def pascalColumn (k : ℕ) : ℚ⟦X⟧ := C ((-1) ^ k) * (X ^ k * oneSubPow (-(k + 1)))

variable {n : ℕ}

theorem rows_apply (f : ℕ → ℚ⟦X⟧) (i j : Fin n) : rows n f i j = coeff j.val (f i.val) := rfl

theorem sum_coeff_mul_coeff (f g : ℚ⟦X⟧) (j : Fin n) :
    ∑ k : Fin n, coeff k.val f * coeff j.val (X ^ k.val * g) = coeff j.val (f * g) := by
  rw [Fin.sum_univ_eq_sum_range fun k ↦ coeff k f * coeff j.val (X ^ k * g), coeff_mul j.val f,
    Nat.sum_antidiagonal_eq_sum_range_succ_mk]
  refine (sum_subset_zero_on_sdiff (range_subset_range.mpr j.isLt) (fun k hk ↦ ?_)
    fun k hk ↦ ?_).symm
  · rw [mem_sdiff, mem_range, mem_range] at hk
    rw [coeff_X_pow_mul', if_neg (by omega), mul_zero]
  · rw [coeff_X_pow_mul', if_pos (mem_range_succ_iff.mp hk)]

theorem rows_mul_multiplier (f : ℕ → ℚ⟦X⟧) (g : ℚ⟦X⟧) :
    rows n f * multiplier n g = rows n fun i ↦ f i * g := by
  ext i j
  exact sum_coeff_mul_coeff (f i) g j

theorem rows_X_pow : (rows n fun i ↦ X ^ i) = 1 := by
  ext i j
  simp only [rows_apply, coeff_X_pow, Matrix.one_apply, Fin.ext_iff, eq_comm]

theorem one_sub_multiplier (g : ℚ⟦X⟧) : 1 - multiplier n g = multiplier n (1 - g) := by
  ext i j
  simp only [← rows_X_pow, multiplier, Matrix.sub_apply, rows_apply, mul_sub, mul_one, map_sub]

theorem transpose_S : (S n)ᵀ = multiplier n X := by
  ext i j
  simp only [S, transpose_apply, of_apply, multiplier, rows_apply, ← pow_succ, coeff_X_pow]

theorem multiplier_mul_one_sub_transpose_S : multiplier n (oneSubPow (-1)) * (1 - (S n)ᵀ) = 1 := by
  rw [transpose_S, one_sub_multiplier, multiplier, rows_mul_multiplier]
  simp only [mul_assoc, oneSubPow_neg_one_mul, mul_one, rows_X_pow]

theorem coeff_pascalColumn_mul {j k d : ℕ} (hj : j = d + k) (f : ℚ⟦X⟧) :
    coeff j (pascalColumn k * f) = (-1) ^ k * coeff d (oneSubPow (-(k + 1)) * f) := by
  rw [pascalColumn, mul_assoc, mul_assoc, coeff_C_mul, hj, coeff_X_pow_mul]

theorem coeff_pascalColumn_mul_of_lt {j k : ℕ} (hj : j < k) (f : ℚ⟦X⟧) :
    coeff j (pascalColumn k * f) = 0 := by
  rw [pascalColumn, mul_assoc, mul_assoc, coeff_C_mul, coeff_X_pow_mul', if_neg (by omega),
    mul_zero]

theorem coeff_pascalColumn (j k : ℕ) : coeff j (pascalColumn k) = (-1) ^ k * j.choose k := by
  rw [pascalColumn, coeff_C_mul, coeff_X_pow_mul']
  split_ifs with hk
  · rw [coeff_oneSubPow_neg_succ, Nat.add_sub_cancel' hk]
  · rw [Nat.choose_eq_zero_of_lt (by omega), Nat.cast_zero]

theorem pascalColumn_succ (k : ℕ) :
    pascalColumn (k + 1) = pascalColumn k * (1 - oneSubPow (-1)) := by
  rw [pascalColumn, pascalColumn, Nat.cast_succ, neg_add (k + 1 : ℤ), oneSubPow_add]
  simp only [map_pow, map_neg, map_one]
  linear_combination (-1) ^ k * X ^ k * oneSubPow (-(k + 1)) * oneSubPow_neg_one_mul

theorem T_eq_rows : T n = rows n fun i ↦ oneSubPow i := by
  ext i j
  exact (coeff_oneSubPow_natCast i j).symm

theorem transpose_T_eq_rows : (T n)ᵀ = rows n pascalColumn := by
  ext i j
  exact (coeff_pascalColumn j i).symm

theorem K_eq : K n = T n * (T n)ᵀ + ((T n)ᵀ - T n) := by
  rw [eq_add_of_sub_eq (K_sub_one n)]
  noncomm_ring

theorem T_mul_transpose_eq_rows : T n * (T n)ᵀ = rows n fun i ↦ oneSubPow (-(i + 1)) := by
  ext i j
  rw [Binomial.T_mul_transpose_apply, rows_apply, coeff_oneSubPow_neg_succ]

theorem transpose_S_mul_transpose_T : (S n)ᵀ * (T n)ᵀ = rows n fun i ↦ pascalColumn (i + 1) := by
  ext i j
  simp only [mul_apply, transpose_apply, S, T, of_apply, rows_apply, coeff_pascalColumn, ite_mul,
    one_mul, zero_mul]
  rw [Fin.sum_univ_eq_sum_range fun k ↦ if k = i.val + 1 then (-1 : ℚ) ^ k * j.val.choose k else 0,
    sum_ite_eq', ite_eq_left_iff, mem_range]
  intro hi
  rw [Nat.choose_eq_zero_of_lt (by omega), Nat.cast_zero, mul_zero]

end

end CP.Candidate
