"""The claims as a Markdown table, for a project's documentation."""

import re
from collections.abc import Iterable

from pycheck.checks.results import ClaimResult

_MARKUP = re.compile(r"[\\`*_\[\]<>|&$~]")


def claims_table(claims: Iterable[ClaimResult]) -> str:
    rows = ["| Label | Result | Status | Lean |", "|---|---|---|---|"]
    for result in claims:
        names = ", ".join(theorem.name for theorem in result.claim.theorems)
        cells = (result.claim.label, result.claim.title, result.status, names)
        rows.append(f"| {' | '.join(map(_escaped, cells))} |")
    return "\n".join(rows) + "\n"


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", " ".join(text.split()))
