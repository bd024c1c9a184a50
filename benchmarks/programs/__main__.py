"""Run `python -m benchmarks.programs COLLECTION CLONE`; docs/programs.md has the results."""

import json
import re
import tempfile
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from benchmarks.measure import timing
from benchmarks.probing.suites import built_modules
from benchmarks.programs import sources
from pycheck.probe.reading.workspace import toolchain_of
from pycheck.probe.results import Probed, ProbeResult
from pycheck.probe.run import probe
from pycheck.reports.probe_output import probe_json

Project = Annotated[Path | None, typer.Option(help="A Lake project with what the files import.")]
Save = Annotated[Path | None, typer.Option(help="Write every verdict to this file.")]

TIMEOUT = 60
"""So that steps end each search, and not the clock of a loaded machine."""

app = typer.Typer(add_completion=False)


@app.command()
def verina(
    clone: Path,
    commit: str = "HEAD",
    mended_by: Annotated[str | None, typer.Option(help="Only the tasks it changes.")] = None,
    project: Project = None,
    save: Save = None,
) -> None:
    """Each task's program against its specification."""
    result = _probed(sources.verina(clone, commit, mended_by), project, save)
    _report(result, [t for t in result.theorems if t.name.endswith("_spec_satisfied")])


@app.command()
def vericoding(
    clone: Path, size: int = 200, seed: int = 0, project: Project = None, save: Save = None
) -> None:
    """A seeded sample of specifications, whose functions are all `sorry`."""
    result = _probed(sources.vericoding(clone, size, seed), project, save)
    _report(result, result.theorems)


@app.command()
def human_eval(clone: Path, project: Project = None, save: Save = None) -> None:
    """The steps of finished proofs. Exit with 1 if one is refuted."""
    result = _probed(sources.human_eval(clone), project, save, only_steps=True)
    _report(result, result.goals)
    if any(probed.is_accused for probed in result.goals):
        raise typer.Exit(1)


def _probed(
    texts: dict[str, str], project: Path | None, save: Path | None, only_steps: bool = False
) -> ProbeResult:
    """`import Mathlib` stands for the modules that are built."""
    if not texts:
        raise typer.BadParameter("the clone has none of this collection's files")
    root = project and project.resolve()
    modules = built_modules(toolchain_of(root), ["Mathlib"])
    header = "".join(f"import {module}\n" for module in modules)
    with tempfile.TemporaryDirectory() as folder, timing("probe"):
        steps = []
        for name, text in texts.items():
            if re.search(r"(?m)^import Mathlib$", text):
                text = header + re.sub(r"(?m)^import .*\n", "", text)
            Path(folder, name).write_text(text, encoding="utf-8")
            lines = enumerate(text.split("\n"), start=1)
            steps += [f"{folder}/{name}:{n}" for n, line in lines if line.endswith(":= sorry")]
        if only_steps:
            print(f"  {len(steps)} steps")
        result = probe(*(steps if only_steps else [folder]), project=root, timeout=TIMEOUT)
    if save:
        saved = probe_json(result) | {"seconds": [t.seconds for t in result.theorems]}
        save.write_text(json.dumps(saved, indent=1, ensure_ascii=False), encoding="utf-8")
    return result


def _report(result: ProbeResult, asked: list[Probed]) -> None:
    broken = {finding.file for finding in result.unexamined}
    compiled = [probed for probed in asked if probed.file not in broken]
    print(f"  {len(result.files)} files, of which {len(broken)} have an error")
    for title, chosen in (("in all files", asked), ("in those without an error", compiled)):
        verdicts = Counter(probed.outcome.verdict for probed in chosen)
        shares = (f"{v} {n} ({n / len(chosen):.0%})" for v, n in verdicts.most_common())
        print(f"  {len(chosen)} statements {title}: {', '.join(shares)}")
    open_files = {probed.file for probed in compiled if probed.outcome.verdict == "unknown"}
    settled = {probed.file for probed in compiled} - open_files
    print(f"  {len(settled)} files without an error or an `unknown`")
    for probed in (probed for probed in asked if probed.is_accused):
        outcome = probed.outcome
        print(f"{Path(probed.file).name}: {outcome.verdict} {probed.title}: {outcome.reason}")
    print(*result.faults, sep="\n")


if __name__ == "__main__":
    app()
