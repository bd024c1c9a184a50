"""The verdicts on the statements of `kinds/`, from a record of Lean's answers."""

import re
import runpy
from functools import cache
from pathlib import Path

import pytest

KINDS = Path(__file__).with_name("kinds")
FILES = sorted(path.name for path in KINDS.glob("*.lean") if path.name != "Reported.lean")
EQUAL_TO_F = "_ /- as given by h: 1, 1, 1, 1, 1, … -/"
RECORDING = runpy.run_path(str(Path(__file__).with_name("recording.py")))


@cache
def outcomes(file):
    return RECORDING["probed"](KINDS / file, RECORDING["Replay"](KINDS / file))


def named(file):
    text = (KINDS / file).read_text(encoding="utf-8")
    return [(file, name) for name in re.findall(r"(?m)^(?:private )?(?:theorem|axiom) (\w+)", text)]


@pytest.mark.parametrize(("file", "name"), [pair for file in FILES for pair in named(file)])
def test_each_kind_gets_its_verdict(file, name):
    outcome = outcomes(file)[name]
    assert outcome.verdict == name.partition("_")[0], outcome.reason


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
