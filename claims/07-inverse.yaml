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
  - lean: CP.σ
    reference: points.sigma
    inputs: points.sigma_inputs
  - lean: CP.ℱ
    label: eq:Pkernel
    reference: points.script_F
    inputs: points.kernel_inputs
  - lean: CP.numeratorP
    reference: numerator_P
    instances: {N: "1..min(bridge, 20)"}
  - lean: CP.kernelP
    label: eq:Pkernel
    reference: kernel_P
    instances: {N: "1..min(bridge, 20)"}
  - lean: CP.Pmat
    reference: P
    instances: {N: 1..bridge}
    show: P

claims:
  - label: eq:binomial
    number: (7.1)
    title: The binomial operators
    statement: >-
      We have $T^2=I$, $\mathsf BT=R\mathsf B$, $\mathsf B\mathsf B^T=\mathsf G$ and $\det\mathsf
      G=1$.
    instances:
      q: 1..size
    reference: identities.inverse.binomial_operators
    theorems:
      - name: CP.T_mul_T
        template: |
          (q : ℕ) : T q * T q = 1
        value: identity(q)
      - name: CP.Bmat_mul_T
        template: |
          (q : ℕ) : Bmat q * T q = R q * Bmat q
        value: R(q) * B_matrix(q)
      - name: CP.Bmat_mul_transpose
        template: |
          (q : ℕ) : Bmat q * (Bmat q)ᵀ = G q
        value: G(q)
      - name: CP.det_G
        template: |
          (q : ℕ) : (G q).det = 1
        value: "1"

  - label: eq:K-congruence
    number: (7.2)
    title: K and reversal
    statement: >-
      Congruence by $\mathsf B$ takes $K-I$ to $(R+I)\mathsf G(R-I)$.
    instances:
      q: 1..size
    reference: identities.inverse.congruence
    theorems:
      - name: CP.K_congruence
        template: |
          (q : ℕ) : Bmat q * (K q - 1) * (Bmat q)ᵀ = (R q + 1) * G q * (R q - 1)
        value: (R(q) + identity(q)) * G(q) * (R(q) - identity(q))

  - label: eq:G-action
    number: (7.3)
    title: G as a substitution
    statement: >-
      On coefficients below degree $q$, the matrix $\mathsf G_q$ sends $f(x)$ to
      $f(-1/(1+x))/(1+x)$.
    instances:
      q: 1..size
    reference: identities.inverse.action
    theorems:
      - name: CP.G_mulVec_eq_coeff
        template: |
          (q : ℕ) (w : Fin q → ℚ) :
          G q *ᵥ w = fun i ↦ coeff i.val ((1 + X : ℚ⟦X⟧)⁻¹ *
            Polynomial.aeval (-(1 + X : ℚ⟦X⟧)⁻¹) (∑ j, w j • (Polynomial.X : Polynomial ℚ) ^ j.val))
        instances: {q: "1..min(size, 16)"}
        value: expansions.sigma_action(w)

  - label: eq:GRG
    number: (7.4)
    title: Reversal conjugated by G
    statement: >-
      The matrix $\mathsf GR\mathsf G^{-1}$ is lower triangular, with entries
      $(-1)^{q-1+i}\binom{q+i}{i-j}$.
    instances:
      q: 1..size
    reference: identities.inverse.conjugated_reversal
    theorems:
      - name: CP.G_mul_R_mul_inv
        template: |
          (q : ℕ) :
          G q * R q * (G q)⁻¹ = of fun i j : Fin q ↦
            if j ≤ i then (-1) ^ (q - 1 + i.val) * ((q + i.val).choose (i.val - j.val) : ℚ) else 0
        value: G(q) * R(q) * G(q).inv()

  - label: eq:rational-trunc
    number: (7.5)
    title: Its kernel in even size
    statement: >-
      For $q=2N$ the entries of $\mathsf GR\mathsf G^{-1}$ are the coefficients of
      $-1/((1+x)^q(1+x+xy))$ below $x^q$.
    instances:
      N: 1..min(bridge, 24)
    reference: identities.inverse.rational_truncation
    theorems:
      - name: CP.G_mul_R_mul_inv_mulVec_eq_coeff
        template: |
          (N : ℕ) (y : ℚ) :
          (G (2 * N) * R (2 * N) * (G (2 * N))⁻¹) *ᵥ (fun j ↦ y ^ j.val) =
            fun i ↦ -coeff i.val ((1 + X) ^ (2 * N) * (1 + X + y • X) : ℚ⟦X⟧)⁻¹
        instances: {N: "1..min(bridge, 8)"}
        value: expansions.truncated_kernel(2 * N, y)

  - label: eq:omega
    number: (7.6)
    title: The two commutators
    statement: >-
      Transposition and reversal each negate $\Omega=\mathsf GR-R\mathsf G$ and $\mathsf J=R\mathsf
      G^{-1}-\mathsf G^{-1}R$.
    instances:
      q: 1..size
    reference: identities.inverse.commutators
    theorems:
      - name: CP.transpose_Ω
        template: |
          (q : ℕ) : (Ω q)ᵀ = -Ω q
        value: "-Omega(q)"
      - name: CP.R_mul_Ω_mul_R
        template: |
          (q : ℕ) : R q * Ω q * R q = -Ω q
        value: "-Omega(q)"
      - name: CP.transpose_J
        template: |
          (q : ℕ) : (J q)ᵀ = -J q
        value: "-J(q)"
      - name: CP.R_mul_J_mul_R
        template: |
          (q : ℕ) : R q * J q * R q = -J q
        value: "-J(q)"

  - label: eq:theta
    number: (7.7)
    title: Reflection in θ
    statement: >-
      With $\epsilon=(-1)^{N+1}$, $u^*=\epsilon x^{2N}u-(1+x)^{2N}u(-1-x)$ and $v^*=-\epsilon
      x^{2N}v-(1+x)^{2N}v(-1-x)$.
    instances:
      N: 1..order
    reference: identities.inverse.theta
    theorems:
      - name: CP.uStar_eq
        template: |
          (N : ℕ) :
          uStar N = (-1) ^ (N + 1) * X ^ (2 * N) * u N - (1 + X) ^ (2 * N) * (u N).comp (-1 - X)
        instances: {N: 0..order}
        where: N >= 1
        value: u_star(N)
      - name: CP.vStar_eq
        template: |
          (N : ℕ) (hN : 1 ≤ N) :
          vStar N = -(-1) ^ (N + 1) * X ^ (2 * N) * v N - (1 + X) ^ (2 * N) * (v N).comp (-1 - X)
        value: v_star(N)

  - label: eq:uvpair
    number: (7.8)
    title: The pairing of u and v
    statement: >-
      The sum $uv^*+u^*v$ factors as $b_{N+1}(1+x)^{2N}(x^2+x+1)$.
    instances:
      N: 1..order
    reference: identities.inverse.pairing
    theorems:
      - name: CP.u_mul_vStar_add
        template: |
          (N : ℕ) (hN : 1 ≤ N) :
          u N * vStar N + uStar N * v N = C (b (N + 1)) * (1 + X) ^ (2 * N) * (X ^ 2 + X + 1)
        value: u(N) * v_star(N) + u_star(N) * v(N)

  - label: eq:sigma
    number: (7.9)
    title: Substitution of σ
    statement: >-
      At $-1/(1+x)$, and multiplied by $(1+x)^{N+1}$, the polynomials $u,v,u^*,v^*$ become
      $-u^*(x)$, $v^*(x)$, $\epsilon u(-1-x)$ and $\epsilon v(-1-x)$.
    instances:
      N: 1..min(order, 40)
    reference: identities.inverse.sigma
    theorems:
      - name: CP.eval_σ_u
        template: |
          (N : ℕ) (x : ℚ) (hx : 1 + x ≠ 0) :
          (u N).eval (σ x) = -(uStar N).eval x / (1 + x) ^ (N + 1)
        where: x != -1
        value: u(N)(points.sigma(x))
      - name: CP.eval_σ_v
        template: |
          (N : ℕ) (hN : 1 ≤ N) (x : ℚ) (hx : 1 + x ≠ 0) :
          (v N).eval (σ x) = (vStar N).eval x / (1 + x) ^ (N + 1)
        where: x != -1
        value: v(N)(points.sigma(x))
      - name: CP.eval_σ_uStar
        template: |
          (N : ℕ) (x : ℚ) (hx : 1 + x ≠ 0) :
          (uStar N).eval (σ x) = (-1) ^ (N + 1) * (u N).eval (-1 - x) / (1 + x) ^ (N + 1)
        where: x != -1
        value: u_star(N)(points.sigma(x))
      - name: CP.eval_σ_vStar
        template: |
          (N : ℕ) (x : ℚ) (hx : 1 + x ≠ 0) :
          (vStar N).eval (σ x) = (-1) ^ (N + 1) * (v N).eval (-1 - x) / (1 + x) ^ (N + 1)
        where: x != -1
        value: v_star(N)(points.sigma(x))

  - label: lem:Pkernel
    number: Lemma 7.1, (7.11)
    title: The reflection defect
    statement: >-
      The kernel $\mathscr P$ is a polynomial of degree below $2N$ in each variable, and its
      coefficient matrix has $P+RPR=-R$.
    instances:
      N: 1..bridge
    reference: identities.inverse.reflection_defect
    theorems:
      - name: CP.𝒟_mul_kernelP
        template: |
          (N : ℕ) (hN : 1 ≤ N) : 𝒟 * kernelP N = numeratorP N
        instances: {N: "1..min(bridge, 20)"}
        value: numerator_P(N)
      - name: CP.sum_Pmat
        template: |
          (N : ℕ) (hN : 1 ≤ N) :
          ∑ i, ∑ j, Pmat N i j • (𝕩 ^ i.val * 𝕪 ^ j.val) = kernelP N
        instances: {N: "1..min(bridge, 20)"}
        value: kernel_P(N)
      - name: CP.Pmat_add_reflection
        template: |
          (N : ℕ) (hN : 1 ≤ N) :
          Pmat N + R (2 * N) * Pmat N * R (2 * N) = -R (2 * N)
        instances: {N: 1..bridge}
        value: "-R(2 * N)"
      - name: CP.eval_kernelP
        template: |
          (N : ℕ) (hN : 1 ≤ N) (x y : ℚ)
          (hxy : (y - x) * (1 + x + x * y) * (1 + y + x * y) ≠ 0) :
          ((kernelP N).eval (C y)).eval x = ℱ N x y + y ^ (2 * N) / (x - y)
        instances: {N: "1..min(bridge, 6)"}
        where: "(y - x) * (1 + x + x * y) * (1 + y + x * y) != 0"
        value: kernel_P(N)(x, y)

  - label: eq:exact-descent
    number: (7.12)
    title: The kernel after σ
    statement: >-
      The function $\mathscr H_N(\sigma x,y)/(1+x)$ exceeds $\mathscr F$ by
      $x^{2N}WW_{\theta,*}/((1+x)^{2N}b^2\mathscr D)$.
    instances:
      N: 1..min(bridge, 12)
    reference: identities.inverse.exact_descent
    theorems:
      - name: CP.ℋ_σ
        template: |
          (N : ℕ) (hN : 1 ≤ N) (x y : ℚ) (hx : 1 + x ≠ 0)
          (hxy : (y - x) * (1 + x + x * y) * (1 + y + x * y) ≠ 0) :
          1 / (1 + x) * ℋ N (σ x) y = ℱ N x y +
            x ^ (2 * N) * ((W N).eval (C y)).eval x *
              ((u N).eval (-1 - x) * (vStar N).eval y - (uStar N).eval y * (v N).eval (-1 - x)) /
              ((1 + x) ^ (2 * N) * b (N + 1) ^ 2 * (𝒟.eval (C y)).eval x)
        instances: {N: "1..min(bridge, 6)"}
        where: x != -1 and (y - x) * (1 + x + x * y) * (1 + y + x * y) != 0
        value: points.script_H(N, points.sigma(x), y) / (1 + x)

  - label: eq:GC
    number: (7.13)
    title: The exact truncation
    statement: >-
      In size $2N$, $\mathsf GC^{(N)}=P+\mathsf GR\mathsf G^{-1}$.
    instances:
      N: 1..bridge
    reference: identities.inverse.truncation
    theorems:
      - name: CP.G_mul_Cmat
        template: |
          (N : ℕ) (hN : 1 ≤ N) :
          G (2 * N) * Cmat N = Pmat N + G (2 * N) * R (2 * N) * (G (2 * N))⁻¹
        value: G(2 * N) * C(N)

  - label: thm:inverse
    number: Theorem 7.2, (7.14)
    title: The inverse of the commutator
    statement: >-
      The commutator $\Omega_{2N}$ is invertible, and $\mathsf J_{2N}-C^{(N)}$ is its inverse.
    instances:
      N: 1..bridge
    reference: identities.inverse.commutator_inverse
    theorems:
      - name: CP.Ω_mul_J_sub_Cmat
        template: |
          (N : ℕ) (hN : 1 ≤ N) : Ω (2 * N) * (J (2 * N) - Cmat N) = 1
        value: identity(2 * N)
      - name: CP.inv_Ω
        template: |
          (N : ℕ) (hN : 1 ≤ N) : (Ω (2 * N))⁻¹ = J (2 * N) - Cmat N
        instances: {N: "1..min(bridge, 40)"}
        value: J(2 * N) - C(N)
