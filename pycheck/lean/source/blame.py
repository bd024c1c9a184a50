"""The declarations on which a forbidden construct bears."""

import re
from bisect import bisect_left, bisect_right

from pycheck.lean.source.commands import Outline
from pycheck.lean.source.declarations import Source
from pycheck.lean.source.forbidden import OPTIONS, Construct

_FOR_ONE_COMMAND = re.compile(r"\S*\s+true\s+in\b")
_IN_ATTRIBUTE = re.compile(r"\battribute\s*\[[^\]]*\Z")
_REST_OF_ATTRIBUTE = re.compile(r"[^\]]{0,200}\](.*(?:\n +.*)*)")
_AFTER_IN = re.compile(r"\bin\s*\Z")


class Blame:
    def __init__(self, source: Source, outline: Outline) -> None:
        self._masked, self._outline = source.masked, outline
        self._starts = [declaration.start for declaration in outline.declarations]

    def names(self, construct: Construct) -> tuple[str, ...]:
        if construct.quoted:
            return ()
        around = self._attributed(construct.offset) or self._around(construct.offset)
        if around or construct.word not in OPTIONS:
            return around
        first = bisect_right(self._starts, construct.offset)
        last = bisect_left(self._starts, self._option_end(construct))
        return tuple(d.name for d in self._outline.declarations[first:last])

    def _attributed(self, offset: int) -> tuple[str, ...]:
        """The declarations of this file that an `attribute [...]` around the offset names."""
        inside = _IN_ATTRIBUTE.search(self._masked, max(offset - 200, 0), offset)
        command = inside and _REST_OF_ATTRIBUTE.match(self._masked, offset)
        if not command:
            return ()
        earlier = self._outline.declarations[: bisect_right(self._starts, offset)][::-1]
        meant = (
            next((d.name for d in earlier if f".{d.name}".endswith(f".{name}")), None)
            for name in command[1].split()
        )
        return tuple(filter(None, meant))

    def _around(self, offset: int) -> tuple[str, ...]:
        last = bisect_right(self._starts, offset)
        if not last:
            return ()
        # One `alias` may declare two names.
        first = bisect_left(self._starts, self._starts[last - 1])
        return tuple(d.name for d in self._outline.declarations[first:last] if offset < d.end)

    def _option_end(self, option: Construct) -> int:
        """An option holds for one command, or until its scope ends or it is set again."""
        masked, starts, depths = self._masked, self._outline.starts, self._outline.depths
        following = bisect_right(starts, option.offset)
        if following == len(starts):
            return option.offset
        if _FOR_ONE_COMMAND.match(masked, option.offset):
            start = starts[following]
            return start + 1 if _AFTER_IN.search(masked, option.offset, start) else option.offset
        set_again = re.compile(rf"set_option\s+\S*{option.word}\S*\s+\w+\b(?!\s+in\b)")
        depth = depths[following - 1] if following else 0
        position = option.offset
        for index in range(following, len(starts)):
            # A setting in an inner scope ends with that scope.
            in_this_scope = index == following or depths[index - 1] == depth
            if depths[index] < depth or (
                in_this_scope and set_again.search(masked, position, starts[index])
            ):
                return starts[index]
            position = starts[index]
        return len(masked)
