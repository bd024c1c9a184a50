import Mathlib.Data.Sum.Order
import Mathlib.Topology.Connected.PathConnected
import Mathlib.Topology.MetricSpace.Isometry
import Mathlib.Topology.Metrizable.Uniformity
import Mathlib.Topology.UniformSpace.HeineCantor

/-! Finite spaces. Each name starts with its verdict, and Lean proves all that hold. -/

open Filter Set Topology TopologicalSpace

section Sets
variable {X : Type} [TopologicalSpace X] (s t : Set X) (x y : X)

theorem holds_closed : IsClosed s ↔ IsOpen sᶜ := isOpen_compl_iff.symm
theorem holds_closure : x ∈ closure s ↔ ∀ o, IsOpen o → x ∈ o → (o ∩ s).Nonempty := mem_closure_iff
theorem holds_interior : x ∈ interior s ↔ ∃ t ⊆ s, IsOpen t ∧ x ∈ t := mem_interior
theorem holds_connected : IsPreconnected s ↔ ∀ u v, IsOpen u → IsOpen v → s ⊆ u ∪ v →
    (s ∩ u).Nonempty → (s ∩ v).Nonempty → (s ∩ (u ∩ v)).Nonempty := Iff.rfl
theorem holds_separated : SeparatedNhds s t ↔
    ∃ u v, IsOpen u ∧ IsOpen v ∧ s ⊆ u ∧ t ⊆ v ∧ Disjoint u v := Iff.rfl
theorem holds_hausdorff : T2Space X ↔ Pairwise fun x y : X => Disjoint (𝓝 x) (𝓝 y) :=
  t2Space_iff_disjoint_nhds
theorem holds_regular : RegularSpace X ↔
    ∀ {s : Set X} {a}, IsClosed s → a ∉ s → Disjoint (𝓝ˢ s) (𝓝 a) := regularSpace_iff X
theorem holds_normal : NormalSpace X ↔
    ∀ s t : Set X, IsClosed s → IsClosed t → Disjoint s t → SeparatedNhds s t := ⟨(·.1), (⟨·⟩)⟩
omit [TopologicalSpace X] in
theorem holds_disjoint : Disjoint s t ↔ s ∩ t = ∅ := disjoint_iff_inter_eq_empty
theorem holds_metrizable (h : PseudoMetrizableSpace X) : RegularSpace X := inferInstance
theorem holds_compact : IsCompact s ↔ ∀ ⦃f⦄ [NeBot f], f ≤ 𝓟 s → ∃ x ∈ s, ClusterPt x f := Iff.rfl
theorem holds_small [Finite X] [R1Space X] :
    LocallyCompactSpace X ∧ SecondCountableTopology X ∧ IsLindelof s :=
  ⟨inferInstance, inferInstance, s.toFinite.isLindelof⟩
theorem holds_joined (h : Joined x y) : y ∈ connectedComponent x := pathComponent_subset_component x h
theorem holds_joined_in (h : x ⤳ y) (hx : x ∈ s) (hy : y ∈ s) : JoinedIn s x y := h.joinedIn hx hy
theorem holds_neighbourhoods : s ∈ 𝓝 x ↔ ∃ t ⊆ s, IsOpen t ∧ x ∈ t := mem_nhds_iff
theorem holds_within : t ∈ 𝓝[s] x ↔ ∃ u, IsOpen u ∧ x ∈ u ∧ u ∩ s ⊆ t := mem_nhdsWithin
theorem holds_frequently : x ∈ closure s ↔ ∃ᶠ y in 𝓝 x, y ∈ s := mem_closure_iff_frequently
theorem holds_eventually : IsOpen s ↔ ∀ x ∈ s, ∀ᶠ y in 𝓝 x, y ∈ s := isOpen_iff_eventually
theorem holds_accumulation : AccPt x (𝓟 s) ↔ ∀ U ∈ 𝓝 x, ∃ y ∈ U ∩ s, y ≠ x := accPt_iff_nhds
theorem holds_subspace (u : Set s) : IsOpen u ↔ ∃ v, IsOpen v ∧ Subtype.val ⁻¹' v = u :=
  isOpen_induced_iff

