"""Which declarations use which. A name may stand in several modules, as `main` does."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator

from pycheck.lean.names import user_name
from pycheck.lean.record.clashing_modules import import_closure
from pycheck.lean.record.model import Declaration, Record

Key = tuple[str, str]
"""A declaration's file and name."""


def key(declaration: Declaration) -> Key:
    return declaration.file, declaration.name


class Usage:
    def __init__(self, record: Record) -> None:
        self.declarations = {key(d): d for module in record.modules for d in module.declarations}
        files = {module.name: module.file for module in record.modules}
        self._imports = {
            m.file: [files[i] for i in m.imports if i in files] for m in record.modules
        }
        self._visible: dict[str, set[str]] = {}
        self._named: dict[str, list[Declaration]] = defaultdict(list)
        self._written: dict[str, list[Declaration]] = defaultdict(list)
        for declaration in self.declarations.values():
            self._named[declaration.name].append(declaration)
            if declaration.span:
                self._written[user_name(declaration.name)].append(declaration)
        self._users: dict[Key, list[Key]] = defaultdict(list)
        for declaration in self.declarations.values():
            for used in self.used_by(declaration):
                self._users[key(used)].append(key(declaration))
        self._commands = {m.file: _outermost(m.declarations) for m in record.modules}

    def is_own(self, name: str) -> bool:
        return name in self._named

    def used_by(self, declaration: Declaration) -> Iterator[Declaration]:
        for name in declaration.uses:
            yield from self._seen_from(declaration.file, self._named.get(name, []))

    def written(self, file: str, name: str) -> list[Declaration]:
        """What a name, as it is written, means in this file."""
        return self._seen_from(file, self._written.get(name, []))

    def dependants(self, declarations: Iterable[Declaration]) -> list[Declaration]:
        """These declarations, and all that use them at any distance."""
        reached = set(map(key, declarations))
        pending = list(reached)
        while pending:
            fresh = set(self._users.get(pending.pop(), ())) - reached
            reached |= fresh
            pending += fresh
        return [self.declarations[found] for found in reached]

    def entry_points(self, affected: list[Declaration]) -> Iterator[Declaration]:
        """Those through which a fault comes in; the others only use one of them."""
        keys = set(map(key, affected))
        covered: set[Key] = set()
        # A type and its constructors use each other, so a cycle may have no first member.
        for declaration in sorted(
            affected, key=lambda d: (any(key(u) in keys for u in self.used_by(d)), d.span is None)
        ):
            if key(declaration) not in covered:
                covered.update(map(key, self.dependants([declaration])))
                yield declaration

    def author(self, declaration: Declaration) -> Declaration:
        """The declaration whose command made this one; itself, if none is known."""
        name, named = user_name(declaration.name), declaration
        while not named.span and (name := name.rpartition(".")[0]):
            named = next(iter(self.written(declaration.file, name)), named)
        if not named.span:
            return declaration
        around = self.command_at(named.file, named.span[:2])
        return around if around and around.span != named.span else named

    def command_at(self, file: str, position: tuple[int, int]) -> Declaration | None:
        """The outermost declaration around a line and column."""
        commands = self._commands.get(file, [])
        index = bisect_right(commands, position, key=_start) - 1
        return commands[index] if index >= 0 and position <= _end(commands[index]) else None

    def next_command(self, file: str, line: int) -> int | None:
        """The line of the first declaration that starts below this line."""
        commands = self._commands[file]
        index = bisect_right(commands, line, key=lambda d: d.line)
        return commands[index].line if index < len(commands) else None

    def _seen_from(self, file: str, candidates: list[Declaration]) -> list[Declaration]:
        if len(candidates) < 2:
            return candidates
        if file not in self._visible:
            self._visible[file] = import_closure(self._imports, [file])
        here = [d for d in candidates if d.file == file]
        return here or [d for d in candidates if d.file in self._visible[file]]


def _start(declaration: Declaration) -> tuple[int, int]:
    return declaration.span[:2] if declaration.span else (0, 0)


def _end(declaration: Declaration) -> tuple[int, int]:
    return declaration.span[2:] if declaration.span else (0, 0)


def _outermost(declarations: Iterable[Declaration]) -> list[Declaration]:
    commands: list[Declaration] = []
    # Of several that share a span, the command's own has the shortest name.
    ordered = sorted((d for d in declarations if d.span), key=lambda d: len(user_name(d.name)))
    for declaration in sorted(sorted(ordered, key=_end, reverse=True), key=_start):
        if not commands or _end(declaration) > _end(commands[-1]):
            commands.append(declaration)
    return commands
