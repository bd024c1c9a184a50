"""Every check, on every claim."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from functools import partial
from pathlib import Path

from pycheck.builds.obtaining import obtain_record
from pycheck.builds.scope import scan_project
from pycheck.crosscheck.claims.loader import claims_files, load_sections
from pycheck.crosscheck.claims.model import Claim, Definition, Section, Theorem
from pycheck.crosscheck.claims.selection import select_claims
from pycheck.crosscheck.comparing.definitions import check_definition
from pycheck.crosscheck.comparing.identities import check_identity
from pycheck.crosscheck.context import Context
from pycheck.crosscheck.coverage import Use, compared_uses, uncompared
from pycheck.crosscheck.open_points import as_finding, gaps_of, idle_acceptances
from pycheck.crosscheck.paper.blueprint.judging import BlueprintJudge
from pycheck.crosscheck.paper.blueprint.nodes import main_file, open_blueprint
from pycheck.crosscheck.paper.coverage import check_paper, without_paper
from pycheck.crosscheck.paper.opening import open_paper
from pycheck.crosscheck.results import (
    ClaimResult,
    CrosscheckResult,
    DefinitionResult,
    Evidence,
    Status,
    TheoremResult,
)
from pycheck.crosscheck.theorems.idle_keys import idle_values, unread
from pycheck.crosscheck.theorems.running import check_statement, named_hypotheses
from pycheck.crosscheck.written_statements import (
    declared_twice,
    definition_findings,
    source_findings,
)
from pycheck.findings import Finding, Rule
from pycheck.gate.axioms import judge
from pycheck.lean.record.model import definitions_reached
from pycheck.project import CLAIMS_FOLDER, Project
from pycheck.workers import in_order


def crosscheck(
    project: Project,
    profile: str = "quick",
    only: Sequence[str] = (),
    require_lean: bool = False,
    progress: Callable[[str], None] = lambda _: None,
    strict: bool = False,
    jobs: int = 1,
    tex: Path | None = None,
) -> CrosscheckResult:
    sections = load_sections(project) if claims_files(project) or not main_file(project) else []
    blueprint = open_blueprint(project, sections)
    wanted = select_claims([*sections, *(blueprint.sections if blueprint else ())], only)
    selected = [pair for pair in wanted if any(pair[0] is section for section in sections)]
    opened = open_paper(project, tex)
    paper = check_paper(opened, sections, strict) if opened else None
    context = Context.of(project, {}, profile)
    record, mode, findings = obtain_record(project, require_lean, progress, bool(sections))
    scan = scan_project(project, record)
    gate = judge(project, record, scan, under_way=blueprint is not None)
    findings += gate.findings
    shared = list(findings)

    # The meaning of such a name is not certain, so nothing that uses it is run.
    doubtful = {name for name in record.declarations if declared_twice(record, name)}
    context.declarations = {n: d for n, d in record.declarations.items() if n not in doubtful}
    compared = compared_uses(context, (d for section in sections for d in section.definitions))
    chosen = _chosen_definitions(context, sections, selected if only else None)
    tasks = [task for _, claim in selected for task in _evaluations(context, claim)]
    tasks += [partial(_compare, context, definition) for definition in chosen]
    claims, definitions = [], []
    with closing(in_order(tasks, jobs)) as evaluated:
        for section, claim in selected:
            progress(claim.label)
            written = [*source_findings(section, claim, scan, record), *idle_values(section, claim)]
            claims.append(_check(context, section, claim, written, compared, evaluated))
            _judge_gaps(claims[-1], strict)
            claims[-1].findings += paper.of_claims[claim.label] if paper else []
        for definition in chosen:
            progress(definition.lean)
            evidence = next(evaluated)
            evidence.findings += definition_findings(definition, scan, record)
            definitions.append(DefinitionResult(definition, evidence))
            shared += evidence.findings

    loose = []
    if blueprint:
        nodes = BlueprintJudge(project, blueprint, record, mode, scan, gate.gaps)
        claims += nodes.judge(claims, wanted[len(selected) :], jobs, progress)
        loose = nodes.notes()

    findings = shared + [finding for claim in claims for finding in claim.findings]
    bearing = _by_name(shared)
    for result in claims:
        result.findings += _bearing_on(result, shared, bearing)
        for theorem in result.theorems:
            resting = (a.subject for a in gate.allowed if theorem.name in a.finding.names)
            theorem.assumes += dict.fromkeys(resting)
        result.status = _status(result)
    # Asking for a claim that says why it is not run is no mistake.
    excused = blueprint or any(theorem.not_run for result in claims for theorem in result.theorems)
    if not excused and not any(result.instances or result.findings for result in claims):
        message = "no claim was run on any instance; add one, or draft some with `pycheck init`"
        file = sections[0].place.file if sections else CLAIMS_FOLDER
        findings.append(Finding(Rule.NOTHING_CHECKED, file, 1, message))
    findings += paper.findings if paper else []
    unused = [*unread(project, sections), *(() if paper else without_paper(sections))]
    unique = list(dict.fromkeys(findings + (unused if strict else [])))
    return CrosscheckResult(
        mode,
        profile,
        record,
        claims,
        definitions,
        unique,
        strict,
        unused,
        gate.allowed,
        paper,
        loose,
    )


def _chosen_definitions(
    context: Context, sections: list[Section], selected: Sequence[tuple[Section, Claim]] | None
) -> list[Definition]:
    """Those that the selected claims reach; without a selection, all."""
    definitions = [definition for section in sections for definition in section.definitions]
    if selected is None:
        return definitions
    theorems = [theorem for _, claim in selected for theorem in _recorded(context, claim)]
    reached = {name for t in theorems for name in definitions_reached(context.declarations, t.name)}
    return [definition for definition in definitions if definition.lean in reached]


def _recorded(context: Context, claim: Claim) -> list[Theorem]:
    return [theorem for theorem in claim.theorems if theorem.name in context.declarations]


def _evaluations(context: Context, claim: Claim) -> Iterator[Callable[[], Evidence]]:
    """The costly part of a claim's check, in the order in which `_check` takes the results."""
    for theorem in _recorded(context, claim):
        yield partial(check_statement, context, claim, theorem)
    if claim.reference is not None:
        yield partial(check_identity, context, claim, claim.reference)


