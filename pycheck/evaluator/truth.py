"""Truth with three values. The third is a raised `NotEvaluable`, which certainty overrules."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from typing import Any

from flint import fmpq

from pycheck.evaluator.bounds.cells import Cell
from pycheck.evaluator.bounds.ranges import Cover, listed, values_in
from pycheck.evaluator.limits import Exhausted, NotEvaluable, Undecided, effort
from pycheck.evaluator.reals.symbolic import Blank, variable_in, variables_in
from pycheck.evaluator.types.base import TYPE, LeanType, Value
from pycheck.evaluator.types.numbers import NAT, Number

Test = Callable[[Any], bool]

MAX_REFUSALS = 8
"""After this many values that cannot be run at all, the rest are not tried."""
MAX_CELLS = 24
_OVER_TYPES = "a quantifier inside the statement ranges over all types"
MISREAD = (TypeError, ValueError, LookupError, AttributeError, ArithmeticError)
"""What Python raises for a value of the wrong shape."""


def settled_by(answer: bool, first: Callable[[], bool], second: Callable[[], bool]) -> bool:
    """`∨` if `answer` is true, and `∧` if it is false."""
    try:
        if bool(first()) is answer:
            return answer
    except Exhausted:
        raise
    except NotEvaluable as doubt:
        # The second may rest on a proof of the first, and then has no meaning.
        with suppress(*MISREAD):
            if bool(second()) is answer:
                return answer
        raise doubt from None
    return second()


def implication(hypothesis: Test, conclusion: Test) -> Test:
    def run(scope: Any) -> bool:
        try:
            if not hypothesis(scope):
                return True
        except Exhausted:
            raise
        except NotEvaluable as doubt:
            with suppress(*MISREAD):
                if conclusion(scope):
                    return True
            raise doubt from None
        return conclusion(scope)

    return run


def every(test: Callable[[Value], bool], values: Iterable[Value]) -> bool:
    """False if one value fails, even where others cannot be decided."""
    doubt, refusals, first = None, 0, (effort.guesses, effort.estimates)
    for x in values:
        guesses, estimates = effort.guesses, effort.estimates
        try:
            if not test(x):
                # What was guessed about the other values takes nothing from this one.
                effort.guesses -= guesses - first[0]
                effort.estimates -= estimates - first[1]
                return False
        except NotEvaluable as error:
            doubt, refusals = doubt or error, refusals + (not isinstance(error, Undecided))
            if refusals > MAX_REFUSALS or isinstance(error, Exhausted):
                raise
    if doubt:
        raise doubt
    return True


def everywhere(
    kind: LeanType,
    cover: Cover,
    test: Callable[[Value], bool],
    doubt: str = "",
    hints: Callable[[], Sequence[Value]] = tuple,
) -> bool:
    """Whether `test` holds on all of a type, given that it holds outside `cover`."""
    if kind is TYPE:
        # ℕ refutes nothing, since it may lack an instance that was erased, such as `Fintype`.
        if not test(NAT):
            raise Undecided(_OVER_TYPES)
        return effort.guess(True, _OVER_TYPES)
    values = listed(kind, cover)
    if values is not None:
        effort.spend(len(values))
        return every(test, values)
    if (truth := _without_samples(kind, test)) is not None:
        return truth
    if not effort.width:
        # An outer variable may be the counterexample, as c + 1 is to `∀ n, n ≤ c`.
        outer = [x + step for x in variables_in(kind) for step in (0, 1)]
        if not every(test, [*outer, *values_in(kind, cover, 3)] if outer else ()):
            return False
        raise Undecided(doubt)
    width, effort.width = effort.width, max(effort.width // 5, 3)
    try:
        values = [*values_in(kind, cover, width), *hints()]
        effort.spend(len(values))
        if not every(test, values):
            return False
    finally:
        effort.width = width
    return effort.guess(True, doubt or f"two functions on {kind.name} agree where they were tried")


def _without_samples(kind: LeanType, test: Callable[[Value], bool]) -> bool | None:
    """The truth, if the test does not look at its argument, or only compares polynomials in it."""
    width, effort.width = effort.width, 0
    before, truth = (effort.guesses, effort.estimates), None
    try:
        with effort.unsampled():
            if isinstance(kind, Number):
                truth = _cell_by_cell(kind, test)
            elif test(Blank()) is True:
                truth = True
    except Exhausted:
        raise
    except (NotEvaluable, *MISREAD):
        pass
    finally:
        effort.width = width
    if truth is None:
        effort.guesses, effort.estimates = before
    return truth


def _cell_by_cell(kind: Number, test: Callable[[Value], bool]) -> bool | None:
    is_natural = kind.bounds is not None and kind.bounds[0] == 0
    cells = [Cell(fmpq(-1) if is_natural else None, None, kind.bounds is not None, kind)]
    for cell in cells:
        if len(cells) > MAX_CELLS:
            return None
        effort.spend()
        holds = False
        try:
            with variable_in(cell) as x:
                holds = test(x) is True
        except Undecided:
            if not cell.is_empty:
                raise
        # A formula can show that the test holds, but only a number refutes it.
        is_open = not holds and not cell.is_empty
        points = [*cell.points, *([cell.member] if is_open else [])]
        if not all(test(kind.from_rational(point)) for point in points):
            return False
        if is_open:
            return None
        cells += cell.pieces
    return True
