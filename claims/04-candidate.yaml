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
  - lean: CP.lowerFactor
    reference: candidate.lower_factor
    instances: {n: "1..min(size, 16)", s: 0..n}
  - lean: CP.upperFactor
    reference: candidate.upper_factor
    instances: {n: "1..min(size, 16)", s: 0..n}
  - lean: CP.seriesMatrix
    reference: generating.series_matrix
    inputs: generating.series_inputs
  - lean: CP.TF
    reference: generating.script_T
    instances: {n: "1..min(size, 20)"}
  - lean: CP.QPlus
    reference: generating.Q_plus
    instances: {n: "1..min(size, 20)"}
  - lean: CP.VF
    reference: generating.V_F
    instances: {n: "1..min(size, 20)"}
  - lean: CP.WF
    reference: generating.W
    instances: {n: "1..min(size, 20)"}
  - lean: CP.FF
    reference: generating.F
    instances: {n: "1..min(size, 20)"}
  - lean: CP.Lq
    reference: generating.L_q
    instances: {n: "1..min(size, 20)"}
  - lean: CP.Lg
    reference: generating.L_g
    instances: {n: "1..min(size, 20)"}

claims:
  - label: prop:candidate
    number: Proposition 4.1, (4.1)
    title: The binomial form of the determinant
    statement: >-
      As polynomials in $\lambda$, $A_n\det(I_s-\lambda M)$ and $\det(K_n-\lambda E_{n,s})$ agree.
    instances:
      n: 1..size
      s: 0..min(n, 41)
    reference: identities.candidate.reduction
    theorems:
      - name: CP.charpoly_M
        template: |
          (n s : ℕ) (hs : s ≤ n) :
          C (A n) * (1 - (X : ℚ[X]) • (M n s).map C).det =
            ((K n).map C - (X : ℚ[X]) • (E n s).map C).det
        instances: {n: "1..min(size, 20)", s: 0..n + 1}
        where: s <= n
      - name: CP.det_one_sub_M
        template: |
          (n s : ℕ) (hs : s ≤ n) : A n * (1 - M n s).det = (K n - E n s).det
        instances: {n: "0..min(size, 20)", s: 0..n + 1}
        where: n >= max(s, 1)
        value: binomial_determinant(n, s)

  - label: eq:Hinv
    number: (4.2)
    title: The inverse of the triangular factor
    statement: >-
      Column $j$ of $(H^F)^{-1}$, read upwards from the diagonal, lists the coefficients of
      $\Phi_{j+1}$. So $H^F_{ii}=1/b_{i+1}$ and $\det H^F=A_n$.
    instances:
      n: 1..size
    reference: identities.candidate.triangular_inverse
    theorems:
      - name: CP.LF_mul_UF
        template: |
          (n : ℕ) : LF n * UF n = (S n)ᵀ + G n
        instances: {n: "1..min(size, 20)"}
        value: L_F(n) * U_F(n)
      - name: CP.inv_HF
        template: |
          (n : ℕ) :
          (HF n)⁻¹ = of fun i j : Fin n ↦
            if i ≤ j then PowerSeries.coeff (j.val - i.val) (Φ (j.val + 1)) else 0
        instances: {n: "1..min(size, 20)"}
        value: H_F(n).inv()
      - name: CP.HF_apply_self
        template: |
          (n : ℕ) (i : Fin n) : HF n i i = (b (i.val + 1))⁻¹
        instances: {n: "1..min(size, 20)"}
        value: H_F(n)[i, i]
      - name: CP.det_HF
        template: |
          (n : ℕ) : (HF n).det = A n
        instances: {n: "1..min(size, 20)"}
        value: A(n)

  - label: eq:parityLU
    number: (4.3)
    title: The factors and the parity of s
    statement: >-
      We have $M=\operatorname{diag}(b_{m_i})\,\ell u$. Up to conjugation by alternating signs,
      $(L_*,U_*)$ is $(\ell,u)$ for odd $s$ and $(u^T,\ell^T)$ for even $s$.
    instances:
      n: 1..min(size, 16)
      s: 0..n
    reference: identities.candidate.parity_factors
    theorems:
      - name: CP.M_eq_diagonal_mul
        template: |
          (n s : ℕ) (hs : s ≤ n) :
          M n s =
            (diagonal fun i : Fin s ↦ b (n - s + i.val + 1)) * lowerFactor n s * upperFactor n s
        instances: {n: "1..min(size, 16)", s: 0..n + 1}
        where: s <= n
        value: M(n, s)
      - name: CP.transpose_inv_GF_mul_CF
        template: |
          (n s : ℕ) (hs : s ≤ n) :
          ((block (GF n) (n - s) s)⁻¹)ᵀ * block (CF n) (n - s) s =
            if Odd s then Ξ s * lowerFactor n s * Ξ s else Ξ s * (upperFactor n s)ᵀ * Ξ s
        instances: {n: "1..min(size, 16)", s: 0..n + 1}
        where: s <= n
        value: matrices.tail(G_F(n), n - s).inv().transpose() * matrices.tail(C_F(n), n - s)
      - name: CP.DF_mul_inv_GF
        template: |
          (n s : ℕ) (hs : s ≤ n) :
          block (DF n) (n - s) s * (block (GF n) (n - s) s)⁻¹ =
            if Odd s then Ξ s * upperFactor n s * Ξ s else Ξ s * (lowerFactor n s)ᵀ * Ξ s
        instances: {n: "1..min(size, 16)", s: 0..n + 1}
        where: s <= n
        value: matrices.tail(D_F(n), n - s) * matrices.tail(G_F(n), n - s).inv()

  - label: eq:FRcandidate
    number: (4.4)
    title: The Fischer–Reibnegger determinant
    statement: >-
      With each factor cut down to its last $s$ indices, $A_n\det(I_s-\lambda
      M)=A_{n-s}\det((G^F_*)^TH^F_*-\lambda C^F_*D^F_*)$.
    instances:
      n: 1..min(size, 32)
      s: 0..n
    reference: identities.candidate.fischer_reibnegger
    theorems:
      - name: CP.charpoly_M_eq_FR
        template: |
          (n s : ℕ) (hs : s ≤ n) :
          C (A n) * (1 - (X : ℚ[X]) • (M n s).map C).det =
            C (A (n - s)) * (((block (GF n) (n - s) s)ᵀ * block (HF n) (n - s) s).map C -
              (X : ℚ[X]) • (block (CF n) (n - s) s * block (DF n) (n - s) s).map C).det
        instances: {n: "1..min(size, 20)", s: 0..n + 1}
        where: s <= n

  - label: eq:Tgf
    number: §4.2
    own_label: true
    title: Removing the numerator
    statement: >-
      The matrix $\mathcal T$ has the generating function $(1-y+y^2)/((1-x-y)(1-xy))$. With
      $Q_+=I-J_++J_+^2$, the product $\mathcal TQ_+^{-1}$ is the symmetric matrix $W$, and
      $G^F=(\Xi L^F\Xi)^TQ_+\mathcal R$.
    instances:
      n: 1..min(size, 20)
    reference: identities.candidate.numerator_removal
    theorems:
      - name: CP.TF_eq_seriesMatrix
        template: |
          (n : ℕ) :
          TF n = seriesMatrix n ((1 - X 1 + X 1 ^ 2) * ((1 - X 0 - X 1) * (1 - X 0 * X 1))⁻¹)
        value: generating.script_T(n)
      - name: CP.TF_mul_inv_QPlus
        template: |
          (n : ℕ) : TF n * (QPlus n)⁻¹ = WF n
        value: generating.W(n)
      - name: CP.transpose_WF
        template: |
          (n : ℕ) : (WF n)ᵀ = WF n
        value: generating.W(n)
      - name: CP.GF_eq_transpose_mul
        template: |
          (n : ℕ) :
          GF n = (Ξ n * LF n * Ξ n)ᵀ * QPlus n * (1 - (S n)ᵀ)⁻¹
        value: G_F(n)

  - label: eq:Vgf
    number: (4.5)
    title: The symmetric product of the factors
    statement: >-
      The entries of $V=(G^F)^TH^F=(H^F)^T\operatorname{diag}(b_i)H^F$ are the coefficients of
      $(1-x+x^2)(1-y+y^2)/((1-x)(1-y)(1-x-y)(1-xy))$. Its leading minor of size $r$ is $A_r$, with
      the Schur complement $(G^F_*)^TH^F_*$.
    instances:
      n: 1..min(size, 20)
    reference: identities.candidate.generating_function
    theorems:
      - name: CP.VF_eq_transpose_HF_mul
        template: |
          (n : ℕ) :
          VF n = (HF n)ᵀ * (diagonal fun i : Fin n ↦ b (i.val + 1)) * HF n
        value: generating.V_F(n)
      - name: CP.VF_eq_seriesMatrix
        template: |
          (n : ℕ) :
          VF n = seriesMatrix n ((1 - X 0 + X 0 ^ 2) * (1 - X 1 + X 1 ^ 2) *
            ((1 - X 0) * (1 - X 1) * (1 - X 0 - X 1) * (1 - X 0 * X 1))⁻¹)
        value: generating.V_F(n)
      - name: CP.det_leading_VF
        template: |
          (r s : ℕ) : ((VF (r + s)).submatrix (castAdd s) (castAdd s)).det = A r
        instances: {r: "0..min(size, 12)", s: "0..min(size, 12) - r"}
        value: A(r)
      - name: CP.schur_VF
        template: |
          (r s : ℕ) :
          (VF (r + s)).submatrix (natAdd r) (natAdd r) - (VF (r + s)).submatrix (natAdd r) (castAdd s) *
            ((VF (r + s)).submatrix (castAdd s) (castAdd s))⁻¹ *
              (VF (r + s)).submatrix (castAdd s) (natAdd r) =
            (block (GF (r + s)) r s)ᵀ * block (HF (r + s)) r s
        instances: {r: "0..min(size, 12)", s: "0..min(size, 12) - r"}
        value: matrices.tail(G_F(r + s), r).transpose() * matrices.tail(H_F(r + s), r)

  - label: sec:elimination
    number: §4.2
    own_label: true
    title: Eliminating the triangular factors
    statement: >-
      We have $F^2=-L_q$, $FL_g=L_gF$ and $V=L_gWL_g^T$. For $\sigma=\pm1$,
      $C_\sigma^{-1}VD_\sigma^{-1}=(I-\sigma F)W(I+\sigma F)^T$. From the generating functions of
      $F_xW$, $F_yW$ and $F_xF_yW$, this has the generating function
      $1/(1-x-y)+\sigma(1/(1-y+xy)-1/(1-x+xy))$, which gives $K_n$ for $\sigma=1$ and $K_n^T$ for
      $\sigma=-1$. For $\sigma=(-1)^n$, $C_\sigma=C^F$ and $D_\sigma=D^F$.
    instances:
      n: 1..min(size, 20)
    reference: identities.candidate.elimination
    theorems:
      - name: CP.FF_sq
        template: |
          (n : ℕ) : FF n ^ 2 = -Lq n
        value: generating.F(n) ** 2
      - name: CP.FF_mul_Lg
        template: |
          (n : ℕ) : FF n * Lg n = Lg n * FF n
        value: generating.F(n) * generating.L_g(n)
      - name: CP.VF_eq_Lg_mul
        template: |
          (n : ℕ) : VF n = Lg n * WF n * (Lg n)ᵀ
        value: generating.V_F(n)
      - name: CP.inv_mul_VF_mul_inv
        template: |
          (n : ℕ) (σ : ℚ) (hσ : σ = 1 ∨ σ = -1) :
          (1 + σ • FF n)⁻¹ * VF n * (1 - σ • (FF n)ᵀ)⁻¹ = (1 - σ • FF n) * WF n * (1 + σ • FF n)ᵀ
        where: σ == 1 or σ == -1
        value: K(n) if σ == 1 else K(n).transpose()
      - name: CP.FF_mul_WF
        template: |
          (n : ℕ) :
          FF n * WF n = seriesMatrix n (X 0 * ((1 - X 0 + X 0 * X 1) * (1 - X 1 + X 0 * X 1))⁻¹)
        value: generating.F(n) * generating.W(n)
      - name: CP.WF_mul_transpose_FF
        template: |
          (n : ℕ) :
          WF n * (FF n)ᵀ = seriesMatrix n (X 1 * ((1 - X 0 + X 0 * X 1) * (1 - X 1 + X 0 * X 1))⁻¹)
        value: generating.W(n) * generating.F(n).transpose()
      - name: CP.FF_mul_WF_mul_transpose
        template: |
          (n : ℕ) :
          FF n * WF n * (FF n)ᵀ = seriesMatrix n (X 0 * X 1 * ((1 - X 0 - X 1) * (1 - X 0 * X 1))⁻¹)
        value: generating.F(n) * generating.W(n) * generating.F(n).transpose()
      - name: CP.one_sub_FF_mul_WF_mul
        template: |
          (n : ℕ) (σ : ℚ) (hσ : σ = 1 ∨ σ = -1) :
          (1 - σ • FF n) * WF n * (1 + σ • FF n)ᵀ = seriesMatrix n ((1 - X 0 - X 1)⁻¹ +
            σ • ((1 - X 1 + X 0 * X 1)⁻¹ - (1 - X 0 + X 0 * X 1)⁻¹))
        where: σ == 1 or σ == -1
        value: K(n) if σ == 1 else K(n).transpose()
      - name: CP.seriesMatrix_eq_K
        template: |
          (n : ℕ) (σ : ℚ) (hσ : σ = 1 ∨ σ = -1) :
          seriesMatrix n ((1 - X 0 - X 1)⁻¹ + σ • ((1 - X 1 + X 0 * X 1)⁻¹ - (1 - X 0 + X 0 * X 1)⁻¹)) =
            if σ = 1 then K n else (K n)ᵀ
        where: σ == 1 or σ == -1
        value: K(n) if σ == 1 else K(n).transpose()
      - name: CP.CF_eq_one_add
        template: |
          (n : ℕ) : CF n = 1 + (-1 : ℚ) ^ n • FF n
        value: C_F(n)
      - name: CP.DF_eq_one_sub
        template: |
          (n : ℕ) : DF n = 1 - (-1 : ℚ) ^ n • (FF n)ᵀ
        value: D_F(n)

  - label: eq:detK
    number: (4.6)
    title: The determinant of K
    statement: >-
      The binomial matrix has $\det K_n=A_n$.
    instances:
      n: 1..size
    reference: identities.candidate.determinant
    theorems:
      - name: CP.det_K
        template: |
          (n : ℕ) : (K n).det = A n
        value: A(n)

  - label: sec:forbidden
    number: §4.3
    own_label: true
    title: The forbidden range
    statement: >-
      Once $2s>n$, the count $B_{n,s}$ is zero and the matrix $K_n-E_{n,s}$ is singular.
    instances:
      n: 1..size
      s: n // 2 + 1..n
    reference: identities.candidate.forbidden
    theorems:
      - name: CP.B_eq_zero
        template: |
          (n s : ℕ) (hs : s ≤ n) (hn : n < 2 * s) : B n s = 0
        instances: {n: 0..literal, s: 0..n + 1}
        where: n >= s and 2 * s > n
        left: B(n, s) if n >= s else none
        value: "0"
      - name: CP.det_K_sub_E_eq_zero
        template: |
          (n s : ℕ) (hs : s ≤ n) (hn : n < 2 * s) : (K n - E n s).det = 0
        instances: {n: "0..min(size, 40)", s: 0..n + 1}
        where: n >= s and 2 * s > n
        left: binomial_determinant(n, s) if n >= max(s, 1) else none
        value: "0"

  - label: sec:rank
    number: §4.3
    own_label: true
    title: The rank bound
    statement: >-
      We have $K_n-I=(T+I)(T^T-I)$ and $\operatorname{rank}(T^T-I)=\lfloor n/2\rfloor$. So
      $\operatorname{rank}(K_n-E_{n,s})\le\lfloor n/2\rfloor+n-s$, which is less than $n$ when
      $2s>n$.
    instances:
      n: 1..min(size, 40)
    reference: identities.candidate.rank_bound
    theorems:
      - name: CP.K_sub_one
        template: |
          (q : ℕ) : K q - 1 = (T q + 1) * ((T q)ᵀ - 1)
        instances: {q: "1..min(size, 40)"}
        value: K(q) - identity(q)
      - name: CP.rank_transpose_T_sub_one
        template: |
          (n : ℕ) : ((T n)ᵀ - 1).rank = n / 2
        value: n // 2
      - name: CP.rank_K_sub_E_le
        template: |
          (n s : ℕ) : (K n - E n s).rank ≤ n / 2 + (n - s)
        instances: {n: "1..min(size, 20)", s: 0..n}
        left: (K(n) - E(n, s)).rank()
        value: n // 2 + n - s
        relation: "≤"
      - name: CP.rank_K_sub_E_lt
        template: |
          (n s : ℕ) (hs : s ≤ n) (hn : n < 2 * s) : (K n - E n s).rank < n
        instances: {n: "1..min(size, 20)", s: 0..n}
        where: "2 * s > n"
        left: (K(n) - E(n, s)).rank()
        value: n
        relation: "<"
