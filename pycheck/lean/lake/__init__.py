"""Run `lake`, and read what it says about a build."""

import json
import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from pycheck import processes
from pycheck.errors import PycheckError

TIMEOUT_VARIABLE = "PYCHECK_LAKE_TIMEOUT"
DEFAULT_TIMEOUT_SECONDS = 3600
BUILD = ("build", "--verbose", "--no-ansi")
"""Only a verbose build lists the jobs that needed no work."""

_JOB = re.compile(r"(?m)^\S+ \[\d+/\d+\](?: \(Optional\))? \w+ (.+?)(?: \([\d.]+m?s\))?$")
_FAILURES = "Some required targets logged failures:\n"
_DIAGNOSTIC = re.compile(r"(?m)^error: (.+?\.lean):(\d+):\d+: (.*)$")
_GAP = re.compile(
    r"(?m)^(warning: )?(.+\.lean):(\d+):\d+: (?(1)|warning\S* )declaration uses .sorry"
)
# Keeps a command line far below any system's limit.
_QUERIES_AT_ONCE = 8000


@dataclass(frozen=True)
class Diagnostic:
    file: str
    line: int
    message: str


@dataclass(frozen=True)
class Run:
    """One finished run of `lake`."""

    status: int
    output: str

    @property
    def finished_jobs(self) -> set[str]:
        """The targets that a verbose build found or made up to date, by their content hashes."""
        # A failed build also ticks off the importers of what failed, whose products are old.
        return set() if self.status else set(_JOB.findall(self.output))

    @property
    def gaps(self) -> dict[str, list[int]]:
        """For each job, the lines at which Lean warned of a `sorry`."""
        _, *pieces = _JOB.split(self.output)
        logs = zip(pieces[::2], pieces[1::2], strict=True)
        return {job: lines for job, log in logs if (lines := gap_lines(log))}

    @property
    def failed_jobs(self) -> list[str]:
        return re.findall(r"(?m)^- (.+)$", self.output.partition(_FAILURES)[2])

    @property
    def diagnostics(self) -> list[Diagnostic]:
        return [
            Diagnostic(re.sub(r"^(?:\./+)+", "", file.replace("\\", "/")), int(line), message)
            for file, line, message in _DIAGNOSTIC.findall(self.output)
        ]

    def failure(self, what: str) -> PycheckError:
        lines = [line.strip() for line in self.output.splitlines() if line.strip()]
        errors = [line for line in lines if re.match(r"(\S+: )?(error|uncaught exception)", line)]
        cause = errors[0] if errors else lines[-1] if lines else "it printed nothing"
        return PycheckError(f"{what} failed with exit status {self.status}: {cause}")


def gap_lines(log: str, file: str = "") -> list[int]:
    return sorted({int(line) for _, path, line in _GAP.findall(log) if path.endswith(file)})


def build(root: Path, dry_run: bool = False, targets: Sequence[str] = ()) -> Run:
    """Build these targets, or the default ones."""
    return run(root, *BUILD, *(["--no-build"] if dry_run else []), *targets)


def lean_version(root: Path) -> str:
    """That of the project's Lean; empty if Lake does not say."""
    found = re.search(r"Lean version ([^\s)]+)", run(root, "--version").output)
    return found[1] if found else ""


def query(root: Path, facets: Sequence[str]) -> list[Any]:
    """Lake's answer for each facet of what has been built."""
    answers: list[Any] = []
    for start in range(0, len(facets), _QUERIES_AT_ONCE):
        asked = facets[start : start + _QUERIES_AT_ONCE]
        answer = run(root, "query", "--json", "--no-build", "--log-level=error", "-q", *asked)
        lines = answer.output.splitlines()[-len(asked) :]
        if answer.status or len(lines) < len(asked):
            raise answer.failure("`lake query`")
        try:
            answers += map(json.loads, lines)
        except ValueError as error:
            raise PycheckError(f"cannot read the answer of `lake query`: {error}") from error
    return answers


def run(root: Path, *arguments: str) -> Run:
    return execute(root, ["lake", *arguments])


def execute(root: Path, command: Sequence[str], variables: Mapping[str, str] | None = None) -> Run:
    """Run a program to its end. A timeout or an interrupt stops all that it started."""
    timeout = timeout_seconds()
    shown = f"`{' '.join([Path(command[0]).name, *command[1:2]])}`"
    try:
        ended = processes.run(command, root, variables, seconds=timeout)
    except TimeoutError as error:
        raise PycheckError(
            f"{shown} did not finish in {timeout} s and was stopped; "
            f"to allow more, set {TIMEOUT_VARIABLE}"
        ) from error
    if ended.returncode < 0:
        raise PycheckError(f"{shown} was killed by signal {-ended.returncode}")
    return Run(ended.returncode, ended.stdout.decode(errors="replace").replace("\r\n", "\n"))


def timeout_seconds() -> int:
    written = os.environ.get(TIMEOUT_VARIABLE) or str(DEFAULT_TIMEOUT_SECONDS)
    if not re.fullmatch("[1-9][0-9]{0,5}", written):
        raise PycheckError(f"{TIMEOUT_VARIABLE} must be 1 to 999999 seconds, not `{written}`")
    return int(written)
