"""How `probe` grows with the rows of a data set, and what its cache saves."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import typer


def main(rows: list[int]) -> None:
    """For each number of rows, a first run and a second. Each row is one true equation."""
    for count in rows:
        with tempfile.TemporaryDirectory() as folder:
            lines = (
                json.dumps({"formal_statement": f"theorem t{n} : Nat.succ {n} = {n + 1} := rfl"})
                for n in range(count)
            )
            Path(folder, "rows.jsonl").write_text("\n".join(lines), encoding="utf-8")
            for run in ("first", "second"):
                seconds, gigabytes = _cost(folder)
                print(
                    f"{count:,} rows, {run} run: {seconds:.1f} s of CPU, {gigabytes:.2f} GB",
                    flush=True,
                )


def _cost(folder: str) -> tuple[float, float]:
    """The time of all its processes, and the peak memory of the largest."""
    options = ["--jobs", "1", "--cache", "verdicts", "--format", "jsonl"]
    command = [sys.executable, "-m", "pycheck", "probe", "rows.jsonl", *options]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError("`probe` did not pass the rows")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e9


if __name__ == "__main__":
    typer.run(main)
