"""Sets that are written as the values of a function, such as `{f x | x ∈ s}`."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce

from pycheck.evaluator.code import Code, Scope
from pycheck.evaluator.types.sets import Described, Graph
from pycheck.lean.terms import Term, applied, conjuncts, free_variables, shifted


@dataclass(frozen=True)
class Image:
    """In these terms, the variable of the set stands for a test of its members."""

    every: Term
    domains: tuple[Term, ...]
    """Of the arguments, each under those before it."""
    guard: Term
    value: Term

    def attach(self, found: Described, compile_: Callable[[Term], Code], scope: Scope) -> None:
        found.every = lambda test: bool(compile_(self.every)((test, *scope)))
        if any(min(free_variables(d), default=i) < i for i, d in enumerate(self.domains)):
            return

        def graph() -> Graph:
            guard, value, outer = compile_(self.guard), compile_(self.value), (None, *scope)
            return Graph(
                [compile_(domain)((*[None] * i, *outer)) for i, domain in enumerate(self.domains)],
                lambda *xs: bool(guard((*xs[::-1], *outer))),
                lambda *xs: value((*xs[::-1], *outer)),
            )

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
            guards = [shifted(g, depth - 1 - i) for i, (_, own) in enumerate(layers) for g in own]
            guard = reduce(lambda a, b: applied("And", a, b), guards, Term("const", "True"))
            return Image(every, tuple(domain for domain, _ in layers), guard, value)
    return None
