"""Run our own Lean programs, those of `Pycheck/`, in the environment of a project."""

import hashlib
import os
import re
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from pycheck.errors import PycheckError
from pycheck.lean import lake
from pycheck.textfiles import read_text

SOURCES = Path(__file__).with_name("Pycheck")
SUPPORTED = "v4.27.0 to v4.33.0"
CACHE_VARIABLE = "PYCHECK_CACHE"

_OWN_IMPORT = re.compile(r"(?m)^import Pycheck\.([\w.]+)")


@dataclass(frozen=True)
class Toolchain:
    """The Lean that Lake uses for a project, and the variables that it sets for it."""

    root: Path
    variables: dict[str, str]

    @classmethod
    def of(cls, root: Path) -> "Toolchain":
        run = lake.run(root, "env")
        variables = dict(re.findall(r"(?m)^([A-Z_]+)=(.+)$", run.output))
        if run.status or "LEAN_SYSROOT" not in variables:
            raise run.failure("`lake env`")
        return cls(root, variables)

    @property
    def lean(self) -> str:
        return str(Path(self.variables["LEAN_SYSROOT"], "bin", "lean"))

    @cached_property
    def version(self) -> str:
        """Such as `4.33.0` or `4.34.0-nightly-2026-08-01`."""
        found = re.search(r"version ([^,\s)]+)", self.run(self.lean, "--version").output)
        return found[1] if found else "of an unknown version"

    def searching_first(self, folder: Path) -> "Toolchain":
        path = os.pathsep.join([str(folder), *map(str, self.folders("LEAN_PATH"))])
        return replace(self, variables=self.variables | {"LEAN_PATH": path})

    def folders(self, variable: str) -> list[Path]:
        return [self.root / f for f in self.variables.get(variable, "").split(os.pathsep) if f]

    def run(self, *command: str) -> lake.Run:
        return lake.execute(self.root, command, self.variables)


def command(toolchain: Toolchain, program: str) -> tuple[list[str], dict[str, str]]:
    """The command that runs `Pycheck/<program>.lean`, and the variables that it needs."""
    folder = _cache_folder(toolchain, program)
    toolchain = toolchain.searching_first(folder)
    driver = folder / "Main.lean"
    if not driver.exists():
        # The driver comes last, so it marks a whole build, whoever else is writing here.
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            for module in _modules(program):
                product = Path(scratch, f"{module}.olean")
                _compile(toolchain, module, product)
                place = _file(folder / "Pycheck", module, ".olean")
                place.parent.mkdir(exist_ok=True)
                product.replace(place)
            Path(scratch, driver.name).write_text(f"import Pycheck.{program}\n", encoding="utf-8")
            Path(scratch, driver.name).replace(driver)
    return [toolchain.lean, "--run", str(driver)], toolchain.variables


def run(toolchain: Toolchain, program: str, arguments: Sequence[str]) -> lake.Run:
    start, variables = command(toolchain, program)
    return lake.execute(toolchain.root, [*start, *arguments], variables)


def digest(program: str) -> str:
    """A hash of the program's sources."""
    texts = (read_text(_file(SOURCES, module)) for module in _modules(program))
    return hashlib.sha256("\0".join(texts).encode()).hexdigest()[:16]


def _modules(program: str) -> list[str]:
    """The program and all of ours that it imports, each after its imports."""
    imports = _OWN_IMPORT.findall(read_text(_file(SOURCES, program)))
    return list(dict.fromkeys([*(m for name in imports for m in _modules(name)), program]))


def _file(folder: Path, module: str, suffix: str = ".lean") -> Path:
    return folder / (module.replace(".", "/") + suffix)


def _compile(toolchain: Toolchain, module: str, product: Path) -> None:
    source = _file(SOURCES, module)
    run = toolchain.run(toolchain.lean, "-R", str(SOURCES.parent), "-o", str(product), str(source))
    if run.status and re.search(r"\.lean:\d+:\d+: error", run.output):
        raise PycheckError(
            f"pycheck's Lean code does not compile on Lean {toolchain.version}; it supports "
            f"{SUPPORTED}, so change the toolchain or upgrade pycheck"
        ) from run.failure(source.name)
    if run.status:
        raise run.failure(f"compiling {source.name}")


def _cache_folder(toolchain: Toolchain, program: str) -> Path:
    """Shared by all the user's projects; in the project if the user's cache cannot be written."""
    build = f"{toolchain.lean} {toolchain.variables.get('LEAN_GITHASH')} {digest(program)}"
    name = f"{program}-{hashlib.sha256(build.encode()).hexdigest()[:16]}"
    user = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    shared = Path(os.environ.get(CACHE_VARIABLE) or Path(user, "pycheck")).absolute()
    for folder in (shared / name, toolchain.root / ".lake/pycheck" / name):
        try:
            (folder / "Pycheck").mkdir(parents=True, exist_ok=True)
        except OSError:
            continue
        if os.access(folder, os.W_OK):
            return folder
    raise PycheckError(f"cannot write to {shared}; set {CACHE_VARIABLE} to another folder")
