"""Bracketed stretches of masked text."""

import re
from bisect import bisect_right
from collections.abc import Iterable

_PAIRS = {"[": re.compile(r"[\[\]]"), "(": re.compile(r"[()]")}


class Spans:
    """Stretches of a text, given in order and without overlap.

    >>> spans = Spans([(2, 5), (8, 9)])
    >>> 4 in spans, 5 in spans, spans.start_of(4)
    (True, False, 2)
    """

    def __init__(self, spans: Iterable[tuple[int, int]]) -> None:
        self._ends = dict(spans)
        self._starts = list(self._ends)

    def start_of(self, offset: int) -> int | None:
        """Where the stretch around the offset begins."""
        index = bisect_right(self._starts, offset) - 1
        if index >= 0 and offset < self._ends[self._starts[index]]:
            return self._starts[index]
        return None

    def __contains__(self, offset: int) -> bool:
        return self.start_of(offset) is not None


class Brackets:
    def __init__(self, masked: str) -> None:
        self._masked = masked
        # Remembered, or each would be followed to the end of the text again.
        self._never_closed: set[int] = set()

    def after(self, opening: int) -> int:
        """The offset after the partner of this bracket; after itself if it has none."""
        if opening not in self._never_closed:
            kind, pending = self._masked[opening], []
            for bracket in _PAIRS[kind].finditer(self._masked, opening):
                if bracket[0] == kind:
                    pending.append(bracket.start())
                elif pending.pop() == opening:
                    return bracket.end()
            self._never_closed.update(pending)
        return opening + 1

    def opened_by(self, pattern: re.Pattern[str]) -> Spans:
        """The outermost stretches whose opening bracket ends a match of the pattern."""
        spans, position = [], 0
        while match := pattern.search(self._masked, position):
            position = self.after(match.end() - 1)
            spans.append((match.start(), position))
        return Spans(spans)
