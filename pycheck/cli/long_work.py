"""What `count` and `tracy-widom` share: their sizes, `--jobs`, and a view of their progress."""

import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic
from typing import Annotated

import typer

from pycheck.cli.terminal import remark
from pycheck.errors import PycheckError

# With these settings `-3` arrives as a size, and gets an error about sizes.
NEGATIVE_SIZES = {"ignore_unknown_options": True}
SECONDS_BETWEEN_LINES = 5
SECONDS_BETWEEN_FRAMES = 0.1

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


@contextmanager
def staged_progress() -> Iterator[Callable[[str, int, int], None]]:
    """A bar on a terminal; elsewhere a line every few seconds, so short work prints nothing."""
    if not sys.stderr.isatty():
        yield _throttled(SECONDS_BETWEEN_LINES, _print_line)
        return
    from rich.console import Console
    from rich.progress import Progress

    # No refresh thread, since workers are forked while the bar is up.
    with Progress(console=Console(stderr=True), transient=True, auto_refresh=False) as bar:
        task = bar.add_task("starting", total=None)

        def show(stage: str, done: int, total: int) -> None:
            if stage != bar.tasks[0].description:
                bar.reset(task, description=stage, total=total, completed=done)
            bar.update(task, completed=done, refresh=True)

        yield _throttled(SECONDS_BETWEEN_FRAMES, show)


def _print_line(stage: str, done: int, total: int) -> None:
    remark(f"{stage}: {done / max(total, 1):.0%}")


def _throttled(
    seconds: float, show: Callable[[str, int, int], None]
) -> Callable[[str, int, int], None]:
    shown = monotonic()

    def report(stage: str, done: int, total: int) -> None:
        nonlocal shown
        if monotonic() - shown >= seconds:
            shown = monotonic()
            show(stage, done, total)

    return report
