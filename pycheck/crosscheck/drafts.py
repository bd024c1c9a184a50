"""Draft a project's settings and claims from its record, for a person to hold against the paper."""

import re
from collections.abc import Callable, Container, Iterator
from pathlib import Path
from typing import Any

import yaml

from pycheck.builds.lake_build import Progress
from pycheck.builds.obtaining import committed_record, write_record
from pycheck.builds.scope import scan_project
from pycheck.crosscheck.claims.loader import claims_files, load_sections
from pycheck.crosscheck.claims.model import Claim
from pycheck.crosscheck.comparing.counterpart import Reference
from pycheck.crosscheck.context import Context
from pycheck.crosscheck.paper.blueprint.nodes import Blueprint, open_blueprint
from pycheck.crosscheck.paper.blueprint.proofs import Proofs
from pycheck.crosscheck.theorems.running import check_statement
from pycheck.documents.loading import FORMAT_VERSION
from pycheck.findings import Rule
from pycheck.lean.record import record_files
from pycheck.lean.record.model import Declaration, Record
from pycheck.lean.source.scanner import Scan
from pycheck.lean.terms import Term, free_variables
from pycheck.project import CLAIMS_FOLDER, RECORD_FOLDER, SETTINGS_FILE, Project
from pycheck.search.hypotheses.descent import least_allowed
from pycheck.search.problem import problem_of
from pycheck.search.variants import Variant
from pycheck.wording import some

Draft = dict[str, Any]
DraftFile = tuple[str, str, list[Draft]]
"""Its name, its heading and its claims."""

_PROFILES = {"quick": {"size": 5}, "paper": {"size": 10}, "deep": {"size": 20}}
_PREAMBLE = (
    "# A draft, copied from the Lean sources. Hold each template against the paper, and start\n"
    "# each range at the smallest size that the paper allows.\n"
)
_MAX_RANGES, _MAX_START, _NAME_LENGTH = 3, 1000, 40
_JINJA_OPENER = re.compile(r"\{[{%#]")


def write_drafts(project: Project, progress: Progress) -> list[str]:
    """Write the files that do not exist yet, and say what became of each."""
    outcomes = []
    if not (project.record_folder / record_files.INDEX).exists():
        write_record(project, progress)
        outcomes.append(f"Wrote {RECORD_FOLDER}/")
    record = committed_record(project)
    sections = load_sections(project) if claims_files(project) else []
    claimed = {t.name for section in sections for c in section.claims for t in c.theorems}
    claimed |= {claim.label for section in sections for claim in section.claims}
    # Settings that are already there may not define the bound that the drafts would name.
    has_size = all("size" in bounds for bounds in project.settings.profiles.values())
    bound = "size" if has_size or not (project.root / SETTINGS_FILE).exists() else "5"
    scan = scan_project(project, record)
    context = Context(record.declarations, Reference(project), _PROFILES["quick"], explain=False)
    theorems = {
        name: declaration
        for name, declaration in record.declarations.items()
        if declaration.kind == "theorem" and name in scan.declarations
    }

    def draft(declaration: Declaration) -> Draft:
        progress(f"drafting the claim of {declaration.name}")
        return _tried(context, _theorem_draft(declaration, scan, bound))

    if blueprint := open_blueprint(project, sections):
        files = _by_chapter(blueprint, record, theorems, draft)
    else:
        files = _by_module(record, theorems.keys() - claimed, draft)
    drafts, has_ranges = {}, bool(sections)
    for name, heading, claims in files:
        if claims:
            section = {"version": FORMAT_VERSION, "section": heading, "claims": claims}
            drafts[f"{CLAIMS_FOLDER}/{name}.yaml"] = _PREAMBLE + _dump(section)
            has_ranges |= any(e.get("instances") for c in claims for e in (c, *c["theorems"]))
    drafts = {SETTINGS_FILE: _settings_draft(project, has_ranges), **drafts}
    outcomes += [_create(project.root / name, name, text) for name, text in drafts.items()]
    if len(drafts) == 1:
        outcomes.append(
            f"The {'blueprint' if blueprint else 'record'} has no theorem that lacks a claim"
        )
    if blueprint:
        named = Proofs(record, blueprint.nodes.values()).owners.keys()
        if rest := sorted(theorems.keys() - named - claimed):
            outcomes.append(f"Not drafted, since no node of the blueprint names them: {some(rest)}")
    return outcomes


