"""A statement about a pair, written as one about its two parts, so that each can be bounded."""

from dataclasses import replace
from functools import cache, lru_cache

from pycheck.lean.terms import Term, applied, shifted, substituted

_ERASED = Term("erased")
_PARTS = {"Prod.fst": 0, "Prod.snd": 1}


@lru_cache(maxsize=1 << 10)
def of_parts(body: Term) -> Term:
    """Its variable 0 becomes the pair of two new ones, 1 and 0."""
    pair = applied("Prod.mk", _ERASED, _ERASED, Term("var", 1), Term("var", 0))
    widened = shifted(Term("fun", "", (_ERASED, body)), 2).parts[1]

    @cache
    def reduced(term: Term) -> Term:
        if not term.parts:
            return term
        term = replace(term, parts=tuple(map(reduced, term.parts)))
        if term.head in _PARTS and len(term.parts) == 4 and (parts := _parts(term.parts[3])):
            return parts[_PARTS[term.head]]
        if term.kind == "field" and (parts := _parts(term.parts[1])):
            return parts[int(term.data)]
        if term.kind == "cases" and (parts := _parts(term.parts[1])):
            return substituted(term.parts[2].parts[1].parts[1], parts)
        return term

    return reduced(substituted(widened, [pair]))


def _parts(term: Term) -> tuple[Term, ...]:
    return term.parts[3:] if term.head == "Prod.mk" and len(term.parts) == 5 else ()
