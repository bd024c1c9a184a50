"""The operations of an instance on a small type, as tables of positions."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from itertools import pairwise
from typing import TypeVar

from pycheck.evaluator import junk
from pycheck.evaluator.dictionaries import Dictionary
from pycheck.evaluator.limits import Allowance, effort
from pycheck.evaluator.textbook.notions import Library
from pycheck.evaluator.textbook.points import Points, bits, mask_of, noted, points_of
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.numbers import Integers

MAX_ORDER = 64
TABLE_STEPS = 300_000
"""A table serves all later instances, so it is not made from the steps of one."""

Row = tuple[int, ...]
Result = TypeVar("Result")

_PRODUCT = ("Group", "DivInvMonoid", "Monoid", "MulOneClass", "MulOne")
_SUM = ("AddGroup", "SubNegMonoid", "AddMonoid", "AddZeroClass", "AddZero")
_RING = ("DivisionRing", "Ring", "NonAssocRing", "NonAssocSemiring")
_WAYS = {
    "MulOne": (_PRODUCT, (*_RING, "MulZeroOneClass", *_PRODUCT[3:])),
    "AddZero": (_SUM, (*_RING, "NonUnitalNonAssocSemiring", "AddCommMonoid", *_SUM[2:])),
}
"""From a class to its operation and unit, by projections such as `Ring.toNonAssocRing`."""
_PARTS = {"MulOne": ("Mul", "One"), "AddZero": ("Add", "Zero")}


@dataclass(frozen=True)
class Algebra:
    """Inverses and negatives are left out: on a finite type, they are powers and multiples."""

    points: Points
    constants: Row = ()
    unary: tuple[Row, ...] = ()
    binary: tuple[tuple[Row, ...], ...] = ()

    def __add__(self, other: "Algebra") -> "Algebra":
        constants, unary = self.constants + other.constants, self.unary + other.unary
        return Algebra(self.points, constants, unary, self.binary + other.binary)

    def extended(self, closed: int, more: Iterable[int]) -> int:
        """The least mask that the operations keep, around one that they do and further points."""
        inside, pending = list(bits(closed)), {*self.constants, *more}
        seen = set(inside)
        while pending := pending - seen:
            x = pending.pop()
            inside.append(x)
            seen.add(x)
            pending.update([row[x] for row in self.unary])
            for table in self.binary:
                pending.update([table[x][y] for y in inside], [table[y][x] for y in inside])
            effort.charge(1 + len(inside) // 8)
        return mask_of(inside)


def identity_of(instance: Dictionary) -> Hashable:
    """The library has one instance for a type."""
    return None if instance.is_library else instance.innermost()


def once(kind: LeanType, key: Hashable, compute: Callable[[], Result]) -> Result:
    def apart() -> Result:
        with Allowance(TABLE_STEPS, effort.width, False):
            result: Result = junk.muted(compute)()
            return result

    return noted(kind, key, apart)


def operation_and_unit(
    library: Library, kind: LeanType, instance: Dictionary, given: str, wanted: str
) -> tuple[Value, Value]:
    """Of an instance of the class `given`. `wanted` is `MulOne` or `AddZero`."""
    way = next(way for way in _WAYS[wanted] if given in way)
    for child, parent in pairwise(way[way.index(given) :]):
        instance = library(f"{child}.to{parent}", kind, instance)
    operation, unit = (
        _only_field(library, kind, library(f"{wanted}.to{part}", kind, instance), part)
        for part in _PARTS[wanted]
    )
    return operation, unit


def _only_field(library: Library, kind: LeanType, instance: Dictionary, name: str) -> Value:
    return library(f"{name}.{name.lower()}", kind, instance)


def _table(points: Points, operation: Value) -> tuple[Row, ...]:
    effort.charge(2 * points.size**2)
    everything = points.elements
    return tuple(tuple(points.position(operation(x)(y)) for y in everything) for x in everything)


def algebra_of(library: Library, kind: LeanType, instance: Dictionary, given: str) -> Algebra:
    """All the operations of an instance of the class `given`."""
    if points_of(kind).size > MAX_ORDER:
        raise kind.lacks("table")

    def read() -> Algebra:
        points = points_of(kind)
        if given in ("Mul", "Add"):
            operation = _only_field(library, kind, instance, given)
            return Algebra(points, binary=(_table(points, operation),))
        found = Algebra(points)
        for wanted, ways in _WAYS.items():
            if any(given in way for way in ways):
                operation, unit = operation_and_unit(library, kind, instance, given, wanted)
                found += Algebra(points, (points.position(unit),), (), (_table(points, operation),))
        return found

    return once(kind, (given, identity_of(instance)), read)


@dataclass(frozen=True)
class Module:
    """The arguments of `Submodule`."""

    scalars: LeanType
    vectors: LeanType
    ring: Dictionary
    addition: Dictionary
    action: Dictionary

    def listed_scalars(self) -> tuple[Value, ...]:
        """ℕ and ℤ can only act by repeated addition, so they add no operation."""
        if isinstance(self.scalars, Integers) and self.ring.is_library:
            return ()
        return points_of(self.scalars).elements

    def algebra(self, library: Library, scalars: Iterable[Value]) -> Algebra:
        """With one unary operation for each of these scalars."""
        sums = algebra_of(library, self.vectors, self.addition, "AddCommMonoid")
        points, types = sums.points, (self.scalars, self.vectors)

        def row(c: Value) -> Row:
            action = library("Module.toDistribMulAction", *types, None, None, self.action)
            action = library("DistribMulAction.toMulAction", *types, None, None, action)
            action = library("MulAction.toSemigroupAction", *types, None, action)
            action = library("SemigroupAction.toSMul", *types, None, action)
            times = library("SMul.smul", *types, action, c)
            return tuple(points.position(times(x)) for x in points.elements)

        key = self.scalars, identity_of(self.action)
        rows = (once(self.vectors, (*key, self.scalars.key(c)), lambda: row(c)) for c in scalars)  # noqa: B023
        return sums + Algebra(points, unary=tuple(rows))
