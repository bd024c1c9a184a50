"""Sets of real numbers as their intervals, and boxes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from pycheck.evaluator.analysis.tracing import pieces
from pycheck.evaluator.limits import Undecided
from pycheck.evaluator.reals.irrational import Real
from pycheck.evaluator.truth import settled_by
from pycheck.evaluator.types.base import Value
from pycheck.evaluator.types.sets import Described

Predicate = Callable[[Value], bool]


@dataclass(frozen=True)
class Run:
    """An end that is `None` is infinite, and is not had."""

    low: Real | None = None
    high: Real | None = None
    has_low: bool = False
    has_high: bool = False

    @property
    def is_point(self) -> bool:
        return self.low is not None and self.low is self.high

    def __call__(self, x: Real) -> bool:
        def is_above() -> bool:
            return self.low is None or bool(self.low <= x if self.has_low else self.low < x)

        def is_below() -> bool:
            return self.high is None or bool(x <= self.high if self.has_high else x < self.high)

        return settled_by(False, is_above, is_below)

    def closure(self) -> "Run":
        return replace(self, has_low=self.low is not None, has_high=self.high is not None)


class Interval(Described):
    """It knows its ends, which may be variables."""

    __slots__ = ("run",)

    def __init__(self, run: Run, text: str | None = None) -> None:
        super().__init__(run, lambda: None, text)
        self.run = run


class Box(Described):
    """A product of sets, one for each entry."""

    __slots__ = ("sides",)

    def __init__(self, sides: Sequence[Predicate], entries: Callable[[Value], Sequence[Value]]):
        def test(x: Value) -> bool:
            return all(side(entry) for side, entry in zip(sides, entries(x), strict=True))

        super().__init__(test, lambda: None)
        self.sides = sides


def runs_of(holds: Predicate) -> list[Run]:
    """The largest intervals in a set, from left to right."""
    found = pieces(lambda x: bool(holds(x)))
    if found is None:
        raise Undecided("a set of real numbers is not known to be made of intervals")
    runs: list[Run] = []
    is_open_ended = False
    for piece in found[0]:
        has_start = piece.low is not None and bool(holds(piece.low))
        if is_open_ended and has_start:
            runs[-1] = replace(runs[-1], has_high=True)
        elif has_start:
            runs.append(Run(piece.low, piece.low, True, True))
        if piece.value and has_start:
            runs[-1] = replace(runs[-1], high=piece.high, has_high=False)
        elif piece.value:
            runs.append(Run(piece.low, piece.high))
        is_open_ended = piece.value
    return runs


def union_of(runs: Sequence[Run]) -> Described:
    return Described(lambda x: any(run(x) for run in runs), lambda: None)
