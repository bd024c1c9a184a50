"""Where a statement ends and its body begins."""

from collections.abc import Iterator

from pycheck.lean.source.lexer import CLOSERS, OPENERS, Token

_LOCAL_DEFINITIONS = frozenset({"let", "letI", "let_fun", "have", "haveI", "obtain"})
_FUNCTIONS = frozenset({"fun", "λ"})
_NEVER_IN_A_PATTERN = _FUNCTIONS | {":=", "where", "match"}


def statement_length(following: list[Token], text: str) -> int:
    """How many of the tokens after a declaration's name come before `:=`, `where` or `|`."""
    outer = list(_outside_brackets(following))
    open_definitions = 0
    # The columns of the statement's own `match` and `fun` alternatives.
    alternatives: list[int] = []
    for position, (index, token) in enumerate(outer):
        if token.text in _LOCAL_DEFINITIONS:
            open_definitions += 1
        elif token.text in (":=", "←") and open_definitions:
            open_definitions -= 1
        elif token.text in (":=", "where"):
            return index
        elif token.text == "|" and _starts_alternative(outer, position, text):
            column = token.offset - text.rfind("\n", 0, token.offset)
            if index and following[index - 1].text in {"with", *_FUNCTIONS}:
                alternatives.append(column)
            elif not alternatives or column < min(alternatives):
                return index
    return len(following)


def _outside_brackets(following: list[Token]) -> Iterator[tuple[int, Token]]:
    depth = 0
    for index, token in enumerate(following):
        if token.text in OPENERS:
            depth += 1
        elif token.text in CLOSERS:
            depth = max(0, depth - 1)
        elif not depth:
            yield index, token


def _starts_alternative(outer: list[tuple[int, Token]], position: int, text: str) -> bool:
    """Tell `| pattern =>` from the bars of an absolute value, which hug their contents."""
    offset = outer[position][1].offset
    if not text[offset - 1].isspace():
        return False
    hugs = not text[offset + 1 : offset + 2].isspace()
    for later in range(position + 1, len(outer)):
        token = outer[later][1]
        if token.text == "=>":
            return True
        if token.text in _NEVER_IN_A_PATTERN or (hugs and token.text in ("|", "||")):
            break
    return False
