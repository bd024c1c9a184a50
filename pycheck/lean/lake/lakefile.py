"""The few facts that are read from a lakefile without running it."""

import json
import re
import tomllib
from dataclasses import dataclass
from pathlib import Path

from pycheck.errors import PycheckError
from pycheck.lean.source.lexer import UnclosedError, tokenize
from pycheck.textfiles import read_text

LAKEFILES = ("lakefile.lean", "lakefile.toml")
"""In Lake's order of preference."""

_SOURCE_FOLDER = re.compile(r'\bsrcDir\s*:?=\s*"([^"]*)"')
_REQUIRE = re.compile(r"(?m)^\s*require\b")
# The forms ⟨`autoImplicit, true⟩, `autoImplicit = true` and -DautoImplicit=true.
_TURNED_ON = re.compile(
    r"""(?:\b|-D)(autoImplicit|debug\s*\.\s*skipKernelTC)["'\s]*[,=]"""
    r"""[\s("']*(?:\.\s*ofBool\s+)?true\b"""
)


@dataclass(frozen=True)
class Lakefile:
    name: str
    code: str
    """The Lean without its comments; of TOML, each value on a line with its whole key."""
    text: str
    """Where to look for the line of an option."""

    @property
    def source_folders(self) -> set[str]:
        return set(_SOURCE_FOLDER.findall(self.code))

    @property
    def source_folder(self) -> str:
        """The `srcDir`, if the file names exactly one. A guess, for when Lake has not spoken."""
        folders = self.source_folders
        return folders.pop() if len(folders) == 1 else "."

    @property
    def has_dependencies(self) -> bool:
        return bool(_REQUIRE.search(self.code))

    def forbidden_options(self) -> list[tuple[str, int]]:
        """Each forbidden option that the file turns on, with its line."""
        lines = {
            "".join(match[1].split()): self.text.count("\n", 0, match.start()) + 1
            for match in reversed(list(_TURNED_ON.finditer(self.text)))
        }
        options = ("".join(option.split()) for option in _TURNED_ON.findall(self.code))
        return [(option, lines.get(option, 1)) for option in dict.fromkeys(options)]


def read_lakefile(root: Path) -> Lakefile | None:
    for name in LAKEFILES:
        if (root / name).exists():
            text = read_text(root / name, name)
            if name.endswith(".lean"):
                code = _without_lean_comments(text)
                return Lakefile(name, code, code)
            try:
                return Lakefile(name, "\n".join(_assignments(tomllib.loads(text))), text)
            except tomllib.TOMLDecodeError as error:
                raise PycheckError(f"not valid TOML: {error}", name) from error
    return None


def _assignments(value: object, *key: str) -> list[str]:
    if isinstance(value, dict):
        return [line for name, inner in value.items() for line in _assignments(inner, *key, name)]
    if isinstance(value, list):
        return [line for inner in value for line in _assignments(inner, *key)]
    return [f"{'.'.join(key)} = {json.dumps(value, ensure_ascii=False, default=str)}"]


def _without_lean_comments(text: str) -> str:
    try:
        tokens = tokenize(text)
    except UnclosedError:
        return text
    pieces, position = [], 0
    for token in tokens:
        pieces += [re.sub(r"[^\n]", " ", text[position : token.offset]), token.text]
        position = token.offset + len(token.text)
    return "".join(pieces)
