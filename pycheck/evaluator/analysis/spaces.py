"""The types whose values are a few real numbers, with the norms that Mathlib gives them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, reduce

from pycheck.evaluator.reals import functions
from pycheck.evaluator.reals.functions import ZERO, as_real, plus
from pycheck.evaluator.reals.irrational import Real
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.containers import Product
from pycheck.evaluator.types.functions import Function
from pycheck.evaluator.types.generation import Style
from pycheck.evaluator.types.numbers import INT, NAT, Fin, Number
from pycheck.evaluator.types.reals import REAL

MAX_DIMENSION = 64


class Euclidean(Function):
    """`EuclideanSpace ℝ ι`. As in Lean, a value is held as its function."""

    def __init__(self, index: LeanType) -> None:
        super().__init__(index, REAL)
        self.name = f"(EuclideanSpace ℝ ({index.name}))"

    def supports(self, method: str) -> bool:
        return method not in ("mul", "pow") and super().supports(method)

    def spell(self, a: Value, style: Style) -> str:
        if isinstance(self.domain, Fin):
            return f"!₂[{', '.join(REAL.spell(x, style) for x in self.values(a))}]"
        return f"WithLp.toLp 2 ({super().spell(a, style)})"


euclidean = cache(Euclidean)


def _parts(kind: LeanType) -> Sequence[LeanType]:
    if type(kind) is Product or kind is COMPLEX:
        return kind.first, kind.second
    is_tuple = type(kind) in (Function, Euclidean)
    if is_tuple and isinstance(kind, Function) and kind.domain.estimate() <= MAX_DIMENSION:
        return [kind.codomain] * len(kind.domain.elements())
    raise kind.lacks("analysis")


def leaves(kind: LeanType) -> list[LeanType]:
    """The type of each coordinate."""
    if isinstance(kind, Number):
        return [kind]
    return [leaf for part in _parts(kind) for leaf in leaves(part)]


def dimension(kind: LeanType) -> int:
    """Over ℝ. A type with a coordinate in ℕ, ℤ or ℚ has none."""
    found = leaves(kind)
    if any(leaf is not REAL for leaf in found):
        raise kind.lacks("analysis")
    return len(found)


def require_topology(kind: LeanType) -> None:
    """That of ℕ and ℤ is discrete. The evaluator has none on ℚ, whose limits may lie outside it."""
    if kind not in (NAT, INT):
        dimension(kind)


def _entries(kind: LeanType, value: Value) -> Iterable[tuple[LeanType, Value]]:
    values = kind.values(value) if isinstance(kind, Function) else value
    return zip(_parts(kind), values, strict=True)


def coordinates(kind: LeanType, value: Value) -> list[Real]:
    if isinstance(kind, Number):
        return [as_real(value)]
    return [x for part, entry in _entries(kind, value) for x in coordinates(part, entry)]


def assembled(kind: LeanType, numbers: Iterable[Real]) -> Value:
    rest: Iterator[Real] = iter(numbers)
    if isinstance(kind, Number):
        return next(rest)
    entries = tuple([assembled(part, rest) for part in _parts(kind)])
    return kind.tabulate(entries) if isinstance(kind, Function) else entries


def towards(start: Sequence[Real], end: Sequence[Real]) -> list[Real]:
    return [plus(y, -x) for x, y in zip(start, end, strict=True)]


def between(kind: LeanType, start: Value, end: Value) -> list[Real]:
    return towards(coordinates(kind, start), coordinates(kind, end))


def moved(kind: LeanType, start: Value, direction: Sequence[Real], step: Real) -> Value:
    pairs = zip(coordinates(kind, start), direction, strict=True)
    return assembled(kind, [plus(x, functions.times(d, step)) for x, d in pairs])


def norm(kind: LeanType, value: Value) -> Real:
    """Pairs and functions have the greatest norm of their entries."""
    if isinstance(kind, Number):
        return abs(as_real(value))
    if kind is COMPLEX:
        return COMPLEX.norm(value)
    if isinstance(kind, Euclidean):
        return functions.length(coordinates(kind, value))
    sizes = [norm(part, entry) for part, entry in _entries(kind, value)]
    return reduce(lambda a, b: b if REAL.at_most(a, b) else a, sizes) if sizes else ZERO


def distance(kind: LeanType, a: Value, b: Value) -> Real:
    return norm(kind, assembled(kind, between(kind, b, a)))


def shown(kind: LeanType, numbers: Iterable[Real]) -> str:
    """Integers that have passed through a limit are held as fractions."""
    kind = REAL if isinstance(kind, Number) else kind
    return kind.spell(assembled(kind, numbers), Style())


def are_equal(first: Sequence[Real], second: Sequence[Real]) -> bool:
    return all(x == y for x, y in zip(first, second, strict=True))


def in_coordinates(kind: LeanType, f: Callable[[Value], Value]) -> Callable[[Value], list[Real]]:
    """For a function with values of this type."""
    leaves(kind)
    return lambda x: coordinates(kind, f(x))
