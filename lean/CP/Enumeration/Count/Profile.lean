import CP.Enumeration.Count.Interlacing
import CP.Enumeration.Count.Lines
import Mathlib.Data.Finset.Sort

/-!
# Rows as column sums

The column sums of the last lines of an alternating sign matrix are `0` or `1`. Where the first `s`
of them are `1`, the places of the other ones form a row. Two such profiles differ by a line exactly
when their rows interlace.
-/

open Finset

namespace CP.Enumeration.Count

variable {n s d : ℕ}

/-- The indicator of `0, …, s - 1, s + k_0, s + k_1, …`. -/
def profile (n s : ℕ) (k : Fin d → ℕ) : Fin n → ℤ := fun j ↦
  (if j.val < s then 1 else 0) + ∑ p, if s + k p = j.val then 1 else 0

theorem profile_of_lt (k : Fin d → ℕ) {j : Fin n} (hj : j.val < s) : profile n s k j = 1 := by
  rw [profile, if_pos hj, sum_eq_zero fun p _ ↦ if_neg (by omega), add_zero]

theorem profile_of_eq {k : Fin d → ℕ} (hk : StrictMono k) {j : Fin n} (p : Fin d)
    (hp : s + k p = j.val) : profile n s k j = 1 := by
  rw [profile, if_neg (by omega), zero_add, Fintype.sum_eq_single p, if_pos hp]
  exact fun q hq ↦ if_neg fun _ ↦ hq (hk.injective (by omega))

theorem profile_of_ne {k : Fin d → ℕ} {j : Fin n} (hj : s ≤ j.val)
    (absent : ∀ p, s + k p ≠ j.val) : profile n s k j = 0 := by
  rw [profile, if_neg (by omega), zero_add, sum_eq_zero fun p _ ↦ if_neg (absent p)]

theorem profile_eq_zero_or_one {k : Fin d → ℕ} (hk : StrictMono k) (j : Fin n) :
    profile n s k j = 0 ∨ profile n s k j = 1 := by
  obtain hj | hj := lt_or_ge j.val s
  · exact .inr (profile_of_lt k hj)
  by_cases present : ∃ p, s + k p = j.val
  · exact .inr (present.elim (profile_of_eq hk))
  · exact .inl (profile_of_ne hj (not_exists.1 present))

