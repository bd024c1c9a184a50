"""Obtain the record that the checks run on: built here if Lean is ready, else the committed one."""

import shutil
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from pycheck.checks.freshness import stale_files, stale_hashes, unrecorded_modules
from pycheck.checks.results import LeanMode
from pycheck.checks.sources import scan_project
from pycheck.errors import PycheckError
from pycheck.findings import Finding, Rule
from pycheck.lean import lake, readiness, record_files
from pycheck.lean.export import export, write_files
from pycheck.lean.record import Record
from pycheck.project import BUNDLED, RECORD_FOLDER, Project

Progress = Callable[[str], None]

_PREPARE = "install Lean and build the project once (`lake exe cache get` first, for Mathlib)"


class LeanNotReadyError(PycheckError):
    def __init__(self, reason: str) -> None:
        super().__init__(f"Lean is not ready: {reason}; {_PREPARE}")
        self.reason = reason


@dataclass(frozen=True)
class Build:
    """One run of `lake build`."""

    project: Project
    run: lake.Run
    sources: dict[str, tuple[str, str]]
    """The file and hash of every module, built or not."""

    @property
    def built(self) -> dict[str, tuple[str, str]]:
        finished = self.run.finished_jobs
        return {name: source for name, source in self.sources.items() if name in finished}

    def export(self, progress: Progress) -> dict[str, str]:
        progress("Exporting the build")
        return export(self.project.root, self.built, self.project.configuration_hashes())

    def findings(self) -> list[Finding]:
        if not self.run.status:
            advice = "so nothing in it is checked; import it from a default target, or remove it"
            built = self.built
            return [
                Finding(Rule.UNBUILT_MODULE, file, 1, f"the build never reaches {name}, {advice}")
                for name, (file, _) in self.sources.items()
                if name not in built
            ]
        findings = []
        for name in filter(self.sources.__contains__, self.run.failed_jobs):
            file = self.sources[name][0]
            first = next((d for d in self.run.diagnostics if d.file.endswith(file)), None)
            cause = f" ({first.message})" if first else ""
            message = f"{name} does not build{cause}; `lake build` shows every error"
            findings.append(Finding(Rule.UNBUILT_MODULE, file, first.line if first else 1, message))
        return findings


def obtain_record(
    project: Project, require_lean: bool, progress: Progress, require_record: bool = True
) -> tuple[Record, LeanMode, list[Finding]]:
    """The record, where it came from, and what is stale or unbuilt.

    With `require_record` off, a project that can be built need not have a committed record.
    """
    has_record = (project.record_folder / record_files.INDEX).exists()
    try:
        build = _build(project, progress)
    except LeanNotReadyError as error:
        if require_lean:
            raise
        if not has_record:
            raise PycheckError(
                f"the record is missing, and Lean cannot make one because {error.reason}; "
                f"restore it, or {_PREPARE}",
                f"{RECORD_FOLDER}/{record_files.INDEX}",
            ) from error
        progress(f"Using the recorded build: {error.reason}")
        record = record_files.parse(record_files.read_files(project.record_folder))
        findings = stale_hashes(project, record) + unrecorded_modules(project, record)
        return record, "recorded", findings

    findings = build.findings()
    if not has_record and not require_record:
        fresh = record_files.parse(build.export(progress)) if build.built else Record("", {}, ())
        return fresh, "built", findings
    committed = record_files.read_files(project.record_folder)
    record = record_files.parse(committed)
    stale = stale_hashes(project, record)
    if not build.built:
        # The sources and the old record may still show what the edit broke.
        return record, "recorded", findings + stale
    files = build.export(progress)
    if files == committed:
        return record, "built", findings
    return record_files.parse(files), "built", findings + (stale or stale_files(committed, files))


def write_record(project: Project, progress: Progress = lambda _: None) -> list[Finding]:
    """Build, export and replace the record. Returns the modules that the build left out."""
    build = _build(project, progress)
    if build.run.status:
        raise build.run.failure("`lake build`")
    if not build.built:
        raise PycheckError("`lake build` reaches no module; give the lakefile a default target")
    files = build.export(progress)
    record_files.parse(files)
    _replace_record(project.record_folder, files)
    return build.findings()


def _build(project: Project, progress: Progress) -> Build:
    """Build the project's own modules. A failure that is in none of them is an error."""
    if project.root == BUNDLED:
        raise LeanNotReadyError("this is the copy inside the installed package")
    sources = project.source_hashes()
    imports = {name for file in scan_project(project).files for name in file.imports}
    if reason := readiness.obstacle(project.root, imports - sources.keys()):
        raise LeanNotReadyError(reason)
    progress("Building with Lake")
    # A dry run shows whether Lake would rebuild a dependency, and is enough if all is up to date.
    dependencies = readiness.packages(project.root)
    run = lake.build(project.root, dry_run=bool(dependencies))
    if dependencies and run.status:
        for job in run.failed_jobs:
            target = job.partition(":")[0].partition("/")[0]
            if any(target == p.name or p.has_module(target) for p in dependencies):
                raise LeanNotReadyError(f"the dependency {job} is out of date")
        run = lake.build(project.root)
    if project.source_hashes() != sources:
        raise PycheckError("a Lean source changed during the build; run the command again")
    build = Build(project, run, sources)
    if run.status and not build.findings():
        raise run.failure("`lake build`")
    return build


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
