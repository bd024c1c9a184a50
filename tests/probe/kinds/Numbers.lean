import Mathlib.Algebra.BigOperators.Intervals
import Mathlib.Data.Nat.Digits.Defs
import Mathlib.Data.Nat.Factorization.Basic
import Mathlib.Data.Nat.Totient
import Mathlib.Data.Set.Card
import Mathlib.Data.ZMod.Basic
import Mathlib.NumberTheory.Divisors
import Mathlib.Order.Lattice.Nat

/-! Divisors, digits, congruences, sequences and extrema. Each name starts with its verdict. -/

open Finset

theorem refuted_on_divisors (n : ℕ) (h : ∑ d ∈ n.divisors, d = 2 * n) : 6 ≤ n := sorry

theorem holds_on_divisors (n : ℕ) (hn : 0 < n) (h : ∑ d ∈ n.divisors, d = 2 * n) : 6 ≤ n := sorry

theorem refuted_past_the_small_numbers (n : ℕ) (odd : Odd n) : ∑ d ∈ n.divisors, d < 2 * n := sorry

theorem refuted_by_a_pseudoprime (n : ℕ) (hn : 2 < n) (h : 2 ^ (n - 1) ≡ 1 [MOD n]) : n.Prime := sorry

theorem holds_by_fermat (n : ℕ) (hn : 2 < n) (h : n.Prime) : 2 ^ (n - 1) ≡ 1 [MOD n] := sorry

theorem refuted_on_digits (n : ℕ) : (Nat.digits 10 n).length = Nat.log 10 n + 1 := sorry

theorem holds_on_digits (n : ℕ) : (Nat.digits 10 n).sum ≡ n [MOD 9] := sorry

theorem refuted_by_the_order_of_digits (n : ℕ) (h : Nat.digits 10 n = [1, 9, 8, 4]) : n = 1984 :=
  sorry

theorem holds_by_the_order_of_digits (n : ℕ) (h : Nat.digits 10 n = [1, 9, 8, 4]) : n = 4891 := sorry

theorem refuted_on_four_digits (n : ℕ) (h : (Nat.digits 10 n).length = 4)
    (reversed : Nat.digits 10 (4 * n) = (Nat.digits 10 n).reverse) : n = 1089 := sorry

theorem refuted_on_cancelling (a b c n : ℤ) (hc : c ≠ 0) (h : c * a ≡ c * b [ZMOD n]) :
    a ≡ b [ZMOD n] := sorry

theorem refuted_in_a_residue_ring (n : ℕ) (a b : ZMod n) (h : a * b = 0) : a = 0 ∨ b = 0 := sorry

theorem holds_in_a_prime_field (p : ℕ) [Fact p.Prime] (a : ZMod p) : a ^ p = a := sorry

theorem refuted_on_totients (m n : ℕ) : (m * n).totient = m.totient * n.totient := sorry

theorem refuted_on_exponents (m n p : ℕ) :
    (m * n).factorization p = m.factorization p + n.factorization p := sorry

theorem refuted_as_the_least : IsLeast {n : ℕ | n % 4 = n % 6 ∧ 5 ∣ n} 15 := sorry

theorem holds_as_the_least : IsLeast {n : ℕ | 0 < n ∧ n % 4 = n % 6 ∧ 5 ∣ n} 15 := sorry

theorem holds_on_a_described_set (S : Set ℕ) (u v : ℕ) (h : ∀ n, n ∈ S ↔ 11 * n % 30 = 7)
    (first : IsLeast S u) (second : IsLeast (S \ {u}) v) : u + v = 64 := sorry

theorem refuted_on_a_described_set (S : Set ℕ) (u v : ℕ) (h : ∀ n, n ∈ S ↔ 11 * n % 30 = 7)
    (first : IsLeast S u) (second : IsLeast (S \ {u}) v) : u + v = 34 := sorry

theorem refuted_by_an_empty_infimum (k : ℕ) : k ≤ sInf {n : ℕ | n * n = k} ^ 2 := sorry

theorem refuted_by_counting (n : ℕ) : {k : ℕ | k ∣ n}.ncard ≤ n / 2 := sorry

theorem refuted_by_a_first_term (a : ℕ → ℤ) (one : a 1 = 1) (step : ∀ n ≥ 1, a (n + 1) = 2 * a n + 1)
    (n : ℕ) : a n = 2 ^ n - 1 := sorry

theorem holds_past_a_first_term (a : ℕ → ℤ) (one : a 1 = 1) (step : ∀ n ≥ 1, a (n + 1) = 2 * a n + 1)
    (n : ℕ) (hn : 1 ≤ n) : a n = 2 ^ n - 1 := sorry

theorem holds_by_a_sum_of_neighbours (f : ℕ → ℤ) (h : ∀ n, f (n + 1) + f n = 2 * n) (start : f 0 = 5) :
    f 10 = 15 := sorry

theorem refuted_by_a_sum_of_neighbours (f : ℕ → ℤ) (h : ∀ n, f (n + 1) + f n = 2 * n) (start : f 0 = 5) :
    f 10 = 14 := sorry

theorem refuted_by_differences (a : ℕ → ℚ) (h : ∀ n, a (n + 1) - a n = 2 * n + 1) (start : a 1 = 1) :
    ∑ k ∈ range 4, a k = 30 := sorry

theorem refuted_on_a_range (n : ℕ) : ∑ k ∈ range n, k = n * (n + 1) / 2 := sorry

theorem vacuous_by_a_later_hypothesis (n : ℕ) (small : n < 50) (odd : Odd n) (h : n ^ 2 % 8 = 5) :
    n = 7 := sorry
