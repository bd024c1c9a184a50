import CP.Kernels.Coefficients
import Mathlib.Algebra.Ring.GeomSum

/-!
# Binomial matrices as truncated series

The action of `G` (`eq:G-action`) and of `G R G⁻¹` (`eq:rational-trunc`) on coefficient vectors.
With denominators cleared, an expansion up to order `q` is a congruence modulo `X ^ q` in `ℚ[X]`.
-/

open Finset Matrix Polynomial

namespace CP.Inverse

open Kernels

noncomputable section

variable {q : ℕ}

theorem X_pow_dvd_ofVec_sub_iff {w : Fin q → ℚ} {f : ℚ[X]} :
    X ^ q ∣ ofVec w - f ↔ ∀ i, w i = f.coeff i := by
  simp only [X_pow_dvd_iff, coeff_sub, sub_eq_zero]
  exact ⟨fun hw i ↦ (coeff_ofVec w i).symm.trans (hw i i.isLt),
    fun hw k hk ↦ (coeff_ofVec w ⟨k, hk⟩).trans (hw ⟨k, hk⟩)⟩

/-- The series of `(1 + X)^{-m-1}`, up to order `q`. -/
def invPow (q m : ℕ) : ℚ[X] := ofVec fun i : Fin q ↦ (-1) ^ i.val * ((i.val + m).choose i : ℚ)

theorem coeff_invPow (m : ℕ) {k : ℕ} (hk : k < q) :
    (invPow q m).coeff k = (-1) ^ k * ((k + m).choose k : ℚ) :=
  coeff_ofVec _ ⟨k, hk⟩

theorem X_pow_dvd_mul_invPow_zero (q : ℕ) : X ^ q ∣ (1 + X) * invPow q 0 - 1 := by
  refine X_pow_dvd_iff.2 fun k hk ↦ ?_
  rw [add_mul, one_mul, coeff_sub, coeff_add, coeff_invPow 0 hk]
  rcases k with _ | k
  · simp
  · simp [coeff_invPow 0 (Nat.lt_of_succ_lt hk), coeff_one, pow_succ]

