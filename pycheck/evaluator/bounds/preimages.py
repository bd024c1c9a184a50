"""Given where the value of a term lies, find where the target variable in it does."""

from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from math import inf

from flint import fmpq, fmpz

from pycheck.evaluator.bounds.entries import DEGREE
from pycheck.evaluator.bounds.lists import of_lengths
from pycheck.evaluator.bounds.partial_scopes import Part, Place, body_of_function
from pycheck.evaluator.bounds.ranges import Cover, Span, hull, join, join_all, meet
from pycheck.evaluator.bounds.roots import solutions
from pycheck.evaluator.layouts import layout_at
from pycheck.evaluator.limits import effort
from pycheck.evaluator.reals import irrational
from pycheck.evaluator.reals.symbolic import is_symbolic
from pycheck.evaluator.types.algebra.polynomials import OneVariable, polynomials
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import Array, Finset, List, finset, subsets
from pycheck.evaluator.types.extended import Extended
from pycheck.evaluator.types.numbers import (
    INT,
    NAT,
    Fin,
    Integers,
    Number,
    Rationals,
    positive_divisors,
)
from pycheck.evaluator.types.sets import Sets, members
from pycheck.lean.terms import applied, without_binders

End = int | float

MAX_SUPERSET = 16
MAX_EXTENDED = 200

_SAME_VALUE = {"Fin.val", "Subtype.val", "Fin.castSucc", "Int.ofNat", "PNat.val", "Array.toList"}
_SAME_VALUE |= {"Id.run"}


def has_few_divisors(ring: LeanType) -> bool:
    return isinstance(ring, Integers) or (isinstance(ring, OneVariable) and ring.base is INT)


def divisors(ring: LeanType, n: Value) -> Cover:
    if isinstance(ring, OneVariable):
        return None if n.is_zero() else tuple(ring.divisors(n))
    signs = (1,) if ring is NAT else (1, -1)
    return tuple([s * d for d in positive_divisors(abs(n)) for s in signs]) if n else None


def _factors(ring: LeanType, left: Place, right: Place, values: Sequence[Value]) -> Cover:
    """Where both divide one of the values."""
    found = join_all(divisors(ring, n) for n in values)
    if isinstance(found, tuple):
        found = finset(ring).distinct(found)
    return meet(preimage(left, found), preimage(right, found))


def _enclosure(x: Value) -> Span:
    if type(x) is int:
        return Span(x, x)
    return Span() if is_symbolic(x) else Span(irrational.floor(x), -irrational.floor(-x))


def _span(cover: Cover) -> Span:
    if isinstance(cover, tuple):
        return hull(join_all(map(_enclosure, cover)))
    return hull(cover)


def _range_of(place: Place, kind: LeanType) -> Span:
    if place.is_known:
        return _enclosure(place.value())
    if isinstance(kind, Number) and _is_never_negative(place, kind):
        return Span(0)
    return Span(*kind.bounds or ())


def _is_never_negative(place: Place, kind: Number) -> bool:
    """By its form, whatever its variables are."""
    if kind is NAT:
        return True
    place = place.resolved()
    if place.is_known:
        return _enclosure(place.value()).low >= 0
    match place.head, [place.at(argument) for argument in place.term.arguments]:
        case "Nat.cast" | "abs", [_, _]:
            return True
        case "HPow.hPow", [_, other, _, _, n] if n.is_known and other.value() is NAT:
            return type(exponent := n.value()) is int and exponent % 2 == 0
        case "HAdd.hAdd" | "HMul.hMul", [one, other, _, left, right]:
            if one.value() is not kind or other.value() is not kind:
                return False
            is_square = place.head == "HMul.hMul" and left.term is right.term
            return is_square or all(_is_never_negative(x, kind) for x in (left, right))
    return False


def order_cover(kind: LeanType, low: Place, high: Place, strict: bool) -> Cover:
    """Where `low < high`, or `low ≤ high`."""
    if isinstance(kind, Extended):
        return _below_extended(kind, low, high, strict)
    if not isinstance(kind, Number | Fin):
        return None
    gap = int(strict and kind.bounds is not None)
    below, above = _range_of(high, kind).high - gap, _range_of(low, kind).low + gap
    return meet(preimage(low, Span(-inf, below)), preimage(high, Span(above)))


