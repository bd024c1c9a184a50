"""The claims as a Markdown table, for a project's documentation."""

import re
from collections.abc import Iterable

from pycheck.crosscheck.notes import claim_notes, sentences
from pycheck.crosscheck.results import ClaimResult
from pycheck.reports.text import OWN_LABEL

_MARKUP = re.compile(r"[\\`*_\[\]<>|&$~]")


def claims_table(claims: Iterable[ClaimResult]) -> str:
    """The columns of numbers and of notes are there only if some claim fills them."""
    results = list(claims)
    columns = {
        "Label": [r.claim.label + (OWN_LABEL if r.claim.own_label else "") for r in results],
        "Number": [r.claim.number or "" for r in results],
        "Result": [r.claim.title for r in results],
        "Status": [str(r.status) for r in results],
        "Lean": [", ".join(theorem.name for theorem in r.claim.theorems) for r in results],
        "Notes": [sentences(claim_notes(r)).replace("`", "") for r in results],
    }
    for optional in ("Number", "Notes"):
        if not any(columns[optional]):
            del columns[optional]
    rows = [f"| {' | '.join(columns)} |", "|---" * len(columns) + "|"]
    rows += [f"| {' | '.join(map(_escaped, row))} |" for row in zip(*columns.values(), strict=True)]
    if any(result.claim.own_label for result in results):
        rows += ["", f"{OWN_LABEL} The paper has no such label."]
    return "\n".join(rows) + "\n"


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", " ".join(text.split()))
