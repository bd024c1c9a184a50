import Mathlib.MeasureTheory.Integral.Pi

/-!
# An integrable function with its integral

`HasIntegral` carries absolute convergence and the value together, so that one induction proves
both.
-/

open MeasureTheory

namespace CP.Pfaffians

variable {X Y ι 𝕜 : Type*} [RCLike 𝕜] [MeasurableSpace X] [MeasurableSpace Y] {μ : Measure X}
  {ν : Measure Y} {f f' : X → 𝕜} {g : Y → 𝕜} {v v' : 𝕜}

/-- The integral of `f` converges absolutely, to `v`. -/
structure HasIntegral (μ : Measure X) (f : X → 𝕜) (v : 𝕜) : Prop where
  integrable : Integrable f μ
  integral_eq : ∫ x, f x ∂μ = v

namespace HasIntegral

theorem congr (hf : HasIntegral μ f v) (same : ∀ x, f' x = f x) (value : v' = v) :
    HasIntegral μ f' v' := by
  rwa [funext same, value]

theorem add (hf : HasIntegral μ f v) (hf' : HasIntegral μ f' v') :
    HasIntegral μ (fun x ↦ f x + f' x) (v + v') :=
  ⟨hf.integrable.add hf'.integrable, by
    rw [integral_add hf.integrable hf'.integrable, hf.integral_eq, hf'.integral_eq]⟩

theorem const_mul (hf : HasIntegral μ f v) (c : 𝕜) : HasIntegral μ (fun x ↦ c * f x) (c * v) :=
  ⟨hf.integrable.const_mul c, by rw [integral_const_mul, hf.integral_eq]⟩

theorem sum [Fintype ι] {f : ι → X → 𝕜} {v : ι → 𝕜} (hf : ∀ i, HasIntegral μ (f i) (v i)) :
    HasIntegral μ (fun x ↦ ∑ i, f i x) (∑ i, v i) :=
  ⟨integrable_finsetSum _ fun i _ ↦ (hf i).integrable,
    (integral_finsetSum _ fun i _ ↦ (hf i).integrable).trans
      (Finset.sum_congr rfl fun i _ ↦ (hf i).integral_eq)⟩

theorem comp (hg : HasIntegral ν g v) {e : X → Y} (he : MeasurePreserving e μ ν) :
    HasIntegral μ (fun x ↦ g (e x)) v := by
  refine ⟨he.integrable_comp_of_integrable hg.integrable, ?_⟩
  obtain rfl := he.map_eq
  rw [← hg.integral_eq, integral_map he.aemeasurable hg.integrable.aestronglyMeasurable]

theorem mul_prod [SFinite μ] [SFinite ν] (hf : HasIntegral μ f v) (hg : HasIntegral ν g v') :
    HasIntegral (μ.prod ν) (fun z ↦ f z.1 * g z.2) (v * v') :=
  ⟨hf.integrable.mul_prod hg.integrable, by rw [integral_prod_mul, hf.integral_eq, hg.integral_eq]⟩

end HasIntegral

end CP.Pfaffians
