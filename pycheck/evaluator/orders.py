"""The order in which a hash map lists its entries. Lean leaves it open, so each one is tried."""

from collections.abc import Callable, Sequence
from contextvars import ContextVar
from dataclasses import dataclass, field
from math import factorial, prod
from typing import TypeVar

from pycheck.evaluator.limits import Undecided, effort

T = TypeVar("T")

LISTING = 1 << 40
"""What one listing adds to the count of guesses, so that they can be told from all others."""
MAX_RUNS = 150
DEPENDS = "it may depend on the order in which a hash map lists its entries"


@dataclass
class _Run:
    script: Sequence[int]
    """Which rearrangement each table gets, as they are met."""
    otherwise: int = 0
    counts: list[int] = field(default_factory=list)
    listed: dict[int, tuple[object, tuple[object, ...]]] = field(default_factory=dict)
    """By the table's identity: maps with the same entries may have been filled differently."""


_current: ContextVar[_Run | None] = ContextVar("orders", default=None)


def listing(table: object, entries: tuple[T, ...]) -> tuple[T, ...]:
    """Outside `in_every_order`, the order is a guess."""
    if len(entries) < 2:
        return entries
    if not effort.may_guess:
        raise Undecided(DEPENDS)
    effort.guesses += LISTING
    if not (run := _current.get()):
        return entries
    if id(table) not in run.listed:
        position = len(run.counts)
        run.counts.append(factorial(len(entries)))
        choice = run.script[position] if position < len(run.script) else run.otherwise
        run.listed[id(table)] = table, _rearranged(entries, choice)
    return run.listed[id(table)][1]  # type: ignore[return-value]


def _rearranged(entries: tuple[T, ...], choice: int) -> tuple[T, ...]:
    """
    >>> _rearranged((1, 2, 3), 0), _rearranged((1, 2, 3), 1), _rearranged((1, 2, 3), -1)
    ((1, 2, 3), (2, 1, 3), (3, 2, 1))
    """
    rest, found = list(entries), []
    while rest:
        choice, position = divmod(choice, len(rest))
        found.append(rest.pop(position))
    return tuple(found)


def in_every_order(work: Callable[[], T]) -> tuple[T, bool]:
    """Its one result, and whether that is certain. Of too many orders, only two are tried."""
    results, is_certain = list[T](), True

    def attempt(run: _Run) -> list[int]:
        nonlocal is_certain
        token, guesses = _current.set(run), effort.guesses
        try:
            results.append(work())
        finally:
            _current.reset(token)
        is_certain &= (effort.guesses - guesses) % LISTING == 0
        if results[-1] != results[0]:
            raise Undecided(DEPENDS)
        return run.counts

    script: list[int] = []
    while prod(counts := attempt(_Run(script))) <= MAX_RUNS and len(results) <= MAX_RUNS:
        script += [0] * (len(counts) - len(script))
        while script and script[-1] + 1 == counts[len(script) - 1]:
            script.pop()
        if not script:
            return results[0], is_certain
        script[-1] += 1
    attempt(_Run((), otherwise=-1))
    return results[0], False
