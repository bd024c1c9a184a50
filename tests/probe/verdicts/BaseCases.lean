/-! The guards inside a definition, or deep in a conclusion, are no hypotheses. -/
def Sorted (l : List Nat) : Prop := ∀ i j, i < j → j < l.length → l[i]! ≤ l[j]!
def Within (a b : List Nat) : Prop := ∀ x ∈ a, x ∈ b
def NoFactor (p : Nat) : Prop := ∀ d, 2 ≤ d → d < p → p % d ≠ 0

theorem sorted_nil : Sorted [] := by intro i j _ h; simp at h -- want: holds
theorem sorted_single (x : Nat) : Sorted [x] := by intro i j a b; simp at b; omega -- want: holds
theorem nil_within (b : List Nat) : Within [] b := by intro x h; cases h -- want: holds
theorem two : NoFactor 2 := by intro d a b; omega -- want: holds
theorem deeper (n : Nat) : n ≤ n ∧ ∀ k, k < 0 → k = n := by simp -- want: holds
theorem written (n : Nat) (h : n < 3) (big : 5 < n) : NoFactor n := by omega -- want: vacuous
theorem met (n : Nat) (h : n < 3) : NoFactor n := by intro d a b; omega -- want: holds
theorem nine : NoFactor 9 := sorry -- want: refuted
theorem all_sorted (l : List Nat) : Sorted l := sorry -- want: refuted

def Conjecture : Prop := ∀ n : Nat, n < 0 → n = 5
theorem whole : Conjecture := sorry -- want: holds
def Disj (a b : List Nat) : Prop := ∀ x, x ∈ a → x ∈ b → False
theorem nil_disjoint (b : List Nat) : Disj [] b := sorry -- want: holds
def Inj {α β : Type} (f : α → β) : Prop := ∀ a b, a ≠ b → f a ≠ f b
theorem from_unit (f : Unit → Nat) : Inj f := sorry -- want: holds
theorem contradictory (a b : Nat) (h : a < b) (g : b < a) : Disj [a] [b] := sorry -- want: vacuous
