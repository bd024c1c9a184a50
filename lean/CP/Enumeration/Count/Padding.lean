import CP.Enumeration.Basic
import CP.Enumeration.Count.Piles

/-!
# The lines under the zero corner

Under the corner nothing is forced, so the last `r` lines form a monotone triangle on a padded row
(`B_eq_chainSum_triangles`).
-/

open Finset

namespace CP.Enumeration.Count

variable {n r s d : ℕ}

theorem pad_castAdd (k : Fin d → ℕ) (i : Fin s) : pad (s + d) s k (i.castAdd d) = i := by
  simp [pad]

theorem pad_natAdd (k : Fin d → ℕ) (p : Fin d) : pad (s + d) s k (p.natAdd s) = s + k p := by
  simp [pad]

theorem strictMono_pad {k : Fin d → ℕ} (hk : StrictMono k) : StrictMono (pad (s + d) s k) := by
  intro i j hij
  rw [Fin.lt_def] at hij
  cases i using Fin.addCases <;> cases j using Fin.addCases <;>
    simp only [pad_castAdd, pad_natAdd, Fin.val_castAdd, Fin.val_natAdd, add_lt_add_iff_left,
      hk.lt_iff_lt] at hij ⊢ <;> omega

theorem profile_pad (k : Fin d → ℕ) : profile n 0 (pad (s + d) s k) = profile n s k := by
  funext j
  simp only [profile, Nat.not_lt_zero, if_false, zero_add, Fin.sum_univ_add, pad_castAdd,
    pad_natAdd]
  rw [Fin.sum_univ_eq_sum_range (fun i ↦ if i = j.val then (1 : ℤ) else 0), sum_ite_eq']
  simp only [mem_range]

/-- The count as a sum over chains. -/
theorem B_eq_chainSum_triangles (hr : s + d = r) (hn : r + s = n) :
    B n s = chainSum s fun k : Fin d → ℕ ↦ triangles (pad r s k) := by
  subst hr
  rw [B_eq_chainSum hn le_rfl rfl]
  refine chainSum_congr fun k hk bound ↦ ?_
  rw [← profile_pad]
  have free (t : ℕ) (ht : t < s + d) : cornerWidth (s + d) s t = 0 := if_neg (not_le.2 ht)
  refine card_piles_eq_triangles free (strictMono_pad hk) fun i ↦ ?_
  cases i using Fin.addCases with
  | left i => rw [pad_castAdd]; omega
  | right p => rw [pad_natAdd]; have := bound p; omega

theorem B_zero_eq_triangles (n : ℕ) : B n 0 = triangles (Fin.val : Fin n → ℕ) := by
  rw [B_eq_chainSum_triangles (n := n) (zero_add n) rfl, chainSum]
  exact congrArg triangles (funext fun i ↦ by simp [pad])

end CP.Enumeration.Count
