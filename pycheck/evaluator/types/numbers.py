"""ℕ, ℤ, ℚ and `Fin n`, with Lean's conventions."""

import operator
from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from math import gcd, inf, isqrt
from random import Random
from typing import Any

from flint import fmpq, fmpz

from pycheck.evaluator import junk
from pycheck.evaluator.limits import (
    MAX_BITS,
    MAX_ELEMENTS,
    NotEvaluable,
    Undecided,
    at_most,
    effort,
)
from pycheck.evaluator.reals.symbolic import Formula, Symbolic
from pycheck.evaluator.types.base import Atomic, Ring, Value
from pycheck.evaluator.types.generation import Source
from pycheck.wording import digits

MAX_FACTORED_BITS = 130
MAX_SMOOTH_BITS = 1 << 14
"""For a number that is short enough once its small primes are taken out."""
_SMALL_PRIME_BITS = 12


def charge_for_bits(bits: int) -> None:
    """For making a number of this length, and for the arithmetic that is then done on it."""
    words = bits >> 9
    effort.charge(words * (1 + isqrt(words) // 4))


class Number(Ring):
    at_most: Callable[[Value, Value], bool] = staticmethod(operator.le)
    rank = 0
    """Its place in ℕ ⊂ ℤ ⊂ ℚ ⊂ ℝ."""

    def from_rational(self, value: fmpq) -> Value:
        raise NotImplementedError

    def holds(self, x: Value) -> bool:
        """Whether a value of some type has the form of this one's."""
        return type(x) is int

    def embed(self, x: Value) -> Value:
        """A number of lower rank."""
        return x

    def pow(self, a: Value, n: int) -> Value:
        if type(n) is not int or n < 256 or isinstance(a, Formula):
            return a**n
        bits = a.bit_length() if type(a) is int else a.height_bits()
        if bits <= 1:
            return a ** (n and 2 - n % 2)
        charge_for_bits(at_most(bits * n, MAX_BITS, "the length of a power"))
        return a**n


class Integers(Number):
    name = "ℤ"
    rank = 1
    bounds = (-inf, inf)

    def among(self, values: Sequence[Value]) -> Sequence[Value]:
        return _between(values, *self.bounds)

    def simplest(self, count: int) -> Sequence[int]:
        return [(k + 1) // 2 if k % 2 else -(k // 2) for k in range(count)]

    def draw(self, source: Source) -> int:
        return source.natural() * source.random.choice((1, 1, -1))

    def numeral(self, n: int) -> int:
        return n

    def div(self, a: Value, b: Value) -> Value:
        """Euclidean: the remainder is never negative."""
        if type(a) is not int or type(b) is not int:
            return Symbolic("rounded div", a, b)
        if not b:
            return junk.value(junk.DIVISION_BY_ZERO, a)
        remainder = a % abs(b)
        if remainder and abs(a) < abs(b):
            return (a - remainder) // b + junk.value(junk.ROUNDED_DIVISION, a, b)
        if remainder:
            junk.note({junk.FLOOR_IS_MEANT})
        return (a - remainder) // b

    def mod(self, a: Value, b: Value) -> Value:
        if type(a) is not int or type(b) is not int:
            return Symbolic("mod", a, b)
        return a % abs(b) if b else a + junk.value(junk.DIVISION_BY_ZERO, "%", a)

    def quotient(self, a: int, b: int) -> int | None:
        if b == 0:
            return None if a else 0
        return None if a % b else a // b

    def from_rational(self, value: fmpq) -> int:
        return int(value.p)

    def samples(self, random: Random) -> Sequence[int]:
        return (0, 1, -1, 2, -2, random.randint(3, 9), -random.randint(3, 9))


class Naturals(Integers):
    name = "ℕ"
    rank = 0
    bounds = (0, inf)

    def supports(self, method: str) -> bool:
        return method != "neg" and super().supports(method)

    def simplest(self, count: int) -> Sequence[int]:
        return range(count)

    def draw(self, source: Source) -> int:
        return source.natural()

    def sub(self, a: Value, b: Value) -> Value:
        try:
            return a - b if a >= b else junk.value(junk.TRUNCATED_SUBTRACTION, a, b)
        except Undecided:
            return Symbolic("truncated sub", a, b)

    def neg(self, a: int) -> int:
        raise self.lacks("`-`")

    def samples(self, random: Random) -> Sequence[int]:
        return (0, 1, 2, 3, random.randint(4, 7), random.randint(8, 12))


class Rationals(Number):
    name = "ℚ"
    rank = 2
    has_roots = False

    def numeral(self, n: int) -> Value:
        return n if isinstance(n, Formula) else fmpq(n)

    integer = numeral

    def embed(self, x: Value) -> Value:
        return self.numeral(x)

    def holds(self, x: Value) -> bool:
        return type(x) is fmpq

    def among(self, values: Sequence[Value]) -> Sequence[Value]:
        return [fmpq(x) if type(x) is int else x for x in values]

    def simplest(self, count: int) -> Sequence[fmpq]:
        found, height = [fmpq(0)], 1
        while len(found) < count:
            pairs = ((height + 1 - q, q) for q in range(1, height + 1))
            found += [fmpq(s * p, q) for p, q in pairs if gcd(p, q) == 1 for s in (1, -1)]
            height += 1
        return found

    def draw(self, source: Source) -> Value:
        whole = source.random.random() < 0.5
        return fmpq(INT.draw(source), 1 if whole else source.natural() + 1)

    def div(self, a: Value, b: Value) -> Value:
        if type(a) is not fmpq or type(b) is not fmpq:
            return Symbolic("div", a, b)
        return a / b if b else fmpq(junk.value(junk.DIVISION_BY_ZERO, a))

    def inv(self, a: Value) -> Value:
        return self.div(fmpq(1), a)

    def quotient(self, a: fmpq, b: fmpq) -> fmpq | None:
        return a / b if b else None if a else a

    def from_rational(self, value: fmpq) -> fmpq:
        return value

    def from_python(self, value: Any) -> fmpq:
        return fmpq(value.numerator, value.denominator)

    def samples(self, random: Random) -> Sequence[fmpq]:
        edges = [fmpq(0), fmpq(1), fmpq(-1), fmpq(2), fmpq(1, 2), fmpq(-2)]
        return edges + [fmpq(s * random.randint(3, 40), random.choice((7, 11))) for s in (1, -1)]

    def generic(self, random: Random) -> fmpq:
        return random.randint(-40, 40) + fmpq(random.randint(1, 100), 101)


class Fin(Atomic):
    at_most: Callable[[Value, Value], bool] = staticmethod(operator.le)

    def __init__(self, size: int) -> None:
        self.size = size
        self.name, self.bounds = f"Fin {digits(size)}", (0, size - 1)

    def among(self, values: Sequence[Value]) -> Sequence[Value]:
        return _between(values, 0, self.size - 1)

    def make(self, value: int) -> int:
        """Lean has proved the bound, so this fails only on a term that Lean would refuse."""
        if not 0 <= value < self.size:
            raise NotEvaluable(f"{value} is not in {self.name}")
        return value

    def numeral(self, n: int) -> int:
        return n % self.size

    def add(self, a: int, b: int) -> int:
        return (a + b) % self.size

    def neg(self, a: int) -> int:
        return -a % self.size

    def mul(self, a: int, b: int) -> int:
        return a * b % self.size

    def pow(self, a: int, n: int) -> int:
        return pow(a, n, self.size)

    def estimate(self) -> float:
        return self.size if self.size < 1 << 500 else inf

    def elements(self) -> Sequence[int]:
        return range(at_most(self.size, MAX_ELEMENTS, "the size of a type"))

    def simplest(self, count: int) -> Sequence[int]:
        return range(min(count, self.size))

    def draw(self, source: Source) -> int:
        if not self.size:
            raise NotEvaluable("`Fin 0` has no value")
        # The ends and the middle are where a word overflows.
        edge = source.random.choice((0, self.size, self.size // 2, None, None))
        if edge is None:
            return source.random.randrange(self.size)
        return (edge + INT.draw(source)) % self.size


class Residues(Fin):
    """`ZMod n` for n > 0."""

    def __init__(self, size: int) -> None:
        super().__init__(size)
        self.name = f"ZMod {digits(size)}"

    def supports(self, method: str) -> bool:
        return method != "at_most" and super().supports(method)

    def scale(self, c: int, a: int) -> int:
        if type(c) is not int:
            raise self.lacks("`•` by a fraction")
        return c * a % self.size

    def inv(self, a: int) -> int:
        """Bézout's coefficient, as Euclid's algorithm gives it, even for a divisor of 0."""
        if gcd(a, self.size) == 1:
            return pow(a, -1, self.size)
        if not a:
            return junk.value(junk.DIVISION_BY_ZERO, 1)
        rest, before, factor, earlier = a, self.size, 1, 0
        while rest:
            times = before // rest
            rest, before, factor, earlier = before % rest, rest, earlier - times * factor, factor
        return earlier % self.size

    def div(self, a: int, b: int) -> int:
        return self.mul(a, self.inv(b)) if b else junk.value(junk.DIVISION_BY_ZERO, a) % self.size

    def quotient(self, a: int, b: int) -> int | None:
        common = gcd(b, self.size)
        return (
            None
            if a % common
            else a // common * pow(b // common, -1, self.size // common) % self.size
        )


def _between(values: Sequence[Value], low: float, high: float) -> Sequence[Value]:
    if isinstance(values, range) and (not values or (low <= values[0] and values[-1] <= high)):
        return values
    return [x for x in values if low <= x <= high]


def factorization(n: int) -> list[tuple[int, int]]:
    """The primes in order, with their exponents."""
    exponents, parts = Counter[int](), [(fmpz(n), 1)] if n > 1 else []
    if MAX_FACTORED_BITS < n.bit_length() <= MAX_SMOOTH_BITS:
        effort.charge(n.bit_length())
        parts = fmpz(n).factor_smooth(_SMALL_PRIME_BITS, proved=0)
    for part, times in parts:
        at_most(part.bit_length(), MAX_FACTORED_BITS, "the length of a number to factor")
        effort.charge(2 + (1 << part.bit_length() // 9))
        # FLINT may list one prime twice, when it turns up in two cofactors.
        for p, e in part.factor():
            exponents[int(p)] += int(e * times)
    return sorted(exponents.items())


def positive_divisors(n: int) -> tuple[int, ...]:
    found = [1] if n else []
    for p, e in factorization(n):
        at_most(len(found) * (e + 1), MAX_ELEMENTS, "the number of divisors")
        found = [d * p**k for d in found for k in range(e + 1)]
    return tuple(sorted(found))


NAT = Naturals()
INT = Integers()
RAT = Rationals()
fin = cache(Fin)
residues = cache(Residues)
