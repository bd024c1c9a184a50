"""The verdicts on `textbook/`, from a record of Lean's answers."""

import re
import runpy
from functools import cache
from pathlib import Path

import pytest

HERE = Path(__file__).parent
TEXTS = {p.name: p.read_text(encoding="utf-8") for p in sorted(HERE.glob("textbook/*.lean"))}
NAMES = [(f, name) for f, text in TEXTS.items() for name in re.findall(r"(?m)^theorem (\w+)", text)]
RECORDING = runpy.run_path(str(HERE / "recording.py"))


@cache
def outcomes(file):
    return RECORDING["replayed"](HERE / "textbook" / file)


@pytest.mark.parametrize(("file", "name"), NAMES)
def test_each_statement_gets_its_verdict(file, name):
    outcome = outcomes(file)[name]
    assert outcome.verdict == name.partition("_")[0], outcome.reason


@pytest.mark.parametrize("file", TEXTS)
def test_only_the_false_statements_lack_a_proof(file):
    for declaration in TEXTS[file].split("\ntheorem ")[1:]:
        assert ("sorry" in declaration) == declaration.startswith("refuted_"), declaration


@pytest.mark.parametrize(
    ("name", "count"),
    [("holds_hausdorff", 1 + 1 + 4 + 29 + 355), ("holds_metrizable", 1 + 1 + 2 + 5 + 15)],
)
def test_every_topology_on_at_most_four_points_is_tried(name, count):
    """Those that a pseudometric gives are the partitions."""
    assert outcomes("Spaces.lean")[name].instances == count


@pytest.mark.parametrize(
    ("file", "name", "witness"),
    [
        ("Algebra.lean", "refuted_at_infinite_order", {"x": "Multiplicative.ofAdd 1"}),
        ("Algebra.lean", "refuted_on_products", {"R": "ZMod 4", "I": "Ideal.span {2}"}),
        ("Algebra.lean", "refuted_by_a_larger_group", {"G": "Equiv.Perm (Fin 4)"}),
        ("Spaces.lean", "refuted_compact_is_closed", {"X": "Fin 2", "inst": "⊤", "s": "{0}"}),
        ("Spaces.lean", "refuted_on_four_points", {"X": "Fin 4"}),
    ],
)
def test_a_witness_is_small_and_written_as_lean_reads_it(file, name, witness):
    assert witness.items() <= outcomes(file)[name].witness.items()


@pytest.mark.parametrize(
    ("name", "convention"),
    [("refuted_at_infinite_order", "has order 0"), ("refuted_at_infinite_index", "has size 0")],
)
def test_a_refutation_names_the_junk_value_that_it_meets(name, convention):
    assert convention in outcomes("Algebra.lean")[name].reason
