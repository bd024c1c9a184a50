"""The output of lean4export: one JSON object on each line, each after all that it mentions."""

import json
import mmap
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from pycheck.errors import PycheckError
from pycheck.lean.names import join_name

_NAME_OR_DECLARATION = re.compile(rb'\n(\{"(in|axiom|def|opaque|thm|quot|inductive)":[^\n]*)')
_COMPONENT = re.compile("«([^»]*)»|([0-9]+)(?![^.])|([^.«]+)")
_COPIED_AT_ONCE = 1 << 24


def spelt(name: str) -> str:
    """A name as Lean prints it, respelt so that Lean can read it back.

    >>> spelt("_private.A.0.b._@.«1».«c»")
    '_private.A.0.b.«_@».«1».c'
    """
    parts = _COMPONENT.findall(name)
    return ".".join(number or join_name([quoted or plain]) for quoted, number, plain in parts)


class Entry(NamedTuple):
    """One line that declares something. That of an inductive type declares several names."""

    kind: str
    names: tuple[str, ...]
    start: int
    end: int


@dataclass(frozen=True)
class ExportFile:
    path: Path
    entries: list[Entry]

    @classmethod
    def read(cls, path: Path) -> "ExportFile":
        if not path.stat().st_size:
            return cls(path, [])
        names, entries = {0: ""}, []
        with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
            lines = [(m[2].decode(), m[1], m.span(1)) for m in _NAME_OR_DECLARATION.finditer(data)]
        try:
            for kind, line, span in lines:
                item = json.loads(line)
                if kind == "in":
                    names[item["in"]] = _name(item, names)
                else:
                    declared = tuple(names[d["name"]] for d in _declared(kind, item[kind]))
                    entries.append(Entry(kind, declared, *span))
        except (ValueError, LookupError, TypeError) as error:
            message = f"`lean4export` wrote something other than its format 3.1 ({error!r})"
            raise PycheckError(message) from error
        return cls(path, entries)

    @property
    def names(self) -> set[str]:
        return {name for entry in self.entries for name in entry.names}

    def names_of(self, kind: str) -> list[str]:
        return [name for entry in self.entries if entry.kind == kind for name in entry.names]

    def write_part(self, target: Path, assumed: int, count: int) -> None:
        """The first `count` entries, with the theorems among the first `assumed` as axioms."""
        with self.path.open("rb") as source, target.open("wb") as part:

            def copy_to(offset: int) -> None:
                while chunk := source.read(min(offset - source.tell(), _COPIED_AT_ONCE)):
                    part.write(chunk)

            for entry in self.entries[:assumed]:
                if entry.kind == "thm":
                    copy_to(entry.start)
                    theorem = json.loads(source.read(entry.end - entry.start))["thm"]
                    axiom = {key: theorem[key] for key in ("name", "levelParams", "type")}
                    part.write(json.dumps({"axiom": axiom | {"isUnsafe": False}}).encode())
            copy_to(self.entries[count - 1].end if count else 0)


def _name(item: dict[str, Any], names: dict[int, str]) -> str:
    if "num" in item:
        prefix, last = names[item["num"]["pre"]], str(item["num"]["i"])
    else:
        prefix, last = names[item["str"]["pre"]], join_name([item["str"]["str"]])
    return f"{prefix}.{last}" if prefix else last


def _declared(kind: str, body: dict[str, Any]) -> list[dict[str, Any]]:
    return [*body["types"], *body["ctors"], *body["recs"]] if kind == "inductive" else [body]
