"""What the evaluator refuses."""

MAX_ELEMENTS = 2_000_000
"""The most elements of a finite set, or entries of a matrix, that are ever listed."""
MAX_DEGREE = 100_000
"""The greatest exponent, degree or factorial."""


class NotEvaluable(Exception):
    """A term has no value here. It is never read as a pass."""


def at_most(size: int, limit: int, what: str) -> int:
    if size > limit:
        shown = size if size < 10**18 else "over 10^18"
        raise NotEvaluable(f"{what} is {shown}, past the limit of {limit}")
    return size
