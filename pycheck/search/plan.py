"""The order in which a statement's variables get their values, and what is checked after each."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from pycheck.lean.terms import Term, free_variables
from pycheck.search.hypotheses.descent import is_well_founded
from pycheck.search.hypotheses.patterns import Rule
from pycheck.search.hypotheses.rules import are_disjoint, rules_of
from pycheck.search.problem import FALSE, Condition, Problem, renumbered


@dataclass(frozen=True, eq=False)
class Step:
    """One variable. Its domain stands under the earlier steps, and its other terms under it too."""

    name: str
    position: int
    """Among the variables of the statement as it was written."""
    domain: Term
    rules: tuple[Rule, ...]
    """What defines it, wholly or in part."""
    conditions: tuple[Condition, ...]
    """Those that can be checked from here on, and that its rules do not settle."""

    @property
    def is_defined(self) -> bool:
        return bool(self.rules) and self.rules[0].is_total


@dataclass(frozen=True)
class Plan:
    problem: Problem
    conditions: tuple[Condition, ...]
    """Those without variables."""
    steps: tuple[Step, ...]
    conclusion: Term

    @cached_property
    def denials(self) -> list[Term]:
        """For each step, that no values from there on meet the hypotheses, which may bound it.

        After the last hypothesis it is `FALSE`.
        """
        terms = [FALSE]
        for step in reversed(self.steps):
            term = terms[-1]
            for condition in reversed(step.conditions):
                term = Term("implies", "", (condition.term, term))
            terms.append(term if term is FALSE else Term("forall", step.name, (step.domain, term)))
        return terms[:0:-1]

    @property
    def has_equations(self) -> bool:
        return any(condition.is_equation for step in self.steps for condition in step.conditions)


def plan_of(problem: Problem) -> Plan:
    rules = [rule for condition in problem.conditions for rule in rules_of(condition)]
    closed = tuple(c for c in problem.conditions if not free_variables(c.term))
    waiting = [c for c in problem.conditions if c not in closed]
    order: list[int] = []
    steps = []
    while len(order) < len(problem.names):
        variable = _next_variable(problem, rules, order)
        domain = renumbered(problem.domains[variable], order.index)
        own = _chosen(r for r in rules if r.variable == variable and r.needs <= set(order))
        order.insert(0, variable)
        ready = [c for c in waiting if free_variables(c.term) <= set(order)]
        waiting = [c for c in waiting if c not in ready]
        settled = _settled(own)
        checked = [
            replace(c, term=renumbered(c.term, order.index)) for c in ready if c not in settled
        ]
        position = len(problem.names) - 1 - variable
        moved = tuple(_moved(rule, order) for rule in own)
        steps.append(Step(problem.names[variable], position, domain, moved, tuple(checked)))
    return Plan(problem, closed, tuple(steps), renumbered(problem.conclusion, order.index))


def plan_as_written(problem: Problem) -> Plan:
    """No hypothesis defines a variable, and each is checked where it stands."""
    count = len(problem.names)

    def under(depth: int, term: Term) -> Term:
        return renumbered(term, lambda index: index - count + depth)

    def after(depth: int) -> tuple[Condition, ...]:
        found = (c for c in problem.conditions if c.depth == depth)
        return tuple(replace(c, term=under(depth, c.term)) for c in found)

    pairs = enumerate(zip(problem.names[::-1], problem.domains[::-1], strict=True))
    steps = (Step(name, i, under(i, domain), (), after(i + 1)) for i, (name, domain) in pairs)
    return Plan(problem, after(0), tuple(steps), problem.conclusion)


def _next_variable(problem: Problem, rules: Sequence[Rule], order: Sequence[int]) -> int:
    """One that the others define; else the first that is not waiting for its definition."""
    known = set(order)
    ready = [
        variable
        for variable in reversed(range(len(problem.names)))
        if variable not in known and free_variables(problem.domains[variable]) <= known
    ]

    def urgency(variable: int) -> int:
        own = [r for r in rules if r.variable == variable and (r.is_total or r.depth)]
        if any(rule.is_total and rule.needs <= known for rule in own):
            return 0
        if all(rule.needs <= known for rule in own):
            return 1
        # Hardly any function that is drawn meets its definition, so it waits longest.
        return 3 if any(rule.depth for rule in own) else 2

    return min(ready, key=urgency)


def _chosen(usable: Iterable[Rule]) -> list[Rule]:
    """A total rule alone; else those of one arity, the general ones first."""
    rules = sorted(usable, key=lambda rule: (not rule.is_total, not rule.depth))
    if not rules or rules[0].is_total:
        return rules[:1]
    # `f (n + 1) = f n` can be read in two directions, of which one will do.
    readings: dict[Condition, Rule] = {}
    for rule in rules:
        if len(rule.patterns) == len(rules[0].patterns) and (
            rule.condition not in readings or is_well_founded(rule)
        ):
            readings[rule.condition] = rule
    return sorted(readings.values(), key=_precedence)


def _precedence(rule: Rule) -> tuple[bool, bool, bool]:
    """A recurrence has no bound, and so is the rule that could least be checked afterwards."""
    return not rule.depth, not is_well_founded(rule), rule.variable not in rule.mentions


def _settled(rules: Sequence[Rule]) -> list[Condition]:
    """The hypotheses that hold by construction. A list of members may be cut short."""
    general = [rule for rule in rules if rule.depth or rule.is_total]
    if not all(map(is_well_founded, general)):
        return []
    return [
        rule.condition
        for i, rule in enumerate(general)
        if not rule.is_listed and all(are_disjoint(rule, earlier) for earlier in general[:i])
    ]


def _moved(rule: Rule, order: Sequence[int]) -> Rule:
    def moved(term: Term, depth: int) -> Term:
        return renumbered(term, order.index, depth)

    return replace(
        rule,
        variable=0,
        guards=tuple((moved(guard, depth), depth) for guard, depth in rule.guards),
        value=moved(rule.value, rule.depth),
        member=rule.member and moved(rule.member, rule.depth),
    )
