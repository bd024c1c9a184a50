"""Probe files, folders and data sets in the environment of a project."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from itertools import compress
from pathlib import Path

from pycheck.errors import PycheckError
from pycheck.findings import Finding, Rule
from pycheck.probe import allowing
from pycheck.probe.batch import Settings
from pycheck.probe.examining import examine
from pycheck.probe.inputs.targets import Target, Unit, targets_of, units_of
from pycheck.probe.reading.workspace import project_root
from pycheck.probe.results import Examined, ProbeResult
from pycheck.search.stages import USUAL_TIMEOUT
from pycheck.textfiles import read_text

MAX_TIMEOUT = 86_400


def probe(
    *paths: str | Path,
    project: str | Path | None = None,
    only: Sequence[str] = (),
    exclude: Sequence[str] = (),
    header: str | Path | None = None,
    jobs: int = 1,
    timeout: float = USUAL_TIMEOUT,
    seed: int = 0,
    cache: str | Path | None = None,
    scheduler: str | None = None,
    each: Callable[[Examined], None] = lambda _: None,
    result: ProbeResult | None = None,
    progress: Callable[[str, int, int], None] = lambda *_: None,
) -> ProbeResult:
    """What `pycheck probe` does, with its options. `each` hears of every file or row, in order.

    `result` is filled as the work goes on, so a caller that passes one keeps it if interrupted.
    """
    exclude = [pattern.replace("[", "[[]") for pattern in exclude]
    kept = Path(cache).absolute() if cache else None
    settings = _checked(Settings(jobs, timeout, seed, tuple(only), tuple(exclude), kept))
    if not paths:
        raise PycheckError("name a Lean file, a folder or a data set")
    root = project_root(Path(project) if project else None, Path(paths[0]))
    found, targets = result or ProbeResult(), targets_of(list(map(Path, paths)))
    found.excluded = [t.name for t in targets if any(map(t.matches, exclude))]
    chosen = [target for target in targets if target.name not in set(found.excluded)]
    found.files, found.accepted = [target.name for target in chosen], allowing.accepted_in(root)
    units = list(_units(chosen, read_text(Path(header)) if header else ""))
    rows = {(unit.file, unit.row) for unit in units}
    vacant = [(t.name, n) for t in chosen if t.is_data_set for n in t.lines]
    vacant = [place for place in vacant if place not in rows]
    is_excluded = [
        any(fnmatchcase(unit.row_id, p) for p in exclude if unit.row_id) for unit in units
    ]
    found.excluded += [str(unit.row_id) for unit in compress(units, is_excluded)]
    units = [unit for unit, out in zip(units, is_excluded, strict=True) if not out]
    early: dict[int, Examined] = {}
    done = 0

    def pass_on(index: int) -> None:
        examined = _placed(early.pop(index), units[index])
        found.add(examined)
        vacant.extend((units[index].file, line) for line in examined.vacant)
        each(examined)

    def deliver(index: int, examined: Examined) -> None:
        nonlocal done
        early[index] = examined
        while done in early:
            done += 1
            pass_on(done - 1)
        progress("probing", done + len(early), len(units))

    try:
        if scheduler:
            from pycheck.probe.cluster import examine_on

            examine_on(scheduler, units, root, settings, deliver)
        else:
            examine(units, root, settings, deliver, lambda step: progress(step, done, len(units)))
    finally:
        for index in sorted(early):
            pass_on(index)
    _refuse_idle_run(found, only, targets, vacant)
    if root:
        is_narrowed = bool(only or exclude or any(target.lines for target in targets))
        found.closing += allowing.unused(root, found, is_narrowed)
    return found


def _checked(settings: Settings) -> Settings:
    if settings.jobs < 1:
        raise PycheckError(f"the number of jobs must be at least 1, got {settings.jobs}")
    if not 0 < settings.timeout <= MAX_TIMEOUT:
        message = f"the timeout must be above 0 and at most {MAX_TIMEOUT:,} seconds"
        raise PycheckError(f"{message}, got {settings.timeout:g}")
    return settings


def _units(targets: Sequence[Target], header: str) -> Iterator[Unit]:
    for target in targets:
        try:
            yield from units_of(target, header)
        except PycheckError as error:
            if len(targets) == 1:
                raise
            cause = error.unabridged.removeprefix(target.name).lstrip(":0123456789 ")
            yield Unit(target.name, "", problem=cause)


def _placed(examined: Examined, unit: Unit) -> Examined:
    """With the places that the user knows. In a data set, that is the line of the row."""
    findings = examined.findings
    if unit.row and not (examined.probed or findings or examined.faults or examined.statements):
        findings = [Finding(Rule.NOTHING_CHECKED, "", 1, "it has no theorem, axiom or example")]
    subject = f"the row `{unit.row_id}`: " if unit.row_id else ""
    place = unit.file if unit.row is None else f"{unit.file}:{unit.row}"
    return replace(
        examined,
        probed=[
            replace(p, file=unit.file, line=unit.row or p.line, row=unit.row_id)
            for p in examined.probed
        ],
        findings=[
            replace(f, file=unit.file, line=unit.row or f.line, message=subject + f.message)
            for f in findings
        ],
        faults=[f"{place}: {fault}" for fault in examined.faults],
    )


def _refuse_idle_run(
    result: ProbeResult,
    only: Sequence[str],
    targets: Sequence[Target],
    vacant: Sequence[tuple[str, int]],
) -> None:
    if result.unexamined or result.faults:
        return
    probed = result.everything
    for name in only:
        if not any(f".{each.name}".endswith(f".{name}") for each in probed):
            raise PycheckError(f"no statement is named `{name}` in these files")
    if vacant:
        raise PycheckError("no statement or `sorry` stands there", *vacant[0])
    if not probed:
        message = "no theorem, axiom or example was found, so nothing was probed"
        result.closing.append(Finding(Rule.NOTHING_CHECKED, targets[0].name, 1, message))
