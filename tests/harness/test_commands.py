"""The commands on copies of the example project, without Lean or with a stand-in for `lake`."""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from pycheck.builds import obtaining
from pycheck.lean.record import record_files

pytestmark = pytest.mark.usefixtures("tools")
PROGRAM = [sys.executable, "-m", "pycheck"]


def test_the_cross_check_catches_both_pitfalls_that_the_audit_passes(pycheck, pitfalls):
    assert pycheck("audit", "--project", pitfalls).status == 0
    result = pycheck("crosscheck", "--project", pitfalls, "--json")
    assert (result.status, result.json["ok"], result.json["lean"]) == (1, False, "recorded")
    assert sorted((f["rule"], *f["names"]) for f in result.json["findings"]) == [
        ("definition-mismatch", "Prism.euler"),
        ("vacuous", "Prism.euler_eq_two"),
    ]
    statuses = {claim["label"]: claim["status"] for claim in result.json["claims"]}
    assert statuses == {"lem:handshake": "proved", "thm:euler": "failed"}


def test_the_table_keeps_markup_and_control_characters_inert(pycheck, pitfalls, edit):
    edit(pitfalls / "claims/prisms.yaml", "section: Prisms", 'section: "[bold]P[/x] \\e[2J"')
    lines = pycheck("crosscheck", "--project", pitfalls).out.splitlines()
    assert lines[1] == "[bold]P[/x] \ufffd[2J"
    assert lines[2].split() == ["lem:handshake", "Prism.handshake", "proved", "6"]
    assert lines[-1].startswith("Failed with 2 findings") and "recorded build" in lines[-1]


@pytest.mark.parametrize(
    ("old", "new", "rule", "message"),
    [
        ("theorem handshake", "theorem handshakes", "missing-name", "mean `Prism.handshakes`"),
        ("def faces", "def sides", "missing-name", "`Prism.faces` is not declared"),
        ("handshake (n : Nat)", "handshake (n : Nat) (h : n < 0)", "statement-mismatch", "has `(`"),
        ("= 3 * vertices n", "= 3 * vertices n + 0", "statement-mismatch", "has nothing more"),
        ("unfold edges vertices\n  omega", "sorry", "forbidden-construct", "Prism.handshake"),
    ],
)
def test_a_stale_record_hides_nothing(pycheck, pitfalls, edit, old, new, rule, message):
    edit(pitfalls / "Pitfalls.lean", old, new)
    result = pycheck("crosscheck", "--project", pitfalls, "--json")
    assert "stale-record" in result.rules
    (finding,) = [finding for finding in result.json["findings"] if finding["rule"] == rule]
    assert message in finding["message"]


def test_layout_and_comments_are_no_part_of_a_statement(pycheck, pitfalls, edit):
    edit(pitfalls / "claims/prisms.yaml", "(n : Nat) : 2 * edges", "(n:Nat)  /- E -/ : 2*edges")
    assert "statement-mismatch" not in pycheck("crosscheck", "--project", pitfalls, "--json").rules


def test_a_checkout_from_windows_gives_the_same_result(pycheck, pitfalls):
    clean = pycheck("crosscheck", "--project", pitfalls)
    for path in pitfalls.rglob("*"):
        if path.is_file() and path.suffix not in (".py", ".pyc"):
            path.write_bytes(path.read_text("utf-8").replace("\n", "\r\n").encode("utf-16"))
    assert pycheck("crosscheck", "--project", pitfalls) == clean


@pytest.mark.parametrize(
    ("file", "text", "rules"),
    [
        ("Pitfalls/Orphan.lean", "def a := 1", {"unbuilt-module"}),
        ("Script.lean", "def a := 1", set()),
        ("lean-toolchain", "leanprover/lean4:v4.28.0", {"stale-record"}),
        ("lakefile.lean", "import Lake", {"stale-record"}),
        (
            "lakefile.toml",
            "leanOptions.autoImplicit = true",
            {"stale-record", "forbidden-construct"},
        ),
    ],
)
def test_files_that_the_record_does_not_cover(pycheck, pitfalls, file, text, rules):
    (pitfalls / file).parent.mkdir(exist_ok=True)
    (pitfalls / file).write_text(text)
    assert pycheck("audit", "--project", pitfalls, "--json").rules == rules


def test_what_needs_lean_says_so(pycheck, pitfalls):
    for command in (["crosscheck", "--require-lean"], ["record"]):
        assert "`lake` is not on the PATH" in pycheck(*command, "--project", pitfalls).error
    shutil.rmtree(pitfalls / "record")
    assert "record is missing" in pycheck("audit", "--project", pitfalls).error


