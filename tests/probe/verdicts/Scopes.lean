/-! A statement is read in its own scope, and its certificate compiles in that of the file's end. -/

macro "answer(" term ")" : term => `(True)
abbrev solution : Prop := answer(sorry)
theorem on_an_open_answer : solution ↔ ∀ n : Nat, n < 9 := sorry -- want: unknown

section
variable (n : Nat) (i : Fin n) (m : Nat) (small : m < 3)
example : 0 < n := sorry -- want: holds
example : m < 4 := sorry -- want: holds
example : m < 2 := sorry -- want: refuted
theorem without_the_hypothesis : m < 4 := sorry -- want: refuted
end

section
variable (p : Prop) (yes : p) (no : ¬p)
example (n : Nat) : n + 0 = n := sorry -- want: holds unknown
example (n : Nat) : n + 0 = n := rfl -- want: holds
end

section
local instance : Add Bool := ⟨or⟩
local notation "twice" x => x + x
example (b : Bool) : (twice b) = false := sorry -- want: refuted
end

example (o : Option Nat) : (match o with | none => 0 | some n => n) < 3 := sorry -- want: refuted
example {α : Type u} (xs : List α) : xs.reverse = xs := sorry -- want: refuted
example {α : Type u} (xs : List α) (h : xs.length < 0) : xs = [] := sorry -- want: vacuous
example : Nat := 5

theorem with_a_lemma (n : Nat) (h : 0 < n) : n ≠ 0 := inner -- want: holds
where inner : n ≠ 0 :=
  sorry -- want: holds

theorem steps (a b : Nat) (h : a < b) : a + 1 ≤ b + b := by -- want: holds
  let c := b - a
  have : 0 < c :=
    sorry -- want: holds
  have : 1 < c :=
    sorry -- want: refuted
  omega

theorem same (n : Nat) : n < 2 := sorry -- want: refuted

namespace Open
theorem same (n : Nat) : n < 3 := sorry -- want: refuted
private theorem «a name» (n : Nat) : n < 4 := sorry -- want: refuted
variable (n : Nat) [Inhabited Bool] (h : 0 < n)
