"""Each format, read back by a library that knows it."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml
from junitparser import JUnitXml
from pydantic import BaseModel
from sarif_pydantic import Sarif

from pycheck.findings import Finding, Rule
from pycheck.reports.ci_formats import sarif_log

pytestmark = pytest.mark.usefixtures("tools")
ROOT = Path(__file__).parents[2]


def valid_sarif(text):
    """The package lets unknown fields through, so they are looked for here."""
    log = Sarif.model_validate_json(text, strict=True)
    pending = [log]
    for part in pending:
        if isinstance(part, BaseModel):
            assert not part.model_extra
            pending += [value for _, value in part]
        elif isinstance(part, list):
            pending += part
    assert log.version == "2.1.0"
    (run,) = log.runs
    return run


def test_sarif_places_each_finding_from_the_working_folder(pycheck, pitfalls, monkeypatch):
    monkeypatch.chdir(pitfalls.parent)
    outcome = pycheck("crosscheck", "--project", pitfalls, "--format", "sarif")
    run = valid_sarif(outcome.out)
    assert outcome.status == 1
    assert [rule.id for rule in run.tool.driver.rules] == list(Rule)
    rules = [run.tool.driver.rules[result.rule_index].id for result in run.results]
    assert rules == [result.rule_id for result in run.results] == ["definition-mismatch", "vacuous"]
    place = run.results[0].locations[0].physical_location
    assert place.artifact_location.uri == "mon%20projet%20%C3%A9/Pitfalls.lean"
    assert place.region.start_line == 15


def test_a_clean_run_is_sarif_with_no_results(pycheck, pitfalls):
    outcome = pycheck("audit", "--project", pitfalls, "--format", "sarif")
    assert (outcome.status, valid_sarif(outcome.out).results) == (0, [])


def test_sarif_has_what_github_requires():
    log = sarif_log([])
    assert log["$schema"].endswith("sarif-2.1.0.json")
    for rule in valid_sarif(json.dumps(log)).tool.driver.rules:
        texts = {rule.short_description.text, rule.full_description.text, rule.help.text}
        assert len(texts) == 3 and all(0 < len(text) <= 1024 for text in texts), rule.id


def test_a_message_makes_no_placeholder_in_sarif():
    log = sarif_log([Finding(Rule.VACUOUS, "A.lean", 1, "s = {0}")])
    assert valid_sarif(json.dumps(log)).results[0].message.text == "s = {{0}}"


def test_a_message_makes_no_link_in_sarif():
    log = sarif_log([Finding(Rule.VACUOUS, "A.lean", 1, "[1, 2] and [a](b)")])
    assert valid_sarif(json.dumps(log)).results[0].message.text == r"[1, 2] and \[a\](b)"


@pytest.mark.parametrize("path", ["lean", "lean/a,b.lean"])
def test_github_annotations_name_the_file_in_the_checkout(pycheck, tmp_path, monkeypatch, path):
    monkeypatch.chdir(tmp_path)
    Path("lean").mkdir()
    Path("lean/a,b.lean").write_text("\ntheorem t : False := sorry\n")
    outcome = pycheck("scan", path, "--format", "github")
    (line,) = outcome.out.splitlines()
    assert outcome.status == 1
    assert line.startswith("::error file=lean/a%2Cb.lean,line=2,title=forbidden-construct::")


def junit_cases(pycheck, project):
    document = JUnitXml.fromstring(
        pycheck("crosscheck", "--project", project, "--format", "junit").out.encode()
    )
    cases = {case.name: case for suite in document for case in suite}
    assert document.tests == len(cases)
    assert document.failures == sum(case.is_failure for case in cases.values())
    return cases


def test_junit_has_a_test_for_each_claim_and_definition(pycheck, pitfalls, edit):
    cited = '\n  - {label: "<&\\e>", external: a book}\n  - label: thm:euler'
    edit(pitfalls / "claims/prisms.yaml", "\n  - label: thm:euler", cited)
    cases = junit_cases(pycheck, pitfalls)
    assert {name for name in cases if cases[name].is_failure} == {"thm:euler", "Prism.euler"}
    assert cases["lem:handshake"].is_passed and cases["<&\ufffd>"].is_skipped
    assert "Pitfalls.lean:23: vacuous" in cases["thm:euler"].result[0].text


def test_junit_loses_no_finding_that_belongs_to_no_claim(pycheck, pitfalls):
    (pitfalls / "Pitfalls").mkdir()
    (pitfalls / "Pitfalls/Extra.lean").write_text("theorem extra : False := sorry\n")
    (failure,) = junit_cases(pycheck, pitfalls)["build, record and axioms"].result
    assert "forbidden-construct" in failure.text


def test_lean_decls_lists_each_name_once(pycheck, pitfalls, edit):
    edit(pitfalls / "claims/prisms.yaml", "Prism.euler_eq_two", "Prism.handshake")
    out = pycheck("crosscheck", "--project", pitfalls, "--format", "lean-decls").out
    assert out == "Prism.vertices\nPrism.edges\nPrism.faces\nPrism.euler\nPrism.handshake\n"


def test_markdown_keeps_a_title_in_its_cell(pycheck, pitfalls, edit):
    edit(pitfalls / "claims/prisms.yaml", "Euler's formula", '"a | <b>\\nc"')
    rows = pycheck("crosscheck", "--project", pitfalls, "--format", "markdown").out.splitlines()
    assert rows[3:] == [r"| thm:euler | a \| \<b\> c | failed | Prism.euler\_eq\_two |"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("crosscheck --format xml", "choose one of text, json, sarif"),
        ("crosscheck --format junit --json", "contradicts"),
        ("audit --format junit", "unknown format"),
        ("schema record", "choose one of claims, settings"),
    ],
)
def test_an_unknown_format_is_refused(pycheck, arguments, cause):
    assert cause in pycheck(*arguments.split()).error


def committed_schema(kind):
    return json.loads((ROOT / f"schemas/{kind}.schema.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("kind", "files"), [("claims", "claims/*.yaml"), ("settings", "pycheck.yaml")]
)
def test_the_committed_schema_is_current_and_fits_our_files(pycheck, kind, files):
    schema = committed_schema(kind)
    renew = f"run `pycheck schema {kind} > schemas/{kind}.schema.json`"
    assert pycheck("schema", kind).json == schema, renew
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    for path in (*ROOT.glob(files), *ROOT.glob(f"examples/*/{files}")):
        validator.validate(yaml.safe_load(path.read_text(encoding="utf-8")))


@pytest.mark.parametrize(
    ("claim", "valid"),
    [
        ("{label: 1.10, title: no, instances: {n: 3}, theorems: }", True),
        ("{label: a, titel: b}", False),
        ("{title: b}", False),
        ("{label: a, theorems: [{name: t, template: x, relation: equals}]}", False),
    ],
)
def test_the_schema_and_the_loader_agree(pycheck, pitfalls, claim, valid):
    text = f"version: 1\nsection: S\nclaims:\n  - {claim}\n"
    (pitfalls / "claims/prisms.yaml").write_text(text)
    validator = jsonschema.Draft202012Validator(committed_schema("claims"))
    assert validator.is_valid(yaml.safe_load(text)) == valid
    assert (pycheck("crosscheck", "--project", pitfalls).status != 2) == valid