theorem refuted_interior_of_a_union : interior (s ∪ t) = interior s ∪ interior t := sorry
theorem refuted_compact_is_closed (h : IsCompact s) : IsClosed s := sorry
theorem refuted_by_the_empty_set (h : IsPreconnected s) : IsConnected s := sorry
theorem refuted_by_the_empty_space : Nonempty (Set X → X) := sorry
theorem refuted_normal_is_regular [NormalSpace X] : RegularSpace X := sorry
theorem refuted_on_four_points [NormalSpace X] : NormalSpace s := sorry
theorem refuted_all_are_joined : Joined x y := sorry
theorem refuted_all_are_metrizable [T0Space X] : MetrizableSpace X := sorry
theorem refuted_two_limits (u : ℕ → X) (hx : Tendsto u atTop (𝓝 x)) (hy : Tendsto u atTop (𝓝 y)) :
    x = y := sorry
end Sets

section Maps
variable {X Y : Type} [TopologicalSpace X] [TopologicalSpace Y] (f : X → Y) (s : Set X) (x : X)

theorem holds_continuous : Continuous f ↔ ∀ u, IsOpen u → IsOpen (f ⁻¹' u) := continuous_def
theorem holds_continuous_at : ContinuousAt f x ↔ map f (𝓝 x) ≤ 𝓝 (f x) := Iff.rfl
theorem holds_continuous_within : ContinuousWithinAt f s x ↔ 𝓝[s] x ≤ comap f (𝓝 (f x)) :=
  tendsto_iff_comap
theorem holds_continuous_on : ContinuousOn f s ↔ ∀ x ∈ s, Tendsto f (𝓝[s] x) (𝓝 (f x)) := Iff.rfl
omit [TopologicalSpace Y] in
theorem holds_coinduced (u : Set Y) : IsOpen[coinduced f ‹_›] u ↔ IsOpen (f ⁻¹' u) := Iff.rfl
theorem holds_product (t : Set Y) : closure (s ×ˢ t) = closure s ×ˢ closure t := closure_prod_eq
theorem holds_into_the_line (g : X → ℝ) (h : Continuous g) {y : X} (hy : x ⤳ y) : g x = g y :=
  (hy.map h).eq

theorem refuted_inverse (h : Continuous f) (b : f.Bijective) : IsOpenMap f := sorry
theorem refuted_into_the_line (g : X → ℝ) : Continuous g := sorry
end Maps

theorem holds_generated (g : Set (Set (Fin 2))) (t : TopologicalSpace (Fin 2)) :
    t ≤ generateFrom g ↔ g ⊆ {s | IsOpen[t] s} := le_generateFrom_iff_subset_isOpen
theorem holds_join (t u : TopologicalSpace (Fin 3)) (s : Set (Fin 3)) :
    IsOpen[t ⊔ u] s ↔ IsOpen[t] s ∧ IsOpen[u] s := Iff.rfl
theorem holds_on_all_four_points (t : TopologicalSpace (Fin 4)) : ⊥ ≤ t ∧ t ≤ ⊤ := ⟨bot_le, le_top⟩
theorem holds_powers {ι X : Type} [TopologicalSpace X] (a b : ι → X) : a ⤳ b ↔ ∀ i, a i ⤳ b i :=
  specializes_pi
theorem refuted_on_a_poset {X : Type} [PartialOrder X] [TopologicalSpace X] [OrderTopology X] :
    T1Space X := sorry

section Metrics
variable {X Y : Type} [PseudoMetricSpace X] [PseudoMetricSpace Y] (f : X → Y) (x y z : X)

theorem holds_triangle : dist x z ≤ dist x y + dist y z := dist_triangle x y z
theorem holds_at_distance_zero : Inseparable x y ↔ dist x y = 0 := Metric.inseparable_iff
theorem holds_diameter : Metric.diam {x, y} = dist x y ∧ Metric.diam (∅ : Set X) = 0 :=
  ⟨Metric.diam_pair, Metric.diam_empty⟩
theorem holds_isometry : Isometry f ↔ ∀ x y, dist (f x) (f y) = dist x y := isometry_iff_dist_eq
theorem holds_uniform [CompactSpace X] : UniformContinuous f ↔ Continuous f :=
  ⟨UniformContinuous.continuous, CompactSpace.uniformContinuous_of_continuous⟩
theorem holds_cauchy (u : ℕ → X) (h : Tendsto u atTop (𝓝 x)) : CauchySeq u := h.cauchySeq

theorem refuted_closed_ball : closure (Metric.ball x 1) = Metric.closedBall x 1 := sorry
theorem refuted_distinct_points (h : dist x y = 0) : x = y := sorry
end Metrics
