"""The command `count`."""

from pathlib import Path
from typing import Annotated

import typer

from pycheck.cli.formats import chosen_format
from pycheck.cli.options import JobsOption, JsonOption, job_count, whole_number
from pycheck.cli.terminal import emit, progress_bar
from pycheck.errors import PycheckError


def count(
    size: Annotated[str, typer.Argument(metavar="N", help="The size of the matrices.")],
    corner: Annotated[
        str | None, typer.Argument(metavar="S", help="The corner. By default, S = 0…⌊N/2⌋.")
    ] = None,
    probability: Annotated[
        bool, typer.Option("--probability", help="Print B(N,S)/A_N, certified to 1e-16.")
    ] = False,
    method: Annotated[
        str | None,
        typer.Option(
            metavar="NAME",
            help="modular (the default and the fastest), enumeration, conjecture (det(I−M)), "
            "binomial (det(K−E)), folded or pfaffian.",
        ),
    ] = None,
    form: Annotated[
        str | None,
        typer.Option("--format", metavar="NAME", help="text (the default), json, csv or bfile."),
    ] = None,
    as_json: JsonOption = False,
    jobs: JobsOption = None,
    checkpoint: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Save finished work here, and resume it.")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Send the work to this Dask scheduler.")
    ] = None,
) -> None:
    """Count the alternating sign matrices of size N with a zero S × S corner.

    Exact counts go up to N = 3000, probabilities to N = 20000.

    Example: pycheck count 400 --format csv
    """
    from pycheck import counting
    from pycheck.counting import formats, limits

    n = whole_number("n", size)
    s = None if corner is None else whole_number("s", corner)
    form = _chosen_format(form, as_json, probability)
    if probability and method is not None:
        raise PycheckError("--method chooses among exact counts; leave it out with --probability")
    route = limits.method_named("modular" if method is None else method)

    with progress_bar() as progress:
        work = counting.Work(job_count(jobs), scheduler, checkpoint, progress)
        if probability and s is None:
            digits = list(map(formats.probability_digits, counting.probability_row(n, work=work)))
        elif s is None:
            digits = list(map(formats.count_digits, counting.count_row(n, method=route, work=work)))
        elif probability:
            digits = [formats.probability_digits(counting.probability(n, s, work=work))]
        else:
            digits = [formats.count_digits(counting.count(n, s, method=route, work=work))]

    if s is not None and form == "text":
        emit(digits[0])
        return
    for line in formats.lines(n, dict(enumerate(digits, s or 0)), form, probability):
        emit(line)


def _chosen_format(form: str | None, as_json: bool, probability: bool) -> str:
    from pycheck.counting.formats import FORMATS

    form = chosen_format(form, as_json, FORMATS)
    if probability and form == "bfile":
        raise PycheckError("a b-file holds integers; use another format with --probability")
    return form
