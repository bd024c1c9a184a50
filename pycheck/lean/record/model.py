"""The record of a build, in memory."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from pycheck.lean.lake.targets import Layout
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
    """Any of: private, unsafe, partial, implemented_by, extern, native (the axiom of a native
    computation), kernel-rejected, not-replayed (the kernel gave no verdict)."""
    direct: tuple[str, ...] | None = None
    """Its axioms beyond Lean's three that it reaches through no declaration of the project;
    `None` in a record of format 1."""
    kernel_message: str = ""
    models: tuple[str, ...] = ()
    """For a theorem with type variables, the one choice at which `type` states it: `α = Nat`."""
    fingerprints: tuple[str, ...] = ()
    """Hashes of its whole elaborated type and of any value; none before format 3."""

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
    gaps: tuple[int, ...] = ()
    """The lines at which Lean warned of a `sorry`."""


@dataclass(frozen=True)
class Coverage:
    """How a record stands to the project as it is now. It is not stored."""

    unbuilt: dict[str, str] = field(default_factory=dict)
    """The file of each module that should be in the record and is not."""
    other_targets: tuple[str, ...] = ()
    other_files: tuple[str, ...] = ()
    """Every Lean file that was not examined, those of the other targets included."""
    loose: tuple[str, ...] = ()
    """Those that belong to no other target, with a folder in place of its files where it can be."""
    other_pin: str | None = None
    """The project's toolchain, unless it names the Lean that made the record."""
    remarks: tuple[str, ...] = ()

    @property
    def left_out(self) -> list[str]:
        return [*(f"target {name}" for name in self.other_targets), *self.loose]


@dataclass(frozen=True)
class Record:
    lean_version: str
    configuration: dict[str, str]
    """Hashes of the toolchain file, the manifest and the lakefile, by file name."""
    modules: tuple[Module, ...]
    layout: Layout | None = None
    """`None` in a record of format 1."""
    coverage: Coverage = field(default_factory=Coverage, compare=False)
    version: int | None = None
    """The format of the files that it was read from."""

    @cached_property
    def ambiguous(self) -> frozenset[str]:
        """The names that are written in several modules; `declarations` has just one of each."""
        counts = Counter(d.name for m in self.modules for d in m.declarations if d.span)
        return frozenset(name for name, count in counts.items() if count > 1)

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
