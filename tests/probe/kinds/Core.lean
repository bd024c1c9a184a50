/-! Each name begins with the verdict that the statement must get. -/

theorem refuted_at_a_constant (n : Nat) (h : 1000 ≤ n) : n ≠ 65537 := sorry
theorem refuted_beside_a_power (n : Nat) (h : n < 2 ^ 32) : (n + 1) % 2 ^ 32 = n + 1 := sorry
theorem refuted_by_truncation (a b : Nat) : a - b + b = a := sorry
theorem holds_without_truncation (a b : Nat) (h : b ≤ a) : a - b + b = a := sorry

theorem refuted_with_a_type {α : Type _} (xs ys : List α) : xs ++ ys = ys ++ xs := sorry
theorem holds_with_a_type {α : Type _} [BEq α] [LawfulBEq α] (a : α) (xs : List α) :
    (a :: xs).erase a = xs := sorry
theorem refuted_on_the_empty_type {α : Type} (p : α → Prop) (h : ∀ x, p x) : ∃ x, p x := sorry

theorem refuted_by_an_equation (a b c : Int) (hc : c = 1234 * a + 4321) (hb : b = c * c) :
    b < 20000000 := sorry
theorem holds_by_a_system (x y : Int) (h₁ : 3 * x + 2 * y = 9001) (h₂ : 7 * x - 5 * y = 2597) :
    x = 1731 := sorry
theorem refuted_by_a_system (x y : Int) (h₁ : 3 * x + 2 * y = 9001) (h₂ : 7 * x - 5 * y = 2597) :
    y = 1903 := sorry

theorem holds_by_a_recurrence (a : Nat → Nat) (h₀ : a 0 = 0) (h₁ : a 1 = 1)
    (h : ∀ n, a (n + 2) = a (n + 1) + a n) : a 300 % 10 = 0 := sorry
theorem refuted_by_a_recurrence (a : Nat → Nat) (h₀ : a 0 = 1) (h : ∀ n, a (n + 1) = 2 * a n + 1)
    (n : Nat) : a n = 2 ^ n := sorry
theorem holds_by_cases (f : Nat → Nat) (even : ∀ n, f (2 * n) = n) (odd : ∀ n, f (2 * n + 1) = 0) :
    f 10 + f 11 = 5 := sorry
theorem holds_by_guards (f : Int → Int) (low : ∀ n, n < 5 → f n = 0) (high : ∀ n, 5 ≤ n → f n = n) :
    f 4 + f 5 = 5 := sorry
theorem unknown_where_guards_overlap (f : Int → Int) (low : ∀ n, n ≤ 500 * 500 + 1 → f n = 0)
    (high : ∀ n, n * n > 500 ^ 4 → n > 0 → f n = 1) : f 4 = 1 := sorry
/-- No function meets both hypotheses, but they clash only far out. -/
theorem unknown_where_rules_clash (f : Nat → Nat) (h₁ : ∀ n, f n = n % 1000003)
    (h₂ : ∀ n, f (3 * n) = 3 * f n) : f 1 = 2 := sorry
theorem holds_by_a_double_recurrence (f : Nat → Nat → Nat) (h₀ : ∀ y, f 0 y = y + 1)
    (h₁ : ∀ x, f (x + 1) 0 = f x 1) (h₂ : ∀ x y, f (x + 1) (y + 1) = f x (f (x + 1) y)) :
    f 2 2 = 7 := sorry
theorem refuted_on_a_positive_sequence (a : Nat → Int) (h : ∀ n, 0 < a n) : a 0 < a 1 := sorry

inductive Tree where
  | leaf
  | node (left : Tree) (value : Nat) (right : Tree)

def Tree.mirror : Tree → Tree
  | leaf => leaf
  | node l v r => node r.mirror v l.mirror

theorem refuted_on_a_tree (t : Tree) : t.mirror = t := sorry
theorem holds_on_a_tree (t : Tree) : t.mirror.mirror = t := sorry

def Claim : Prop := ∀ n : Nat, n * n ≠ 49
theorem refuted_behind_a_name : Claim := sorry
theorem refuted_inside : True ∧ ∀ n : Nat, n < 20 → n * n < 200 := sorry
theorem refuted_under_let (n : Nat) : let m := n + 1; 3 < m → m < 9 := sorry
theorem refuted_on_an_array (xs : Array Nat) (i : Nat) (h : i < xs.size) : xs[i] ≤ xs[0] := sorry
theorem refuted_on_a_string (s t : String) : s ++ t = t ++ s := sorry
private theorem refuted_in_private (n : Nat) : n < 3 := sorry
axiom refuted_axiom (n : Nat) : n ≠ 2

theorem vacuous_by_search (n : Nat) (h₁ : n < 50) (h₂ : n * n = 50) : n = 3 := sorry
theorem vacuous_by_proof (a b : Int) (h₁ : a < b) (h₂ : b < a + 1) : a = 7 := sorry
theorem holds_as_a_denial (a b : Int) (h₁ : a < b) (h₂ : b < a + 1) : False := sorry
theorem holds_on_no_index (i : Fin 0) : i.val = 7 := sorry
theorem unknown_without_instances (n : Nat) (h : 2 ^ n % 1000003 = 3) (hn : n % 7 = 2) : 0 < n :=
  sorry
theorem suspect_by_junk (n : Nat) : n * (1 / 2) = 0 := sorry
theorem suspect_by_zero (n : Nat) : ∃ k, k * k ≤ n ∧ k % 7 = 0 := sorry
theorem suspect_by_an_arrow : ∃ n : Nat, 5 < n → n * n = 2 := sorry
theorem holds_with_a_witness (n : Nat) (h : n % 2 = 0) : ∃ k, n = 2 * k := sorry

/-- True, but its witness is out of reach. -/
theorem unknown_far_witness : ∃ n : Nat, 2 ^ n % 1000003 = 3 := sorry
opaque hidden : Nat → Nat
theorem unknown_opaque (n : Nat) : hidden n = 1 := sorry
