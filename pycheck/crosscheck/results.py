"""What a cross-check returns; every output format is drawn from this."""

from dataclasses import dataclass, field
from typing import Literal

from pycheck.builds.obtaining import LeanMode
from pycheck.crosscheck.claims.model import Claim, Definition, Section
from pycheck.crosscheck.paper.coverage import PaperResult
from pycheck.findings import Allowed, Finding, Rule
from pycheck.lean.record.model import Record
from pycheck.values import Exact

Stage = Literal["defined", "library", "stated", "not-started", "unchecked"]
"""The statuses that only a node of a blueprint has."""
Status = Literal["proved", "conditional", "checked", "external", "failed"] | Stage

COMPARED_PARTS = {
    "left": "the left side",
    "value": "the right side",
    "beyond": "the right side at larger sizes",
    "terms": "the terms of the sequence",
}
"""What each key of a claim holds against the paper, in a reader's words."""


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


@dataclass(frozen=True)
class Gap:
    """Something that a pass leaves open. It fails a strict run, unless the claim accepts it."""

    rule: Rule
    name: str
    """Its key under `accept`."""
    what: str
    advice: str
    reason: str | None = None
    """Why the claim accepts it."""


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
    compared: dict[str, int] = field(default_factory=dict)
    """On how many instances each of `value`, `left` and `beyond` was held against the paper."""
    skipped: list[str] = field(default_factory=list)
    """The comparisons that were left out, in words."""
    gaps: list[Gap] = field(default_factory=list)
    is_estimated: bool = False
    """Whether some instance was settled by digits, and not exactly."""
    digits: int | None = None
    """The fewest to which two numbers agreed, where they were taken to be equal."""


@dataclass
class TheoremResult:
    name: str
    evidence: Evidence
    definitions: list[str]
    """The project's definitions that the statement reaches, nearest first."""
    assumes: list[str]
    """The named hypotheses that make it conditional."""
    uncompared: dict[str, list[str]] = field(default_factory=dict)
    """The definitions that nothing compared, with the types at which each is used, if any."""
    not_run: str | None = None
    """Why it was not run."""


@dataclass
class ClaimResult:
    claim: Claim
    section: Section
    status: Status
    theorems: list[TheoremResult]
    reference: Evidence | None
    findings: list[Finding]
    """The findings of the run that bear on this claim."""
    gaps: list[Gap] = field(default_factory=list)
    stage: Stage | None = None
    remarks: list[Finding] = field(default_factory=list)
    """The notes on its node of the blueprint."""

    @property
    def skipped(self) -> list[str]:
        in_lean = [f"`{t.name}`: {text}" for t in self.theorems for text in t.evidence.skipped]
        return in_lean + (self.reference.skipped if self.reference else [])

    @property
    def not_run(self) -> list[TheoremResult]:
        return [theorem for theorem in self.theorems if theorem.not_run]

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
    strict: bool = False
    unused: list[Finding] = field(default_factory=list)
    """Files and templates of the claims that nothing reads. A strict run has them as findings."""
    allowed: list[Allowed] = field(default_factory=list)
    paper: PaperResult | None = None
    blueprint_notes: list[Finding] = field(default_factory=list)
    """Those that belong to no node."""

    @property
    def ok(self) -> bool:
        return not self.findings

    @property
    def instances(self) -> dict[str, int]:
        """By what was run. Every total in an output is their sum."""
        theorems = (theorem for claim in self.claims for theorem in claim.theorems)
        return {
            "theorems in Lean": sum(theorem.evidence.instances for theorem in theorems),
            "identities in Python": sum(c.reference.instances for c in self.claims if c.reference),
            "definitions": sum(checked.evidence.instances for checked in self.definitions),
        }
