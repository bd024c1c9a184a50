"""Run a theorem's own statement: true on every instance, and not for want of instances."""

from typing import Literal

from pycheck.checks.context import Context, Sizes, count
from pycheck.checks.counterpart import names_in, reporting, spell
from pycheck.checks.results import Evidence
from pycheck.checks.worked import Choice, left_side, work_out
from pycheck.claims.model import Claim, Theorem
from pycheck.evaluator import NotEvaluable, junk
from pycheck.evaluator.compiler import refusing
from pycheck.evaluator.instances import Instance, conclusion, instances, prefix, side, sides
from pycheck.findings import Finding, Rule
from pycheck.lean.printing import INFIX
from pycheck.lean.terms import Term
from pycheck.values import brief, exact, first_difference

JUNK_RETRIES = 6
"""How many sizes are run again with a junk value altered."""


class _Failure(Exception):
    def __init__(self, rule: Rule, problem: str) -> None:
        self.rule, self.problem = rule, problem


def named_hypotheses(context: Context, name: str) -> list[str]:
    """Hypotheses that are a proposition of the project, with no argument: unproved steps."""
    statement = context.declarations[name].type
    hypotheses = [b.parts[0] for b in prefix(statement) if b.kind == "implies"] if statement else []
    return [str(h.data) for h in hypotheses if h.kind == "const" and h.data in context.declarations]


def check_statement(context: Context, claim: Claim, theorem: Theorem) -> Evidence:
    declaration, evidence = context.declarations[theorem.name], Evidence()
    try:
        if declaration.type is None:
            raise _Failure(Rule.NOT_EVALUABLE, "has no statement in the record")
        statement = _without(declaration.type, named_hypotheses(context, theorem.name))
        ranges = claim.instances if theorem.instances is None else theorem.instances
        _Run(context, theorem, statement, evidence).over(context.sizes(ranges, theorem.place))
    except _Failure as failure:
        message = f"`{theorem.name}` {failure.problem}"
        place = declaration.file, declaration.line
        evidence.findings.append(Finding(failure.rule, *place, message, (theorem.name,)))
    return evidence


def _without(statement: Term, hypotheses: list[str]) -> Term:
    """A named hypothesis is assumed, so the rest must hold as it stands."""
    if not hypotheses or statement.kind not in ("forall", "implies"):
        return statement
    first, rest = statement.parts[0], _without(statement.parts[1], hypotheses)
    if statement.kind == "implies" and first.head in hypotheses:
        return rest
    return Term(statement.kind, statement.data, (first, rest))


def _spell(instance: Instance) -> str:
    return spell({name: brief(value) for name, value in instance.exact().items()})


