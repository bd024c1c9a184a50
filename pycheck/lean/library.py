"""Exported terms, and the definitions that they need, read from their JSON."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from flint import fmpz

from pycheck.lean.terms import BINDERS, Constructor, Definition, Home, Term

Entry = Mapping[str, Any]

_LEAVES = ("var", "const", "own", "nat", "str", "sort", "foreign", "erased")
PART_COUNTS = dict.fromkeys(_LEAVES, 0) | dict.fromkeys((*BINDERS, "implies", "field"), 2)
_LEAST_PARTS = {"app": 2, "cases": 2, "instance": 1, "make": 1, "constructors": 1}
_NUMBERED = ("nat", "var", "field", "make")


def read_terms(nodes: Iterable[Sequence[Any]], homes: Mapping[str, Home]) -> list[Term]:
    """A table of nodes, each of which refers to earlier ones by position."""
    terms: list[Term] = []
    for kind, data, *parts in nodes:
        least = _LEAST_PARTS.get(kind)
        if len(parts) < least if least else len(parts) != PART_COUNTS.get(kind):
            raise ValueError(f"a term of kind {kind!r} with {len(parts)} parts")
        if kind in ("const", "own"):
            terms.append(Term("const", data, (), homes.get(kind)))
        else:
            # `int` alone refuses a numeral of over 4,300 digits.
            value = int(fmpz(data)) if kind in _NUMBERED else data
            terms.append(Term(kind, value, tuple([terms[part] for part in parts])))
    return terms


class Library:
    """Definitions by name. Few are ever run, so each is read when it is first asked for.

    `fetch` is asked, once, for a name that has no entry.
    """

    def __init__(
        self, entries: Iterable[Entry] = (), fetch: Callable[[str], Entry | None] | None = None
    ) -> None:
        self.entries: dict[str, Entry] = {entry["name"]: entry for entry in entries}
        self._fetch = fetch
        self.opened: dict[str, None] = {}
        """The names asked for, each after a definition that mentions it."""
        self._read: dict[str, Definition | None] = {}
        self.homes = {"const": Home(self.find), "own": Home(self.find, is_own=True)}
        self._inner_homes = {"const": Home(self.find, in_library=True)}

    def add(self, entry: Entry) -> None:
        self.entries[entry["name"]] = entry
        self._read.pop(entry["name"], None)

    def term(self, exported: Entry) -> Term:
        """What `exportTerm` wrote."""
        position: int = exported["body"]
        return read_terms(exported["terms"], self.homes)[position]

    def find(self, name: str) -> Definition | None:
        self.opened[name] = None
        if name not in self._read:
            if name not in self.entries and self._fetch and (fetched := self._fetch(name)):
                self.entries[name] = fetched
            self._read[name] = self._parse(self.entries[name]) if name in self.entries else None
        return self._read[name]

    def _parse(self, entry: Entry) -> Definition:
        own, listed = bool(entry.get("own")), entry.get("constructors")
        terms = read_terms(entry.get("terms", ()), self.homes if own else self._inner_homes)
        constructors = (Constructor(c, tuple(fields), nests) for c, fields, nests in listed or ())
        return Definition(
            entry["name"],
            terms[entry["body"]] if "body" in entry else None,
            own,
            bool(entry.get("synonym")),
            None if listed is None else tuple(constructors),
            bool(entry.get("class")),
            bool(entry.get("type")),
            self.term(entry["signature"]) if "signature" in entry else None,
        )
