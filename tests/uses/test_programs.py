"""Programs and their specifications. `programs/Outputs.lean` tells how a `want` is read."""

import re
import runpy
import shutil
from pathlib import Path

import pytest

HERE = Path(__file__).parent
RUNNING = runpy.run_path(str(HERE.parent / "probe" / "running.py"))
FILES = {path.name: path.read_text(encoding="utf-8") for path in sorted(HERE.glob("programs/*"))}
WANTS = [
    pytest.param(file, name, want, id=name, marks=[pytest.mark.pinned_lean] * ("Float" in file))
    for file, text in FILES.items()
    for name, want in re.findall(r"(?m)^theorem (\w+).*-- want: (.*)", text)
]
MAPS = """\
import Std.Data.HashMap
import Std.Data.HashSet
open Std
def m : HashMap Nat Int := .ofList [(1, 10), (2, 20), (3, 30), (1, -1)]
def n : HashMap Nat Int := (∅ : HashMap Nat Int).insertMany #[(3, 7), (4, 8)]
def s : HashSet String := .ofArray #["a", "b", "a"]
def seen (m : HashMap Nat Int) := (m.size, (List.range 6).map (m[·]?))
"""
ON_MAPS = [
    *(f"seen ({map_})" for map_ in ("m", "m ∪ n", "n ∪ m", "m ∩ n", "n ∩ m", "m \\ n")),
    "[m.insert 2 0, m.insertIfNew 2 0, m.insertIfNew 5 0, m.erase 2, m.erase 5].map seen",
    "[m.modify 2 (· + 1), m.modify 5 (· + 1), m.alter 2 fun _ => none, m.alter 5 (·.or (some 1))]"
    ".map seen",
    "[m.filter fun k x => Int.ofNat k < x, m.map fun k x => Int.ofNat k + x].map seen",
    "seen (m.filterMap fun k (x : Int) => if k = 2 then none else some (x + 1))",
    "[2, 5].map fun k => (m.containsThenInsert k 0).map id seen",
    "[2, 5].map fun k => (m.containsThenInsertIfNew k 0).map id seen",
    "[2, 5].map fun k => (m.getThenInsertIfNew? k 0).map id seen",
    "[2, 5].map fun k => (m.getD k 4, m.getKey? k, m.getKeyD k 9, decide (k ∈ m))",
    "(m[2]!, if h : 3 ∈ m then m[3] + m.getKey 3 h else 0)",
    "[m.isEmpty, m.all (· < ·), m.any (· < ·), m == n, m == m.insert 2 20, m == m.insert 2 0]",
    "(m.keys.mergeSort, m.values.sum, m.keysArray.sum, m.valuesArray.sum, m.toArray.size)",
    "m.fold (fun t k x => t + Int.ofNat k * x) 5",
    "(m.foldM (fun t _ x => if x = 20 then none else some (t + x)) 0 : Option Int)",
    "Id.run ((m.forM fun k _ => modify (· + k) : StateM Nat Unit).run 100) |>.2",
    "Id.run (forIn m 0 fun (k, x) t => pure (.yield (t + Int.ofNat k * x)) : Id Int)",
    "Id.run (forIn m 0 fun _ t => pure (if t = 1 then .done 7 else .yield (t + 1)) : Id Nat)",
    '(s.size, s.contains "b", (s.insertMany ["c", "a"]).size, (s.erase "a").toList)',
]
FLOATS = """\
def xs : List Float := [0, -0.0, 1, -2.5, 0.1, 1e308, 5e-324, 1e400, -1 / 0, 0 / 0, 1.2345e-30]
def both (f : Float → Float → α) := xs.flatMap fun x => xs.map (f x)
"""
ON_FLOATS = [
    *(f"both fun x y => (x {operator} y).toBits" for operator in "+-*/"),
    "both fun x y => [x == y, x < y, x ≤ y, min x y == x]",
    "xs.map fun x => ([x.abs, x.sqrt, -x].map (·.toBits), x.isNaN, x.isInf, x.isFinite)",
    "[Float.ofNat (2 ^ 53 + 1), .ofInt (-3), (255 : UInt8).toFloat, .ofBits 1].map (·.toBits)",
]

pytestmark = pytest.mark.lean


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("programs")
    shutil.copytree(HERE / "programs", folder, dirs_exist_ok=True)
    shutil.copy(HERE.parents[1] / "lean-toolchain", folder)
    return folder


@pytest.fixture(scope="module")
def answers(folder):
    result = RUNNING["probe"](folder, *FILES, "--timeout", 120, "--jobs", 1)
    assert result["faults"] == []
    assert [finding for finding in result["findings"] if not finding["names"]] == []
    return {(answer["file"], answer["name"]): answer for answer in result["theorems"]}


@pytest.mark.parametrize(("file", "name", "want"), WANTS)
def test_each_want_is_met(answers, file, name, want):
    (verdicts, *texts), answer = want.split(" |"), answers[file, name]
    assert answer["verdict"] in verdicts.split(), answer["reason"]
    for text in texts:
        assert (text.removeprefix("!").strip() in answer["reason"]) != text.startswith("!")


def test_a_function_that_is_not_written_gets_no_certificate(answers):
    assert answers["Outputs.lean", "largest_good"]["certified"]
    assert not answers["Unwritten.lean", "half_spec"]["certified"]


@pytest.mark.parametrize(
    ("header", "terms"),
    [
        pytest.param(MAPS, ON_MAPS, id="hash maps"),
        pytest.param(FLOATS, ON_FLOATS, id="floats", marks=pytest.mark.pinned_lean),
    ],
)
def test_primitives_give_what_lean_computes(folder, header, terms):
    evaluations = "".join(f"#eval IO.println ((repr ({term})).pretty 99999)\n" for term in terms)
    values = RUNNING["lean"](folder / "Run.lean", header + evaluations).splitlines()
    pairs = zip(terms, values, strict=True)
    claims = "".join(f"example : ({term}) = {value} := sorry\n" for term, value in pairs)
    (folder / "Claims.lean").write_text(header + claims, encoding="utf-8")
    found = RUNNING["probe"](folder, "Claims.lean", "--jobs", 1)["theorems"]
    assert [answer["reason"] for answer in found] == ["true on 1 instance"] * len(terms)
