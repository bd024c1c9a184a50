"""The primitives of numbers, polynomials and matrices."""