def test_init_drafts_claims_that_run_and_overwrites_nothing(pycheck, pitfalls, edit):
    shutil.rmtree(pitfalls / "claims")
    (pitfalls / "pycheck.yaml").unlink()
    assert "pycheck init" in pycheck("crosscheck", "--project", pitfalls).error
    assert pycheck("init", "--project", pitfalls).status == 0
    assert pycheck("crosscheck", "--project", pitfalls, "--json").rules == {"vacuous"}
    draft = pitfalls / "claims/Pitfalls.yaml"
    edit(draft, "Prism.handshake", "mine")
    kept = draft.read_bytes()
    assert "Kept claims/Pitfalls.yaml" in pycheck("init", "--project", pitfalls).out
    assert draft.read_bytes() == kept


@pytest.mark.parametrize(
    ("script", "message"),
    [
        ("echo 'error: no space left'; exit 1", "failed with exit status 1: error: no space left"),
        ("kill -9 $$", "killed by signal 9"),
        ("sleep 60", "did not finish in 1 s"),
        ("exit 0", "reaches no module"),
        ("echo '✔ [1/1] Built Pitfalls'; test $1 = build", "asking Lake for the targets failed"),
        ("echo >> Pitfalls.lean", "changed during the build"),
    ],
)
def test_a_failing_lake_leaves_the_record(pycheck, pitfalls, tools, monkeypatch, script, message):
    before = record_files.read_files(pitfalls / "record")
    tools("lake", f'[ "$1" = --version ] && exit; {script}')
    if "sleep" in script:
        monkeypatch.setenv("PYCHECK_LAKE_TIMEOUT", "1")
    assert message in pycheck("record", "--project", pitfalls).error
    assert record_files.read_files(pitfalls / "record") == before


def test_a_failed_build_exports_nothing(pycheck, pitfalls, tools):
    shutil.rmtree(pitfalls / "record")
    (pitfalls / "Importer.lean").write_text("import Pitfalls")
    output = r"✔ [2/2] Ran Importer\nSome required targets logged failures:\n- Pitfalls\n"
    tools("lake", f"printf '{output}'; exit 1")
    result = pycheck("audit", "--project", pitfalls, "--json")
    assert (result.json["modules"], result.rules) == (0, {"unbuilt-module", "nothing-checked"})


def test_a_dependency_that_is_out_of_date_is_never_rebuilt(pycheck, pitfalls, tools, edit):
    (pitfalls / ".lake/library").mkdir(parents=True)
    (pitfalls / ".lake/library/Library.lean").touch()
    package = '{"name": "library", "type": "path", "dir": ".lake/library"}'
    edit(pitfalls / "lake-manifest.json", '"packages": []', f'"packages": [{package}]')
    failure = r"printf 'Some required targets logged failures:\n- Library\n'; exit 3"
    tools("lake", f'echo "$@" >> calls; {failure}')
    assert "Library is out of date" in pycheck("record", "--project", pitfalls).error
    (call,) = re.findall("build.*", (pitfalls / "calls").read_text())
    assert "--no-build" in call


@pytest.mark.parametrize("interrupt", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_an_interrupt_stops_lake(pitfalls, tools, interrupt):
    tools("lake", "echo $$ > started; exec sleep 60")
    started = pitfalls / "started"
    with subprocess.Popen([*PROGRAM, "record"], cwd=pitfalls, stderr=subprocess.PIPE) as process:
        while process.poll() is None and not (started.exists() and started.read_text()):
            time.sleep(0.05)
        time.sleep(0.2)
        process.send_signal(interrupt)
        assert (process.stderr.read(), process.wait()) == (b"error: interrupted\n", 2)
    with pytest.raises(ProcessLookupError):
        os.kill(int(started.read_text()), 0)


def test_an_interrupt_during_the_swap_puts_the_old_record_back(pitfalls, monkeypatch):
    before, listing = record_files.read_files(pitfalls / "record"), set(pitfalls.iterdir())
    rename = Path.rename

    def interrupted(path, target):
        if path.name == "new":
            raise KeyboardInterrupt
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", interrupted)
    with pytest.raises(KeyboardInterrupt):
        obtaining._replace_record(pitfalls / "record", {"index.json": "{}"})
    assert record_files.read_files(pitfalls / "record") == before
    assert set(pitfalls.iterdir()) == listing


def test_output_is_utf8_in_a_c_locale_and_survives_a_closed_pipe(tmp_path):
    (tmp_path / "é.lean").write_text("def ν := 1", encoding="utf-8")
    environment = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    scan = [*PROGRAM, "scan", tmp_path]
    assert subprocess.check_output(scan, env=environment).decode().startswith("é.lean:1: def ν\n")
    reader, writer = os.pipe()
    os.close(reader)
    closed = subprocess.run(scan, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (closed.returncode, closed.stderr) == (0, b"")
