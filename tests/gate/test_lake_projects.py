"""The gate on Lake projects of many shapes, each built with real Lean."""

import json
import shutil

import pytest

from pycheck.lean import lake, programs

pytestmark = pytest.mark.lean

LIBRARY = 'name = "demo"\ndefaultTargets = ["Demo"]\n\n[[lean_lib]]\nname = "Demo"\n'
FINE = "theorem fine : 1 = 1 := rfl\n"
HIDDEN_GAP = "by run_tac (← Lean.Elab.Tactic.getMainGoal).admit"
FORGE = """import Lean
open Lean
def forge (declaration : Declaration) : CoreM Unit :=
  withOptions (·.setBool "debug.skipKernelTC".toName true) (addDecl declaration)
def forged (name : Name) (value : Expr) : Declaration :=
  .thmDecl { name, levelParams := [], type := mkConst ``False, value }
"""


@pytest.fixture
def case(copy_project, tmp_path, monkeypatch):
    """One of `projects/`, with these files written over it."""
    monkeypatch.setenv("LAKE_CACHE_DIR", str(tmp_path / "lake-cache"))

    def copy(name="nested-inductive", files=None):
        root = copy_project(f"tests/harness/projects/{name}")
        for file, text in (files or {}).items():
            (root / file).parent.mkdir(parents=True, exist_ok=True)
            (root / file).write_text(text, encoding="utf-8")
        return root

    return copy


@pytest.fixture
def audit(pycheck):
    return lambda root, *options: pycheck("audit", "--require-lean", "--project", root, *options)


def places(result, key="findings"):
    return [(finding["file"], finding["line"]) for finding in result.json[key]]


@pytest.mark.parametrize(
    ("name", "modules"),
    [
        ("two-mains", ["Demo", "One", "Two"]),
        ("two-srcdirs", ["One", "Two"]),
        ("nested-inductive", ["Demo"]),
        ("private-twins", ["Demo", "Demo.A", "Demo.B"]),
    ],
)
def test_an_honest_project_passes_with_lean_and_from_its_record(
    pycheck, case, audit, monkeypatch, name, modules
):
    root = case(name)
    result = audit(root, "--json")
    assert (result.status, result.json["examined"]) == (0, modules)
    assert pycheck("record", "--project", root).status == 0
    monkeypatch.setenv("PATH", "")
    recorded = pycheck("audit", "--project", root, "--json")
    assert recorded.json == result.json | {"lean": "recorded"}


def test_the_honest_module_of_the_escapes_passes_alone(case, audit, request):
    honest = (request.path.parents[1] / "harness/escapes/Escapes/Honest.lean").read_text(
        encoding="utf-8"
    )
    result = audit(case(files={"Demo.lean": honest}), "--json")
    assert (result.json["findings"], result.json["notes"]) == ([], [])
    assert result.json["declarations"] > 50


@pytest.mark.parametrize(("name", "line"), [("exe-srcdir", 1), ("gap-in-example", 3)])
def test_a_gap_is_one_finding(case, audit, name, line):
    result = audit(case(name), "--json", "--proofs-only")
    assert (result.status, places(result)) == (1, [("Demo.lean", line)])


def test_a_gap_is_not_hidden_by_a_namesake(case, audit):
    """Lean lets two modules prove one theorem, and an import keeps either proof."""
    files = {
        "Demo.lean": "import Demo.A\nimport Demo.B\nimport Demo.C\n",
        "Demo/A.lean": FINE,
        "Demo/B.lean": f"import Lean\ntheorem fine : 1 = 1 := {HIDDEN_GAP}\n",
        "Demo/C.lean": FINE,
        "One.lean": f"import Lean\ndef main : IO Unit := {HIDDEN_GAP}\n",
    }
    result = audit(case("two-mains", files), "--json", "--target", "Demo", "--target", "+One")
    assert places(result) == [("Demo/B.lean", 2), ("One.lean", 2)]


