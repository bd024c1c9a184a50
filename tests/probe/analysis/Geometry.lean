import Mathlib.Analysis.Normed.Affine.Convex
import Mathlib.Geometry.Euclidean.Angle.Unoriented.Affine
import Mathlib.MeasureTheory.Measure.Haar.InnerProductSpace

/-! Each name begins with the verdict that it must get. What `holds` is proved. -/

open EuclideanGeometry MeasureTheory Real RealInnerProductSpace

abbrev Plane := EuclideanSpace ℝ (Fin 2)

theorem holds_triangle (A B C : Plane) : dist A C ≤ dist A B + dist B C := dist_triangle A B C
theorem holds_inner (v : Plane) : ⟪v, v⟫ = ‖v‖ ^ 2 := real_inner_self_eq_norm_sq v
theorem refuted_sup_norm (v : Fin 2 → ℝ) : ‖v‖ ^ 2 = v 0 ^ 2 + v 1 ^ 2 := sorry
theorem refuted_sup_norm_of_a_pair : dist ((3, 4) : ℝ × ℝ) (0, 0) = 5 := sorry
theorem holds_complex (z : ℂ) : |z.re| ≤ ‖z‖ := Complex.abs_re_le_norm z

theorem holds_angle (A B C : Plane) : ∠ A B C = ∠ C B A := angle_comm A B C
theorem suspect_degenerate_angle (A B : Plane) : ∠ A A B = π / 2 := angle_self_left A B
theorem refuted_angle_sum (A B C : Plane) : ∠ A B C + ∠ B C A + ∠ C A B = π := sorry
theorem holds_straight (A B C : Plane) (h : ∠ A B C = π) : dist A C = dist A B + dist C B :=
  dist_eq_add_dist_of_angle_eq_pi h

theorem holds_midpoint (A B : Plane) : midpoint ℝ A B ∈ segment ℝ A B := midpoint_mem_segment A B
theorem holds_on_a_segment (A B P : Plane) (h : P ∈ segment ℝ A B) :
    dist A P + dist P B = dist A B := dist_add_dist_of_mem_segment h
theorem refuted_collinear (A B P : Plane) (h : Collinear ℝ {A, B, P}) :
    dist A P + dist P B = dist A B := sorry
theorem refuted_by_solving (O P : Plane) (hO : O = !₂[40, 71]) (h : P ∈ Metric.sphere O 17)
    (h' : dist P 0 = 80) : P 0 = 40 := sorry
theorem holds_two_points (A B : Plane) : Collinear ℝ {A, B} := collinear_pair ℝ A B
theorem refuted_area : volume (convexHull ℝ {(0 : Plane), !₂[2, 0], !₂[0, 2]}) = 4 := sorry
