"""What the tactic `probe` costs on an easy goal, after its first call.

Run it as `lake env python -m benchmarks.editor`, from a project that has built our Lake package.
"""

import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path
from time import sleep

from benchmarks.measure import cpu_seconds

REPEATS = 5
GOALS = (
    "(xs ys : List Nat) : (xs ++ ys).reverse = xs.reverse ++ ys.reverse",
    "(a b : Nat) (h : a ≤ b) : a < b + 1",
)


def _seconds(goals: list[str]) -> float:
    """Those of Lean, and of the program, which outlives it and so must report its own."""
    with tempfile.TemporaryDirectory() as folder:
        source, program, log = (Path(folder, name) for name in ("Goals.lean", "program", "log"))
        examples = "".join(f"example {goal} := by\n  probe\n  sorry\n" for goal in goals)
        source.write_text(f"import Pycheck\n{examples}", encoding="utf-8")
        start = shlex.join([sys.executable, "-m", "pycheck", "editor"])
        program.write_text(f"#!/bin/sh\n{start}\ntimes > {log}.new\nmv {log}.new {log}\n")
        program.chmod(0o700)
        before, variables = cpu_seconds(), os.environ | {"PYCHECK_PROGRAM": str(program)}
        command = ["lean", "-DElab.async=false", str(source)]
        printed = subprocess.run(command, env=variables, capture_output=True, text=True).stdout
        if len(re.findall(r"refuted: |holds: ", printed)) != len(goals):
            raise RuntimeError(f"not every goal got its verdict:\n{printed}")
        while not log.exists():
            sleep(0.1)
        times = re.findall(r"(\d+)m([\d.]+)s", log.read_text())
        return cpu_seconds() - before + sum(60 * int(m) + float(s) for m, s in times)


def main() -> None:
    first = _seconds([GOALS[0]])
    print(f"a file with one goal: {first:.2f} s of CPU", flush=True)
    for goal in GOALS:
        more = _seconds([GOALS[0], *[goal] * REPEATS]) - first
        print(f"each further `{goal}`: {more / REPEATS:.2f} s of CPU", flush=True)


if __name__ == "__main__":
    main()
