"""All that a cross-check remarks on without failing, for each output to show."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from pycheck.crosscheck.open_points import as_finding
from pycheck.crosscheck.results import ClaimResult, CrosscheckResult
from pycheck.findings import Allowed, Finding, Rule
from pycheck.lean.lake.lakefile import LAKEFILES
from pycheck.lean.record.model import Record
from pycheck.wording import some


def claim_notes(result: ClaimResult) -> Iterator[str]:
    """In words. The status `checked` already says that a claim has no theorem."""
    for theorem in result.theorems:
        if theorem.not_run:
            yield f"`{theorem.name}` is not run: {theorem.not_run}"
    yield from result.skipped
    yield from (remark.message for remark in result.remarks)
    for gap in result.gaps:
        if gap.reason:
            yield f"{gap.what}; accepted: {gap.reason}"
        elif gap.rule is not Rule.NO_THEOREM:
            yield gap.what


def placed_notes(result: CrosscheckResult) -> list[Finding]:
    """With a rule and a place, for code hosts. What a strict run failed on is left out."""
    notes = list(result.unused)
    for entry in result.claims:
        place = entry.claim.place
        notes += [
            as_finding(entry, gap)
            for gap in entry.gaps
            if gap.reason or gap.rule is not Rule.NO_THEOREM
        ]
        texts = [f"`{t.name}` is not run: {t.not_run}" for t in entry.theorems if t.not_run]
        notes += [
            Finding(Rule.NOTHING_CHECKED, place.file, place.line, f"{entry.claim.label}: {text}")
            for text in texts + entry.skipped
        ]
        notes += [replace(r, message=f"{entry.claim.label}: {r.message}") for r in entry.remarks]
    notes += [*definition_notes(result), *paper_notes(result)]
    failed = set(result.findings)
    return [note for note in notes if note not in failed]


def definition_notes(result: CrosscheckResult) -> Iterator[Finding]:
    for checked in result.definitions:
        name, place = checked.definition.lean, checked.definition.place
        for text in checked.evidence.skipped:
            yield Finding(Rule.NOTHING_CHECKED, place.file, place.line, f"`{name}`: {text}")


def paper_notes(result: CrosscheckResult) -> list[Finding]:
    return [*(result.paper.notes if result.paper else ()), *result.blueprint_notes]


def other_notes(result: CrosscheckResult) -> list[Finding]:
    """Those that belong to no claim."""
    unused = [] if result.strict else result.unused
    return [*unused, *definition_notes(result), *paper_notes(result)]


def scope_notes(record: Record, allowed: Iterable[Allowed]) -> list[Finding]:
    """What a closing line says in text: what was let through, what was left out, which Lean ran."""
    coverage = record.coverage
    notes = [
        replace(entry.finding, message=f"allowed {entry.subject}: {entry.reason.strip()}")
        for entry in allowed
    ]
    lakefile = next((name for name in record.configuration if name in LAKEFILES), LAKEFILES[0])
    texts = [(lakefile, remark) for remark in coverage.remarks]
    if coverage.left_out:
        texts.append((lakefile, f"not examined: {some(coverage.left_out)}"))
    if coverage.other_pin:
        ran = f"built with Lean v{record.lean_version}; the project pins {coverage.other_pin}"
        texts.append(("lean-toolchain", ran))
    return notes + [Finding(Rule.NOTHING_CHECKED, file, 1, text) for file, text in texts]
