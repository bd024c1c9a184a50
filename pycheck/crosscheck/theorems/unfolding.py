"""Look through a `let` or a definition of the project, to the statement that it stands for."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from pycheck.lean.record.model import Declaration
from pycheck.lean.terms import Term
from pycheck.search.variants import unfolded, unfolded_in_library

Declarations = Mapping[str, Declaration]


def opened(statement: Term, declarations: Declarations, named: Collection[str]) -> Term:
    """The statement with the hypotheses behind a `let` or a definition among its leading ones.

    A quantifier there joins the leading ones only if the claim has `named` its variable. Any other
    may be empty at a small size, as in `Sorted []`, and the statement none the worse.
    """

    def visit(term: Term, inside: frozenset[str]) -> Term:
        if term.kind == "implies" or (term.kind == "forall" and (not inside or term.data in named)):
            rest = visit(term.parts[1], inside)
            return term if rest is term.parts[1] else replace(term, parts=(term.parts[0], rest))
        if term.head in inside:
            return term
        if (inner := unfolded(term, declarations)) is None:
            # A notion of the library, such as `Monotone f`, is opened only for its variables.
            inner = unfolded_in_library(term)
            if inner is None or inner.kind != "forall":
                return term
        inner = visit(inner, inside | {term.head or ""})
        leads = inner.kind == "implies" or (inner.kind == "forall" and inner.data in named)
        return inner if leads and not _is_negation(inner) else term

    return visit(statement, frozenset())


def _is_negation(term: Term) -> bool:
    while term.kind in ("forall", "implies"):
        term = term.parts[1]
    return term.head == "False"


def with_sides(statement: Term, declarations: Declarations) -> Term:
    """The statement with a conclusion that is a `let` or a definition written out."""
    if statement.kind in ("forall", "implies"):
        first, rest = statement.parts
        return replace(statement, parts=(first, with_sides(rest, declarations)))
    term, seen = statement, set[str]()
    while term.head not in seen and (inner := unfolded(term, declarations)) is not None:
        seen |= {term.head} if term.head else set()
        term = inner
    return statement if term.kind in ("forall", "implies") else term
