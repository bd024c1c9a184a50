import CP.Pfaffians.Permutations

/-!
# Moments of a Pfaffian

The identity `eq:pf-integral`, for a linear functional `L` on the functions on any set `S`. Its
tensor power is a functional `𝓛` that takes a product of functions of one variable each to the
product of their values under `L`. The kernel lies in the domain of `L ⊗ L`: it is a finite sum
`H(z, w) = ∑ c_ab φ_a(z) φ_b(w)`.

## Main results

* `Pf_moments`, `Pf_bordered_moments`: `eq:pf-integral`, and its version with a border.
* `Pf_moments_sum`, `Pf_bordered_moments_sum`: the case of weights `μ` on finitely many points.
-/

open Equiv Finset Matrix

namespace CP

namespace Pfaffians

variable {S : Type*} {d n : ℕ} (L : (S → ℚ) →ₗ[ℚ] ℚ) (φ : S → Fin n → ℚ)

theorem map_eq_sum_mul {ι : Type*} [Fintype ι] (q : ι → ℚ) (f : ι → S → ℚ) {F : S → ℚ}
    (hF : ∀ z, F z = ∑ i, q i * f i z) : L F = ∑ i, q i * L (f i) := by
  obtain rfl : F = ∑ i, q i • f i := funext fun z ↦ by simp [hF, Finset.sum_apply]
  simp only [map_sum, map_smul, smul_eq_mul]

/-- The moments of `f` against the functions `φ_a`. -/
def moments (f : S → ℚ) (i : Fin n) : ℚ := L fun z ↦ f z * φ z i

theorem map_mul_dotProduct (f : S → ℚ) (x : Fin n → ℚ) :
    (L fun z ↦ f z * (φ z ⬝ᵥ x)) = moments L φ f ⬝ᵥ x := by
  rw [dotProduct_comm (moments L φ f)]
  refine map_eq_sum_mul L x (fun i z ↦ f z * φ z i) fun z ↦ ?_
  rw [dotProduct, mul_sum]
  exact sum_congr rfl fun _ _ ↦ by ring

theorem map_map_pairing (c : Matrix (Fin n) (Fin n) ℚ) (f g : S → ℚ) :
    (L fun z ↦ L fun w ↦ f z * (φ z ⬝ᵥ c *ᵥ φ w) * g w) = moments L φ f ⬝ᵥ c *ᵥ moments L φ g := by
  have pointwise (z w) : f z * (φ z ⬝ᵥ c *ᵥ φ w) * g w = g w * (φ w ⬝ᵥ f z • (φ z ᵥ* c)) := by
    rw [dotProduct_smul, dotProduct_mulVec, dotProduct_comm, smul_eq_mul]
    ring
  rw [← map_mul_dotProduct L φ f]
  refine congrArg L (funext fun z ↦ ?_)
  simp only [pointwise]
  rw [map_mul_dotProduct, dotProduct_smul, dotProduct_mulVec, dotProduct_comm, smul_eq_mul]

