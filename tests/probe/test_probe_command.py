"""`pycheck probe` as a user runs it, on Lean's core library."""

import contextlib
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from pycheck.probe import batch
from pycheck.probe.reading import server

ROOT = Path(__file__).parents[2]
CONTRACT = {"name", "file", "line", "verdict", "instances", "witness", "reason", "certified"}


@pytest.fixture
def project(tmp_path, monkeypatch):
    """One that was never built, as the working folder. Call it to write a file."""
    root = tmp_path / "mon projet é"
    root.mkdir()
    (root / "lakefile.toml").write_text('name = "demo"\n[[lean_lib]]\nname = "Demo"\n')
    (root / "lean-toolchain").write_bytes((ROOT / "examples/pitfalls/lean-toolchain").read_bytes())
    monkeypatch.chdir(root)

    def write(name, text):
        (root / name).parent.mkdir(exist_ok=True)
        (root / name).write_text(text, encoding="utf-8")
        return name

    return write


def verdicts(outcome):
    return {theorem["name"]: theorem["verdict"] for theorem in outcome.json["theorems"]}


@pytest.mark.lean
def test_the_json_has_its_fields_and_nothing_is_written(pycheck, project):
    file = project("A.lean", "theorem a : 1 = 2 := sorry\ntheorem b : 1 = 1 := rfl\n")
    outcome = pycheck("probe", file, "--json")
    assert (outcome.status, outcome.json["ok"]) == (1, False)
    assert [finding["names"] for finding in outcome.json["findings"]] == [["a"]]
    assert [theorem["certified"] for theorem in outcome.json["theorems"]] == [True, False]
    assert all(set(theorem) >= CONTRACT for theorem in outcome.json["theorems"])
    assert sorted(p.name for p in Path().iterdir()) == ["A.lean", "lakefile.toml", "lean-toolchain"]


@pytest.mark.lean
@pytest.mark.parametrize("page", ["README.md", "docs/probe.md"])
def test_the_example_prints_what_the_page_shows(pycheck, project, page):
    text = (ROOT / page).read_text(encoding="utf-8")
    source = (ROOT / "examples/Guesses.lean").read_text(encoding="utf-8")
    shown = re.search(r"(?s)```text\n\$ \S*pycheck (probe .*?)\n(.*?)```", text)
    project("examples/Guesses.lean", source)
    printed = pycheck(*shown[1].split(), "--timeout", 120).out
    pattern = "(?s)" + ".*".join(map(re.escape, shown[2].split("...")))
    assert re.fullmatch(pattern, printed), printed


@pytest.mark.lean
def test_an_error_costs_only_what_rests_on_it(pycheck, project):
    project("all/A.lean", "theorem a : 1 = 1 := rfl\n\ndef x : Nat := true\ndef y : Nat := ()\n")
    project("all/B.lean", "import Demo\ntheorem b : 1 = 1 := rfl\n")
    project("all/C.lean", "#eval (IO.Process.exit 3 : IO Unit)\ntheorem c : 1 = 2 := sorry\n")
    project("all/D.lean", '#eval IO.println "{}"\ntheorem d (n : Nat) : n ≤ n + 1 := sorry\n')
    Path("all/E.lean").write_bytes(b"theorem \xff")
    outcome = pycheck("probe", "all", "--json")
    assert (outcome.status, verdicts(outcome)) == (1, {"a": "holds", "c": "refuted", "d": "holds"})
    x, y, b, c, e, _ = outcome.json["findings"]
    assert [(f["file"], f["line"]) for f in (x, y)] == [("all/A.lean", 3), ("all/A.lean", 4)]
    assert "Bool" in x["message"] and "Unit" in y["message"]
    assert "Demo" in b["message"]
    assert "status 3" in c["message"]
    assert "UTF-8" in e["message"]


@pytest.mark.lean
@pytest.mark.parametrize(
    ("rest", "rule", "named"),
    [
        ("#exit\ntheorem b : 1 = 2 := sorry\nexample : False := sorry", "nothing-checked",
         "`b`, the example on line 4"),
        ("#check 1\nlemma b : 1 = 2 := sorry\nlemma c : 1 = 2 := sorry", "unbuilt-module",
         "`b`, `c`"),
        ("theorem a : 1 = 2 := sorry", "unbuilt-module", "`a`"),
        ("/- Two\nlines. -/\n#exit\nexample : False := sorry", "nothing-checked",
         "the example on line 5"),
    ],
)  # fmt: skip
def test_a_statement_that_lean_does_not_read_is_named(pycheck, project, rest, rule, named):
    outcome = pycheck("probe", project("A.lean", f"theorem a : 1 = 1 := rfl\n{rest}"), "--json")
    assert (outcome.status, verdicts(outcome), outcome.rules) == (1, {"a": "holds"}, {rule})
    assert outcome.json["findings"][-1]["message"].endswith(f"not examined: {named}")


@pytest.mark.lean
def test_a_line_picks_one_goal_or_statement(pycheck, project):
    text = (
        "theorem t (n : Nat) : n < n + 2 := by\n  have : n < 1 := sorry\n  have : n < 2 := sorry\n"
    )
    project("A.lean", text + "  omega\n\n")
    goal = pycheck("probe", "A.lean:2", "--json").json
    assert ([g["goal"] for g in goal["goals"]], goal["theorems"]) == (["n < 1"], [])
    whole = pycheck("probe", "A.lean:4:2", "--json")
    assert (verdicts(whole), len(whole.json["goals"])) == ({"t": "holds"}, 2)
    assert "A.lean:5: no statement or `sorry`" in pycheck("probe", "A.lean:5").error


