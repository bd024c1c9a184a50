"""`probe` on rows of JSON, from a file, from standard input and on a cluster."""

import json
import re
import subprocess
import sys
from pathlib import Path

import psutil
import pytest

from pycheck.probe import batch, cluster
from pycheck.probe.run import probe

pytestmark = pytest.mark.lean

ROWS = [
    {"name": "a", "header": "open Nat\n", "formal_statement": "theorem a (n) : succ n < 4 := by\n"},
    {"id": 7, "helper": "def two := 2", "formal_stmt": "theorem b : two = 2 :="},
    {"lean_code": "```lean4\ntheorem c (n : Nat) : n ≠ 5 := by -- hard\n```"},
    {"header": "import Std", "formal_statement": "import Lean\ntheorem d : 1 = 1 := rfl"},
    {"code": "abbrev e_solution : Nat := sorry\n-- 3\ntheorem e : e_solution = 4 :=\nsorry"},
]
VERDICTS = {"a": "refuted", "b": "holds", "c": "refuted", "d": "holds", "e": "refuted"}


def lines(rows):
    return "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in rows)


def numbered(count):
    return lines({"id": f"r{n}", "code": f"theorem t : {n} % 3 = 0 := by"} for n in range(count))


def verdicts(theorems):
    return {theorem["name"]: theorem["verdict"] for theorem in theorems}


def test_each_published_form_is_read(pycheck, write):
    file = write("rows.jsonl", lines(ROWS).replace("\n", "\r\n"), "utf-16")
    result = pycheck("probe", file, "--json").json
    assert verdicts(result["theorems"]) == VERDICTS
    places = [(t["file"], t["line"], t["row"]) for t in result["theorems"][:3]]
    assert places == [(file, 1, "a"), (file, 2, "7"), (file, 3, None)]
    assert {finding["rule"] for finding in result["findings"]} == {"counterexample"}


def test_a_bad_row_costs_that_row(pycheck, write):
    bad = [b"{not json", b"[1]", b'{"text": "x"}', b'{"code": "\xff"}', b'{"code": "def x := 1"}']
    Path("rows.jsonl").write_bytes(b"\n".join([*bad, b"", lines(ROWS[1:2]).encode()]))
    outcome = pycheck("probe", "rows.jsonl", "--json")
    assert (outcome.status, verdicts(outcome.json["theorems"])) == (1, {"b": "holds"})
    causes = ["not JSON", "not a JSON object", "no Lean text", "UTF-8", "no theorem"]
    for line, (cause, finding) in enumerate(zip(causes, outcome.json["findings"], strict=True), 1):
        assert (finding["line"], cause in finding["message"]) == (line, True)


def test_a_row_means_what_its_fields_say_together(pycheck, write):
    two, true = "def two := 2\n", "theorem t : two = 2 := by"
    rows = [
        {"header": two, "code": true},
        {"header": two, "code": two + true},
        {"header": two, "code": f"import Init\n{two}{true}"},
        {"header": two, "lean4_src_header": two, "formal_statement": true},
        {"header": two, "formal_statement": two + true},
        {"header": two, "formal_statement": true, "code": "  rfl"},
        {"header": two, "formal_statement": f"/-- We\nimport a fact. -/\n{true}"},
        {"code": f"{two}def my_solution (n : Nat) : Nat := sorry\n-- To do.\n{true}"},
    ]
    result = pycheck("probe", write("rows.jsonl", lines(rows)), "--json").json
    assert result["findings"] == []
    assert [theorem["verdict"] for theorem in result["theorems"]] == ["holds"] * len(rows)


ANSWERS = [
    ["fun n =>", "n + 1"],
    ["(fun n => n", "- 0 + 1)"],
    ["fun n => n", "+ 1"],
    ["fun n => Nat.succ", "  n"],
    ["fun n => n + 4", "- 3"],
    ["fun n => 1 + n", "*1"],
    ["fun n => n + 7", "% 3"],
    ["fun n => n + 0+", "1"],
    ["fun n => if n = 0 then 1", "else n + 1"],
    ["fun", "| 0 => 1", "| n + 1 => n + 2"],
    ["fun n =>", "let m := n", "m + 1"],
    ["fun n => n + 1 -- or so :("],
]
REMARKS = ("-- - A remark.", "--   (see the solution)", "/-- Doc. -/")


@pytest.mark.parametrize(
    "layout",
    [
        "  abbrev p_solution : Nat := sorry\n  -- 4",
        "/-- Doc. -/ abbrev p_solution :\n    Nat := by sorry\n-- 4",
        "abbrev p_solution : Nat :=\n  sorry\n-- 4",
        "\ufeffabbrev p_solution : Nat := sorry\n-- 4",
    ],
)
def test_a_commented_answer_is_found_in_any_layout(pycheck, write, layout):
    row = {"code": f"{layout}\ntheorem p : p_solution = 5 := sorry"}
    result = pycheck("probe", write("rows.jsonl", lines([row])), "--json").json
    assert [theorem["sides"] for theorem in result["theorems"]] == [["4", "5"]]


