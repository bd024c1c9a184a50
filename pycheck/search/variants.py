"""A statement as Lean hands it over: once for each choice of its types."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pycheck.lean.library import Library
from pycheck.lean.terms import Definition, Term, subterms


@dataclass(frozen=True)
class Slot:
    """What stands for one leading binder of the statement as it was written."""

    kind: str
    """`model`, `variable`, `hypothesis`, or for an instance `found`, `fact` or `finite`."""
    name: str = ""
    text: str = ""
    """The model, or what asks for an instance. For a hypothesis, the function or set that it
    plainly defines. For a variable, `p` for each argument that is a proof, and `v` for others."""


@dataclass(frozen=True)
class Variant:
    term: Term
    slots: tuple[Slot, ...]
    levels: tuple[str, ...]

    @property
    def models(self) -> dict[str, str]:
        return {slot.name: slot.text for slot in self.slots if slot.kind == "model"}


@dataclass(frozen=True)
class Statement:
    name: str
    line: int
    variants: tuple[Variant, ...]
    obstacle: str | None
    """Why it has no variant."""
    imports: tuple[str, ...]
    """The modules, beyond the file's own imports, that its models come from."""
    has_vectors: bool
    """Whether the file can write `![a, b]`."""


def read_statement(entry: dict[str, Any], library: Library, has_vectors: bool) -> Statement:
    variants = tuple(
        Variant(library.term(v["term"]), tuple(Slot(*s) for s in v["slots"]), tuple(v["levels"]))
        for v in entry.get("variants", ())
    )
    imports = tuple(entry["imports"])
    return Statement(
        entry["name"], entry["line"], variants, entry.get("obstacle"), imports, has_vectors
    )


def own_definition(constant: Term) -> Definition | None:
    """What a constant means, if the user defined it."""
    home = constant.home
    return home.find(str(constant.data)) if home and home.is_own else None


def own_definitions(term: Term) -> Iterator[Definition]:
    """Those that a term reaches, nearest first."""
    seen, pending = set(), [term]
    for body in pending:
        for node in subterms(body):
            if node.kind == "const" and node.data not in seen:
                seen.add(node.data)
                if (definition := own_definition(node)) and definition.body:
                    pending.append(definition.body)
                    yield definition
