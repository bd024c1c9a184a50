"""The gate on other people's Lake projects, beside `axiom-audit` and `leanchecker`.

Run `python -m benchmarks.gate FOLDER:LIBRARY...`, with Lean and those two programs on the PATH.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from time import perf_counter
from typing import Annotated

import typer

from pycheck.lean.lake.products import CACHE

TARGET_SHARE = 0.5
"""Of the CPU time that the two other programs take together."""


@dataclass(frozen=True)
class Cost:
    status: int
    output: str
    wall: float
    cpu: float
    gigabytes: float
    """The peak of the largest process."""

    def __str__(self) -> str:
        return f"{self.wall:8.1f}{self.cpu:8.1f}{self.gigabytes:6.2f}  exit {self.status}"


def cost_of(command: list[str], folder: Path, **variables: str) -> Cost:
    started = perf_counter()
    with tempfile.TemporaryFile() as output:
        process = subprocess.Popen(command, cwd=folder, env=os.environ | variables, stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        text = output.read().decode()
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9
    cpu = usage.ru_utime + usage.ru_stime
    return Cost(process.returncode, text, perf_counter() - started, cpu, peak)


def first_audit(project: Path, library: str, **variables: str) -> Cost:
    shutil.rmtree(project / CACHE, ignore_errors=True)
    audit = ["audit", "--proofs-only", "--require-lean", "--json", "--target", library]
    return cost_of([sys.executable, "-m", "pycheck", *audit], project, **variables)


def lake_modules(project: Path, library: str) -> set[str]:
    query = ["lake", "query", "--json", f"{library}:modules"]
    return set(json.loads(subprocess.check_output(query, cwd=project)))


def compare(project: Path, library: str, new_lean: bool) -> bool:
    subprocess.run(["lake", "build", "--quiet", library], cwd=project, check=True)
    print(f"{library:34}{'wall s':>8}{'CPU s':>8}{'GB':>6}")
    if new_lean:
        with tempfile.TemporaryDirectory() as empty:
            cold = first_audit(project, library, PYCHECK_CACHE=empty)
        print(f"  {'pycheck, compiling its program':32}{cold}")
    ours = first_audit(project, library)
    print(f"  {'pycheck audit --proofs-only':32}{ours}", flush=True)
    others = []
    for program, *arguments in (("axiom-audit", "--root", library), ("leanchecker", library)):
        if shutil.which(program):
            others.append(cost_of(["lake", "env", program, *arguments], project))
        print(f"  {program:32}{others[-1] if shutil.which(program) else 'not on the PATH'}")
    if ours.status > 1:
        return False
    result, expected = json.loads(ours.output), lake_modules(project, library)
    for finding in result["findings"]:
        print("  {file}:{line}: {rule} {message}".format_map(finding))
    print(
        f"  {result['modules']} modules, and Lake has {len(expected)}; "
        f"{result['declarations']:,} declarations, {len(result['findings'])} findings, "
        f"{len(result['notes'])} notes"
    )
    share = ours.cpu / sum(other.cpu for other in others) if len(others) > 1 else None
    if share is not None:
        print(f"  {share:.2f}× the CPU of the other two together, target {TARGET_SHARE}×")
    return set(result["examined"]) == expected and (share is None or share <= TARGET_SHARE)


def main(
    projects: Annotated[list[str], typer.Argument(metavar="FOLDER:LIBRARY...")],
    new_lean: Annotated[
        bool, typer.Option("--new-lean", help="Also time the very first run on this Lean.")
    ] = False,
) -> None:
    """Exit status 1: other modules than Lake's, or a missed target."""
    met = []
    for project in projects:
        folder, _, library = project.rpartition(":")
        if not folder or not Path(folder).is_dir():
            raise typer.BadParameter(f"{project!r} is not a folder, a colon and a library")
        met.append(compare(Path(folder), library, new_lean))
    raise typer.Exit(0 if all(met) else 1)


if __name__ == "__main__":
    typer.run(main)
