import CP.Enumeration.Count.Profile

/-!
# From matrices to chains

The last `m` lines of an alternating sign matrix form a pile. Taking off one line at a time turns
the count `B_{n,s}` into a sum over chains of interlacing rows (`B_eq_chainSum`). This is the
correspondence of Mills, Robbins and Rumsey, with the zero corner carried along.
-/

open Finset Matrix

namespace CP.Enumeration.Count

variable {n m r s d : ℕ} {width : ℕ → ℕ}

open Classical in
/-- The piles of `m` lines whose columns alternate and have the sums `y`. The line that has `t`
lines under it starts with `width t` zeros. -/
noncomputable def piles (width : ℕ → ℕ) (m : ℕ) (y : Fin n → ℤ) : Finset (Fin m → Fin n → ℤ) :=
  {Z ∈ Fintype.piFinset fun _ ↦ lines n | (∀ j, Alternates fun i ↦ Z i j) ∧
    (∀ j, ∑ i, Z i j = y j) ∧
    ∀ (i : Fin m) (j : Fin n), j.val < width (m - (i.val + 1)) → Z i j = 0}

theorem mem_piles {y : Fin n → ℤ} {Z : Fin m → Fin n → ℤ} :
    Z ∈ piles width m y ↔ (∀ i, IsLine (Z i)) ∧ (∀ j, Alternates fun i ↦ Z i j) ∧
      (∀ j, ∑ i, Z i j = y j) ∧
      ∀ (i : Fin m) (j : Fin n), j.val < width (m - (i.val + 1)) → Z i j = 0 := by
  simp only [piles, mem_filter, Fintype.mem_piFinset, mem_lines]

theorem cons_mem_piles {x y : Fin n → ℤ} {Z : Fin m → Fin n → ℤ}
    (binary : ∀ j, y j = 0 ∨ y j = 1) : vecCons x Z ∈ piles width (m + 1) y ↔
      IsLine x ∧ (∀ j : Fin n, j.val < width m → x j = 0) ∧ Z ∈ piles width m (y - x) := by
  simp only [mem_piles, alternates_iff_tail, Fin.forall_fin_succ, Fin.sum_univ_succ, cons_val_zero,
    cons_val_succ, Fin.val_zero, Fin.val_succ, Nat.add_sub_add_right, Nat.sub_zero, Pi.sub_apply,
    eq_sub_iff_add_eq']
  constructor
  · rintro ⟨⟨line, rest⟩, columns, sums, zeros, restZeros⟩
    exact ⟨line, zeros, rest, fun j ↦ (columns j).2, sums, restZeros⟩
  · rintro ⟨line, zeros, rest, columns, sums, restZeros⟩
    exact ⟨⟨line, rest⟩, fun j ↦ ⟨sums j ▸ binary j, columns j⟩, sums, zeros, restZeros⟩

theorem card_piles_succ (hs : width m = s) {k : Fin (d + 1) → ℕ} (hk : StrictMono k)
    (hkn : ∀ p, s + k p < n) : #(piles width (m + 1) (profile n s k)) =
      ∑ l ∈ interlacing k, #(piles width m (profile n s l)) := by
  have bound {l : Fin d → ℕ} (hl : l ∈ interlacing k) (p : Fin d) : s + l p < n :=
    (Nat.add_le_add_left (le_of_mem_interlacing hl p) s).trans_lt (hkn _)
  rw [← card_sigma]
  refine (card_bij (fun x _ ↦ vecCons (profile n s k - profile n s x.1) x.2) ?_ ?_ ?_).symm
  · rintro ⟨l, Z⟩ member
    obtain ⟨hl, hZ⟩ := mem_sigma.1 member
    rw [cons_mem_piles (profile_eq_zero_or_one hk), sub_sub_cancel, hs]
    refine ⟨(isLine_profile_sub_iff hk (strictMono_of_mem_interlacing hl) hkn (bound hl)).2 hl,
      fun j hj ↦ ?_, hZ⟩
    rw [Pi.sub_apply, profile_of_lt _ hj, profile_of_lt _ hj, sub_self]
  · rintro ⟨l, Z⟩ member ⟨l', Z'⟩ member' same
    have hl := (mem_sigma.1 member).1
    have hl' := (mem_sigma.1 member').1
    obtain ⟨first, rfl⟩ : profile n s k - profile n s l = profile n s k - profile n s l' ∧ Z = Z' :=
      Fin.cons_inj.1 same
    obtain rfl : l = l' := eq_of_profile_eq (strictMono_of_mem_interlacing hl)
      (strictMono_of_mem_interlacing hl') (bound hl) (bound hl') (sub_right_injective first)
    rfl
  · intro Z member
    obtain ⟨x, Z, rfl⟩ := exists_eq_vecCons Z
    rw [cons_mem_piles (profile_eq_zero_or_one hk), hs] at member
    obtain ⟨line, zeros, hZ⟩ := member
    obtain ⟨-, columns, sums, -⟩ := mem_piles.1 hZ
    have hsn : s ≤ n := by have := hkn 0; omega
    obtain ⟨l, hl, hln, rest⟩ := exists_profile_eq (d := d) (y := profile n s k - x) hsn
      (fun j ↦ sums j ▸ (columns j).sum_eq)
      (fun j hj ↦ by rw [Pi.sub_apply, profile_of_lt _ hj, zeros j hj, sub_zero])
      (by simp only [Pi.sub_apply, sum_sub_distrib, sum_profile hsn hkn, line.2.2]; omega)
    obtain rfl : x = profile n s k - profile n s l := by rw [rest, sub_sub_cancel]
    rw [← rest] at hZ
    exact ⟨⟨l, Z⟩, mem_sigma.2 ⟨(isLine_profile_sub_iff hk hl hkn hln).1 line, hZ⟩, rfl⟩