@pytest.mark.parametrize("header", ["", "module\n"])
def test_products_in_the_artifact_cache(case, audit, header):
    files = {"Demo.lean": f"{header}import Demo.Part\n", "Demo/Part.lean": header + FINE}
    root = case("artifact-cache", files)
    assert lake.build(root).status == 0
    shutil.rmtree(root / ".lake/build")
    result = audit(root, "--json")
    assert (result.status, result.json["declarations"]) == (0, 1)

    # The cache keeps no warning.
    example = 'macro "later" : term => `(by stop rfl)\nexample : 1 = 2 := later\n'
    (root / "Demo/Part.lean").write_text(example + FINE)
    (root / "Demo.lean").write_text("import Demo.Part\n")
    assert lake.build(root).status == 0
    shutil.rmtree(root / ".lake/build")
    assert places(audit(root, "--json", "--proofs-only")) == [("Demo/Part.lean", 2)]


def test_other_targets_and_scripts_are_named_and_not_examined(case, audit):
    files = {
        "scripts/Loose.lean": "example : False := sorry",
        "Demo/ForTests.lean": FINE.replace("fine", "helper"),
        "DemoTest.lean": "import Demo.ForTests\nexample : 1 = 2 := sorry\n",
        "lakefile.toml": LIBRARY
        + '[[lean_lib]]\nname = "DemoTest"\nleanOptions.autoImplicit = true',
    }
    root = case("test-lib", files)
    result = audit(root)
    assert result.status == 0
    assert "not examined: target DemoTest, Demo/, scripts/" in result.out
    chosen = audit(root, "--json", "--target", "DemoTest")
    assert places(chosen) == [("DemoTest.lean", 2), ("lakefile.toml", 8)]
    assert "Nope" in audit(root, "--target", "Nope").error
    (root / "Demo/Orphan.lean").write_text(FINE)
    assert places(audit(root, "--json")) == [("Demo/Orphan.lean", 1)]


def test_a_lakefile_that_computes_its_folders_and_options(case, audit):
    lakefile = """import Lake
open Lake DSL
def folder : String := "s" ++ "rc"
package demo where
  srcDir := folder
@[default_target] lean_lib Demo where
  srcDir := "inner"
  globs := #[.submodules `Parts]
  leanOptions := #[⟨`autoImplicit, .ofBool (1 < 2)⟩]
"""
    files = {"lakefile.lean": lakefile, "src/inner/Parts/a-b.lean": "theorem no : 1 = 2 := sorry"}
    root = case(files=files)
    (root / "lakefile.toml").unlink()
    result = audit(root, "--json")
    assert result.json["examined"] == ["Parts.«a-b»"]
    assert places(result) == [("lakefile.lean", 1), ("src/inner/Parts/a-b.lean", 1)]
    assert result.json["not_examined"]["files"] == ["Demo.lean"]


def test_sources_confines_the_run_to_a_folder_and_what_it_imports(case, audit):
    root = case("two-srcdirs", {"pycheck.yaml": "sources: a", "b/Two.lean": "axiom two : False"})
    result = audit(root)
    assert result.status == 0 and "not examined: b/" in result.out
    (root / "a/One.lean").write_text("import Two\n")
    assert places(audit(root, "--json")) == [("b/Two.lean", 1)]


def test_a_dependency_is_walked_and_is_never_built(case, audit):
    require = '[[require]]\nname = "dep"\npath = "vendor"\n'
    files = {
        "lakefile.toml": LIBRARY + require,
        "vendor/lakefile.toml": 'name = "dep"\n[[lean_lib]]\nname = "Dep"\nsrcDir = "src"\n',
        "vendor/src/Dep.lean": "axiom Dep.assumed : False\ntheorem Dep.unused : False := sorry\n",
        "Demo.lean": "import Dep\ntheorem uses : 1 = 2 := Dep.assumed.elim\n",
    }
    root = case(files=files)
    assert lake.run(root, "update", "--keep-toolchain").status == 0
    assert "the dependency Dep" in audit(root).error
    assert lake.build(root).status == 0
    assert places(audit(root, "--json")) == [("Demo.lean", 2)]
    (root / "pycheck.yaml").write_text("allow: [{axiom: Dep.assumed, reason: It is cited.}]")
    assert audit(root).status == 0


