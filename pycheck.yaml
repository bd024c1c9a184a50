version: 1
title: The Colomo–Pronko conjecture
sources: lean
reference: pycheck.reference
headline: [thm:main]
profiles:
  quick: {order: 7, size: 6, enumeration: 6, bridge: 3}
  paper: {order: 20, size: 16, enumeration: 12, bridge: 12}
  deep: {order: 100, size: 80, enumeration: 20, bridge: 60}
