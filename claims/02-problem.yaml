version: 1
section: 2. The enumeration problem

definitions:
  - lean: CP.A
    reference: A
    instances: {n: 0..order}
    show: A
    examples: {instances: {n: 5..7}}
  - lean: CP.h
    reference: h
    instances: {m: 1..order}
    show: h
    examples: {instances: {m: 1..4}, proof: "simp only [CP.coeff_h]; decide +kernel"}
  - lean: CP.b
    reference: b
    instances: {m: 1..order}
    show: b
  - lean: CP.IsASM
    reference: is_asm
    instances: {n: "1..min(enumeration - 2, 5)"}
    inputs: asm_candidates
  - lean: CP.ASMs
    reference: asm_list
    instances: {n: 1..literal}
  - lean: CP.B
    reference: B
    instances: {n: 1..literal, s: 0..n}
  - lean: CP.ξ
    reference: xi
    instances: {n: "1..min(enumeration - 2, 5)"}
    inputs: asm_inputs
  - lean: CP.fPlus
    reference: f_plus
    instances: {n: "1..min(size, 16)", s: 1..n, i: 0..s - 1}
  - lean: CP.fMinus
    reference: f_minus
    instances: {n: "1..min(size, 16)", s: 1..n, i: 0..s - 1}
  - lean: CP.M
    reference: M
    instances: {n: "1..min(size, 20)", s: 0..n}
    show: M
  - lean: CP.K
    label: eq:K
    reference: K
    instances: {n: 1..size}
    show: K
    examples: {instances: {n: 3..4}}
  - lean: CP.E
    label: eq:K
    reference: E
    instances: {n: "1..min(size, 20)", s: 0..n}
    examples: {instances: {n: 3, s: 1..2}}
  - lean: CP.complexF
    reference: contours.f
    inputs: contours.f_inputs
  - lean: CP.yc
    reference: fluctuations.y_c
  - lean: CP.κ
    reference: fluctuations.kappa
  - lean: CP.Ai
    reference: airy.ai
    instances: {x: -2 * airy..2 * airy}
  - lean: CP.airyKernel
    reference: airy.kernel
    instances: {x: -airy..1, y: x..airy - 1}
  - lean: CP.F₂
    reference: airy.tracy_widom
    instances: {t: 1 - airy..airy - 1}

