"""LaTeX's counters, and how the standard classes print them."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from functools import partial
from itertools import takewhile
from string import ascii_lowercase

from plasTeX import numToRoman
from plasTeX.Tokenizer import EscapeSequence

from pycheck.crosscheck.paper.tex.document import BOOK_CLASSES, Passage
from pycheck.crosscheck.paper.tex.macros import Macros
from pycheck.crosscheck.paper.tex.source import Token, plain
from pycheck.crosscheck.paper.tex.wording import ACCENTS, FONTS, LAYOUT

LEVELS = {"chapter": 0, "section": 1, "subsection": 2, "subsubsection": 3}

_STYLES = ("arabic", "roman", "Roman", "alph", "Alph")
_SIGNS = {"\\ast": "*", "\\star": "⋆", "\\dagger": "†", "\\prime": "'", "~": " ", "\\ ": " "}
_MARKUP = re.compile(r"\\(math(rm|bf|it|sf)|\w\w(series|shape|family)|normalfont|ensuremath|the|.)")
_REFERENCE = re.compile(r"\\ref\*?\{(.*?)\}")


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
            macros.define(f"\\{style}", partial(self._styled, style, macros.word))
            macros.define(f"\\@{style}", partial(self._styled, style, self._register))
        macros.define("\\value", partial(self._styled, "arabic", macros.word))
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
            self._macros.define("\\theequation", self._equation_of_a_book)

    def _equation_of_a_book(self) -> list[Token]:
        prefix = r"\thechapter." if self.values["chapter"] > 0 else ""
        return self._source.tokens_of(prefix + r"\arabic{equation}")

    def _held(self, name: str) -> str:
        r"""The counter that holds its value, which `\let\c@equation\c@theorem` changes too."""
        name = self._macros.original(f"\\c@{self._aliases.get(name, name)}").removeprefix("\\c@")
        return self._aliases.get(name, name)

    def set(self, name: str, value: int) -> None:
        self.values[self._held(name)] = value

    def start_subequations(self) -> tuple[str, Callable[[], None]]:
        """Their common number, and what to call at their end."""
        number = self.next_number("equation")
        resumed = self.values[self._held("equation")]
        self.set("parentequation", resumed)
        self.set("equation", 0)
        parent = self._source.tokens_of(number)
        own = self._source.tokens_of(r"\theparentequation\alph{equation}")
        self._macros.define("\\theparentequation", lambda: parent)
        self._macros.define("\\theequation", lambda: own)
        return number, partial(self.set, "equation", resumed)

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
        self.set(name, self.values.get(self._held(name), 0) + 1)
        below = [name]
        for parent in below:
            below += [c for c, p in self._resets if p == parent and c not in below]
        self.values |= dict.fromkeys(map(self._held, below[1:]), 0)

    def next_number(self, name: str) -> str:
        self.step(name)
        return as_printed(self._macros.expanded([EscapeSequence(f"the{name}")]))

    def _register(self) -> str:
        return plain(self._source.argument()).removeprefix("\\c@")

    def _styled(self, style: str, counter: Callable[[], str]) -> list[Token]:
        value = self.values.get(self._held(counter()), 0)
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
        name = self._held(name)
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
    r"""A number or a heading without its markup. References and unknown commands stay.

    >>> as_printed(["\\textbf", "{", "2", "$", "'", "$", "}"])
    "2'"
    """
    text, accent, rest = "", "", iter(tokens)
    for token in (_SIGNS.get(token, token) for token in rest):
        if token == "\\ref":
            text += f"\\ref{''.join(takewhile('}'.__ne__, rest))}}}"
        elif token[0] == "\\" and token[1:] in ACCENTS:
            accent = ACCENTS[token[1:]]
        elif token[0] == "\\":
            is_markup = token in LAYOUT or FONTS.fullmatch(token) or _MARKUP.fullmatch(token)
            text += "" if is_markup else f"{token} "
        elif token not in "{}$^":
            text, accent = text + token + accent, ""
    return unicodedata.normalize("NFC", text).strip()


def settled(number: str | None, labelled: Mapping[str, Passage]) -> str | None:
    """With its references looked up. `None` if a command is left, whose print is not known."""

    def looked_up(found: re.Match[str]) -> str:
        passage = labelled.get(found[1])
        return (passage.number if passage else None) or found[0]

    number = _REFERENCE.sub(looked_up, number or "")
    return number if number and "\\" not in number else None
