"""Turn terms into Python closures. A closure takes the values of the bound variables."""

import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from operator import itemgetter

from pycheck.evaluator import calls, junk, orders, quantifiers, structures
from pycheck.evaluator.bounds.ranges import listed
from pycheck.evaluator.bounds.reading import Covers
from pycheck.evaluator.code import Code, Scope, apply, closed, lazily
from pycheck.evaluator.definitions import Definitions
from pycheck.evaluator.limits import Budget, Exhausted, NotEvaluable, effort
from pycheck.evaluator.primitives import PRIMITIVES
from pycheck.evaluator.textbook import Notions
from pycheck.evaluator.truth import MISREAD, implication
from pycheck.evaluator.types.base import ERASED, PROP, TYPE, LeanType, Value
from pycheck.evaluator.types.containers import finset
from pycheck.evaluator.types.functions import Dependent, function
from pycheck.evaluator.types.text import encoded
from pycheck.lean.record.model import Declaration
from pycheck.lean.terms import Term, free_variables

MAX_FRAMES = 16_000
"""Python's own limit would stop a recursion of Lean's at a depth of about 150."""

_NAT = Term("const", "Nat")
_BRANCHING = ("ite", "dite", "cond")
_COMPARISONS = ("Eq", "Ne", "LE.le", "LT.lt", "GE.ge", "GT.gt")
_FUNCTIONS: tuple[str, ...] = (
    "RingHom",
    "AlgHom",
    "LinearMap",
    "MonoidHom",
    "AddMonoidHom",
    "Finsupp",
)
_FUNCTIONS += ("MeasureTheory.Measure",)
"""Bundled maps that are held as their function."""
_EQUIVALENCES = ("Matrix.of", "NNReal.sqrt", "convexHull")
"""Primitives that stand for the function of a bundled map, and not for its other fields too."""
_NOT_WORTH_KEEPING = ("var", "nat", "str", "sort", "erased", "fun", "given", "foreign")


@dataclass(frozen=True)
class Answer:
    truth: bool | None
    reason: str = ""
    """Why the truth is not known."""
    junk: frozenset[str] = frozenset()
    """The junk values that were met."""
    certain: bool = True
    """False if the truth is only what the samples of a quantifier, or digits, suggest."""
    exhausted: bool = False
    """Whether it was the steps that ran out."""
    estimated: bool = False
    """Whether digits are all that makes it uncertain."""
    evidence: str | None = None
    """What the estimate that settled it saw, if that is firm."""
    is_rough: bool = False
    """Whether it rests on an estimate from which nothing may be held against a statement."""

    @property
    def sampled(self) -> bool:
        return not self.certain and not self.estimated


