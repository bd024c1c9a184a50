"""What Lean answers on the files of `kinds/` and `textbook/` that need Mathlib, kept for tests.

To record a file again: python tests/probe/recording.py PROJECT_WITH_MATHLIB FILE...
"""

import hashlib
import json
import sys
from contextlib import closing
from pathlib import Path
from typing import Any

from pycheck.probe.batch import Batch, Lean, Settings
from pycheck.probe.cache import Cache
from pycheck.probe.reading.server import Json, LeanFile, Server
from pycheck.probe.reading.workspace import open_workspace
from pycheck.probe.results import Examined, Outcome

RECORDS = Path(__file__).with_name("record")


def digest(file: LeanFile) -> str:
    return hashlib.sha256(file.text.encode()).hexdigest()


class Recorder:
    def __init__(self, lean: Lean) -> None:
        self.lean, self.rows = lean, list[tuple[str, Any]]()

    def kept(self, key: str, answer: Any) -> Any:
        self.rows.append((key, answer))
        return answer

    def load(self, file: LeanFile) -> Json:
        return self.kept(f"load {digest(file)}", self.lean.load(file))

    def define(self, file: LeanFile, richer: bool, name: str) -> Json | None:
        return self.kept(f"define {richer} {name}", self.lean.define(file, richer, name))

    def certify(self, file: LeanFile, request: Json, seconds: float) -> Json:
        return self.kept(f"certify {request['index']}", self.lean.certify(file, request, seconds))


class Replay:
    def __init__(self, path: Path) -> None:
        text = (RECORDS / f"{path.stem}.jsonl").read_text(encoding="utf-8")
        self.answers = dict(map(json.loads, text.split("\n")[:-1]))

    def load(self, file: LeanFile) -> Json:
        assert f"load {digest(file)}" in self.answers, f"{file.name} has changed; record it again"
        return self.answers[f"load {digest(file)}"]

    def define(self, file: LeanFile, richer: bool, name: str) -> Json | None:
        return self.answers.get(f"define {richer} {name}")

    def certify(self, file: LeanFile, request: Json, seconds: float) -> Json:
        """Only the very script that the kernel accepted is accepted again."""
        answer = self.answers.get(f"certify {request['index']}", {})
        return answer if answer.get("script") in request["scripts"] else {}


def probed(file: LeanFile, lean: Lean) -> dict[str, Outcome]:
    examined, batch = Examined(), Batch(lean, Settings(timeout=120), Cache(None))
    batch.load(file, examined)
    batch.probe(lambda _: None)
    assert not examined.findings + examined.faults, examined.findings + examined.faults
    return {probed.name: probed.outcome for probed in examined.probed if probed.goal is None}


def replayed(path: Path) -> dict[str, Outcome]:
    return probed(LeanFile(path.name, path.read_text(encoding="utf-8")), Replay(path))


def record(project: Path, path: Path) -> None:
    text = path.read_text(encoding="utf-8")
    with open_workspace(project) as workspace, closing(Server(workspace.toolchain)) as server:
        setup = workspace.setup(path, *server.headers([text]))
        recorder = Recorder(server)
        outcomes = probed(LeanFile(path.name, text, setup), recorder)
    rows = sorted(recorder.rows, key=lambda row: row[0])
    lines = (json.dumps(row, ensure_ascii=False, separators=(",", ":")) + "\n" for row in rows)
    (RECORDS / f"{path.stem}.jsonl").write_text("".join(lines), encoding="utf-8")
    for name, outcome in outcomes.items():
        print(name, outcome.verdict, "certified" * bool(outcome.certificate), outcome.reason)


if __name__ == "__main__":
    for argument in sys.argv[2:]:
        record(Path(sys.argv[1]).resolve(), Path(argument))
