import CP.Defs.Count
import CP.Enumeration.Count.FirstFactor
import CP.Enumeration.Count.Padding
import CP.Enumeration.SecondFactor

/-!
# The count as a coefficient

From the definition of an alternating sign matrix to the formula of Colomo and Pronko.

## Main results

* `mem_ASMs`, `B_eq_zero` (in `CP.Enumeration.Count.Lines`): the set that is counted, and the
  forbidden range.
* `B_zero`: the ASM theorem, `eq:asm`.
* `diagonal_tail`: `eq:diagonal-tail`.
* `B_eq_top`: `eq:true-integral`, as one coefficient of a polynomial.
-/

open Finset MvPolynomial CP.Enumeration CP.Enumeration.Count

namespace CP

/-- The ASM theorem: there are `A_n` alternating sign matrices of order `n`. -/
theorem B_zero (n : ℕ) : (B n 0 : ℚ) = A n := by rw [B_zero_eq_triangles, triangles_val]

/-- `eq:diagonal-tail`: the tail of the boundary coordinate of a uniformly random matrix. -/
theorem diagonal_tail (n s : ℕ) (hn : 1 ≤ n) (hs : s ≤ n) :
    (#{Z ∈ ASMs n | s < ξ Z} : ℚ) / #(ASMs n) = B n s / A n := by
  have all : #(ASMs n) = B n 0 := by simp [B]
  have tail : #{Z ∈ ASMs n | s < ξ Z} = B n s := by
    refine congrArg card (filter_congr fun Z hZ ↦ ?_)
    simp only [ξ, lt_fold_min, mem_filter_univ, Prod.forall]
    refine ⟨fun far i j hi hj ↦ by_contra fun nonzero ↦ ?_, fun corner ↦ ⟨?_, fun i j nonzero ↦ ?_⟩⟩
    · have := far.2 i j nonzero
      omega
    · refine hs.lt_of_ne fun full ↦ ?_
      have first := (((mem_ASMs Z).1 hZ).1 ⟨0, hn⟩).2.2
      rw [sum_eq_zero fun j _ ↦ corner _ j (by omega) (by omega)] at first
      exact zero_ne_one first
    · have := corner i j
      omega
  rw [all, tail, B_zero]

/-- `eq:true-integral`, with the multiple residue written as a coefficient of a polynomial. -/
theorem B_eq_top {n r s d : ℕ} (hr : 1 ≤ r) (hsd : s + d = r) (hn : r + s = n) :
    (B n s : ℚ) = A r ^ 2 / d.factorial * top r
      (Y r (fun i ↦ (1 + X i : MvPolynomial (Fin d) ℚ)) * YStar r X * pairInverse r X) := by
  let pairing : MvPolynomial (Fin d) ℚ →+ ℚ :=
    .mk' (fun f ↦ A r / d.factorial * top r (f * YStar r X * pairInverse r X)) fun f g ↦ by
      simp only [top, add_mul, coeff_add, mul_add]
  calc (B n s : ℚ) = chainSum s fun k : Fin d → ℕ ↦ (triangles (pad r s k) : ℚ) := by
        rw [B_eq_chainSum_triangles hsd hn]
        exact map_chainSum (Nat.castAddMonoidHom ℚ) _ _
    _ = chainSum s fun k ↦ pairing (Ψ k fun i ↦ 1 + X i) := chainSum_congr fun k hk _ ↦
        (triangles_eq_coeff (hsd ▸ strictMono_pad hk)).trans (coeff_Ψ_pad hr hsd k)
    _ = _ := by
        rw [← map_chainSum, chainSum_Ψ hsd]
        simp only [pairing, AddMonoidHom.mk'_apply, top, smul_mul_assoc, coeff_smul, smul_eq_mul]
        ring

end CP
