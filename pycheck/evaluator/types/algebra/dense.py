"""Polynomials over the commutative rings that FLINT's own do not cover, such as ℕ and ℝ."""

from collections.abc import Hashable, Iterable, Sequence
from itertools import zip_longest
from typing import Any

from pycheck.evaluator import junk
from pycheck.evaluator.limits import effort
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.containers import list_of
from pycheck.values import Exact


class DenseArithmetic(LeanType):
    """A value is the tuple of its coefficients, lowest degree first, without trailing zeros."""

    base: LeanType
    is_plain = False

    def supports(self, method: str) -> bool:
        needed = {"sub": "neg", "div": "inv", "mod": "inv"}.get(method, method)
        if method in ("divides", "quotient", "is_unit"):
            needed = "inv"
        return super().supports(method) and self.base.supports(needed)

    def coefficients(self, p: Value) -> Sequence[Value]:
        found: Sequence[Value] = p
        return found

    def from_coefficients(self, coefficients: Iterable[Value]) -> Value:
        found, zero = list(coefficients), self.base.numeral(0)
        while found and self.base.equal(found[-1], zero):
            found.pop()
        return tuple(found)

    def add(self, a: Value, b: Value) -> Value:
        pairs = zip_longest(a, b, fillvalue=self.base.numeral(0))
        return self.from_coefficients(self.base.add(x, y) for x, y in pairs)

    def sub(self, a: Value, b: Value) -> Value:
        return self.add(a, self.neg(b))

    def neg(self, a: Value) -> Value:
        return tuple(map(self.base.neg, a))

    def mul(self, a: Value, b: Value) -> Value:
        effort.spend(len(a) * len(b) // 8)
        found = [self.base.numeral(0)] * (len(a) + len(b))
        for i, x in enumerate(a):
            for j, y in enumerate(b):
                found[i + j] = self.base.add(found[i + j], self.base.mul(x, y))
        return self.from_coefficients(found)

    def pow(self, a: Value, n: int) -> Value:
        return LeanType.pow(self, a, n)

    def scale(self, c: Value, a: Value) -> Value:
        return self.from_coefficients(self.base.scale(c, x) for x in a)

    def divided(self, a: Value, b: Value) -> tuple[Value, Value]:
        """The quotient and the remainder. The leading coefficient of `b` must be a unit."""
        one, zero = self.base.numeral(1), self.base.numeral(0)
        inverse = one if self.base.equal(b[-1], one) else self.base.quotient(one, b[-1])
        if inverse is None:
            raise self.lacks("division by a polynomial with this leading coefficient")
        quotient: Value = ()
        while len(a) >= len(b):
            term = (*[zero] * (len(a) - len(b)), self.base.mul(a[-1], inverse))
            quotient, a = self.add(quotient, term), self.sub(a, self.mul(term, b))
        return quotient, a

    def div(self, a: Value, b: Value) -> Value:
        return self.divided(a, b)[0] if b else self.numeral(junk.value(junk.DIVISION_BY_ZERO, a))

    def mod(self, a: Value, b: Value) -> Value:
        return self.divided(a, b)[1] if b else a

    def quotient(self, a: Value, b: Value) -> Value | None:
        if not b:
            return None if a else a
        quotient, remainder = self.divided(a, b)
        return None if remainder else quotient

    def equal(self, a: Value, b: Value) -> bool:
        return list_of(self.base).equal(a, b)

    def key(self, a: Value) -> Hashable:
        return list_of(self.base).key(a)

    def to_exact(self, a: Value) -> Exact:
        return list_of(self.base).to_exact(a)

    def from_python(self, value: Any) -> Value:
        return self.from_coefficients(list_of(self.base).from_python(value))
