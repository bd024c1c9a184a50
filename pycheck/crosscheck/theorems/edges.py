"""Values at which a hypothesis may change its truth, to try a claim's `where` on."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import islice
from random import Random

from pycheck.evaluator import Evaluator, NotEvaluable
from pycheck.evaluator.compiler import refusing
from pycheck.evaluator.instances import Instance, prefix, values_of
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.numbers import INT, NAT, RAT
from pycheck.lean.printing import show
from pycheck.lean.terms import Term, free_variables, subterms

MAX_EDGE_INSTANCES = 5_000
"""At each size."""


def excluded_instances(
    evaluator: Evaluator,
    statement: Term,
    sizes: Mapping[str, int],
    named: frozenset[str],
    numerals: frozenset[int],
) -> Iterator[Instance]:
    """Instances that fail a hypothesis, with the `named` variables taken past Lean's own guards.

    Those run over the neighbours of `numerals`, of the sizes, and of each number that a hypothesis
    compares them with. Only hypotheses are evaluated, so a large value costs little.
    """
    random = Random(repr(sorted(sizes.items())))

    def extend(term: Term, so_far: Instance) -> Iterator[Instance | None]:
        if term.kind == "implies":
            if not so_far.unmet and not evaluator.evaluate(term.parts[0], so_far.scope):
                so_far = so_far.failing(show(term.parts[0], so_far.names))
            yield from extend(term.parts[1], so_far)
        elif term.kind == "forall":
            name, body = str(term.data), term.parts[1]
            kind, pool, _ = values_of(evaluator, term, so_far, sizes, random)
            if name in named and name not in sizes:
                edges = {*numerals, *sizes.values(), *_limits(evaluator, body, so_far)}
                pool = _widened(kind, list(pool), edges, random)
            for value in pool if name in named else pool[:3]:
                # A hypothesis that has no value out here accuses nothing.
                with suppress(NotEvaluable), refusing():
                    yield from extend(body, so_far.bind(name, kind, value))
        else:
            yield so_far if so_far.unmet else None

    return filter(None, islice(extend(statement, Instance((), (), ())), MAX_EDGE_INSTANCES))


def _widened(kind: LeanType, pool: list[Value], edges: set[int], random: Random) -> list[Value]:
    if kind not in (NAT, INT, RAT):
        with suppress(NotEvaluable):
            return [*pool, *kind.samples(random)]
        return pool
    edges |= {value for value in pool if type(value) is int}
    near = {sign * edge + step for edge in edges for step in (-1, 0, 1) for sign in (1, -1)}
    numbers = [kind.from_python(n) for n in sorted(near, key=abs) if n >= 0 or kind is not NAT]
    return list(dict.fromkeys([*pool, *kind.samples(random), *numbers]))


def _limits(evaluator: Evaluator, body: Term, so_far: Instance) -> Iterator[int]:
    """The numerals of the hypotheses, and those of their sides that are already known."""
    unknown = 1
    for binder in prefix(body):
        if binder.kind == "forall":
            unknown += 1
            continue
        hypothesis = binder.parts[0]
        yield from (int(node.data) for node in subterms(hypothesis) if node.kind == "nat")
        for side in hypothesis.arguments[-2:]:
            if min(free_variables(side), default=unknown) >= unknown:
                with suppress(NotEvaluable):
                    value = evaluator.evaluate(side, (None,) * unknown + so_far.scope)
                    if type(value) is int:
                        yield value
