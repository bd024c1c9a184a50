"""What the evaluator refuses, and how much work it may spend."""

from collections.abc import Callable
from dataclasses import dataclass
from math import inf
from typing import Self

MAX_ELEMENTS = 2_000_000
"""The most elements of a finite set, or entries of a matrix, that are ever listed."""
MAX_DEGREE = 100_000
"""The greatest exponent, degree or factorial."""
MAX_BITS = 1 << 25
"""The longest power or shift."""


class NotEvaluable(Exception):
    """A term has no value here. It is never read as a pass."""


class Inapplicable(NotEvaluable):
    """A primitive was not written for these types, so the library's definition takes over."""


class Undecided(NotEvaluable):
    """The third truth value: a search without end found nothing, or two balls overlap."""


class Unknown(NotEvaluable):
    """A constant has no meaning that can be run."""

    def __init__(self, problem: str, name: str = "", is_inner: bool = False) -> None:
        super().__init__(problem)
        self.name, self.is_inner = name, is_inner


class Exhausted(NotEvaluable):
    """The steps that were allowed are spent."""


def at_most(size: int, limit: int, what: str) -> int:
    if size > limit:
        shown = size if size < 10**18 else "over 10^18"
        raise NotEvaluable(f"{what} is {shown}, past the limit of {limit}")
    return size


@dataclass(slots=True)
class Effort:
    steps: float = inf
    """The calls of definitions, and values of quantifiers, that are still allowed."""
    width: int = 40
    """How many values a quantifier without a bound tries. One inside another tries fewer."""
    may_guess: bool = False
    """Whether a quantifier that its samples do not settle takes the value that they suggest."""
    guesses: int = 0
    """What was computed while this count rose is not certain, and must not be remembered."""
    may_estimate: bool = False
    """Whether digits may settle a question, where nothing exact does."""
    estimates: int = 0
    """Of the guesses, those that rest on digits and not on samples."""
    hunches: int = 0
    """The guesses that are no evidence: samples, agreeing digits, and rough estimates."""
    rough: int = 0
    """Of those, the rough estimates. Nothing that follows from one is evidence."""
    evidence: str | None = None
    """What the last guess saw, unless it was a hunch."""
    remark: Callable[[], str] | None = None
    """Why a statement of analysis was last found to be false."""
    digits: int | None = None
    """The fewest to which two numbers agreed, and were then taken to be equal."""
    enclosures: int = 0
    """How often an enclosure of an integral or a sum has settled a comparison."""
    loose: int = 0
    """How often an estimate of a number, or of a limit, has been relied on."""
    is_tracing: bool = False
    """Whether a function is being run on a variable, for a formula that may be long."""
    spent: int = 0
    """The steps of all the allowances that have ended, and all that was charged."""
    horizon: float = inf
    """Once more than this is spent, no allowance begins."""

    def charge(self, steps: int) -> None:
        """For a primitive that takes as long as so many steps. It ends a search, not a term."""
        self.spent += steps

    def spend(self, steps: int = 1) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise Exhausted("it takes too many steps")

    def guess(self, likely: bool, doubt: str) -> bool:
        if not self.may_guess:
            raise Undecided(doubt)
        self.guesses += 1
        self.hunches += 1
        return likely

    def deny(self, remark: Callable[[], str]) -> bool:
        self.remark = remark
        return False

    def agree(self, digits: int, is_rigorous: bool, is_rough: bool) -> None:
        """Take two numbers to be equal, whose balls overlap."""
        self.estimate(f"two numbers agree to {digits} digits", is_firm=False)
        self.digits = min(digits, self.digits or digits)
        self.loose -= is_rigorous
        self.rough -= not is_rough

    def estimate(self, seen: str, is_firm: bool) -> None:
        """Take what digits suggest. Only a firm estimate is evidence against a statement."""
        if not self.may_estimate:
            raise Undecided(f"there is only an estimate: {seen}")
        self.guesses += 1
        self.estimates += 1
        self.loose += 1
        self.hunches += not is_firm
        self.rough += not is_firm
        self.evidence = seen if is_firm else None

    def certain(self) -> "_Certain":
        """A block in which nothing is guessed."""
        return _Certain(False)

    def unsampled(self) -> "_Certain":
        """A block in which no quantifier is guessed."""
        return _Certain(self.may_estimate)


effort = Effort()


# These blocks are entered for every value tried, and a class costs a third of `contextmanager`.
class _Certain:
    __slots__ = ("_before", "_may_estimate")

    def __init__(self, may_estimate: bool) -> None:
        self._may_estimate = may_estimate

    def __enter__(self) -> None:
        self._before = effort.may_guess, effort.may_estimate
        effort.may_guess, effort.may_estimate = False, self._may_estimate

    def __exit__(self, *_: object) -> None:
        effort.may_guess, effort.may_estimate = self._before


class Allowance:
    """A block with an effort of its own."""

    __slots__ = ("_before", "_given")

    def __init__(
        self, steps: float, width: int, may_guess: bool = False, may_estimate: bool = False
    ) -> None:
        self._given = steps, width, may_guess, may_estimate

    def __enter__(self) -> None:
        if effort.spent > effort.horizon:
            raise _PastHorizon
        self._before = effort.steps, effort.width, effort.may_guess, effort.may_estimate
        effort.steps, effort.width, effort.may_guess, effort.may_estimate = self._given

    def __exit__(self, *_: object) -> None:
        if (given := self._given[0]) < inf:
            # A long range is refused before it is listed, so steps past the last were not taken.
            # After an interrupt, the block around this one may have ended first.
            effort.spent += int(given - min(max(effort.steps, 0), given))
        effort.steps, effort.width, effort.may_guess, effort.may_estimate = self._before


class _PastHorizon(BaseException):
    """Not an `Exception`, which the evaluator would take for an undecided term."""


class Stint:
    """A block that is left quietly, between two evaluations, once it has spent its steps."""

    def __init__(self, steps: float) -> None:
        self._steps, self.is_passed = steps, False

    def __enter__(self) -> Self:
        self._outer, self._own = effort.horizon, effort.spent + self._steps
        effort.horizon = min(self._outer, self._own)
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> bool:
        effort.horizon = self._outer
        self.is_passed = isinstance(error, _PastHorizon) and effort.spent > self._own
        return self.is_passed


@dataclass(frozen=True)
class Budget:
    """The fields are those of `Effort`."""

    steps: float = 20_000
    width: int = 40
    may_guess: bool = False
    may_estimate: bool = False

    def applied(self) -> Allowance:
        return Allowance(self.steps, self.width, self.may_guess, self.may_estimate)
