import Mathlib.Algebra.CharP.Basic
import Mathlib.Algebra.Field.ZMod
import Mathlib.Algebra.Polynomial.Roots
import Mathlib.Data.Fintype.Perm
import Mathlib.Data.Matrix.Mul
import Mathlib.GroupTheory.OrderOfElement
import Mathlib.RingTheory.Ideal.Quotient.Operations
import Mathlib.RingTheory.Nilpotent.Basic

/-! Groups, rings and modules. Each name starts with its verdict, and Lean proves all that hold. -/

open Polynomial

section Groups
variable {G K : Type} [Group G] [Group K] (H N : Subgroup G) (x y : G)

theorem holds_closure : Subgroup.closure {x, y} ≤ H ↔ {x, y} ⊆ (H : Set G) := Subgroup.closure_le H
theorem holds_join (L : Subgroup G) : H ⊔ N ≤ L ↔ H ≤ L ∧ N ≤ L := sup_le_iff
theorem holds_meet : x ∈ H ⊓ N ↔ x ∈ H ∧ x ∈ N := Subgroup.mem_inf
theorem holds_normal : H.Normal ↔ ∀ n ∈ H, ∀ g, g * n * g⁻¹ ∈ H := ⟨(·.conj_mem), (⟨·⟩)⟩
theorem holds_centre : x ∈ Subgroup.center G ↔ ∀ g, g * x = x * g := Subgroup.mem_center_iff
theorem holds_index : Nat.card H * H.index = Nat.card G := H.card_mul_index
theorem holds_cosets : (x : G ⧸ H) = y ↔ x⁻¹ * y ∈ H := QuotientGroup.eq
theorem holds_order (n : ℕ) : orderOf x ∣ n ↔ x ^ n = 1 := orderOf_dvd_iff_pow_eq_one
theorem holds_powers [Fintype G] : Nat.card (Subgroup.zpowers x) = orderOf x := by
  classical rw [Nat.card_eq_fintype_card, Fintype.card_zpowers]
