"""The options that several commands share."""

import re
from pathlib import Path
from typing import Annotated

import typer

from pycheck.errors import PycheckError

# With these settings `-3` arrives as a size, and gets an error about sizes.
NEGATIVE_SIZES = {"ignore_unknown_options": True}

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
JobsOption = Annotated[
    str | None,
    typer.Option("--jobs", "-j", metavar="K", help="Worker processes. By default, one a core."),
]


def whole_number(name: str, text: str) -> int:
    if re.fullmatch(r"--?[a-zA-Z].*", text):
        raise PycheckError(f"no such option: {text}")
    if not re.fullmatch(r"[+-]?[0-9]+", text):
        raise PycheckError(f"{name} must be a whole number, got {text!r}")
    if len(text) > 18:
        raise PycheckError(f"{name} has {len(text)} digits, far past the limit")
    return int(text)


def job_count(text: str | None) -> int:
    from pycheck.counting.executors import available_cores

    return available_cores() if text is None else whole_number("--jobs", text)