def _compare(context: Context, definition: Definition) -> Evidence:
    known = definition.lean in context.declarations
    return check_definition(context, definition) if known else Evidence()


def _check(
    context: Context,
    section: Section,
    claim: Claim,
    findings: list[Finding],
    compared: set[Use],
    evaluated: Iterator[Evidence],
) -> ClaimResult:
    theorems = []
    for theorem in _recorded(context, claim):
        evidence = next(evaluated)
        definitions = definitions_reached(context.declarations, theorem.name)
        assumes = named_hypotheses(context, theorem.name)
        left_out = uncompared(context, theorem, compared)
        theorems.append(
            TheoremResult(theorem.name, evidence, definitions, assumes, left_out, theorem.not_run)
        )
        findings += evidence.findings
    reference = None if claim.reference is None else next(evaluated)
    if reference:
        findings += reference.findings
    elif not claim.theorems and not claim.external:
        message = f"{claim.label} has no `theorems`, `reference` or `external`; give it one"
        findings.append(Finding(Rule.NOTHING_CHECKED, claim.place.file, claim.place.line, message))
    return ClaimResult(claim, section, "failed", theorems, reference, findings)


def _judge_gaps(result: ClaimResult, strict: bool) -> None:
    result.gaps = gaps_of(result)
    # A run that a finding cut short has not met all its gaps.
    if not result.findings:
        result.findings += idle_acceptances(result, strict)
    if strict:
        result.findings += [as_finding(result, gap) for gap in result.gaps if not gap.reason]


def _by_name(findings: list[Finding]) -> dict[str | None, list[int]]:
    """A finding that names no declaration, such as a stale record, casts doubt on every proof."""
    positions: dict[str | None, list[int]] = {}
    for position, finding in enumerate(findings):
        for name in finding.names or (None,):
            positions.setdefault(name, []).append(position)
    return positions


def _bearing_on(
    result: ClaimResult, findings: list[Finding], positions: dict[str | None, list[int]]
) -> list[Finding]:
    names = {name for t in result.theorems for name in (None, t.name, *t.definitions)}
    return [findings[i] for i in sorted({i for name in names for i in positions.get(name, ())})]


def _status(result: ClaimResult) -> Status:
    if result.findings:
        return "failed"
    if result.stage:
        return result.stage
    if result.claim.external:
        return "external"
    if not result.theorems:
        return "checked"
    return "conditional" if any(theorem.assumes for theorem in result.theorems) else "proved"
