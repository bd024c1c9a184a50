"""Polynomials: on FLINT over ℤ and ℚ, in one variable or in two (`R[X][Y]`), else as tuples."""

from collections.abc import Hashable, Iterable, Sequence
from functools import cache
from random import Random
from typing import Any

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpq_poly

from pycheck.evaluator import junk
from pycheck.evaluator.limits import MAX_DEGREE, at_most, effort
from pycheck.evaluator.reals.symbolic import is_symbolic
from pycheck.evaluator.types.algebra.dense import DenseArithmetic
from pycheck.evaluator.types.algebra.roots import is_enclosed_root
from pycheck.evaluator.types.base import LeanType, Ring, Value
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.containers import finset, list_of
from pycheck.evaluator.types.generation import Source, Style, atom
from pycheck.evaluator.types.numbers import INT, RAT, Number, Residues, positive_divisors

MAX_DIVISORS = 2000


class Polynomials(Ring):
    """`R[X]`, seen through its coefficients. `scalars` is ℤ or ℚ; FLINT works over ℚ for both."""

    scalars: Number
    base: LeanType

    def numeral(self, n: int) -> Value:
        return self.constant(self.base.numeral(n))

    def key(self, a: Value) -> Hashable:
        return str(a)

    def quotient(self, a: Value, b: Value) -> Value | None:
        if b.is_zero():
            return a if a.is_zero() else None
        result, remainder = divmod(a, b)
        integral = self.scalars is RAT or all(c.q == 1 for c in result.coeffs())
        return result if remainder.is_zero() and integral else None

    def coefficients(self, p: Value) -> Sequence[Value]:
        """Lowest degree first, and without trailing zeros."""
        raise NotImplementedError

    def from_coefficients(self, coefficients: Iterable[Value]) -> Value:
        raise NotImplementedError

    def constant(self, c: Value) -> Value:
        return self.from_coefficients([c])

    def monomial(self, n: int, c: Value) -> Value:
        zeros = [self.base.numeral(0)] * at_most(n, MAX_DEGREE, "a degree")
        return self.from_coefficients([*zeros, c])

    def coefficient(self, p: Value, k: int) -> Value:
        known = self.coefficients(p)
        if is_symbolic(k):
            # Each question cuts the line, so that a `∀ k` is settled piece by piece.
            return next((c for i, c in enumerate(known) if k == i), self.base.numeral(0))
        return known[k] if k < len(known) else self.base.numeral(0)

    def degree(self, p: Value) -> int:
        size = len(self.coefficients(p))
        return size - 1 if size else junk.value(junk.DEGREE_OF_ZERO)

    def coefficients_in(self, target: LeanType, p: Value) -> Sequence[Value]:
        if target is self.base:
            return self.coefficients(p)
        if not isinstance(self.base, Number) or not target.supports("scale"):
            raise self.lacks(f"substitution into {target.name}")
        one = target.numeral(1)
        return [target.scale(c, one) for c in self.coefficients(p)]

    def substitute(self, p: Value, target: LeanType, x: Value) -> Value:
        """Horner's rule in `target`, which is the base ring or an algebra over the numbers."""
        result, terms = target.numeral(0), self.coefficients_in(target, p)
        if not is_enclosed_root(target, terms, x):
            for term in reversed(terms):
                result = target.add(target.mul(result, x), term)
        return result

    def simplest(self, count: int) -> Sequence[Value]:
        found = map(self.from_coefficients, list_of(self.base).small(3 * count))
        return finset(self).distinct(found)

    def draw(self, source: Source) -> Value:
        return self.from_coefficients(list_of(self.base).draw(source))

    def spell(self, a: Value, style: Style) -> str:
        texts = [self.base.spell(c, style) for c in self.coefficients(a)]
        powers = ["", " * Polynomial.X", *(f" * Polynomial.X ^ {k}" for k in range(2, len(texts)))]
        pairs = zip(texts, powers, strict=False)
        return " + ".join(f"Polynomial.C {atom(c)}{x}" for c, x in pairs if c != "0") or "0"

    def samples(self, random: Random) -> Sequence[Value]:
        pool = self.base.samples(random)
        edges = [self.numeral(0), self.numeral(1), self.monomial(1, self.base.numeral(1))]
        return edges + [self.from_coefficients(random.choices(pool, k=k)) for k in (3, 4, 7)]


