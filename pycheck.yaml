version: 1
title: The Colomo–Pronko conjecture
sources: lean
reference: pycheck.reference
headline: [thm:main]
# `literal` bounds the sizes at which Lean's own definition lists every ASM.
profiles:
  quick: {order: 7, size: 6, enumeration: 6, bridge: 3, literal: 4}
  paper: {order: 20, size: 16, enumeration: 12, bridge: 12, literal: 4}
  deep: {order: 100, size: 80, enumeration: 20, bridge: 60, literal: 5}
