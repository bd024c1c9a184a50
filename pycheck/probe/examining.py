"""Have Lean read texts, those with the same imports in one process, and probe what they state."""

import json
import os
import re
from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from pathlib import Path

from pycheck.errors import PycheckError
from pycheck.probe.batch import Batch, Progress, Settings
from pycheck.probe.cache import Cache, digest
from pycheck.probe.inputs.rows import with_answers
from pycheck.probe.inputs.targets import Unit
from pycheck.probe.reading import unread
from pycheck.probe.reading.server import Json, LeanFile, LeanKilled, LeanStopped, Server
from pycheck.probe.reading.workspace import Unreadable, Workspace, open_workspace
from pycheck.probe.results import Examined

Deliver = Callable[[int, Examined], None]

WINDOW = 2000
"""So many texts are sorted by their imports at a time."""
BATCH_FILES, BATCH_STATEMENTS = 40, 400
"""Past either, what Lean has read is probed and forgotten before it reads more."""

_OUTSIDE_IMPORT = re.compile(r"(?m)^[a-z ]*\bimport\s+(?!(?:all\s+)?(?:Init|Std|Lean)\b)")


def examine(
    units: Sequence[Unit],
    root: Path | None,
    settings: Settings,
    deliver: Deliver,
    progress: Progress = lambda _: None,
) -> None:
    """`deliver` hears of each text by its position; of an unfinished one too, if interrupted."""
    progress("starting Lean")
    is_core_enough = not any(_OUTSIDE_IMPORT.search(unit.text) for unit in units)
    files = [unit.path for unit in units if unit.path]
    with open_workspace(root, files, is_core_enough) as workspace:
        for start in range(0, len(units), WINDOW):
            with ExitStack() as stack:
                run = _Run(workspace, settings, deliver, progress, stack)
                run.over(run.grouped(dict(enumerate(units[start : start + WINDOW], start))))


@dataclass
class _Text:
    index: int
    file: LeanFile
    key: object
    """All that its results rest on, if they may be kept."""
    examined: Examined = field(default_factory=Examined)


@dataclass
class _Group:
    """Texts with the same imports, which one Lean process loads once."""

    server: Server
    texts: deque[_Text] = field(default_factory=deque)
    definitions: dict[tuple[bool, str], Json] = field(default_factory=dict)


class _Run:
    def __init__(
        self,
        workspace: Workspace,
        settings: Settings,
        deliver: Deliver,
        progress: Progress,
        stack: ExitStack,
    ) -> None:
        self._workspace, self._settings, self._deliver = workspace, settings, deliver
        self._progress, self._stack = progress, stack
        toolchain = workspace.toolchain
        self._cache = Cache(settings.cache, toolchain.variables.get("LEAN_GITHASH", toolchain.lean))
        self._imports: dict[int, str] = {}
        self._threads = ThreadPoolExecutor(settings.jobs)
        stack.callback(self._threads.shutdown, cancel_futures=True)
        self._spare: Server | None = None

    def _server(self) -> Server:
        server, self._spare = self._spare, None
        if server is None:
            server = Server(self._workspace.toolchain)
            self._stack.callback(server.close)
        return server

    def _headers(self, texts: Sequence[str]) -> list[Json]:
        found = {text: self._cache.get(dict, ["header", text]) for text in texts}
        if missing := [text for text, header in found.items() if header is None]:
            self._spare = self._server()
            try:
                found |= zip(missing, self._spare.headers(missing), strict=True)
            except (LeanStopped, LeanKilled) as error:
                raise PycheckError(f"cannot run Lean: {error}") from error
            for text in missing:
                self._cache.put(["header", text], found[text])
        return [found[text] or {} for text in texts]

    def grouped(self, units: dict[int, Unit]) -> deque[_Group]:
        headers = self._headers([unit.text for unit in units.values()])
        setups = [
            self._threads.submit(self._workspace.setup, unit.path, header)
            for unit, header in zip(units.values(), headers, strict=True)
        ]
        groups: dict[str, _Group] = {}
        for (index, unit), header, asked in zip(units.items(), headers, setups, strict=True):
            self._progress(f"asking Lake about {unit.file}")
            try:
                if unit.problem:
                    raise Unreadable(unit.problem)
                text = self._text(index, unit, asked.result())
            except Unreadable as error:
                self._deliver(index, Examined(findings=[unread.refused(unit.file, 1, str(error))]))
                continue
            if text.key and (known := self._cache.get(Examined, text.key)):
                self._deliver(index, known)
                continue
            key = json.dumps([header, *map(text.file.setup.get, ("package", "plugins", "dynlibs"))])
            if key not in groups:
                groups[key] = _Group(self._server())
            groups[key].texts.append(text)
        return deque(groups.values())

    def _text(self, index: int, unit: Unit, setup: Json) -> _Text:
        settings, text = self._settings, with_answers(unit.text)
        name = unit.file if unit.row is None else f"{unit.file}:{unit.row}"
        file = LeanFile(name, text, setup, settings.only, unit.lines, text != unit.text)
        # Lake does not know of a file that a text includes.
        if not self._cache.is_on or "include_str" in text:
            return _Text(index, file, None)
        if id(products := setup["importArts"]) not in self._imports:
            native = [setup["plugins"], setup["dynlibs"]]
            self._imports[id(products)] = digest(_stamps([products, native]))
        built = setup | {"importArts": self._imports[id(products)]}
        asked = replace(settings, jobs=1, cache=None)
        return _Text(index, file, ["text", unit.text, unit.lines, built, repr(asked)])

    def over(self, groups: deque[_Group]) -> None:
        loading: deque[tuple[_Group, Future[tuple[Batch, list[_Text]]]]] = deque()
        while groups or loading:
            # The next groups load meanwhile, but no more of them than there are jobs.
            while groups and len(loading) < self._settings.jobs:
                group = groups.popleft()
                loading.append((group, self._threads.submit(self._next_batch, group)))
            group, first = loading.popleft()
            self._probe(*first.result())
            while group.texts:
                group.server.forget()
                self._probe(*self._next_batch(group))
            group.server.close()

    def _next_batch(self, group: _Group) -> tuple[Batch, list[_Text]]:
        batch = Batch(group.server, self._settings, self._cache, group.definitions)
        texts: list[_Text] = []
        while group.texts and len(texts) < BATCH_FILES and len(batch.questions) < BATCH_STATEMENTS:
            texts.append(group.texts.popleft())
            self._progress(f"reading {texts[-1].file.name}")
            batch.load(texts[-1].file, texts[-1].examined)
        return batch, texts

    def _probe(self, batch: Batch, texts: list[_Text]) -> None:
        try:
            batch.probe(self._progress)
            for text in texts:
                if text.key and text.examined.is_repeatable:
                    self._cache.put(text.key, text.examined)
        finally:
            for text in texts:
                self._deliver(text.index, text.examined)


def _stamps(files: object) -> object:
    """The size and the time of each file that a part of Lake's answer names."""
    if isinstance(files, dict | list):
        return list(map(_stamps, files.values() if isinstance(files, dict) else files))
    if not isinstance(files, str) or not os.path.isfile(files):
        return files
    status = os.stat(files)
    return files, status.st_size, status.st_mtime_ns
