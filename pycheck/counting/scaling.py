"""The centre and the scale of the boundary coordinate ξ_n in cor:tw."""

from math import cbrt, sqrt


def centre(n: int) -> float:
    """n·y_c, where the arctic curve meets the diagonal."""
    return n * (1 - sqrt(3) / 2)


def width(n: int) -> float:
    """κ·n^{1/3}, with κ = 2^{−4/3} 3^{−1/6}."""
    return cbrt(n / (16 * sqrt(3)))
