"""The command `tracy-widom`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from pycheck.cli.options import JobsOption, JsonOption, job_count, whole_number
from pycheck.cli.terminal import emit, emit_json, progress_bar
from pycheck.errors import PycheckError

if TYPE_CHECKING:
    from pycheck.counting.comparison import Law

TABLE_POINTS = [k / 2 for k in range(-8, 3)]


def tracy_widom(
    sizes: Annotated[
        list[str] | None, typer.Argument(metavar="N", help="By default, 50 200 1000.")
    ] = None,
    plot: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also draw the laws, as .svg or .png.")
    ] = None,
    as_json: JsonOption = False,
    jobs: JobsOption = None,
) -> None:
    """Compare the law of the rescaled frozen boundary with its Tracy–Widom limit.

    The limit is proved; the distances from it are measured.

    Example: pycheck tracy-widom 100 1000 10000 --plot laws.svg
    """
    from pycheck.counting import Work
    from pycheck.counting.comparison import DEFAULT_SIZES, rescaled_laws

    chosen = [whole_number("n", size) for size in sizes] if sizes else DEFAULT_SIZES
    if plot is not None and plot.suffix.lower() not in (".svg", ".png"):
        raise PycheckError("the name of the plot must end in .svg or .png", str(plot))
    if plot is not None and not plot.parent.is_dir():
        raise PycheckError("the folder for the plot does not exist", str(plot.parent))

    with progress_bar() as progress:
        laws = rescaled_laws(chosen, work=Work(job_count(jobs), progress=progress))
    if as_json:
        emit_json(_summary(laws))
    else:
        emit("\n".join(_table(laws)))
    if plot is not None:
        from pycheck.counting.plot import draw

        plot.write_bytes(draw(laws, "svg" if plot.suffix.lower() == ".svg" else "png"))


def _summary(laws: "list[Law]") -> dict[str, object]:
    from pycheck.counting.airy import tracy_widom_cdf, tracy_widom_moments

    mean, variance = tracy_widom_moments()
    limit = [tracy_widom_cdf(t) for t in TABLE_POINTS]
    return {
        "theorem": "CP.tracy_widom",
        "t": TABLE_POINTS,
        "limit": {"cdf": limit, "mean": mean, "variance": variance},
        "laws": [
            {
                "n": law.n,
                "cdf": [law.cdf(t) for t in TABLE_POINTS],
                "mean": law.mean(),
                "variance": law.variance(),
                "distance": law.distance(),
            }
            for law in laws
        ],
    }


def _table(laws: "list[Law]") -> Iterator[str]:
    from pycheck.counting.airy import tracy_widom_cdf, tracy_widom_moments

    def row(label: str, numbers: list[float]) -> str:
        return f"{label:<12}" + "".join(f"{number:>12.6f}" for number in numbers)

    mean, variance = tracy_widom_moments()
    yield "The law of T = (n·y_c − ξ_n)/(κ n^(1/3)) and its limit, which is CP.tracy_widom."
    yield ""
    yield " " * 12 + "".join(f"{name:>12}" for name in [*(f"n = {law.n}" for law in laws), "F₂"])
    for t in TABLE_POINTS:
        yield row(f"P(T ≤ {t:4})", [*(law.cdf(t) for law in laws), tracy_widom_cdf(t)])
    yield row("mean", [*(law.mean() for law in laws), mean])
    yield row("variance", [*(law.variance() for law in laws), variance])
    yield row("distance", [law.distance() for law in laws])
    yield ""
    yield "The distance is the supremum over t of |P(T ≤ t) − F₂(t)|."
