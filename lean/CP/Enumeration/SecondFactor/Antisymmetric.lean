import CP.Enumeration.SecondFactor.Pairs
import CP.Enumeration.SecondFactor.Top

/-!
# Antisymmetric polynomials

Both `Ψ_k` and `Y*` are antisymmetrizations. Under `top r`, against an antisymmetric factor, an
antisymmetrization may be replaced by `d!` times a single one of its terms.
-/

open Equiv Finset MvPolynomial

namespace CP.Enumeration.SecondFactor

variable {d r : ℕ} {g : MvPolynomial (Fin d) ℚ}

/-- A permutation of the variables multiplies the polynomial by its sign. -/
def IsAntisymmetric (g : MvPolynomial (Fin d) ℚ) : Prop :=
  ∀ σ : Perm (Fin d), rename σ g = Perm.sign σ • g

/-- The signed sum over all permutations of the variables. -/
noncomputable def antisymmetrize (f : MvPolynomial (Fin d) ℚ) : MvPolynomial (Fin d) ℚ :=
  ∑ σ : Perm (Fin d), Perm.sign σ • rename σ f

theorem isAntisymmetric_antisymmetrize (f : MvPolynomial (Fin d) ℚ) :
    IsAntisymmetric (antisymmetrize f) := by
  intro σ
  rw [antisymmetrize, map_sum, smul_sum]
  refine Fintype.sum_equiv (Equiv.mulLeft σ) _ _ fun π ↦ ?_
  rw [map_zsmul_unit, rename_rename, Equiv.coe_mulLeft, smul_smul, Perm.sign_mul, ← mul_assoc,
    Int.units_mul_self, one_mul, Perm.coe_mul]

theorem IsAntisymmetric.mul_pairInverse (hg : IsAntisymmetric g) (r : ℕ) :
    IsAntisymmetric (g * pairInverse r X) := by
  intro σ
  rw [map_mul, hg σ, map_pairInverse, smul_mul_assoc]
  simp only [rename_X, pairInverse_comp_perm σ X]

theorem top_antisymmetrize_mul (f : MvPolynomial (Fin d) ℚ) (hg : IsAntisymmetric g) :
    top r (antisymmetrize f * g) = d.factorial * top r (f * g) := by
  have term (σ : Perm (Fin d)) : top r (Perm.sign σ • rename σ f * g) = top r (f * g) := by
    rw [← top_rename σ (f * g), map_mul, hg σ, smul_mul_assoc, mul_smul_comm]
  rw [antisymmetrize, sum_mul, top_sum, sum_congr rfl fun σ _ ↦ term σ, sum_const, card_univ,
    Fintype.card_perm, Fintype.card_fin, nsmul_eq_mul]

theorem Ψ_eq_antisymmetrize (k : Fin d → ℕ) :
    Ψ k (fun i ↦ (1 + X i : MvPolynomial (Fin d) ℚ)) =
      antisymmetrize ((∏ i, (1 + X i) ^ k i) * ∏ i, ∏ j ∈ Ioi i, a (1 + X i) (1 + X j)) := by
  simp only [Ψ, antisymmetrize, map_mul, map_prod, map_pow, map_a, map_add, map_one, rename_X]

theorem YStar_eq_antisymmetrize (r : ℕ) :
    YStar r (X : Fin d → MvPolynomial (Fin d) ℚ) =
      antisymmetrize (∏ j : Fin d, Polynomial.aeval (X j) (column r (r - d + 1 + j.val))) := by
  rw [YStar, Matrix.det_apply, antisymmetrize]
  refine sum_congr rfl fun σ _ ↦ ?_
  simp only [Matrix.of_apply, map_prod, map_aeval_rat (rename (R := ℚ) σ), rename_X]

theorem isAntisymmetric_Ψ (k : Fin d → ℕ) :
    IsAntisymmetric (Ψ k fun i ↦ (1 + X i : MvPolynomial (Fin d) ℚ)) := by
  rw [Ψ_eq_antisymmetrize]
  exact isAntisymmetric_antisymmetrize _

theorem isAntisymmetric_YStar (r : ℕ) :
    IsAntisymmetric (YStar r (X : Fin d → MvPolynomial (Fin d) ℚ)) := by
  rw [YStar_eq_antisymmetrize]
  exact isAntisymmetric_antisymmetrize _

/-- The exponents in a monomial of an antisymmetric polynomial are distinct. -/
theorem IsAntisymmetric.injective (hg : IsAntisymmetric g) {e : Fin d →₀ ℕ} (he : coeff e g ≠ 0) :
    Function.Injective e := by
  intro i j equal
  by_contra distinct
  have opposite := coeff_rename_of_invariant (swap i j) (apply_swap_eq_self equal) g
  rw [hg, Perm.sign_swap distinct, Units.neg_smul, one_smul, coeff_neg] at opposite
  exact he (CharZero.neg_eq_self_iff.mp opposite)

theorem eq_δ_of_injective {e : Fin d →₀ ℕ} (injective : Function.Injective e)
    (le : ∀ i, e i ≤ i.val) : e = δ d := by
  ext i
  induction i using WellFoundedLT.induction with
  | _ i ih =>
    by_contra ne
    have lt : e i < i.val := lt_of_le_of_ne (le i) ne
    exact ne (congrArg Fin.val (injective (ih ⟨e i, lt.trans i.isLt⟩ lt)))

/-- No monomial of an antisymmetric polynomial properly divides `x^δ`. -/
theorem IsAntisymmetric.coeff_δ_mul (hg : IsAntisymmetric g) (f : MvPolynomial (Fin d) ℚ) :
    coeff (δ d) (f * g) = constantCoeff f * coeff (δ d) g := by
  rw [coeff_mul, sum_eq_single_of_mem (0, δ d) (mem_antidiagonal.mpr (zero_add _)),
    constantCoeff_eq]
  rintro ⟨e', e⟩ mem ne
  have total : e' + e = δ d := mem_antidiagonal.mp mem
  refine mul_eq_zero_of_right _ (by_contra fun nonzero ↦ ne ?_)
  obtain rfl : e = δ d := eq_δ_of_injective (hg.injective nonzero) fun i ↦
    (Nat.le_add_left _ (e' i)).trans_eq (DFunLike.congr_fun total i)
  rw [add_eq_right.mp total]

end CP.Enumeration.SecondFactor
