"""A verdict depends on the statement and the seed alone."""

import json
import os
import signal
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

from pycheck.evaluator.limits import Budget, Stint, effort
from pycheck.evaluator.types.containers import finset
from pycheck.evaluator.types.numbers import fin
from pycheck.evaluator.types.sets import sets
from pycheck.lean.terms import Term, applied
from pycheck.probe.judging import judge
from pycheck.search.clock import Deadline
from pycheck.search.hypotheses.counted_calls import within_calls
from pycheck.search.stages import start_afresh
from pycheck.search.variants import Slot, Statement, Variant

PROBE = Path(__file__).parents[1] / "probe"
CHOSEN = [
    ("Reals", "holds_by_a_positive_solution"),
    ("Reals", "holds_on_logarithms"),
    ("Numbers", "holds_on_divisors"),
]
JUDGING = """
import json, sys
from pathlib import Path
from pycheck.evaluator.limits import effort
from pycheck.lean.library import Library
from pycheck.probe.judging import judge
from pycheck.search.variants import read_statement

found = {}
for file, name in json.loads(sys.argv[2]):
    lines = Path(sys.argv[1], "record", f"{file}.jsonl").read_text("utf-8").split("\\n")[:-1]
    answers = dict(map(json.loads, lines))
    loaded = next(answer for key, answer in answers.items() if key.startswith("load"))
    entry = next(entry for entry in loaded["statements"] if entry["name"] == name)
    library = Library(fetch=lambda name: answers.get(f"define {bool(entry['imports'])} {name}"))
    before = effort.spent
    outcome = judge(read_statement(entry, library, True), 0, 600).outcome
    found[name] = outcome.verdict, outcome.reason, outcome.instances, effort.spent - before
print(json.dumps(found))
"""


def judged_in_a_new_process(statements, hash_seed):
    command = [sys.executable, "-c", JUDGING, str(PROBE), json.dumps(statements)]
    variables = os.environ | {"PYTHONHASHSEED": hash_seed}
    return json.loads(subprocess.check_output(command, env=variables))


def test_neither_the_order_nor_the_hash_seed_changes_a_step():
    first = judged_in_a_new_process(CHOSEN, "1")
    assert {verdict for verdict, *_ in first.values()} == {"holds"}
    assert first == judged_in_a_new_process(CHOSEN[::-1], "2")


def test_what_a_shared_type_has_listed_saves_the_next_statement_no_step():
    def steps_of_listing():
        before = effort.spent
        with Budget().applied():
            finset(sets(fin(3))).small(20)
        return effort.spent - before

    start_afresh()
    fresh = steps_of_listing()
    assert steps_of_listing() < fresh
    start_afresh()
    assert steps_of_listing() == fresh


def test_a_stint_ends_between_two_evaluations():
    rounds = 0
    with Stint(10_000) as outer, Stint(250) as inner:
        for _ in range(10):
            with Budget().applied():
                effort.spend(100)
            rounds += 1
    assert (rounds, inner.is_passed, outer.is_passed) == (3, True, False)


def test_an_allowance_that_the_clock_cut_short_does_not_outlive_it():
    before = replace(effort)
    with Deadline(0.01) as time:
        Budget(steps=5, width=1, may_guess=True).applied().__enter__()
        signal.pause()
    assert time.is_passed
    assert effort == before


def test_counted_work_cannot_catch_its_own_end():
    def stubborn():
        for _ in range(10_000):
            try:
                (lambda: None)()
            except Exception:
                continue
        return "finished"

    assert within_calls(1000, stubborn) == (None, 1000)
    assert within_calls(20_000, stubborn) == ("finished", 10_001)


def test_an_import_takes_none_of_the_calls(tmp_path, monkeypatch):
    (tmp_path / "slow_to_import.py").write_text("answer = [(lambda: 7)() for _ in range(999)][0]")
    monkeypatch.syspath_prepend(tmp_path)
    assert within_calls(10, lambda: __import__("slow_to_import").answer) == (7, 1)


def test_the_reason_says_when_the_clock_ended_the_search():
    number = Term("const", "Nat")
    term = applied("Eq", number, Term("var", 0), Term("var", 0))
    variant = Variant(Term("forall", "n", (number, term)), (Slot("variable"),), ())
    statement = Statement("claim", 1, (variant,), None, (), False)
    assert judge(statement, 0, 1e-6).outcome.reason.endswith("it ran past the limit of 1e-06 s")
    assert "limit" not in judge(statement, 0, 600).outcome.reason
