"""Elaborated Lean terms, as the record holds them. Variables are de Bruijn indices."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache


@dataclass(frozen=True, slots=True, eq=False)
class Term:
    """One node. Terms share nodes, so they compare by identity.

    | kind | data | parts |
    |---|---|---|
    | `var` | index | |
    | `const` | name | |
    | `nat`, `str` | the literal | |
    | `sort` | `Prop` or `Type` | |
    | `app` | | function, then arguments and instances in Lean's order |
    | `fun`, `forall`, `arrow` | binder name | domain, body |
    | `given` (a function of an instance) | | `erased`, body |
    | `let` | binder name | value, body |
    | `implies` | | hypothesis, conclusion |
    | `instance` | `library`, `derived` or `own` | value, and the type that it is about, if one |
    | `make` | the constructor's position | its type's name, the fields |
    | `field` | the field's position | its type's name, the structure |
    | `cases` | | the type's name, the value, for each constructor a function of its fields |
    | `constructors` | | the type's name, a statement over the fields for each constructor |
    | `erased` (in place of a proof) | | |
    | `foreign` (what could not be exported) | what it is | |

    Proofs, and instances of `Decidable` and `Fintype`, are left out as arguments and as binders.
    A `library` instance is built from the global instances of Lean, Batteries and Mathlib; a
    `derived` one from those and bound variables. A call without instances means the library's.
    Format 1 leaves them all out, and has `foreign` for any other.
    """

    kind: str
    data: str | int = ""
    parts: tuple["Term", ...] = ()
    home: "Home | None" = field(default=None, repr=False)
    """For a constant: where its definition is found. Format 1 has none."""

    @property
    def is_own(self) -> bool:
        """Whether its head is the user's constant, which no primitive of that name stands for."""
        home = self.function.home
        return home is not None and home.is_own

    @property
    def function(self) -> "Term":
        return self.parts[0] if self.kind == "app" else self

    @property
    def head(self) -> str | None:
        """The constant that this term is, or applies."""
        node = self.parts[0] if self.kind == "app" else self
        return str(node.data) if node.kind == "const" else None

    @property
    def arguments(self) -> tuple["Term", ...]:
        """Without the instances."""
        given = self.parts[1:] if self.kind == "app" else ()
        return tuple([part for part in given if part.kind != "instance"])

    @property
    def instances(self) -> tuple["Term", ...]:
        given = self.parts[1:] if self.kind == "app" else ()
        return tuple([part for part in given if part.kind == "instance"])


@dataclass(frozen=True)
class Constructor:
    name: str
    fields: tuple[str, ...]
    is_recursive: bool


@dataclass(frozen=True, eq=False)
class Definition:
    """What a constant means. Without a body it is opaque, or was left out of the export."""

    name: str
    body: Term | None
    own: bool = False
    """Whether it is from outside Lean, Batteries and Mathlib; no primitive stands in for it."""
    synonym: bool = False
    """A type with the elements of its body, but with instances of its own."""
    constructors: tuple[Constructor, ...] | None = None
    is_class: bool = False
    is_type: bool = False
    signature: Term | None = None
    """Its type without its instances and proofs. Only `probe` has that, for the user's own."""


@dataclass(frozen=True, eq=False)
class Home:
    find: Callable[[str], Definition | None]
    is_own: bool = False
    in_library: bool = False
    """Whether the constant stands in a library's definition, and not in the user's text."""


BINDERS = frozenset({"fun", "given", "forall", "arrow", "let"})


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


@lru_cache(maxsize=1 << 12)
def size_of(term: Term) -> int:
    """The number of its distinct nodes."""
    return sum(1 for _ in subterms(term))


@lru_cache(maxsize=1 << 18)
def free_variables(term: Term) -> frozenset[int]:
    """The indices that point past the term's own binders."""
    if term.kind == "var":
        return frozenset({int(term.data)})
    if term.kind in BINDERS:
        domain, body = map(free_variables, term.parts)
        return domain | {index - 1 for index in body if index}
    return frozenset().union(*map(free_variables, term.parts))


def _with_variables(term: Term, image: Callable[[int, int], Term]) -> Term:
    """Replace each free variable by `image(its index, the binders crossed)`."""

    @cache
    def visit(node: Term, depth: int) -> Term:
        if max(free_variables(node), default=-1) < depth:
            return node
        if node.kind == "var":
            return image(int(node.data) - depth, depth)
        inner = depth + (node.kind in BINDERS)
        parts = (visit(part, inner if index else depth) for index, part in enumerate(node.parts))
        return replace(node, parts=tuple(parts))

    return visit(term, 0)


def shifted(term: Term, by: int) -> Term:
    """The same term under `by` more binders."""
    return _with_variables(term, lambda index, depth: Term("var", index + depth + by))


def substituted(body: Term, values: Sequence[Term]) -> Term:
    """The body of as many binders as there are values, outermost first, with those filled in."""

    def image(index: int, depth: int) -> Term:
        if index < len(values):
            return shifted(values[-1 - index], depth)
        return Term("var", index - len(values) + depth)

    return _with_variables(body, image)


def without_binders(term: Term) -> tuple[list[Term], Term]:
    """The leading `fun` and `given` nodes, and the body of the last."""
    binders = []
    while term.kind in ("fun", "given"):
        binders.append(term)
        term = term.parts[1]
    return binders, term


def prefix(statement: Term) -> list[Term]:
    """The leading quantifiers and hypotheses."""
    binders = []
    while statement.kind in ("forall", "implies"):
        binders.append(statement)
        statement = statement.parts[1]
    return binders


def conclusion(statement: Term) -> Term:
    binders = prefix(statement)
    return binders[-1].parts[1] if binders else statement


def conjuncts(term: Term) -> list[Term]:
    if term.head == "And" and len(term.arguments) == 2:
        return [part for side in term.arguments for part in conjuncts(side)]
    return [term]


def numeral_of(term: Term) -> int | None:
    """The number that a literal spells, in whatever type."""
    if term.head == "OfNat.ofNat" and len(term.arguments) == 2:
        term = term.arguments[1]
    return int(term.data) if term.kind == "nat" else None
