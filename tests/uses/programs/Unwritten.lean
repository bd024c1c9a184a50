/-! Functions that are only `sorry`. -/

def half (n : Int) : Int := sorry
theorem half_spec (n : Int) (h : 0 < n) : 2 * half n = n := sorry -- want: refuted | n = 1, for every result of `half`
theorem half_even (n : Int) (h : n % 2 = 0) : 2 * half n = n := sorry -- want: holds | for some result of `half`
theorem half_above_all (n k : Int) : k < half n := sorry -- want: refuted unknown
theorem two_calls (m n : Int) (h : m < n) : half m < half n := sorry -- want: holds
theorem one_function (m n : Int) (h : m = n) : half m = 0 ∧ half n = 1 := sorry -- want: refuted
theorem nested (n : Int) : half (half n) = n := sorry -- want: holds
theorem in_a_hypothesis (n : Int) (h : half n = 3) : n = 6 := sorry -- want: holds
theorem under_a_binder (n : Nat) : ∀ i ∈ List.range n, (List.range i).all fun j => half j ≥ 0 := sorry -- want: holds

def Twice (n : Int) : Prop := let r := half n; r + r = n
theorem inside_a_definition (n : Int) : Twice n := sorry -- want: refuted | n = 1

def Meets (f : Int → Int) (n : Int) : Prop := ∃ r, f n = r ∧ r * r = n
theorem passed_on (n : Int) (h : 0 ≤ n) : Meets half n := sorry -- want: refuted | n = 2

def area (w h : Int) : Int := by sorry
theorem area_spec (w h : Int) (hw : 0 < w) : area w h = w * h := sorry -- want: holds

def triple (a : Array Int) (_ : 0 < a.size) : Array Int := sorry
theorem triple_spec (a : Array Int) (h : 0 < a.size) : (triple a h).size = a.size ∧ ∀ i < a.size, (triple a h)[i]! = 3 * a[i]! + 100 := sorry -- want: holds
theorem none_found (a : Array Int) (h : 0 < a.size) : (triple a h).sum = 1 ∧ (triple a h).all (· % 2 == 0) := sorry -- want: unknown | no result of `triple` was found

def split (s : String) : String × Nat := sorry
theorem split_spec (s : String) : let (t, n) := split s; t = s ++ "!" ∧ n = t.length := sorry -- want: holds

/-- Its type is empty at 0, where it is not called. -/
def pick (n : Nat) (_ : 0 < n) : Fin n := sorry
theorem guarded (n : Nat) : n < n + 1 ∧ ∀ h : 0 < n, (pick n h).val < n := sorry -- want: holds

def best {α} [Ord α] (a b : α) : α := sorry
theorem two_orders : best 1 2 = 2 ∧ @best Nat ⟨fun a b => compare b a⟩ 1 2 = 1 := sorry -- want: holds
theorem one_order (n : Nat) : best 1 n = 2 ∧ best 1 (n + 0) = 1 := sorry -- want: refuted
def flip' [Inhabited Bool] (b : Bool) : Bool := sorry
theorem two_defaults : [true].all fun b => flip' b != @flip' ⟨true⟩ b := sorry -- want: holds unknown

def answer : Nat := sorry
theorem open_answer : answer * 2 = 7 := sorry -- want: unknown
def Valid (n : Nat) : Prop := sorry
theorem open_predicate (n : Nat) : Valid n := sorry -- want: unknown
def partly (n : Nat) : Nat := if n < 2 then 0 else sorry
theorem partly_written (n : Nat) (h : 2 ≤ n) : partly n = 1 := sorry -- want: unknown
