"""Numbers on which FLINT's or Python's own functions surprise."""

import pytest

from pycheck.evaluator import Evaluator
from pycheck.evaluator.types.generation import Style
from pycheck.evaluator.types.numbers import NAT, factorization, fin, positive_divisors
from pycheck.lean.library import Library
from pycheck.lean.printing import show
from pycheck.lean.terms import Term, applied
from pycheck.probe.judging import judge
from pycheck.search.variants import Slot, Statement, Variant

NUMBER = Term("const", "Nat")
DIGITS = "7" * 5000


@pytest.mark.parametrize(
    "factors", [[(39821, 1), (44389, 2), (237763, 1)], [(41659, 3), (255743, 1)]]
)
def test_each_prime_is_listed_once(factors):
    n, count = 1, 1
    for prime, exponent in factors:
        n, count = n * prime**exponent, count * (exponent + 1)
    assert factorization(n) == factors
    assert len(positive_divisors(n)) == count
    assert Evaluator({}).decide(applied("Squarefree", NUMBER, Term("nat", n))).truth is False


def long_literal():
    return Library().term({"terms": [["nat", DIGITS]], "body": 0})


def test_a_long_literal_is_read_and_written():
    literal = long_literal()
    assert literal.data == 7 * (10**5000 - 1) // 9
    assert show(literal) == NAT.spell(literal.data, Style()) == DIGITS
    assert fin(literal.data).name == f"Fin {DIGITS}"


def test_a_long_literal_is_a_witness():
    term = Term("forall", "n", (NUMBER, applied("Ne", NUMBER, Term("var", 0), long_literal())))
    statement = Statement("claim", 1, (Variant(term, (Slot("variable"),), ()),), None, (), False)
    assert judge(statement, 0, 120).outcome.witness == {"n": DIGITS}
