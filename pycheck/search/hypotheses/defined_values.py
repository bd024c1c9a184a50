"""The value that a step's rules give its variable."""

from collections.abc import Callable, Sequence

from flint import fmpq

from pycheck.evaluator import Evaluator, NotEvaluable
from pycheck.evaluator.code import Scope
from pycheck.evaluator.limits import effort
from pycheck.evaluator.reals.irrational import Irrational
from pycheck.evaluator.reals.symbolic import is_symbolic
from pycheck.evaluator.types.algebra.matrices import Matrices
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import finset
from pycheck.evaluator.types.functions import Dependent, Function, Patched, Written
from pycheck.evaluator.types.numbers import INT, NAT
from pycheck.evaluator.types.reals import REAL
from pycheck.evaluator.types.sets import Described, Sets
from pycheck.lean.terms import Term
from pycheck.search.hypotheses.patterns import Pattern, Rule
from pycheck.search.plan import Step
from pycheck.search.problem import FALSE

MEMBERS_TRIED = 1000
"""For a finite set whose definition shows no bound. The hypothesis is then checked as any other."""
MAX_EXACT_BITS = 4096
_STRIDE = 16


class Outright(Written):
    """A function that is proposed whole, so that no rule for a single point alters it."""


def defined(evaluator: Evaluator, step: Step, kind: LeanType, scope: Scope, drawn: Value) -> Value:
    """`drawn` supplies what the rules leave open."""
    first, inner = step.rules[0], (None, *scope)
    if isinstance(drawn, Outright) and not any(rule.depth for rule in step.rules):
        return drawn
    if first.member:
        return _collection(evaluator, first, kind, inner)
    if not first.patterns:
        return evaluator.evaluate(first.value, inner)
    if isinstance(kind, Matrices):
        return kind.of(_Piecewise(evaluator, step, kind.curried, scope, drawn).function)
    if not isinstance(kind, Dependent):
        raise NotEvaluable(f"`{step.name}` is applied, but is not a plain function")
    if isinstance(drawn, Patched | Written) and not first.depth and len(first.patterns) == 1:
        points = [
            (kind.domain.numeral(rule.patterns[0].offset), evaluator.evaluate(rule.value, inner))
            for rule in step.rules
        ]
        if isinstance(drawn, Patched):
            return Patched(drawn.domain, drawn.default, (*points, *drawn.points))
        if all(kind.at(x).equal(drawn(x), y) for x, y in points):
            return drawn
    return _Piecewise(evaluator, step, kind, scope, drawn).function


def described(step: Step) -> str:
    """A function or set that its hypotheses define: Lean's text if they give it outright."""
    conditions = [rule.condition for rule in step.rules]
    if step.is_defined and conditions[0].slot.text:
        return conditions[0].slot.text
    return f"_ /- as given by {', '.join(dict.fromkeys(c.label for c in conditions))} -/"


def is_cut_short(evaluator: Evaluator, step: Step, kind: LeanType, scope: Scope) -> bool:
    """Whether the value that `defined` gives is a finite set that may lack some of its members."""
    if not step.rules or not step.rules[0].member or isinstance(kind, Sets):
        return False
    return _possible_members(evaluator, step.rules[0], (None, *scope)) is None


def _possible_members(evaluator: Evaluator, rule: Rule, scope: Scope) -> Sequence[Value] | None:
    assert rule.member
    denial = Term("forall", "x", (rule.member, Term("implies", "", (rule.value, FALSE))))
    return evaluator.candidates(denial, scope)


def _collection(evaluator: Evaluator, rule: Rule, kind: LeanType, scope: Scope) -> Value:
    assert rule.member
    element = evaluator.evaluate(rule.member, scope)
    cover = _possible_members(evaluator, rule, scope)

    def test(x: Value) -> bool:
        return bool(evaluator.evaluate(rule.value, (x, *scope)))

    if isinstance(kind, Sets):
        text = rule.condition.slot.text or None if cover is None else None
        return Described(test, lambda: None if cover is None else tuple(cover), text)
    if kind is not finset(element):
        raise NotEvaluable(f"{kind.name} is not defined by its members")
    tried = element.small(MEMBERS_TRIED) if cover is None else cover
    return finset(element).distinct(filter(test, tried))


