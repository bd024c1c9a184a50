"""What every part of the reference needs: signs, binomials, size guards and a safe cache."""

from collections.abc import Callable
from functools import lru_cache, wraps
from math import comb
from typing import Any, ParamSpec, TypeVar, cast

from flint import fmpq_mat, fmpq_mpoly, fmpq_poly

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def sign(exponent: int) -> int:
    """(−1)^exponent, an integer even for a negative exponent."""
    return -1 if exponent % 2 else 1


def binomial(top: int, bottom: int) -> int:
    """The binomial coefficient, zero outside its natural range as in section 2.

    >>> binomial(4, 2), binomial(2, 4), binomial(4, -1)
    (6, 0, 0)
    """
    return comb(top, bottom) if 0 <= bottom <= top else 0


def require(name: str, value: int, low: int, high: int | None = None) -> None:
    """Refuse a size for which the paper does not define the object."""
    if value < low or (high is not None and value > high):
        allowed = f"{name} ≥ {low}" if high is None else f"{low} ≤ {name} ≤ {high}"
        raise ValueError(f"the paper needs {allowed}, got {name} = {value}")


def cached(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Remember results and hand out copies, since FLINT's matrices and polynomials are mutable.

    The cache is bounded to spare memory; a function that returns a number uses `functools.cache`.
    """
    remembered: Any = lru_cache(maxsize=256)(function)

    @wraps(function)
    def copying(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        value = remembered(*args, **kwargs)
        if isinstance(value, fmpq_mat | fmpq_poly | fmpq_mpoly | list):
            return cast(Result, type(value)(cast(Any, value)))
        return cast(Result, value)

    return copying
