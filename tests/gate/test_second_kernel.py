"""The second kernel, with scripts in place of lean4export and nanoda."""

import json
import shlex
import sys
from pathlib import Path

import pytest

from pycheck.errors import PycheckError
from pycheck.gate.second_kernel.export_file import ExportFile
from pycheck.gate.second_kernel.verdict import SecondKernel, second_kernel
from pycheck.lean.programs import Toolchain
from pycheck.lean.record.model import Declaration, Module, Record

MOCKS = Path(__file__).with_name("mock_kernels.py")
LIBRARY = [("axiom", "propext"), ("def", "Nat.add"), *(("thm", f"Nat.t{i}") for i in range(5))]


def module(name, *declarations):
    written = (
        Declaration(n, kind, f"{name}.lean", (line, 0, line, 9), None, None, (), (), (), ())
        for line, (kind, n) in enumerate(declarations, 1)
    )
    return Module(name, f"{name}.lean", "", (), tuple(written))


DEMO = module(
    "Demo",
    ("theorem", "Demo.first"),
    ("theorem", "_private.Demo.0.Demo.«a b»"),
    ("definition", "Demo.unused"),
)


@pytest.fixture
def check(tools, tmp_path):
    """Run the check, with a plan that tells the mocks how to behave."""
    plan_file = tmp_path / "plan.json"
    for program in ("lean4export", "nanoda_bin"):
        command = shlex.join([sys.executable, "-I", "-S", str(MOCKS), program, str(plan_file)])
        tools(program, f'exec {command} "$@"')

    def run(theorems=(), modules=(DEMO,), timeout=120, progress=lambda _: None, **plan):
        plan_file.write_text(json.dumps({"library": LIBRARY} | plan))
        request, record = SecondKernel(theorems, timeout), Record("", {}, modules)
        return second_kernel(request, Toolchain(tmp_path, {}), record, progress)

    return run


def test_a_pass_counts_what_it_checked_and_names_what_it_did_not(check, tmp_path):
    steps = []
    result = check(progress=steps.append)
    assert (result.ok, result.theorems, result.declarations) == (True, 2, len(LIBRARY) + 2)
    assert result.not_examined == ["Demo.unused"]
    assert "Second kernel: checking 9 declarations" in steps
    settings = json.loads((tmp_path / "settings.json").read_text())
    assert settings["permitted_axioms"] == ["Classical.choice", "Quot.sound", "propext"]
    assert settings["unpermitted_axiom_hard_error"] and "unsafe_permit_all_axioms" not in settings


def test_names_choose_what_is_checked(check):
    result = check(["Demo.«a b»", "Demo.unused"], refuses="Demo.first")
    assert (result.ok, result.theorems, result.not_examined) == (True, 2, ["Demo.first"])


@pytest.mark.parametrize("name", ["Demo.frist", "first"])
def test_a_misspelt_name_is_an_error(check, name):
    with pytest.raises(PycheckError, match=f"`{name}` .did you mean `Demo.first`"):
        check(["Demo.unused", name])


@pytest.mark.parametrize("program", ["lean4export", "nanoda_bin"])
def test_a_missing_program_is_an_error(check, tmp_path, program):
    (tmp_path / "tools" / program).unlink()
    with pytest.raises(PycheckError, match=f"needs `{program}` on the PATH"):
        check()


@pytest.mark.parametrize(
    ("program", "script", "cause"),
    [
        ("lean4export", "", "wrote no declaration"),
        ("lean4export", """echo '{"meta":{}}'""", "wrote no declaration"),
        ("lean4export", """echo; echo '{"thm":{"name":'""", "other than its format"),
        ("lean4export", "echo 'PANIC: Constant not found' >&2", "Constant not found"),
        ("lean4export", "echo 'A.olean, incompatible header' >&2; exit 1", "another Lean"),
        ("nanoda_bin", "", "status 0 and no result"),
        ("nanoda_bin", "echo 'Checked 0 declarations with no errors'", "only 0 of 9"),
        ("nanoda_bin", "echo 'Checked 9 declarations with no errors'; exit 1", "status 1"),
        ("nanoda_bin", "echo 'Checked 9 declarations with no errors, skipping'", "no result"),
        ("nanoda_bin", "kill -9 $$", "killed by signal 9"),
        ("nanoda_bin", "printf \"thread 'main' panicked at p:\\nwhy\\n\" >&2; exit 101", "why"),
    ],
)
def test_a_program_that_gives_no_result_is_an_error(check, tools, program, script, cause):
    tools(program, script)
    with pytest.raises(PycheckError, match=cause):
        check()


