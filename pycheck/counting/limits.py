"""The methods, and the sizes that each accepts."""

from typing import Literal

from pycheck.errors import PycheckError

Method = Literal["modular", "enumeration", "conjecture", "binomial", "folded", "pfaffian"]

LARGEST_SIZE: dict[Method, int] = {
    "modular": 3000,
    "enumeration": 22,
    "conjecture": 400,
    "binomial": 400,
    "folded": 200,
    "pfaffian": 100,
}
LARGEST_PROBABILITY_SIZE = 20_000


def method_named(name: str) -> Method:
    for method in LARGEST_SIZE:
        if method == name:
            return method
    raise PycheckError(f"unknown method {name!r}; choose one of {', '.join(LARGEST_SIZE)}")


def check_count(n: int, s: int, method: str) -> None:
    _check(n, s, LARGEST_SIZE[method_named(method)], f"the {method} method")


def check_probability(n: int, s: int) -> None:
    _check(n, s, LARGEST_PROBABILITY_SIZE, "probabilities")


def _check(n: int, s: int, limit: int, subject: str) -> None:
    for name, size in (("n", n), ("s", s)):
        if not isinstance(size, int) or isinstance(size, bool):
            raise PycheckError(f"{name} must be a whole number, got {size!r}")
        if size < 0:
            raise PycheckError(f"{name} must not be negative, got {size}")
    if n > limit:
        raise PycheckError(f"n = {n} is past the limit of {limit} for {subject}")
    if s > n:
        raise PycheckError(f"the corner s = {s} is larger than the matrix, n = {n}")