class _Piecewise:
    """The first rule that applies gives the value."""

    def __init__(
        self, evaluator: Evaluator, step: Step, kind: Dependent, scope: Scope, drawn: Value
    ) -> None:
        self._evaluator, self._rules, self._drawn = evaluator, step.rules, drawn
        self._domains = _domains(kind, len(step.rules[0].patterns))
        self._is_real = isinstance(kind, Function) and kind.codomain is REAL
        self._known: dict[tuple[Value, ...], Value] = {}
        self._open: set[tuple[Value, ...]] = set()
        self._is_climbing = False
        self._recurs = any(0 in rule.mentions for rule in step.rules)
        self.function = Written(described(step), self._taking(()))
        self._scope = (self.function, *scope)

    def _taking(self, given: tuple[Value, ...]) -> Callable[[Value], Value]:
        if len(given) + 1 == len(self._domains):
            return lambda x: self._remembered((*given, x))
        return lambda x: self._taking((*given, x))

    def _remembered(self, arguments: tuple[Value, ...]) -> Value:
        if not self._recurs or any(type(x) not in (int, fmpq) for x in arguments):
            return self._at(arguments)
        if arguments not in self._known:
            if arguments in self._open:
                # Such a rule is checked afterwards, as `A i j = -A j i` is.
                return self._left_open(arguments)
            is_first = not self._open and not self._is_climbing
            if is_first and self._domains in ([NAT], [INT]) and arguments[0] > 4 * _STRIDE:
                self._climb(arguments[0])
            self._open.add(arguments)
            try:
                with effort.certain():
                    self._known[arguments] = self._kept(self._at(arguments))
            finally:
                self._open.discard(arguments)
        return self._known[arguments]

    def _kept(self, value: Value) -> Value:
        """A recurrence in ℝ may double its digits at each step, but a formula for it does not."""
        is_long = type(value) is fmpq and value.height_bits() > MAX_EXACT_BITS
        return Irrational("add", value, 0) if is_long and self._is_real else value

    def _climb(self, top: int) -> None:
        """A far term of a sequence is reached from below, or the stack would not hold it."""
        if all(rule.patterns[0].scale <= 1 for rule in self._rules) and top < effort.steps:
            self._is_climbing = True
            try:
                for n in range(0, top, _STRIDE):
                    self._remembered((n,))
            finally:
                self._is_climbing = False

    def _at(self, arguments: tuple[Value, ...]) -> Value:
        effort.spend()
        evaluate = self._evaluator.evaluate
        for rule in self._rules:
            bound = self._match(rule.patterns, arguments)
            if bound is not None and all(
                evaluate(guard, (*bound[rule.depth - depth :], *self._scope))
                for guard, depth in rule.guards
            ):
                return evaluate(rule.value, (*bound, *self._scope))
        return self._left_open(arguments)

    def _left_open(self, arguments: tuple[Value, ...]) -> Value:
        value = self._drawn
        for x in arguments:
            value = value(x)
        return value

    def _match(self, patterns: Sequence[Pattern], arguments: Scope) -> Scope | None:
        bound = {}
        for pattern, x, domain in zip(patterns, arguments, self._domains, strict=True):
            if pattern.is_variable:
                bound[pattern.variable] = x
            elif domain is None or (is_symbolic(x) and (self._recurs or pattern.scale)):
                raise NotEvaluable("the case of a function depends on a variable")
            elif pattern.variable is None:
                if not domain.equal(x, domain.numeral(pattern.offset)):
                    return None
            else:
                bound[pattern.variable], remainder = divmod(x - pattern.offset, pattern.scale)
                if remainder or (domain is NAT and x < pattern.offset):
                    return None
        return tuple(bound[index] for index in range(len(bound)))


def _domains(kind: LeanType | None, count: int) -> list[LeanType | None]:
    """Those of a function's first arguments, as far as they depend on no earlier one."""
    domains: list[LeanType | None] = []
    for _ in range(count):
        kind = kind.curried if isinstance(kind, Matrices) else kind
        domains.append(kind.domain if isinstance(kind, Dependent) else None)
        kind = kind.codomain if isinstance(kind, Function) else None
    return domains
