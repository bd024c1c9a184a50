"""Constructs in Lean source that let a statement through without a checked proof."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from pycheck.lean.names import FIRST, REST
from pycheck.lean.source.brackets import Brackets, Spans
from pycheck.lean.source.commands import Outline
from pycheck.lean.source.declarations import Source
from pycheck.lean.source.tactics import tactic_starts


class Construct(NamedTuple):
    word: str
    offset: int
    quoted: bool = False
    """In a syntax quotation it takes effect elsewhere, if at all."""

    @property
    def message(self) -> str:
        where = "wherever this quotation is used, " if self.quoted else ""
        return f"{where}`{self.word}` {ADVICE[self.word]}"


_GAP = "leaves a gap in a proof; finish the proof"
_COMPILER = "trusts the compiler in place of the kernel; use `decide` or write a proof"
_REPLACES = "runs other code than the kernel sees; remove it from the proof library"
_UNCHECKED = "adds declarations that the kernel has not checked; remove it"
ADVICE = {
    **dict.fromkeys(("sorry", "sorryAx", "admit", "stop"), _GAP),
    **dict.fromkeys(("native_decide", "decide +native", "bv_decide", "bv_check"), _COMPILER),
    **dict.fromkeys(("ofReduceBool", "ofReduceNat", "trustCompiler"), _COMPILER),
    **dict.fromkeys(("implemented_by", "extern"), _REPLACES),
    **dict.fromkeys(("debug.skipKernelTC", "addDeclWithoutChecking"), _UNCHECKED),
    "axiom": "assumes a statement without proof; prove it, or make it a hypothesis",
    "unsafe": "code escapes the kernel's checks; remove it from the proof library",
    "autoImplicit": "is turned on, so a misspelt name becomes a variable; turn it off",
}
OPTIONS = frozenset({"autoImplicit", "debug.skipKernelTC"})
"""These bear on the declarations that follow them."""

_CANDIDATE = re.compile(
    "(?:sorry(?:Ax)?|admit|axiom|native(?:_decide)?|bv_decide|bv_check|ofReduce(?:Bool|Nat)"
    "|trustCompiler|implemented_by|extern|unsafe|skipKernelTC|addDeclWithoutChecking"
    rf"|autoImplicit|stop)(?![{REST}])"
)
_WINDOW = 200
_ALONE = rf"(?<![{REST}.`«#$])"
_NO_SUFFIX = rf"(?!\.[{FIRST}«])"
_ANY_PREFIX = rf"(?<![{REST}])"
_IN_ATTRIBUTE = r"(?:@|\battribute\s*)\[(?:[^\[\]]*[\s,])?"
_TACTICS = ("admit", "stop")
"""These count only where a tactic begins."""

# For each word, the ways in which it counts: what must stand before it, and what after.
_CONTEXTS: dict[str, list[tuple[str, str]]] = {
    **{word: [(_ALONE, _NO_SUFFIX)] for word in ("sorry", "sorryAx", "native_decide")},
    **{word: [(_ALONE, _NO_SUFFIX + r"(?!\s*[:←])")] for word in _TACTICS},
    **{word: [(_ALONE, "")] for word in ("bv_decide", "bv_check")},
    **{
        word: [(_ALONE + r"(?:(?:_root_\.)?Lean\.)?", "")]
        for word in ("ofReduceBool", "ofReduceNat", "trustCompiler")
    },
    "axiom": [(_ALONE + r"(?<!\| )", rf"\s+[{FIRST}«$]")],
    "native": [(r"\bdecide\s*(?:[-+]\w+\s+)*\+", ""), (r"\bdecide\b[^\n]*[\s({]", r"\s*:=\s*true")],
    "implemented_by": [(_IN_ATTRIBUTE, "")],
    "extern": [(_IN_ATTRIBUTE, "")],
    "unsafe": [(_ALONE + r"(?<!\w:)", r"(?!\s*\[?\s*\d+\s*%)" + _NO_SUFFIX)],
    "skipKernelTC": [(_ANY_PREFIX, r"(?!»?\s+false\b)")],
    "addDeclWithoutChecking": [(_ANY_PREFIX, "")],
    "autoImplicit": [(r"\bset_option\s+(?:weak\.)?«?", r"»?\s+true\b")],
}
_SHOWN_AS = {"native": "decide +native", "skipKernelTC": "debug.skipKernelTC"}
_PATTERNS = {
    word: [(re.compile(before + r"\Z"), re.compile(after)) for before, after in contexts]
    for word, contexts in _CONTEXTS.items()
}

_QUOTATION = re.compile(rf"`\(|[qQ](?<![{REST}.].)\(")
# A quotation in a pattern recognises code, and produces none.
_BEFORE_A_PATTERN = re.compile(r"(?:(?<![<|])\|\s*|\b(?:let|matches)\s+|~)\Z")
# Aesop's `unsafe` rules are harmless.
_AESOP_RULES = re.compile(r"@\[|\battribute\s*\[|\((?=\s*(?:add|erase)\s)")
_AESOP_COMMAND = re.compile(r"\b(?:add|erase)_aesop_rules\b(?:.|\n+ )*\Z")
_BEING_NAMED = re.compile(r"(?:\b(?:def|theorem|lemma|abbrev|opaque|axiom)\s+|(\|)\s*)\Z")
# The text of an element, in the HTML syntax of ProofWidgets and Verso.
_IN_ELEMENT = re.compile(r"[^<>{}:=]{0,200}+</[\w.]+>")


def constructs_in(source: Source, commands: Outline) -> Iterator[Construct]:
    masked, places = source.masked, _Places(source, commands)
    for match in _CANDIDATE.finditer(masked):
        word, (start, end) = match[0], match.span()
        if not _is_in_context(word, masked, start, end) or places.is_harmless(word, start):
            continue
        quotation = places.quotations.start_of(start)
        if quotation is None:
            yield Construct(_SHOWN_AS.get(word, word), start)
        elif not _BEFORE_A_PATTERN.search(masked, max(0, quotation - 20), quotation):
            yield Construct(_SHOWN_AS.get(word, word), start, quoted=True)


def _is_in_context(word: str, masked: str, start: int, end: int) -> bool:
    return any(
        after.match(masked, end)
        # Most contexts only look behind, and need no search.
        and any(before.search(masked, max(0, start - width), start) for width in (0, _WINDOW))
        for before, after in _PATTERNS[word]
    )


class _Places:
    """What surrounds a word. Each part is worked out only for a file that needs it."""

    def __init__(self, source: Source, commands: Outline) -> None:
        self._source, self._commands = source, commands

    @cached_property
    def quotations(self) -> Spans:
        return Brackets(self._source.masked).opened_by(_QUOTATION)

    @cached_property
    def _aesop_rules(self) -> Spans:
        return Brackets(self._source.masked).opened_by(_AESOP_RULES)

    @cached_property
    def _tactics(self) -> set[int]:
        return tactic_starts(self._source.text, self._source.masked, set(self._commands.starts))

    @cached_property
    def _queries(self) -> Spans:
        """`#check` shows a type, and neither proves nor runs anything."""
        starts, layout = self._commands.starts, self._source.layout
        limits = [*starts[1:], len(self._source.text)]
        return Spans(
            (start, layout.command_end(start, start, limit))
            for start, limit, keyword in zip(starts, limits, self._commands.keywords, strict=False)
            if keyword.startswith("#check")
        )

    def is_harmless(self, word: str, offset: int) -> bool:
        masked, window = self._source.masked, max(0, offset - _WINDOW)
        if word in _TACTICS and offset not in self._tactics:
            return True
        if word == "unsafe" and (
            offset in self._aesop_rules or _AESOP_COMMAND.search(masked, window, offset)
        ):
            return True
        if named := _BEING_NAMED.search(masked, max(0, offset - 20), offset):
            command = bisect_right(self._commands.starts, offset) - 1
            if not named[1] or (command >= 0 and "inductive" in self._commands.keywords[command]):
                return True
        return offset in self._queries or _IN_ELEMENT.match(masked, offset) is not None
