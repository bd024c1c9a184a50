version: 1
section: 5. From the enumeration to Pfaffians
remark: >-
  Most of section 5 does not feed Theorem 2.1. Lean reaches Theorem 6.1 by this section's argument in
  another form, with coefficients of polynomials in place of integrals, and of the statements here it
  needs only (5.9), Lemma 5.1 and (5.13). The others are proved separately.

templates:
  skew: |
    (N : ℕ) (hN : 1 ≤ N) : ({{ matrix }} N)ᵀ = -{{ matrix }} N
  reversal: |
    (N : ℕ) (hN : 1 ≤ N) : R ({{ size }}) * {{ matrix }} N * R ({{ size }}) = -{{ matrix }} N
  coefficients: |
    (N : ℕ) (hN : 1 ≤ N) :
    ∑ i, ∑ j, {{ matrix }} N i j • (𝕩 ^ i.val * 𝕪 ^ j.val) = {{ kernel }} N

definitions:
  - lean: CP.Δ
    reference: integral.Delta
    instances: {d: "0..min(size, 8)"}
    inputs: points.integrand_inputs
  - lean: CP.hMulti
    reference: points.h_multi
    instances: {d: "0..min(size, 8)"}
    inputs: points.integrand_inputs
  - lean: CP.integrand
    reference: points.integrand
    instances: {d: "0..min(size, 8)"}
    inputs: points.integrand_inputs
  - lean: CP.complexHMulti
    reference: contours.h_multi
    instances: {d: "0..min(size, 5)"}
    inputs: contours.integrand_inputs
  - lean: CP.complexIntegrand
    reference: contours.integrand
    instances: {d: "0..min(size, 5)"}
    inputs: contours.integrand_inputs
  - lean: CP.complexΔ
    reference: contours.Delta
    instances: {d: "0..min(size, 5)"}
    inputs: contours.integrand_inputs
  - lean: CP.complexτ
    reference: contours.tau
    inputs: contours.tau_inputs
  - lean: CP.complexℋ
    reference: contours.script_H
    inputs: contours.kernel_inputs
  - lean: CP.γₑ
    reference: integral.even_column_factor
    instances: {r: "1..min(order, 24)", m: 0..r // 2}
  - lean: CP.γₒ
    reference: integral.odd_column_factor
    instances: {r: "1..min(order, 24)", m: 0..(r - 1) // 2}
  - lean: CP.ℋ
    label: eq:Ckernel
    reference: points.script_H
    inputs: points.kernel_inputs
  - lean: CP.momentKernel
    reference: points.moment_kernel
    inputs: points.moment_inputs
  - lean: CP.taylorH
    reference: expansions.taylor_H
    instances: {N: "1..min(bridge, 8)", p: 0..1, q: 2 * N + 3}
  - lean: CP.F
    reference: F
    instances: {r: "1..min(size, 12)", d: 1..r, k: 0..d - 1}
  - lean: CP.Fη
    reference: F_at_eta
    instances: {r: "1..min(size, 12)", k: 0..r - 1}
  - lean: CP.trueIntegral
    reference: true_integral
    instances: {n: "1..min(enumeration, 8)", s: "max(0, (n - 2) // 2)..n // 2"}
  - lean: CP.hStar
    reference: h_at_eta
    instances: {m: 1..order}
  - lean: CP.u
    reference: u
    instances: {N: 1..order}
  - lean: CP.v
    reference: v
    instances: {N: 1..order}
  - lean: CP.uStar
    reference: u_star
    instances: {N: 1..order}
  - lean: CP.vStar
    reference: v_star
    instances: {N: 1..order}
  - lean: CP.W
    label: eq:Ckernel
    reference: W
    instances: {N: "1..min(bridge, 20)"}
  - lean: CP.WStar
    label: eq:Ckernel
    reference: W_star
    instances: {N: "1..min(bridge, 20)"}
  - lean: CP.𝒟
    reference: denominator
  - lean: CP.𝕩
    reference: variable_x
  - lean: CP.𝕪
    reference: variable_y
  - lean: CP.numeratorC
    reference: numerator_C
    instances: {N: "1..min(bridge, 20)"}
  - lean: CP.kernelC
    label: eq:Ckernel
    reference: kernel_C
    instances: {N: "1..min(bridge, 20)"}
  - lean: CP.kernelO
    reference: kernel_O
    instances: {N: "1..min(bridge, 20)"}
  - lean: CP.kernelV
    reference: kernel_V
    instances: {N: 1..order}
  - lean: CP.Cmat
    reference: C
    instances: {N: 1..bridge}
    show: C
  - lean: CP.Omat
    reference: O
    instances: {N: 1..bridge}
    show: O
  - lean: CP.ν
    reference: nu
    instances: {N: 1..bridge}
    show: nu
  - lean: CP.α
    reference: alpha
    instances: {N: 1..bridge}
  - lean: CP.Pf
    reference: pfaffian
    instances: {m: 0..3}
    inputs: skew.pfaffian_inputs
  - lean: CP.bordered
    reference: bordered
    instances: {m: 0..3}
    inputs: skew.border_inputs
  - lean: CP.productKernel
    reference: skew.product_kernel
    instances: {d: 0..6}
    inputs: skew.product_inputs
  - lean: CP.twoGroupDet
    reference: skew.two_groups
    instances: {d: 0..6}
    inputs: skew.group_inputs

claims:
  - label: eq:true-integral
    number: (5.1)
    title: The count as a multiple residue
    statement: >-
      With $r=n-s$ and $d=n-2s$, the count $B_{n,s}$ is $A_r^2/d!$ times the residue at
      $z_1=\dots=z_d=1$ of $h_{r,d}(z)h_{r,d}(\eta z)\prod_i(z_i-1)^{-1}\prod_{i\ne
      j}(z_i-z_j)/a(z_i,z_j)$. It is the integral over a torus about $1$ of radius $p$, for
      $p(1+p)<1$, and a coefficient of the power series that is this integrand times
      $\prod_i(z_i-1)^r$.
    instances:
      n: 1..min(enumeration, 12)
      s: max(0, (n - 3) // 2)..n // 2
    reference: identities.pfaffians.integral
    theorems:
      - name: CP.B_eq_trueIntegral
        template: |
          (n s : ℕ) (hn : 1 ≤ n) (hs : 2 * s ≤ n) :
          (B n s : ℚ) = trueIntegral n s
        instances: {n: 1..literal, s: "max(0, (n - 3) // 2)..n // 2"}
        value: true_integral(n, s)
      - name: CP.eval_Fη
        template: |
          (r d k : ℕ) (hd : k < d) (hr : k < r) (x : ℚ) (hx : x ≠ 0) :
          (Fη r k).eval x = x ^ (r + d - 2) * (F r d k).eval (η (1 + x))
        instances: {r: "1..min(size, 8)", d: 1..r + 1, k: 0..d}
        where: k < d and k < r and x != 0
        value: x ** (r + d - 2) * F(r, d, k)(eta(1 + x))
      - name: CP.integrand_one_add
        template: |
          (r d : ℕ) (hd : d ≤ r) (x : Fin d → ℚ) (hx : ∀ i, x i ≠ 0)
          (distinct : Injective x) (ha : ∀ i j, a (1 + x i) (1 + x j) ≠ 0) :
          integrand r (fun i ↦ 1 + x i) =
            (of fun i k : Fin d ↦ (F r d k).eval (1 + x i)).det *
              (of fun i k : Fin d ↦ (Fη r k).eval (x i)).det *
              (∏ i, ∏ j ∈ univ.erase i, a (1 + x i) (1 + x j))⁻¹ / ∏ i, x i ^ r
        instances: {d: "0..min(size, 6)", r: "max(0, d - 1)..d + 2"}
        where: d <= r and points.is_regular(points.one_plus(x))
        value: points.integrand(r, points.one_plus(x))
      - name: CP.trueIntegral_eq_torusIntegral
        template: |
          (n s : ℕ) {p : ℝ} (hp : 0 < p) (small : p * (1 + p) < 1) :
          (trueIntegral n s : ℂ) = (A (n - s) : ℂ) ^ 2 / (n - 2 * s).factorial *
            ((2 * π * Complex.I) ^ (n - 2 * s))⁻¹ *
              ∯ z in T(fun _ : Fin (n - 2 * s) ↦ 1, fun _ ↦ p), complexIntegrand (n - s) z
        instances: {n: "1..min(airy + 3, literal)", s: (n - 1) // 2..n // 2}
        points: {p: [0, 1/4, 3/4]}
      - name: CP.B_eq_torusIntegral
        template: |
          (n s : ℕ) (hn : 1 ≤ n) (hs : 2 * s ≤ n) {p : ℝ} (hp : 0 < p) (small : p * (1 + p) < 1) :
          (B n s : ℂ) = (A (n - s) : ℂ) ^ 2 / (n - 2 * s).factorial *
            ((2 * π * Complex.I) ^ (n - 2 * s))⁻¹ *
              ∯ z in T(fun _ : Fin (n - 2 * s) ↦ 1, fun _ ↦ p), complexIntegrand (n - s) z
        instances: {n: "1..min(airy + 3, literal)", s: (n - 1) // 2..n // 2}
        points: {p: [0, 1/4, 3/4]}

  - label: eq:middle
    number: (5.2)
    title: The recurrence of the columns
    statement: >-
      The columns of $\Delta_{r,d}$ obey $F_{k+2}=\tau F_{k+1}+\beta_{r-k}F_k$.
    instances:
      n: 3..min(size, 16)
      s: 0..(n - 3) // 2
    reference: identities.pfaffians.middle
    theorems:
      - name: CP.eval_F_add_two
        template: |
          (r d k : ℕ) (hd : d ≤ r) (hk : k + 3 ≤ d) (z : ℚ) (h₀ : z ≠ 0) (h₁ : z ≠ 1) :
          (F r d (k + 2)).eval z = τ z * (F r d (k + 1)).eval z + β (r - k) * (F r d k).eval z
        instances: {r: "3..min(size, 10)", d: 3..r + 2, k: 0..d - 2}
        where: d <= r and k + 3 <= d and z != 0 and z != 1
        value: F(r, d, k + 2)(z)

  - label: eq:even-columns
    number: (5.3)
    title: Middle columns, even size
    statement: >-
      Up to the factor $\gamma_e$, the determinant $\Delta_{r,2m}$ is that of its two middle columns
      times the powers of $\tau$ below $m$.
    instances:
      N: 1..min(bridge, 8)
      s: 0..N - 1
    reference: identities.pfaffians.even_columns
    theorems:
      - name: CP.Δ_even
        template: |
          (r m : ℕ) (hm : 1 ≤ m) (hr : 2 * m ≤ r) (z : Fin (2 * m) → ℚ)
          (hz : ∀ i, z i ≠ 0 ∧ z i ≠ 1) :
          Δ r z = γₑ r m * (of fun i j : Fin (2 * m) ↦
            if j.val < m then (F r (2 * m) (m - 1)).eval (z i) * τ (z i) ^ j.val
            else (F r (2 * m) m).eval (z i) * τ (z i) ^ (j.val - m)).det
        instances: {m: "1..min(bridge, 5)", r: 2 * m - 2..2 * m + 3}
        where: 2 * m <= r and points.avoids_poles_of_tau(z)
        value: integral.Delta(r, z)

  - label: eq:odd-columns
    number: (5.4)
    title: Middle columns, odd size
    statement: >-
      Up to the factor $\gamma_o$, the determinant $\Delta_{r,2m+1}$ is that of the columns
      $\tau^jF_m$ for $j\le m$ and $\tau^jF_{m+1}$ for $j<m$.
    instances:
      N: 0..min(bridge, 8)
      s: 0..N
    reference: identities.pfaffians.odd_columns
    theorems:
      - name: CP.Δ_odd
        template: |
          (r m : ℕ) (hr : 2 * m + 1 ≤ r) (z : Fin (2 * m + 1) → ℚ)
          (hz : ∀ i, z i ≠ 0 ∧ z i ≠ 1) :
          Δ r z = γₒ r m * (of fun i j : Fin (2 * m + 1) ↦
            if j.val < m + 1 then (F r (2 * m + 1) m).eval (z i) * τ (z i) ^ j.val
            else (F r (2 * m + 1) (m + 1)).eval (z i) * τ (z i) ^ (j.val - (m + 1))).det
        instances: {m: "0..min(bridge, 5)", r: "max(0, 2 * m - 1)..2 * m + 4"}
        where: 2 * m + 1 <= r and points.avoids_poles_of_tau(z)
        value: integral.Delta(r, z)

  - label: eq:gamma
    number: (5.5)
    title: The column factors
    statement: >-
      For $m=N-s$ the products telescope to $A_r\gamma_e=A_Nb_{N+1}^{-m}$ and
      $A_r\gamma_o=A_Nb_{N+1}^{-m-1}$.
    instances:
      N: 1..min(bridge, 24)
      s: 0..N
    reference: identities.pfaffians.column_factors
    theorems:
      - name: CP.A_mul_γₑ
        template: |
          (N m : ℕ) : A (N + m) * γₑ (N + m) m = A N / b (N + 1) ^ m
        instances: {N: "1..min(bridge, 24)", m: 0..N}
        value: b(N + 1) ** -m * A(N)
      - name: CP.A_mul_γₒ
        template: |
          (N m : ℕ) : A (N + m + 1) * γₒ (N + m + 1) m = A N / b (N + 1) ^ (m + 1)
        instances: {N: "1..min(bridge, 24)", m: 0..N}
        value: b(N + 1) ** (-m - 1) * A(N)

  - label: eq:pf-product
    number: (5.6)
    title: A Pfaffian as two determinants
    statement: >-
      The Pfaffian of $(A_iB_j-A_jB_i)(C_iD_j-C_jD_i)/(t_j-t_i)$ is $\det[At^j\mid
      Bt^j]\det[Ct^j\mid Dt^j]$ over the Vandermonde product of the $t_i$.
    instances:
      m: 1..min(bridge, 8)
    reference: identities.pfaffians.product_formula
    theorems:
      - name: CP.Pf_productKernel
        template: |
          (m : ℕ) (t : Fin (2 * m) → ℚ) (ht : Injective t) (A B C D : Fin (2 * m) → ℚ) :
          Pf (productKernel t A B C D) =
            twoGroupDet m A B t * twoGroupDet m C D t / ∏ i, ∏ j ∈ Ioi i, (t j - t i)
        instances: {m: 0..2}
        value: skew.product_quotient(t, A, B, C, D)

  - label: eq:pf-border
    number: (5.7)
    title: The same with a border
    statement: >-
      On $2m+1$ points the product formula holds once the skew matrix gets the border $A_iC_i$.
    instances:
      m: 0..min(bridge, 8)
    reference: identities.pfaffians.bordered_formula
    theorems:
      - name: CP.Pf_bordered_productKernel
        template: |
          (m : ℕ) (t : Fin (2 * m + 1) → ℚ) (ht : Injective t) (A B C D : Fin (2 * m + 1) → ℚ) :
          twoGroupDet (m + 1) A B t * twoGroupDet (m + 1) C D t / ∏ i, ∏ j ∈ Ioi i, (t j - t i) =
            Pf (bordered (productKernel t A B C D) fun i ↦ A i * C i)
        instances: {m: 0..1}
        value: skew.product_pfaffian(t, A, B, C, D)

  - label: eq:integral-pf-ready
    number: (5.8)
    title: The residue, rewritten
    statement: >-
      The count $B_{n,s}$ is $(-1)^{d(d-1)/2}A_r^2/d!$ times the residue at $z_1=\dots=z_d=1$ of
      $\Delta_{r,d}(z)\Delta_{r,d}(\eta z)V(z)/V(\tau z)$ divided by $\prod_iz_i^{d-1}(z_i-1)$. It
      is the integral over a torus about $1$ of radius $p$, for $p(1+p)<1$.
    instances:
      n: 1..min(size, 12)
      s: 0..n // 2
    reference: identities.pfaffians.integrand
    theorems:
      - name: CP.B_eq_torusIntegral_τ
        template: |
          (n s r d : ℕ) (hn : 1 ≤ n) (hr : r + s = n) (hd : d + 2 * s = n)
          {p : ℝ} (hp : 0 < p) (small : p * (1 + p) < 1) :
          (B n s : ℂ) = (-1) ^ (d * (d - 1) / 2) * (A r : ℂ) ^ 2 / d.factorial *
            ((2 * π * Complex.I) ^ d)⁻¹ * ∯ z in T(fun _ : Fin d ↦ 1, fun _ ↦ p),
              complexΔ r z * complexΔ r (fun i ↦ z i / (z i - 1)) * (Matrix.vandermonde z).det /
                (Matrix.vandermonde fun i ↦ complexτ (z i)).det *
                  ∏ i, 1 / (z i ^ (d - 1) * (z i - 1))
        instances: {n: "1..min(airy + 3, literal)", s: (n - 1) // 2..n // 2, r: n - s, d: n - 2 * s}
        points: {p: [0, 1/4, 3/4]}
      - name: CP.det_vandermonde_η
        template: |
          (d : ℕ) (z : Fin d → ℚ) (hz : ∀ i, z i ≠ 1) :
          (vandermonde fun i ↦ η (z i)).det =
            (-1) ^ (d * (d - 1) / 2) * (vandermonde z).det / ∏ i, (z i - 1) ^ (d - 1)
        instances: {d: "0..min(size, 8)"}
        value: integral.vandermonde(points.at_eta(z))
      - name: CP.det_vandermonde_τ
        template: |
          (d : ℕ) (z : Fin d → ℚ) (hz : ∀ i, z i ≠ 0 ∧ z i ≠ 1) :
          (vandermonde fun i ↦ τ (z i)).det = (-1) ^ (d * (d - 1) / 2) * (vandermonde z).det *
            (∏ i, ∏ j ∈ Ioi i, a (z i) (z j) * a (z j) (z i)) / ∏ i, (z i * (z i - 1)) ^ (d - 1)
        instances: {d: "0..min(size, 8)"}
        value: integral.vandermonde(points.at_tau(z))
      - name: CP.integrand_eq_div_det_vandermonde_τ
        template: |
          (r d : ℕ) (z : Fin d → ℚ) (hz : ∀ i, z i ≠ 0 ∧ z i ≠ 1)
          (distinct : Injective fun i ↦ τ (z i)) :
          integrand r z = (-1) ^ (d * (d - 1) / 2) *
            (Δ r z * Δ r (fun i ↦ η (z i)) * (vandermonde z).det / (vandermonde fun i ↦ τ (z i)).det) *
              ∏ i, 1 / (z i ^ (d - 1) * (z i - 1))
        instances: {d: "0..min(size, 6)", r: d..d + 2}
        value: points.integrand(r, z)

  - label: eq:uv
    number: (5.9)
    title: The four polynomials
    statement: >-
      Reversing $u$ and $v$ in degree $N+1$ gives $u^*=x^Nh_{N+1}((1+x)/x)$ and
      $v^*=(1+x)x^Nh_N((1+x)/x)$. The degrees of $u,v,u^*,v^*$ are at most $N+1,N,N,N+1$.
    instances:
      N: 1..order
    reference: identities.kernels.reciprocals
    theorems:
      - name: CP.uStar_eq_hStar
        template: |
          (N : ℕ) : uStar N = hStar (N + 1)
        value: u_star(N)
      - name: CP.vStar_eq_hStar
        template: |
          (N : ℕ) (hN : 1 ≤ N) : vStar N = X * (1 + X) * hStar N
        value: v_star(N)
      - name: CP.eval_uStar_eq_h
        template: |
          (N : ℕ) (x : ℚ) (hx : x ≠ 0) :
          (uStar N).eval x = x ^ N * (h (N + 1)).eval ((1 + x) / x)
        where: x != 0
        value: u_star(N)(x)
      - name: CP.eval_vStar_eq_h
        template: |
          (N : ℕ) (hN : 1 ≤ N) (x : ℚ) (hx : x ≠ 0) :
          (vStar N).eval x = (1 + x) * x ^ N * (h N).eval ((1 + x) / x)
        where: x != 0
        value: v_star(N)(x)
      - name: CP.natDegree_u_le
        template: |
          (N : ℕ) : (u N).natDegree ≤ N + 1
        left: u(N).degree()
        value: N + 1
        relation: ≤
      - name: CP.natDegree_v_le
        template: |
          (N : ℕ) (hN : 1 ≤ N) : (v N).natDegree ≤ N
        left: v(N).degree()
        value: N
        relation: ≤
      - name: CP.natDegree_uStar_le
        template: |
          (N : ℕ) : (uStar N).natDegree ≤ N
        left: u_star(N).degree()
        value: N
        relation: ≤
      - name: CP.natDegree_vStar_le
        template: |
          (N : ℕ) (hN : 1 ≤ N) : (vStar N).natDegree ≤ N + 1
        left: v_star(N).degree()
        value: N + 1
        relation: ≤

  - label: lem:ker1
    number: Lemma 5.1, (5.11)
    title: The even kernel
    statement: >-
      The kernel $\mathscr C_N$ is a polynomial of degree below $2N$ in each variable. Transposition
      and reversal each negate its coefficient matrix $C^{(N)}$.
    instances:
      N: 1..bridge
    reference: identities.kernels.even_kernel
    theorems:
      - name: CP.𝒟_mul_kernelC
        template: |
          (N : ℕ) (hN : 1 ≤ N) : 𝒟 * kernelC N = numeratorC N
        instances: {N: "1..min(bridge, 20)"}
        value: numerator_C(N)
      - name: CP.sum_Cmat
        template: '{% include "coefficients" %}'
        with: {matrix: Cmat, kernel: kernelC}
        instances: {N: "1..min(bridge, 20)"}
        value: kernel_C(N)
      - name: CP.transpose_Cmat
        template: '{% include "skew" %}'
        with: {matrix: Cmat}
        instances: {N: 1..bridge}
        value: "-C(N)"
      - name: CP.R_mul_Cmat_mul_R
        template: '{% include "reversal" %}'
        with: {matrix: Cmat, size: 2 * N}
        instances: {N: 1..bridge}
        value: "-C(N)"
      - name: CP.eval_kernelC
        template: |
          (N : ℕ) (hN : 1 ≤ N) (x y : ℚ)
          (hxy : (y - x) * (1 + x + x * y) * (1 + y + x * y) ≠ 0) :
          ((kernelC N).eval (C y)).eval x =
            ℋ N x y - x ^ (2 * N) / (1 + y + x * y) + y ^ (2 * N) / (1 + x + x * y)
        instances: {N: "1..min(bridge, 6)"}
        where: "(y - x) * (1 + x + x * y) * (1 + y + x * y) != 0"
        value: kernel_C(N)(x, y)

  - label: eq:pair-cancel
    number: (5.12)
    title: The paired poles cancel
    statement: >-
      Along the curve $1+y+xy=0$, the function $(1+y+xy)\mathscr H_N$ takes the value $x^{2N}$.
      There, with $z=1+x$, we have $W=bz^{N-1}(z^2-z+1)$ and $W^*=-b(z-1)^{2N}z^{-N-1}(z^2-z+1)$.
    instances:
      N: 1..min(bridge, 24)
    reference: identities.kernels.pair_cancellation
    theorems:
      - name: CP.W_mul_WStar_div_eq_pow
        template: |
          (N : ℕ) (hN : 1 ≤ N) (x : ℚ) (hx : 1 + x ≠ 0) :
          ((W N * WStar N).eval (C (σ x))).eval x / (b (N + 1) ^ 2 * ((σ x - x) * (1 + x + x * σ x))) =
            x ^ (2 * N)
        instances: {N: "1..min(bridge, 12)"}
        where: x != -1
        value: x ** (2 * N)
      - name: CP.eval_σ_W
        template: |
          (N : ℕ) (hN : 1 ≤ N) (x : ℚ) (hx : 1 + x ≠ 0) :
          ((W N).eval (C (σ x))).eval x =
            b (N + 1) * (1 + x) ^ (N - 1) * ((1 + x) ^ 2 - (1 + x) + 1)
        instances: {N: "1..min(bridge, 12)"}
        where: x != -1
        value: W(N)(x, points.sigma(x))
      - name: CP.eval_σ_WStar
        template: |
          (N : ℕ) (hN : 1 ≤ N) (x : ℚ) (hx : 1 + x ≠ 0) :
          ((WStar N).eval (C (σ x))).eval x =
            -b (N + 1) * (x ^ (2 * N) / (1 + x) ^ (N + 1)) * ((1 + x) ^ 2 - (1 + x) + 1)
        instances: {N: "1..min(bridge, 12)"}
        where: x != -1
        value: W_star(N)(x, points.sigma(x))

  - label: eq:odd-kernel
    number: (5.13)
    title: The odd kernel
    statement: >-
      Transposition and reversal each negate $O^{(N)}$. The vector $\nu$ is palindromic, and all its
      entries are positive.
    instances:
      N: 1..bridge
    reference: identities.kernels.odd_kernel
    theorems:
      - name: CP.sum_Omat
        template: '{% include "coefficients" %}'
        with: {matrix: Omat, kernel: kernelO}
        instances: {N: "1..min(bridge, 20)"}
        value: kernel_O(N)
      - name: CP.transpose_Omat
        template: '{% include "skew" %}'
        with: {matrix: Omat}
        instances: {N: 1..bridge}
        value: "-O(N)"
      - name: CP.R_mul_Omat_mul_R
        template: '{% include "reversal" %}'
        with: {matrix: Omat, size: 2 * N + 1}
        instances: {N: 1..bridge}
        value: "-O(N)"
      - name: CP.sum_ν
        template: |
          (N : ℕ) : ∑ i, ν N i • (X : ℚ[X]) ^ i.val = kernelV N
        instances: {N: 1..bridge}
        value: kernel_V(N)
      - name: CP.ν_pos
        template: |
          (N : ℕ) (i : Fin (2 * N + 1)) : 0 < ν N i
        instances: {N: 1..bridge}
        left: "0"
        value: nu(N)[i]
        relation: "<"
      - name: CP.ν_rev
        template: |
          (N : ℕ) (i : Fin (2 * N + 1)) : ν N i.rev = ν N i
        instances: {N: 1..bridge}
        value: nu(N)[i]

  - label: eq:odd-tail
    number: (5.14)
    title: The tails of the odd kernel
    statement: >-
      The difference $(1+x)(1+y)\mathscr H_N-\mathscr O_N$ is $x^{2N+1}/(1+y+xy)-y^{2N+1}/(1+x+xy)$.
    instances:
      N: 1..min(bridge, 16)
    reference: identities.kernels.odd_tail
    theorems:
      - name: CP.mul_ℋ_eq_kernelO_add
        template: |
          (N : ℕ) (hN : 1 ≤ N) (x y : ℚ)
          (hxy : (y - x) * (1 + x + x * y) * (1 + y + x * y) ≠ 0) :
          (1 + x) * (1 + y) * ℋ N x y = ((kernelO N).eval (C y)).eval x +
            x ^ (2 * N + 1) / (1 + y + x * y) - y ^ (2 * N + 1) / (1 + x + x * y)
        instances: {N: "1..min(bridge, 6)"}
        where: "(y - x) * (1 + x + x * y) * (1 + y + x * y) != 0"
        value: "(1 + x) * (1 + y) * points.script_H(N, x, y)"

  - label: eq:pf-integral
    number: (5.15)
    title: Moments of a Pfaffian
    statement: >-
      A linear functional, applied in each of $d$ variables to a determinant times a Pfaffian, gives
      $d!$ times the Pfaffian of the moments; for odd $d$ both Pfaffians have a border. For the residue
      on a circle, the kernel is any skew function that is continuous there. For an arbitrary
      functional it is a finite sum of products $f(z)g(w)$, so that the tensor power applies.
    instances:
      d: 1..min(bridge + 1, 5)
    reference: identities.pfaffians.moments
    theorems:
      - name: CP.Pf_moments
        template: |
          {S : Type*} (m n : ℕ) (L : (S → ℚ) →ₗ[ℚ] ℚ) (𝓛 : ((Fin (2 * m) → S) → ℚ) →ₗ[ℚ] ℚ)
          (h𝓛 : ∀ f : Fin (2 * m) → S → ℚ, (𝓛 fun z ↦ ∏ j, f j (z j)) = ∏ j, L (f j))
          (φ : S → Fin n → ℚ) (c : Matrix (Fin n) (Fin n) ℚ) (hc : cᵀ = -c)
          (H : S → S → ℚ) (hH : ∀ z w, H z w = φ z ⬝ᵥ c *ᵥ φ w) (p : Fin (2 * m) → S → ℚ) :
          ((2 * m).factorial : ℚ)⁻¹ *
              (𝓛 fun z ↦ (of fun i j ↦ p i (z j)).det * Pf (of fun i j ↦ H (z i) (z j))) =
            Pf (of fun i j ↦ L fun z ↦ L fun w ↦ p i z * H z w * p j w)
        not_run: Linear functionals on arbitrary sets cannot be listed; the other theorems here are the case of finite sums, which is run.
      - name: CP.Pf_moments_sum
        template: |
          (m n : ℕ) (p : Fin (2 * m) → Fin n → ℚ) (P : Matrix (Fin n) (Fin n) ℚ) (μ : Fin n → ℚ) :
          ((2 * m).factorial : ℚ)⁻¹ * ∑ z : Fin (2 * m) → Fin n, (∏ j, μ (z j)) *
              ((of fun i j ↦ p i (z j)).det * Pf (of fun i j ↦ P (z i) (z j) - P (z j) (z i))) =
            Pf (of fun i j ↦ ∑ z, μ z * ∑ w, μ w * (p i z * (P z w - P w z) * p j w))
        instances: {m: "0..min(bridge // 2, 2)", n: "2 * m..min(2 * m + 1, 4)"}
        value: skew.moment_pfaffian(p, P, μ)
      - name: CP.Pf_bordered_moments
        template: |
          {S : Type*} (m n : ℕ) (L : (S → ℚ) →ₗ[ℚ] ℚ) (𝓛 : ((Fin (2 * m + 1) → S) → ℚ) →ₗ[ℚ] ℚ)
          (h𝓛 : ∀ f : Fin (2 * m + 1) → S → ℚ, (𝓛 fun z ↦ ∏ j, f j (z j)) = ∏ j, L (f j))
          (φ : S → Fin n → ℚ) (c : Matrix (Fin n) (Fin n) ℚ) (hc : cᵀ = -c) (γ : Fin n → ℚ)
          (H : S → S → ℚ) (hH : ∀ z w, H z w = φ z ⬝ᵥ c *ᵥ φ w)
          (g : S → ℚ) (hg : ∀ z, g z = φ z ⬝ᵥ γ) (p : Fin (2 * m + 1) → S → ℚ) :
          ((2 * m + 1).factorial : ℚ)⁻¹ * (𝓛 fun z ↦ (of fun i j ↦ p i (z j)).det *
              Pf (bordered (of fun i j ↦ H (z i) (z j)) fun i ↦ g (z i))) =
            Pf (bordered (of fun i j ↦ L fun z ↦ L fun w ↦ p i z * H z w * p j w)
              fun i ↦ L fun z ↦ p i z * g z)
        not_run: Linear functionals on arbitrary sets cannot be listed; the other theorems here are the case of finite sums, which is run.
      - name: CP.Pf_bordered_moments_sum
        template: |
          (m n : ℕ) (p : Fin (2 * m + 1) → Fin n → ℚ) (P : Matrix (Fin n) (Fin n) ℚ)
          (μ g : Fin n → ℚ) :
          ((2 * m + 1).factorial : ℚ)⁻¹ * ∑ z : Fin (2 * m + 1) → Fin n, (∏ j, μ (z j)) *
              ((of fun i j ↦ p i (z j)).det *
                Pf (bordered (of fun i j ↦ P (z i) (z j) - P (z j) (z i)) fun i ↦ g (z i))) =
            Pf (bordered (of fun i j ↦ ∑ z, μ z * ∑ w, μ w * (p i z * (P z w - P w z) * p j w))
              fun i ↦ ∑ z, μ z * (p i z * g z))
        instances: {m: 0..1, n: 3}
        value: skew.moment_pfaffian(p, P, μ, g)
      - name: CP.Pf_moments_torusIntegral
        template: |
          (m : ℕ) (c : ℂ) {R : ℝ} (hR : 0 ≤ R) (p : Fin (2 * m) → ℂ → ℂ)
          (hp : ∀ i, ContinuousOn (p i) (sphere c R)) (H : ℂ → ℂ → ℂ) (skew : ∀ z w, H z w = -H w z)
          (hH : ContinuousOn (uncurry H) (sphere c R ×ˢ sphere c R)) :
          ((2 * m).factorial : ℂ)⁻¹ * ((2 * π * Complex.I) ^ (2 * m))⁻¹ *
              (∯ z in T(fun _ : Fin (2 * m) ↦ c, fun _ ↦ R),
                (of fun i j ↦ p i (z j)).det * Pf (of fun i j ↦ H (z i) (z j))) =
            Pf (of fun i j ↦ ((2 * π * Complex.I) ^ 2)⁻¹ *
              ∮ z in C(c, R), ∮ w in C(c, R), p i z * H z w * p j w)
        not_run: Continuous functions cannot be listed; the case of finite sums is run.
      - name: CP.Pf_bordered_moments_torusIntegral
        template: |
          (m : ℕ) (c : ℂ) {R : ℝ} (hR : 0 ≤ R)
          (p : Fin (2 * m + 1) → ℂ → ℂ) (hp : ∀ i, ContinuousOn (p i) (sphere c R)) (H : ℂ → ℂ → ℂ)
          (skew : ∀ z w, H z w = -H w z) (hH : ContinuousOn (uncurry H) (sphere c R ×ˢ sphere c R))
          (g : ℂ → ℂ) (hg : ContinuousOn g (sphere c R)) :
          ((2 * m + 1).factorial : ℂ)⁻¹ * ((2 * π * Complex.I) ^ (2 * m + 1))⁻¹ *
              (∯ z in T(fun _ : Fin (2 * m + 1) ↦ c, fun _ ↦ R), (of fun i j ↦ p i (z j)).det *
                Pf (bordered (of fun i j ↦ H (z i) (z j)) fun i ↦ g (z i))) =
            Pf (bordered (of fun i j ↦ ((2 * π * Complex.I) ^ 2)⁻¹ *
                ∮ z in C(c, R), ∮ w in C(c, R), p i z * H z w * p j w)
              fun i ↦ (2 * π * Complex.I)⁻¹ * ∮ z in C(c, R), p i z * g z)
        not_run: Continuous functions cannot be listed; the case of finite sums is run.
    accept:
      CP.Pf: Its one definition serves every field, and is compared over ℚ.
      CP.bordered: Its one definition serves every field, and is compared over ℚ.

  - label: eq:moment-kernels
    number: §5.4
    own_label: true
    title: The moment kernels
    statement: >-
      With the weight of the integrand, the Pfaffian of the middle columns has the kernel
      $-b^2\mathscr H_N/(xy)^r$ in even size. In odd size it has the kernel
      $-b^2(1+x)(1+y)\mathscr H_N/(xy)^r$ and the border $b^2\mathscr V_N/x^r$. The tails do not
      contribute: $\mathscr H_N$ has the Taylor coefficients $C^{(N)}$ below $2N$, and
      $(1+x)(1+y)\mathscr H_N$ has $O^{(N)}$ below $2N+1$.
    instances:
      N: 1..min(bridge, 8)
      m: 0..N
    reference: identities.kernels.moment_kernels
    theorems:
      - name: CP.momentKernel_even
        template: |
          (N m : ℕ) (hN : 1 ≤ N) (hm : 1 ≤ m) (x y : ℚ) (hx : x * (1 + x) ≠ 0)
          (hy : y * (1 + y) ≠ 0) (hxy : (y - x) * (1 + x + x * y) * (1 + y + x * y) ≠ 0) :
          momentKernel (N + m) (2 * m) (m - 1) (1 + x) (1 + y) =
            -b (N + 1) ^ 2 * ℋ N x y / (x ^ (N + m) * y ^ (N + m))
        instances: {N: "0..min(bridge, 4)", m: "0..max(N, 1)"}
        where: >-
          N >= 1 and m >= 1 and x not in (0, -1) and y not in (0, -1)
          and (y - x) * (1 + x + x * y) * (1 + y + x * y) != 0
        value: points.moment_kernel(N + m, 2 * m, m - 1, 1 + x, 1 + y)
      - name: CP.momentKernel_odd
        template: |
          (N m : ℕ) (hN : 1 ≤ N) (hm : 1 ≤ m) (x y : ℚ) (hx : x * (1 + x) ≠ 0)
          (hy : y * (1 + y) ≠ 0) (hxy : (y - x) * (1 + x + x * y) * (1 + y + x * y) ≠ 0) :
          momentKernel (N + m + 1) (2 * m + 1) m (1 + x) (1 + y) =
            -b (N + 1) ^ 2 * ((1 + x) * (1 + y)) * ℋ N x y / (x ^ (N + m + 1) * y ^ (N + m + 1))
        instances: {N: "0..min(bridge, 4)", m: "0..max(N, 1)"}
        where: >-
          N >= 1 and m >= 1 and x not in (0, -1) and y not in (0, -1)
          and (y - x) * (1 + x + x * y) * (1 + y + x * y) != 0
        value: points.moment_kernel(N + m + 1, 2 * m + 1, m, 1 + x, 1 + y)
      - name: CP.eval_F_mul_eval_η_F_div
        template: |
          (N m : ℕ) (x : ℚ) (hx : x * (1 + x) ≠ 0) :
          (F (N + m + 1) (2 * m + 1) m).eval (1 + x) * (F (N + m + 1) (2 * m + 1) m).eval (η (1 + x)) /
            ((1 + x) ^ (2 * m) * x) = b (N + 1) ^ 2 * (kernelV N).eval x / x ^ (N + m + 1)
        where: x not in (0, -1)
        value: points.moment_border(N + m + 1, 2 * m + 1, m, 1 + x)
      - name: CP.taylorH_even
        template: |
          (N : ℕ) (hN : 1 ≤ N) : taylorH N 0 (2 * N) = Cmat N
        instances: {N: "1..min(bridge, 8)"}
        value: C(N)
      - name: CP.taylorH_odd
        template: |
          (N : ℕ) (hN : 1 ≤ N) : taylorH N 1 (2 * N + 1) = Omat N
        instances: {N: "1..min(bridge, 8)"}
        value: O(N)

  - label: eq:moment-residues
    number: §5.4
    own_label: true
    title: The moment formula for the kernels
    statement: >-
      On circles about $0$ of radius $p$, for $p(1+p)<1$, the residues of $\mathscr H_N$ and of
      $(1+x)(1+y)\mathscr H_N$ are the entries of $C^{(N)}$ and $O^{(N)}$. So the multiple residue of
      $V(x)$ times the Pfaffian of $\mathscr H_N/(xy)^r$ is $(-1)^m(2m)!$ times the Pfaffian of
      $C^{(N)}$ on the central indices. In odd size the same holds for $(1+x)(1+y)\mathscr H_N/(xy)^r$
      bordered by $\mathscr V_N/x^r$, with $(2m+1)!$ and with $O^{(N)}$ bordered by $\nu$.
    theorems:
      - name: CP.circleIntegral_complexℋ
        template: |
          (N : ℕ) (hN : 1 ≤ N) (i j : Fin (2 * N)) {p : ℝ} (hp : 0 < p)
          (small : p * (1 + p) < 1) :
          (((2 * π * Complex.I) ^ 2)⁻¹ * ∮ x in C(0, p), ∮ y in C(0, p),
            complexℋ N x y / (x ^ (i.val + 1) * y ^ (j.val + 1))) = Cmat N i j
        instances: {N: 1..airy}
        points: {p: [0, 1/4, 3/4]}
      - name: CP.circleIntegral_mul_complexℋ
        template: |
          (N : ℕ) (hN : 1 ≤ N) (i j : Fin (2 * N + 1)) {p : ℝ}
          (hp : 0 < p) (small : p * (1 + p) < 1) :
          (((2 * π * Complex.I) ^ 2)⁻¹ * ∮ x in C(0, p), ∮ y in C(0, p),
            (1 + x) * (1 + y) * complexℋ N x y / (x ^ (i.val + 1) * y ^ (j.val + 1))) = Omat N i j
        instances: {N: 1}
        points: {p: [0, 1/4, 3/4]}
      - name: CP.torusIntegral_Pf_complexℋ
        template: |
          (N s m : ℕ) (hN : 1 ≤ N) (hm : s + m = N) {p : ℝ} (hp : 0 < p)
          (small : p * (1 + p) < 1) :
          ((2 * m).factorial : ℂ)⁻¹ * ((2 * π * Complex.I) ^ (2 * m))⁻¹ *
              (∯ x in T(fun _ : Fin (2 * m) ↦ 0, fun _ ↦ p), (vandermonde x).det *
                Pf (of fun i j ↦ complexℋ N (x i) (x j) / (x i ^ (N + m) * x j ^ (N + m)))) =
            ((-1) ^ m * Pf (block (Cmat N) s (2 * m)) : ℚ)
        instances: {N: 1..airy + 1, s: N - 1..N, m: N - s}
        points: {p: [0, 1/4, 3/4]}
      - name: CP.torusIntegral_Pf_bordered_complexℋ
        template: |
          (N s m : ℕ) (hN : 1 ≤ N) (hm : s + m = N) {p : ℝ}
          (hp : 0 < p) (small : p * (1 + p) < 1) :
          ((2 * m + 1).factorial : ℂ)⁻¹ * ((2 * π * Complex.I) ^ (2 * m + 1))⁻¹ *
              (∯ x in T(fun _ : Fin (2 * m + 1) ↦ 0, fun _ ↦ p), (vandermonde x).det *
                Pf (bordered (of fun i j ↦ (1 + x i) * (1 + x j) * complexℋ N (x i) (x j) /
                    (x i ^ (N + m + 1) * x j ^ (N + m + 1)))
                  fun i ↦ Polynomial.aeval (x i) (kernelV N) / x i ^ (N + m + 1))) =
            ((-1) ^ m *
              Pf (bordered (block (Omat N) s (2 * m + 1)) fun i ↦ ν N ⟨s + i.val, by omega⟩) : ℚ)
        instances: {N: 1..airy + 1, s: N - 1..N, m: N - s}
        points: {p: [0, 1/4, 3/4]}
    accept:
      CP.Pf: Its one definition serves every field, and is compared over ℚ.
      CP.bordered: Its one definition serves every field, and is compared over ℚ.

  - label: eq:even-pf
    number: (5.16)
    title: The even count as a Pfaffian
    statement: >-
      The count $B_{2N,s}$ is $(-1)^{N-s}A_N^2$ times the Pfaffian of $C^{(N)}$ on the indices $s\le
      i<2N-s$.
    instances:
      N: 1..enumeration // 2
      s: 0..N
    reference: identities.pfaffians.even_count
    theorems:
      - name: CP.B_even_eq_Pf
        template: |
          (N s : ℕ) (hN : 1 ≤ N) (hs : s ≤ N) :
          (B (2 * N) s : ℚ) = (-1) ^ (N - s) * A N ^ 2 * Pf (block (Cmat N) s (2 * (N - s)))
        instances: {N: 1..literal // 2, s: 0..N + 1}
        beyond: {N: 2..enumeration // 2, s: "max(0, N - 3)..N"}
        where: s <= N
        value: B(2 * N, s)

  - label: eq:odd-pf
    number: (5.17)
    title: The odd count as a Pfaffian
    statement: >-
      The count $B_{2N+1,s}$ is $A_N^2$ times the Pfaffian of $O^{(N)}$, bordered by $\nu$, on the
      indices $s\le i\le 2N-s$.
    instances:
      N: 1..(enumeration - 1) // 2
      s: 0..N
    reference: identities.pfaffians.odd_count
    theorems:
      - name: CP.B_odd_eq_Pf
        template: |
          (N s : ℕ) (hN : 1 ≤ N) (hs : s ≤ N) :
          (B (2 * N + 1) s : ℚ) = A N ^ 2 *
            Pf (bordered (block (Omat N) s (2 * (N - s) + 1)) fun i ↦ ν N ⟨s + i.val, by omega⟩)
        instances: {N: 1..(literal - 1) // 2, s: 0..N + 1}
        beyond: {N: 2..(enumeration - 1) // 2, s: "max(0, N - 2)..N"}
        where: s <= N
        value: B(2 * N + 1, s)
