"""A running `Pycheck/Probe.lean`, which is started again whenever a request brings it down."""

import contextlib
import json
import os
import secrets
import select
import signal
import sysconfig
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import CancelledError
from dataclasses import dataclass, field
from time import monotonic
from typing import Any

from pycheck.lean import lake, programs
from pycheck.processes import PIPE, Child, resident_bytes

Json = dict[str, Any]

MAX_MEMORY = 8 << 30
"""Beyond the compiled libraries, which Lean maps from their files."""
COMMAND_SECONDS = 120
"""For one command of a file, or one answer."""
IMPORT_SECONDS = 600
MAX_STALLS = 2
"""After this many commands that Lean does not finish, the rest of their file is given up."""

_FROM_OUTSIDE = (signal.SIGKILL, signal.SIGTERM, signal.SIGHUP, signal.SIGINT)


class LeanStopped(Exception):
    """What Lean was asked to do was too much for it. The message says how."""


class LeanKilled(Exception):
    """Lean ended for no fault of the file, and did so again on a second try."""


@dataclass(frozen=True, eq=False)
class LeanFile:
    name: str
    """As the user would write it."""
    text: str
    setup: Json = field(default_factory=dict)
    """What `lake setup-file` says of it."""
    only: Sequence[str] = ()
    lines: Sequence[int] = ()
    """If there are any, only what stands on them is asked for."""
    has_answers: bool = False
    """Whether answers were moved into its text from comments."""


@dataclass
class _History:
    """What it takes to bring a new process to where the last one was, on one file."""

    stalled: list[Json] = field(default_factory=list)
    may_enrich: bool = True
    defined: list[Json] = field(default_factory=list)

    def step_around(self, cause: str, offset: int, line: int, is_second_reading: bool) -> None:
        if is_second_reading:
            self.may_enrich = False
            return
        is_last = len(self.stalled) + 1 == MAX_STALLS
        message = cause + ", so the file was read no further" * is_last
        self.stalled.append({"offset": offset, "line": line, "message": message, "isLast": is_last})


