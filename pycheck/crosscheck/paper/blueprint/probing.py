"""Probe the theorems that a blueprint names."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from pycheck.crosscheck.results import ClaimResult, TheoremResult
from pycheck.lean.names import user_name
from pycheck.lean.record.model import Record
from pycheck.lean.source.scanner import Scan
from pycheck.probe.run import probe
from pycheck.project import Project

_STATEMENTS = ("theorem", "lemma", "axiom")


def probe_theorems(
    project: Project,
    record: Record,
    scan: Scan,
    theorems: Sequence[tuple[ClaimResult, TheoremResult]],
    ranged: Sequence[tuple[ClaimResult, TheoremResult]],
    jobs: int,
    progress: Callable[[str], None],
) -> None:
    """Add each verdict to the theorem's result, and to its claim's.

    The `ranged` keep the evidence of their claims' ranges, and only a counterexample is added.
    """
    files = {user_name(t.name): record.declarations[t.name].file for _, t in (*theorems, *ranged)}
    kinds = {name: declaration.kind for name, declaration in scan.declarations.items()}
    written = {name: file for name, file in files.items() if kinds.get(name) in _STATEMENTS}
    paths = [project.root / file for file in dict.fromkeys(written.values())]
    probed = {}
    if written:
        found = probe(
            *paths,
            project=project.root,
            jobs=jobs,
            only=list(written),
            progress=lambda step, *_: progress(step),
        )
        probed = {theorem.name: theorem for theorem in found.theorems}
    for claim, theorem in ranged:
        name = user_name(theorem.name)
        if name in probed and probed[name].outcome.verdict == "refuted":
            claim.findings.append(replace(probed[name].finding, file=files[name]))
    for claim, theorem in theorems:
        name = user_name(theorem.name)
        if name not in probed:
            theorem.not_run = "No `theorem` of that name could be read from the source"
            continue
        outcome = probed[name].outcome
        theorem.evidence.instances = outcome.instances
        if outcome.verdict == "unknown":
            theorem.not_run = outcome.reason
        elif outcome.verdict != "holds":
            finding = replace(probed[name].finding, file=files[name])
            (claim.remarks if outcome.verdict == "suspect" else claim.findings).append(finding)
