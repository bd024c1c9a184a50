"""Measure the rows of the speed table and hold them against their targets."""

import os
import platform
from collections.abc import Iterator
from typing import Annotated

import flint
import typer

from benchmarks import counts, evaluator
from benchmarks.measure import Measurement, Row, measure
from pycheck.counting.executors import available_cores

ROWS = {row.name: row for module in (counts, evaluator) for row in module.ROWS}


def verdicts(row: Row, measured: dict[str, Measurement]) -> Iterator[tuple[str, bool]]:
    """Each target that this run can judge, and whether it is met."""
    own = measured[row.name]
    for name, target in row.speedups.items():
        if other := measured.get(name):
            wall, cpu = other.wall / own.wall, other.cpu / own.cpu
            yield f"{wall:.1f}× {name} (CPU {cpu:.1f}×), target {target:g}×", wall >= target
    if row.same_answer_as in measured:
        yield (
            f"same answer as {row.same_answer_as}",
            own.answer == measured[row.same_answer_as].answer,
        )
    if row.gigabytes is not None:
        yield f"within {row.gigabytes:g} GB", own.gigabytes <= row.gigabytes


def main(
    only: Annotated[
        list[str] | None, typer.Option(metavar="ROW", help=f"Repeatable: {', '.join(ROWS)}.")
    ] = None,
    skip: Annotated[list[str] | None, typer.Option(metavar="ROW", help="Repeatable.")] = None,
    jobs: Annotated[int | None, typer.Option(min=1, help="By default, one a core.")] = None,
) -> None:
    """Run each row once. A ratio needs both its rows in the run. Exit status 1: a missed target."""
    if unknown := sorted({*(only or []), *(skip or [])} - set(ROWS)):
        raise typer.BadParameter(f"no row {unknown[0]!r}; the rows are {', '.join(ROWS)}")
    chosen = [ROWS[name] for name in ROWS if name in (only or ROWS) and name not in (skip or [])]
    jobs = jobs or available_cores()
    versions = f"Python {platform.python_version()}, python-flint {flint.__version__}"
    print(f"{versions}, {platform.machine()}, {jobs} jobs, load average {os.getloadavg()[0]:.1f}")
    print(f"{'':44}{'wall s':>9}{'CPU s':>9}{'GB':>7}")
    measured = {}
    for row in chosen:
        own = measured[row.name] = measure(row, jobs)
        print(f"{row.title:44}{own.wall:9.2f}{own.cpu:9.2f}{own.gigabytes:7.2f}", flush=True)
    results = [(row, *verdict) for row in chosen for verdict in verdicts(row, measured)]
    for row, text, met in results:
        print(f"{'met' if met else 'MISSED':8}{row.name}: {text}")
    raise typer.Exit(0 if all(met for _, _, met in results) else 1)


if __name__ == "__main__":
    typer.run(main)
