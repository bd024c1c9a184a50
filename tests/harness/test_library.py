"""The main job, on this project's own claims and record."""

import json
import re
from dataclasses import replace
from pathlib import Path

import pytest

from pycheck.crosscheck.claims.loader import load_sections
from pycheck.crosscheck.comparing.definitions import check_definition
from pycheck.crosscheck.context import Context
from pycheck.crosscheck.examples import examples_file
from pycheck.crosscheck.mutation.sites import mutants
from pycheck.crosscheck.run import crosscheck
from pycheck.crosscheck.theorems.running import check_statement, named_hypotheses
from pycheck.findings import Rule
from pycheck.lean.record import record_files
from pycheck.lean.terms import Term, applied, constants
from pycheck.project import open_project
from pycheck.reports.markdown import claims_table

pytestmark = pytest.mark.usefixtures("tools")
ROOT = Path(__file__).parents[2]
PROJECT = open_project(ROOT)
SECTIONS = load_sections(PROJECT)
CLAIMS = {claim.label: claim for section in SECTIONS for claim in section.claims}
DEFINITIONS = {d.lean: d for section in SECTIONS for d in section.definitions}
DECLARATIONS = record_files.parse(record_files.read_files(ROOT / "record")).declarations
NAT = Term("const", "Nat")


@pytest.fixture(scope="module")
def context():
    return Context.of(PROJECT, DECLARATIONS, "quick")


def test_every_claim_holds_and_the_docs_say_so():
    result = crosscheck(PROJECT, strict=True)
    assert result.findings == []
    unproved = {r.claim.label: r.status for r in result.claims if r.status != "proved"}
    assert unproved == {}
    assert claims_table(result.claims) in (ROOT / "docs/proofs.md").read_text(encoding="utf-8")


def test_every_definition_that_a_statement_mentions_is_compared():
    theorems = [theorem.name for claim in CLAIMS.values() for theorem in claim.theorems]
    mentioned = {c for name in theorems for c in constants(DECLARATIONS[name].type)}
    uncompared = mentioned & DECLARATIONS.keys() - DEFINITIONS.keys()
    assert uncompared == {"CP.prob"}


def imports_of(path):
    return re.findall(r"(?m)^import (\S+)", path.read_text(encoding="utf-8"))


def test_the_general_lemmas_import_nothing_of_the_paper():
    files = (ROOT / "lean/CP/ForMathlib").rglob("*.lean")
    imported = {module for file in files for module in imports_of(file)}
    assert "CP.ForMathlib.Pfaffian.Expansion" in imported
    assert [m for m in imported if not m.startswith(("Mathlib.", "CP.ForMathlib."))] == []


def test_the_conjecture_imports_no_analysis():
    reached = ["CP.Main"]
    for module in reached:
        if module.startswith("CP."):
            imported = imports_of(ROOT / "lean" / f"{module.replace('.', '/')}.lean")
            reached += sorted(set(imported) - set(reached))
    assert "Mathlib.Data.Fintype.Pi" in reached
    assert [m for m in reached if re.match(r"Mathlib\.(Analysis|MeasureTheory)", m)] == []


def test_the_lean_examples_are_the_references_values():
    written = (ROOT / "lean/CP/Checks/Values.lean").read_text(encoding="utf-8")
    imports = [line.split()[1] for line in written.splitlines() if line.startswith("import ")]
    assert written == examples_file(PROJECT, imports)


@pytest.mark.parametrize("source", ["lean", "paper"])
@pytest.mark.parametrize(
    ("name", "size", "expected"),
    [
        ("C", 1, [["0", "-2"], ["2", "0"]]),
        ("Omega", 2, [["0", "-1"], ["1", "0"]]),
        ("nu", 2, ["7/2", "63/4", "51/2", "63/4", "7/2"]),
        ("D", 2, [["4", "7"], ["7/2", "35/4"]]),
        ("E", 1, [["3", "-2"], ["-4", "5"]]),
        ("h", 3, ["2/7", "3/7", "2/7"]),
    ],
)
def test_show_prints_known_values(pycheck, source, name, size, expected):
    assert (
        pycheck("show", name, size, "--from", source, "--json", "--project", ROOT).json == expected
    )


def test_show_prints_the_same_matrix_from_both_sides(pycheck):
    lean, paper = (
        pycheck("show", "C", 5, "--from", s, "--project", ROOT) for s in ("lean", "paper")
    )
    assert lean.out == paper.out
    assert len(lean.out.splitlines()) == 10


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["Omgea", 2], "`Omega`"),
        (["C", 0], "needs 1 ≤ N"),
        (["C", -1], "not -1"),
        (["C"], "takes N"),
        (["K", 10**6], "≤ 500"),
    ],
)
def test_show_refuses_bad_input(pycheck, arguments, cause):
    assert cause in pycheck("show", *arguments, "--project", ROOT).error


def test_a_flipped_sign_gives_the_first_entry_that_differs(context):
    flipped = next(m for m in mutants(DECLARATIONS["CP.K"], DECLARATIONS) if m.kind == "sign")
    changed = context.replacing(flipped.declaration)
    (finding,) = check_definition(changed, DEFINITIONS["CP.K"]).findings
    assert (finding.rule, finding.file) == (Rule.DEFINITION_MISMATCH, "lean/CP/Defs/Binomial.lean")
    assert "at n = 1: entry (0, 0) is 3 in Lean and 1 in the reference" in finding.message
    claim = CLAIMS["eq:K-congruence"]
    (finding,) = check_statement(changed, claim, claim.theorems[0]).findings
    assert finding.rule == Rule.COUNTEREXAMPLE
    assert "at q = 1: entry (0, 0) is 2 on the left and 0 on the right" in finding.message


