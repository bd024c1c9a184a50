"""The calls of the user's programs in a statement, and what they give."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from pycheck.evaluator import Evaluator, orders
from pycheck.evaluator.code import Scope
from pycheck.evaluator.types.functions import Dependent
from pycheck.evaluator.types.generation import Style, atom
from pycheck.lean.terms import BINDERS, Term, constants, shifted, substituted
from pycheck.search.programs.clauses import applied_to
from pycheck.search.variants import own_definition


@dataclass(frozen=True)
class Call:
    """Of a function that the user defined and that gives data, with all its arguments."""

    term: Term
    domains: tuple[Term, ...]
    result: Term
    """Its type, under the same variables as the call."""

    @property
    def name(self) -> str:
        return user_name(str(self.term.head))

    def spell(self, evaluator: Evaluator, scope: Scope, style: Style) -> str:
        """With the values of its arguments, but for types."""
        texts = [self.name]
        for domain, argument in zip(self.domains, self.term.arguments, strict=False):
            if domain.kind != "sort":
                kind = evaluator.evaluate(domain, scope)
                texts.append(atom(kind.spell(evaluator.evaluate(argument, scope), style)))
        return " ".join(texts)

    def spell_result(self, evaluator: Evaluator, scope: Scope, style: Style) -> str | None:
        """Unless it is an action, which has no value until it is run."""
        kind = evaluator.evaluate(self.result, scope)
        if isinstance(getattr(kind, "base", kind), Dependent):
            return None
        text, is_certain = orders.in_every_order(
            lambda: kind.spell(evaluator.evaluate(self.term, scope), style)
        )
        return str(text) if is_certain else None


def user_name(constant: str) -> str:
    """
    >>> user_name("_private.Demo.0.Sort.go")
    'Sort.go'
    """
    return constant.rpartition(".0.")[2]


def call_of(term: Term) -> Call | None:
    """Arguments past those of the function's own type are left out."""
    definition = own_definition(term.function) if term.head else None
    kind, arguments, domains = definition and definition.signature, term.arguments, list[Term]()
    while kind and kind.kind == "arrow" and len(domains) < len(arguments):
        domains.append(substituted(kind.parts[0], arguments[: len(domains)]))
        kind = kind.parts[1]
    if not kind or not domains or kind.kind in ("arrow", "sort"):
        return None
    if kind.head == "Id" and not kind.is_own:
        kind = kind.arguments[0]
    parts = term.parts[: len(term.parts) - len(arguments) + len(domains)]
    call = term if len(parts) == len(term.parts) else Term("app", "", parts)
    return Call(call, tuple(domains), substituted(kind, arguments[: len(domains)]))


def calls_in(term: Term) -> Iterator[Call]:
    """Those outside every binder, the outermost first."""
    seen, pending = {term}, [term]
    for node in pending:
        if node.kind == "app" and node.is_own and (call := call_of(node)):
            yield call
        if node.kind not in BINDERS and node.kind != "instance":
            fresh = [part for part in dict.fromkeys(node.parts) if part not in seen]
            seen.update(fresh)
            pending += fresh


def own_applications(term: Term) -> Iterator[tuple[Term, int]]:
    """Those of the user's constants, each with the number of binders around it."""
    seen, pending = set(), [(term, 0)]
    for node, depth in pending:
        if (node, depth) not in seen:
            seen.add((node, depth))
            if node.kind == "app" and node.is_own:
                yield node, depth
            binds = node.kind in BINDERS
            pending += [(part, depth + (binds and i == 1)) for i, part in enumerate(node.parts)]


@lru_cache(maxsize=1 << 14)
def is_same(a: Term, b: Term) -> bool:
    if a.kind != b.kind or len(a.parts) != len(b.parts):
        return False
    return (a.kind in BINDERS or a.data == b.data) and all(map(is_same, a.parts, b.parts))


def replaced(body: Term, call: Term) -> Term:
    """With the innermost variable for a call, or for a constant."""
    done: dict[tuple[Term, int], Term] = {}
    length = max(len(call.parts), 1)

    def visit(node: Term, depth: int) -> Term:
        if call.head not in constants(node):
            return node
        if (node, depth) not in done:
            parts = node.parts if node.kind == "app" else (node,)
            start = Term("app", "", parts[:length]) if length > 1 else parts[0]
            if node.head == call.head and is_same(start, shifted(call, depth)):
                rest = [visit(x, depth) for x in parts[length:] if x.kind != "instance"]
                done[node, depth] = applied_to(Term("var", depth), rest)
            else:
                binds = node.kind in BINDERS
                inner = [visit(x, depth + (binds and i == 1)) for i, x in enumerate(node.parts)]
                done[node, depth] = replace(node, parts=tuple(inner))
        return done[node, depth]

    return visit(body, 0)
