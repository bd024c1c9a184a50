"""Where a command ends, when the next one may be of a syntax that the scanner does not know."""

import re
from functools import cache, cached_property

from pycheck.lean.names import FIRST, REST
from pycheck.lean.source.lexer import CLOSERS, LITERAL, OPENERS

_WORD = re.compile(rf"#?[{FIRST}][{REST}]*")
_CODE = re.compile(r" *(?=\S)")
_KNOWN_COMMAND = re.compile(
    r"#\w|(?:open|variable|universe|set_option|attribute|include|omit|export|local|scoped"
    r"|notation3?|infix[lr]?|prefix|postfix|macro|macro_rules|syntax|elab|elab_rules|run_cmd"
    rf"|run_meta|initialize|deriving instance)(?![{REST}])"
)
_NEVER_A_COMMAND = frozenset(
    {"_", "by", "do", "where", "with", "deriving", "extends", "termination_by", "decreasing_by"}
    | {"partial_fixpoint", "inductive_fixpoint", "coinductive_fixpoint", "then", "else", "in"}
    | {"fun", "from", "calc", "match", "if", "let", "have", "show", "sorry", "admit", "stop"}
    | {"finally"}
)
_WANTS_MORE = re.compile(
    rf"(?:[=:,←→↔↦∧∨≤≥≠<+/^$∘∈]|[=;|]>|<\||\s[-*|>]|(?<![{REST}.])(?:then|else|from|in|fun))\Z"
)
_OPENS_A_BLOCK = re.compile(rf"(?<![{REST}.])(?:by|do|where|with|calc|decreasing_by)\Z")
_LOCAL_DEFINITIONS = frozenset({"let", "letI", "have", "haveI", "suffices", "by", "do", "calc"})
_BRACKET = re.compile(f"[{re.escape(OPENERS + CLOSERS)}]")

_NEW_SYNTAX = re.compile(rf"(?:macro|syntax|elab|notation3?)(?![{REST}])")
_NEW_SYNTAX_END = re.compile(r"=>|\n\S|\Z")
_ATOM = re.compile(f"{LITERAL}+")
_IS_COMMAND = re.compile(r":\s*command\s*\Z")


@cache
def _line_indented_at_most(indent: int) -> re.Pattern[str]:
    return re.compile(rf"\n(?= {{0,{indent}}}\S)")


class Layout:
    def __init__(self, text: str, masked: str) -> None:
        self._text, self._masked = text, masked

    @cached_property
    def own_syntax(self) -> list[tuple[list[str], bool]]:
        """The words of each syntax that the file declares, and whether it is a command."""
        found = []
        position = 0
        while keyword := _NEW_SYNTAX.search(self._masked, position):
            position = keyword.end()
            if keyword.start() and not self._masked[keyword.start() - 1].isspace():
                continue
            end = _NEW_SYNTAX_END.search(self._masked, position)
            position = end.start() if end else position
            atoms = _ATOM.finditer(self._masked, keyword.end(), position)
            if words := [self._text[a.start() + 1 : a.end() - 1].strip() for a in atoms]:
                is_command = _IS_COMMAND.search(self._masked, keyword.end(), position)
                found.append((words, is_command is not None))
        return found

    @cached_property
    def _own_commands(self) -> set[str]:
        return {words[0] for words, is_command in self.own_syntax if is_command}

    @cached_property
    def _leading_words(self) -> dict[str, set[str]]:
        """For a word, the first words of the file's own syntaxes that have it further on."""
        leading: dict[str, set[str]] = {}
        for words, _ in self.own_syntax:
            for word in words[1:]:
                leading.setdefault(word, set()).add(words[0])
        return leading

    def is_own_syntax(self, keyword: str, words_before: list[str]) -> bool:
        """Whether the keyword belongs to a syntax that one of the words before it began."""
        return not self._leading_words.get(keyword, set()).isdisjoint(words_before)

    def command_end(self, start: int, position: int, limit: int) -> int:
        """The end of the command at `start`, which is known to run at least to `position`.

        A line begins another command if it is no more indented, begins with a word, and follows
        code that could be complete. A body that is itself not indented ends only at a known one.
        """
        text, masked = self._text, self._masked
        before = text[max(0, start - 80) : start].rpartition("\n")[2]
        indent = len(before) - len(before.lstrip(" "))
        flush, depth, last = False, 0, ""
        for line in _line_indented_at_most(indent).finditer(text, position, limit):
            code = _CODE.match(masked, line.end(), limit)
            if masked[line.start()] != "\n" or code is None:
                continue
            passed, position = masked[position : line.start()], line.start()
            last = passed.rstrip()[-20:] or last
            depth += sum(1 if bracket in OPENERS else -1 for bracket in _BRACKET.findall(passed))
            word = _WORD.match(masked, code.end())
            known = _KNOWN_COMMAND.match(masked, code.end())
            # A `where` may have no fields.
            if _OPENS_A_BLOCK.search(last) and not (known and last.endswith("where")):
                flush = True
            elif word is not None:
                complete = depth <= 0 and not _WANTS_MORE.search(last)
                if known:
                    begins = not last.endswith(":=")
                else:
                    unknown = not flush and word[0] not in _NEVER_A_COMMAND
                    begins = complete and (unknown or word[0] in self._own_commands)
                if begins:
                    limit = position
                    break
                flush |= depth <= 0 and word[0] in _LOCAL_DEFINITIONS
        return start + len(masked[start:limit].rstrip())
