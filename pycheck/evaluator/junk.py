"""Lean's junk values: where they are met, and what happens if they are chosen otherwise."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any

TRUNCATED_SUBTRACTION = "a - b = 0 in ℕ when a < b"
DIVISION_BY_ZERO = "x / 0 = 0"
SINGULAR_INVERSE = "the inverse of a non-invertible element is 0"
DEGREE_OF_ZERO = "natDegree 0 = 0"
NON_MONIC_DIVISOR = "p /ₘ q = 0 when q is not monic"
ROUNDED_DIVISION = "a / b rounds down in ℕ and ℤ"
ROOT_OF_NEGATIVE = "√x = 0, and x ^ y is real, when x < 0"
LOGARITHM_OF_NONPOSITIVE = "log 0 = 0, and log (-x) = log x"
NO_EXTREMUM = "sSup and sInf are 0 for an empty or unbounded set"
SIZE_OF_INFINITE = "an infinite set or type has size 0"
INFINITE_ORDER = "an element of infinite order has order 0"
DEFAULT_VALUE = "a panic, such as xs[i]! out of range, gives the default value"
DIVERGENT_SUM = "∑' is 0 unless the sum converges absolutely"
DIVERGENT_INTEGRAL = "∫ is 0 unless the function is integrable"
NO_DERIVATIVE = "deriv is 0 where there is no derivative"
UNBOUNDED_LIMIT = "limsup and liminf are 0 in ℝ when they would be infinite"
OUTSIDE_ARCSINE = "arcsin and arccos are constant outside [-1, 1]"
FLOOR_IS_MEANT = "a quotient other than 0 is rounded"
"""No junk value, but a sign that a quotient which rounds to 0 is none either: `n / 2` at 1."""

NAMES = {
    TRUNCATED_SUBTRACTION: "truncated-subtraction",
    DIVISION_BY_ZERO: "division-by-zero",
    SINGULAR_INVERSE: "singular-inverse",
    DEGREE_OF_ZERO: "degree-of-zero",
    NON_MONIC_DIVISOR: "non-monic-divisor",
    ROUNDED_DIVISION: "rounded-division",
    ROOT_OF_NEGATIVE: "root-of-negative",
    LOGARITHM_OF_NONPOSITIVE: "logarithm-of-nonpositive",
    NO_EXTREMUM: "no-extremum",
    SIZE_OF_INFINITE: "size-of-infinite",
    INFINITE_ORDER: "infinite-order",
    DEFAULT_VALUE: "default-value",
    DIVERGENT_SUM: "divergent-sum",
    DIVERGENT_INTEGRAL: "divergent-integral",
    NO_DERIVATIVE: "no-derivative",
    UNBOUNDED_LIMIT: "unbounded-limit",
    OUTSIDE_ARCSINE: "outside-arcsine",
}


def name_of(convention: str) -> str:
    """The name by which a claim accepts it."""
    return NAMES.get(convention, convention)


def relied_on(met: Collection[str]) -> set[str]:
    """Of all that a whole run met, the conventions to run again."""
    return set(met) - ({FLOOR_IS_MEANT, ROUNDED_DIVISION} if FLOOR_IS_MEANT in met else set())


@dataclass
class Alteration:
    """Other values for a convention, 0 or 1, as a function of the operands."""

    convention: str
    bit: int | None = None
    """`None` makes them all 1. Else the k-th operands met get that bit of k."""
    order: dict[str, int] = field(default_factory=dict)

    def value(self, operands: tuple[Any, ...]) -> int:
        key = repr([hex(x) if type(x) is int else x for x in operands])
        index = self.order.setdefault(key, len(self.order))
        return 1 if self.bit is None else index >> self.bit & 1


def alterations(convention: str) -> Iterator[Alteration]:
    """Run each before taking the next. One junk value on each side of `=` needs the later ones."""
    first = Alteration(convention)
    yield first
    for bit in range(min((max(len(first.order), 1) - 1).bit_length(), 2)):
        yield Alteration(convention, bit)


@dataclass
class Log:
    altered: str | None = None
    """The convention whose junk value is replaced by another, to see whether it matters."""
    met: set[str] = field(default_factory=set)
    alteration: Alteration | None = None


_current: ContextVar[Log | None] = ContextVar("junk", default=None)


@contextmanager
def watching(altered: str | Alteration | None = None) -> Iterator[Log]:
    if isinstance(altered, Alteration):
        log = Log(altered.convention, alteration=altered)
    else:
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
    inner = Log(outer.altered, alteration=outer.alteration) if outer else Log()
    token = _current.set(inner)
    try:
        return function(argument), inner.met
    finally:
        _current.reset(token)
        note(inner.met)


def muted(function: Callable[..., Any]) -> Callable[..., Any]:
    """The same function, whose junk values are neither logged nor altered."""

    def run(*arguments: Any) -> Any:
        token = _current.set(None)
        try:
            return function(*arguments)
        finally:
            _current.reset(token)

    return run


def value(convention: str, *operands: Any) -> int:
    """Lean's value 0 for an undefined operation, unless this convention is being altered."""
    log = _current.get()
    if log is None:
        return 0
    log.met.add(convention)
    if log.altered != convention:
        return 0
    return log.alteration.value(operands) if log.alteration else 1
