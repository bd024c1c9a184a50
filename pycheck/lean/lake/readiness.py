"""Decide, without running `lake`, whether running it would download or build a dependency."""

import json
import os
import re
import shutil
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from pycheck import processes
from pycheck.errors import PycheckError
from pycheck.lean.lake.lakefile import read_lakefile
from pycheck.lean.names import split_name
from pycheck.textfiles import read_text

BUILD_PRODUCTS = Path(".lake/build/lib/lean")
_PROBE_TIMEOUT_SECONDS = 30
# Elan lists a channel under the release to which it resolved.
_CHANNELS = {"stable": r"[\d.]+", "beta": r"[\d.]+(-rc\d+)?", "nightly": r"nightly-.+"}


@dataclass(frozen=True)
class Package:
    name: str
    folder: Path
    revision: str | None
    """The pinned commit; `None` for a dependency by path."""

    def has_module(self, module: str) -> bool:
        lakefile = read_lakefile(self.folder)
        named = {".", *(lakefile.source_folders if lakefile else ())}
        # A target's folder lies inside its package's.
        folders = {Path(outer, inner) for outer in named for inner in named}
        return any(module_file(self.folder / f, module, ".lean").is_file() for f in folders)

    def has_built(self, module: str) -> bool:
        return module_file(self.folder / BUILD_PRODUCTS, module, ".olean").is_file()


def module_file(folder: Path, module: str, suffix: str) -> Path:
    return folder / ("/".join(split_name(module)) + suffix)


def obstacle(root: Path, imports: Iterable[str]) -> str | None:
    """Why Lean is not ready for a project that imports these outside modules; else `None`."""
    lake = shutil.which("lake")
    if lake is None:
        return "`lake` is not on the PATH"
    lakefile = read_lakefile(root)
    if lakefile is None:
        return "the project has no lakefile"
    if problem := _toolchain_obstacle(root, Path(lake)):
        return problem
    if lakefile.has_dependencies and not (root / "lake-manifest.json").exists():
        return "the project has dependencies and no lake-manifest.json"
    dependencies = packages(root)
    for package in dependencies:
        if not package.folder.is_dir():
            return f"the package {package.name} has not been fetched"
        # At any other commit Lake fetches, and may delete the folder to clone it afresh.
        head = ("git", "-C", str(package.folder), "rev-parse", "HEAD")
        if package.revision and _output(*head).strip() != package.revision:
            return f"the package {package.name} is not at the commit that the manifest pins"
    for module in sorted(imports):
        if not any(package.has_built(module) for package in dependencies):
            for package in dependencies:
                if package.has_module(module):
                    return f"{module} of the package {package.name} has not been built"
    return None


def packages(root: Path) -> list[Package]:
    """The dependencies in the manifest, after any local overrides."""
    found = {}
    store = ".lake/packages"
    for file in ("lake-manifest.json", ".lake/package-overrides.json"):
        if not (root / file).exists():
            continue
        try:
            manifest = json.loads(read_text(root / file, file))
            store = manifest.get("packagesDir") or store
            for entry in manifest.get("packages", []):
                name = ".".join(split_name(entry["name"]))
                if entry["type"] == "path":
                    found[name] = Package(name, root / entry["dir"], None)
                else:
                    folder = root / store / name / (entry.get("subDir") or "")
                    found[name] = Package(name, folder, entry["rev"])
        except (ValueError, LookupError, TypeError, AttributeError) as error:
            raise PycheckError(f"not a Lake manifest ({error}); restore it", file) from error
    return list(found.values())


def _toolchain_obstacle(root: Path, lake: Path) -> str | None:
    """Elan's `lake` is a proxy that downloads whatever toolchain the project names."""
    elan = shutil.which("elan", path=lake.parent) or shutil.which(
        "elan", path=lake.resolve().parent
    )
    if elan is None or os.path.getsize(elan) != lake.stat().st_size:
        return None
    toolchain = os.environ.get("ELAN_TOOLCHAIN") or pinned_toolchain(root)
    if not toolchain:
        return "the project has no lean-toolchain file, so elan might download one"
    installed = _output(elan, "toolchain", "list").split()
    if any(serves(toolchain, name) for name in installed):
        return None
    return f"the toolchain {toolchain} is not installed"


def serves(pin: str, toolchain: str) -> bool:
    """Whether an installed toolchain is one that this line of a `lean-toolchain` can mean.

    >>> serves("nightly-2026-08-01", "leanprover/lean4-nightly:nightly-2026-08-01")
    True
    >>> serves("stable", "leanprover/lean4:v4.33.0"), serves("stable", "v4.34.0-rc1")
    (True, False)
    """
    (origin, wanted), (source, release) = _origin_and_release(pin), _origin_and_release(toolchain)
    return origin == source and bool(
        wanted == release or (wanted in _CHANNELS and re.fullmatch(_CHANNELS[wanted], release))
    )


def names_version(pin: str, version: str) -> bool:
    """Whether the pin names exactly this version, as Lean itself prints it.

    >>> names_version("leanprover/lean4:nightly-2026-08-01", "4.34.0-nightly-2026-08-01")
    True
    """
    return _origin_and_release(pin)[1] == re.sub(r"^.*-(?=nightly-)", "", version)


def pinned_toolchain(root: Path) -> str | None:
    """From the nearest `lean-toolchain`, as elan finds it."""
    files = (folder / "lean-toolchain" for folder in (root, *root.parents))
    return next((read_text(file, file.name).strip() for file in files if file.is_file()), None)


def _origin_and_release(toolchain: str) -> tuple[str, str]:
    origin, _, release = toolchain.rpartition(":")
    return origin.removesuffix("-nightly") or "leanprover/lean4", re.sub(r"^v(?=\d)", "", release)


def _output(*command: str) -> str:
    """What a quick probe prints; nothing if it cannot run."""
    # Inside a Git hook these would point `git` at the project in place of the package.
    unset = dict.fromkeys(("GIT_DIR", "GIT_WORK_TREE"))
    try:
        ended = processes.run(
            command, None, unset, seconds=_PROBE_TIMEOUT_SECONDS, stderr=processes.DEVNULL
        )
    except (PycheckError, TimeoutError):
        return ""
    return ended.stdout.decode(errors="replace")
