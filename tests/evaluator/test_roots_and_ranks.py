"""Roots, ranks, factors and large floors on seeded inputs, against answers known another way."""

from math import isqrt, prod
from random import Random

import pytest
import sympy
from flint import fmpq

from pycheck.evaluator import NotEvaluable
from pycheck.evaluator.primitives import PRIMITIVES
from pycheck.evaluator.reals import functions, irrational
from pycheck.evaluator.types.algebra.polynomials import polynomials
from pycheck.evaluator.types.algebra.roots import roots_in
from pycheck.evaluator.types.complexes import COMPLEX
from pycheck.evaluator.types.numbers import factorization, fin
from pycheck.evaluator.types.reals import REAL

X = sympy.Symbol("x")
SEEDS = range(12)


def as_complex(z):
    return complex(*(float(irrational.ball_of(part).mid()) for part in z))


def pair(c):
    return tuple(fmpq(int(part)) for part in c.as_real_imag())


def drawn_factors(random, unit):
    def factor(degree):
        terms = (random.randint(-3, 3) + unit * random.randint(-1, 1) for _ in range(degree))
        return sympy.Poly([random.randint(1, 2), *terms], X)

    return [(factor(random.randint(1, 4)), random.randint(1, 2)) for _ in range(2)]


@pytest.mark.parametrize("unit", [0, sympy.I])
@pytest.mark.parametrize("seed", SEEDS)
def test_the_complex_roots_multiply_to_the_polynomial(seed, unit):
    p = prod(factor**times for factor, times in drawn_factors(Random(seed), unit))
    coefficients = tuple(map(pair, p.all_coeffs()[::-1]))
    roots = roots_in(COMPLEX, coefficients)
    assert len(roots) == p.degree()
    for at in (0.3 + 0.7j, -2.1j, 5.5):
        expected = complex(p.as_expr().subs(X, at) / p.LC())
        assert prod(at - as_complex(z) for z in roots) == pytest.approx(expected)
    for z in roots:
        value = polynomials(COMPLEX).substitute(coefficients, COMPLEX, z)
        assert COMPLEX.equal(value, COMPLEX.numeral(0))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_real_roots_are_those_of_sympy(seed):
    p = prod(factor**times for factor, times in drawn_factors(Random(seed), 0))
    roots = roots_in(REAL, [fmpq(int(c)) for c in p.all_coeffs()[::-1]])
    found = sorted(as_complex((x, 0)).real for x in roots)
    assert found == pytest.approx([float(x) for x in p.real_roots()])


def test_an_enclosed_root_is_no_root_of_another_polynomial():
    (root,) = roots_in(REAL, [fmpq(c) for c in (-2, 0, 0, 1)])
    assert polynomials(REAL).substitute([fmpq(c) for c in (-3, 0, 0, 1)], REAL, root) < 0


@pytest.mark.parametrize("seed", SEEDS)
def test_a_complex_rank_is_that_of_sympy(seed):
    random, inner = Random(seed), seed % 4 + 1

    def entry(*_):
        return random.randint(-1, 1) + sympy.I * random.randint(-1, 1)

    a = (sympy.Matrix(4, inner, entry) * sympy.Matrix(inner, 5, entry)).expand()
    rank = PRIMITIVES["Matrix.rank"].function
    found = rank(fin(4), fin(5), COMPLEX, lambda i: lambda j: pair(a[i, j]))
    assert found == a.to_DM().rank()


@pytest.mark.parametrize("digits", [10, 76, 77, 78, 300, 5000])
def test_a_large_floor_is_an_integer_square_root(digits):
    x = functions.root(fmpq(7)) * 10**digits
    assert irrational.floor(x) == isqrt(7 * 100**digits)
    assert irrational.floor(-x) == -isqrt(7 * 100**digits) - 1


def test_a_long_number_is_factored_if_little_is_left_past_its_small_primes():
    expected = [(2, 200), (997, 30), (1_000_003, 2), (2**61 - 1, 1)]
    assert factorization(prod(p**e for p, e in expected)) == expected
    with pytest.raises(NotEvaluable, match="a number to factor"):
        factorization(2**50 * (2**89 - 1) * (2**107 - 1))
