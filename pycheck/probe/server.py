"""A running `Pycheck/Probe.lean`, which is started again whenever a request brings it down."""

import contextlib
import json
import os
import secrets
import select
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from time import monotonic
from typing import Any

from pycheck.lean import lake, programs
from pycheck.probe.environment import Options
from pycheck.processes import PIPE, Child, resident_bytes

Json = dict[str, Any]

MAX_MEMORY = 8 << 30
"""Beyond the compiled libraries, which Lean maps from their files."""
EXPORT_SECONDS = 120


class LeanStopped(Exception):
    """Lean gave no answer. The message says why."""


@dataclass(frozen=True)
class LeanFile:
    name: str
    """As the user would write it."""
    text: str


class Server:
    def __init__(
        self, toolchain: programs.Toolchain, options: Options, only: Sequence[str] = ()
    ) -> None:
        self._command, self._variables = programs.command(toolchain, "Probe")
        self._root, self._options, self._only = toolchain.root, options, list(only)
        self._mark = secrets.token_hex(8)
        self._child: Child | None = None
        self._loaded: set[str] = set()
        self._closed = False

    def load(self, file: LeanFile) -> Json:
        """The file's statements, or its first error."""
        request = {"file": file.name, "text": file.text, "options": self._options}
        answer = self._ask("load", request | {"only": self._only}, lake.timeout_seconds())
        self._loaded.add(file.name)
        return answer

    def define(self, file: LeanFile, richer: bool, name: str) -> Json | None:
        answer = self._about(file, "define", {"richer": richer, "name": name}, EXPORT_SECONDS)
        entry: Json | None = answer["entry"]
        return entry

    def certify(self, file: LeanFile, request: Json, seconds: float) -> Json:
        return self._about(file, "certify", request, seconds)

    def close(self) -> None:
        """May be called from another thread than the one that is waiting for an answer."""
        self._closed = True
        self._stop()

    def _about(self, file: LeanFile, kind: str, request: Json, seconds: float) -> Json:
        if file.name not in self._loaded:
            self.load(file)
        return self._ask(kind, request | {"file": file.name}, seconds)

    def _ask(self, kind: str, request: Json, seconds: float) -> Json:
        process = (self._child or self._start()).process
        assert process.stdin
        # Lean's reader of JSON does not join escaped surrogate pairs in every release.
        line = json.dumps(request | {"request": kind}, ensure_ascii=False) + "\n"
        try:
            with contextlib.suppress(BrokenPipeError):
                process.stdin.write(line.encode(errors="replace"))
                process.stdin.flush()
            answer = self._answer(process, seconds)
        except BaseException:
            self._stop()
            raise
        if "failure" in answer:
            raise LeanStopped(f"Lean failed: {answer['failure']}")
        return answer

    def _answer(self, process: subprocess.Popen[bytes], seconds: float) -> Json:
        assert process.stdout
        mark, deadline, output = self._mark.encode(), monotonic() + seconds, bytearray()
        while True:
            if monotonic() > deadline:
                raise LeanStopped(f"Lean did not finish in {seconds:g} s")
            if resident_bytes(process.pid) > MAX_MEMORY:
                raise LeanStopped(f"Lean took more than {MAX_MEMORY >> 30} GiB of memory")
            if not select.select([process.stdout], [], [], 0.2)[0]:
                continue
            chunk = os.read(process.stdout.fileno(), 1 << 20)
            if not chunk:
                last = output.decode(errors="replace").strip().rpartition("\n")[2]
                raise LeanStopped(f"Lean stopped with status {process.wait()}: {last}".rstrip(": "))
            output += chunk
            if b"\n" in chunk:
                _, found, rest = output.partition(mark)
                if b"\n" in rest:
                    answer: Json = json.loads(rest.partition(b"\n")[0])
                    return answer
                output = found + rest if found else output[-4096:]

    def _start(self) -> Child:
        if self._closed:
            raise LeanStopped("the run was stopped")
        self._child = Child([*self._command, self._mark], self._root, self._variables, stdin=PIPE)
        return self._child

    def _stop(self) -> None:
        child, self._child, self._loaded = self._child, None, set()
        if child:
            child.close()
