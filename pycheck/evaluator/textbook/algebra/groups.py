"""Cosets, normality, centres, commutators and Sylow subgroups, from a group's table."""

from collections.abc import Sequence
from functools import partial

from pycheck.evaluator import junk
from pycheck.evaluator.dictionaries import Dictionary
from pycheck.evaluator.limits import effort
from pycheck.evaluator.primitives.registry import expect
from pycheck.evaluator.textbook.algebra.multiples import CyclicSubgroups, added_numbers
from pycheck.evaluator.textbook.algebra.powers import divides_a_power
from pycheck.evaluator.textbook.algebra.substructures import Substructures, substructures
from pycheck.evaluator.textbook.algebra.tables import identity_of
from pycheck.evaluator.textbook.notions import Library, define, notion
from pycheck.evaluator.textbook.points import Subset, bits, mask_of, noted
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.generation import Style
from pycheck.evaluator.types.numbers import INT
from pycheck.evaluator.types.sets import sets


class Group:
    def __init__(self, subgroups: Substructures) -> None:
        self.subgroups, self.points = subgroups, subgroups.points
        (self._one,), (self._times,) = subgroups.algebra.constants, subgroups.algebra.binary
        self._inverse = [row.index(self._one) for row in self._times]

    def _commutator(self, x: int, y: int) -> int:
        times = self._times
        return times[times[x][y]][self._inverse[times[y][x]]]

    def _commutators(self, a: int, b: int) -> int:
        effort.charge(a.bit_count() * b.bit_count() // 4)
        return mask_of(self._commutator(x, y) for x in bits(a) for y in bits(b))

    def is_normal(self, subgroup: Value) -> bool:
        mask = self.points.mask(subgroup)
        return not self._commutators(mask, self.points.full) & ~mask

    def centre(self) -> Subset:
        columns = zip(*self._times, strict=True)
        return self.points.subset(mask_of(i for i, c in enumerate(columns) if c == self._times[i]))

    def is_solvable(self) -> bool:
        mask, before = self.points.full, 0
        while mask != before:
            derived = self.subgroups.algebra.extended(0, bits(self._commutators(mask, mask)))
            mask, before = derived, mask
        return mask.bit_count() == 1

    def cosets(self, subgroup: Value) -> Dictionary:
        """The `Setoid` of x⁻¹ * y ∈ H."""
        with effort.certain():
            mask, position = self.points.mask(subgroup), self.points.position

        def related(x: Value) -> Value:
            row = self._times[self._inverse[position(x)]]
            return lambda y: mask >> row[position(y)] & 1 == 1

        return Dictionary(fields=lambda _: related)


def _group(name: str, library: Library, kind: LeanType, instance: Dictionary) -> Group:
    subgroups = expect(Substructures, substructures(name, library, kind, instance), "table")
    return noted(kind, ("group", name, identity_of(instance)), partial(Group, subgroups))


def _from_table(method: str, name: str, *arguments: Value) -> Value:
    return getattr(_group(name, *arguments[:3]), method)(*arguments[3:])


def _cyclic(name: str, library: Library, kind: LeanType, instance: Value, x: Value) -> Value:
    return substructures(name, library, kind, instance).generated(sets(kind).of([x]))


def _index(name: str, library: Library, kind: LeanType, instance: Value, subgroup: Value) -> int:
    found = substructures(name, library, kind, instance)
    if not isinstance(found, CyclicSubgroups):
        return found.points.size // found.key(subgroup).bit_count()
    step = found.step_of(subgroup)
    is_finite = step and added_numbers(kind, name == "Subgroup") is INT
    return int(step.p) if is_finite else junk.value(junk.SIZE_OF_INFINITE)


for _name, _powers in (("Subgroup", "zpowers"), ("AddSubgroup", "zmultiples")):
    define(f"{_name}.Normal", "@Tiv", partial(_from_table, "is_normal", _name))
    define(f"{_name}.center", "@Ti", partial(_from_table, "centre", _name))
    define(f"{_name}.{_powers}", "@Tiv", partial(_cyclic, _name))
    define(f"{_name}.index", "@Tiv", partial(_index, _name))
define("QuotientGroup.leftRel", "@Tiv", partial(_from_table, "cosets", "Subgroup"))
define("QuotientAddGroup.leftRel", "@Tiv", partial(_from_table, "cosets", "AddSubgroup"))
define("IsSolvable Group.IsSolvable", "@Ti", partial(_from_table, "is_solvable", "Subgroup"))


class SylowSubgroups(LeanType):
    """The maximal ones of those whose order divides a power of p, which need not be prime."""

    def __init__(self, p: int, subgroups: Substructures) -> None:
        self.name, self._subgroups = f"Sylow {p} {subgroups.points.kind.name}", subgroups
        found = [h for h in subgroups.elements() if divides_a_power(h.mask.bit_count(), p)]
        self._maximal = [h for h in found if all(k is h or h.mask & ~k.mask for k in found)]

    def key(self, a: Value) -> int:
        return self._subgroups.key(a)

    def estimate(self) -> float:
        return len(self._maximal)

    def elements(self) -> Sequence[Value]:
        return self._maximal

    def spell(self, a: Value, style: Style) -> str:
        return f"⟨{self._subgroups.spell(a, style)}, _, _⟩"


@notion("Sylow", "@vTi")
def _sylow(library: Library, p: int, kind: LeanType, instance: Dictionary) -> SylowSubgroups:
    subgroups = _group("Subgroup", library, kind, instance).subgroups
    return noted(subgroups, ("Sylow", p), partial(SylowSubgroups, p, subgroups))


def _is_inhabited(kind: LeanType) -> bool:
    if not kind.small(1) and (kind.estimate() or kind.elements()):
        raise kind.lacks("sample values")
    return bool(kind.small(1))


# These ask for any structure on the type, not the one at hand, and ℤ/n or a free ring gives one.
for _name in ("Group", "CommGroup", "AddGroup", "AddCommGroup", "Ring", "CommRing"):
    define(f"Nonempty/{_name}", "A", _is_inhabited)
    define(f"IsEmpty/{_name}", "A", lambda kind: not _is_inhabited(kind))
