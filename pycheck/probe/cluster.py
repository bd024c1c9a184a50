"""Texts probed on the workers of a Dask cluster, which all see the project at the same path."""

import pickle
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from pycheck import processes
from pycheck.errors import PycheckError
from pycheck.probe.batch import Settings
from pycheck.probe.examining import examine
from pycheck.probe.inputs.targets import Unit
from pycheck.probe.results import Examined
from pycheck.workers import connect

TASK_UNITS = 50
"""Each task loads its imports anew."""


def examine_on(
    address: str,
    units: Sequence[Unit],
    root: Path | None,
    settings: Settings,
    deliver: Callable[[int, Examined], None],
) -> None:
    """Dask itself runs a task again when its worker is lost."""
    with connect(address) as client:
        import distributed

        def submit(start: int) -> object:
            some = units[start : start + TASK_UNITS]
            job = [replace(unit, path=unit.path and unit.path.resolve()) for unit in some]
            return client.submit(_in_a_process, job, root, replace(settings, jobs=1), pure=False)

        starts = {submit(start): start for start in range(0, len(units), TASK_UNITS)}
        for future in distributed.as_completed(starts, loop=client.loop):
            start = starts.pop(future)
            try:
                found = future.result()
            except Exception as error:
                fault = f"the Dask cluster at {address!r} failed: {type(error).__name__}: {error}"
                found = [Examined(faults=[fault]) for _ in units[start : start + TASK_UNITS]]
            for offset, examined in enumerate(found):
                deliver(start + offset, examined)


def _in_a_process(*job: object) -> list[Examined]:
    """A worker of Dask's has threads and is a daemon, so it cannot fork workers of our own."""
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch, "job")
        file.write_bytes(pickle.dumps(job))
        run = processes.run([sys.executable, "-m", __name__, str(file)])
        if run.returncode:
            last = run.stdout.decode(errors="replace").strip().rpartition("\n")[2]
            raise PycheckError(last or f"status {run.returncode}")
        found: list[Examined] = pickle.loads(file.read_bytes())
        return found


def _serve(file: Path) -> None:
    units, root, settings = pickle.loads(file.read_bytes())
    found: dict[int, Examined] = {}
    examine(units, root, settings, found.__setitem__)
    file.write_bytes(pickle.dumps([found[index] for index in range(len(units))]))


if __name__ == "__main__":
    _serve(Path(sys.argv[1]))
