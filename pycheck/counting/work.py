"""Where a computation runs, what it saves, and whom it tells of its progress."""

from collections.abc import Callable, Sequence
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from pycheck.counting import executors
from pycheck.counting.checkpoint import Checkpoint, Result
from pycheck.counting.executors import Function, Task
from pycheck.errors import PycheckError
from pycheck.workers import connect

Progress = Callable[[str, int, int], None]
"""Called with the name of a stage, the steps done and the steps in all."""


def quiet(stage: str, done: int, total: int) -> None:
    """The progress function that shows nothing."""


@dataclass(frozen=True)
class Work:
    """How to run a computation. No setting changes its result."""

    jobs: int | None = None
    """The number of worker processes; with none, the calling process does the work."""
    scheduler: str | None = None
    """The address of a Dask scheduler, which then takes the place of the worker processes."""
    checkpoint: Path | None = None
    """A file that keeps each finished task, and from which the same call resumes."""
    progress: Progress = quiet

    def __post_init__(self) -> None:
        if self.jobs is not None and self.jobs < 1:
            raise PycheckError(f"the number of jobs must be at least 1, got {self.jobs}")
        if self.scheduler is not None and not self.scheduler.strip():
            raise PycheckError("the scheduler's address is empty")


IN_PROCESS = Work()


class Runner:
    """Runs the tasks of one job, and skips those that its checkpoint holds."""

    def __init__(self, work: Work, job: str) -> None:
        if work.scheduler is not None:
            # Better to fail now than after minutes of building a matrix.
            connect(work.scheduler).close()
        self._work = work
        self._checkpoint = None if work.checkpoint is None else Checkpoint(work.checkpoint, job)
        self.progress = work.progress

    def map(
        self, stage: str, function: Function, tasks: Sequence[Task], long: bool
    ) -> list[Result]:
        """The results in the order of the tasks. Only `long` work is worth starting a pool."""
        names = [f"{function.__name__}{task!r}" for task in tasks]
        results: dict[int, Result] = {}
        for index, name in enumerate(names):
            if self._checkpoint and (saved := self._checkpoint.load(name)) is not None:
                results[index] = saved
        self.progress(stage, len(results), len(tasks))
        if pending := {index: task for index, task in enumerate(tasks) if index not in results}:
            with closing(self._start(function, pending, long)) as finished:
                for index, result in finished:
                    results[index] = result
                    if self._checkpoint:
                        self._checkpoint.save(names[index], result)
                    self.progress(stage, len(results), len(tasks))
        return [results[index] for index in range(len(tasks))]

    def _start(self, function: Function, tasks: dict[int, Task], long: bool) -> executors.Finished:
        if self._work.scheduler is not None:
            return executors.run_on_cluster(function, tasks, self._work.scheduler)
        if self._work.jobs is not None and long:
            return executors.run_in_pool(function, tasks, self._work.jobs)
        return executors.run_here(function, tasks)
