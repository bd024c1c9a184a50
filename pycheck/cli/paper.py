"""`pycheck paper`."""

from typing import Annotated

import typer

from pycheck.cli.options import PaperOption, ProjectOption
from pycheck.cli.terminal import emit, emit_lines, printable
from pycheck.errors import PycheckError


def paper(
    project: ProjectOption = None,
    tex: PaperOption = None,
    pair: Annotated[
        list[str] | None,
        typer.Option(
            metavar="LABEL",
            help="Say that this claim agrees with the paper's text; may be repeated.",
        ),
    ] = None,
    pair_all: Annotated[bool, typer.Option("--pair-all", help="Say so of every claim.")] = False,
) -> None:
    """Store the paper's labels, numbers and hashes. It needs the TeX, and no Lean.

    It shows each claim that is new or has changed beside the paper's words.

    Example: pycheck paper --paper main.tex --pair thm:main
    """
    from pycheck.crosscheck.claims.loader import claims_files, load_sections
    from pycheck.crosscheck.claims.selection import select_claims
    from pycheck.crosscheck.paper.coverage import check_paper
    from pycheck.crosscheck.paper.opening import open_paper
    from pycheck.crosscheck.paper.renewal import changes, renew, to_be_read
    from pycheck.project import OUTLINE_FILE, SETTINGS_FILE, open_project
    from pycheck.reports.text import finding_lines, note_lines

    opened = open_project(project)
    read = open_paper(opened, tex)
    if read is None or read.file is None:
        raise PycheckError(
            f"the TeX is not at hand; give it with --paper, or as `paper` in {SETTINGS_FILE}"
        )
    sections = load_sections(opened) if claims_files(opened) else []
    chosen = select_claims(sections, [] if pair_all else pair or []) if pair or pair_all else []
    result = check_paper(renew(opened, read, sections, (c for _, c in chosen)), sections, False)
    for line in changes(read):
        emit(printable(line))
    for citation in to_be_read(result):
        claim = citation.claim
        lines = [claim.label, f"  the claim: {claim.title}. {claim.statement.strip()}"]
        lines += [f"  {h.printed or h.key}: {words}" for h, words in result.quotations(claim.label)]
        emit(printable("\n".join(lines) + "\n"))
    findings = [*(f for found in result.of_claims.values() for f in found), *result.findings]
    emit_lines([*note_lines(result.notes), *finding_lines(findings)])
    emit(printable(f"{result.summary}\nWrote {opened.root / OUTLINE_FILE}"))
    raise typer.Exit(1 if findings else 0)
