"""One step into a specification: through what only names, binds or chooses its clauses."""

from dataclasses import dataclass
from functools import lru_cache

from pycheck.evaluator import Evaluator
from pycheck.evaluator.code import Scope
from pycheck.evaluator.layouts import layout_at
from pycheck.lean.printing import fresh_name, show
from pycheck.lean.terms import Term, numeral_of, substituted, without_binders
from pycheck.search.variants import own_definition

_CONNECTIVES = {"Bool.and": "And", "Bool.or": "Or", "Bool.not": "Not"}


@dataclass(frozen=True, slots=True)
class Clause:
    """A proposition or a Boolean, with the values and the names of its variables."""

    term: Term
    scope: Scope
    names: tuple[str, ...]
    """The outermost first."""

    def at(self, term: Term) -> "Clause":
        return Clause(term, self.scope, self.names)

    def under(self, binder: Term, value: object) -> "Clause":
        names = (*self.names, fresh_name(binder, self.names))
        return Clause(binder.parts[1], (value, *self.scope), names)

    @property
    def connective(self) -> str | None:
        head = self.term.head
        return None if self.term.is_own else _CONNECTIVES.get(str(head), head)

    @property
    def text(self) -> str:
        return show(self.term, self.names)

    def stepped(self, evaluator: Evaluator) -> "Clause | None":
        """Past a `let`, a `match`, an `if`, or the step between a Boolean and a proposition."""
        term, arguments = self.term, self.term.arguments
        if term.kind == "let":
            if term.parts[0].kind == "fun":
                return self.at(_reduced(term))
            return self.under(term, evaluator.evaluate(term.parts[0], self.scope))
        if term.kind == "app" and term.function.kind == "fun":
            return self.at(_reduced(term))
        if term.kind == "cases" and len(term.parts) > 2 and term.parts[0].kind == "const":
            subject = evaluator.evaluate(term.parts[1], self.scope)
            index, fields = layout_at(term.parts[0]).split(subject)
            branch = self.at(term.parts[2 + index])
            for field in fields:
                branch = branch.under(branch.term, field)
            return branch
        match self.connective, arguments:
            case "ite" | "dite", [_, test, yes, no]:
                return self.at(yes if evaluator.evaluate(test, self.scope) else no)
            case "Decidable.decide", [inner]:
                return self.at(inner)
            case "Eq", [_, inner, truth] if truth.head == "Bool.true" and not truth.is_own:
                return self.at(inner)
        return None

    def opened(self, evaluator: Evaluator) -> "Clause | None":
        """The body of the user's definition that it applies."""
        definition = own_definition(self.term.function) if self.term.head else None
        if not definition or not definition.body:
            return None
        binders, body = without_binders(definition.body)
        given = self.term.parts[1:] if self.term.kind == "app" else ()
        if len(binders) != len(given):
            return None
        scope = tuple([evaluator.evaluate(part, self.scope) for part in reversed(given)])
        return Clause(body, scope, tuple([str(binder.data) for binder in binders]))

    def over_entries(self) -> tuple[Term, Term, bool] | None:
        """For `xs.all p` or `xs.any p`: `xs`, `p`, and whether it is `all`."""
        head, arguments = self.connective, self.term.arguments
        is_whole = head in ("List.all", "List.any") or (
            head in ("Array.all", "Array.any") and _is_whole_range(arguments)
        )
        if is_whole and len(arguments) >= 3 and arguments[2].kind == "fun":
            return arguments[1], arguments[2], str(head).endswith("all")
        return None


def _is_whole_range(arguments: tuple[Term, ...]) -> bool:
    """Those of `Array.all`, whose last two are by default 0 and the size."""
    if len(arguments) != 5 or arguments[4].head != "Array.size":
        return False
    return numeral_of(arguments[3]) == 0 and arguments[4].arguments[-1] is arguments[1]


@lru_cache(maxsize=1 << 10)
def _reduced(term: Term) -> Term:
    """Kept, since the evaluator compiles each new term."""
    if term.kind == "let":
        return substituted(term.parts[1], term.parts[:1])
    function, first, *rest = term.parts
    body = substituted(function.parts[1], [first])
    return applied_to(body, rest)


def applied_to(function: Term, arguments: list[Term]) -> Term:
    head = function.parts if function.kind == "app" else (function,)
    return Term("app", "", (*head, *arguments)) if arguments else function
