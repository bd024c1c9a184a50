/-! The boundaries that a statement or its types name are tried, within those types. -/
def isDig (c : Char) : Bool := c.toNat ≥ 48 && c.toNat ≤ 58

theorem fits16 (n : Nat) : n.toUInt16.toNat = n := sorry -- want: refuted
theorem sum8 (a b : Nat) : (a.toUInt8 + b.toUInt8).toNat = a + b := sorry -- want: refuted
theorem div32 (a b : Int32) (h : b ≠ 0) : (a / b).toInt = a.toInt.tdiv b.toInt := sorry -- want: refuted
theorem dig (c : Char) : isDig c = c.isDigit := sorry -- want: refuted
theorem digits (c : Char) (h : c.isDigit) : c = '0' ∨ c = '9' := sorry -- want: refuted
theorem bytes (s : String) : s.utf8ByteSize ≤ 3 * s.length := sorry -- want: refuted
theorem short (xs : List Nat) : xs.length < 20 := sorry -- want: refuted
theorem short_sorted (xs : List Nat) (h : xs.Pairwise (· < ·)) : xs.length < 9 := sorry -- want: refuted
theorem short_text (s : String) : s.length ≤ 16 := sorry -- want: refuted
theorem short_array (xs : Array Int) : xs.size ≤ 1000 := sorry -- want: refuted
theorem falling (xs : List Int) (h : xs.Pairwise (· > ·)) : xs.length < 4 * 8 := sorry -- want: refuted
theorem fits_signed (i : Int) : i.toInt8.toInt = i := sorry -- want: refuted
theorem fits_bits (n : Nat) : (BitVec.ofNat 20 n).toNat = n := sorry -- want: refuted
theorem negated (a : Int64) (h : a < 0) : 0 < -a := sorry -- want: refuted
theorem plane (c : Char) : c.toNat < 65536 := sorry -- want: refuted
theorem upper (c : Char) (h : c.isUpper) : c.toNat < 90 := sorry -- want: refuted
theorem far_entry (xs : List Nat) : xs.all (· ≠ 4096) := sorry -- want: refuted
theorem cubic (i : Int) : i ^ 3 + 5 * i ≠ -64000020000 := sorry -- want: refuted
theorem narrow (q : Rat) : 0 ≤ (1000 * q - 7001) * (1000 * q - 7002) := sorry -- want: refuted

structure Complex where
  re : Int
  im : Int

theorem own_type (z : Complex) : 2 * z.re ≠ 7 := by omega -- want: holds

inductive Tree | leaf | node (left right : Tree)

def Tree.height : Tree → Nat | .leaf => 0 | .node l r => max l.height r.height + 1

theorem shallow (t : Tree) : t.height < 25 := sorry -- want: refuted

theorem average (a b : UInt64) (h : a ≤ b) : a ≤ (a + b) / 2 := sorry -- want: refuted
theorem product32 (a b : Nat) (h : a < 2^32) (g : b < 2^32) : (a.toUInt32 * b.toUInt32).toNat = a * b := sorry -- want: refuted
theorem length8 (xs : List Bool) : xs.length.toUInt8.toNat = xs.length := sorry -- want: refuted
theorem two_lengths (xs ys : List Nat) (h : xs.length = 12) : ys.length ≠ xs.length := sorry -- want: refuted
theorem letters (s : String) : s.toList.all (fun c => c.isAlpha == (c.toNat ≥ 65 && c.toNat ≤ 122)) := sorry -- want: refuted
theorem shifted_root (n : Nat) : (n - 7) * (n - 7) ≠ 25000000 := sorry -- want: refuted
theorem quotient (n : Nat) : n / 1000 ≠ 77 := sorry -- want: refuted
