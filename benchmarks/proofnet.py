"""Run `python -m benchmarks.proofnet CLONE --project DIR`; docs/probe.md has the results."""

import json
import re
import resource
import tempfile
from collections import Counter
from pathlib import Path
from typing import Annotated, Any

import typer

from benchmarks.probing.suites import built_modules
from pycheck.probe.batch import Settings
from pycheck.probe.reading.workspace import toolchain_of
from pycheck.probe.results import ProbeResult
from pycheck.probe.run import probe
from pycheck.textfiles import read_text

STATEMENTS = Path("data/proofnet/proofnet-4.28.jsonl")
LABELS = Path("error_taxonomy/proofnet/results.jsonl")
NOT_COMPILED, NO_PROPOSITION = "not compiled", "no proposition"

_OPENED = re.compile(r"(?m)^open (?:scoped )?(.*)")

Row = dict[str, Any]


def main(
    clone: Annotated[Path, typer.Argument(help="A clone of marcusm117/ProofNet-Verified.")],
    project: Annotated[Path, typer.Option(help="A Lake project with Mathlib.")],
    label: Annotated[str | None, typer.Option(help="Only those labelled true, or false.")] = None,
    index: Annotated[list[int] | None, typer.Option(help="Repeatable: only this row.")] = None,
    jobs: int = 2,
    timeout: float = Settings.timeout,
    save: Annotated[Path | None, typer.Option(help="Write every verdict to this file.")] = None,
) -> None:
    """Count the verdicts by the audit's labels. Exit with 1 if a true statement is refuted."""
    rows = [
        row
        for row in _labelled(clone)
        if label in (None, row["label"]) and (not index or row["index"] in index)
    ]
    answers = _answers(rows, _probed(rows, project.resolve(), jobs, timeout))
    if save:
        save.write_text(json.dumps(answers, indent=1, ensure_ascii=False), encoding="utf-8")
    for kind in sorted({answer["label"] for answer in answers}):
        tally = Counter(answer["verdict"] for answer in answers if answer["label"] == kind)
        print(f"{tally.total()} {kind}: " + ", ".join(f"{v} {n}" for v, n in tally.most_common()))
    usages = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    print(f"{sum(usage.ru_utime + usage.ru_stime for usage in usages):.0f} s of CPU")
    wrong = [a for a in answers if (a["label"], a["verdict"]) == ("true", "refuted")]
    for answer in wrong:
        print(f"labelled true, but refuted: {answer['name']}: {answer['reason']}")
    if wrong:
        raise typer.Exit(1)


def _rows(path: Path) -> list[Row]:
    return [json.loads(line) for line in read_text(path).split("\n") if line]


def _labelled(clone: Path) -> list[Row]:
    labels = {row["stem"]: row["q3_provability"] for row in _rows(clone / LABELS)}
    return [
        row | {"label": labels[f"proofnet-{row['index']}"]} for row in _rows(clone / STATEMENTS)
    ]


def _probed(rows: list[Row], project: Path, jobs: int, timeout: float) -> ProbeResult:
    """`import Mathlib` stands for the modules that are built."""
    imports = "".join(f"import {m}\n" for m in built_modules(toolchain_of(project), ["Mathlib"]))
    # A name from a module that is not built would silently become a variable.
    header = f"{imports}set_option autoImplicit false\n"
    # A namespace that only such a module has could not be opened.
    opened = (line.split() for row in rows for line in _OPENED.findall(row["header"]))
    header += "".join(f"namespace {n} end {n}\n" for n in sorted(set().union(*opened)))
    adapted = (row | {"header": row["header"].replace("import Mathlib\n", header)} for row in rows)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "proofnet.jsonl")
        path.write_text("".join(f"{json.dumps(row)}\n" for row in adapted), encoding="utf-8")
        return probe(path, project=project, jobs=jobs, timeout=timeout)


def _answers(rows: list[Row], result: ProbeResult) -> list[Row]:
    """A row is known by its line. Some state a definition, which has no truth."""
    theorems = {theorem.line: theorem for theorem in result.theorems}
    errors = {finding.line: finding.message for finding in result.unexamined}
    answers = []
    for line, row in enumerate(rows, start=1):
        answer = {key: row[key] for key in ("index", "name", "label")}
        if "theorem " not in row["formal_stmt"]:
            answer |= {"verdict": NO_PROPOSITION, "reason": ""}
        elif line in errors or line not in theorems:
            answer |= {"verdict": NOT_COMPILED, "reason": errors.get(line, "")}
        else:
            outcome, seconds = theorems[line].outcome, round(theorems[line].seconds, 2)
            answer |= {"verdict": outcome.verdict, "reason": outcome.reason, "seconds": seconds}
            answer["certified"] = outcome.certificate is not None
        answers.append(answer)
    return answers


if __name__ == "__main__":
    typer.run(main)