class Server:
    def __init__(self, toolchain: programs.Toolchain) -> None:
        self._command, self._variables = programs.command(toolchain, "Probe")
        # A file may use the tactic, which looks for this program on the PATH.
        path = self._variables.get("PATH", os.environ.get("PATH", os.defpath))
        self._variables["PATH"] = os.pathsep.join([path, sysconfig.get_path("scripts")])
        self._root, self._mark = toolchain.root, secrets.token_hex(8)
        self._child: Child | None = None
        self._output, self._asking = bytearray(), threading.Lock()
        self._loaded: set[str] = set()
        self._histories: dict[str, _History] = {}
        self._has_imports = self._is_closed = False
        self._running: list[Any] | None = None
        """The command that Lean is at, as `_History.step_around` takes it."""

    def headers(self, texts: Sequence[str]) -> list[Json]:
        found: list[Json] = _twice(lambda: self._ask("headers", {"texts": texts}))["headers"]
        return found

    def load(self, file: LeanFile) -> Json:
        """The file's statements and errors; or the `refusal` of its imports."""
        return _twice(lambda: self._load(file))

    def define(self, file: LeanFile, richer: bool, name: str) -> Json | None:
        request = {"file": file.name, "richer": richer, "name": name}
        entry: Json | None = _twice(lambda: self._about(file, "define", request))["entry"]
        self._histories[file.name].defined.append(request)
        return entry

    def certify(self, file: LeanFile, request: Json, seconds: float) -> Json:
        return _twice(lambda: self._about(file, "certify", request | {"file": file.name}, seconds))

    def forget(self) -> None:
        """Free the files read so far. Their imports stay."""
        self._histories.clear()
        if self._loaded:
            self._loaded.clear()
            with contextlib.suppress(LeanStopped, LeanKilled):
                self._ask("forget", {})

    def close(self) -> None:
        """May be called from another thread than the one that is waiting for an answer."""
        self._is_closed = True
        if child := self._child:
            child.stop()
            with self._asking:
                self._stop()

    def _load(self, file: LeanFile) -> Json:
        history = self._histories.setdefault(file.name, _History())
        while True:
            setup = file.setup | {"importArts": {}} if self._has_imports else file.setup
            request: Json = {"file": file.name, "text": file.text, "setup": setup}
            request |= {"only": file.only, "lines": file.lines}
            request |= {"stalled": history.stalled, "richer": history.may_enrich}
            try:
                answer = self._ask("load", request)
            except LeanStopped as error:
                if self._running is None or len(history.stalled) == MAX_STALLS:
                    raise
                history.step_around(str(error), *self._running)
            else:
                self._has_imports = True
                self._loaded.add(file.name)
                return answer | ({"stalled": True} if history.stalled else {})

    def _about(self, file: LeanFile, kind: str, request: Json, seconds: float = 0) -> Json:
        if file.name not in self._loaded:
            self._load(file)
            # Lean knows a constant by its text only once it has exported a term that uses it.
            for earlier in self._histories[file.name].defined:
                self._ask("define", earlier)
        return self._ask(kind, request, seconds)

    def _ask(self, kind: str, request: Json, seconds: float = 0) -> Json:
        # Lean's reader of JSON does not join escaped surrogate pairs in every release.
        line = json.dumps(request | {"request": kind}, ensure_ascii=False) + "\n"
        with self._asking:
            child, self._running = self._child or self._start(), None
            assert child.process.stdin
            try:
                with contextlib.suppress(BrokenPipeError):
                    child.process.stdin.write(line.encode(errors="replace"))
                    child.process.stdin.flush()
                while "running" in (answer := self._answer(child, seconds or self._patience())):
                    self._running = answer["running"]
            except BaseException:
                self._stop()
                raise
        if "failure" in answer:
            raise LeanStopped(f"Lean failed: {answer['failure']}")
        return answer

    def _patience(self) -> float:
        if self._running is None and not self._has_imports:
            return IMPORT_SECONDS
        return lake.timeout_seconds() if os.environ.get(lake.TIMEOUT_VARIABLE) else COMMAND_SECONDS

    def _answer(self, child: Child, seconds: float) -> Json:
        process, deadline = child.process, monotonic() + seconds
        assert process.stdout
        while (answer := self._whole_answer()) is None:
            if monotonic() > deadline:
                advice = f"to allow more, set {lake.TIMEOUT_VARIABLE}"
                raise LeanStopped(f"Lean did not finish in {seconds:g} s ({advice})")
            if not select.select([process.stdout], [], [], 0.2)[0]:
                if resident_bytes(process.pid) > MAX_MEMORY:
                    raise LeanStopped(f"Lean took more than {MAX_MEMORY >> 30} GiB of memory")
            elif chunk := os.read(process.stdout.fileno(), 1 << 20):
                self._output += chunk
            else:
                raise self._ending(process.wait())
        return answer

    def _whole_answer(self) -> Json | None:
        start = self._output.find(self._mark.encode())
        if start < 0:
            del self._output[:-4096]
        elif (end := self._output.find(b"\n", start)) >= 0:
            answer: Json = json.loads(self._output[start + len(self._mark) : end])
            del self._output[:end]
            return answer
        return None

    def _ending(self, status: int) -> Exception:
        if self._is_closed:
            return CancelledError()
        if -status in _FROM_OUTSIDE:
            return LeanKilled(f"Lean was killed by {signal.Signals(-status).name}")
        last = self._output.decode(errors="replace").strip().rpartition("\n")[2]
        return LeanStopped(f"Lean stopped with status {status}: {last}".rstrip(": "))

    def _start(self) -> Child:
        self._child = Child([*self._command, self._mark], self._root, self._variables, stdin=PIPE)
        if self._is_closed:
            self._child.stop()
        return self._child

    def _stop(self) -> None:
        child, self._child, self._loaded, self._has_imports = self._child, None, set(), False
        self._output.clear()
        if child:
            child.close()


def _twice(ask: Callable[[], Json]) -> Json:
    with contextlib.suppress(LeanKilled):
        return ask()
    return ask()
