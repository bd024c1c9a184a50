"""The findings that `allow`, in a project's settings, accepts by the name of their statement."""

from collections.abc import Collection, Iterator
from pathlib import Path

from pycheck.findings import Finding, Rule
from pycheck.lean.names import user_name
from pycheck.lean.source.scanner import scan_file
from pycheck.probe.results import ProbeResult
from pycheck.project import SETTINGS_FILE, open_project


def accepted_in(root: Path | None) -> dict[str, str]:
    """The reason for each name."""
    if root is None or not (root / SETTINGS_FILE).exists():
        return {}
    entries = (entry for entry in open_project(root).settings.allow if entry.is_for_probe)
    return {str(entry.declaration): entry.reason for entry in entries}


def unused(root: Path, result: ProbeResult, is_narrowed: bool) -> Iterator[Finding]:
    """A statement that this run did not look at may still need its entry."""
    seen = {name for probed in result.everything for name in probed.names}
    used = {name for probed in result.everything if probed.is_accused for name in probed.names}
    unseen = set(result.accepted) - seen
    spared = unseen if is_narrowed or not unseen else _declared(root)
    for name in result.accepted:
        if name not in used and (name in seen or name not in spared):
            message = f"`allow` accepts `{name}`, but that matches nothing; correct or remove it"
            yield Finding(Rule.UNUSED_ALLOWANCE, str(root / SETTINGS_FILE), 1, message)


def _declared(root: Path) -> Collection[str]:
    scans = (scan_file(path, path.name) for path in open_project(root).modules().values())
    return {user_name(declaration.name) for scan in scans for declaration in scan.declarations}
