/-! A complete search skips no value, and a large finite type is tried at its far ends. -/
structure Card where
  suit : Fin 4
  rank : Fin 13

theorem king (c : Card) (h : c.rank = 12) : c.rank ≠ 0 := by omega -- want: holds
theorem low (c : Card) : c.rank.val < 8 := sorry -- want: refuted

structure Signed where
  neg : Bool
  size : UInt8

theorem no_overflow (s : Signed) : s.size + 1 > s.size := sorry -- want: refuted

inductive Op | nop | load (r : Fin 2) (imm : Fin 64)

def Op.imm : Op → Nat | .nop => 0 | .load _ i => i

theorem small_imm (o : Op) : o.imm < 12 := sorry -- want: refuted

structure Pixel where
  lit : Bool
  red : UInt8
  green : UInt8

theorem no_white (p : Pixel) : ¬ (p.red = 255 ∧ p.green = 255) := sorry -- want: refuted
theorem paired (p : Card × Bool) : p.1.rank.val + p.1.suit.val < 15 := sorry -- want: refuted
theorem maybe (c : Option Card) : c.all (·.rank.val * 3 ≠ 33) := sorry -- want: refuted
theorem no_card (c : Card) (h : c.rank.val + c.suit.val = 16) : c.rank = 0 := by omega -- want: vacuous