theorem X_pow_dvd_mul_invPow_succ (q m : ℕ) :
    X ^ q ∣ (1 + X) * invPow q (m + 1) - invPow q m := by
  refine X_pow_dvd_iff.2 fun k hk ↦ ?_
  rw [add_mul, one_mul, coeff_sub, coeff_add, coeff_invPow _ hk, coeff_invPow _ hk]
  rcases k with _ | k
  · simp
  · rw [coeff_X_mul, coeff_invPow _ (Nat.lt_of_succ_lt hk), ← add_assoc (k + 1),
      Nat.choose_succ_succ' (k + 1 + m), show k + (m + 1) = k + 1 + m by omega, Nat.cast_add]
    ring

theorem X_pow_dvd_pow_mul_invPow (q m : ℕ) : X ^ q ∣ (1 + X) ^ (m + 1) * invPow q m - 1 := by
  induction m with
  | zero => simpa only [zero_add, pow_one] using X_pow_dvd_mul_invPow_zero q
  | succ m ih =>
    exact (ih.add ((X_pow_dvd_mul_invPow_succ q m).mul_left ((1 + X) ^ (m + 1)))).trans
      (dvd_of_eq (by ring))

/-- If column `j` of `Z` expands `g_j / (1 + X)^{r+j+1}`, then `Z w` expands the combination of
these fractions with the weights `w`. -/
theorem X_pow_dvd_mulVec {Z : Matrix (Fin q) (Fin q) ℚ} (r : ℕ) (g : Fin q → ℚ[X])
    (hZ : ∀ i j, Z i j = (g j * invPow q (r + j)).coeff i) (w : Fin q → ℚ) :
    X ^ q ∣ (1 + X) ^ (r + q) * ofVec (Z *ᵥ w) - ∑ j, C (w j) * g j * (1 + X) ^ (q - 1 - j) := by
  have columns : X ^ q ∣ ofVec (Z *ᵥ w) - ∑ j, C (w j) * (g j * invPow q (r + j)) :=
    X_pow_dvd_ofVec_sub_iff.2 fun i ↦ by
      simp only [finsetSum_coeff, coeff_C_mul, ← hZ]
      exact dotProduct_comm (Z i) w
  have terms : X ^ q ∣ (1 + X) ^ (r + q) * ∑ j, C (w j) * (g j * invPow q (r + j)) -
      ∑ j, C (w j) * g j * (1 + X) ^ (q - 1 - j) := by
    rw [mul_sum, ← sum_sub_distrib]
    refine dvd_sum fun j _ ↦ ((X_pow_dvd_pow_mul_invPow q (r + j)).mul_left
      (C (w j) * g j * (1 + X) ^ (q - 1 - j))).trans (dvd_of_eq ?_)
    rw [show r + q = r + j + 1 + (q - 1 - j) by omega]
    ring
  exact ((columns.mul_left ((1 + X) ^ (r + q))).add terms).trans (dvd_of_eq (by ring))

/-- The polynomial `(1 + x)^{q-1} f(σ x)`, where `f` has the coefficient vector `w`. -/
def sigmaTransform (w : Fin q → ℚ) : ℚ[X] :=
  ∑ j, C (w j) * C ((-1) ^ j.val) * (1 + X) ^ (q - 1 - j)

theorem eval_sigmaTransform (w : Fin q → ℚ) {x s : ℚ} (hs : (1 + x) * s = -1) :
    (1 + x) * (sigmaTransform w).eval x = (1 + x) ^ q * (ofVec w).eval s := by
  rw [sigmaTransform, eval_finsetSum, eval_ofVec, dotProduct, mul_sum, mul_sum]
  refine sum_congr rfl fun j _ ↦ ?_
  have power : (1 + x) ^ q = (1 + x) ^ j.val * (1 + x) ^ (q - 1 - j) * (1 + x) := by
    rw [← pow_add, ← pow_succ, show j.val + (q - 1 - j) + 1 = q by omega]
  simp only [eval_mul, eval_C, eval_pow, eval_add, eval_one, eval_X, powVec]
  rw [power, ← hs, mul_pow]
  ring

/-- The action `eq:G-action` of `G`. -/
theorem X_pow_dvd_G_mulVec (w : Fin q → ℚ) :
    X ^ q ∣ (1 + X) ^ q * ofVec (G q *ᵥ w) - sigmaTransform w := by
  have key := X_pow_dvd_mulVec (Z := G q) 0 (fun j ↦ C ((-1) ^ j.val)) (fun i j ↦ by
    rw [coeff_C_mul, zero_add, coeff_invPow _ i.isLt, G, of_apply]
    ring) w
  rwa [zero_add] at key

theorem G_mul_R_mul_inv_apply (hq : Even q) (i j : Fin q) :
    (G q * R q * (G q)⁻¹) i j = (-C ((-1) ^ j.val) * X ^ j.val * invPow q (q + j)).coeff i := by
  have odd : Odd (q - 1) := Nat.Even.sub_odd i.pos hq odd_one
  rw [G_mul_R_mul_inv, of_apply, ← C_neg, mul_assoc, coeff_C_mul, coeff_X_pow_mul']
  by_cases hij : j.val ≤ i.val
  · obtain ⟨d, hd⟩ := Nat.exists_eq_add_of_le hij
    rw [if_pos hij, if_pos (Fin.le_def.2 hij), coeff_invPow _ (by omega), pow_add, odd.neg_one_pow,
      hd, Nat.add_sub_cancel_left, show d + (q + j.val) = q + (j.val + d) by omega]
    ring
  · rw [if_neg hij, if_neg (mt Fin.le_def.1 hij), mul_zero]

/-- The coefficient kernel `eq:rational-trunc` of `G R G⁻¹`, for even `q`. -/
theorem X_pow_dvd_G_mul_R_mul_inv_mulVec (hq : Even q) (y : ℚ) :
    X ^ q ∣ (1 + X) ^ q * (1 + X + X * C y) * ofVec ((G q * R q * (G q)⁻¹) *ᵥ powVec q y) + 1 := by
  have key := X_pow_dvd_mulVec q _ (G_mul_R_mul_inv_apply hq) (powVec q y)
  have terms (j : Fin q) :
      C (powVec q y j) * (-C ((-1) ^ j.val) * X ^ j.val) * (1 + X) ^ (q - 1 - j) =
        -((X * -C y) ^ j.val * (1 + X) ^ (q - 1 - j)) := by
    rw [powVec, C_pow, C_pow, C_neg, C_1, mul_pow, neg_pow (C y)]
    ring
  simp only [terms, sum_neg_distrib] at key
  have geometric := geom_sum₂_mul (X * -C y) (1 + X) q
  rw [Finset.sum_range, mul_pow X (-C y) q] at geometric
  refine X_pow_dvd_of_dvd_mul (d := (1 + X) ^ q) (by simp)
    (((key.mul_left (1 + X + X * C y)).add (dvd_mul_right _ ((-C y) ^ q))).trans (dvd_of_eq ?_))
  linear_combination -geometric

end

end CP.Inverse
