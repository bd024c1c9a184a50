"""Norms, Euclidean space and its geometry."""

from collections.abc import Callable, Sequence
from functools import partial

from flint import fmpq

from pycheck.evaluator.analysis import geometry, spaces
from pycheck.evaluator.analysis.geometry import Vector
from pycheck.evaluator.analysis.spaces import Euclidean, coordinates, dimension, towards
from pycheck.evaluator.limits import Inapplicable, Undecided
from pycheck.evaluator.primitives.registry import define, primitive
from pycheck.evaluator.reals.functions import HALF, dot
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.functions import Dependent
from pycheck.evaluator.types.reals import REAL
from pycheck.evaluator.types.sets import Described, cover_of


@primitive("WithLp", "vv")
def _with_norm(exponent: Value, kind: LeanType) -> LeanType:
    """The exponent is an option, in which `none` is ∞."""
    if exponent != (fmpq(2),) or not isinstance(kind, Dependent):
        raise kind.lacks("such norm")
    index = kind.domain
    if index.estimate() > spaces.MAX_DIMENSION or any(
        kind.at(i) is not REAL for i in index.elements()
    ):
        raise kind.lacks("Euclidean norm")
    return spaces.euclidean(index)


def _measuring(function: Callable[..., Value], kind: LeanType) -> Callable[..., Value]:
    spaces.leaves(kind)
    return partial(function, kind)


define("Norm.norm", "Tv", partial(_measuring, spaces.norm))
define("Dist.dist", "Tvv", partial(_measuring, spaces.distance))


def _with_angles(kind: LeanType) -> LeanType:
    if kind not in (REAL, COMPLEX) and not isinstance(kind, Euclidean):
        raise kind.lacks("inner product")
    return kind


def _points(scalars: LeanType, kind: LeanType, *values: Value) -> list[Vector]:
    if scalars is not REAL:
        raise Inapplicable("the evaluator has geometry over ℝ alone")
    dimension(kind)
    return [coordinates(kind, x) for x in values]


@primitive("Inner.inner", "vvvv")
def _inner(scalars: LeanType, kind: LeanType, v: Value, w: Value) -> Value:
    if scalars is kind is COMPLEX:
        return COMPLEX.mul(w, (v[0], -v[1]))
    return dot(*_points(scalars, _with_angles(kind), v, w))


@primitive("InnerProductGeometry.angle", "vvv")
def _angle(kind: LeanType, v: Value, w: Value) -> Value:
    return geometry.angle(*_points(REAL, _with_angles(kind), v, w))


@primitive("EuclideanGeometry.angle", "_vvvv")
def _angle_at(kind: LeanType, *corners: Value) -> Value:
    a, b, c = _points(REAL, _with_angles(kind), *corners)
    return geometry.angle(towards(b, a), towards(b, c))


@primitive("midpoint", "v_vvv")
def _midpoint(scalars: LeanType, kind: LeanType, a: Value, b: Value) -> Value:
    return spaces.moved(kind, a, towards(*_points(scalars, kind, a, b)), HALF)


def _segment(is_open: bool, scalars: LeanType, kind: LeanType, a: Value, b: Value) -> Described:
    start, end = _points(scalars, kind, a, b)
    return Described(
        lambda x: geometry.is_on_segment(start, coordinates(kind, x), end, is_open), lambda: None
    )


define("segment", "vvvv", partial(_segment, False))
define("openSegment", "vvvv", partial(_segment, True))
define("affineSegment", "v_vvv", partial(_segment, False))


def _listed(scalars: LeanType, kind: LeanType, s: Value) -> list[Vector]:
    """The members of a set that is written as a list of points, some perhaps twice."""
    if not isinstance(cover := cover_of(s), tuple):
        raise Undecided("the points of a set cannot be listed")
    is_plain = isinstance(s, Described) and s.is_listed
    return _points(scalars, kind, *(cover if is_plain else filter(s, cover)))


def _is_flat(most: int, scalars: LeanType, kind: LeanType, s: Value) -> bool:
    return geometry.spans_at_most(most, _listed(scalars, kind, s))


define("Collinear", "v_vv", partial(_is_flat, 1))
define("Coplanar", "v_vv", partial(_is_flat, 2))


@primitive("AffineIndependent", "v_vvv")
def _is_independent(scalars: LeanType, kind: LeanType, index: LeanType, family: Value) -> bool:
    points = _points(scalars, kind, *map(family, index.elements()))
    return len(points) < 2 or not geometry.spans_at_most(len(points) - 2, points)


class Polygon(Described):
    __slots__ = ("corners",)

    def __init__(self, kind: LeanType, corners: Sequence[Vector], is_open: bool = False) -> None:
        def test(x: Value) -> bool:
            return geometry.is_in_polygon(corners, coordinates(kind, x), is_open)

        super().__init__(test, lambda: None)
        self.corners = corners


@primitive("convexHull", "vvv")
def _hull(scalars: LeanType, kind: LeanType, s: Value) -> Polygon:
    if dimension(kind) != 2:
        raise kind.lacks("convex hulls")
    return Polygon(kind, geometry.corners(_listed(scalars, kind, s)))
