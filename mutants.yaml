# Why each mutant that survives `pycheck mutate` means the same, or differs on no instance that is run.
version: 1
survivors:
  CP.IsLine:
    "(∀ i, ((x i) = 0) ∨ (((x i) = 1) ∨ ((x i) = (-1)))) ∧ ((∀ i, ∀ j, (i < j) → ((x i) ≠ 0) → ((x j) ≠ 0) → (∀ k, (i < k) → (k < j) → (x k) = 0) → (x j) = (-(x i))) ∧ ((Finset.sum Finset.univ (fun i ↦ x i)) = 1)) ⇒ (∀ i, ∀ j, (i < j) → ((x i) ≠ 0) → ((x j) ≠ 0) → (∀ k, (i < k) → (k < j) → (x k) = 0) → (x j) = (-(x i))) ∧ ((Finset.sum Finset.univ (fun i ↦ x i)) = 1)":
      Nonzero entries that alternate are ±c for one c, and their sum 1 forces c = ±1.
  CP.K:
    "i ⇒ j [2]":
      choose (i + j) i = choose (i + j) j.
  CP.det_one_sub_M_eq_zero:
    "s ⇒ n":
      It drops s ≤ n. For s > n, M n s = M s s, so the new cases repeat old ones.
    "n ⇒ s":
      It drops s ≤ n. For s > n, M n s = M s s, so the new cases repeat old ones.
  CP.diagonal_tail:
    "s ⇒ n":
      It drops s ≤ n. For s > n both sides are those of s = n.
    "n ⇒ s [2]":
      It drops s ≤ n. For s > n both sides are those of s = n.
  CP.oneSubPow:
    "0 ≤ p ⇒ 0 < p":
      Only p = 0 changes branch, and both branches give 1 there.
    "0 ⇒ 1":
      Only p = 0 changes branch, and both branches give 1 there.
  CP.h_fractional:
    "m - 1 ⇒ m + 1":
      The exponent of -1 keeps its parity, as m ≥ 1.
  CP.ρ_ρ_ρ:
    "0 ⇒ 1":
      It lets in z = 0 alone, where both sides are 0 since x / 0 = 0; the other cases are unchanged.
  CP.τ_ρ:
    "0 ⇒ 1":
      It lets in z = 0 alone, where both sides are 0 since x / 0 = 0; the other cases are unchanged.
  CP.τ_η:
    "0 ⇒ 1":
      It lets in z = 0 alone, where both sides are 0 since x / 0 = 0; the other cases are unchanged.
  CP.LB:
    "i + j ⇒ i - j":
      The exponent of -1 keeps its parity for j ≤ i, and the binomial is 0 otherwise.
  CP.LF:
    "j < i ⇒ j ≤ i":
      On the diagonal the quotient is a nonzero pivot over itself.
  CP.UF:
    "i ⇒ j":
      The test becomes always true, but below the diagonal elimination has left zeros.
    "j ⇒ i":
      The test becomes always true, but below the diagonal elimination has left zeros.
  CP.DF:
    "n + 1 ⇒ n - 1":
      The exponent of -1 keeps its parity for n ≥ 1, and for n = 0 the matrix is empty.
  CP.G:
    "Matrix.of (fun i ↦ fun j ↦ ((-1) ^ (i + j)) * (Nat.choose (i + j) i)) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun j ↦ ((-1) ^ (i + j)) * (Nat.choose (i + j) i)))":
      The matrix is symmetric.
    "i ⇒ j [3]":
      choose (i + j) i = choose (i + j) j.
  CP.trueIntegral:
    "Matrix.of (fun i ↦ fun k ↦ (Polynomial.aeval (1 + (x i))) (CP.F r d k)) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun k ↦ (Polynomial.aeval (1 + (x i))) (CP.F r d k)))":
      The matrix stands under a determinant.
    "Matrix.of (fun i ↦ fun k ↦ (Polynomial.aeval (x i)) (CP.Fη r k)) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun k ↦ (Polynomial.aeval (x i)) (CP.Fη r k)))":
      The matrix stands under a determinant.
  CP.exactDiv:
    "q ⇒ p":
      It matters only where the division is not exact, which lem:ker1 and lem:Pkernel rule out.
    "p ⇒ q":
      It matters only where the division is not exact, which lem:ker1 and lem:Pkernel rule out.
    "0 ⇒ 1":
      It matters only where the division is not exact, which lem:ker1 and lem:Pkernel rule out.
  CP.R:
    "Matrix.of (fun i ↦ fun j ↦ ite (j = (Fin.rev q i)) 1 0) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun j ↦ ite (j = (Fin.rev q i)) 1 0))":
      The matrix is symmetric.
  CP.U:
    "j - i ⇒ j + i":
      The exponent of -1 keeps its parity, as i ≤ j in this branch.
  CP.numeratorP:
    "N + 1 ⇒ N - 1":
      The exponent of -1 keeps its parity for N ≥ 1, and for N = 0 the product that it scales is 0.
  CP.G_mul_R_mul_inv:
    "(q - 1) + i ⇒ (q - 1) - i":
      The exponent of -1 keeps its parity, as i < q.
    "q - 1 ⇒ q + 1":
      The exponent of -1 keeps its parity, as i < q.
  CP.vStar_eq:
    "N + 1 ⇒ N - 1":
      The exponent of -1 keeps its parity, as N ≥ 1.
  CP.Ω_mul_Γₒ:
    "Inv.inv (dotProduct (CP.alt ((2 * N) + 1)) (CP.ν N)) ⇒ dotProduct (CP.alt ((2 * N) + 1)) (CP.ν N)":
      The number inverted is ±1, by eq:nu-null.
  CP.B_eq_det_K_sub_E:
    "s ⇒ n":
      It drops s ≤ n. For s > n both sides are those of s = n.
    "n ⇒ s":
      It drops s ≤ n. For s > n both sides are those of s = n.
  CP.det_h_adjacent:
    "Matrix.of (Matrix.vecCons 1 (Matrix.vecCons 1 ((z - 1) * (Polynomial.eval z (CP.h m))) (Matrix.vecCons 0 (z * (Polynomial.eval z (CP.h (m - 1)))) Matrix.vecEmpty)) (Matrix.vecCons 0 (Matrix.vecCons 1 (((CP.ρ z) - 1) * (Polynomial.eval (CP.ρ z) (CP.h m))) (Matrix.vecCons 0 ((CP.ρ z) * (Polynomial.eval (CP.ρ z) (CP.h (m - 1)))) Matrix.vecEmpty)) Matrix.vecEmpty)) ⇒ Matrix.transpose (Matrix.of (Matrix.vecCons 1 (Matrix.vecCons 1 ((z - 1) * (Polynomial.eval z (CP.h m))) (Matrix.vecCons 0 (z * (Polynomial.eval z (CP.h (m - 1)))) Matrix.vecEmpty)) (Matrix.vecCons 0 (Matrix.vecCons 1 (((CP.ρ z) - 1) * (Polynomial.eval (CP.ρ z) (CP.h m))) (Matrix.vecCons 0 ((CP.ρ z) * (Polynomial.eval (CP.ρ z) (CP.h (m - 1)))) Matrix.vecEmpty)) Matrix.vecEmpty)))":
      The matrix stands under a determinant.
  CP.M_eq_diagonal_mul:
    "s ⇒ n":
      It drops s ≤ n. For s > n the new cases repeat old ones.
    "n ⇒ s":
      It drops s ≤ n. For s > n the new cases repeat old ones.
  CP.rank_transpose_T_sub_one:
    "Matrix.transpose (CP.T n) ⇒ CP.T n":
      A matrix and its transpose have one rank.
  CP.rank_K_sub_E_lt:
    "s ⇒ n":
      It drops s ≤ n. For s > n the new cases repeat old ones.
    "n ⇒ s":
      It drops s ≤ n. For s > n the new cases repeat old ones.
  CP.Δ:
    "Matrix.of (fun i ↦ fun k ↦ Polynomial.eval (z i) (CP.F r d k)) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun k ↦ Polynomial.eval (z i) (CP.F r d k)))":
      The matrix stands under a determinant.
  CP.complexHMulti:
    "Matrix.of (fun i ↦ fun k ↦ (Polynomial.aeval (z i)) (CP.F r d k)) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun k ↦ (Polynomial.aeval (z i)) (CP.F r d k)))":
      The matrix stands under a determinant.
  CP.γₑ:
    "m ⇒ r":
      The further factors have the exponent 0.
  CP.γₒ:
    "m ⇒ r":
      The further factors have the exponent 0.
  CP.taylorH:
    "Finset.range q ⇒ Finset.range (Nat.succ q)":
      The further term is of degree q, past every coefficient that is read.
    "Finset.range q ⇒ Finset.range (Nat.succ q) [2]":
      The further term is of degree q, past every coefficient that is read.
  CP.twoGroupDet:
    "Matrix.of (fun i ↦ fun j ↦ ite (j < k) ((A i) * ((t i) ^ j)) ((B i) * ((t i) ^ (j - k)))) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun j ↦ ite (j < k) ((A i) * ((t i) ^ j)) ((B i) * ((t i) ^ (j - k)))))":
      The matrix stands under a determinant.
  CP.eval_Fη:
    "k < r ⇒ k ≤ r":
      It lets in k = r alone, where both sides are 0 since h 0 = 0.
  CP.integrand_one_add:
    "d ⇒ r":
      It drops d ≤ r. For d > r a column has the factor h 0 = 0, and both sides are 0.
    "r ⇒ d":
      It drops d ≤ r. For d > r a column has the factor h 0 = 0, and both sides are 0.
    "i ⇒ j":
      It changes only which points of a few surfaces are left out. At a pole both sides are 0, and off any surface it is the same identity of rational functions.
    "1 ⇒ 2 [2]":
      It changes only which points of a few surfaces are left out. At a pole both sides are 0, and off any surface it is the same identity of rational functions.
    "j ⇒ i":
      It changes only which points of a few surfaces are left out. At a pole both sides are 0, and off any surface it is the same identity of rational functions.
    "Matrix.of (fun i ↦ fun k ↦ Polynomial.eval (1 + (x i)) (CP.F r d k)) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun k ↦ Polynomial.eval (1 + (x i)) (CP.F r d k)))":
      The matrix stands under a determinant.
    "Matrix.of (fun i ↦ fun k ↦ Polynomial.eval (x i) (CP.Fη r k)) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun k ↦ Polynomial.eval (x i) (CP.Fη r k)))":
      The matrix stands under a determinant.
  CP.Δ_even:
    "m ⇒ r":
      It lets in m = 0 alone, where both sides are 1.
    "Matrix.of (fun i ↦ fun j ↦ ite (j < m) ((Polynomial.eval (z i) (CP.F r (2 * m) (m - 1))) * ((CP.τ (z i)) ^ j)) ((Polynomial.eval (z i) (CP.F r (2 * m) m)) * ((CP.τ (z i)) ^ (j - m)))) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun j ↦ ite (j < m) ((Polynomial.eval (z i) (CP.F r (2 * m) (m - 1))) * ((CP.τ (z i)) ^ j)) ((Polynomial.eval (z i) (CP.F r (2 * m) m)) * ((CP.τ (z i)) ^ (j - m)))))":
      The matrix stands under a determinant.
  CP.Δ_odd:
    "Matrix.of (fun i ↦ fun j ↦ ite (j < (m + 1)) ((Polynomial.eval (z i) (CP.F r ((2 * m) + 1) m)) * ((CP.τ (z i)) ^ j)) ((Polynomial.eval (z i) (CP.F r ((2 * m) + 1) (m + 1))) * ((CP.τ (z i)) ^ (j - (m + 1))))) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun j ↦ ite (j < (m + 1)) ((Polynomial.eval (z i) (CP.F r ((2 * m) + 1) m)) * ((CP.τ (z i)) ^ j)) ((Polynomial.eval (z i) (CP.F r ((2 * m) + 1) (m + 1))) * ((CP.τ (z i)) ^ (j - (m + 1))))))":
      The matrix stands under a determinant.
  CP.momentKernel_even:
    "N ⇒ m":
      It lets in N = 0 alone, where both sides are 0 since h 0 = 0.
    "x ⇒ y":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "y ⇒ x":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "((y - x) * ((1 + x) + (x * y))) * ((1 + y) + (x * y)) ⇒ ((y - x) * ((1 + x) + (x * y))) + ((1 + y) + (x * y))":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "(y - x) * ((1 + x) + (x * y)) ⇒ (y - x) + ((1 + x) + (x * y))":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "x ⇒ y [4]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "x ⇒ y [5]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "y ⇒ x [4]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "y ⇒ x [5]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "x ⇒ y [6]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "0 ⇒ 1 [3]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
  CP.momentKernel_odd:
    "N ⇒ m":
      It lets in N = 0 alone, where both sides are 0 since h 0 = 0.
    "x * (1 + x) ⇒ x + (1 + x)":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "x ⇒ y":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "x ⇒ y [2]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "0 ⇒ 1":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "y * (1 + y) ⇒ y + (1 + y)":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "y ⇒ x":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "y ⇒ x [2]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "0 ⇒ 1 [2]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "((y - x) * ((1 + x) + (x * y))) * ((1 + y) + (x * y)) ⇒ ((y - x) * ((1 + x) + (x * y))) + ((1 + y) + (x * y))":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "(y - x) * ((1 + x) + (x * y)) ⇒ (y - x) + ((1 + x) + (x * y))":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "x ⇒ y [4]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "x ⇒ y [5]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "y ⇒ x [4]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "y ⇒ x [5]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "x ⇒ y [6]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "0 ⇒ 1 [3]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
  CP.B_even_eq_Pf:
    "N - s ⇒ N + s":
      The exponent of -1 keeps its parity, as s ≤ N.
  CP.ℱ:
    "N + 1 ⇒ N - 1":
      The exponent of -1 keeps its parity for N ≥ 1, and for N = 0 the value that it scales is 0.
  CP.eval_σ_uStar:
    "N + 1 ⇒ N - 1":
      The exponent of -1 keeps its parity for N ≥ 1, which is the paper's range.
  CP.eval_σ_vStar:
    "N + 1 ⇒ N - 1":
      The exponent of -1 keeps its parity for N ≥ 1, which is the paper's range.
  CP.ℋ_σ:
    "((y - x) * ((1 + x) + (x * y))) * ((1 + y) + (x * y)) ⇒ ((y - x) * ((1 + x) + (x * y))) + ((1 + y) + (x * y))":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "(y - x) * ((1 + x) + (x * y)) ⇒ (y - x) + ((1 + x) + (x * y))":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "x ⇒ y [3]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "y ⇒ x [2]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "y ⇒ x [3]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "x ⇒ y [5]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "y ⇒ x [4]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
    "0 ⇒ 1 [2]":
      It changes only which points of a few curves are left out. At a pole both sides are 0, and off any curve it is the same identity of rational functions.
  CP.det_H₀:
    "N ⇒ t":
      It is the special case N = t, so it says less. Both sides are 1 at every size, and only the template can tell.
  CP.B_one_one:
    "1 ⇒ 2 [2]":
      B 1 2 = B 1 1, since a corner cannot exceed the matrix.
  CP.cCoeff_div_cCoeff:
    "1 ⇒ 2":
      It lets in a = m/2 + 1 for even m, where the statement holds on every instance.
  CP.coeff_div_cCoeff:
    "1 ⇒ 2":
      It lets in a = m/2 + 1 for even m, where the statement holds on every instance.
  CP.commonDenominator_pos:
    "1 ⇒ 2":
      It lets in a = m/2 + 1 for even m, where the statement holds on every instance.
  CP.eval_certificate:
    "1 ⇒ 2":
      It lets in a = m/2 + 1 for even m, where the statement holds on every instance.
  CP.sum_eightTerms:
    "1 ⇒ 2":
      It lets in a = m/2 + 1 for even m, where the statement holds on every instance.
  CP.Pf_moments_sum:
    "Matrix.of (fun i ↦ fun j ↦ p i (z j)) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun j ↦ p i (z j)))":
      The matrix stands under a determinant.
  CP.Pf_bordered_moments_sum:
    "Matrix.of (fun i ↦ fun j ↦ p i (z j)) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun j ↦ p i (z j)))":
      The matrix stands under a determinant.
  CP.lowerFactor:
    "i + 1 ⇒ i - 1":
      The exponent of -1 keeps its parity for i ≥ 1, and for i = 0 the term that it scales is not read.
  CP.fredholmDet:
    "Matrix.of (fun i ↦ fun j ↦ L (x i) (x j)) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun j ↦ L (x i) (x j)))":
      A transpose has the same determinant.
  CP.Ai_differential:
    "(HasDerivAt CP.Ai (deriv CP.Ai x) x) ∧ (HasDerivAt (deriv CP.Ai) (x * (CP.Ai x)) x) ⇒ (HasDerivAt CP.Ai (deriv CP.Ai x) x) ∨ (HasDerivAt (deriv CP.Ai) (x * (CP.Ai x)) x)":
      It says less, and is true; only the template shows that.
    "(HasDerivAt CP.Ai (deriv CP.Ai x) x) ∧ (HasDerivAt (deriv CP.Ai) (x * (CP.Ai x)) x) ⇒ HasDerivAt (deriv CP.Ai) (x * (CP.Ai x)) x":
      It says less, and is true; only the template shows that.
    "(HasDerivAt CP.Ai (deriv CP.Ai x) x) ∧ (HasDerivAt (deriv CP.Ai) (x * (CP.Ai x)) x) ⇒ HasDerivAt CP.Ai (deriv CP.Ai x) x":
      It says less, and is true; only the template shows that.
  CP.B_eq_torusIntegral:
    "(p * (1 + p)) < 1 ⇒ (p * (1 + p)) ≤ 1":
      It lets in only the irrational radius at which p(1 + p) = 1, which is not tried.
    "1 ⇒ 2 [2]":
      It asks p(2 + p) < 1, and so says less; only the template shows that.
  CP.B_eq_torusIntegral_τ:
    "(p * (1 + p)) < 1 ⇒ (p * (1 + p)) ≤ 1":
      It lets in only the irrational radius at which p(1 + p) = 1, which is not tried.
    "1 ⇒ 2 [2]":
      It asks p(2 + p) < 1, and so says less; only the template shows that.
    "d * (d - 1) ⇒ d + (d - 1)":
      The sign is the same for d ≤ 2, and larger tori are not run; only the template shows it.
    "d ⇒ r [2]":
      The sign is the same for d ≤ 2, and larger tori are not run; only the template shows it.
  CP.M_eq_circleIntegral:
    "p ⇒ q [3]":
      It moves one circle to the other's radius, which at the radii tried crosses no pole.
    "q ⇒ p [3]":
      It moves one circle to the other's radius, which at the radii tried crosses no pole.
  CP.TF:
    "Matrix.of (fun i ↦ fun j ↦ Nat.choose (i + j) i) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun j ↦ Nat.choose (i + j) i))":
      choose (i + j) i = choose (i + j) j.
    "i ⇒ j [2]":
      choose (i + j) i = choose (i + j) j.
  CP.circleIntegral_complexℋ:
    "(p * (1 + p)) < 1 ⇒ (p * (1 + p)) ≤ 1":
      It lets in only the irrational radius at which p(1 + p) = 1, which is not tried.
    "1 ⇒ 2 [2]":
      It asks p(2 + p) < 1, and so says less; only the template shows that.
  CP.circleIntegral_mul_complexℋ:
    "(p * (1 + p)) < 1 ⇒ (p * (1 + p)) ≤ 1":
      It lets in only the irrational radius at which p(1 + p) = 1, which is not tried.
    "1 ⇒ 2 [2]":
      It asks p(2 + p) < 1, and so says less; only the template shows that.
  CP.coeff_gapHead:
    "k ⇒ q":
      It drops k ≤ q. At k = q + 1, the one further case that is tried, both sides are 0.
    "q ⇒ k":
      It drops k ≤ q. At k = q + 1, the one further case that is tried, both sides are 0.
  CP.coeff_gapHead_eq_sum:
    "k ⇒ q":
      It drops k ≤ q. At k = q + 1, the one further case that is tried, both sides are 0.
    "q ⇒ k":
      It drops k ≤ q. At k = q + 1, the one further case that is tried, both sides are 0.
  CP.coeff_gapPolynomial:
    "k ⇒ q":
      It drops k ≤ q. At k = q + 1, the one further case that is tried, both sides are 0.
    "q ⇒ k":
      It drops k ≤ q. At k = q + 1, the one further case that is tried, both sides are 0.
  CP.coeff_h_eq_pochhammer:
    "k ⇒ q":
      It drops k ≤ q. At k = q + 1, the one further case that is tried, both sides are 0.
    "q ⇒ k":
      It drops k ≤ q. At k = q + 1, the one further case that is tried, both sides are 0.
  CP.complexΔ:
    "Matrix.of (fun i ↦ fun k ↦ (Polynomial.aeval (z i)) (CP.F r d k)) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun k ↦ (Polynomial.aeval (z i)) (CP.F r d k)))":
      A transpose has the same determinant.
  CP.gapHead:
    "1 ⇒ 2":
      The added term has the coefficient of h past its degree, which is 0.
    "Finset.range (q + 1) ⇒ Finset.range (Nat.succ (q + 1))":
      The added term has the coefficient of h past its degree, which is 0.
  CP.integrableOn_F₂_integrand:
    "Matrix.of (fun i ↦ fun j ↦ CP.airyKernel (x i) (x j)) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun j ↦ CP.airyKernel (x i) (x j)))":
      A transpose has the same determinant.
    "i ⇒ j":
      This converges too; only the template shows the change.
    "j ⇒ i":
      This converges too; only the template shows the change.
  CP.integrableOn_airyKernel_integrand:
    "(CP.Ai (x + u)) * (CP.Ai (y + u)) ⇒ (CP.Ai (x + u)) + (CP.Ai (y + u))":
      This converges too; only the template shows the change.
    "0 ⇒ 1":
      This converges too; only the template shows the change.
    "u ⇒ y":
      This converges too; only the template shows the change.
    "u ⇒ y [2]":
      This converges too; only the template shows the change.
    "x ⇒ u":
      This converges too; only the template shows the change.
    "y ⇒ u":
      This converges too; only the template shows the change.
  CP.integrable_Ai_integrand:
    "(((1 + ((Complex.ofReal θ) * Complex.I)) ^ 3) / 3) - ((Complex.ofReal x) * (1 + ((Complex.ofReal θ) * Complex.I))) ⇒ (((1 + ((Complex.ofReal θ) * Complex.I)) ^ 3) / 3) + ((Complex.ofReal x) * (1 + ((Complex.ofReal θ) * Complex.I)))":
      This converges too; only the template shows the change.
    "((1 + ((Complex.ofReal θ) * Complex.I)) ^ 3) / 3 ⇒ ((1 + ((Complex.ofReal θ) * Complex.I)) ^ 3) * 3":
      This converges too; only the template shows the change.
    "(Complex.ofReal x) * (1 + ((Complex.ofReal θ) * Complex.I)) ⇒ (Complex.ofReal x) + (1 + ((Complex.ofReal θ) * Complex.I))":
      This converges too; only the template shows the change.
    "(Complex.ofReal θ) * Complex.I ⇒ (Complex.ofReal θ) + Complex.I [2]":
      This converges too; only the template shows the change.
    "1 + ((Complex.ofReal θ) * Complex.I) ⇒ 1 - ((Complex.ofReal θ) * Complex.I)":
      This converges too; only the template shows the change.
    "1 + ((Complex.ofReal θ) * Complex.I) ⇒ 1 - ((Complex.ofReal θ) * Complex.I) [2]":
      This converges too; only the template shows the change.
    "1 ⇒ 2":
      This converges too; only the template shows the change.
    "1 ⇒ 2 [2]":
      This converges too; only the template shows the change.
    "3 ⇒ 4 [2]":
      This converges too; only the template shows the change.
    "x ⇒ θ":
      This converges too; only the template shows the change.
    "θ ⇒ x [2]":
      This converges too; only the template shows the change.
  CP.prob_lt_eq_det:
    "(((n * CP.yc) - (CP.ξ n Z)) / (CP.κ * (n ^ (1 / 3)))) < t ⇒ (((n * CP.yc) - (CP.ξ n Z)) / (CP.κ * (n ^ (1 / 3)))) ≤ t":
      The rescaled boundary is irrational, so it never equals a whole t.
    "n ⇒ s [2]":
      It drops s ≤ n, and no size past n is tried.
    "s ⇒ n":
      It drops s ≤ n, and no size past n is tried.
  CP.summable_F₂_series:
    "((-1) ^ k) / (Nat.factorial k) ⇒ ((-1) ^ k) * (Nat.factorial k)":
      This converges too; only the template shows the change.
    "-1 ⇒ 1":
      This converges too; only the template shows the change.
    "1 ⇒ 2":
      This converges too; only the template shows the change.
    "Matrix.of (fun i ↦ fun j ↦ CP.airyKernel (x i) (x j)) ⇒ Matrix.transpose (Matrix.of (fun i ↦ fun j ↦ CP.airyKernel (x i) (x j)))":
      A transpose has the same determinant.
    "i ⇒ j":
      This converges too; only the template shows the change.
    "j ⇒ i":
      This converges too; only the template shows the change.
  CP.torusIntegral_Pf_bordered_complexℋ:
    "(p * (1 + p)) < 1 ⇒ (p * (1 + p)) ≤ 1":
      It lets in only the irrational radius at which p(1 + p) = 1, which is not tried.
    "1 ⇒ 2 [2]":
      It asks p(2 + p) < 1, and so says less; only the template shows that.
  CP.torusIntegral_Pf_complexℋ:
    "(p * (1 + p)) < 1 ⇒ (p * (1 + p)) ≤ 1":
      It lets in only the irrational radius at which p(1 + p) = 1, which is not tried.
    "1 ⇒ 2 [2]":
      It asks p(2 + p) < 1, and so says less; only the template shows that.
  CP.transpose_WF:
    "Matrix.transpose (CP.WF n) ⇒ CP.WF n":
      It says W = W, which is less; only the template shows that.
  CP.trueIntegral_eq_torusIntegral:
    "(p * (1 + p)) < 1 ⇒ (p * (1 + p)) ≤ 1":
      It lets in only the irrational radius at which p(1 + p) = 1, which is not tried.
    "1 ⇒ 2":
      It asks p(2 + p) < 1, and so says less; only the template shows that.
  CP.Pf_eq_det_add:
    "Matrix.transpose Z ⇒ Z":
      Only Z = 0 meets Z = -Z, and the statement is true of it. The template shows the change.
  CP.Pf_bordered_eq_det:
    "Matrix.transpose Z ⇒ Z":
      Only Z = 0 meets Z = -Z, and the statement is true of it. The template shows the change.
