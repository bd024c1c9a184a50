"""Theorems that Lean has proved from Mathlib, run on samples from their record."""

from pathlib import Path

import pytest

from pycheck.evaluator import Budget, Evaluator
from pycheck.lean.record import record_files
from pycheck.lean.terms import applied, conclusion
from pycheck.search.ranged import RangedSearch

PROJECT = Path(__file__).with_name("mathlib")
DECLARATIONS = record_files.parse(record_files.read_files(PROJECT / "record")).declarations
THEOREMS = [name for name, d in DECLARATIONS.items() if d.kind == "theorem" and d.span]


@pytest.mark.parametrize("name", THEOREMS)
def test_what_lean_proved_is_true_and_its_negation_false(name):
    evaluator, statement = Evaluator(DECLARATIONS), DECLARATIONS[name].type
    last, budget = conclusion(statement), Budget(steps=200_000)
    scopes = [case.scope for case in RangedSearch(statement, evaluator).at({}) if not case.unmet][
        :200
    ]
    answers = {evaluator.decide(last, scope, budget) for scope in scopes}
    assert {(answer.truth, answer.reason) for answer in answers} == {(True, "")}
    assert evaluator.decide(applied("Not", last), scopes[0], budget).truth is False


def test_a_set_of_sets_has_one_exact_form():
    evaluator = Evaluator(DECLARATIONS)
    for name in ("Forms.ascending", "Forms.descending"):
        kind, value = map(evaluator.evaluate, (DECLARATIONS[name].type, DECLARATIONS[name].body))
        assert kind.to_exact(value) == [[1], [2]]
