"""ℝ, with Lean's conventions. A value is an `fmpq` whenever it is known to be rational."""

from collections.abc import Hashable, Sequence
from random import Random
from typing import Any

from flint import fmpq

from pycheck.evaluator.reals import irrational
from pycheck.evaluator.reals.functions import divided
from pycheck.evaluator.reals.irrational import Irrational, Real, sign
from pycheck.evaluator.types.base import Value
from pycheck.evaluator.types.generation import Source, Style
from pycheck.evaluator.types.numbers import Rationals
from pycheck.evaluator.types.sets import Compared
from pycheck.values import Exact, RealText


class Reals(Rationals):
    name = "ℝ"
    rank = 3
    has_roots = True

    def holds(self, x: Value) -> bool:
        return isinstance(x, fmpq | Irrational)

    def div(self, a: Real, b: Real) -> Real:
        return divided(a, b)

    def quotient(self, a: Real, b: Real) -> Real | None:
        return self.div(a, b) if b else None if a else a

    def at_most(self, a: Real, b: Real) -> bool:
        return a is b or sign(b - a) >= 0

    def key(self, a: Real) -> Hashable:
        return Compared(self, a)

    def samples(self, random: Random) -> Sequence[Real]:
        return [*super().samples(random), irrational.positive_power(fmpq(2), fmpq(1, 2))]

    def draw(self, source: Source) -> Real:
        if source.random.random() < 0.03:
            return irrational.positive_power(fmpq(source.random.randint(2, 3)), fmpq(1, 2))
        return super().draw(source)

    def spell(self, a: Real, style: Style) -> str:
        return irrational.spelled(a)

    def to_exact(self, a: Real) -> Exact:
        return RealText(irrational.spelled(a), a) if isinstance(a, Irrational) else fmpq(a)

    def from_python(self, value: Any) -> Value:
        return value if isinstance(value, Irrational) else super().from_python(value)


REAL = Reals()
