"""Run a theorem's own statement: true on every instance, and not for want of instances."""

from contextlib import suppress
from dataclasses import replace

from pycheck.crosscheck.claims.model import Claim, Theorem
from pycheck.crosscheck.comparing.counterpart import parsed, spell
from pycheck.crosscheck.comparing.estimates import estimating
from pycheck.crosscheck.comparing.paper_side import Failure, PaperSide, spell_instance
from pycheck.crosscheck.comparing.sequences import about_its_terms
from pycheck.crosscheck.comparing.sides import sides
from pycheck.crosscheck.comparing.worked import Choice, left_side, work_out
from pycheck.crosscheck.context import Context, Sizes, count
from pycheck.crosscheck.results import Evidence, Gap
from pycheck.crosscheck.theorems.idle_keys import idle_keys, require_known_names
from pycheck.crosscheck.theorems.unfolding import opened, with_sides
from pycheck.evaluator import NotEvaluable, junk
from pycheck.evaluator.compiler import refusing
from pycheck.findings import Finding, Rule
from pycheck.lean.printing import INFIX
from pycheck.lean.terms import Term, conclusion, prefix
from pycheck.search.boundaries.past_guards import excluded_cases
from pycheck.search.explaining import shrink
from pycheck.search.guards import InnerHypotheses
from pycheck.search.ranged import Case, RangedSearch
from pycheck.search.suspicions import JUNK_RETRIES, rounds_a_fraction, with_other_junk
from pycheck.search.trial import USUAL, Instance
from pycheck.suggestions import did_you_mean
from pycheck.values import brief, first_difference

FEW = 5
"""With fewer instances at a size, and most samples turned away, the hypotheses lead to more."""
GUIDED_KEPT = 20


def named_hypotheses(context: Context, name: str) -> list[str]:
    """Hypotheses that are a proposition of the project, with no argument: unproved steps."""
    statement = context.declarations[name].type
    binders = prefix(opened(statement, context.declarations, ())) if statement else []
    hypotheses = [binder.parts[0] for binder in binders if binder.kind == "implies"]
    return [str(h.data) for h in hypotheses if h.kind == "const" and h.data in context.declarations]


def check_statement(context: Context, claim: Claim, theorem: Theorem) -> Evidence:
    declaration, evidence = context.declarations[theorem.name], Evidence()

    def fail(rule: Rule, problem: str, file: str, line: int) -> None:
        names = () if rule is Rule.UNUSED_KEY else (theorem.name,)
        evidence.findings.append(Finding(rule, file, line, f"`{theorem.name}` {problem}", names))

    for problem in idle_keys(theorem):
        fail(Rule.UNUSED_KEY, problem, theorem.place.file, theorem.place.line)
    try:
        if declaration.type is None:
            raise Failure(Rule.NOT_EVALUABLE, "has no statement in the record")
        if not evidence.findings:
            _check(context, claim, theorem, declaration.type, evidence)
    except Failure as failure:
        place = theorem.place if failure.in_claim else declaration
        if failure.rule is Rule.VACUOUS and declaration.models:
            # Other types may meet the hypotheses that this one does not.
            only = f"is run only at {', '.join(declaration.models)}"
            failure = Failure(Rule.NOT_EVALUABLE, f"{only}, where it {failure.problem}")
        fail(failure.rule, failure.problem, place.file, place.line)
    return evidence


def _check(
    context: Context, claim: Claim, theorem: Theorem, statement: Term, evidence: Evidence
) -> None:
    ranges = claim.instances if theorem.instances is None else theorem.instances
    expressions = [
        parsed(e, theorem.place) for e in (theorem.where, theorem.value, theorem.left) if e
    ]
    named = {
        *ranges,
        *(theorem.points or ()),
        *(theorem.beyond or ()),
        *(name for e in expressions for name in e.names),
    }
    statement = opened(statement, context.declarations, named)
    if theorem.value or theorem.left or theorem.relation:
        statement = with_sides(statement, context.declarations)
    if theorem.not_run is None:
        assumed = named_hypotheses(context, theorem.name)
        _refuse_false_assumptions(context, assumed)
        run = _Run(context, theorem, _without(statement, assumed), evidence)
        run.over(context.sizes(ranges, theorem.place))
        run.account_for(accepted=set(claim.accept))
        if models := context.declarations[theorem.name].models:
            evidence.skipped.append(f"it is run only at {', '.join(models)}")
    elif theorem.terms is not None:
        _compare_terms(context, theorem, statement, context.sizes(ranges, theorem.place), evidence)
    relation = INFIX.get(conclusion(statement).head or "", "no relation")
    if theorem.relation not in (None, relation):
        problem = f"concludes with `{relation}`, where the paper has `{theorem.relation}`"
        raise Failure(Rule.STATEMENT_MISMATCH, problem)


