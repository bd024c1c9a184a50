/-! Values that matter only together, or inside a conclusion. -/
-- A `sorry` in a branch that Lean abandoned: the proof is whole.
theorem whole (a b : Nat) (h : a ≤ b) : a < b + 1 := by -- want: holds
  first
  | (have : a = b := (by sorry); done)
  | omega
-- A quantifier inside the conclusion has edges too.
theorem inner_len (b : Bool) : b ∨ ∀ xs : List Nat, xs.length < 20 := sorry -- want: refuted
theorem inner_word (b : Bool) : b = b ∧ ∀ n : Nat, n.toUInt16.toNat = n := sorry -- want: refuted
theorem inner_closed : (∀ s : String, s.length ≤ 16) ∧ True := sorry -- want: refuted
-- An empty type of our choosing is no denial.
theorem subsingleton [Subsingleton α] (a : α) (n : Nat) : n < 3 := sorry -- want: refuted
-- Small finite types.
theorem bools8 (a b c d e f g h : Bool) : ¬ (a ∧ b ∧ !c ∧ d ∧ e ∧ f ∧ !g ∧ h) := sorry -- want: refuted
theorem bools9 (a b c d e f g h i : Bool) : ¬ (a ∧ b ∧ !c ∧ d ∧ e ∧ f ∧ !g ∧ h ∧ i) := sorry -- want: refuted
theorem bools10 (a b c d e f g h i j : Bool) : ¬ (a ∧ b ∧ !c ∧ d ∧ e ∧ f ∧ !g ∧ h ∧ i ∧ j) := sorry -- want: refuted
theorem words5 (a b : BitVec 5) : a * 7 ≠ 5 ∨ b * 11 ≠ 9 := sorry -- want: refuted
theorem word12 (x : BitVec 12) : x * 3 ≠ 1 := sorry -- want: refuted
structure Date where
  m : Nat
  d : Nat
  hm : 1 ≤ m ∧ m ≤ 12
  hd : 1 ≤ d ∧ d ≤ 31
theorem date (x : Date) : ¬ (x.m = 11 ∧ x.d = 29) := sorry -- want: refuted
-- Named numerals, together.
theorem bytes (a b : UInt8) : a ≠ 200 ∨ b ≠ 77 := sorry -- want: refuted
theorem fins (a b : Fin 256) : a ≠ 200 ∨ b ≠ 77 := sorry -- want: refuted
structure Ip where (a b c d : UInt8)
theorem ip (i : Ip) : ¬ (i.a = 192 ∧ i.b = 168) := sorry -- want: refuted
structure Acct where
  owner : String
  bal : Nat
theorem acct (a : Acct) : a.owner.length < 32 ∨ a.bal < 5000 := sorry -- want: refuted
theorem pin (s : String) (h : s.length = 4) : s.toList.all Char.isDigit = false := sorry -- want: refuted
-- A numeral as a width, a count of digits, or the size of a nested type.
theorem shift (n : Nat) : n >>> 48 = 0 := sorry -- want: refuted
theorem bit (n : Nat) : n.testBit 33 = false := sorry -- want: refuted
theorem log (n : Nat) : n.log2 < 40 := sorry -- want: refuted
theorem digits (n : Nat) : (toString n).length ≤ 9 := sorry -- want: refuted
inductive Rose | node (cs : List Rose)
def Rose.size : Rose → Nat | .node cs => 1 + (cs.map Rose.size).sum
theorem rose (r : Rose) : r.size < 30 := sorry -- want: refuted
