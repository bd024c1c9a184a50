"""The terms of a limit, and irrational values, against the reference."""

import pickle
from dataclasses import replace
from pathlib import Path

import pytest
import sympy

from pycheck.crosscheck.claims.loader import load_sections
from pycheck.crosscheck.comparing.definitions import check_definition, lean_value
from pycheck.crosscheck.comparing.reference_values import reference_value
from pycheck.crosscheck.context import Context
from pycheck.crosscheck.mutation.sites import mutants
from pycheck.crosscheck.theorems.running import check_statement
from pycheck.errors import PycheckError
from pycheck.findings import Rule
from pycheck.lean.record import record_files
from pycheck.project import open_project
from pycheck.values import exact, first_difference

ROOT = Path(__file__).parents[2]
PROJECT = open_project(ROOT)
SECTIONS = load_sections(PROJECT)
CLAIMS = {claim.label: claim for section in SECTIONS for claim in section.claims}
DEFINITIONS = {d.lean: d for section in SECTIONS for d in section.definitions}
DECLARATIONS = record_files.parse(record_files.read_files(ROOT / "record")).declarations
ROOT_TWO = sympy.sqrt(2)


@pytest.fixture(scope="module")
def context():
    return Context.of(PROJECT, DECLARATIONS, "quick")


def run(context, label, **keys):
    claim = CLAIMS[label]
    return check_statement(context, claim, claim.theorems[0].model_copy(update=keys))


def test_the_terms_of_a_limit_are_compared_and_are_no_instances(context):
    evidence = run(context, "cor:tw")
    assert (evidence.findings, evidence.instances) == ([], 0)
    (note,) = evidence.skipped
    assert note.endswith(f"compared with the paper's, in {evidence.compared['terms']} cases")


@pytest.mark.parametrize(
    "keys",
    [{"terms": "fluctuations.rescaled_at_most(n, t) if n > 2 else none"}, {"where": "n > 2"}],
)
def test_terms_that_are_left_out_are_counted(context, keys):
    whole, part = run(context, "cor:tw"), run(context, "cor:tw", **keys)
    left_out = whole.compared["terms"] - part.compared["terms"]
    assert left_out > 0
    assert part.skipped[0].endswith(f"; the claim gives no value for {left_out} more")


def test_other_terms_are_a_mismatch(context):
    (finding,) = run(context, "cor:tw", terms="fluctuations.rescaled_at_most(n, t + 1)").findings
    assert finding.rule == Rule.STATEMENT_MISMATCH
    assert "differs from the paper at t = -2, n = 2" in finding.message


def test_a_wrong_constant_changes_the_terms(context):
    changed = context.replacing(replace(DECLARATIONS["CP.κ"], body=DECLARATIONS["CP.yc"].body))
    assert [finding.rule for finding in run(changed, "cor:tw").findings] == [
        Rule.STATEMENT_MISMATCH
    ]


@pytest.mark.parametrize(
    ("label", "keys", "rule", "cause"),
    [
        ("cor:tw", {"not_run": None}, Rule.UNUSED_KEY, "has `terms` but no `not_run`"),
        ("cor:tw", {"terms": " "}, Rule.UNUSED_KEY, "has an empty `terms`"),
        ("cor:tw", {"value": "1"}, Rule.UNUSED_KEY, "its `value` has no effect"),
        ("cor:tw", {"terms": "none"}, Rule.NOTHING_CHECKED, "on no instance by its `terms`"),
        ("cor:tw", {"instances": {"m": "1"}}, Rule.NOT_EVALUABLE, "no leading variable `m`"),
        (
            "eq:cpM",
            {"terms": "1", "not_run": "It is an integral."},
            Rule.UNUSED_KEY,
            "does not conclude with `Tendsto",
        ),
    ],
)
def test_terms_that_compare_nothing_are_a_finding(context, label, keys, rule, cause):
    (finding,) = run(context, label, **keys).findings
    assert finding.rule == rule
    assert cause in finding.message


