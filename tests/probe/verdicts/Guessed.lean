/-! What samples only suggest is never kept as certain. All are true, for a number that no sample reaches. -/
open Classical

noncomputable def size : Nat := if ∀ n : Nat, n * n % 1000003 ≠ 999253 then 1 else 2
noncomputable def T := Fin (if ∀ n : Nat, n * n % 1000003 ≠ 999253 then 1 else 2)

structure Box where
  point : Fin size

theorem two_points : ∃ a b : T, a ≠ b := sorry -- want: holds unknown
theorem two_boxes : ∃ a b : Box, a ≠ b := sorry -- want: holds unknown
theorem two_functions : ∃ f g : (b : Bool) → Fin (cond b size size), f ≠ g := sorry -- want: holds unknown
theorem no_wrap (a : Fin (size + 1)) (h : a.val = 1) : (a + a).val = 2 := sorry -- want: holds unknown
