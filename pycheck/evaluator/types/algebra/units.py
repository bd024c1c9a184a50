"""Units and inverses, whose definitions would search a whole ring for them."""

from collections.abc import Hashable, Sequence

from pycheck.evaluator.dictionaries import Dictionary
from pycheck.evaluator.types.base import Atomic, LeanType, Value
from pycheck.evaluator.types.generation import Style


class IntegerUnits(Atomic):
    """As in Lean, a unit is held with its inverse."""

    name = "ℤˣ"

    def estimate(self) -> float:
        return 2

    def elements(self) -> Sequence[Value]:
        return (1, 1), (-1, -1)

    def spell(self, a: Value, style: Style) -> str:
        return str(a[0])


class Inverses(LeanType):
    """`Invertible a`, a class with one value at most."""

    name = "`Invertible`"

    def __init__(self, ring: LeanType, a: Value) -> None:
        self._ring, self._a, self._is_unit = ring, a, ring.operation("is_unit")(a)

    def _inverse(self) -> Value:
        ring = self._ring
        return (
            ring.inv(self._a) if ring.supports("inv") else ring.quotient(ring.numeral(1), self._a)
        )

    def key(self, a: Value) -> Hashable:
        return ()

    def estimate(self) -> float:
        return int(self._is_unit)

    def elements(self) -> Sequence[Value]:
        return [Dictionary(fields=lambda _: self._inverse())] * self._is_unit

    def spell(self, a: Value, style: Style) -> str:
        return f"⟨{self._ring.spell(self._inverse(), style)}, by decide, by decide⟩"


INTEGER_UNITS = IntegerUnits()