def _compare_terms(
    context: Context, theorem: Theorem, limit: Term, all_sizes: list[Sizes], evidence: Evidence
) -> None:
    """They are no instances of the theorem, and are not counted as such."""
    as_value, tried = theorem.model_copy(update={"value": theorem.terms}), Evidence()
    statement = _without(limit, named_hypotheses(context, theorem.name))
    run = _Run(context, as_value, about_its_terms(statement), tried)
    run.over(all_sizes)
    if not run.paper.compared["value"]:
        problem = "was compared with the paper on no instance by its `terms`; widen the ranges"
        raise Failure(Rule.NOTHING_CHECKED, problem, in_claim=True)
    evidence.compared["terms"] = number = run.paper.compared["value"]
    note = f"only the terms of the sequence were compared with the paper's, in {number:,} cases"
    if others := run.paper.passed_over:
        note += f"; the claim gives no value for {others:,} more"
    evidence.skipped.append(note)


def _refuse_false_assumptions(context: Context, assumed: list[str]) -> None:
    for name in assumed:
        with suppress(NotEvaluable):
            if not context.evaluator().evaluate(Term("const", name)):
                raise Failure(Rule.VACUOUS, f"says nothing: it assumes `{name}`, which is false")


def _without(statement: Term, hypotheses: list[str]) -> Term:
    """A named hypothesis is assumed, so the rest must hold as it stands."""
    if not hypotheses or statement.kind not in ("forall", "implies"):
        return statement
    first, rest = statement.parts[0], _without(statement.parts[1], hypotheses)
    if statement.kind == "implies" and first.head in hypotheses:
        return rest
    return Term(statement.kind, statement.data, (first, rest))


