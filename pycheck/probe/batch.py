"""Probe the files that one Lean process serves."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from time import process_time
from typing import Protocol

from pycheck.findings import Finding, Rule
from pycheck.lean.library import Library
from pycheck.probe import certificates
from pycheck.probe.judging import Judgement, judge
from pycheck.probe.results import Outcome, Probed
from pycheck.probe.server import Json, LeanFile, LeanStopped
from pycheck.search import clock
from pycheck.search.stages import USUAL_TIMEOUT
from pycheck.search.variants import Statement, read_statement
from pycheck.workers import Limits, Lost, as_finished, ask_parent

MEMORY = 2 << 30
"""For the search on one statement."""
GRACE_SECONDS = 5
"""After the timeout, for shrinking and explaining what was found."""
CERTIFYING_SECONDS = 60

Progress = Callable[[str], None]


class Lean(Protocol):
    """What a batch asks of Lean. `server.Server` describes the answers."""

    def load(self, file: LeanFile) -> Json: ...

    def define(self, file: LeanFile, richer: bool, name: str) -> Json | None: ...

    def certify(self, file: LeanFile, request: Json, seconds: float) -> Json: ...


@dataclass(frozen=True)
class Settings:
    jobs: int = 1
    timeout: float = USUAL_TIMEOUT
    seed: int = 0


@dataclass
class Batch:
    lean: Lean
    files: Sequence[LeanFile]
    statements: list[tuple[LeanFile, Statement]] = field(default_factory=list)
    unexamined: list[Finding] = field(default_factory=list)
    _definitions: dict[tuple[str | None, bool, str], Json | None] = field(default_factory=dict)

    def load(self, progress: Progress) -> None:
        for index, file in enumerate(self.files):
            progress(f"reading {file.name}")
            try:
                answer = self.lean.load(file)
            except LeanStopped as error:
                answer = {"line": 1, "error": str(error)}
            if "error" in answer:
                self.unexamined.append(_does_not_compile(file, answer["line"], answer["error"]))
                continue
            libraries = [Library(fetch=partial(_fetch, index, richer)) for richer in (False, True)]
            for entry in answer["statements"]:
                library = libraries[bool(entry["imports"])]
                self.statements.append((file, read_statement(entry, library, answer["vectors"])))

    def probe(self, settings: Settings, progress: Progress) -> list[Probed]:
        tasks = [partial(_timed, statement, settings) for _, statement in self.statements]
        limits = Limits(settings.timeout + GRACE_SECONDS, MEMORY)
        judged = {}
        for index, result in as_finished(tasks, settings.jobs, limits, self._definition):
            judged[index] = result if isinstance(result, tuple) else _lost(result, settings)
            progress(f"{len(judged)}/{len(tasks)} {self.statements[index][1].name}")
        probed = []
        for index, (file, statement) in enumerate(self.statements):
            judgement, seconds = judged[index]
            if judgement.proposal:
                progress(f"certifying {statement.name}")
            outcome = self._certified(file, statement, judgement)
            probed.append(Probed(statement.name, file.name, statement.line, outcome, seconds))
        return probed

    def _definition(self, question: tuple[int, bool, str]) -> Json | None:
        index, richer, name = question
        file = self.files[index]
        for key in ((file.name, richer, name), (None, richer, name)):
            if key in self._definitions:
                return self._definitions[key]
        try:
            entry = self.lean.define(file, richer, name)
        except LeanStopped:
            entry = None
        is_shared = entry is not None and not entry.get("own")
        self._definitions[None if is_shared else file.name, richer, name] = entry
        return entry

    def _certified(self, file: LeanFile, statement: Statement, judgement: Judgement) -> Outcome:
        proposal = judgement.proposal
        if proposal is None or judgement.if_certified is None:
            return judgement.outcome
        request = {
            "name": statement.name,
            "richer": bool(statement.imports),
            "variant": proposal.variant,
            "refutation": proposal.is_refutation,
            "scripts": list(proposal.scripts),
        }
        try:
            answer = self.lean.certify(file, request, CERTIFYING_SECONDS)
        except LeanStopped:
            return judgement.outcome
        if "script" not in answer:
            return judgement.outcome
        text = certificates.pasted(statement, proposal, answer["script"], answer["goal"])
        return replace(judgement.if_certified, certificate=text)


def _fetch(index: int, richer: bool, name: str) -> Json | None:
    with clock.Pause():
        entry: Json | None = ask_parent((index, richer, name))
    return entry


def _timed(statement: Statement, settings: Settings) -> tuple[Judgement, float]:
    start = process_time()
    return judge(statement, settings.seed, settings.timeout), process_time() - start


def _lost(cause: Lost | Exception, settings: Settings) -> tuple[Judgement, float]:
    reasons = {
        Lost("time"): f"it ran past the limit of {settings.timeout:g} s",
        Lost("memory"): f"it ran past the limit of {MEMORY >> 30} GiB of memory",
        Lost("crash"): "it brought its worker down, perhaps by too deep a recursion",
    }
    reason = reasons.get(cause) if isinstance(cause, Lost) else None
    reason = reason or f"the evaluator failed with {type(cause).__name__}: {cause}"
    return Judgement(Outcome("unknown", reason)), settings.timeout * (cause == Lost("time"))


def _does_not_compile(file: LeanFile, line: int, error: str) -> Finding:
    error = " ".join(error.partition("\nNo directory")[0].split())
    if "unknown module prefix" in error or "object file" in error:
        error += "; build what the file imports with `lake build`"
    message = f"it does not compile, so none of its statements was probed: {error}"
    return Finding(Rule.UNBUILT_MODULE, file.name, line, message)
