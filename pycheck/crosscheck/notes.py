"""All that a cross-check remarks on without failing, for each output to show."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from pycheck.crosscheck.open_points import as_finding, not_compared, subject
from pycheck.crosscheck.results import ClaimResult, CrosscheckResult, Gap
from pycheck.findings import Allowed, Finding, Rule
from pycheck.lean.lake.lakefile import LAKEFILES
from pycheck.lean.record.model import Record
from pycheck.wording import some


def claim_notes(result: ClaimResult) -> list[str]:
    """In words. The status `checked` already says that a claim has no theorem."""
    return [text for text, _ in _notes(result)]


def placed_notes(result: CrosscheckResult) -> list[Finding]:
    """The same notes as every output shows, each with a rule and a place."""
    of_claims = [note for entry in result.claims for _, note in _notes(entry)]
    unused = [] if result.strict else result.unused
    return [*unused, *of_claims, *(note for note in other_notes(result) if note not in unused)]


def _notes(result: ClaimResult) -> Iterator[tuple[str, Finding]]:
    """Each note for a reader, and for a code host. What a strict run failed on is left out."""
    label, place = result.claim.label, result.claim.place
    unchecked = [(Rule.NOTHING_CHECKED, text) for text in (*_not_run(result), *_skipped(result))]
    for rule, text in (*unchecked, *_accepted(result.gaps)):
        yield text, Finding(rule, place.file, place.line, f"{label}: {text}")
    for remark in result.remarks:
        yield remark.message, replace(remark, message=f"{label}: {remark.message}")
    for gap in result.gaps:
        is_open = not gap.reason and gap.rule is not Rule.NO_THEOREM
        if is_open and (note := as_finding(result, gap)) not in result.findings:
            yield gap.what, note


def _not_run(result: ClaimResult) -> Iterator[str]:
    """Theorems with one reason share a note."""
    names: dict[str, list[str]] = {}
    for theorem in result.not_run:
        texts = (str(theorem.not_run), *(t[0].upper() + t[1:] for t in theorem.evidence.skipped))
        names.setdefault(sentences(texts), []).append(theorem.name)
    for reason, theorems in names.items():
        is_whole = len(theorems) == len(result.claim.theorems) > 3
        start = f"Its {len(theorems)} theorems are" if is_whole else subject(theorems)
        yield f"{start} not run on examples. {reason}"


def _skipped(result: ClaimResult) -> Iterator[str]:
    for theorem in result.theorems:
        if not theorem.not_run:
            yield from (f"`{theorem.name}`: {text}" for text in theorem.evidence.skipped)
    yield from result.reference.skipped if result.reference else ()


def _accepted(gaps: list[Gap]) -> Iterator[tuple[Rule, str]]:
    """Uncompared definitions with one reason share a note."""
    names: dict[str, list[str]] = {}
    for gap in gaps:
        if gap.reason and gap.what == not_compared([gap.name]):
            names.setdefault(gap.reason, []).append(gap.name)
        elif gap.reason:
            yield gap.rule, sentences([gap.what, gap.reason])
    for reason, definitions in names.items():
        yield Rule.UNCOMPARED, sentences([not_compared(definitions), reason])


def sentences(texts: Iterable[str]) -> str:
    """One after another, each with its full stop.

    >>> sentences(["It is a limit", "Why?"])
    'It is a limit. Why?'
    """
    return " ".join(text if text.endswith((".", "?", "!")) else f"{text}." for text in texts)


def definition_notes(result: CrosscheckResult) -> Iterator[Finding]:
    for checked in result.definitions:
        name, place = checked.definition.lean, checked.definition.place
        for text in checked.evidence.skipped:
            yield Finding(Rule.NOTHING_CHECKED, place.file, place.line, f"`{name}`: {text}")


def paper_notes(result: CrosscheckResult) -> list[Finding]:
    return [*(result.paper.notes if result.paper else ()), *result.blueprint_notes]


def other_notes(result: CrosscheckResult) -> list[Finding]:
    """Those that belong to no claim."""
    failed = set(result.findings)
    notes = (*result.unused, *definition_notes(result), *paper_notes(result))
    return [note for note in notes if note not in failed]


def scope_notes(record: Record, allowed: Iterable[Allowed], left_out: bool = True) -> list[Finding]:
    """What a closing line says in text: what was let through, what was left out, which Lean ran."""
    coverage = record.coverage
    notes = [
        replace(entry.finding, message=f"allowed {entry.subject}: {entry.reason.strip()}")
        for entry in allowed
    ]
    lakefile = next((name for name in record.configuration if name in LAKEFILES), LAKEFILES[0])
    texts = [(lakefile, remark) for remark in coverage.remarks]
    if left_out and coverage.left_out:
        texts.append((lakefile, f"not examined: {some(coverage.left_out)}"))
    if coverage.other_pin:
        ran = f"built with Lean v{record.lean_version}; the project pins {coverage.other_pin}"
        texts.append(("lean-toolchain", ran))
    return notes + [Finding(Rule.NOTHING_CHECKED, file, 1, text) for file, text in texts]
