"""The result of `probe`, as text and as JSON."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from rich.text import Text

from pycheck.errors import abridged
from pycheck.probe.results import VERDICTS, Probed, ProbeResult
from pycheck.reports.json_output import findings_json
from pycheck.reports.text import counted, finding_lines

_STYLES = {
    "refuted": "bold red",
    "vacuous": "bold red",
    "suspect": "yellow",
    "holds": "green",
    "unknown": "dim",
}


def probe_lines(result: ProbeResult) -> Iterator[Text]:
    for probed in result.everything:
        outcome = probed.outcome
        place = (f"{probed.file}:{probed.line}:", "bold")
        verdict = (outcome.verdict, _STYLES[outcome.verdict])
        title, reason = (abridged(" ".join(t.split())) for t in (probed.title, outcome.reason))
        yield Text.assemble(place, " ", verdict, f" {title}: {reason}")
        if outcome.certificate:
            yield Text("    Lean's kernel has checked this, which can go at the end of the file:")
            yield from (Text(f"    {line}", "cyan") for line in outcome.certificate.split("\n"))
    yield from finding_lines(result.unexamined)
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
    yield from result.faults


def _tally(probed: list[Probed]) -> str:
    counts = Counter(each.outcome.verdict for each in probed)
    tally = ", ".join(f"{counts[verdict]:,} {verdict}" for verdict in VERDICTS if counts[verdict])
    return f": {tally}" if tally else ""


def probe_json(result: ProbeResult) -> dict[str, Any]:
    return {
        "ok": result.ok,
        "theorems": list(map(_theorem_json, result.theorems)),
        "goals": list(map(_goal_json, result.goals)),
        "findings": findings_json(result.findings),
        "faults": result.faults,
    }


def _goal_json(goal: Probed) -> dict[str, Any]:
    return _theorem_json(goal) | {"column": goal.column, "within": goal.name, "goal": goal.goal}


def _theorem_json(theorem: Probed) -> dict[str, Any]:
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
    }
