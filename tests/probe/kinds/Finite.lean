import Mathlib.Combinatorics.SimpleGraph.Clique
import Mathlib.Combinatorics.SimpleGraph.Connectivity.Connected
import Mathlib.GroupTheory.Perm.Fin

/-! Multisets, permutations, graphs and groups. Each name starts with its verdict. -/

open Finset

theorem refuted_on_a_multiset (s t : Multiset ℕ) : (s ∪ t).card + (s ∩ t).card = (s + t).toFinset.card :=
  sorry

theorem holds_on_a_multiset (s t : Multiset ℕ) : (s ∪ t).card + (s ∩ t).card = (s + t).card := sorry

theorem refuted_by_repeated_parts (s : Multiset ℕ) (positive : ∀ x ∈ s, 0 < x) (h : s.sum = 6) :
    s.card ≤ 3 := sorry

theorem refuted_on_images (s : Finset ℤ) : (s.image (· ^ 2)).card = s.card := sorry

theorem refuted_on_a_rectangle (a b : ℕ) : #(Icc (0, 0) (a, b)) = a * b := sorry

theorem holds_on_a_rectangle (a b : ℕ) : #(Icc (0, 0) (a, b)) = (a + 1) * (b + 1) := sorry

theorem refuted_on_a_family (n : ℕ) (F : Finset (Finset (Fin n)))
    (h : ∀ A ∈ F, ∀ B ∈ F, A ≠ B → (A ∩ B).Nonempty) : 2 * F.card ≤ 2 ^ n := sorry

theorem holds_on_a_family (n : ℕ) (F : Finset (Finset (Fin n)))
    (h : ∀ A ∈ F, ∀ B ∈ F, (A ∩ B).Nonempty) : 2 * F.card ≤ 2 ^ n := sorry

theorem refuted_on_sets {α β : Type} (f : α → β) (s t : Set α) : f '' (s ∩ t) = f '' s ∩ f '' t := sorry

theorem refuted_on_permutations (n : ℕ) (σ τ : Equiv.Perm (Fin n)) : (σ * τ)⁻¹ = σ⁻¹ * τ⁻¹ := sorry

theorem holds_on_permutations (n : ℕ) (σ τ : Equiv.Perm (Fin n)) :
    Equiv.Perm.sign (σ * τ) = Equiv.Perm.sign τ * Equiv.Perm.sign σ := sorry

theorem refuted_on_derangements (n : ℕ) :
    #{σ : Equiv.Perm (Fin n) | ∀ i, σ i ≠ i} = (n - 1).factorial := sorry

theorem refuted_on_orders (n : ℕ) (hn : 0 < n) (σ : Equiv.Perm (Fin n)) : orderOf σ ≤ n := sorry

theorem refuted_on_cycles (n : ℕ) (σ : Equiv.Perm (Fin n)) : σ.cycleType.sum = n := sorry

theorem refuted_on_degrees {V : Type} [Fintype V] (G : SimpleGraph V) [DecidableRel G.Adj] :
    ∃ u v, u ≠ v ∧ G.degree u = G.degree v := sorry

theorem holds_on_degrees {V : Type} [Fintype V] (G : SimpleGraph V) [DecidableRel G.Adj]
    (h : 2 ≤ Fintype.card V) : ∃ u v, u ≠ v ∧ G.degree u = G.degree v := sorry

theorem refuted_on_triangles (n : ℕ) (G : SimpleGraph (Fin n)) (h : G.CliqueFree 3) :
    G.edgeSet.ncard ≤ n - 1 := sorry

theorem holds_on_triangles (n : ℕ) (G : SimpleGraph (Fin n)) (h : G.CliqueFree 3) :
    G.edgeSet.ncard ≤ n ^ 2 / 4 := sorry

theorem refuted_by_a_pentagon (G : SimpleGraph (Fin 5)) : ¬ G.CliqueFree 3 ∨ ¬ Gᶜ.CliqueFree 3 := sorry

theorem refuted_on_connection (n : ℕ) (G : SimpleGraph (Fin (n + 1))) (h : ∀ v, ∃ w, G.Adj v w) :
    G.Connected := sorry

theorem holds_on_connection (n : ℕ) (G : SimpleGraph (Fin (n + 1))) : G.Connected ∨ Gᶜ.Connected := sorry

theorem refuted_on_colourings (n : ℕ) (G : SimpleGraph (Fin n)) (h : G.CliqueFree 3) :
    ∃ c : Fin n → Fin 2, ∀ u v, G.Adj u v → c u ≠ c v := sorry

theorem refuted_in_a_group {G : Type} [Group G] (a b : G) : (a * b) ^ 2 = a ^ 2 * b ^ 2 := sorry

theorem holds_in_a_group {G : Type} [Group G] (a b : G) : orderOf (a * b) = orderOf (b * a) := sorry

theorem refuted_on_subgroups {G : Type} [Group G] (H : Subgroup G) : H.Normal := sorry

theorem refuted_in_a_ring {R : Type} [CommRing R] (x : R) (h : x ^ 2 = 0) : x = 0 := sorry
