import json
import subprocess

import pytest

from pycheck.errors import PycheckError
from pycheck.lean.lake.lakefile import read_lakefile
from pycheck.lean.lake.readiness import obstacle
from pycheck.project import open_project


def write(path, text=""):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("lakefile.toml", '# srcDir = "old"\n[[lean_lib]]\nsrcDir = "src"'),
        ("lakefile.lean", '/- srcDir := "old" -/\nlean_lib A where\n  srcDir := "src"'),
    ],
)
def test_without_settings_the_sources_are_where_lake_has_them(tmp_path, name, text):
    write(tmp_path / name, text)
    for file in ("src/A.lean", "src/A/b-c.lean", "src/.hidden/D.lean", "scripts/E.lean"):
        write(tmp_path / file)
    assert sorted(open_project(tmp_path).modules()) == ["A", "A.«b-c»"]


def test_the_default_project_is_the_nearest_one_above(tmp_path, monkeypatch):
    write(tmp_path / "pycheck.yaml", "title: Outer")
    write(tmp_path / "a/pycheck.yaml", "title: Inner")
    (tmp_path / "a/b").mkdir()
    monkeypatch.chdir(tmp_path / "a/b")
    assert open_project(None).settings.title == "Inner"
    write(tmp_path / "a/b/lakefile.toml")
    assert open_project(None).root.name == "b"


def test_a_folder_that_is_no_project_is_refused(tmp_path):
    with pytest.raises(PycheckError, match="no lakefile"):
        open_project(tmp_path)


@pytest.mark.parametrize(
    ("name", "line", "option"),
    [
        ("lakefile.lean", "leanOptions := #[⟨`autoImplicit, true⟩]", "autoImplicit"),
        ("lakefile.lean", 'moreLeanArgs := #["-DautoImplicit=true"]', "autoImplicit"),
        ("lakefile.lean", "#[⟨`debug.skipKernelTC, .ofBool true⟩]", "debug.skipKernelTC"),
        ("lakefile.toml", "leanOptions = { autoImplicit = true }", "autoImplicit"),
        ("lakefile.lean", "#[⟨`autoImplicit, false⟩] -- ⟨`autoImplicit, true⟩", None),
        ("lakefile.toml", "moreLeanArgs = ['-DautoImplicit=true']", "autoImplicit"),
        ("lakefile.toml", "leanOptions.debug = { skipKernelTC = false }", None),
        ("lakefile.toml", "autoImplicit = false # autoImplicit = true", None),
    ],
)
def test_forbidden_options_in_a_lakefile(tmp_path, name, line, option):
    write(tmp_path / name, f"\n{line}")
    assert read_lakefile(tmp_path).forbidden_options() == ([(option, 2)] if option else [])


def test_a_lakefile_is_read_as_toml(tmp_path):
    write(tmp_path / "lakefile.toml", "[leanOptions.debug]\nskipKernelTC = true")
    assert read_lakefile(tmp_path).forbidden_options() == [("debug.skipKernelTC", 1)]
    write(tmp_path / "lakefile.toml", "name = 'a'\nversion =\n")
    with pytest.raises(PycheckError, match=r"lakefile.toml: not valid TOML: .*line 2"):
        read_lakefile(tmp_path)


def test_lean_is_ready_only_when_nothing_would_be_fetched_or_built(tmp_path, tools):
    root, library = tmp_path / "project", tmp_path / "library"
    write(root / "lakefile.lean", "require library")
    write(root / "lean-toolchain", "leanprover/lean4:v4.27.0\n")

    def reason():
        return obstacle(root, ["Init", "Library.Basic"])

    def pin(revision):
        package = {"name": "library", "type": "git", "rev": revision}
        write(root / "lake-manifest.json", json.dumps({"packages": [package]}))

    def install_elan(toolchain):
        for proxy in ("lake", "elan"):
            tools(proxy, f"echo 'leanprover/lean4:{toolchain} (default)'")

    def git(*arguments):
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        return subprocess.check_output(["git", *identity, *arguments], cwd=library, text=True)

    assert "not on the PATH" in reason()
    install_elan("v4.27.0-rc1")
    assert "toolchain leanprover/lean4:v4.27.0 is not installed" in reason()
    install_elan("v4.27.0")
    assert "no lake-manifest.json" in reason()
    pin("0" * 40)
    assert "has not been fetched" in reason()
    write(library / "Library/Basic.lean")
    git("init", "--quiet")
    git("commit", "--quiet", "--allow-empty", "--no-gpg-sign", "--message", "Start")
    (root / ".lake/packages").mkdir(parents=True)
    (root / ".lake/packages/library").symlink_to(library)
    assert "not at the commit" in reason()
    pin(git("rev-parse", "HEAD").strip())
    assert "Library.Basic of the package library has not been built" in reason()
    write(library / ".lake/build/lib/lean/Library/Basic.olean")
    assert reason() is None


@pytest.mark.parametrize(
    ("pin", "installed", "is_ready"),
    [
        ("stable", "leanprover/lean4:v4.33.0", True),
        ("leanprover/lean4:stable", "leanprover/lean4:v4.33.0", True),
        ("stable", "leanprover/lean4:v4.34.0-rc1", False),
        (
            "leanprover/lean4:nightly-2026-08-01",
            "leanprover/lean4-nightly:nightly-2026-08-01",
            True,
        ),
        ("nightly-2026-08-01", "leanprover/lean4-nightly:nightly-2026-08-02", False),
    ],
)
def test_elan_lists_a_toolchain_under_another_name(tmp_path, tools, pin, installed, is_ready):
    write(tmp_path / "project/lakefile.toml", 'name = "demo"')
    write(tmp_path / "project/lean-toolchain", pin)
    for proxy in ("lake", "elan"):
        tools(proxy, f"echo '{installed} (default)'")
    assert (obstacle(tmp_path / "project", []) is None) == is_ready


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("{axiom: sorryAx, reason: Later}", "would admit every use"),
        ("{construct: sorry, reason: Later}", "`declaration` or `module`"),
        ("{axiom: a, module: M, reason: Later}", "`axiom` alone"),
        ("{axiom: a, reason: ' '}", "`reason` is empty"),
        ("{axiom: a}", "reason"),
        ("{construct: sory, module: M, reason: Later}", "sorry"),
    ],
)
def test_an_allowance_names_one_thing_and_gives_a_reason(pycheck, tmp_path, entry, cause):
    write(tmp_path / "pycheck.yaml", f"allow:\n- {entry}\n")
    error = pycheck("audit", "--project", tmp_path).error
    assert "pycheck.yaml:2" in error and cause in error
