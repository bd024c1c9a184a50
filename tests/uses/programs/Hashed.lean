import Std.Data.HashSet
import Std.Data.HashMap
open Std

def tally (xs : List Nat) : HashMap Nat Nat := xs.foldl (fun m x => m.insert x (m.getD x 0 + 1)) {}
theorem tally_size (xs : List Nat) : (tally xs).size = xs.length := sorry -- want: refuted | `tally [0, 0]` is `Std.HashMap.ofList [(0, 2)]`
theorem tally_count (xs : List Nat) (x : Nat) : (tally xs).getD x 0 = xs.count x := sorry -- want: holds
theorem of_any_map (m : HashMap Nat Nat) (k : Nat) : (m.insert k 0).size = m.size + 1 := sorry -- want: refuted | m = Std.HashMap.ofList [(0, 0)], k = 0

theorem summed (xs : List Nat) : (tally xs).fold (fun t _ n => t + n) 0 = xs.length := sorry -- want: holds
theorem sum_of_keys (xs : List Nat) (h : 1 < (tally xs).size) : (tally xs).keys.sum = xs.sum := sorry -- want: refuted
theorem one_order : (tally [1, 2, 3]).keys = [1, 2, 3] := sorry -- want: unknown | order
theorem another : (tally [1, 2, 3]).keys ≠ [3, 1, 2] := sorry -- want: unknown | order
theorem same_order : let m := tally [1, 2, 3]; m.keys.length = 3 ∧ (fun m : HashMap Nat Nat => m.keys = m.toList.map (·.1)) m := sorry -- want: holds
theorem too_many_orders : (tally (List.range 9)).keys[4]! ≠ 4 := sorry -- want: unknown
theorem filled_otherwise : (tally [1, 2]).keys = (tally [2, 1]).keys := sorry -- want: unknown
theorem buckets : (tally [1]).inner.inner.buckets.size = 1 := sorry -- want: unknown | buckets
theorem capacities : (HashSet.emptyWithCapacity 1 : HashSet Nat) = .emptyWithCapacity 99 := sorry -- want: unknown

def Parity := Nat
instance : BEq Parity := ⟨fun (a b : Nat) => a % 2 == b % 2⟩
instance : Hashable Parity := ⟨fun _ => 0⟩
theorem own_equality : (HashSet.ofList (α := Parity) [(0 : Nat), (2 : Nat)]).size = 1 := sorry -- want: unknown
