"""Probe the files that one Lean process has read."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import partial
from pathlib import Path
from time import process_time
from typing import Protocol

from pycheck.lean.library import Library
from pycheck.probe.cache import Cache, digest
from pycheck.probe.judging import Judgement, judge
from pycheck.probe.reading import unread
from pycheck.probe.reading.server import Json, LeanFile, LeanKilled, LeanStopped
from pycheck.probe.results import Examined, Outcome, Probed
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
    only: tuple[str, ...] = ()
    exclude: tuple[str, ...] = ()
    cache: Path | None = None


@dataclass
class _Judged:
    judgement: Judgement
    seconds: float
    definitions: dict[str, str]
    """The hash of each definition that the search opened."""


@dataclass
class _Question:
    file: LeanFile
    position: int
    """Of the file, in its batch."""
    examined: Examined
    entry: Json
    """As Lean gave it."""
    statement: Statement
    library: Library
    judgement: Judgement | None = None
    seconds: float = 0

    def key(self, settings: Settings) -> object:
        """All that its search rests on, but for definitions. Its place is no part of that."""
        stated = [self.entry.get(part) for part in ("name", "variants", "obstacle")]
        return ["statement", stated, self.statement.has_vectors, settings.seed]

    def answer(self, outcome: Outcome) -> None:
        self.examined.probed.append(self._probed(outcome))

    def fault(self, cause: str) -> Judgement:
        self.examined.faults.append(f"`{self.statement.name}`: {cause}")
        return Judgement(Outcome("unknown", cause))

    def _probed(self, outcome: Outcome) -> Probed:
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
    settings: Settings
    cache: Cache
    shared: dict[tuple[bool, str], Json] = field(default_factory=dict)
    """The libraries' definitions, which are the same for all files with these imports."""
    questions: list[_Question] = field(default_factory=list)
    _files: list[LeanFile] = field(default_factory=list)
    _own: dict[tuple[int, bool, str], Json | Exception | None] = field(default_factory=dict)

    def load(self, file: LeanFile, examined: Examined) -> None:
        """What is found about the file goes into `examined`."""
        try:
            answer = self.lean.load(file)
        except LeanStopped as error:
            answer = {"refusal": {"line": 1, "message": str(error)}}
        except LeanKilled as error:
            examined.faults.append(f"{error}, twice, so it was not examined")
            return
        if refusal := answer.get("refusal"):
            examined.findings.append(unread.refused(file.name, refusal["line"], refusal["message"]))
            examined.is_by_chance = True
            return
        examined.findings += unread.findings_of(file, answer)
        examined.statements, examined.is_by_chance = len(answer["read"]), "stalled" in answer
        examined.vacant = answer["vacant"] if file.lines else []
        position = len(self._files)
        self._files.append(file)
        libraries = [Library(fetch=partial(_fetch, position, richer)) for richer in (False, True)]
        for entry in answer["statements"]:
            if any(fnmatchcase(f".{entry['name']}", f"*.{name}") for name in self.settings.exclude):
                examined.excluded += [entry["name"]] * (entry["name"] not in examined.excluded)
                continue
            library = libraries[bool(entry["imports"])]
            statement = read_statement(entry, library, answer["vectors"])
            self.questions.append(_Question(file, position, examined, entry, statement, library))

    def probe(self, progress: Progress) -> None:
        """If it is interrupted, what the search has found is kept, without its certificate."""
        done = 0
        try:
            died = self._search([q for q in self.questions if not self._recall(q)], progress)
            for question in self._search(died, progress):
                question.judgement = question.fault("its worker process died, twice")
            for question in self.questions:
                assert question.judgement
                if question.judgement.proposal:
                    progress(f"certifying {question.statement.name}")
                question.answer(self._certified(question, question.judgement))
                done += 1
        finally:
            for question in self.questions[done:]:
                if question.judgement:
                    question.answer(question.judgement.outcome)

    def _recall(self, question: _Question) -> bool:
        """Take an earlier judgement, if every definition that it opened is as it was."""
        known = self.cache.get(_Judged, question.key(self.settings))
        richer = bool(question.statement.imports)
        for name, before in known.definitions.items() if known else ():
            entry = self._definition((question.position, richer, name))
            if isinstance(entry, Exception) or digest(entry) != before:
                return False
        question.judgement = known.judgement if known else None
        return known is not None

    def _search(self, questions: Sequence[_Question], progress: Progress) -> list[_Question]:
        """Returns those whose worker died."""
        settings = self.settings
        tasks = [partial(_judged, question, settings) for question in questions]
        limits, died = Limits(settings.timeout + GRACE_SECONDS, MEMORY), []
        finished = as_finished(tasks, settings.jobs, limits, self._definition)
        for count, (index, found) in enumerate(finished, start=1):
            question = questions[index]
            if isinstance(found, _Judged):
                question.judgement, question.seconds = found.judgement, found.seconds
            elif found == Lost("crash"):
                died.append(question)
            elif isinstance(found, LeanKilled):
                question.judgement = question.fault(f"{found}, twice")
            else:
                question.judgement = Judgement(Outcome("unknown", _why_lost(found, settings)))
                question.seconds = settings.timeout * (found == Lost("time"))
            if isinstance(found, _Judged) and not found.judgement.is_late:
                self.cache.put(question.key(settings), found)
            else:
                question.examined.is_by_chance = True
            progress(f"{count}/{len(tasks)} {question.statement.name}")
        return died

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
            question.examined.is_by_chance = True
            return judgement.outcome
        except LeanKilled as error:
            question.fault(f"{error}, twice, so there is no certificate")
            return judgement.outcome
        if answer.get("proved") and judgement.outcome.verdict == "refuted":
            found = f"pycheck is wrong to find it {judgement.outcome.reason}; please report this"
            return question.fault(f"Lean has a whole proof of it, so {found}").outcome
        if answer.get("proved") and judgement.outcome.basis == "estimated":
            reason = "Lean has a whole proof of it, so an estimate that it fails is wrong"
            return Outcome("unknown", reason, judgement.outcome.instances)
        if "certificate" not in answer:
            return judgement.outcome
        needs = "".join(f"-- Needs `import {module}`.\n" for module in statement.imports)
        needs += "-- With the commented answer filled in.\n" * question.file.has_answers
        return replace(judgement.if_certified, certificate=needs + answer["certificate"])


def _fetch(index: int, richer: bool, name: str) -> Json | None:
    with clock.Pause():
        entry: Json | Exception | None = ask_parent((index, richer, name))
    if isinstance(entry, Exception):
        raise entry
    return entry


def _judged(question: _Question, settings: Settings) -> _Judged:
    library, start = question.library, process_time()
    library.opened.clear()
    judgement = judge(question.statement, settings.seed, settings.timeout)
    seconds, opened = process_time() - start, library.opened if settings.cache else ()
    return _Judged(judgement, seconds, {name: digest(library.entries.get(name)) for name in opened})


def _why_lost(cause: Lost | Exception, settings: Settings) -> str:
    if cause == Lost("time"):
        return f"it ran past the limit of {settings.timeout:g} s"
    if cause == Lost("memory"):
        return f"it ran past the limit of {MEMORY >> 30} GiB of memory"
    if isinstance(cause, LeanStopped):
        return str(cause)
    return f"the evaluator failed with {type(cause).__name__}: {cause}"
