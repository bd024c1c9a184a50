"""The commands that write results for others: `report`, `dojo` and `schema`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

from pycheck.cli.options import (
    PaperOption,
    ProfileOption,
    ProjectOption,
    RequireLeanOption,
    StrictOption,
)
from pycheck.cli.terminal import emit, emit_json, emit_lines, printable, progress_bar
from pycheck.errors import PycheckError

if TYPE_CHECKING:
    from pycheck.crosscheck.results import CrosscheckResult

OutputOption = Annotated[
    Path,
    typer.Option("--output", "-o", metavar="DIR", help="The folder; other files in it are kept."),
]


def report(
    output: OutputOption,
    project: ProjectOption = None,
    profile: ProfileOption = "quick",
    require_lean: RequireLeanOption = False,
    strict: StrictOption = False,
    tex: PaperOption = None,
) -> None:
    """Run every check and write the HTML report. A failing run gets one too.

    Example: pycheck report -o site --profile paper
    """
    from pycheck.crosscheck.run import crosscheck
    from pycheck.project import open_project
    from pycheck.reports.figures import project_figures
    from pycheck.reports.folder import OutputFolder
    from pycheck.reports.html.site import INDEX, site_files

    opened, folder = open_project(project), OutputFolder(output, "report")
    folder.check([INDEX])
    with progress_bar() as progress:
        progress("Drawing the figures")
        figures = project_figures(opened)
        result = crosscheck(opened, profile, [], require_lean, progress, strict, tex=tex)
        progress("Writing the report")
        folder.write(site_files(opened, result, figures))
    _finish(result, f"Wrote {output / INDEX}")


def dojo(
    output: OutputOption,
    project: ProjectOption = None,
    url: Annotated[
        str | None,
        typer.Option(
            "--url",
            metavar="URL",
            help="Where others find the repository; by default its path. It is not contacted.",
        ),
    ] = None,
    profile: ProfileOption = "quick",
    require_lean: RequireLeanOption = False,
) -> None:
    """Write the proved claims as a benchmark for LeanDojo. It needs the extra `dojo`.

    Example: pycheck dojo -o benchmark
    """
    from pycheck.crosscheck.run import crosscheck
    from pycheck.project import open_project
    from pycheck.reports.dojo.benchmark import FILES, THEOREMS, benchmark_files, proved_theorems
    from pycheck.reports.dojo.repository import committed_state
    from pycheck.reports.folder import OutputFolder
    from pycheck.wording import counted

    opened, folder = open_project(project), OutputFolder(output, "dojo")
    folder.check(FILES)
    with progress_bar() as progress, committed_state(opened) as state:
        result = crosscheck(opened, profile, [], require_lean, progress)
        theorems = proved_theorems(result)
        if theorems:
            folder.write(benchmark_files(opened, result, state, url or str(opened.root)))
    if not theorems and result.ok:
        raise PycheckError("no claim is proved in Lean, so there is no benchmark to write")
    wrote = f"Wrote {counted(len(theorems), 'theorem')} to {output / THEOREMS}"
    _finish(result, wrote if theorems else "Wrote nothing, since no claim is proved")


def schema(
    kind: Annotated[
        str, typer.Argument(metavar="KIND", help="claims, or settings for pycheck.yaml.")
    ] = "claims",
) -> None:
    """Print the JSON Schema of a claims file or of pycheck.yaml, for editors.

    Example: pycheck schema claims > claims.schema.json
    """
    from pycheck.crosscheck.claims.schema import MODELS, json_schema

    if kind not in MODELS:
        raise PycheckError(f"no schema of {kind!r}; choose one of {', '.join(MODELS)}")
    emit_json(json_schema(kind))


def _finish(result: "CrosscheckResult", outcome: str) -> NoReturn:
    from pycheck.reports.text import finding_lines, summary_line

    emit_lines([*finding_lines(result.findings), summary_line(result)])
    emit(printable(outcome))
    raise typer.Exit(0 if result.ok else 1)
