import Std.Data.HashMap

/-! Programs with their specifications. Each name begins with the verdict that it must get. -/

def countVowels (s : String) : Nat := s.foldl (fun n c => if "aeiou".contains c then n + 1 else n) 0
theorem holds_on_vowels (s : String) : countVowels s ≤ s.length := sorry
theorem refuted_on_case (s : String) : countVowels s.toUpper = countVowels s := sorry
theorem refuted_on_bytes (s : String) : s.utf8ByteSize = s.length := sorry
theorem refuted_on_words (s : String) : (s.splitOn " ").all (· ≠ "") := sorry
theorem holds_on_words (s : String) : " ".intercalate (s.splitOn " ") = s := sorry
theorem refuted_on_blanks (s : String) : s.trimAscii.toString = s := sorry
theorem holds_on_prefixes (s t : String) : (s ++ t).startsWith s := sorry
theorem holds_on_pieces (s : String) (n : Nat) : (s.take n).copy ++ (s.drop n).copy = s := sorry
theorem holds_on_a_reversal (s : String) : s.revChars.toList = s.toList.reverse := sorry
theorem refuted_on_replacing (s : String) : ¬ (s.replace "ab" "a").contains "ab" := sorry
theorem holds_on_numerals (n : Nat) : (toString n).toNat! = n := sorry
theorem refuted_on_numerals (m n : Nat) (h : m < n) : toString m < toString n := sorry
theorem refuted_on_characters (c : Char) (h : c.isAlphanum) : c.toUpper.isUpper := sorry

def balanced (s : String) : Bool := Id.run do
  let mut depth := 0
  for c in s.toList do
    if c = '(' then depth := depth + 1 else if c = ')' then depth := depth - 1
  return depth == 0
theorem refuted_on_brackets (s : String) (h : balanced s) :
    s.toList.count '(' = s.toList.count ')' := sorry

def largest (xs : Array Int) : Int := Id.run do
  let mut best := 0
  for i in [0:xs.size] do
    if xs[i]! > best then best := xs[i]!
  return best
theorem refuted_by_a_loop (xs : Array Int) (h : 0 < xs.size) : largest xs ∈ xs := sorry
theorem holds_by_a_loop (xs : Array Int) : ∀ i (h : i < xs.size), xs[i] ≤ largest xs := sorry

def search (xs : Array Nat) (x : Nat) : Nat :=
  let rec go (low high : Nat) : Nat :=
    if low < high then
      let middle := (low + high) / 2
      if xs[middle]! < x then go (middle + 1) high else go low middle
    else low
  termination_by high - low
  go 0 xs.size
theorem holds_by_bisection (xs : Array Nat) (x : Nat) (sorted : xs.toList.Pairwise (· ≤ ·))
    (h : x ∈ xs) : xs[search xs x]? = some x := sorry
theorem refuted_by_bisection (xs : Array Nat) (x : Nat) (h : x ∈ xs) :
    xs[search xs x]? = some x := sorry

def tally (xs : List Nat) : Std.HashMap Nat Nat :=
  xs.foldl (fun counts x => counts.insert x (counts.getD x 0 + 1)) {}
theorem holds_on_a_hash_map (xs : List Nat) (x : Nat) : (tally xs).getD x 0 = xs.count x := sorry

theorem holds_on_sorting (xs : List Int) : xs.mergeSort.Perm xs := sorry
theorem refuted_on_sorting (xs : Array Nat) : (xs.qsort (· < ·)).toList.Pairwise (· < ·) := sorry
theorem refuted_on_machine_words (a b : UInt32) (h : a ≤ b) : a ≤ (a + b) / 2 := sorry
theorem refuted_on_signed_words (a : Int8) (h : a < 0) : 0 < -a := sorry
theorem refuted_on_rows (rows : List (List Nat)) (h : rows ≠ []) :
    rows.flatten.length = rows.length * rows.head!.length := sorry

structure Account where
  owner : String
  balance : Nat
  limit : Nat
  within : balance ≤ limit

inductive Step where
  | deposit (amount : Nat)
  | withdraw (amount : Nat)

def Account.run (a : Account) : Step → Except String Nat
  | .deposit n => if a.balance + n ≤ a.limit then pure (a.balance + n) else throw "too much"
  | .withdraw n => pure (a.balance - n)
theorem refuted_on_a_structure (a : Account) (n b : Nat) (h : a.run (.withdraw n) = .ok b) :
    b + n = a.balance := sorry
theorem holds_on_a_structure (a : Account) (s : Step) (b : Nat) (h : a.run s = .ok b) :
    b ≤ a.limit := sorry

inductive Rising : List Nat → Prop where
  | nil : Rising []
  | one (x) : Rising [x]
  | cons {x y rest} : x ≤ y → Rising (y :: rest) → Rising (x :: y :: rest)
theorem refuted_by_a_predicate (xs : List Nat) (h : Rising xs) : xs.Nodup := sorry
theorem holds_by_a_predicate (xs : List Nat) (h : Rising xs) : Rising xs.tail := sorry

structure Sorts (f : List Nat → List Nat) : Prop where
  rising : ∀ xs, Rising (f xs)
  length : ∀ xs, (f xs).length = xs.length
theorem refuted_by_a_field : Sorts fun xs => xs.mergeSort.eraseDups := sorry

theorem refuted_with_a_proof_argument (p : Prop) [Decidable p] (f : p → Nat) :
    (if h : p then some (f h) else none).isSome := sorry

theorem refuted_with_an_implicit_instance (p : Prop) {_ : Decidable p} :
    (if p then some 1 else none).isSome := sorry

theorem refuted_by_equal_functions (f g : Nat → Nat) (h : ∀ x, f x = g x) : g 1 = 0 := sorry
