"""Read from a statement where its variable must lie, for the statement to be true or false."""

from collections.abc import Callable, Sequence
from math import inf

from pycheck.evaluator.bounds.entries import by_entries, has_entries, indices_in
from pycheck.evaluator.bounds.lists import rearrangements, sublists
from pycheck.evaluator.bounds.pairs import of_parts
from pycheck.evaluator.bounds.partial_scopes import UNKNOWN, Part, Place, Target
from pycheck.evaluator.bounds.preimages import (
    divisors,
    has_few_divisors,
    order_cover,
    preimage,
    subset_cover,
    within,
)
from pycheck.evaluator.bounds.ranges import Cover, Span, join, join_all, listed, meet, work_of
from pycheck.evaluator.bounds.roots import below_cover, root_cover
from pycheck.evaluator.code import Code, Scope
from pycheck.evaluator.layouts import layout_at
from pycheck.evaluator.limits import Exhausted, NotEvaluable, effort
from pycheck.evaluator.primitives import PRIMITIVES
from pycheck.evaluator.truth import MISREAD
from pycheck.evaluator.types.base import BOOL, Value
from pycheck.evaluator.types.containers import Finset, List, Product, finset
from pycheck.evaluator.types.numbers import NAT
from pycheck.evaluator.types.sets import Sets, cover_of
from pycheck.lean.terms import Term, free_variables, without_binders

MAX_UNFOLDINGS = 5
MAX_WITNESSES = 400
MAX_WITNESSES_AT_LEISURE = 20_000
"""How many values of an inner `∃` are gone through, to find those of the outer variable.

The second holds where there are fifty steps for each.
"""
MAX_FIRST_PARTS = 5000
FEW = 32

_ORDERS = {"LE.le": (False, False), "LT.lt": (True, False), "Nat.le": (False, False)}
_ORDERS |= {"GE.ge": (False, True), "GT.gt": (True, True), "Nat.lt": (True, False)}
"""Whether it is strict, and whether the greater side comes first."""


def _is_narrow_enough(cover: Cover, place: Place, rest: Term) -> bool:
    """Reading a further quantifier would cost more than trying a few values, at every depth."""
    most = FEW if rest.kind == "forall" or rest.head == "Exists" else 1
    if isinstance(cover, Span) and most > 1 and (kind := place.target.kind):
        return work_of(kind, cover) <= most
    return isinstance(cover, tuple) and len(cover) <= most


