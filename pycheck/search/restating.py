"""An equivalent statement with more leading variables, which the whole search can then choose.

Its binders begin with those of the original, so that their slots still fit.
"""

from dataclasses import replace

from pycheck.evaluator import Evaluator
from pycheck.lean.terms import (
    Term,
    applied,
    conjuncts,
    prefix,
    shifted,
    subterms,
)
from pycheck.search.hypotheses.isolating import is_usual
from pycheck.search.problem import TRUE, membership
from pycheck.search.variants import Variant


def restated(variant: Variant, evaluator: Evaluator) -> Variant:
    """The variant itself, if it has nothing to bring forward."""
    binders = prefix(variant.term)
    goal = binders[-1].parts[1] if binders else variant.term
    term = _opened(goal, evaluator)
    domains, depth = [binder.parts[0] for binder in binders], 0
    for index in reversed(range(len(binders))):
        if binders[index].kind == "forall":
            depth += 1
        elif any(map(_witness_of, conjuncts(domains[index]))):
            term = _assuming(conjuncts(shifted(domains[index], depth)), term)
            domains[index] = TRUE
    if term is goal or any(map(_ranges_over_types, prefix(term))):
        return variant
    for binder, domain in zip(binders[::-1], domains[::-1], strict=True):
        term = replace(binder, parts=(domain, term))
    return replace(variant, term=term)


def _ranges_over_types(binder: Term) -> bool:
    parts = subterms(binder.parts[0]) if binder.kind == "forall" else ()
    return any((part.kind, part.data) == ("sort", "Type") for part in parts)


def _witness_of(term: Term) -> Term | None:
    """The `fun` of an `∃`."""
    is_existential = term.head == "Exists" and not term.is_own and len(term.arguments) == 2
    return term.arguments[1] if is_existential and term.arguments[1].kind == "fun" else None


def _assuming(hypotheses: list[Term], goal: Term) -> Term:
    """`(∃ x, p) → goal` is `∀ x, p → goal`."""
    if not hypotheses:
        return goal
    first, *rest = hypotheses
    if (binder := _witness_of(first)) is None:
        return Term("implies", "", (first, _assuming(rest, goal)))
    inner = [*conjuncts(binder.parts[1]), *(shifted(each, 1) for each in rest)]
    return Term("forall", binder.data, (first.arguments[0], _assuming(inner, shifted(goal, 1))))


def _opened(goal: Term, evaluator: Evaluator) -> Term:
    if goal.is_own:
        return goal
    match goal.head, goal.arguments:
        case "Iff", (left, right):
            for answer, question in ((right, left), (left, right)):
                if (truth := _plain_truth(answer, evaluator)) is not None:
                    meant = question if truth else applied("Not", question)
                    opened = _opened(meant, evaluator)
                    return opened if prefix(opened) else goal
        case "Not", (denied,) if _witness_of(denied):
            return _denial(denied)
        case "Eq", (kind, left, right) if kind.head == "Set" and not kind.is_own and is_usual(goal):
            return _by_members(kind, left, right)
    return goal


def _plain_truth(term: Term, evaluator: Evaluator) -> bool | None:
    """Of `True`, of `False`, or of a constant that stands for an answer."""
    if term.kind != "const":
        return None
    answer = evaluator.decide(term)
    return answer.truth if answer.certain and not answer.junk else None


def _denial(term: Term) -> Term:
    *guards, last = conjuncts(term)
    if (binder := _witness_of(last)) is None:
        denied = applied("Not", last)
    else:
        denied = Term("forall", binder.data, (last.arguments[0], _denial(binder.parts[1])))
    return _assuming(guards, denied)


def _by_members(kind: Term, *sides: Term) -> Term:
    (element,) = kind.arguments
    predicates = (part for side in sides for part in side.arguments[-1:] if part.kind == "fun")
    name = next((predicate.data for predicate in predicates), "x")
    memberships = (membership(element, kind, side) for side in sides)
    return Term("forall", name, (element, applied("Iff", *memberships)))
