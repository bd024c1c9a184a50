"""Lean's lexical structure, in two passes.

`mask` blanks out all that is not code and keeps every offset. Plain regular expressions can then
search the result, and `tokens` splits only the parts that someone asks for.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from pycheck.lean.names import IDENTIFIER, REST

LITERAL = "\0"
"""Stands for each character of a string or character literal in masked text."""
OPENERS = "([{⟨⦃⟦‹⌊⌈⟪⁅"
CLOSERS = ")]}⟩⦄⟧›⌋⌉⟫⁆"
MAX_INTERPOLATION_DEPTH = 50


class Token(NamedTuple):
    text: str
    offset: int


class UnclosedError(Exception):
    """A comment or string that runs to the end of the text."""

    def __init__(self, what: str, offset: int) -> None:
        super().__init__(f"this {what} is never closed")
        self.offset = offset


# A prime after these symbols belongs to a notation, as in `f ⁻¹' s` or `a[i]'h`.
_CHARACTER = rf"'(?<![{REST}¹⟧∑∏×Σ⊕\]]')(?:\\(?:x\w\w|u\w{{4}}|.)|[^'\\\n])'"
_NOT_CODE = rf'--[^\n]*|/-|"|«[^»\n]*»|{_CHARACTER}'
_NEXT_IN_CODE = re.compile(_NOT_CODE)
_NEXT_IN_BRACES = re.compile(_NOT_CODE + "|[{}]")
_COMMENT_EDGE = re.compile("/-|-/")
_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"', re.DOTALL)
_STRING_PIECE = re.compile(r'(?:[^"\\{]++|\\.)*+["{]', re.DOTALL)
_RAW_PREFIX = re.compile(rf"(?<![{REST}.])r(#*)\Z")
_INTERPOLATING_PREFIX = re.compile(
    r"(?:\b(?!panic|assert)\w+!|\bthrowError|\bdbg_trace|trace\w*\[[\w.]*\]"
    r"|\b(?:throwErrorAt|(?:throw|log)Named\w+)\s+(?:[^\s\"]+|\([^\"\n]*\)))\s*\Z"
)
_PREFIX_WINDOW = 120
_NOT_IN_WORD = re.compile(f"[^{REST}«»]")

_SYMBOLS = [
    *("<;>", "<|>", "<->", "...", "⁻¹'", ":=", "=>", "->", "<-", "<=", ">=", "!=", "==", "::"),
    *("++", "&&", "||", "|>", "<|", "..", "//", "/\\", "\\/", "⁻¹", "''"),
]
_TOKEN = re.compile(
    rf"{IDENTIFIER}|{LITERAL}+|0[xX][0-9a-fA-F_]+|0[bBoO][0-7_]+"
    r"|(?<=\.)[0-9]+|[0-9][0-9_]*(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?|"
    + "|".join(map(re.escape, _SYMBOLS))
    + r"|\S"
)


def mask(text: str) -> str:
    """The text with comments as spaces and literals as `LITERAL`. Raises `UnclosedError`.

    >>> mask('f /- a /- b -/ -/ s!"x{y}"').replace(LITERAL, "#")
    'f                 s!###y##'
    """
    pieces: list[str] = []
    _mask_code(text, 0, pieces, 0)
    return "".join(pieces)


def _mask_code(text: str, position: int, pieces: list[str], interpolations: int) -> int:
    """Mask up to the end, or inside an interpolated string up to the brace that ends the code."""
    search = (_NEXT_IN_BRACES if interpolations else _NEXT_IN_CODE).search
    braces = 0
    while match := search(text, position):
        start, end = match.span()
        pieces.append(text[position:start])
        first = text[start]
        if first == "/":
            end = _comment_end(text, start)
        if first in "-/":
            pieces.append(" " * (end - start))
        elif first == '"':
            end = _mask_string(text, start, pieces, interpolations)
        elif first == "'":
            pieces.append(LITERAL * (end - start))
        elif first == "«":
            pieces.append(_NOT_IN_WORD.sub("_", match[0]))
        else:
            braces += 1 if first == "{" else -1
            if braces < 0:
                return start
            pieces.append(first)
        position = end
    if interpolations:
        raise UnclosedError("interpolation", position)
    pieces.append(text[position:])
    return len(text)


def _comment_end(text: str, start: int) -> int:
    depth = 1
    # Lean skips the third character, which tells a docstring from a comment.
    for edge in _COMMENT_EDGE.finditer(text, start + 3):
        depth += 1 if edge[0] == "/-" else -1
        if not depth:
            return edge.end()
    raise UnclosedError("comment", start)


def _mask_string(text: str, start: int, pieces: list[str], interpolations: int) -> int:
    window = max(0, start - _PREFIX_WINDOW)
    if text[start - 1] in "r#" and (raw := _RAW_PREFIX.search(text, window, start)):
        closing = text.find('"' + raw[1], start + 1)
        if closing < 0:
            raise UnclosedError("raw string", start)
        end = closing + 1 + len(raw[1])
    elif plain := _STRING.match(text, start):
        if "{" in plain[0] and _INTERPOLATING_PREFIX.search(text, window, start):
            return _mask_interpolated(text, start, pieces, interpolations + 1)
        end = plain.end()
    else:
        raise UnclosedError("string", start)
    pieces.append(LITERAL * (end - start))
    return end


def _mask_interpolated(text: str, start: int, pieces: list[str], interpolations: int) -> int:
    position = start
    while interpolations <= MAX_INTERPOLATION_DEPTH:
        piece = _STRING_PIECE.match(text, position + 1)
        if piece is None:
            break
        pieces.append(LITERAL * (piece.end() - position))
        if piece[0].endswith('"'):
            return piece.end()
        try:
            position = _mask_code(text, piece.end(), pieces, interpolations)
        except UnclosedError:
            break
    raise UnclosedError("interpolated string", start)


def tokens(text: str, masked: str, start: int, end: int) -> Iterator[Token]:
    """The tokens of `text[start:end]`, where `masked` is `mask(text)`."""
    for match in _TOKEN.finditer(masked, start, end):
        yield Token(text[match.start() : match.end()], match.start())


def tokenize(text: str) -> list[Token]:
    """All tokens, without comments.

    >>> [token.text for token in tokenize("h'.1 (n:=2) -- why")]
    ["h'", '.', '1', '(', 'n', ':=', '2', ')']
    """
    return list(tokens(text, mask(text), 0, len(text)))
