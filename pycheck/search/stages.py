"""How much of each kind of search one statement gets."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from random import Random
from time import process_time

from pycheck.evaluator import Budget
from pycheck.lean.terms import Term
from pycheck.search import clock
from pycheck.search.drawing import draws, edges, numbers_of, texts_of
from pycheck.search.sweep import sweep
from pycheck.search.trial import Trial

ENOUGH = 20
"""With fewer instances than this, the search goes on for longer."""
MAX_EXHAUSTED = 12
USUAL_TIMEOUT = 10
"""A longer one stretches the seconds of each stage."""
GENEROUS = (Budget(1_000_000, 400, may_guess=True), Budget(30_000_000, 4000, may_guess=True))


@dataclass(frozen=True)
class _Stage:
    tries: int
    seconds: float
    """Of the processor. It ends a stage only where evaluation is slow."""
    is_patient: bool = False
    """Whether it keeps all its time when many instances have been met."""


_SMALL, _DRAWN = _Stage(700, 0.5), _Stage(900, 0.5)
_ONE_NUMBER = _Stage(3000, 0.5)
"""A pattern in the integers may hold for long, as that no odd number is abundant does to 945."""
_STRUCTURES = _Stage(2000, 1.5, is_patient=True)
"""A counterexample may be one among many, as the pentagon is among the graphs on five points."""
_SOLVED, _LONGER = _Stage(400, 3), _Stage(12_000, 0.8)


class Search:
    """On one variant of a statement, which gets `share` of the usual effort."""

    def __init__(
        self,
        trial: Trial,
        statement: Term,
        random: Random,
        share: float,
        timeout: float = USUAL_TIMEOUT,
    ) -> None:
        self.trial, self._random, self._share = trial, random, share
        self._patience = max(timeout / USUAL_TIMEOUT, 1)
        self._numbers = numbers_of(statement)
        self._small = sweep(trial)
        self._drawn = draws(trial, random, self._numbers, texts_of(statement))

    def begin(self) -> None:
        free = [step.domain.head for step in self.trial.plan.steps if not step.is_defined]
        self._run(self._small, _ONE_NUMBER if free in (["Nat"], ["Int"]) else _SMALL)
        if self.trial.tally.has_structures and self._share == 1:
            self._run(self._small, _STRUCTURES)
        self._run(edges(self.trial, self._numbers), _DRAWN)
        self._run(self._drawn, _DRAWN)

    def persist(self) -> None:
        """For a statement that has met few instances so far, unless nothing at all was decided."""
        tally = self.trial.tally
        if not tally.instances and not tally.rejected and not self.trial.plan.has_equations:
            return
        if self.trial.plan.has_equations and not (tally.counterexample or tally.is_complete):
            # SymPy takes longer to import than most statements take to probe.
            with clock.Pause():
                from pycheck.search.hypotheses.solving import solutions

            self._run(solutions(self.trial, self._random), _SOLVED)
        if tally.instances < ENOUGH:
            self._run(self._small, _LONGER)
            self._run(self._drawn, _LONGER)

    def spend_more(self) -> None:
        """Larger budgets, where the usual one decided nothing for certain."""
        trial = self.trial
        for budget in GENEROUS:
            tally = trial.tally
            is_small = tally.is_complete and tally.tried < ENOUGH
            is_unsure = tally.exhausted or (is_small and (tally.doubts or tally.sampled))
            if tally.counterexample or tally.instances > tally.sampled or not is_unsure:
                return
            if tally.instances and budget is not GENEROUS[0]:
                return
            before = trial.retry_with(budget)
            try:
                self._run(sweep(trial), _SMALL)
            finally:
                # A larger budget that reached less must not lose what the smaller one found.
                after = trial.tally
                has_lost = before.instances or (before.likely and not after.likely)
                if has_lost and not (after.instances or after.counterexample):
                    trial.tally = before

    def _run(self, values: Iterator[None], stage: _Stage) -> None:
        tally, start = self.trial.tally, process_time()
        if tally.counterexample or tally.is_complete:
            return
        exhausted, seconds = tally.exhausted, stage.seconds * self._share * self._patience
        for _ in islice(values, int(stage.tries * self._share)):
            is_well_tried = tally.instances > 100 * self._share**2
            allowed = seconds / 4 if is_well_tried and not stage.is_patient else seconds
            is_slow = (
                process_time() - start > allowed or tally.exhausted - exhausted > MAX_EXHAUSTED
            )
            is_hopeless = tally.doubts.total() > 60 * (1 + tally.instances) + tally.rejected.total()
            if tally.counterexample or is_slow or is_hopeless:
                return


def search(searches: Sequence[Search], timeout: float) -> None:
    """Stops at a counterexample. Each variant has its first look before any has a longer one."""
    trials = [each.trial for each in searches]
    for each in searches:
        with clock.at_most(timeout / 2 / len(searches) if len(searches) > 1 else timeout):
            each.begin()
        if each.trial.tally.counterexample:
            return
    for stage in (Search.persist, Search.spend_more):
        for each in searches:
            needed = ENOUGH if stage is Search.persist or len(searches) == 1 else 1
            if any(trial.tally.counterexample for trial in trials):
                return
            if sum(trial.tally.instances for trial in trials) < needed:
                with clock.at_most(timeout / 4 / len(searches) if len(searches) > 1 else timeout):
                    stage(each)