def with_hypothesis(context, hypothesis):
    claim = CLAIMS["eq:GRG"]
    theorem = DECLARATIONS[claim.theorems[0].name]
    domain, body = theorem.type.parts
    statement = Term("forall", "q", (domain, Term("implies", "", (hypothesis, body))))
    changed = context.replacing(replace(theorem, type=statement))
    return check_statement(changed, claim, claim.theorems[0]).findings


@pytest.mark.parametrize(
    ("hypothesis", "excluded"),
    [
        (applied("LT.lt", NAT, Term("var", 0), Term("nat", 0)), "q = 1: `q < 0` is false"),
        (applied("LE.le", NAT, Term("nat", 2), Term("var", 0)), "q = 1: `2 ≤ q` is false"),
        (applied("Ne", NAT, Term("var", 0), Term("nat", 4)), "q = 4: `q ≠ 4` is false"),
    ],
)
def test_a_hypothesis_that_excludes_an_allowed_size_is_vacuous(context, hypothesis, excluded):
    (finding,) = with_hypothesis(context, hypothesis)
    assert finding.rule == Rule.VACUOUS
    assert excluded in finding.message


def test_a_long_vector_is_sampled_away_from_the_poles(context):
    claim = CLAIMS["eq:integral-pf-ready"]
    theorem = next(t for t in claim.theorems if t.name == "CP.det_vandermonde_τ")
    long = theorem.model_copy(update={"instances": {"d": "12"}})
    evidence = check_statement(context, claim, long)
    assert evidence.findings == []
    assert evidence.ranges == {"d": (12, 12)}


def test_an_unknown_constant_is_never_a_pass(context):
    (finding,) = with_hypothesis(context, Term("const", "RiemannHypothesis"))
    assert finding.rule == Rule.NOT_EVALUABLE
    assert "`RiemannHypothesis`" in finding.message


def test_a_named_hypothesis_is_reported_and_the_rest_is_still_run(context):
    claim = CLAIMS["eq:GRG"]
    theorem = DECLARATIONS[claim.theorems[0].name]
    step = replace(DECLARATIONS["CP.IsASM"], name="Step", body=Term("const", "Unknown"))
    assuming = replace(theorem, type=Term("implies", "", (Term("const", "Step"), theorem.type)))
    changed = context.replacing(step).replacing(assuming)
    assert named_hypotheses(changed, theorem.name) == ["Step"]
    assert named_hypotheses(context, theorem.name) == []
    evidence = check_statement(changed, claim, claim.theorems[0])
    assert (evidence.findings, evidence.instances) == ([], 6)


def test_a_pass_that_needs_a_junk_value_says_so(context):
    claim = CLAIMS["eq:GRG"]
    theorem = claim.theorems[0].model_copy(update={"value": None})
    assert check_statement(context, claim, theorem).junk == set()
    # ∀ q, 0 - q = 0
    zero = Term("nat", 0)
    body = applied("Eq", NAT, applied("HSub.hSub", NAT, NAT, NAT, zero, Term("var", 0)), zero)
    changed = replace(DECLARATIONS[theorem.name], type=Term("forall", "q", (NAT, body)))
    evidence = check_statement(
        Context.of(PROJECT, {theorem.name: changed}, "quick"), claim, theorem
    )
    assert (evidence.findings, evidence.junk) == ([], {"a - b = 0 in ℕ when a < b"})


def test_an_empty_claims_list_checks_nothing(pycheck, pitfalls):
    (pitfalls / "claims/prisms.yaml").write_text("version: 1\nsection: None\nclaims: []\n")
    result = pycheck("crosscheck", "--project", pitfalls, "--json")
    assert (result.status, result.rules) == (1, {"nothing-checked"})


@pytest.mark.parametrize(
    ("file", "damage", "place"),
    [
        ("index.json", lambda text: text[:40], "record/index.json:"),
        ("index.json", lambda text: json.dumps({**json.loads(text), "version": 99}), "upgrade"),
        ("Pitfalls.jsonl", lambda text: text[:-20], "record/Pitfalls.jsonl:"),
        ("Pitfalls.jsonl", lambda text: text.replace('"kind"', '"kin"'), "Pitfalls.jsonl:2: "),
        ("Pitfalls.jsonl", lambda text: text.replace("HSub.hSub", "HAdd.hAdd"), "exporter wrote"),
        ("Pitfalls.jsonl", None, "Pitfalls.jsonl: this file of the record is missing"),
    ],
)
def test_a_damaged_record_is_one_line_with_its_place(pycheck, pitfalls, file, damage, place):
    path = pitfalls / "record" / file
    if damage:
        path.write_text(damage(path.read_text(encoding="utf-8")), encoding="utf-8")
    else:
        path.unlink()
    result = pycheck("crosscheck", "--project", pitfalls)
    assert (result.status, result.out) == (2, "")
    assert place in result.err.splitlines()[-1]
