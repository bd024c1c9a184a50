"""The search of one statement in each of its equivalent forms, until one of them tells."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random

from pycheck.evaluator import Evaluator
from pycheck.search.clock import Deadline
from pycheck.search.programs.results import WantingTrial, trial_of
from pycheck.search.restating import restated
from pycheck.search.stages import ENOUGH, Search, generous_search, search, usual_search
from pycheck.search.suspicions import always_trivial
from pycheck.search.trial import TOO_CLOSE, Trial, count_decided, count_undecided
from pycheck.search.variants import Statement

LEAST_SHARE = 1 / 6
"""Of the usual effort, for each choice of types."""


class _Form:
    def __init__(self, statement: Statement, seed: int) -> None:
        self.statement, self._seed, self.evaluator = statement, seed, Evaluator({})
        self.trials = [trial_of(variant, self.evaluator) for variant in statement.variants]

    def searches(self) -> list[Search]:
        share, seed = max(1 / len(self.trials), LEAST_SHARE), f"{self._seed} {self.statement.name}"
        pairs = zip(self.trials, self.statement.variants, strict=True)
        return [Search(trial, variant.term, Random(seed), share) for trial, variant in pairs]

    @property
    def is_refuted(self) -> bool:
        return any(trial.tally.counterexample for trial in self.trials)

    @property
    def seems_false(self) -> bool:
        return any(trial.tally.seeming for trial in self.trials)

    @property
    def is_in_doubt(self) -> bool:
        return any(trial.tally.likely for trial in self.trials)

    @property
    def leans_false(self) -> bool:
        return self.is_in_doubt or any(TOO_CLOSE in trial.tally.doubts for trial in self.trials)

    @property
    def is_mostly_true(self) -> bool:
        return count_decided(self.trials) > count_undecided(self.trials)

    @property
    def is_thin(self) -> bool:
        """Whether the search has had little say in what was tried."""
        count = count_decided(self.trials)
        is_sampled = count < ENOUGH and any(trial.tally.sampled for trial in self.trials)
        return is_sampled or not self.is_mostly_true

    @property
    def is_inconclusive(self) -> bool:
        if self.is_refuted or self.is_in_doubt or self.seems_false:
            return False
        if not count_decided(self.trials):
            return True
        return not count_undecided(self.trials) and bool(always_trivial(self.trials))


def searched(statement: Statement, seed: int, time: Deadline) -> tuple[Statement, Sequence[Trial]]:
    """The form that the verdict is to be drawn from, and its trials."""
    first, other = _Form(statement, seed), None
    with time:
        usual_search(searches := first.searches())
        if not first.is_refuted and first.is_thin and (other := _restated(first, seed)):
            usual_search(other.searches())
        if not (other and other.is_refuted):
            generous_search(searches)
    if other and _tells_more(other, first):
        return other.statement, other.trials
    written = tuple(variant.as_written() for variant in statement.variants)
    # The guards inside a definition steer the search. Only the author's can leave it empty.
    if written != statement.variants and not time.is_passed and first.is_inconclusive:
        first = _Form(replace(statement, variants=written), seed)
        with time:
            search(first.searches())
    return first.statement, first.trials


def _restated(form: _Form, seed: int) -> _Form | None:
    if any(isinstance(trial, WantingTrial) for trial in form.trials):
        return None
    variants = tuple(restated(variant, form.evaluator) for variant in form.statement.variants)
    is_new = variants != form.statement.variants
    return _Form(replace(form.statement, variants=variants), seed) if is_new else None


def _tells_more(other: _Form, first: _Form) -> bool:
    if first.is_refuted or other.is_refuted:
        return not first.is_refuted
    if first.seems_false or other.seems_false:
        return not first.seems_false
    # A member without a witness may be the one that a wrong answer has too many.
    if first.is_mostly_true or first.leans_false or other.leans_false:
        return False
    return other.is_mostly_true and not always_trivial(other.trials)
