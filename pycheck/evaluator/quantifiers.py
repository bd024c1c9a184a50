"""Quantifiers inside a statement. A sample can refute a `∀` or witness an `∃`, and no more."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress

from pycheck.evaluator.analysis.filters import SOME_LIMIT
from pycheck.evaluator.bounds.partial_scopes import body_of_function
from pycheck.evaluator.bounds.ranges import Cover
from pycheck.evaluator.bounds.reading import Covers
from pycheck.evaluator.code import Code, Scope, lazily
from pycheck.evaluator.images import image_of
from pycheck.evaluator.limits import (
    MAX_ELEMENTS,
    Inapplicable,
    NotEvaluable,
    Unknown,
    at_most,
    effort,
)
from pycheck.evaluator.truth import every, everywhere
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.numbers import Number
from pycheck.evaluator.types.sets import Described, members
from pycheck.lean.terms import Term, free_variables, subterms

Compile = Callable[[Term], Code]

LISTED_AT_ONCE = 24
"""A type of this size is gone through faster than a bound is read."""
_COLLECTIONS = ("Finset", "List", "Multiset", "Option", "Array")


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
    if any(instance.data != "library" for instance in guard.instances):
        return None
    *_, kind, left, right = guard.arguments
    if guard.head == "Membership.mem" and _limits(left, right) and kind.head in _COLLECTIONS:
        collection = compile_(left)
        return lambda scope: collection((None, *scope))
    if guard.head in ("LT.lt", "LE.le") and kind.head == "Nat" and _limits(right, left):
        bound, extra = compile_(right), guard.head == "LE.le"
        return lambda scope: range(
            at_most(bound((None, *scope)) + extra, MAX_ELEMENTS, "the bound of a variable")
        )
    return None


def guard_of(body: Term) -> Term | None:
    return body.parts[0] if body.kind == "implies" else None


def _hints(kind: LeanType, body: Term, scope: Scope) -> Sequence[Value]:
    """The numbers that the statement mentions, and their neighbours."""
    if not isinstance(kind, Number):
        return ()
    outer = (scope[index - 1] for index in sorted(free_variables(body)) if index)
    numbers = [x for x in outer if type(x) is int or kind.holds(x)]
    numbers += [int(node.data) for node in subterms(body) if node.kind == "nat"]
    near = [x + step for x in numbers[:8] if abs(x) < 10**6 for step in (0, 1, -1)]
    return kind.among([kind.integer(x) if type(x) is int and x >= 0 else x for x in near])


def _never(
    compile_: Compile, covers: Covers, binder: Term, domain: Term, wanted: bool
) -> Callable[[Scope], bool]:
    """Whether no value of the variable makes the binder's body `wanted`."""
    body = binder.parts[1]
    kind_of, holds = compile_(domain), compile_(body)
    quantifier = f"`{'∃' if wanted else '∀'} {binder.data or '_'}`"

    def run(scope: Scope) -> bool:
        kind = kind_of(scope)

        def test(x: Value) -> bool:
            return bool(holds((x, *scope))) is not wanted

        if (size := kind.estimate()) <= LISTED_AT_ONCE:
            effort.spend(int(size))
            return every(test, kind.elements())
        doubt = f"{quantifier} has no bound: {kind.name} cannot be listed, and no sample settles it"
        cover = covers.of(body, scope, wanted, kind)
        more = covers.more_samples or (lambda _: ())
        return everywhere(
            kind, cover, test, doubt, lambda: [*_hints(kind, body, scope), *more(kind)]
        )

    return run


def for_all(compile_: Compile, term: Term, covers: Covers | None = None) -> Code:
    return _never(compile_, covers or Covers(compile_), term, term.parts[0], False)


def as_function(predicate: Term) -> Term:
    if predicate.kind == "fun":
        return predicate
    return Term("fun", "", (Term("erased"), body_of_function(predicate)))


def _is_numeric(domain: Term) -> bool:
    if domain.kind == "arrow":
        return _is_numeric(domain.parts[1])
    if domain.head in ("Prod", "Matrix", "Polynomial"):
        return all(map(_is_numeric, domain.arguments))
    return domain.head in ("Nat", "PNat", "Int", "Rat", "Real", "Complex", "Fin", "ZMod")


def described(compile_: Compile, predicate: Term, covers: Covers) -> Code:
    """A predicate that can tell where it holds."""
    test = compile_(predicate)
    if predicate.kind != "fun":
        return test
    domain, body = predicate.parts
    # Only these are solved for, and another type might not be readable.
    kind_of, image = lazily(compile_, domain), image_of(body)

    def kind(scope: Scope) -> Value:
        with suppress(Inapplicable, Unknown):
            if _is_numeric(domain):
                return kind_of(scope)
        return None

    def run(scope: Scope) -> Described:
        known: list[Cover] = []

        def cover() -> Cover:
            if not known:
                with effort.certain():
                    known.append(covers.of(body, scope, True, kind(scope)))
            return known[0]

        found = Described(test(scope), cover)
        if image:
            image.attach(found, compile_, scope)
        return found

    return run


def _asks_for_a_limit(body: Term) -> bool:
    if body.head != "Filter.Tendsto" or body.is_own or len(body.arguments) != 5:
        return False
    *others, target = body.arguments
    if target.head != "nhds" or target.is_own or not _is_bound_variable(target.arguments[-1]):
        return False
    is_usual = all(instance.data == "library" for instance in target.instances)
    is_numeric = others[1].head in ("Real", "Complex") and not others[1].is_own
    return is_usual and is_numeric and not any(0 in free_variables(term) for term in others)


def _exists(compile_: Compile, domain: Term, predicate: Term, covers: Covers | None = None) -> Code:
    if predicate.kind == "fun" and _asks_for_a_limit(predicate.parts[1]):
        tends = compile_(predicate.parts[1])
        return lambda scope: tends((SOME_LIMIT, *scope))
    never = _never(compile_, covers or Covers(compile_), as_function(predicate), domain, True)
    return lambda scope: not never(scope)


def _choose(compile_: Compile, domain: Term, predicate: Term, covers: Covers | None = None) -> Code:
    """Lean's choice is known only where there is nothing to choose."""
    equation = predicate.parts[1] if predicate.kind == "fun" else predicate
    product = equation.arguments[-1] if equation.head == "Eq" else equation
    is_quotient = product.head == "HMul.hMul" and _is_bound_variable(product.arguments[-1])
    if is_quotient and all(instance.data == "library" for instance in product.instances):
        operands = equation.arguments[-2], product.arguments[-2]
        if not any(0 in free_variables(operand) for operand in operands):
            return _quotient(*map(compile_, (domain, *operands)))
    kind, test = compile_(domain), described(compile_, predicate, covers or Covers(compile_))

    def only(scope: Scope) -> Value:
        with effort.certain():
            found = members(kind(scope), test(scope))
        if len(found) != 1:
            raise NotEvaluable("`Exists.choose` has no single witness here")
        return found[0]

    return only


def _quotient(kind: Code, dividend: Code, divisor: Code) -> Code:
    """The witness of `b ∣ a`."""

    def witness(scope: Scope) -> Value:
        ring, b = kind(scope), divisor((None, *scope))
        result = ring.quotient(dividend((None, *scope)), b)
        if result is None or ring.equal(b, ring.numeral(0)):
            raise NotEvaluable("`Exists.choose` has no single witness here")
        return result

    return witness


FORMS: dict[str, Callable[..., Code]] = {
    "Exists": _exists,
    "Exists.choose": _choose,
    "Classical.choose": _choose,
}
"""Constants that are read from the shape of their predicate."""
