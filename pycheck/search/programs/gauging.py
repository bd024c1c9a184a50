"""How far values are from meeting a specification, and what its failing clauses suggest."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice

from pycheck.evaluator import Evaluator
from pycheck.evaluator.limits import Exhausted, NotEvaluable, effort
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import List
from pycheck.lean.terms import BINDERS, Term, size_of
from pycheck.search.programs.clauses import Clause

MAX_VALUES, SAMPLES, WITNESSES = 40, 8, 4
"""Of one quantifier: with a bound, without one, and for an `∃`."""
MAX_OPENED = 6
MAX_HINTS = 40
UNDECIDED = 2.0

_RELATIONS = ("Eq", "Ne", "BEq.beq", "bne", "LE.le", "LT.lt", "GE.ge", "GT.gt")
_ALIKE = ("List.Perm", "List.isPerm", "List.Sublist", "List.IsPrefix", "List.IsSuffix")
_INDEXING = ("GetElem.getElem", "GetElem?.getElem!", "GetElem?.getElem?")


@dataclass(frozen=True, slots=True)
class Hint:
    """A value that a failing clause mentions."""

    kind: LeanType
    value: Value
    path: tuple[int, ...] = ()
    """The indices of the entry that the clause compares it with, or speaks of."""


@dataclass
class Gauge:
    """It only steers a search, so it need not be exact."""

    evaluator: Evaluator
    hints: list[Hint] = field(default_factory=list)
    paths: list[tuple[int, ...]] = field(default_factory=list)
    """Those of the entries that failing clauses speak of."""

    def distance(self, clause: Clause, wanted: bool = True, depth: int = 0) -> float:
        """0 if it is as wanted. A clause that fails is at least 1, and a quantifier less."""
        effort.charge(2)
        try:
            return self._distance(clause, wanted, depth)
        except Exhausted:
            raise
        except NotEvaluable:
            return UNDECIDED

    def _distance(self, clause: Clause, wanted: bool, depth: int) -> float:
        term, evaluator = clause.term, self.evaluator
        if inner := clause.stepped(evaluator):
            return self.distance(inner, wanted, depth)
        match clause.connective, term.arguments:
            case "Not", [negated]:
                return self.distance(clause.at(negated), not wanted, depth)
            case "And" | "Or" as name, [left, right]:
                first = self.distance(clause.at(left), wanted, depth)
                if (name == "And") == wanted:
                    return first + self.distance(clause.at(right), wanted, depth)
                return first and min(first, self.distance(clause.at(right), wanted, depth))
        if term.kind == "implies" and wanted:
            is_met = evaluator.evaluate(term.parts[0], clause.scope)
            return self.distance(clause.at(term.parts[1]), wanted, depth) if is_met else 0
        effort.charge(size_of(term) // 4)
        if bool(evaluator.evaluate(term, clause.scope)) is wanted:
            return 0
        return self._of_failure(clause, wanted, depth)

    def _of_failure(self, clause: Clause, wanted: bool, depth: int) -> float:
        term = clause.term
        if term.kind == "forall" and wanted:
            return self._at_all(clause, term, self._values(clause, term, MAX_VALUES), depth)
        if clause.connective == "Exists" and wanted and term.arguments[-1].kind == "fun":
            binder = term.arguments[-1]
            bodies = (clause.under(binder, x) for x in self._values(clause, binder, WITNESSES))
            return min((self.distance(body, True, depth) for body in bodies), default=1) or 1
        if (over := clause.over_entries()) and over[2] and wanted:
            entries = self.evaluator.evaluate(over[0], clause.scope)
            return self._at_all(clause, over[1], entries[:MAX_VALUES], depth)
        if depth < MAX_OPENED and (inner := clause.opened(self.evaluator)):
            return self.distance(inner, wanted, depth + 1) or 1
        return 1 + self._compare(clause)

    def _values(self, clause: Clause, binder: Term, most: int) -> Iterable[Value]:
        bounded = self.evaluator.candidates(binder, clause.scope)
        if bounded is None:
            bounded = self.evaluator.evaluate(binder.parts[0], clause.scope).small(SAMPLES)
        return islice(bounded, most)

    def _at_all(self, clause: Clause, binder: Term, values: Iterable[Value], depth: int) -> float:
        """Below 1, so that a list may take its right length before its new entries are right."""
        total = sum(self.distance(clause.under(binder, x), True, depth) for x in values) or 1
        return total / (total + 4)

    def _compare(self, clause: Clause) -> float:
        """Take hints from its sides. The result is below 1, and grows with their difference."""
        arguments, evaluate = clause.term.arguments, self.evaluator.evaluate
        if path := self._path(clause):
            self.paths.append(path)
        if clause.connective in _ALIKE and len(arguments) == 3:
            kind = List(evaluate(arguments[0], clause.scope))
        elif clause.connective in _RELATIONS and len(arguments) == 3:
            kind = evaluate(arguments[0], clause.scope)
        elif clause.connective == "Membership.mem" and len(arguments) == 4:
            element, whole, entries, entry = (evaluate(x, clause.scope) for x in arguments)
            for x in (entry, *entries[:SAMPLES]) if isinstance(whole, List) else ():
                self._suggest(Hint(element, x, path))
            return 0
        else:
            return 0
        sides = arguments[1:]
        values = [evaluate(side, clause.scope) for side in sides]
        for value, other in zip(values, sides[::-1], strict=True):
            self._suggest(Hint(kind, value, self._path(clause.at(other))))
        gap = _gap(*values)
        return gap / (2 * gap + 2)

    def _suggest(self, hint: Hint) -> None:
        if len(self.hints) < MAX_HINTS:
            self.hints.append(hint)

    def _path(self, clause: Clause) -> tuple[int, ...]:
        with suppress(NotEvaluable):
            path = [self.evaluator.evaluate(x, clause.scope) for x in _indices(clause.term)]
            return tuple(path) if all(type(index) is int for index in path) else ()
        return ()


def _gap(left: Value, right: Value) -> int:
    if type(left) is int and type(right) is int:
        return min(abs(left - right), 10**6)
    if type(left) is tuple and type(right) is tuple:
        pairs = zip(left, right, strict=False)
        unlike = sum(type(x) is int and type(y) is int and x != y for x, y in pairs)
        return abs(len(left) - len(right)) + unlike
    return 0


@lru_cache(maxsize=1 << 10)
def _indices(term: Term) -> Sequence[Term]:
    """Those of the first entry that it takes from a list, outside every binder."""
    if term.head in _INDEXING and len(term.arguments) == 6:
        return (*_indices(term.arguments[4]), term.arguments[5])
    parts = () if term.kind in BINDERS or term.kind == "instance" else term.parts
    return next(filter(None, map(_indices, parts)), ())


def lengths(hints: Sequence[Hint]) -> list[int]:
    """The numbers among them that a list may well be as long as."""
    return [h.value for h in hints if h.kind.bounds and not h.path and h.value in range(300)]
