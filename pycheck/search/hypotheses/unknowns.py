"""The variables of a statement with a symbol for each number in them, and their values after."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from flint import fmpq

from pycheck.evaluator import NotEvaluable
from pycheck.evaluator.reals.symbolic import variable
from pycheck.evaluator.reals.sympy_bridge import to_sympy
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import Product
from pycheck.evaluator.types.functions import Function, Patched
from pycheck.evaluator.types.generation import Style, atom
from pycheck.evaluator.types.numbers import INT, NAT, RAT, Number
from pycheck.evaluator.types.sets import Subtype
from pycheck.search.hypotheses.defined_values import Outright

Values = Mapping[Any, Value]
"""By SymPy's symbols."""


@dataclass(frozen=True)
class Unknown:
    value: Value
    """With symbols in it."""
    at: Callable[[Values], Value]


def known(value: Value) -> Unknown:
    return Unknown(value, lambda _: value)


def is_numeric(kind: LeanType) -> bool:
    if isinstance(kind, Product):
        return is_numeric(kind.first) and is_numeric(kind.second)
    return isinstance(kind.base if isinstance(kind, Subtype) else kind, Number)


@dataclass
class Symbols:
    kinds: dict[Any, LeanType] = field(default_factory=dict)

    def number(self, kind: LeanType) -> Unknown:
        """For a numeric type. A complex number is a pair."""
        if isinstance(kind, Product):
            first, second = self.number(kind.first), self.number(kind.second)
            return Unknown((first.value, second.value), lambda v: (first.at(v), second.at(v)))
        value = variable()
        symbol = to_sympy(value)
        self.kinds[symbol] = kind
        return Unknown(value, lambda values: _within(kind, values[symbol]))

    def table(self, kind: Function) -> Unknown:
        """A function that gets a symbol wherever it is asked, and is 0 elsewhere."""
        points: dict[Value, Unknown] = {}

        def function(x: Value) -> Value:
            if x not in points:
                points[x] = self.number(kind.codomain)
            return points[x].value

        def at(values: Values) -> Value:
            listed = tuple((x, y.at(values)) for x, y in points.items())
            return Patched(kind.domain, kind.codomain.small(1)[0], listed)

        return Unknown(function, at)

    def polynomial(self, kind: Function, degree: int) -> Unknown:
        """For a function from numbers to numbers that include them."""
        coefficients = [self.number(kind.codomain) for _ in range(degree + 1)]

        def at(values: Values) -> Value:
            found = [c.at(values) for c in coefficients]
            texts = [atom(kind.codomain.spell(c, Style())) for c in found]
            terms = [text + ("", " * x", " * x ^ 2")[k] for k, text in enumerate(texts)]
            return Outright(f"fun x => {' + '.join(terms)}", _horner(found))

        return Unknown(Outright("", _horner([c.value for c in coefficients])), at)


def _horner(coefficients: Sequence[Value]) -> Callable[[Value], Value]:
    def function(x: Value) -> Value:
        total = coefficients[-1]
        for coefficient in coefficients[-2::-1]:
            total = total * x + coefficient
        return total

    return function


def _within(kind: LeanType, number: Value) -> Value:
    """A real number as a value of the type, if it is one."""
    if isinstance(kind, Subtype):
        if not kind.predicate(value := _within(kind.base, number)):
            raise NotEvaluable(f"a solution is not in {kind.name}")
        return value
    if kind not in (NAT, INT, RAT):
        return number
    is_whole = isinstance(number, fmpq) and number.q == 1 and (kind is INT or number >= 0)
    if not (isinstance(number, fmpq) if kind is RAT else is_whole):
        raise NotEvaluable(f"a solution is not in {kind.name}")
    return number if kind is RAT else int(number.p)
