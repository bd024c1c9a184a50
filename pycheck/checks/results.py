"""What a cross-check returns; every output format is drawn from this."""

from dataclasses import dataclass, field
from typing import Literal

from pycheck.claims.model import Claim, Definition, Section
from pycheck.findings import Finding
from pycheck.lean.record import Record
from pycheck.values import Exact

Status = Literal["proved", "conditional", "checked", "external", "failed"]
LeanMode = Literal["built", "recorded"]


@dataclass
class WorkedInstance:
    """One small instance, with the two sides of its conclusion."""

    assignment: dict[str, Exact]
    left: Exact
    right: Exact
    relation: str = "="
    what: str = ""
    """The reference's name for the equation."""
    objects: dict[str, Exact] = field(default_factory=dict)
    """The value of each definition that the conclusion applies, such as `K n`."""


@dataclass
class Evidence:
    """The outcome of evaluating one theorem, identity or definition."""

    instances: int = 0
    ranges: dict[str, tuple[int, int]] = field(default_factory=dict)
    """The least and greatest value tried, for each size."""
    findings: list[Finding] = field(default_factory=list)
    junk: set[str] = field(default_factory=set)
    """The junk values, such as `x / 0 = 0`, without which some instance would fail."""
    worked: WorkedInstance | None = None


@dataclass
class TheoremResult:
    name: str
    evidence: Evidence
    definitions: list[str]
    """The project's definitions that the statement reaches, nearest first."""
    assumes: list[str]
    """The named hypotheses that make it conditional."""


@dataclass
class ClaimResult:
    claim: Claim
    section: Section
    status: Status
    theorems: list[TheoremResult]
    reference: Evidence | None
    findings: list[Finding]
    """The findings of the run that bear on this claim."""

    @property
    def instances(self) -> int:
        in_lean = sum(theorem.evidence.instances for theorem in self.theorems)
        return in_lean + (self.reference.instances if self.reference else 0)


@dataclass
class DefinitionResult:
    definition: Definition
    evidence: Evidence


@dataclass
class CrosscheckResult:
    lean: LeanMode
    profile: str
    record: Record
    claims: list[ClaimResult]
    definitions: list[DefinitionResult]
    findings: list[Finding]

    @property
    def ok(self) -> bool:
        return not self.findings
