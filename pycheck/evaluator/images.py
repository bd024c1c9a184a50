"""Sets that are written as the values of a function, such as `{f x | x ∈ s}`."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce

from pycheck.evaluator.code import Code, Scope
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.sets import Described
from pycheck.lean.terms import Term, applied, conjuncts, free_variables


@dataclass(frozen=True)
class Image:
    """In these terms, the variable of the set stands for a test of its members."""

    every: Term
    graph: tuple[Term, Term, Term] | None
    """For one argument: its type, and under it the guard and the value."""

    def attach(self, found: Described, compile_: Callable[[Term], Code], scope: Scope) -> None:
        found.every = lambda test: bool(compile_(self.every)((test, *scope)))
        if not (terms := self.graph):
            return

        def graph() -> tuple[LeanType, Value, Value]:
            kind, guard, value = map(compile_, terms)
            outer = (None, *scope)
            return kind(outer), lambda x: guard((x, *outer)), lambda x: value((x, *outer))

        found.graph = graph


def image_of(body: Term) -> Image | None:
    """From `∃ x…, guards ∧ value = y`, where y is the innermost variable."""
    layers: list[tuple[Term, list[Term]]] = []
    while body.head == "Exists" and not body.is_own and body.arguments[-1].kind == "fun":
        domain, depth = body.arguments[0], len(layers)
        parts = conjuncts(body.arguments[-1].parts[1])
        mentions = [part for part in parts if depth + 1 in free_variables(part)]
        if len(mentions) != 1 or depth in free_variables(domain):
            return None
        body = mentions[0]
        layers.append((domain, [part for part in parts if part is not body]))
    depth = len(layers)
    if not layers or body.head != "Eq" or body.is_own or len(body.arguments) != 3:
        return None
    for member, value in (body.arguments[1:], body.arguments[:0:-1]):
        if (member.kind, member.data) == ("var", depth) and depth not in free_variables(value):
            every = Term("app", "", (member, value))
            for domain, guards in reversed(layers):
                for guard in reversed(guards):
                    every = Term("implies", "", (guard, every))
                every = Term("forall", "x", (domain, every))
            guard = reduce(lambda a, b: applied("And", a, b), layers[0][1], Term("const", "True"))
            return Image(every, (layers[0][0], guard, value) if depth == 1 else None)
    return None
