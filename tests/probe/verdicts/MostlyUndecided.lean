/-! A few instances, or trivial ones, are too little for `holds`. -/
opaque weight : Nat → Nat
def distinct (xs : List Nat) : Nat := (xs.map weight).sum

theorem always_zero (xs : List Nat) : distinct xs = 0 := sorry -- want: refuted unknown

def spin (n : Nat) : Nat := Id.run do
  let mut k := n
  while k != 0 do k := if k == 3 then 3 else k - 1
  return k

theorem spin_zero (n : Nat) : spin n = 0 := sorry -- want: suspect unknown

theorem only_zero (n : Nat) (h : (n * n + n) % 999983 * n = 0 ∧ n % 1009 < 2) : n = 0 := sorry -- want: unknown
theorem all_there_are (n : Nat) (h : n < 1) : n * n = 0 := by simp_all -- want: holds
theorem none_found (n : Nat) (h : 2 ^ n % 1000003 = 3) (odd : n % 7 = 2) : 0 < n := by omega -- want: unknown
