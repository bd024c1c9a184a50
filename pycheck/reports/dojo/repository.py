"""The project's last commit, opened by LeanDojo with no use of the network."""

import importlib
import importlib.util
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from pycheck import processes
from pycheck.builds.obtaining import committed_record
from pycheck.errors import PycheckError
from pycheck.project import Project
from pycheck.textfiles import source_hash


@dataclass(frozen=True)
class CommittedState:
    lean_dojo: Any
    """The package."""
    repository: Any
    """Its `LeanGitRepo`."""


@contextmanager
def committed_state(project: Project) -> Iterator[CommittedState]:
    """LeanDojo copies a repository whole, with `.lake`, so it is handed a fresh clone."""
    if importlib.util.find_spec("lean_dojo") is None:
        raise PycheckError(
            "LeanDojo is not installed; run `pip install '.[dojo]'` in a clone of pycheck, "
            "with Python 3.11 or 3.12"
        )
    top = _git(project.root, "rev-parse", "--show-toplevel")
    if Path(top).resolve() != project.root:
        message = f"LeanDojo needs a project at the root of its Git repository, which is {top}"
        raise PycheckError(message, str(project.root))
    with TemporaryDirectory() as scratch:
        clone = Path(scratch, "project")
        _git(project.root, "clone", "--quiet", "--shared", ".", str(clone))
        _require_committed(project, clone)
        lean_dojo = _import_offline()
        try:
            repository = lean_dojo.LeanGitRepo.from_path(clone)
        except (AssertionError, OSError, ValueError) as error:
            raise PycheckError(
                f"LeanDojo cannot open the repository ({error}); it needs a committed "
                "lean-toolchain of the form `leanprover/lean4:VERSION`",
                str(project.root),
            ) from error
        yield CommittedState(lean_dojo, repository)


def _require_committed(project: Project, clone: Path) -> None:
    """The benchmark names a commit, so what was checked must be what that commit holds."""
    sources = project.source_hashes(committed_record(project))
    hashes = dict(sources.values()) | project.configuration_hashes()
    for file, checked in hashes.items():
        if not (clone / file).is_file() or source_hash(clone / file, file) != checked:
            raise PycheckError("the last commit lacks this version of the file; commit it", file)


@cache
def _scratch_cache() -> TemporaryDirectory[str]:
    """Lasts as long as the process does, like LeanDojo's hold on it."""
    return TemporaryDirectory()


def _import_offline() -> Any:
    # LeanDojo reads these on import. Otherwise it asks its remote cache even about a local
    # repository, logs in to GitHub if there is a token, and keeps a copy in the home folder.
    os.environ["DISABLE_REMOTE_CACHE"] = "1"
    os.environ["GITHUB_ACCESS_TOKEN"] = ""
    os.environ["CACHE_DIR"] = os.path.join(_scratch_cache().name, "cache")
    return importlib.import_module("lean_dojo")


def _git(folder: Path, *arguments: str) -> str:
    if shutil.which("git") is None:
        raise PycheckError("`git` is not on the PATH, and LeanDojo needs it")
    run = processes.run(["git", "-C", str(folder), *arguments], stderr=processes.PIPE)
    if run.returncode:
        cause = os.fsdecode(run.stderr).strip()
        raise PycheckError(f"LeanDojo needs a Git repository, and Git says: {cause}", str(folder))
    return os.fsdecode(run.stdout).rstrip("\n")