class Covers:
    def __init__(
        self,
        compile_: Callable[[Term], Code],
        body_of: Callable[[Term], Term | None] = lambda _: None,
    ) -> None:
        self.more_samples: Callable[[Value], Sequence[Value]] | None = None
        self._compile, self._body_of = compile_, body_of

    def of(self, body: Term, scope: Scope, wanted: bool, kind: Value = None) -> Cover:
        """Outside the cover, `body` is not `wanted`. Its innermost variable is not in `scope`."""
        with effort.certain():
            return self._of(body, scope, wanted, kind)

    def _of(self, body: Term, scope: Scope, wanted: bool, kind: Value) -> Cover:
        cover = self._cover(Place(self._compile, body, (Target(kind), *scope)), wanted, 0)
        if cover is None and type(kind) is Product and kind.estimate() == inf:
            return self._of_pair(of_parts(body), scope, wanted, kind)
        if cover is None and has_entries(kind):
            place = Place(self._compile, body, scope)
            return by_entries(kind, lambda part: self._cover(place.under(body, part), wanted, 0))
        return cover

    def _of_pair(self, body: Term, scope: Scope, wanted: bool, kind: Product) -> Cover:
        """The first part is bounded whatever the second is, and then the second for each first."""
        firsts = self._of_first(body, scope, wanted, kind)
        if work_of(kind.first, firsts) > MAX_FIRST_PARTS:
            return None
        if (values := listed(kind.first, firsts)) is None:
            return None
        found: list[Value] = []
        for x in values:
            seconds = listed(kind.second, self._of(body, (x, *scope), wanted, kind.second))
            if seconds is None:
                return None
            effort.spend(1 + len(seconds))
            found += [(x, y) for y in seconds]
        return tuple(found)

    def _of_first(self, body: Term, scope: Scope, wanted: bool, kind: Product) -> Cover:
        rest, unknowns = kind.second, [UNKNOWN]
        while type(rest) is Product:
            body, rest, unknowns = of_parts(body), rest.second, [*unknowns, UNKNOWN]
        place = Place(self._compile, body, (*unknowns, Target(kind.first), *scope))
        return self._cover(place, wanted, 0)

    def _cover(self, place: Place, wanted: bool, depth: int) -> Cover:
        effort.charge(6)
        place = place.resolved()
        if not place.has_target:
            return None
        try:
            return self._read(place, wanted, depth)
        except Exhausted:
            raise
        except (NotEvaluable, *MISREAD):
            # A bound may rest on a proof that is false here; it then says nothing.
            return None

    def _read(self, place: Place, wanted: bool, depth: int) -> Cover:
        term = place.term
        match term.kind:
            case "implies":
                first, second = map(place.at, term.parts)
                return self._both((first, not wanted), (second, wanted), not wanted, depth)
            case "forall":
                domain, body = term.parts
                if wanted:
                    return self._all(place, domain, body, depth)
                return self._some(place, domain, body, False, depth)
            case "let":
                inner = place.under(term.parts[1], place.at(term.parts[0]).passed())
                return self._cover(inner, wanted, depth)
            case "cases":
                index, fields = layout_at(term.parts[0]).split(place.at(term.parts[1]).value())
                branch = term.parts[2 + index]
                for _ in fields:
                    branch = branch.parts[1]
                return self._cover(place.under(branch, *fields), wanted, depth)
            case "app":
                return self._applied(place, wanted, depth)
        return None

    def _both(
        self, first: tuple[Place, bool], second: tuple[Place, bool], needs_both: bool, depth: int
    ) -> Cover:
        cover = self._cover(*first, depth)
        if needs_both:
            is_settled = _is_narrow_enough(cover, first[0], second[0].term)
            return cover if is_settled else meet(cover, self._cover(*second, depth))
        return None if cover is None else join(cover, self._cover(*second, depth))

    def _applied(self, place: Place, wanted: bool, depth: int) -> Cover:
        term = place.term
        arguments = [place.at(argument) for argument in term.arguments]
        if term.head is None:
            predicate = place.at(term.function).value() if len(arguments) == 1 else None
            return preimage(arguments[0], cover_of(predicate)) if wanted else None
        match place.head, arguments:
            case "Not" | "Bool.not", [inner]:
                return self._cover(inner, not wanted, depth)
            case "Decidable.decide", [inner]:
                return self._cover(inner, wanted, depth)
            case "And" | "Bool.and" | "Or" | "Bool.or", [left, right]:
                needs_both = wanted == (place.head in ("And", "Bool.and"))
                return self._both((left, wanted), (right, wanted), needs_both, depth)
            case "Iff", [left, right] if not wanted:
                cover = self._both((left, True), (right, True), False, depth)
                if cover is None:
                    return self._both((left, False), (right, False), False, depth)
                return cover
            case "ite" | "dite", [_, test, yes, no]:
                if test.is_known:
                    return self._cover(yes if test.value() else no, wanted, depth)
                return self._both((yes, wanted), (no, wanted), False, depth)
            case "Exists", [domain, predicate] if wanted and predicate.term.kind == "fun":
                return self._some(place, domain.term, predicate.term.parts[1], True, depth)
            case "Eq" | "Ne", [kind, left, right]:
                return self._equation(kind, left, right, wanted == (place.head == "Eq"), depth)
            case "BEq.beq", [kind, left, right] if kind.value().is_plain:
                return self._equation(kind, left, right, wanted, depth)
            case "Membership.mem", [_, kind, collection, member] if wanted:
                if isinstance(kind.value(), List | Sets):
                    return preimage(member, cover_of(collection.value()))
            case "List.Mem", [_, member, collection] if wanted:
                return preimage(member, collection.value())
            case "List.Sublist", [_, part, whole] if wanted:
                return preimage(part, sublists(whole.value()))
            case "List.Perm", [_, left, right] if wanted:
                sought, known = (right, left) if left.is_known else (left, right)
                return preimage(sought, rearrangements(known.value()))
            case "Dvd.dvd", [kind, left, right] if wanted and has_few_divisors(kind.value()):
                return preimage(left, divisors(kind.value(), right.value()))
            case "HasSubset.Subset" | "HasSSubset.SSubset", [kind, left, right] if wanted:
                if (cover := subset_cover(kind.value(), left, right)) is not None:
                    return cover
            case name, [*kind, left, right] if name in _ORDERS:
                strict, is_turned = _ORDERS[name]
                low, high = (right, left) if is_turned == wanted else (left, right)
                numbers = kind[0].value() if kind else NAT
                if isinstance(numbers, Finset | Sets):
                    return subset_cover(numbers, low, high) if wanted else None
                cover = order_cover(numbers, low, high, strict == wanted)
                return below_cover(numbers, low, high, cover)
        return self._unfolded(place, wanted, depth)

    def _equation(self, kind: Place, left: Place, right: Place, wanted: bool, depth: int) -> Cover:
        if left.is_known:
            left, right = right, left
        if right.is_known and kind.is_known and kind.value() is BOOL:
            return self._cover(left, wanted == right.value(), depth)
        if not wanted:
            return None
        cover = preimage(left, (right.value(),)) if right.is_known else None
        return root_cover(kind.value(), left, right, cover) if kind.is_known else cover

    def _some(self, place: Place, domain: Term, body: Term, wanted: bool, depth: int) -> Cover:
        """Where `body` is as wanted for some value of a further variable."""
        effort.spend(4)
        cover = self._cover(place.under(body, UNKNOWN), wanted, depth)
        if isinstance(cover, tuple) or not place.at(domain).is_known:
            return cover
        kind = place.at(domain).value()
        inner = self._cover(place.forgetting().under(body, Target(kind)), wanted, depth)
        most = max(MAX_WITNESSES, min(effort.steps / 50, MAX_WITNESSES_AT_LEISURE))
        if work_of(kind, inner) > most or (values := listed(kind, inner)) is None:
            return cover
        effort.spend(len(values))
        return meet(
            cover, join_all(self._cover(place.under(body, x), wanted, depth) for x in values)
        )

    def _all(self, place: Place, domain: Term, body: Term, depth: int) -> Cover:
        """Where `body` is true for all values of a further variable."""
        if not isinstance(part := place.target, Part):
            return self._all_members(place, body, depth)
        kind, cover = place.at(domain).value(), None
        # What is true for all values is true for the indices of the part.
        for x in indices_in(kind, part):
            inner = place.under(body, x)
            while (
                inner.term.kind == "implies" and (guard := inner.at(inner.term.parts[0])).is_known
            ):
                if not guard.value():
                    break
                inner = inner.at(inner.term.parts[1])
            cover = meet(cover, self._cover(inner, True, depth))
        return cover

    def _all_members(self, place: Place, body: Term, depth: int) -> Cover:
        """For `∀ x ∈ s, …`, where what is said of x bounds it."""
        if body.kind != "implies":
            return None
        guard = place.under(body.parts[0], UNKNOWN)
        match guard.head, [guard.at(argument) for argument in guard.term.arguments]:
            case "Membership.mem", [_, sets, s, x] if (x.term.kind, x.term.data) == ("var", 0):
                if not s.has_target or 0 in free_variables(s.term):
                    return None
                if isinstance(kind := sets.value(), Finset | Sets):
                    claim = place.forgetting().under(body.parts[1], Target(kind.element))
                    cover = self._cover(claim, True, depth)
                    is_few = work_of(kind.element, cover) <= FEW
                    if is_few and (pool := listed(kind.element, cover)) is not None:
                        return within(kind, s, finset(kind.element).distinct(pool))
        return None

    def _unfolded(self, place: Place, wanted: bool, depth: int) -> Cover:
        term = place.term
        is_primitive = term.head in PRIMITIVES and not term.is_own
        if depth >= MAX_UNFOLDINGS or is_primitive or not (body := self._body_of(term.function)):
            return None
        binders, body = without_binders(body)
        if len(binders) != len(term.parts) - 1:
            return None
        effort.spend()
        scope = tuple([place.at(part).passed() for part in term.parts[:0:-1]])
        return self._cover(Place(self._compile, body, scope), wanted, depth + 1)
