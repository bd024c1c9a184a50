"""Declarations and forbidden constructs in Lean sources, read without Lean."""

import os
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from pycheck.errors import PycheckError
from pycheck.findings import Finding, Rule
from pycheck.lean import commands
from pycheck.lean.forbidden import OPTIONS, Construct, forbidden_constructs
from pycheck.lean.lexer import UnclosedError, mask
from pycheck.lean.source import Source, SourceDeclaration
from pycheck.textfiles import read_text

_FOR_ONE_COMMAND = re.compile(r"\S*\s+true\s+in\b")


@dataclass(frozen=True)
class FileScan:
    file: str
    imports: list[str]
    declarations: list[SourceDeclaration]
    findings: list[Finding]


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
        findings.append(Finding(Rule.UNBUILT_MODULE, file, line, f"{error}; close it"))
        source = Source(file, readable, mask(readable))
    declarations = commands.declarations(source)
    findings += [
        Finding(
            Rule.FORBIDDEN_CONSTRUCT,
            file,
            source.line_at(construct.offset),
            construct.message,
            _names_concerned(construct, source, declarations),
        )
        for construct in forbidden_constructs(source.masked)
    ]
    return FileScan(file, commands.imports(source), declarations, findings)


def _names_concerned(
    construct: Construct, source: Source, declarations: list[SourceDeclaration]
) -> tuple[str, ...]:
    offset = construct.offset
    around = tuple(d.name for d in declarations if d.start <= offset < d.limit and offset < d.end)
    if around or construct.word not in OPTIONS:
        return around
    following = tuple(d.name for d in declarations if d.start > offset)
    return following[:1] if _FOR_ONE_COMMAND.match(source.masked, offset) else following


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
