"""ℕ and ℤ with an infinite end, where the sizes of sets and the degrees of polynomials lie."""

from functools import cache

from pycheck.evaluator.types.base import LeanType, Synonym, Value
from pycheck.evaluator.types.containers import option
from pycheck.evaluator.types.numbers import Integers


class Extended(Synonym):
    """Values are options, in which `none` is the end."""

    def __init__(self, name: str, has_top: bool, numbers: LeanType) -> None:
        if not isinstance(numbers, Integers):
            raise numbers.lacks("infinite end")
        super().__init__(name, option(numbers))
        self.has_top, self.numbers = has_top, numbers

    def at_most(self, a: Value, b: Value) -> bool:
        if len(a) and len(b):
            return bool(a[0] <= b[0])
        return not len(b if self.has_top else a)


extended = cache(Extended)
