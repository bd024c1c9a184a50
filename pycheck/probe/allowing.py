"""The findings that `allow`, in a project's settings, accepts by the name of their statement."""

import re
from collections.abc import Iterator
from pathlib import Path

from pycheck.findings import Finding, Rule
from pycheck.lean.names import user_name
from pycheck.lean.source.scanner import scan_file
from pycheck.probe.results import ProbeResult
from pycheck.project import SETTINGS_FILE, open_project
from pycheck.wording import some

_EXAMPLE = "example_at_line_"
_UNNAMED = re.compile(rf"(?:^|\.)(?:{_EXAMPLE}|inst[A-Z])")
"""Names that stand in no source."""


def accepted_in(root: Path | None) -> dict[str, str]:
    """The reason for each name."""
    if root is None or not (root / SETTINGS_FILE).exists():
        return {}
    entries = (entry for entry in open_project(root).settings.allow if entry.is_for_probe)
    return {str(entry.declaration): entry.reason for entry in entries}


def unused(root: Path, result: ProbeResult, is_narrowed: bool) -> Iterator[Finding]:
    """A statement that this run did not look at may still need its entry."""
    whole = result.theorems if is_narrowed else result.everything
    seen = {name for probed in whole for name in probed.names}
    accused = [(name, p.file) for p in result.everything if p.is_accused for name in p.names]
    unseen = {name for name in result.accepted if name not in seen}
    if not is_narrowed and (named := {name for name in unseen if not _UNNAMED.search(name)}):
        unseen -= named - _declared(root)
    for name in result.accepted:
        files = sorted({file for each, file in accused if each == name})
        if not files and name not in unseen:
            problem = "but that matches nothing; correct or remove it"
        elif len(files) > 1 and name.startswith(_EXAMPLE):
            problem = f"but {some(files)} each have one; give the one that is meant a name"
        else:
            continue
        message = f"`allow` accepts `{name}`, {problem}"
        yield Finding(Rule.UNUSED_ALLOWANCE, str(root / SETTINGS_FILE), 1, message)


def _declared(root: Path) -> set[str]:
    scans = (scan_file(path, path.name) for path in open_project(root).modules().values())
    return {user_name(declaration.name) for scan in scans for declaration in scan.declarations}
