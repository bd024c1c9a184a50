"""A closed stream, a damaged cache or an old Lean never passes, and is never blamed on the user."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from pycheck.errors import PycheckError
from pycheck.lean import programs

needs_full_disk = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="no /dev/full")


def run_with(redirection, *arguments):
    shell = ["/bin/sh", "-c", f'exec "$@" {redirection}', "sh", sys.executable, "-m", "pycheck"]
    return subprocess.run([*shell, *arguments], capture_output=True, text=True)


@pytest.mark.usefixtures("tools")
@pytest.mark.parametrize(
    ("redirection", "status", "error"),
    [
        (">&-", 1, ""),
        ("2>&-", 1, ""),
        ("<&- >&- 2>&-", 1, ""),
        pytest.param("2>/dev/full", 1, "", marks=needs_full_disk),
        pytest.param(">/dev/full 2>&1", 2, "", marks=needs_full_disk),
        pytest.param(
            ">/dev/full",
            2,
            "error: cannot write to standard output: No space left on device\n",
            marks=needs_full_disk,
        ),
    ],
)
def test_a_failure_survives_its_streams(pitfalls, redirection, status, error):
    ended = run_with(redirection, "crosscheck", "--project", pitfalls, "--jobs", "2")
    assert (ended.returncode, ended.stderr) == (status, error)


@pytest.mark.lean
def test_a_refutation_survives_a_closed_output(tmp_path):
    (tmp_path / "False.lean").write_text("theorem small (n : Nat) : n < 5 := sorry\n")
    ended = run_with(">&-", "probe", tmp_path / "False.lean")
    # A slow run also says how far it has come.
    said = [line for line in ended.stderr.splitlines() if not line.endswith("%")]
    assert (ended.returncode, said) == (1, [])


def test_an_old_lean_is_refused_before_it_builds(pycheck, pitfalls, tools):
    tools("lake", 'echo "$@" >> calls; echo "Lake version 5.0.0-abc (Lean version 4.9.1)"')
    assert "Lean 4.9.1 is too old" in pycheck("audit", "--project", pitfalls).error
    assert (pitfalls / "calls").read_text() == "--version\n"


def test_no_program_runs_on_an_old_lean(tmp_path, tools, monkeypatch):
    tools("lean", 'echo "Lean (version 4.26.0, x86_64-unknown-linux-gnu, Release)"')
    (tmp_path / "bin").symlink_to(tmp_path / "tools")
    monkeypatch.setenv(programs.CACHE_VARIABLE, str(tmp_path / "cache"))
    with pytest.raises(PycheckError, match=r"Lean 4\.26\.0 is too old"):
        programs.command(programs.Toolchain(tmp_path, {"LEAN_SYSROOT": str(tmp_path)}), "Probe")


@pytest.fixture
def greet(pitfalls, tmp_path, monkeypatch):
    """Run a small program in place of ours, with a cache and temporary files of its own."""
    sources = tmp_path / "Pycheck"
    sources.mkdir()
    (sources / "Greet.lean").write_text('module\npublic def main : IO Unit := IO.print "hello"\n')
    monkeypatch.setattr(programs, "SOURCES", sources)
    monkeypatch.setenv(programs.CACHE_VARIABLE, str(tmp_path / "cache"))
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    toolchain = programs.Toolchain.of(pitfalls)
    return lambda: programs.run(toolchain, "Greet", []).output


@pytest.mark.lean
@pytest.mark.parametrize("file", ["Greet.olean", "Greet.ir", "Main.lean"])
def test_a_damaged_cache_is_built_again(greet, tmp_path, file):
    assert greet() == "hello"
    (path,) = (tmp_path / "cache").rglob(file)
    whole, stamp = path.read_bytes(), path.stat().st_mtime_ns
    assert (greet(), path.stat().st_mtime_ns) == ("hello", stamp)
    garbled = whole.replace(b"hello", b"jello").replace(b"Greet\n", b"Great\n")
    for damage in (lambda p: p.write_bytes(garbled), lambda p: os.truncate(p, 9), Path.unlink):
        damage(path)
        assert greet() == "hello"


@pytest.mark.lean
def test_without_a_cache_nothing_goes_into_the_project(greet, pitfalls, tmp_path):
    (tmp_path / "cache").write_text("a file, in which not even root can make a folder")
    before = set(pitfalls.rglob("*"))
    assert greet() == "hello"
    assert set(pitfalls.rglob("*")) == before
    (tmp_path / f"pycheck-{os.getuid()}").chmod(0o777)
    with pytest.raises(PycheckError, match="name one in PYCHECK_CACHE"):
        greet()
