"""Hypotheses inside a conclusion: under `∧`, `∨`, `∃`, `if`, `let` or a definition.

One size cannot condemn them, since `(Even n → …) ∧ (Odd n → …)` leaves one unmet at each. So they
are followed over a whole run, and those that no instance met are reported.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from pycheck.evaluator.code import Scope
from pycheck.evaluator.quantifiers import candidates, guard_of
from pycheck.evaluator.types.base import Value
from pycheck.lean.printing import show
from pycheck.lean.terms import Term, applied
from pycheck.search.trial import Trial
from pycheck.search.variants import unfolded

MAX_PARTS = 10_000
"""Definitions that each use the one before twice would otherwise unfold without bound."""
SAMPLES = 40


@dataclass(frozen=True)
class Unmet:
    cause: str
    definition: str | None
    """The outermost definition in which it stands."""
    incidental: bool
    """It is one clause of a quantified predicate, whose other clauses did say something."""


@dataclass
class _Part:
    """A part of the conclusion that is true wherever it is reached."""

    term: Term
    names: tuple[str, ...]
    inside: tuple[str, ...]
    parts: list["_Part"] = field(default_factory=list)
    reached: bool = False
    settled: bool = False
    """Nothing more can be learnt below it."""

    @property
    def says_something(self) -> bool:
        return self.reached and (not self.parts or any(p.says_something for p in self.parts))


class InnerHypotheses:
    def __init__(self, trial: Trial) -> None:
        self._evaluator, self._room = trial.evaluator, MAX_PARTS
        names = tuple(step.name for step in trial.plan.steps)
        self._root = self._part(trial.plan.conclusion, names, ())

    def _part(self, term: Term, names: tuple[str, ...], inside: tuple[str, ...]) -> _Part:
        self._room -= 1
        term = _as_implication(term)
        part = _Part(term, names, inside)
        if self._room < 0:
            return part
        if term.kind == "implies" and term.parts[1].head != "False":
            part.parts = [self._part(term.parts[1], names, inside)]
        elif binder := _binder(term):
            part.parts = [self._part(binder.parts[1], (*names, str(binder.data)), inside)]
        elif term.head in ("And", "Or", "ite", "dite"):
            part.parts = [self._part(branch, names, inside) for branch in term.arguments[-2:]]
        elif term.head not in inside and (inner := unfolded(term, self._evaluator.declarations)):
            return self._part(inner, names, (*inside, term.head) if term.head else inside)
        guards = term.kind in ("implies", "forall")
        if not guards and not any(child.parts for child in part.parts):
            part.parts = []
        return part

    @property
    def is_settled(self) -> bool:
        return self._root.settled

    def observe(self, scope: Scope) -> None:
        """Take note of one instance, at which the conclusion is true."""
        self._visit(self._root, scope)

    def _visit(self, part: _Part, scope: Scope) -> None:
        part.reached = True
        if part.parts and not part.settled:
            for child, inner in self._true_below(part, scope):
                self._visit(child, inner)
                if all(other.settled for other in part.parts):
                    break
        part.settled = all(child.settled for child in part.parts)

    def _true_below(self, part: _Part, scope: Scope) -> Iterator[tuple[_Part, Scope]]:
        term, first, holds = part.term, part.parts[0], self._evaluator.evaluate
        if term.kind == "implies":
            if holds(term.parts[0], scope):
                yield first, scope
        elif binder := _binder(term):
            for value in self._values(term, binder, scope):
                if term.kind == "forall" or holds(binder.parts[1], (value, *scope)):
                    yield first, (value, *scope)
        elif term.head == "And":
            yield from ((child, scope) for child in part.parts)
        elif term.head == "Or":
            yield (first if holds(first.term, scope) else part.parts[1]), scope
        else:
            yield part.parts[0 if holds(term.arguments[-3], scope) else 1], scope

    def _values(self, term: Term, binder: Term, scope: Scope) -> Iterable[Value]:
        domain, body = binder.parts
        if term.kind == "forall":
            guard = guard_of(body)
        else:
            guard = body.arguments[0] if body.head == "And" else None
        if bounded := candidates(self._evaluator.compile, domain, guard):
            return bounded(scope)
        kind = self._evaluator.evaluate(domain, scope)
        # Where a bound leaves no value, a few others show which hypothesis is not met.
        listed = kind.elements() if kind.estimate() <= MAX_PARTS else None
        values: Iterable[Value] = (
            listed or self._evaluator.candidates(binder, scope) or kind.small(SAMPLES)
        )
        return values

    def unmet(self) -> Iterator[Unmet]:
        return _unmet(self._root, None, quantified=False)


def unmet_in_all(trials: Sequence[Trial]) -> str | None:
    """An inner hypothesis that no instance of any of these trials meets, if that can be told."""
    causes = []
    for trial in (trial for trial in trials if trial.tally.confirmed):
        inner, aside = InnerHypotheses(trial), trial.aside()
        # The later instances are the larger, and so the likelier to meet a guard.
        for instance in reversed(trial.tally.confirmed):
            with aside.guarded():
                inner.observe(instance.scope)
            if aside.tally.doubts or inner.is_settled:
                return None
        causes.append([unmet.cause for unmet in inner.unmet()])
    return next((cause for cause in causes[0] if all(cause in other for other in causes)), None)


def _unmet(part: _Part, predicate: _Part | None, quantified: bool) -> Iterator[Unmet]:
    if not part.reached:
        return
    predicate = predicate or (part if part.inside else None)
    quantified |= predicate is not None and _binder(part.term) is not None
    if part.term.kind in ("implies", "forall") and part.parts and not part.parts[0].reached:
        incidental = quantified and predicate is not None and predicate.says_something
        yield Unmet(_cause(part), predicate.inside[0] if predicate else None, incidental)
    for child in part.parts:
        yield from _unmet(child, predicate, quantified)


def _cause(part: _Part) -> str:
    term = part.term
    if term.kind == "implies":
        return f"no instance meets `{show(term.parts[0], part.names)}`"
    return f"`{term.data}` ranges over an empty set on every instance"


def _binder(term: Term) -> Term | None:
    """The `∀` itself, or the predicate of an `∃`."""
    if term.head == "Exists" and term.arguments and term.arguments[-1].kind == "fun":
        return term.arguments[-1]
    return term if term.kind == "forall" else None


def _as_implication(term: Term) -> Term:
    """`if h then p else True` says no more than `h → p`."""
    if term.head in ("ite", "dite") and len(term.arguments) >= 3:
        test, yes, no = term.arguments[-3:]
        if no.head == "True":
            return Term("implies", "", (test, yes))
        if yes.head == "True":
            return Term("implies", "", (applied("Not", test), no))
    return term
