"""Points by their coordinates: angles, lines, segments and hulls."""

from collections.abc import Sequence
from itertools import combinations, pairwise

from pycheck.evaluator.analysis.spaces import are_equal, towards
from pycheck.evaluator.limits import effort
from pycheck.evaluator.reals import functions
from pycheck.evaluator.reals.functions import HALF, ONE, ZERO, dot, times, total
from pycheck.evaluator.reals.irrational import Real, sign
from pycheck.evaluator.reals.symbolic import Symbolic, is_assuming, is_symbolic

Vector = Sequence[Real]


def angle(v: Vector, w: Vector) -> Real:
    """As in Lean, the zero vector is at a right angle to all."""
    cosine = functions.divided(dot(v, w), functions.root(times(dot(v, v), dot(w, w))))
    if is_symbolic(cosine) and is_assuming():
        return Symbolic("arccos", cosine)
    return functions.arccosine(cosine)


def _determinant(rows: Sequence[Vector]) -> Real:
    effort.spend()
    minors = ([[*row[:k], *row[k + 1 :]] for row in rows[1:]] for k in range(len(rows)))
    terms = (times((-1) ** k * rows[0][k], _determinant(m)) for k, m in enumerate(minors))
    return total(terms) if rows else ONE


def spans_at_most(dimension: int, points: Sequence[Vector]) -> bool:
    """Whether they lie in an affine subspace of this dimension."""
    vectors = [towards(points[0], point) for point in points[1:]]
    return all(
        _determinant([[row[k] for k in columns] for row in rows]) == 0
        for rows in combinations(vectors, dimension + 1)
        for columns in combinations(range(len(points[0])), dimension + 1)
    )


def is_on_segment(start: Vector, x: Vector, end: Vector, is_open: bool = False) -> bool:
    """An open segment from a point to itself is that point."""
    if not spans_at_most(1, [start, x, end]):
        return False
    side = sign(dot(towards(x, start), towards(x, end)))
    return side < 0 or (not side and (not is_open or are_equal(start, end)))


def _turn(a: Vector, b: Vector, c: Vector) -> Real:
    return _determinant([towards(a, b), towards(a, c)])


def corners(points: Sequence[Vector]) -> list[Vector]:
    """Those of the hull of points in the plane, anticlockwise."""
    ordered = sorted(map(tuple, points))
    ordered[1:] = [b for a, b in pairwise(ordered) if a != b]
    found: list[Vector] = []
    for chain in (ordered, ordered[::-1]):
        side: list[Vector] = []
        for point in chain:
            while len(side) > 1 and sign(_turn(side[-2], side[-1], point)) <= 0:
                side.pop()
            side.append(point)
        found += side[:-1]
    return found or list(ordered)


def is_in_polygon(polygon: Sequence[Vector], x: Vector, is_inside: bool = False) -> bool:
    if len(polygon) < 3:
        return bool(polygon) and not is_inside and is_on_segment(polygon[0], x, polygon[-1])
    edges = pairwise([*polygon, polygon[0]])
    return all(sign(_turn(a, b, x)) >= is_inside for a, b in edges)


def area(polygon: Sequence[Vector]) -> Real:
    fan = (_turn(polygon[0], b, c) for b, c in pairwise(polygon[1:]))
    return times(HALF, total(fan)) if polygon else ZERO
