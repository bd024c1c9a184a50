"""The gate on the record that the exporter wrote for `escapes/`; `test_with_lean` renews it."""

from dataclasses import replace
from pathlib import Path

import pytest

from pycheck.builds.freshness import stale_hashes
from pycheck.builds.scope import scan_project
from pycheck.gate.axioms import judge
from pycheck.lean.record import record_files
from pycheck.lean.source.scanner import Scan
from pycheck.project import open_project

TESTS = Path(__file__).parents[1]


@pytest.fixture(scope="module", params=["harness", "released"])
def project(request):
    """The second has a record of format 1, made by Lean v4.27.0."""
    return open_project(TESTS / request.param / "escapes")


@pytest.fixture(scope="module")
def record(project):
    return record_files.parse(record_files.read_files(project.record_folder))


@pytest.fixture(scope="module")
def findings(project, record):
    return judge(project, record, scan_project(project)).findings


def blaming(findings, rule, theorem):
    return [f for f in findings if f.rule == rule and theorem in f.names and theorem in f.message]


def test_the_record_is_that_of_the_sources(project, record):
    assert stale_hashes(project, record) == []


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("by_sorry", "`sorryAx`"),
        ("by_admit", "`sorryAx`"),
        ("by_macro", "`sorryAx`"),
        ("by_stop", "`sorryAx`"),
        ("by_search", "`sorryAx`"),
        ("by_elaborator", "`sorryAx`"),
        ("downstream_of_gap", "`by_sorry` rests on"),
        ("through_module", "`hidden_gap` rests on"),
        ("through_inductive", "`inIndex`"),
        ("through_constructor", "`inField`"),
        ("through_axiom_type", "`Inner`"),
        ("by_imitation", "imitates"),
        ("by_quoted_imitation", "imitates"),
        ("by_private_axiom", "`secret`"),
        ("unused", "declares the axiom"),
        ("by_generated_axiom", "`generated._native.ax_1`"),
        ("by_native_decide", "trusts the compiler"),
        ("by_native_option", "trusts the compiler"),
        ("by_trust", "`Lean.trustCompiler`"),
        ("by_skipped_kernel", "the kernel refuses"),
        ("forged", "the kernel refuses"),
        ("downstream_of_forgery", "the kernel refuses `forged`"),
    ],
)
def test_the_record_alone_shows_each_unproved_theorem(project, record, name, cause):
    findings = judge(project, record, Scan([])).findings
    assert any(cause in finding.message for finding in blaming(findings, "forbidden-axiom", name))


@pytest.mark.parametrize(
    ("name", "construct"),
    [
        ("downstream_of_gap", "`sorry`"),
        ("by_private_axiom", "`axiom`"),
        ("by_misspelling", "`autoImplicit`"),
        ("by_skipped_kernel", "`debug.skipKernelTC`"),
        ("about_replaced", "`implemented_by`"),
        ("about_swapped", "`implemented_by`"),
        ("about_external", "`extern`"),
    ],
)
def test_a_forbidden_construct_is_reported_once_with_its_theorems(findings, name, construct):
    (finding,) = blaming(findings, "forbidden-construct", name)
    assert construct in finding.message


@pytest.mark.parametrize("with_sources", [False, True])
def test_unsafe_code_is_found(project, record, with_sources):
    scan = scan_project(project) if with_sources else Scan([])
    (finding,) = [f for f in judge(project, record, scan).findings if "`unsafe`" in f.message]
    assert (finding.file, finding.line, finding.names) == (
        "Escapes/Compiler.lean",
        7,
        ("unchecked",),
    )


def test_honest_code_is_not_blamed(record, findings):
    assert "Classical.choice" in record.declarations["Honest.zero_or_not"].axioms
    assert [f for f in findings if "Honest" in f.file or "Honest" in " ".join(f.names)] == []


def test_an_axiom_of_the_project_is_forbidden_even_under_an_allowed_name(project, record):
    impostor = replace(record.declarations["unused"], name="propext", axioms=("propext",))
    module = replace(record.modules[0], declarations=(impostor,))
    (finding,) = judge(project, replace(record, modules=(module,)), Scan([])).findings
    assert (finding.rule, finding.names) == ("forbidden-axiom", ("propext",))


def test_examining_nothing_fails(project, record):
    (finding,) = judge(project, replace(record, modules=()), Scan([])).findings
    assert finding.rule == "nothing-checked"
