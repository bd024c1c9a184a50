version: 1
section: 4. Reduction to the binomial matrix

definitions:
  - lean: CP.S
    reference: shift
    instances: {n: 1..size}
  - lean: CP.Ξ
    reference: Xi
    instances: {n: 1..size}
  - lean: CP.LB
    reference: L_B
    instances: {n: 1..size}
  - lean: CP.LF
    reference: L_F
    instances: {n: "1..min(size, 20)"}
    examples: {instances: {n: 3..4}}
  - lean: CP.UF
    reference: U_F
    instances: {n: "1..min(size, 20)"}
    examples: {instances: {n: 3..4}}
  - lean: CP.HF
    reference: H_F
    instances: {n: "1..min(size, 20)"}
  - lean: CP.GF
    reference: G_F
    instances: {n: "1..min(size, 20)"}
  - lean: CP.CF
    reference: C_F
    instances: {n: 1..size}
    examples: {instances: {n: 3..4}}
  - lean: CP.DF
    reference: D_F
    instances: {n: 1..size}
    examples: {instances: {n: 3..4}}

claims:
  - label: prop:candidate
    title: The binomial form of the determinant
    statement: >-
      As polynomials in $\lambda$, $A_n\det(I_s-\lambda M)$ and $\det(K_n-\lambda E_{n,s})$ agree.
    instances:
      n: 1..size
      s: 0..min(n, 41)
    reference: identities.candidate.reduction

  - label: eq:Hinv
    title: The inverse of the triangular factor
    statement: >-
      Column $j$ of $(H^F)^{-1}$, read upwards from the diagonal, lists the coefficients of
      $\Phi_{j+1}$. So $H^F_{ii}=1/b_{i+1}$ and $\det H^F=A_n$.
    instances:
      n: 1..size
    reference: identities.candidate.triangular_inverse

  - label: eq:parityLU
    title: The factors and the parity of s
    statement: >-
      We have $M=\operatorname{diag}(b_{m_i})\,\ell u$. Up to conjugation by alternating signs,
      $(L_*,U_*)$ is $(\ell,u)$ for odd $s$ and $(u^T,\ell^T)$ for even $s$.
    instances:
      n: 1..min(size, 16)
      s: 0..n
    reference: identities.candidate.parity_factors

  - label: eq:FRcandidate
    title: The Fischer–Reibnegger determinant
    statement: >-
      With each factor cut down to its last $s$ indices, $A_n\det(I_s-\lambda
      M)=A_{n-s}\det((G^F_*)^TH^F_*-\lambda C^F_*D^F_*)$.
    instances:
      n: 1..min(size, 32)
      s: 0..n
    reference: identities.candidate.fischer_reibnegger

  - label: eq:Vgf
    title: The symmetric product of the factors
    statement: >-
      The entries of $V=(G^F)^TH^F$ are the coefficients of
      $(1-x+x^2)(1-y+y^2)/((1-x)(1-y)(1-x-y)(1-xy))$, and its leading minor of size $r$ is $A_r$.
    instances:
      n: 1..min(size, 20)
    reference: identities.candidate.generating_function

  - label: eq:detK
    title: The determinant of K
    statement: >-
      The binomial matrix has $\det K_n=A_n$.
    instances:
      n: 1..size
    reference: identities.candidate.determinant

  - label: sec:forbidden
    title: The forbidden range
    statement: >-
      Once $2s>n$, the matrix $K_n-E_{n,s}$ is singular.
    instances:
      n: 1..size
      s: n // 2 + 1..n
    reference: identities.candidate.forbidden
