"""The instances of a statement: given sizes, and sample values for its other variables."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from random import Random
from typing import Literal

from pycheck.evaluator.code import Scope
from pycheck.evaluator.compiler import Evaluator
from pycheck.evaluator.limits import NotEvaluable
from pycheck.evaluator.quantifiers import candidates, guard_of
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import Product
from pycheck.evaluator.types.functions import Function
from pycheck.evaluator.types.numbers import NAT, Fin
from pycheck.lean.printing import show
from pycheck.lean.terms import Term
from pycheck.values import Exact

SAMPLES_PER_SIZE = 100
"""Roughly how many combinations of sample values are tried at each size."""
ELEMENTS_PER_SIZE = 10_000
"""Up to this many combinations, a finite type or a guard has every one of its values tried."""

RELATIONS = {"Eq", "Ne", "LT.lt", "LE.le", "GT.gt", "GE.ge", "Dvd.dvd"}


@dataclass(frozen=True)
class Instance:
    """Values for a statement's leading variables."""

    names: tuple[str, ...]
    types: tuple[LeanType, ...]
    scope: Scope
    unmet: str | None = None
    """The first hypothesis that these values fail."""
    partial: tuple[str, ...] = ()
    """The variables with finitely many values, of which only some are tried."""

    def bind(self, name: str, kind: LeanType, value: Value) -> "Instance":
        names, types, scope = (*self.names, name), (*self.types, kind), (value, *self.scope)
        return Instance(names, types, scope, self.unmet, self.partial)

    def failing(self, hypothesis: str) -> "Instance":
        return replace(self, unmet=hypothesis)

    def values(self) -> dict[str, Value]:
        return dict(zip(self.names, reversed(self.scope), strict=True))

    def exact(self) -> dict[str, Exact]:
        triples = zip(self.names, self.types, reversed(self.scope), strict=True)
        return {name: kind.to_exact(value) for name, kind, value in triples}


def prefix(statement: Term) -> list[Term]:
    """The leading quantifiers and hypotheses."""
    binders = []
    while statement.kind in ("forall", "implies"):
        binders.append(statement)
        statement = statement.parts[1]
    return binders


def conclusion(statement: Term) -> Term:
    binders = prefix(statement)
    return binders[-1].parts[1] if binders else statement


def instances(
    evaluator: Evaluator, statement: Term, sizes: Mapping[str, int]
) -> Iterator[Instance]:
    """The same sizes always give the same instances, the simplest first."""
    random = Random(repr(sorted(sizes.items())))

    def extend(term: Term, so_far: Instance, samples: int, elements: int) -> Iterator[Instance]:
        if term.kind == "implies":
            if not so_far.unmet and not evaluator.evaluate(term.parts[0], so_far.scope):
                so_far = so_far.failing(show(term.parts[0], so_far.names))
            yield from extend(term.parts[1], so_far, samples, elements)
        elif term.kind == "forall":
            name = str(term.data)
            kind, pool, total = values_of(evaluator, term, so_far, sizes, random, elements)
            if total is None or total > max(elements, 3):
                pool = _thinned(pool, max(min(samples, elements), 3), random)
            if total is not None and len(pool) < total:
                so_far = replace(so_far, partial=(*so_far.partial, name))
            for value in pool:
                bound = so_far.bind(name, kind, value)
                yield from extend(term.parts[1], bound, samples // len(pool), elements // len(pool))
        else:
            yield so_far

    return extend(statement, Instance((), (), ()), SAMPLES_PER_SIZE, ELEMENTS_PER_SIZE)


def values_of(
    evaluator: Evaluator,
    binder: Term,
    so_far: Instance,
    sizes: Mapping[str, int],
    random: Random,
    most: int = SAMPLES_PER_SIZE,
) -> tuple[LeanType, Sequence[Value], int | None]:
    """A leading variable's type, values to try, and how many it has if they are finitely many."""
    name, (domain, body) = str(binder.data), binder.parts
    kind = evaluator.evaluate(domain, so_far.scope)
    if name in sizes and name not in so_far.names:
        pool = _size(name, kind, sizes[name])
    elif bounded := candidates(evaluator.compile, domain, guard_of(body)):
        pool = list(bounded(so_far.scope))
    else:
        total = _cardinality(kind)
        listed = total is not None and total <= most
        return kind, kind.elements() if listed else kind.samples(random), total
    return kind, pool, len(pool)


def _cardinality(kind: LeanType) -> int | None:
    """Found without listing the elements. A count past `ELEMENTS_PER_SIZE` may be too low."""
    if isinstance(kind, Function):
        base, exponent = _cardinality(kind.codomain), _cardinality(kind.domain)
        return None if base is None or exponent is None else int(base ** min(exponent, 64))
    if isinstance(kind, Product):
        first, second = _cardinality(kind.first), _cardinality(kind.second)
        return None if first is None or second is None else first * second
    try:
        return len(kind.elements())
    except NotEvaluable:
        return None


def _size(name: str, kind: LeanType, size: int) -> Sequence[Value]:
    if kind is NAT and size < 0:
        raise NotEvaluable(f"the range of `{name}` holds {size}, which is not in ℕ")
    if isinstance(kind, Fin):
        return [size] if 0 <= size < kind.size else []
    return [kind.numeral(size)]


def _thinned(pool: Sequence[Value], count: int, random: Random) -> Sequence[Value]:
    """At most `count` values, in order, with both ends kept."""
    if len(pool) <= count:
        return pool
    middle = sorted(random.sample(range(1, len(pool) - 1), count - 2))
    return [pool[i] for i in (0, *middle, len(pool) - 1)]


def sides(evaluator: Evaluator, claim: Term, scope: Scope) -> tuple[Exact, Exact] | None:
    """The two sides of a relation, or of the first conjunct that fails."""
    if claim.head == "And":
        left, right = claim.arguments
        return sides(evaluator, right if evaluator.evaluate(left, scope) else left, scope)
    if claim.head != "Iff" and claim.head not in RELATIONS:
        return None
    return side(evaluator, claim, scope, 0), side(evaluator, claim, scope, 1)


def side(evaluator: Evaluator, claim: Term, scope: Scope, which: Literal[0, 1]) -> Exact:
    """The left (0) or right (1) side of a relation; the other is not evaluated."""
    if claim.head == "Iff":
        return bool(evaluator.evaluate(claim.arguments[which], scope))
    if claim.head not in RELATIONS:
        raise NotEvaluable("its conclusion has no two sides to hold against the paper's")
    kind, value = (evaluator.evaluate(claim.arguments[i], scope) for i in (0, 1 + which))
    result: Exact = kind.to_exact(value)
    return result
