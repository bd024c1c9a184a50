"""A statement as Lean hands it over: once for each choice of its types."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from pycheck.evaluator.types.generation import atom
from pycheck.lean.library import Library
from pycheck.lean.record.model import Declaration
from pycheck.lean.terms import Definition, Term, substituted, subterms

_BINDERS = {"variable": 1, "hypothesis": 1, "fact": 1, "finite": 2}
"""How many binders of the term a slot has."""


@dataclass(frozen=True)
class Slot:
    """What stands for one leading binder of the statement as it was written."""

    kind: str
    """`model`, `variable`, `hypothesis`, or for an instance `found`, `usual`, `fact` or `finite`.

    After `drawn`, a variable of a class, come the slots of its fields. `opened` is no binder:
    those after it are inside a definition.
    """
    name: str = ""
    text: str = ""
    """The model, or what asks for an instance. For a hypothesis, the function or set that it
    plainly defines. For a variable, `p` for each argument that is a proof, and `v` for others.
    For a variable of a class, its text with `□` for each field. For `opened`, the constants
    that the definition's arguments apply."""


@dataclass(frozen=True)
class Variant:
    term: Term
    slots: tuple[Slot, ...]
    levels: tuple[str, ...]
    inner: tuple[Slot, ...] = ()
    """The slots of the binders that `as_written` has left to the conclusion."""

    @property
    def models(self) -> dict[str, str]:
        slots = (*self.slots, *self.inner)
        return {slot.name: slot.text for slot in slots if slot.kind == "model"}

    @property
    def is_general(self) -> bool:
        """Whether it says all that the statement does, and is not one choice among many."""
        return all(slot.kind not in ("model", "usual") for slot in (*self.slots, *self.inner))

    @property
    def binders(self) -> list[Slot]:
        """The slot of each leading binder of its term."""
        return [slot for slot in self.slots for _ in range(_BINDERS.get(slot.kind, 0))]

    @property
    def opened(self) -> list[Slot]:
        return [slot for slot in (*self.slots, *self.inner) if slot.kind == "opened"]

    def as_written(self) -> "Variant":
        """With only the hypotheses that its author wrote. The rest is left to its conclusion."""
        kinds = [slot.kind for slot in self.slots]
        if "opened" not in kinds:
            return self
        return replace(
            self,
            slots=self.slots[: kinds.index("opened")],
            inner=self.slots[kinds.index("opened") :],
        )

    def arguments(self, text_of: Callable[[Slot], str]) -> Iterator[tuple[Slot, str]]:
        """Lean's text for each binder of the statement. `text_of` is asked in their order."""
        slots = (slot for slot in self.slots if slot.kind != "opened")

        def filled(slot: Slot) -> str:
            if slot.kind != "drawn":
                return text_of(slot)
            wrap = str if slot.text.startswith("⟨") else atom
            return re.sub("□", lambda _: wrap(filled(next(slots))), slot.text)

        return ((slot, filled(slot)) for slot in slots)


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


def unfolded(term: Term, declarations: Mapping[str, Declaration]) -> Term | None:
    """One step through a `let`, an applied `fun` or the user's definition, if there is one.

    Those are the `declarations` of a record; without any, whatever the term marks as the user's.
    """
    if term.kind == "let":
        return substituted(term.parts[1], term.parts[:1])
    body: Term | None = term.parts[0] if term.kind == "app" and term.head is None else None
    if term.head in declarations:
        body = declarations[str(term.head)].body
    elif not declarations and (definition := own_definition(term.function)):
        body = definition.body
    return _applied(body, term)


def unfolded_in_library(term: Term) -> Term | None:
    home = None if term.is_own else term.function.home
    definition = home.find(str(term.head)) if home else None
    return _applied(definition.body if definition else None, term)


def _applied(body: Term | None, term: Term) -> Term | None:
    given = term.parts[1:] if term.kind == "app" else ()
    taken = 0
    while body is not None and body.kind in ("fun", "given") and taken < len(given):
        body, taken = body.parts[1], taken + 1
    return None if body is None or taken < len(given) else substituted(body, given)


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
