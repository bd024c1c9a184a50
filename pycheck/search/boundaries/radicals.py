"""The roots of a polynomial over ℚ, as far as radicals of a simple form can write them."""

from collections.abc import Iterator
from itertools import pairwise

from flint import fmpq, fmpq_poly

from pycheck.evaluator.bounds.cells import real_roots
from pycheck.evaluator.reals.functions import PI
from pycheck.evaluator.reals.irrational import Irrational, Real, positive_power, sign

_ZERO = fmpq(0)
_FINE = 1 << 40


def rational_points(p: fmpq_poly) -> list[fmpq]:
    """Its rational roots, then a point between each two real roots, and one past either end."""
    exact, others = real_roots(p)
    near = [fmpq((ball.mid() * _FINE).floor().mid().fmpq().p, _FINE) for _, ball in others]
    roots = sorted([*exact, *near])
    ends = [fmpq(roots[0].floor() - 1), fmpq(roots[-1].ceil() + 1)] if roots else []
    return [*exact, *(_simple_between(a, b) for a, b in pairwise(roots) if a < b), *ends]


def whole_points(p: fmpq_poly) -> list[int]:
    """The integers at and around its real roots."""
    exact, others = real_roots(p)
    floors = [*(root.floor() for root in exact), *(x.mid().fmpq().floor() for _, x in others)]
    return [int(n) + step for n in sorted(floors) for step in (0, 1, -1)]


def _simple_between(low: fmpq, high: fmpq) -> fmpq:
    scale = 1
    while (high - low) * scale < 4:
        scale *= 10
    return fmpq(((low + high) / 2 * scale).floor(), scale)


def irrational_roots(p: fmpq_poly) -> Iterator[tuple[Real, Real]]:
    """Each as its real and its imaginary part, which is `fmpq(0)` for a real root."""
    for factor, _ in p.factor()[1]:
        if (degree := factor.degree()) > 1:
            centre = -factor[degree - 1] / (degree * factor[degree])
            centred = factor(fmpq_poly([centre, 1])) / factor[degree]
            yield from ((x + centre if centre else x, y) for x, y in _centred_roots(centred))
            if order := factor.numer().is_cyclotomic() * (degree > 2):
                yield _on_circle(fmpq(1), fmpq(2, order))


def _centred_roots(p: fmpq_poly) -> Iterator[tuple[Real, Real]]:
    """It is monic and irreducible, and its roots sum to 0."""
    degree = p.degree()
    powers = {k for k in range(1, degree) if p[k]}
    if not powers:
        yield from _roots_of(-p[0], degree)
    elif degree == 3 and (square := p[0] ** 2 / 4 + p[1] ** 3 / 27) > 0:
        # Cardano's formula, where it needs no complex number.
        root = _radical(square, 2)
        real = _radical(-p[0] / 2 + root, 3) + _radical(-p[0] / 2 - root, 3)
        yield real, _ZERO
    elif powers == {degree / 2} and (square := p[degree // 2] ** 2 / 4 - p[0]) > 0:
        middle, root = -p[degree // 2] / 2, _radical(square, 2)
        yield from _roots_of(middle + root, degree // 2)
        yield from _roots_of(middle - root, degree // 2)


def _roots_of(x: Real, n: int) -> Iterator[tuple[Real, Real]]:
    size = positive_power(abs(x), fmpq(1, n))
    if n % 2:
        yield _radical(x, n), _ZERO
    elif sign(x) > 0:
        yield from ((size, _ZERO), (-size, _ZERO))
    elif n == 2:
        yield from ((_ZERO, size), (_ZERO, -size))
    if n > 2:
        yield _on_circle(size, fmpq(2 if sign(x) > 0 else 1, n))


def _radical(x: Real, n: int) -> Real:
    """For x > 0, or an odd n."""
    if not (side := sign(x)):
        return _ZERO
    root = positive_power(abs(x), fmpq(1, n))
    return root if side > 0 else -root


def _on_circle(radius: Real, half_turns: fmpq) -> tuple[Real, Real]:
    x, y = (Irrational(part, PI * half_turns) for part in ("cos", "sin"))
    return (x, y) if type(radius) is fmpq and radius == 1 else (radius * x, radius * y)
