"""The options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

ProjectOption = Annotated[
    Path | None,
    typer.Option(
        "--project",
        metavar="DIR",
        help="The root of a Lake project. By default, the one around the working folder.",
    ),
]
PaperOption = Annotated[
    Path | None,
    typer.Option(
        "--paper",
        metavar="FILE",
        help="The paper's main TeX file, in place of `paper` in pycheck.yaml.",
    ),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON in place of text.")]
ProfileOption = Annotated[
    str,
    typer.Option(
        "--profile",
        metavar="NAME",
        help="How far the sizes go: quick, paper, deep, or another profile in pycheck.yaml.",
    ),
]
TargetOption = Annotated[
    list[str] | None,
    typer.Option(
        "--target",
        metavar="NAME",
        help="Examine this Lake target in place of the default ones; may be repeated.",
    ),
]
RequireLeanOption = Annotated[
    bool, typer.Option("--require-lean", help="Build with Lean; refuse to use the recorded build.")
]
StrictOption = Annotated[
    bool,
    typer.Option(
        "--strict",
        help="Also fail on an uncompared definition, a junk value, or a claim with no theorem.",
    ),
]
