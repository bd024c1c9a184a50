"""Probe files and folders in the environment of a project."""

from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from pathlib import Path

from pycheck.errors import PycheckError
from pycheck.findings import Finding, Rule
from pycheck.lean.source.scanner import lean_files, scan_text
from pycheck.probe.batch import Batch, Progress, Settings
from pycheck.probe.environment import options_of, toolchain_of
from pycheck.probe.results import ProbeResult
from pycheck.probe.server import LeanFile, Server
from pycheck.textfiles import read_text

MAX_TIMEOUT = 86_400

_CORE = {"Init", "Std", "Lean"}


def probe(
    paths: Sequence[Path],
    root: Path | None,
    settings: Settings | None = None,
    only: Sequence[str] = (),
    strict: bool = False,
    progress: Progress = lambda _: None,
) -> ProbeResult:
    """`root` is the Lake project whose Lean and libraries the files are read with."""
    settings = _checked(settings or Settings())
    names = _files(paths)
    result = ProbeResult(len(names), strict)
    groups: dict[tuple[str, ...], list[LeanFile]] = {}
    for name, path in names.items():
        try:
            text = read_text(path, name)
        except PycheckError as error:
            if len(names) == 1:
                raise
            cause = error.unabridged.removeprefix(name).lstrip(":0123456789 ")
            result.unexamined.append(Finding(Rule.UNBUILT_MODULE, name, 1, cause))
        else:
            groups.setdefault(tuple(scan_text(text, name).imports), []).append(LeanFile(name, text))
    progress("starting Lean")
    libraries = {module.partition(".")[0] for imports in groups for module in imports}
    toolchain, options = toolchain_of(root, libraries <= _CORE), options_of(root)
    servers = [Server(toolchain, options, only) for _ in groups]
    batches = [Batch(*pair) for pair in zip(servers, groups.values(), strict=True)]
    with ThreadPoolExecutor(settings.jobs) as threads:
        loading: list[Future[None]] = []
        try:
            for index, batch in enumerate(batches):
                # The next groups load meanwhile, but no more of them than there are jobs.
                ahead = batches[len(loading) : index + settings.jobs]
                loading += [threads.submit(later.load, progress) for later in ahead]
                loading[index].result()
                result.theorems += batch.probe(settings, progress)
                result.unexamined += batch.unexamined
                servers[index].close()
                batches[index] = Batch(servers[index], ())
        finally:
            for server in servers:
                server.close()
    position = {name: i for i, name in enumerate(names)}
    result.theorems.sort(key=lambda theorem: position[theorem.file])
    result.unexamined.sort(key=lambda finding: position[finding.file])
    _refuse_idle_run(result, only, next(iter(names)))
    return result


def _checked(settings: Settings) -> Settings:
    if settings.jobs < 1:
        raise PycheckError(f"the number of jobs must be at least 1, got {settings.jobs}")
    if not 0 < settings.timeout <= MAX_TIMEOUT:
        message = f"the timeout must be above 0 and at most {MAX_TIMEOUT:,} seconds"
        raise PycheckError(f"{message}, got {settings.timeout:g}")
    return settings


def _files(paths: Sequence[Path]) -> dict[str, Path]:
    """Each once, by the name that findings give it."""
    found: dict[Path, Path] = {}
    for path in paths:
        if not path.exists():
            raise PycheckError("no such file or folder", str(path))
        if not path.is_dir() and path.suffix != ".lean":
            raise PycheckError("not a Lean file; its name must end in .lean", str(path))
        files = lean_files(path) if path.is_dir() else [path]
        if not files:
            raise PycheckError("the folder holds no Lean file", str(path))
        for file in files:
            found.setdefault(file.resolve(), file)
    return {file.as_posix(): file for file in found.values()}


def _refuse_idle_run(result: ProbeResult, only: Sequence[str], first_file: str) -> None:
    if result.unexamined:
        return
    for name in only:
        if not any(f".{theorem.name}".endswith(f".{name}") for theorem in result.theorems):
            raise PycheckError(f"no statement is named `{name}` in these files")
    if not result.theorems:
        message = "no theorem, axiom or example was found, so nothing was probed"
        result.unexamined.append(Finding(Rule.NOTHING_CHECKED, first_file, 1, message))
