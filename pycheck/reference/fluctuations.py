"""The finite objects of cor:tw. SymPy holds the irrational numbers, and is loaded on demand."""

from collections.abc import Callable
from typing import Any

from flint import fmpq

from pycheck.reference.enumeration import xi_values


def y_c() -> Any:
    from sympy import sqrt

    return 1 - sqrt(3) / 2


def kappa() -> Any:
    from sympy import Rational

    return 2 ** Rational(-4, 3) * 3 ** Rational(-1, 6)


def scale(n: int) -> Any:
    """κ n^{1/3}."""
    from sympy import cbrt

    return kappa() * cbrt(n)


def probability(n: int, event: Callable[[int], Any]) -> fmpq:
    """P_n of an event that depends on ξ_n alone."""
    counts = xi_values(n)
    return fmpq(sum(count for xi, count in counts if event(xi)), sum(count for _, count in counts))


def rescaled_at_most(n: int, t: fmpq) -> fmpq:
    """The probability under the limit of eq:tw-limit.

    >>> [rescaled_at_most(4, fmpq(t)) for t in (-5, -3, -1, 0)]
    [0, 2/21, 5/6, 1]
    """
    return probability(n, lambda xi: (n * y_c() - xi) / scale(n) <= _to_sympy(t))


def freezing_size(n: int, t: fmpq) -> int:
    """s_n(t), from the proof of cor:tw.

    >>> [freezing_size(4, fmpq(t)) for t in (-5, -1, 2)]
    [3, 1, -1]
    """
    return int((n * y_c() - scale(n) * _to_sympy(t)) // 1)


def rescaled_below(n: int, t: fmpq) -> fmpq:
    """The probability of the strict inequality, in the proof of cor:tw."""
    return probability(n, lambda xi: (n * y_c() - xi) / scale(n) < _to_sympy(t))


def deviates(n: int, epsilon: fmpq) -> fmpq:
    """P_n(|ξ_n/n − y_c| > ε)."""
    return probability(n, lambda xi: abs(xi - n * y_c()) > n * _to_sympy(epsilon))


def is_rational(x: object) -> bool:
    return isinstance(x, int | fmpq)


def _to_sympy(x: fmpq) -> Any:
    from sympy import Rational

    return Rational(int(fmpq(x).p), int(fmpq(x).q))
