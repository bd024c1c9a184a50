"""The sets of statements. Each is written as Lean files into a scratch folder."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from random import Random

from pycheck.lean.programs import Toolchain
from pycheck.lean.source.scanner import lean_files
from pycheck.textfiles import read_text

CORE = [
    *(
        f"Init.Data.{kind}.{part}"
        for kind in ("Nat", "Fin", "Option", "List", "BitVec", "Array")
        for part in ("Basic", "Lemmas")
    ),
    "Init.Data.Int.Lemmas",
]
NUMBERS = [
    *(f"Mathlib.Data.{kind}" for kind in ("Nat", "Int", "Rat", "Fin", "ZMod")),
    "Mathlib.NumberTheory",
]
SAMPLER = Path(__file__).with_name("Sample.lean")

_IMPORT = re.compile(r"(?m)^import (\S+)\n")
_PUBLIC_IMPORT = re.compile(r"(?m)^public import (\S+)")


@dataclass(frozen=True)
class Suite:
    files: dict[str, str]
    """Their texts, by name."""

    def as_one(self, names: Iterable[str]) -> str:
        """These files, for the tools that would load the imports once for each."""
        texts = [self.files[name] for name in dict.fromkeys(names)]
        imports = dict.fromkeys(module for text in texts for module in _IMPORT.findall(text))
        bodies = [_IMPORT.sub("", text) for text in texts]
        return _header(list(imports)) + "".join(f"section\n{body}\nend\n" for body in bodies)


def sampled(mode: str, prefixes: Sequence[str], lean: Toolchain, size: int, seed: int) -> Suite:
    modules = built_modules(lean, prefixes) if prefixes[0].startswith("Mathlib") else []
    command = f'#sample "{mode}" {size} {seed} {" ".join(prefixes)}'
    options = "set_option maxHeartbeats 20000 in"
    text = f"{_header(['Lean', *modules])}{read_text(SAMPLER)}\n{options}\n{command}\n"
    return Suite({"Sampled.lean": text})


def from_folder(folder: Path, lean: Toolchain, size: int, seed: int) -> Suite:
    """`import Mathlib` stands for the modules that are built."""
    texts = {path.name: read_text(path) for path in lean_files(folder)}
    stating = sorted(name for name, text in texts.items() if re.search(r"(?m)^theorem ", text))
    chosen = sorted(Random(seed).sample(stating, min(size, len(stating))))
    header = _header(built_modules(lean, ["Mathlib"]))
    # A namespace that only an unbuilt module has cannot be opened.
    header += "namespace Topology end Topology namespace Real end Real\n"

    def adapted(text: str) -> str:
        # Where its module is not built, a symbol such as π would silently become a variable.
        strict = "set_option autoImplicit false\n" if re.search("[πℝℂ]", text) else ""
        return text.replace("import Mathlib\n", header + strict)

    return Suite({name: adapted(texts[name]) for name in chosen})


def built_modules(lean: Toolchain, prefixes: Sequence[str]) -> list[str]:
    """Without those that another of them imports."""
    modules = (
        ".".join(path.relative_to(folder).with_suffix("").parts)
        for folder in lean.folders("LEAN_PATH")
        for path in (folder / "Mathlib").rglob("*.trace")
        if path.with_suffix(".olean").exists()
    )
    chosen = {m for m in modules if any(f"{m}.".startswith(f"{p}.") for p in prefixes)}
    sources = (
        folder / f"{module.replace('.', '/')}.lean"
        for folder in lean.folders("LEAN_SRC_PATH")
        for module in chosen
    )
    headers = (read_text(path).partition("/-!")[0] for path in sources if path.exists())
    return sorted(chosen - {m for header in headers for m in _PUBLIC_IMPORT.findall(header)})


def _header(modules: Sequence[str]) -> str:
    return "".join(f"import {module}\n" for module in modules)
