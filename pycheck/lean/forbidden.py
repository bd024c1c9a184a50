"""Constructs in Lean source that let a statement through without a checked proof."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from pycheck.lean.names import FIRST, REST


class Construct(NamedTuple):
    word: str
    offset: int

    @property
    def message(self) -> str:
        return f"`{self.word}` {ADVICE[self.word]}"


_GAP = "leaves a gap in a proof; finish the proof"
_COMPILER = "trusts the compiler in place of the kernel; use `decide` or write a proof"
_REPLACES = "runs other code than the kernel sees; remove it from the proof library"
_UNCHECKED = "adds declarations that the kernel has not checked; remove it"
ADVICE = {
    **dict.fromkeys(("sorry", "sorryAx", "admit"), _GAP),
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
    rf"|autoImplicit)(?![{REST}])"
)
_WINDOW = 200
_ALONE = rf"(?<![{REST}.`«#$])"
_NO_SUFFIX = rf"(?!\.[{FIRST}«])"
_ANY_PREFIX = rf"(?<![{REST}])"
_IN_ATTRIBUTE = r"(?:@|\battribute\s*)\[(?:[^\[\]]*[\s,])?"

# For each word, the ways in which it counts: what must stand before it, and what after.
_CONTEXTS: dict[str, list[tuple[str, str]]] = {
    **{word: [(_ALONE, _NO_SUFFIX)] for word in ("sorry", "sorryAx", "admit", "native_decide")},
    **{word: [(_ALONE, "")] for word in ("bv_decide", "bv_check")},
    **{
        word: [(_ALONE + r"(?:(?:_root_\.)?Lean\.)?", "")]
        for word in ("ofReduceBool", "ofReduceNat", "trustCompiler")
    },
    "axiom": [(_ALONE + r"(?<!\| )", rf"\s+[{FIRST}«$]")],
    "native": [(r"\bdecide\s*(?:[-+]\w+\s+)*\+", ""), (r"\bdecide\b[^\n]*[\s({]", r"\s*:=\s*true")],
    "implemented_by": [(_IN_ATTRIBUTE, "")],
    "extern": [(_IN_ATTRIBUTE, "")],
    # Aesop also has `unsafe` rules, which are harmless.
    "unsafe": [
        (
            _ALONE,
            r"\s+(?:def|abbrev|opaque|instance|theorem|lemma|axiom|example|structure|class"
            r"|inductive|partial|nonrec)\b",
        ),
        (r"(?::=|=>|←|<\||\(|\bdo|\breturn)\s*", r"\s(?!\s*\d+\s*%)"),
    ],
    "skipKernelTC": [(_ANY_PREFIX, r"(?!»?\s+false\b)")],
    "addDeclWithoutChecking": [(_ANY_PREFIX, "")],
    "autoImplicit": [(r"\bset_option\s+(?:weak\.)?«?", r"»?\s+true\b")],
}
_SHOWN_AS = {"native": "decide +native", "skipKernelTC": "debug.skipKernelTC"}


def forbidden_constructs(masked: str) -> Iterator[Construct]:
    """Every one in masked text, those inside macros included."""
    for match in _CANDIDATE.finditer(masked):
        start, end = match.span()
        for before, after in _CONTEXTS[match[0]]:
            if re.compile(after).match(masked, end) and re.compile(before + r"\Z").search(
                masked, max(0, start - _WINDOW), start
            ):
                yield Construct(_SHOWN_AS.get(match[0], match[0]), start)
                break
