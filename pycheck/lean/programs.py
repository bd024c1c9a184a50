"""Run our own Lean programs, those of `Pycheck/`, in the environment of a project."""

import contextlib
import hashlib
import os
import re
import stat
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import platformdirs

from pycheck.errors import PycheckError
from pycheck.lean import lake
from pycheck.textfiles import read_text

SOURCES = Path(__file__).with_name("Pycheck")
OLDEST = (4, 27)
"""Strings had another form before it, which the evaluator would misread."""
SUPPORTED = f"v{OLDEST[0]}.{OLDEST[1]}.0 to v4.33.0"
CACHE_VARIABLE = "PYCHECK_CACHE"

_DRIVER, _SEAL = "Main.lean", "sha256"
_OWN_IMPORT = re.compile(r"(?m)^(?:public )?import Pycheck\.([\w.]+)")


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


def refuse_old_lean(version: str) -> None:
    """`version` is as Lean prints it. One that cannot be read is left to the compiler to judge."""
    numbers = re.match(r"(\d+)\.(\d+)", version)
    if numbers and tuple(map(int, numbers.groups())) < OLDEST:
        raise PycheckError(
            f"Lean {version} is too old: pycheck supports {SUPPORTED}, so change `lean-toolchain`"
        )


def command(toolchain: Toolchain, program: str) -> tuple[list[str], dict[str, str]]:
    """The command that runs `Pycheck/<program>.lean`, and the variables that it needs."""
    folder = _compiled(toolchain, program)
    variables = toolchain.searching_first(folder).variables
    return [toolchain.lean, "--run", str(folder / _DRIVER)], variables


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


def _compiled(toolchain: Toolchain, program: str) -> Path:
    """The folder of a whole build of the program, shared by all the user's projects."""
    build = f"{toolchain.lean} {toolchain.variables.get('LEAN_GITHASH')} {digest(program)}"
    name = f"{program}-{hashlib.sha256(build.encode()).hexdigest()[:16]}"
    for cache in _caches():
        folder = cache / name
        with contextlib.suppress(OSError):
            if (folder / _SEAL).read_bytes() == _seal(folder):
                return folder
        refuse_old_lean(toolchain.version)
        with contextlib.suppress(OSError):
            _build(toolchain.searching_first(folder), program, folder)
            return folder
    raise PycheckError(f"no cache folder can be written; name one in {CACHE_VARIABLE}")


def _build(toolchain: Toolchain, program: str, folder: Path) -> None:
    """Each file arrives whole and the seal comes last, as another run may be building here too."""
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=folder) as scratch:
        new = Path(scratch, "new")
        for module in _modules(program):
            place = _file(folder / "Pycheck", module, ".olean")
            place.parent.mkdir(parents=True, exist_ok=True)
            _compile(toolchain, module, Path(scratch, place.name))
            for product in list(Path(scratch).iterdir()):
                product.replace(place.with_name(product.name))
        new.write_text(f"import Pycheck.{program}\n", encoding="utf-8")
        new.replace(folder / _DRIVER)
        new.write_bytes(_seal(folder))
        new.replace(folder / _SEAL)


def _seal(folder: Path) -> bytes:
    """Lean does not check a compiled file, and may crash on a damaged one or misread it."""
    # A `module` has several products, and which they are depends on the version of Lean.
    products = sorted(f for f in (folder / "Pycheck").rglob("*") if f.is_file())
    hashes = (hashlib.sha256(f.read_bytes()).hexdigest() for f in (folder / _DRIVER, *products))
    return "\n".join(hashes).encode()


def cache_folder() -> Path:
    return next(_caches(), Path(os.devnull))


def _caches() -> Iterator[Path]:
    """The user's cache, then one among the temporary files. Never a place in the project."""
    if chosen := os.environ.get(CACHE_VARIABLE):
        yield Path(chosen).absolute()
    else:
        # A user may have no home, as in a container.
        with contextlib.suppress(RuntimeError):
            yield platformdirs.user_cache_path("pycheck")
    spare = Path(tempfile.gettempdir(), f"pycheck-{os.getuid()}")
    with contextlib.suppress(OSError):
        spare.mkdir(0o700, exist_ok=True)
        status = spare.lstat()
        # We run what lies there, so nobody else may have made it or be able to write to it.
        is_private = stat.S_ISDIR(status.st_mode) and not status.st_mode & 0o077
        if is_private and status.st_uid == os.getuid():
            yield spare
