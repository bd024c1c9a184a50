"""Spelling suggestions for error messages."""

from collections.abc import Iterable

_LEAST_LIKENESS = 60
"""Out of 100."""


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A remark to append to a message; empty when nothing is close.

    >>> did_you_mean("lable", ["label", "title"])
    ' (did you mean `label`?)'
    """
    from rapidfuzz import fuzz, process

    close = process.extractOne(word, sorted(known), scorer=fuzz.ratio, score_cutoff=_LEAST_LIKENESS)
    return f" (did you mean `{close[0]}`?)" if close else ""
