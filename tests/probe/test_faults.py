"""When Lean or a worker dies, or the run is stopped, nothing is lost and nothing passes."""

import json
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from pycheck.probe import batch
from pycheck.probe.certificates import Proposal
from pycheck.probe.judging import Judgement
from pycheck.probe.reading import server
from pycheck.probe.results import Outcome

pytestmark = pytest.mark.lean

SORTING = (
    "theorem sorts (xs : List Nat) : xs.mergeSort = xs := sorry\ntheorem plain : 1 = 2 := sorry\n"
)
FOR_EVER = "partial def spin (n : Nat) : Nat := if n = 1 then 0 else spin n\n"


@pytest.fixture
def write(tmp_path, monkeypatch):
    shutil.copy(Path(__file__).parents[2] / "lean-toolchain", tmp_path)
    monkeypatch.chdir(tmp_path)

    def write(text, name="A.lean"):
        Path(name).write_text(text, encoding="utf-8")
        return name

    return write


def verdicts(result):
    return {theorem["name"]: theorem["verdict"] for theorem in result["theorems"]}


def kill_lean(monkeypatch, is_wanted, times):
    """Kill the real Lean just before each of the first requests that are wanted."""
    ask, killed = server.Server._ask, []

    def asking(self, kind, request, *rest):
        if is_wanted(kind, request) and len(killed) < times:
            killed.append((self._child or self._start()).process)
            killed[-1].kill()
        return ask(self, kind, request, *rest)

    monkeypatch.setattr(server.Server, "_ask", asking)
    return killed


@pytest.mark.parametrize("during", ["load", "define", "certify"])
def test_a_lean_that_is_killed_once_changes_nothing(pycheck, write, monkeypatch, during):
    killed = kill_lean(monkeypatch, lambda kind, _: kind == during, times=1)
    outcome = pycheck("probe", write(SORTING), "--json")
    assert (len(killed), outcome.status) == (1, 1)
    assert verdicts(outcome.json) == {"sorts": "refuted", "plain": "refuted"}
    assert outcome.json["theorems"][1]["certified"]


def test_a_lean_that_is_killed_again_is_our_fault(pycheck, write, monkeypatch):
    kill_lean(monkeypatch, lambda _, request: request.get("name") == "List.mergeSort", times=99)
    outcome = pycheck("probe", write(SORTING), "--json")
    assert (outcome.status, outcome.json["ok"]) == (2, False)
    assert verdicts(outcome.json) == {"sorts": "unknown", "plain": "refuted"}
    assert "A.lean: `sorts`: Lean was killed by SIGKILL" in outcome.err


@pytest.mark.parametrize(("times", "status", "verdict"), [(1, 1, "refuted"), (2, 2, "unknown")])
def test_a_worker_that_dies_gets_a_second_try(pycheck, write, monkeypatch, times, status, verdict):
    judge, deaths = batch.judge, Path(write("", "deaths"))

    def dying(statement, *rest):
        if statement.name == "sorts" and len(deaths.read_text()) < times:
            deaths.write_text(deaths.read_text() + "x")
            os.kill(os.getpid(), signal.SIGKILL)
        return judge(statement, *rest)

    monkeypatch.setattr(batch, "judge", dying)
    outcome = pycheck("probe", write(SORTING), "--json")
    assert (outcome.status, verdicts(outcome.json)) == (
        status,
        {"sorts": verdict, "plain": "refuted"},
    )


def test_a_refutation_of_what_lean_has_proved_is_our_fault(pycheck, write, monkeypatch):
    wrong = Outcome("refuted", "false")
    proposal = Proposal(True, 0, ())
    monkeypatch.setattr(batch, "judge", lambda *_: Judgement(wrong, proposal, wrong))
    text = "theorem t : 1 = 1 := rfl\nexample : 2 = 2 := rfl\ntheorem u : 1 = 2 := sorry\n"
    outcome = pycheck("probe", write(text), "--json")
    assert (outcome.status, list(verdicts(outcome.json).values())) == (
        2,
        ["unknown", "unknown", "refuted"],
    )
    assert "Lean has a whole proof" in outcome.err


def test_a_command_that_never_ends_is_given_up(pycheck, write, monkeypatch):
    monkeypatch.setattr(server, "COMMAND_SECONDS", 8)
    lines = [
        "theorem slow : spin 0 = 0 := by native_decide",
        "theorem between : 1 = 2 := sorry",
        "#eval spin 0",
        "theorem last : 1 = 2 := sorry",
    ]
    result = pycheck("probe", write(FOR_EVER + "\n".join(lines)), "--json").json
    assert verdicts(result) == {"slow": "unknown", "between": "refuted"}
    proof, command, _ = result["findings"]
    assert (proof["line"], command["line"]) == (2, 4)
    assert "did not finish in 8 s" in proof["message"]
    assert command["message"].endswith("not examined: `last`")


@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGHUP, signal.SIGKILL])
def test_a_run_that_is_stopped_prints_what_is_done_and_leaves_no_lean(write, sent):
    first = write("theorem done : 1 = 2 := sorry\n")
    endless = f'import Std.Time\n{FOR_EVER}#eval IO.FS.writeFile "reached" ""\n#eval spin 0\n'
    command = [sys.executable, "-m", "pycheck", "probe", first, write(endless, "B.lean")]
    with subprocess.Popen([*command, "--json", "-j", "1"], stdout=subprocess.PIPE) as run:
        while not Path("reached").exists() and run.poll() is None:
            time.sleep(0.05)
        children = psutil.Process(run.pid).children(recursive=True)
        run.send_signal(sent)
        printed = run.stdout.read()
    assert children
    for child in psutil.wait_procs(children, timeout=20)[1]:
        assert child.status() == psutil.STATUS_ZOMBIE
    if sent != signal.SIGKILL:
        result = json.loads(printed)
        assert (run.returncode, result["ok"], verdicts(result)) == (2, False, {"done": "refuted"})
