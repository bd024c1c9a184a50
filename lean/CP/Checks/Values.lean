import CP.Defs
import CP.Refined

/-!
# Values from the reference

Written by `pycheck examples`. Each right side was computed in Python, without Lean.
-/

example : CP.A 5 = 429 := by
  decide +kernel

example : CP.A 6 = 7436 := by
  decide +kernel

example : CP.A 7 = 218348 := by
  decide +kernel

example : ∀ k : Fin 2, (CP.h 1).coeff k = ![1, 0] k := by
  simp only [CP.coeff_h]; decide +kernel

example : ∀ k : Fin 3, (CP.h 2).coeff k = ![1 / 2, 1 / 2, 0] k := by
  simp only [CP.coeff_h]; decide +kernel

example : ∀ k : Fin 4, (CP.h 3).coeff k = ![2 / 7, 3 / 7, 2 / 7, 0] k := by
  simp only [CP.coeff_h]; decide +kernel

example : ∀ k : Fin 5, (CP.h 4).coeff k = ![1 / 6, 1 / 3, 1 / 3, 1 / 6, 0] k := by
  simp only [CP.coeff_h]; decide +kernel

example : CP.K 3 = Matrix.of ![![1, 2, 2], ![0, 2, 1], ![0, 5, 6]] := by
  decide +kernel

example : CP.K 4 = Matrix.of ![![1, 2, 2, 2], ![0, 2, 1, 1], ![0, 5, 6, 13], ![0, 7, 7, 20]] := by
  decide +kernel

example : CP.E 3 1 = Matrix.of ![![0, 0, 0], ![0, 0, 0], ![0, 0, 1]] := by
  decide +kernel

example : CP.E 3 2 = Matrix.of ![![0, 0, 0], ![0, 1, 0], ![0, 0, 1]] := by
  decide +kernel

example : CP.LF 3 = Matrix.of ![![1, 0, 0], ![-1, 1, 0], ![1, -3 / 2, 1]] := by
  decide +kernel

example : CP.LF 4 = Matrix.of ![![1, 0, 0, 0], ![-1, 1, 0, 0], ![1, -3 / 2, 1, 0], ![-1, 2,
    -2, 1]] := by
  decide +kernel

example : CP.UF 3 = Matrix.of ![![1, 0, 1], ![0, 2, -1], ![0, 0, 7 / 2]] := by
  decide +kernel

example : CP.UF 4 = Matrix.of ![![1, 0, 1, -1], ![0, 2, -1, 3], ![0, 0, 7 / 2, -7 / 2], ![0,
    0, 0, 6]] := by
  decide +kernel

example : CP.CF 3 = Matrix.of ![![1, 0, 0], ![-1, 1, 0], ![-2, 1, 1]] := by
  decide +kernel

example : CP.CF 4 = Matrix.of ![![1, 0, 0, 0], ![1, 1, 0, 0], ![2, -1, 1, 0], ![3, -3, 1, 1]] := by
  decide +kernel

example : CP.DF 3 = Matrix.of ![![1, 1, 2], ![0, 1, -1], ![0, 0, 1]] := by
  decide +kernel

example : CP.DF 4 = Matrix.of ![![1, -1, -2, -3], ![0, 1, 1, 3], ![0, 0, 1, -1], ![0, 0, 0,
    1]] := by
  decide +kernel

example : CP.T 3 = Matrix.of ![![1, 0, 0], ![1, -1, 0], ![1, -2, 1]] := by
  decide +kernel

example : CP.T 4 = Matrix.of ![![1, 0, 0, 0], ![1, -1, 0, 0], ![1, -2, 1, 0], ![1, -3, 3, -1]] := by
  decide +kernel

example : CP.G 3 = Matrix.of ![![1, -1, 1], ![-1, 2, -3], ![1, -3, 6]] := by
  decide +kernel

example : CP.G 4 = Matrix.of ![![1, -1, 1, -1], ![-1, 2, -3, 4], ![1, -3, 6, -10], ![-1, 4,
    -10, 20]] := by
  decide +kernel

example : CP.U 3 = Matrix.of ![![1, -2, 1], ![0, 1, -1], ![0, 0, 1]] := by
  decide +kernel

example : CP.U 4 = Matrix.of ![![1, -3, 3, -1], ![0, 1, -2, 1], ![0, 0, 1, -1], ![0, 0, 0, 1]] := by
  decide +kernel

example : CP.Bmat 3 = Matrix.of ![![0, 0, 1], ![0, 1, -1], ![1, -2, 1]] := by
  decide +kernel

example : CP.Bmat 4 = Matrix.of ![![0, 0, 0, 1], ![0, 0, 1, -1], ![0, 1, -2, 1], ![1, -3, 3,
    -1]] := by
  decide +kernel

example : CP.Ω 2 = Matrix.of ![![0, -1], ![1, 0]] := by
  decide +kernel

example : CP.Ω 3 = Matrix.of ![![0, 2, -5], ![-2, 0, 2], ![5, -2, 0]] := by
  decide +kernel

example : CP.Ω 4 = Matrix.of ![![0, -3, 9, -19], ![3, 0, -4, 9], ![-9, 4, 0, -3], ![19, -9, 3,
    0]] := by
  decide +kernel

example : CP.Ω 5 = Matrix.of ![![0, 4, -14, 34, -69], ![-4, 0, 7, -18, 34], ![14, -7, 0, 7,
    -14], ![-34, 18, -7, 0, 4], ![69, -34, 14, -4, 0]] := by
  decide +kernel

example : CP.Q 2 = Matrix.of ![![1, 0], ![1, 1], ![0, 1]] := by
  decide +kernel

example : CP.alt 3 = ![1, -1, 1] := by
  decide +kernel

example : CP.Lₑ 2 = Matrix.of ![![1, 2, 2, 2], ![0, 2, 1, 1], ![0, 5, 5, 13], ![0, 7, 7, 19]] := by
  decide +kernel

example : CP.Lₒ 2 = Matrix.of ![![1, 2, 2, 2, 2], ![0, 2, 1, 1, 1], ![0, 5, 6, 13, 21], ![0,
    7, 7, 19, 31], ![0, 9, 9, 39, 69]] := by
  decide +kernel
