import Mathlib.Analysis.SpecialFunctions.Pow.Real
import Mathlib.Analysis.SpecificLimits.Normed
import Mathlib.LinearAlgebra.Matrix.Determinant.Basic

/-! Each name begins with the verdict that it must get; `true` and `false` may also be `unknown`.
What `holds` is proved. -/

open Filter Real Set Topology

section Extremes

theorem holds_least : IsLeast {y | ∃ x z : ℝ, y = (x - √2) ^ 2 + (z - √3) ^ 2 + 1} 1 :=
  ⟨⟨√2, √3, by simp⟩, by rintro _ ⟨x, z, rfl⟩; nlinarith [sq_nonneg (x - √2), sq_nonneg (z - √3)]⟩
theorem refuted_least : IsLeast {y | ∃ x z : ℝ, y = (x - √2) ^ 2 + (z - √3) ^ 2 + 1} 1.0001 :=
  sorry
theorem false_pole : 5 ≤ sSup {y | ∃ x z : ℝ, 0 < x ∧ y = -log x - z ^ 2} := sorry
theorem true_open_end : sInf {y | ∃ x z : ℝ, 1 < x ∧ y = x + z ^ 2} = 1 := sorry
theorem true_rough_hypothesis (n : Fin 3)
    (h : sSup {t | ∃ x y : ℝ, t = 2 * exp (-10 ^ 6 * (x - 9 / 7) ^ 2) + exp (-x ^ 2) - y ^ 2} < n) :
    False := sorry
theorem false_no_root : ¬∃ x : ℝ, x ^ 5 + x + 3 = 0 := sorry

end Extremes

section Rules

theorem holds_entries (A : Matrix (Fin 2) (Fin 2) ℤ) (h : ∀ i j, A i j = i.val + j.val) :
    A.det = -1 := by simp [Matrix.det_fin_two, h]
theorem refuted_entries (n : ℕ) (A : Matrix (Fin n) (Fin n) ℤ) (hn : 1 < n)
    (h : ∀ i j, A i j = i.val + j.val) : A.det = -1 := sorry
theorem refuted_skew (A : Matrix (Fin 4) (Fin 4) ℚ) (h : ∀ i j, A i j = -A j i)
    (above : ∀ i j, i < j → A i j = 1) : A.det = 0 := sorry
theorem refuted_on_integers (a : ℤ → ℤ) (h : ∀ k ≥ 2, a k = a (k - 1) + a (k - 2))
    (start : ∀ k, 0 ≤ k → k ≤ 1 → a k = k) : a 12 < 144 := sorry
theorem true_without_a_start (a : ℤ → ℕ) (h : ∀ k, a k = a (k - 1) + 1) : a 0 = 7 := sorry
theorem refuted_all_earlier (c : ℕ → ℕ) (h₀ : c 0 = 1)
    (h : ∀ n, c (n + 1) = ∑ i ∈ Finset.range (n + 1), c i * c (n - i)) (n : ℕ) : c n ≤ 2 ^ n :=
  sorry
theorem vacuous_itself_among_them (c : ℕ → ℕ)
    (h : ∀ n, c n = ∑ i ∈ Finset.range (n + 1), c i + 1) : c 0 = 7 := sorry
theorem refuted_with_a_parameter (p : ℝ → ℕ → ℝ) (h₀ : ∀ x, p x 0 = 1)
    (h : ∀ x n, p x (n + 1) = x * p x n + 1) (x : ℝ) (n : ℕ) : 0 < p x n := sorry
theorem refuted_coerced (s : Finset ℕ) (h : (s : Set ℕ) = {n | n < 30 ∧ n % 4 = 1}) :
    s.card = 7 := sorry

end Rules

section Forms

abbrev answer : Prop := True

theorem refuted_answer :
    answer ↔ ∀ a b c : ℕ, 40 < a → a < b → b = c + 17 → a * b ≠ 1020 + a * c := sorry
theorem refuted_denial :
    ¬∃ a b c d : ℤ, a = 700 ∧ b = a + 5 ∧ c = 2 * b ∧ d * d = c + 34 ∧ d ∣ c - 4 * a + 1466 := sorry
theorem holds_witness (a : ℕ → ℤ) (h : ∀ n, a (n + 1) = a n * a n % 7) (zero : ∃ n, a n = 0) :
    ∃ n, 0 < n ∧ a n = 0 := by
  obtain ⟨n, hn⟩ := zero
  exact ⟨n + 1, n.succ_pos, by simp [h, hn]⟩
theorem refuted_witness (p q : ℝ × ℝ) (r : ℝ) (hr : 1 < r)
    (h : ∃ c : ℝ × ℝ, p = (c.1 + 7 * r, c.2) ∧ q = (c.1, c.2 - 9 * r)) : p.1 - q.1 < 7 := sorry
theorem false_member_too_many :
    {n : ℕ | ∃ a : ℤ, (a ^ 3).natAbs % 9 = n} = {0, 1, 8, 4} := sorry

end Forms
