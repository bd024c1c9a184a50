"""Quantifiers inside a statement. They are decided in full or refused, never sampled."""

from collections.abc import Callable, Iterable

from pycheck.evaluator.code import Code, Scope
from pycheck.evaluator.limits import MAX_ELEMENTS, NotEvaluable, at_most
from pycheck.evaluator.types.base import Value
from pycheck.lean.terms import Term, free_variables

Compile = Callable[[Term], Code]


def _is_bound_variable(term: Term) -> bool:
    return term.kind == "var" and term.data == 0


def _limits(limit: Term, variable: Term) -> bool:
    return _is_bound_variable(variable) and 0 not in free_variables(limit)


def candidates(
    compile_: Compile, domain: Term, guard: Term | None
) -> Callable[[Scope], Iterable[Value]] | None:
    """The finite range that a guard `x < n`, `x ≤ n` or `x ∈ s` leaves to its variable."""
    if guard is None or len(guard.arguments) < 3:
        return None
    *_, left, right = guard.arguments
    if guard.head == "Membership.mem" and _limits(left, right):
        collection = compile_(left)
        return lambda scope: collection((None, *scope))
    if guard.head in ("LT.lt", "LE.le") and domain.head == "Nat" and _limits(right, left):
        bound, extra = compile_(right), guard.head == "LE.le"
        return lambda scope: range(
            at_most(bound((None, *scope)) + extra, MAX_ELEMENTS, "the bound of a variable")
        )
    return None


def _range_of(
    compile_: Compile, domain: Term, guard: Term | None
) -> Callable[[Scope], Iterable[Value]]:
    bounded = candidates(compile_, domain, guard)
    if bounded:
        return bounded
    kind = compile_(domain)
    return lambda scope: kind(scope).elements()


def guard_of(body: Term) -> Term | None:
    return body.parts[0] if body.kind == "implies" else None


def for_all(compile_: Compile, term: Term) -> Code:
    domain, body = term.parts
    values, holds = _range_of(compile_, domain, guard_of(body)), compile_(body)
    return lambda scope: all(holds((x, *scope)) for x in values(scope))


def _exists(compile_: Compile, domain: Term, predicate: Term) -> Code:
    body = predicate.parts[1] if predicate.kind == "fun" else None
    guard = body.arguments[0] if body and body.head == "And" else None
    values, holds = _range_of(compile_, domain, guard), compile_(predicate)
    return lambda scope: any(map(holds(scope), values(scope)))


def _choose(compile_: Compile, domain: Term, predicate: Term) -> Code:
    """The witness of `b ∣ a`. Lean's choice is known only where there is nothing to choose."""
    equation = predicate.parts[1] if predicate.kind == "fun" else predicate
    product = equation.arguments[-1] if equation.head == "Eq" else equation
    if product.head != "HMul.hMul" or not _is_bound_variable(product.arguments[-1]):
        raise NotEvaluable("`Exists.choose` is known only for the witness of `b ∣ a`")
    operands = equation.arguments[-2], product.arguments[-2]
    if any(0 in free_variables(operand) for operand in operands):
        raise NotEvaluable("`Exists.choose` is known only for the witness of `b ∣ a`")
    compile_(equation)
    kind, dividend, divisor = map(compile_, (domain, *operands))

    def witness(scope: Scope) -> Value:
        ring, b = kind(scope), divisor((None, *scope))
        result = ring.quotient(dividend((None, *scope)), b)
        if result is None or ring.equal(b, ring.numeral(0)):
            raise NotEvaluable("`Exists.choose` has no single witness here")
        return result

    return witness


FORMS: dict[str, Callable[[Compile, Term, Term], Code]] = {
    "Exists": _exists,
    "Exists.choose": _choose,
}
"""Constants that are read from the shape of their predicate."""
