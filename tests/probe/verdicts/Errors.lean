/-! Lean recovers from an error by guessing. What rests on a guess is not accused; the rest is probed. -/

def broken (n : Nat) : Nat := n + true
theorem on_a_broken_definition (n : Nat) : broken n = n + 7 := sorry -- want: unknown

def cut (n : Nat) : Nat := n ⊻ 5
theorem on_a_definition_cut_short : cut 0 = 5 := sorry -- want: unknown
theorem cut_short (n : Nat) : n < 5 ⊻ n ≥ 5 := sorry -- want: unknown
axiom assumed (n : Nat) : n < 5 ⊻ n ≥ 5 -- want: unknown

def limit : Nat Nat := 4
theorem on_a_name_that_failed (n : Nat) (h : n < limit) : n < 4 := sorry -- want: unknown

def twice := 1
def twice := 2
theorem on_a_name_declared_twice : twice = 2 := sorry -- want: unknown

def partly : Option Nat → Nat | some n => n
theorem on_missing_cases (n : Nat) : partly (some n) = 0 := sorry -- want: unknown refuted

section
variable (n : Nat) (h : 0 < n.missing)
theorem under_a_failed_variable : n ≠ 0 := sorry -- want: unknown
end

def third (xs : List Nat) : Nat := if xs.length > 2 then xs[2]'(by omega) else 0
theorem past_an_error_in_a_proof (xs : List Nat) : third xs = 0 := sorry -- want: refuted

theorem with_a_hole (n : Nat) : n < sorry := sorry -- want: unknown
theorem with_a_misspelt_tactic (n : Nat) : n < 3 := by omgea -- want: refuted
example (n : Nat) : n < 4 := by omega -- want: refuted
set_option maxHeartbeats 50 in
example (n : Nat) : n < 6 := by repeat (first | skip) -- want: refuted
theorem after_it_all (n : Nat) : n ≤ n * n := sorry -- want: holds

namespace Geo
def bound : Nat := 10
end Geo
open Goe
theorem after_a_misspelt_open : bound = 10 := sorry -- want: unknown
defn top : Nat := 3
theorem after_a_misspelt_keyword : top = 3 := sorry -- want: unknown
def stray (n : Nat) : Nat := n
) + 1
theorem after_a_stray_bracket (n) : stray n = n + 1 := sorry -- want: unknown
theorem with_its_own_braces {n : Nat} (xs : List α) : xs.length ≤ n := sorry -- want: refuted
theorem sketch (a b : Nat) : a + b = b + a := by -- want: holds
  rw [Nat.mul_comm]
  have : a < b := sorry
  sorry
