"""No goal at a `sorry` is passed over in silence."""

import pytest

pytestmark = pytest.mark.lean

SKETCH = """\
partial def walk (a : Array Nat) (i : Nat) : Nat :=
  if i > a.size then 0 else a[i]'sorry + walk a (i + 1)
theorem t (n : Nat) : n = n := by
  have h : n < 2 := by
    sorry
  rfl
"""


def test_a_line_picks_the_goals_of_the_declaration_around_it(pycheck, write):
    write("A.lean", SKETCH)
    goals = pycheck("probe", "A.lean:1", "A.lean:4", "--json").json["goals"]
    assert [(goal["line"], goal["verdict"]) for goal in goals] == [(2, "refuted"), (5, "refuted")]


def test_each_line_must_pick_something(pycheck, write):
    write("A.lean", SKETCH)
    write("rows.jsonl", '{"code": "theorem t : 1 = 1 := rfl"}\n')
    for file in ("A.lean", "rows.jsonl"):
        outcome = pycheck("probe", f"{file}:1", f"{file}:70")
        assert (outcome.status, f"{file}:70: no statement" in outcome.err) == (2, True)


def test_an_excluded_definition_is_named_for_its_goals(pycheck, write):
    outcome = pycheck("probe", write("A.lean", SKETCH), "--exclude", "walk", "--exclude", "t")
    assert outcome.out.endswith("excluded: walk, t\n")


def test_a_sorry_inside_grind_gets_a_verdict(pycheck, write):
    proof = "  grind =>\n    have : a < 3 := sorry\n    have : a < 4 := sorry\n    sorry\n"
    write("A.lean", f"theorem t (a : Fin 5) : a * a = a := by\n{proof}")
    goals = pycheck("probe", "A.lean", "--json").json["goals"]
    found = [(goal["line"], goal["verdict"], goal["witness"]) for goal in goals]
    assert found == [(3, "refuted", {"a": "3"}), (4, "holds", None), (5, "refuted", {"a": "2"})]
