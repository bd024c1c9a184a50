"""Elaborated Lean terms, as the record holds them. Variables are de Bruijn indices."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache


@dataclass(frozen=True, slots=True, eq=False)
class Term:
    """One node. Terms share nodes, so they compare by identity.

    | kind | data | parts |
    |---|---|---|
    | `var` | index | |
    | `const` | name | |
    | `nat`, `str` | the literal | |
    | `sort` | `Prop` or `Type` | |
    | `app` | | function, arguments |
    | `fun`, `forall`, `arrow` | binder name | domain, body |
    | `let` | binder name | value, body |
    | `implies` | | hypothesis, conclusion |
    | `foreign` (an instance that is not the library's own) | its class | |

    Proofs and the library's own instances are erased, both as arguments and as binders.
    """

    kind: str
    data: str | int = ""
    parts: tuple["Term", ...] = ()

    @property
    def head(self) -> str | None:
        """The constant that this term is, or applies."""
        node = self.parts[0] if self.kind == "app" else self
        return str(node.data) if node.kind == "const" else None

    @property
    def arguments(self) -> tuple["Term", ...]:
        return self.parts[1:] if self.kind == "app" else ()


BINDERS = frozenset({"fun", "forall", "arrow", "let"})


def applied(head: str, *arguments: Term) -> Term:
    return Term("app", "", (Term("const", head), *arguments))


def subterms(term: Term) -> Iterator[Term]:
    """Each node once, parents first."""
    seen, stack = {term}, [term]
    while stack:
        node = stack.pop()
        yield node
        for part in reversed(node.parts):
            if part not in seen:
                seen.add(part)
                stack.append(part)


@lru_cache(maxsize=1 << 12)
def constants(term: Term) -> frozenset[str]:
    return frozenset(str(node.data) for node in subterms(term) if node.kind == "const")


@lru_cache(maxsize=1 << 18)
def free_variables(term: Term) -> frozenset[int]:
    """The indices that point past the term's own binders."""
    if term.kind == "var":
        return frozenset({int(term.data)})
    if term.kind in BINDERS:
        domain, body = map(free_variables, term.parts)
        return domain | {index - 1 for index in body if index}
    return frozenset().union(*map(free_variables, term.parts))
