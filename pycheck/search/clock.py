"""Interrupt work that has had its time."""

import signal
from types import FrameType
from typing import Self

_AGAIN = 0.25
"""An exception that is raised inside a finaliser is lost, so the signal repeats."""
_TIMERS = {signal.ITIMER_REAL: signal.SIGALRM, signal.ITIMER_PROF: signal.SIGPROF}


class _Interrupt(BaseException):
    """Not an `Exception`, which SymPy and the evaluator would catch."""


class _Limit:
    """Leaves its block quietly when the time is up. An outer limit waits for it."""

    def __init__(self, timer: int, seconds: float) -> None:
        self._timer, self._seconds = timer, seconds
        self.is_passed = self._is_running = False

    def __enter__(self) -> Self:
        self._outer_left = signal.setitimer(self._timer, 0)[0]
        self._outer = signal.signal(_TIMERS[self._timer], self._interrupt)
        self._is_running = True
        signal.setitimer(self._timer, self._seconds, _AGAIN)
        return self

    def __exit__(self, _kind: object, error: BaseException | None, _trace: object) -> bool:
        self._is_running = False
        spent = self._seconds - signal.setitimer(self._timer, 0)[0]
        if self._outer_left:
            signal.signal(_TIMERS[self._timer], self._outer)
            signal.setitimer(self._timer, max(self._outer_left - spent, 0.001), _AGAIN)
        self.is_passed = isinstance(error, _Interrupt) and error.args[0] is self
        return self.is_passed

    def _interrupt(self, _number: int, frame: FrameType | None) -> None:
        # An exception in this module's own code could leave a timer running.
        if self._is_running and frame and frame.f_globals is not globals():
            raise _Interrupt(self)


def deadline(seconds: float) -> _Limit:
    """By the clock on the wall."""
    return _Limit(signal.ITIMER_REAL, seconds)


def at_most(seconds: float) -> _Limit:
    """Of the processor's time."""
    return _Limit(signal.ITIMER_PROF, seconds)


class Pause:
    """Its block is not interrupted, and counts against no limit."""

    def __enter__(self) -> None:
        self._left = {timer: signal.setitimer(timer, 0) for timer in _TIMERS}

    def __exit__(self, *_: object) -> None:
        for timer, (seconds, interval) in self._left.items():
            signal.setitimer(timer, seconds, interval)
