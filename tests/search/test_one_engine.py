"""What `crosscheck`, `init` and `probe` have from sharing one search."""

import re
import shutil
from pathlib import Path

import pytest
import yaml

TESTS = Path(__file__).parents[1]
TRUE = """\
def rows : Nat → Nat → Nat | 0, k => k | n + 1, k => rows n k + 2
theorem positive (n : Nat) (h : 1 ≤ n) : n - 1 + 1 = n := by omega
theorem from_nine (n : Nat) (h : 8 < n) : 3 ≤ n := by omega
theorem below (n k : Nat) (h : k < n) : k ≠ n := by omega
theorem indexed (n : Nat) (i : Fin n) : i.val < n := i.isLt
theorem far (x y : Int) (h : x + y = 1000) (h' : y = 333) : x = 667 := by omega
theorem late (n : Nat) : 0 ≤ n ∧ (7 < n → 6 < n) := by omega
opaque secret : Nat
theorem sealed : secret < secret + 1 := by omega
"""
FALSE = """\
theorem hidden (n : Nat) (x y : Int) (h : x + y = 1000 * (n + 1)) : y < 100 ∨ x < 100 := sorry
theorem long (n : Nat) (xs : List Nat) (h : 40 ∈ xs) : xs.sum + n < 40 := sorry
"""

pytestmark = pytest.mark.lean


@pytest.fixture
def drafted(pycheck, copy_project):
    def draft(text):
        root = copy_project("tests/harness/projects/nested-inductive")
        (root / "Demo.lean").write_text(text, encoding="utf-8")
        assert pycheck("init", "--project", root).status == 0
        return root, yaml.safe_load((root / "claims/Demo.yaml").read_text(encoding="utf-8"))

    return draft


def rewrite(root, section):
    (root / "claims/Demo.yaml").write_text(yaml.safe_dump(section), encoding="utf-8")


def test_drafts_pass_on_true_theorems_and_patterns_take_ranges(pycheck, drafted, edit):
    root, section = drafted(TRUE)
    claims = {claim["label"]: claim for claim in section["claims"]}
    assert claims["positive"]["instances"] == {"n": "1..size"}
    assert [label for label, c in claims.items() if "not_run" in c["theorems"][0]] == ["sealed"]
    (root / "reference.py").write_text("def rows(n, k):\n    return 2 * n + k\n")
    edit(root / "pycheck.yaml", "version: 1", "version: 1\nreference: reference.py")
    ranges = {"n": "0..3", "k": "0..size"}
    rewrite(
        root,
        section | {"definitions": [{"lean": "rows", "reference": "rows", "instances": ranges}]},
    )
    for profile in ("quick", "deep"):
        outcome = pycheck("crosscheck", "--project", root, "--json", "--profile", profile)
        assert outcome.json["findings"] == []
    assert outcome.json["definitions"][0]["instances"] == 4 * 21


def test_hypotheses_lead_to_a_counterexample_which_is_made_small(pycheck, drafted):
    root, section = drafted(FALSE)
    for claim in section["claims"]:
        claim["instances"] = {"n": "2..3"}
    rewrite(root, section)
    findings = pycheck("crosscheck", "--project", root, "--json").json["findings"]
    hidden, long = (f["message"] for f in findings if f["rule"] == "counterexample")
    x, y = map(int, re.search(r"false at n = 2, x = (\d+), y = (\d+)", hidden).groups())
    assert x + y == 3000 and min(x, y) >= 100
    assert "false at n = 2, xs = [40]" in long


def test_probe_names_the_inner_hypotheses_that_crosscheck_calls_vacuous(pycheck, tmp_path):
    for name in ("Statements.lean", "lean-toolchain"):
        shutil.copy(TESTS / "harness/hypotheses" / name, tmp_path)
    result = pycheck("probe", tmp_path / "Statements.lean", "--json", "--timeout", 120).json
    noted = [t["name"] for t in result["theorems"] if "in its conclusion, " in t["reason"]]
    inner = [
        "let_under_and",
        "definition_under_or",
        "and_in_definition",
        "quantified_in_definition",
    ]
    assert {*inner, "in_two_definitions", "empty_quantifier", "under_if"} <= set(noted)
    assert not {"from_five", "by_parity", "empty_at_first", "negation"} & set(noted)
