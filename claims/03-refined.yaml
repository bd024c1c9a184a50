version: 1
section: 3. Refined polynomials

claims:
  - label: lem:fractional
    title: The fractional substitution
    statement: >-
      The series $\Phi_m(t)=h_m(t/(t-1))$ equals
      $(1-t)^mh_m(t)+(-1)^{m-1}t^{2m-1}(1-t)^{1-m}h_m(1-t)$, so the first term alone gives its
      coefficients below $t^{2m-1}$.
    instances:
      m: 1..order
    reference: identities.refined.fractional

  - label: eq:coeff-transform
    title: Coefficients under the substitution
    statement: >-
      For a polynomial $h$ and an integer $p$,
      $[t^d](1-t)^{-p}h(t/(t-1))=(-1)^d[z^d](1-z)^{d+p-1}h(z)$.
    instances:
      d: 0..min(order, 20)
      p: -min(order, 10)..min(order, 10)
    reference: identities.refined.coefficient_transform

  - label: eq:beta
    title: The ratio of constant terms
    statement: >-
      The ratio $\beta_m=b_{m-1}/b_m$ has the closed form $3(3m-4)(3m-2)/(4(2m-3)(2m-1))$.
    instances:
      m: 2..order
    reference: identities.refined.beta_closed_form

  - label: lem:recurrence
    title: The three-term recurrence
    statement: >-
      Three consecutive orders satisfy
      $\beta_m(z-1)^2h_m=z^2h_{m-2}+\frac12(z-2)(z+1)(2z-1)h_{m-1}$.
    instances:
      m: 3..order
    reference: identities.refined.recurrence

  - label: eq:normalized-rec
    title: The recurrence, normalized
    statement: >-
      For $p_m=h_m/b_m$ the recurrence reads
      $(1-z)^2p_m=(1-\frac32z-\frac32z^2+z^3)p_{m-1}+\beta_{m-1}z^2p_{m-2}$.
    instances:
      m: 3..order
    reference: identities.refined.normalized_recurrence

  - label: eq:tau-diff
    title: Differences of τ
    statement: >-
      The map $\rho$ has order three and fixes $\tau$, the map $\eta$ negates $\tau$, and
      $\tau(w)-\tau(z)=-(w-z)a(z,w)a(w,z)/(zw(z-1)(w-1))$.
    reference: identities.refined.tau_difference

  - label: lem:adjacent
    title: Adjacent orders
    statement: >-
      Two consecutive orders satisfy $h_m(\rho z)h_{m-1}(z)+(z-1)^2z^{-1}h_m(z)h_{m-1}(\rho
      z)=b_mz^{m-2}(z^2-z+1)$.
    instances:
      m: 2..order
    reference: identities.refined.adjacent

  - label: eq:adj-det
    title: Adjacent orders, as a determinant
    statement: >-
      The rows $((t-1)h_m(t),\,th_{m-1}(t))$ at $t=z$ and $t=\rho z$ have determinant
      $b_mz^{m-2}(z^2-z+1)$.
    instances:
      m: 2..order
    reference: identities.refined.adjacent_determinant
