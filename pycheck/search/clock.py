"""Interrupt work at the user's timeout. Nothing else in a search looks at a clock."""

import signal
import traceback
from types import FrameType
from typing import Self
from weakref import WeakSet

from pycheck.evaluator.limits import effort

_AGAIN = 0.25
"""An exception that is raised inside a finaliser is lost, so the signal repeats."""
_LIMITS = ("steps", "width", "may_guess", "may_estimate", "is_tracing", "horizon")
_SPARED = (__name__, WeakSet.__module__)


class _Interrupt(BaseException):
    """Not an `Exception`, which SymPy and the evaluator would catch."""


class Deadline:
    """Leaves its block quietly when the time is up. It may be entered again, but not nested."""

    def __init__(self, seconds: float) -> None:
        self.left = seconds
        self.is_passed = self._is_running = False

    def __enter__(self) -> Self:
        signal.signal(signal.SIGALRM, self._interrupt)
        self._limits = {name: getattr(effort, name) for name in _LIMITS}
        self._is_running = True
        signal.setitimer(signal.ITIMER_REAL, max(self.left, 0.001), _AGAIN)
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> bool:
        self._is_running = False
        self.left = signal.setitimer(signal.ITIMER_REAL, 0)[0]
        if isinstance(error, _Interrupt):
            self.left, self.is_passed = 0, True
            # The signal may have struck just as a block was putting these back. One that is a
            # generator would do so when its frame is freed, which must therefore come first.
            traceback.clear_frames(error.__traceback__)
            for name, value in self._limits.items():
                setattr(effort, name, value)
            return True
        return False

    def _interrupt(self, _number: int, frame: FrameType | None) -> None:
        # An exception in this module's own code could leave the timer running.
        # One in the finaliser of a weak set would be printed, and lost.
        if self._is_running and frame and frame.f_globals.get("__name__") not in _SPARED:
            raise _Interrupt


class Pause:
    """Its block is not interrupted, and counts against no deadline."""

    def __enter__(self) -> None:
        self._left = signal.setitimer(signal.ITIMER_REAL, 0)

    def __exit__(self, *_: object) -> None:
        signal.setitimer(signal.ITIMER_REAL, *self._left)
