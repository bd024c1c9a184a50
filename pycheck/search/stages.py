"""How much of each kind of search one statement gets. All effort is counted in steps."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from math import inf, prod
from random import Random

from pycheck.evaluator.analysis.quadrature import TABLES
from pycheck.evaluator.limits import effort
from pycheck.evaluator.reals.symbolic import restart_variables
from pycheck.evaluator.textbook import NOTIONS
from pycheck.evaluator.types.base import forget_kept
from pycheck.lean.terms import Term, free_variables
from pycheck.search import clock
from pycheck.search.boundaries.edges import Edges
from pycheck.search.boundaries.landmarks import Landmarks
from pycheck.search.boundaries.roots import at_roots
from pycheck.search.drawing import at_corners, at_edges, at_numerals, draws
from pycheck.search.hypotheses import sides
from pycheck.search.programs.mending import built
from pycheck.search.sweep import sweep
from pycheck.search.trial import USUAL, Trial

ENOUGH = 20
"""With fewer instances than this, the search goes on for longer."""
MAX_EXHAUSTED = 12
USUAL_TIMEOUT = 10
PATIENT = replace(USUAL, steps=250_000)
"""More steps for the same samples, since more samples would only use them up again."""
GENEROUS = (
    replace(USUAL, steps=1_000_000, width=400),
    replace(USUAL, steps=30_000_000, width=4000),
)


@dataclass(frozen=True)
class _Stage:
    tries: int
    steps: int
    """They end a stage only where evaluation is slow."""
    is_patient: bool = False
    """Whether it keeps all its steps when many instances have been met."""


_SMALL, _DRAWN = _Stage(700, 120_000), _Stage(800, 120_000)
_ONE_NUMBER = _Stage(3000, 120_000)
"""A pattern in the integers may hold for long, as that no odd number is abundant does to 945."""
_STRUCTURES = _Stage(2000, 400_000, is_patient=True)
"""A counterexample may be one among many, as the pentagon is among the graphs on five points."""
_ROOTS, _EDGES = _Stage(200, 60_000, is_patient=True), _Stage(900, 60_000, is_patient=True)
_FINITE = _Stage(12_000, 400_000, is_patient=True)
_PARTS = _Stage(36_000, 1_200_000, is_patient=True)
"""For the subgroups, maps and topologies of a finite model, which are worth listing in full."""
_ABBREVIATIONS = ("Ideal", "MulAut", "AddAut", "Module.End")
MAX_FINITE = 5000
"""So many values of finite types are all tried."""
INNER_RETRIES = 3
_CORNERS = _Stage(250, 60_000)
_SIDE_SHARE = 0.25
_BUILT = _Stage(60, 200_000)
_RECONSIDERED = _Stage(300, 1_200_000, is_patient=True)
_SOLVED, _LONGER = _Stage(400, 700_000), _Stage(12_000, 200_000)


def start_afresh() -> None:
    """So that the steps which a statement takes do not depend on those before it."""
    forget_kept()
    restart_variables()
    effort.digits, effort.remark, effort.enclosures, effort.loose = None, None, 0, 0
    TABLES.clear()


class Search:
    """On one variant of a statement, which gets `share` of the usual effort."""

    def __init__(self, trial: Trial, statement: Term, random: Random, share: float) -> None:
        self.trial, self._random, self._share = trial, random, share
        self._landmarks = Landmarks(statement)
        self._small = sweep(trial)
        self._drawn = draws(trial, random, self._landmarks)

    def begin(self) -> None:
        trial, edges = self.trial, Edges(self._landmarks)
        free = [step.domain.head for step in trial.plan.steps if not step.is_defined]
        self._run(self._small, _ONE_NUMBER if free in (["Nat"], ["Int"], ["Fin"]) else _SMALL)
        if trial.tally.has_structures and self._share == 1:
            self._run(self._small, _STRUCTURES)
        if _count_of_values(trial) <= MAX_FINITE * self._share:
            self._run(self._small, _FINITE)
        self._run(self._drawn, _DRAWN)
        self._run(at_roots(trial, self._landmarks), _ROOTS)
        self._run(at_edges(trial, edges, self._landmarks), _EDGES)
        self._run(at_corners(trial, edges), _CORNERS)
        if self._landmarks.modest_numbers:
            self._run(at_numerals(trial, edges), _CORNERS)
        if trial.tally.sampled and not trial.tally.counterexample:
            _inner_edges(trial, edges)
        if trial.tally.instances:
            self._from_each_side()

    def _from_each_side(self) -> None:
        trial, problem = self.trial, self.trial.plan.problem
        if self._share < 1 or not sides.has_rare_solutions(problem):
            return
        for side in sides.sides_to_assume(problem, trial.tally.instances > 0):
            if trial.tally.counterexample or trial.tally.is_complete:
                return
            other = Trial(sides.plan_assuming(problem, side), trial.evaluator, trial.budget)
            Search(other, side, self._random, _SIDE_SHARE).meet_hypotheses()
            self._run(sides.carried_over(trial, other.plan, other.tally.confirmed), _ROOTS)

    def meet_hypotheses(self) -> None:
        """Find a few instances, and look no further for a counterexample."""
        self._run(self._small, _SMALL)
        if self.trial.tally.instances < ENOUGH:
            self._solve()

    def _solve(self) -> None:
        tally = self.trial.tally
        if self.trial.plan.has_equations and not (tally.counterexample or tally.is_complete):
            # SymPy takes longer to import than most statements take to probe.
            with clock.Pause():
                from pycheck.search.hypotheses.solving import solutions

            self._run(solutions(self.trial, self._random), _SOLVED)

    def go_through(self) -> None:
        heads = (step.domain.head for step in self.trial.plan.steps)
        if any(head in NOTIONS or head in _ABBREVIATIONS for head in heads):
            kinds = (kind for each in self.trial.tally.confirmed[:1] for kind in each.kinds)
            with self.trial.aside().guarded():
                if any(kind.estimate() == inf for kind in kinds):
                    return
            self._run(self._small, _PARTS)

    def persist(self) -> None:
        """For a statement that has met few instances so far, unless nothing at all was decided."""
        tally = self.trial.tally
        if not tally.instances and not tally.rejected and not self.trial.plan.has_equations:
            return
        if not tally.instances:
            self._from_each_side()
        self._solve()
        if tally.instances < ENOUGH:
            self._run(built(self.trial, self._random, self._landmarks), _BUILT)
        if tally.instances < ENOUGH:
            self._run(self._small, _LONGER)
            self._run(self._drawn, _LONGER)

    def reconsider(self) -> None:
        """Where most instances were left undecided, perhaps for want of steps."""
        tally = self.trial.tally
        if len(tally.undecided) >= max(tally.instances, 1) and not tally.likely:
            budget = replace(PATIENT, steps=max(PATIENT.steps * self._share, USUAL.steps))
            self._run(self.trial.reconsider(budget), _RECONSIDERED, may_repeat=True)

    def spend_more(self) -> None:
        """Larger budgets, where the usual one decided nothing for certain."""
        trial = self.trial
        for budget in GENEROUS:
            tally = trial.tally
            is_small = tally.is_complete and tally.tried < ENOUGH
            is_unsure = tally.exhausted or (is_small and (tally.doubts or tally.sampled))
            if tally.counterexample or tally.instances > tally.sampled or not is_unsure:
                return
            if (tally.instances or self._share < 1) and budget is not GENEROUS[0]:
                return
            before = trial.retry_with(replace(budget, steps=int(budget.steps * self._share)))
            try:
                self._run(sweep(trial), _SMALL)
            finally:
                # A larger budget that reached less must not lose what the smaller one found.
                after = trial.tally
                has_lost = before.instances or (before.likely and not after.likely)
                if has_lost and not (after.instances or after.counterexample):
                    trial.tally = before

    def _run(self, values: Iterator[None], stage: _Stage, may_repeat: bool = False) -> None:
        tally, start = self.trial.tally, effort.spent
        if tally.counterexample or (tally.is_complete and not may_repeat):
            return
        exhausted, steps = tally.exhausted, stage.steps * self._share
        for _ in islice(values, int(stage.tries * self._share)):
            is_well_tried = tally.instances > 100 * self._share**2
            allowed = steps / 4 if is_well_tried and not stage.is_patient else steps
            is_slow = effort.spent - start > allowed or tally.exhausted - exhausted > MAX_EXHAUSTED
            is_hopeless = tally.doubts.total() > 60 * (1 + tally.instances) + tally.rejected.total()
            if tally.counterexample or is_slow or (is_hopeless and not may_repeat):
                return


def _count_of_values(trial: Trial) -> float:
    """Of all the variables together, if their types are finite and depend on nothing."""
    domains = [step.domain for step in trial.plan.steps if not step.is_defined]
    if not any(map(free_variables, domains)):
        with trial.aside().guarded():
            return prod(trial.evaluator.evaluate(domain).estimate() for domain in domains)
    return inf


def _inner_edges(trial: Trial, edges: Edges) -> None:
    """Decide the first instances again, with the quantifiers inside at their edges too."""
    trial.evaluator.sample_also(edges.of)
    for instance in trial.tally.confirmed[:INNER_RETRIES]:
        if (aside := trial.aside()).conclude(instance) is False:
            # They stay, to shrink and to explain it.
            trial.tally.counterexample = aside.tally.counterexample
            return
    trial.evaluator.sample_also(None)


def search(searches: Sequence[Search]) -> None:
    usual_search(searches)
    generous_search(searches)


def usual_search(searches: Sequence[Search]) -> None:
    """Stops at a counterexample. Each variant has its first look before any has a longer one."""
    _in_turn(searches, Search.begin)
    _in_turn(searches, Search.go_through)
    _in_turn(searches, Search.persist, ENOUGH)
    _in_turn(searches, Search.reconsider)


def generous_search(searches: Sequence[Search]) -> None:
    _in_turn(searches, Search.spend_more, ENOUGH if len(searches) == 1 else 1)


def _in_turn(
    searches: Sequence[Search], stage: Callable[[Search], None], needed: float = inf
) -> None:
    """Until there are so many instances in all."""
    for each in searches:
        tallies = [other.trial.tally for other in searches]
        if any(tally.counterexample for tally in tallies):
            return
        if sum(tally.instances for tally in tallies) < needed:
            stage(each)
