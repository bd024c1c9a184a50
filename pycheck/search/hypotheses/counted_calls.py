"""A limit on SymPy's work that does not depend on the machine, or on its load."""

import sys
from collections.abc import Callable
from inspect import CO_GENERATOR
from types import FrameType
from typing import Any, TypeVar

T = TypeVar("T")

_IMPORTING = "_find_and_load"


class _TooMany(BaseException):
    """Not an `Exception`, which SymPy would catch."""


def within_calls(limit: int, work: Callable[[], T]) -> tuple[T | None, int]:
    """The result, unless it takes more calls of Python functions; and the calls that were made.

    Those of an import are free.

    >>> def depth(n): return n and depth(n - 1) + 1
    >>> within_calls(100, lambda: depth(98)), within_calls(100, lambda: depth(99))
    ((98, 100), (None, 100))
    """
    left = limit

    def count(frame: FrameType, _event: str, _argument: object) -> Any:
        nonlocal left
        left -= 1
        code = frame.f_code
        if code.co_name == _IMPORTING:
            return refund_on_return()
        # An exception is lost in a finaliser, which a generator may be running.
        if left < 0 and not code.co_flags & CO_GENERATOR and code.co_name != "__del__":
            raise _TooMany
        return None

    def refund_on_return() -> Any:
        nonlocal left
        before, left = left + 1, sys.maxsize

        def watch(_frame: FrameType, event: str, _argument: object) -> Any:
            nonlocal left
            left = before if event == "return" else left
            return watch

        return watch

    outer = sys.gettrace()
    sys.settrace(count)
    try:
        return work(), limit - left
    except _TooMany:
        return None, limit
    finally:
        sys.settrace(outer)
