"""Running a function on a variable, for its formula on each piece of the line."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Self, TypeVar

from pycheck.evaluator.bounds.cells import Cell
from pycheck.evaluator.limits import Exhausted, NotEvaluable, Undecided, effort
from pycheck.evaluator.reals.irrational import Real, Rigor
from pycheck.evaluator.reals.symbolic import Symbolic, variable_in
from pycheck.evaluator.truth import MISREAD
from pycheck.evaluator.types.base import LeanType
from pycheck.evaluator.types.reals import REAL

T = TypeVar("T")

MAX_PIECES = 48


def traced(work: Callable[[], T]) -> T | None:
    """`None` if it needs more of a variable than where it lies."""
    before = effort.width, effort.is_tracing
    doubts = effort.guesses, effort.estimates, effort.hunches
    effort.width, effort.is_tracing = 0, True
    try:
        with effort.unsampled():
            return work()
    except Exhausted:
        raise
    except (NotEvaluable, *MISREAD):
        effort.guesses, effort.estimates, effort.hunches = doubts
        return None
    finally:
        effort.width, effort.is_tracing = before


@contextmanager
def rewriting() -> Iterator[None]:
    """For work on a formula that has been traced, and so may be long."""
    before, effort.is_tracing = effort.is_tracing, True
    try:
        yield
    finally:
        effort.is_tracing = before


class Weighing:
    """A block that makes a number. Its doubts go into that number, and not into the evaluation."""

    rigor = Rigor.EXACT

    def __enter__(self) -> Self:
        self._counts = effort.guesses, effort.estimates, effort.hunches
        self._before = effort.may_estimate, effort.evidence
        effort.may_estimate = True
        return self

    def __exit__(self, *_: object) -> None:
        if effort.hunches != self._counts[2]:
            self.rigor = Rigor.ROUGH
        elif effort.guesses != self._counts[0]:
            self.rigor = Rigor.ESTIMATED
        effort.guesses, effort.estimates, effort.hunches = self._counts
        effort.may_estimate, effort.evidence = self._before


class Leisure:
    """A block with steps of its own, for the many values of an estimate. It ends when they do."""

    def __init__(self, steps: int) -> None:
        self._steps = int(max(steps, min(effort.steps, 20 * steps)))

    def __enter__(self) -> Self:
        self._outer, self._spent = effort.steps, effort.spent
        effort.steps = self._steps
        return self

    def check(self) -> None:
        """Primitives charge for their work, and that counts here too."""
        if effort.spent - self._spent > 4 * self._steps:
            raise Exhausted("it takes too many steps")

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> bool:
        used = int(self._steps - max(effort.steps, 0))
        effort.charge(used)
        effort.steps = self._outer - (effort.spent - self._spent) // 20
        return isinstance(error, NotEvaluable | RecursionError)


@dataclass(frozen=True)
class Piece:
    """An open interval, with the value on it. `None` is an infinite end."""

    low: Real
    high: Real
    variable: Symbolic
    value: Any


def pieces(
    work: Callable[[Symbolic], Any],
    low: Real = None,
    high: Real = None,
    kind: LeanType = REAL,
) -> tuple[list[Piece], list[Real]] | None:
    """From left to right, and the points between them."""

    def cut() -> tuple[list[Piece], list[Real]]:
        cells, found, points = [Cell(low, high, kind.bounds is not None, kind)], [], []
        for cell in cells:
            if len(cells) > MAX_PIECES:
                raise Undecided("a function has too many pieces")
            effort.spend(4)
            try:
                with variable_in(cell) as x:
                    value = work(x)
                found.append(Piece(cell.low, cell.high, x, value))
            except Undecided:
                if not cell.is_empty:
                    raise
            cells += cell.pieces
            points += cell.points
        first = [piece for piece in found if piece.low is None]
        later = sorted((piece for piece in found if piece.low is not None), key=lambda p: p.low)
        return first + later, sorted(points)

    return traced(cut)
