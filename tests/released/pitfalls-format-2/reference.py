"""Prisms as a paper would have them, written without a look at the Lean."""


def vertices(n: int) -> int:
    return n + n


def edges(n: int) -> int:
    """Those of the two polygons, and the ones that join them."""
    return 2 * n + n


def faces(n: int) -> int:
    return 2 + n


def euler(n: int) -> int:
    return vertices(n) - edges(n) + faces(n)
