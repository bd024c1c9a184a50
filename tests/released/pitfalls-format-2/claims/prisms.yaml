version: 1
section: Prisms
definitions:
  - {lean: Prism.vertices, reference: vertices, instances: {n: 3..sides}}
  - {lean: Prism.edges, reference: edges, instances: {n: 3..sides}}
  - {lean: Prism.faces, reference: faces, instances: {n: 3..sides}}
  - {lean: Prism.euler, reference: euler, instances: {n: 3..sides}}
claims:
  - label: lem:handshake
    title: Three edges at each vertex
    statement: A prism has $2E = 3V$.
    instances: {n: 3..sides}
    theorems:
      - name: Prism.handshake
        template: "(n : Nat) : 2 * edges n = 3 * vertices n"
  - label: thm:euler
    title: Euler's formula
    statement: A prism has $V - E + F = 2$.
    instances: {n: 3..sides}
    theorems:
      - name: Prism.euler_eq_two
        template: "(n : Nat) (hn : 3 ≤ n) (h : edges n ≤ vertices n) : euler n = 2"
