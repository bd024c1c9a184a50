"""Subgroups, subrings, ideals and submodules. As in Lean, a value is the test of membership."""

from collections.abc import Hashable, Sequence
from functools import partial
from math import inf

from pycheck.evaluator.dictionaries import Dictionary
from pycheck.evaluator.limits import at_most
from pycheck.evaluator.textbook.algebra.multiples import CyclicSubgroups, added_numbers
from pycheck.evaluator.textbook.algebra.tables import Algebra, Module, algebra_of, identity_of
from pycheck.evaluator.textbook.lattices import Lattice, order
from pycheck.evaluator.textbook.notions import Library, define, notion
from pycheck.evaluator.textbook.points import Subset, bits, noted
from pycheck.evaluator.types.base import LeanType, Value, kept
from pycheck.evaluator.types.generation import Style
from pycheck.evaluator.types.numbers import INT
from pycheck.evaluator.types.sets import sets
from pycheck.values import Exact

MAX_SUBSTRUCTURES = 3000

_CLASSES = {
    "Subgroup": "Group",
    "AddSubgroup": "AddGroup",
    "Submonoid": "MulOneClass",
    "AddSubmonoid": "AddZeroClass",
    "Subsemiring": "NonAssocSemiring",
    "Subring": "NonAssocRing",
    "Subfield": "DivisionRing",
}


class Substructures(Lattice):
    def __init__(self, name: str, closure: str, algebra: Algebra) -> None:
        self.algebra, self.points, self._closure = algebra, algebra.points, closure
        self.name = f"{name} {self.points.kind.name}"

    def generated(self, predicate: Value) -> Subset:
        return self.points.subset(self.algebra.extended(0, bits(self.points.mask(predicate))))

    def bottom(self) -> Subset:
        return self.points.subset(self.algebra.extended(0, ()))

    def top(self) -> Subset:
        return self.points.subset(self.points.full)

    def meet(self, a: Value, b: Value) -> Subset:
        return self.points.subset(self.key(a) & self.key(b))

    def join(self, a: Value, b: Value) -> Subset:
        return self.points.subset(self.algebra.extended(self.key(a), bits(self.key(b))))

    def key(self, a: Value) -> int:
        return self.points.mask(a)

    @kept
    def _generators(self) -> dict[int, tuple[int, ...]]:
        """For each mask, as few points as generate it."""
        found: dict[int, tuple[int, ...]] = {self.bottom().mask: ()}
        pending = list(found)
        for mask in pending:
            at_most(len(found), MAX_SUBSTRUCTURES, f"the size of {self.name}")
            for x in bits(self.points.full & ~mask):
                if (larger := self.algebra.extended(mask, [x])) not in found:
                    found[larger] = (*found[mask], x)
                    pending.append(larger)
        return found

    @kept
    def _elements(self) -> list[Subset]:
        masks = sorted(self._generators, key=lambda mask: (mask.bit_count(), mask))
        return list(map(self.points.subset, masks))

    def elements(self) -> Sequence[Subset]:
        return self._elements

    def estimate(self) -> float:
        return len(self._elements)

    def spell(self, a: Value, style: Style) -> str:
        generators = [self.points.elements[i] for i in self._generators[self.key(a)]]
        if not generators or self.key(a) == self.points.full:
            return "⊤" if generators else "⊥"
        texts = (self.points.kind.spell(x, style) for x in generators)
        return f"{self._closure} {{{', '.join(texts)}}}"

    def to_exact(self, a: Value) -> Exact:
        return sets(self.points.kind).to_exact(a)


def substructures(
    name: str, library: Library, kind: LeanType, instance: Dictionary
) -> Substructures | CyclicSubgroups:
    def build() -> Substructures | CyclicSubgroups:
        numbers = added_numbers(kind, name == "Subgroup")
        if numbers and instance.is_library and name in ("Subgroup", "AddSubgroup"):
            return CyclicSubgroups(name, f"{name}.closure", kind, numbers)
        algebra = algebra_of(library, kind, instance, _CLASSES[name])
        return Substructures(name, f"{name}.closure", algebra)

    # The instance of an infinite type may be one that cannot be opened.
    if not instance.is_library and kind.estimate() == inf:
        raise kind.lacks("table")
    return noted(kind, (name, identity_of(instance)), build)


def _closure(name: str, library: Library, kind: LeanType, instance: Value, s: Value) -> Value:
    return substructures(name, library, kind, instance).generated(s)


for _name in _CLASSES:
    define(_name, "@Ti", partial(substructures, _name))
    define(f"{_name}.closure", "@Tiv", partial(_closure, _name))


@notion("Submodule", "@TTiii")
def _submodules(library: Library, *arguments: Value) -> Substructures | CyclicSubgroups:
    module, instances = Module(*arguments), arguments[2:]
    is_ideal = module.scalars is module.vectors
    name, span = ("Ideal", "Ideal.span") if is_ideal else ("Submodule", "Submodule.span _")
    if is_ideal and module.scalars is INT and all(each.is_library for each in instances):
        return noted(INT, name, lambda: CyclicSubgroups(name, span, INT, INT))
    if module.vectors.estimate() == inf:
        raise module.vectors.lacks("table")
    key: Hashable = (name, module.scalars, *map(identity_of, instances))
    return noted(
        module.vectors,
        key,
        lambda: Substructures(name, span, module.algebra(library, module.listed_scalars())),
    )


@notion("Submodule.span", "@TTiiil")
def _span(library: Library, *arguments: Value) -> Value:
    return _submodules(library, *arguments[:-1]).generated(arguments[-1]())


for _name in (*_CLASSES, "Submodule", "Ideal"):
    order(_name)
    define(f"Membership.mem/{_name}", "__svv", lambda predicate, x: predicate(x))
