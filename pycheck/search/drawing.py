"""Seeded instances, with the statement's own numbers and the bounds that its hypotheses set."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import count
from random import Random

from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.generation import Source
from pycheck.evaluator.types.numbers import NAT, Number
from pycheck.lean.terms import Term, free_variables
from pycheck.search.boundaries.edges import Edges
from pycheck.search.boundaries.landmarks import Landmarks
from pycheck.search.sweep import Pool, pool_after, sweep
from pycheck.search.trial import Instance, Trial

RETRIES = 8
"""How often one variable is drawn again before the instance is given up."""
CORNER_EDGES = 4
_RELATIONS = ("Eq", "LT.lt", "LE.le", "GT.gt", "GE.ge", "Dvd.dvd")


def at_edges(trial: Trial, edges: Edges, landmarks: Landmarks) -> Iterator[None]:
    """Each variable at each of its edges, the likeliest first: alone, and with all the others."""
    source, first = Source(Random(0), 2, landmarks.modest_numbers), _first_pool(trial)
    # A type may depend on what is drawn before it, so its edges are counted as they are met.
    reach = _edge_counts(trial, edges)

    def edge(index: int, position: int, kind: LeanType) -> Sequence[Value]:
        reach[index] = max(reach[index], len(edges.of(kind)))
        return edges.of(kind)[position : position + 1]

    for position in count():
        if not (waiting := [index for index, end in reach.items() if position < end]):
            return
        fixed = {index: partial(edge, index, position) for index in waiting}
        for index in waiting:
            yield from _draw(trial, first, source, {index: fixed[index]})
        if len(fixed) > 1:
            yield from _draw(trial, first, source, fixed)


def at_corners(trial: Trial, edges: Edges) -> Iterator[None]:
    """Several variables at their edges at once, as the least word and -1 are for a quotient."""

    def pool(trial: Trial, instance: Instance) -> Pool | None:
        usual = pool_after(trial, instance)
        if usual and not trial.plan.steps[len(instance.scope)].rules:
            with trial.aside().guarded():
                if found := edges.of(usual.kind)[:CORNER_EDGES]:
                    return Pool(usual.kind, [*found, *usual.values[1:2]], False)
        if usual and usual.values:
            return Pool(usual.kind, usual.values[:CORNER_EDGES], False)
        return usual

    if len(_edge_counts(trial, edges)) > 1:
        yield from sweep(trial, pool)


def at_numerals(trial: Trial, edges: Edges) -> Iterator[None]:
    """All variables, and all their fields, at the statement's own numerals at once."""

    def pool(trial: Trial, instance: Instance) -> Pool | None:
        usual = pool_after(trial, instance)
        if not usual or not usual.values:
            return usual
        if not trial.plan.steps[len(instance.scope)].rules:
            with trial.aside().guarded():
                return Pool(usual.kind, [*edges.named(usual.kind), usual.values[0]], False)
        return Pool(usual.kind, usual.values[:1], False)

    if trial.plan.steps:
        yield from sweep(trial, pool)


def _edge_counts(trial: Trial, edges: Edges) -> dict[int, int]:
    """By the steps that no rule defines. A type that depends on others is taken to have a few."""
    counts = {}
    for index, step in enumerate(trial.plan.steps):
        with trial.aside().guarded():
            if step.rules:
                continue
            if free_variables(step.domain):
                counts[index] = CORNER_EDGES
            elif found := edges.of(trial.evaluator.evaluate(step.domain)):
                counts[index] = len(found)
    return counts


def draws(trial: Trial, random: Random, landmarks: Landmarks) -> Iterator[None]:
    """Yields after each value that it tries. Sizes shrink again where evaluation is too long."""
    first = _first_pool(trial)
    for round_ in count():
        is_costly = trial.tally.exhausted > 3
        size = 2 + round_ % (2 if is_costly else 7)
        numbers = () if is_costly else landmarks.modest_numbers
        yield from _draw(trial, first, Source(random, size, numbers, landmarks.texts), {})
        yield


def _first_pool(trial: Trial) -> Pool | None:
    """It is the same for every draw."""
    start = trial.aside().start()
    return pool_after(trial.aside(), start) if start and trial.plan.steps else None


def _draw(
    trial: Trial,
    first: Pool | None,
    source: Source,
    fixed: Mapping[int, Callable[[LeanType], Sequence[Value]]],
) -> Iterator[None]:
    instance = trial.start()
    for index in range(len(trial.plan.steps)):
        pool = instance and (pool_after(trial, instance) if index else first)
        if not instance or not pool or not pool.values:
            return
        extended = None
        for _ in range(1 if index in fixed else min(RETRIES, 2 * len(pool.values) - 1)):
            yield
            choices: list[Value] = []
            with trial.guarded():
                if index in fixed:
                    choices += fixed[index](pool.kind)
                elif pool.is_complete:
                    choices.append(source.random.choice(pool.values))
                else:
                    choices.append(_value(trial, instance, pool.kind, source))
            if choices and (extended := trial.extend(instance, pool.kind, choices[0])):
                break
        instance = extended
    if instance:
        trial.conclude(instance)


def _value(trial: Trial, instance: Instance, kind: LeanType, source: Source) -> Value:
    random = source.random
    chance = random.random()
    if chance < 0.4 and isinstance(kind, Number) and (bounds := _bounds(trial, instance)):
        bound = trial.evaluator.evaluate(random.choice(bounds), (None, *instance.scope))
        value = bound + kind.draw(Source(random, 1)) * random.choice((1, -1))
        return abs(value) if kind is NAT else value
    if chance > 0.85:
        earlier = [x for x, k in zip(instance.scope, instance.kinds, strict=True) if k is kind]
        if earlier:
            return random.choice(earlier)
    return kind.draw(source)


def _bounds(trial: Trial, instance: Instance) -> list[Term]:
    """What the hypotheses compare the next variable with."""
    return [
        other
        for condition in trial.plan.steps[len(instance.scope)].conditions
        if condition.term.head in _RELATIONS and len(sides := condition.term.arguments[1:]) == 2
        for side, other in (sides, sides[::-1])
        if (side.kind, side.data) == ("var", 0) and 0 not in free_variables(other)
    ]
