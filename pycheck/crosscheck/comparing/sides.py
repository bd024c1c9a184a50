"""The two sides of a relation, in the form in which they meet the reference's values."""

from typing import Literal

from pycheck.evaluator import Evaluator, NotEvaluable
from pycheck.evaluator.code import Scope
from pycheck.lean.terms import Term
from pycheck.values import Exact

RELATIONS = {"Eq", "Ne", "LT.lt", "LE.le", "GT.gt", "GE.ge", "Dvd.dvd"}


def sides(evaluator: Evaluator, claim: Term, scope: Scope) -> tuple[Exact, Exact] | None:
    """The two sides of a relation, or of the first conjunct that fails."""
    if claim.head == "And":
        left, right = claim.arguments
        return sides(evaluator, right if evaluator.evaluate(left, scope) else left, scope)
    if claim.head != "Iff" and claim.head not in RELATIONS:
        return None
    return side(evaluator, claim, scope, 0), side(evaluator, claim, scope, 1)


def side(evaluator: Evaluator, claim: Term, scope: Scope, which: Literal[0, 1]) -> Exact:
    """The left (0) or right (1) side of a relation; the other is not evaluated."""
    if claim.head == "Iff":
        return bool(evaluator.evaluate(claim.arguments[which], scope))
    if claim.head not in RELATIONS:
        raise NotEvaluable("its conclusion has no two sides to hold against the paper's")
    kind, value = (evaluator.evaluate(claim.arguments[i], scope) for i in (0, 1 + which))
    result: Exact = kind.to_exact(value)
    return result
