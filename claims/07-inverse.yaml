version: 1
section: 7. The inverse commutator identity

definitions:
  - lean: CP.T
    reference: T
    instances: {q: 1..size}
    show: T
    examples: {instances: {q: 3..4}}
  - lean: CP.G
    reference: G
    instances: {q: 1..size}
    show: G
    examples: {instances: {q: 3..4}}
  - lean: CP.U
    reference: U
    instances: {q: 1..size}
    show: U
    examples: {instances: {q: 3..4}}
  - lean: CP.R
    reference: R
    instances: {q: 1..size}
    show: R
  - lean: CP.Bmat
    reference: B_matrix
    instances: {q: 1..size}
    show: B
    examples: {instances: {q: 3..4}}
  - lean: CP.Ω
    reference: Omega
    instances: {q: 1..size}
    show: Omega
    examples: {instances: {q: 2..5}}
  - lean: CP.J
    reference: J
    instances: {q: 1..size}
    show: J
  - lean: CP.numeratorP
    reference: numerator_P
    instances: {N: "1..min(bridge, 20)"}
  - lean: CP.kernelP
    reference: kernel_P
    instances: {N: "1..min(bridge, 20)"}
  - lean: CP.Pmat
    reference: P
    instances: {N: 1..bridge}
    show: P

claims:
  - label: eq:binomial
    title: The binomial operators
    statement: >-
      We have $T^2=I$, $\mathsf BT=R\mathsf B$, $\mathsf B\mathsf B^T=\mathsf G$ and $\det\mathsf
      G=1$.
    instances:
      q: 1..size
    reference: identities.inverse.binomial_operators

  - label: eq:K-congruence
    title: K and reversal
    statement: >-
      Congruence by $\mathsf B$ takes $K-I$ to $(R+I)\mathsf G(R-I)$.
    instances:
      q: 1..size
    reference: identities.inverse.congruence

  - label: eq:G-action
    title: G as a substitution
    statement: >-
      On coefficients below degree $q$, the matrix $\mathsf G_q$ sends $f(x)$ to
      $f(-1/(1+x))/(1+x)$.
    instances:
      q: 1..size
    reference: identities.inverse.action

  - label: eq:GRG
    title: Reversal conjugated by G
    statement: >-
      The matrix $\mathsf GR\mathsf G^{-1}$ is lower triangular, with entries
      $(-1)^{q-1+i}\binom{q+i}{i-j}$.
    instances:
      q: 1..size
    reference: identities.inverse.conjugated_reversal

  - label: eq:rational-trunc
    title: Its kernel in even size
    statement: >-
      For $q=2N$ the entries of $\mathsf GR\mathsf G^{-1}$ are the coefficients of
      $-1/((1+x)^q(1+x+xy))$ below $x^q$.
    instances:
      N: 1..min(bridge, 24)
    reference: identities.inverse.rational_truncation

  - label: eq:omega
    title: The two commutators
    statement: >-
      Transposition and reversal each negate $\Omega=\mathsf GR-R\mathsf G$ and $\mathsf J=R\mathsf
      G^{-1}-\mathsf G^{-1}R$.
    instances:
      q: 1..size
    reference: identities.inverse.commutators

  - label: eq:theta
    title: Reflection in θ
    statement: >-
      With $\epsilon=(-1)^{N+1}$, $u^*=\epsilon x^{2N}u-(1+x)^{2N}u(-1-x)$ and $v^*=-\epsilon
      x^{2N}v-(1+x)^{2N}v(-1-x)$.
    instances:
      N: 1..order
    reference: identities.inverse.theta

  - label: eq:uvpair
    title: The pairing of u and v
    statement: >-
      The sum $uv^*+u^*v$ factors as $b_{N+1}(1+x)^{2N}(x^2+x+1)$.
    instances:
      N: 1..order
    reference: identities.inverse.pairing

  - label: eq:sigma
    title: Substitution of σ
    statement: >-
      At $-1/(1+x)$, and multiplied by $(1+x)^{N+1}$, the polynomials $u,v,u^*,v^*$ become
      $-u^*(x)$, $v^*(x)$, $\epsilon u(-1-x)$ and $\epsilon v(-1-x)$.
    instances:
      N: 1..min(order, 40)
    reference: identities.inverse.sigma

  - label: lem:Pkernel
    title: The reflection defect
    statement: >-
      The kernel $\mathscr P$ is a polynomial of degree below $2N$ in each variable, and its
      coefficient matrix has $P+RPR=-R$.
    instances:
      N: 1..bridge
    reference: identities.inverse.reflection_defect

  - label: eq:exact-descent
    title: The kernel after σ
    statement: >-
      The function $\mathscr H_N(\sigma x,y)/(1+x)$ exceeds $\mathscr F$ by
      $x^{2N}WW_{\theta,*}/((1+x)^{2N}b^2\mathscr D)$.
    instances:
      N: 1..min(bridge, 12)
    reference: identities.inverse.exact_descent

  - label: eq:GC
    title: The exact truncation
    statement: >-
      In size $2N$, $\mathsf GC^{(N)}=P+\mathsf GR\mathsf G^{-1}$.
    instances:
      N: 1..bridge
    reference: identities.inverse.truncation

  - label: thm:inverse
    title: The inverse of the commutator
    statement: >-
      The commutator $\Omega_{2N}$ is invertible, and $\mathsf J_{2N}-C^{(N)}$ is its inverse.
    instances:
      N: 1..bridge
    reference: identities.inverse.commutator_inverse
