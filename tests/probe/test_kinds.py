"""The verdicts on `kinds/`: with Lean itself, or from a record where Mathlib is needed."""

import re
import runpy
import shutil
import tempfile
from functools import cache
from pathlib import Path
from types import SimpleNamespace

import pytest

HERE = Path(__file__).parent
TEXTS = {path.name: path.read_text(encoding="utf-8") for path in sorted(HERE.glob("kinds/*.lean"))}
FILES = [name for name in TEXTS if name != "Reported.lean"]
LIVE = [name for name, text in TEXTS.items() if "import Mathlib" not in text]
EQUAL_TO_F = "_ /- as given by h: 1, 1, 1, 1, 1, … -/"
RECORDING = runpy.run_path(str(HERE / "recording.py"))
RUNNING = runpy.run_path(str(HERE / "running.py"))


@cache
def live(file):
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(HERE.parents[1] / "lean-toolchain", folder)
        shutil.copy(HERE / "kinds" / file, folder)
        return RUNNING["probe"](folder, file, "--timeout", 120)["theorems"]


@cache
def outcomes(file):
    if file in LIVE:
        return {answer["name"]: SimpleNamespace(**answer) for answer in live(file)}
    return RECORDING["replayed"](HERE / "kinds" / file)


def named(file):
    names = re.findall(r"(?m)^(?:private )?(?:theorem|axiom) (\w+)", TEXTS[file])
    return [pytest.param(file, name, marks=[pytest.mark.lean] * (file in LIVE)) for name in names]


@pytest.mark.lean
@pytest.mark.parametrize("file", ["Core.lean", "Programs.lean"])
def test_the_certificates_compile_when_pasted(file, tmp_path):
    shutil.copy(HERE.parents[1] / "lean-toolchain", tmp_path)
    assert any(answer["certified"] for answer in live(file))
    assert RUNNING["pasting_errors"](tmp_path / file, TEXTS[file], live(file)) == []


@pytest.mark.lean
def test_all_but_a_recurrence_are_certified():
    accused = [a for a in live("Core.lean") if a["verdict"] in ("refuted", "vacuous")]
    assert [a["name"] for a in accused if not a["certified"]] == ["refuted_by_a_recurrence"]


@pytest.mark.parametrize(("file", "name"), [pair for file in FILES for pair in named(file)])
def test_each_kind_gets_its_verdict(file, name):
    outcome = outcomes(file)[name]
    assert outcome.verdict == name.partition("_")[0], outcome.reason


@pytest.mark.lean
@pytest.mark.parametrize(
    ("name", "witness"),
    [
        ("refuted_on_brackets", {"s": '")"'}),
        ("refuted_on_signed_words", {"a": "-128"}),
        ("refuted_with_an_implicit_instance", {"p": "False"}),
        ("refuted_by_equal_functions", {"f": "fun _ => 1", "g": EQUAL_TO_F}),
        ("refuted_by_a_loop", {"xs": "#[-1]"}),
        ("refuted_with_a_proof_argument", {"p": "False", "f": "fun _ => default"}),
    ],
)
def test_a_witness_is_small_and_the_kernel_accepts_its_text(name, witness):
    outcome = outcomes("Programs.lean")[name]
    assert outcome.witness == witness
    assert outcome.certificate


def test_the_graphs_of_one_size_are_tried_before_those_of_the_next():
    assert outcomes("Finite.lean")["refuted_on_colourings"].witness["n"] == "5"


REPORTED = {
    "Case01": ("suspect", {"m": "0"}),
    "Case03": ("refuted", {"s": "0", "t": "0"}),
    "Case05": ("refuted", {"m": "0"}),
    "Case07": ("refuted", {"a": "0", "b": "0"}),
    "Case08": ("vacuous", {}),
    "Case09": ("refuted", {"n": "2", "w": "![0, 1]"}),
    "Case11": ("refuted", {"S": "∅"}),
    "Case15": ("refuted", {"n": "1"}),
    "Case19": ("suspect", {"n": "2"}),
    "Case21": ("refuted", {"xs": "[0, 0]"}),
    "Case23": ("refuted", {"len": "2"}),
    "Case25": ("refuted", {"k": "0", "r": "0"}),
    "Case26": ("refuted", {"K": "ZMod 3"}),
    "Case27": ("refuted", {"m": "1", "p": "⟨[1]⟩"}),
}


@pytest.mark.parametrize("case", REPORTED)
def test_a_reported_fault_is_caught_at_its_smallest_instance(case):
    outcome, (verdict, witness) = outcomes("Reported.lean")[f"{case}.bad"], REPORTED[case]
    assert outcome.verdict == verdict, outcome.reason
    assert witness.items() <= (outcome.witness or {}).items()


TOO_SLOW = ("Case07", "Case19")
"""Most of their instances are too long to run."""


@pytest.mark.parametrize("case", REPORTED)
def test_its_true_twin_is_not_accused(case):
    outcome = outcomes("Reported.lean")[f"{case}.good"]
    assert outcome.verdict == ("unknown" if case in TOO_SLOW else "holds"), outcome.reason
    assert outcome.instances
