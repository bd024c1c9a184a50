version: 1
section: 6. Reflection and determinants

templates:
  count: |
    (N s : ℕ) (hN : 1 ≤ N) (hs : s ≤ N) :
    (B ({{ size }}) s : ℚ) = A N ^ 2 * (block ({{ fold }}) s ({{ last }} - s)).det

definitions:
  - lean: CP.block
    reference: interval_block
    instances: {n: 1..4}
    inputs: block_inputs
  - lean: CP.D
    label: eq:true-matrices
    reference: D
    instances: {N: 1..bridge}
    show: D
  - lean: CP.𝓔
    label: eq:true-matrices
    reference: script_E
    instances: {N: 1..bridge}
    show: E
  - lean: CP.borderedFold
    reference: identities.folding.bordered_fold
    instances: {m: 0..3}
    inputs: skew.border_inputs
  - lean: CP.skewOddPart
    reference: identities.folding.skew_odd_part
    instances: {n: 0..6}
    inputs: skew.square_inputs

claims:
  - label: eq:odd-fold
    number: (6.1)
    title: Folding a Pfaffian
    statement: >-
      If reversal negates a skew matrix with blocks $A,B$, its Pfaffian is $\det(A+B)$. With a
      central column $h$ and a border $(v,v,\alpha)$ it is
      $\det\begin{pmatrix}-A-B&h\\-2v^T&\alpha\end{pmatrix}$.
    instances:
      m: 0..min(bridge, 8)
    reference: identities.folding.folded_pfaffians
    theorems:
      - name: CP.Pf_eq_det_add
        template: |
          (m : ℕ) (Z : Matrix (Fin (2 * m)) (Fin (2 * m)) ℚ) (hZ : Zᵀ = -Z)
          (hR : R (2 * m) * Z * R (2 * m) = -Z) :
          Pf Z = (block Z 0 m + block (Z * R (2 * m)) 0 m).det
        instances: {m: 0..2}
      - name: CP.Pf_skewOddPart
        template: |
          (m : ℕ) (P : Matrix (Fin (2 * m)) (Fin (2 * m)) ℚ) :
          Pf (skewOddPart P) =
            (block (skewOddPart P) 0 m + block (skewOddPart P * R (2 * m)) 0 m).det
        instances: {m: 0..3}
        value: identities.folding.even_fold(P)
      - name: CP.Pf_bordered_eq_det
        template: |
          (m : ℕ) (Z : Matrix (Fin (2 * m + 1)) (Fin (2 * m + 1)) ℚ) (g : Fin (2 * m + 1) → ℚ)
          (hZ : Zᵀ = -Z) (hR : R (2 * m + 1) * Z * R (2 * m + 1) = -Z) (hg : ∀ i, g i.rev = g i) :
          Pf (bordered Z g) = (borderedFold Z g).det
        instances: {m: 0..2}
      - name: CP.Pf_bordered_skewOddPart
        template: |
          (m : ℕ) (P : Matrix (Fin (2 * m + 1)) (Fin (2 * m + 1)) ℚ) (g : Fin (2 * m + 1) → ℚ) :
          Pf (bordered (skewOddPart P) fun i ↦ g i + g i.rev) =
            (borderedFold (skewOddPart P) fun i ↦ g i + g i.rev).det
        instances: {m: "0..min(bridge // 2, 2)"}
        value: identities.folding.odd_fold(P, g)

  - label: thm:true
    number: Theorem 6.1, (6.3)
    title: The count as a trailing minor
    statement: >-
      Delete the first $s$ rows and columns of $D_N$, or of $\mathcal E_N$. The determinant of the
      rest, times $A_N^2$, is $B_{2N,s}$, or $B_{2N+1,s}$.
    instances:
      N: 1..(enumeration - 1) // 2
      s: 0..N
    reference: identities.folding.determinants
    theorems:
      - name: CP.B_even
        template: '{% include "count" %}'
        with: {size: 2 * N, fold: D N, last: N}
        instances: {N: 1..literal // 2, s: 0..N + 1}
        beyond: {N: 2..enumeration // 2, s: 0..N}
        where: s <= N
        value: B(2 * N, s)
      - name: CP.B_odd
        template: '{% include "count" %}'
        with: {size: 2 * N + 1, fold: 𝓔 N, last: N + 1}
        instances: {N: 1..(literal - 1) // 2, s: 0..N + 1}
        beyond: {N: 2..(enumeration - 1) // 2, s: 0..N}
        where: s <= N
        value: B(2 * N + 1, s)
