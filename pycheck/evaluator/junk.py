"""Lean's junk values: where they are met, and what happens if they are chosen otherwise."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

TRUNCATED_SUBTRACTION = "a - b = 0 in ℕ when a < b"
DIVISION_BY_ZERO = "x / 0 = 0"
SINGULAR_INVERSE = "the inverse of a non-invertible element is 0"
DEGREE_OF_ZERO = "natDegree 0 = 0"
NON_MONIC_DIVISOR = "p /ₘ q = 0 when q is not monic"


@dataclass
class Log:
    altered: str | None = None
    """The convention whose junk value is replaced by another, to see whether it matters."""
    met: set[str] = field(default_factory=set)


_current: ContextVar[Log | None] = ContextVar("junk", default=None)


@contextmanager
def watching(altered: str | None = None) -> Iterator[Log]:
    log = Log(altered)
    token = _current.set(log)
    try:
        yield log
    finally:
        _current.reset(token)


def note(conventions: set[str]) -> None:
    if log := _current.get():
        log.met |= conventions


def traced(function: Callable[[Any], Any], argument: Any) -> tuple[Any, set[str]]:
    """The result, and the junk values that this call alone met."""
    outer = _current.get()
    inner = Log(outer.altered if outer else None)
    token = _current.set(inner)
    try:
        return function(argument), inner.met
    finally:
        _current.reset(token)
        note(inner.met)


def value(convention: str) -> int:
    """Lean's value 0 for an undefined operation, unless this convention is being altered."""
    log = _current.get()
    if log is None:
        return 0
    log.met.add(convention)
    return int(log.altered == convention)
