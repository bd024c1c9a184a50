"""The few facts that are read from a lakefile without running it."""

import re
from dataclasses import dataclass
from pathlib import Path

from pycheck.lean.source.lexer import UnclosedError, tokenize
from pycheck.textfiles import read_text

LAKEFILES = ("lakefile.lean", "lakefile.toml")
"""In Lake's order of preference."""

_TOML_COMMENT = re.compile(r"""("(?:[^"\\\n]|\\.)*"|'[^'\n]*')|#[^\n]*""")
_SOURCE_FOLDER = re.compile(r"""\bsrcDir\s*:?=\s*["']([^"']*)["']""")
_REQUIRE = re.compile(r"(?m)^[\s\[]*require\b")
# The forms ⟨`autoImplicit, true⟩, `autoImplicit = true` and -DautoImplicit=true.
_TURNED_ON = re.compile(
    r"""(?:\b|-D)(autoImplicit|debug\s*\.\s*skipKernelTC)["'\s]*[,=]"""
    r"""[\s("']*(?:\.\s*ofBool\s+)?true\b"""
)


@dataclass(frozen=True)
class Lakefile:
    name: str
    code: str
    """The text without its comments, line for line."""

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
        return [
            ("".join(match[1].split()), self.code.count("\n", 0, match.start()) + 1)
            for match in _TURNED_ON.finditer(self.code)
        ]


def read_lakefile(root: Path) -> Lakefile | None:
    for name in LAKEFILES:
        if (root / name).exists():
            text = read_text(root / name, name)
            if name.endswith(".toml"):
                return Lakefile(name, _TOML_COMMENT.sub(lambda match: match[1] or "", text))
            return Lakefile(name, _without_lean_comments(text))
    return None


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
