"""A row of the speed table, and its measurement in a fresh process."""

import multiprocessing
import resource
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from time import perf_counter

Timed = Callable[[], object]


@dataclass(frozen=True)
class Row:
    name: str
    title: str
    prepare: Callable[[int], Timed]
    """Given the number of jobs, does the untimed set-up and returns the work. Must be picklable."""
    speedups: dict[str, float] = field(default_factory=dict)
    """For the name of another row, how many times faster than it this row is to be."""
    same_answer_as: str | None = None
    """A row whose work must return the same value."""
    gigabytes: float | None = None


@dataclass(frozen=True)
class Measurement:
    wall: float
    cpu: float
    """Seconds, the workers' included."""
    gigabytes: float
    """An upper bound: the peak of the process, plus that of the largest worker for each job."""
    answer: object


def measure(row: Row, jobs: int) -> Measurement:
    """A fresh process has cold caches and a peak of its own."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        return process.submit(_measure_here, row, jobs).result()


def cpu_seconds() -> float:
    usages = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    return sum(usage.ru_utime + usage.ru_stime for usage in usages)


@contextmanager
def timing(title: str) -> Iterator[None]:
    print(title, flush=True)
    wall, before = perf_counter(), cpu_seconds()
    yield
    print(f"  {perf_counter() - wall:.0f} s, {cpu_seconds() - before:.0f} s of CPU", flush=True)


def _measure_here(row: Row, jobs: int) -> Measurement:
    # A spawned process would spawn its own workers; the command uses the platform's default.
    multiprocessing.set_start_method(None, force=True)
    work = row.prepare(jobs)
    wall, cpu = perf_counter(), cpu_seconds()
    answer = work()
    wall, cpu = perf_counter() - wall, cpu_seconds() - cpu
    own = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    worker = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
    unit = 1 if sys.platform == "darwin" else 1024
    return Measurement(wall, cpu, (own + jobs * worker) * unit / 1e9, answer)
