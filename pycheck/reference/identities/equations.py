"""The form of an identity, and the few ways of stating one that the sections share."""

from collections.abc import Iterator
from random import Random

from flint import fmpq, fmpq_mat, fmpq_mpoly

from pycheck.reference.pascal import R
from pycheck.reference.rational import Operand, quotient

Equation = tuple[str, object, object]
Equations = Iterator[Equation]

# A result with no enumeration in its range is still held against the count up to this size.
CHEAP_ENUMERATION = 10


def rational(what: str, left: Operand, right: Operand) -> Equation:
    """An equation in ℚ(x, y), each side as its numerator and denominator."""
    return what, quotient(left).lowest_terms(), quotient(right).lowest_terms()


def skew_and_odd(name: str, source: fmpq_mat) -> Equations:
    reversal = R(source.nrows())
    yield f"{name} is skew symmetric", source.transpose(), -source
    yield f"{name} changes sign under reversal", reversal * source * reversal, -source


def degree_at_most(name: str, kernel: fmpq_mpoly, bound: int) -> Equation:
    within = [bool(degree <= bound) for degree in kernel.degrees()]
    return f"{name} has degree at most {bound} in x and in y", within, [True, True]


def samples(count: int, seed: str) -> list[fmpq]:
    """Distinct rationals, the same on every run; above 1, so that no denominator vanishes."""
    return [fmpq(top, 97) for top in Random(seed).sample(range(98, 10_000), count)]
