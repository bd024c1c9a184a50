"""The environments that a document declares to be theorems."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from pycheck.crosscheck.paper.tex.counters import Counters, as_printed
from pycheck.crosscheck.paper.tex.macros import Macros
from pycheck.crosscheck.paper.tex.source import Token

_USUAL = {
    "Theorem": "thm theo",
    "Lemma": "lem",
    "Proposition": "prop",
    "Corollary": "cor coro",
    "Definition": "defn dfn defi",
    "Conjecture": "conj",
    "Remark": "rem rmk",
    **dict.fromkeys(("Claim", "Example", "Assumption", "Fact", "Observation", "Problem"), ""),
}
_LIKE_NEWTHEOREM = "new renew spnew newshade newframed newboxed"


class Style(NamedTuple):
    name: Sequence[Token]
    """It may be a macro that is defined later."""
    counter: str | None
    label_prefix: str | None = None
    """With `tcolorbox`, the title and the label are arguments, and the label gets this prefix."""


class Theorems:
    def __init__(self, macros: Macros, counters: Counters) -> None:
        self._macros, self._source, self._counters = macros, macros.source, counters
        # A journal's class declares these itself, with a numbering that is not known here.
        self.styles = {
            environment: Style(self._source.tokens_of(name), None)
            for name, short in _USUAL.items()
            for word in (name.lower(), *short.split())
            for environment in (word, f"{word}*")
        }
        self.declared: set[str] = set()
        for word in _LIKE_NEWTHEOREM.split():
            macros.define(f"\\{word}theorem", self._new)
        for command in ("\\newtheoremrep", "\\newmdtheoremenv", "\\mdtheorem"):
            macros.define(command, self._new)
        macros.define("\\newtcbtheorem", self._boxed)
        macros.define("\\declaretheorem", self._declare)

    def name(self, environment: str) -> str:
        """The word before the number; empty if it is not known."""
        printed = as_printed(self._macros.expanded(self.styles[environment].name))
        return re.sub(r"\\\S+ ?", "", printed)

    def _new(self) -> None:
        self._source.optional()
        unnumbered, environment = self._source.takes("*"), self._macros.word()
        shared = self._text(self._source.optional())
        name = self._source.argument()
        parent = self._text(self._source.optional())
        self._add(environment, name, shared, parent, unnumbered)

    def _declare(self) -> None:
        before, environments = self._source.optional(), self._macros.word()
        options = self._options(before) | self._options(self._source.optional())

        def first(*keys: str) -> str:
            return next((options[key] for key in keys if key in options), "")

        for environment in map(str.strip, environments.split(",")):
            self._add(
                environment,
                self._source.tokens_of(
                    first("name", "title", "heading") or environment.capitalize()
                ),
                first("sibling", "numberlike", "sharenumber"),
                first("parent", "numberwithin", "within"),
                first("numbered") == "no",
            )

    def _boxed(self) -> None:
        options, environment = self._options(self._source.optional()), self._macros.word()
        name, _, prefix = self._source.argument(), self._source.argument(), self._macros.word()
        shared = options.get("use counter from") or options.get("use counter", "")
        self._add(environment, name, shared, options.get("number within", ""), False)
        self.styles[environment] = Style(name, environment, f"{prefix}:" if prefix else "")

    def _options(self, tokens: list[Token] | None) -> dict[str, str]:
        parts = self._macros.expanded(tokens or ())
        # A space keeps a command apart from the letters after it.
        text = "".join(f"{part} " if part[1:].isalpha() else part for part in parts)
        pairs = (option.partition("=") for option in text.split(","))
        return {key.strip(): value.strip(" {}") for key, _, value in pairs}

    def _add(
        self, environment: str, name: Sequence[Token], shared: str, parent: str, unnumbered: bool
    ) -> None:
        self.declared.add(environment)
        self.styles[environment] = Style(name, None if unnumbered else environment)
        if not shared:
            self._counters.declare(environment, parent)
        elif shared != environment:
            self._counters.alias(environment, shared)

    def _text(self, tokens: list[Token] | None) -> str:
        return "".join(self._macros.expanded(tokens or ())).strip()
