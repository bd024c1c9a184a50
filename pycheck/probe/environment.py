"""The Lean of a project and its options, found without writing into the project."""

import re
import tempfile
from pathlib import Path

from pycheck.errors import PycheckError
from pycheck.lean.lake.lakefile import LAKEFILES, read_lakefile
from pycheck.lean.lake.readiness import obstacle, pinned_toolchain
from pycheck.lean.programs import Toolchain

Options = list[tuple[str, bool | int]]

_WRITTEN_BY_LAKE = (".lake", "lake-manifest.json")
# Those that decide whether a text compiles, as either kind of lakefile sets them.
_OPTION = re.compile(
    r"""(?:\b|-D)(autoImplicit|relaxedAutoImplicit|maxSynthPendingDepth|maxRecDepth|"""
    r"""(?:synthInstance\.)?maxHeartbeats|experimental\.module)["'\s]*[,=]"""
    r"""[\s("']*(?:\.\s*of(?:Bool|Nat)\s+)?(true|false|\d+)\b"""
)


def project_root(given: Path | None, first: Path) -> Path | None:
    """The project given; else the one around the first path, or around the working folder."""
    if given is not None:
        if not given.is_dir() or not read_lakefile(given):
            raise PycheckError("not a Lake project: it has no lakefile", str(given))
        return given.resolve()
    starts = (first.resolve(), Path.cwd().resolve())
    folders = (folder for start in starts for folder in (start, *start.parents))
    return next((f for f in folders if any((f / name).is_file() for name in LAKEFILES)), None)


def toolchain_of(root: Path | None, is_core_enough: bool = False) -> Toolchain:
    """Files on Lean's own library need only the project's Lean, and not its dependencies."""
    place = root or Path.cwd()
    lakefile = read_lakefile(root) if root and not is_core_enough else None
    if lakefile and lakefile.has_dependencies:
        return _ready(place)
    # In a project that was never built, `lake env` would leave a manifest and a cache.
    with tempfile.TemporaryDirectory() as scratch:
        mirror = Path(scratch).resolve()
        for entry in place.iterdir() if lakefile else ():
            if entry.name not in (*_WRITTEN_BY_LAKE, "lean-toolchain"):
                (mirror / entry.name).symlink_to(entry)
        if not lakefile:
            (mirror / "lakefile.toml").write_text('name = "probed"\n', encoding="utf-8")
        if pin := pinned_toolchain(place):
            (mirror / "lean-toolchain").write_text(f"{pin}\n", encoding="utf-8")
        variables = _ready(mirror).variables
    return Toolchain(place, {k: v.replace(str(mirror), str(place)) for k, v in variables.items()})


def _ready(root: Path) -> Toolchain:
    if problem := obstacle(root, ()):
        raise PycheckError(f"probe needs Lean, but {problem}")
    return Toolchain.of(root)


def options_of(root: Path | None) -> Options:
    """The options to which the lakefile gives one value; its targets may disagree on others."""
    lakefile = read_lakefile(root) if root else None
    found = set(_OPTION.findall(lakefile.code if lakefile else ""))
    return [
        (name, int(value) if value.isdigit() else value == "true")
        for name, value in sorted(found)
        if sum(other == name for other, _ in found) == 1
    ]
