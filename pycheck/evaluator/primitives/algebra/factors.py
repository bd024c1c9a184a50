"""Primes, irreducible elements and roots, whose definitions range over a whole ring."""

from flint import fmpq, fmpq_poly, fmpz, fmpz_poly, nmod_poly

from pycheck.evaluator.limits import MAX_DEGREE, at_most, effort
from pycheck.evaluator.primitives.algebra.integers import is_prime
from pycheck.evaluator.primitives.registry import define, expect, primitive
from pycheck.evaluator.reals.functions import is_plain_zero
from pycheck.evaluator.types.algebra.polynomials import Dense, OneVariable, Polynomials, polynomials
from pycheck.evaluator.types.algebra.roots import roots_in
from pycheck.evaluator.types.algebra.units import INTEGER_UNITS, Inverses
from pycheck.evaluator.types.base import LeanType, Value
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.numbers import (
    INT,
    RAT,
    Integers,
    Number,
    Rationals,
    Residues,
    factorization,
)
from pycheck.evaluator.types.reals import REAL
from pycheck.evaluator.types.sets import sets


def _factors(ring: Polynomials, p: Value) -> list[tuple[Value, int]]:
    """The irreducible factors of positive degree, with their exponents."""
    base, coefficients = ring.base, list(ring.coefficients(p))
    if len(coefficients) < 2:
        return []
    is_word_field = isinstance(base, Residues) and base.size < 1 << 63 and is_prime(base.size)
    if isinstance(base, Residues) and is_word_field:
        found: Value = nmod_poly(coefficients, base.size).factor()[1]
    elif base in (INT, RAT):
        found = fmpq_poly(coefficients).factor()[1]
    else:
        raise ring.lacks("factorization")
    return [(factor, int(exponent)) for factor, exponent in found]


@primitive("Irreducible Prime", "vv")
def _is_irreducible(kind: LeanType, a: Value) -> bool:
    """The two agree in all of these, since factorization there is unique."""
    if isinstance(kind, Integers):
        return is_prime(abs(a))
    if isinstance(kind, Rationals) or kind is COMPLEX:
        return False
    if not isinstance(kind, Polynomials):
        raise kind.lacks("factorization")
    c = kind.coefficients(a)
    if kind.base is COMPLEX or kind.base is REAL:
        has_no_root = (
            kind.base is REAL and len(c) == 3 and not REAL.at_most(4 * c[0] * c[2], c[1] ** 2)
        )
        return len(c) == 2 or has_no_root
    if kind.base is not INT and not kind.base.supports("inv"):
        raise kind.lacks("factorization")
    if isinstance(kind.base, Residues) and not is_prime(kind.base.size):
        raise kind.lacks("factorization")
    count = sum(exponent for _, exponent in _factors(kind, a))
    if kind.base is INT and c:
        count += sum(
            exponent for _, exponent in factorization(abs(int(fmpz_poly(list(c)).content())))
        )
    return count == 1


@primitive("Polynomial.roots", "vv")
def _roots(base: LeanType, p: Value) -> tuple[Value, ...]:
    if base in (REAL, COMPLEX):
        return tuple(roots_in(base, p))
    found: list[Value] = []
    for factor, exponent in _factors(polynomials(base), p):
        if factor.degree() == 1:
            root = -factor[0] / factor[1]
            if base is RAT or type(root) is not fmpq or root.q == 1:
                found += [root if base is RAT else int(root)] * exponent
    return tuple(found)


@primitive("Polynomial.rootSet", "vvv")
def _root_set(base: LeanType, p: Value, target: LeanType) -> Value:
    if target is not base:
        if not isinstance(base, Number) or target not in (RAT, REAL, COMPLEX):
            raise target.lacks("roots from another ring")
        p = polynomials(target).from_coefficients(polynomials(base).coefficients_in(target, p))
    return sets(target).of(_roots(target, p))


def is_field(kind: LeanType) -> bool:
    """Whether it is one of those that the evaluator computes in."""
    return kind in (RAT, REAL, COMPLEX) or (isinstance(kind, Residues) and is_prime(kind.size))


@primitive("IsField", "v")
def _is_field(kind: LeanType) -> bool:
    if isinstance(kind, Polynomials | Integers):
        return False
    return is_prime(expect(Residues, kind, "`IsField`").size)


@primitive("Units", "v")
def _units(ring: LeanType) -> LeanType:
    if ring is not INT:
        raise ring.lacks("list of units")
    return INTEGER_UNITS


define("Invertible", "vv", Inverses)


@primitive("ringChar", "v")
def _characteristic(kind: LeanType) -> int:
    if isinstance(kind, Number) or kind is COMPLEX:
        return 0
    return expect(Residues, kind, "characteristic").size


define("CharP", "vv", lambda kind, p: _characteristic(kind) == p)


@primitive("Polynomial.cyclotomic", "vv")
def _cyclotomic(n: int, base: LeanType) -> Value:
    order = at_most(n, MAX_DEGREE, "a degree")
    coefficients: list[fmpz] = fmpz_poly.cyclotomic(order).coeffs() if n else [fmpz(1)]
    return polynomials(base).from_coefficients(base.integer(int(c)) for c in coefficients)


@primitive("Squarefree", "vv")
def _is_squarefree(kind: LeanType, n: Value) -> bool:
    if not isinstance(kind, Integers):
        raise kind.lacks("factorization")
    return n != 0 and all(exponent == 1 for _, exponent in factorization(abs(n)))


@primitive("IsCoprime", "vvv")
def _is_coprime(kind: LeanType, a: Value, b: Value) -> bool:
    """Some combination of them is 1. In ℕ, that makes one of them 1."""
    if isinstance(kind, OneVariable):
        # Over ℤ a common factor still rules it out, but its absence shows nothing.
        if (is_coprime := a.gcd(b).degree() == 0) and kind.base is not RAT:
            raise kind.lacks("`IsCoprime`")
        return bool(is_coprime)
    if isinstance(kind, Dense) and is_field(kind.base):
        return _has_no_common_factor(kind, a, b)
    if not isinstance(kind, Integers):
        raise kind.lacks("`IsCoprime`")
    return bool(fmpz(a).gcd(b) == 1 if kind is INT else 1 in (a, b))


def _has_no_common_factor(ring: Dense, a: Value, b: Value) -> bool:
    real = [[c[0] if type(c) is tuple and is_plain_zero(c[1]) else c for c in p] for p in (a, b)]
    if all(type(c) is fmpq for p in real for c in p):
        return fmpq_poly(real[0]).gcd(fmpq_poly(real[1])).degree() == 0
    while b:
        effort.spend(len(a) * len(b))
        a, b = b, ring.mod(a, b)
    return len(a) == 1


@primitive("FiniteMultiplicity", "vvv")
def _divides_finitely_often(kind: LeanType, a: Value, b: Value) -> bool:
    if not isinstance(kind, Integers):
        raise kind.lacks("multiplicity")
    return bool(abs(a) != 1 and b != 0)
