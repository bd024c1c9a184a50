"""Follow a file's commands: imports, scopes and declarations."""

import re
from dataclasses import dataclass, field

from pycheck.lean.names import FIRST, IDENTIFIER, REST, join_name, split_name
from pycheck.lean.source.brackets import Brackets
from pycheck.lean.source.declarations import Source, SourceDeclaration

_DECLARATIONS = (
    "theorem|lemma|def|abbrev|instance|opaque|axiom|structure|inductive|coinductive|example"
    r"|class(?:\s+(?:inductive|abbrev))?|irreducible_def|alias"
)
_SCOPES = frozenset({"namespace", "section", "mutual", "end"})
# Libraries add these keywords, so in core Lean they are ordinary names.
_LIBRARY_KEYWORDS = frozenset({"lemma", "irreducible_def", "alias"})

_EVENT = re.compile(
    rf"@\[|`\(|#(?:exit|check|check_failure)(?![{REST}])|(?<![{REST}.`«#$])"
    rf"(?:attribute\s*\[|deriving\s+instance|{_DECLARATIONS}|namespace|section|mutual|end)"
    rf"(?:(?<=\[)|(?![{REST}]|\.[{FIRST}«]))"
)
_MODIFIER_WORDS = (
    *("private", "public", "protected", "noncomputable", "meta", "unsafe", "partial", "nonrec"),
    *("local", "scoped"),
)
_MODIFIERS = rf"(?:(?:{'|'.join(_MODIFIER_WORDS)}|scoped\[[^\]]*\])\s+)*"
_TRAILING_MODIFIERS = re.compile(rf"(?<![{REST}.]){_MODIFIERS}\Z")
_NAME = re.compile(rf"\s*(?:\(\s*priority\s*:=(?:[^()]|\([^()]*\))*\)\s*)?({IDENTIFIER})")
_NAME_ON_THE_LINE = re.compile(rf" +(?!(?:variable|open|{_DECLARATIONS})\s)({IDENTIFIER})")
_NAME_PAIR = re.compile(rf"\s*⟨\s*({IDENTIFIER})\s*,\s*({IDENTIFIER})\s*⟩")
_SPACE = re.compile(r"\s*")
_WINDOW = 200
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


@dataclass
class Outline:
    """The commands of a file that the scanner follows, in order."""

    declarations: list[SourceDeclaration] = field(default_factory=list)
    starts: list[int] = field(default_factory=list)
    """Where each command begins, whether or not it declares a name."""
    keywords: list[str] = field(default_factory=list)
    depths: list[int] = field(default_factory=list)
    """How many scopes are open after each."""


def declarations(source: Source) -> list[SourceDeclaration]:
    """Each declaration whose name is written in the file, in order."""
    return outline(source).declarations


def outline(source: Source) -> Outline:
    masked = source.masked
    result = Outline()
    found = result.declarations
    scopes, brackets = _Scopes(), Brackets(masked)
    position = closed = 0
    attributes = (0, -1)
    while event := _EVENT.search(masked, position):
        word, position = event[0], event.end()
        if word[-1] in "[(":
            # Neither an attribute list nor a syntax quotation declares anything.
            position = brackets.after(position - 1)
            if word == "@[" and (space := _SPACE.match(masked, position)):
                attributes = (event.start(), space.end())
            continue
        start = _command_start(source, event, attributes)
        if start is None:
            continue
        if word in _SCOPES:
            after = scopes.follow(word, source, position)
            if after is None:
                continue
            position = after
        for declaration in found[closed:]:
            declaration.limit = start
        closed = len(found)
        result.starts.append(start)
        result.keywords.append(word)
        result.depths.append(scopes.depth)
        if word == "#exit":
            break
        if word not in _SCOPES and not word.startswith(("example", "deriving", "#")):
            names, position = _declared_names(source, word, position)
            kind = word.split()[0]
            found += [
                SourceDeclaration(
                    scopes.qualify(name), kind, source, start, event.start(), position, len(masked)
                )
                for name in names
            ]
    return result


class _Scopes:
    """The open scopes. Like Lean, it opens one for each component of a dotted name."""

    def __init__(self) -> None:
        self._open: list[tuple[str, str]] = []
        self._namespace: list[str] = []

    @property
    def depth(self) -> int:
        return len(self._open)

    def follow(self, keyword: str, source: Source, position: int) -> int | None:
        """Apply one command, and return the offset after it; `None` if it can be no command."""
        if keyword == "end":
            return self._close(source, position)
        match = None
        if keyword == "section":
            match = _NAME_ON_THE_LINE.match(source.masked, position)
        elif keyword == "namespace":
            match = _NAME.match(source.masked, position)
            if match is None:
                return None
            self._namespace += _parts(source, match)
        self._open += [(keyword, part) for part in (_parts(source, match) if match else [""])]
        return match.end() if match else position

    def _close(self, source: Source, position: int) -> int | None:
        """Lean's `end` repeats the name of its scope, so any other belongs to another syntax."""
        if match := _NAME_ON_THE_LINE.match(source.masked, position):
            self._drop_sections_inside(_parts(source, match)[-1])
        if not self._open:
            return None
        parts = [""]
        if self._open[-1][1]:
            match = _NAME.match(source.masked, position)
            if match is None:
                return None
            parts, position = _parts(source, match), match.end()
        if [name for _, name in self._open[-len(parts) :]] != parts:
            return None
        for _ in parts:
            if self._open.pop()[0] == "namespace":
                self._namespace.pop()
        return position

    def _drop_sections_inside(self, name: str) -> None:
        """If the named scope is the one to end, no `section` after it was a command."""
        depth = len(self._open)
        while depth and not self._open[depth - 1][1]:
            depth -= 1
        if depth and self._open[depth - 1][1] == name:
            del self._open[depth:]

    def qualify(self, parts: list[str]) -> str:
        if parts[0] == "_root_":
            return join_name(parts[1:])
        return join_name(self._namespace + parts)


def _parts(source: Source, match: re.Match[str], group: int = 1) -> list[str]:
    return split_name(source.text[match.start(group) : match.end(group)])


def _declared_names(source: Source, keyword: str, position: int) -> tuple[list[list[str]], int]:
    if keyword == "alias" and (pair := _NAME_PAIR.match(source.masked, position)):
        return [_parts(source, pair, group) for group in (1, 2) if pair[group] != "_"], pair.end()
    if match := _NAME.match(source.masked, position):
        return [_parts(source, match)], match.end()
    return [], position


def _command_start(source: Source, event: re.Match[str], attributes: tuple[int, int]) -> int | None:
    """Where the command's attributes and modifiers begin; `None` if the word is no command."""
    masked, start = source.masked, event.start()
    if masked[start - 1] != "\n" or masked.endswith(_MODIFIER_WORDS, 0, max(0, start - 1)):
        modifiers = _TRAILING_MODIFIERS.search(masked, max(0, start - 80), start)
        start = modifiers.start() if modifiers else start
    if start <= attributes[1]:
        return attributes[0]
    before = masked[max(0, start - _WINDOW) : start].rpartition("\n")[2].split()
    if not before or before[-1] == "in":
        return start
    # A constructor may be called by any keyword: `| def`.
    if before[-1] == "|" or event[0] in _LIBRARY_KEYWORDS:
        return None
    return None if source.layout.is_own_syntax(event[0], before) else start
