"""What a probe returns; every output format is drawn from this."""

from dataclasses import dataclass, field
from typing import Literal

from pycheck.findings import Finding, Rule

Verdict = Literal["refuted", "vacuous", "suspect", "holds", "unknown"]
VERDICTS: tuple[Verdict, ...] = ("refuted", "vacuous", "suspect", "holds", "unknown")
Basis = Literal["exact", "enclosed", "estimated"]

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
    basis: Basis = "exact"
    """The least rigorous of the answers on which the verdict rests."""
    digits: int | None = None
    """The fewest to which two numbers agreed, where they were taken to be equal."""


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
    row: str | None = None
    """The name of its row, in a data set."""

    @property
    def names(self) -> tuple[str, ...]:
        return (self.name, self.row) if self.row else (self.name,)

    @property
    def is_accused(self) -> bool:
        return self.outcome.verdict in ("refuted", "vacuous", "suspect")

    @property
    def title(self) -> str:
        name = self.name if self.row in (None, self.name) else f"{self.name} of {self.row}"
        return name if self.goal is None else f"⊢ {self.goal}, in {name}"

    @property
    def finding(self) -> Finding:
        subject = f"`{self.name}`" if self.goal is None else f"`{self.goal}`, in `{self.name}`"
        rule, message = _RULES[self.outcome.verdict], f"{subject}: {self.outcome.reason}"
        return Finding(rule, self.file, self.line, message, (self.name,))


@dataclass
class Examined:
    """What was found in one file, or one row of a data set."""

    probed: list[Probed] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    """Its errors, and what Lean did not read."""
    faults: list[str] = field(default_factory=list)
    """What went wrong on our side, or the machine's."""
    excluded: list[str] = field(default_factory=list)
    statements: int = 0
    """How many it has, whether or not they were asked for."""
    vacant: list[int] = field(default_factory=list)
    """The lines asked for that pick nothing."""
    is_by_chance: bool = False
    """Whether a limit was met, so that another run might find more."""

    @property
    def is_repeatable(self) -> bool:
        return not self.faults and not self.is_by_chance


@dataclass
class ProbeResult:
    strict: bool = False
    files: list[str] = field(default_factory=list)
    everything: list[Probed] = field(default_factory=list)
    """The statements and the goals, as they stand in the files."""
    unexamined: list[Finding] = field(default_factory=list)
    closing: list[Finding] = field(default_factory=list)
    """On the run as a whole: that it met no statement, or an entry of `allow` no finding."""
    faults: list[str] = field(default_factory=list)
    excluded: list[str] = field(default_factory=list)
    """The files and statements that `--exclude` left out."""
    accepted: dict[str, str] = field(default_factory=dict)
    """The reasons of `allow`, by name."""

    def add(self, examined: Examined) -> None:
        self.everything += examined.probed
        self.unexamined += examined.findings
        self.faults += examined.faults
        self.excluded += examined.excluded

    @property
    def theorems(self) -> list[Probed]:
        return [probed for probed in self.everything if probed.goal is None]

    @property
    def goals(self) -> list[Probed]:
        return [probed for probed in self.everything if probed.goal is not None]

    def excuse(self, probed: Probed) -> str | None:
        """Why its finding is accepted, if it is."""
        reasons = (self.accepted.get(name) for name in probed.names if probed.is_accused)
        return next(filter(None, reasons), None)

    def fails(self, probed: Probed) -> bool:
        is_mild = probed.outcome.verdict == "suspect" and not self.strict
        return probed.is_accused and not is_mild and not self.excuse(probed)

    @property
    def findings(self) -> list[Finding]:
        failed = [probed.finding for probed in self.everything if self.fails(probed)]
        return self.unexamined + failed + self.closing

    @property
    def notes(self) -> list[Finding]:
        passed = (t for t in self.everything if not self.fails(t))
        return [t.finding for t in passed if t.outcome.verdict != "holds"]

    @property
    def ok(self) -> bool:
        return not self.findings and not self.faults
