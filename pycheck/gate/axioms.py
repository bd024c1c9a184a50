"""The axiom gate: nothing is proved by anything but the kernel and Lean's three axioms."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from pycheck.findings import Allowed, Finding, Rule
from pycheck.gate.escapes import AXIOM, CODE_FLAGS, GAP, Cause, causes
from pycheck.gate.usage import Usage
from pycheck.lean.lake.lakefile import read_lakefile
from pycheck.lean.names import split_name, user_name
from pycheck.lean.record.model import Record
from pycheck.lean.source.forbidden import ADVICE
from pycheck.lean.source.scanner import Scan
from pycheck.project import Project
from pycheck.settings import Allowance
from pycheck.wording import some

_LAKEFILE = "lakefile"


@dataclass
class Verdict:
    findings: list[Finding] = field(default_factory=list)
    notes: list[Finding] = field(default_factory=list)
    """What `--proofs-only` or `--target` keeps from being a finding, and text that was not read."""
    allowed: list[Allowed] = field(default_factory=list)
    gaps: list[Finding] = field(default_factory=list)
    """In a project under way, each `sorry`, for its blueprint to judge."""


def judge(
    project: Project, record: Record, scan: Scan, proofs_only: bool = False, under_way: bool = False
) -> Verdict:
    usage, verdict = Usage(record), Verdict()
    modules = {module.file: module.name for module in record.modules}
    modules |= {file: name for name, file in record.coverage.unbuilt.items()}
    unused = {i: e for i, e in enumerate(project.settings.allow) if not e.is_for_probe}
    for cause in (*causes(record, scan, usage), *_lakefile_options(project, record)):
        finding = _finding(cause, usage)
        module = modules.get(cause.file, _LAKEFILE)
        entries = {i: e for i, e in enumerate(project.settings.allow) if _accepts(e, cause, module)}
        for index in entries:
            unused.pop(index, None)
        if entry := next(iter(entries.values()), None):
            verdict.allowed.append(Allowed(entry.subject, entry.reason, finding))
        elif under_way and cause.kind == GAP:
            verdict.gaps.append(finding)
        elif proofs_only and (not cause.in_build or cause.kind in CODE_FLAGS):
            verdict.notes.append(finding)
        else:
            verdict.findings.append(finding)

    for entry in unused.values():
        message = f"`allow` accepts {entry.subject}, but that matches nothing; correct or remove it"
        finding = Finding(Rule.UNUSED_ALLOWANCE, entry.place.file, entry.place.line, message)
        # It may be meant for a target that this run leaves out.
        (verdict.notes if project.chosen_targets else verdict.findings).append(finding)
    unread = [f for f in scan.findings if f.rule != Rule.FORBIDDEN_CONSTRUCT]
    built = {module.file for module in record.modules}
    for finding in unread:
        # If Lean accepts a file that the scanner cannot read, the fault is the scanner's.
        is_read = proofs_only and finding.file in built
        (verdict.notes if is_read else verdict.findings).append(finding)
    for place in (place for file in scan.files for place in file.prose):
        message = (
            "a Verso document starts here; what it adds to the build is judged, its text is not"
        )
        verdict.notes.append(Finding(Rule.NOTHING_CHECKED, place.file, place.line, message))
    if not usage.declarations:
        message = "the build holds no declaration; check the default targets and `sources`"
        verdict.findings.append(Finding(Rule.NOTHING_CHECKED, project.settings.sources, 1, message))
    verdict.findings, verdict.notes = _in_order(verdict.findings), _in_order(verdict.notes)
    verdict.allowed.sort(key=lambda allowed: (allowed.finding.file, allowed.finding.line))
    return verdict


def _accepts(entry: Allowance, cause: Cause, module: str) -> bool:
    if entry.axiom is not None:
        # Without a build, the text of an axiom still gives its name.
        names = {cause.axiom} if cause.axiom else cause.owners
        return cause.kind == AXIOM and entry.axiom in names
    if entry.module is not None:
        return entry.word == cause.kind and split_name(entry.module) == split_name(module)
    return entry.word == cause.kind and entry.declaration in cause.owners


def _lakefile_options(project: Project, record: Record) -> Iterator[Cause]:
    lakefile = read_lakefile(project.root)
    if lakefile is None:
        return
    lines = dict(lakefile.forbidden_options())
    options = set(lines)
    # Lake knows which targets an option reaches, and sees one that is computed.
    now = project.configuration_hashes()[lakefile.name]
    if record.layout and record.configuration.get(lakefile.name) == now:
        owners = (record.layout.owner(module.file) for module in record.modules)
        options = {option for target in owners if target for option in target.options}
    for option in sorted(options):
        place = (lakefile.name, lines.get(option, 1))
        message = f"`{option}` {ADVICE[option]}"
        yield Cause(option, Rule.FORBIDDEN_CONSTRUCT, *place, message, in_build=False)


def _finding(cause: Cause, usage: Usage) -> Finding:
    affected = usage.dependants(cause.faulty)
    theorems = sorted(
        user_name(d.name) for d in affected if d.kind == "theorem" and usage.author(d) is d
    )
    message = f"{cause.message}. Theorems affected: {some(theorems)}" if theorems else cause.message
    names = sorted({d.name for d in affected} or cause.owners)
    return Finding(cause.rule, cause.file, cause.line, message, tuple(names))


def _in_order(findings: list[Finding]) -> list[Finding]:
    return sorted(dict.fromkeys(findings), key=lambda finding: (finding.file, finding.line))
