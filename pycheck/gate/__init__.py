"""The axiom gate: that nothing but the kernel and Lean's three axioms prove a project."""
