"""Where a variable lies, if two polynomials in it are equal, or one is at most the other."""

from collections.abc import Sequence
from contextlib import suppress
from math import inf

from flint import fmpq, fmpq_poly

from pycheck.evaluator.bounds.cells import integers_around, quadratic_roots, real_roots
from pycheck.evaluator.bounds.partial_scopes import Part, Place
from pycheck.evaluator.bounds.ranges import Cover, Span, meet, work_of
from pycheck.evaluator.limits import Exhausted, NotEvaluable, at_most, effort
from pycheck.evaluator.reals.symbolic import Formula, fraction_of, variable, variables_of
from pycheck.evaluator.truth import MISREAD
from pycheck.evaluator.types.algebra.polynomials import polynomials
from pycheck.evaluator.types.algebra.roots import MAX_DEGREE, roots_in
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.numbers import NAT, Integers, Number, Rationals
from pycheck.evaluator.types.reals import REAL

FEW = 200
"""So many values are tried faster than a polynomial is factored."""
_RING = {"HAdd.hAdd": "add", "HSub.hSub": "sub", "HMul.hMul": "mul"}


def root_cover(kind: LeanType, left: Place, right: Place, known: Cover) -> Cover:
    """Where `left = right`. What is `known` of that may be enough."""
    if kind is COMPLEX and known is None:
        return _in_the_plane(left, right)
    numbers = (left if left.has_target else right).target.kind
    if (p := _difference(kind, numbers, left, right, known)) is None:
        return known
    rational, others = real_roots(p)
    if isinstance(numbers, Integers):
        return tuple([int(root.p) for root in rational if root.q == 1])
    if not isinstance(numbers, Rationals) or not numbers.has_roots:
        return tuple(rational)
    factors = {str(factor): factor for factor, _ in others}.values()
    if any(factor.degree() > 2 for factor in factors):
        is_solved = isinstance(known, tuple) or numbers is not REAL
        return known if is_solved else solutions(REAL, tuple(p.coeffs()), [fmpq(0)])
    return (*rational, *(root for factor in factors for root in quadratic_roots(factor)))


def solutions(field: LeanType, p: Value, values: Sequence[Value]) -> Cover:
    """Where a real or complex polynomial takes one of these values."""
    if field not in (REAL, COMPLEX):
        return None
    ring = polynomials(field)
    try:
        differences = [ring.sub(p, ring.constant(y)) for y in field.among(values)]
        if all(differences):
            return tuple([x for q in differences for x in roots_in(field, q)])
    except Exhausted:
        raise
    except NotEvaluable:
        pass
    return None


def _in_the_plane(left: Place, right: Place) -> Cover:
    difference = polynomials(COMPLEX).sub(_polynomial(left), _polynomial(right))
    return solutions(COMPLEX, difference, [COMPLEX.numeral(0)])


def _polynomial(place: Place) -> Value:
    """A complex term, as a polynomial in the target."""
    place, ring = place.resolved(), polynomials(COMPLEX)
    if place.is_known:
        return ring.constant(place.value())
    if place.term.kind == "var" and place.has_target and not isinstance(place.target, Part):
        return ring.monomial(1, COMPLEX.numeral(1))
    match place.head, [place.at(argument) for argument in place.term.arguments]:
        case "Neg.neg", [_, inner]:
            return ring.neg(_polynomial(inner))
        case "HPow.hPow", [one, other, _, base, n] if (one.value(), other.value()) == (
            COMPLEX,
            NAT,
        ):
            return ring.pow(_polynomial(base), at_most(n.value(), MAX_DEGREE, "a degree"))
        case name, [one, other, _, a, b] if (
            name in _RING and one.value() is other.value() is COMPLEX
        ):
            return ring.operation(_RING[name])(_polynomial(a), _polynomial(b))
    raise NotEvaluable("a term is no polynomial")


def below_cover(kind: LeanType, low: Place, high: Place, known: Cover) -> Cover:
    """Where `low ≤ high`, among integers."""
    numbers = (low if low.has_target else high).target.kind
    if not isinstance(numbers, Integers):
        return known
    if (p := _difference(kind, numbers, low, high, known)) is None:
        return known
    rational, others = real_roots(p)
    ends = [int(n) for root in rational for n in (root.floor(), root.ceil())]
    with suppress(NotEvaluable):
        ends += [n for _, ball in others for n in integers_around(ball)]
        first, last = min(ends, default=0), max(ends, default=0)
        span = Span(first if p(first - 1) > 0 else -inf, last if p(last + 1) > 0 else inf)
        return meet(known, span)
    return known


def _difference(
    kind: LeanType, numbers: LeanType | None, left: Place, right: Place, known: Cover
) -> fmpq_poly | None:
    """If it is a polynomial in the target alone, not constant, and could tell more."""
    if not isinstance(kind, Number) or not isinstance(numbers, Number):
        return None
    if work_of(numbers, known) <= FEW:
        return None
    x, width, effort.width = variable(), effort.width, 0
    try:
        difference = left.value_at(x) - right.value_at(x)
        if isinstance(difference, Formula) and variables_of(difference) == variables_of(x):
            p = fraction_of(difference)[0]
            return p if p.degree() > 0 else None
    except Exhausted:
        raise
    except (NotEvaluable, *MISREAD):
        pass
    finally:
        effort.width = width
    return None
