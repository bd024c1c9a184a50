"""Seeded random terms, evaluated here and by SymPy; and what the evaluator must refuse."""

import pytest
import sympy
from flint import fmpq
from hypothesis import given, settings
from hypothesis import strategies as st

from pycheck.evaluator import Evaluator, NotEvaluable
from pycheck.evaluator.types.algebra.matrices import Matrix, matrices
from pycheck.evaluator.types.algebra.polynomials import polynomials
from pycheck.evaluator.types.containers import finset
from pycheck.evaluator.types.functions import Table
from pycheck.evaluator.types.numbers import NAT, RAT, fin
from pycheck.lean.terms import Term, applied
from pycheck.values import exact

seeded = settings(derandomize=True, deadline=None, max_examples=40, database=None)
Q, Z, N = (Term("const", name) for name in ("Rat", "Int", "Nat"))
POLYNOMIAL, SERIES = applied("Polynomial", Q), applied("PowerSeries", Q)
t = sympy.Symbol("t")
small = st.integers(-4, 4)


def number(kind, n):
    literal = applied("OfNat.ofNat", kind, Term("nat", abs(n)))
    return literal if n >= 0 else applied("Neg.neg", kind, literal)


def binary(name, kind, a, b):
    return applied(f"H{name}.h{name}", kind, kind, kind, a, b)


def rational(value):
    return sympy.Rational(int(value.p), int(value.q))


def expressions(kind, variable):
    """Pairs of a Lean term and the same expression in SymPy."""
    leaves = small.map(lambda n: (number(kind, n), sympy.Integer(n))) | st.just((variable, t))
    operations = {"Add": sympy.Add, "Mul": sympy.Mul, "Sub": lambda a, b: a - b}

    def combine(name, a, b):
        return binary(name, kind, a[0], b[0]), operations[name](a[1], b[1])

    def grow(inner):
        return st.builds(combine, st.sampled_from(list(operations)), inner, inner)

    return st.recursive(leaves, grow, max_leaves=8)


polynomial_terms = expressions(POLYNOMIAL, applied("Polynomial.X", Q))


def as_sympy(polynomial):
    return sum(rational(c) * t**k for k, c in enumerate(polynomial.coeffs()))


@seeded
@given(polynomial_terms, polynomial_terms)
def test_composition(outer, inner):
    value = Evaluator({}).evaluate(applied("Polynomial.comp", Q, outer[0], inner[0]))
    assert sympy.expand(as_sympy(value) - outer[1].subs(t, inner[1])) == 0


@seeded
@given(polynomial_terms, polynomial_terms)
def test_divisibility(divisor, dividend):
    value = Evaluator({}).evaluate(applied("Dvd.dvd", POLYNOMIAL, divisor[0], dividend[0]))
    q, p = (sympy.Poly(term[1], t, domain="QQ") for term in (divisor, dividend))
    assert value == (p.is_zero if q.is_zero else p.rem(q).is_zero)


@seeded
@given(expressions(SERIES, applied("PowerSeries.X", Q)), st.integers(0, 5))
def test_the_inverse_of_a_series(series, k):
    term = applied("PowerSeries.coeff", Q, number(N, k), applied("Inv.inv", SERIES, series[0]))
    invertible = series[1].subs(t, 0) != 0
    expected = (1 / series[1]).diff(t, k).subs(t, 0) / sympy.factorial(k) if invertible else 0
    assert rational(Evaluator({}).evaluate(term)) == expected


@seeded
@given(st.integers(-50, 50), st.integers(-9, 9).filter(bool))
def test_integer_division_is_euclidean(a, b):
    quotient, remainder = (
        Evaluator({}).evaluate(binary(name, Z, number(Z, a), number(Z, b)))
        for name in ("Div", "Mod")
    )
    assert remainder == sympy.Mod(a, abs(b))
    assert quotient == sympy.sign(b) * sympy.floor(sympy.Rational(a, abs(b)))


def square(entries):
    return st.integers(1, 4).flatmap(
        lambda n: st.lists(st.lists(entries, min_size=n, max_size=n), min_size=n, max_size=n)
    )


