"""Results go to standard output, progress to standard error."""

from __future__ import annotations

import json
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.text import Text

# Text from a user's file must not steer the terminal.
_CONTROL_CHARACTER = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    return _CONTROL_CHARACTER.sub("\ufffd", text)


def emit(text: str) -> None:
    """Print a result. A reader that has gone away, as `head` does, changes no exit status."""
    try:
        print(text, flush=True)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def emit_json(value: object) -> None:
    emit(json.dumps(value, indent=2, ensure_ascii=False))


def emit_lines(lines: Iterable[Text]) -> None:
    """Print lines unwrapped, in colour on a terminal."""
    from rich.console import Console

    console = Console()
    for line in lines:
        line.plain = printable(line.plain)
        if console.is_terminal and (line.spans or line.style):
            with console.capture() as capture:
                console.print(line, soft_wrap=True, end="")
            emit(capture.get())
        else:
            emit(line.plain)


@contextmanager
def progress_bar() -> Iterator[Callable[[str], None]]:
    """Yields a function that names the current step. Only a terminal shows the bar."""
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    columns = (BarColumn(20), TimeElapsedColumn(), TextColumn("{task.description}", markup=False))
    with Progress(
        *columns, console=Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        task = bar.add_task("", total=None)
        yield lambda step: bar.update(task, description=printable(step))