def _below_extended(kind: Extended, low: Place, high: Place, strict: bool) -> Cover:
    if kind.numbers is not NAT or not high.is_known or not len(bound := high.value()):
        return None
    if (count := bound[0] + (not strict)) > MAX_EXTENDED:
        return None
    return preimage(low, ((),) * (not kind.has_top) + tuple([(n,) for n in range(count)]))


def subset_cover(kind: LeanType, low: Place, high: Place) -> Cover:
    """Where `low ⊆ high`, for sets and finite sets."""
    if not isinstance(kind, Finset | Sets) or not high.is_known:
        return None
    pool = members(kind.element, high.value()) if isinstance(kind, Sets) else high.value()
    return within(kind, low, pool)


def within(kind: Finset | Sets, low: Place, pool: Sequence[Value]) -> Cover:
    """Where all the members of a set are from a pool without repeats."""
    # Listing them must leave the steps to try them.
    if len(pool) > MAX_SUPERSET or 4 << len(pool) > effort.steps:
        return None
    effort.spend(1 << len(pool))
    found = subsets(pool, 1 << len(pool))
    return preimage(low, tuple(map(kind.of, found) if isinstance(kind, Sets) else found))


def _is_sought(place: Place) -> bool:
    target = place.target
    if not isinstance(target, Part):
        return place.term.kind == "var"
    indices: list[Place] = []
    while place.term.kind == "app" and place.term.head is None:
        indices[:0] = map(place.at, place.term.parts[1:])
        place = place.at(place.term.function).resolved()
    if target.reader:
        if place.head != target.reader or len(place.term.arguments) < 2:
            return False
        _, subject, *given = map(place.at, place.term.arguments)
        place, indices = subject.resolved(), given + indices
    if place.term.kind != "var" or not place.has_target or len(indices) != len(target.path):
        return False
    pairs = zip(indices, target.path, strict=True)
    return all(i.is_known and kind.equal(i.value(), x) for i, (kind, x) in pairs)


def preimage(place: Place, cover: Cover) -> Cover:
    place = place.resolved()
    if cover is None or not place.has_target:
        return None
    term = place.term
    if cover == () or _is_sought(place):
        return cover
    arguments = [place.at(argument) for argument in term.arguments]
    match place.head, arguments:
        case name, [*_, inner] if name in _SAME_VALUE:
            return preimage(inner, cover)
        case "Nat.cast" | "Int.cast", [kind, inner] if isinstance(kind.value(), Number):
            return preimage(inner, _span(cover))
        case "Nat.succ" | "Fin.succ", [*_, inner]:
            return preimage(inner, Span(_span(cover).low - 1, _span(cover).high - 1))
        case "Nat.factorial", [inner]:
            return preimage(inner, Span(0, _logarithm(_span(cover).high) + 2))
        case "List.length" | "Array.size", [element, inner]:
            return preimage(inner, of_lengths(element.value(), _span(cover)))
        case "Nat.lcm" | "Int.lcm", [left, right] if isinstance(cover, tuple):
            return _factors(NAT if place.head == "Nat.lcm" else INT, left, right, cover)
        case "Finset.sum", [_, kind, indices, f] if indices.is_known:
            return _summands(kind.value(), indices.value(), f, _span(cover))
        case "SetLike.coe", [kind, _, inner] if isinstance(cover, tuple):
            if type(finite := kind.value()) is Finset:
                return preimage(inner, tuple([members(finite.element, s) for s in cover]))
        case "Complex.ofReal", [inner] if isinstance(cover, tuple):
            return preimage(inner, tuple([z[0] for z in cover]))
        case "Polynomial.eval", [field, inner, p] if p.is_known and isinstance(cover, tuple):
            return preimage(inner, solutions(field.value(), p.value(), cover))
        case "DFunLike.coe", [_, _, _, f, p] if f.head == "Polynomial.aeval":
            base, field, inner = map(place.at, f.term.arguments)
            if p.is_known and isinstance(cover, tuple):
                terms = polynomials(base.value()).coefficients_in(field.value(), p.value())
                return preimage(inner, solutions(field.value(), tuple(terms), cover))
        case "Polynomial.degree", [_, _] if isinstance(cover, tuple):
            whole = place.at(applied(DEGREE, *term.arguments))
            return preimage(whole, tuple([n[0] if len(n) else 0 for n in cover]))
        case "Int.natAbs", [inner]:
            return preimage(inner, Span(-_span(cover).high, _span(cover).high))
        case "abs", [kind, inner] if isinstance(kind.value(), Number):
            return preimage(inner, Span(-_span(cover).high, _span(cover).high))
        case "Neg.neg", [kind, inner] if isinstance(kind.value(), Number):
            if isinstance(cover, Span):
                return preimage(inner, Span(-cover.high, -cover.low))
            return preimage(inner, tuple([-x for x in cover]))
        case name, [kind, other, _, left, right] if name in _OPERATORS:
            is_alike = other.value() is (NAT if name == "HPow.hPow" else kind.value())
            if is_alike and isinstance(kind.value(), Number):
                return _arithmetic(name, kind.value(), left, right, cover)
            is_product = is_alike and name == "HMul.hMul" and has_few_divisors(kind.value())
            if is_product and isinstance(cover, tuple):
                return _factors(kind.value(), left, right, cover)
    return _taken_apart(place, arguments, cover) if isinstance(cover, tuple) else None