class Evaluator:
    """Evaluates terms over one set of declarations, and remembers what their definitions give.

    Any other constant is looked up in the library that its term was read with. A term of format 1
    has none, and is refused for an unknown constant even in a branch that no instance takes.
    """

    def __init__(
        self, declarations: Mapping[str, Declaration], unchanged: "Evaluator | None" = None
    ) -> None:
        """`unchanged` lends its results for the definitions that both read in the same way."""
        self.declarations = declarations
        self._compiled: dict[Term, Code] = {}
        lender = unchanged._definitions if unchanged else None
        self._definitions: Definitions = Definitions(
            declarations, self.compile, self._compiled.clear, lender
        )
        self._covers = Covers(self.compile, self._definitions.body_of)
        self._notions = Notions(self.compile)

    def sample_also(self, values: Callable[[LeanType], Sequence[Value]] | None) -> None:
        """What a quantifier without a bound tries beside its own samples."""
        self._covers.more_samples = values

    def more_samples(self, kind: LeanType) -> Sequence[Value]:
        return self._covers.more_samples(kind) if self._covers.more_samples else ()

    def evaluate(self, term: Term, scope: Scope = ()) -> Value:
        with refusing():
            return self.compile(term)(scope)

    def decide(self, term: Term, scope: Scope = (), budget: Budget | None = None) -> Answer:
        def run() -> tuple[Value, set[str]]:
            with (budget or Budget()).applied():
                return junk.traced(lambda scope: self.evaluate(term, scope), scope)

        guesses, estimates, rough = effort.guesses, effort.estimates, effort.rough
        try:
            truth, met = run()
            is_certain = effort.guesses == guesses
            if effort.guesses - guesses >= orders.LISTING:
                truth, is_certain = orders.in_every_order(lambda: run()[0])
        except NotEvaluable as error:
            return Answer(None, str(error), exhausted=isinstance(error, Exhausted))
        if not isinstance(truth, bool):
            return Answer(None, "its value is not a truth value")
        if is_certain or effort.guesses - guesses > effort.estimates - estimates:
            return Answer(truth, junk=frozenset(met), certain=is_certain)
        answer = Answer(truth, "", frozenset(met), False, estimated=True)
        if effort.rough != rough:
            return replace(answer, is_rough=True)
        return replace(answer, evidence=effort.evidence)

    def candidates(self, binder: Term, scope: Scope = ()) -> Sequence[Value] | None:
        """All values at which a `∀` could fail, or the `fun` of an `∃` hold, if few enough."""
        kind = self.evaluate(binder.parts[0], scope)
        with refusing():
            cover = self._covers.of(binder.parts[1], scope, binder.kind == "fun", kind)
            values = listed(kind, cover)
            return finset(kind).distinct(values) if values and isinstance(cover, tuple) else values

    def compile(self, term: Term) -> Code:
        code = self._compiled.get(term)
        if code is None:
            effort.charge(3)
            code = self._translate(term)
            if term.kind not in _NOT_WORTH_KEEPING and not free_variables(term):
                code = closed(code)
            self._compiled[term] = code
        return code

    def _translate(self, term: Term) -> Code:
        match term.kind:
            case "var":
                return itemgetter(int(term.data))
            case "nat" | "str" | "sort" | "erased":
                literal = _literal(term)
                return lambda _: literal
            case "const" | "app" if term.head is not None:
                return self._constant(term.function, term.parts[1:])
            case "app":
                return apply(self.compile(term.parts[0]), list(map(self.compile, term.parts[1:])))
            case "fun" | "given":
                body = self.compile(term.parts[1])
                return lambda scope: lambda x: body((x, *scope))
            case "let":
                value, body = map(self.compile, term.parts)
                return lambda scope: body((value(scope), *scope))
            case "arrow":
                domain, codomain = map(self.compile, term.parts)
                if 0 in free_variables(term.parts[1]):
                    return lambda scope: Dependent(domain(scope), lambda x: codomain((x, *scope)))
                return lambda scope: function(domain(scope), codomain((None, *scope)))
            case "implies":
                return implication(self.compile(term.parts[0]), self.compile(term.parts[1]))
            case "forall":
                return quantifiers.for_all(self.compile, term, self._covers)
            case kind if kind in structures.FORMS:
                return structures.FORMS[kind](self.compile, term)
        raise _foreign(term)

    def _constant(self, constant: Term, parts: Sequence[Term]) -> Code:
        for part in parts:
            if part.kind == "foreign":
                raise _foreign(part)
        name = str(constant.data)
        # A project's own declaration wins, so that one named like a primitive means itself.
        if name in self.declarations or constant.is_own:
            return self._definitions.call(constant, parts)
        usual = partial(self._of_library, constant, parts)
        return self._notions.call(constant, parts, usual) or usual()

    def _of_library(self, constant: Term, parts: Sequence[Term]) -> Code:
        name = str(constant.data)
        if name in quantifiers.FORMS and len(parts) >= 2:
            form: Code = quantifiers.FORMS[name](self.compile, parts[0], parts[1], self._covers)
            return apply(form, list(map(self.compile, parts[2:])))
        if name not in PRIMITIVES or (name in _EQUIVALENCES and constant.home):
            return self._definitions.call(constant, parts)
        if (needed := PRIMITIVES[name].needs) and not _has_type(constant, needed):
            return self._definitions.call(constant, parts)
        if name in _BRANCHING and len(parts) == 4:
            test, yes, no = map(self.compile, parts[1:])
            return lambda scope: yes(scope) if test(scope) else no(scope)
        if name in _COMPARISONS and parts and parts[0].head == "Fin" and not parts[0].is_own:
            # `Fin n` is ordered as ℕ is, so its size need not be computed for each comparison.
            return self._primitive(constant, (_NAT, *parts[1:]), constant, parts)
        if name == "DFunLike.coe" and (code := self._bundled(constant, parts)):
            return code
        rest = calls.split(PRIMITIVES[name], parts)[2]
        return self._primitive(constant, parts, constant, parts[: len(parts) - len(rest)])

    def _bundled(self, coercion: Term, parts: Sequence[Term]) -> Code | None:
        """A bundled map that is a primitive takes its argument directly."""
        given = [part for part in parts if part.kind != "instance"]
        is_standard = all(part.data != "own" for part in parts if part.kind == "instance")
        if len(given) > 4 and given[3].head is not None and is_standard:
            bundled, inner = given[3], (*given[3].parts[1:], *given[4:])
            if coercion.home is None:
                return self._constant(bundled.function, inner)
            is_function = given[0].head in _FUNCTIONS and bundled.head != "DFunLike.coe"
            is_direct = is_function or bundled.head in _EQUIVALENCES
            if is_direct and bundled.head in PRIMITIVES and not bundled.is_own:
                rest = calls.split(PRIMITIVES[str(bundled.head)], inner)[2]
                written = parts[: len(parts) - len(rest)]
                return self._primitive(bundled.function, inner, coercion, written)
        if coercion.home is None or (given[0].head in _FUNCTIONS and not given[0].is_own):
            return None
        if len(given) > 3 and given[0].head in ("Equiv", "Equiv.Perm") and is_standard:
            pair = self.compile(given[3])
            return apply(lambda scope: pair(scope)[0], list(map(self.compile, given[4:])))
        return self._definitions.call(coercion, parts)

    def _primitive(
        self, constant: Term, parts: Sequence[Term], written: Term, written_parts: Sequence[Term]
    ) -> Code:
        """Where the primitive does not apply, the call is run as it was written."""
        home, definition = written.home, None
        if home:
            definition = lazily(lambda call: self._definitions.call(written, call), written_parts)
        return calls.primitive_call(
            self.compile,
            lambda predicate: quantifiers.described(self.compile, predicate, self._covers),
            PRIMITIVES[str(constant.data)],
            parts,
            home is not None and home.in_library,
            definition,
        )


