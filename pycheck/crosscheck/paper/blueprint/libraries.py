"""Ask Lean which names the libraries of a project declare."""

import json
import re
import tempfile
from collections.abc import Sequence
from pathlib import Path

from pycheck.lean.names import IDENTIFIER, split_name
from pycheck.lean.programs import Toolchain
from pycheck.lean.record.model import Record


def look_up(root: Path, record: Record, names: Sequence[str]) -> dict[str, bool]:
    """Each name that the project's imports declare, and whether it rests on a `sorry`."""
    asked = [name for name in names if re.fullmatch(IDENTIFIER, name)]
    if not asked:
        return {}
    own = {module.name for module in record.modules}
    imported = sorted({name for module in record.modules for name in module.imports} - own)
    header = [f"import {name}" for name in imported]
    questions = [f"#print axioms {'.'.join(f'«{p}»' for p in split_name(n))}" for n in asked]
    toolchain = Toolchain.of(root)
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch, "Names.lean")
        file.write_text("\n".join([*header, *questions, ""]), encoding="utf-8")
        run = toolchain.run(toolchain.lean, "--json", "-DmaxErrors=0", str(file))
    messages = [json.loads(line) for line in run.output.split("\n") if line.startswith("{")]
    answers = {
        m["pos"]["line"] - len(header) - 1: m for m in messages if m["severity"] != "warning"
    }
    # A name is only called missing if Lean answered every question.
    if answers.keys() != set(range(len(asked))):
        raise run.failure("looking up the blueprint's names")
    return {
        asked[index]: "sorryAx" in answer["data"]
        for index, answer in answers.items()
        if answer["severity"] != "error"
    }
