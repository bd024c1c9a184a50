"""A statement about functions that are only `sorry`, read as asking for results that meet it.

Whatever they will be, their results are among those asked for. So an instance at which there are
none refutes the statement for every way to write them.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, reduce
from itertools import combinations

from pycheck.lean.terms import (
    Term,
    applied,
    free_variables,
    shifted,
    size_of,
    subterms,
    without_binders,
)
from pycheck.search.problem import Problem, renumbered
from pycheck.search.programs.calls import (
    Call,
    call_of,
    is_same,
    own_applications,
    replaced,
    user_name,
)
from pycheck.search.programs.clauses import applied_to
from pycheck.search.variants import own_definition, own_definitions, unfolded

MAX_CALLS = 16
MAX_INLINED, MAX_SIZE = 60, 5000


@dataclass(frozen=True)
class Wanted:
    """A problem whose conclusion begins with an `∃` for each result."""

    problem: Problem
    functions: tuple[str, ...]
    count: int


def _is_unwritten(constant: Term) -> bool:
    """A constant that is `sorry` is an answer left open, and a predicate is no program."""
    definition = own_definition(constant) if constant.kind == "const" else None
    if not definition or not definition.body or not (kind := definition.signature):
        return False
    is_function = kind.kind == "arrow"
    while kind.kind == "arrow":
        kind = kind.parts[1]
    body = without_binders(definition.body)[1]
    return is_function and kind.kind != "sort" and body.head == "sorryAx" and not body.is_own


@lru_cache(maxsize=1 << 12)
def _mentions(term: Term) -> bool:
    return _is_unwritten(term) or any(map(_mentions, term.parts))


def _reaches(term: Term) -> bool:
    bodies = (definition.body for definition in own_definitions(term))
    return _mentions(term) or any(body and _mentions(body) for body in bodies)


def wanted_of(problem: Problem) -> Wanted | None:
    terms = (problem.conclusion, *problem.domains, *(c.term for c in problem.conditions))
    if not any(map(_reaches, terms)):
        return None
    inline = _Inliner().visit
    conditions = tuple(replace(c, term=inline(c.term)) for c in problem.conditions)
    problem = Problem(
        problem.names, tuple(map(inline, problem.domains)), conditions, inline(problem.conclusion)
    )
    problem = _with_arguments_first(problem)
    constants = {str(x.data): x for x in subterms(problem.conclusion) if _is_unwritten(x)}
    whole: list[Term] = []
    while True:
        domains, body = _abstracted(problem.conclusion, whole)
        # What is called under a binder, or passed on, is asked for as a function.
        left = [x for x in subterms(body) if _is_unwritten(x)]
        if not left:
            break
        if _has_several_instances(left[0], problem.conclusion):
            return None
        whole.append(left[0])
    for domain in reversed(domains):
        body = applied("Exists", domain, Term("fun", "result", (domain, body)))
    names = tuple(map(user_name, constants))
    return Wanted(replace(problem, conclusion=body), names, len(domains)) if domains else None


class _Inliner:
    """Brings the calls out of the definitions and the `let`s that hide them or their arguments."""

    def __init__(self) -> None:
        self._left, self._done = MAX_INLINED, dict[Term, Term]()

    def visit(self, term: Term) -> Term:
        if term not in self._done:
            self._done[term] = self._visit(term)
        return self._done[term]

    def _visit(self, term: Term) -> Term:
        if self._left and self._hides(term) and (inner := unfolded(term, {})):
            self._left -= 1
            if size_of(inner) < MAX_SIZE:
                return self.visit(inner)
        if term.kind == "instance" or not term.parts:
            return term
        parts = [self.visit(part) for part in term.parts]
        if term.kind == "app" and term.parts[0].kind == "app":
            return self.visit(applied_to(parts[0], parts[1:]))
        return term if tuple(parts) == term.parts else replace(term, parts=tuple(parts))

    def _hides(self, term: Term) -> bool:
        if term.kind == "let" or (term.kind == "app" and term.function.kind == "fun"):
            return _reaches(term)
        definition = own_definition(term.function) if term.head else None
        if not definition or not definition.body or _is_unwritten(term.function):
            return False
        if any(other is definition for other in own_definitions(definition.body)):
            return False
        return _reaches(term.function) or any(map(_is_unwritten, term.arguments))


def _with_arguments_first(problem: Problem) -> Problem:
    """The variables after the last argument go into the conclusion, as one result must serve all.

    So does each hypothesis on them, or on a result.
    """
    terms = (problem.conclusion, *(c.term for c in problem.conditions), *problem.domains)
    used = (
        index - depth
        for term in terms
        for node, depth in _applications(term)
        for index in free_variables(node)
        if index >= depth
    )
    inner = min(used, default=len(problem.names))
    inner = max([inner, *(i + 1 for i, domain in enumerate(problem.domains) if _mentions(domain))])

    def outside(term: Term, count: int = inner) -> Term:
        return renumbered(term, lambda index: index - count)

    body, kept = problem.conclusion, []
    for condition in reversed(problem.conditions):
        if _mentions(condition.term) or min(free_variables(condition.term), default=inner) < inner:
            body = Term("implies", "", (condition.term, body))
        else:
            kept.append(replace(condition, term=outside(condition.term)))
    for i in range(inner):
        body = Term("forall", problem.names[i], (outside(problem.domains[i], i + 1), body))
    domains = tuple(map(outside, problem.domains[inner:]))
    return Problem(problem.names[inner:], domains, tuple(kept[::-1]), body)


def _applications(term: Term) -> Iterator[tuple[Term, int]]:
    return (pair for pair in own_applications(term) if _is_unwritten(pair[0].function))


def _abstracted(body: Term, whole: Sequence[Term]) -> tuple[list[Term], Term]:
    """The types of new variables, each under those before it, and the body under them all."""
    domains, calls = list[Term](), list[Call]()
    for constant in whole:
        definition = own_definition(constant)
        assert definition and definition.signature
        domains.append(definition.signature)
        body = replaced(shifted(body, 1), constant)
    while len(calls) < MAX_CALLS and (call := _innermost(body)):
        domains.append(call.result)
        calls = [_shifted(other) for other in (*calls, call)]
        body = replaced(shifted(body, 1), calls[-1].term)
    for (i, first), (j, second) in combinations(enumerate(reversed(calls)), 2):
        if first.term.head == second.term.head and _share_instances(first.term, second.term):
            body = applied("And", _agreement(first, second, i, j), body)
    return domains, body


def _share_instances(a: Term, b: Term) -> bool:
    """A function may give other results with other instances."""
    return len(a.instances) == len(b.instances) and all(map(is_same, a.instances, b.instances))


def _has_several_instances(constant: Term, body: Term) -> bool:
    """Then no one function of its arguments stands for it."""
    calls = [node for node, _ in _applications(body) if node.head == constant.data]
    is_variable = any(free_variables(instance) for call in calls for instance in call.instances)
    return is_variable or not all(_share_instances(call, calls[0]) for call in calls)


def _shifted(call: Call) -> Call:
    domains = tuple(shifted(domain, 1) for domain in call.domains)
    return Call(shifted(call.term, 1), domains, shifted(call.result, 1))


def _innermost(body: Term) -> Call | None:
    for node, depth in _applications(body):
        call = call_of(node)
        is_closed = call and min(free_variables(call.term), default=depth) >= depth
        if call and is_closed and not any(map(_mentions, call.term.parts[1:])):
            return call_of(shifted(call.term, -depth))
    return None


def _agreement(first: Call, second: Call, i: int, j: int) -> Term:
    """That the same arguments give the same result; `i` and `j` are the variables of the two."""

    def equal(a: Term, b: Term, kind: Term, other: Term) -> Term:
        return (
            applied("Eq", kind, a, b) if is_same(kind, other) else applied("HEq", kind, a, other, b)
        )

    rows = zip(
        first.term.arguments, second.term.arguments, first.domains, second.domains, strict=True
    )
    premises = [equal(*row) for row in rows if not is_same(*row[:2])]
    results = equal(Term("var", i), Term("var", j), first.result, second.result)
    return reduce(
        lambda rest, premise: Term("implies", "", (premise, rest)), premises[::-1], results
    )