def _taken_apart(place: Place, arguments: list[Place], values: tuple[Value, ...]) -> Cover:
    """For a constructor or `++`, each way to split each of the values."""
    splits: list[Iterable[tuple[Place, Value]]] = []
    if place.head == "HAppend.hAppend" and len(arguments) == 5:
        if type(arguments[0].value()) not in (List, Array) or not _is_alike(*arguments[:2]):
            return None
        for xs in values:
            cuts = ((xs[:i], xs[i:]) for i in range(len(xs) + 1))
            splits += [zip(arguments[3:], cut, strict=True) for cut in cuts]
    else:
        home, name = place.term.function.home, place.term.head
        definition = home.find(name) if home and name else None
        if not definition or not definition.body:
            return None
        binders, made = without_binders(definition.body)
        fields = made.parts[1:]
        is_constructor = made.kind == "make" and len(binders) == len(place.term.parts) - 1
        if not is_constructor or not fields or any(field.kind != "var" for field in fields):
            return None
        given = [place.at(place.term.parts[-1 - int(field.data)]) for field in fields]
        for index, parts in map(layout_at(made.parts[0]).split, values):
            splits += [zip(given, parts, strict=True)] if index == made.data else []
    covers = (reduce(meet, (preimage(p, (x,)) for p, x in split), None) for split in splits)
    return join_all(covers)


def _is_alike(first: Place, second: Place) -> bool:
    return first.value() is second.value()


def _arithmetic(name: str, kind: Number, left: Place, right: Place, cover: Cover) -> Cover:
    if isinstance(kind, Rationals) and isinstance(cover, tuple):
        solved = _solved(name, kind, left, right, cover)
        if solved is not None:
            return solved
    span = hull(meet(_span(cover), Span(*kind.bounds or ())))
    return () if span.low > span.high else _OPERATORS[name](kind, left, right, span)


def _solved(
    name: str, kind: Rationals, left: Place, right: Place, values: tuple[Value, ...]
) -> Cover:
    """In a field, an operation with one operand known can be undone exactly."""
    if not left.is_known and not right.is_known:
        return None
    inner, c = (left, right.value()) if right.is_known else (right, left.value())
    match name:
        case "HAdd.hAdd":
            return preimage(inner, tuple([x - c for x in values]))
        case "HSub.hSub":
            return preimage(inner, tuple([x + c if inner is left else c - x for x in values]))
        case "HMul.hMul" if c:
            return preimage(inner, tuple([kind.div(x, c) for x in values]))
        case "HDiv.hDiv" if inner is left and c:
            return preimage(inner, tuple([x * c for x in values]))
        case "HPow.hPow" if inner is left and c and all(type(x) is fmpq for x in values):
            return preimage(inner, tuple([r for x in values for r in _roots(kind, x, c)]))
    return None