/-- Piles with no forced zeros are monotone triangles. -/
theorem card_piles_eq_triangles (free : ∀ t < m, width t = 0) {k : Fin m → ℕ} (hk : StrictMono k)
    (hkn : ∀ p, k p < n) : #(piles width m (profile n 0 k)) = triangles k := by
  induction m with
  | zero =>
    refine card_eq_one.2 ⟨![], eq_singleton_iff_unique_mem.2 ⟨?_, fun _ _ ↦ Subsingleton.elim _ _⟩⟩
    simp [mem_piles, Alternates, tailSum, profile]
  | succ m ih =>
    rw [card_piles_succ (free m m.lt_succ_self) hk (by simpa using hkn), triangles]
    exact sum_congr rfl fun l hl ↦ ih (fun t ht ↦ free t (by omega))
      (strictMono_of_mem_interlacing hl) fun p ↦ (le_of_mem_interlacing hl p).trans_lt (hkn _)

/-- The shape of the zero corner: it meets the lines that have at least `r` lines under them. -/
def cornerWidth (r s t : ℕ) : ℕ := if r ≤ t then s else 0

theorem B_eq_card_piles (hn : r + s = n) :
    B n s = #(piles (cornerWidth r s) n (1 : Fin n → ℤ)) := by
  have corner (i j : Fin n) :
      j.val < cornerWidth r s (n - (i.val + 1)) ↔ i.val < s ∧ j.val < s := by
    rw [cornerWidth]
    split_ifs <;> omega
  refine congrArg card (Finset.ext fun Z ↦ ?_)
  rw [mem_filter, mem_ASMs, IsASM, mem_piles, forall_congr' fun j ↦ isLine_iff (x := (Z · j))]
  simp only [corner, and_imp, forall_and, and_assoc, Pi.one_apply]

/-- The `s` lines that meet the zero corner form a chain of rows. -/
theorem B_eq_chainSum (hn : r + s = n) {t : ℕ} (ht : t ≤ s) (hd : t + d = r) :
    B n s = chainSum t fun k : Fin d → ℕ ↦
      #(piles (cornerWidth r s) (s + d) (profile n s k)) := by
  induction t generalizing d with
  | zero =>
    obtain rfl : s + d = n := by omega
    rw [chainSum, profile_val rfl, B_eq_card_piles hn]
  | succ t ih =>
    rw [ih (d := d + 1) (by omega) (by omega), chainSum]
    refine chainSum_congr fun k hk bound ↦ ?_
    have inside (p : Fin (d + 1)) : s + k p < n := by have := bound p; omega
    have frozen : cornerWidth r s (s + d) = s := if_pos (by omega)
    exact card_piles_succ frozen hk inside

end CP.Enumeration.Count
