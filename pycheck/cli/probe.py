"""`pycheck probe`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from pycheck.cli import formats
from pycheck.cli.options import JobsOption, JsonOption, ProjectOption, job_count, whole_number
from pycheck.cli.terminal import emit_json, emit_lines, progress_bar
from pycheck.errors import PycheckError
from pycheck.wording import some

if TYPE_CHECKING:
    from pycheck.probe.results import ProbeResult


def probe(
    paths: Annotated[
        list[Path],
        typer.Argument(metavar="PATH...", help="Lean files, folders of them, or FILE:LINE."),
    ],
    project: ProjectOption = None,
    only: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="Probe this statement alone; may be repeated."),
    ] = None,
    jobs: JobsOption = None,
    timeout: Annotated[
        str, typer.Option(metavar="SECONDS", help="How long the search on one statement may take.")
    ] = "10",
    seed: Annotated[str, typer.Option(metavar="N", help="Chooses the drawn instances.")] = "0",
    strict: Annotated[bool, typer.Option("--strict", help="Also fail on `suspect`.")] = False,
    form: formats.FindingsFormat = None,
    as_json: JsonOption = False,
) -> None:
    """Test Lean statements on instances. It needs no claims, no reference and no proofs.

    Example: pycheck probe Conjectures.lean
    """
    from pycheck.probe import run
    from pycheck.probe.batch import Settings
    from pycheck.probe.results import ProbeResult
    from pycheck.probe.workspace import project_root

    form = formats.chosen_format(form, as_json, formats.OF_FINDINGS)
    settings = Settings(job_count(jobs), _seconds(timeout), whole_number("--seed", seed))
    root, result = project_root(project, paths[0]), ProbeResult(strict)
    try:
        with progress_bar() as progress:
            run.probe(paths, root, settings, only or (), result, progress)
    except BaseException as stop:
        if result.everything and not isinstance(stop, PycheckError):
            result.faults.append("the run was stopped, so the rest was not examined")
            _emit(result, form)
        raise
    _emit(result, form)
    if result.faults:
        raise PycheckError(some(result.faults))
    raise typer.Exit(0 if result.ok else 1)


def _emit(result: "ProbeResult", form: str) -> None:
    from pycheck.reports import probe_output

    if form == "json":
        emit_json(probe_output.probe_json(result))
    elif form == "text":
        emit_lines(probe_output.probe_lines(result))
    else:
        formats.emit_findings(form, result.findings, Path(), result.notes)


def _seconds(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise PycheckError(f"--timeout must be a number of seconds, got {text!r}") from None
