"""Where tactics begin. Most tactics' names, such as `stop`, are ordinary names anywhere else."""

from collections.abc import Container
from dataclasses import dataclass

from pycheck.lean.source.lexer import CLOSERS, OPENERS, tokens

_OPEN_ANYWHERE = frozenset({"by", "decreasing_by"})
_TAKE_TACTICS = frozenset(
    {"·", ".", "try", "repeat", "repeat'", "repeat1'", "iterate", "all_goals", "any_goals"}
    | {"focus", "stop", "classical", "with_reducible", "with_unfolding_all", "unhygienic"}
)
# For a tactic, the tokens in it after which other tactics begin.
_LEAD_ON = {
    **dict.fromkeys(("case", "case'", "next", "on_goal", "conv", "conv_lhs", "conv_rhs"), ("=>",)),
    **dict.fromkeys(("match", "cases", "induction", "fun_cases", "fun_induction"), ("=>",)),
    **dict.fromkeys(("first", "solve"), ("|",)),
    **dict.fromkeys(("open", "set_option"), ("in",)),
    "if": ("then", "else"),
    "intro": ("=>",),
}


@dataclass
class _Block:
    """A sequence of tactics that are aligned in one column, or a bracket if it has none."""

    column: int | None
    tactic: str = ""
    """The first token of the current tactic."""


def tactic_starts(text: str, masked: str, commands: Container[int]) -> set[int]:
    """The offsets of the tactics' first tokens, where commands begin at the given offsets.

    >>> text = "example := by\\n  exact f\\n    stop\\n  stop rfl"
    >>> [text[start:].split()[:2] for start in sorted(tactic_starts(text, text, {0}))]
    [['exact', 'f'], ['stop', 'rfl'], ['rfl']]
    """
    starts: set[int] = set()
    blocks: list[_Block] = []
    opens = follows = False
    previous, previous_end, line_start = "", 0, 0
    for word, offset in tokens(text, masked, 0, len(text)):
        if offset in commands:
            blocks, opens, follows = [], False, False
        if (line_end := text.rfind("\n", previous_end, offset)) >= 0:
            line_start = line_end + 1
            follows |= not opens and _goes_on_in(blocks, offset - line_start)
        previous_end = offset + len(word)
        if opens and word.isdigit():  # the count of `iterate`
            continue
        if opens:
            blocks.append(_Block(offset - line_start))
        block = blocks[-1] if blocks else _Block(None)
        begins = (opens or follows) and word != "|" and word not in _LEAD_ON["if"]
        if begins:
            starts.add(offset)
            block.tactic = word
        elif word in ("fun", "λ", "do"):
            block.tactic = ""
        elif word in _LEAD_ON["if"] and follows:
            block.tactic = "if"
        opens = (
            word in _OPEN_ANYWHERE
            or (begins and (word in _TAKE_TACTICS or word in "([{"))
            or word in _LEAD_ON.get(block.tactic, ())
            or (word == "|" and previous in ("tactic", "tacticSeq", "conv"))
        )
        follows = word in (";", "<;>") and bool(block.tactic)
        if word in OPENERS:
            blocks.append(_Block(None))
        elif word in CLOSERS:
            while blocks and blocks.pop().column is not None:
                pass
        previous = word
    return starts


def _goes_on_in(blocks: list[_Block], column: int) -> bool:
    """Close the blocks that a line in this column leaves, and say if it is aligned with one."""
    while blocks and (top := blocks[-1].column) is not None:
        if top <= column:
            return top == column
        blocks.pop()
    return False
