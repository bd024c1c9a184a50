"""A formula near an end of its variable, as the first terms of a series with exact coefficients.

The coefficients may have the variables that came before. This is what makes a derivative or a
limit exact: Arb's series cannot show that a coefficient is 0, and SymPy's know no junk values.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from math import factorial, inf
from typing import Any

from flint import fmpq

from pycheck.evaluator.limits import Undecided, effort
from pycheck.evaluator.reals import functions
from pycheck.evaluator.reals.functions import HALF, ONE, PI, ZERO, divided, plus, times
from pycheck.evaluator.reals.irrational import Real, floor, sign
from pycheck.evaluator.reals.programs import operands_of, parts_of
from pycheck.evaluator.reals.symbolic import (
    ANYWHERE,
    INTEGRALS,
    End,
    Symbolic,
    placing,
    region_of,
    vanishes,
    variables_of,
)

DEPTHS = (3, 8)
"""How far past its first term a series is taken: at first, and if all of that cancels."""
NO_REST = fmpq(1 << 40)


class Cancelled(Undecided):
    """No term is left of those that were computed."""


@dataclass(frozen=True)
class Expansion:
    """The sum of c·ε^k over the terms (k, c), and O(ε^rest). A far variable is 1/ε."""

    terms: tuple[tuple[fmpq, Real], ...]
    rest: fmpq = NO_REST

    @property
    def start(self) -> fmpq:
        return self.terms[0][0] if self.terms else self.rest

    def coefficient(self, power: int) -> Real:
        if power >= self.rest:
            raise Cancelled("a series is not known far enough")
        return next((c for k, c in self.terms if k == power), ZERO)

    def scaled(self, c: Real, shift: fmpq = ZERO) -> "Expansion":
        rest = self.rest if self.rest == NO_REST else self.rest + shift
        return Expansion(tuple([(k + shift, times(c, x)) for k, x in self.terms]), rest)

    def trimmed(self) -> "Expansion":
        """With a first coefficient that is not 0."""
        first = next((i for i, (_, c) in enumerate(self.terms) if _is_nonzero(c)), len(self.terms))
        return Expansion(self.terms[first:], self.rest)


def _is_nonzero(c: Real) -> bool:
    if any(region_of(serial) is ANYWHERE for serial in variables_of(c)):
        return not vanishes(c)
    return sign(c) != 0


def _collected(terms: Iterable[tuple[fmpq, Real]], rest: fmpq) -> Expansion:
    sums: dict[fmpq, Real] = {}
    for k, c in terms:
        if k < rest:
            sums[k] = plus(sums[k], c) if k in sums else c
    kept = [(k, sums[k]) for k in sorted(sums) if not functions.is_plain_zero(sums[k])]
    return Expansion(tuple(kept), rest)


def _constant(c: Real) -> Expansion:
    return _collected([(ZERO, functions.as_real(c))], NO_REST)


def _sum(a: Expansion, b: Expansion) -> Expansion:
    return _collected([*a.terms, *b.terms], min(a.rest, b.rest))


_BOUNDED = Expansion((), ZERO)


class _Arithmetic:
    def __init__(self, serial: int, end: End, depth: int) -> None:
        self._serial, self._end, self._depth = serial, end, depth

    def of(self, x: Real) -> Expansion:
        done: dict[int, Expansion] = {}
        for part in parts_of(x):
            effort.spend()
            if self._serial not in variables_of(part):
                done[id(part)] = _constant(part)
            else:
                done[id(part)] = self._applied(part, [done[id(y)] for y in operands_of(part)])
        return done[id(x)]

    def _applied(self, part: Symbolic, operands: Sequence[Expansion]) -> Expansion:
        match part.operation, operands:
            case "variable", _:
                return Expansion(((-ONE if self._end.is_far else ONE, ONE),))
            case "add", [a, b]:
                return _sum(a, b)
            case "sub", [a, b]:
                return _sum(a, b.scaled(-ONE))
            case "mul", [a, b]:
                return self._product(a, b)
            case "div", [a, b]:
                return self._product(a, self._power(b, -ONE))
            case "pow", [a, _] if type(n := part.operands[1]) is not Symbolic:
                return self._natural_power(a, int(n))
            case "pow" | "rpow" | "real power", [a, b]:
                return self._general_power(part, a, b)
            case "sqrt", [a]:
                return self._power(a, HALF)
            case "abs", [a]:
                return self._size(a)
            case "exp" | "sin" | "cos" | "atan" | "floor", [a]:
                method: Callable[[Expansion], Expansion] = getattr(self, f"_{part.operation}")
                return method(a)
            case "log" | "log of size", [a]:
                return self._logarithm(a)
            case name, _ if name in INTEGRALS and not self._end.is_far:
                return self._under_the_integral(part)
        raise Undecided("a formula has no series here")

    def _product(self, a: Expansion, b: Expansion) -> Expansion:
        if NO_REST in (a.start, b.start):
            return Expansion(())
        rests = [x.rest + y.start for x, y in ((a, b), (b, a)) if x.rest != NO_REST]
        rest, last = min(rests, default=NO_REST), a.start + b.start + self._depth
        if a.terms and b.terms and a.terms[-1][0] + b.terms[-1][0] >= last:
            rest = min(rest, last)
        effort.spend(1 + len(a.terms) * len(b.terms) // 2)
        pairs = ((j + k, x, y) for j, x in a.terms for k, y in b.terms)
        return _collected(((k, times(x, y)) for k, x, y in pairs if k < rest), rest)

    def _natural_power(self, a: Expansion, n: int) -> Expansion:
        result = _constant(ONE)
        for bit in bin(n)[2:]:
            result = self._product(result, result)
            result = self._product(result, a) if bit == "1" else result
        return result

    def _composed(self, coefficient: Callable[[int], Real], small: Expansion) -> Expansion:
        """The power series with these coefficients, at a value that tends to 0."""
        result, power = _constant(coefficient(0)), _constant(ONE)
        if small.start == NO_REST:
            return result
        count = min(int((self._depth / small.start).ceil()), self._depth)
        for k in range(1, count + 1):
            power = self._product(power, small)
            result = _sum(result, power.scaled(coefficient(k)))
        return _collected(result.terms, min(result.rest, (count + 1) * small.start))

    def _leading(self, a: Expansion) -> tuple[fmpq, Real, Expansion] | None:
        """As c·ε^k·(1 + small); `None` if it is 0 all along."""
        a = a.trimmed()
        self._end.is_touched |= not a.terms or a.start != 0
        if not a.terms:
            if a.rest == NO_REST:
                return None
            raise Cancelled("a formula is too close to 0 for its series to tell")
        k, c = a.terms[0]
        return k, c, Expansion(a.terms[1:], a.rest).scaled(divided(ONE, c), -k)

    def _limit(self, a: Expansion) -> tuple[Real, Expansion] | None:
        """As c + small, if it converges."""
        a = a.trimmed() if a.start < 0 else a
        if a.start < 0 or a.rest <= 0:
            self._end.is_touched = True
            return None
        return a.coefficient(0), Expansion(tuple([t for t in a.terms if t[0] > 0]), a.rest)

    def _power(self, a: Expansion, p: Real) -> Expansion:
        """Lean's power of a negative number is multiplicative too, so no sign is needed."""
        if (leading := self._leading(a)) is None:
            return _constant(functions.real_power(ZERO, p))
        k, c, small = leading
        if k and type(p) is not fmpq:
            raise Undecided("a formula has no series here")
        binomials = [ONE]
        for i in range(self._depth):
            binomials.append(times(binomials[-1], (p - i) * fmpq(1, i + 1)))
        series = self._composed(binomials.__getitem__, small)
        is_root = type(p) is fmpq and p == HALF
        first = functions.root(c) if is_root else functions.real_power(c, p)
        if functions.is_plain_zero(first):
            return Expansion(())
        return series.scaled(first, k * p if k else ZERO)

    def _general_power(self, part: Symbolic, a: Expansion, b: Expansion) -> Expansion:
        base, exponent = part.operands
        if part.operation != "pow" and self._serial not in variables_of(exponent):
            return self._power(a, functions.as_real(exponent))
        if part.operation == "pow" and type(base) is not Symbolic and base == -1:
            self._end.is_touched = True
            return _BOUNDED
        leading = self._leading(a)
        if leading is None or sign(leading[1]) < 0:
            raise Undecided("a formula has no series here")
        return self._exp(self._product(b, self._logarithm(a)))

    def _size(self, a: Expansion) -> Expansion:
        try:
            leading = self._leading(a)
        except Cancelled:
            return Expansion((), a.rest)
        if leading is None:
            return Expansion(())
        k, c, small = leading
        return _sum(_constant(ONE), small).scaled(abs(c), k)

    def _logarithm(self, a: Expansion) -> Expansion:
        if (leading := self._leading(a)) is None:
            return Expansion(())
        k, c, small = leading
        if k:
            raise Undecided("a formula has no series here")
        first = functions.logarithm(c)
        return self._composed(lambda n: fmpq(-((-1) ** n), n) if n else first, small)

    def _exp(self, a: Expansion) -> Expansion:
        if (found := self._limit(a)) is None:
            raise Undecided("a formula has no series here")
        series = self._composed(lambda n: fmpq(1, factorial(n)), found[1])
        return series.scaled(functions.exponential(found[0]))

    def _sin(self, a: Expansion, turns: int = 0) -> Expansion:
        if (found := self._limit(a)) is None:
            return _BOUNDED
        s, c = functions.sine(found[0]), functions.cosine(found[0])
        cycle = (s, c, -s, -c)
        return self._composed(
            lambda n: times(cycle[(n + turns) % 4], fmpq(1, factorial(n))), found[1]
        )

    def _cos(self, a: Expansion) -> Expansion:
        return self._sin(a, 1)

    def _atan(self, a: Expansion) -> Expansion:
        def taylor(n: int) -> Real:
            return fmpq((-1) ** (n // 2), n) if n % 2 else ZERO

        if (found := self._limit(a)) is None:
            if not (a := a.trimmed()).terms or a.start >= 0:
                return _BOUNDED
            rest = self._composed(taylor, self._power(a, -ONE)).scaled(-ONE)
            return _sum(_constant(PI * fmpq(sign(a.terms[0][1]), 2)), rest)
        c, small = found
        turn = self._product(small, self._power(_sum(_constant(ONE), a.scaled(c)), -ONE))
        return _sum(_constant(functions.arctangent(c)), self._composed(taylor, turn))

    def _floor(self, a: Expansion) -> Expansion:
        if (found := self._limit(a)) is None:
            return _sum(a, _BOUNDED)
        c, small = found
        whole = floor(c)
        if _is_nonzero(c - whole):
            return _constant(whole)
        leading = self._leading(small)
        return _constant(whole - (leading is not None and sign(leading[1]) < 0))

    def _under_the_integral(self, part: Symbolic) -> Expansion:
        """Term by term, which is right for most integrands, and so an estimate."""
        from pycheck.evaluator.analysis.integrals import convergent_integral

        body, bound = part.operands
        was_touched, self._end.is_touched = self._end.is_touched, False
        with placing(bound, ANYWHERE):
            series = _Arithmetic(self._serial, self._end, self._depth + 2).of(body)
        if self._end.is_touched:
            raise Undecided("a formula has no series here")
        self._end.is_touched = was_touched
        effort.estimate("an integral is taken to vary as its integrand does", is_firm=True)
        wanted, kind = min(series.rest, fmpq(self._depth)), part.operation
        kept = sum(k < wanted for k, _ in series.terms)
        # The first terms that are left out stand for the rest, and must converge too.
        terms = [(k, convergent_integral(c, bound, kind)) for k, c in series.terms[: kept + 2]]
        return _collected([(k, value()) for k, value in terms[:kept]], wanted)


def expansion(x: Real, serial: int, depth: int) -> Expansion:
    """In a variable that lies at an `End`."""
    end: Any = region_of(serial)
    return _Arithmetic(serial, end, depth).of(x)


def leading_term(x: Real, serial: int, enough: float = inf) -> Expansion:
    """With a first coefficient that is not 0; or with none, if its rest is past `enough`."""
    for depth in DEPTHS:
        try:
            found = expansion(x, serial, depth).trimmed()
        except Cancelled:
            continue
        if found.terms or found.rest == NO_REST or float(found.rest) > enough:
            return found
        if found.rest <= 0:
            break
    raise Cancelled("a formula is too close to 0 for its series to tell")
