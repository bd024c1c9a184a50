"""What is known of an environment that is no theorem: its numbers, and whether it is read."""

import re
from functools import partial

from pycheck.crosscheck.paper.tex.macros import Macros
from pycheck.crosscheck.paper.tex.source import Token, spelling

LIKE_AMSMATH = {
    "dmath": "equation",
    "IEEEeqnarray": "eqnarray",
    "numcases": "align",
    "subnumcases": "align",
}
"""The displays of other packages, and the one of amsmath that numbers in the same way."""

_FLOAT = re.compile("figure|table|algorithm|algocf|listing|enum", re.IGNORECASE)
_LAYOUT = (
    "document proof abstract appendix appendices itemize description list trivlist center "
    "flushleft flushright quote quotation minipage multicols samepage sloppypar small footnotesize "
    "landscape framed mdframed shaded tcolorbox thebibliography"
)


def numbers_its_own(name: str) -> bool:
    """Whether a label in it is that of an item, a figure or the like."""
    return bool(_FLOAT.search(name))


def is_layout(name: str) -> bool:
    return name.rstrip("*") in _LAYOUT.split()


class Environments:
    def __init__(self, macros: Macros) -> None:
        self._macros, self._source = macros, macros.source
        self.verbatim = {"verbatim", "verbatim*", "Verbatim", "lstlisting", "minted"}
        self.verbatim |= {"filecontents", "filecontents*", "alltt"}
        self._excluded: set[str] = set()
        for word in ("comment", "version"):
            macros.define(f"\\exclude{word}", lambda: self._excluded.add(macros.word()))
            macros.define(f"\\include{word}", self._include)
        macros.define("\\lstnewenvironment", self._verbatim)
        macros.define("\\DefineVerbatimEnvironment", self._verbatim)
        macros.define("\\newminted", self._minted)
        macros.define("\\NewEnviron", self._environ)
        macros.define("\\RenewEnviron", self._environ)

    def is_hidden(self, name: str) -> bool:
        return name in self._excluded or (
            name == "comment" and "\\begin{comment}" not in self._macros
        )

    def _include(self) -> None:
        name = self._macros.word()
        self._excluded.discard(name)
        self._macros.define(f"\\begin{{{name}}}", lambda: None)

    def _verbatim(self) -> None:
        self.verbatim.add(self._macros.word())
        for read in (*[self._source.optional] * 2, *[self._source.argument] * 2):
            read()

    def _minted(self) -> None:
        given, language = "".join(self._source.optional() or ()), self._macros.word()
        self.verbatim.add(given or f"{language}code")

    def _environ(self) -> None:
        name, code = self._macros.word(), self._macros.with_arguments()
        self._source.optional()

        def expand() -> list[Token]:
            around = code() or ()
            body, ending = self._body(name)
            inner = ([t] if spelling(t) != "\\BODY" else body for t in around)
            return [*(token for tokens in inner for token in tokens), *ending]

        self._macros.define(f"\\begin{{{name}}}", expand)

    def _body(self, name: str) -> tuple[list[Token], list[Token]]:
        r"""What comes before the environment's `\end`, and that."""
        ending, tokens = self._source.tokens_of(f"\\end{{{name}}}"), list[Token]()
        read = partial(self._source.needed, f"the `\\begin{{{name}}}`", self._source.place)
        while tokens[-len(ending) :] != ending:
            tokens.append(read())
        return tokens[: -len(ending)], ending
