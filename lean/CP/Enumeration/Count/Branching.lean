import CP.Enumeration.Count.Expansion
import CP.Enumeration.Count.Interlacing
import Mathlib.Algebra.MvPolynomial.Equiv

/-!
# The branching rule

Setting one variable of `Ψ_k` to `1` gives the sum of the `Ψ_l` over the rows `l` that interlace
`k` (`Ψ_cons_one`). So a coefficient of `Ψ_k` counts monotone triangles (`triangles_eq_coeff`). This
is Fischer's operator formula, with the variables kept.
-/

open Finset Matrix

namespace CP.Enumeration.Count

variable {𝔸 : Type*} [CommRing 𝔸] {d : ℕ}

/-- The terms that the telescoping sum in the branching rule leaves at its upper end. -/
theorem adjoin_upper_end (c : ℕ) (f : (Fin d → 𝔸) → 𝔸) (z : Fin (d + 1) → 𝔸) :
    adjoin c (fun y ↦ adjoin c f (vecCons 1 y)) z +
        adjoin (c + 1) (fun y ↦ adjoin (c + 1) f (vecCons 1 y)) z -
        adjoin c (fun y ↦ adjoin (c + 1) f (vecCons 1 y)) z = (∏ i, z i) * adjoin c f z := by
  rw [prod_mul_adjoin]
  cases d with
  | zero =>
    have single (e : ℕ) (y : Fin 0 → 𝔸) : adjoin e f (vecCons 1 y) = (∏ i, y i) * f y := by
      simpa [adjoin] using congrArg f (Subsingleton.elim _ _)
    simp only [single, add_sub_cancel_left]
  | succ d =>
    simp only [adjoin_cons_one, adjoin_sub]
    linear_combination -adjoin_adjoin_exchange c (fun y ↦ f (vecCons 1 y)) z

/-- The branching rule, with a weak first inequality so that it can be proved by induction. -/
theorem prod_mul_sum_interlacing_cons {c : ℕ} {k : Fin d → ℕ} (hk : StrictMono k)
    (hc : ∀ i, c ≤ k i) (z : Fin d → 𝔸) :
    (∏ i, (z i - 1)) * ∑ l ∈ interlacing (vecCons c k), Ψ l z = Ψ (vecCons c k) (vecCons 1 z) := by
  induction d generalizing c with
  | zero => simp [interlacing_singleton, Ψ_cons, adjoin, Ψ_nil]
  | succ d ih =>
    obtain ⟨c', k, rfl⟩ := exists_eq_vecCons k
    have row : StrictMono k := hk.comp Fin.strictMono_succ
    have above (i : Fin d) : c' < k i := hk i.succ_pos
    have first : c ≤ c' := hc 0
    rw [sum_interlacing_cons first, mul_add, mul_sum]
    simp only [Ψ_cons, ← adjoin_sum, prod_sub_one_mul_adjoin, ih row fun i ↦ (above i).le,
      ih (c := c' + 1) row above]
    rw [sum_Ico_sub (f := fun e ↦ adjoin e (fun y ↦ adjoin c' (Ψ k) (vecCons 1 y)) z) first,
      adjoin_cons_one]
    linear_combination adjoin_upper_end c' (Ψ k) z

/-- The branching rule. -/
theorem Ψ_cons_one {k : Fin (d + 1) → ℕ} (hk : StrictMono k) (z : Fin d → 𝔸) :
    Ψ k (vecCons 1 z) = (∏ i, (z i - 1)) * ∑ l ∈ interlacing k, Ψ l z := by
  obtain ⟨c, k, rfl⟩ := exists_eq_vecCons k
  exact (prod_mul_sum_interlacing_cons (k := k) (c := c) (hk.comp Fin.strictMono_succ)
    (fun i ↦ (hk i.succ_pos).le) z).symm

open MvPolynomial

theorem coeff_cons_zero (e : Fin d →₀ ℕ) (f : MvPolynomial (Fin (d + 1)) ℚ) :
    coeff (e.cons 0) f = coeff e (aeval (vecCons 0 X : _ → MvPolynomial (Fin d) ℚ) f) := by
  rw [← finSuccEquiv_coeff_coeff]
  congr 1
  induction f using MvPolynomial.induction_on with
  | C c => simp [finSuccEquiv_apply]
  | add f g hf hg => simp only [map_add, Polynomial.coeff_add, hf, hg]
  | mul_X f i hf =>
    rw [map_mul, map_mul, Polynomial.mul_coeff_zero, hf, aeval_X]
    cases i using Fin.cases
    · rw [finSuccEquiv_X_zero, Polynomial.coeff_X_zero, cons_val_zero]
    · rw [finSuccEquiv_X_succ, Polynomial.coeff_C_zero, cons_val_succ]

theorem δ_succ (d : ℕ) : δ (d + 1) = (∑ i, Finsupp.single i 1 + δ d).cons 0 := by
  ext i
  cases i using Fin.cases <;> simp [δ, Finsupp.single_apply, add_comm]

/-- The number of monotone triangles on a row is a coefficient of `Ψ`. -/
theorem triangles_eq_coeff {k : Fin d → ℕ} (hk : StrictMono k) :
    (triangles k : ℚ) = coeff (δ d) (Ψ k fun i ↦ (1 + X i : MvPolynomial (Fin d) ℚ)) := by
  induction d with
  | zero => rw [Ψ_nil, Subsingleton.elim (δ 0) 0, coeff_zero_one, triangles, Nat.cast_one]
  | succ d ih =>
    have point : (fun i ↦ aeval (vecCons 0 X : _ → MvPolynomial (Fin d) ℚ)
        (1 + X i : MvPolynomial (Fin (d + 1)) ℚ)) = vecCons 1 fun i ↦ 1 + X i :=
      funext fun i ↦ by cases i using Fin.cases <;> simp
    have factor : ∏ i, (1 + X i - 1 : MvPolynomial (Fin d) ℚ) =
        monomial (∑ i, Finsupp.single i 1) 1 := by
      simp only [add_sub_cancel_left, monomial_sum_one, X]
    rw [δ_succ, coeff_cons_zero, map_Ψ, point, Ψ_cons_one hk, factor, coeff_monomial_mul, one_mul,
      coeff_sum, triangles, Nat.cast_sum]
    exact sum_congr rfl fun l hl ↦ ih (strictMono_of_mem_interlacing hl)

end CP.Enumeration.Count
