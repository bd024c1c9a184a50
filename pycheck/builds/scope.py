"""Which of a project's Lean files a record has, should have, and need not have."""

import os
from collections.abc import Iterable
from pathlib import Path

from pycheck.lean.lake.readiness import names_version, pinned_toolchain
from pycheck.lean.lake.targets import Layout
from pycheck.lean.record.clashing_modules import import_closure
from pycheck.lean.record.model import Coverage, Record
from pycheck.lean.source.scanner import Scan, lean_files, scan_file
from pycheck.project import Project


def coverage_of(project: Project, record: Record, remarks: Iterable[str] = ()) -> Coverage:
    layout = record.layout
    recorded = {module.file for module in record.modules}
    same = {os.path.realpath(project.root / file) for file in recorded}
    rest = [f for f in _files(project, layout) if os.path.realpath(project.root / f) not in same]
    owners = {file: layout.owner(file) if layout else None for file in rest}
    foreign = {f: t for f, t in owners.items() if layout and t and not layout.is_examined(t)}
    if project.is_confined or layout is None:
        expected = {project.relative(path): name for name, path in project.modules().items()}
    else:
        expected = {file: target.module_of(file) for file, target in owners.items() if target}
    unbuilt = {expected[f]: f for f in rest if f in expected and f not in foreign}
    if unbuilt and foreign:
        others = {target.module_of(file): file for file, target in foreign.items()}
        unbuilt = _imported_by_none(project, unbuilt, others)
    examined = recorded | set(unbuilt.values())
    skipped = [file for file in rest if file not in examined]
    pin = pinned_toolchain(project.root)
    return Coverage(
        unbuilt=unbuilt,
        other_targets=tuple(sorted({target.name for target in foreign.values()})),
        other_files=tuple(skipped),
        loose=_by_folder([file for file in skipped if file not in foreign], examined),
        other_pin=pin
        if record.modules and not names_version(pin or "", record.lean_version)
        else None,
        remarks=tuple(remarks),
    )


def _files(project: Project, layout: Layout | None) -> list[str]:
    """Those of the project's folder, and of libraries that are outside it or hidden in it."""
    paths = set(lean_files(project.root))
    for target in layout.targets if layout else ():
        if target.is_library and any(part.startswith(".") for part in Path(target.folder).parts):
            for name in target.roots:
                file = project.root / target.file_of(name)
                paths.update([file] if file.is_file() else [])
                paths.update(
                    lean_files(file.with_suffix("")) if file.with_suffix("").is_dir() else []
                )
    return sorted(map(project.relative, paths))


def _imported_by_none(
    project: Project, unbuilt: dict[str, str], others: dict[str, str]
) -> dict[str, str]:
    """A file that only another target imports is that target's, wherever it lies."""
    imports = {
        name: scan_file(project.root / file, file).imports
        for name, file in (unbuilt | others).items()
    }
    reached = import_closure(imports, others)
    return {name: file for name, file in unbuilt.items() if name not in reached}


def _by_folder(files: list[str], examined: set[str]) -> tuple[str, ...]:
    """
    >>> _by_folder(["A/Old.lean", "scripts/a/B.lean", "scripts/C.lean"], {"A/New.lean"})
    ('A/Old.lean', 'scripts/')
    """
    busy = {folder for file in examined for folder in Path(file).parents} | {Path()}
    widest = (next((f for f in Path(file).parents[::-1] if f not in busy), None) for file in files)
    shown = (f"{w.as_posix()}/" if w else file for w, file in zip(widest, files, strict=True))
    return tuple(dict.fromkeys(shown))


def scan_project(project: Project, record: Record | None = None) -> Scan:
    paths = project.modules(record).values()
    return Scan([scan_file(path, project.relative(path)) for path in paths])
