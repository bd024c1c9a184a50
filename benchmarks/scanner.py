"""The scanner on Mathlib: its speed, and its agreement with Lean's environment.

Run `python -m benchmarks.scanner [MATHLIB]`. Agreement needs `lean` and some built modules.
"""

import argparse
import json
import os
import re
import resource
import shutil
import subprocess
import sys
import time
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from pycheck.lean.lake.readiness import BUILD_PRODUCTS, module_file
from pycheck.lean.source.scanner import scan_file, scan_path
from pycheck.textfiles import read_text

DEFAULT_MATHLIB = Path(__file__).parents[1] / ".lake/packages/mathlib"
LISTER = Path(__file__).with_name("ListDeclarations.lean")

Constant = tuple[str, bool, list[int] | None]
"""A name, whether it is a theorem, and the line and columns where Lean says that it is named."""


@dataclass
class Agreement:
    modules: int = 0
    written: int = 0
    """Theorems that Lean places at their own name, right after `theorem` or `lemma`."""
    scanned: int = 0
    missed: list[str] = field(default_factory=list)
    invented: list[str] = field(default_factory=list)
    """Scanned names, of any kind, that the module does not declare."""


def measure_speed(mathlib: Path) -> str:
    started, cpu_started = time.perf_counter(), time.process_time()
    listing = scan_path(mathlib / "Mathlib")
    seconds, cpu_seconds = time.perf_counter() - started, time.process_time() - cpu_started
    unit = 1 if sys.platform == "darwin" else 1024
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit
    return (
        f"{listing.files:,} files, {len(listing.declarations):,} declarations: "
        f"{seconds:.1f} s ({cpu_seconds:.1f} s of CPU), peak {peak / 1e6:.0f} MB"
    )


def built_modules(mathlib: Path) -> list[str]:
    products = mathlib / BUILD_PRODUCTS
    files = sorted(products.glob("Mathlib/**/*.olean"))
    return [".".join(file.relative_to(products).with_suffix("").parts) for file in files]


def lean_constants(modules: list[str], search_path: list[Path]) -> dict[str, list[Constant]]:
    output = subprocess.run(
        ["lean", "--run", str(LISTER), *modules],
        env=os.environ | {"LEAN_PATH": os.pathsep.join(map(str, search_path))},
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    ).stdout
    constants: dict[str, list[Constant]] = defaultdict(list)
    for line in output.splitlines():
        module, name, is_theorem, place = json.loads(line)
        constants[module].append((name, is_theorem, place))
    return constants


def is_written(name: str, place: list[int], lines: list[str]) -> bool:
    """Judged from Lean's own positions, so that nothing here relies on the scanner."""
    line, start, end = place
    if line > len(lines):
        return False
    spelt = re.sub(r"^_root_\.|[«»]|\.\{.*", "", lines[line - 1][start:end])
    before = "\n".join([*lines[max(0, line - 2) : line - 1], lines[line - 1][:start]])
    named_here = ("." + re.sub("[«»]", "", name)).endswith("." + spelt)
    return named_here and before.split()[-1:] in (["theorem"], ["lemma"])


def measure_agreement(sources: Path, constants: dict[str, list[Constant]]) -> Agreement:
    agreement = Agreement(modules=len(constants))
    for module, declared in constants.items():
        path = module_file(sources, module, ".lean")
        lines = read_text(path).split("\n")
        scanned = {declaration.name for declaration in scan_file(path, module).declarations}
        written = {
            name
            for name, is_theorem, place in declared
            if is_theorem and place and is_written(name, place, lines)
        }
        agreement.written += len(written)
        agreement.scanned += len(scanned)
        agreement.missed += [f"{module}: {name}" for name in sorted(written - scanned)]
        invented = scanned - {name for name, _, _ in declared}
        agreement.invented += [f"{module}: {name}" for name in sorted(invented)]
    return agreement


def report(agreement: Agreement) -> str:
    found = agreement.written - len(agreement.missed)
    return "\n".join(
        [
            *(f"missed {name}" for name in agreement.missed),
            *(f"invented {name}" for name in agreement.invented),
            f"{agreement.modules:,} built modules: found {found:,} of {agreement.written:,} "
            f"written theorems; invented {len(agreement.invented)} of {agreement.scanned:,} names",
        ]
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mathlib", nargs="?", type=Path, default=DEFAULT_MATHLIB)
    parser.add_argument("--agreement-only", action="store_true")
    options = parser.parse_args()
    mathlib = options.mathlib.absolute()
    if not (mathlib / "Mathlib").is_dir():
        parser.error(f"Mathlib is not at {mathlib}; run `make lean`, or give its folder")
    if not options.agreement_only:
        print(measure_speed(mathlib))
    modules = built_modules(mathlib)
    if not modules or shutil.which("lean") is None:
        print("Agreement not measured: it needs `lean` and built Mathlib modules")
        return
    search_path = [package / BUILD_PRODUCTS for package in sorted(mathlib.parent.iterdir())]
    print(report(measure_agreement(mathlib, lean_constants(modules, search_path))))


if __name__ == "__main__":
    main()
