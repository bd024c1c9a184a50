"""The commands on claims, at one size and at ten times that: `python -m benchmarks.claims`.

It writes projects on core Lean and records them, so it needs Lean. The other rows use the record.
"""

import importlib.util
import os
import resource
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer
import yaml

from pycheck.crosscheck.claims.ranges import MAX_SIZE

EXAMPLE = Path(__file__).parents[1] / "examples/pitfalls"
LAKEFILE = 'name = "sized"\ndefaultTargets = ["Sized"]\n\n[[lean_lib]]\nname = "Sized"\n'
PYCHECK = (sys.executable, "-m", "pycheck")
SETTINGS = "version: 1\nreference: reference.py\n"


def source_lines(count: int) -> Iterator[str]:
    """Each proof cites two earlier ones, so that the report has a graph to draw."""
    for k in range(count):
        yield f"def line{k} (n : Nat) : Nat := n + {k + 1}"
        cited = "".join(f"have _ := line{j}_eq n; " for j in {k // 2, k * 7 // 10} if j < k)
        value = f"n + {k + 1}"
        yield f"theorem line{k}_eq (n : Nat) : line{k} n = {value} := {cited}Eq.refl ({value})"


def claims_text(count: int, suffix: str = "", sizes: int = 6) -> str:
    """With a suffix, every theorem's name is misspelt."""
    definitions, claims = [], []
    for k in range(count):
        name, ranges = f"line{k}", {"n": f"1..{sizes}"}
        definition = {"lean": name, "reference": name, "instances": ranges, "show": name}
        definitions.append(definition | {"examples": {"instances": dict(ranges)}})
        template = f"(n : Nat) : {name} n = n + {k + 1}"
        theorem = {"name": f"{name}_eq{suffix}", "template": template, "value": f"{name}(n)"}
        claims.append({"label": f"eq:{k}", "instances": dict(ranges), "theorems": [theorem]})
    section = {"version": 1, "section": "Lines", "definitions": definitions, "claims": claims}
    return yaml.safe_dump(section)


def cpu_seconds(root: Path, *command: str, status: int = 0, path: str | None = None) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    environment = os.environ | ({} if path is None else {"PATH": path})
    run = subprocess.run(command, cwd=root, env=environment, capture_output=True, text=True)
    if run.returncode != status:
        sys.exit(f"{' '.join(command)} ended with {run.returncode}:\n{run.stderr}{run.stdout}")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def write_project(root: Path, count: int) -> None:
    shutil.copy(EXAMPLE / "lean-toolchain", root)
    functions = "".join(f"def line{k}(n):\n    return n + {k + 1}\n" for k in range(count))
    files = {"lakefile.toml": LAKEFILE, "pycheck.yaml": SETTINGS, "reference.py": functions}
    for name, text in {**files, "Sized.lean": "\n".join(source_lines(count))}.items():
        (root / name).write_text(text, encoding="utf-8")
    cpu_seconds(root, "lake", "build")


def commit(root: Path, tools: Path) -> None:
    """`dojo` needs a commit, and Git on the PATH."""
    (tools / "git").symlink_to(str(shutil.which("git")))
    author = ("-c", "user.name=benchmark", "-c", "user.email=benchmark@example.com")
    for step in (("init",), ("add", "--", ".", ":!.lake"), (*author, "commit", "-m", "Measure")):
        cpu_seconds(root, "git", *step)


def measure(root: Path, count: int) -> dict[str, float]:
    def pycheck(*arguments: str, status: int = 0) -> float:
        return cpu_seconds(root, *PYCHECK, *arguments, status=status, path=str(without_lean))

    without_lean, claims = root / ".tools", root / "claims/Sized.yaml"
    without_lean.mkdir()
    write_project(root, count)
    # The first export also compiles the exporter, unless that is kept already.
    cpu_seconds(root, *PYCHECK, "audit")
    seconds = {"record, after the build": cpu_seconds(root, *PYCHECK, "record")}
    seconds["scan"] = pycheck("scan", "Sized.lean")
    seconds["init"] = pycheck("init")
    claims.write_text(claims_text(count), encoding="utf-8")
    seconds["show --from lean"] = pycheck("show", "line0", "3", "--from", "lean")
    seconds["examples"] = pycheck("examples", "Sized")
    seconds["crosscheck --strict"] = pycheck("crosscheck", "--strict")
    seconds["report"] = pycheck("report", "-o", "site")
    seconds["mutate"] = pycheck("mutate")
    if importlib.util.find_spec("lean_dojo"):
        commit(root, without_lean)
        seconds["dojo"] = pycheck("dojo", "-o", "dojo")
    claims.write_text(claims_text(count, "s"), encoding="utf-8")
    seconds["crosscheck, every name misspelt"] = pycheck("crosscheck", status=1)
    claims.write_text(claims_text(1, sizes=min(10 * count, MAX_SIZE)), encoding="utf-8")
    seconds["crosscheck, 1 claim on 10× sizes"] = pycheck("crosscheck")
    return seconds


def main(
    claims: Annotated[int, typer.Option(min=1, help="The smaller size.")] = 100,
    keep: Annotated[Path | None, typer.Option(help="Write the projects here.")] = None,
) -> None:
    """Print CPU seconds, the start of Python included."""
    columns = []
    with TemporaryDirectory() as scratch:
        for count in (claims, 10 * claims):
            root = (keep or Path(scratch)) / str(count)
            root.mkdir(parents=True)
            columns.append(measure(root, count))
    print(f"{'claims':34}{claims:8,}{10 * claims:8,}")
    for row, small in columns[0].items():
        print(f"{row:34}{small:8.2f}{columns[1][row]:8.2f}{columns[1][row] / small:7.1f}×")


if __name__ == "__main__":
    typer.run(main)
