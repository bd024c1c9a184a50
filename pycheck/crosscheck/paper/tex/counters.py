"""LaTeX's counters, and how the standard classes print them."""

import re
from functools import partial
from string import ascii_lowercase

from plasTeX import numToRoman
from plasTeX.Tokenizer import EscapeSequence

from pycheck.crosscheck.paper.tex.document import BOOK_CLASSES
from pycheck.crosscheck.paper.tex.macros import Macros
from pycheck.crosscheck.paper.tex.source import Token

LEVELS = {"chapter": 0, "section": 1, "subsection": 2, "subsubsection": 3}

_STYLES = ("arabic", "roman", "Roman", "alph", "Alph")


class Counters:
    def __init__(self, macros: Macros) -> None:
        self._macros, self._source = macros, macros.source
        self.values = {"secnumdepth": 3}
        self._resets: set[tuple[str, str]] = set()
        self._aliases: dict[str, str] = {}
        self.top = "section"
        for name in ("chapter", "section", "equation"):
            self.declare(name)
        self.declare("subsection", "section")
        self.declare("subsubsection", "subsection")
        for style in _STYLES:
            macros.define(f"\\{style}", partial(self._styled, style))
        macros.define("\\value", partial(self._styled, "arabic"))
        macros.define("\\newcounter", self._new)
        macros.define("\\newaliascnt", lambda: self.alias(macros.word(), macros.word()))
        macros.define("\\setcounter", self._set)
        macros.define("\\addtocounter", partial(self._set, adding=True))
        macros.define("\\stepcounter", lambda: self.step(macros.word()))
        macros.define("\\numberwithin", self._within)
        macros.define("\\counterwithin", self._within)
        macros.define("\\counterwithout", self._without)
        macros.define("\\@addtoreset", lambda: self._resets.add((macros.word(), macros.word())))

    def use_class(self, name: str) -> None:
        if name not in BOOK_CLASSES:
            return
        self.top = "chapter"
        self._resets.add(("section", "chapter"))
        if name != "amsbook":
            self.values["secnumdepth"] = 1 if name == "memoir" else 2
            self.declare("section", "chapter")
            self.declare("equation", "chapter")

    def declare(self, name: str, parent: str | None = None) -> None:
        self.values.setdefault(name, 0)
        if parent:
            self._resets.add((name, parent))
        self.print_as(name, "arabic", parent)

    def alias(self, name: str, other: str) -> None:
        self._aliases[name] = self._aliases.get(other, other)
        self._macros.define(f"\\the{name}", lambda: [EscapeSequence(f"the{other}")], True)

    def print_as(self, name: str, style: str, parent: str | None = None) -> None:
        prefix = rf"\csname the{parent}\endcsname." if parent else ""
        tokens = self._source.tokens_of(rf"{prefix}\{style}{{{name}}}")
        self._macros.define(f"\\the{name}", lambda: tokens, everywhere=True)

    def step(self, name: str) -> None:
        if undecided := next(filter(None, self._macros.undecided), None):
            raise self._source.error(
                f"the numbering depends on this `{undecided[0]}`, which cannot be decided here; "
                "use a switch made with `\\newif`",
                undecided[1],
            )
        name = self._aliases.get(name, name)
        self.values[name] = self.values.get(name, 0) + 1
        below = [name]
        for parent in below:
            below += [c for c, p in self._resets if p == parent and c not in below]
        self.values |= dict.fromkeys(below[1:], 0)

    def next_number(self, name: str) -> str:
        self.step(name)
        return as_printed(self._macros.expanded([EscapeSequence(f"the{name}")]))

    def _styled(self, style: str) -> list[Token]:
        name = self._macros.word()
        value = self.values.get(self._aliases.get(name, name), 0)
        text = str(value)
        if style.lower() == "roman":
            text = numToRoman(value).lower()
        elif style.lower() == "alph":
            text = ascii_lowercase[value - 1 : value]
        return self._source.tokens_of(text.upper() if style[0].isupper() else text)

    def _new(self) -> None:
        name, parent = self._macros.word(), self._source.optional()
        self.declare(name)
        if parent:
            self._resets.add((name, "".join(self._macros.expanded(parent)).strip()))

    def _set(self, adding: bool = False) -> None:
        name, value = self._macros.word(), self._macros.word()
        name = self._aliases.get(name, name)
        if re.fullmatch(r"[-+]?[0-9]{1,10}", value):
            self.values[name] = int(value) + (self.values.get(name, 0) if adding else 0)
        elif name in self.values:
            raise self._source.error(f"`{name}` is set to `{value}`; write a whole number")

    def _within(self) -> None:
        keeps_format = self._source.takes("*")
        self._source.optional()
        name, parent = self._macros.word(), self._macros.word()
        self._resets.add((self._aliases.get(name, name), parent))
        if not keeps_format:
            self.print_as(name, "arabic", parent)

    def _without(self) -> None:
        keeps_format = self._source.takes("*")
        name, parent = self._macros.word(), self._macros.word()
        self._resets.discard((name, parent))
        if not keeps_format:
            self.print_as(name, "arabic")


def as_printed(tokens: list[str]) -> str:
    r"""A number or a heading without its markup.

    >>> as_printed(["\\textbf", "{", "2", "$", "'", "$", "}"])
    "2'"
    """
    signs = {"\\ast": "*", "\\star": "⋆", "\\dagger": "†", "\\prime": "'", "~": " "}
    kept = (signs.get(token, token) for token in tokens)
    return "".join(token for token in kept if len(token) == 1 and token not in "{}$^").strip()