claims:
  - label: sec:corners
    number: §2
    own_label: true
    title: The choice of corner
    statement: >-
      A zero $s\times s$ square has the count $B_{n,s}$ at each of the four corners. At the bottom
      left it is the condition that row $n-s$ of the monotone triangle, and every row below it,
      holds $1,\dots,s$ (§4.3).
    instances:
      n: 1..min(enumeration, 5)
      s: 0..n
    reference: identities.problem.corners
    theorems:
      - name: CP.card_bottom_left
        template: |
          (n s : ℕ) :
          #{Z ∈ ASMs n | ∀ i j : Fin n, n ≤ i.val + s → j.val < s → Z i j = 0} = B n s
        instances: {n: 1..literal, s: 0..n}
        left: enumeration.with_zero_corner(n, s, true, false) | length
        value: B(n, s)
      - name: CP.card_top_right
        template: |
          (n s : ℕ) :
          #{Z ∈ ASMs n | ∀ i j : Fin n, i.val < s → n ≤ j.val + s → Z i j = 0} = B n s
        instances: {n: 1..literal, s: 0..n}
        left: enumeration.with_zero_corner(n, s, false, true) | length
        value: B(n, s)
      - name: CP.card_bottom_right
        template: |
          (n s : ℕ) :
          #{Z ∈ ASMs n | ∀ i j : Fin n, n ≤ i.val + s → n ≤ j.val + s → Z i j = 0} = B n s
        instances: {n: 1..literal, s: 0..n}
        left: enumeration.with_zero_corner(n, s, true, true) | length
        value: B(n, s)
      - name: CP.filter_bottom_left
        template: |
          (n s : ℕ) :
          {Z ∈ ASMs n | ∀ i j : Fin n, n ≤ i.val + s → j.val < s → Z i j = 0} =
            {Z ∈ ASMs n | ∀ (k : Fin (n + 1)) (j : Fin n), n ≤ k.val + s → j.val < s →
              ∑ i : Fin n with i.val < k.val, Z i j = 1}
        instances: {n: 1..literal, s: 0..n}
        value: enumeration.with_zero_corner(n, s, true, false)

  - label: eq:asm
    number: (2.1)
    title: The number of ASMs
    statement: >-
      With no corner frozen, the count $B_{n,0}$ is the product $A_n=\prod_{j<n}(3j+1)!/(n+j)!$.
    instances:
      n: 0..enumeration
    reference: identities.problem.asm
    theorems:
      - name: CP.B_zero
        template: |
          (n : ℕ) : (B n 0 : ℚ) = A n
        instances: {n: 0..literal}
        beyond: {n: literal + 1..enumeration}
        value: B(n, 0)

  - label: eq:h
    number: (2.2)
    title: The refined polynomial
    statement: >-
      The polynomial $A_mh_m$ counts the ASMs of size $m$ by the column of the $1$ in their first
      row. It is reciprocal, $h_m(1)=1$, and the constant term of $h_m$ is $b_m=A_{m-1}/A_m>0$.
    instances:
      m: 1..order
    reference: identities.problem.refinement
    theorems:
      - name: CP.card_first_row
        template: |
          (m : ℕ) (hm : 1 ≤ m) (j : Fin m) :
          (#{Z ∈ ASMs m | Z ⟨0, hm⟩ j = 1} : ℚ) = A m * (h m).coeff j
        instances: {m: 1..literal}
        beyond: {m: "literal + 1..min(enumeration, 12)"}
        value: enumeration.refined_counts(m)[j]
      - name: CP.eval_one_h
        template: |
          (m : ℕ) (hm : 1 ≤ m) : (h m).eval 1 = 1
        value: "1"
      - name: CP.reflect_h
        template: |
          (m : ℕ) : (h m).reflect (m - 1) = h m
        value: h(m)
      - name: CP.b_eq
        template: |
          (m : ℕ) (hm : 1 ≤ m) : b m = A (m - 1) / A m
        value: b(m)
      - name: CP.b_pos
        template: |
          (m : ℕ) (hm : 1 ≤ m) : 0 < b m
        left: "0"
        value: b(m)
        relation: "<"

  - label: eq:cpM
    number: (2.3)
    title: The matrix as a double contour integral
    statement: >-
      $b_{m_j}M_{ij}$ is the integral of $f_i^+(z)f_j^-(w)/(1-z-w)$ over $|z|=p$ and $|w|=q$, divided
      by $(2\pi i)^2$, for any radii with $p+q<1$.
    theorems:
      - name: CP.M_eq_circleIntegral
        template: |
          (n s : ℕ) (i j : Fin s) {p q : ℝ} (hp : 0 < p) (hq : 0 < q) (small : p + q < 1) :
          (M n s i j : ℂ) = (b (n - s + j + 1) : ℂ)⁻¹ * ((2 * π * Complex.I) ^ 2)⁻¹ *
            ∮ z in C(0, p), ∮ w in C(0, q), complexF 1 n s i z * complexF (-1) n s j w / (1 - z - w)
        instances: {n: 4..airy + 3, s: 1..2}
        points: {p: [0, 1/4, 2/3, 3/2], q: [0, 1/3, 3/2]}

  - label: thm:main
    number: Theorem 2.1, (2.4)
    title: The Colomo–Pronko formula
    statement: >-
      Exactly $A_n\det(I_s-M)$ alternating sign matrices of size $n$ have a zero $s\times s$ corner.
      For $2s>n$ the count and the determinant both vanish.
    instances:
      n: 1..enumeration
      s: 0..n
    reference: identities.problem.main
    theorems:
      - name: CP.colomo_pronko
        template: |
          (n s : ℕ) (hs : s ≤ n) : (B n s : ℚ) = A n * (1 - M n s).det
        instances: {n: 0..literal, s: 0..n + 1}
        beyond: {n: literal + 1..enumeration, s: 0..n}
        where: s <= n
        value: B(n, s)
      - name: CP.det_one_sub_M_eq_zero
        template: |
          (n s : ℕ) (hs : s ≤ n) (hn : n < 2 * s) : (1 - M n s).det = 0
        instances: {n: "1..min(size, 12)", s: 0..n}
        where: "2 * s > n"
        left: (identity(s) - M(n, s)).det()
        value: "0"

  - label: eq:diagonal-tail
    number: (2.6)
    title: The law of the boundary coordinate
    statement: >-
      A uniform ASM of size $n$ has $\xi_n>s$ with probability $B_{n,s}/A_n$.
    instances:
      n: 1..min(enumeration, 7)
      s: 0..n
    reference: identities.problem.diagonal_tail
    theorems:
      - name: CP.diagonal_tail
        template: |
          (n s : ℕ) (hn : 1 ≤ n) (hs : s ≤ n) :
          (#{Z ∈ ASMs n | s < ξ Z} : ℚ) / #(ASMs n) = B n s / A n
        instances: {n: 1..literal, s: 0..n}

  - label: cor:tw
    number: Corollary 2.2, (2.7)
    title: Tracy–Widom fluctuations
    statement: >-
      As $n\to\infty$, the law of $(ny_{\mathrm c}-\xi_n)/(\kappa n^{1/3})$ tends to the GUE
      Tracy–Widom law $F_2$.
    instances:
      n: 1..min(enumeration, 6)
      # Those at which 0 ≤ s_n(t) ≤ n.
      t: max(-7, -4 - n)..min(n // 4, 1)
    reference: identities.problem.rescaled_tail
    theorems:
      - name: CP.tracy_widom
        template: |
          (t : ℝ) :
          Tendsto (fun n : ℕ ↦ prob n fun Z ↦ (n * yc - ξ Z) / (κ * (n : ℝ) ^ (1 / 3 : ℝ)) ≤ t) atTop
            (𝓝 (F₂ t))
        not_run: No finite computation reaches a limit.
        instances: {n: 1..literal, t: -7..1}
        terms: fluctuations.rescaled_at_most(n, t)
    accept:
      CP.prob: It is the probability of an arbitrary event, and is checked on the event of this statement.

  - label: eq:det-limit
    number: §2
    own_label: true
    title: The limit of the determinant
    statement: >-
      At the size $s=\lfloor ny_{\mathrm c}-\kappa n^{1/3}t\rfloor$, the determinant $\det(I_s-M)$ is
      the probability that $(ny_{\mathrm c}-\xi_n)/(\kappa n^{1/3})<t$. As $n\to\infty$ it tends to
      $F_2(t)$.
    theorems:
      - name: CP.prob_lt_eq_det
        template: |
          (n s : ℕ) (hn : 1 ≤ n) (hs : s ≤ n) (t : ℝ)
          (size : ⌊n * yc - κ * (n : ℝ) ^ (1 / 3 : ℝ) * t⌋ = s) :
          (prob n fun Z ↦ (n * yc - ξ Z) / (κ * (n : ℝ) ^ (1 / 3 : ℝ)) < t) = ((1 - M n s).det : ℚ)
        instances: {n: 1..literal, s: 0..n, t: -7..1}
        where: fluctuations.freezing_size(n, t) == s
        left: fluctuations.rescaled_below(n, t)
        value: (identity(s) - M(n, s)).det()
      - name: CP.tendsto_det_one_sub_M
        template: |
          (t : ℝ) :
          Tendsto (fun n : ℕ ↦ (((1 - M n ⌊n * yc - κ * (n : ℝ) ^ (1 / 3 : ℝ) * t⌋₊).det : ℚ) : ℝ)) atTop
            (𝓝 (F₂ t))
        not_run: The determinants approach their limit too slowly to show its digits.
        instances: {n: 1..literal, t: "max(-7, -4 - n)..min(n // 4, 1)"}
        terms: fluctuations.rescaled_below(n, t)
    accept:
      CP.prob: It is the probability of an arbitrary event, and is checked on the event of this statement.

  - label: def:F2
    number: §2
    own_label: true
    title: The Tracy–Widom law
    statement: >-
      $\operatorname{Ai}$ is the contour integral that solves $y''=xy$ and decays, and the Airy kernel
      has its usual quotient form. The integrals and the series of $F_2$ converge absolutely, and
      $F_2$ is continuous, and tends to $1$ at $+\infty$.
    theorems:
      - name: CP.ofReal_Ai
        template: |
          (x : ℝ) : (Ai x : ℂ) = (2 * π : ℂ)⁻¹ *
            ∫ θ : ℝ, Complex.exp ((1 + θ * Complex.I) ^ 3 / 3 - x * (1 + θ * Complex.I))
        instances: {x: -airy..airy}
      - name: CP.Ai_differential
        template: |
          (x : ℝ) : HasDerivAt Ai (deriv Ai x) x ∧ HasDerivAt (deriv Ai) (x * Ai x) x
        instances: {x: 1 - airy..airy}
      - name: CP.tendsto_Ai_atTop
        template: |
          : Tendsto Ai atTop (𝓝 0)
      - name: CP.airyKernel_eq_div
        template: |
          {x y : ℝ} (hxy : x ≠ y) :
          airyKernel x y = (Ai x * deriv Ai y - deriv Ai x * Ai y) / (x - y)
        instances: {x: -airy - 1..-airy, y: airy}
      - name: CP.integrable_Ai_integrand
        template: |
          (x : ℝ) : Integrable fun θ : ℝ ↦
            Complex.exp ((1 + θ * Complex.I) ^ 3 / 3 - x * (1 + θ * Complex.I))
        instances: {x: -airy..airy}
      - name: CP.integrableOn_airyKernel_integrand
        template: |
          (x y : ℝ) : IntegrableOn (fun u ↦ Ai (x + u) * Ai (y + u)) (Ioi 0)
        instances: {x: -airy..0, y: 0..airy - 1}
      - name: CP.integrableOn_F₂_integrand
        template: |
          (t : ℝ) (k : ℕ) :
          IntegrableOn (fun x : Fin k → ℝ ↦ (Matrix.of fun i j ↦ airyKernel (x i) (x j)).det)
            (univ.pi fun _ ↦ Ioi t)
        instances: {t: 1 - airy..0, k: 0..3}
      - name: CP.summable_F₂_series
        template: |
          (t : ℝ) : Summable fun k : ℕ ↦ |(-1) ^ k / (k.factorial : ℝ) *
            ∫ x in univ.pi fun _ : Fin k ↦ Ioi t, (Matrix.of fun i j ↦ airyKernel (x i) (x j)).det|
        instances: {t: 1 - airy..0}
      - name: CP.continuous_F₂
        template: |
          : Continuous F₂
        not_run: It speaks of every real number, and F₂ is known only by its digits.
      - name: CP.tendsto_F₂_atTop
        template: |
          : Tendsto F₂ atTop (𝓝 1)

  - label: sec:F2-law
    number: §2
    own_label: true
    title: The limit is a distribution function
    statement: >-
      $F_2$ is nondecreasing, and tends to $0$ at $-\infty$.
    theorems:
      - name: CP.monotone_F₂
        template: |
          : Monotone F₂
        instances: {a: -airy..0, b: a + 1}
      - name: CP.tendsto_F₂_atBot
        template: |
          : Tendsto F₂ atBot (𝓝 0)
        not_run: Far to the left, the terms of the series cancel to more digits than an estimate has.

  - label: cor:lln
    number: §2
    own_label: true
    title: The law of large numbers
    statement: >-
      $\xi_n/n$ tends to $y_{\mathrm c}=1-\sqrt3/2$ in probability.
    theorems:
      - name: CP.law_of_large_numbers
        template: |
          {ε : ℝ} (hε : 0 < ε) :
          Tendsto (fun n : ℕ ↦ prob n fun Z ↦ ε < |(ξ Z : ℝ) / n - yc|) atTop (𝓝 0)
        not_run: No finite computation reaches a limit, and its terms are checked only for rational ε.
        instances: {n: 1..literal}
        terms: fluctuations.deviates(n, ε) if fluctuations.is_rational(ε) else none
    accept:
      CP.prob: It is the probability of an arbitrary event, and is checked on the event of this statement.
