import Mathlib.Analysis.InnerProductSpace.Calculus
import Mathlib.Analysis.SpecialFunctions.ImproperIntegrals
import Mathlib.Analysis.SpecialFunctions.Integrals.Basic
import Mathlib.Analysis.SpecialFunctions.Pow.Asymptotics

/-! Mistakes of the kinds that public projects have reported, each beside its true twin. -/

namespace Unpunctured

open Filter Topology

theorem bad :
    Tendsto (fun x : ℝ => (x - 3) * ((2 * x + 1) / (x ^ 2 - 9))) (𝓝 3) (𝓝 (7 / 6)) := by sorry

theorem good :
    Tendsto (fun x : ℝ => (x - 3) * ((2 * x + 1) / (x ^ 2 - 9))) (𝓝[≠] 3) (𝓝 (7 / 6)) := by sorry

end Unpunctured

namespace Divergent

theorem bad (s : ℝ) (hs : 1 < s) :
    (∑' n : ℕ, ((n : ℝ) + 4) / ((n : ℝ) + 1) ^ s) =
      (∑' n : ℕ, (1 : ℝ) / ((n : ℝ) + 1) ^ (s - 1)) +
        3 * (∑' n : ℕ, (1 : ℝ) / ((n : ℝ) + 1) ^ s) := by sorry

theorem good (s : ℝ) (hs : 2 < s) :
    (∑' n : ℕ, ((n : ℝ) + 4) / ((n : ℝ) + 1) ^ s) =
      (∑' n : ℕ, (1 : ℝ) / ((n : ℝ) + 1) ^ (s - 1)) +
        3 * (∑' n : ℕ, (1 : ℝ) / ((n : ℝ) + 1) ^ s) := by sorry

end Divergent

namespace EmptyInterval

theorem bad (f : ℝ → ℝ) (hf : ∀ x, f x = 3 * Real.exp (2 * x)) (x : ℝ) :
    f x = 3 + (∫ t in Set.Ioo (0 : ℝ) x, 2 * f t) := by sorry

theorem good (f : ℝ → ℝ) (hf : ∀ x, f x = 3 * Real.exp (2 * x)) (x : ℝ) :
    f x = 3 + (∫ t in (0 : ℝ)..x, 2 * f t) := by sorry

end EmptyInterval

namespace EveryParameter

open MeasureTheory

theorem bad (r : ℝ) :
    IntegrableOn (fun t : ℝ => 5 * Real.exp (-3 * t) * Real.exp (-r * t))
      (Set.Ici (2 : ℝ)) := by sorry

theorem good (r : ℝ) (hr : -3 < r) :
    IntegrableOn (fun t : ℝ => 5 * Real.exp (-3 * t) * Real.exp (-r * t))
      (Set.Ici (2 : ℝ)) := by sorry

end EveryParameter

namespace Unbounded

open Filter

theorem bad (a : ℕ → ℝ) (ha : ∀ n, 0 < a n) :
    2 ≤ limsup (fun n : ℕ => a n + 1 / a n) atTop := by sorry

theorem good (a : ℕ → ℝ) (ha : ∀ n, 0 < a n) :
    2 ≤ limsup (fun n : ℕ => a n + 1 / a n) atTop ∨
      ¬ BddAbove (Set.range fun n : ℕ => a n + 1 / a n) := by sorry

end Unbounded

namespace OnlyEventually

open Filter

noncomputable def excess (r : ℝ) : ℝ := (2 * ((⌊r⌋ : ℤ) : ℝ) + 1) ^ 2 - 4 * r ^ 2

theorem bad (r : ℝ) (hr : 0 < r) : |excess r| ≤ 5 * r := by sorry

theorem good : ∀ᶠ r : ℝ in atTop, |excess r| ≤ 5 * r := by sorry

end OnlyEventually

namespace AlsoAtZero

theorem bad (f : ℕ → ℕ) (h1 : f 1 = 1) (h2 : f 2 = 5)
    (ha : ∀ n, f (3 * n) = f n)
    (hb : ∀ n, f (3 * n + 1) = f n + 1)
    (hc : ∀ n, f (3 * n + 2) = f n + 2) :
    f 70 = 9 := by sorry

theorem good (f : ℕ → ℕ) (h1 : f 1 = 1) (h2 : f 2 = 5)
    (ha : ∀ n, 0 < n → f (3 * n) = f n)
    (hb : ∀ n, 0 < n → f (3 * n + 1) = f n + 1)
    (hc : ∀ n, 0 < n → f (3 * n + 2) = f n + 2) :
    f 70 = 9 := by sorry

end AlsoAtZero

namespace ZeroSolution

theorem bad (f : ℝ → ℝ) (hd : DifferentiableOn ℝ f (Set.Ioi 0))
    (he : ∀ x : ℝ, 0 < x → deriv f x = 2 * x / f x) :
    ∃ c : ℝ, ∀ x : ℝ, 0 < x → f x ^ 2 = 2 * x ^ 2 + c := by sorry

theorem good (f : ℝ → ℝ) (hp : ∀ x : ℝ, 0 < x → 0 < f x) (hd : DifferentiableOn ℝ f (Set.Ioi 0))
    (he : ∀ x : ℝ, 0 < x → deriv f x = 2 * x / f x) :
    ∃ c : ℝ, ∀ x : ℝ, 0 < x → f x ^ 2 = 2 * x ^ 2 + c := by sorry

end ZeroSolution

namespace SupMetric

theorem bad (P A B : Fin 2 → ℝ) (hA : A = ![-5, 0]) (hB : B = ![5, 0])
    (hP : P ∈ Metric.sphere (0 : Fin 2 → ℝ) 5) :
    dist P A ^ 2 + dist P B ^ 2 = 100 := by sorry

theorem good (P A B : EuclideanSpace ℝ (Fin 2)) (hA : A = !₂[-5, 0]) (hB : B = !₂[5, 0])
    (hP : P ∈ Metric.sphere (0 : EuclideanSpace ℝ (Fin 2)) 5) :
    dist P A ^ 2 + dist P B ^ 2 = 100 := by sorry

end SupMetric
