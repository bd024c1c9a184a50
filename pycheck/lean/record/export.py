"""Run the exporter on built modules, and keep its last output."""

import hashlib
import json
import re
import shutil
import tempfile
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path

from pycheck.errors import PycheckError
from pycheck.lean import lake, programs
from pycheck.lean.lake.products import CACHE, Products, locate
from pycheck.lean.lake.targets import Layout, ask_lake
from pycheck.lean.record import clashing_modules, record_files
from pycheck.textfiles import read_text

_CLASH = 3


@dataclass(frozen=True)
class Order:
    """What to export."""

    products: Products
    layout: Layout
    sources: dict[str, tuple[str, str]]
    """The file and hash of each module, with every module of the project that they import."""
    configuration: dict[str, str]
    gaps: Mapping[str, list[int]]
    """For each module, the lines at which the build warned of a `sorry`."""
    with_terms: bool = True

    @property
    def program(self) -> str:
        return "Export" if self.with_terms else "Audit"


def export(
    root: Path, sources: dict[str, tuple[str, str]], configuration: dict[str, str]
) -> dict[str, str]:
    """The files of the record of these modules, which must have just been built."""
    run, layout = lake.run(root, *lake.BUILD, *(f"+{m}" for m in sources)), ask_lake(root, ())
    return fulfil(Order(locate(root, layout, run), layout, sources, configuration, run.gaps))


def fulfil(order: Order) -> dict[str, str]:
    cache = order.products.toolchain.root / CACHE
    key = _cache_key(order)
    if kept := _kept(cache / key):
        return kept
    cache.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="running-", dir=cache) as scratch:
        raw = Path(scratch, "raw")
        _run_exporter(order, raw, set(order.sources))
        gaps = {module: _gaps(order, module) for module in order.sources}
        files = record_files.seal(raw, order.sources, order.configuration, order.layout, gaps)
        # A build that ran alongside may have replaced what was being exported.
        if key == _cache_key(order):
            for old in cache.glob(f"{order.program.lower()}-*"):
                shutil.rmtree(old, ignore_errors=True)
            write_files(cache / key, files)
    return files


def write_files(folder: Path, files: dict[str, str]) -> None:
    folder.mkdir(exist_ok=True)
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8", newline="\n")


def _run_exporter(order: Order, raw: Path, modules: set[str]) -> None:
    run = programs.run(order.products.toolchain, order.program, [str(raw), *sorted(modules)])
    if not run.status:
        return
    report = raw / "clash.json"
    smaller = (
        clashing_modules.split(json.loads(report.read_bytes())) if run.status == _CLASH else []
    )
    if not smaller:
        raise run.failure("the exporter")
    for batch in smaller:
        _run_exporter(order, raw, batch)


def _gaps(order: Order, module: str) -> list[int]:
    """An `example` leaves only a warning, so a module without its log is elaborated again."""
    root, file = order.products.toolchain.root, order.sources[module][0]
    if order.products.has_log(module) or not re.search(r"\bexample\b", read_text(root / file)):
        return order.gaps.get(module, [])
    run = lake.run(root, "lean", file)
    if run.status:
        raise run.failure(f"`lake lean {file}`")
    return lake.gap_lines(run.output, file)


def _kept(folder: Path) -> dict[str, str] | None:
    """The export in the cache, if it is there and whole."""
    try:
        files = record_files.read_files(folder)
        record_files.parse(files)
    except PycheckError:
        return None
    return files


def _cache_key(order: Order) -> str:
    """A hash of all that the export depends on."""
    inputs = [
        record_files.FORMAT_VERSION,
        programs.digest(order.program),
        order.products.toolchain.variables.get("LEAN_GITHASH"),
        asdict(order.layout),
        order.sources,
        order.configuration,
        {module: order.gaps.get(module) for module in order.sources},
    ]
    digest = hashlib.sha256(json.dumps(inputs, sort_keys=True).encode())
    for module, parts in sorted(order.products.parts.items()):
        for part in parts:
            # A dependency may hold gigabytes, and Lake replaces a product whenever it changes.
            if module in order.sources:
                digest.update(hashlib.sha256(part.read_bytes()).digest())
            else:
                digest.update(f"{part} {part.stat().st_size} {part.stat().st_mtime_ns}".encode())
    return f"{order.program.lower()}-{digest.hexdigest()[:32]}"