class _Run:
    def __init__(self, context: Context, theorem: Theorem, statement: Term, evidence: Evidence):
        self.context, self.theorem, self.evidence = context, theorem, evidence
        self.statement, self.conclusion = statement, conclusion(statement)
        self.evaluator = context.evaluator()
        self.search = RangedSearch(statement, self.evaluator, theorem.points)
        self.variables = self.search.names
        require_known_names(context, theorem, self.variables)
        self.paper = PaperSide(context, theorem, self.conclusion, self.variables)
        self.inner = InnerHypotheses(self.search.trial)
        self.shown = Choice[Case]()
        self.met_junk: dict[str, list[list[Instance]]] = {}
        """By the convention, the instances of each of the first sizes that met it."""

    def over(self, all_sizes: list[Sizes]) -> None:
        if not all_sizes:
            raise Failure(Rule.NOTHING_CHECKED, "was run on no instance; widen its ranges")
        for name in (*all_sizes[0], *(self.theorem.beyond or ())):
            if name not in self.variables:
                problem = f"has no leading variable `{name}`, for which its claim gives a range"
                raise Failure(Rule.NOT_EVALUABLE, problem + did_you_mean(name, self.variables))
        for name in self.theorem.points or ():
            if name not in self.variables or name in all_sizes[0]:
                problem = f"has `points` for `{name}`, which is no leading variable without a range"
                raise Failure(Rule.UNUSED_KEY, problem, in_claim=True)
        sizes, beyond = all_sizes[0], self.theorem.beyond
        try:
            with refusing(), estimating(self.evidence):
                self.evaluator.compile(self.conclusion)
                for sizes in all_sizes:
                    with junk.watching() as log:
                        tried = self._at(sizes)
                    for convention in log.met:
                        if len(earlier := self.met_junk.setdefault(convention, [])) < JUNK_RETRIES:
                            earlier.append(tried)
                    self._try_where_past_the_guards(sizes)
                if any(not unmet.incidental for unmet in self.inner.unmet()):
                    for case in () if self.search.is_exhaustive else self.search.guided(sizes):
                        self.inner.observe(case.scope)
                for sizes in self.context.sizes(beyond, self.theorem.place) if beyond else ():
                    self._right_side_alone(sizes)
        except NotEvaluable as error:
            problem = f"cannot be evaluated at {spell(sizes)}: {error}"
            raise Failure(Rule.NOT_EVALUABLE, problem) from error

    def _at(self, sizes: Sizes) -> list[Instance]:
        before, excluded, tried = self.evidence.instances, None, []
        for case in self.search.at(sizes):
            tried.append(case.instance)
            self.paper.compare_left(case)
            if case.unmet:
                excluded = excluded or case
                self._require_excluded(sizes, case)
            else:
                self._watch(sizes, case)
        met = self.evidence.instances - before
        is_sparse = not met or (met < FEW and len(tried) > 4 * met)
        if excluded and is_sparse and not self.search.is_exhaustive:
            # The reference is written for plain values, so these go to it only for want of any.
            for case in self.search.guided(sizes)[: 1 if met else GUIDED_KEPT]:
                if met:
                    self._verify(sizes, case)
                else:
                    tried.append(case.instance)
                    self.paper.compare_left(case)
                    self._watch(sizes, case)
        if self.evidence.instances == before and self.paper.allows(sizes):
            raise _vacuous(sizes, excluded)
        return tried

    def _watch(self, sizes: Sizes, case: Case) -> None:
        if self._verify(sizes, case):
            self.paper.compare_value(case)
            self.inner.observe(case.scope)
            count(self.evidence, sizes)
            if self.context.explain and self.shown.is_open(sizes):
                self.shown.offer(case, sizes, left_side(self.evaluator, self.conclusion, case))

    def _require_excluded(self, sizes: Sizes, instance: Case) -> None:
        if self.theorem.where and self.paper.allows(instance.values()):
            raise _vacuous(sizes, instance)

    def _try_where_past_the_guards(self, sizes: Sizes) -> None:
        if not self.theorem.where:
            return
        where = parsed(self.theorem.where, self.theorem.place)
        if named := where.names.intersection(self.variables).difference(sizes):
            for instance in excluded_cases(self.search, sizes, named, where.numerals):
                if self.paper.surely_allows(instance.values()):
                    raise _vacuous(sizes, instance)

    def _verify(self, sizes: Sizes, case: Case) -> bool:
        """Whether the case is a new one. It fails the claim if the conclusion is false there."""
        if (truth := self.search.holds(case)) is not False:
            return bool(truth)
        trial = self.search.trial
        if trial.tally.seeming and not trial.tally.counterexample:
            problem = f"seems false at {spell_instance(case)}, by an estimate"
            raise Failure(Rule.SUSPECT, f"{problem}: {trial.tally.seeming[1]}")
        if self.context.explain:
            trial.budget = replace(USUAL, may_guess=False)
            shrink(trial, fixed=sizes)
        case = replace(case, instance=trial.tally.counterexample or case.instance)
        problem = f"is false at {spell_instance(case)}"
        if pair := sides(self.evaluator, self.conclusion, case.scope):
            where, left, right = first_difference(*pair) or ("the value", *map(brief, pair))
            problem += f": {where} is {left} on the left and {right} on the right"
        raise Failure(Rule.COUNTEREXAMPLE, f"{problem}; check it against the paper")

    def _right_side_alone(self, sizes: Sizes) -> None:
        met, excluded = False, None
        for instance in self.search.at(sizes):
            if instance.unmet:
                excluded = excluded or instance
                self._require_excluded(sizes, instance)
            else:
                met = True
                self.paper.compare_value(instance, "beyond")
        if excluded and not met and not self.search.is_exhaustive:
            for case in self.search.guided(sizes, has_conclusion=False)[:GUIDED_KEPT]:
                met = True
                self.paper.compare_value(case, "beyond")
        if not met and self.paper.allows(sizes):
            raise _vacuous(sizes, excluded)

    def account_for(self, accepted: set[str]) -> None:
        """What the run as a whole shows, once every instance has passed."""
        evidence = self.evidence
        if not evidence.instances:
            raise Failure(Rule.VACUOUS, "has no instance that meets all its hypotheses")
        self._account_for_inner_hypotheses(accepted)
        evidence.compared, skipped = self.paper.account()
        evidence.skipped += skipped
        evidence.skipped += [
            f"`{name}` has too many values to try them all" for name in self.search.partial
        ]
        if not self.context.explain:
            return
        if self.shown.best:
            evidence.worked = work_out(self.evaluator, self.conclusion, self.shown.best)
        evidence.junk = set(filter(self._depends_on, junk.relied_on(self.met_junk)))
        if rounds_a_fraction(self.evaluator, self.statement):
            evidence.junk.add(junk.ROUNDED_DIVISION)

    def _depends_on(self, convention: str) -> bool:
        tried = [instance for at_size in self.met_junk[convention] for instance in at_size]
        tallies = with_other_junk(self.search.trial, convention, tried)
        return any(tally.counterexample or tally.doubts for _, tally in tallies)

    def _account_for_inner_hypotheses(self, accepted: set[str]) -> None:
        advice = "weaken the hypothesis, or widen the claim's ranges"
        for unmet in self.inner.unmet():
            where = f"in `{unmet.definition}`" if unmet.definition else "in one part"
            problem, name = f"says nothing {where}: {unmet.cause}", f"unmet in {unmet.definition}"
            if not unmet.definition:
                raise Failure(Rule.VACUOUS, f"{problem}; {advice}")
            if not unmet.incidental and name not in accepted:
                way_out = f"if that is meant, put `{name}` under `accept` with a reason"
                raise Failure(Rule.VACUOUS, f"{problem}; {advice}; {way_out}")
            what = f"`{self.theorem.name}` leaves a clause of `{unmet.definition}` idle"
            self.evidence.gaps.append(Gap(Rule.VACUOUS, name, f"{what}: {unmet.cause}", advice))


def _vacuous(sizes: Sizes, excluded: Case | None) -> Failure:
    if excluded is None or excluded.unmet is None:
        cause = f"says nothing at {spell(sizes)}: a variable ranges over an empty set"
    else:
        at = spell(sizes | {name: brief(value) for name, value in excluded.exact().items()})
        cause = f"says nothing at {at}: `{excluded.unmet}` is false there"
    advice = "weaken the hypothesis, or narrow the claim's range if the paper excludes it too"
    return Failure(Rule.VACUOUS, f"{cause}; {advice}")
