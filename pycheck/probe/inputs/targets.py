"""The texts that the paths of a command name."""

import json
import re
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path

from pycheck.errors import PycheckError
from pycheck.lean.source.scanner import lean_files
from pycheck.probe.inputs import rows
from pycheck.textfiles import decode, read_text

STANDARD_INPUT = Path("-")
_DATA_SET = ".jsonl"
_ROWS = re.compile(r'(?m)\A\s*\{|^\{\s*"\w+"\s*:\s*["\d]')
"""The first row may be a bad one."""


@dataclass
class Target:
    path: Path
    lines: list[int] = field(default_factory=list)
    """If there are none, the whole file."""

    @property
    def name(self) -> str:
        return "<stdin>" if self.path == STANDARD_INPUT else self.path.as_posix()

    @property
    def is_data_set(self) -> bool:
        return self.path.suffix == _DATA_SET

    def matches(self, pattern: str) -> bool:
        """By its path, or by a folder on the way to it, with `*` and `?`."""
        pattern = Path(pattern).as_posix()
        name = f"/{self.path.absolute()}" if Path(pattern).is_absolute() else f"/{self.name}"
        return any(fnmatchcase(f"{name}/", f"*/{pattern}/{end}") for end in ("", "*"))


@dataclass(frozen=True)
class Unit:
    """What Lean reads as one file."""

    file: str
    text: str
    path: Path | None = None
    """`None` for a text that belongs to no folder."""
    lines: tuple[int, ...] = ()
    row: int | None = None
    """Its line in a data set."""
    row_id: str | None = None
    problem: str | None = None
    """Why it has no text."""


def without_line(path: Path) -> tuple[Path, int | None]:
    """An editor or a compiler may add a column, which is passed over.

    >>> without_line(Path("A.lean:12:3"))
    (PosixPath('A.lean'), 12)
    """
    found = re.fullmatch(r"(?s)(.+\.(?:lean|jsonl)):([0-9]{1,9})(?::[0-9]+)?:?", str(path))
    return (Path(found[1]), int(found[2])) if found and not path.exists() else (path, None)


def targets_of(paths: Sequence[Path]) -> list[Target]:
    """Each file once, by the first name that it was given."""
    found: dict[Path, Target] = {}
    whole = []
    for path, line in map(without_line, paths):
        for file in _files(path):
            target = found.setdefault(file.resolve(), Target(file))
            if line is None:
                whole.append(target)
            else:
                target.lines.append(line)
    for target in whole:
        target.lines.clear()
    return list(found.values())


def _files(path: Path) -> list[Path]:
    if path == STANDARD_INPUT:
        return [path]
    if not path.exists():
        raise PycheckError("no such file or folder", str(path))
    if not path.is_dir() and path.suffix not in (".lean", _DATA_SET):
        problem = f"not a Lean file or a data set; its name must end in .lean or {_DATA_SET}"
        raise PycheckError(problem, str(path))
    files = lean_files(path) if path.is_dir() else [path]
    if not files:
        raise PycheckError("the folder holds no Lean file", str(path))
    return files


def units_of(target: Target, header: str) -> Iterator[Unit]:
    """`header` goes before each row of a data set."""
    if target.path.suffix == ".lean":
        text = read_text(target.path, target.name)
        yield Unit(target.name, text, target.path, tuple(target.lines))
        return
    data = sys.stdin.buffer.read() if target.path == STANDARD_INPUT else target.path.read_bytes()
    # A bad byte costs only its row.
    text = data.decode(json.detect_encoding(data), "surrogateescape")
    if target.path == STANDARD_INPUT and not _ROWS.search(text):
        yield Unit(target.name, decode(data, target.name))
        return
    for number, line in enumerate(re.split("\r\n|\n|\r", text), start=1):
        if line.strip() and (not target.lines or number in target.lines):
            yield _row(target.name, number, line.lstrip("\ufeff"), header)


def _row(file: str, number: int, line: str, header: str) -> Unit:
    try:
        row = rows.parsed(line)
        return Unit(file, rows.code_of(row, header), row=number, row_id=rows.id_of(row))
    except rows.BadRow as error:
        return Unit(file, "", row=number, problem=str(error))
