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


class TooDeepError(UnclosedError):
    """A string that may well be closed, but not within the depth that is followed."""

    def __str__(self) -> str:
        return f"strings are interpolated more than {MAX_INTERPOLATION_DEPTH} deep here"


# A prime after these symbols belongs to a notation, as in `f ⁻¹' s` or `a[i]'h`.
_CHARACTER = rf"'(?<![{REST}¹⟧∑∏×Σ⊕\]]')(?:\\(?:x\w\w|u\w{{4}}|.)|[^'\\\n])'"
_NOT_CODE = rf'--[^\n]*|/-|"|«[^»\n]*»|{_CHARACTER}|#exit(?![{REST}])'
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
# In Verso's documents the title is followed by prose: to the end of the file, or between fences.
_BEFORE_TITLE = re.compile(r"(?:#docs?|\bverso)\s*\(.*\)\s*(?:\S+\s+)?\Z")
_AFTER_TITLE = re.compile(r"\s*(?:=>|(?::=\s*)?(:{3,}))")
_PROSE = re.compile(rf"(?:=>|:::)({LITERAL})")
_ENDS_THE_FILE = re.compile(r"(?:\A|(?<!\bin)\n)[ ]*\Z")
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

    What follows `#exit` counts as a comment, and the prose of a Verso document as a literal.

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
            end = _mask_prose(text, start, end, pieces)
        elif first == "#":
            pieces.append(match[0])
            if not interpolations and _ENDS_THE_FILE.search(text, max(0, start - 80), start):
                pieces.append(" " * (len(text) - end))
                return len(text)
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


def _mask_prose(text: str, title: int, position: int, pieces: list[str]) -> int:
    """If the string that ends at `position` is the title of a document, mask the document."""
    opening = _AFTER_TITLE.match(text, position)
    if not opening or not _BEFORE_TITLE.search(text, max(0, title - _PREFIX_WINDOW), title):
        return position
    end = len(text)
    if fence := opening[1]:
        closing = re.compile(f"(?<!:){fence}(?![:\\w])").search(text, opening.end())
        if closing is None:
            raise UnclosedError("document", title)
        end = closing.end()
    pieces += [opening[0], LITERAL * (end - opening.end())]
    return end


def prose_starts(text: str, masked: str) -> list[int]:
    """Where the documents begin that `mask` has blanked out."""
    found = _PROSE.finditer(masked) if "#doc" in text or "verso" in text else ()
    return [match.start(1) for match in found if text[match.start(1)] not in "\"'"]


def _mask_interpolated(text: str, start: int, pieces: list[str], interpolations: int) -> int:
    if interpolations > MAX_INTERPOLATION_DEPTH:
        raise TooDeepError("interpolated string", start)
    position = start
    while piece := _STRING_PIECE.match(text, position + 1):
        pieces.append(LITERAL * (piece.end() - position))
        if piece[0].endswith('"'):
            return piece.end()
        try:
            position = _mask_code(text, piece.end(), pieces, interpolations)
        except TooDeepError as error:
            error.offset = start
            raise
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
