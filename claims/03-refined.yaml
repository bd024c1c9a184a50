version: 1
section: 3. Refined polynomials

definitions:
  - lean: CP.β
    reference: beta
    instances: {m: 2..order}
    show: beta
  - lean: CP.Φ
    reference: Phi_series
    instances: {m: 1..order}
  - lean: CP.oneSubPow
    reference: one_minus_series
    instances: {p: -order..order}
  - lean: CP.a
    reference: a
    inputs: rational_pairs
  - lean: CP.ρ
    reference: rho
    inputs: rational_points
  - lean: CP.η
    reference: eta
    inputs: rational_points
  - lean: CP.τ
    reference: tau
    inputs: rational_points
  - lean: CP.gapPolynomial
    reference: refined.gap_polynomial
    instances: {q: 1..order - 1}
  - lean: CP.gapHead
    reference: refined.gap_head
    instances: {q: 1..order - 1}
  - lean: CP.pochhammer
    reference: refined.pochhammer
    inputs: refined.pochhammer_inputs
  - lean: CP.hNorm
    reference: refined.normalized
    instances: {m: 1..order}
  - lean: CP.cCoeff
    reference: certificate.coefficient
    instances: {m: 1..order, a: -3..m + 1}

claims:
  - label: lem:fractional
    number: Lemma 3.1, (3.1)
    title: The fractional substitution
    statement: >-
      The series $\Phi_m(t)=h_m(t/(t-1))$ equals
      $(1-t)^mh_m(t)+(-1)^{m-1}t^{2m-1}(1-t)^{1-m}h_m(1-t)$, so the first term alone gives its
      coefficients below $t^{2m-1}$.
    instances:
      m: 1..order
    reference: identities.refined.fractional
    theorems:
      - name: CP.h_fractional
        template: |
          (m : ℕ) (hm : 1 ≤ m) (t : ℚ) (ht : t ≠ 1) :
          (h m).eval (t / (t - 1)) = (1 - t) ^ m * (h m).eval t +
            (-1) ^ (m - 1) * (t ^ (2 * m - 1) / (1 - t) ^ (m - 1)) * (h m).eval (1 - t)
        where: t != 1
        value: h(m)(eta(t))
      - name: CP.coeff_Φ
        template: |
          (m : ℕ) (hm : 1 ≤ m) (k : ℕ) (hk : k < 2 * m - 1) :
          coeff k (Φ m) = ((1 - Polynomial.X) ^ m * h m).coeff k
        instances: {m: "1..min(order, 20)", k: 0..2 * m - 1}
        where: k < 2 * m - 1
        value: Phi(m, k + 1)[k]

  - label: eq:differential
    number: §3.1
    own_label: true
    title: The differential equations
    statement: >-
      With $q=m-1$ and $P=(1-z)^{2q+1}h_m$, we have $z(1-z)h_m''+(-2q-2z)h_m'+q(q+1)h_m=0$ and
      $z(1-z)P''+(-2q+4qz)P'-q(3q+1)P=0$.
    instances:
      q: 1..order - 1
    reference: identities.refined.differential
    theorems:
      - name: CP.h_differential
        template: |
          (q : ℕ) :
          X * (1 - X) * derivative (derivative (h (q + 1))) +
            (C (-2 * q : ℚ) - 2 * X) * derivative (h (q + 1)) + C (q * (q + 1) : ℚ) * h (q + 1) = 0
      - name: CP.gapPolynomial_differential
        template: |
          (q : ℕ) :
          X * (1 - X) * derivative (derivative (gapPolynomial q)) +
            (C (-2 * q : ℚ) + C (4 * q : ℚ) * X) * derivative (gapPolynomial q) -
              C (q * (3 * q + 1) : ℚ) * gapPolynomial q = 0

  - label: eq:gap
    number: §3.1
    own_label: true
    title: The coefficient gap
    statement: >-
      The coefficients of $P$ satisfy $(k+1)(k-2q)p_{k+1}=(k-q)(k-3q-1)p_k$, so
      $p_{q+1}=\dots=p_{2q}=0$.
    instances:
      q: 1..order - 1
    reference: identities.refined.gap
    theorems:
      - name: CP.coeff_gapPolynomial_succ
        template: |
          (q k : ℕ) :
          (k + 1) * (k - 2 * q) * (gapPolynomial q).coeff (k + 1) =
            (k - q) * (k - 3 * q - 1) * (gapPolynomial q).coeff k
        instances: {q: "1..min(order - 1, 20)", k: 0..3 * q + 2}
        value: (k - q) * (k - 3 * q - 1) * refined.gap_polynomial(q)[k]
      - name: CP.coeff_gapPolynomial_eq_zero
        template: |
          (q k : ℕ) (hq : q < k) (hk : k ≤ 2 * q) :
          (gapPolynomial q).coeff k = 0
        instances: {q: "1..min(order - 1, 20)", k: 0..2 * q + 1}
        where: q < k and 2 * q >= k
        left: refined.gap_polynomial(q)[k]
        value: "0"

  - label: eq:gap-sides
    number: §3.1
    own_label: true
    title: The two sides of the gap
    statement: >-
      The polynomial $Q(z)=(1-z)^qh_m(z/(z-1))$ has degree at most $q$. For $k\le q$ we have
      $[z^k]h_m=b_m(-q)_k(q+1)_k/((-2q)_kk!)$, and $[z^k]Q$ equals
      $(-1)^k\sum_{a\le k}[z^a]h_m\binom{q-a}{k-a}$, $b_m(-q)_k(-3q-1)_k/((-2q)_kk!)$ and $p_k$. Also
      $z^{3q+1}P(1/z)=-P(z)$ and $P(z)=Q(z)-z^{3q+1}Q(1/z)$.
    instances:
      q: 1..order - 1
    reference: identities.refined.gap_sides
    theorems:
      - name: CP.coeff_h_eq_pochhammer
        template: |
          (q k : ℕ) (hk : k ≤ q) :
          (h (q + 1)).coeff k = b (q + 1) *
            (pochhammer (-q) k * pochhammer (q + 1) k / (pochhammer (-2 * q) k * k.factorial))
        instances: {q: "1..min(order - 1, 20)", k: 0..q + 1}
        where: k <= q
        value: h(q + 1)[k]
      - name: CP.eval_gapHead
        template: |
          (q : ℕ) (z : ℚ) (hz : z ≠ 1) :
          (gapHead q).eval z = (1 - z) ^ q * (h (q + 1)).eval (z / (z - 1))
        where: z != 1
        value: refined.gap_head(q)(z)
      - name: CP.natDegree_gapHead_le
        template: |
          (q : ℕ) : (gapHead q).natDegree ≤ q
        left: refined.gap_head(q).degree()
        value: q
        relation: ≤
      - name: CP.coeff_gapHead_eq_sum
        template: |
          (q k : ℕ) (hk : k ≤ q) :
          (gapHead q).coeff k =
            (-1) ^ k * ∑ a ∈ range (k + 1), (h (q + 1)).coeff a * (q - a).choose (k - a)
        instances: {q: "1..min(order - 1, 20)", k: 0..q + 1}
        where: k <= q
        value: refined.gap_head(q)[k]
      - name: CP.coeff_gapHead
        template: |
          (q k : ℕ) (hk : k ≤ q) :
          (gapHead q).coeff k = b (q + 1) *
            (pochhammer (-q) k * pochhammer (-3 * q - 1) k / (pochhammer (-2 * q) k * k.factorial))
        instances: {q: "1..min(order - 1, 20)", k: 0..q + 1}
        where: k <= q
        value: refined.hypergeometric_term(q, -3 * q - 1, k)
      - name: CP.coeff_gapPolynomial
        template: |
          (q k : ℕ) (hk : k ≤ q) :
          (gapPolynomial q).coeff k = b (q + 1) *
            (pochhammer (-q) k * pochhammer (-3 * q - 1) k / (pochhammer (-2 * q) k * k.factorial))
        instances: {q: "1..min(order - 1, 20)", k: 0..q + 1}
        where: k <= q
        value: refined.hypergeometric_term(q, -3 * q - 1, k)
      - name: CP.reflect_gapPolynomial
        template: |
          (q : ℕ) :
          (gapPolynomial q).reflect (3 * q + 1) = -gapPolynomial q
        value: "-refined.gap_polynomial(q)"
      - name: CP.gapPolynomial_eq_sub
        template: |
          (q : ℕ) :
          gapPolynomial q = gapHead q - (gapHead q).reflect (3 * q + 1)
        value: refined.gap_polynomial(q)

  - label: eq:coeff-transform
    number: (3.2)
    title: Coefficients under the substitution
    statement: >-
      For a polynomial $h$ and an integer $p$,
      $[t^d](1-t)^{-p}h(t/(t-1))=(-1)^d[z^d](1-z)^{d+p-1}h(z)$.
    instances:
      d: 0..min(order, 20)
      p: -min(order, 10)..min(order, 10)
    reference: identities.refined.coefficient_transform
    theorems:
      - name: CP.coeff_transform
        template: |
          (f : Polynomial ℚ) (p : ℤ) (d : ℕ) :
          coeff d (oneSubPow (-p) * Polynomial.aeval (X * (X - 1)⁻¹ : ℚ⟦X⟧) f) =
            (-1) ^ d * coeff d (oneSubPow (d + p - 1) * Polynomial.aeval (X : ℚ⟦X⟧) f)
        instances: {p: -4..4, d: "0..min(order, 10)"}

  - label: eq:beta
    number: §3.2
    own_label: true
    title: The ratio of constant terms
    statement: >-
      The ratio $\beta_m=b_{m-1}/b_m$ has the closed form $3(3m-4)(3m-2)/(4(2m-3)(2m-1))$.
    instances:
      m: 2..order
    reference: identities.refined.beta_closed_form
    theorems:
      - name: CP.β_eq
        template: |
          (m : ℕ) (hm : 2 ≤ m) :
          β m = 3 * (3 * m - 4) * (3 * m - 2) / (4 * (2 * m - 3) * (2 * m - 1))
        value: beta(m)

  - label: lem:recurrence
    number: Lemma 3.2, (3.3)
    title: The three-term recurrence
    statement: >-
      Three consecutive orders satisfy
      $\beta_m(z-1)^2h_m=z^2h_{m-2}+\frac12(z-2)(z+1)(2z-1)h_{m-1}$.
    instances:
      m: 3..order
    reference: identities.refined.recurrence
    theorems:
      - name: CP.h_recurrence
        template: |
          (m : ℕ) (hm : 3 ≤ m) :
          C (β m) * (X - 1) ^ 2 * h m =
            X ^ 2 * h (m - 2) + C (1 / 2) * ((X - 2) * (X + 1) * (2 * X - 1)) * h (m - 1)

  - label: eq:normalized-rec
    number: (3.4)
    title: The recurrence, normalized
    statement: >-
      The polynomial $p_m=h_m/b_m$ has the coefficients $c_{m,a}$, and the recurrence reads
      $(1-z)^2p_m=(1-\frac32z-\frac32z^2+z^3)p_{m-1}+\beta_{m-1}z^2p_{m-2}$.
    instances:
      m: 3..order
    reference: identities.refined.normalized_recurrence
    theorems:
      - name: CP.coeff_hNorm
        template: |
          (m a : ℕ) : (hNorm m).coeff a = cCoeff m a
        instances: {m: "1..min(order, 20)", a: 0..m + 1}
        value: certificate.coefficient(m, a)
      - name: CP.hNorm_recurrence
        template: |
          (m : ℕ) (hm : 3 ≤ m) :
          (1 - X) ^ 2 * hNorm m = (1 - C (3 / 2) * X - C (3 / 2) * X ^ 2 + X ^ 3) * hNorm (m - 1) +
            C (β (m - 1)) * X ^ 2 * hNorm (m - 2)
        value: (1 - polynomials.z) ** 2 * refined.normalized(m)

  - label: eq:tau-diff
    number: (3.5)
    title: Differences of τ
    statement: >-
      The map $\rho$ has order three and fixes $\tau$, the map $\eta$ negates $\tau$, and
      $\tau(w)-\tau(z)=-(w-z)a(z,w)a(w,z)/(zw(z-1)(w-1))$.
    reference: identities.refined.tau_difference
    theorems:
      - name: CP.ρ_ρ_ρ
        template: |
          (z : ℚ) (h₀ : z ≠ 0) (h₁ : z ≠ 1) : ρ (ρ (ρ z)) = z
        where: z != 0 and z != 1
        value: z
      - name: CP.τ_ρ
        template: |
          (z : ℚ) (h₀ : z ≠ 0) (h₁ : z ≠ 1) : τ (ρ z) = τ z
        where: z != 0 and z != 1
        value: tau(z)
      - name: CP.τ_η
        template: |
          (z : ℚ) (h₀ : z ≠ 0) (h₁ : z ≠ 1) : τ (η z) = -τ z
        where: z != 0 and z != 1
        value: "-tau(z)"
      - name: CP.τ_sub_τ
        template: |
          (z w : ℚ) (hz₀ : z ≠ 0) (hz₁ : z ≠ 1) (hw₀ : w ≠ 0) (hw₁ : w ≠ 1) :
          τ w - τ z = -((w - z) * a z w * a w z) / (z * w * (z - 1) * (w - 1))
        where: z != 0 and z != 1 and w != 0 and w != 1
        value: tau(w) - tau(z)

  - label: lem:adjacent
    number: Lemma 3.3, (3.6)
    title: Adjacent orders
    statement: >-
      Two consecutive orders satisfy $h_m(\rho z)h_{m-1}(z)+(z-1)^2z^{-1}h_m(z)h_{m-1}(\rho
      z)=b_mz^{m-2}(z^2-z+1)$.
    instances:
      m: 2..order
    reference: identities.refined.adjacent
    theorems:
      - name: CP.h_adjacent
        template: |
          (m : ℕ) (hm : 2 ≤ m) (z : ℚ) (hz : z ≠ 0) :
          (h m).eval (ρ z) * (h (m - 1)).eval z +
              (z - 1) ^ 2 / z * (h m).eval z * (h (m - 1)).eval (ρ z) =
            b m * z ^ (m - 2) * (z ^ 2 - z + 1)
        where: z != 0
        value: b(m) * z ** (m - 2) * (z ** 2 - z + 1)

  - label: eq:adj-det
    number: (3.7)
    title: Adjacent orders, as a determinant
    statement: >-
      The rows $((t-1)h_m(t),\,th_{m-1}(t))$ at $t=z$ and $t=\rho z$ have determinant
      $b_mz^{m-2}(z^2-z+1)$.
    instances:
      m: 2..order
    reference: identities.refined.adjacent_determinant
    theorems:
      - name: CP.det_h_adjacent
        template: |
          (m : ℕ) (hm : 2 ≤ m) (z : ℚ) (hz : z ≠ 0) :
          Matrix.det !![(z - 1) * (h m).eval z, z * (h (m - 1)).eval z;
              (ρ z - 1) * (h m).eval (ρ z), ρ z * (h (m - 1)).eval (ρ z)] =
            b m * z ^ (m - 2) * (z ^ 2 - z + 1)
        where: z != 0
        value: b(m) * z ** (m - 2) * (z ** 2 - z + 1)
