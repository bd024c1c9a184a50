"""ℂ. As in Lean, a value is the pair of its real and imaginary parts."""

from collections.abc import Sequence

from flint import fmpq

from pycheck.evaluator import junk
from pycheck.evaluator.reals.irrational import spelled
from pycheck.evaluator.reals.symbolic import is_symbolic
from pycheck.evaluator.types.base import Value
from pycheck.evaluator.types.containers import Product
from pycheck.evaluator.types.generation import Style
from pycheck.evaluator.types.reals import REAL

_ZERO = fmpq(0)


class Complexes(Product):
    def __init__(self) -> None:
        super().__init__(REAL, REAL)
        self.name, self.is_plain = "ℂ", False

    def numeral(self, n: int) -> Value:
        return REAL.numeral(n), _ZERO

    def add(self, a: Value, b: Value) -> Value:
        return a[0] + b[0], a[1] + b[1]

    def neg(self, a: Value) -> Value:
        return -a[0], -a[1]

    def mul(self, a: Value, b: Value) -> Value:
        return a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]

    def scale(self, c: Value, a: Value) -> Value:
        return c * a[0], c * a[1]

    def div(self, a: Value, b: Value) -> Value:
        size = b[0] * b[0] + b[1] * b[1]
        if not is_symbolic(size) and not size:
            return self.numeral(junk.value(junk.DIVISION_BY_ZERO, self.spell(a, Style())))
        return tuple([REAL.div(part, size) for part in self.mul(a, (b[0], -b[1]))])

    def inv(self, a: Value) -> Value:
        return self.div(self.numeral(1), a)

    def quotient(self, a: Value, b: Value) -> Value | None:
        if any(b):
            return self.div(a, b)
        return None if any(a) else a

    def simplest(self, count: int) -> Sequence[Value]:
        return [(x, y) for y, x in super().simplest(count)]

    def spell(self, a: Value, style: Style) -> str:
        if type(a[0]) is type(a[1]) is fmpq and not a[1]:
            return spelled(a[0])
        return f"⟨{spelled(a[0])}, {spelled(a[1])}⟩"


COMPLEX = Complexes()
