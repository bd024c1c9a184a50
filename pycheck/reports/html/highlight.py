"""Lean code as highlighted HTML."""

import re
from collections.abc import Iterator, Mapping
from functools import cache

from markupsafe import Markup, escape
from pygments.lexers import get_lexer_by_name
from pygments.token import Comment, Keyword, Number, Operator, String, _TokenType, is_token_subtype

from pycheck.lean.names import IDENTIFIER

_LEXER = get_lexer_by_name("lean4")
_CLASSES = (
    (String.Doc, "c"),
    (Comment, "c"),
    (Keyword, "k"),
    (String, "s"),
    (Number, "n"),
    (Operator, "o"),
)
_NAME = re.compile(f"({IDENTIFIER})")


def highlighted(code: str, links: Mapping[str, str] | None = None) -> Markup:
    """`links` gives the address of each name, as written, that is to be a link.

    >>> print(highlighted("def a := K.det", {"K": "#K"}))
    <span class="k">def</span> a <span class="o">:=</span> <a href="#K">K</a>.det
    """
    pieces = []
    for style, text in _runs(code):
        if not style:
            pieces.append(_linked(text, links) if links else str(escape(text)))
        else:
            # No element crosses a line end, so that the result may be split into lines.
            lines = (f'<span class="{style}">{escape(line)}</span>' for line in text.split("\n"))
            pieces.append("\n".join(lines))
    return Markup("".join(pieces))


def _runs(code: str) -> Iterator[tuple[str, str]]:
    style, run = "", ""
    for _, kind, text in _LEXER.get_tokens_unprocessed(code):
        # Pygments cuts a dotted name at each dot.
        following = "" if text == "." and _style(kind) == "o" else _style(kind)
        if following != style and run:
            yield style, run
            run = ""
        style, run = following, run + text
    yield style, run


@cache
def _style(kind: _TokenType) -> str:
    return next((style for family, style in _CLASSES if is_token_subtype(kind, family)), "")


def _linked(text: str, links: Mapping[str, str]) -> str:
    pieces = []
    for piece in _NAME.split(text):
        name = piece
        while name and name not in links:
            name = name.rpartition(".")[0]
        if name:
            pieces.append(f'<a href="{escape(links[name])}">{escape(name)}</a>')
        pieces.append(str(escape(piece[len(name) :])))
    return "".join(pieces)