def _has_type(constant: Term, name: str) -> bool:
    """Whether the library that a constant is from has it."""
    found = constant.home.find(name) if constant.home else None
    return found is not None and found.constructors is not None and not found.own


def _literal(term: Term) -> Value:
    match term.kind:
        case "str":
            return encoded(str(term.data))
        case "sort":
            return PROP if term.data == "Prop" else TYPE
    return ERASED if term.kind == "erased" else term.data


def _foreign(term: Term) -> NotEvaluable:
    if " " in str(term.data):
        return NotEvaluable(f"it holds {term.data}")
    return NotEvaluable(f"an instance of `{term.data}` is not the library's own")


class _Refusing:
    __slots__ = ("_frames",)

    def __enter__(self) -> None:
        self._frames = sys.getrecursionlimit()
        if self._frames < MAX_FRAMES:
            sys.setrecursionlimit(MAX_FRAMES)

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> None:
        if self._frames < MAX_FRAMES:
            sys.setrecursionlimit(self._frames)
        if isinstance(error, RecursionError):
            effort.charge(2 * MAX_FRAMES)
            raise Exhausted("the recursion is too deep; use smaller instances") from None
        if isinstance(error, MemoryError):
            raise Exhausted("it takes too much memory") from None
        if isinstance(error, MISREAD):
            problem = f"a term has a form that the evaluator cannot read ({error})"
            raise NotEvaluable(problem) from error


def refusing() -> _Refusing:
    """A value of the wrong shape, or recursion without end, is a refusal and not a crash."""
    return _Refusing()
