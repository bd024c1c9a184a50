"""What a probe returns; every output format is drawn from this."""

from dataclasses import dataclass, field
from typing import Literal

from pycheck.findings import Finding, Rule

Verdict = Literal["refuted", "vacuous", "suspect", "holds", "unknown"]
VERDICTS: tuple[Verdict, ...] = ("refuted", "vacuous", "suspect", "holds", "unknown")

_RULES = {
    "refuted": Rule.COUNTEREXAMPLE,
    "vacuous": Rule.VACUOUS,
    "suspect": Rule.SUSPECT,
    "unknown": Rule.NOT_EVALUABLE,
}


@dataclass(frozen=True)
class Outcome:
    """What was found out about one statement."""

    verdict: Verdict
    reason: str
    instances: int = 0
    """Those that met the hypotheses, and on which the conclusion was decided."""
    witness: dict[str, str] | None = None
    """The Lean text of each variable's value."""
    sides: tuple[str, str] | None = None
    """The values of both sides of the relation that fails."""
    certificate: str | None = None
    """A Lean proof of the refutation or the vacuity, which the kernel has checked."""


@dataclass(frozen=True)
class Probed:
    name: str
    file: str
    line: int
    column: int
    outcome: Outcome
    goal: str | None = None
    """For the goal at a `sorry`, its text. The name is then that of the declaration around it."""
    seconds: float = field(default=0, compare=False)
    """The processor time of the search."""

    @property
    def title(self) -> str:
        return self.name if self.goal is None else f"⊢ {self.goal}, in {self.name}"

    @property
    def finding(self) -> Finding:
        subject = f"`{self.name}`" if self.goal is None else f"`{self.goal}`, in `{self.name}`"
        rule, message = _RULES[self.outcome.verdict], f"{subject}: {self.outcome.reason}"
        return Finding(rule, self.file, self.line, message, (self.name,))


@dataclass
class ProbeResult:
    strict: bool = False
    files: list[str] = field(default_factory=list)
    theorems: list[Probed] = field(default_factory=list)
    goals: list[Probed] = field(default_factory=list)
    unexamined: list[Finding] = field(default_factory=list)
    """The errors in the files, what was not read, and a run that met no statement."""
    faults: list[str] = field(default_factory=list)
    """What went wrong on our side, or the machine's."""

    def add(self, probed: Probed) -> None:
        (self.theorems if probed.goal is None else self.goals).append(probed)

    def put_in_order(self) -> None:
        position = {name: i for i, name in enumerate(self.files)}
        for found in (self.theorems, self.goals, self.unexamined):
            found.sort(key=lambda item: position[item.file])

    @property
    def everything(self) -> list[Probed]:
        """The statements and the goals, as they stand in the files."""
        position = {name: i for i, name in enumerate(self.files)}
        return sorted(self.theorems + self.goals, key=lambda p: (position[p.file], p.line))

    def fails(self, theorem: Probed) -> bool:
        verdict = theorem.outcome.verdict
        return verdict in ("refuted", "vacuous") or (self.strict and verdict == "suspect")

    @property
    def findings(self) -> list[Finding]:
        return self.unexamined + [t.finding for t in self.everything if self.fails(t)]

    @property
    def notes(self) -> list[Finding]:
        passed = (t for t in self.everything if not self.fails(t))
        return [t.finding for t in passed if t.outcome.verdict != "holds"]

    @property
    def ok(self) -> bool:
        return not self.findings and not self.faults
