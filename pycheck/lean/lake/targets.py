"""What Lake says a project is: its targets, and where their sources lie."""

import posixpath
import re
import tempfile
import tomllib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pycheck.errors import PycheckError
from pycheck.lean import lake
from pycheck.lean.names import join_name, split_name

_FORBIDDEN_OPTIONS = ("autoImplicit", "debug.skipKernelTC")


@dataclass(frozen=True)
class Target:
    name: str
    is_library: bool
    folder: str
    """Its `srcDir`, from the root of the project."""
    roots: tuple[str, ...]
    globs: tuple[str, ...]
    """`A` is that module, `A.+` those below it, and `A.*` both."""
    options: tuple[str, ...]
    """The forbidden options that are turned on for it."""

    def file_of(self, module: str) -> str:
        return posixpath.normpath(posixpath.join(self.folder, *split_name(module)) + ".lean")

    def module_of(self, file: str) -> str:
        path = posixpath.relpath(f"/{file}", f"/{self.folder}")
        return join_name(path.removesuffix(".lean").split("/"))

    def claim_on(self, file: str) -> tuple[int, bool] | None:
        """How closely it names the file: the length of the prefix, and whether a glob matches."""
        stem = file.removesuffix(".lean")
        claims = []
        named = [(glob, True) for glob in self.globs] + [(f"{r}.*", False) for r in self.roots]
        for pattern, is_glob in named if self.is_library else [(r, True) for r in self.roots]:
            below = pattern[-2:] in (".*", ".+")
            base = self.file_of(pattern[:-2] if below else pattern).removesuffix(".lean")
            if (stem == base and pattern[-2:] != ".+") or (below and stem.startswith(f"{base}/")):
                claims.append((len(base), is_glob))
        return max(claims, default=None)


@dataclass(frozen=True)
class Layout:
    targets: tuple[Target, ...]
    examined: tuple[str, ...]
    """The default targets, or those that were asked for."""

    def is_examined(self, target: Target) -> bool:
        # Lake also takes `@package/name:facet`.
        names = {spec.rpartition("/")[2].partition(":")[0] for spec in self.examined}
        return any(split_name(target.name) == split_name(name) for name in names)

    def owner(self, file: str) -> Target | None:
        """The target that names this file most closely; an examined one, if they are level."""
        claims = {t: (c, self.is_examined(t)) for t in self.targets if (c := t.claim_on(file))}
        return max(claims, key=claims.__getitem__, default=None)

    def source_of(self, root: Path, module: str) -> str | None:
        files = ((target, target.file_of(module)) for target in self.targets)
        return next((f for t, f in files if t.claim_on(f) and (root / f).is_file()), None)


def ask_lake(root: Path, targets: Sequence[str]) -> Layout:
    """Lake runs the lakefile, in either language, and writes out what it came to."""
    with tempfile.TemporaryDirectory() as scratch:
        answer = Path(scratch, "lakefile.toml")
        run = lake.run(root, "translate-config", "toml", str(answer))
        if run.status or not answer.exists():
            raise run.failure("asking Lake for the targets")
        try:
            package = tomllib.loads(answer.read_text(encoding="utf-8"))
        except ValueError as error:
            raise PycheckError(f"cannot read Lake's list of targets: {error}") from error
    examined = targets or package.get("defaultTargets", ())
    return Layout(tuple(_targets(root, package)), tuple(examined))


def _targets(root: Path, package: dict[str, Any]) -> Iterator[Target]:
    for kind in ("lean_lib", "lean_exe"):
        for entry in package.get(kind, ()):
            folder = posixpath.join(package.get("srcDir", "."), entry.get("srcDir", "."))
            if posixpath.isabs(folder):
                folder = posixpath.relpath(folder, root.as_posix())
            roots = tuple(entry.get("roots", [entry.get("root", entry["name"])]))
            globs = entry.get("globs", roots)
            options = _options(package) | _options(entry)
            yield Target(
                name=entry["name"],
                is_library=kind == "lean_lib",
                folder=posixpath.normpath(folder),
                roots=roots,
                globs=(globs,) if isinstance(globs, str) else tuple(globs),
                options=tuple(option for option in _FORBIDDEN_OPTIONS if options.get(option)),
            )


def _options(entry: dict[str, Any]) -> dict[str, bool]:
    arguments = " ".join([*entry.get("weakLeanArgs", ()), *entry.get("moreLeanArgs", ())])
    settings = [
        *_flattened(entry.get("leanOptions", {})),
        *re.findall(r"-D *(\S+)=(\S+)", arguments),
    ]
    return {name.removeprefix("weak."): value in (True, "true") for name, value in settings}


def _flattened(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, object]]:
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield prefix + key, value
