"""Lean's own language and core library, run from their exported definitions."""

from dataclasses import replace
from pathlib import Path

import pytest

from pycheck.evaluator import Budget, Evaluator
from pycheck.evaluator.primitives import PRIMITIVES
from pycheck.lean.record import record_files
from pycheck.lean.terms import Term, applied

PROJECT = Path(__file__).with_name("core")
DECLARATIONS = record_files.parse(record_files.read_files(PROJECT / "record")).declarations


def written(namespace, kind):
    return [
        name
        for name, d in DECLARATIONS.items()
        if name.rpartition(".")[0] == namespace and d.kind == kind and d.span
    ]


@pytest.mark.parametrize("name", written("Decided", "theorem"))
def test_what_lean_proved_is_true_and_its_negation_false(name):
    statement = DECLARATIONS[name].type
    answer = Evaluator(DECLARATIONS).decide(statement)
    assert (answer.truth, answer.certain, answer.reason) == (True, True, "")
    assert Evaluator(DECLARATIONS).decide(applied("Not", statement)).truth is False


@pytest.mark.parametrize("name", ["overRange", "overIterator", "whileInOption", "whileInId"])
def test_a_loop_gives_what_lean_s_own_run_gives(name):
    answer = Evaluator(DECLARATIONS).decide(DECLARATIONS[f"Loops.{name}"].body)
    assert (answer.truth, answer.certain, answer.reason) == (True, True, "")


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("all_small", "`∀ n` has no bound"),
        ("some_large", "`∃ n` has no bound"),
        ("functions", "agree where they were tried"),
        ("every_list", "has no bound"),
        ("each_integer_is_natural", "`∀ x` has no bound"),
        ("any_choice", "no single witness"),
        ("sealed", "`Open.hidden` (opaque) has no body"),
        ("unproved_recursion", "`Open.loops` (opaque) has no body"),
        ("runaway", "too"),
    ],
)
def test_what_no_sample_settles_is_undecided(name, reason):
    answer = Evaluator(DECLARATIONS).decide(DECLARATIONS[f"Open.{name}"].body)
    assert answer.truth is None
    assert reason in answer.reason


def test_floats_are_run_only_where_lean_has_their_model(monkeypatch):
    statement = DECLARATIONS["Open.floats"].body
    assert Evaluator(DECLARATIONS).decide(statement).truth is False
    for name, primitive in list(PRIMITIVES.items()):
        if primitive.needs:
            monkeypatch.setitem(PRIMITIVES, name, replace(primitive, needs="Absent"))
    assert Evaluator(DECLARATIONS).decide(statement).truth is None


def test_a_guess_says_that_it_is_one_and_is_not_remembered():
    evaluator, statement = Evaluator(DECLARATIONS), Term("const", "Open.all_small")
    guess = evaluator.decide(statement, budget=Budget(may_guess=True))
    assert (guess.truth, guess.certain) == (True, False)
    assert evaluator.decide(statement).truth is None
    assert evaluator.decide(statement, budget=Budget(width=2000)).truth is False


def test_the_steps_run_out():
    answer = Evaluator(DECLARATIONS).decide(
        DECLARATIONS["Decided.deep_recursion"].type, budget=Budget(steps=100)
    )
    assert (answer.truth, answer.exhausted) == (None, True)


@pytest.mark.usefixtures("tools")
def test_a_claim_with_type_variables_is_run_at_one_type_and_says_so(pycheck, copy_project):
    project = copy_project("tests/evaluator/core")
    pycheck("init", "--project", project)
    only = [word for name in written("Generic", "theorem") for word in ("--only", name)]
    outcome = pycheck("crosscheck", "--project", project, *only, "--json")
    assert [claim["status"] for claim in outcome.json["claims"]] == ["proved"] * 3
    notes = [note for claim in outcome.json["claims"] for note in claim["skipped"]]
    models = [note.partition("it is run only at ")[2] for note in notes]
    assert models == ["α = Nat", "α = Nat", "m = Option"]
