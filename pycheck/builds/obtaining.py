"""Obtain the record that the checks run on: built here if Lean is ready, else the committed one."""

import shutil
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Literal

from pycheck.builds.freshness import stale_declarations, stale_hashes, unrecorded_modules
from pycheck.builds.lake_build import PREPARE, Build, LeanNotReadyError, Progress, build_project
from pycheck.builds.scope import coverage_of
from pycheck.errors import PycheckError
from pycheck.findings import Finding
from pycheck.lean.record import record_files
from pycheck.lean.record.export import write_files
from pycheck.lean.record.model import Record
from pycheck.project import RECORD_FOLDER, Project
from pycheck.wording import some

LeanMode = Literal["built", "recorded"]


def obtain_record(
    project: Project, require_lean: bool, progress: Progress, require_record: bool = True
) -> tuple[Record, LeanMode, list[Finding]]:
    """The record, where it came from, and what is stale or unbuilt.

    With `require_record` off, a project that can be built need not have a committed record, and
    the record made in its place has no terms.
    """
    try:
        build = build_project(project, progress)
    except LeanNotReadyError as error:
        if require_lean:
            raise
        return _recorded(project, _has_record(project), error.reason, progress)
    return record_of_build(build, progress, require_record)


def _has_record(project: Project) -> bool:
    return (project.record_folder / record_files.INDEX).exists()


def record_of_build(
    build: Build, progress: Progress, require_record: bool
) -> tuple[Record, LeanMode, list[Finding]]:
    """As `obtain_record`, once the project is built."""
    project, findings = build.project, build.findings()
    has_record = _has_record(project)
    if not has_record and not require_record:
        fresh = Record("", {}, (), build.layout)
        if build.built:
            fresh = record_files.parse(build.export(progress, with_terms=False))
        return _covered(project, fresh), "built", findings
    if not has_record:
        raise PycheckError(
            "the record is missing; make one with `pycheck record`, or with `pycheck init`",
            f"{RECORD_FOLDER}/{record_files.INDEX}",
        )
    committed = record_files.read_files(project.record_folder)
    record = record_files.parse(committed)
    changed = stale_hashes(project, record)
    if not build.built:
        # The sources and the old record may still show what the edit broke.
        return _covered(project, record), "recorded", findings + changed
    files = build.export(progress)
    fresh = record if files == committed else record_files.parse(files)
    stale = stale_declarations(record, fresh, whole=not project.chosen_targets)
    remarks = []
    if changed and not stale and not project.chosen_targets:
        remarks.append(
            f"the record still holds, but it was made before {some([f.file for f in changed])} "
            "changed; a run without Lean will fail until `pycheck record` renews it"
        )
    return _covered(project, fresh, *remarks), "built", findings + stale


def _recorded(
    project: Project, has_record: bool, reason: str, progress: Progress
) -> tuple[Record, LeanMode, list[Finding]]:
    if not has_record:
        raise PycheckError(
            f"the record is missing, and Lean cannot make one because {reason}; {PREPARE}, "
            "or use `pycheck scan PATH`, which reads the sources without Lean"
        )
    progress(f"Using the recorded build: {reason}")
    record = record_files.parse(record_files.read_files(project.record_folder))
    if project.targets and set(project.targets) != set(
        record.layout.examined if record.layout else ()
    ):
        raise LeanNotReadyError(f"{reason}, and the record is not of {some(project.targets)}")
    findings = stale_hashes(project, record) + unrecorded_modules(project, record)
    return _covered(project, record), "recorded", findings


def _covered(project: Project, record: Record, *remarks: str) -> Record:
    return replace(record, coverage=coverage_of(project, record, remarks))


def write_record(project: Project, progress: Progress = lambda _: None) -> list[Finding]:
    """Build, export and replace the record. Returns the modules that the build left out."""
    build = build_project(project, progress)
    if build.run.status:
        raise build.run.failure("`lake build`")
    files = build.export(progress)
    record_files.parse(files)
    _replace_record(project.record_folder, files)
    return build.findings()


def committed_record(project: Project) -> Record:
    return _covered(project, record_files.parse(record_files.read_files(project.record_folder)))


def _replace_record(folder: Path, files: dict[str, str]) -> None:
    """Swap in a complete new folder, so that a failure leaves the old one whole."""
    folder = folder.resolve()
    for path in folder.glob("*"):
        recorded = path.suffix == ".jsonl" or path.name == record_files.INDEX
        if not recorded and path.name != ".DS_Store":
            raise PycheckError("this is no part of a record; move it out of the folder", str(path))
    scratch = Path(tempfile.mkdtemp(prefix=f".{folder.name}-", dir=folder.parent))
    old, new = scratch / "old", scratch / "new"
    try:
        write_files(new, files)
        if folder.exists():
            folder.rename(old)
        new.rename(folder)
    finally:
        if old.exists() and not folder.exists():
            old.rename(folder)
        shutil.rmtree(scratch)
