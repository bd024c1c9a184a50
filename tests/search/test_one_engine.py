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
theorem huge (n : Nat) (h : 4294967296 ≤ n) : 0 < n := by omega
theorem many (a b c d e f g h : Nat) : a + b + c + d + e + f + g + h ≥ h := by omega
theorem far_guard (n : Nat) : (100 < n → 50 < n) ∧ n = n := by omega
theorem denial (a b : Nat) (h : a < b) (h' : b < a) : False := by omega
def powers (a : Nat) : Nat → Nat | 0 => 1 | n + 1 => a * powers a n
opaque secret : Nat
theorem sealed : secret < secret + 1 := by omega
"""
FALSE = """\
theorem hidden (n : Nat) (x y : Int) (h : x + y = 1000 * (n + 1)) : y < 100 ∨ x < 100 := sorry
theorem long (n : Nat) (xs : List Nat) (h : 40 ∈ xs) : xs.sum + n < 40 := sorry
"""
LED = """\
theorem fee (n x : Nat) (h : 1000 ≤ x) : (if x < 1000 then 0 else 7) ≤ x + n := by grind
theorem grouped (n k j : Nat) (h : k < n) (h' : j < k) : j + 2 ≤ n := by omega
theorem cut (n k : Nat) (h : 1000 ≤ k) (h' : n < 10) : n - k = 0 := by omega
theorem past (n k : Nat) (h : n ≤ k) : n - k = 0 := by omega
"""


@pytest.fixture
def drafted(pycheck, copy_project):
    def draft(text):
        root = copy_project("tests/harness/projects/nested-inductive")
        (root / "Demo.lean").write_text(text, encoding="utf-8")
        assert pycheck("init", "--project", root).status == 0
        return root, yaml.safe_load((root / "claims/Demo.yaml").read_text(encoding="utf-8"))

    return draft


def rewrite(root, section):
    (root / "claims/Demo.yaml").write_text(
        yaml.safe_dump(section, sort_keys=False), encoding="utf-8"
    )


@pytest.mark.lean
def test_drafts_pass_on_true_theorems_and_patterns_take_ranges(pycheck, drafted, edit):
    root, section = drafted(TRUE)
    claims = {claim["label"]: claim for claim in section["claims"]}
    assert claims["positive"]["instances"] == {"n": "1..size"}
    assert [label for label, c in claims.items() if "not_run" in c["theorems"][0]] == [
        "denial",
        "sealed",
    ]
    (root / "reference.py").write_text(
        "def rows(n, k):\n    return 2 * n + k\npowers = lambda n, a: a**n\n"
    )
    edit(root / "pycheck.yaml", "version: 1", "version: 1\nreference: reference.py")
    ranges = {"rows": {"n": "0..3", "k": "0..size"}, "powers": {"n": "0..3", "a": "0..2"}}
    compared = [{"lean": name, "reference": name, "instances": r} for name, r in ranges.items()]
    # The three ranges of `many` make 9,261 sizes in `deep`.
    few = [claim for claim in section["claims"] if claim["label"] != "many"]
    for profile, listed in (("quick", section["claims"]), ("deep", few)):
        rewrite(root, section | {"claims": listed, "definitions": compared})
        outcome = pycheck("crosscheck", "--project", root, "--json", "--profile", profile)
        assert outcome.json["findings"] == []
    assert outcome.json["definitions"][0]["instances"] == 4 * 21


@pytest.mark.lean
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


@pytest.mark.lean
def test_instances_that_the_hypotheses_lead_to_are_watched_like_others(pycheck, drafted):
    root, section = drafted(LED)
    fee, grouped, junk, beyond = section["claims"]
    fee["theorems"][0]["left"] = "9 if x >= 1000 else 0"
    grouped["theorems"][0]["value"], grouped["instances"] = "999 if k == 4 else n", {"n": "2..5"}
    junk["instances"] = beyond["instances"] = {"n": "0..3"}
    beyond["theorems"][0] |= {"value": "0", "beyond": {"n": "100..101"}}
    rewrite(root, section)
    result = pycheck("crosscheck", "--project", root, "--json").json
    found = [(finding["rule"], *finding["names"]) for finding in result["findings"]]
    assert found == [("statement-mismatch", "fee"), ("statement-mismatch", "grouped")]
    assert any(note["rule"] == "junk" and "cut" in note["message"] for note in result["notes"])


@pytest.mark.lean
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


@pytest.mark.usefixtures("tools")
def test_a_class_of_mathlib_is_run_at_a_model_which_accuses_nothing(pycheck, copy_project):
    root = copy_project("tests/search/rings")
    claims = root / "claims/Rings.yaml"
    claims.write_text(claims.read_text(encoding="utf-8").partition("    not_run")[0], "utf-8")
    result = pycheck("crosscheck", "--project", root, "--json").json
    assert result["claims"][0]["instances"] > 20
    (finding,) = result["findings"]
    assert (finding["rule"], finding["names"]) == ("not-evaluable", ["nilpotent"])
    assert "only at R = Int" in finding["message"]
