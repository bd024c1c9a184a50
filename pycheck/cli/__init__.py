"""The command line. Each command imports what it needs when it runs, so that help is quick."""

import atexit
import gc
import os
import signal
import sys
from typing import Annotated, NoReturn

import typer

from pycheck import __version__
from pycheck.cli import (
    checks,
    count,
    mutate,
    paper,
    probe,
    report,
    setup,
    tracy_widom,
    values,
)
from pycheck.cli.options import NEGATIVE_SIZES
from pycheck.cli.terminal import emit, open_streams, printable, remark, settle_output
from pycheck.errors import PycheckError

COULD_NOT_RUN = 2
DEBUG_VARIABLE = "PYCHECK_DEBUG"
OBJECTS_BETWEEN_COLLECTIONS = 50_000

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
app.command()(checks.crosscheck)
app.command()(probe.probe)
app.command(hidden=True)(probe.editor)
app.command()(checks.audit)
app.command()(checks.scan)
app.command(context_settings=NEGATIVE_SIZES)(values.show)
app.command()(mutate.mutate)
app.command(context_settings=NEGATIVE_SIZES)(count.count)
app.command(context_settings=NEGATIVE_SIZES)(tracy_widom.tracy_widom)
app.command()(values.examples)
app.command()(report.report)
app.command()(report.dojo)
app.command()(report.schema)
app.command()(setup.record)
app.command()(paper.paper)
app.command()(setup.init)


def _print_version(wanted: bool) -> None:
    if wanted:
        emit(f"pycheck {__version__}")
        raise typer.Exit


@app.callback()
def _overview(
    _version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Evaluate Lean 4 statements on exact instances and hold them against a paper.

    Exit status: 0 all holds, 1 a check failed, 2 it could not run.

    \b
    Examples:
      pycheck crosscheck
      pycheck probe Conjectures.lean
      pycheck report -o site
      pycheck audit --project ../my-project
      pycheck scan lean --json
    """


def main() -> None:
    open_streams()
    # Raising, unlike the default for SIGTERM, lets `lake` be stopped and scratch files removed.
    for interrupt in (signal.SIGINT, signal.SIGTERM):
        signal.signal(interrupt, _interrupt)
    # `nohup` asks for it to be ignored.
    if signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
        signal.signal(signal.SIGHUP, _interrupt)
    # A record's terms live to the end, so looking among them for garbage is time lost.
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    try:
        app(prog_name="pycheck")
    except _Interrupted:
        _fail("interrupted")
    except Exception as error:
        if os.environ.get(DEBUG_VARIABLE):
            raise
        _fail(_describe(error))


class _Interrupted(BaseException):
    """Typer would swallow a `KeyboardInterrupt` without a word."""


def _interrupt(_number: int, _frame: object) -> NoReturn:
    raise _Interrupted


def _describe(error: Exception) -> str:
    if isinstance(error, PycheckError):
        return str(error)
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    return f"unexpected {type(error).__name__}: {error} (set {DEBUG_VARIABLE}=1 to see where)"


def _fail(message: str) -> NoReturn:
    settle_output()
    remark(f"error: {printable(' '.join(message.splitlines()))}")
    sys.exit(COULD_NOT_RUN)