def _by_module(
    record: Record, wanted: Container[str], draft: Callable[[Declaration], Draft]
) -> Iterator[DraftFile]:
    for module in record.modules:
        yield module.name, module.name, [draft(d) for d in module.declarations if d.name in wanted]


def _by_chapter(
    blueprint: Blueprint,
    record: Record,
    wanted: Container[str],
    draft: Callable[[Declaration], Draft],
) -> Iterator[DraftFile]:
    """A claim takes its words and number from its node on every run, so none is copied."""
    proofs = Proofs(record, ())
    for position, section in enumerate(blueprint.sections, 1):
        claims = []
        for label in (claim.label for claim in section.claims):
            declarations = proofs.of(blueprint.nodes[label]).values()
            if parts := [draft(d) for d in declarations if d.name in wanted]:
                claims.append({"label": label, "theorems": list(map(_with_its_ranges, parts))})
        words = "-".join(re.findall(r"\w+", section.section.lower()))[:_NAME_LENGTH]
        yield f"{position:02}-{words}", section.section, claims


def _with_its_ranges(draft: Draft) -> Draft:
    theorem: Draft = draft["theorems"][0]
    return theorem | {"instances": draft["instances"]} if draft["instances"] else theorem


def _settings_draft(project: Project, has_ranges: bool) -> str:
    """A bound that no range names would be a note on the first run."""
    settings = project.settings
    known = {"version": FORMAT_VERSION, "title": settings.title}
    return _dump({**known, "profiles": _PROFILES} if has_ranges else known)


def _theorem_draft(declaration: Declaration, scan: Scan, bound: str) -> Draft:
    written = scan.declarations[declaration.name].statement_text
    template = _JINJA_OPENER.sub(lambda opener: f"{{{{ '{opener[0]}' }}}}", written)
    return {
        "label": declaration.name,
        "instances": _ranges(declaration.type, bound),
        "theorems": [{"name": declaration.name, "template": template}],
    }


def _tried(context: Context, draft: Draft) -> Draft:
    """Without its ranges if they are too narrow; `not_run` if the evaluator refuses it."""
    claim = Claim.model_validate(draft)
    findings = check_statement(context, claim, claim.theorems[0]).findings
    rule = findings[0].rule if findings else None
    if rule is Rule.VACUOUS and draft["instances"]:
        return _tried(context, draft | {"instances": {}})
    statement = context.declarations[draft["label"]].type
    if rule is Rule.VACUOUS and statement and problem_of(Variant(statement, (), ())).is_denial:
        reason = "It denies its hypotheses, so it has no instance."
    elif rule is Rule.NOT_EVALUABLE:
        reason = "It" + findings[0].message.removeprefix(f"`{draft['label']}`")
    else:
        return draft
    return draft | {"instances": {}, "theorems": [draft["theorems"][0] | {"not_run": reason}]}


def _ranges(statement: Term | None, bound: str) -> dict[str, str]:
    """For the leading variables of type ℕ that every size suits. The search chooses the rest."""
    if statement is None:
        return {}
    problem, ranges = problem_of(Variant(statement, (), ())), dict[str, str]()
    for index in reversed(range(len(problem.names))):
        asked = [c.term for c in problem.conditions if index in free_variables(c.term)]
        lows = [least_allowed(term, index) for term in asked]
        sizes = [d for d in problem.domains if index in free_variables(d)]
        name, low = problem.names[index], max(lows, default=0)
        is_free = problem.domains[index].head == "Nat" and all(lows) and not sizes
        if is_free and name != bound and low <= _MAX_START and len(ranges) < _MAX_RANGES:
            ranges[name] = f"{low}..{bound}" + f" + {low}" * (low > 1)
    return ranges


class _Dumper(yaml.SafeDumper):
    def represent_scalar(self, tag: str, value: str, style: str | None = None) -> yaml.ScalarNode:
        return super().represent_scalar(tag, value, "|" if "\n" in value else style)


def _dump(data: dict[str, Any]) -> str:
    return yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=1000)


def _create(path: Path, name: str, text: str) -> str:
    path.parent.mkdir(exist_ok=True)
    try:
        with path.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
    except FileExistsError:
        return f"Kept {name}, which already exists"
    return f"Wrote {name}"
