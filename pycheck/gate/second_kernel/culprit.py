"""Find by bisection the declaration that nanoda refuses, or on which it is stuck.

To save time a step assumes the theorems before the part that it checks. No verdict rests on that.
"""

from collections.abc import Callable
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass

from pycheck.errors import PycheckError
from pycheck.gate.second_kernel.export_file import Entry, ExportFile
from pycheck.gate.second_kernel.nanoda import Check, checking
from pycheck.gate.second_kernel.running import Deadline


@dataclass(frozen=True)
class Search:
    program: str
    export: ExportFile
    deadline: Deadline
    progress: Callable[[str], None]

    def refused(self) -> Entry | None:
        """The first entry that nanoda refuses; `None` unless that is certain."""
        with suppress(TimeoutError, PycheckError):
            low, high = 0, len(self.export.entries)
            while high - low > 1:
                self.progress(f"looking for the refused declaration among {high - low:,}")
                middle = (low + high) // 2
                low, high = (low, middle) if self._refuses(low, middle) else (middle, high)
            self.progress("confirming the refused declaration")
            if self._refuses(0, high) and not (low and self._refuses(0, low)):
                return self.export.entries[low]
        return None

    def slow(self) -> list[Entry]:
        """The entry on which the time goes, or those left at the deadline; else none."""
        low, high = 0, len(self.export.entries)
        with suppress(TimeoutError, PycheckError):
            while high - low > 1:
                self.progress(f"looking for the slow declaration among {high - low:,}")
                low, high = self._slower_half(low, (low + high) // 2, high)
            if not self._stands_out(low):
                return []
        return self.export.entries[low:high] if high - low < len(self.export.entries) else []

    def _slower_half(self, low: int, middle: int, high: int) -> tuple[int, int]:
        """A race, so that no step waits for the slow declaration or guesses what slow is."""
        with self._check("first", low, middle) as first, self._check("last", middle, high) as last:
            # A slow definition in the first half holds up both, since the second needs it.
            patience = Deadline(self.deadline.seconds_left / 4)
            while not first.verdict():
                if last.verdict() or patience.seconds_left <= 0:
                    return low, middle
                self.deadline.pause()
        return middle, high

    def _stands_out(self, index: int) -> bool:
        """A race has a loser even if nothing is slow. Does this entry double the time?"""
        before = self.deadline.seconds_left
        self._refuses(index, index)
        without = before - self.deadline.seconds_left
        with self._check("first", index, index + 1) as check:
            try:
                check.wait(Deadline(2 * without + 1))
            except TimeoutError:
                return True
        return False

    def _refuses(self, low: int, high: int) -> bool:
        with self._check("first", low, high) as check:
            return check.wait(self.deadline).refusal is not None

    def _check(self, name: str, low: int, high: int) -> AbstractContextManager[Check]:
        part = self.export.path.with_stem(name)
        self.export.write_part(part, low, high)
        return checking(self.program, part, None)
