/-! `want` gives the verdict, and each text after a `|` is in the reason; after `|!` it is not. -/

def largest (xs : List Nat) : Nat := xs.foldl max 0
def Good (xs : List Nat) (r : Nat) : Prop := (∀ x ∈ xs, x ≤ r) ∧ r ∈ xs ∧ r ≤ xs.sum
theorem largest_good (xs : List Nat) : Good xs (largest xs) := sorry -- want: refuted | `largest []` is `0` | fails is `r ∈ xs`
theorem largest_tight (xs : List Nat) (h : xs ≠ []) : Good xs (largest xs) := sorry -- want: holds |! also accepts

def firstEven (xs : List Nat) (_ : xs ≠ []) : Option Nat := xs.findIdx? (· % 2 == 0)
def Found (xs : List Nat) (result : Option Nat) : Prop :=
  let size := xs.length
  match result with
  | none => xs.all (· % 2 == 1)
  | some i => i < size ∧ (xs.drop (i + 1)).all fun y => y > 0 && y % 2 == 1
theorem first_found (xs : List Nat) (h : xs ≠ []) : Found xs (firstEven xs h) := sorry -- want: refuted | y = 0, where it says 0 > 0 | `firstEven [0, 0]` is `some 0` | fails is `y > 0`

def double (a : Array Int) : Array Int := a.map (2 * ·)
def Pointwise (a r : Array Int) : Prop := ∀ i, i < a.size → r[i]! = 2 * a[i]!
def Doubled (a r : Array Int) : Prop := r.size = a.size ∧ Pointwise a r
theorem double_loose (a : Array Int) : Pointwise a (double a) := sorry -- want: holds | `Pointwise` also accepts `#[]`, where `double #[0]` is `#[0]`
theorem double_tight (a : Array Int) : Doubled a (double a) := sorry -- want: holds |! also accepts

def square (a : Array Int) : Array Int := a.map fun x => x * x
theorem square_wrong (a : Array Int) : Pointwise a (square a) := sorry -- want: refuted | `square #[1]` is `#[1]` | fails is `(square a)[i]! = (2 * a[i]!)`

def Ordered (xs ys : List Nat) : Prop := ys.Pairwise (· ≤ ·) ∧ ys.length = xs.length
def sort (xs : List Nat) := xs.mergeSort
theorem sort_loose (xs : List Nat) : Ordered xs (sort xs) := sorry -- want: holds | `Ordered` also accepts `[1]`, where `sort [0]` is `[0]`

def encode (n : Nat) := n / 2
def decode (n : Nat) := 2 * n
theorem round_trip (n : Nat) : decode (encode n) = n := sorry -- want: refuted | says 0 = 1; `encode 1` is `0` |! `decode
