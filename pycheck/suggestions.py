"""Spelling suggestions for error messages."""

from collections.abc import Iterable
from difflib import get_close_matches


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A remark to append to a message; empty when nothing is close.

    >>> did_you_mean("lable", ["label", "title"])
    ' (did you mean `label`?)'
    """
    close = get_close_matches(word, list(known), n=1)
    return f" (did you mean `{close[0]}`?)" if close else ""
