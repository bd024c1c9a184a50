"""Power series over ℚ, computed only as far as a coefficient is asked for."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import Any

from flint import fmpq, fmpq_mpoly, fmpq_poly, fmpz_mpoly

from pycheck.evaluator import junk
from pycheck.evaluator.limits import MAX_DEGREE, Inapplicable, NotEvaluable, at_most, effort
from pycheck.evaluator.types.algebra.polynomials import context
from pycheck.evaluator.types.base import UNIT, LeanType, Value
from pycheck.evaluator.types.numbers import RAT, Fin
from pycheck.values import Exact, exact

SHOWN_TERMS = 12
"""How far, in each variable, a series is compared with the reference."""


class Series:
    """`below(n)` is the part of degree below n in each variable."""

    def __init__(self, expand: Callable[[int], fmpq_mpoly]) -> None:
        self._expand = expand
        self._known: tuple[int, fmpq_mpoly] | None = None

    def below(self, n: int) -> fmpq_mpoly:
        if self._known is None or self._known[0] < n:
            with effort.certain():
                self._known = (n, truncate(self._expand(n), n))
            effort.charge(5 + len(self._known[1]))
        reach, known = self._known
        return known if reach == n else truncate(known, n)


def truncate(p: fmpq_mpoly, n: int) -> fmpq_mpoly:
    for variable, degree in zip(p.context().gens(), p.degrees(), strict=True):
        if degree >= n:
            p %= variable**n
    return p


class PowerSeries(LeanType):
    """Two series can be told apart, but never found equal; statements speak of coefficients."""

    def __init__(self, variables: int) -> None:
        self.context = context(variables)
        self.name = f"power series in {variables} variable(s)"

    def of(self, p: fmpq_mpoly) -> Series:
        return Series(lambda _: p)

    def numeral(self, n: int) -> Series:
        return self.of(self.context.constant(n))

    def add(self, a: Series, b: Series) -> Series:
        return Series(lambda n: a.below(n) + b.below(n))

    def total(self, values: Iterable[Series]) -> Series:
        """One node for the whole sum, where `add` would nest one for each term."""
        terms = list(values)
        return Series(lambda n: sum((a.below(n) for a in terms), self.context.constant(0)))

    def neg(self, a: Series) -> Series:
        return Series(lambda n: -a.below(n))

    def mul(self, a: Series, b: Series) -> Series:
        return Series(lambda n: a.below(n) * b.below(n))

    def scale(self, c: Value, a: Series) -> Series:
        return Series(lambda n: a.below(n) * c)

    def inv(self, a: Series) -> Series:
        constant = self.coefficient(a, (0,) * self.context.nvars())
        if constant == 0:
            return self.numeral(junk.value(junk.SINGULAR_INVERSE))

        def newton(n: int) -> fmpq_mpoly:
            p, inverse = a.below(n), self.context.constant(1 / constant)
            while not (error := truncate(1 - p * inverse, n)).is_zero():
                inverse += truncate(inverse * error, n)
            return inverse

        return Series(newton)

    def coefficient(self, a: Series, exponents: tuple[int, ...]) -> fmpq:
        reach = at_most(max(exponents, default=0) + 1, MAX_DEGREE, "a degree")
        return a.below(reach)[exponents]

    def substitute(self, coefficients: list[fmpq], x: Series) -> Series:
        """One node for a whole polynomial, where Horner's rule would nest one for each degree."""

        def expand(n: int) -> fmpq_mpoly:
            result, argument = self.context.constant(0), x.below(n)
            for c in reversed(coefficients):
                result = truncate(result * argument, n) + c
            return result

        return Series(expand)

    def equal(self, a: Series, b: Series) -> bool:
        if a.below(SHOWN_TERMS) != b.below(SHOWN_TERMS):
            return False
        return effort.guess(True, f"the evaluator has no `=` on {self.name}; compare coefficients")

    def _in_first_variable(self, coefficients: Sequence[fmpq]) -> Series:
        x = self.context.gen(0)
        return self.of(sum((c * x**k for k, c in enumerate(coefficients)), x * 0))

    def from_python(self, value: Any) -> Series:
        """A polynomial in as many variables, or in the first of them."""
        if not isinstance(value, fmpq_mpoly | fmpz_mpoly):
            return self._in_first_variable(fmpq_poly(value).coeffs())
        if value.context().nvars() != self.context.nvars():
            raise NotEvaluable(f"the input {value} is not among the {self.name}")
        return self.of(self.context.from_dict(value.to_dict()))

    def to_exact(self, a: Series) -> Exact:
        return exact(a.below(SHOWN_TERMS))


@cache
def power_series(index: LeanType, base: LeanType) -> PowerSeries:
    if base is not RAT or not (index is UNIT or isinstance(index, Fin)):
        raise Inapplicable(f"no power series in the variables {index.name} over {base.name}")
    return PowerSeries(index.size if isinstance(index, Fin) else 1)
