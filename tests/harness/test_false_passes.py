"""Eleven wrong claims about true theorems, from the committed record and from a real build."""

import shutil
from xml.etree import ElementTree

import pytest

FAILING = {
    "bound-too-strict": ("vacuous", "n = 1, k = 1: `k < n` is false"),
    "vacuous-in-a-definition": ("vacuous", "`(3 * n) ≤ (2 * n)` is false"),
    "vacuous-in-a-conjunct": ("vacuous", "no instance meets `(3 * n) ≤ (2 * n)`"),
    "value-returns-nothing": ("nothing-checked", "`forgot_return(n)` gives `None`"),
    "where-never-holds": ("nothing-checked", "no instance at which `n < 0` holds"),
    "beyond-is-empty": ("nothing-checked", "on no instance by its `beyond`"),
    "minus-binds-too-tightly": ("statement-mismatch", "is 9, and in `-n ** 2` it is -9"),
}
TRUNCATED, ROUNDED = "a - b = 0 in ℕ when a < b", "a / b rounds down in ℕ and ℤ"
NOTED = {
    "definition-never-compared": (["euler"], []),
    "compared-in-another-type": (["chi"], []),
    "junk-equals-junk": ([], [TRUNCATED]),
    "half-is-zero": ([], [ROUNDED]),
}
ONLY_NOTED = [argument for label in NOTED for argument in ("--only", label)]


@pytest.fixture
def project(copy_project):
    return copy_project("tests/harness/false_passes")


@pytest.fixture
def crosscheck(pycheck, project, tools):
    return lambda *options: pycheck("crosscheck", "--project", project, *options)


def statuses(outcome):
    return {claim["label"]: claim["status"] for claim in outcome.json["claims"]}


def assert_seven_fail_and_four_are_noted(outcome):
    assert statuses(outcome) == dict.fromkeys(FAILING, "failed") | dict.fromkeys(NOTED, "proved")
    for finding, (rule, cause) in zip(outcome.json["findings"], FAILING.values(), strict=True):
        assert finding["rule"] == rule
        assert cause in finding["message"]
    noted = {c["label"]: (c["uncompared"], c["junk"]) for c in outcome.json["claims"][7:]}
    assert noted == NOTED


def test_from_the_record(crosscheck):
    assert_seven_fail_and_four_are_noted(crosscheck("--json"))


@pytest.mark.lean
def test_from_a_real_build(pycheck, project):
    shutil.rmtree(project / "record")
    assert pycheck("record", "--project", project).status == 0
    outcome = pycheck("crosscheck", "--project", project, "--require-lean", "--json")
    assert_seven_fail_and_four_are_noted(outcome)


def test_strict_fails_on_the_notes(crosscheck):
    assert crosscheck(*ONLY_NOTED).status == 0
    strict = crosscheck(*ONLY_NOTED, "--strict", "--json")
    assert (strict.status, statuses(strict)) == (1, dict.fromkeys(NOTED, "failed"))
    assert [f["rule"] for f in strict.json["findings"]] == ["uncompared"] * 2 + ["junk"] * 2
    assert strict.json["notes"] == []


@pytest.mark.parametrize("form", ["text", "json", "markdown", "junit", "github", "sarif"])
def test_every_format_shows_the_notes_and_the_reasons(crosscheck, project, edit, form):
    accepting = "label: half-is-zero\n    accept: {rounded-division: The floor is meant}\n"
    edit(project / "claims/all.yaml", "label: half-is-zero\n", accepting)
    outcome = crosscheck(*ONLY_NOTED, "--format", form)
    assert outcome.status == 0
    shown = outcome.out.replace("`", "")
    assert "euler is not compared with a definition in Python" in shown
    assert "chi is not compared with a definition in Python at Nat" in shown
    assert ". The floor is meant." in shown


def test_a_note_is_no_error_for_a_code_host(crosscheck):
    (run,) = crosscheck(*ONLY_NOTED, "--format", "sarif").json["runs"]
    assert [result["level"] for result in run["results"]] == ["note"] * 4
    lines = crosscheck(*ONLY_NOTED, "--format", "github").out.splitlines()
    assert [line.split()[0] for line in lines] == ["::notice"] * 4
    junit = ElementTree.fromstring(crosscheck(*ONLY_NOTED, "--format", "junit").out)
    assert junit.get("failures") == "0"
    assert "with 4 notes" in crosscheck(*ONLY_NOTED).out.splitlines()[-1]


def test_the_report_shows_a_reason_as_text(pycheck, project, tools, edit, tmp_path):
    accepting = "label: half-is-zero\n    accept: {rounded-division: <b>meant</b>}\n"
    edit(project / "claims/all.yaml", "label: half-is-zero\n", accepting)
    pycheck("report", "--project", project, "-o", tmp_path / "site", "--strict")
    page = (tmp_path / "site/index.html").read_text(encoding="utf-8")
    assert ". &lt;b&gt;meant&lt;/b&gt;." in page
    assert 'class="card claim proved" id="claim-half-is-zero"' in page
    assert 'class="card claim failed" id="claim-junk-equals-junk"' in page
