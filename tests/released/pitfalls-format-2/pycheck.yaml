version: 1
title: Prisms
reference: reference.py
headline: [thm:euler]
profiles:
  quick: {sides: 8}
  paper: {sides: 20}
  deep: {sides: 200}
