"""Whether a postcondition also accepts a result that is not the program's."""

from dataclasses import dataclass
from itertools import islice

from pycheck.evaluator.code import Scope
from pycheck.evaluator.types.generation import Style
from pycheck.lean.terms import Term, free_variables, shifted
from pycheck.search.problem import problem_of
from pycheck.search.programs.calls import (
    Call,
    call_of,
    is_same,
    own_applications,
    replaced,
    user_name,
)
from pycheck.search.programs.varying import variations
from pycheck.search.trial import Trial
from pycheck.search.variants import Variant

INSTANCES_VARIED = 12
"""So many of the smallest, and as many spread over the rest."""
OTHERS_TRIED = 40


@dataclass(frozen=True)
class Rival:
    postcondition: str
    call: str
    own: str
    other: str


def rival_result(trial: Trial, variant: Variant, style: Style) -> Rival | None:
    """If the conclusion is a predicate of the user's, applied to what one program gives."""
    problem = problem_of(variant.as_written())
    if not (found := _postcondition(problem.conclusion, variant)):
        return None
    (name, call), aside, confirmed = found, trial.aside(), trial.tally.confirmed
    accepts = replaced(shifted(problem.conclusion, 1), shifted(call.term, 1))
    positions = [step.position for step in reversed(trial.plan.steps)]
    written = [positions.index(position) for position in reversed(range(len(problem.names)))]
    stride = max(len(confirmed) // INSTANCES_VARIED, 1)
    for instance in (*confirmed[:INSTANCES_VARIED], *confirmed[INSTANCES_VARIED::stride]):
        scope = tuple([instance.scope[index] for index in written])
        with aside.guarded(), trial.budget.applied():
            own = call.spell_result(trial.evaluator, scope, style)
            if own and (other := _other_result(aside, call, accepts, scope, style)):
                return Rival(user_name(name), call.spell(trial.evaluator, scope, style), own, other)
    return None


def _postcondition(conclusion: Term, variant: Variant) -> tuple[str, Call] | None:
    """Its name, and the call that it is about. One that begins with `∀` comes already opened."""
    if conclusion.head == "Eq" and conclusion.arguments[-1].head == "Bool.true":
        conclusion = conclusion.arguments[1]
    if variant.opened:
        name, programs = variant.opened[0].name, variant.opened[0].text.split()
        terms = [
            shifted(node, -depth)
            for node, depth in own_applications(conclusion)
            if node.head in programs and min(free_variables(node), default=depth) >= depth
        ]
    else:
        name, terms = str(conclusion.head), list(conclusion.arguments * conclusion.is_own)
    calls = [call for call in map(call_of, terms) if call]
    is_one = calls and all(is_same(call.term, calls[0].term) for call in calls)
    return (name, calls[0]) if is_one else None


def _other_result(
    trial: Trial, call: Call, accepts: Term, scope: Scope, style: Style
) -> str | None:
    kind, own = (trial.evaluator.evaluate(term, scope) for term in (call.result, call.term))
    for other in islice(variations(kind, own), OTHERS_TRIED):
        if not kind.equal(own, other):
            answer = trial.decide(accepts, (other, *scope))
            if answer.truth and answer.certain:
                text: str = kind.spell(other, style)
                return text
    return None
