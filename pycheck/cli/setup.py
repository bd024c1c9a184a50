"""The commands that write to a project: `record` and `init`."""

from pathlib import Path

import typer

from pycheck.cli.options import ProjectOption, TargetOption
from pycheck.cli.terminal import emit, emit_lines, printable, progress_bar


def record(project: ProjectOption = None, target: TargetOption = None) -> None:
    """Build the project with Lean and renew its record.

    Example: pycheck record --project ../my-project
    """
    from pycheck.builds.obtaining import write_record
    from pycheck.project import open_project
    from pycheck.reports.text import finding_lines

    opened = open_project(project, target or ())
    with progress_bar() as progress:
        findings = write_record(opened, progress)
    emit_lines(finding_lines(findings))
    emit(printable(f"Wrote {opened.record_folder}"))
    raise typer.Exit(1 if findings else 0)


def init(project: ProjectOption = None) -> None:
    """Draft claims and settings from the record. It overwrites nothing.

    Without --project it works on the current folder, and without a record it makes one first.

    Example: pycheck init --project ../my-project
    """
    from pycheck.crosscheck.drafts import write_drafts
    from pycheck.project import open_project

    with progress_bar() as progress:
        outcomes = write_drafts(open_project(project or Path()), progress)
    emit(printable("\n".join(outcomes)))
