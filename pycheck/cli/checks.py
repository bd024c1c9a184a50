"""The commands that check: `crosscheck`, `audit` and `scan`."""

from pathlib import Path
from typing import Annotated

import typer

from pycheck.cli import formats
from pycheck.cli.options import (
    JobsOption,
    JsonOption,
    PaperOption,
    ProfileOption,
    ProjectOption,
    RequireLeanOption,
    StrictOption,
    TargetOption,
    job_count,
)
from pycheck.cli.terminal import emit_json, emit_lines, progress_bar
from pycheck.errors import PycheckError


def crosscheck(
    project: ProjectOption = None,
    profile: ProfileOption = "quick",
    only: Annotated[
        list[str] | None,
        typer.Option(
            metavar="LABEL",
            help="Evaluate this claim alone, by label or printed number; may be repeated.",
        ),
    ] = None,
    require_lean: RequireLeanOption = False,
    form: formats.ClaimsFormat = None,
    as_json: JsonOption = False,
    strict: StrictOption = False,
    jobs: JobsOption = None,
    target: TargetOption = None,
    tex: PaperOption = None,
) -> None:
    """Run every check. They cover names, statements, axioms, instances and definitions.

    Example: pycheck crosscheck --profile paper --require-lean
    """
    from pycheck.crosscheck import run as checks
    from pycheck.crosscheck.notes import placed_notes, scope_notes
    from pycheck.project import open_project
    from pycheck.reports import json_output, text

    form = formats.chosen_format(form, as_json, formats.OF_CLAIMS)
    opened = open_project(project, target or ())
    with progress_bar() as progress:
        result = checks.crosscheck(
            opened, profile, only or [], require_lean, progress, strict, job_count(jobs), tex
        )
    if form == "json":
        emit_json(json_output.crosscheck_json(result))
    elif form == "text":
        emit_lines(text.crosscheck_lines(result))
    elif form in formats.OF_FINDINGS:
        notes = [*placed_notes(result), *scope_notes(result.record, result.allowed)]
        formats.emit_findings(form, result.findings, opened.root, notes)
    else:
        formats.emit_claims(form, result)
    raise typer.Exit(0 if result.ok else 1)


def audit(
    project: ProjectOption = None,
    require_lean: RequireLeanOption = False,
    form: formats.FindingsFormat = None,
    as_json: JsonOption = False,
    target: TargetOption = None,
    proofs_only: Annotated[
        bool,
        typer.Option(
            "--proofs-only",
            help="Judge only what declarations rest on; `unsafe` code and the like become notes.",
        ),
    ] = False,
    second_kernel: Annotated[
        bool,
        typer.Option(
            "--second-kernel",
            help="Have nanoda check the theorems and all beneath them. It needs Lean, and "
            "lean4export and nanoda_bin on the PATH.",
        ),
    ] = False,
    theorem: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME", help="Give the second kernel this one alone; may be repeated."
        ),
    ] = None,
    kernel_timeout: Annotated[
        int | None,
        typer.Option(
            min=1,
            metavar="SECONDS",
            help="The second kernel's time limit; by default half an hour.",
        ),
    ] = None,
) -> None:
    """Run the axiom gate alone. It needs no claims.

    Example: pycheck audit --project ../my-project
    """
    from pycheck.crosscheck.notes import scope_notes
    from pycheck.gate import audit as gate
    from pycheck.gate.second_kernel.verdict import DEFAULT_TIMEOUT_SECONDS, SecondKernel
    from pycheck.project import open_project
    from pycheck.reports import json_output, text

    form = formats.chosen_format(form, as_json, formats.OF_FINDINGS)
    kernel = None
    if second_kernel:
        kernel = SecondKernel(theorem or (), kernel_timeout or DEFAULT_TIMEOUT_SECONDS)
    elif theorem or kernel_timeout:
        raise PycheckError(
            f"{'--theorem' if theorem else '--kernel-timeout'} needs --second-kernel"
        )
    opened = open_project(project, target or ())
    with progress_bar() as progress:
        result = gate.audit(opened, require_lean, progress, proofs_only, kernel)
    if form == "json":
        emit_json(json_output.audit_json(result))
    elif form == "text":
        emit_lines(text.audit_lines(result))
    else:
        notes = [*result.notes, *scope_notes(result.record, result.allowed)]
        notes += result.second_kernel.notes(result.record) if result.second_kernel else []
        formats.emit_findings(form, result.findings, opened.root, notes)
    raise typer.Exit(0 if result.ok else 1)


def scan(
    path: Annotated[Path, typer.Argument(help="A Lean file, or a folder of them.")],
    form: formats.FindingsFormat = None,
    as_json: JsonOption = False,
) -> None:
    """List declarations and forbidden constructs. It reads Lean sources and needs no Lean.

    Example: pycheck scan lean --json
    """
    from pycheck.lean.source.scanner import scan_path
    from pycheck.reports import json_output, text

    form = formats.chosen_format(form, as_json, formats.OF_FINDINGS)
    with progress_bar() as progress:
        listing = scan_path(path, progress)
    if form == "json":
        emit_json(json_output.scan_json(listing))
    elif form == "text":
        emit_lines(text.scan_lines(listing))
    else:
        root = path if path.is_dir() and listing.files else Path()
        formats.emit_findings(form, listing.findings, root)
    raise typer.Exit(1 if listing.findings else 0)
