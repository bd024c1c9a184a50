"""Judge values as a search chooses them, step by step, and keep count."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace

from pycheck.evaluator import Budget, Evaluator, NotEvaluable, junk
from pycheck.evaluator.code import Scope
from pycheck.evaluator.compiler import refusing
from pycheck.evaluator.limits import Allowance, Exhausted, Undecided
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.search.hypotheses.defined_values import defined, is_cut_short
from pycheck.search.plan import Plan
from pycheck.search.problem import Condition

USUAL = Budget(steps=20_000, width=40, may_guess=True)


@dataclass(frozen=True, slots=True)
class Instance:
    """Values for the first steps, which fail no hypothesis. Each tuple has the last step first."""

    scope: Scope = ()
    kinds: tuple[LeanType, ...] = ()
    choices: tuple[Value, ...] = ()
    """What the search chose, from which rules may have made the value."""
    junk: frozenset[str] = frozenset()
    doubt: str | None = None
    """Why it is not certain that they meet the hypotheses."""


@dataclass
class Tally:
    confirmed: list[Instance] = field(default_factory=list)
    """Those that met the hypotheses and the conclusion."""
    sampled: int = 0
    """Of these, how many had a quantifier in the conclusion that was only sampled."""
    rejected: Counter[str] = field(default_factory=Counter)
    """By the hypothesis that failed."""
    doubts: Counter[str] = field(default_factory=Counter)
    """What was left undecided, by the reason."""
    exhausted: int = 0
    counterexample: Instance | None = None
    likely: Instance | None = None
    """One that would be a counterexample, if samples spoke for all values."""
    is_complete: bool = False
    """Whether every instance that there is was looked at."""
    has_structures: bool = False
    """Whether a variable ranges over many graphs, tables or the like, but finitely many."""

    @property
    def instances(self) -> int:
        return len(self.confirmed)

    @property
    def tried(self) -> int:
        return self.instances + self.rejected.total() + self.doubts.total()


class Trial:
    def __init__(self, plan: Plan, evaluator: Evaluator, budget: Budget = USUAL) -> None:
        self.plan, self.evaluator, self.budget = plan, evaluator, budget
        self.tally = Tally()
        self._seen: set[Hashable] = set()

    def aside(self) -> "Trial":
        """One whose work is not counted here."""
        return Trial(self.plan, self.evaluator, self.budget)

    def retry_with(self, budget: Budget) -> Tally:
        """Start again, and return the count so far."""
        before, self.budget, self.tally, self._seen = self.tally, budget, Tally(), set()
        return before

    @contextmanager
    def guarded(self) -> Iterator[None]:
        """For work on values. What cannot be done is counted as a doubt, and ends the block."""
        try:
            with Allowance(self.budget.steps, self.budget.width, False), refusing():
                yield
        except NotEvaluable as error:
            self._doubt(str(error), isinstance(error, Exhausted))

    def start(self) -> Instance | None:
        return self._checked(Instance(), self.plan.conditions)

    def kind_after(self, instance: Instance) -> LeanType | None:
        """The type of the next variable."""
        with self.guarded():
            domain = self.plan.steps[len(instance.scope)].domain
            kind: LeanType = self.evaluator.evaluate(domain, instance.scope)
            return kind
        return None

    def extend(self, instance: Instance, kind: LeanType, choice: Value) -> Instance | None:
        step, met = self.plan.steps[len(instance.scope)], instance.junk
        scope: Scope | None = None if step.rules else (choice, *instance.scope)
        if step.rules:
            with self.guarded():
                value, found = junk.traced(
                    lambda drawn: defined(self.evaluator, step, kind, instance.scope, drawn), choice
                )
                scope, met = (value, *instance.scope), met | found
        if scope is None:
            return None
        kinds, choices = (kind, *instance.kinds), (choice, *instance.choices)
        met_all = self._checked(
            Instance(scope, kinds, choices, met, instance.doubt), step.conditions
        )
        if step.rules and (not met_all or met_all.doubt):
            with self.guarded():
                if is_cut_short(self.evaluator, step, kind, instance.scope):
                    raise Undecided(f"no bound is known for the members of `{step.name}`")
        return met_all

    def rebuilt(self, choices: Sequence[Value]) -> Instance | None:
        """From one choice for each step, the last step first."""
        instance = self.start()
        for choice in reversed(choices):
            kind = instance and self.kind_after(instance)
            instance = self.extend(instance, kind, choice) if instance and kind else None
        return instance

    def conclude(self, instance: Instance) -> bool | None:
        """The truth of the statement here, if it is certain that the hypotheses are met."""
        key = _key(instance.choices)
        if key in self._seen:
            return None
        answer = self.evaluator.decide(self.plan.conclusion, instance.scope, self.budget)
        tally = self.tally
        if answer.junk:
            instance = replace(instance, junk=instance.junk | answer.junk)
        if key is not None and not answer.exhausted:
            self._seen.add(key)
        if answer.truth is None:
            self._doubt(answer.reason, answer.exhausted)
        elif instance.doubt or not (answer.truth or answer.certain):
            tally.doubts[instance.doubt or self._why_uncertain(instance)] += 1
            if not answer.truth:
                tally.likely = tally.likely or instance
        elif answer.truth:
            tally.confirmed.append(instance)
            tally.sampled += not answer.certain
            return True
        else:
            tally.counterexample = tally.counterexample or instance
            return False
        return None

    def _checked(self, instance: Instance, conditions: Sequence[Condition]) -> Instance | None:
        undecided = None
        for condition in conditions:
            answer = self.evaluator.decide(condition.term, instance.scope, self.budget)
            if answer.truth is False and answer.certain:
                self.tally.rejected[condition.label] += 1
                return None
            if answer.truth is None:
                undecided = undecided or (answer.reason, answer.exhausted)
            elif not answer.truth:
                undecided = undecided or (f"no witness was found for `{condition.label}`", False)
            elif not answer.certain and not instance.doubt:
                doubt = f"`{condition.label}` has a quantifier that can only be sampled"
                instance = replace(instance, doubt=doubt)
            if answer.junk:
                instance = replace(instance, junk=instance.junk | answer.junk)
        if undecided:
            self._doubt(*undecided)
            return None
        return instance

    def _why_uncertain(self, instance: Instance) -> str:
        if self.tally.likely and not self.tally.likely.doubt and self.tally.doubts:
            return self.tally.doubts.most_common(1)[0][0]
        strict = replace(self.budget, may_guess=False)
        return self.evaluator.decide(self.plan.conclusion, instance.scope, strict).reason

    def _doubt(self, reason: str, is_exhausted: bool) -> None:
        self.tally.doubts[reason] += 1
        self.tally.exhausted += is_exhausted


def _key(choices: tuple[Value, ...]) -> Hashable | None:
    with suppress(TypeError, NotEvaluable):
        hash(choices)
        return choices
    return None
