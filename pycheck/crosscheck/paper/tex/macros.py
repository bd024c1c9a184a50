"""Expand what the document defines, and follow its conditionals and the files that it reads."""

import re
from collections import ChainMap
from collections.abc import Callable, Collection, Sequence
from functools import partial
from pathlib import Path

from plasTeX import Definition, NewCommand
from plasTeX.Tokenizer import EscapeSequence

from pycheck.crosscheck.paper.tex.source import Source, Token, plain, spelling
from pycheck.findings import Place

Expansion = Callable[[], Sequence[Token] | None]
Meaning = Expansion | str
r"""A string is the spelling of what `\let` copied, and is not expanded again."""

MAX_TOKENS_FROM_A_LINE = 200_000

_END = "\\end of text"
_UNDECIDED = (
    "if ifx ifnum ifdim ifodd ifcase ifcat ifcsname ifmmode ifhmode ifvmode ifinner ifvoid ifeof "
    "ifpdf ifxetex ifluatex ifPDFTeX ifXeTeX ifLuaTeX"
)
_PART_OF_TEX = {"glyphtounicode", "xy", "xypic", "epsf", "amssym", "amssym.def"}


class Macros:
    def __init__(self, source: Source, fixed: Collection[str]) -> None:
        """A document's own definition of one of `fixed` is taken to change only the layout."""
        self.source, self._fixed = source, fixed
        self.undecided: list[tuple[str, Place] | None] = []
        """The open conditionals: each one's name and place, if both its branches are read."""
        self._conditionals = {"\\iftrue", "\\iffalse", "\\ifdefined"}
        self._line, self._produced = source.place, 0
        self.restyled: dict[str, str] = {}
        """The document's own definition of each of `fixed`."""
        self._is_global = False
        commands: dict[str, Meaning] = {
            "\\newcommand": self._new_command,
            "\\renewcommand": self._new_command,
            "\\DeclareRobustCommand": self._new_command,
            "\\providecommand": partial(self._new_command, replacing=False),
            "\\NewDocumentCommand": self._document_command,
            "\\RenewDocumentCommand": self._document_command,
            "\\newenvironment": self._new_environment,
            "\\renewenvironment": self._new_environment,
            "\\NewDocumentEnvironment": self._document_environment,
            "\\RenewDocumentEnvironment": self._document_environment,
            "\\DeclareMathOperator": self._operator,
            "\\DeclarePairedDelimiter": self._paired_delimiter,
            "\\def": self._def,
            "\\edef": partial(self._def, at_once=True),
            "\\gdef": partial(self._def, everywhere=True),
            "\\xdef": partial(self._def, everywhere=True, at_once=True),
            "\\global": self._global,
            "\\let": self._let,
            "\\csname": self._csname,
            "\\expandafter": self._expand_after,
            "\\AtBeginDocument": source.argument,
            "\\makeatletter": partial(source.context.catcode, "@", Token.CC_LETTER),
            "\\makeatother": partial(source.context.catcode, "@", Token.CC_OTHER),
            "\\newif": self._new_if,
            "\\iftrue": partial(self._branch, True),
            "\\iffalse": partial(self._branch, False),
            "\\ifdefined": lambda: self._branch(plain(source.argument()) in self._meanings),
            "\\else": self._else,
            "\\fi": self._fi,
            "\\input": self._input,
            "\\include": self._input,
            "\\subfile": self._input,
            "\\import": partial(self._input, with_folder=True),
            "\\subimport": partial(self._input, with_folder=True),
            "\\endinput": source.close,
        }
        for name in (f"\\{word}" for word in _UNDECIDED.split()):
            self._conditionals.add(name)
            commands[name] = partial(self._undecided, name)
        self._meanings = ChainMap(commands)

    def __contains__(self, name: str) -> bool:
        return name in self._meanings

    def next(self) -> str | None:
        """The spelling of the next token that is no macro."""
        while (token := self.source.next()) is not None:
            name = spelling(token)
            meaning = self._meanings.get(name, name)
            if isinstance(meaning, str):
                return meaning
            self._expand(name, meaning)
        return None

    def expanded(self, tokens: Sequence[Token]) -> list[str]:
        start, found = self.source.place, []
        self.source.push([*tokens, EscapeSequence(_END[1:])])
        while (token := self.next()) != _END:
            if token is None:
                raise self.source.error("a command here lacks an argument", start)
            found.append(token)
        return found

    def word(self) -> str:
        """The next argument, expanded: a name, a label or a number."""
        return "".join(self.expanded(self.source.argument())).strip()

    def define(self, name: str, meaning: Meaning, everywhere: bool = False) -> None:
        if name not in self._fixed:
            scopes = self._meanings.maps
            for scope in scopes if everywhere or self._is_global else scopes[:1]:
                scope[name] = meaning

    def original(self, name: str) -> str:
        r"""The command that `\let` made it a copy of, or else itself."""
        meaning = self._meanings.get(name)
        return meaning if isinstance(meaning, str) else name

    def switch(self, name: str) -> bool | None:
        r"""The value of a conditional made with `\newif`."""
        meaning = self._meanings.get(name)
        if isinstance(meaning, partial) and meaning.func == self._branch:
            return bool(meaning.args[0])
        return None

    def open_group(self) -> None:
        self._meanings = self._meanings.new_child()

    def close_group(self) -> None:
        self._meanings = self._meanings.parents

    def _expand(self, name: str, expansion: Expansion) -> None:
        place = self.source.place
        try:
            tokens = expansion() or ()
        except ValueError as error:
            message = f"the definition of `{name}` has a `#` with no digit after it"
            raise self.source.error(message, place) from error
        self._produced = 1 + len(tokens) + (self._produced if place == self._line else 0)
        self._line = place
        if self._produced > MAX_TOKENS_FROM_A_LINE:
            raise self.source.error(f"`{name}` expands without end", place)
        self.source.push(tokens)

    def _macro(self, base: type, **parts: object) -> Expansion:
        return partial(type("macro", (base,), parts)().invoke, self.source)

    def with_arguments(self, name: str = "") -> Expansion:
        r"""Read what follows the name in a `\newcommand`."""
        count, default = plain(self.source.optional() or ()) or "0", self.source.optional()
        if not re.fullmatch("[0-9]", count):
            raise self.source.error(f"the number of arguments must be 0 to 9, and is `{count}`")
        body = self.source.argument()
        if name in self._fixed:
            self.restyled[name] = plain(body)
        return self._macro(NewCommand, nargs=int(count), opt=default, definition=body)

    def _new_command(self, replacing: bool = True) -> None:
        self.source.takes("*")
        macro = self.with_arguments(name := plain(self.source.argument()))
        if replacing or name not in self:
            self.define(name, macro)

    def _document_command(self) -> None:
        name = plain(self.source.argument())
        if macro := self._with_signature():
            self.define(name, macro)

    def _document_environment(self) -> None:
        name, macro, ending = self.word(), self._with_signature(), self.source.argument()
        if macro:
            self.define(f"\\begin{{{name}}}", macro)
            self.define(f"\\end{{{name}}}", lambda: ending)

    def _with_signature(self) -> Expansion | None:
        signature, body = plain(self.source.argument()), self.source.argument()
        simple = re.fullmatch(r"(O\{([^{}]*)\})?(m*)", signature.replace(" ", ""))
        if not simple:
            return None
        default = self.source.tokens_of(simple[2]) if simple[1] else None
        count = len(simple[3]) + bool(simple[1])
        return self._macro(NewCommand, nargs=count, opt=default, definition=body)

    def _new_environment(self) -> None:
        self.source.takes("*")
        name = self.word()
        self.define(f"\\begin{{{name}}}", self.with_arguments())
        ending = self.source.argument()
        self.define(f"\\end{{{name}}}", lambda: ending)

    def _operator(self) -> None:
        self.source.takes("*")
        name, body = plain(self.source.argument()), self.source.argument()
        tokens = [*self.source.tokens_of(r"\operatorname{"), *body, *self.source.tokens_of("}")]
        self.define(name, lambda: tokens)

    def _paired_delimiter(self) -> None:
        name, left, right = (self.source.argument() for _ in range(3))

        def enclose() -> list[Token]:
            self.source.takes("*")
            self.source.optional()
            return [*left, *self.source.argument(), *right]

        self.define(plain(name), enclose)

    def _def(self, everywhere: bool = False, at_once: bool = False) -> None:
        start, name, parameters = self.source.place, plain(self.source.argument()), []
        while (token := self.source.needed("the definition", start)).catcode != Token.CC_BGROUP:
            parameters.append(token)
        body = self.source.until("}", "the `{`")
        if at_once:
            body = [token for written in body for token in self._number_now(written)]
        if name in self._fixed:
            self.restyled[name] = plain(body)
        self.define(name, self._macro(Definition, args=parameters, definition=body), everywhere)

    def _number_now(self, token: Token) -> list[Token]:
        r"""What `\edef` is used for in a paper: to keep a number as it stands."""
        if not spelling(token).startswith("\\the") or spelling(token) not in self:
            return [token]
        return [t for part in self.expanded([token]) for t in self.source.tokens_of(part)]

    def _global(self) -> list[Token]:
        token = self.source.needed("the `\\global`", self.source.place)
        meaning = self._meanings.get(spelling(token), "")
        if isinstance(meaning, str):
            return [token]
        self._is_global = True
        self._expand(spelling(token), meaning)
        self._is_global = False
        return []

    def _let(self) -> None:
        start, name = self.source.place, plain(self.source.argument())
        if self.source.takes("="):
            self.source.takes(" ", after_spaces=False)
        copied = spelling(self.source.needed("the definition", start))
        if copied in self._conditionals:
            self._conditionals.add(name)
        self.define(name, self._meanings.get(copied, copied))

    def _csname(self) -> list[Token]:
        name = self.expanded(self.source.until("\\endcsname", "the `\\csname`"))
        return [EscapeSequence("".join(name))]

    def _expand_after(self) -> list[Token]:
        start = self.source.place
        first, second = (self.source.needed("the `\\expandafter`", start) for _ in range(2))
        meaning = self._meanings.get(spelling(second), "")
        if isinstance(meaning, str):
            return [first, second]
        self._expand(spelling(second), meaning)
        return [first]

    def _new_if(self) -> None:
        name = plain(self.source.argument())
        self._conditionals.add(name)
        self.define(name, partial(self._branch, False))
        for value in (True, False):
            setter = f"\\{name[3:]}{str(value).lower()}"
            self.define(setter, partial(self.define, name, partial(self._branch, value)))

    def _branch(self, holds: bool) -> None:
        if holds or self._skip("\\else", "\\fi") == "\\else":
            self.undecided.append(None)

    def _undecided(self, name: str) -> None:
        place = self.source.place
        if name == "\\ifx":
            compared = [spelling(self.source.needed("the conditional", place)) for _ in range(2)]
            others = [c for c in compared if c not in ("\\undefined", "\\@undefined")]
            if len(others) == 1:
                return self._branch(others[0] not in self)
        return self.undecided.append((name, place))

    def _else(self) -> None:
        if self.undecided and self.undecided[-1] is None:
            self._skip("\\fi")
            self.undecided.pop()

    def _fi(self) -> None:
        del self.undecided[-1:]

    def _skip(self, *ends: str) -> str:
        start, depth = self.source.place, 0
        while (name := spelling(self.source.needed("the conditional", start))) not in ends or depth:
            is_internal = name.startswith("\\if@")
            depth += (name in self._conditionals or is_internal) - (name == "\\fi")
        return name

    def _input(self, with_folder: bool = False) -> None:
        place, inner = self.source.place, self.word() if with_folder else ""
        if self.source.takes("{"):
            name = "".join(self.expanded(self.source.until("}", "the `{`"))).strip()
        else:
            name = plain(self.source.until(" ", "the file's name"))
        name = name.strip('"')
        if path := self.file_named(name, inner):
            self.source.open(path)
        elif name.removesuffix(".tex") not in _PART_OF_TEX:
            raise self.source.error(
                f"there is no file `{name}` in {self.source.folder / inner}", place
            )

    def file_named(self, name: str, inner: str = "") -> Path | None:
        # The packages `import` and `subfiles` also look beside the file that is being read.
        folders = (self.source.folder / inner, self.source.current_folder / inner)
        paths = [within / f"{name}{ending}" for within in folders for ending in (".tex", "")]
        return next((path for path in paths if path.is_file()), None)