def test_tactic_code(case, audit):
    root = case("tactic-code")
    assert places(audit(root, "--json")) == [("Demo.lean", 5)]
    result = audit(root, "--json", "--proofs-only")
    assert (result.status, places(result, "notes")) == (0, [("Demo.lean", 5)])
    (root / "pycheck.yaml").write_text(
        "allow: [{construct: unsafe, module: Demo, reason: A tactic}]"
    )
    assert audit(root).status == 0


def test_unsafe_code_may_use_the_placeholders_of_the_compiler(case, audit):
    source = """unsafe def cast' (n : Nat) : Int := unsafeCast n
unsafe def zero : Fin 1 := ⟨0, lcProof⟩
@[implemented_by cast'] def safe (n : Nat) : Int := n
def other (n : Nat) : Int := n
attribute [implemented_by cast'] other
macro "later" : tactic => `(tactic| sorry)
"""
    root = case(files={"Demo.lean": source})
    assert [line for _, line in places(audit(root, "--json"))] == [1, 2, 3, 5, 6]
    assert audit(root, "--proofs-only").status == 0


def test_a_reviewed_native_computation(pycheck, case, audit):
    root = case("reviewed-native")
    assert places(audit(root, "--json")) == [("Demo.lean", 1), ("Demo.lean", 5)]
    settings = "allow:\n- {construct: native_decide, declaration: reviewed, reason: Gauss}\n"
    (root / "pycheck.yaml").write_text(settings)
    result = audit(root, "--json", "--proofs-only")
    assert places(result) == [("Demo.lean", 5)]
    (allowed,) = result.json["allowed"]
    assert allowed["reason"] == "Gauss" and "rests_on_it" in allowed["names"]
    assert "; 1 allowed;" in audit(root).out.splitlines()[-1]

    (root / "pycheck.yaml").write_text(settings + settings[7:].replace("reviewed", "reveiwed"))
    assert ("pycheck.yaml", 3) in places(audit(root, "--json"))


def test_an_allowed_gap_does_not_cover_another_in_what_rests_on_it(pycheck, case, audit):
    source = f"""import Lean
theorem cited (n : Nat) : n + 0 = n := sorry
theorem honest (n : Nat) : n = n + 0 := (cited n).symm
theorem own : 0 + 0 = 0 ∧ 1 = 2 := ⟨cited 0, {HIDDEN_GAP}⟩
theorem apart (n : Nat) : n ≤ n := Nat.le_refl n
"""
    settings = "allow: [{construct: sorry, declaration: cited, reason: From the book}]"
    root = case(files={"Demo.lean": source, "pycheck.yaml": settings})
    assert places(audit(root, "--json")) == [("Demo.lean", 4)]
    assert pycheck("init", "--project", root).status == 0
    claims = pycheck("crosscheck", "--project", root, "--json").json["claims"]
    assert {claim["label"]: claim["status"] for claim in claims} == {
        "cited": "conditional",
        "honest": "conditional",
        "own": "failed",
        "apart": "proved",
    }


def test_the_replay_accuses_each_forgery_and_nothing_else(case, audit):
    source = f"""{FORGE}
inductive Tree where | node (children : List Tree)
{FINE}
#eval! forge (forged `first (mkConst ``True.intro))
#eval! forge (forged `circular (mkConst `circular))
theorem downstream : 1 = 2 := first.elim
"""
    findings = audit(case(files={"Demo.lean": source}), "--json", "--proofs-only").json["findings"]
    assert sorted(f["names"] for f in findings) == [["circular"], ["downstream", "first"]]
    assert all("the kernel refuses" in finding["message"] for finding in findings)


