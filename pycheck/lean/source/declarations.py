"""One Lean file, and the declarations written in it."""

import re
from bisect import bisect_left
from dataclasses import dataclass, field
from functools import cached_property

from pycheck.lean.source.command_ends import Layout
from pycheck.lean.source.lexer import Token, tokens
from pycheck.lean.source.statement_ends import statement_length


@dataclass(frozen=True)
class Source:
    file: str
    text: str
    masked: str

    @cached_property
    def _line_ends(self) -> list[int]:
        return [match.start() for match in re.finditer("\n", self.text)]

    @cached_property
    def layout(self) -> Layout:
        return Layout(self.text, self.masked)

    def line_at(self, offset: int) -> int:
        return bisect_left(self._line_ends, offset) + 1


@dataclass(slots=True)
class SourceDeclaration:
    name: str
    """The full name, as Lean prints it."""
    kind: str
    """The keyword, such as `theorem`, `lemma`, `def` or `instance`."""
    source: Source
    start: int
    """The offset of its attributes and modifiers."""
    keyword: int
    after_name: int
    limit: int
    """The offset of the next declaration or change of scope."""
    _end: int | None = field(default=None, init=False, repr=False, compare=False)

    @property
    def file(self) -> str:
        return self.source.file

    @property
    def line(self) -> int:
        return self.source.line_at(self.keyword)

    @property
    def end(self) -> int:
        if self._end is None:
            self._end = self.source.layout.command_end(self.start, self.after_name, self.limit)
        return self._end

    @property
    def text(self) -> str:
        """The declaration as written, from its attributes to the end of its body."""
        return self.source.text[self.start : self.end]

    @property
    def statement(self) -> list[Token]:
        """The tokens between the name and the body."""
        following = list(tokens(self.source.text, self.source.masked, self.after_name, self.end))
        return following[: statement_length(following, self.source.text)]

    @property
    def statement_text(self) -> str:
        statement = self.statement
        if not statement:
            return ""
        last = statement[-1]
        return self.source.text[statement[0].offset : last.offset + len(last.text)]

    @property
    def header(self) -> str:
        """The keyword, the name and the statement, as written."""
        last = self.statement[-1:]
        end = last[0].offset + len(last[0].text) if last else self.after_name
        return self.source.text[self.keyword : end]
