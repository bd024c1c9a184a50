"""The files, and the lines in them, that the paths of a command name."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from pycheck.errors import PycheckError
from pycheck.lean.source.scanner import lean_files


@dataclass
class Target:
    path: Path
    lines: list[int] = field(default_factory=list)
    """If there are none, the whole file."""

    @property
    def name(self) -> str:
        return self.path.as_posix()


def without_line(path: Path) -> tuple[Path, int | None]:
    """An editor or a compiler may add a column, which is passed over.

    >>> without_line(Path("A.lean:12:3"))
    (PosixPath('A.lean'), 12)
    """
    found = re.fullmatch(r"(?s)(.+\.lean):([0-9]{1,9})(?::[0-9]+)?:?", str(path))
    return (Path(found[1]), int(found[2])) if found and not path.exists() else (path, None)


def targets_of(paths: Sequence[Path]) -> list[Target]:
    """Each file once, by the first name that it was given."""
    found: dict[Path, Target] = {}
    whole = []
    for path, line in map(without_line, paths):
        if not path.exists():
            raise PycheckError("no such file or folder", str(path))
        if not path.is_dir() and path.suffix != ".lean":
            raise PycheckError("not a Lean file; its name must end in .lean", str(path))
        files = lean_files(path) if path.is_dir() else [path]
        if not files:
            raise PycheckError("the folder holds no Lean file", str(path))
        for file in files:
            target = found.setdefault(file.resolve(), Target(file))
            if line is None:
                whole.append(target)
            else:
                target.lines.append(line)
    for target in whole:
        target.lines.clear()
    return list(found.values())
