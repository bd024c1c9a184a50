"""Follow a file's commands: imports, scopes and declarations."""

import re

from pycheck.lean.names import FIRST, IDENTIFIER, REST, join_name, split_name
from pycheck.lean.source import Source, SourceDeclaration

_DECLARATIONS = (
    "theorem|lemma|def|abbrev|instance|opaque|axiom|structure|inductive|coinductive|example"
    r"|class(?:\s+(?:inductive|abbrev))?|irreducible_def|alias"
)
_SCOPES = frozenset({"namespace", "section", "mutual", "end"})
# Libraries add these keywords, so in core Lean they are ordinary names.
_LIBRARY_KEYWORDS = frozenset({"lemma", "irreducible_def", "alias"})

_EVENT = re.compile(
    rf"@\[|`\(|#exit\b|(?<![{REST}.`«#$])"
    rf"(?:attribute\s*\[|deriving\s+instance|{_DECLARATIONS}|namespace|section|mutual|end)"
    rf"(?:(?<=\[)|(?![{REST}]|\.[{FIRST}«]))"
)
_MODIFIERS = (
    r"(?:(?:private|public|protected|noncomputable|meta|unsafe|partial|nonrec|local"
    r"|scoped(?:\[[^\]]*\])?)\s+)*"
)
_TRAILING_MODIFIERS = re.compile(rf"(?<![{REST}.]){_MODIFIERS}\Z")
_NAME = re.compile(rf"\s*(?:\(\s*priority\s*:=(?:[^()]|\([^()]*\))*\)\s*)?({IDENTIFIER})")
_NAME_ON_THE_LINE = re.compile(rf" +(?!(?:variable|open|{_DECLARATIONS})\s)({IDENTIFIER})")
_NAME_PAIR = re.compile(rf"\s*⟨\s*({IDENTIFIER})\s*,\s*({IDENTIFIER})\s*⟩")
_BRACKETS = {"[": re.compile(r"[\[\]]"), "(": re.compile(r"[()]")}
_HEADER_START = re.compile(r"\s*(?:module\s+)?(?:prelude\s+)?")
_IMPORT = re.compile(rf"(?:public\s+)?(?:meta\s+)?import\s+(?:all\s+)?({IDENTIFIER})\s*")


def imports(source: Source) -> list[str]:
    header = _HEADER_START.match(source.masked)
    position = header.end() if header else 0
    modules = []
    while match := _IMPORT.match(source.masked, position):
        modules.append(join_name(_parts(source, match)))
        position = match.end()
    return modules


def declarations(source: Source) -> list[SourceDeclaration]:
    """Each declaration whose name is written in the file, in order."""
    masked = source.masked
    found: list[SourceDeclaration] = []
    scopes = _Scopes()
    position = closed = 0
    attributes = (0, 0)
    while event := _EVENT.search(masked, position):
        word, position = event[0], event.end()
        if word[-1] in _BRACKETS:
            # Neither an attribute list nor a syntax quotation declares anything.
            position = _after_brackets(masked, position - 1)
            if word == "@[":
                attributes = (event.start(), position)
            continue
        start = _command_start(masked, event, attributes)
        if start is None:
            continue
        for declaration in found[closed:]:
            declaration.limit = start
        closed = len(found)
        if word == "#exit":
            break
        if word in _SCOPES:
            position = scopes.follow(word, source, position)
        elif word != "example" and not word.startswith("deriving"):
            names, position = _declared_names(source, word, position)
            kind = word.split()[0]
            found += [
                SourceDeclaration(
                    scopes.qualify(name), kind, source, start, event.start(), position, len(masked)
                )
                for name in names
            ]
    return found


class _Scopes:
    """The open scopes. Like Lean, it opens one for each component of a dotted name."""

    def __init__(self) -> None:
        self._open: list[tuple[str, str]] = []

    def follow(self, keyword: str, source: Source, position: int) -> int:
        """Apply one command, and return the offset after it."""
        match = None
        if keyword == "section":
            match = _NAME_ON_THE_LINE.match(source.masked, position)
        elif keyword == "namespace" or (keyword == "end" and self._open and self._open[-1][1]):
            match = _NAME.match(source.masked, position)
        parts = _parts(source, match) if match else [""]
        if keyword == "end":
            del self._open[-len(parts) :]
        else:
            self._open += [(keyword, part) for part in parts]
        return match.end() if match else position

    def qualify(self, parts: list[str]) -> str:
        if parts[0] == "_root_":
            return join_name(parts[1:])
        return join_name([part for kind, part in self._open if kind == "namespace"] + parts)


def _parts(source: Source, match: re.Match[str], group: int = 1) -> list[str]:
    return split_name(source.text[match.start(group) : match.end(group)])


def _declared_names(source: Source, keyword: str, position: int) -> tuple[list[list[str]], int]:
    if keyword == "alias" and (pair := _NAME_PAIR.match(source.masked, position)):
        return [_parts(source, pair, group) for group in (1, 2) if pair[group] != "_"], pair.end()
    if match := _NAME.match(source.masked, position):
        return [_parts(source, match)], match.end()
    return [], position


def _command_start(masked: str, event: re.Match[str], attributes: tuple[int, int]) -> int | None:
    """Where the command's attributes and modifiers begin; `None` if the word is no command."""
    start = event.start()
    if masked[start - 1] != "\n":
        modifiers = _TRAILING_MODIFIERS.search(masked, max(0, start - 80), start)
        start = modifiers.start() if modifiers else start
    if attributes[1] and not masked[attributes[1] : start].strip():
        return attributes[0]
    before = masked[masked.rfind("\n", 0, start) + 1 : start].split()
    # A constructor may be called by any keyword: `| def`.
    if before[-1:] == ["|"] or (event[0] in _LIBRARY_KEYWORDS and before[-1:] not in ([], ["in"])):
        return None
    return start


def _after_brackets(masked: str, opening: int) -> int:
    depth = 0
    for bracket in _BRACKETS[masked[opening]].finditer(masked, opening):
        depth += 1 if bracket[0] == masked[opening] else -1
        if not depth:
            return bracket.end()
    return opening + 1
