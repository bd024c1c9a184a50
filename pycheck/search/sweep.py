"""Every instance in turn, the smallest first."""

import heapq
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from math import inf

from pycheck.evaluator import NotEvaluable
from pycheck.evaluator.types.algebra.roots import is_enclosed
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.containers import finset
from pycheck.evaluator.types.reals import REAL
from pycheck.lean.terms import free_variables
from pycheck.search.problem import FALSE
from pycheck.search.trial import Instance, Trial

MAX_LISTED = 20_000
_FIRST_POOL = 16
_ACCEPTED, _REJECTED = 4, 1
"""What it costs to move on from a value, so that a strict hypothesis gets more of them."""
_MAX_WAIT = 2000


@dataclass
class Pool:
    """The values of one variable, given those before it."""

    kind: LeanType
    values: Sequence[Value]
    is_complete: bool
    asked: int = 0

    @property
    def structures(self) -> int:
        """How many graphs, tables or the like its type has, if they are many but finite."""
        with suppress(NotEvaluable):
            if self.values and type(self.values[0]) is not int:
                size = self.kind.estimate()
                return int(min(size, _MAX_WAIT)) if _FIRST_POOL < size < inf else 0
        return 0


def pool_after(trial: Trial, instance: Instance) -> Pool | None:
    index, kind = len(instance.scope), trial.kind_after(instance)
    if kind is None:
        return None
    step = trial.plan.steps[index]
    if step.is_defined:
        return Pool(kind, [None], True)
    if not step.rules:
        with trial.aside().guarded():
            if kind.estimate() <= _FIRST_POOL:
                return Pool(kind, kind.elements(), True)
            if (denial := trial.plan.denials[index]) is not FALSE:
                bounded = trial.evaluator.candidates(denial, instance.scope)
            else:
                bounded = kind.elements() if kind.estimate() <= MAX_LISTED else None
            if bounded is not None and len(bounded) <= MAX_LISTED:
                # An enclosed root refutes nothing, so the search must go on to solve for it.
                is_exact = kind not in (REAL, COMPLEX) or not any(map(is_enclosed, bounded))
                return Pool(kind, _smallest_first(kind, bounded), is_exact)
    with trial.guarded(instance.choices):
        return Pool(kind, kind.small(_FIRST_POOL), False, _FIRST_POOL)
    return None


def _smallest_first(kind: LeanType, values: Sequence[Value]) -> Sequence[Value]:
    if values and type(values[0]) is int:
        return sorted(set(values), key=lambda n: (abs(n), n < 0))
    if len(values) != kind.estimate():
        return values
    simplest = kind.small(len(values))
    if len(simplest) == len(values):
        return simplest
    # Small values may skip some, and a complete search must not.
    return finset(kind).distinct([*simplest, *values])


def sweep(
    trial: Trial, pools: Callable[[Trial, Instance], Pool | None] = pool_after
) -> Iterator[None]:
    """Yields after each value that it tries."""
    heap: list[tuple[int, int, Instance, Pool, int]] = []
    serial, is_complete = count(), True

    def descend(instance: Instance, cost: int) -> int:
        """Returns the cost of trying the structures that this opens."""
        nonlocal is_complete
        if len(instance.scope) == len(trial.plan.steps):
            trial.conclude(instance)
        elif pool := pools(trial, instance):
            is_complete &= pool.is_complete
            if pool.values:
                heapq.heappush(heap, (cost, -next(serial), instance, pool, 0))
                structures = pool.structures
                trial.tally.has_structures |= structures > 0
                return structures
            if pool.is_complete:
                trial.tally.rejected[_what_bounds(trial, instance, pool.kind)] += 1
            else:
                trial.leave_undecided(f"no value of {pool.kind.name} was found", instance.choices)
        return 0

    if start := trial.start():
        descend(start, 0)
    while heap:
        yield
        cost, _, instance, pool, position = heapq.heappop(heap)
        extended = trial.extend(instance, pool.kind, pool.values[position])
        if position + 1 == pool.asked < MAX_LISTED:
            with trial.aside().guarded():
                pool.values, pool.asked = pool.kind.small(4 * pool.asked), 4 * pool.asked
        turn, later = -next(serial), cost + (_ACCEPTED if extended else _REJECTED)
        opened = descend(extended, cost) if extended else 0
        # The structures of one size come before those of the next, which are far more.
        if opened and 0 in free_variables(trial.plan.steps[len(instance.scope) + 1].domain):
            later += opened
        if position + 1 < len(pool.values):
            heapq.heappush(heap, (later, turn, instance, pool, position + 1))
    trial.tally.is_complete = is_complete


def _what_bounds(trial: Trial, instance: Instance, kind: LeanType) -> str:
    steps = trial.plan.steps[len(instance.scope) :]
    labels = [condition.label for step in steps for condition in step.conditions]
    with trial.aside().guarded():
        if labels and kind.small(1):
            return labels[0]
    return f"{steps[0].name} : {kind.name}"