theorem holds_cyclic : IsCyclic G ↔ ∃ g : G, Subgroup.zpowers g = ⊤ := by
  simp only [Subgroup.eq_top_iff']
  exact ⟨(·.1), (⟨·⟩)⟩
theorem holds_kernel (f : G →* K) : f.ker = ⊥ ↔ Function.Injective f := f.ker_eq_bot_iff
theorem holds_isomorphism (e : G ≃* G) : e.symm (e x * e y) = x * y := by simp

theorem refuted_by_the_trivial_group : ∃ H : Subgroup G, H ≠ ⊥ := sorry
theorem refuted_by_a_larger_group (h : H ≤ N) [N.Normal] (c : ∀ a ∈ N, ∀ b ∈ N, a * b = b * a) :
    H.Normal := sorry
theorem refuted_on_a_union : ∃ L : Subgroup G, (L : Set G) = (H : Set G) ∪ N := sorry
theorem refuted_on_a_quotient [N.Normal] (h : IsCyclic N) (q : IsCyclic (G ⧸ N)) : IsCyclic G := sorry
theorem refuted_on_maps (f : G →* K) : orderOf (f x) = orderOf x := sorry
theorem refuted_on_automorphisms (e : MulAut G) : ∃ g : G, ∀ x, e x = g * x * g⁻¹ := sorry
theorem refuted_at_infinite_order : 0 < orderOf x := sorry
theorem refuted_by_another_structure (h : x * y ≠ y * x) : IsEmpty (CommGroup G) := sorry
theorem refuted_on_a_finite_size : ∃ _ : Fintype H, Fintype.card H = 1 := sorry
end Groups

theorem holds_in_a_monoid (x : ZMod 12) : orderOf x ≠ 0 ↔ IsUnit x :=
  orderOf_ne_zero_iff.trans ⟨IsOfFinOrder.isUnit, IsUnit.isOfFinOrder⟩
theorem holds_on_numbers (q : ℚ) (n : ℕ) : orderOf q ∣ n ↔ q ^ n = 1 := orderOf_dvd_iff_pow_eq_one
theorem holds_added (a : ZMod 6) (n : ℕ) : addOrderOf a ∣ n ↔ n • a = 0 := addOrderOf_dvd_iff_nsmul_eq_zero
theorem holds_multiples (a b : ℤ) : b ∈ AddSubgroup.zmultiples a ↔ a ∣ b := Int.mem_zmultiples_iff
theorem holds_in_the_rationals (H K : AddSubgroup ℚ) (q : ℚ) : q ∈ H ⊓ K ↔ q ∈ H ∧ q ∈ K := Iff.rfl
theorem holds_bezout (a b : ℤ) : Ideal.span {a} ⊔ Ideal.span {b} = ⊤ ↔ IsCoprime a b :=
  Ideal.sup_eq_top_iff_isCoprime a b
theorem holds_infinite_index (H : AddSubgroup ℤ) : H.index = 1 ↔ H = ⊤ := AddSubgroup.index_eq_one
theorem holds_no_structure (n : ℕ) : IsEmpty (Group (Fin 0)) ∧ Nonempty (CommRing (ZMod n)) :=
  ⟨⟨fun g => g.one.elim0⟩, ⟨inferInstance⟩⟩

theorem refuted_at_infinite_index (H : AddSubgroup ℤ) : 0 < H.index := sorry

section Rings
variable {R S : Type} [CommRing R] [CommRing S] (I J : Ideal R) (x y : R)

theorem holds_span : x ∈ Ideal.span {y} ↔ y ∣ x := Ideal.mem_span_singleton
theorem holds_whole : I = ⊤ ↔ (1 : R) ∈ I := I.eq_top_iff_one
theorem holds_quotient : Ideal.Quotient.mk I x = 0 ↔ x ∈ I := Ideal.Quotient.eq_zero_iff_mem
theorem holds_subring (A : Subring R) : Subring.closure {x} ≤ A ↔ x ∈ A := by simp
theorem holds_ring_map (f : R →+* S) : f (x * y + 1) = f x * f y + 1 := by simp
theorem holds_ring_isomorphism (e : R ≃+* S) : e.symm (e x * e y + 1) = x * y + 1 := by simp
theorem holds_nilpotent (h : IsNilpotent x) : IsUnit (1 - x) := h.isUnit_one_sub

theorem refuted_on_products : I * J = I ⊓ J := sorry
theorem refuted_on_maximal_ideals (hI : I.IsMaximal) (hJ : J.IsMaximal) : I = J := sorry
theorem refuted_on_nilpotents (h : IsNilpotent x) : x = 0 := sorry
theorem refuted_by_the_zero_ring : (⊥ : Ideal R) ≠ ⊤ := sorry
end Rings

theorem refuted_on_left_ideals {R : Type} [Ring R] (I : Ideal R) (a b : R) (h : a ∈ I) : a * b ∈ I := sorry

section Modules
variable {F V : Type} [Field F] [AddCommGroup V] [Module F V] (U W : Submodule F V) (v : V)

theorem holds_sum : v ∈ U ⊔ W ↔ ∃ u ∈ U, ∃ w ∈ W, u + w = v := Submodule.mem_sup
theorem holds_linear (f : V →ₗ[F] V) (c : F) : f (c • v) = c • f v := f.map_smul c v
theorem holds_invertible (e : V ≃ₗ[F] V) : e.symm (e v) = v := e.symm_apply_apply v

theorem refuted_on_distributivity (Z : Submodule F V) : U ⊓ (W ⊔ Z) = U ⊓ W ⊔ U ⊓ Z := sorry
theorem refuted_on_commuting (f g : V →ₗ[F] V) : f ∘ₗ g = g ∘ₗ f := sorry
end Modules

theorem holds_characteristic (n p : ℕ) : CharP (ZMod n) p ↔ n = p := by
  rw [← ringChar.eq_iff, ZMod.ringChar_zmod_n]
theorem holds_root_set (p : (ZMod 3)[X]) (a : ZMod 3) : a ∈ p.rootSet (ZMod 3) ↔ p ≠ 0 ∧ p.eval a = 0 := by
  simp [mem_rootSet]
theorem holds_fields : IsField (ZMod 3) ∧ ¬ IsField ℤ ∧ ¬ IsField ℚ[X] := by
  refine ⟨Field.toIsField _, fun h => ?_, fun h => ?_⟩
  · obtain ⟨b, hb⟩ := h.mul_inv_cancel two_ne_zero
    omega
  · obtain ⟨b, hb⟩ := h.mul_inv_cancel X_ne_zero
    exact not_isUnit_X (.of_mul_eq_one b hb)
theorem holds_coprime (p : ℚ[X]) : IsCoprime p p ↔ IsUnit p := isCoprime_self