class OneVariable(Polynomials):
    def __init__(self, base: Number) -> None:
        self.base = self.scalars = base
        self.name = f"{base.name}[X]"

    def coefficients(self, p: fmpq_poly) -> Sequence[Value]:
        return [self.scalars.from_rational(c) for c in p.coeffs()]

    def coefficient(self, p: fmpq_poly, k: int) -> Value:
        if is_symbolic(k):
            return super().coefficient(p, k)
        return self.scalars.from_rational(p[k] if k <= p.degree() else fmpq(0))

    def from_coefficients(self, coefficients: Iterable[Value]) -> fmpq_poly:
        return fmpq_poly(list(coefficients))

    def divisors(self, p: fmpq_poly) -> list[fmpq_poly]:
        """Over ℤ, of a polynomial that is not 0."""
        content, factors = p.numer().factor()
        found = [fmpq_poly([s * d]) for d in positive_divisors(abs(int(content))) for s in (1, -1)]
        for factor, times in factors:
            effort.spend(at_most(len(found) * (times + 1), MAX_DIVISORS, "the number of divisors"))
            found = [d * fmpq_poly(factor) ** k for d in found for k in range(times + 1)]
        return found

    def supports(self, method: str) -> bool:
        return super().supports(method) and (self.base is RAT or method not in ("div", "mod"))

    def div(self, a: fmpq_poly, b: fmpq_poly) -> Value:
        return self.numeral(junk.value(junk.DIVISION_BY_ZERO, a)) if b.is_zero() else a // b

    def mod(self, a: fmpq_poly, b: fmpq_poly) -> Value:
        return a if b.is_zero() else a % b

    def substitute(self, p: fmpq_poly, target: LeanType, x: Value) -> Value:
        is_exact = target is self or (target is RAT and type(x) is fmpq)
        return p(x) if is_exact else super().substitute(p, target, x)

    def from_python(self, value: Any) -> fmpq_poly:
        return fmpq_poly(value)


@cache
def context(variables: int) -> fmpq_mpoly_ctx:
    return fmpq_mpoly_ctx.get(("x", variables))


class TwoVariables(Polynomials):
    """`R[X][Y]` as one flat polynomial, whose first variable is the inner one."""

    def __init__(self, base: OneVariable) -> None:
        self.base, self.scalars = base, base.scalars
        self.name = f"{base.name}[Y]"
        self._latest: tuple[fmpq_mpoly | None, Sequence[fmpq_poly]] = (None, ())

    def coefficients(self, p: fmpq_mpoly) -> Sequence[fmpq_poly]:
        # A matrix of coefficients asks for the same polynomial once for each entry.
        if self._latest[0] is not p:
            inner, outer = (int(degree) + 1 for degree in p.degrees())
            rows: list[list[Value]] = [[0] * inner for _ in range(outer)]
            for (i, j), c in zip(p.monoms(), p.coeffs(), strict=True):
                rows[j][i] = c
            self._latest = (p, [fmpq_poly(row) for row in rows])
        return self._latest[1]

    def from_coefficients(self, coefficients: Iterable[fmpq_poly]) -> fmpq_mpoly:
        rows = enumerate(coefficients)
        return context(2).from_dict({(i, j): c for j, q in rows for i, c in enumerate(q.coeffs())})


class Dense(DenseArithmetic, Polynomials):
    def __init__(self, base: LeanType) -> None:
        self.base, self.name = base, f"{base.name}[X]"


@cache
def polynomials(base: LeanType) -> Polynomials:
    if isinstance(base, OneVariable):
        return TwoVariables(base)
    if base in (INT, RAT) and isinstance(base, Number):
        return OneVariable(base)
    if isinstance(base, Number | Residues | Polynomials) or base is COMPLEX:
        return Dense(base)
    raise base.lacks("polynomials")
