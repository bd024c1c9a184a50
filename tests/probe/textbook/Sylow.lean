import Mathlib.Algebra.Field.ZMod
import Mathlib.Data.Fintype.Perm
import Mathlib.GroupTheory.Solvable
import Mathlib.GroupTheory.SpecificGroups.Quaternion
import Mathlib.GroupTheory.Sylow

/-! Groups of prime powers. Each name starts with its verdict, and Lean proves all that hold. -/

variable {G : Type} [Group G] [Finite G] (p : ℕ)

omit [Finite G] in
theorem holds_p_group [Fact p.Prime] : IsPGroup p G ↔ ∀ g : G, ∃ k, orderOf g = p ^ k :=
  IsPGroup.iff_orderOf
theorem holds_size [Fact p.Prime] (P : Sylow p G) : Nat.card P = p ^ (Nat.card G).factorization p :=
  P.card_eq_multiplicity
theorem holds_count [Fact p.Prime] : Nat.card (Sylow p G) ≡ 1 [MOD p] := card_sylow_modEq_one p G
omit [Finite G] in
theorem holds_simple [IsSimpleGroup G] : (∀ a b : G, a * b = b * a) ↔ Group.IsSolvable G :=
  IsSimpleGroup.comm_iff_isSolvable

theorem refuted_by_the_trivial_group : 1 < Nat.card G := sorry
theorem refuted_on_five_points : Group.IsSolvable (Equiv.Perm.sign (α := Fin 5)).ker := sorry
theorem refuted_all_are_normal [Fact p.Prime] (P : Sylow p G) : (P : Subgroup G).Normal := sorry
theorem refuted_solvable_is_abelian [Group.IsSolvable G] (a b : G) : a * b = b * a := sorry
theorem refuted_by_the_dihedral_group (h : IsPGroup 2 G) (H : Subgroup G) : H.Normal := sorry
theorem refuted_by_the_quaternions (h : ∀ H : Subgroup G, H.Normal) (a b : G) : a * b = b * a := sorry
