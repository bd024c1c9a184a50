"""The files of the benchmark, with the fields of LeanDojo Benchmark 4."""

import json
from collections.abc import Iterator, Mapping
from graphlib import TopologicalSorter
from typing import Any

from pycheck.builds.scope import scan_project
from pycheck.crosscheck.results import CrosscheckResult
from pycheck.lean.names import user_name
from pycheck.lean.record.model import Declaration, Record
from pycheck.lean.source.scanner import Scan
from pycheck.project import Project
from pycheck.reports.dojo.repository import CommittedState

FILES = THEOREMS, CORPUS, METADATA = "test.json", "corpus.jsonl", "metadata.json"


def proved_theorems(result: CrosscheckResult) -> dict[str, list[str]]:
    """Each theorem of a proved claim, with the labels that it serves."""
    labels: dict[str, list[str]] = {}
    for claim in result.claims:
        for theorem in claim.theorems if claim.status == "proved" else ():
            declaration = result.record.declarations[theorem.name]
            # A node of a blueprint may also name what has no public text of a theorem.
            if (
                declaration.kind == "theorem"
                and declaration.span
                and "private" not in declaration.flags
            ):
                labels.setdefault(theorem.name, []).append(claim.claim.label)
    return labels


def benchmark_files(
    project: Project, result: CrosscheckResult, state: CommittedState, url: str
) -> dict[str, str]:
    declarations, scan = result.record.declarations, scan_project(project, result.record)
    origin = {"url": url, "commit": state.repository.commit}
    entries = []
    for name, labels in proved_theorems(result).items():
        theorem = state.lean_dojo.Theorem(state.repository, declarations[name].file, name)
        entries.append(
            {
                **origin,
                "file_path": theorem.file_path.as_posix(),
                "full_name": theorem.full_name,
                **_positions(declarations[name]),
                "traced_tactics": [],
                "theorem_statement": scan.declarations[name].header,
                "premises": premises(declarations, name),
                "labels": labels,
            }
        )
    metadata = {
        "dataset_name": project.settings.title,
        "from_repo": origin,
        "leandojo_version": state.lean_dojo.__version__,
        "lean_version": state.repository.lean_version,
    }
    corpus = (json.dumps(file, ensure_ascii=False) + "\n" for file in _corpus(result.record, scan))
    return {
        THEOREMS: json.dumps(entries, indent=1, ensure_ascii=False) + "\n",
        CORPUS: "".join(corpus),
        METADATA: json.dumps(metadata, indent=1, ensure_ascii=False) + "\n",
    }


def premises(declarations: Mapping[str, Declaration], name: str) -> list[str]:
    """What a theorem cites, also by way of the auxiliary lemmas that Lean generated for it."""
    found: set[str] = set()
    pending, seen = [name], {name}
    while pending:
        declaration = declarations[pending.pop()]
        found.update(declaration.premises)
        for used in (declarations.keys() & declaration.uses) - seen:
            seen.add(used)
            if declarations[used].span is None:
                pending.append(used)
            else:
                found.add(user_name(used))
    return sorted(found)


def _positions(declaration: Declaration) -> dict[str, list[int]]:
    """Lean counts columns from 0, and LeanDojo from 1."""
    line, column, end_line, end_column = declaration.span or (1, 0, 1, 0)
    return {"start": [line, column + 1], "end": [end_line, end_column + 1]}


def _corpus(record: Record, scan: Scan) -> Iterator[dict[str, Any]]:
    """The project's files, each after those that it imports."""
    modules = {module.name: module for module in record.modules}
    imports = {m.name: [name for name in m.imports if name in modules] for m in record.modules}
    written = {(d.file, d.name): d for file in scan.files for d in file.declarations}
    for name in TopologicalSorter(imports).static_order():
        module, listed = modules[name], []
        for declaration in sorted(module.declarations, key=lambda d: d.line):
            source = written.get((module.file, user_name(declaration.name)))
            if source and declaration.span:
                code = source.header if declaration.kind == "theorem" else source.text
                fields = {"full_name": source.name, "code": code, "kind": source.kind}
                listed.append(fields | _positions(declaration))
        files = [modules[imported].file for imported in imports[name]]
        yield {"path": module.file, "imports": files, "premises": listed}
