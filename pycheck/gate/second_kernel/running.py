"""Programs from the PATH, run against a deadline."""

import os
import shutil
import subprocess
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from pycheck.errors import PycheckError
from pycheck.processes import Child

HOMES = {"lean4export": "leanprover/lean4export", "nanoda_bin": "ammkrn/nanoda_lib"}
_PAUSE_SECONDS = 0.02
_KEPT_BYTES = 1 << 16


def find(program: str) -> str:
    found = shutil.which(program)
    if found is None:
        raise PycheckError(
            f"--second-kernel needs `{program}` on the PATH; "
            f"it comes from https://github.com/{HOMES[program]}"
        )
    return os.path.abspath(found)


class Deadline:
    def __init__(self, seconds: float) -> None:
        self._end = time.monotonic() + seconds

    @property
    def seconds_left(self) -> float:
        return self._end - time.monotonic()

    def pause(self) -> None:
        """Wait a moment. Raises `TimeoutError` once the time is up."""
        if self.seconds_left <= 0:
            raise TimeoutError
        time.sleep(_PAUSE_SECONDS)


@dataclass(frozen=True)
class Running:
    process: subprocess.Popen[bytes]
    output: Path
    errors: Path

    def printed(self, file: Path) -> str:
        with file.open("rb") as stream:
            return stream.read(_KEPT_BYTES).decode("utf-8", "replace")

    def failure(self, program: str) -> PycheckError:
        lines = [line.strip() for line in self.printed(self.errors).splitlines() if line.strip()]
        status = self.process.returncode
        ending = f"was killed by signal {-status}" if status < 0 else f"ended with status {status}"
        cause = " ".join(lines[:2])[:400] or "it gave no reason"
        return PycheckError(f"`{program}` {ending} and no result: {cause}")


@contextmanager
def started(
    command: Sequence[str], output: Path, folder: Path, variables: Mapping[str, str]
) -> Iterator[Running]:
    """Run a program, with its standard output in a file, and stop it on leaving."""
    errors = output.with_suffix(".errors")
    with (
        output.open("wb") as out,
        errors.open("wb") as err,
        Child(command, folder, variables, stdout=out, stderr=err) as child,
    ):
        yield Running(child.process, output, errors)
