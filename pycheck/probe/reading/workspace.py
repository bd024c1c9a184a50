"""How Lake says that a file is read, found without writing into the project."""

import contextlib
import json
import os
import re
import shutil
import tempfile
import threading
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from time import time
from typing import Any

from pycheck.errors import PycheckError
from pycheck.lean import lake
from pycheck.lean.lake.lakefile import LAKEFILES, read_lakefile
from pycheck.lean.lake.readiness import obstacle, pinned_toolchain
from pycheck.lean.programs import Toolchain
from pycheck.wording import some

Json = dict[str, Any]

_OUT_OF_DATE = 3
"""Lake's exit status, when it would have to build."""
_OF_THE_MODULE = ("name", "package", "options")
"""The parts of a setup that do not depend on the file's imports."""
_IN_NO_MODULE = Path(os.devnull)
_REWRITTEN = ("lake-manifest.json", "lean-toolchain", ".lake/config")


class Unreadable(Exception):
    """Lake refuses to set a file up. The message says why."""


def project_root(given: Path | None, first: Path) -> Path | None:
    """The project given; else the one around the first path, or around the working folder."""
    if given is not None:
        if not given.is_dir() or not read_lakefile(given):
            raise PycheckError("not a Lake project: it has no lakefile", str(given))
        return given.resolve()
    starts = (first.resolve(), Path.cwd().resolve())
    folders = (folder for start in starts for folder in (start, *start.parents))
    return next((f for f in folders if any((f / name).is_file() for name in LAKEFILES)), None)


@dataclass
class Workspace:
    toolchain: Toolchain
    folder: Path
    """Where Lake runs: the project, or a scratch folder that stands in for it."""
    _setups: dict[tuple[str, Path | None], Json | Unreadable] = field(default_factory=dict)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def setup(self, file: Path | None, header: Json) -> Json:
        """Lake's `ModuleSetup`. Finding the imports is slow, so neighbours share that part."""
        file, root = (file or _IN_NO_MODULE).resolve(), self.toolchain.root
        sources = [root, *self.toolchain.folders("LEAN_SRC_PATH")]
        may_be_module = file.suffix == ".lean" and any(
            file.is_relative_to(folder.resolve()) for folder in sources
        )
        if file.is_relative_to(root) and (self.folder / file.relative_to(root)).exists():
            file = self.folder / file.relative_to(root)
        # Asked as for a plain file, Lake also checks and lists what a `module` cannot see.
        plain = {"importAll": False, "isExported": True, "isMeta": False}
        imports = [entry | plain for entry in header["imports"]]
        key = (json.dumps(imports), file.parent if may_be_module else None)
        with self._lock:
            is_first = key not in self._setups
            if is_first:
                try:
                    self._setups[key] = self._ask(file, imports)
                except Unreadable as refusal:
                    self._setups[key] = refusal
        shared = self._setups[key]
        if isinstance(shared, Unreadable):
            raise shared
        if may_be_module and not is_first:
            own = self._ask(file, [])
            shared = shared | {part: own.get(part) for part in _OF_THE_MODULE}
        return shared | {"isModule": header["isModule"]}

    def _ask(self, file: Path, imports: list[Json]) -> Json:
        header, start = json.dumps({"imports": imports, "isModule": False}), time()
        run = lake.run(self.folder, "setup-file", str(file), header, "--no-build", "--no-ansi")
        answers = [line for line in run.output.splitlines() if line.startswith("{")]
        if not run.status and answers:
            setup: Json = json.loads(answers[-1])
            return setup | {"options": self._passed_options(file) | setup["options"]}
        _remove_marks([self.folder / ".lake/build", *self.toolchain.folders("LEAN_PATH")], start)
        jobs = some([f"`{job}`" for job in run.failed_jobs if not job.startswith("setup-file")])
        if run.status == _OUT_OF_DATE:
            problem = f"it needs {jobs or 'a module'}, whose build is missing or out of date"
            raise Unreadable(f"{problem}; run `lake build`")
        raise Unreadable(f"it needs {jobs}, and " * bool(jobs) + str(run.failure("Lake")))

    def _passed_options(self, file: Path) -> dict[str, str]:
        """Those in `moreLeanArgs` are no part of a setup, but Lake shows the command with them."""
        lakefile = read_lakefile(self.folder)
        if not lakefile or "LeanArgs" not in lakefile.code or file.suffix != ".lean":
            return {}
        run = lake.run(self.folder, "lean", str(file), "--no-build", "-v", "--", "--version")
        commands = [line for line in run.output.splitlines() if line.startswith("trace: .>")]
        return dict(re.findall(r" -D ?([\w.]+)=(\S+)", commands[-1])) if commands else {}


def _remove_marks(folders: Collection[Path], since: float) -> None:
    """Lake leaves a file beside each product that it found out of date."""
    for mark in (mark for folder in folders for mark in folder.rglob("*.nobuild")):
        with contextlib.suppress(OSError):
            if mark.stat().st_mtime >= since - 1:
                mark.unlink()


@contextmanager
def open_workspace(
    root: Path | None, files: Collection[Path] = (), is_core_enough: bool = False
) -> Iterator[Workspace]:
    """Files on Lean's own library can do without a project whose dependencies are missing."""
    place = root or Path.cwd().resolve()
    lakefile = read_lakefile(root) if root else None
    if lakefile and lakefile.has_dependencies and is_core_enough and obstacle(place, ()):
        lakefile = None
    is_built = (place / ".lake").is_dir() and (place / "lake-manifest.json").is_file()
    if lakefile and (lakefile.has_dependencies or is_built):
        yield Workspace(_ready(place), place)
        return
    # In a project that was never built, Lake would leave a manifest and a cache.
    with tempfile.TemporaryDirectory() as scratch:
        mirror = Path(scratch).resolve()
        if lakefile:
            _mirror(place, mirror, [file.resolve() for file in files])
        else:
            (mirror / "lakefile.toml").write_text('name = "probed"\n', encoding="utf-8")
        if pin := pinned_toolchain(place):
            (mirror / "lean-toolchain").write_text(f"{pin}\n", encoding="utf-8")
        variables = _ready(mirror).variables
        moved = {name: text.replace(str(mirror), str(place)) for name, text in variables.items()}
        yield Workspace(Toolchain(place, moved), mirror)


def toolchain_of(root: Path | None) -> Toolchain:
    with open_workspace(root) as workspace:
        return workspace.toolchain


def _mirror(project: Path, mirror: Path, files: Collection[Path]) -> None:
    """Links, but for the files to be read: Lake knows a module by its real path."""
    inside = {file for file in files if file.is_relative_to(project)}
    on_the_way = {project / ".lake"} | {folder for file in inside for folder in file.parents}
    pending = [project]
    for folder in pending:
        for entry in set(folder.iterdir()) - {project / name for name in _REWRITTEN}:
            copy = mirror / entry.relative_to(project)
            if entry in on_the_way:
                copy.mkdir()
                pending.append(entry)
            elif entry in inside:
                shutil.copyfile(entry, copy)
            else:
                copy.symlink_to(entry)


def _ready(root: Path) -> Toolchain:
    if problem := obstacle(root, ()):
        raise PycheckError(f"probe needs Lean, but {problem}")
    return Toolchain.of(root)
