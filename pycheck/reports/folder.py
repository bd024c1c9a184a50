"""Write output into a folder that may also hold the user's own files."""

import hashlib
import json
import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from pycheck.errors import PycheckError

_ADVICE = "move it away, or choose another folder with -o"


class OutputFolder:
    """A list of hashes in the folder tells a command's own, unedited files from all others."""

    def __init__(self, path: Path, command: str) -> None:
        self.path = path
        self._list = path / f".pycheck-{command}.json"

    def check(self, names: Iterable[str]) -> None:
        """Raise unless each of these files is absent, or ours to replace."""
        known = self._known()
        for name in names:
            file = self.path / name
            for folder in file.parents:
                if os.path.lexists(folder) and not folder.is_dir():
                    raise PycheckError(f"this is not a folder; {_ADVICE}", str(folder))
            if os.path.lexists(file) and not _has_hash(file, known.get(name, [])):
                cause = "was edited after pycheck wrote it" if name in known else "is not pycheck's"
                raise PycheckError(f"this file {cause}; {_ADVICE}", str(file))

    def write(self, files: Mapping[str, str]) -> None:
        """Write these files, and remove those of the last run that are no longer wanted."""
        self.check(files)
        contents = {name: text.encode(errors="replace") for name, text in files.items()}
        old, new = self._known(), {name: [_hash(data)] for name, data in contents.items()}
        # Listing both versions first lets the next run go on after an interruption.
        self._record({name: old.get(name, []) + new.get(name, []) for name in old | new})
        for name, data in contents.items():
            _replace(self.path / name, data)
        for name in old.keys() - new.keys():
            if _has_hash(self.path / name, old[name]):
                (self.path / name).unlink()
        self._record(new)

    def _known(self) -> dict[str, list[str]]:
        if not os.path.lexists(self._list):
            return {}
        try:
            listed = json.loads(self._list.read_bytes())["files"]
            inside = self.path.resolve()
            return {
                name: list(hashes)
                for name, hashes in listed.items()
                if (inside / name).parent.resolve().is_relative_to(inside)
            }
        except (ValueError, LookupError, TypeError, AttributeError) as error:
            message = f"this is not pycheck's list of its files; {_ADVICE}"
            raise PycheckError(message, str(self._list)) from error

    def _record(self, hashes: dict[str, list[str]]) -> None:
        _replace(self._list, json.dumps({"files": hashes}, indent=1, sort_keys=True).encode())


def _hash(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _has_hash(file: Path, hashes: list[str]) -> bool:
    return file.is_file() and not file.is_symlink() and _hash(file.read_bytes()) in hashes


def _replace(file: Path, data: bytes) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    partial = file.with_name(f".pycheck-{os.getpid()}.partial")
    try:
        partial.write_bytes(data)
        partial.replace(file)
    finally:
        partial.unlink(missing_ok=True)
