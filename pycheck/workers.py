"""Share tasks among forked processes, which inherit whatever the caller has loaded."""

import contextlib
import multiprocessing
import os
import sys
from collections.abc import Callable, Generator, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from multiprocessing.connection import Connection, wait
from time import monotonic
from typing import Any, Literal, TypeVar, cast

from pycheck.errors import PycheckError
from pycheck.processes import become_worker, resident_bytes

T = TypeVar("T")

CONNECTION_SECONDS = 10
_POLL_SECONDS = 0.1


@dataclass(frozen=True)
class Limits:
    """What one task may take. A worker that passes either is stopped, and replaced."""

    seconds: float
    memory: int
    """In bytes, beyond what the worker inherits."""


@dataclass(frozen=True)
class Lost:
    """Stands for the result of a task whose worker was stopped, or died."""

    cause: Literal["time", "memory", "crash"]


@dataclass(frozen=True)
class _Question:
    content: object


_parent: list[Connection] = []
"""In a worker, its pipe."""


def ask_parent(question: object) -> Any:
    """From a task: what the `answer` that was given to `as_finished` returns."""
    _parent[-1].send(_Question(question))
    return _parent[-1].recv()


def in_order(tasks: Sequence[Callable[[], T]], jobs: int) -> Generator[T, None, None]:
    """The results, and the first exception, as if the tasks ran here one by one.

    >>> list(in_order([lambda: 1, lambda: 2], jobs=2))
    [1, 2]
    """
    if jobs < 1:
        raise PycheckError(f"the number of jobs must be at least 1, got {jobs}")
    if jobs == 1 or len(tasks) < 2 or not hasattr(os, "fork"):
        yield from (task() for task in tasks)
        return
    early: dict[int, T | Lost | Exception] = {}
    with contextlib.closing(as_finished(tasks, jobs)) as finished:
        for index in range(len(tasks)):
            while index not in early:
                early.update([next(finished)])
            result = early.pop(index)
            if isinstance(result, Lost):
                message = "a worker process died, perhaps for lack of memory; try fewer --jobs"
                raise PycheckError(message)
            if isinstance(result, Exception):
                raise result
            yield result


def as_finished(
    tasks: Sequence[Callable[[], T]],
    jobs: int,
    limits: Limits | None = None,
    answer: Callable[[Any], object] = lambda _: None,
) -> Generator[tuple[int, T | Lost | Exception], None, None]:
    """Each task's index, with its result or what it raised. Closing this stops the workers."""
    shares = _Shares(len(tasks), jobs)
    busy: list[_Worker] = []
    try:
        for index in shares.first():
            busy.append(_Worker(tasks, index))
        while busy:
            wait([worker.pipe for worker in busy], _POLL_SECONDS if limits else None)
            for worker in list(busy):
                if not (outcome := worker.outcome(limits)):
                    continue
                if isinstance(outcome[0], _Question):
                    asked = monotonic()
                    worker.send(answer(outcome[0].content))
                    for each in busy:
                        each.started += monotonic() - asked
                    continue
                done, following = worker.index, shares.after(worker.index)
                if following is not None and worker.reusable(outcome[0], limits):
                    worker.begin(following)
                else:
                    busy.remove(worker)
                    worker.stop()
                    if following is not None:
                        busy.append(_Worker(tasks, following))
                yield done, cast("T | Lost | Exception", outcome[0])
    finally:
        for worker in busy:
            worker.stop()


def connect(address: str) -> Any:
    """A Dask client of this scheduler."""
    try:
        from distributed import Client
        from distributed.comm import resolve_address
    except ImportError as error:
        raise PycheckError("--scheduler needs Dask: pip install 'lean-pycheck[dask]'") from error

    try:
        # A client that is given a malformed address hangs when it is collected.
        resolve_address(address)
        return Client(address, timeout=CONNECTION_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise PycheckError(f"cannot reach a Dask scheduler at {address!r}: {error}") from error


class _Shares:
    """Each worker has a run of neighbouring tasks, since these reuse one another's results.

    One that has finished its run takes the later half of the longest that is left.

    >>> shares = _Shares(7, jobs=2)
    >>> shares.first(), shares.after(0), shares.after(1), shares.after(2), shares.after(5)
    ([0, 3], 1, 2, 5, 6)
    >>> shares.after(6), shares.after(3)
    (4, None)
    """

    def __init__(self, count: int, jobs: int) -> None:
        starts = sorted({count * k // jobs for k in range(jobs)}) if count else []
        self._left = {start: range(start + 1, end) for start, end in pairwise([*starts, count])}
        """By the task that a worker is running, those that it has still to run."""

    def first(self) -> list[int]:
        return list(self._left)

    def after(self, done: int) -> int | None:
        run = self._left.pop(done)
        if not run and self._left:
            other, longest = max(self._left.items(), key=lambda item: len(item[1]))
            half = len(longest) // 2
            self._left[other], run = longest[:half], longest[half:]
        if not run:
            return None
        self._left[run[0]] = run[1:]
        return run[0]


class _Worker:
    def __init__(self, tasks: Sequence[Callable[[], object]], index: int) -> None:
        self.pipe, far_end = multiprocessing.Pipe()
        self._inherited = resident_bytes(os.getpid())
        self._process = multiprocessing.get_context("fork").Process(
            target=_serve, args=(tasks, far_end)
        )
        self._process.start()
        far_end.close()
        self.begin(index)

    def begin(self, index: int) -> None:
        self.index, self.started = index, monotonic()
        self.send(index)

    def send(self, message: object) -> None:
        # A worker that has died shows as such when its outcome is read.
        with contextlib.suppress(OSError):
            self.pipe.send(message)

    def outcome(self, limits: Limits | None) -> tuple[object] | None:
        if self.pipe.poll():
            try:
                return (self.pipe.recv(),)
            except (EOFError, OSError):
                return (Lost("crash"),)
        if limits and self._grown() > limits.memory:
            return (Lost("memory"),)
        if limits and monotonic() - self.started > limits.seconds:
            return (Lost("time"),)
        return None

    def reusable(self, result: object, limits: Limits | None) -> bool:
        """What one task leaves behind must not count against the next."""
        return not isinstance(result, Lost) and not (limits and self._grown() > limits.memory / 4)

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self.pipe.close()

    def _grown(self) -> int:
        return resident_bytes(self._process.pid or 0) - self._inherited


def _serve(tasks: Sequence[Callable[[], object]], pipe: Connection) -> None:
    become_worker()
    _parent.append(pipe)
    for index in _received(pipe):
        try:
            result = tasks[index]()
        except Exception as error:
            result = error
        for stream in (sys.stdout, sys.stderr):
            # A stream that is closed or full must not cost the result.
            with contextlib.suppress(AttributeError, OSError):
                stream.flush()
        pipe.send(result)


def _received(pipe: Connection) -> Iterator[Any]:
    with contextlib.suppress(EOFError):
        while True:
            yield pipe.recv()
