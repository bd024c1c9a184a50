"""`pycheck examples`."""

from typing import Annotated

import typer

from pycheck.cli.options import ProjectOption
from pycheck.cli.terminal import emit


def examples(
    imports: Annotated[
        list[str], typer.Argument(metavar="MODULE...", help="The modules that the file imports.")
    ],
    project: ProjectOption = None,
) -> None:
    """Print the reference's small values as a Lean file of examples, for `lake build` to check.

    Example: pycheck examples CP.Defs > lean/CP/Checks/Values.lean
    """
    from pycheck.crosscheck.examples import examples_file
    from pycheck.project import open_project

    emit(examples_file(open_project(project), imports).rstrip("\n"))