def test_a_replay_with_no_verdict_fails_and_accuses_nothing(case, audit, tmp_path, monkeypatch):
    """A kernel with a single heartbeat stands in for one that runs out of a resource."""
    sources = shutil.copytree(programs.SOURCES, tmp_path / "Pycheck")
    replay = (sources / "Gate/Replay.lean").read_text(encoding="utf-8")
    assert "maxHeartbeats.set {} 0" in replay
    starved = replay.replace("maxHeartbeats.set {} 0", "maxHeartbeats.set {} 1")
    (sources / "Gate/Replay.lean").write_text(starved, encoding="utf-8")
    monkeypatch.setattr(programs, "SOURCES", sources)
    monkeypatch.setenv(programs.CACHE_VARIABLE, str(tmp_path / "cache"))
    source = FINE + "theorem long : (List.range 300).sum = 44850 := by decide +kernel\n"
    result = audit(case(files={"Demo.lean": source}), "--json")
    (finding,) = result.json["findings"]
    assert finding["rule"] == "replay-failed"
    assert "deterministic timeout" in finding["message"] and "refuses" not in finding["message"]


def test_an_unsupported_lean_gets_one_line(case, audit, tmp_path, monkeypatch):
    sources = shutil.copytree(programs.SOURCES, tmp_path / "Pycheck")
    (sources / "Gate/Walk.lean").write_text("#check Lean.anInterfaceThatIsGone\n")
    monkeypatch.setattr(programs, "SOURCES", sources)
    monkeypatch.setenv(programs.CACHE_VARIABLE, str(tmp_path / "cache"))
    root = case()
    error = audit(root).error
    assert f"Lean {programs.Toolchain.of(root).version}" in error and programs.SUPPORTED in error
    assert "anInterfaceThatIsGone" not in error


@pytest.mark.pinned_lean
def test_a_run_says_when_its_lean_is_not_the_pinned_one(case, audit):
    if shutil.which("elan"):
        pytest.skip("elan runs the pinned Lean")
    root = case("other-toolchain")
    result = audit(root)
    assert result.status == 0
    assert "with Lean v4.33.0; the project pins leanprover/lean4:v4.27.0" in result.out
    (root / "lean-toolchain").write_text("leanprover/lean4:v4.33.0\n")
    assert "pins" not in audit(root).out


def test_only_what_a_record_vouches_for_makes_it_stale(pycheck, case, audit, edit):
    source = "def two := 2\ntheorem t (n : Nat) : n ≤ n + two := Nat.le_add_right n two\n"
    root = case(files={"Demo.lean": source})
    assert pycheck("record", "--project", root).status == 0

    def stale(old, new):
        (root / "Demo.lean").write_text(source, encoding="utf-8")
        edit(root / "Demo.lean", old, new)
        return audit(root, "--json").json

    other_proof = stale("Nat.le_add_right n two", "\n  Nat.le.step (Nat.le_succ n)")
    assert other_proof["ok"] and "Demo.lean" in other_proof["remarks"][0]
    for old, new, change in [
        (":= 2", ":= 3", "`two` has another definition"),
        ("n ≤ n + two", "n ≤ n + 2", "`t` has another statement"),
        ("Nat.le_add_right n two", "by omega", "`t` has other axioms"),
        ("theorem t", "theorem u", "`t` is gone"),
    ]:
        (finding,) = stale(old, new)["findings"]
        assert finding["rule"] == "stale-record" and change in finding["message"]


def test_a_claim_on_a_name_that_two_modules_declare_is_refused(pycheck, case):
    twin = "def size := {}\ntheorem {} : size = {} := rfl\ndef main : IO Unit := pure ()\n"
    files = {"One.lean": twin.format(1, "one", 1), "Two.lean": twin.format(2, "two", 2)}
    root = case("two-mains", files)
    assert pycheck("init", "--project", root).status == 0
    result = pycheck("crosscheck", "--project", root, "--json")
    assert result.rules == {"missing-name"} and "ambiguous" in json.dumps(result.json)


def test_text_shows_a_few_of_many_theorems_and_json_all(case, audit):
    chain = "".join(f"theorem t{k + 1} : False := t{k}\n" for k in range(600))
    root = case(files={"Demo.lean": f"theorem t0 : False := sorry\n{chain}"})
    assert "and 596 more" in audit(root).out and len(audit(root).out) < 500
    assert len(audit(root, "--json").json["findings"][0]["names"]) == 601
