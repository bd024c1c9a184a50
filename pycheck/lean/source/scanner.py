"""Declarations and forbidden constructs in Lean sources, read without Lean."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from pycheck.errors import PycheckError
from pycheck.findings import Finding, Place, Rule
from pycheck.lean.source import commands
from pycheck.lean.source.blame import Blame
from pycheck.lean.source.declarations import Source, SourceDeclaration
from pycheck.lean.source.forbidden import constructs_in
from pycheck.lean.source.lexer import TooDeepError, UnclosedError, mask, prose_starts
from pycheck.textfiles import read_text


class WrittenConstruct(NamedTuple):
    word: str
    quoted: bool
    finding: Finding


@dataclass(frozen=True)
class FileScan:
    file: str
    imports: list[str]
    declarations: list[SourceDeclaration]
    findings: list[Finding]
    constructs: list[WrittenConstruct] = field(default_factory=list)
    """What each `forbidden-construct` among the findings is about."""
    prose: list[Place] = field(default_factory=list)
    """Where Verso documents begin. They are not read, and neither is the Lean in them."""


@dataclass(frozen=True)
class Scan:
    """The scans of several files."""

    files: list[FileScan]

    @cached_property
    def declarations(self) -> dict[str, SourceDeclaration]:
        return {d.name: d for file in self.files for d in file.declarations}

    @property
    def findings(self) -> list[Finding]:
        return [finding for file in self.files for finding in file.findings]


class Listed(NamedTuple):
    name: str
    kind: str
    file: str
    line: int


@dataclass(frozen=True)
class Listing:
    """A scan without the texts, so that a library of any size fits in memory."""

    files: int
    declarations: list[Listed]
    findings: list[Finding]
    prose: list[Place] = field(default_factory=list)


def scan_text(text: str, file: str) -> FileScan:
    """Scan one file.

    >>> scan = scan_text("namespace A theorem b : 1 = 2 := sorry end A", "A.lean")
    >>> scan.declarations[0].statement_text, scan.findings[0].names
    (': 1 = 2', ('A.b',))
    """
    findings = []
    try:
        source = Source(file, text, mask(text))
    except UnclosedError as error:
        readable = text[: error.offset]
        line = readable.count("\n") + 1
        if isinstance(error, TooDeepError):
            message = f"{error}, so the rest of the file was not scanned; name the inner strings"
            findings.append(Finding(Rule.NOTHING_CHECKED, file, line, message))
        else:
            findings.append(Finding(Rule.UNBUILT_MODULE, file, line, f"{error}; close it"))
        source = Source(file, readable, mask(readable))
    outline = commands.outline(source)
    blame = Blame(source, outline)
    constructs = []
    for construct in constructs_in(source, outline):
        line, names = source.line_at(construct.offset), blame.names(construct)
        findings.append(Finding(Rule.FORBIDDEN_CONSTRUCT, file, line, construct.message, names))
        constructs.append(WrittenConstruct(construct.word, construct.quoted, findings[-1]))
    prose = [Place(file, source.line_at(at)) for at in prose_starts(source.text, source.masked)]
    imports = commands.imports(source)
    return FileScan(file, imports, outline.declarations, findings, constructs, prose)


def scan_file(path: Path, shown_as: str) -> FileScan:
    return scan_text(read_text(path, shown_as), shown_as)


def scan_path(path: Path, progress: Callable[[str], None] = lambda _: None) -> Listing:
    """Scan a file, or a folder, whose files are then named relative to it."""
    files = lean_files(path) if path.is_dir() else [path]
    listing = Listing(len(files), [], [])
    for file in files:
        name = (file if file == path else file.relative_to(path)).as_posix()
        progress(name)
        scan = scan_file(file, name)
        listing.declarations.extend(Listed(d.name, d.kind, name, d.line) for d in scan.declarations)
        listing.findings.extend(scan.findings)
        listing.prose.extend(scan.prose)
    if not files:
        message = "there is no .lean file here; check the path"
        listing.findings.append(Finding(Rule.NOTHING_CHECKED, path.as_posix(), 1, message))
    return listing


def lean_files(folder: Path) -> list[Path]:
    """Every Lean module under the folder, leaving out lakefiles and all that is hidden."""

    def refuse(error: OSError) -> None:
        raise PycheckError(f"cannot list it: {error.strerror}", error.filename)

    files = []
    # Lake follows links, so a linked folder counts; one that leads back up does not.
    visited = set()
    for parent, folders, names in os.walk(folder, onerror=refuse, followlinks=True):
        real = os.path.realpath(parent)
        if real in visited:
            folders.clear()
            continue
        visited.add(real)
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        files += [
            Path(parent, name)
            for name in names
            if name.endswith(".lean") and not name.startswith(".") and name != "lakefile.lean"
        ]
    return sorted(files)
