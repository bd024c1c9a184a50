"""What a failed check reports."""

from dataclasses import dataclass
from enum import StrEnum


class Rule(StrEnum):
    MISSING_NAME = "missing-name"
    STATEMENT_MISMATCH = "statement-mismatch"
    FORBIDDEN_CONSTRUCT = "forbidden-construct"
    FORBIDDEN_AXIOM = "forbidden-axiom"
    UNBUILT_MODULE = "unbuilt-module"
    STALE_RECORD = "stale-record"
    COUNTEREXAMPLE = "counterexample"
    VACUOUS = "vacuous"
    DEFINITION_MISMATCH = "definition-mismatch"
    NOT_EVALUABLE = "not-evaluable"
    NOTHING_CHECKED = "nothing-checked"
    REPLAY_FAILED = "replay-failed"
    UNUSED_ALLOWANCE = "unused-allowance"
    UNUSED_KEY = "unused-key"
    UNCOMPARED = "uncompared"
    JUNK = "junk"
    NO_THEOREM = "no-theorem"
    SECOND_KERNEL = "second-kernel"
    SUSPECT = "suspect"
    UNCLAIMED = "unclaimed"
    PAPER_MISMATCH = "paper-mismatch"
    PAPER_CHANGED = "paper-changed"
    UNPAIRED = "unpaired"
    BLUEPRINT_MISMATCH = "blueprint-mismatch"
    CIRCULAR = "circular"


@dataclass(frozen=True)
class Place:
    """A line of a file; the path is relative to the project and uses `/`."""

    file: str
    line: int


@dataclass(frozen=True)
class Finding:
    """A rule, a place, and a message with the values at fault and what to do next."""

    rule: Rule
    file: str
    line: int
    message: str
    names: tuple[str, ...] = ()
    """The Lean declarations that the finding discredits."""


@dataclass(frozen=True)
class Allowed:
    """What an entry of `allow` has kept from being a finding."""

    subject: str
    reason: str
    finding: Finding
    """Its `names` are all that rests on it."""
