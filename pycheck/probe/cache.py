"""Results of earlier runs, each under a hash of all that it rests on."""

import contextlib
import hashlib
import json
import os
import tempfile
from collections.abc import Callable
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any, TypeVar

from pydantic import TypeAdapter

T = TypeVar("T")

_PACKAGE = Path(__file__).parents[1]
_JUDGES = ("evaluator", "lean", "probe", "search")
"""The packages whose code decides a verdict."""


def digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:32]


@cache
def _our_code() -> str:
    files = (f for part in _JUDGES for f in (_PACKAGE / part).rglob("*"))
    sources = [f.read_bytes().hex() for f in sorted(files) if f.suffix in (".py", ".lean")]
    return digest([sources, version("python-flint"), version("sympy")])


_adapter: Callable[[Any], TypeAdapter[Any]] = cache(TypeAdapter)


class Cache:
    """Without a folder it keeps nothing. What cannot be read or written is simply done again."""

    def __init__(self, folder: Path | None, lean: str = "") -> None:
        self._folder, self._lean = folder, lean
        self.is_on = folder is not None

    def get(self, kind: type[T], key: object) -> T | None:
        if self._folder:
            with contextlib.suppress(OSError, ValueError):
                seal, _, content = self._file(self._folder, key).read_bytes().partition(b"\n")
                if seal == _seal(content):
                    found: T = _adapter(kind).validate_json(content)
                    return found
        return None

    def put(self, key: object, value: object) -> None:
        if self._folder:
            file = self._file(self._folder, key)
            with contextlib.suppress(OSError, ValueError):
                content = _adapter(type(value)).dump_json(value)
                file.parent.mkdir(parents=True, exist_ok=True)
                with tempfile.NamedTemporaryFile(dir=file.parent, delete=False) as new:
                    new.write(_seal(content) + b"\n" + content)
                os.replace(new.name, file)

    def _file(self, folder: Path, key: object) -> Path:
        name = digest([_our_code(), self._lean, key])
        return folder / name[:2] / name[2:]


def _seal(content: bytes) -> bytes:
    return hashlib.sha256(content).hexdigest().encode()
