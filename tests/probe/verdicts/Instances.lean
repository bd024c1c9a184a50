/-! A variable of a class ranges over all instances, whichever is the global one. -/
class Config where
  size : Nat

instance : Config := ⟨4⟩

theorem big [c : Config] (h : c.size > 10) : c.size ≠ 0 := by omega -- want: holds
theorem any_pos [c : Config] : 0 < c.size := sorry -- want: refuted
theorem any_four (c : Config) : c.size = 4 := sorry -- want: refuted
theorem any_default [i : Inhabited Nat] : (default : Nat) = 0 := sorry -- want: refuted
theorem unlawful (α : Type) [BEq α] (a b : α) (h : a == b) : a = b := sorry -- want: refuted
theorem lawful (α : Type) [BEq α] [LawfulBEq α] (a b : α) (h : a == b) : a = b := eq_of_beq h -- want: holds
theorem reflexive (α : Type) [BEq α] [ReflBEq α] (a b : α) (h : a == b) : a = b := sorry -- want: refuted
theorem any_sum [i : Add Nat] (a b : Nat) : i.add a b = i.add b a := sorry -- want: refuted
theorem any_add (α : Type) [Add α] (a b : α) : a + b = b + a := sorry -- want: refuted
theorem any_order (α : Type) [Ord α] (a : α) : compare a a = .eq := sorry -- want: refuted
theorem counted (α : Type) [BEq α] (a : α) (l : List α) : l.count a ≤ l.length := List.count_le_length -- want: holds

class Bounded where
  limit : Nat
  positive : 0 < limit

instance : Bounded := ⟨8, by decide⟩

theorem by_law [b : Bounded] : b.limit ≠ 0 := by have := b.positive; omega -- want: holds
theorem past_law [b : Bounded] : 1 < b.limit := sorry -- want: refuted

class Wide extends Config where
  margin : Nat

theorem inherited [w : Wide] : w.margin ≤ w.size := sorry -- want: refuted

class Join (α : Type) where
  join : α → α → α
  idem : ∀ a, join a a = a

theorem twice (α : Type) [Join α] (a : α) : Join.join a (Join.join a a) = a := by simp [Join.idem] -- want: holds
theorem commutes (α : Type) [Join α] (a b : α) : Join.join a b = Join.join b a := sorry -- want: refuted

class inductive Mode | fast | safe

instance : Mode := .fast

theorem any_mode [m : Mode] : m = .fast := sorry -- want: refuted

theorem two_defaults (α : Type) [i : Inhabited α] [j : Inhabited α] : i.default = j.default := sorry -- want: refuted
theorem any_less (α : Type) [LT α] (a : α) : ¬ a < a := sorry -- want: refuted
theorem any_test [BEq Nat] (l : List Nat) (a : Nat) (h : a ∈ l) : l.contains a := sorry -- want: refuted
theorem any_monad [m : Monad Id] (n : Nat) : (pure n : Id Nat) = n := sorry -- want: holds unknown
