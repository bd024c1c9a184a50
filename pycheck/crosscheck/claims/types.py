"""A Lean type as a claim writes it."""

import re

from pycheck.errors import PycheckError
from pycheck.findings import Place
from pycheck.lean.terms import Term

_SYMBOLS = {"ℕ": "Nat", "ℤ": "Int", "ℚ": "Rat"}


def parse_type(text: str, place: Place) -> Term:
    """Full names and numerals, applied to each other: `Polynomial (Fin 3)`.

    >>> parse_type("List ℕ", Place("claims.yaml", 1)).arguments[0].head
    'Nat'
    """
    groups: list[list[Term]] = [[]]
    for token in re.findall(r"[()]|[^\s()]+", text):
        if token == "(":
            groups.append([])
        elif token != ")":
            name = _SYMBOLS.get(token, token)
            groups[-1].append(Term("nat", int(name)) if name.isdecimal() else Term("const", name))
        elif len(groups) > 1 and groups[-1]:
            inner = _applied(groups.pop())
            groups[-1].append(inner)
        else:
            break
    else:
        if len(groups) == 1 and groups[0]:
            return _applied(groups[0])
    message = f"`{text}` is not a type such as `Nat` or `Polynomial (Fin 3)`"
    raise PycheckError(message, place.file, place.line)


def _applied(terms: list[Term]) -> Term:
    return Term("app", "", tuple(terms)) if len(terms) > 1 else terms[0]
