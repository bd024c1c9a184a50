"""Run `python -m benchmarks.probing SUITE`; docs/probe.md has the results."""

import json
import os
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from benchmarks.measure import timing
from benchmarks.probing import suites, tallies
from benchmarks.probing.rivals import IMPORTS, compile_statements, run_rival
from pycheck.lean.programs import Toolchain
from pycheck.probe.batch import Settings
from pycheck.probe.reading.workspace import toolchain_of
from pycheck.probe.results import ProbeResult
from pycheck.probe.run import probe
from pycheck.reports.probe_output import probe_json

SAMPLED = {
    "core": ("mutants", suites.CORE),
    "core-ground": ("ground", suites.CORE),
    "numbers": ("plain", suites.NUMBERS),
    "numbers-ground": ("ground", suites.NUMBERS),
    "analysis": ("real", ["Mathlib.Analysis", "Mathlib.MeasureTheory"]),
    "mathlib": ("theorems", ["Mathlib"]),
    "mathlib-ground": ("ground", ["Mathlib"]),
}


def main(
    suite: Annotated[str, typer.Argument(help=f"A folder, or one of {', '.join(SAMPLED)}.")],
    project: Annotated[Path | None, typer.Option(help="A Lake project with Mathlib.")] = None,
    size: Annotated[int, typer.Option(help="How many theorems, or files, to draw.")] = 10**6,
    seed: int = 0,
    jobs: int = 2,
    timeout: float = Settings.timeout,
    rival: Annotated[
        list[str] | None, typer.Option(help=f"Repeatable: {', '.join(IMPORTS)}.")
    ] = None,
    library: Annotated[
        Path | None, typer.Option(help="A folder with the compiled modules of a rival.")
    ] = None,
    save: Annotated[Path | None, typer.Option(help="Write every verdict to this file.")] = None,
) -> None:
    """Count the verdicts on a seeded sample. Exit with 1 if one of ours is known to be wrong."""
    if unknown := set(rival or ()) - set(IMPORTS):
        raise typer.BadParameter(f"{min(unknown)!r} is none of {', '.join(IMPORTS)}")
    root = project and project.resolve()
    lean = toolchain_of(root)
    chosen = _suite(suite, lean, size, seed)
    print(f"{suite}, seed {seed}, {jobs} jobs, load average {os.getloadavg()[0]:.1f}")
    result = _probed(chosen, root, Settings(jobs, timeout, seed))
    saved = probe_json(result) | {"seconds": {t.name: t.seconds for t in result.theorems}}
    _write(save, saved)
    if rival:
        text = chosen.as_one(Path(theorem.file).name for theorem in result.theorems)
        names = [theorem.name for theorem in result.theorems]
        with tempfile.TemporaryDirectory() as scratch:
            lean = compile_statements(lean, text, Path(scratch))
            lean = lean.searching_first(library.resolve()) if library else lean
            for tool in rival:
                with timing(tool):
                    saved[tool], seconds = run_rival(tool, lean, names, Path(scratch), timeout)
                    _print(tallies.counts(saved[tool]))
                    _print(tallies.race(result.theorems, saved[tool], seconds))
                _write(save, saved)
    if any(map(tallies.is_wrong, result.theorems)):
        raise typer.Exit(1)


def _suite(name: str, lean: Toolchain, size: int, seed: int) -> suites.Suite:
    if name in SAMPLED:
        return suites.sampled(*SAMPLED[name], lean, size, seed)
    if not Path(name).is_dir():
        raise typer.BadParameter(f"{name!r} is no folder, and none of {', '.join(SAMPLED)}")
    return suites.from_folder(Path(name), lean, size, seed)


def _probed(suite: suites.Suite, root: Path | None, settings: Settings) -> ProbeResult:
    with tempfile.TemporaryDirectory() as folder, timing("probe"):
        for name, text in suite.files.items():
            Path(folder, name).write_text(text, encoding="utf-8")
        result = probe(
            folder, project=root, jobs=settings.jobs, timeout=settings.timeout, seed=settings.seed
        )
        for marker in (t for t in result.theorems if t.name.startswith("Population.")):
            _print([f"drawn from {int(marker.name.split('.')[1]):,} theorems"])
        # A sample is one file, in which an error costs only its own statement.
        broken = {finding.file for finding in result.unexamined if len(suite.files) > 1}
        result.everything = [
            t
            for t in result.theorems
            if t.file not in broken and not t.name.startswith("Population.")
        ]
        _print(tallies.counts({t.name: t.outcome.verdict for t in result.theorems}))
        _print(
            [f"files with an error, not counted: {len(broken)}", *tallies.details(result.theorems)]
        )
    return result


def _print(lines: Sequence[str]) -> None:
    print(*(f"  {line}" for line in lines), sep="\n")


def _write(path: Path | None, content: object) -> None:
    if path:
        path.write_text(json.dumps(content, indent=1, ensure_ascii=False), encoding="utf-8")


if __name__ == "__main__":
    typer.run(main)
