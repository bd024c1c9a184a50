"""`pycheck probe`."""

import io
import json
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from pycheck.cli import formats
from pycheck.cli.options import JobsOption, JsonOption, ProjectOption, job_count, whole_number
from pycheck.cli.terminal import bar_hidden, emit, emit_json, emit_lines, progress_bar
from pycheck.errors import PycheckError
from pycheck.wording import some

if TYPE_CHECKING:
    from pycheck.probe.results import Examined, ProbeResult

FORMATS = (*formats.OF_FINDINGS, "jsonl")


def probe(
    paths: Annotated[
        list[Path],
        typer.Argument(metavar="PATH...", help="Lean files, folders, FILE:LINE, JSONL, or -."),
    ],
    project: ProjectOption = None,
    only: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="Probe this statement alone; may be repeated."),
    ] = None,
    exclude: Annotated[
        list[str] | None,
        typer.Option(metavar="PATTERN", help="Leave out these paths or names; may be repeated."),
    ] = None,
    header: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Lean text to put before each row.")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Spread the run over a Dask cluster.")
    ] = None,
    cache: Annotated[
        Path | None,
        typer.Option(metavar="DIR", envvar="PYCHECK_VERDICTS", help="Where verdicts are kept."),
    ] = None,
    no_cache: Annotated[bool, typer.Option("--no-cache", help="Use and keep no verdict.")] = False,
    jobs: JobsOption = None,
    timeout: Annotated[
        str, typer.Option(metavar="SECONDS", help="How long the search on one statement may take.")
    ] = "10",
    seed: Annotated[str, typer.Option(metavar="N", help="Chooses the drawn instances.")] = "0",
    strict: Annotated[bool, typer.Option("--strict", help="Also fail on `suspect`.")] = False,
    form: Annotated[
        str | None, typer.Option("--format", metavar="NAME", help=f"One of {', '.join(FORMATS)}.")
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """Test Lean statements on instances. It needs no claims, no reference and no proofs.

    Example: pycheck probe Conjectures.lean
    """
    from pycheck.lean.programs import cache_folder
    from pycheck.probe import run
    from pycheck.probe.results import ProbeResult

    result = ProbeResult(strict)
    output = _Output(formats.chosen_format(form, as_json, FORMATS), result)
    try:
        with progress_bar() as progress:
            run.probe(
                *paths,
                project=project,
                only=only or (),
                exclude=exclude or (),
                header=header,
                jobs=job_count(jobs),
                timeout=_seconds(timeout),
                seed=whole_number("--seed", seed),
                cache=None if no_cache else cache or cache_folder() / "verdicts",
                scheduler=scheduler,
                each=output.show,
                result=result,
                progress=progress,
            )
    except BaseException as stop:
        if result.everything and not isinstance(stop, PycheckError):
            result.faults.append("the run was stopped, so the rest was not examined")
            output.finish()
        raise
    output.finish()
    if result.faults:
        raise PycheckError(some(result.faults))
    raise typer.Exit(0 if result.ok else 1)


def editor() -> None:
    """Answer the tactic `probe`, which starts this itself."""
    from pycheck.probe.editor import serve

    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(encoding="utf-8", newline="\n")
    serve(sys.stdin, sys.stdout)


@dataclass
class _Output:
    """Text and lines of JSON come as they are found. The other formats are one document."""

    form: str
    result: "ProbeResult"

    def show(self, examined: "Examined") -> None:
        from pycheck.reports import probe_output

        if self.form == "text":
            with bar_hidden():
                emit_lines(probe_output.examined_lines(self.result, examined))
        elif self.form == "jsonl":
            with bar_hidden():
                self._emit_rows(probe_output.examined_rows(self.result, examined))

    def finish(self) -> None:
        from pycheck.reports import probe_output

        if self.form == "text":
            emit_lines(probe_output.closing_lines(self.result))
        elif self.form == "jsonl":
            self._emit_rows(probe_output.closing_rows(self.result))
        elif self.form == "json":
            emit_json(probe_output.probe_json(self.result))
        else:
            formats.emit_findings(self.form, self.result.findings, Path(), self.result.notes)

    @staticmethod
    def _emit_rows(rows: Iterable[object]) -> None:
        for row in rows:
            emit(json.dumps(row, ensure_ascii=False))


def _seconds(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise PycheckError(f"--timeout must be a number of seconds, got {text!r}") from None