def test_a_misspelt_name_in_terms_is_an_error(context):
    with pytest.raises(PycheckError, match=r"'fluctuation' is undefined.* in the `terms`"):
        run(context, "cor:tw", terms="fluctuation.rescaled_at_most(n, t)")


@pytest.mark.parametrize("name", ["CP.yc", "CP.κ"])
def test_the_constants_are_compared_exactly(context, name):
    assert check_definition(context, DEFINITIONS[name]).findings == []
    planted = list(mutants(DECLARATIONS[name], DECLARATIONS))
    assert planted
    for mutant in planted:
        changed = context.replacing(mutant.declaration)
        assert check_definition(changed, DEFINITIONS[name]).findings, mutant.change


@pytest.mark.parametrize(
    ("left", "right", "same"),
    [
        (1 + ROOT_TWO, sympy.sqrt(3 + 2 * ROOT_TWO), True),
        ([(1 + ROOT_TWO) * (ROOT_TWO - 1), 2], [1, 2], True),
        (sympy.log(6), sympy.log(2) + sympy.log(3), True),
        (ROOT_TWO, "Real.sqrt 2", True),
        (ROOT_TWO, ROOT_TWO + sympy.Rational(1, 10**200), False),
        (ROOT_TWO, 1, False),
        (ROOT_TWO, "two", False),
        ((1 + ROOT_TWO) * (ROOT_TWO - 1), True, False),
    ],
)
def test_real_numbers_are_compared_by_value(left, right, same):
    assert (first_difference(reference_value(left), reference_value(right)) is None) == same


@pytest.mark.parametrize("value", [sympy.Float(1.5), sympy.I, sympy.Symbol("x"), sympy.oo])
def test_what_is_no_exact_real_number_is_refused(value):
    with pytest.raises(TypeError, match="exact"):
        reference_value(value)


def test_a_real_number_leaves_a_worker_as_its_text():
    assert pickle.loads(pickle.dumps(exact([reference_value(ROOT_TWO)]))) == ["Real.sqrt 2"]


@pytest.mark.parametrize("name", ["CP.Ai", "CP.airyKernel", "CP.F₂"])
def test_our_integrals_agree_with_the_reference_to_ten_digits(context, name):
    evidence = check_definition(context, DEFINITIONS[name])
    assert not evidence.findings
    assert evidence.digits >= 10


def test_the_law_has_bornemanns_values(context):
    for t, published in ((-2, 0.413224142505), (0, 0.969372828355)):
        ours = lean_value(context.evaluator(), DECLARATIONS["CP.F₂"], {"t": t})
        assert float(ours.number.ball) == pytest.approx(published, abs=1e-12)


def test_each_changed_constant_of_the_airy_function_is_caught(context):
    def is_caught(mutant):
        changed = context.replacing(mutant.declaration)
        return bool(check_definition(changed, DEFINITIONS["CP.Ai"]).findings)

    planted = [m for m in mutants(DECLARATIONS["CP.Ai"], DECLARATIONS) if m.kind == "constant"]
    assert len(planted) >= 5
    assert all(map(is_caught, planted))


def test_an_estimate_that_disagrees_is_suspect(context):
    changed = DEFINITIONS["CP.F₂"].model_copy(update={"reference": "airy.ai"})
    (finding,) = check_definition(context, changed).findings
    assert finding.rule is Rule.SUSPECT
    assert "≈0.9693" in finding.message


@pytest.mark.parametrize(
    ("points", "rule", "cause"),
    [
        ({"r": [1]}, Rule.UNUSED_KEY, "`points` for `r`"),
        ({"n": [1]}, Rule.UNUSED_KEY, "`points` for `n`"),
        ({"i": [0]}, Rule.NOT_EVALUABLE, "`i` has `points`, but is in Fin"),
    ],
)
def test_points_that_have_no_effect_are_a_finding(context, points, rule, cause):
    (finding,) = run(context, "eq:cpM", points=points).findings
    assert finding.rule == rule
    assert cause in finding.message
