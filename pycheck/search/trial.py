"""Judge values as a search chooses them, step by step, and keep count."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace

from pycheck.evaluator import Answer, Budget, Evaluator, NotEvaluable, junk
from pycheck.evaluator.code import Scope
from pycheck.evaluator.compiler import refusing
from pycheck.evaluator.limits import Allowance, Exhausted, Undecided, effort
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.lean.terms import Term, size_of
from pycheck.search.hypotheses.defined_values import defined, is_cut_short
from pycheck.search.plan import Plan
from pycheck.search.problem import Condition

USUAL = Budget(steps=20_000, width=40, may_guess=True, may_estimate=True)
MAX_MISSES = 3
"""If more steps settle none of so many instances in a row, the rest do not get them."""
TOO_CLOSE = "an estimate is too rough to settle it, or two numbers are too close"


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
    estimated: str | None = None
    """A hypothesis that they meet only by an estimate."""
    is_rough: bool = False
    """Whether some such estimate is too rough to be evidence."""

    def with_value(self, kind: LeanType, value: Value) -> "Instance":
        """One step further, with no hypothesis checked."""
        return Instance((value, *self.scope), (kind, *self.kinds), (value, *self.choices))


@dataclass
class Tally:
    confirmed: list[Instance] = field(default_factory=list)
    """Those that met the hypotheses and the conclusion."""
    sampled: int = 0
    """Of these, how many had a quantifier in the conclusion that was only sampled."""
    rejected: Counter[str] = field(default_factory=Counter)
    """By the hypothesis that failed."""
    failed: str | None = None
    """The hypothesis that the values last checked have failed."""
    doubts: Counter[str] = field(default_factory=Counter)
    """What was left undecided, by the reason, as often as it was met."""
    undecided: dict[Hashable, tuple[Value, ...]] = field(default_factory=dict)
    """The choices that were left undecided, each once."""
    unsure: int = 0
    """On how many the conclusion is true, but a hypothesis could only be sampled."""
    exhausted: int = 0
    counterexample: Instance | None = None
    likely: Instance | None = None
    """One that would be a counterexample, if samples spoke for all values."""
    estimated: int = 0
    """How many instances were met, or turned away, by an estimate."""
    seeming: tuple[Instance, str] | None = None
    """One that would be a counterexample if estimates were exact, and what they saw."""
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

    @property
    def has_no_values(self) -> bool:
        """Whether it was always left undecided before all its variables had a value."""
        tally, count = self.tally, len(self.plan.steps)
        is_early = all(len(choices) < count for choices in tally.undecided.values())
        return bool(tally.undecided) and is_early and not tally.confirmed

    def aside(self) -> "Trial":
        """One whose work is not counted here."""
        return Trial(self.plan, self.evaluator, self.budget)

    def retry_with(self, budget: Budget) -> Tally:
        """Start again, and return the count so far."""
        before, self.budget, self.tally, self._seen = self.tally, budget, Tally(), set()
        return before

    def reconsider(self, budget: Budget) -> Iterator[None]:
        """Give more steps to the instances that were left undecided. Yields before each."""
        self.budget, misses = budget, 0
        for key, choices in list(self.tally.undecided.items()):
            is_whole = len(choices) == len(self.plan.steps) and key == _key(choices)
            if is_whole and misses < MAX_MISSES:
                yield
                self._seen.discard(key)
                del self.tally.undecided[key]
                if instance := self.rebuilt(choices):
                    self.conclude(instance)
                misses = misses + 1 if key in self.tally.undecided else 0

    @contextmanager
    def guarded(self, choices: tuple[Value, ...] = ()) -> Iterator[None]:
        """For work on values. What cannot be done is counted as a doubt, and ends the block."""
        effort.charge(3)
        try:
            with Allowance(self.budget.steps, self.budget.width, False), refusing():
                yield
        except NotEvaluable as error:
            self.leave_undecided(str(error), choices, isinstance(error, Exhausted))

    def decide(self, term: Term, scope: Scope) -> Answer:
        # Arithmetic takes no steps of its own, so it is charged by its length.
        effort.charge(5 + size_of(term) // 4)
        return self.evaluator.decide(term, scope, self.budget)

    def start(self) -> Instance | None:
        return self._checked(Instance(), self.plan.conditions)

    def kind_after(self, instance: Instance) -> LeanType | None:
        """The type of the next variable."""
        with self.guarded(instance.choices):
            domain = self.plan.steps[len(instance.scope)].domain
            kind: LeanType = self.evaluator.evaluate(domain, instance.scope)
            return kind
        return None

    def extend(self, instance: Instance, kind: LeanType, choice: Value) -> Instance | None:
        step, met = self.plan.steps[len(instance.scope)], instance.junk
        scope: Scope | None = None if step.rules else (choice, *instance.scope)
        kinds, choices = (kind, *instance.kinds), (choice, *instance.choices)
        if step.rules:
            with self.guarded(choices):
                value, found = junk.traced(
                    lambda drawn: defined(self.evaluator, step, kind, instance.scope, drawn), choice
                )
                scope, met = (value, *instance.scope), met | found
        if scope is None:
            return None
        extended = Instance(
            scope, kinds, choices, met, instance.doubt, instance.estimated, instance.is_rough
        )
        met_all = self._checked(extended, step.conditions)
        if step.rules and (not met_all or met_all.doubt):
            with self.guarded(choices):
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
        answer = self.decide(self.plan.conclusion, instance.scope)
        tally = self.tally
        if answer.junk:
            instance = replace(instance, junk=instance.junk | answer.junk)
        if key is not None and not answer.exhausted:
            self._seen.add(key)
        tally.undecided.pop(key, None)
        if answer.truth is None:
            self.leave_undecided(answer.reason, instance.choices, answer.exhausted)
        elif instance.doubt and answer.truth and not answer.sampled:
            tally.doubts[instance.doubt] += 1
            tally.unsure += 1
        elif instance.doubt or (answer.sampled and not answer.truth):
            self.leave_undecided(instance.doubt or self.why_uncertain(instance), instance.choices)
            if not answer.truth and not answer.estimated:
                tally.likely = tally.likely or instance
        elif answer.truth:
            tally.confirmed.append(instance)
            tally.sampled += answer.sampled
            tally.estimated += answer.estimated or instance.estimated is not None
            return True
        elif answer.certain and not instance.estimated:
            tally.counterexample = tally.counterexample or instance
            return False
        else:
            seen = answer.evidence or (answer.certain and f"`{instance.estimated}` seems to hold")
            if seen and not instance.is_rough:
                tally.seeming = tally.seeming or (instance, seen)
                self.leave_undecided(seen, instance.choices)
            else:
                self.leave_undecided(TOO_CLOSE, instance.choices)
        return None

    def _checked(self, instance: Instance, conditions: Sequence[Condition]) -> Instance | None:
        undecided = self.tally.failed = None
        for condition in conditions:
            answer = self.decide(condition.term, instance.scope)
            if answer.truth is False and not answer.sampled:
                self.tally.estimated += answer.estimated
                self.tally.rejected[condition.label] += 1
                self.tally.failed = condition.label
                return None
            if answer.truth is None:
                undecided = undecided or (answer.reason, answer.exhausted)
            elif not answer.truth:
                undecided = undecided or (f"no witness was found for `{condition.label}`", False)
            elif answer.estimated:
                label, is_rough = instance.estimated or condition.label, instance.is_rough
                instance = replace(instance, estimated=label, is_rough=is_rough or answer.is_rough)
            elif answer.sampled and not instance.doubt:
                doubt = f"`{condition.label}` has a quantifier that can only be sampled"
                instance = replace(instance, doubt=doubt)
            if answer.junk:
                instance = replace(instance, junk=instance.junk | answer.junk)
        if undecided:
            self.leave_undecided(undecided[0], instance.choices, undecided[1])
            return None
        return instance

    def why_uncertain(self, instance: Instance) -> str:
        if self.tally.likely and not self.tally.likely.doubt and self.tally.doubts:
            return self.tally.doubts.most_common(1)[0][0]
        strict = replace(self.budget, may_guess=False)
        return self.evaluator.decide(self.plan.conclusion, instance.scope, strict).reason

    def leave_undecided(
        self, reason: str, choices: tuple[Value, ...], is_exhausted: bool = False
    ) -> None:
        tally, key = self.tally, _key(choices)
        tally.doubts[reason] += 1
        tally.undecided[tally.doubts.total() if key is None else key] = choices
        tally.exhausted += is_exhausted


def count_decided(trials: Sequence[Trial]) -> int:
    return sum(trial.tally.instances for trial in trials)


def count_undecided(trials: Sequence[Trial]) -> int:
    return sum(len(trial.tally.undecided) for trial in trials if not trial.has_no_values)


def _key(choices: tuple[Value, ...]) -> Hashable | None:
    with suppress(TypeError, NotEvaluable):
        hash(choices)
        return choices
    return None
