/-!
# Prisms, with two mistakes that compile

A prism on an `n`-gon has `2n` vertices, `3n` edges and `n + 2` faces, so `V − E + F = 2`.
-/

namespace Prism

def vertices (n : Nat) : Nat := 2 * n

def edges (n : Nat) : Nat := 3 * n

def faces (n : Nat) : Nat := n + 2

/-- Meant to be `V − E + F`. In `Nat`, though, `V - E` stops at zero. -/
def euler (n : Nat) : Nat := vertices n - edges n + faces n

/-- Three edges meet at each vertex. This one is right. -/
theorem handshake (n : Nat) : 2 * edges n = 3 * vertices n := by
  unfold edges vertices
  omega

/-- The hypothesis `h` was added to make the subtraction behave. No prism meets it. -/
theorem euler_eq_two (n : Nat) (hn : 3 ≤ n) (h : edges n ≤ vertices n) : euler n = 2 := by
  unfold edges vertices at h
  omega

end Prism
