/-! Hypotheses that no drawn string or list would meet. -/

def Ticket (s : String) : Prop :=
  s.length = 8 ∧ s.toList[0]! = '#' ∧ ∀ i, 1 ≤ i → i < 8 → s.toList[i]!.isDigit
theorem ticket (s : String) (h : Ticket s) : s.length = 0 := sorry -- want: refuted | s = "#0000000"
theorem ticket_true (s : String) (h : Ticket s) : s.toList.count '#' = 1 := sorry -- want: holds

def Clock (s : String) : Prop :=
  let cs := s.toList
  cs.length = 5 ∧ cs[2]? = some ':' ∧ ∀ i ∈ [0, 1, 3, 4], '0' ≤ cs[i]! ∧ cs[i]! ≤ '9'
theorem hours (s : String) (h : Clock s) : s.toList[0]! ≤ '2' := sorry -- want: refuted

def Input (n : Nat) (s : String) (k : Nat) : Prop :=
  12 ≤ n ∧ s.length = n ∧ s.toList.all (fun c => c == 'L' || c == 'R') ∧ s.toList[n - 1]! = 'R' ∧ s.toList[0]! = 'L' ∧ k < n
theorem walk (n : Nat) (s : String) (k : Nat) (h : Input n s k) : s.toList[k]! = 'R' := sorry -- want: refuted

theorem grid (g : List (List Nat)) (h : g.length = 4 ∧ ∀ i < 4, g[i]!.length = 5 ∧ g[i]![i]! = 7) : g.flatten.length = 16 := sorry -- want: refuted | says 20 = 16
