"""The verdict on one statement, as far as it can be reached without Lean."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from random import Random

from pycheck.evaluator import Evaluator, junk
from pycheck.evaluator.types.generation import Style
from pycheck.probe import certificates
from pycheck.probe.certificates import Proposal
from pycheck.probe.results import Outcome
from pycheck.search import clock
from pycheck.search.explaining import explain, shrunk
from pycheck.search.plan import plan_of
from pycheck.search.problem import problem_of
from pycheck.search.stages import Search, search
from pycheck.search.suspicions import degenerate_witness, junk_needed
from pycheck.search.trial import Instance, Trial
from pycheck.search.variants import Statement
from pycheck.wording import some


@dataclass(frozen=True)
class Judgement:
    outcome: Outcome
    proposal: Proposal | None = None
    if_certified: Outcome | None = None
    """What the outcome becomes, if Lean proves the proposal."""


def judge(statement: Statement, seed: int, timeout: float) -> Judgement:
    if statement.obstacle:
        return Judgement(Outcome("unknown", statement.obstacle))
    evaluator, searches = Evaluator({}), []
    trials = [Trial(plan_of(problem_of(variant)), evaluator) for variant in statement.variants]
    with clock.deadline(timeout) as time:
        for trial, variant in zip(trials, statement.variants, strict=True):
            random = Random(f"{seed} {statement.name}")
            searches.append(Search(trial, variant.term, random, 1 / len(trials), timeout))
        search(searches, timeout)
    for index, trial in enumerate(trials):
        if found := trial.tally.counterexample:
            return _refuted(statement, trials, index, shrunk(trial, found))
    limit = f"it ran past the limit of {timeout:g} s" if time.is_passed else None
    for index, trial in enumerate(trials):
        if trial.tally.likely:
            return _in_doubt(statement, trials, index, trial.tally.likely)
    if any(trial.tally.instances for trial in trials):
        return Judgement(_true(statement, trials, limit))
    return _without_instances(statement, trials, limit)


def _refuted(statement: Statement, trials: Sequence[Trial], index: int, at: Instance) -> Judgement:
    trial = trials[index]
    found = explain(trial, at, statement.variants[index], Style(statement.has_vectors))
    witness = statement.variants[index].models | found.leading | found.inner
    reason = f"false at {_assignment(witness)}" if witness else "false"
    if found.sides and found.sides not in (("false", "true"), ("true", "true")):
        left, right = found.sides
        relation = found.relation
        said = (
            f"¬({left} {relation[1:]} {right})" if "¬" in relation else f"{left} {relation} {right}"
        )
        reason += f", where it says {said}"
    if conventions := sorted(junk.relied_on(at.junk)):
        reason += f"; it meets Lean's convention that {' and that '.join(conventions)}"
    count = sum(t.tally.instances for t in trials) + 1
    outcome = Outcome("refuted", reason, count, witness, found.sides)
    proposal = certificates.refutation(statement, index, trial.plan, found)
    return Judgement(outcome, proposal, outcome)


def _in_doubt(statement: Statement, trials: Sequence[Trial], index: int, at: Instance) -> Judgement:
    """Samples suggest a counterexample, which only a proof could confirm."""
    refuted = _refuted(statement, trials, index, at)
    witness, doubt = refuted.outcome.witness, at.doubt or _chief_doubt([trials[index]])
    place = f" at {_assignment(witness)}" if witness else ""
    count = refuted.outcome.instances - 1
    reason = f"undecided{place}: {doubt}"
    # An `∃` whose witness is large looks like this on a few instances of a true statement.
    if count > sum(trial.tally.doubts.total() for trial in trials):
        outcome = _true(statement, trials, None)
        return replace(refuted, outcome=replace(outcome, reason=f"{outcome.reason}; {reason}"))
    if junk.NO_EXTREMUM in at.junk and not count:
        reason = f"it seems to fail{place}, by Lean's convention that {junk.NO_EXTREMUM}; {doubt}"
        return replace(refuted, outcome=Outcome("suspect", reason, count, witness))
    return replace(refuted, outcome=Outcome("unknown", reason, count))


def _true(statement: Statement, trials: Sequence[Trial], limit: str | None) -> Outcome:
    count = sum(trial.tally.instances for trial in trials)
    met = [trial for trial in trials if trial.tally.instances]
    needed, is_checked = set[str](), False
    with clock.at_most(2):
        uses = [junk_needed(trial) for trial in met]
        needed = {convention for conventions, _ in uses for convention in conventions}
        if all(always for _, always in uses):
            conventions = " and that ".join(sorted(needed))
            reason = f"it holds only by Lean's convention that {conventions}"
            return Outcome("suspect", reason, count)
        cheap = [degenerate_witness(trial, Style(statement.has_vectors)) for trial in met]
        if cheap[0] and all(cheap):
            witness, fault = cheap[0]
            return Outcome("suspect", f"true by {_assignment(witness)}: {fault}", count, witness)
        is_checked = True
    notes = [_coverage(statement, trials, count)]
    if sampled := sum(trial.tally.sampled for trial in trials):
        notes.append(f"on {sampled:,}, a quantifier in the conclusion was only sampled")
    if undecided := sum(trial.tally.doubts.total() for trial in trials):
        notes.append(f"{undecided:,} more undecided: {_chief_doubt(trials)}")
    notes += [f"some rest on Lean's convention that {convention}" for convention in sorted(needed)]
    notes += [] if is_checked else ["it was too slow to check for junk values and witnesses"]
    return Outcome("holds", "; ".join([*notes, *filter(None, [limit])]), count)


def _coverage(statement: Statement, trials: Sequence[Trial], count: int) -> str:
    pairs = zip(statement.variants, trials, strict=True)
    used = (variant.models.values() for variant, trial in pairs if trial.tally.instances)
    models = [text.rpartition("=> ")[2] for texts in used for text in texts]
    text = f"true on {count:,} instance{'s' * (count != 1)}"
    if models:
        return f"{text}, with the types {some(list(dict.fromkeys(models)), 8)}"
    is_all = trials[0].tally.is_complete and not trials[0].tally.doubts
    return f"{text}, and there is no other" if is_all and trials[0].plan.steps else text


def _without_instances(
    statement: Statement, trials: Sequence[Trial], limit: str | None
) -> Judgement:
    rejected = sum((trial.tally.rejected for trial in trials), Counter[str]())
    doubt = limit or _chief_doubt(trials)
    tries = f"{rejected.total():,} tr{'y' if rejected.total() == 1 else 'ies'}"
    if not rejected:
        outcome = Outcome("unknown", doubt or "its values take too long to make")
    elif doubt:
        outcome = Outcome("unknown", doubt)
    elif trials[0].plan.problem.is_denial:
        reason = f"it denies its hypotheses, and no instance met them in {tries}"
        outcome = Outcome("holds", reason, rejected.total())
    else:
        chief = f"`{rejected.most_common(1)[0][0]}`"
        reason = f"no instance met its hypotheses in {tries}; most failed {chief}"
        outcome = Outcome("suspect", reason)
        if trials[0].tally.is_complete and not statement.variants[0].models:
            reason = f"a complete search finds no instance of {_demands(trials[0])}"
            outcome = Outcome("vacuous", f"its hypotheses cannot be met: {reason}")
    if trials[0].plan.problem.is_denial or not trials[0].plan.problem.conditions:
        return Judgement(outcome)
    proved = Outcome("vacuous", "its hypotheses cannot be met: Lean proves `False` from them")
    proposal = certificates.contradiction(statement)
    return Judgement(outcome, proposal, outcome if outcome.verdict == "vacuous" else proved)


def _demands(trial: Trial) -> str:
    """A bound is read from all the hypotheses at once, so no single one can be blamed."""
    labels = (
        *(condition.label for condition in trial.plan.problem.conditions),
        *trial.tally.rejected,
    )
    named = [f"`{label}`" for label in dict.fromkeys(labels)]
    return named[0] if len(named) == 1 else f"{some(named)} together"


def _chief_doubt(trials: Sequence[Trial]) -> str | None:
    doubts = sum((trial.tally.doubts for trial in trials), Counter[str]())
    return doubts.most_common(1)[0][0] if doubts else None


def _assignment(witness: dict[str, str]) -> str:
    return ", ".join(f"{name} = {text}" for name, text in witness.items())
