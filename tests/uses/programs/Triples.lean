import Std.Tactic.Do
open Std.Do

def bump : StateM Nat Unit := modify (· + 2)
theorem by_one (k : Nat) : ⦃fun s => ⌜s = k⌝⦄ bump ⦃⇓ _ s => ⌜s = k + 1⌝⦄ := sorry -- want: refuted | k = 0, s = 0, where it says 2 = 1
theorem by_two (k : Nat) : ⦃fun s => ⌜s = k⌝⦄ bump ⦃⇓ _ s => ⌜s = k + 2⌝⦄ := sorry -- want: holds |! sampled
theorem far_off : ⦃fun s => ⌜s = 31 * 1009⌝⦄ bump ⦃⇓ _ s => ⌜s % 2 = 0⌝ ∧ ⌜0 < s⌝⦄ := sorry -- want: refuted | s = 31279

def total (xs : Array Nat) : Id Nat := do
  let mut sum := 0
  for x in xs do sum := sum + x
  return sum
theorem total_sum (xs : Array Nat) : ⦃⌜True⌝⦄ total xs ⦃⇓ r => ⌜r = xs.sum⌝⦄ := sorry -- want: holds
theorem total_size (xs : Array Nat) : ⦃⌜True⌝⦄ total xs ⦃⇓ r => ⌜r ≤ xs.sum ∧ xs.size ≤ r⌝⦄ := sorry -- want: refuted | `total #[0]` is `0`

def withdraw (n : Nat) : ExceptT String (StateM Nat) Unit := do
  if (← get) < n then throw "short"
  modify (· - n)
theorem never_short (n : Nat) : ⦃fun s => ⌜n ≤ s⌝⦄ withdraw n ⦃⇓ _ _ => ⌜True⌝⦄ := sorry -- want: holds
theorem may_be_short (n : Nat) : ⦃fun _ => ⌜True⌝⦄ withdraw n ⦃⇓ _ _ => ⌜True⌝⦄ := sorry -- want: refuted | n = 1, s = 0
theorem says_so (n : Nat) : ⦃fun _ => ⌜True⌝⦄ withdraw n ⦃post⟨fun _ _ => ⌜True⌝, fun e => spred(⌜e = "short"⌝ ∧ fun s => ⌜s < n⌝)⟩⦄ := sorry -- want: holds

def root (n : Nat) : Id Nat := sorry
theorem no_root (n : Nat) : ⦃⌜0 < n⌝⦄ root n ⦃⇓ r => ⌜r * r = n⌝⦄ := sorry -- want: refuted | n = 2
