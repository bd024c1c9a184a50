"""The commands that print exact values: `show` and `examples`."""

from enum import StrEnum
from typing import Annotated, Any

import typer

from pycheck.cli.options import JsonOption, ProjectOption
from pycheck.cli.terminal import emit, emit_json, progress_bar


class Source(StrEnum):
    LEAN = "lean"
    PAPER = "paper"


def show(
    name: Annotated[str, typer.Argument(help="The object, such as h, K, Omega, C, nu, D or M.")],
    size: Annotated[list[int] | None, typer.Argument(help="The paper's subscripts.")] = None,
    source: Annotated[
        Source, typer.Option("--from", help="Evaluate Lean's definition, or the reference.")
    ] = Source.LEAN,
    project: ProjectOption = None,
    as_json: JsonOption = False,
) -> None:
    """Print one object exactly. A polynomial shows its coefficients, lowest degree first.

    Example: pycheck show C 5 --from paper
    """
    from pycheck.crosscheck.objects import show_object
    from pycheck.project import open_project

    with progress_bar() as progress:
        value = show_object(
            open_project(project), name, size or [], source is Source.LEAN, progress
        )
    if as_json:
        emit_json(value)
    else:
        emit(_aligned(value))


def _aligned(value: Any) -> str:
    if isinstance(value, str):
        return value
    rows = value if value and isinstance(value[0], list) else [value]
    width = max((len(str(entry)) for row in rows for entry in row), default=0)
    return "\n".join("  ".join(str(entry).rjust(width) for entry in row) for row in rows)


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
