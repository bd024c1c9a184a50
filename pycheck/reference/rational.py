"""The field ℚ(x, y) on FLINT, so that an identity can be typed as the paper displays it.

SymPy's fields do the same, but too slowly for polynomials of degree 100.
"""

from __future__ import annotations

from dataclasses import dataclass

from flint import fmpq, fmpq_mpoly, fmpq_poly, fmpz

from pycheck.reference.polynomials import PLANE, x, y

ONE = PLANE.constant(1)


@dataclass(frozen=True, eq=False)
class Quotient:
    """A quotient of polynomials; compare two by their `lowest_terms`.

    >>> ((X**2 - 1) / (2 * X + 2)).lowest_terms()
    [1/2*x - 1/2, 1]
    """

    top: fmpq_mpoly
    bottom: fmpq_mpoly

    def __post_init__(self) -> None:
        if self.bottom.is_zero():
            raise ZeroDivisionError("a rational function with denominator zero")

    def lowest_terms(self) -> list[fmpq_mpoly]:
        """The coprime numerator and monic denominator."""
        common = self.top.gcd(self.bottom) * self.bottom.leading_coefficient()
        return [self.top / common, self.bottom / common]

    def __add__(self, other: Operand) -> Quotient:
        term = quotient(other)
        return Quotient(self.top * term.bottom + term.top * self.bottom, self.bottom * term.bottom)

    def __mul__(self, other: Operand) -> Quotient:
        factor = quotient(other)
        return Quotient(self.top * factor.top, self.bottom * factor.bottom)

    def __pow__(self, exponent: int) -> Quotient:
        if exponent < 0:
            return Quotient(self.bottom**-exponent, self.top**-exponent)
        return Quotient(self.top**exponent, self.bottom**exponent)

    def __neg__(self) -> Quotient:
        return Quotient(-self.top, self.bottom)

    def __sub__(self, other: Operand) -> Quotient:
        return self + -quotient(other)

    def __rsub__(self, other: Operand) -> Quotient:
        return -self + other

    def __truediv__(self, other: Operand) -> Quotient:
        return self * quotient(other) ** -1

    def __rtruediv__(self, other: Operand) -> Quotient:
        return self**-1 * other

    __radd__ = __add__
    __rmul__ = __mul__


Operand = Quotient | fmpq_mpoly | fmpq | fmpz | int
X, Y = Quotient(x, ONE), Quotient(y, ONE)


def quotient(value: Operand) -> Quotient:
    return value if isinstance(value, Quotient) else Quotient(ONE * value, ONE)


def at(polynomial: fmpq_poly, argument: Quotient) -> Quotient:
    """polynomial(argument), by Horner's rule over one common denominator."""
    top, bottom = argument.lowest_terms()
    *lower, leading = polynomial.coeffs() or [fmpq(0)]
    value, power = ONE * leading, ONE
    for coefficient in reversed(lower):
        power = power * bottom
        value = value * top + power * coefficient
    return Quotient(value, power)
