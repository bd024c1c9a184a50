"""Plausible and atp-checkers, on the statements that `probe` was given."""

import json
import os
import subprocess
from collections.abc import Sequence
from pathlib import Path
from time import sleep

from pycheck.lean.programs import Toolchain
from pycheck.processes import resident_bytes

IMPORTS = {"plausible": "Plausible", "atp-checkers": "AtpLinter"}
MEMORY = 6 << 30
DRIVER = Path(__file__).with_name("Rival.lean")


def compile_statements(toolchain: Toolchain, text: str, scratch: Path) -> Toolchain:
    """Make the module `Stated`, so that a tool which is stopped does not elaborate it again."""
    source = scratch / "Stated.lean"
    source.write_text(text, encoding="utf-8")
    product = source.with_suffix(".olean")
    run = toolchain.run(toolchain.lean, "-R", str(scratch), "-o", str(product), str(source))
    if run.status:
        raise run.failure("compiling the statements as one file")
    return toolchain.searching_first(scratch)


def run_rival(
    tool: str, toolchain: Toolchain, names: Sequence[str], scratch: Path, timeout: float
) -> tuple[dict[str, str], dict[str, float]]:
    """The verdicts, and their CPU seconds. Lean starts again after a statement that stops it."""
    source, listing, log = (scratch / name for name in ("Rival.lean", "names", "log"))
    arguments = " ".join(json.dumps(str(argument)) for argument in (tool, listing, log))
    header = f"import Lean\nimport Stated\nimport {IMPORTS[tool]}\n"
    driver = DRIVER.read_text(encoding="utf-8")
    source.write_text(f"{header}{driver}\n#rival {arguments}\n", encoding="utf-8")
    verdicts, seconds = dict[str, str](), dict[str, float]()
    while waiting := [name for name in names if name not in verdicts]:
        listing.write_text("".join(f"{name}\n" for name in waiting), encoding="utf-8")
        log.write_text("", encoding="utf-8")
        printed = _run_until_stuck(toolchain, source, log, timeout)
        rows = [line.split("\t") for line in log.read_text(encoding="utf-8").splitlines()]
        if not rows:
            raise RuntimeError(f"{tool} did not start on {waiting[0]}:\n{printed[-2000:]}")
        for name, answer in rows:
            verdict, _, ticks = answer.partition(" ")
            verdicts[name] = verdict or "stopped"
            seconds[name] = int(ticks) / os.sysconf("SC_CLK_TCK") if ticks else timeout
    return verdicts, seconds


def _run_until_stuck(toolchain: Toolchain, source: Path, log: Path, timeout: float) -> str:
    output = source.with_suffix(".out")
    with (
        output.open("wb") as sink,
        subprocess.Popen(
            [toolchain.lean, "-DElab.async=false", str(source)],
            env={**os.environ, **toolchain.variables},
            stdout=sink,
            stderr=sink,
        ) as process,
    ):
        size, changed = 0, 0.0
        while process.poll() is None:
            used = _processor_seconds(process.pid)
            if not size or log.stat().st_size != size:
                size, changed = log.stat().st_size, used
            if used - changed > timeout or resident_bytes(process.pid) > MEMORY:
                process.kill()
            sleep(0.2)
    return output.read_text(encoding="utf-8", errors="replace")


def _processor_seconds(process: int) -> float:
    """By this clock, other work on the machine takes none of a tool's time."""
    fields = Path(f"/proc/{process}/stat").read_bytes().rpartition(b")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
