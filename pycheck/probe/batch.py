"""Probe the files that one Lean process has read."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from time import process_time
from typing import Protocol

from pycheck.lean.library import Library
from pycheck.probe import unread
from pycheck.probe.judging import Judgement, judge
from pycheck.probe.results import Outcome, Probed, ProbeResult
from pycheck.probe.server import Json, LeanFile, LeanKilled, LeanStopped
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
class _Question:
    file: LeanFile
    entry: Json
    """As Lean gave it."""
    statement: Statement
    judgement: Judgement | None = None
    seconds: float = 0

    def probed(self, outcome: Outcome) -> Probed:
        entry = self.entry
        if entry["borrows"]:
            outcome = _in_context(outcome, is_goal=entry["goal"] is not None)
        place = (self.file.name, entry["line"], entry["column"])
        return Probed(entry["name"], *place, outcome, entry["goal"], self.seconds)


def _in_context(outcome: Outcome, is_goal: bool) -> Outcome:
    """Hypotheses that contradict one another are usual inside a proof, and accuse nothing."""
    if outcome.verdict == "vacuous":
        return Outcome("holds" if is_goal else "unknown", "nothing meets the hypotheses around it")
    if outcome.verdict == "suspect" and is_goal:
        return replace(outcome, verdict="holds" if outcome.instances else "unknown", witness=None)
    return outcome


@dataclass
class Batch:
    lean: Lean
    result: ProbeResult
    shared: dict[tuple[bool, str], Json] = field(default_factory=dict)
    """The libraries' definitions, which are the same for all files with these imports."""
    questions: list[_Question] = field(default_factory=list)
    _files: list[LeanFile] = field(default_factory=list)
    _own: dict[tuple[int, bool, str], Json | Exception | None] = field(default_factory=dict)

    def load(self, file: LeanFile) -> None:
        try:
            answer = self.lean.load(file)
        except LeanStopped as error:
            answer = {"refusal": {"line": 1, "message": str(error)}}
        except LeanKilled as error:
            self.result.faults.append(f"{file.name}: {error}, twice, so it was not examined")
            return
        if refusal := answer.get("refusal"):
            finding = unread.refused(file.name, refusal["line"], refusal["message"])
            self.result.unexamined.append(finding)
            return
        self.result.unexamined += unread.findings_of(file, answer)
        fetch = partial(_fetch, len(self._files))
        self._files.append(file)
        libraries = [Library(fetch=partial(fetch, richer)) for richer in (False, True)]
        for entry in answer["statements"]:
            library = libraries[bool(entry["imports"])]
            statement = read_statement(entry, library, answer["vectors"])
            self.questions.append(_Question(file, entry, statement))

    def probe(self, settings: Settings, progress: Progress) -> None:
        """If it is interrupted, what the search has found is kept, without its certificate."""
        done = 0
        try:
            died = self._search(self.questions, settings, progress)
            for question in self._search(died, settings, progress):
                question.judgement = self._fault(question, "its worker process died, twice")
            for question in self.questions:
                assert question.judgement
                if question.judgement.proposal:
                    progress(f"certifying {question.statement.name}")
                self.result.add(question.probed(self._certified(question, question.judgement)))
                done += 1
        finally:
            for question in self.questions[done:]:
                if question.judgement:
                    self.result.add(question.probed(question.judgement.outcome))

    def _search(
        self, questions: Sequence[_Question], settings: Settings, progress: Progress
    ) -> list[_Question]:
        """Returns those whose worker died."""
        tasks = [partial(_timed, question.statement, settings) for question in questions]
        limits, died = Limits(settings.timeout + GRACE_SECONDS, MEMORY), []
        finished = as_finished(tasks, settings.jobs, limits, self._definition)
        for count, (index, found) in enumerate(finished, start=1):
            question = questions[index]
            if isinstance(found, tuple):
                question.judgement, question.seconds = found
            elif found == Lost("crash"):
                died.append(question)
            elif isinstance(found, LeanKilled):
                question.judgement = self._fault(question, f"{found}, twice")
            else:
                question.judgement = Judgement(Outcome("unknown", _why_lost(found, settings)))
                question.seconds = settings.timeout * (found == Lost("time"))
            progress(f"{count}/{len(tasks)} {question.statement.name}")
        return died

    def _fault(self, question: _Question, cause: str) -> Judgement:
        place = f"{question.file.name}:{question.entry['line']}"
        self.result.faults.append(f"{place}: `{question.statement.name}`: {cause}")
        return Judgement(Outcome("unknown", cause))

    def _definition(self, key: tuple[int, bool, str]) -> Json | Exception | None:
        index, richer, name = key
        if key not in self._own and (richer, name) not in self.shared:
            try:
                entry = self.lean.define(self._files[index], richer, name)
            except LeanKilled as error:
                return error
            except LeanStopped as error:
                self._own[key] = LeanStopped(f"{error}, on the definition of `{name}`")
            else:
                if entry is None or entry.get("own"):
                    self._own[key] = entry
                else:
                    self.shared[richer, name] = entry
        return self._own[key] if key in self._own else self.shared[richer, name]

    def _certified(self, question: _Question, judgement: Judgement) -> Outcome:
        proposal, statement = judgement.proposal, question.statement
        if proposal is None or judgement.if_certified is None:
            return judgement.outcome
        request = {
            "index": question.entry["index"],
            "richer": bool(statement.imports),
            "variant": proposal.variant,
            "refutation": proposal.is_refutation,
            "scripts": list(proposal.scripts),
        }
        try:
            answer = self.lean.certify(question.file, request, CERTIFYING_SECONDS)
        except LeanStopped:
            return judgement.outcome
        except LeanKilled as error:
            self._fault(question, f"{error}, twice, so there is no certificate")
            return judgement.outcome
        if answer.get("proved") and judgement.outcome.verdict == "refuted":
            found = f"pycheck is wrong to find it {judgement.outcome.reason}; please report this"
            return self._fault(question, f"Lean has a whole proof of it, so {found}").outcome
        if "certificate" not in answer:
            return judgement.outcome
        needs = "".join(f"-- Needs `import {module}`.\n" for module in statement.imports)
        return replace(judgement.if_certified, certificate=needs + answer["certificate"])


def _fetch(index: int, richer: bool, name: str) -> Json | None:
    with clock.Pause():
        entry: Json | Exception | None = ask_parent((index, richer, name))
    if isinstance(entry, Exception):
        raise entry
    return entry


def _timed(statement: Statement, settings: Settings) -> tuple[Judgement, float]:
    start = process_time()
    return judge(statement, settings.seed, settings.timeout), process_time() - start


def _why_lost(cause: Lost | Exception, settings: Settings) -> str:
    if cause == Lost("time"):
        return f"it ran past the limit of {settings.timeout:g} s"
    if cause == Lost("memory"):
        return f"it ran past the limit of {MEMORY >> 30} GiB of memory"
    if isinstance(cause, LeanStopped):
        return str(cause)
    return f"the evaluator failed with {type(cause).__name__}: {cause}"
