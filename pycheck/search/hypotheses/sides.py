"""Instances that one side of the conclusion leads to, as if it were a hypothesis.

"The solutions are exactly these" is true at almost every drawn value, with both sides false.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from pycheck.lean.printing import show
from pycheck.lean.terms import Term, constants, free_variables
from pycheck.search.plan import Plan, plan_of
from pycheck.search.problem import TRUE, Condition, Problem, split
from pycheck.search.trial import Instance, Trial
from pycheck.search.variants import Slot

MOST_KEPT = 24


def has_rare_solutions(problem: Problem) -> bool:
    """Whether a variable is of a type in which an equation is not met by luck."""
    return any(not constants(domain).isdisjoint(("Real", "Complex")) for domain in problem.domains)


def sides_to_assume(problem: Problem, has_instances: bool) -> list[Term]:
    """Those of an equivalence; or, for want of any instance, what is claimed of a function."""
    goal = problem.conclusion
    if goal.head == "Iff" and len(goal.arguments) == 2:
        return [side for side in goal.arguments if free_variables(side)]
    has_functions = any(problem.domains[i].kind == "arrow" for i in free_variables(goal))
    return [goal] if has_functions and not has_instances else []


def plan_assuming(problem: Problem, side: Term) -> Plan:
    label = show(side, problem.names[::-1])
    count = len(problem.names)
    added = [Condition(part, label, Slot("hypothesis"), count) for part in split(side)]
    return plan_of(replace(problem, conditions=(*added, *problem.conditions), conclusion=TRUE))


def carried_over(trial: Trial, plan: Plan, found: Sequence[Instance]) -> Iterator[None]:
    """Judge the instances of another plan for the same variables."""
    for instance in found[:MOST_KEPT]:
        yield
        values = {s.position: x for s, x in zip(plan.steps, instance.scope[::-1], strict=True)}
        if again := trial.rebuilt([values[step.position] for step in trial.plan.steps[::-1]]):
            trial.conclude(again)
