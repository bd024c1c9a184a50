"""The commands that write to a project: `record` and `init`."""

from pathlib import Path

import typer

from pycheck.cli.options import PaperOption, ProjectOption, TargetOption
from pycheck.cli.terminal import emit, emit_lines, printable, progress_bar


def record(
    project: ProjectOption = None, target: TargetOption = None, tex: PaperOption = None
) -> None:
    """Build the project with Lean and renew its record.

    With the paper's TeX at hand, it renews the paper's outline too.

    Example: pycheck record --project ../my-project
    """
    from pycheck.builds.obtaining import write_record
    from pycheck.crosscheck.paper.opening import open_paper
    from pycheck.crosscheck.paper.outline import write_outline
    from pycheck.crosscheck.paper.renewal import changes
    from pycheck.project import OUTLINE_FILE, open_project
    from pycheck.reports.text import finding_lines

    opened = open_project(project, target or ())
    paper = open_paper(opened, tex)
    with progress_bar() as progress:
        findings = write_record(opened, progress)
    emit_lines(finding_lines(findings))
    emit(printable(f"Wrote {opened.record_folder}"))
    if paper and paper.file:
        write_outline(opened, paper.outline)
        emit(printable("\n".join([*changes(paper), f"Wrote {opened.root / OUTLINE_FILE}"])))
    raise typer.Exit(1 if findings else 0)


def init(project: ProjectOption = None) -> None:
    """Draft claims and settings from the record. It overwrites nothing.

    Without --project it works on the current folder, and without a record it makes one first.
    With a blueprint it drafts the nodes, under their labels and chapters.

    Example: pycheck init --project ../my-project
    """
    from pycheck.crosscheck.drafts import write_drafts
    from pycheck.project import open_project

    with progress_bar() as progress:
        outcomes = write_drafts(open_project(project or Path()), progress)
    emit(printable("\n".join(outcomes)))
