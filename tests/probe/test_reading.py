"""A file is read as Lake reads it, and the project is left as it was."""

import shutil
import subprocess
from pathlib import Path

import pytest

pytestmark = pytest.mark.lean


@pytest.fixture
def enter(copy_project, monkeypatch, tmp_path):
    def enter(name, build=True):
        monkeypatch.setenv("LAKE_CACHE_DIR", str(tmp_path / "artifacts"))
        monkeypatch.chdir(copy_project(f"tests/probe/lake/{name}"))
        if build:
            lake_build()

    return enter


def lake_build():
    subprocess.run(["lake", "build"], check=True, capture_output=True)


def files():
    return {path: path.stat().st_mtime_ns for path in Path().rglob("*") if path.is_file()}


def verdicts(outcome):
    return {theorem["name"]: theorem["verdict"] for theorem in outcome.json["theorems"]}


def test_each_module_has_its_name_its_options_and_only_what_it_may_see(pycheck, enter):
    enter("reading")
    before, outcome = files(), pycheck("probe", ".", "--json")
    assert outcome.json["findings"] == []
    assert verdicts(outcome) == dict.fromkeys(["fine", "add_x", "le_max", "len"], "holds")
    assert files() == before


def test_a_project_that_was_never_built_has_its_options_too(pycheck, enter):
    enter("reading", build=False)
    Path("Demo/Auto.lean").write_text(
        "theorem len (xs : List α) : xs = xs := rfl", encoding="utf-8"
    )
    before = files()
    outcome = pycheck("probe", "Demo/Guard.lean", "Demo/Auto.lean", "Scratch/Auto.lean", "--json")
    assert {f["file"] for f in outcome.json["findings"]} == {"Demo/Auto.lean"}
    assert verdicts(outcome) == {"fine": "holds", "len": "holds"}
    assert files() == before


def test_options_among_the_arguments_of_a_target_count(pycheck, enter, edit):
    enter("reading", build=False)
    passed = 'globs = ["Scratch.+"]\nmoreLeanArgs = ["-DautoImplicit=false"]'
    edit(Path("lakefile.toml"), 'globs = ["Scratch.+"]', passed)
    (finding,) = pycheck("probe", "Scratch/Auto.lean", "--json").json["findings"]
    assert "Unknown identifier `α`" in finding["message"]


def test_a_module_can_be_refuted_by_a_definition_that_it_cannot_unfold(pycheck, enter):
    enter("reading")
    Path("Demo/Try.lean").write_text("module\nimport Demo.Api\ntheorem t : api = 2 := sorry\n")
    (theorem,) = pycheck("probe", "Demo/Try.lean", "--json").json["theorems"]
    assert (theorem["verdict"], theorem["sides"]) == ("refuted", ["1", "2"])
    assert not theorem["certified"]


def test_plugins_are_loaded(pycheck, enter):
    enter("native")
    outcome = pycheck("probe", "N/Use.lean", "--json")
    assert (outcome.status, verdicts(outcome)) == (0, {"t": "holds"})


def test_imports_are_found_in_the_cache_of_artifacts(pycheck, enter):
    enter("cached")
    shutil.rmtree(".lake/build")
    lake_build()
    outcome = pycheck("probe", "C/Use.lean", "--json")
    assert (outcome.status, verdicts(outcome)) == (0, {"t": "holds"})


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_build_that_is_out_of_date_gives_no_verdict(pycheck, enter, edit, encoding):
    enter("stale")
    edit(Path("Lib/Defs.lean"), " + 1", "")
    Path("Lib/Thms.lean").write_text(Path("Lib/Thms.lean").read_text(), encoding=encoding)
    before, outcome = files(), pycheck("probe", "Lib/Thms.lean", "--json")
    assert (outcome.status, outcome.json["theorems"]) == (1, [])
    (finding,) = outcome.json["findings"]
    assert "`Lib.Defs`" in finding["message"] and "lake build" in finding["message"]
    assert files() == before
