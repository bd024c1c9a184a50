"""The variables of a statement with a symbol for each number in them, and their values after."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from flint import fmpq

from pycheck.evaluator import NotEvaluable
from pycheck.evaluator.analysis.closed_forms import SHAPES
from pycheck.evaluator.reals.functions import is_plain_zero, times, total
from pycheck.evaluator.reals.symbolic import ANYWHERE, variable
from pycheck.evaluator.reals.sympy_bridge import to_sympy
from pycheck.evaluator.types.algebra.matrices import Matrices
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import Product
from pycheck.evaluator.types.functions import Function, Patched
from pycheck.evaluator.types.generation import Style, atom
from pycheck.evaluator.types.numbers import INT, NAT, RAT, Number
from pycheck.evaluator.types.reals import REAL
from pycheck.evaluator.types.sets import Subtype
from pycheck.search.hypotheses.defined_values import Outright

MAX_ENTRIES = 8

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
    if isinstance(kind, Matrices):
        return is_numeric(kind.curried)
    if isinstance(kind, Function):
        return kind.domain.estimate() <= MAX_ENTRIES and is_numeric(kind.codomain)
    return isinstance(kind.base if isinstance(kind, Subtype) else kind, Number)


@dataclass
class Symbols:
    kinds: dict[Any, LeanType] = field(default_factory=dict)

    def number(self, kind: LeanType) -> Unknown:
        """For a numeric type. A complex number is a pair."""
        if isinstance(kind, Product):
            first, second = self.number(kind.first), self.number(kind.second)
            return Unknown((first.value, second.value), lambda v: (first.at(v), second.at(v)))
        if isinstance(kind, Matrices):
            rows = self.number(kind.curried)
            return Unknown(rows.value, lambda values: kind.of(rows.at(values)))
        if isinstance(kind, Function):
            entries = [self.number(kind.codomain) for _ in kind.domain.elements()]
            table = kind.tabulate(entry.value for entry in entries)
            return Unknown(table, lambda v: kind.tabulate([entry.at(v) for entry in entries]))
        value = variable(ANYWHERE)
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
            terms = [text + ("", " * x", " * x ^ 2", " * x ^ 3")[k] for k, text in enumerate(texts)]
            return Outright(f"fun x => {' + '.join(terms)}", _horner(found))

        return Unknown(Outright("", _horner([c.value for c in coefficients])), at)

    def combination(self, shapes: Sequence[str]) -> Unknown:
        """For a function on ℝ."""
        coefficients = [self.number(REAL) for _ in range(len(shapes) + 1)]

        def function(weights: Sequence[Value]) -> Callable[[Value], Value]:
            used = [(c, SHAPES[s]) for c, s in zip(weights[1:], shapes, strict=True)]
            used = [(c, shape) for c, shape in used if not is_plain_zero(c)]
            return lambda x: total([weights[0], *(times(c, shape(x)) for c, shape in used)])

        def at(values: Values) -> Value:
            found = [c.at(values) for c in coefficients]
            pairs = zip(found, ("", *(f" * ({shape})" for shape in shapes)), strict=True)
            terms = [atom(REAL.spell(c, Style())) + s for c, s in pairs if not is_plain_zero(c)]
            return Outright(f"fun x => {' + '.join(terms) or '0'}", function(found))

        return Unknown(Outright("", function([c.value for c in coefficients])), at)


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
