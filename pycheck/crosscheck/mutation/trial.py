"""Run the checks by evaluation on each mutant. Templates and hashes play no part."""

from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from functools import partial
from typing import Literal

from pydantic import Field

from pycheck.builds.obtaining import obtain_record
from pycheck.crosscheck.claims.loader import load_sections
from pycheck.crosscheck.claims.model import Section
from pycheck.crosscheck.comparing.definitions import check_definition
from pycheck.crosscheck.context import Context
from pycheck.crosscheck.mutation.sites import Mutant, mutants
from pycheck.crosscheck.results import Evidence
from pycheck.crosscheck.theorems.running import check_statement
from pycheck.documents.entry import Entry
from pycheck.documents.loading import load_document
from pycheck.errors import PycheckError
from pycheck.findings import Rule
from pycheck.lean.record.model import definitions_reached
from pycheck.project import Project
from pycheck.workers import in_order

REASONS_FILE = "mutants.yaml"

Check = Callable[[Context], Evidence]


class Reasons(Entry):
    """Why each mutant that survives means the same as the original."""

    version: Literal[1]
    survivors: dict[str, dict[str, str]] = Field(default_factory=dict)
    """By declaration, then by the change as `pycheck mutate` prints it."""


@dataclass(frozen=True)
class Survivor:
    mutant: Mutant
    reason: str | None


@dataclass
class MutationResult:
    killed: dict[str, int] = field(default_factory=dict)
    """By the kind of error."""
    survivors: list[Survivor] = field(default_factory=list)
    unsettled: list[Mutant] = field(default_factory=list)
    """Of those that are caught, the ones whose integrals or sums then have no estimate."""
    ill_formed: int = 0
    """Changes that leave a term without a value, which Lean would refuse. They do not count."""
    unused_reasons: list[tuple[str, str]] = field(default_factory=list)
    """The declaration and the change of each reason that explains no survivor."""

    @property
    def mutants(self) -> int:
        return sum(self.killed.values()) + len(self.survivors)

    @property
    def ok(self) -> bool:
        return self.mutants > 0 and all(survivor.reason for survivor in self.survivors)


def mutate(
    project: Project,
    profile: str = "quick",
    only: tuple[str, ...] = (),
    progress: Callable[[str], None] = lambda _: None,
    jobs: int = 1,
) -> MutationResult:
    """`only` limits the run to the named declarations."""
    sections, reasons = load_sections(project), _reasons(project)
    record, _, findings = obtain_record(project, False, progress)
    original = Context.of(project, record.declarations, profile)
    checks = list(_checks(sections, original))
    outcomes = [check(original) for _, check in checks]
    findings += [finding for evidence in outcomes for finding in evidence.findings]
    if findings:
        first = findings[0]
        message = f"the checks fail before any error is planted: {first.message}"
        raise PycheckError(message, first.file, first.line)

    targets: dict[str, list[tuple[int, Check]]] = {}
    for name, check in checks:
        for distance, target in enumerate([name, *definitions_reached(record.declarations, name)]):
            targets.setdefault(target, []).append((distance, check))
    if unknown := sorted(set(only) - set(targets)):
        raise PycheckError(f"no claim reaches a declaration named `{unknown[0]}`")
    estimated = {check for (_, check), e in zip(checks, outcomes, strict=True) if e.is_estimated}
    planted, tasks = [], []
    for target in only or targets:
        # The nearest check is the cheapest, and usually the one that kills.
        nearest = [check for _, check in sorted(targets[target], key=lambda entry: entry[0])]
        for mutant in mutants(record.declarations[target], record.declarations):
            planted.append(mutant)
            tasks.append(partial(_first_failure, original, mutant, nearest, estimated))
    result = MutationResult()
    with closing(in_order(tasks, jobs)) as failures:
        for mutant, rule in zip(planted, failures, strict=True):
            target = mutant.declaration.name
            progress(target)
            if rule is None:
                result.survivors.append(
                    Survivor(mutant, reasons.get(target, {}).get(mutant.change))
                )
            elif rule is Rule.NOT_EVALUABLE:
                result.ill_formed += 1
            else:
                result.unsettled += [mutant] * (rule == "unsettled")
                result.killed[mutant.kind] = result.killed.get(mutant.kind, 0) + 1
    explained = {(s.mutant.declaration.name, s.mutant.change) for s in result.survivors}
    result.unused_reasons = [
        (name, change)
        for name, changes in reasons.items()
        for change in changes
        if (not only or name in only) and (name, change) not in explained
    ]
    return result


def _reasons(project: Project) -> dict[str, dict[str, str]]:
    path = project.root / REASONS_FILE
    return load_document(path, REASONS_FILE, Reasons).survivors if path.exists() else {}


def _checks(sections: list[Section], context: Context) -> Iterator[tuple[str, Check]]:
    known = context.declarations
    for section in sections:
        for definition in section.definitions:
            if definition.lean in known:
                yield definition.lean, partial(check_definition, definition=definition)
        for claim in section.claims:
            for theorem in claim.theorems:
                if theorem.name in known and theorem.not_run is None:
                    yield theorem.name, partial(check_statement, claim=claim, theorem=theorem)


def _first_failure(
    original: Context, mutant: Mutant, checks: list[Check], estimated: set[Check]
) -> Rule | Literal["unsettled"] | None:
    """Where an estimate fails on a mutant, that does not show it to be ill-formed."""
    context, is_unsettled = original.replacing(mutant.declaration), False
    try:
        for check in checks:
            for finding in check(context).findings:
                if finding.rule is not Rule.NOT_EVALUABLE or check not in estimated:
                    return finding.rule
                is_unsettled = True
        return "unsettled" if is_unsettled else None
    except PycheckError:
        # The original ran, so the mutant let in an instance that the reference refuses.
        return Rule.STATEMENT_MISMATCH
