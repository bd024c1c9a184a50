version: 1
section: 10. Normalization and the main theorem

claims:
  - label: eq:normalization
    title: The unrestricted determinants
    statement: >-
      We have $A_{2N}=A_N^2\det D_N$ and $A_{2N+1}=A_N^2\det\mathcal E_N=A_N^2\nu_N\det S_o$.
    instances:
      N: 1..bridge
    reference: identities.closure.normalization

  - label: eq:det-add
    title: Adding back diagonal entries
    statement: >-
      For invertible $L$ and a coordinate embedding $\Pi$, $\det(L+\Pi\Pi^T)=\det
      L\det(I+\Pi^TL^{-1}\Pi)$.
    instances:
      N: 1..min(bridge, 12)
      s: 0..N
    reference: identities.closure.determinant_lemma

  - label: eq:base-det
    title: The base determinants
    statement: >-
      We have $\det L_e=A_N^2$ and $\det L_o=A_N^2\nu_N$.
    instances:
      N: 1..bridge
    reference: identities.closure.base_determinants

  - label: eq:front-congruence
    title: Leading blocks under U
    statement: >-
      Taking a leading block commutes with congruence by the upper triangular $\mathsf U_N$, which
      therefore keeps every leading minor.
    instances:
      N: 1..min(bridge, 12)
      s: 0..N
    reference: identities.closure.front_congruence

  - label: eq:relative-bridges
    title: The relative bridges
    statement: >-
      The determinant of $K-E$ is the trailing minor from $s$ of $D_N$ times $\det L_e$ in size
      $2N$, and that of $\mathcal E_N$ times $\det L_o/\nu_N$ in size $2N+1$.
    instances:
      N: 1..bridge
      s: 0..N
    reference: identities.closure.relative_bridges

  - label: eq:even-final
    title: The even bridge
    statement: >-
      For $s\le N$, $\det(K_{2N}-E_{2N,s})=A_N^2\det(D_N)_{s:N,s:N}$.
    instances:
      N: 1..bridge
      s: 0..N
    reference: identities.closure.even_final

  - label: eq:odd-final
    title: The odd bridge
    statement: >-
      For $s\le N$, $\det(K_{2N+1}-E_{2N+1,s})=A_N^2\det(\mathcal E_N)_{s:N+1,s:N+1}$.
    instances:
      N: 1..bridge
      s: 0..N
    reference: identities.closure.odd_final

  - label: eq:final-count
    title: The binomial determinant counts
    statement: >-
      In either parity, $\det(K_n-E_{n,s})$ is the count $B_{n,s}$.
    instances:
      n: 1..enumeration
      s: 0..n
    reference: identities.closure.final_count

  - label: sec:closure
    title: The largest frozen corner
    statement: >-
      At the last $s$ that leaves any matrix, $B_{2N,N}=A_N^2$ and $B_{2N+1,N}=A_N^2\nu_N$.
    instances:
      N: 1..(enumeration - 1) // 2
    reference: identities.closure.endpoints
