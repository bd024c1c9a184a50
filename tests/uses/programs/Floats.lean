/-! Lean defines these operations by IEEE 754. -/

theorem reflexive (x : Float) : x == x := sorry -- want: refuted | x = 0.0 / 0.0
theorem equal_to_itself (x : Float) : x + 1 = 1 + x := sorry -- want: holds
theorem two_zeros (x : Float) (h : x == 0) : x = 0 := sorry -- want: refuted | x = -0.0
theorem tenths : (0.1 + 0.2 : Float) == 0.3 := sorry -- want: refuted | 0.30000000000000004 == 0.3
theorem sine : Float.sin 0 == 0 := sorry -- want: unknown | Float.sin
