import Mathlib.Algebra.BigOperators.Fin
import Mathlib.Algebra.BigOperators.Intervals
import Mathlib.Data.Fin.VecNotation

/-!
# Interlacing rows

A row is a strictly increasing tuple of natural numbers. The monotone triangles of Mills, Robbins
and Rumsey are chains of rows, each interlacing the next. This file defines the sums over such
chains, and describes interlacing by counting functions.
-/

open Finset Matrix

namespace CP.Enumeration.Count

variable {d : ℕ} {𝕄 𝕄' : Type*} [AddCommMonoid 𝕄] [AddCommMonoid 𝕄']

open Classical in
/-- The rows `l` that interlace `k`: `k_i ≤ l_i ≤ k_{i+1}`. -/
noncomputable def interlacing (k : Fin (d + 1) → ℕ) : Finset (Fin d → ℕ) :=
  (Fintype.piFinset fun i : Fin d ↦ Icc (k i.castSucc) (k i.succ)).filter StrictMono

theorem mem_interlacing {k : Fin (d + 1) → ℕ} {l : Fin d → ℕ} :
    l ∈ interlacing k ↔ (∀ i : Fin d, k i.castSucc ≤ l i ∧ l i ≤ k i.succ) ∧ StrictMono l := by
  simp only [interlacing, mem_filter, Fintype.mem_piFinset, mem_Icc]

theorem strictMono_of_mem_interlacing {k : Fin (d + 1) → ℕ} {l : Fin d → ℕ}
    (hl : l ∈ interlacing k) : StrictMono l :=
  (mem_interlacing.1 hl).2

theorem le_of_mem_interlacing {k : Fin (d + 1) → ℕ} {l : Fin d → ℕ} (hl : l ∈ interlacing k)
    (i : Fin d) : l i ≤ k i.succ :=
  ((mem_interlacing.1 hl).1 i).2

theorem interlacing_singleton (k : Fin 1 → ℕ) : interlacing k = {![]} :=
  eq_singleton_iff_unique_mem.2
    ⟨mem_interlacing.2 ⟨fun i ↦ i.elim0, fun i ↦ i.elim0⟩, fun _ _ ↦ Subsingleton.elim _ _⟩

theorem exists_eq_vecCons {γ : Type*} (k : Fin (d + 1) → γ) : ∃ c l, k = vecCons c l :=
  ⟨_, _, (cons_head_tail k).symm⟩

