"""`pycheck mutate`."""

from typing import Annotated

import typer

from pycheck.cli.options import JobsOption, JsonOption, ProfileOption, ProjectOption, job_count
from pycheck.cli.terminal import emit, emit_json, printable, progress_bar


def mutate(
    project: ProjectOption = None,
    profile: ProfileOption = "quick",
    only: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME", help="Change this Lean declaration alone; may be repeated."),
    ] = None,
    as_json: JsonOption = False,
    jobs: JobsOption = None,
) -> None:
    """Plant errors in the recorded terms, and count those that evaluation catches.

    It fails if a mutant survives and mutants.yaml gives no reason for it.

    Example: pycheck mutate --only CP.K
    """
    from pycheck.crosscheck.mutation import trial
    from pycheck.project import open_project

    opened = open_project(project)
    with progress_bar() as progress:
        result = trial.mutate(opened, profile, tuple(only or ()), progress, job_count(jobs))
    killed = sum(result.killed.values())
    survivors = [
        {
            "name": survivor.mutant.declaration.name,
            "file": survivor.mutant.declaration.file,
            "line": survivor.mutant.declaration.line,
            "kind": survivor.mutant.kind,
            "change": survivor.mutant.change,
            "reason": survivor.reason,
        }
        for survivor in result.survivors
    ]
    unsettled = [(mutant.declaration.name, mutant.change) for mutant in result.unsettled]
    if as_json:
        totals = {"ok": result.ok, "mutants": result.mutants, "killed": killed}
        details = {"killed_by_kind": result.killed, "ill_formed": result.ill_formed}
        details["unsettled"] = [{"name": n, "change": change} for n, change in unsettled]
        unused = [{"name": name, "change": change} for name, change in result.unused_reasons]
        emit_json(totals | {"survivors": survivors, "unused_reasons": unused} | details)
    else:
        advice = f"UNEXPLAINED: tighten the claims, or give a reason in {trial.REASONS_FILE}"
        for entry in survivors:
            emit(printable("{file}:{line}: {name}: {change}".format_map(entry)))
            emit(printable(f"    {entry['reason'] or advice}"))
        for name, change in unsettled:
            emit(printable(f"note: caught only in that no estimate settles it: {name}: {change}"))
        for name, change in result.unused_reasons:
            emit(printable(f"{trial.REASONS_FILE}: note: no such survivor: {name}: {change}"))
        unexplained = sum(not survivor.reason for survivor in result.survivors)
        emit(
            f"{result.mutants} mutants: {killed} caught, {len(survivors) - unexplained} mean the "
            f"same, {unexplained} unexplained."
        )
    raise typer.Exit(0 if result.ok else 1)
