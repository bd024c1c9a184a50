"""The raw tokens of a TeX file and of those that it reads, from plasTeX's tokenizer.

None of plasTeX's packages is loaded: they start `kpsewhich`, open files to write, and unpickle.
"""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from io import StringIO
from pathlib import Path
from typing import TypeAlias

from plasTeX import TeXDocument
from plasTeX.Context import Context
from plasTeX.TeX import TeX
from plasTeX.Tokenizer import Token as PlasTeXToken
from plasTeX.Tokenizer import Tokenizer

from pycheck.errors import PycheckError
from pycheck.findings import Place
from pycheck.textfiles import read_text

Token: TypeAlias = PlasTeXToken


def spelling(token: Token) -> str:
    r"""A command with its backslash, as `\frac`, or one character."""
    if token.catcode != Token.CC_ESCAPE:
        return str(token)
    return token.removeprefix("active::") if "::" in token else f"\\{token}"


def plain(tokens: Sequence[Token]) -> str:
    return "".join(map(spelling, tokens)).strip()


class Source:
    def __init__(self, main: Path, root: Path) -> None:
        """Files in the folder `root` are named from there."""
        self.folder, self._root = main.parent, root
        self.context = Context()
        self._tex = TeX(TeXDocument(context=self.context))
        self._folders: dict[str, Path] = {}
        self.open(main)

    @property
    def current_folder(self) -> Path:
        return self._folders[self._tex.filename]

    @property
    def place(self) -> Place:
        return Place(self._tex.filename, self._tex.lineNumber)

    def error(self, message: str, place: Place | None = None) -> PycheckError:
        place = place or self.place
        return PycheckError(message, place.file, place.line)

    def open(self, path: Path) -> None:
        whole = Path(os.path.abspath(path))
        name = (
            whole.relative_to(self._root) if whole.is_relative_to(self._root) else path
        ).as_posix()
        if any(tokenizer.filename == name for tokenizer, _ in self._tex.inputs):
            raise self.error(f"{name} is read from within itself; remove this line")
        stream = StringIO(read_text(path, name) + "\n")
        stream.name, self._folders[name] = name, path.parent
        self._tex.input(stream)

    def close(self) -> None:
        """Leave the rest of the current file unread."""
        self._tex.endInput()

    def next(self) -> Token | None:
        return next(self._tex.itertokens(), None)

    def push(self, tokens: Sequence[Token]) -> None:
        self._tex.pushTokens(tokens)

    def tokens_of(self, text: str) -> list[Token]:
        return list(Tokenizer(text, self.context))

    def needed(self, what: str, start: Place) -> Token:
        token = self.next()
        if token is None:
            raise self.error(f"{what} here is never closed", start)
        return token

    def takes(self, character: str, after_spaces: bool = True) -> bool:
        """Whether that comes next; if so it is consumed."""
        spaces = []
        while (token := self.next()) is not None and after_spaces and spelling(token) == " ":
            spaces.append(token)
        if token is not None and spelling(token) == character:
            return True
        self.push(spaces if token is None else [*spaces, token])
        return False

    def argument(self) -> list[Token]:
        start = self.place
        while (token := self.next()) is not None and token.catcode == Token.CC_SPACE:
            pass
        if token is None or token.catcode == Token.CC_EGROUP:
            raise self.error("a command here lacks an argument", start)
        return self.until("}", "the `{`") if token.catcode == Token.CC_BGROUP else [token]

    def optional(self) -> list[Token] | None:
        return self.until("]", "the `[`") if self.takes("[") else None

    def until(self, end: str, what: str) -> list[Token]:
        """What comes before the next `end` outside braces."""
        start, depth, tokens = self.place, 0, []
        while spelling(token := self.needed(what, start)) != end or depth:
            depth += (token.catcode == Token.CC_BGROUP) - (token.catcode == Token.CC_EGROUP)
            if depth < 0:
                raise self.error(f"{what} here is never closed", start)
            tokens.append(token)
        return tokens

    def verbatim(self, end: str | None, what: str) -> str:
        """The characters before `end`; by default, before the first one comes again."""
        start, text = self.place, ""
        with self._as_characters():
            end = end or str(self.needed(what, start)).replace("{", "}")
            while not text.endswith(end):
                text += str(self.needed(what, start))
        return text.removesuffix(end)

    @contextmanager
    def _as_characters(self) -> Iterator[None]:
        self.context.push()
        self.context.setVerbatimCatcodes()
        yield
        self.context.pop()

    def readArgument(
        self, spec: str | None = None, default: list[Token] | None = None, **_: object
    ) -> list[Token] | None:
        """What plasTeX's macros call. Its own method ends in silence at the end of a file."""
        if spec is None:
            return self.argument()
        return default if (given := self.optional()) is None else given

    def itertokens(self) -> Iterator[Token]:
        """What plasTeX's macros call for an argument that ends at a delimiter."""
        start = self.place
        while True:
            yield self.needed("the argument of a macro", start)
