"""Seeded instances, with the statement's own numbers and the bounds that its hypotheses set."""

from collections.abc import Iterator, Sequence
from itertools import count
from random import Random

from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.generation import Source
from pycheck.evaluator.types.numbers import NAT, Number
from pycheck.lean.terms import Term, free_variables, numeral_of, subterms
from pycheck.search.problem import NUMBERS
from pycheck.search.sweep import Pool, pool_after
from pycheck.search.trial import Instance, Trial
from pycheck.search.variants import own_definitions

RETRIES = 8
"""How often one variable is drawn again before the instance is given up."""
MAX_NUMBERS = 24
_RELATIONS = ("Eq", "LT.lt", "LE.le", "GT.gt", "GE.ge", "Dvd.dvd")


def _nodes(statement: Term) -> Iterator[Term]:
    """Its own, and those of the user's definitions that it reaches."""
    bodies = [d.body for d in own_definitions(statement) if d.body]
    return (node for term in (statement, *bodies) for node in subterms(term))


def texts_of(statement: Term) -> list[str]:
    """Its characters and strings."""
    found = []
    for node in _nodes(statement):
        if node.kind == "str" and node.data:
            found.append(str(node.data))
        elif node.head == "Char.ofNat" and node.arguments and node.arguments[0].kind == "nat":
            point = int(node.arguments[0].data)
            found += [chr(point)] if point < 0xD800 or 0xDFFF < point < 0x110000 else []
    return list(dict.fromkeys(found))


def numbers_of(statement: Term) -> list[int]:
    """Its literals and constant powers."""
    found: dict[int, None] = {}
    for node in _nodes(statement):
        number = numeral_of(node)
        if node.head == "HPow.hPow" and len(node.arguments) == 5:
            base, exponent = map(numeral_of, node.arguments[-2:])
            number = base**exponent if base and exponent and exponent <= 256 else None
        if number and number > 2 and number.bit_length() <= 512:
            found[number] = None
    return list(found)[:MAX_NUMBERS]


def edges(trial: Trial, numbers: Sequence[int]) -> Iterator[None]:
    """Each of the numbers, and its neighbours, for each numeric variable; the rest are drawn."""
    source, first = Source(Random(0), 2, numbers), _first_pool(trial)
    for number in sorted({n + offset for n in numbers for offset in (-1, 0, 1)}):
        for index, step in enumerate(trial.plan.steps):
            if not step.rules and step.domain.head in NUMBERS:
                yield from _draw(trial, first, source, {index: number})


def draws(
    trial: Trial, random: Random, numbers: Sequence[int], texts: Sequence[str]
) -> Iterator[None]:
    """Yields after each value that it tries. Sizes shrink again where evaluation is too long."""
    first = _first_pool(trial)
    for round_ in count():
        is_costly = trial.tally.exhausted > 3
        size = 2 + round_ % (2 if is_costly else 7)
        source = Source(random, size, () if is_costly else numbers, texts)
        yield from _draw(trial, first, source, {})
        yield


def _first_pool(trial: Trial) -> Pool | None:
    """It is the same for every draw."""
    start = trial.aside().start()
    return pool_after(trial.aside(), start) if start and trial.plan.steps else None


def _draw(
    trial: Trial, first: Pool | None, source: Source, fixed: dict[int, int]
) -> Iterator[None]:
    instance = trial.start()
    for index in range(len(trial.plan.steps)):
        pool = instance and (pool_after(trial, instance) if index else first)
        if not instance or not pool or not pool.values:
            return
        extended = None
        for _ in range(1 if index in fixed else min(RETRIES, 2 * len(pool.values) - 1)):
            yield
            choices = []
            with trial.guarded():
                if index in fixed:
                    choices.append(pool.kind.numeral(fixed[index]))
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
