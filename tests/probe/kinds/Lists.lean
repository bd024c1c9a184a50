/-! Quantifiers over lists that the statement bounds, and over types. Each name starts with its verdict. -/

theorem refuted_on_orderings (xs : List Nat) : ∃ ys : List Nat, ys.Perm xs ∧ ys.Pairwise (· < ·) :=
  sorry

theorem holds_on_orderings (xs : List Nat) : ∃ ys : List Nat, xs.Perm ys ∧ ys.Pairwise (· ≤ ·) := sorry

theorem refuted_on_rising_parts (xs : List Nat) :
    ∃ ys : List Nat, ys.Sublist xs ∧ ys.Pairwise (· ≤ ·) ∧ xs.length ≤ 2 * ys.length := sorry

theorem holds_on_rising_parts (xs : List Nat) (h : ∀ ys : List Nat, ys.Sublist xs → ys.sum < 3) :
    xs.sum < 3 := sorry

theorem refuted_on_words (n : Nat) :
    ∃ w : List Bool, w.length = n ∧ w.count true = w.count false := sorry

theorem holds_on_words (n : Nat) (h : n < 9) :
    ∃ w : List Bool, w.length = n ∧ w.count true ≤ w.count false := sorry

theorem vacuous_on_words (w : List Bool) (short : w.length < 4) (h : w.count true = 2)
    (h' : w.count false = 2) : w = w.reverse := sorry

theorem holds_past_the_lengths_that_can_be_listed (w : List Nat) (h : w.length = 2) :
    w.reverse.reverse = w := sorry

def firstOf {α : Type} (xs : List α) : Option α := xs.reverse.getLast?

def lastOf {α : Type} (xs : List α) : Option α := xs.reverse.head?

theorem holds_on_functions_of_a_type : @firstOf = @List.head? := sorry

theorem unknown_on_functions_of_a_type : @lastOf = @List.head? := sorry
