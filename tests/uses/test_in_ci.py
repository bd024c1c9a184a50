"""The cache of verdicts, accepted findings and `--exclude`."""

import os
import subprocess
from pathlib import Path

import pytest

from pycheck.probe import batch
from pycheck.probe.reading import server

pytestmark = pytest.mark.lean

TWO = """\
def inner (n : Nat) := n + 1
def outer (n : Nat) := inner n
theorem grows (n : Nat) : n < outer n := sorry
theorem small (n : Nat) : n < 3 := sorry
"""


def verdicts(outcome):
    return {theorem["name"]: theorem["verdict"] for theorem in outcome.json["theorems"]}


@pytest.fixture
def searched(monkeypatch):
    """Call it for the names of the statements that were searched since the last call."""
    names, search = [], batch.Batch._search

    def noting(self, questions, progress):
        names.extend(question.statement.name for question in questions)
        return search(self, questions, progress)

    monkeypatch.setattr(batch.Batch, "_search", noting)
    return lambda: [names.pop(0) for _ in list(names)]


def test_an_unchanged_file_needs_no_lean(pycheck, write, monkeypatch):
    first = pycheck("probe", write("A.lean", TWO), "--json")
    monkeypatch.delattr(server.Server, "_start")
    assert pycheck("probe", "A.lean", "--json") == first
    assert pycheck("probe", "A.lean", "--json", "--no-cache").status == 2


def test_an_edit_reruns_only_what_rests_on_it(pycheck, write, searched, edit):
    pycheck("probe", write("A.lean", TWO))
    assert searched() == ["grows", "small"]
    edit(Path("A.lean"), "def inner (n : Nat) := n + 1", "\ndef inner (n : Nat) := n * n")
    outcome = pycheck("probe", "A.lean", "--json")
    assert (searched(), verdicts(outcome)) == (["grows"], {"grows": "refuted", "small": "refuted"})
    assert [(t["line"], t["certified"]) for t in outcome.json["theorems"]] == [(4, True), (5, True)]
    pycheck("probe", "A.lean", "--seed", 1)
    assert searched() == ["grows", "small"]


def test_a_changed_import_is_seen(pycheck, write):
    file = write("A.lean", "import Demo\ntheorem t : two = 2 := sorry\n")
    for value, verdict in ((2, "holds"), (3, "refuted")):
        write("Demo.lean", f"def two := {value}\n")
        assert verdicts(pycheck("probe", file, "--json")) == {}
        subprocess.run(["lake", "build", "Demo"], check=True, capture_output=True)
        assert verdicts(pycheck("probe", file, "--json")) == {"t": verdict}


def test_a_damaged_cache_is_passed_over(pycheck, write):
    first = pycheck("probe", write("A.lean", TWO), "--json")
    kept = [path for path in Path(os.environ["PYCHECK_VERDICTS"]).rglob("*") if path.is_file()]
    assert kept
    for path in kept:
        path.write_bytes(path.read_bytes().replace(b"refuted", b"holds").replace(b"imports", b""))
    assert pycheck("probe", "A.lean", "--json") == first


def test_a_finding_is_accepted_by_name_and_an_idle_entry_is_a_finding(pycheck, write):
    def allowing(*names):
        entries = "".join(f"- {{declaration: {name}, reason: Known.}}\n" for name in names)
        write("pycheck.yaml", f"version: 1\nallow:\n{entries}")
        return pycheck("probe", "A.lean", "--json")

    write("A.lean", TWO)
    write("B.lean", "theorem elsewhere : 1 = 2 := sorry\n")
    outcome = allowing("small", "elsewhere")
    assert (outcome.status, [t["accepted"] for t in outcome.json["theorems"]]) == (
        0,
        [None, "Known."],
    )
    outcome = allowing("small", "grows", "gone")
    assert (outcome.status, outcome.rules) == (1, {"unused-allowance"})
    assert [f["message"].split("`")[3] for f in outcome.json["findings"]] == ["grows", "gone"]


def test_what_is_excluded_is_named(pycheck, write):
    write("A.lean", TWO)
    write("old/B.lean", "theorem wrong : 1 = 2 := sorry\n")
    outcome = pycheck("probe", ".", "--exclude", "old/", "--exclude", "sm*")
    assert outcome.status == 0
    assert outcome.out.endswith("1 holds; excluded: old/B.lean, small\n")
    outcome = pycheck(
        "probe", ".", "--exclude", Path("old/B.lean").absolute(), "--exclude", "small"
    )
    assert outcome.out.endswith("excluded: old/B.lean, small\n")


def test_an_entry_is_not_idle_for_what_the_run_left_out(pycheck, write):
    names = ("bad", "example_at_line_4")
    entries = "".join(f"- {{declaration: {name}, reason: Known.}}\n" for name in names)
    write("pycheck.yaml", f"version: 1\nallow:\n{entries}")
    write(
        "A.lean",
        "theorem bad : 1 = 2 := by\n  have : 1 = 1 := sorry\n  sorry\nexample : 1 = 3 := sorry",
    )
    write("B.lean", "theorem fine : 1 = 1 := rfl")
    assert [pycheck("probe", path).status for path in ("A.lean:2", "B.lean", "A.lean")] == [0, 0, 0]
    write("C.lean", "\n\n\nexample : 1 = 4 := sorry")
    (finding,) = pycheck("probe", "A.lean", "C.lean", "--json").json["findings"]
    assert "A.lean, C.lean each have one" in finding["message"]
