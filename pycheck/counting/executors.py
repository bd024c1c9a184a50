"""Three places to run tasks: this process, a pool of processes, and a Dask cluster."""

import multiprocessing
import os
from collections.abc import Callable, Generator, Mapping
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool

from pycheck.counting.checkpoint import Result
from pycheck.errors import PycheckError
from pycheck.processes import become_worker
from pycheck.workers import connect

Function = Callable[..., Result]
Task = tuple[object, ...]
"""The arguments of one call; their `repr` names the task in a checkpoint."""
Finished = Generator[tuple[int, Result], None, None]
"""Each task's index and result, as they finish. Closing it stops the remaining tasks."""


def available_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def run_here(function: Function, tasks: Mapping[int, Task]) -> Finished:
    for index, task in tasks.items():
        yield index, function(*task)


def run_in_pool(function: Function, tasks: Mapping[int, Task], jobs: int) -> Finished:
    """Not the pool of `workers`, which always forks: that is unsafe with the BLAS of macOS."""
    others = set(multiprocessing.active_children())
    with ProcessPoolExecutor(min(jobs, len(tasks)), initializer=become_worker) as pool:
        try:
            futures = {pool.submit(function, *task): index for index, task in tasks.items()}
            for future in as_completed(futures):
                yield futures[future], future.result()
        except BrokenProcessPool as error:
            message = "a worker process died, perhaps for lack of memory; try fewer --jobs"
            raise PycheckError(message) from error
        except BaseException:
            # A worker may be minutes into one FLINT call, and the pool would wait for it.
            for worker in set(multiprocessing.active_children()) - others:
                worker.kill()
            raise


def run_on_cluster(function: Function, tasks: Mapping[int, Task], address: str) -> Finished:
    """Dask itself runs a task again when its worker is lost."""
    with connect(address) as client:
        import distributed

        try:
            futures = {
                client.submit(function, *task, pure=False): index for index, task in tasks.items()
            }
            for future in distributed.as_completed(futures, loop=client.loop):
                yield futures[future], future.result()
        except Exception as error:
            cause = f"{type(error).__name__}: {error}"
            raise PycheckError(f"the Dask cluster at {address!r} failed: {cause}") from error
