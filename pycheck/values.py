"""One form for exact values, in which those of Lean and of the reference are compared."""

from collections.abc import Iterable
from dataclasses import dataclass
from numbers import Rational
from typing import Any

from flint import fmpq, fmpq_mat, fmpq_mpoly, fmpq_poly, fmpz, fmpz_mat, fmpz_mpoly, fmpz_poly

Plain = str | list["Plain"]
"""A value for display: a scalar as text, or a list, or a list of rows."""


@dataclass(frozen=True)
class Terms:
    """A polynomial: its nonzero coefficients, by exponents."""

    coefficients: dict[tuple[int, ...], fmpq]


class RealText(str):
    """A real number past ℚ, as Lean's text. `first_difference` compares the number itself."""

    number: Any

    def __new__(cls, text: str, number: Any) -> "RealText":
        self = super().__new__(cls, text)
        self.number = number
        return self

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        """Only the text leaves a worker: it is sent to be shown."""
        return str, (str(self),)


Exact = bool | str | fmpq | Terms | list["Exact"]


def exact(value: Any) -> Exact:
    """The common form of a value; `TypeError` for anything inexact or unknown.

    >>> exact([1, fmpq(1, 2)])
    [1, 1/2]
    """
    match value:
        case bool() | str() | fmpq() | Terms():
            return value
        case int() | fmpz():
            return fmpq(value)
        case Rational():
            return fmpq(int(value.numerator), int(value.denominator))
        case fmpq_poly() | fmpz_poly():
            return Terms({(k,): c for k, c in enumerate(fmpq_poly(value).coeffs()) if c})
        case fmpq_mpoly() | fmpz_mpoly():
            return Terms({tuple(map(int, e)): fmpq(c) for e, c in value.to_dict().items()})
        case fmpq_mat() | fmpz_mat():
            return [list(row) for row in fmpq_mat(value).tolist()]
        case list() | tuple():
            return [exact(entry) for entry in value]
        case set() | frozenset():
            return in_order(map(exact, value))
    raise TypeError(f"a value of type {type(value).__name__} is not exact")


def in_order(values: Iterable[Exact]) -> list[Exact]:
    """The one form of a set: numbers by size, and lists as in a dictionary.

    >>> in_order([exact([2]), exact([1, 3]), exact([1])])
    [[1], [1, 3], [2]]
    """
    return sorted(values, key=_rank)


def _rank(value: Exact) -> tuple[str, Any]:
    if isinstance(value, list):
        return "list", list(map(_rank, value))
    inner = sorted(value.coefficients.items()) if isinstance(value, Terms) else value
    return type(value).__name__, inner


def plain(value: Exact) -> Plain:
    """Polynomials in one or two variables show as their coefficients, lowest degree first."""
    if isinstance(value, list):
        return [plain(entry) for entry in value]
    if not isinstance(value, Terms):
        return str(value)
    known = value.coefficients
    sizes = [max(exponents) + 1 for exponents in zip(*known, strict=True)]
    if len(sizes) == 1:
        return [str(known.get((i,), 0)) for i in range(sizes[0])]
    if len(sizes) == 2:
        return [[str(known.get((i, j), 0)) for j in range(sizes[1])] for i in range(sizes[0])]
    return [f"{c}·x^{list(e)}" for e, c in sorted(known.items())] or ["0"]


def brief(value: Exact, width: int = 60) -> str:
    def spell(shown: Plain) -> str:
        return shown if isinstance(shown, str) else f"[{', '.join(map(spell, shown))}]"

    text = spell(plain(value))
    return text if len(text) <= width else text[: width - 1] + "…"


def first_difference(
    left: Exact, right: Exact, path: tuple[int, ...] = ()
) -> tuple[str, str, str] | None:
    """Where two values first differ, and what each is there.

    >>> first_difference(exact([[1, 2]]), exact([[1, 3]]))
    ('entry (0, 1)', '2', '3')
    """
    where = f"entry ({', '.join(map(str, path))})" if path else "the value"
    if isinstance(left, list) and isinstance(right, list):
        if left == right and not _has_estimates(left):
            return None
        if len(left) != len(right):
            return f"the length of {where}", str(len(left)), str(len(right))
        pairs = enumerate(zip(left, right, strict=True))
        differences = (first_difference(a, b, (*path, i)) for i, (a, b) in pairs)
        return next(filter(None, differences), None)
    if isinstance(left, Terms) and isinstance(right, Terms):
        if left == right:
            return None
        ours, theirs = left.coefficients, right.coefficients
        degree = min(e for e in ours.keys() | theirs.keys() if ours.get(e) != theirs.get(e))
        place = f"the coefficient of degree {', '.join(map(str, degree))}"
        place += f" of {where}" if path else ""
        return place, brief(ours.get(degree, "0")), brief(theirs.get(degree, "0"))
    return None if _same_scalar(left, right) else (where, brief(left), brief(right))


def _has_estimates(value: Exact) -> bool:
    """Their texts show only some of their digits."""
    if isinstance(value, list):
        return any(map(_has_estimates, value))
    return isinstance(value, RealText) and value.startswith("≈")


def _same_scalar(left: Exact, right: Exact) -> bool:
    if isinstance(left, str) and left == right and not _has_estimates(left):
        return True
    if isinstance(left, RealText | fmpq) and isinstance(right, RealText | fmpq):
        first, second = (x.number if isinstance(x, RealText) else x for x in (left, right))
        return bool(first == second)
    return type(left) is type(right) and left == right
