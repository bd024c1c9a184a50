"""The instances of a statement at sizes that a claim fixes, with those that fail a hypothesis."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from math import inf
from random import Random

from pycheck.evaluator import Budget, Evaluator, NotEvaluable
from pycheck.evaluator.quantifiers import candidates
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.numbers import NAT, Fin, Rationals
from pycheck.lean.terms import Term, applied, prefix
from pycheck.search.explaining import shrink
from pycheck.search.plan import Step, plan_as_written, plan_of
from pycheck.search.problem import FALSE, TRUE, Condition, problem_of
from pycheck.search.stages import Search, search
from pycheck.search.trial import Instance, Trial
from pycheck.search.variants import Slot, Variant
from pycheck.values import Exact

Sizes = Mapping[str, int]
Points = Mapping[str, Sequence[Fraction]]
Widening = Callable[[Step, Instance, LeanType, Sequence[Value], Random], Sequence[Value]]

SAMPLES_PER_SIZE = 100
"""Roughly how many combinations of sample values are tried at each size."""
ELEMENTS_PER_SIZE = 10_000
"""Up to this many combinations, a finite type or a guard has every one of its values tried."""
GUIDED_SHARE = 0.2
"""Of the effort that `probe` spends on a whole statement, for one size."""


@dataclass(frozen=True)
class Case:
    names: tuple[str, ...]
    instance: Instance
    unmet: str | None = None
    """The first hypothesis that these values fail."""

    @property
    def scope(self) -> tuple[Value, ...]:
        return self.instance.scope

    def values(self) -> dict[str, Value]:
        return dict(zip(self.names, reversed(self.scope), strict=True))

    def exact(self) -> dict[str, Exact]:
        triples = zip(self.names, self.instance.kinds[::-1], self.scope[::-1], strict=True)
        return {name: kind.to_exact(value) for name, kind, value in triples}


class RangedSearch:
    """The same sizes always give the same cases. What cannot be decided raises `NotEvaluable`."""

    def __init__(self, statement: Term, evaluator: Evaluator, points: Points | None = None) -> None:
        self._points = points or {}
        self._statement, self._problem = statement, problem_of(Variant(statement, (), ()))
        self.trial = Trial(
            plan_as_written(self._problem), evaluator, Budget(inf, may_estimate=True)
        )
        self.names = tuple(str(b.data) for b in prefix(statement) if b.kind == "forall")
        self.partial: dict[str, None] = {}
        """The variables with finitely many values, of which only some were tried."""
        self.is_exhaustive = True
        """Whether the last size had all its values tried."""

    def at(self, sizes: Sizes, widened: Widening | None = None) -> Iterator[Case]:
        """With `widened`, its values are tried, and what cannot be decided is passed over."""
        random, steps = Random(repr(sorted(sizes.items()))), self.trial.plan.steps
        trial = self.trial.aside() if widened else self.trial

        def checked(found: Instance | None, bare: Instance) -> Iterator[Case]:
            if found is None and trial.tally.failed is None:
                if not widened:
                    raise NotEvaluable(next(reversed(trial.tally.doubts)))
            else:
                yield Case(self.names, found or bare, None if found else trial.tally.failed)

        def extend(case: Case, samples: int, elements: int) -> Iterator[Case]:
            so_far = case.instance
            if len(so_far.scope) == len(steps):
                yield case
                return
            step, most = steps[len(so_far.scope)], min(samples, elements) if widened else elements
            try:
                kind, pool, total = self._pool(step, so_far, sizes, random, most)
            except NotEvaluable:
                if widened:
                    return
                raise
            if widened:
                pool = widened(step, so_far, kind, pool, random)
            elif total is None or total > max(elements, 3):
                pool = _thinned(pool, max(min(samples, elements), 3), random)
                self.is_exhaustive &= len(pool) == total
                self.partial |= {step.name: None} if total and len(pool) < total else {}
            share = 1 if widened else len(pool)
            for value in pool:
                bare = so_far.with_value(kind, value)
                if case.unmet:
                    following: Iterator[Case] = iter([replace(case, instance=bare)])
                else:
                    following = checked(trial.extend(so_far, kind, value), bare)
                for each in following:
                    yield from extend(each, samples // share, elements // share)

        self.is_exhaustive = True
        for start in checked(trial.start(), Instance()):
            yield from extend(start, SAMPLES_PER_SIZE, ELEMENTS_PER_SIZE)

    def holds(self, case: Case) -> bool | None:
        """`None` if it has been seen before."""
        truth = self.trial.conclude(case.instance)
        if truth is None and self.trial.tally.seeming:
            return False
        if truth is None and self.trial.tally.doubts:
            raise NotEvaluable(next(reversed(self.trial.tally.doubts)))
        return truth

    def guided(self, sizes: Sizes, has_conclusion: bool = True) -> list[Case]:
        """What the hypotheses lead to where samples miss them; a counterexample comes first."""
        problem = self._problem if has_conclusion else replace(self._problem, conclusion=TRUE)
        fixing = [
            Condition(_fixing(index, problem.domains[index], sizes[name]), name, Slot("hypothesis"))
            for index, name in enumerate(problem.names)
            if name in sizes
        ]
        plan = plan_of(replace(problem, conditions=(*fixing, *problem.conditions)))
        trial = Trial(plan, self.trial.evaluator)
        search([Search(trial, self._statement, Random(0), GUIDED_SHARE)])
        shrink(trial)
        order = sorted(range(len(plan.steps)), key=lambda i: -plan.steps[-1 - i].position)
        found = [*filter(None, [trial.tally.counterexample]), *trial.tally.confirmed]
        cases = []
        for instance in found:
            scope = tuple(instance.scope[i] for i in order)
            kinds = tuple(instance.kinds[i] for i in order)
            cases.append(Case(self.names, Instance(scope, kinds, scope, instance.junk)))
        # A numeral wraps around in `Fin n`.
        return [case for case in cases if sizes.items() <= case.values().items()]

    def _bound(self, so_far: Instance) -> Sequence[Value] | None:
        """The values that all the later hypotheses leave to the next variable, if they are few."""
        with Trial(self.trial.plan, self.trial.evaluator).guarded():
            if (denial := self.trial.plan.denials[len(so_far.scope)]) is not FALSE:
                return self.trial.evaluator.candidates(denial, so_far.scope)
        return None

    def _pool(
        self, step: Step, so_far: Instance, sizes: Sizes, random: Random, most: int
    ) -> tuple[LeanType, Sequence[Value], int | None]:
        """A variable's type, values to try, and how many it has if they are finitely many."""
        evaluator = self.trial.evaluator
        kind = evaluator.evaluate(step.domain, so_far.scope)
        labels = [condition.label for condition in step.conditions]
        guard = step.conditions[0].term if labels and labels.count(labels[0]) == 1 else None
        if step.name in sizes:
            pool = _size(step.name, kind, sizes[step.name])
        elif step.name in self._points:
            if not isinstance(kind, Rationals):
                raise NotEvaluable(f"`{step.name}` has `points`, but is in {kind.name}")
            pool = list(map(kind.from_python, self._points[step.name]))
        elif bounded := candidates(evaluator.compile, step.domain, guard):
            pool = list(bounded(so_far.scope))
        elif (total := kind.estimate()) <= most:
            pool = kind.elements()
        elif kind is NAT and (bound := self._bound(so_far)) and len(bound) <= most:
            # The samples stay, since those that fail a hypothesis are held against the paper too.
            pool = sorted({*bound, *kind.samples(random)})
        else:
            return kind, kind.samples(random), None if total == inf else int(total)
        return kind, pool, len(pool)


def _size(name: str, kind: LeanType, size: int) -> Sequence[Value]:
    if kind is NAT and size < 0:
        raise NotEvaluable(f"the range of `{name}` holds {size}, which is not in ℕ")
    if isinstance(kind, Fin):
        return [size] if 0 <= size < kind.size else []
    return [kind.numeral(size)]


def _fixing(index: int, domain: Term, size: int) -> Term:
    numeral = applied("OfNat.ofNat", domain, Term("nat", abs(size)))
    value = applied("Neg.neg", domain, numeral) if size < 0 else numeral
    return applied("Eq", domain, Term("var", index), value)


def _thinned(pool: Sequence[Value], count: int, random: Random) -> Sequence[Value]:
    """At most `count` values, in order, with both ends kept."""
    if len(pool) <= count:
        return pool
    middle = sorted(random.sample(range(1, len(pool) - 1), count - 2))
    return [pool[i] for i in (0, *middle, len(pool) - 1)]
