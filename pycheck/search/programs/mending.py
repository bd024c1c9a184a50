"""Change values, a little at a time, until they meet a specification."""

import heapq
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import suppress
from itertools import count
from random import Random

from pycheck.evaluator import NotEvaluable
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.generation import Source
from pycheck.evaluator.types.text import CHAR, STRING, encoded
from pycheck.lean.terms import free_variables
from pycheck.search.boundaries.landmarks import Landmarks
from pycheck.search.hypotheses.defined_values import defined
from pycheck.search.programs.clauses import Clause
from pycheck.search.programs.gauging import Gauge, Hint
from pycheck.search.programs.varying import of_tuple
from pycheck.search.trial import Trial

Values = tuple[Value, ...]

TRIES = 300
MAX_FAILURES = 3
"""With no success, more starts would fare no better."""
_SEQUENCES = ("String", "List", "Array", "Vector")


def mended(
    trial: Trial,
    kinds: Sequence[LeanType | None],
    start: Values,
    measure: Callable[[Gauge, Values], float],
    known: Sequence[Hint],
    tries: int = TRIES,
) -> Iterator[Values]:
    """Those that seem to meet it. The nearest so far is always the next to be varied."""
    aside, serial, seen = trial.aside(), count(), set[Hashable]()
    heap: list[tuple[float, int, Iterator[Values]]] = [(0, -1, iter([start]))]
    while heap and tries and not aside.tally.exhausted:
        values = None
        with aside.guarded():
            values = next(heap[0][2], None)
        if values is None:
            heapq.heappop(heap)
            continue
        with suppress(TypeError, NotEvaluable):
            if values in seen:
                continue
            seen.add(values)
        gauge, distance, tries = Gauge(trial.evaluator), None, tries - 1
        with aside.guarded(), trial.budget.applied():
            distance = measure(gauge, values)
        if distance == 0:
            yield values
        if distance is not None:
            near = of_tuple(kinds, values, [*gauge.hints, *known], gauge.paths)
            heapq.heappush(heap, (distance, next(serial), near))


def text_hints(landmarks: Landmarks) -> list[Hint]:
    """The statement's own characters and strings."""
    characters = [Hint(CHAR, ord(c)) for c in dict.fromkeys("".join(landmarks.texts))]
    return [*(Hint(STRING, encoded(text)) for text in landmarks.texts[:6]), *characters[:6]]


def built(trial: Trial, random: Random, landmarks: Landmarks) -> Iterator[None]:
    """Instances whose strings and lists are made to fit the hypotheses. Yields after each."""
    steps, hints = trial.plan.steps, text_hints(landmarks)
    has_sequence = any(step.domain.head in _SEQUENCES and not step.rules for step in steps)
    if not has_sequence or not any(step.conditions for step in steps):
        return
    # A variable on which a type depends keeps its value.
    sizes = {i - 1 - k for i, step in enumerate(steps) for k in free_variables(step.domain)}
    sizes |= set(range(max((i for i in sizes if steps[i].rules), default=0)))
    failures = 0
    for round_ in count():
        source = Source(random, 1 + round_ % 5, landmarks.modest_numbers, landmarks.texts)
        if not (begun := _start(trial, source if round_ else None)):
            return
        kinds, start = begun
        free = [None if i in sizes or steps[i].rules else kind for i, kind in enumerate(kinds)]
        found = next(mended(trial, free, start, _measure(trial, kinds), hints), None)
        if found and (instance := trial.rebuilt(found[::-1])):
            trial.conclude(instance)
        else:
            failures += 1
        if failures >= MAX_FAILURES + (round_ + 1 - failures) * 2:
            return
        yield


def _start(trial: Trial, source: Source | None) -> tuple[list[LeanType], Values] | None:
    """A choice for each step, whatever the hypotheses say; without a source, the simplest."""
    kinds: list[LeanType] = []
    choices: Values = ()
    with trial.aside().guarded():
        for step in trial.plan.steps:
            kind = trial.evaluator.evaluate(step.domain, _scope(trial, kinds, choices))
            if not step.is_defined and not kind.small(1):
                return None
            choice = None if step.is_defined else kind.draw(source) if source else kind.small(1)[0]
            kinds, choices = [*kinds, kind], (*choices, choice)
        return kinds, choices
    return None


def _scope(trial: Trial, kinds: Sequence[LeanType], choices: Values) -> Values:
    scope: Values = ()
    for step, kind, choice in zip(trial.plan.steps, kinds, choices, strict=False):
        value = defined(trial.evaluator, step, kind, scope, choice) if step.rules else choice
        scope = (value, *scope)
    return scope


def _measure(trial: Trial, kinds: Sequence[LeanType]) -> Callable[[Gauge, Values], float]:
    def measure(gauge: Gauge, choices: Values) -> float:
        scope = _scope(trial, kinds, choices)
        return sum(
            gauge.distance(Clause(condition.term, scope[-1 - i :], ()))
            for i, step in enumerate(trial.plan.steps)
            for condition in step.conditions
        )

    return measure
