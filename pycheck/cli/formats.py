"""The `--format` option of the commands that check."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from pycheck.cli.terminal import emit, emit_json, printable
from pycheck.errors import PycheckError

if TYPE_CHECKING:
    from pycheck.crosscheck.results import CrosscheckResult
    from pycheck.findings import Finding

OF_FINDINGS = ("text", "json", "sarif", "github")
OF_CLAIMS = (*OF_FINDINGS, "junit", "markdown", "lean-decls")

FindingsFormat = Annotated[
    str | None, typer.Option("--format", metavar="NAME", help=f"One of {', '.join(OF_FINDINGS)}.")
]
ClaimsFormat = Annotated[
    str | None, typer.Option("--format", metavar="NAME", help=f"One of {', '.join(OF_CLAIMS)}.")
]


def chosen_format(form: str | None, as_json: bool, known: Sequence[str]) -> str:
    if form is None:
        return "json" if as_json else "text"
    if form not in known:
        raise PycheckError(f"unknown format {form!r}; choose one of {', '.join(known)}")
    if as_json and form != "json":
        raise PycheckError(f"--json contradicts --format {form}")
    return form


def emit_findings(
    form: str, findings: list[Finding], root: Path, notes: Sequence[Finding] = ()
) -> None:
    """As SARIF or as GitHub annotations; `root` is the folder that the findings' paths start in."""
    from pycheck.reports import ci_formats

    findings = ci_formats.from_working_folder(findings, root)
    notes = ci_formats.from_working_folder(notes, root)
    if form == "sarif":
        emit_json(ci_formats.sarif_log(findings, notes))
    else:
        for line in (*ci_formats.github_lines(findings), *ci_formats.github_lines(notes, "notice")):
            emit(printable(line))


def emit_claims(form: str, result: CrosscheckResult) -> None:
    """As JUnit XML, a Markdown table or the names for leanblueprint."""
    from pycheck.reports import blueprint, ci_formats, markdown

    if form == "junit":
        text = ci_formats.junit_xml(result)
    elif form == "markdown":
        text = markdown.claims_table(result.claims)
    else:
        text = "\n".join(blueprint.lean_decls(result))
    # An empty line would be read as a name.
    if text:
        emit(printable(text.rstrip("\n")))
