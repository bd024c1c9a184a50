"""Values at which a hypothesis may change its truth, to try a claim's `where` on."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from random import Random

from pycheck.evaluator import NotEvaluable
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.numbers import INT, NAT, RAT
from pycheck.lean.terms import free_variables, subterms
from pycheck.search.plan import Step
from pycheck.search.ranged import Case, RangedSearch, Sizes
from pycheck.search.trial import Instance, Trial

MAX_EDGE_INSTANCES = 5_000
"""At each size."""


def excluded_cases(
    search: RangedSearch, sizes: Sizes, named: Collection[str], numerals: Collection[int]
) -> Iterator[Case]:
    """Cases that fail a hypothesis, with the `named` variables taken past Lean's own guards.

    Those run over the neighbours of `numerals`, of the sizes, and of each number that a hypothesis
    compares them with. Only hypotheses are evaluated, so a large value costs little.
    """

    def widened(
        step: Step, so_far: Instance, kind: LeanType, pool: Sequence[Value], random: Random
    ) -> Sequence[Value]:
        if step.name not in named:
            return pool[:3]
        if kind not in (NAT, INT, RAT):
            with suppress(NotEvaluable):
                return [*pool, *kind.samples(random)]
            return pool
        edges = {*numerals, *sizes.values(), *_limits(search.trial, so_far)}
        edges |= {value for value in pool if type(value) is int}
        near = {sign * edge + by for edge in edges for by in (-1, 0, 1) for sign in (1, -1)}
        numbers = [kind.from_python(n) for n in sorted(near, key=abs) if n >= 0 or kind is not NAT]
        return list(dict.fromkeys([*pool, *kind.samples(random), *numbers]))

    return (case for case in islice(search.at(sizes, widened), MAX_EDGE_INSTANCES) if case.unmet)


def _limits(trial: Trial, so_far: Instance) -> Iterator[int]:
    """The numerals of the later hypotheses, and those of their sides that are already known."""
    for unknown, step in enumerate(trial.plan.steps[len(so_far.scope) :], start=1):
        for condition in step.conditions:
            yield from (int(node.data) for node in subterms(condition.term) if node.kind == "nat")
            for side in condition.term.arguments[-2:]:
                if min(free_variables(side), default=unknown) >= unknown:
                    with suppress(NotEvaluable):
                        value = trial.evaluator.evaluate(side, (None,) * unknown + so_far.scope)
                        if type(value) is int:
                            yield value