theorem profile_val (hn : s + d = n) : profile n s (Fin.val : Fin d → ℕ) = 1 := by
  funext j
  obtain hj | hj := lt_or_ge j.val s
  · exact profile_of_lt _ hj
  · exact profile_of_eq Fin.val_strictMono ⟨j.val - s, by omega⟩ (Nat.add_sub_cancel' hj)

theorem tailSum_profile {k : Fin d → ℕ} (bound : ∀ p, s + k p < n) (c : ℕ) :
    tailSum (profile n s k) c =
      tailSum (fun j : Fin n ↦ if j.val < s then 1 else 0) c + d - countBelow k (c - s) := by
  have entry (p : Fin d) : tailSum (fun j : Fin n ↦ if s + k p = j.val then 1 else 0) c =
      1 - if k p < c - s then 1 else 0 := by
    rw [tailSum, Fintype.sum_eq_single (⟨s + k p, bound p⟩ : Fin n)]
    · dsimp only
      split_ifs <;> omega
    · intro j hj
      have : s + k p ≠ j.val := fun same ↦ hj (Fin.ext same.symm)
      rw [if_neg this, ite_self]
  trans tailSum (fun j : Fin n ↦ if j.val < s then 1 else 0) c +
    ∑ p, tailSum (fun j : Fin n ↦ if s + k p = j.val then 1 else 0) c
  · simp only [tailSum]
    rw [sum_comm, ← sum_add_distrib]
    refine sum_congr rfl fun j _ ↦ ?_
    by_cases hj : c ≤ j.val
    · simp only [if_pos hj, profile]
    · simp only [if_neg hj, sum_const_zero, add_zero]
  · rw [sum_congr rfl fun p _ ↦ entry p, sum_sub_distrib, sum_boole, Fin.sum_const, nsmul_eq_mul,
      mul_one, countBelow, add_sub_assoc]

theorem sum_profile (hs : s ≤ n) {k : Fin d → ℕ} (bound : ∀ p, s + k p < n) :
    ∑ j, profile n s k j = s + d := by
  rw [← tailSum_zero, tailSum_profile bound, tailSum_zero, sum_ite_val_lt hs]
  simp [countBelow]

theorem eq_of_profile_eq {k l : Fin d → ℕ} (hk : StrictMono k) (hl : StrictMono l)
    (hkn : ∀ p, s + k p < n) (hln : ∀ p, s + l p < n) (same : profile n s k = profile n s l) :
    k = l := by
  refine eq_of_countBelow_eq hk hl fun c ↦ ?_
  have := tailSum_profile hkn (c + s)
  rw [same, tailSum_profile hln, Nat.add_sub_cancel] at this
  omega

theorem isLine_profile_sub_iff {k : Fin (d + 1) → ℕ} {l : Fin d → ℕ} (hk : StrictMono k)
    (hl : StrictMono l) (hkn : ∀ p, s + k p < n) (hln : ∀ p, s + l p < n) :
    IsLine (profile n s k - profile n s l) ↔ l ∈ interlacing k := by
  have tails (c : ℕ) : tailSum (profile n s k - profile n s l) c =
      1 + countBelow l (c - s) - countBelow k (c - s) := by
    rw [tailSum_sub, tailSum_profile hkn, tailSum_profile hln]
    omega
  rw [isLine_iff, mem_interlacing_iff_countBelow hk hl, ← tailSum_zero]
  refine ⟨fun line c ↦ ?_, fun counts ↦ ⟨fun c ↦ ?_, ?_⟩⟩
  · have := line.1 (c + s)
    rw [tails, Nat.add_sub_cancel] at this
    omega
  · have := counts (c - s)
    rw [tails]
    omega
  · simp [tails, countBelow]

/-- Every vector of zeros and ones that starts with `s` ones is a profile. -/
theorem exists_profile_eq (hs : s ≤ n) {y : Fin n → ℤ} (binary : ∀ j, y j = 0 ∨ y j = 1)
    (start : ∀ j : Fin n, j.val < s → y j = 1) (total : ∑ j, y j = s + d) :
    ∃ l : Fin d → ℕ, StrictMono l ∧ (∀ p, s + l p < n) ∧ profile n s l = y := by
  obtain ⟨e, ones, mono, range⟩ : ∃ (e : ℕ) (ones : Fin e → Fin n), StrictMono ones ∧
      ∀ j, (∃ p, ones p = j) ↔ s ≤ j.val ∧ y j = 1 := by
    refine ⟨_, orderEmbOfFin {j | s ≤ j.val ∧ y j = 1} rfl, OrderEmbedding.strictMono _, fun j ↦ ?_⟩
    rw [← Set.mem_range, range_orderEmbOfFin, mem_coe, mem_filter_univ]
  have large (p : Fin e) : s ≤ (ones p).val := ((range _).1 ⟨p, rfl⟩).1
  have row : StrictMono fun p ↦ (ones p).val - s := fun p _ hpq ↦
    Nat.sub_lt_sub_right (large p) (mono hpq)
  have restore (p : Fin e) : s + ((ones p).val - s) = ones p := Nat.add_sub_cancel' (large p)
  have bound (p : Fin e) : s + ((ones p).val - s) < n := (restore p).trans_lt (ones p).isLt
  have same : profile n s (fun p ↦ (ones p).val - s) = y := by
    funext j
    obtain hj | hj := lt_or_ge j.val s
    · rw [profile_of_lt _ hj, start j hj]
    obtain hy | hy := binary j
    · refine (profile_of_ne hj fun p hp ↦ ?_).trans hy.symm
      have := ((range j).1 ⟨p, Fin.ext ((restore p).symm.trans hp)⟩).2
      omega
    · obtain ⟨p, rfl⟩ := (range j).2 ⟨hj, hy⟩
      exact (profile_of_eq row p (restore p)).trans hy.symm
  obtain rfl : e = d := by
    rw [← same, sum_profile hs bound] at total
    omega
  exact ⟨_, row, bound, same⟩

end CP.Enumeration.Count
