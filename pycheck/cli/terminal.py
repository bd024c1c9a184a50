"""Results go to standard output, progress to standard error."""

from __future__ import annotations

import io
import json
import os
import re
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from time import monotonic
from typing import TYPE_CHECKING, Protocol

from pycheck.errors import PycheckError

if TYPE_CHECKING:
    from rich.progress import Progress
    from rich.text import Text

SECONDS_BETWEEN_LINES = 5
# Text from a user's file must not steer the terminal.
_CONTROL_CHARACTER = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_bars: list[Progress] = []


def printable(text: str) -> str:
    return _CONTROL_CHARACTER.sub("\ufffd", text)


def open_streams() -> None:
    """Python makes a closed stream `None`, and the next file that is opened takes its number."""
    for number, name in enumerate(("stdin", "stdout", "stderr")):
        if getattr(sys, name) is None:
            _discard(number)
            setattr(sys, name, os.fdopen(number, "w" if number else "r"))
    # Under a C locale the bytes of an accented path arrive as surrogates, and leave unchanged.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="surrogateescape")


def _discard(descriptor: int) -> None:
    os.dup2(os.open(os.devnull, os.O_RDWR), descriptor)
    os.set_inheritable(descriptor, True)


def emit(text: str) -> None:
    """Print a result. A reader that has gone away, as `head` does, changes no exit status."""
    try:
        print(text, flush=True)
    except BrokenPipeError:
        _discard(sys.stdout.fileno())
    except OSError as error:
        raise PycheckError(f"cannot write to standard output: {error.strerror}") from error


def settle_output() -> None:
    """What cannot be written would fail again as Python exits, and change the exit status."""
    try:
        sys.stdout.flush()
    except OSError:
        _discard(sys.stdout.fileno())


def remark(text: str) -> None:
    """Print to standard error. Where that fails, the work goes on."""
    try:
        print(text, file=sys.stderr, flush=True)
    except OSError:
        _discard(sys.stderr.fileno())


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


class Show(Protocol):
    def __call__(self, step: str, done: int = 0, total: int | None = None, /) -> None: ...


@contextmanager
def progress_bar() -> Iterator[Show]:
    """Yields a function that names the current step, and may say how far it has come."""
    if not sys.stderr.isatty():
        yield _occasional_lines()
        return
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

    words = TextColumn("{task.description}", markup=False)
    columns = (BarColumn(20), TaskProgressColumn(), TimeElapsedColumn(), words)
    with Progress(
        *columns, console=Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        task = bar.add_task("", total=None)
        _bars.append(bar)
        try:
            yield lambda step, done=0, total=None: bar.update(
                task, description=printable(step), completed=done, total=total
            )
        finally:
            _bars.pop()


@contextmanager
def bar_hidden() -> Iterator[None]:
    """For results that come while the bar is up, perhaps on the same terminal."""
    shown = _bars if sys.stdout and sys.stdout.isatty() else []
    for bar in shown:
        bar.stop()
    yield
    for bar in shown:
        bar.start()


def _occasional_lines() -> Show:
    """Without a terminal, only counted work is shown, and short work prints nothing."""
    shown = monotonic()

    def show(step: str, done: int = 0, total: int | None = None) -> None:
        nonlocal shown
        if total is not None and monotonic() - shown >= SECONDS_BETWEEN_LINES:
            shown = monotonic()
            remark(f"{step}: {done / max(total, 1):.0%}")

    return show