def test_an_export_that_lacks_a_theorem_is_an_error(check):
    with pytest.raises(PycheckError, match=r"left out `Demo\.first`"):
        check(omits="Demo.first")


def test_a_project_with_no_theorem_does_not_pass(check):
    (finding,) = check(modules=(module("Demo", ("definition", "d")),)).findings
    assert finding.rule == "nothing-checked"


@pytest.mark.parametrize("axiom", ["sorryAx", "«Quot.sound»"])
def test_only_three_axioms_are_allowed(check, axiom):
    result = check(library=[*LIBRARY, ("axiom", axiom)])
    (finding,) = result.findings
    assert finding.rule == "second-kernel" and f"`{axiom}`" in finding.message
    assert result.declarations == 0


@pytest.mark.parametrize(
    ("culprit", "said", "line", "names"),
    [
        ("propext", "`propext` from a library", 1, ()),
        ("Nat.add", "`Nat.add` from a library", 1, ()),
        ("Nat.t3", "`Nat.t3` from a library", 1, ()),
        (DEMO.declarations[1].name, "`Demo.«a b»` (", 2, (DEMO.declarations[1].name,)),
    ],
)
def test_the_refused_declaration_is_found(check, culprit, said, line, names):
    (finding,) = check(refuses=culprit).findings
    assert (finding.rule, finding.line, finding.names) == ("second-kernel", line, names)
    assert f"refuses {said}" in finding.message and "assertion failed" in finding.message


def test_a_refusal_that_the_search_itself_caused_accuses_nothing(check):
    (finding,) = check(refuses="Demo.first", needs_proofs="Nat.t2").findings
    assert finding.names == () and "refuses a declaration of the export" in finding.message


def test_a_timeout_is_no_pass_and_names_the_slow_declaration(check):
    result = check(hangs="Demo.first", timeout=5)
    (finding,) = result.findings
    assert (finding.rule, finding.names, result.declarations) == ("nothing-checked", (), 0)
    assert "limit of 5 s; it seems stuck on `Demo.first`;" in finding.message


def test_a_timeout_with_no_slow_declaration_names_none(check):
    (finding,) = check(hangs="only when whole", timeout=5).findings
    assert "no one declaration" in finding.message


def test_the_limit_covers_the_export(check, tools):
    tools("lean4export", "sleep 600")
    (finding,) = check(timeout=1).findings
    assert "`lean4export` was stopped at the limit" in finding.message


def test_modules_that_cannot_share_an_environment_are_checked_apart(check):
    modules = (module("A", ("theorem", "a")), module("B", ("theorem", "b")))
    assert check(modules=modules, clash=True).ok
    assert check(modules=modules, clash=True, refuses="b").findings[0].file == "B.lean"


def test_two_theorems_of_one_name_are_both_exported(check, tmp_path):
    assert check(modules=(module("A", ("theorem", "t")), module("B", ("theorem", "t")))).ok
    assert (tmp_path / "exports.txt").read_text().splitlines() == ["A -- t", "B -- t"]


def test_a_part_of_an_export_assumes_only_earlier_theorems(tmp_path):
    lines = [{"meta": {}}, {"in": 1, "str": {"pre": 0, "str": "n"}}]
    body = {"name": 1, "levelParams": [], "type": 0, "value": 0}
    lines += [{kind: body} for kind in ("def", "thm", "thm", "thm")]
    (tmp_path / "whole").write_text("".join(f"{json.dumps(line)}\n" for line in lines))
    ExportFile.read(tmp_path / "whole").write_part(tmp_path / "part", 2, 3)
    assert [entry.kind for entry in ExportFile.read(tmp_path / "part").entries] == [
        *("def", "axiom", "thm")
    ]
