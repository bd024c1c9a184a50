# A draft, copied from the Lean sources. Hold each template against the paper, and start
# each range at the smallest size that the paper allows.
version: 1
section: Rings
claims:
- label: swap
  instances: {}
  theorems:
  - name: swap
    template: '{R : Type} [CommRing R] (a b : R) : a * b + a = b * a + a'
- label: nilpotent
  instances: {}
  theorems:
  - name: nilpotent
    template: '{R : Type} [CommRing R] (a : R) (h : a * a = 0) (_ : a ≠ 0) : a * a * a = 0'
    not_run: 'It is run only at R = Int, where it says nothing at a = 0: `a ≠ 0` is false there; weaken the hypothesis, or narrow the claim''s range if the paper excludes it too'