class _Run:
    def __init__(self, context: Context, theorem: Theorem, statement: Term, evidence: Evidence):
        self.context, self.theorem, self.evidence = context, theorem, evidence
        self.statement, self.conclusion = statement, conclusion(statement)
        self.variables = {str(b.data) for b in prefix(statement) if b.kind == "forall"}
        self.evaluator = context.evaluator()
        self.shown = Choice[Instance]()

    def over(self, all_sizes: list[Sizes]) -> None:
        if not all_sizes:
            raise _Failure(Rule.NOTHING_CHECKED, "was run on no instance; widen its ranges")
        if unknown := sorted(all_sizes[0].keys() - self.variables):
            problem = f"has no leading variable `{unknown[0]}`, for which its claim gives a range"
            raise _Failure(Rule.NOT_EVALUABLE, problem)
        met_junk: dict[str, list[Sizes]] = {}
        sizes = all_sizes[0]
        try:
            with refusing():
                self.evaluator.compile(self.conclusion)
                for sizes in all_sizes:
                    with junk.watching() as log:
                        self._at(sizes)
                    for convention in log.met:
                        met_junk.setdefault(convention, []).append(sizes)
                beyond = self.theorem.beyond
                for sizes in self.context.sizes(beyond, self.theorem.place) if beyond else ():
                    self._right_side_alone(sizes)
                self._finish(met_junk)
        except NotEvaluable as error:
            problem = f"cannot be evaluated at {spell(sizes)}: {error}"
            raise _Failure(Rule.NOT_EVALUABLE, problem) from error

    def _at(self, sizes: Sizes) -> None:
        before, excluded = self.evidence.instances, None
        for instance in instances(self.evaluator, self.statement, sizes):
            if self.theorem.left:
                self._compare_with_paper(self.theorem.left, instance, 0)
            if instance.unmet:
                excluded = excluded or instance
                if self.theorem.where and self._paper_allows(sizes | instance.values()):
                    raise self._vacuous(sizes, instance)
                continue
            self._verify(sizes, instance)
            count(self.evidence, sizes)
            if self.context.explain and self.shown.is_open(sizes):
                left = left_side(self.evaluator, self.conclusion, instance)
                self.shown.offer(instance, sizes, left)
        if self.evidence.instances == before and self._paper_allows(sizes):
            raise self._vacuous(sizes, excluded)

    def _paper_allows(self, values: dict[str, object] | Sizes) -> bool:
        where, place = self.theorem.where, self.theorem.place
        if where is None:
            return True
        if names_in(where, place) & self.variables - values.keys():
            return False
        return bool(self.context.reference.evaluate(where, values, place))

    def _vacuous(self, sizes: Sizes, excluded: Instance | None) -> _Failure:
        if excluded is None or excluded.unmet is None:
            cause = f"says nothing at {spell(sizes)}: a variable ranges over an empty set"
        else:
            at = spell(sizes | {name: brief(value) for name, value in excluded.exact().items()})
            cause = f"says nothing at {at}: `{excluded.unmet}` is false there"
        advice = "weaken the hypothesis, or narrow the claim's range if the paper excludes it too"
        return _Failure(Rule.VACUOUS, f"{cause}; {advice}")

    def _verify(self, sizes: Sizes, instance: Instance) -> None:
        if not self.evaluator.evaluate(self.conclusion, instance.scope):
            pair = sides(self.evaluator, self.conclusion, instance.scope)
            problem = f"is false at {_spell(instance)}"
            if pair:
                where, left, right = first_difference(*pair) or ("the value", *map(brief, pair))
                problem += f": {where} is {left} on the left and {right} on the right"
            raise _Failure(Rule.COUNTEREXAMPLE, f"{problem}; check it against the paper")
        if self.theorem.value and self._paper_allows(sizes | instance.values()):
            self._compare_with_paper(self.theorem.value, instance, 1)

    def _compare_with_paper(
        self, expression: str, instance: Instance, which: Literal[0, 1]
    ) -> None:
        """A true statement may still be about other quantities than the paper's."""
        place = self.theorem.place
        with reporting(f"`{expression}`", place):
            value = self.context.reference.evaluate(expression, instance.values(), place)
            if value is None:
                return
            expected = exact(value)
        ours = side(self.evaluator, self.conclusion, instance.scope, which)
        if difference := first_difference(ours, expected):
            raise _Failure(
                Rule.STATEMENT_MISMATCH,
                f"differs from the paper at {_spell(instance)}: on its {('left', 'right')[which]} "
                f"side {difference[0]} is {difference[1]}, and in `{expression}` it is "
                f"{difference[2]}; check both against the paper",
            )

    def _right_side_alone(self, sizes: Sizes) -> None:
        for instance in instances(self.evaluator, self.statement, sizes):
            if self.theorem.value and not instance.unmet:
                self._compare_with_paper(self.theorem.value, instance, 1)

    def _finish(self, met_junk: dict[str, list[Sizes]]) -> None:
        if not self.evidence.instances:
            raise _Failure(Rule.VACUOUS, "has no instance that meets all its hypotheses")
        relation = INFIX.get(self.conclusion.head or "", "no relation")
        if self.theorem.relation not in (None, relation):
            problem = f"concludes with `{relation}`, where the paper has `{self.theorem.relation}`"
            raise _Failure(Rule.STATEMENT_MISMATCH, problem)
        if not self.context.explain:
            return
        if self.shown.best:
            self.evidence.worked = work_out(self.evaluator, self.conclusion, self.shown.best)
        for convention, all_sizes in met_junk.items():
            if not all(self._holds_altered(convention, s) for s in all_sizes[:JUNK_RETRIES]):
                self.evidence.junk.add(convention)

    def _holds_altered(self, convention: str, sizes: Sizes) -> bool:
        evaluator = self.context.evaluator(convention)
        try:
            with refusing(), junk.watching(convention):
                return all(
                    instance.unmet or evaluator.evaluate(self.conclusion, instance.scope)
                    for instance in instances(evaluator, self.statement, sizes)
                )
        except NotEvaluable:
            return False
