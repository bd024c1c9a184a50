"""The environments that a document declares to be theorems."""

from typing import NamedTuple

from pycheck.crosscheck.paper.tex.counters import Counters, as_printed
from pycheck.crosscheck.paper.tex.macros import Macros
from pycheck.crosscheck.paper.tex.source import Token

_USUAL = "theorem lemma proposition corollary definition conjecture claim remark example"


class Style(NamedTuple):
    name: str
    counter: str | None


class Theorems:
    def __init__(self, macros: Macros, counters: Counters) -> None:
        self._macros, self._source, self._counters = macros, macros.source, counters
        # A journal's class declares these itself, with a numbering that is not known here.
        self.styles = {word: Style(word.capitalize(), None) for word in _USUAL.split()}
        macros.define("\\newtheorem", self._new)
        macros.define("\\spnewtheorem", self._new)
        macros.define("\\declaretheorem", self._declare)

    def _new(self) -> None:
        unnumbered, environment = self._source.takes("*"), self._macros.word()
        shared = self._text(self._source.optional())
        name = as_printed(self._macros.expanded(self._source.argument()))
        parent = self._text(self._source.optional())
        self._add(environment, name, shared, parent, unnumbered)

    def _declare(self) -> None:
        before, environments = self._source.optional(), self._macros.word()
        listed = f"{self._text(before)},{self._text(self._source.optional())}".split(",")
        pairs = (option.partition("=") for option in listed)
        options = {key.strip(): value.strip(" {}") for key, _, value in pairs}

        def first(*keys: str) -> str:
            return next((options[key] for key in keys if key in options), "")

        for environment in map(str.strip, environments.split(",")):
            self._add(
                environment,
                first("name", "title", "heading") or environment.capitalize(),
                first("sibling", "numberlike", "sharenumber"),
                first("parent", "numberwithin", "within"),
                first("numbered") == "no",
            )

    def _add(self, environment: str, name: str, shared: str, parent: str, unnumbered: bool) -> None:
        self.styles[environment] = Style(name, None if unnumbered else environment)
        if not shared:
            self._counters.declare(environment, parent)
        elif shared != environment:
            self._counters.alias(environment, shared)

    def _text(self, tokens: list[Token] | None) -> str:
        return "".join(self._macros.expanded(tokens or ())).strip()
