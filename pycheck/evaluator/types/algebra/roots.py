"""The roots of a polynomial in ℝ and in ℂ: in radicals up to degree 2, and enclosed beyond it."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from flint import acb, acb_poly, ctx, fmpq, fmpq_poly, fmpz_poly

from pycheck.evaluator.limits import Undecided, at_most, effort
from pycheck.evaluator.reals import functions
from pycheck.evaluator.reals.functions import HALF, ZERO
from pycheck.evaluator.reals.irrational import (
    PRECISION,
    Irrational,
    Real,
    Rigor,
    approximate,
    ball_of,
    sign,
)
from pycheck.evaluator.reals.symbolic import is_symbolic
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.reals import REAL

MAX_DEGREE = 64

Complex = tuple[Real, Real]

# The stubs leave out the multiplicities.
_isolated: Any = fmpz_poly.complex_roots


def roots_in(field: LeanType, p: Sequence[Value]) -> list[Value]:
    """From its coefficients, the last of which is not 0. A multiple root is repeated."""
    if field is COMPLEX:
        return _roots(p)
    return [x for x, y in _roots([(c, ZERO) for c in p]) if functions.is_plain_zero(y)]


def is_enclosed(z: Value) -> bool:
    x = z[0] if type(z) is tuple else z
    return type(x) is Irrational and x.operation == "approximate"


def is_enclosed_root(field: LeanType, p: Sequence[Value], z: Value) -> bool:
    """Whether it is one that `roots_in` gives. Its ball alone could never show that."""
    if field not in (REAL, COMPLEX) or not is_enclosed(z):
        return False
    parts = [x for c in p for x in c] if field is COMPLEX else p
    if not 3 < len(p) <= MAX_DEGREE + 1 or any(type(x) is not fmpq for x in parts):
        return False
    return any(root is z for root in roots_in(field, p))


def _roots(p: Sequence[Complex]) -> list[Complex]:
    parts = [x for c in p for x in c]
    if is_symbolic(*parts):
        raise Undecided("the value depends on a variable")
    if len(p) <= 3:
        return _in_radicals(p)
    if any(type(x) is not fmpq for x in parts):
        raise Undecided("the roots of a polynomial with irrational coefficients are not known")
    effort.spend(at_most(len(p) - 1, MAX_DEGREE, "the degree of a polynomial to solve") ** 2)
    real, imaginary = fmpq_poly(parts[::2]), fmpq_poly(parts[1::2])
    if imaginary.is_zero():
        return [z for factor, times in real.factor()[1] for z in _of_factor(factor) * times]
    # Times its conjugate, it has rational coefficients.
    factors = (real**2 + imaginary**2).factor()[1]
    found = [z for factor, _ in factors for z in _of_factor(factor) for _ in range(_order(p, z))]
    if len(found) != len(p) - 1:
        raise Undecided("two roots of a polynomial are too close to tell apart")
    return found


def _order(p: Sequence[Complex], z: Complex) -> int:
    """At least its multiplicity as a root. If these add up to the degree, each is exact."""
    with ctx.workprec(PRECISION):
        derived, order = acb_poly([acb(*map(ball_of, c)) for c in p]), 0
        while derived(acb(*map(ball_of, z))).contains(0):
            derived, order = derived.derivative(), order + 1
    return order


def _of_factor(factor: fmpq_poly) -> list[Complex]:
    if factor.degree() <= 2:
        return _in_radicals([(c, ZERO) for c in factor.coeffs()])
    return _enclosed(tuple(map(int, factor.numer().coeffs())))


@lru_cache(maxsize=1 << 10)
def _enclosed(irreducible: tuple[int, ...]) -> list[Complex]:
    """They are kept, since an enclosed number is known to equal only itself."""
    found: list[Complex] = []
    with ctx.workprec(PRECISION):
        # FLINT gives a real root an imaginary part that is exactly 0, and any other a sign.
        for z, _ in _isolated(fmpz_poly(list(irreducible))):
            x = approximate(z.real, Rigor.ENCLOSED)
            if z.imag.is_zero():
                found.append((x, ZERO))
            elif z.imag > 0:
                found += [(x, approximate(y, Rigor.ENCLOSED)) for y in (z.imag, -z.imag)]
    return found


def _in_radicals(p: Sequence[Complex]) -> list[Complex]:
    if len(p) <= 2:
        return [COMPLEX.neg(COMPLEX.div(p[0], p[1]))] if len(p) == 2 else []
    middle = COMPLEX.scale(-HALF, COMPLEX.div(p[1], p[2]))
    offset = _square_root(COMPLEX.sub(COMPLEX.mul(middle, middle), COMPLEX.div(p[0], p[2])))
    return [COMPLEX.add(middle, offset), COMPLEX.sub(middle, offset)]


def _square_root(z: Complex) -> Complex:
    x, y = z
    if not sign(y):
        return (functions.root(x), ZERO) if sign(x) >= 0 else (ZERO, functions.root(-x))
    real = functions.root((COMPLEX.norm(z) + x) * HALF)
    return real, functions.divided(y * HALF, real)
