"""The record of a build, in memory."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from pycheck.lean.terms import Term, constants


@dataclass(frozen=True)
class Declaration:
    name: str
    kind: str
    """theorem, definition, opaque, axiom, inductive, constructor, recursor or quotient."""
    file: str
    span: tuple[int, int, int, int] | None
    """Line, column, end line, end column; `None` for a declaration that Lean generated."""
    type: Term | None
    """`None` for a generated theorem, which no claim can name."""
    body: Term | None
    """For a definition: its value, or the right side of its unfolding equation."""
    axioms: tuple[str, ...]
    """Every axiom that the exporter's own walk reaches."""
    uses: tuple[str, ...]
    """The project's declarations that its type and value mention."""
    premises: tuple[str, ...]
    """The library's theorems that its value mentions."""
    flags: tuple[str, ...]
    """Any of: private, unsafe, partial, implemented_by, extern, kernel-rejected."""

    @property
    def line(self) -> int:
        return self.span[0] if self.span else 1


@dataclass(frozen=True)
class Module:
    name: str
    file: str
    source_hash: str
    imports: tuple[str, ...]
    declarations: tuple[Declaration, ...]


@dataclass(frozen=True)
class Record:
    lean_version: str
    configuration: dict[str, str]
    """Hashes of the toolchain file, the manifest and the lakefile, by file name."""
    modules: tuple[Module, ...]

    @cached_property
    def declarations(self) -> dict[str, Declaration]:
        return {d.name: d for module in self.modules for d in module.declarations}


def definitions_reached(declarations: Mapping[str, Declaration], name: str) -> list[str]:
    """The project's definitions that a statement or a definition unfolds to, nearest first."""
    reached = [name]
    for current in reached:
        for term in (declarations[current].type, declarations[current].body):
            mentioned = sorted(constants(term)) if term else []
            reached += [c for c in mentioned if c in declarations and c not in reached]
    return reached[1:]
