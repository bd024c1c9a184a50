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
