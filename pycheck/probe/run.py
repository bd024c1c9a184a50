"""Probe files and folders in the environment of a project."""

import json
from collections import deque
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path

from pycheck.errors import PycheckError
from pycheck.findings import Finding, Rule
from pycheck.lean.source.scanner import scan_text
from pycheck.probe import unread
from pycheck.probe.batch import Batch, Progress, Settings
from pycheck.probe.results import ProbeResult
from pycheck.probe.server import Json, LeanFile, LeanKilled, LeanStopped, Server
from pycheck.probe.targets import Target, targets_of
from pycheck.probe.workspace import Unreadable, Workspace, open_workspace
from pycheck.textfiles import read_text

MAX_TIMEOUT = 86_400
BATCH_FILES, BATCH_STATEMENTS = 100, 400
"""Past either, what Lean has read is probed and forgotten before it reads more."""

_CORE = {"Init", "Std", "Lean"}


def probe(
    paths: Sequence[Path],
    root: Path | None,
    settings: Settings | None = None,
    only: Sequence[str] = (),
    result: ProbeResult | None = None,
    progress: Progress = lambda _: None,
) -> ProbeResult:
    """`root` is the Lake project whose Lean and libraries the files are read with.

    `result` is filled as the work goes on, so a caller that passes one keeps it if interrupted.
    """
    settings, result, targets = _checked(settings), result or ProbeResult(), targets_of(paths)
    result.files = [target.name for target in targets]
    texts = _texts(targets, result)
    progress("starting Lean")
    imports = (module for target, text in texts for module in scan_text(text, target.name).imports)
    is_core_enough = all(module.partition(".")[0] in _CORE for module in imports)
    with ExitStack() as stack:
        stack.callback(result.put_in_order)
        files = [target.path for target, _ in texts]
        workspace = stack.enter_context(open_workspace(root, files, is_core_enough))
        run = _Run(workspace, settings, result, progress, stack)
        run.over(run.grouped(texts, only))
    _refuse_idle_run(result, only, targets)
    return result


def _checked(given: Settings | None) -> Settings:
    settings = given or Settings()
    if settings.jobs < 1:
        raise PycheckError(f"the number of jobs must be at least 1, got {settings.jobs}")
    if not 0 < settings.timeout <= MAX_TIMEOUT:
        message = f"the timeout must be above 0 and at most {MAX_TIMEOUT:,} seconds"
        raise PycheckError(f"{message}, got {settings.timeout:g}")
    return settings


def _texts(targets: Sequence[Target], result: ProbeResult) -> list[tuple[Target, str]]:
    texts = []
    for target in targets:
        try:
            texts.append((target, read_text(target.path, target.name)))
        except PycheckError as error:
            if len(targets) == 1:
                raise
            cause = error.unabridged.removeprefix(target.name).lstrip(":0123456789 ")
            result.unexamined.append(unread.refused(target.name, 1, cause))
    return texts


@dataclass
class _Group:
    """Files with the same imports, which one Lean process loads once."""

    server: Server
    files: deque[LeanFile] = field(default_factory=deque)
    definitions: dict[tuple[bool, str], Json] = field(default_factory=dict)


class _Run:
    def __init__(
        self,
        workspace: Workspace,
        settings: Settings,
        result: ProbeResult,
        progress: Progress,
        stack: ExitStack,
    ) -> None:
        self._workspace, self._settings, self._result = workspace, settings, result
        self._progress, self._stack = progress, stack
        self._threads = ThreadPoolExecutor(settings.jobs)
        stack.callback(self._threads.shutdown, cancel_futures=True)

    def _server(self) -> Server:
        server = Server(self._workspace.toolchain)
        self._stack.callback(server.close)
        return server

    def grouped(self, texts: Sequence[tuple[Target, str]], only: Sequence[str]) -> deque[_Group]:
        first = self._server()
        try:
            headers = first.headers([text for _, text in texts])
        except (LeanStopped, LeanKilled) as error:
            raise PycheckError(f"cannot run Lean: {error}") from error
        setups = [
            self._threads.submit(self._workspace.setup, target.path, header)
            for (target, _), header in zip(texts, headers, strict=True)
        ]
        groups: dict[str, _Group] = {}
        for (target, text), header, asked in zip(texts, headers, setups, strict=True):
            self._progress(f"asking Lake about {target.name}")
            try:
                setup = asked.result()
            except Unreadable as error:
                self._result.unexamined.append(unread.refused(target.name, 1, str(error)))
                continue
            key = json.dumps([header, *map(setup.get, ("package", "plugins", "dynlibs"))])
            if key not in groups:
                groups[key] = _Group(self._server() if groups else first)
            groups[key].files.append(LeanFile(target.name, text, setup, only, target.lines))
        return deque(groups.values())

    def over(self, groups: deque[_Group]) -> None:
        loading: deque[tuple[_Group, Future[Batch]]] = deque()
        while groups or loading:
            # The next groups load meanwhile, but no more of them than there are jobs.
            while groups and len(loading) < self._settings.jobs:
                group = groups.popleft()
                loading.append((group, self._threads.submit(self._next_batch, group)))
            group, first = loading.popleft()
            first.result().probe(self._settings, self._progress)
            while group.files:
                group.server.forget()
                self._next_batch(group).probe(self._settings, self._progress)
            group.server.close()

    def _next_batch(self, group: _Group) -> Batch:
        batch = Batch(group.server, self._result, group.definitions)
        for _ in range(BATCH_FILES):
            if group.files and len(batch.questions) < BATCH_STATEMENTS:
                self._progress(f"reading {group.files[0].name}")
                batch.load(group.files.popleft())
        return batch


def _refuse_idle_run(result: ProbeResult, only: Sequence[str], targets: Sequence[Target]) -> None:
    if result.unexamined or result.faults:
        return
    probed = result.everything
    for name in only:
        if not any(f".{each.name}".endswith(f".{name}") for each in probed):
            raise PycheckError(f"no statement is named `{name}` in these files")
    for target in targets:
        if target.lines and all(each.file != target.name for each in probed):
            raise PycheckError("no statement or `sorry` stands there", target.name, target.lines[0])
    if not probed:
        message = "no theorem, axiom or example was found, so nothing was probed"
        result.unexamined.append(Finding(Rule.NOTHING_CHECKED, targets[0].name, 1, message))
