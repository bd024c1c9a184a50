"""Does the committed record describe the project as it stands?"""

from collections.abc import Iterator

from pycheck.builds.scope import coverage_of
from pycheck.findings import Finding, Rule
from pycheck.lean.names import user_name
from pycheck.lean.record.model import Declaration, Module, Record
from pycheck.lean.terms import Term
from pycheck.project import Project
from pycheck.wording import some

_RENEW = "renew the record with `pycheck record`, which needs Lean"


def stale_hashes(project: Project, record: Record) -> list[Finding]:
    """The recorded sources and configuration files that have since changed."""
    now = dict(project.source_hashes(record).values()) | project.configuration_hashes()
    then = {module.file: module.source_hash for module in record.modules} | record.configuration
    changes = {
        file: "changed" if file in now else "been removed"
        for file, digest in then.items()
        if now.get(file) != digest
    }
    changes |= {file: "been added" for file in project.configuration_hashes() if file not in then}
    return [
        Finding(Rule.STALE_RECORD, file, 1, f"this file has {change} since the build; {_RENEW}")
        for file, change in changes.items()
    ]


def unrecorded_modules(project: Project, record: Record) -> list[Finding]:
    return [
        Finding(
            Rule.UNBUILT_MODULE,
            file,
            1,
            f"the recorded build never reached {name}, so nothing in it is checked; "
            f"import it from a default target and {_RENEW}",
        )
        for name, file in coverage_of(project, record).unbuilt.items()
    ]


def stale_declarations(committed: Record, fresh: Record, whole: bool = True) -> list[Finding]:
    """Where a fresh export differs in a statement, a definition, axioms or flags.

    With `whole` off, a module that only one of them has does not count.
    """
    old, new = ({module.name: module for module in r.modules} for r in (committed, fresh))
    # Each format spells terms in its own way.
    by_terms = committed.version == fresh.version
    findings = []
    for name in sorted(old.keys() | new.keys() if whole else old.keys() & new.keys()):
        if changes := list(_changes(old.get(name), new.get(name), by_terms)):
            message = (
                f"the record differs from the build made here: {some([c for _, c in changes])}"
            )
            file = (new.get(name) or old[name]).file
            findings.append(Finding(Rule.STALE_RECORD, file, changes[0][0], f"{message}; {_RENEW}"))
    return findings


def _changes(old: Module | None, new: Module | None, by_terms: bool) -> Iterator[tuple[int, str]]:
    if old is None or new is None:
        yield 1, "this module is new" if new else "this module is no longer built"
        return
    if not by_terms and old.source_hash != new.source_hash:
        yield 1, "this file has changed"
    if len(old.gaps) != len(new.gaps) and by_terms:
        yield next(iter(new.gaps), 1), "Lean warns of another number of gaps"
    # What Lean generates, such as the lemmas of a tactic, varies with the tactic's revision.
    before, after = ({d.name: d for d in m.declarations if d.span} for m in (old, new))
    for name, declaration in after.items():
        if name not in before:
            yield declaration.line, f"`{user_name(name)}` is new"
        elif part := _changed_part(before[name], declaration, by_terms):
            yield declaration.line, f"`{user_name(name)}` has {part}"
    yield from ((1, f"`{user_name(name)}` is gone") for name in before if name not in after)


def _changed_part(old: Declaration, new: Declaration, by_terms: bool) -> str | None:
    same_type = old.fingerprints[:1] == new.fingerprints[:1] and _same(old.type, new.type)
    if old.kind != new.kind or (by_terms and not same_type):
        return "another statement"
    if by_terms and not (old.fingerprints == new.fingerprints and _same(old.body, new.body)):
        return "another definition"
    if old.axioms != new.axioms:
        return "other axioms"
    return "other flags" if old.flags != new.flags else None


def _same(first: Term | None, second: Term | None) -> bool:
    if first is None or second is None:
        return first is second
    pending = [(first, second)]
    seen = set(pending)
    while pending:
        a, b = pending.pop()
        if (a.kind, a.data, len(a.parts)) != (b.kind, b.data, len(b.parts)):
            return False
        fresh = set(zip(a.parts, b.parts, strict=True)) - seen
        seen |= fresh
        pending += fresh
    return True
