"""The verdicts on files of core Lean, with Lean itself to read them and to check the certificates.

In `verdicts/`, `-- want: holds unknown` lists the right verdicts for what stands on its line.
"""

import re
import runpy
import shutil
from pathlib import Path

import pytest

HERE = Path(__file__).parent
RUNNING = runpy.run_path(str(HERE / "running.py"))
GENERATED = runpy.run_path(str(HERE / "generated.py"))
FILES = {
    path.name: path.read_text(encoding="utf-8") for path in sorted(HERE.glob("verdicts/*.lean"))
}
WANTS = [
    pytest.param(name, number, want[1].split(), id=f"{name}:{number}")
    for name, text in FILES.items()
    for number, line in enumerate(text.split("\n"), start=1)
    if (want := re.search(r"-- want: (.*)", line))
]

pytestmark = pytest.mark.lean


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("verdicts")
    shutil.copytree(HERE / "verdicts", folder, dirs_exist_ok=True)
    shutil.copy(HERE.parents[1] / "lean-toolchain", folder)
    return folder


@pytest.fixture(scope="module")
def result(folder):
    return RUNNING["probe"](folder, *FILES, "--timeout", 120)


def answers(result, name):
    return [answer for answer in result["theorems"] + result["goals"] if answer["file"] == name]


@pytest.mark.parametrize(("name", "line", "wanted"), WANTS)
def test_each_want_is_met(result, name, line, wanted):
    answer = [answer for answer in answers(result, name) if answer["line"] == line][-1]
    assert answer["verdict"] in wanted, answer["reason"]


def test_nothing_is_refuted_that_lean_has_proved(result):
    assert result["faults"] == []


@pytest.mark.parametrize("name", FILES)
def test_the_certificates_compile_when_pasted(result, folder, name):
    assert (
        RUNNING["pasting_errors"](folder / "Pasted.lean", FILES[name], answers(result, name)) == []
    )


@pytest.mark.parametrize("name", ["LeftOut.lean", "Scopes.lean", "Goals.lean", "Errors.lean"])
def test_an_accusation_is_certified_however_it_was_stated(result, name):
    accused = [a for a in answers(result, name) if a["verdict"] in ("refuted", "vacuous")]
    assert accused
    # A certificate may not rest on the gap that Lean left in a definition.
    uncertified = {a["name"] for a in accused if not a["certified"]}
    assert uncertified <= {"past_an_error_in_a_proof", "on_missing_cases"}


def test_a_goal_has_its_place_and_its_text(result):
    goals = [goal for goal in result["goals"] if goal["file"] == "Goals.lean"]
    assert [goal["line"] for goal in goals] == [3, 8, 11, 16, 18, 20]
    first = {key: goals[0][key] for key in ("column", "within", "goal", "witness")}
    assert first == {
        "column": 5,
        "within": "squares",
        "goal": "a < b",
        "witness": {"a": "0", "b": "0"},
    }


def test_a_sorry_that_lean_gave_up_is_no_goal_and_one_that_it_missed_is_named(result):
    assert [goal for goal in result["goals"] if goal["file"] == "Together.lean"] == []
    lines = FILES["Errors.lean"].count("\n")
    missed = f"not examined: the `sorry` on line {lines - 1}, the `sorry` on line {lines}"
    assert any(finding["message"].endswith(missed) for finding in result["findings"])


def test_a_broken_proof_is_a_finding(result):
    (finding,) = [
        f for f in result["findings"] if f["file"] == "BrokenProof.lean" and not f["names"]
    ]
    assert (finding["rule"], finding["line"]) == ("unbuilt-module", 3)
    assert "unsolved goals" in finding["message"]


def test_no_verdict_on_a_generated_file_contradicts_lean(tmp_path):
    shutil.copy(HERE.parents[1] / "lean-toolchain", tmp_path)
    wrong, counts = GENERATED["examine"](range(5), tmp_path)
    assert wrong == []
    assert min(counts["refuted"], counts["holds"], counts["certified"]) > 10 > counts["unknown"]
