"""Does the committed record describe the project as it stands?"""

from pycheck.findings import Finding, Rule
from pycheck.lean.record import Record
from pycheck.lean.record_files import INDEX
from pycheck.project import RECORD_FOLDER, Project

_RENEW = "renew the record with `pycheck record`, which needs Lean"


def stale_hashes(project: Project, record: Record) -> list[Finding]:
    """The recorded sources and configuration files that have since changed."""
    now = dict(project.source_hashes().values()) | project.configuration_hashes()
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
    recorded = {module.file for module in record.modules}
    return [
        Finding(
            Rule.UNBUILT_MODULE,
            project.relative(path),
            1,
            f"the recorded build never reached {name}, so nothing in it is checked; "
            f"import it from a default target and {_RENEW}",
        )
        for name, path in project.modules().items()
        if project.relative(path) not in recorded
    ]


def stale_files(committed: dict[str, str], fresh: dict[str, str]) -> list[Finding]:
    """The files of the committed record that differ from a fresh export."""
    names = sorted(n for n in committed.keys() | fresh.keys() if committed.get(n) != fresh.get(n))
    # The index holds the hash of every other file, so it differs whenever one of them does.
    if len(names) > 1 and INDEX in names:
        names.remove(INDEX)
    return [
        Finding(
            Rule.STALE_RECORD,
            f"{RECORD_FOLDER}/{name}",
            _first_difference(committed.get(name, ""), fresh.get(name, "")),
            f"this differs from the export of the build made here; {_RENEW}",
        )
        for name in names
    ]


def _first_difference(old: str, new: str) -> int:
    pairs = enumerate(zip(old.split("\n"), new.split("\n"), strict=False), start=1)
    return next((number for number, (a, b) in pairs if a != b), 1)
