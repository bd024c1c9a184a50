"""Statements on ℝ and ℂ that fail only at a root, at a multiple of π, or very far out."""

import pytest

from pycheck.lean.terms import Term, applied
from pycheck.probe.judging import judge
from pycheck.search.variants import Slot, Statement, Variant

X, Y = Term("var", 0), Term("var", 1)


class Field:
    def __init__(self, name):
        self.kind = Term("const", name)

    def number(self, n):
        literal = applied("OfNat.ofNat", self.kind, Term("nat", abs(n)))
        return literal if n >= 0 else applied("Neg.neg", self.kind, literal)

    def operation(self, name, a, b):
        return applied(name, self.kind, self.kind, self.kind, a, b)

    def polynomial(self, *coefficients):
        """In the last variable, the leading coefficient first."""
        total, *rest = map(self.number, coefficients)
        for c in rest:
            total = self.operation("HAdd.hAdd", self.operation("HMul.hMul", total, X), c)
        return total

    def relation(self, name, a, b):
        return applied(name, self.kind, *(self.number(x) if type(x) is int else x for x in (a, b)))

    def judged(self, conclusion, names="x", hypothesis=None):
        term = Term("implies", "", (hypothesis, conclusion)) if hypothesis else conclusion
        for name in reversed(names):
            term = Term("forall", name, (self.kind, term))
        slots = [Slot("variable")] * len(names) + [Slot("hypothesis", "h")] * bool(hypothesis)
        variant = Variant(term, tuple(slots), ())
        return judge(Statement("claim", 1, (variant,), None, (), False), 0, 120).outcome


R, C = Field("Real"), Field("Complex")


@pytest.mark.parametrize(
    ("field", "coefficients", "root"),
    [
        (R, (1, 0, 0, -2), "(2 : ℝ) ^ ((1 / 3) : ℝ)"),
        (R, (1, 0, -7), "Real.sqrt 7"),
        (R, (1, -1, -1), "(Real.sqrt (5 / 4)) + (1 / 2)"),
        (R, (113, -355), "355 / 113"),
        (R, (1, 0, 0, 0, 0, 3), "-((3 : ℝ) ^ ((1 / 5) : ℝ))"),
        (R, (1, 0, -1, -1), None),
        (R, (1, 0, -10, 0, 1), None),
        (C, (1, 1, 1), "⟨-1 / 2, Real.sqrt (3 / 4)⟩"),
        (C, (1, 0, 11), "⟨0, Real.sqrt 11⟩"),
        (C, (1, 0, 0, 0, 1), None),
    ],
)
def test_a_polynomial_is_tried_at_its_root(field, coefficients, root):
    outcome = field.judged(field.relation("Ne", field.polynomial(*coefficients), 0))
    assert outcome.verdict == "refuted", outcome.reason
    assert root in (None, outcome.witness["x"])


def test_a_polynomial_without_a_real_root_holds():
    assert R.judged(R.relation("Ne", R.polynomial(1, 1, 1), 0)).verdict == "holds"


def test_a_narrow_dip_between_irrational_roots_is_found():
    dip = R.polynomial(10**8, -2 * 10**9, 10**10 - 2)
    assert R.judged(R.relation("LE.le", 0, dip)).verdict == "refuted"


def test_a_root_is_found_beside_another_variable():
    left = R.operation("HMul.hMul", R.polynomial(1, 0, 0, 0), Y)
    claim, is_positive = R.relation("Ne", left, 1234), R.relation("LT.lt", 0, Y)
    assert R.judged(claim, "yx", is_positive).verdict == "refuted"


@pytest.mark.parametrize(
    ("claim", "witness"),
    [
        (R.relation("LT.lt", applied("Real.sin", X), 1), "Real.pi * (1 / 2)"),
        (R.relation("Ne", applied("Real.cos", X), -1), "Real.pi"),
        (R.relation("Ne", applied("Real.log", X), 1), "Real.exp 1"),
        (R.relation("LT.lt", -10, applied("Real.log", X)), "1 / 1000000"),
        (R.relation("LT.lt", applied("Real.log", X), 100), "Real.exp 100"),
        (R.relation("LT.lt", applied("Real.sqrt", X), 5000), "25010001"),
    ],
)
def test_a_function_is_tried_where_it_calls_for(claim, witness):
    outcome = R.judged(claim, hypothesis=R.relation("LT.lt", 0, X))
    assert (outcome.verdict, outcome.witness) == ("refuted", {"x": witness})
