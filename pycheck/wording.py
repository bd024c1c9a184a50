"""Phrases that messages share."""

from collections.abc import Sequence

from flint import fmpz


def digits(n: int) -> str:
    """In decimal, however long: `str` refuses a number of over 4,300 digits.

    >>> digits(-12), len(digits(10**5000))
    ('-12', 5001)
    """
    return str(fmpz(n))


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def some(items: Sequence[str], shown: int = 5) -> str:
    """A few, and a count of the rest.

    >>> some("abcd", 2)
    'a, b and 2 more'
    """
    rest = len(items) - shown
    return ", ".join(items) if rest < 2 else f"{', '.join(items[:shown])} and {rest:,} more"