/-- The moment formula, for both parities: each term of the determinant contributes the same. -/
theorem map_det_mul_pf (𝓛 : ((Fin d → S) → ℚ) →ₗ[ℚ] ℚ)
    (h𝓛 : ∀ f : Fin d → S → ℚ, (𝓛 fun z ↦ ∏ j, f j (z j)) = ∏ j, L (f j))
    {c : Matrix (Fin n) (Fin n) ℚ} (hc : cᵀ = -c) (γ : Fin n → ℚ) (p : Fin d → S → ℚ) :
    (𝓛 fun z ↦ (of fun i j ↦ p i (z j)).det * pf (pairing c) (· ⬝ᵥ γ) (List.ofFn fun j ↦ φ (z j))) =
      d.factorial * pf (pairing c) (· ⬝ᵥ γ) (List.ofFn fun i ↦ moments L φ (p i)) := by
  let P (l : Fin d → Fin n → ℚ) : ℚ := pf (pairing c) (· ⬝ᵥ γ) (List.ofFn l)
  have expand (l) : P l = _ := pf_pairing_eq_sum hc γ l
  have term (q : Fin d → S → ℚ) : (𝓛 fun z ↦ (∏ j, q j (z j)) * P fun j ↦ φ (z j)) =
      P fun j ↦ moments L φ (q j) := by
    refine (map_eq_sum_mul 𝓛 (fun k : Fin d → Fin n ↦ pf c γ (List.ofFn k))
      (fun k z ↦ ∏ j, q j (z j) * φ (z j) (k j)) fun z ↦ ?_).trans ?_
    · rw [expand, mul_sum]
      exact sum_congr rfl fun k _ ↦ by rw [prod_mul_distrib]; ring
    · rw [expand]
      exact sum_congr rfl fun k _ ↦
        (congrArg _ (h𝓛 fun j z ↦ q j z * φ z (k j))).trans (mul_comm _ _)
  refine (map_eq_sum_mul 𝓛 (fun σ : Perm (Fin d) ↦ ((Perm.sign σ : ℤ) : ℚ))
    (fun σ z ↦ (∏ j, p (σ j) (z j)) * P fun j ↦ φ (z j)) fun z ↦ ?_).trans
      ((sum_eq_card_nsmul (b := P fun i ↦ moments L φ (p i)) fun σ _ ↦ ?_).trans ?_)
  · simp only [P, det_apply', of_apply, sum_mul, mul_assoc]
  · refine (congrArg _ ((term fun j ↦ p (σ j)).trans (pf_perm (H := pairing c)
      (pairing_skew hc) (fun x ↦ x ⬝ᵥ γ) σ fun i ↦ moments L φ (p i)))).trans ?_
    rw [← mul_assoc, ← Int.cast_mul, Int.units_coe_mul_self, Int.cast_one, one_mul]
  · rw [card_univ, Fintype.card_perm, Fintype.card_fin, nsmul_eq_mul]

/-- Weights on finitely many points give a functional, and their products its tensor power. -/
theorem exists_functionals (μ : Fin n → ℚ) (d : ℕ) :
    ∃ (L : (Fin n → ℚ) →ₗ[ℚ] ℚ) (𝓛 : ((Fin d → Fin n) → ℚ) →ₗ[ℚ] ℚ),
      (∀ f, L f = ∑ z, μ z * f z) ∧ (∀ F, 𝓛 F = ∑ z, (∏ j, μ (z j)) * F z) ∧
        ∀ f : Fin d → Fin n → ℚ, (𝓛 fun z ↦ ∏ j, f j (z j)) = ∏ j, L (f j) := by
  have weighted {ι : Type} [Fintype ι] (q : ι → ℚ) :
      ∃ L : (ι → ℚ) →ₗ[ℚ] ℚ, ∀ f, L f = ∑ z, q z * f z :=
    ⟨⟨⟨(q ⬝ᵥ ·), dotProduct_add q⟩, fun x f ↦ dotProduct_smul x q f⟩, fun _ ↦ rfl⟩
  obtain ⟨L, hL⟩ := weighted μ
  obtain ⟨𝓛, h𝓛⟩ := weighted fun z : Fin d → Fin n ↦ ∏ j, μ (z j)
  exact ⟨L, 𝓛, hL, h𝓛, fun f ↦ by simp only [hL, h𝓛, Fintype.prod_sum, prod_mul_distrib]⟩

theorem transpose_sub_transpose (P : Matrix (Fin n) (Fin n) ℚ) : (P - Pᵀ)ᵀ = -(P - Pᵀ) := by
  rw [transpose_sub, transpose_transpose, neg_sub]

end Pfaffians

open Pfaffians

/-- The identity `eq:pf-integral`. -/
theorem Pf_moments {S : Type*} (m n : ℕ) (L : (S → ℚ) →ₗ[ℚ] ℚ)
    (𝓛 : ((Fin (2 * m) → S) → ℚ) →ₗ[ℚ] ℚ)
    (h𝓛 : ∀ f : Fin (2 * m) → S → ℚ, (𝓛 fun z ↦ ∏ j, f j (z j)) = ∏ j, L (f j))
    (φ : S → Fin n → ℚ) (c : Matrix (Fin n) (Fin n) ℚ) (hc : cᵀ = -c)
    (H : S → S → ℚ) (hH : ∀ z w, H z w = φ z ⬝ᵥ c *ᵥ φ w) (p : Fin (2 * m) → S → ℚ) :
    ((2 * m).factorial : ℚ)⁻¹ *
        (𝓛 fun z ↦ (of fun i j ↦ p i (z j)).det * Pf (of fun i j ↦ H (z i) (z j))) =
      Pf (of fun i j ↦ L fun z ↦ L fun w ↦ p i z * H z w * p j w) := by
  have pairings (l : Fin (2 * m) → Fin n → ℚ) :
      Pf (of fun i j ↦ l i ⬝ᵥ c *ᵥ l j) = pf (pairing c) (· ⬝ᵥ 0) (List.ofFn l) :=
    Pf_eq_pf (H := pairing c) (pairing_skew hc) _ l _ fun _ _ ↦ rfl
  simp only [hH, map_map_pairing, pairings]
  rw [map_det_mul_pf L φ 𝓛 h𝓛 hc, inv_mul_cancel_left₀ (by positivity)]

/-- The identity `eq:pf-integral` in an odd number of variables, with a border `g`. -/
theorem Pf_bordered_moments {S : Type*} (m n : ℕ) (L : (S → ℚ) →ₗ[ℚ] ℚ)
    (𝓛 : ((Fin (2 * m + 1) → S) → ℚ) →ₗ[ℚ] ℚ)
    (h𝓛 : ∀ f : Fin (2 * m + 1) → S → ℚ, (𝓛 fun z ↦ ∏ j, f j (z j)) = ∏ j, L (f j))
    (φ : S → Fin n → ℚ) (c : Matrix (Fin n) (Fin n) ℚ) (hc : cᵀ = -c) (γ : Fin n → ℚ)
    (H : S → S → ℚ) (hH : ∀ z w, H z w = φ z ⬝ᵥ c *ᵥ φ w) (g : S → ℚ) (hg : ∀ z, g z = φ z ⬝ᵥ γ)
    (p : Fin (2 * m + 1) → S → ℚ) :
    ((2 * m + 1).factorial : ℚ)⁻¹ * (𝓛 fun z ↦ (of fun i j ↦ p i (z j)).det *
        Pf (bordered (of fun i j ↦ H (z i) (z j)) fun i ↦ g (z i))) =
      Pf (bordered (of fun i j ↦ L fun z ↦ L fun w ↦ p i z * H z w * p j w)
        fun i ↦ L fun z ↦ p i z * g z) := by
  have pairings (l : Fin (2 * m + 1) → Fin n → ℚ) :
      Pf (bordered (of fun i j ↦ l i ⬝ᵥ c *ᵥ l j) fun i ↦ l i ⬝ᵥ γ) =
        pf (pairing c) (· ⬝ᵥ γ) (List.ofFn l) :=
    Pf_bordered_eq_pf (H := pairing c) (pairing_skew hc) (fun x ↦ x ⬝ᵥ γ) l _ _
      (fun _ _ ↦ rfl) fun _ ↦ rfl
  simp only [hH, hg, map_map_pairing, map_mul_dotProduct, pairings]
  rw [map_det_mul_pf L φ 𝓛 h𝓛 hc, inv_mul_cancel_left₀ (by positivity)]

/-- The identity `eq:pf-integral` for weights `μ` on `n` points, and the skew kernel `P - Pᵀ`. -/
theorem Pf_moments_sum (m n : ℕ) (p : Fin (2 * m) → Fin n → ℚ) (P : Matrix (Fin n) (Fin n) ℚ)
    (μ : Fin n → ℚ) :
    ((2 * m).factorial : ℚ)⁻¹ * ∑ z : Fin (2 * m) → Fin n, (∏ j, μ (z j)) *
        ((of fun i j ↦ p i (z j)).det * Pf (of fun i j ↦ P (z i) (z j) - P (z j) (z i))) =
      Pf (of fun i j ↦ ∑ z, μ z * ∑ w, μ w * (p i z * (P z w - P w z) * p j w)) := by
  obtain ⟨L, 𝓛, single, multiple, product⟩ := exists_functionals μ (2 * m)
  simpa only [single, multiple] using Pf_moments m n L 𝓛 product (fun z ↦ Pi.single z 1) (P - Pᵀ)
    (transpose_sub_transpose P) (fun z w ↦ P z w - P w z) (fun z w ↦ by simp) p

/-- The same in an odd number of variables, with a border `g`. -/
theorem Pf_bordered_moments_sum (m n : ℕ) (p : Fin (2 * m + 1) → Fin n → ℚ)
    (P : Matrix (Fin n) (Fin n) ℚ) (μ g : Fin n → ℚ) :
    ((2 * m + 1).factorial : ℚ)⁻¹ * ∑ z : Fin (2 * m + 1) → Fin n, (∏ j, μ (z j)) *
        ((of fun i j ↦ p i (z j)).det *
          Pf (bordered (of fun i j ↦ P (z i) (z j) - P (z j) (z i)) fun i ↦ g (z i))) =
      Pf (bordered (of fun i j ↦ ∑ z, μ z * ∑ w, μ w * (p i z * (P z w - P w z) * p j w))
        fun i ↦ ∑ z, μ z * (p i z * g z)) := by
  obtain ⟨L, 𝓛, single, multiple, product⟩ := exists_functionals μ (2 * m + 1)
  simpa only [single, multiple] using Pf_bordered_moments m n L 𝓛 product (fun z ↦ Pi.single z 1)
    (P - Pᵀ) (transpose_sub_transpose P) g (fun z w ↦ P z w - P w z) (fun z w ↦ by simp) g
    (fun z ↦ by simp) p

end CP
