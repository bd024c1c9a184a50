"""The result of `probe`, as text and as JSON."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from rich.text import Text

from pycheck.errors import abridged
from pycheck.probe.results import VERDICTS, Examined, Probed, ProbeResult
from pycheck.reports.json_output import findings_json
from pycheck.reports.text import finding_lines
from pycheck.wording import counted, some

_STYLES = {
    "refuted": "bold red",
    "vacuous": "bold red",
    "suspect": "yellow",
    "holds": "green",
    "unknown": "dim",
}


def examined_lines(result: ProbeResult, examined: Examined) -> Iterator[Text]:
    for probed in examined.probed:
        outcome = probed.outcome
        place = (f"{probed.file}:{probed.line}:", "bold")
        verdict = (outcome.verdict, _STYLES[outcome.verdict])
        title, reason = (abridged(" ".join(t.split())) for t in (probed.title, outcome.reason))
        yield Text.assemble(place, " ", verdict, f" {title}: {reason}")
        if excuse := result.excuse(probed):
            yield Text(f"    Accepted: {' '.join(excuse.split())}", "dim")
        elif outcome.certificate:
            yield Text("    Lean's kernel has checked this, which can go at the end of the file:")
            yield from (Text(f"    {line}", "cyan") for line in outcome.certificate.split("\n"))
    yield from finding_lines(examined.findings)


def closing_lines(result: ProbeResult) -> Iterator[Text]:
    yield from finding_lines(result.closing)
    yield Text()
    word = ("OK", "bold green") if result.ok else ("FAILED", "bold red")
    yield Text.assemble(word, f": {'; '.join(_summary(result))}")


def _summary(result: ProbeResult) -> Iterator[str]:
    files = counted(len(result.files), "file")
    yield f"{counted(len(result.theorems), 'statement')} in {files}{_tally(result.theorems)}"
    if result.goals:
        yield f"{counted(len(result.goals), 'goal')} at a `sorry`{_tally(result.goals)}"
    if result.everything and result.unexamined:
        yield f"{counted(len(result.unexamined), 'place')} that Lean did not read or accept"
    if accepted := sum(bool(result.excuse(probed)) for probed in result.everything):
        yield f"{accepted:,} accepted"
    if result.excluded:
        yield f"excluded: {some(result.excluded)}"
    yield from list(dict.fromkeys(result.faults))[:3]


def _tally(probed: list[Probed]) -> str:
    counts = Counter(each.outcome.verdict for each in probed)
    tally = ", ".join(f"{counts[verdict]:,} {verdict}" for verdict in VERDICTS if counts[verdict])
    return f": {tally}" if tally else ""


def probe_json(result: ProbeResult) -> dict[str, Any]:
    return {
        "ok": result.ok,
        "theorems": [_probed_json(result, theorem) for theorem in result.theorems],
        "goals": [_probed_json(result, goal) for goal in result.goals],
        "findings": findings_json(result.findings),
        "faults": result.faults,
        "excluded": result.excluded,
    }


def examined_rows(result: ProbeResult, examined: Examined) -> Iterator[dict[str, Any]]:
    for probed in examined.probed:
        yield {"kind": "theorem" if probed.goal is None else "goal", **_probed_json(result, probed)}
    yield from ({"kind": "finding", **finding} for finding in findings_json(examined.findings))


def closing_rows(result: ProbeResult) -> Iterator[dict[str, Any]]:
    yield from ({"kind": "finding", **finding} for finding in findings_json(result.closing))
    yield {"kind": "end", "ok": result.ok, "faults": result.faults, "excluded": result.excluded}


def _probed_json(result: ProbeResult, theorem: Probed) -> dict[str, Any]:
    goal = {"column": theorem.column, "within": theorem.name, "goal": theorem.goal}
    outcome = theorem.outcome
    return {
        "name": theorem.name,
        "file": theorem.file,
        "line": theorem.line,
        "verdict": outcome.verdict,
        "instances": outcome.instances,
        "witness": outcome.witness,
        "reason": outcome.reason,
        "certified": outcome.certificate is not None,
        "sides": outcome.sides,
        "certificate": outcome.certificate,
        "basis": outcome.basis,
        "digits": outcome.digits,
        "row": theorem.row,
        "accepted": result.excuse(theorem),
    } | ({} if theorem.goal is None else goal)
