"""ℂ. As in Lean, a value is the pair of its real and imaginary parts."""

from collections.abc import Sequence

from flint import fmpq

from pycheck.evaluator import junk
from pycheck.evaluator.reals import functions
from pycheck.evaluator.reals.functions import PI, plus, times
from pycheck.evaluator.reals.irrational import Real, sign, spelled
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
        return plus(a[0], b[0]), plus(a[1], b[1])

    def neg(self, a: Value) -> Value:
        return -a[0], -a[1]

    def mul(self, a: Value, b: Value) -> Value:
        real = plus(times(a[0], b[0]), -times(a[1], b[1]))
        return real, plus(times(a[0], b[1]), times(a[1], b[0]))

    def scale(self, c: Value, a: Value) -> Value:
        return self.mul(c, a) if type(c) is tuple else (times(c, a[0]), times(c, a[1]))

    def div(self, a: Value, b: Value) -> Value:
        size = plus(times(b[0], b[0]), times(b[1], b[1]))
        if not is_symbolic(size) and not size:
            return self.numeral(junk.value(junk.DIVISION_BY_ZERO, self.spell(a, Style())))
        return tuple([REAL.div(part, size) for part in self.mul(a, (b[0], -b[1]))])

    def inv(self, a: Value) -> Value:
        return self.div(self.numeral(1), a)

    def quotient(self, a: Value, b: Value) -> Value | None:
        if any(b):
            return self.div(a, b)
        return None if any(a) else a

    def norm(self, z: Value) -> Real:
        return abs(z[0]) if functions.is_plain_zero(z[1]) else functions.length(z)

    def exponential(self, z: Value) -> Value:
        size = functions.exponential(z[0])
        return times(size, functions.cosine(z[1])), times(size, functions.sine(z[1]))

    def argument(self, z: Value) -> Real:
        x, y = z
        if not (side := sign(x)):
            return times(fmpq(sign(y), 2), PI)
        angle = functions.arctangent(functions.divided(y, x))
        return angle if side > 0 else plus(angle, PI if sign(y) >= 0 else -PI)

    def logarithm(self, z: Value) -> Value:
        return functions.logarithm(self.norm(z)), self.argument(z)

    def power(self, z: Value, w: Value) -> Value:
        if functions.is_plain_zero(w[1]) and type(w[0]) is fmpq and w[0].q == 1:
            whole = self.pow(z, abs(int(w[0].p)))
            return whole if w[0] >= 0 else self.inv(whole)
        if self.equal(z, self.numeral(0)):
            return self.numeral(int(self.equal(w, z)))
        return self.exponential(self.mul(self.logarithm(z), w))

    def simplest(self, count: int) -> Sequence[Value]:
        return [(x, y) for y, x in super().simplest(count)]

    def spell(self, a: Value, style: Style) -> str:
        if type(a[0]) is type(a[1]) is fmpq and not a[1]:
            return spelled(a[0])
        return f"⟨{spelled(a[0])}, {spelled(a[1])}⟩"


COMPLEX = Complexes()
