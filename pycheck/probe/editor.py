"""The other end of the tactic `probe` and the command `#probe`.

Each line from Lean is a goal. We ask of it what we would of our own Lean, then give the verdict.
"""

import json
from dataclasses import asdict, dataclass
from typing import TextIO

from pycheck.probe.batch import Batch, Settings
from pycheck.probe.cache import Cache
from pycheck.probe.reading.server import Json, LeanFile, LeanStopped
from pycheck.probe.results import Examined

PROTOCOL = 1


@dataclass
class _Editor:
    lines: TextIO
    output: TextIO
    goal: Json

    def say(self, request: Json) -> None:
        print(json.dumps(request, ensure_ascii=False), file=self.output, flush=True)

    def load(self, file: LeanFile) -> Json:
        return self.goal | {"errors": [], "exit": None, "read": []}

    def define(self, file: LeanFile, richer: bool, name: str) -> Json | None:
        entry: Json | None = self._ask({"request": "define", "name": name})["entry"]
        return entry

    def certify(self, file: LeanFile, request: Json, seconds: float) -> Json:
        return self._ask(request | {"request": "certify"})

    def _ask(self, request: Json) -> Json:
        self.say(request)
        if not (line := self.lines.readline()):
            raise SystemExit
        answer: Json = json.loads(line)
        if "failure" in answer:
            raise LeanStopped(f"Lean failed: {answer['failure']}")
        return answer


def serve(lines: TextIO, output: TextIO) -> None:
    """Until Lean closes its end."""
    while line := lines.readline():
        editor, examined = _Editor(lines, output, json.loads(line)), Examined()
        if editor.goal.get("protocol") != PROTOCOL:
            reason = "the Lake package `pycheck` and the program are of different releases"
            editor.say({"request": "verdict", "verdict": "unknown", "reason": reason})
            continue
        batch = Batch(editor, Settings(timeout=editor.goal["timeout"]), Cache(None))
        batch.load(LeanFile("", ""), examined)
        batch.probe(lambda _: None)
        editor.say({"request": "verdict", **asdict(examined.probed[0].outcome)})
