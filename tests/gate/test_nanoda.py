"""`audit --second-kernel`, with the real lean4export and nanoda."""

import os
import shutil
import subprocess

import pytest

needs_the_programs = pytest.mark.second_kernel

HONEST = """def twice (n : Nat) := n + n
def spare := 0
theorem twice_two : twice 2 = 4 := rfl
private theorem «a b» (p : Prop) : p ∨ ¬p := Classical.em p
"""
FORGE = """import Lean
open Lean
def forge (type value : Expr) : CoreM Unit :=
  withOptions (·.setBool "debug.skipKernelTC".toName true) <|
    addDecl (.thmDecl { name := `forged, levelParams := [], type, value })
"""
ILL_TYPED = "theorem fine : 1 = 1 := rfl\nrun_meta forge (mkConst ``False) (mkConst ``trivial)\n"
ENDLESS = """def spin : Nat → Nat → Bool
  | 0, _ => true
  | depth + 1, k => spin depth (2 * k) && spin depth (2 * k + 1)
def Endless := spin 60 1 = true
run_meta forge (mkConst ``Endless) (← Meta.mkEqRefl (mkConst ``true))
"""


@pytest.fixture
def root(copy_project):
    return copy_project("tests/harness/projects/nested-inductive")


@pytest.fixture
def audit(pycheck, root):
    def run(source, *options):
        (root / "Demo.lean").write_text(source, encoding="utf-8")
        return pycheck("audit", "--project", root, "--second-kernel", *options)

    return run


@pytest.fixture
def replace_program(tmp_path, monkeypatch):
    def replace(name, script):
        (tmp_path / "bin").mkdir()
        (tmp_path / "bin" / name).write_text(f"#!/bin/sh\n{script}\n", encoding="utf-8")
        (tmp_path / "bin" / name).chmod(0o755)
        monkeypatch.setenv("PATH", str(tmp_path / "bin"), prepend=os.pathsep)

    return replace


def said_by_the_second_kernel(outcome):
    assert (outcome.status, outcome.json["second_kernel"]["ok"]) == (1, False)
    (finding,) = [f for f in outcome.json["findings"] if "second kernel" in f["message"]]
    return finding


@needs_the_programs
def test_an_honest_project_passes_and_names_what_was_not_seen(audit):
    outcome = audit(HONEST, "--json")
    kernel = outcome.json["second_kernel"]
    assert (outcome.status, kernel["ok"], kernel["theorems"]) == (0, True, 2)
    assert kernel["not_examined"] == ["spare"]
    assert kernel["declarations"] > outcome.json["declarations"]
    closing = audit(HONEST, "--theorem", "twice_two").out
    assert closing.startswith("OK") and "second kernel: accepted 1 theorem with all" in closing
    assert "did not see «a b», spare;" in closing
    assert "the second kernel did not see spare" in audit(HONEST, "--format", "github").out
    assert "did you mean `twice_two`" in audit(HONEST, "--theorem", "twice_too").error


@needs_the_programs
def test_a_sorry_fails_in_every_format(audit):
    source = f"{HONEST}theorem gap : 1 = 2 := sorry\n"
    finding = said_by_the_second_kernel(audit(source, "--json"))
    assert (finding["rule"], finding["line"], finding["names"]) == ("second-kernel", 5, ["gap"])
    assert "`sorryAx`" in finding["message"]
    assert "second kernel: no pass" in audit(source).out
    (run,) = audit(source, "--format", "sarif").json["runs"]
    assert "second-kernel" in [result["ruleId"] for result in run["results"]]
    assert "the second kernel allows" in audit(source, "--format", "github").out


@needs_the_programs
def test_a_declaration_added_unchecked_is_refused_by_name(audit):
    finding = said_by_the_second_kernel(audit(FORGE + ILL_TYPED, "--json"))
    assert (finding["rule"], finding["names"]) == ("second-kernel", ["forged"])


@needs_the_programs
def test_an_empty_export_is_no_pass(audit, replace_program):
    real = shutil.which("lean4export")
    replace_program("lean4export", f'"{real}" "$@" | head -n 1')
    assert "wrote no declaration" in audit(HONEST).error


@needs_the_programs
def test_a_timeout_is_no_pass_and_names_the_slow_theorem(audit, root, replace_program, tmp_path):
    # The gate's own replay would never end, so only the export holds the endless proof.
    (root / "Demo.lean").write_text(FORGE + ENDLESS, encoding="utf-8")
    subprocess.run(["lake", "build"], cwd=root, check=True)
    with (tmp_path / "endless").open("wb") as export:
        command = ["lake", "env", "lean4export", "Demo", "--", "forged"]
        subprocess.run(command, cwd=root, stdout=export, check=True)
    replace_program("lean4export", f'cat "{tmp_path}/endless"')
    outcome = audit("theorem forged : True := trivial\n", "--kernel-timeout", 2, "--json")
    finding = said_by_the_second_kernel(outcome)
    assert finding["rule"] == "nothing-checked"
    assert "limit of 2 s; it seems stuck on `forged`" in finding["message"]


@needs_the_programs
def test_a_project_that_does_not_build_is_no_pass(audit):
    outcome = audit("theorem wrong : 1 = 2 := rfl\n", "--json")
    assert "unbuilt-module" in outcome.rules
    assert (outcome.status, outcome.json["second_kernel"]["ok"]) == (1, False)


def test_a_missing_program_or_lean_is_an_error_even_with_a_record(pycheck, pitfalls, tools):
    command = ("audit", "--project", pitfalls, "--second-kernel")
    for program in ("lean4export", "nanoda_bin"):
        assert f"needs `{program}` on the PATH" in pycheck(*command).error
        tools(program, "")
    assert "Lean is not ready" in pycheck(*command).error


@pytest.mark.parametrize("option", ["--theorem", "--kernel-timeout"])
def test_its_options_need_it(pycheck, pitfalls, option):
    outcome = pycheck("audit", "--project", pitfalls, option, 5)
    assert f"{option} needs --second-kernel" in outcome.error