theorem cons_mem_interlacing {c c' e : ℕ} {k l : Fin d → ℕ} :
    vecCons e l ∈ interlacing (vecCons c (vecCons c' k)) ↔
      e ∈ Icc c c' ∧ l ∈ interlacing (vecCons (max c' (e + 1)) k) := by
  cases d with
  | zero =>
    have : StrictMono (vecCons e l) := Subsingleton.strictMono (α := Fin 1) _
    simp [mem_interlacing, this, Subsingleton.strictMono l]
  | succ d =>
    simp only [mem_interlacing, Fin.strictMono_iff_lt_succ, Fin.forall_fin_succ, Fin.castSucc_succ,
      Fin.castSucc_zero, cons_val_zero, cons_val_succ, mem_Icc, max_le_iff, Nat.add_one_le_iff]
    tauto

/-- A sum over interlacing rows, sorted by their first entry. -/
theorem sum_interlacing_cons {c c' : ℕ} (hc : c ≤ c') (k : Fin d → ℕ)
    (f : (Fin (d + 1) → ℕ) → 𝕄) :
    ∑ l ∈ interlacing (vecCons c (vecCons c' k)), f l =
      ∑ e ∈ Ico c c', ∑ l ∈ interlacing (vecCons c' k), f (vecCons e l) +
        ∑ l ∈ interlacing (vecCons (c' + 1) k), f (vecCons c' l) := by
  trans ∑ e ∈ Icc c c', ∑ l ∈ interlacing (vecCons (max c' (e + 1)) k), f (vecCons e l)
  · rw [sum_sigma']
    refine (sum_bij (fun x _ ↦ vecCons x.1 x.2)
      (fun x hx ↦ cons_mem_interlacing.2 (mem_sigma.1 hx)) ?_ (fun l hl ↦ ?_) fun _ _ ↦ rfl).symm
    · rintro ⟨e, l⟩ _ ⟨e', l'⟩ _ same
      obtain ⟨rfl, rfl⟩ : e = e' ∧ l = l' := Fin.cons_inj.1 same
      rfl
    · obtain ⟨e, l, rfl⟩ := exists_eq_vecCons l
      exact ⟨⟨e, l⟩, mem_sigma.2 (cons_mem_interlacing.1 hl), rfl⟩
  · rw [← Ico_add_one_right_eq_Icc, sum_Ico_succ_top hc, max_eq_right (Nat.le_add_right c' 1)]
    congr 1
    exact sum_congr rfl fun e he ↦ by rw [max_eq_left (Nat.add_one_le_iff.2 (mem_Ico.1 he).2)]

/-! ### Counting functions -/

/-- The number of entries of `k` below `c`. -/
def countBelow (k : Fin d → ℕ) (c : ℕ) : ℕ := #{p | k p < c}

theorem countBelow_le (k : Fin d → ℕ) (c : ℕ) : countBelow k c ≤ d :=
  (card_le_univ _).trans_eq (Fintype.card_fin d)

theorem lt_countBelow_iff {k : Fin d → ℕ} (hk : StrictMono k) (p : Fin d) (c : ℕ) :
    p.val < countBelow k c ↔ k p < c := by
  refine ⟨fun hp ↦ lt_of_not_ge fun hc ↦ not_le.2 hp ?_, fun hp ↦ ?_⟩
  · rw [← Fin.card_Iio p]
    exact card_le_card fun q hq ↦ mem_Iio.2 (hk.lt_iff_lt.1 ((mem_filter.1 hq).2.trans_le hc))
  · rw [← Nat.add_one_le_iff, ← Fin.card_Iic p]
    exact card_le_card fun q hq ↦
      mem_filter.2 ⟨mem_univ q, (hk.monotone (mem_Iic.1 hq)).trans_lt hp⟩

theorem eq_of_countBelow_eq {k l : Fin d → ℕ} (hk : StrictMono k) (hl : StrictMono l)
    (same : ∀ c, countBelow k c = countBelow l c) : k = l :=
  funext fun p ↦ eq_of_forall_gt_iff fun c ↦ by
    rw [← lt_countBelow_iff hk, ← lt_countBelow_iff hl, same]

theorem mem_interlacing_iff_countBelow {k : Fin (d + 1) → ℕ} {l : Fin d → ℕ} (hk : StrictMono k)
    (hl : StrictMono l) : l ∈ interlacing k ↔
      ∀ c, countBelow l c ≤ countBelow k c ∧ countBelow k c ≤ countBelow l c + 1 := by
  have lower (i : Fin d) (c : ℕ) : i.val < countBelow k c ↔ k i.castSucc < c :=
    lt_countBelow_iff hk i.castSucc c
  have upper (i : Fin d) (c : ℕ) : i.val + 1 < countBelow k c ↔ k i.succ < c :=
    lt_countBelow_iff hk i.succ c
  rw [mem_interlacing, and_iff_left hl]
  refine ⟨fun between c ↦ ⟨not_lt.1 fun hc ↦ ?_, not_lt.1 fun hc ↦ ?_⟩, fun counts i ↦ ⟨?_, ?_⟩⟩
  · let i : Fin d := ⟨countBelow k c, hc.trans_le (countBelow_le l c)⟩
    exact lt_irrefl _ ((lower i c).2 ((between i).1.trans_lt ((lt_countBelow_iff hl i c).1 hc)))
  · let i : Fin d := ⟨countBelow l c, by have := countBelow_le k c; omega⟩
    exact lt_irrefl _ ((lt_countBelow_iff hl i c).2 ((between i).2.trans_lt ((upper i c).1 hc)))
  · exact Nat.le_of_lt_succ <| (lower i _).1 <|
      ((lt_countBelow_iff hl i _).2 (Nat.lt_succ_self _)).trans_le (counts _).1
  · exact Nat.le_of_lt_succ <| (lt_countBelow_iff hl i _).1 <| Nat.lt_of_add_lt_add_right <|
      ((upper i _).2 (Nat.lt_succ_self _)).trans_le (counts _).2

/-! ### Chains -/

/-- The number of monotone triangles whose longest row is `k`. -/
noncomputable def triangles : {d : ℕ} → (Fin d → ℕ) → ℕ
  | 0, _ => 1
  | _ + 1, k => ∑ l ∈ interlacing k, triangles l

/-- The sum of `f l` over the chains of `s` interlacing steps from a row `l` of length `d` up to
the row `(0, 1, …, s + d - 1)`. -/
noncomputable def chainSum : ℕ → {d : ℕ} → ((Fin d → ℕ) → 𝕄) → 𝕄
  | 0, _, f => f Fin.val
  | s + 1, _, f => chainSum s fun k ↦ ∑ l ∈ interlacing k, f l

theorem chainSum_congr {s : ℕ} {f g : (Fin d → ℕ) → 𝕄}
    (same : ∀ k, StrictMono k → (∀ i, k i < s + d) → f k = g k) : chainSum s f = chainSum s g := by
  induction s generalizing d with
  | zero => exact same _ Fin.val_strictMono fun i ↦ by omega
  | succ s ih =>
    rw [chainSum, chainSum]
    refine ih fun k _ bound ↦ sum_congr rfl fun l hl ↦
      same l (strictMono_of_mem_interlacing hl) fun i ↦ ?_
    have := le_of_mem_interlacing hl i
    have := bound i.succ
    omega

theorem map_chainSum (φ : 𝕄 →+ 𝕄') (s : ℕ) (f : (Fin d → ℕ) → 𝕄) :
    φ (chainSum s f) = chainSum s fun k ↦ φ (f k) := by
  induction s generalizing d with
  | zero => rfl
  | succ s ih => simp only [chainSum, ih, map_sum]

theorem chainSum_triangles {r s : ℕ} (hr : s + d = r) :
    chainSum s (triangles (d := d)) = triangles (Fin.val : Fin r → ℕ) := by
  induction s generalizing d with
  | zero =>
    obtain rfl : d = r := by omega
    rfl
  | succ s ih => exact ih (d := d + 1) (by omega)

end CP.Enumeration.Count
