"""A statement taken apart into its variables, its hypotheses and its conclusion."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from pycheck.lean.printing import show
from pycheck.lean.terms import (
    BINDERS,
    Term,
    applied,
    conclusion,
    conjuncts,
    constants,
    free_variables,
    numeral_of,
    shifted,
)
from pycheck.search.variants import Slot, Variant

TRUE, FALSE = Term("const", "True"), Term("const", "False")
NUMBERS = ("Nat", "Int", "Rat", "Real")
_SOLVED_IN = (*NUMBERS, "Complex", "NNReal")
_PLACING = ("Eq", "Membership.mem", "Collinear", "Coplanar", "Wbtw", "Sbtw", "HasDerivAt")


@dataclass(frozen=True, eq=False)
class Condition:
    """A hypothesis, or one conjunct of it."""

    term: Term
    label: str
    """The hypothesis as a message names it."""
    slot: Slot
    depth: int = 0
    """How many variables stand before it."""

    @property
    def is_equation(self) -> bool:
        """Between numbers, or on the coordinates of points, perhaps under quantifiers."""
        term = conclusion(self.term)
        if term.head == "Eq" and _entries_of(term.arguments[0]).head in _SOLVED_IN:
            return True
        return term.head in _PLACING and not constants(term).isdisjoint(("Rat", "Real", "Complex"))


@dataclass(frozen=True)
class Problem:
    """All its terms stand under all its variables, so a variable is one index: 0 is the last."""

    names: tuple[str, ...]
    domains: tuple[Term, ...]
    conditions: tuple[Condition, ...]
    conclusion: Term

    @property
    def is_denial(self) -> bool:
        """Whether all that it can mean is that its hypotheses are never met."""
        if any(map(_is_plainly_empty, [*self.domains, *(c.term for c in self.conditions)])):
            return True
        goal = self.conclusion.function
        if goal.kind != "var":
            return goal.head == "False"
        return bool(self.conditions) and all(
            goal.data not in free_variables(c.term) for c in self.conditions
        )


def _entries_of(kind: Term) -> Term:
    return kind.arguments[-1] if kind.head == "Matrix" and kind.arguments else kind


def _is_plainly_empty(term: Term) -> bool:
    """Whoever writes one of these means it."""
    is_empty_range = term.head == "Fin" and numeral_of(term.arguments[0]) == 0
    return not term.is_own and (is_empty_range or term.head in ("False", "Empty", "PEmpty"))


def problem_of(variant: Variant) -> Problem:
    term, names = variant.term, list[str]()
    domains: list[Term] = []
    hypotheses: list[tuple[Term, int, str, Slot]] = []
    slots = (slot for slot in variant.binders if slot.kind != "variable")
    most = len(variant.binders) if variant.inner else None
    while term.kind in ("forall", "implies") and len(names) + len(hypotheses) != most:
        if term.kind == "forall":
            names.append(unused(str(term.data), [*names, *variant.models]))
            domains.append(term.parts[0])
        else:
            slot = next(slots, Slot("hypothesis"))
            label = slot.name if slot.kind == "hypothesis" else ""
            label = label or show(term.parts[0], tuple(names))
            hypotheses.append((term.parts[0], len(names), label, slot))
        term = term.parts[1]
    count = len(names)
    conditions = [
        Condition(part, label, slot, depth)
        for hypothesis, depth, label, slot in hypotheses
        for part in split(shifted(hypothesis, count - depth))
    ]
    domains = [shifted(domain, count - depth) for depth, domain in enumerate(domains)]
    return Problem(tuple(names[::-1]), tuple(domains[::-1]), tuple(conditions), term)


def unused(name: str, taken: list[str]) -> str:
    while name in taken:
        name += "'"
    return name


def split(term: Term) -> Iterator[Term]:
    """The conjuncts, also from under a quantifier."""
    for part in conjuncts(term):
        inner = list(split(part.parts[1])) if part.kind in ("forall", "implies") else []
        if len(inner) > 1:
            yield from (Term(part.kind, part.data, (part.parts[0], body)) for body in inner)
        else:
            yield part


def renumbered(term: Term, index_of: Callable[[int], int], depth: int = 0) -> Term:
    """The same term, with other indices for its free variables."""
    done: dict[tuple[Term, int], Term] = {}

    def visit(node: Term, depth: int) -> Term:
        if all(index < depth for index in free_variables(node)):
            return node
        if node.kind == "var":
            return Term("var", index_of(int(node.data) - depth) + depth)
        if (node, depth) not in done:
            binds = node.kind in BINDERS
            parts = [visit(part, depth + (binds and i == 1)) for i, part in enumerate(node.parts)]
            done[node, depth] = Term(node.kind, node.data, tuple(parts))
        return done[node, depth]

    return visit(term, depth)


def membership(element: Term, kind: Term, collection: Term) -> Term:
    """Under one more binder: that its variable is in the collection."""
    is_described = collection.head in ("setOf", "Set.ofPred") and not collection.is_own
    if is_described and (predicate := collection.arguments[-1]).kind == "fun":
        return predicate.parts[1]
    outer = (shifted(part, 1) for part in (element, kind, collection))
    return applied("Membership.mem", *outer, Term("var", 0))


def outer_variables(term: Term, depth: int) -> frozenset[int]:
    """The free variables of a term under `depth` binders, as they are numbered outside them."""
    return frozenset(index - depth for index in free_variables(term) if index >= depth)


def sides_of(term: Term) -> tuple[Term, Term] | None:
    """Those of an equation or an equivalence."""
    if (term.head, len(term.arguments)) in (("Eq", 3), ("Iff", 2)):
        return term.arguments[-2], term.arguments[-1]
    return None
