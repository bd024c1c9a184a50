version: 1
section: 8. Odd size

definitions:
  - lean: CP.Q
    reference: Q
    instances: {q: 1..size}
    show: Q
    examples: {instances: {q: 2}}
  - lean: CP.alt
    reference: alternating
    instances: {q: 1..size}
    examples: {instances: {q: 3}}
  - lean: CP.Γₒ
    reference: gamma_odd
    instances: {N: "1..min(bridge, 20)"}
  - lean: CP.Pc
    reference: P_center
    instances: {N: "1..min(bridge, 20)"}
  - lean: CP.Γhat
    reference: gamma_hat
    instances: {N: "1..min(bridge, 20)"}
  - lean: CP.deleteMid
    reference: without_center
    instances: {N: 1..3}
    inputs: odd_matrix_inputs

claims:
  - label: eq:compression
    number: (8.1)
    title: Compression to even size
    statement: >-
      Congruence by $Q$, the multiplication by $1+x$, takes $\mathsf G_{2N+1}$ to $\mathsf G_{2N}$
      and $\Omega_{2N+1}$ to $\Omega_{2N}$.
    instances:
      N: 1..bridge
    reference: identities.odd.compression
    theorems:
      - name: CP.G_compression
        template: |
          (q : ℕ) : (Q q)ᵀ * G (q + 1) * Q q = G q
        instances: {q: 1..2 * bridge}
        value: G(q)
      - name: CP.Ω_compression
        template: |
          (q : ℕ) : (Q q)ᵀ * Ω (q + 1) * Q q = Ω q
        instances: {q: 1..2 * bridge}
        value: Omega(q)

  - label: eq:Ginverse-poly
    number: (8.2)
    title: The inverse of G
    statement: >-
      The entries of $\mathsf G_q^{-1}$ are the coefficients of $\sum_{k<q}(1+x)^k(1+y)^k$.
    instances:
      q: 1..min(size, 40)
    reference: identities.odd.inverse_gram
    theorems:
      - name: CP.sum_inv_G
        template: |
          (q : ℕ) :
          ∑ i, ∑ j, (G q)⁻¹ i j • (𝕩 ^ i.val * 𝕪 ^ j.val) = ∑ k ∈ range q, (1 + 𝕩) ^ k * (1 + 𝕪) ^ k
        instances: {q: "1..min(size, 16)"}
        value: polynomials.generating_polynomial(G(q).inv())

  - label: eq:G-lift
    number: (8.3)
    title: Lifting the inverse of G
    statement: >-
      The matrices $\mathsf G_{2N+1}^{-1}$ and $Q\mathsf G_{2N}^{-1}Q^T$ differ by $e_0e_0^T$.
    instances:
      N: 1..bridge
    reference: identities.odd.gram_lift
    theorems:
      - name: CP.inv_G_succ
        template: |
          (q : ℕ) :
          (G (q + 1))⁻¹ = Q q * (G q)⁻¹ * (Q q)ᵀ + vecMulVec (Pi.single 0 1) (Pi.single 0 1)
        instances: {q: 1..size}
        value: G(q + 1).inv()

  - label: eq:gammaOdd
    number: (8.4)
    title: Lifting the inverse of Ω
    statement: >-
      The matrix $\Gamma_o=\mathsf J_{2N+1}-O^{(N)}$ equals $Q\Omega_{2N}^{-1}Q^T$.
    instances:
      N: 1..bridge
    reference: identities.odd.lifted_inverse
    theorems:
      - name: CP.Γₒ_eq
        template: |
          (N : ℕ) (hN : 1 ≤ N) : Γₒ N = Q (2 * N) * (Ω (2 * N))⁻¹ * (Q (2 * N))ᵀ
        instances: {N: "1..min(bridge, 40)"}
        value: gamma_odd(N)

  - label: eq:nu-transform
    number: (8.5)
    title: The border after σ
    statement: >-
      With $p=h_{N+1}/b_{N+1}$, $\mathscr V_N(\sigma
      x)/(1+x)=(-1)^Np(-x)^2-(x/(1+x))^{2N+1}p(1+x)p(-x)$.
    instances:
      N: 1..min(bridge, 24)
    reference: identities.odd.border_transform
    theorems:
      - name: CP.eval_σ_kernelV
        template: |
          (N : ℕ) (x : ℚ) (hx : 1 + x ≠ 0) :
          1 / (1 + x) * (kernelV N).eval (σ x) = (-1) ^ N * ((h (N + 1)).eval (-x) / b (N + 1)) ^ 2 -
            x ^ (2 * N + 1) / (1 + x) ^ (2 * N + 1) * ((h (N + 1)).eval (1 + x) / b (N + 1)) *
              ((h (N + 1)).eval (-x) / b (N + 1))
        where: x != -1
        value: kernel_V(N)(points.sigma(x)) / (1 + x)
      - name: CP.G_mulVec_ν
        template: |
          (N : ℕ) :
          G (2 * N + 1) *ᵥ ν N =
            fun i ↦ (-1) ^ N / b (N + 1) ^ 2 * ((h (N + 1)).comp (-X) ^ 2).coeff i.val
        value: expansions.sigma_action(nu(N))

  - label: eq:nu-null
    number: (8.6)
    title: The null vector
    statement: >-
      The commutator $\Omega_{2N+1}$ sends $\nu$ to zero, and $e^T\nu=(-1)^N$.
    instances:
      N: 1..bridge
    reference: identities.odd.null_vector
    theorems:
      - name: CP.Ω_mulVec_ν
        template: |
          (N : ℕ) : Ω (2 * N + 1) *ᵥ ν N = 0
      - name: CP.alt_dotProduct_ν
        template: |
          (N : ℕ) : alt (2 * N + 1) ⬝ᵥ ν N = (-1) ^ N
        value: (-1) ** N

  - label: eq:rank-one-defect
    number: (8.7)
    title: An inverse up to rank one
    statement: >-
      The product $\Omega_{2N+1}\Gamma_o$ falls short of the identity by $e\nu^T/(e^T\nu)$.
    instances:
      N: 1..bridge
    reference: identities.odd.rank_one_defect
    theorems:
      - name: CP.Ω_mul_Γₒ
        template: |
          (N : ℕ) (hN : 1 ≤ N) :
          Ω (2 * N + 1) * Γₒ N =
            1 - (alt (2 * N + 1) ⬝ᵥ ν N)⁻¹ • vecMulVec (alt (2 * N + 1)) (ν N)
        instances: {N: "1..min(bridge, 20)"}
        value: Omega(2 * N + 1) * gamma_odd(N)

  - label: sec:odd-rank
    number: §8
    own_label: true
    title: The rank in odd size
    statement: >-
      The commutator $\Omega_{2N+1}$ has rank $2N$, and the vector $\nu$ spans its kernel.
    instances:
      N: 1..bridge
    reference: identities.odd.odd_rank
    theorems:
      - name: CP.rank_Ω
        template: |
          (N : ℕ) (hN : 1 ≤ N) : (Ω (2 * N + 1)).rank = 2 * N
        instances: {N: "1..min(bridge, 20)"}
        value: "2 * N"
      - name: CP.ker_Ω
        template: |
          (N : ℕ) (hN : 1 ≤ N) :
          LinearMap.ker (Ω (2 * N + 1)).mulVecLin = Submodule.span ℚ {ν N}
        instances: {N: "1..min(bridge, 20)"}

  - label: eq:deleted-inverse
    number: (8.8)
    title: The inverse without the centre
    statement: >-
      Without their central row and column, $\Omega_{2N+1}$ and $\widehat\Gamma=P_c\Gamma_oP_c^T$
      are inverse to each other.
    instances:
      N: 1..bridge
    reference: identities.odd.deleted_inverse
    theorems:
      - name: CP.deleteMid_Ω_mul
        template: |
          (N : ℕ) (hN : 1 ≤ N) :
          deleteMid N (Ω (2 * N + 1)) * deleteMid N (Γhat N) = 1
        instances: {N: "1..min(bridge, 20)"}
        value: identity(2 * N)
      - name: CP.inv_deleteMid_Ω
        template: |
          (N : ℕ) (hN : 1 ≤ N) :
          (deleteMid N (Ω (2 * N + 1)))⁻¹ = deleteMid N (Γhat N)
        instances: {N: "1..min(bridge, 20)"}
        value: without_center(gamma_hat(N))
