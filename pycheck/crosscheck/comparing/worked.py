"""Choose one small instance of a claim, and work it out for a reader."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Generic, TypeVar

from flint import fmpq

from pycheck.crosscheck.comparing.sides import side, sides
from pycheck.crosscheck.context import Sizes
from pycheck.crosscheck.results import WorkedInstance
from pycheck.evaluator import Evaluator, NotEvaluable
from pycheck.evaluator.code import Scope
from pycheck.evaluator.compiler import refusing
from pycheck.lean.printing import INFIX, show
from pycheck.lean.terms import Term
from pycheck.search.ranged import Case
from pycheck.values import Exact, Terms

LARGEST_SIZE = 4
ENOUGH = 2
"""From this size on, a larger instance is longer and shows nothing more."""

Candidate = TypeVar("Candidate")


class Choice(Generic[Candidate]):
    """The first instance with a telling value and sizes that differ: the smallest is often 0 = 0.

    >>> choice = Choice()
    >>> for n, count in enumerate([1, 1, 2, 7, 42]):
    ...     choice.offer(n, {"n": n}, fmpq(count))
    >>> choice.best
    3
    """

    def __init__(self) -> None:
        self.best: Candidate | None = None
        self._merit = (False, False, 0)

    def is_open(self, sizes: Sizes) -> bool:
        """Whether an instance of these sizes could still be chosen."""
        small = max(sizes.values(), default=0) <= LARGEST_SIZE
        return self.best is None or (small and _merit(sizes, telling=True) > self._merit)

    def offer(self, candidate: Candidate, sizes: Sizes, value: Exact | None) -> None:
        merit = _merit(sizes, _telling(value))
        if self.is_open(sizes) and (self.best is None or merit > self._merit):
            self.best, self._merit = candidate, merit


def _merit(sizes: Sizes, telling: bool) -> tuple[bool, bool, int]:
    distinct = len(set(sizes.values())) == len(sizes)
    return telling, distinct, sum(min(size, ENOUGH) for size in sizes.values())


def _telling(value: Exact | None) -> bool:
    match value:
        case fmpq():
            return value not in (-1, 0, 1, 2)
        case Terms(coefficients):
            return len(coefficients) > 1
        case list():
            return len(value) > 1
    return False


def left_side(evaluator: Evaluator, conclusion: Term, instance: Case) -> Exact | None:
    with suppress(NotEvaluable), refusing():
        while conclusion.head == "And":
            conclusion = conclusion.arguments[1]
        return side(evaluator, conclusion, instance.scope, 0)
    return None


def work_out(evaluator: Evaluator, conclusion: Term, instance: Case) -> WorkedInstance | None:
    """Of a conjunction, the last part is shown. What has no exact form is left out."""
    while conclusion.head == "And":
        conclusion = conclusion.arguments[1]
    values = {}
    for term in _defined_objects(evaluator, conclusion):
        with suppress(NotEvaluable), refusing():
            values[show(term, instance.names)] = _value(evaluator, term, instance.scope)
    with suppress(NotEvaluable), refusing():
        if pair := sides(evaluator, conclusion, instance.scope):
            relation = INFIX[str(conclusion.head)]
            return WorkedInstance(instance.exact(), *pair, relation, objects=values)
    return None


def _defined_objects(evaluator: Evaluator, term: Term) -> Iterator[Term]:
    """The uses of the project's definitions that stand under no binder, innermost first."""
    for argument in term.arguments:
        yield from _defined_objects(evaluator, argument)
    if term.head in evaluator.declarations:
        yield term


def _value(evaluator: Evaluator, term: Term, scope: Scope) -> Exact:
    kind = evaluator.declarations[str(term.head)].type
    for _ in term.arguments:
        kind = kind.parts[1] if kind and kind.kind == "arrow" else None
    if kind is None:
        raise NotEvaluable(f"the type of `{term.head}` does not spell out these arguments")
    arguments = tuple(evaluator.evaluate(argument, scope) for argument in term.arguments[::-1])
    value: Exact = evaluator.evaluate(kind, arguments).to_exact(evaluator.evaluate(term, scope))
    return value
