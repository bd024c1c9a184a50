"""`Challenge.lean` against the library's text. Comparator compares the terms, in the workflow."""

import json
from pathlib import Path

from pycheck.builds.scope import scan_project
from pycheck.crosscheck.claims.loader import load_sections
from pycheck.gate.escapes import ALLOWED_AXIOMS
from pycheck.lean.record import record_files
from pycheck.lean.record.model import definitions_reached
from pycheck.lean.source.scanner import Scan, scan_file
from pycheck.project import open_project

ROOT = Path(__file__).parents[1]
PROJECT = open_project(ROOT)
RECORD = record_files.parse(record_files.read_files(ROOT / "record"))
CONFIG = json.loads((ROOT / "comparator.json").read_text(encoding="utf-8"))
FILE = f"{CONFIG['challenge_module']}.lean"
CHALLENGE = scan_file(ROOT / FILE, FILE)


def test_comparator_is_asked_for_the_headlines_on_the_standard_axioms():
    claims = {claim.label: claim for section in load_sections(PROJECT) for claim in section.claims}
    headlines = [claims[label].theorems[0].name for label in PROJECT.settings.headline]
    assert CONFIG["theorem_names"] == headlines
    assert set(CONFIG["permitted_axioms"]) == ALLOWED_AXIOMS
    assert PROJECT.settings.challenge == FILE


def test_it_imports_mathlib_alone():
    assert {module.partition(".")[0] for module in CHALLENGE.imports} == {"Mathlib"}


def test_it_has_the_librarys_words_for_just_what_the_headlines_need():
    library, written = scan_project(PROJECT, RECORD).declarations, Scan([CHALLENGE]).declarations
    theorems = set(CONFIG["theorem_names"])
    reached = {name for t in theorems for name in definitions_reached(RECORD.declarations, t)}
    assert written.keys() == theorems | (reached & library.keys())
    for name in theorems:
        assert written[name].statement_text == library[name].statement_text
    for name in written.keys() - theorems:
        assert written[name].text == library[name].text.removeprefix("noncomputable ")