def test_a_commented_answer_is_taken_whole_and_without_the_remarks_after_it(pycheck, write):
    rows = [
        {
            "code": "abbrev p_solution : Nat → Nat := sorry\n"
            + "".join(f"-- {line}\n" for line in answer)
            + f"{remark}\ntheorem p (n : Nat) : p_solution n = n + 1 := sorry"
        }
        for answer in ANSWERS
        for remark in ("-- Note: we count from 0.\n--   As usual.", *REMARKS)
    ]
    result = pycheck("probe", write("rows.jsonl", lines(rows)), "--json").json
    assert result["findings"] == []
    assert [theorem["verdict"] for theorem in result["theorems"]] == ["holds"] * len(rows)


def test_an_odd_field_or_a_cut_first_row_costs_that_row(write):
    odd = [{"id": "\ud83d", "code": "theorem t : 1 = 2 := by"}, {"header": ["a"], "formal": "b"}]
    text = "\n".join(['the end of a row"}', *map(json.dumps, [*odd, ROWS[1]])])
    command = [sys.executable, "-m", "pycheck", "probe", "-", "--json"]
    result = json.loads(subprocess.run(command, input=text.encode(), capture_output=True).stdout)
    assert verdicts(result["theorems"]) == {"b": "holds"}
    causes = ["not JSON", "`id` has an escape for half a character", "`header` is not a string"]
    for cause, finding in zip(causes, result["findings"], strict=True):
        assert cause in finding["message"]


def test_a_header_goes_before_each_row(pycheck, write):
    file = write("rows.jsonl", lines([{"formal": "theorem t : two = 3 := sorry"}]))
    result = pycheck("probe", file, "--header", write("H.lean", "def two := 2"), "--json").json
    assert result["theorems"][0]["sides"] == ["2", "3"]


@pytest.mark.parametrize("text", [lines(ROWS[:1]), "theorem a : 1 = 2 := sorry"])
def test_standard_input_is_rows_or_lean(write, text):
    command = [sys.executable, "-m", "pycheck", "probe", "-", "--format", "jsonl"]
    run = subprocess.run(command, input=text.encode(), capture_output=True)
    theorem, end = map(json.loads, run.stdout.splitlines())
    assert (theorem["kind"], theorem["file"], theorem["verdict"]) == (
        "theorem",
        "<stdin>",
        "refuted",
    )
    assert (run.returncode, end["kind"], end["ok"]) == (1, "end", False)


def test_results_come_before_the_end_and_an_interrupted_run_resumes(write, monkeypatch):
    file, loaded, load = write("rows.jsonl", numbered(50)), [], batch.Batch.load
    monkeypatch.setattr(batch.Batch, "load", lambda *given: loaded.append(1) or load(*given))

    def interrupt(_):
        monkeypatch.setitem(heard, "any", True)
        raise KeyboardInterrupt

    heard = {}
    with pytest.raises(KeyboardInterrupt):
        probe(file, cache="kept", each=lambda examined: heard or interrupt(examined))
    assert 0 < len(loaded) < 50
    result = probe(file, cache="kept")
    assert (len(loaded), len(result.theorems), len(result.findings)) == (50, 50, 33)


def test_a_cluster_that_loses_a_worker_gives_the_same_results(write, monkeypatch):
    distributed = pytest.importorskip("distributed")
    file = write("rows.jsonl", numbered(12))
    monkeypatch.setattr(cluster, "TASK_UNITS", 3)
    local = {"host": "127.0.0.1", "dashboard_address": None}
    local["scheduler_kwargs"] = {"dashboard": False, "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, **local) as workers:
        living = [psutil.Process(nanny.pid) for nanny in workers.workers.values()]

        def kill_one(_):
            if len(living) == 2:
                living.pop().kill()

        spread = probe(file, scheduler=workers.scheduler_address, each=kill_one)
    assert len(living) == 1
    assert (spread.faults, len(spread.theorems)) == ([], 12)
    assert spread.theorems == probe(file).theorems


def test_the_example_of_the_manual_runs(write, capsys):
    page = (Path(__file__).parents[2] / "docs/data-sets.md").read_text(encoding="utf-8")
    write("problems.jsonl", lines(ROWS[:2]))
    exec(re.search(r"(?s)```python\n(.*?)```", page)[1], {})
    assert capsys.readouterr().out.startswith("a refuted {'n': '3'}\n7 holds None\n")
