"""The Airy function, its kernel and the law F₂, from Arb's own Airy functions.

The kernel is the quotient, and the Fredholm determinant is that of a Gauss–Legendre rule
(Nyström's method). The error of that rule is not certified; it is judged by a finer one.
"""

from functools import cache

from flint import arb, arb_mat, ctx

END = 10
"""Past it the kernel is below 10⁻²⁰."""
NODES = 40
PRECISION = 128


def ai(x: int) -> arb:
    with ctx.workprec(PRECISION):
        return arb(x).airy_ai()


def kernel(x: int, y: int) -> arb:
    with ctx.workprec(PRECISION):
        first, second = ((arb(z), *arb(z).airy()[:2]) for z in (x, y))
        return _quotient(first, second, x == y)


def _quotient(first: tuple[arb, ...], second: tuple[arb, ...], is_diagonal: bool) -> arb:
    (x, value, slope), (y, other_value, other_slope) = first, second
    if is_diagonal:
        return slope * slope - x * value * value
    return (value * other_slope - slope * other_value) / (x - y)


@cache
def _standard_rule(nodes: int) -> tuple[tuple[arb, arb], ...]:
    return tuple(arb.legendre_p_root(nodes, k, weight=True) for k in range(nodes))


def rule(start: float, nodes: int) -> list[tuple[arb, arb]]:
    """The points and weights for the interval from `start` to END."""
    half = (END - arb(start)) / 2
    return [(start + half * (x + 1), half * weight) for x, weight in _standard_rule(nodes)]


def determinant(t: float, nodes: int) -> arb:
    with ctx.workprec(PRECISION):
        samples = [(x, weight.sqrt(), *x.airy()[:2]) for x, weight in rule(t, nodes)]
        scaled = [(x, root * value, root * slope) for x, root, value, slope in samples]
        matrix = arb_mat(nodes, nodes)
        for i, first in enumerate(scaled):
            for j, second in enumerate(scaled[: i + 1]):
                matrix[i, j] = matrix[j, i] = (i == j) - _quotient(first, second, i == j)
        return matrix.det()


def tracy_widom(t: int) -> arb:
    """F₂(t). Bornemann has 0.413224142505 at −2.

    >>> tracy_widom(-2).str(12, radius=False)
    '0.413224142505'
    """
    if t >= END:
        return arb(1, 1e-18)
    coarse, fine = determinant(t, NODES), determinant(t, NODES + NODES // 4)
    with ctx.workprec(PRECISION):
        return fine + arb(0, (abs(fine - coarse) + 1e-18).upper())
