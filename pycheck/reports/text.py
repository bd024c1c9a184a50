"""Results for a terminal. Lines are `rich` texts, so a user's brackets are never markup."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from rich.cells import cell_len
from rich.text import Text

from pycheck.errors import abridged
from pycheck.findings import Finding
from pycheck.lean.names import user_name
from pycheck.wording import counted, some

if TYPE_CHECKING:
    from pycheck.crosscheck.results import ClaimResult, CrosscheckResult
    from pycheck.findings import Allowed
    from pycheck.gate.audit import AuditResult
    from pycheck.gate.second_kernel.verdict import SecondKernelResult
    from pycheck.lean.record.model import Record
    from pycheck.lean.source.scanner import Listing

STATUS_STYLES = {
    "proved": "green",
    "conditional": "yellow",
    "checked": "cyan",
    "external": "dim",
    "defined": "green",
    "library": "green",
    "stated": "cyan",
    "not-started": "dim",
    "unchecked": "yellow",
    "failed": "bold red",
}
LEAN_MODES = {"built": "built here", "recorded": "recorded build"}

OWN_LABEL = "†"
MAX_NOTES_SHOWN = 10
"""Under one claim."""

_HEADINGS = ("label", "number", "Lean name", "status", "instances", "in Python")


def finding_lines(findings: Iterable[Finding]) -> Iterator[Text]:
    for finding in findings:
        place = (f"{finding.file}:{finding.line}:", "bold")
        yield Text.assemble(
            place, " ", (finding.rule.value, "bold red"), " ", abridged(finding.message)
        )


def note_lines(notes: Iterable[Finding]) -> Iterator[Text]:
    for note in notes:
        place = (f"{note.file}:{note.line}:", "bold")
        yield Text.assemble(place, " ", ("note", "yellow"), " ", abridged(note.message))


def crosscheck_lines(result: CrosscheckResult) -> Iterator[Text]:
    from pycheck.crosscheck.notes import claim_notes, other_notes

    rows = [row for claim in result.claims for row in _claim_rows(claim)]
    widths = [max(map(cell_len, column)) for column in zip(_HEADINGS, *rows, strict=True)]
    if not any(number for _, number, *_ in rows):
        widths[1] = 0
    in_python = any(row[-1] for row in rows)
    if not in_python:
        widths[-1] = 0
    if rows:
        yield _row(_HEADINGS, widths, "dim")
    section = None
    for claim in result.claims:
        if claim.section is not section:
            section = claim.section
            yield Text(section.section, "bold")
        yield from (_row(row, widths) for row in _claim_rows(claim))
        assumed = [f"{t.name} assumes {', '.join(t.assumes)}" for t in claim.theorems if t.assumes]
        notes = [abridged(note).replace("`", "") for note in (*assumed, *claim_notes(claim))]
        if len(notes) > MAX_NOTES_SHOWN:
            notes[MAX_NOTES_SHOWN - 1 :] = [f"and {len(notes) - MAX_NOTES_SHOWN + 1:,} more notes"]
        yield from (Text(f"    {note}", "yellow") for note in notes)
    if any(claim.claim.own_label for claim in result.claims):
        yield Text(f"{OWN_LABEL} The paper has no such label.", "dim")
    if rows:
        yield Text()
    if in_python:
        yield Text(f"Instances: {instances_by_kind(result)}.")
    if result.paper:
        yield Text(result.paper.summary)
    yield from note_lines(other_notes(result))
    yield from _gate_lines(result.record, result.allowed)
    yield from finding_lines(result.findings)
    yield summary_line(result)


def instances_by_kind(result: CrosscheckResult) -> str:
    return ", ".join(f"{number:,} of {kind}" for kind, number in result.instances.items() if number)


def summary_line(result: CrosscheckResult) -> Text:
    from pycheck.crosscheck.notes import placed_notes

    statuses = Counter[str](claim.status for claim in result.claims)
    tally = ", ".join(f"{statuses[s]} {s}" for s in STATUS_STYLES if statuses[s])
    instances = sum(result.instances.values())
    notes = len(placed_notes(result))
    compared = f" and {counted(len(result.definitions), 'definition')}"
    summary = (
        f"{counted(len(result.claims), 'claim')}{f' ({tally})' if tally else ''}"
        + (compared if result.definitions or not statuses["defined"] else "")
        + f" on {counted(instances, 'instance')}, "
        + (f"with {counted(notes, 'note')}, " if notes else "")
        + f"{'strict, ' if result.strict else ''}profile {result.profile}"
    )
    return _closing_line(result.findings, summary + _scope(result))


def _claim_rows(result: ClaimResult) -> Iterator[tuple[str, ...]]:
    """Each count stands beside what was run: a theorem's own, and the reference's apart."""
    claim = result.claim
    counts = {
        t.name: "not run" if t.not_run else f"{t.evidence.instances:,}" for t in result.theorems
    }
    first, *others = [theorem.name for theorem in claim.theorems] or ["-"]
    label = claim.label + (OWN_LABEL if claim.own_label else "")
    in_python = f"{result.reference.instances:,}" if result.reference else ""
    number = next(iter(claim.numbers), "")
    yield label, number, first, result.status, counts.get(first, "0"), in_python
    for name in others:
        yield "", "", name, "", counts.get(name, "0"), ""


def _row(cells: tuple[str, ...], widths: list[int], style: str = "") -> Text:
    """A column of width 0 is left out."""
    line = Text(style=style)
    for heading, cell, width in zip(_HEADINGS, cells, widths, strict=True):
        padding = " " * (width - cell_len(cell))
        if width:
            padded = padding + cell if heading in _HEADINGS[-2:] else cell + padding
            line.append("  ").append(padded, STATUS_STYLES.get(cell) if heading == "status" else "")
    line.rstrip()
    return line


def audit_lines(result: AuditResult) -> Iterator[Text]:
    for note in result.notes:
        yield Text(f"{note.file}:{note.line}: note {note.message}", "dim")
    yield from _gate_lines(result.record, result.allowed)
    yield from finding_lines(result.findings)
    summary = (
        f"{counted(result.declarations, 'declaration')} in "
        f"{counted(len(result.record.modules), 'module')}, "
        f"axioms: {some([user_name(axiom) for axiom in result.axioms]) or 'none'}"
    )
    if result.proofs_only or result.notes:
        summary += f"; {'proofs only, ' * result.proofs_only}{counted(len(result.notes), 'note')}"
    if result.second_kernel:
        summary += f"; second kernel: {_second_verdict(result.second_kernel)}"
    yield _closing_line(result.findings, summary + _scope(result))


def _second_verdict(result: SecondKernelResult) -> str:
    if not result.ok:
        return "no pass"
    beneath = counted(result.declarations, "declaration")
    text = f"accepted {counted(result.theorems, 'theorem')} with all beneath ({beneath})"
    if result.not_examined:
        text += f", but did not see {some([user_name(name) for name in result.not_examined])}"
    return text


def _gate_lines(record: Record, allowed: list[Allowed]) -> Iterator[Text]:
    yield from (Text(f"note: {remark}", "yellow") for remark in record.coverage.remarks)
    for entry in allowed:
        finding = entry.finding
        text = f"{finding.file}:{finding.line}: allowed {entry.subject}: {entry.reason.strip()}"
        if resting := [user_name(n) for n in finding.names if _is_written(record, n)]:
            text += f" (resting on it: {some(resting)})"
        yield Text(text, "yellow")


def _is_written(record: Record, name: str) -> bool:
    declaration = record.declarations.get(name)
    return bool(declaration and declaration.span and "native" not in declaration.flags)


def _scope(result: AuditResult | CrosscheckResult) -> str:
    """The end of a closing line: what was let through, what was left out, and which Lean ran."""
    coverage = result.record.coverage
    left_out = coverage.left_out
    text = f"; {len(result.allowed):,} allowed" if result.allowed else ""
    text += f"; not examined: {some(left_out)}" if left_out else "; no Lean file left out"
    text += f" ({LEAN_MODES[result.lean]}"
    if coverage.other_pin:
        text += f" with Lean v{result.record.lean_version}; the project pins {coverage.other_pin}"
    return f"{text})"


def scan_lines(listing: Listing) -> Iterator[Text]:
    if listing.declarations:
        yield Text("\n".join(f"{d.file}:{d.line}: {d.kind} {d.name}" for d in listing.declarations))
    yield from finding_lines(listing.findings)
    declarations = counted(len(listing.declarations), "declaration")
    summary = f"{declarations} in {counted(listing.files, 'file')}"
    if listing.prose:
        summary += f"; not read: the prose of {counted(len(listing.prose), 'Verso document')}"
    yield _closing_line(listing.findings, summary)


def _closing_line(findings: list[Finding], summary: str) -> Text:
    failed = (f"Failed with {counted(len(findings), 'finding')}", "bold red")
    return Text.assemble(failed if findings else ("OK", "bold green"), f": {summary}")
