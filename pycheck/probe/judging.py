"""The verdict on one statement, as far as it can be reached without Lean."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from pycheck.errors import abridged
from pycheck.evaluator import Evaluator, junk
from pycheck.evaluator.limits import Stint, effort
from pycheck.evaluator.types.generation import Style
from pycheck.probe import certificates
from pycheck.probe.certificates import Proposal
from pycheck.probe.results import Basis, Outcome
from pycheck.search.clock import Deadline
from pycheck.search.explaining import explain, shrink, values_at, witness_of
from pycheck.search.forms import searched
from pycheck.search.guards import unmet_in_all
from pycheck.search.programs.results import WantingTrial
from pycheck.search.programs.rivals import rival_result
from pycheck.search.stages import start_afresh
from pycheck.search.suspicions import always_trivial, degenerate_witness, junk_needed
from pycheck.search.trial import Instance, Trial, count_decided, count_undecided
from pycheck.search.variants import Statement
from pycheck.wording import counted, some

SUSPICION_STEPS, GUARD_STEPS = 500_000, 100_000
AFTERMATH_SECONDS = 3
"""Past the timeout, to shrink and explain what was found."""


@dataclass(frozen=True)
class Judgement:
    outcome: Outcome
    proposal: Proposal | None = None
    if_certified: Outcome | None = None
    """What the outcome becomes, if Lean proves the proposal."""
    is_late: bool = False
    """Whether the timeout ended the search."""


def judge(statement: Statement, seed: int, timeout: float) -> Judgement:
    if statement.obstacle:
        return Judgement(Outcome("unknown", statement.obstacle))
    start_afresh()
    time = Deadline(timeout)
    statement, trials = searched(statement, seed, time)
    time.left += AFTERMATH_SECONDS
    judgement = _judged(statement, trials, time)
    if not time.is_passed:
        return judgement
    limit = f"it ran past the limit of {timeout:g} s"
    outcome = replace(judgement.outcome, reason=_joined(judgement.outcome.reason, limit))
    is_same = judgement.if_certified is judgement.outcome
    certified = outcome if is_same else judgement.if_certified
    return Judgement(outcome, judgement.proposal, certified, is_late=True)


def _judged(statement: Statement, trials: Sequence[Trial], time: Deadline) -> Judgement:
    for index, trial in enumerate(trials):
        if trial.tally.counterexample:
            with time:
                shrink(trial)
            return _refuted(statement, trials, index, trial.tally.counterexample, time)
    for index, trial in enumerate(trials):
        if trial.tally.seeming:
            return _seemingly_false(statement, trials, index, *trial.tally.seeming, time)
    for index, trial in enumerate(trials):
        if trial.tally.likely:
            return _in_doubt(statement, trials, index, trial.tally.likely, time)
    if count_decided(trials):
        return Judgement(_true(statement, trials, time))
    return _without_instances(statement, trials, time.is_passed)


def _refuted(
    statement: Statement, trials: Sequence[Trial], index: int, at: Instance, time: Deadline
) -> Judgement:
    trial, variant, style = trials[index], statement.variants[index], Style(statement.has_vectors)
    found = values_at(trial, at, variant, style)
    with time:
        explain(trial, at, style, found, bool(variant.opened))
    witness, count = witness_of(variant, found), count_decided(trials) + 1
    reason = f"false at {_assignment(witness)}" if witness else "false"
    if isinstance(trial, WantingTrial):
        # A proof about a function that is `sorry` would rest on that gap.
        reason += f", for every result of {trial.functions}, which is not written yet"
        return Judgement(Outcome("refuted", reason, count, witness))
    if found.sides and found.sides not in (("false", "true"), ("true", "true")):
        left, right = found.sides
        relation = found.relation
        said = (
            f"¬({left} {relation[1:]} {right})" if "¬" in relation else f"{left} {relation} {right}"
        )
        reason += f", where it says {said}"
    if found.remark:
        reason += abridged(f": {found.remark}")
    for call, result in found.outputs.items():
        reason += abridged(f"; `{call}` is `{result}`")
    if found.clause:
        reason += abridged(f"; the clause that fails is `{found.clause}`")
    if conventions := sorted(junk.relied_on(at.junk)):
        reason += f"; it meets Lean's convention that {' and that '.join(conventions)}"
    outcome = Outcome("refuted", reason, count, witness, found.sides)
    if effort.enclosures and at is trial.tally.counterexample:
        with time:
            if _needs_enclosures(trial, at):
                reason += "; that is decided by rigorous enclosures"
                outcome = replace(outcome, reason=reason, basis="enclosed")
    proposal = certificates.refutation(statement, index, trial.plan, found)
    return Judgement(outcome, proposal, outcome)


def _needs_enclosures(trial: Trial, at: Instance) -> bool:
    """A new evaluator has remembered nothing, and so shows all that the answer rests on."""
    before, again = effort.enclosures, Trial(trial.plan, Evaluator({}), trial.budget)
    if instance := again.rebuilt(at.choices):
        again.conclude(instance)
    return effort.enclosures > before


def _seemingly_false(
    statement: Statement,
    trials: Sequence[Trial],
    index: int,
    at: Instance,
    seen: str,
    time: Deadline,
) -> Judgement:
    """An estimate accuses nothing, unless Lean proves what it suggests."""
    refuted = _refuted(statement, trials, index, at, time)
    found = refuted.outcome
    detail = "" if found.sides and " against " in seen else f" ({seen})"
    reason = f"it seems {found.reason}; that is an estimate{detail}"
    suspect = replace(found, verdict="suspect", reason=reason, basis="estimated")
    return replace(refuted, outcome=replace(suspect, instances=found.instances - 1))


def _in_doubt(
    statement: Statement, trials: Sequence[Trial], index: int, at: Instance, time: Deadline
) -> Judgement:
    """Samples suggest a counterexample, which only a proof could confirm."""
    refuted = _refuted(statement, trials, index, at, time)
    witness, doubt = refuted.outcome.witness, at.doubt or _chief_doubt([trials[index]])
    place = abridged(f" at {_assignment(witness)}") if witness else ""
    count = refuted.outcome.instances - 1
    reason = f"undecided{place}: {doubt}"
    # An `∃` whose witness is large looks like this on a few instances of a true statement.
    if count > count_undecided(trials):
        outcome = _true(statement, trials, time)
        return replace(refuted, outcome=replace(outcome, reason=f"{outcome.reason}; {reason}"))
    if junk.NO_EXTREMUM in at.junk and not count:
        reason = f"it seems to fail{place}, by Lean's convention that {junk.NO_EXTREMUM}; {doubt}"
        return replace(refuted, outcome=Outcome("suspect", reason, count, witness))
    return replace(refuted, outcome=Outcome("unknown", reason, count))


def _true(statement: Statement, trials: Sequence[Trial], time: Deadline) -> Outcome:
    count = count_decided(trials)
    if shortfall := _shortfall(trials):
        return Outcome("unknown", shortfall, count)
    met = [trial for trial in trials if trial.tally.instances]
    if isinstance(wanting := met[0], WantingTrial):
        some_result = f"for some result of {wanting.functions}, which is not written yet"
        coverage = f"true on {counted(count, 'instance')}, each {some_result}"
        return Outcome("holds", _joined(coverage, *_left_out(statement, trials)), count)
    # The checks that follow change junk values, and their digits say nothing of the statement.
    basis, digits = _basis(trials)
    needed, is_checked, guard, rival = set[str](), False, None, None
    with time, Stint(SUSPICION_STEPS):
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
    with time, Stint(GUARD_STEPS):
        guard = unmet_in_all(trials)
    with time, Stint(GUARD_STEPS):
        variant = statement.variants[trials.index(met[0])]
        rival = rival_result(met[0], variant, Style(statement.has_vectors))
    notes = [_coverage(statement, trials, count)]
    if basis != "exact":
        how = "estimates" if basis == "estimated" else "rigorous enclosures"
        notes.append(f"by {how}" + (f", which agree to {digits} digits" if digits else ""))
    if rival:
        given = f"where `{rival.call}` is `{rival.own}`"
        notes.append(abridged(f"`{rival.postcondition}` also accepts `{rival.other}`, {given}"))
    if guard:
        notes.append(abridged(f"in its conclusion, {guard}"))
    notes += _left_out(statement, trials)
    notes += [f"some rest on Lean's convention that {convention}" for convention in sorted(needed)]
    notes += [] if is_checked else ["it was too slow to check for junk values and witnesses"]
    return Outcome("holds", _joined(*notes), count, basis=basis, digits=digits)


def _basis(trials: Sequence[Trial]) -> tuple[Basis, int | None]:
    if any(trial.tally.estimated or (trial.tally.sampled and effort.loose) for trial in trials):
        return "estimated" if effort.loose else "enclosed", effort.digits
    return "enclosed" if effort.enclosures else "exact", None


def _left_out(statement: Statement, trials: Sequence[Trial]) -> list[str]:
    """What a pass did not examine."""
    notes = []
    if sampled := sum(trial.tally.sampled for trial in trials):
        notes.append(f"on {sampled:,}, a quantifier in the conclusion was only sampled")
    if unsure := sum(trial.tally.unsure for trial in trials):
        notes.append(f"true on {unsure:,} more, where a hypothesis was only sampled")
    if undecided := count_undecided(trials):
        doubt = _chief_doubt([t for t in trials if t.tally.undecided and not t.has_no_values])
        notes.append(f"{undecided:,} more undecided: {doubt}")
    for variant, trial in zip(statement.variants, trials, strict=True):
        if trial.has_no_values:
            types = _assignment(variant.models) or "some of its instances"
            notes.append(f"not run at {types}: {_chief_doubt([trial])}")
    return notes


def _shortfall(trials: Sequence[Trial]) -> str | None:
    """Why the instances on which it is true say too little."""
    count, undecided = count_decided(trials), count_undecided(trials)
    true = f"true on {counted(count, 'instance')}"
    if count <= undecided:
        return f"{true}, but {undecided:,} could not be decided: {_chief_doubt(trials)}"
    if not (trivial := always_trivial(trials)):
        return None
    names = some([f"`{name}`" for name in trivial])
    only = f"{true}, but only where {names} {'is' if len(trivial) == 1 else 'are'} zero or empty"
    if undecided:
        return f"{only}; {undecided:,} could not be decided: {_chief_doubt(trials)}"
    rejected = _rejected(trials)
    return f"{only}; most others failed `{rejected.most_common(1)[0][0]}`" if rejected else only


def _coverage(statement: Statement, trials: Sequence[Trial], count: int) -> str:
    pairs = zip(statement.variants, trials, strict=True)
    used = (variant.models.values() for variant, trial in pairs if trial.tally.instances)
    models = [text.rpartition("=> ")[2] for texts in used for text in texts]
    text = f"true on {counted(count, 'instance')}"
    if models:
        return f"{text}, with the types {some(list(dict.fromkeys(models)), 8)}"
    tally = trials[0].tally
    is_all = len(trials) == 1 and tally.is_complete
    is_all = is_all and not (tally.doubts or tally.sampled or tally.estimated)
    return f"{text}, and there is no other" if is_all and trials[0].plan.steps else text


def _without_instances(statement: Statement, trials: Sequence[Trial], is_late: bool) -> Judgement:
    rejected, doubt = _rejected(trials), _chief_doubt(trials)
    tries = f"{rejected.total():,} tr{'y' if rejected.total() == 1 else 'ies'}"
    if doubt or is_late:
        outcome = Outcome("unknown", doubt or "")
    elif not rejected:
        outcome = Outcome("unknown", "its values take too long to make")
    elif _is_denial(statement, trials):
        reason = f"it denies its hypotheses, and no instance met them in {tries}"
        outcome = Outcome("holds", reason, rejected.total())
    else:
        chief = f"`{rejected.most_common(1)[0][0]}`"
        reason = f"no instance met its hypotheses in {tries}; most failed {chief}"
        outcome = Outcome("unknown", reason)
        if trials[0].tally.estimated:
            outcome = Outcome("unknown", f"{reason}, some by an estimate", basis="estimated")
        elif trials[0].tally.is_complete and statement.variants[0].is_general:
            reason = f"a complete search finds no instance of {_demands(trials[0])}"
            outcome = Outcome("vacuous", f"its hypotheses cannot be met: {reason}")
    if _is_denial(statement, trials) or not trials[0].plan.problem.conditions:
        return Judgement(outcome)
    proved = Outcome("vacuous", "its hypotheses cannot be met: Lean proves `False` from them")
    proposal = certificates.contradiction(statement)
    return Judgement(outcome, proposal, outcome if outcome.verdict == "vacuous" else proved)


def _is_denial(statement: Statement, trials: Sequence[Trial]) -> bool:
    """An empty type that we chose for a variable is no denial of the author's."""
    pairs = zip(statement.variants, trials, strict=True)
    return any(t.plan.problem.is_denial for v, t in pairs if "Fin 0" not in v.models.values())


def _demands(trial: Trial) -> str:
    """A bound is read from all the hypotheses at once, so no single one can be blamed."""
    labels = (
        *(condition.label for condition in trial.plan.problem.conditions),
        *trial.tally.rejected,
    )
    named = [f"`{label}`" for label in dict.fromkeys(labels)]
    return named[0] if len(named) == 1 else f"{some(named)} together"


def _rejected(trials: Sequence[Trial]) -> Counter[str]:
    return sum((trial.tally.rejected for trial in trials), Counter[str]())


def _joined(*notes: str) -> str:
    return "; ".join(filter(None, notes))


def _chief_doubt(trials: Sequence[Trial]) -> str | None:
    doubts = sum((trial.tally.doubts for trial in trials), Counter[str]())
    return doubts.most_common(1)[0][0] if doubts else None


def _assignment(witness: dict[str, str]) -> str:
    return ", ".join(f"{name} = {text}" for name, text in witness.items())
