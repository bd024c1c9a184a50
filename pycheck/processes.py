"""Start, measure and stop child processes, none of which outlives us.

Each child joins the process group of a guard, a shell that waits on a pipe from us and then kills
its group. The system closes that pipe however we end, even by SIGKILL.
"""

import contextlib
import os
import signal
import subprocess
import sys
import threading
from collections.abc import Mapping, Sequence
from pathlib import Path
from subprocess import DEVNULL, PIPE, STDOUT
from typing import IO, Self

import psutil

from pycheck.errors import PycheckError

__all__ = ["DEVNULL", "PIPE", "STDOUT", "Child", "become_worker", "resident_bytes", "run"]

Stream = int | IO[bytes]
Variables = Mapping[str, str | None]
"""Changes to our own environment; `None` removes a variable."""

_GUARD = ("/bin/sh", "-c", "trap '' HUP INT TERM TTIN TTOU; read -r _; kill -s KILL 0")

_lifelines: set[IO[bytes]] = set()
"""Our ends of the guards' pipes."""
_forking = threading.RLock()
"""A fork in the middle of a start would inherit pipes that nobody closes."""


class Child:
    """A running program. `stop`, or leaving its `with`, kills it and all that it started."""

    def __init__(
        self,
        command: Sequence[str],
        folder: Path | None = None,
        variables: Variables | None = None,
        *,
        stdin: Stream = DEVNULL,
        stdout: Stream = PIPE,
        stderr: Stream = STDOUT,
    ) -> None:
        environment = {**os.environ, **(variables or {})}
        self._stopping = threading.Lock()
        with _forking:
            self._guard = subprocess.Popen(
                _GUARD, bufsize=0, stdin=PIPE, stdout=DEVNULL, stderr=DEVNULL, process_group=0
            )
            assert self._guard.stdin
            self._lifeline = self._guard.stdin
            _lifelines.add(self._lifeline)
            try:
                self.process = subprocess.Popen(
                    command,
                    cwd=folder,
                    env={name: value for name, value in environment.items() if value is not None},
                    stdin=stdin,
                    stdout=stdout,
                    stderr=stderr,
                    process_group=self._guard.pid,
                )
            except OSError as error:
                self._kill_group()
                program = Path(command[0]).name
                raise PycheckError(f"cannot start `{program}`: {error.strerror}") from error

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def stop(self) -> None:
        """Safe to repeat, and from any thread: one that reads the output then sees its end."""
        with self._stopping:
            if self.process.poll() is None:
                # Some may have left the guard's group.
                for descendant in _descendants(self.process.pid):
                    with contextlib.suppress(psutil.Error):
                        descendant.kill()
                self.process.kill()
            self._kill_group()
            self.process.wait()

    def close(self) -> None:
        """Stop it, and close its pipes."""
        self.stop()
        with contextlib.suppress(OSError), self.process:
            pass

    def _kill_group(self) -> None:
        with _forking:
            _lifelines.discard(self._lifeline)
            self._lifeline.close()
        self._guard.wait()


def run(
    command: Sequence[str],
    folder: Path | None = None,
    variables: Variables | None = None,
    *,
    seconds: float | None = None,
    stderr: Stream = STDOUT,
) -> subprocess.CompletedProcess[bytes]:
    """Run a program to its end. Raises `TimeoutError` if it takes longer than `seconds`."""
    with Child(command, folder, variables, stderr=stderr) as child:
        try:
            output, errors = child.process.communicate(timeout=seconds)
        except subprocess.TimeoutExpired as error:
            raise TimeoutError from error
    return subprocess.CompletedProcess(command, child.process.returncode, output, errors)


def resident_bytes(process: int) -> int:
    """The memory that a process holds; 0 once it has gone."""
    try:
        memory = psutil.Process(process).memory_info()
    except psutil.Error:
        return 0
    # Only Linux tells how much of it is mapped from files, as Lean's libraries are.
    return int(memory.rss - getattr(memory, "shared", 0))


def become_worker() -> None:
    """In a process of `multiprocessing`: leave interrupts to the parent, and end when it does."""
    # A terminal signals the whole process group.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGHUP, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    # The parent's progress bar may have held the lock of its stand-in for this stream.
    sys.stderr = sys.__stderr__ or sys.stderr
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _descendants(process: int) -> list[psutil.Process]:
    try:
        return psutil.Process(process).children(recursive=True)
    except psutil.Error:
        return []


def _drop_lifelines() -> None:
    """A fork that kept them would keep our children alive after us."""
    while _lifelines:
        _lifelines.pop().close()
    _forking.release()


os.register_at_fork(
    before=_forking.acquire, after_in_parent=_forking.release, after_in_child=_drop_lifelines
)
