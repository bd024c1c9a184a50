"""The modules of a finished build: where Lake has their sources and their build products."""

import hashlib
import json
import os
import re
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pycheck.lean import lake
from pycheck.lean.lake.readiness import module_file
from pycheck.lean.lake.targets import Layout
from pycheck.lean.names import IDENTIFIER, split_name
from pycheck.lean.programs import Toolchain
from pycheck.textfiles import read_text

CACHE = Path(".lake/pycheck")

_MODULE = re.compile(IDENTIFIER)
_PART = re.compile(r"\.(olean(\.\w+)?|ir(\.sig)?)$")


@dataclass(frozen=True)
class Products:
    toolchain: Toolchain
    """Its search path finds every module of the build, wherever Lake keeps it."""
    sources: dict[str, str]
    """The file of each of the project's own modules."""
    parts: dict[str, list[Path]]
    """The products of each module, those of dependencies included."""

    def has_log(self, module: str) -> bool:
        """What Lake takes from its artifact cache comes without Lean's warnings."""
        for folder in self.toolchain.folders("LEAN_PATH"):
            if (trace := module_file(folder, module, ".trace")).is_file():
                return not re.search(r'"synthetic":\s*true', read_text(trace))
        return False


def locate(root: Path, layout: Layout, build: lake.Run) -> Products:
    toolchain = Toolchain.of(root)
    folders = {*toolchain.folders("LEAN_SRC_PATH"), *(root / t.folder for t in layout.targets)}
    # A job is a module if it has a source; a custom target may bear any name.
    modules = [
        job
        for job in sorted(filter(_MODULE.fullmatch, build.finished_jobs))
        if any(module_file(folder, job, ".lean").is_file() for folder in folders)
    ]
    facets = [f"+{module}:{facet}" for module in modules for facet in ("lean", "importAllArts")]
    answers = lake.query(root, facets)
    sources, parts = {}, {}
    for module, source, arts in zip(modules, answers[::2], answers[1::2], strict=True):
        parts[module] = [root / path for path in _strings(arts)]
        for file in (target.file_of(module) for target in layout.targets):
            if os.path.realpath(root / file) == os.path.realpath(root / source):
                sources[module] = file
    search = toolchain.folders("LEAN_PATH")
    if not all(_is_found(search, module, paths[0]) for module, paths in parts.items()):
        _add_private_parts(root, parts)
        toolchain = toolchain.searching_first(_linked(root, parts))
    return Products(toolchain, sources, parts)


def _strings(value: Any) -> Iterator[str]:
    """Lake's list of products is flat in some releases and nested in others."""
    if isinstance(value, str):
        yield value
    else:
        for item in value:
            yield from _strings(item)


def _add_private_parts(root: Path, parts: dict[str, list[Path]]) -> None:
    """Lake v4.33.0 leaves the proofs of a `module` out of `importAllArts`."""
    lacking = [
        module
        for module, paths in parts.items()
        if {path.suffix for path in paths} & {".server", ".private"} == {".server"}
    ]
    answers = (
        lake.query(root, [f"+{module}:olean.private" for module in lacking]) if lacking else []
    )
    for module, path in zip(lacking, answers, strict=True):
        parts[module].append(root / path)


def _is_found(search: list[Path], module: str, olean: Path) -> bool:
    """Lean looks only in the first folder that has the first part of the module's name."""
    first = split_name(module)[0]
    for folder in search:
        if (folder / first).is_dir() or (folder / f"{first}.olean").exists():
            return os.path.realpath(module_file(folder, module, ".olean")) == os.path.realpath(
                olean
            )
    return False


def _linked(root: Path, parts: dict[str, list[Path]]) -> Path:
    """A folder of links in the shape that Lean searches."""
    name = hashlib.sha256(json.dumps(parts, default=str).encode()).hexdigest()[:32]
    folder = root / CACHE / f"products-{name}"
    folder.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="running-", dir=folder.parent) as scratch:
        if folder.is_dir():
            return folder
        for old in folder.parent.glob("products-*"):
            old.rename(Path(scratch, old.name))
        for module, paths in parts.items():
            for path in paths:
                if part := _PART.search(path.name):
                    link = module_file(Path(scratch, "new"), module, part[0])
                    link.parent.mkdir(parents=True, exist_ok=True)
                    link.symlink_to(path)
        Path(scratch, "new").rename(folder)
    return folder
