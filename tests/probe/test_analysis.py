"""The verdicts on `analysis/`, from a record of what Lean answers, since they need Mathlib."""

import re
import runpy
from functools import cache
from pathlib import Path

import pytest

HERE = Path(__file__).parent
TEXTS = {path.stem: path.read_text(encoding="utf-8") for path in HERE.glob("analysis/*.lean")}
RECORDING = runpy.run_path(str(HERE / "recording.py"))
NAMED = [
    (file, name)
    for file, text in sorted(TEXTS.items())
    for name in re.findall(r"(?m)^theorem ([a-z]+_\w+)", text)
]
EITHER = {"true": ["holds", "unknown"], "false": ["refuted", "suspect", "unknown"]}
MISTAKES = {
    "Unpunctured": ("refuted", "the filter has the point itself, where the value is 0"),
    "Divergent": ("refuted", "s = 2, where it says 0 = ≈4.9348"),
    "EmptyInterval": ("refuted", "x = -1"),
    "EveryParameter": ("refuted", "r = -3"),
    "Unbounded": ("refuted", "limsup and liminf are 0"),
    "OnlyEventually": ("refuted", "r = 1 / "),
    "AlsoAtZero": ("vacuous", "Lean proves `False`"),
    "ZeroSolution": ("refuted", "f = fun _ => 0"),
    "SupMetric": ("refuted", "= 100"),
}


@cache
def outcomes(file):
    return RECORDING["replayed"](HERE / "analysis" / f"{file}.lean")


@pytest.mark.parametrize(("file", "name"), NAMED)
def test_each_statement_gets_its_verdict(file, name):
    outcome, wanted = outcomes(file)[name], name.partition("_")[0]
    assert outcome.verdict in EITHER.get(wanted, [wanted]), outcome.reason


@pytest.mark.parametrize("file", sorted(TEXTS))
def test_what_must_hold_is_proved(file):
    theorems = TEXTS[file].split("\ntheorem ")[1:]
    assert [text for text in theorems if text.startswith("holds_") and "sorry" in text] == []


@pytest.mark.parametrize("case", MISTAKES)
def test_a_reported_mistake_is_caught_and_its_twin_is_not(case):
    bad, good = (outcomes("Mistakes")[f"{case}.{name}"] for name in ("bad", "good"))
    assert bad.verdict == MISTAKES[case][0]
    assert MISTAKES[case][1] in bad.reason
    assert good.verdict == "holds", good.reason


@pytest.mark.parametrize(
    ("file", "name", "basis"),
    [
        ("Calculus", "refuted_chain", "exact"),
        ("Integrals", "holds_power", "exact"),
        ("Integrals", "refuted_sign", "enclosed"),
        ("Integrals", "holds_inverse", "enclosed"),
        ("Integrals", "holds_slow_decay", "estimated"),
        ("Integrals", "suspect_logarithm", "estimated"),
    ],
)
def test_an_answer_says_what_it_rests_on(file, name, basis):
    outcome = outcomes(file)[name]
    assert outcome.basis == basis
    assert ("estimate" in outcome.reason) == (basis == "estimated")
    assert ("enclosures" in outcome.reason) == (basis == "enclosed")
    assert ((outcome.digits or 0) >= 10) == (outcome.verdict == "holds" and basis != "exact")


def test_an_estimate_shows_both_values():
    assert outcomes("Integrals")["suspect_logarithm"].sides == ("≈-0.822467033424", "1")


def test_no_estimate_refutes_without_the_kernel():
    found = (outcome for file in TEXTS for outcome in outcomes(file).values())
    accused = [outcome for outcome in found if outcome.verdict in ("refuted", "vacuous")]
    assert accused
    assert [o.reason for o in accused if o.basis == "estimated" and not o.certificate] == []
