"""The cases under lean/CP/Checks: Lean's kernel has proved each, and the evaluator must agree."""

import json
from pathlib import Path

import pytest

from pycheck.evaluator import Evaluator
from pycheck.evaluator.primitives import PRIMITIVES
from pycheck.evaluator.quantifiers import FORMS
from pycheck.lean.library import Library
from pycheck.lean.record import record_files
from pycheck.lean.terms import constants

RECORD = record_files.parse(record_files.read_files(Path(__file__).parents[2] / "record"))
CASES = {
    name: declaration.type
    for name, declaration in RECORD.declarations.items()
    if name.startswith("CP.Checks.") and declaration.kind == "theorem" and declaration.type
}


@pytest.mark.parametrize("name", CASES)
def test_what_the_kernel_proved_evaluates_to_true(name):
    assert Evaluator({}).evaluate(CASES[name]) is True


def test_every_primitive_of_the_papers_definitions_has_a_case():
    bodies = [d.body for d in RECORD.declarations.values() if d.body and "/Defs/" in d.file]
    needed = set().union(*map(constants, bodies)) & (PRIMITIVES.keys() | FORMS.keys())
    assert needed
    # test_mathlib.py runs these, which the kernel has proved too.
    beside = record_files.parse(record_files.read_files(Path(__file__).parent / "mathlib/record"))
    sampled = [d.type for d in beside.declarations.values() if d.kind == "theorem" and d.span]
    # Analysis has its cases in tests/probe/analysis, which are recorded as `probe` reads them.
    for file in (Path(__file__).parents[1] / "probe/analysis").glob("*.lean"):
        rows = (file.parents[1] / f"record/{file.stem}.jsonl").read_text(encoding="utf-8")
        loaded = next(a for k, a in map(json.loads, rows.splitlines()) if k.startswith("load"))
        variants = (v for entry in loaded["statements"] for v in entry.get("variants", ()))
        sampled += [Library().term(variant["term"]) for variant in variants]
    assert sorted(needed - set().union(*map(constants, [*CASES.values(), *sampled]))) == []


def test_the_evaluator_knows_no_name_of_the_project():
    package = Path(__file__).parents[2] / "pycheck" / "evaluator"
    sources = [path.read_text(encoding="utf-8") for path in package.rglob("*.py")]
    assert sources
    assert not [text for text in sources if "CP." in text or "pycheck.reference" in text]