@pytest.mark.lean
def test_the_same_imports_are_loaded_once_and_files_stay_apart(pycheck, project, monkeypatch):
    starts, start = [], server.Server._start
    monkeypatch.setattr(server.Server, "_start", lambda self: starts.append(self) or start(self))
    for name, value in (("A", 1), ("B", 2)):
        project(f"{name}.lean", f"def c := {value}\ntheorem {name} : c = 1 := sorry\n")
    assert verdicts(pycheck("probe", ".", "--json")) == {"A": "holds", "B": "refuted"}
    assert len(starts) == 1


@pytest.mark.lean
def test_a_file_may_use_the_built_modules_of_its_project(pycheck, project):
    project("Demo.lean", "def double (n : Nat) := n + n\n")
    subprocess.run(["lake", "build", "Demo"], check=True, capture_output=True)
    file = project("Try.lean", "import Demo\nexample (n : Nat) : double n = n * n := sorry\n")
    (theorem,) = pycheck("probe", file, "--json").json["theorems"]
    assert (theorem["name"], theorem["line"]) == ("example_at_line_2", 2)
    assert (theorem["witness"], theorem["sides"]) == ({"n": "1"}, ["2", "1"])
    assert theorem["certified"]


@pytest.mark.lean
def test_a_module_is_read(pycheck, project):
    text = "module\npublic section\ndef f (n : Nat) := n.gcd 6\ntheorem t (n) : f n < 6 := sorry\n"
    (theorem,) = pycheck("probe", project("M.lean", text), "--json").json["theorems"]
    assert (theorem["verdict"], theorem["witness"]) == ("refuted", {"n": "0"})


@pytest.mark.lean
def test_a_proof_that_rests_on_sorry_certifies_nothing(pycheck, project):
    text = (
        "opaque p : Nat → Prop\n@[simp] theorem gap (n) : ¬ p n := sorry\n"
        "theorem t (n) (h : p n) : n = 1 := sorry\n"
    )
    outcome = pycheck("probe", project("A.lean", text), "--json", "--only", "t")
    assert (outcome.status, verdicts(outcome)) == (0, {"t": "unknown"})


@pytest.mark.lean
def test_a_statement_past_a_limit_is_unknown_and_the_others_go_on(pycheck, project, monkeypatch):
    text = (
        "def spin : Nat → Nat → Nat | 0, a => a | n + 1, a => spin n (spin n (a + 1))\n"
        "theorem long : spin 200 0 = 1 := sorry\ntheorem short : spin 3 0 = 7 := sorry\n"
        "theorem large : (List.replicate 1000000 0).map (· + 2 ^ 9999) ≠ [] := sorry\n"
    )
    run = ("probe", project("A.lean", text), "--json", "--jobs", 1)
    outcome = pycheck(*run, "--timeout", 1, "--only", "long", "--only", "short")
    assert verdicts(outcome) == {"long": "unknown", "short": "holds"}
    assert "limit of 1 s" in outcome.json["theorems"][0]["reason"]
    monkeypatch.setattr(batch, "MEMORY", 100 << 20)
    (theorem,) = pycheck(*run, "--timeout", 120, "--only", "large").json["theorems"]
    assert (theorem["verdict"], "memory" in theorem["reason"]) == ("unknown", True)


@pytest.mark.lean
def test_progress_shows_on_a_terminal_and_stays_out_of_the_result(project):
    file = project("A.lean", "theorem t (n : Nat) : n ≤ n + 1 := sorry\n")
    screen, terminal = os.openpty()
    command, shown = [sys.executable, "-m", "pycheck", "probe", file, "--json"], b""
    variables = os.environ | {"TERM": "xterm"}
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=terminal, env=variables) as run:
        os.close(terminal)
        with contextlib.suppress(OSError), open(screen, "rb", buffering=0) as stream:
            while chunk := stream.read(4096):
                shown += chunk
        assert json.load(run.stdout)["ok"]
    assert b"reading A.lean" in shown
    assert b"probing" in shown


@pytest.mark.lean
def test_strict_and_the_formats(pycheck, project):
    file = project("A.lean", "namespace N\ntheorem t : ∃ n : Nat, n * n = n := sorry\nend N\n")
    lenient = pycheck("probe", file, "--format", "github", "--only", "t")
    assert lenient.status == 0
    assert lenient.out.startswith("::notice file=A.lean,line=2")
    strict = pycheck("probe", file, "--strict", "--format", "sarif")
    (result,) = json.loads(strict.out)["runs"][0]["results"]
    assert (strict.status, result["ruleId"], result["level"]) == (1, "suspect", "error")
    assert "no statement is named `u`" in pycheck("probe", file, "--only", "u").error


@pytest.mark.lean
def test_a_run_that_meets_no_statement_fails(pycheck, project):
    outcome = pycheck("probe", project("A.lean", "def a := 1\n"), "--json")
    assert (outcome.status, outcome.rules) == (1, {"nothing-checked"})


@pytest.mark.usefixtures("tools")
@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["A.lean"], "probe needs Lean, but `lake` is not on the PATH"),
        (["B.lean"], "B.lean: no such file"),
        (["lakefile.toml"], "not a Lean file"),
        (["empty"], "holds no Lean file"),
        (["A.lean", "--project", "empty"], "it has no lakefile"),
        (["A.lean", "--timeout", "soon"], "--timeout must be a number"),
        (["A.lean", "--timeout", "nan"], "the timeout must be above 0"),
        (["A.lean", "--jobs", "0"], "at least 1"),
        (["A.lean", "--seed", "1.5"], "--seed must be a whole number"),
        (["A.lean", "--format", "junit"], "unknown format"),
    ],
)
def test_bad_input_names_its_cause(pycheck, project, arguments, cause):
    project("A.lean", "")
    project("empty/notes.txt", "")
    assert cause in pycheck("probe", *arguments).error
