version: 1
section: 2. The enumeration problem

claims:
  - label: eq:asm
    title: The number of ASMs
    statement: >-
      With no corner frozen, the count $B_{n,0}$ is the product $A_n=\prod_{j<n}(3j+1)!/(n+j)!$.
    instances:
      n: 0..enumeration
    reference: identities.problem.asm

  - label: eq:h
    title: The refined polynomial
    statement: >-
      The polynomial $h_m$ is reciprocal, $h_m(1)=1$, and its constant term is $b_m=A_{m-1}/A_m>0$.
    instances:
      m: 1..order
    reference: identities.problem.refinement

  - label: thm:main
    title: The Colomo–Pronko formula
    statement: >-
      Exactly $A_n\det(I_s-M)$ alternating sign matrices of size $n$ have a zero $s\times s$ corner.
      For $2s>n$ the count and the determinant both vanish.
    instances:
      n: 1..enumeration
      s: 0..n
    reference: identities.problem.main

  - label: eq:diagonal-tail
    title: The law of the boundary coordinate
    statement: >-
      A uniform ASM of size $n$ has $\xi_n>s$ with probability $B_{n,s}/A_n$.
    instances:
      n: 1..min(enumeration, 7)
      s: 0..n
    reference: identities.problem.diagonal_tail

  - label: cor:tw
    title: Tracy–Widom fluctuations
    statement: >-
      As $n\to\infty$, the law of $(ny_{\mathrm c}-\xi_n)/(\kappa n^{1/3})$ tends to the GUE
      Tracy–Widom law $F_2$.
    external: Colomo and Pronko's limit of the determinant, which the paper cites as [CP, Theorem 4]
