/-! A project under way, with two mistakes on purpose. `docs/blueprints.md` walks through it. -/

namespace Sums

def triangle : Nat → Nat
  | 0 => 0
  | n + 1 => triangle n + (n + 1)

theorem two_mul_triangle (n : Nat) : 2 * triangle n = n * (n + 1) := by
  induction n with
  | zero => rfl
  | succ n ih => simp only [triangle]; grind

theorem triangle_add_succ (n : Nat) : triangle n + triangle (n + 1) = (n + 1) * (n + 1) := by
  sorry

theorem square_is_sum (n : Nat) : ∃ a b, triangle a + triangle b = (n + 1) * (n + 1) :=
  ⟨n, n + 1, triangle_add_succ n⟩

theorem triangle_lt_square (n : Nat) (h : 0 < n) : triangle n < n * n := by
  sorry

end Sums