def _roots(kind: Rationals, x: fmpq, degree: int) -> list[Value]:
    """All the roots that are in the field, and perhaps others of the field."""
    root = irrational.positive_power(abs(x), fmpq(1, degree)) if x else x
    return [root, -root] if type(root) is fmpq or kind.has_roots else []


def _sum(kind: Number, left: Place, right: Place, span: Span) -> Cover:
    def rest(other: Place) -> Span:
        known = _range_of(other, kind)
        return Span(_minus(span.low, known.high), _minus(span.high, known.low))

    return meet(preimage(left, rest(right)), preimage(right, rest(left)))


def _summands(kind: LeanType, indices: Sequence[Value], f: Place, span: Span) -> Cover:
    """If none is negative, none is greater than the sum."""
    if not isinstance(kind, Number) or not isinstance(f.target, Part) or span.high == inf:
        return None
    effort.spend(len(indices))
    body = body_of_function(f.term)
    terms = [f.under(body, i) for i in indices]
    if not all(_is_never_negative(term, kind) for term in terms):
        return None
    return reduce(meet, (preimage(term, Span(0, span.high)) for term in terms), None)


def _minus(a: End, b: End) -> End:
    """A float cannot hold every integer, so the infinite ends are kept apart."""
    return a if a in (inf, -inf) else -b if b in (inf, -inf) else a - b


def _difference(kind: Number, left: Place, right: Place, span: Span) -> Cover:
    a, b = _range_of(left, kind), _range_of(right, kind)
    low = -inf if kind is NAT and span.low <= 0 else span.low
    minuend = Span(_minus(low, -b.low), _minus(span.high, -b.high))
    subtrahend = Span(_minus(a.low, span.high), _minus(a.high, low))
    return meet(preimage(left, minuend), preimage(right, subtrahend))


def _divided(span: Span, c: fmpq) -> Span:
    low, high = (span.low, span.high) if c > 0 else (-span.high, -span.low)
    return Span(
        low if low == -inf else int((int(low) / abs(c)).floor()),
        high if high == inf else int((int(high) / abs(c)).ceil()),
    )


def _product(kind: Number, left: Place, right: Place, span: Span) -> Cover:
    for inner, other in ((left, right), (right, left)):
        if other.is_known:
            c = other.value()
            if not isinstance(c, int | fmpq):
                return None
            if c == 0:
                return None if span.low <= 0 <= span.high else ()
            return preimage(inner, _divided(span, fmpq(c)))
    if not isinstance(kind, Integers):
        return None
    size = max(span.high, -span.low)
    covers = [preimage(factor, Span(-size, size)) for factor in (left, right)]
    # Beside a factor 0, the other may be anything.
    return (join if span.low <= 0 <= span.high else meet)(*covers)


def _quotient(kind: Number, left: Place, right: Place, span: Span) -> Cover:
    c = right.value() if right.is_known else 0
    if not isinstance(c, int | fmpq) or c <= 0:
        return None
    return preimage(left, _divided(Span(span.low, span.high + 1), 1 / fmpq(c)))


def _logarithm(bound: End) -> End:
    return bound if bound == inf else int(max(bound, 1)).bit_length()


def _power(kind: Number, base: Place, exponent: Place, span: Span) -> Cover:
    if base.is_known:
        grows = isinstance(c := base.value(), int | fmpq) and c >= 2
        return preimage(exponent, Span(0, _logarithm(span.high))) if grows else None
    n = exponent.value() if exponent.is_known else 0
    size = span.high if n % 2 == 0 else max(span.high, -span.low)
    if not n or size == inf:
        return None
    root = int(fmpz(int(max(size, 0))).root(n)) + 1
    return preimage(base, Span(-root, root))


_OPERATORS: dict[str, Callable[[Number, Place, Place, Span], Cover]] = {
    "HAdd.hAdd": _sum,
    "HSub.hSub": _difference,
    "HMul.hMul": _product,
    "HDiv.hDiv": _quotient,
    "HPow.hPow": _power,
}
