"""Search for results that meet a specification, where the function is not written yet."""

from collections.abc import Sequence
from dataclasses import replace

from pycheck.evaluator import Answer, Budget, Evaluator
from pycheck.evaluator.code import Scope
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.lean.terms import Term, free_variables
from pycheck.search.boundaries.landmarks import Landmarks
from pycheck.search.plan import Plan, plan_of
from pycheck.search.problem import problem_of
from pycheck.search.programs.clauses import Clause
from pycheck.search.programs.gauging import Gauge, Hint
from pycheck.search.programs.mending import mended, text_hints
from pycheck.search.programs.unwritten import Wanted, wanted_of
from pycheck.search.trial import USUAL, Instance, Trial
from pycheck.search.variants import Variant
from pycheck.wording import some

QUICK_TRIES, TRIES = 12, 120


class WantingTrial(Trial):
    """One whose conclusion asks for results. They are built to fit, where samples would miss."""

    def __init__(
        self,
        wanted: Wanted,
        hints: Sequence[Hint],
        plan: Plan,
        evaluator: Evaluator,
        budget: Budget = USUAL,
    ) -> None:
        super().__init__(plan, evaluator, budget)
        self._wanted, self._hints = wanted, hints
        self._domains, self._body = list[Term](), plan.conclusion
        for _ in range(wanted.count):
            domain, self._body = self._body.arguments[-1].parts
            self._domains.append(domain)

    @property
    def functions(self) -> str:
        return some([f"`{name}`" for name in self._wanted.functions])

    def aside(self) -> Trial:
        return WantingTrial(self._wanted, self._hints, self.plan, self.evaluator, self.budget)

    def decide(self, term: Term, scope: Scope) -> Answer:
        if term is not self.plan.conclusion:
            return super().decide(term, scope)
        kinds = self._kinds(scope)
        if kinds and (found := self._build(kinds, scope, QUICK_TRIES)):
            return found
        answer = super().decide(term, scope)
        if answer.truth or (answer.truth is False and answer.certain and kinds):
            return answer
        if kinds and (found := self._build(kinds, scope, TRIES)):
            return found
        # A call whose type is empty may stand under a guard that is false here.
        return replace(answer, certain=False)

    def why_uncertain(self, instance: Instance) -> str:
        return f"no result of {self.functions} was found that meets it"

    def _kinds(self, scope: Scope) -> list[LeanType]:
        """None, unless each has a value, whatever the other results are."""
        with super().aside().guarded():
            domains = list(enumerate(self._domains))
            if all(min(free_variables(domain), default=i) >= i for i, domain in domains):
                kinds = [self.evaluator.evaluate(x, (*[None] * i, *scope)) for i, x in domains]
                return kinds if all(kind.small(1) for kind in kinds) else []
        return []

    def _build(self, kinds: Sequence[LeanType], scope: Scope, tries: int) -> Answer | None:
        def measure(gauge: Gauge, results: tuple[Value, ...]) -> float:
            return gauge.distance(Clause(self._body, (*results[::-1], *scope), ()))

        hints, start = [*self._inputs(scope), *self._hints], [kind.small(1)[0] for kind in kinds]
        for results in mended(self, kinds, tuple(start), measure, hints, tries):
            if (answer := super().decide(self._body, (*results[::-1], *scope))).truth:
                return answer
        return None

    def _inputs(self, scope: Scope) -> list[Hint]:
        with super().aside().guarded():
            return [
                Hint(self.evaluator.evaluate(step.domain, scope[len(scope) - i :]), scope[-1 - i])
                for i, step in enumerate(self.plan.steps)
            ]
        return []


def trial_of(variant: Variant, evaluator: Evaluator) -> Trial:
    problem = problem_of(variant)
    if not (wanted := wanted_of(problem)):
        return Trial(plan_of(problem), evaluator)
    hints = text_hints(Landmarks(variant.term))
    return WantingTrial(wanted, hints, plan_of(wanted.problem), evaluator)
