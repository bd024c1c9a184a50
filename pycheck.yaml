version: 1
title: The Colomo–Pronko conjecture
about: >-
  Yinjie Li's paper proves Colomo and Pronko's formula for the number $B_{n,s}$ of alternating sign
  matrices with a frozen corner, and deduces Tracy–Widom fluctuations. This report holds its results
  against a Lean 4 library, and against a second, exact implementation in Python.
links:
  The paper (PDF): https://github.com/mohammed-yj/colomo-pronko-frozen-corner/blob/main/paper/colomo-pronko-conjecture.pdf
  Yinjie Li's repository: https://github.com/mohammed-yj/colomo-pronko-frozen-corner
sources: lean
reference: pycheck.reference
# The paper is not in this repository; without it, paper-outline.json stands for it.
paper: paper.tex
headline: [thm:main, cor:tw]
challenge: Challenge.lean
figures: pycheck.counting.figures:figures
# `literal` bounds the sizes at which Lean's own definition lists every ASM, and `airy` how far
# from 0 the integrals are taken.
profiles:
  quick: {order: 7, size: 6, enumeration: 6, bridge: 3, literal: 4, airy: 1}
  paper: {order: 20, size: 16, enumeration: 12, bridge: 12, literal: 4, airy: 3}
  deep: {order: 100, size: 80, enumeration: 20, bridge: 60, literal: 5, airy: 3}