@seeded
@given(square(st.integers(-2, 2)))
def test_determinant_rank_and_inverse(rows):
    size, theirs = len(rows), sympy.Matrix(rows)
    index = applied("Fin", number(N, size))
    scope = (Matrix(matrices(fin(size), fin(size), RAT), [list(map(fmpq, r)) for r in rows]),)

    def run(name, *types):
        return Evaluator({}).evaluate(applied(name, *types, Term("var", 0)), scope)

    assert rational(run("Matrix.det", index, Q)) == theirs.det()
    assert run("Matrix.rank", index, index, Q) == theirs.rank()
    inverse = run("Inv.inv", applied("Matrix", index, index, Q))
    expected = theirs.inv() if theirs.det() else sympy.zeros(size)
    assert sympy.Matrix([list(map(rational, row)) for row in inverse.rows]) == expected


@seeded
@given(square(st.tuples(st.integers(-1, 1), st.integers(-1, 1))))
def test_a_determinant_of_polynomials(rows):
    ring, index = polynomials(RAT), fin(len(rows))
    kind = matrices(index, index, ring)
    value = kind.det(Matrix(kind, [list(map(ring.from_coefficients, row)) for row in rows]))
    expected = sympy.Matrix([[a + b * t for a, b in row] for row in rows]).det("laplace")
    assert sympy.expand(as_sympy(value) - expected) == 0


TRUE, ONE = Term("const", "True"), number(N, 1)
ROOT = applied("Nat.sqrt", Term("var", 0))


@pytest.mark.parametrize(
    ("term", "cause"),
    [
        (applied("Or", TRUE, Term("const", "Real.Gamma")), "does not know `Real.Gamma`"),
        (applied("HMul.hMul", N, N, N, Term("foreign", "HMul"), ONE, ONE), "`HMul` is not the lib"),
        (Term("forall", "n", (N, applied("Nat.le", ROOT, Term("var", 0)))), "ℕ cannot be listed"),
        (applied("Eq", SERIES, number(SERIES, 1), number(SERIES, 1)), "no `=` on power series"),
        (applied("HPow.hPow", N, N, N, number(N, 2), number(N, 10**9)), "past the limit"),
        (applied("Finset.range", number(N, 10**12)), "past the limit"),
        (applied("HAdd.hAdd", N, Z, Z, ONE, ONE), "no `ℕ \\+ ℤ`"),
    ],
)
def test_a_refusal_names_its_cause(term, cause):
    with pytest.raises(NotEvaluable, match=cause):
        Evaluator({}).evaluate(term)


def test_a_set_of_sets_has_one_exact_form():
    kind = finset(finset(NAT))
    forms = [kind.to_exact(sets) for sets in (((2,), (1,)), ((1,), (2,)))]
    assert forms == [[[1], [2]], [[1], [2]]]
    assert exact({frozenset({2}), frozenset({1})}) == forms[0]
    assert kind.to_exact(((3, 1), (2,))) == [[1, 3], [2]]


@seeded
@given(square(st.integers(0, 2)))
def test_a_unit_among_matrices_over_the_naturals_is_a_permutation(rows):
    kind = matrices(fin(len(rows)), fin(len(rows)), NAT)
    is_permutation = all(sum(line) == 1 for line in (*rows, *zip(*rows, strict=True)))
    assert kind.is_unit(Matrix(kind, rows)) == is_permutation


def test_a_span_holds_its_combinations_and_not_its_rows():
    space = Term("arrow", "", (applied("Fin", number(N, 2)), Q))
    generators = applied("Singleton.singleton", space, applied("Set", space), Term("var", 1))
    span = applied("Submodule.span", Q, space, generators)
    member = applied("Membership.mem", space, applied("Submodule", Q, space), span, Term("var", 0))

    def holds(generator, vector):
        return Evaluator({}).evaluate(
            member, (Table(map(fmpq, vector)), Table(map(fmpq, generator)))
        )

    assert (holds((0, 0), (0, 0)), holds((1, 2), (3, 6)), holds((1, 2), (1, 1))) == (
        True,
        True,
        False,
    )


def test_a_long_sum_of_series():
    summand = Term("fun", "i", (N, applied("PowerSeries.X", Q)))
    total = applied("Finset.sum", N, SERIES, applied("Finset.range", number(N, 9000)), summand)
    assert Evaluator({}).evaluate(applied("PowerSeries.coeff", Q, number(N, 1), total)) == 9000


def test_a_function_does_not_guess_how_it_acts_on_a_function_of_functions():
    row = Term("arrow", "", (applied("Fin", number(N, 2)), Z))
    rows = Term("arrow", "", (applied("Fin", number(N, 2)), row))
    with pytest.raises(NotEvaluable, match="•"):
        Evaluator({}).evaluate(applied("HSMul.hSMul", row, rows, rows, ONE, ONE))
