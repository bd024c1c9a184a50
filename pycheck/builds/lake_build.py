"""Build a project's own modules with Lake, and nothing of its dependencies."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from pycheck.builds.scope import coverage_of
from pycheck.errors import PycheckError
from pycheck.findings import Finding, Rule
from pycheck.lean import lake
from pycheck.lean.lake import readiness
from pycheck.lean.lake.products import Products, locate
from pycheck.lean.lake.targets import Layout, ask_lake
from pycheck.lean.programs import refuse_old_lean
from pycheck.lean.record import export
from pycheck.lean.record.clashing_modules import import_closure
from pycheck.lean.record.model import Module, Record
from pycheck.lean.source.scanner import lean_files, scan_file
from pycheck.project import BUNDLED, Project
from pycheck.textfiles import source_hash

Progress = Callable[[str], None]

PREPARE = "install Lean and build the project once (`lake exe cache get` first, for Mathlib)"


class LeanNotReadyError(PycheckError):
    def __init__(self, reason: str) -> None:
        super().__init__(f"Lean is not ready: {reason}; {PREPARE}")
        self.reason = reason


@dataclass(frozen=True)
class Build:
    """One run of `lake build`."""

    project: Project
    run: lake.Run
    sources: dict[str, tuple[str, str]]
    """The file and hash of every module to examine, built or not."""
    layout: Layout | None = None
    products: Products | None = None

    @property
    def built(self) -> dict[str, tuple[str, str]]:
        own = self.products.sources if self.products else {}
        return {name: source for name, source in self.sources.items() if name in own}

    def export(self, progress: Progress, with_terms: bool = True) -> dict[str, str]:
        if self.products is None or self.layout is None:
            raise PycheckError("`lake build` reaches no module; give the lakefile a default target")
        progress("Exporting the build")
        configuration = self.project.configuration_hashes()
        return export.fulfil(
            export.Order(
                self.products, self.layout, self.built, configuration, self.run.gaps, with_terms
            )
        )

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


def build_project(project: Project, progress: Progress) -> Build:
    """A failure that is in none of the project's modules is an error."""
    if project.root == BUNDLED:
        raise LeanNotReadyError("this is the copy inside the installed package")
    if reason := readiness.obstacle(project.root, ()):
        raise LeanNotReadyError(reason)
    refuse_old_lean(lake.lean_version(project.root))
    progress("Building with Lake")
    before = _stamps(project)
    run = _run_lake(project)
    layout = _layout(project, run)
    products = locate(project.root, layout, run) if layout and run.finished_jobs else None
    files = _examined(project, products.sources) if products else {}
    if layout and run.status:
        failed = {job: layout.source_of(project.root, job) for job in run.failed_jobs}
        files = {name: file for name, file in failed.items() if file}
    outline = Record("", {}, tuple(Module(n, f, "", (), ()) for n, f in files.items()), layout)
    files |= coverage_of(project, outline).unbuilt
    sources = {n: (f, source_hash(project.root / f, f)) for n, f in sorted(files.items())}
    after = _stamps(project)
    if any(after.get(file) != stamp for file, stamp in before.items()):
        raise PycheckError("a Lean source changed during the build; run the command again")
    build = Build(project, run, sources, layout, products)
    if run.status and not build.findings():
        raise run.failure("`lake build`")
    return build if build.built else replace(build, products=None)


def _run_lake(project: Project) -> lake.Run:
    # A dry run shows whether Lake would build a dependency, and is enough if all is up to date.
    dependencies = readiness.packages(project.root)
    run = lake.build(project.root, bool(dependencies), project.targets)
    if not dependencies or not run.status:
        return run
    for job in run.failed_jobs:
        target = job.partition(":")[0].partition("/")[0]
        if any(target == p.name or p.has_module(target) for p in dependencies):
            raise LeanNotReadyError(f"the dependency {job} is out of date or was never built")
    return lake.build(project.root, False, project.targets)


def _layout(project: Project, run: lake.Run) -> Layout | None:
    try:
        return ask_lake(project.root, project.targets)
    except PycheckError:
        if run.finished_jobs:
            raise
        # What stopped the build is the cause to report.
        return None


def _examined(project: Project, built: dict[str, str]) -> dict[str, str]:
    """With `sources`, those in that folder and those on which they rest."""
    if not project.is_confined:
        return dict(built)
    inside = {project.relative(path) for path in project.modules().values()}
    start = [name for name, file in built.items() if file in inside]
    if len(start) < len(built):
        imports = {n: scan_file(project.root / file, file).imports for n, file in built.items()}
        start = sorted(import_closure(imports, start))
    return {name: built[name] for name in start}


def _stamps(project: Project) -> dict[str, tuple[int, int]]:
    found = ((path, path.stat()) for path in lean_files(project.root) if path.exists())
    return {str(path): (status.st_mtime_ns, status.st_size) for path, status in found}
