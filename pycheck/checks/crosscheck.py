"""Every check, on every claim."""

from collections.abc import Callable, Sequence

from pycheck.checks.axioms import audit_findings
from pycheck.checks.build import obtain_record
from pycheck.checks.context import Context
from pycheck.checks.definitions import check_definition
from pycheck.checks.identities import check_identity
from pycheck.checks.results import (
    ClaimResult,
    CrosscheckResult,
    DefinitionResult,
    Evidence,
    Status,
    TheoremResult,
)
from pycheck.checks.sources import definition_findings, scan_project, source_findings
from pycheck.checks.statements import check_statement, named_hypotheses
from pycheck.claims.loader import load_sections
from pycheck.claims.model import Claim, Section
from pycheck.errors import PycheckError
from pycheck.findings import Finding, Rule
from pycheck.lean.record import definitions_reached
from pycheck.project import CLAIMS_FOLDER, Project
from pycheck.suggestions import did_you_mean


def crosscheck(
    project: Project,
    profile: str = "quick",
    only: Sequence[str] = (),
    require_lean: bool = False,
    progress: Callable[[str], None] = lambda _: None,
) -> CrosscheckResult:
    sections = load_sections(project)
    selected = select_claims(sections, only)
    context = Context.of(project, {}, profile)
    record, mode, findings = obtain_record(project, require_lean, progress)
    context.declarations = record.declarations
    scan = scan_project(project)
    findings += audit_findings(project, record, scan)
    shared = list(findings)

    claims = []
    for section, claim in selected:
        progress(claim.label)
        claims.append(
            _check(context, section, claim, source_findings(section, claim, scan, record))
        )

    reached = {name for claim in claims for t in claim.theorems for name in t.definitions}
    definitions = []
    for definition in (d for section in sections for d in section.definitions):
        if not only or definition.lean in reached:
            progress(definition.lean)
            known = definition.lean in record.declarations
            evidence = check_definition(context, definition) if known else Evidence()
            evidence.findings += definition_findings(definition, scan, record)
            definitions.append(DefinitionResult(definition, evidence))
            shared += evidence.findings

    findings = shared + [finding for claim in claims for finding in claim.findings]
    for result in claims:
        result.findings += _bearing_on(result, shared)
        result.status = _status(result)
    if not any(result.instances or result.findings for result in claims):
        message = "no claim was run on any instance; add one, or draft some with `pycheck init`"
        file = sections[0].place.file if sections else CLAIMS_FOLDER
        findings.append(Finding(Rule.NOTHING_CHECKED, file, 1, message))
    unique = list(dict.fromkeys(findings))
    return CrosscheckResult(mode, profile, record, claims, definitions, unique)


def select_claims(sections: list[Section], only: Sequence[str]) -> list[tuple[Section, Claim]]:
    claims = [(section, claim) for section in sections for claim in section.claims]
    labels = [claim.label for _, claim in claims]
    for label in only:
        if label not in labels:
            raise PycheckError(f"no claim has the label `{label}`{did_you_mean(label, labels)}")
    return [(section, claim) for section, claim in claims if not only or claim.label in only]


def _check(
    context: Context, section: Section, claim: Claim, findings: list[Finding]
) -> ClaimResult:
    theorems = []
    for theorem in claim.theorems:
        if theorem.name in context.declarations:
            evidence = check_statement(context, claim, theorem)
            definitions = definitions_reached(context.declarations, theorem.name)
            assumes = named_hypotheses(context, theorem.name)
            theorems.append(TheoremResult(theorem.name, evidence, definitions, assumes))
            findings += evidence.findings
    reference = check_identity(context, claim, claim.reference) if claim.reference else None
    if reference:
        findings += reference.findings
    elif not claim.theorems and not claim.external:
        message = f"{claim.label} has no `theorems`, `reference` or `external`; give it one"
        findings.append(Finding(Rule.NOTHING_CHECKED, claim.place.file, claim.place.line, message))
    return ClaimResult(claim, section, "failed", theorems, reference, findings)


def _bearing_on(result: ClaimResult, findings: list[Finding]) -> list[Finding]:
    """A finding that names no declaration, such as a stale record, casts doubt on every proof."""
    names = {name for theorem in result.theorems for name in (theorem.name, *theorem.definitions)}
    return [f for f in findings if names and (not f.names or not names.isdisjoint(f.names))]


def _status(result: ClaimResult) -> Status:
    if result.findings:
        return "failed"
    if result.claim.external:
        return "external"
    if not result.theorems:
        return "checked"
    return "conditional" if any(theorem.assumes for theorem in result.theorems) else "proved"
