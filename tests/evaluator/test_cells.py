"""Quantifiers over all numbers whose bodies compare polynomials, against a plain search."""

import operator

import pytest
from flint import fmpq
from hypothesis import given, settings
from hypothesis import strategies as st

from pycheck.evaluator import Evaluator
from pycheck.evaluator.limits import Undecided
from pycheck.evaluator.truth import everywhere
from pycheck.evaluator.types.numbers import INT, NAT, RAT
from pycheck.evaluator.types.reals import REAL
from pycheck.lean.terms import Term, applied

seeded = settings(derandomize=True, deadline=None, max_examples=150, database=None)
RELATIONS = (operator.lt, operator.le, operator.eq, operator.ne, operator.ge)
polynomials = st.lists(st.integers(-9, 9), min_size=2, max_size=4)
lines = st.tuples(st.integers(-9, 9), st.integers(-3, 3))
# By Cauchy's bound, no sign changes outside these.
WHOLE = range(-12, 13)


def at(coefficients, x):
    return sum(c * x**k for k, c in enumerate(coefficients))


def disjunctions(parts):
    def build(atoms):
        return lambda x: any(relation(at(p, x), 0) for relation, p in atoms)

    return st.lists(st.tuples(st.sampled_from(RELATIONS), parts), min_size=1, max_size=4).map(build)


@seeded
@given(disjunctions(polynomials))
def test_over_the_integers_and_the_naturals(test):
    assert everywhere(INT, None, test) == all(map(test, WHOLE))
    assert everywhere(NAT, None, test) == all(test(n) for n in WHOLE if n >= 0)


@seeded
@given(disjunctions(lines))
def test_over_the_rationals(test):
    assert everywhere(RAT, None, test) == all(test(fmpq(n, 12)) for n in range(-120, 121))


@settings(seeded, max_examples=30)
@given(lines, lines.filter(any), st.sampled_from(RELATIONS))
def test_quotients_and_absolute_values(p, q, relation):
    def test(x):
        return relation(abs(RAT.div(at(p, x), at(q, x))), fmpq(1)) or x == 0

    # Every end of a cell is a multiple of 1/60, at most 18 in size.
    assert everywhere(RAT, None, test) == all(test(fmpq(n, 120)) for n in range(-2200, 2201))


def test_an_outer_variable_may_be_the_counterexample():
    assert everywhere(NAT, None, lambda c: not everywhere(NAT, None, lambda n: n <= c)) is True
    with pytest.raises(Undecided):
        everywhere(NAT, None, lambda c: everywhere(NAT, None, lambda n: n + c >= c))


def test_an_irrational_root_is_not_passed_over():
    assert everywhere(REAL, None, lambda x: x * x != 20001) is False
    with pytest.raises(Undecided):
        everywhere(REAL, None, lambda x: x**3 != 20001)
    with pytest.raises(Undecided):
        everywhere(RAT, None, lambda x: x * x != 20001)
    assert everywhere(INT, None, lambda x: x * x != 20001) is True


@seeded
@given(polynomials, st.sampled_from(["Eq", "LE.le", "GT.gt"]))
def test_the_bounds_of_a_polynomial_lose_no_solution(coefficients, relation):
    kind = Term("const", "Int")

    def number(n):
        literal = applied("OfNat.ofNat", kind, Term("nat", abs(n)))
        return literal if n >= 0 else applied("Neg.neg", kind, literal)

    value = number(0)
    for c in coefficients[::-1]:
        shifted = applied("HMul.hMul", kind, kind, kind, value, Term("var", 0))
        value = applied("HAdd.hAdd", kind, kind, kind, shifted, number(c))
    body, evaluator = applied(relation, kind, value, number(0)), Evaluator({})
    found = evaluator.candidates(Term("fun", "x", (kind, body)))
    solutions = {x for x in WHOLE if evaluator.evaluate(body, (x,))}
    assert (found is None) == bool(solutions & {WHOLE[0], WHOLE[-1]})
    assert found is None or solutions <= set(found)
