"""Planted errors: in the recorded terms, and in the sources with a real build."""

import shutil
from pathlib import Path

import pytest
import yaml

ROOT = Path(__file__).parents[2]

# No definition here rests on another, so each must be caught on its own account.
SOURCE_MUTANTS = [
    ("CP.K", "Binomial", "j.val.choose i -", "j.val.choose i +"),
    ("CP.E", "Binomial", "n ≤ i.val + s", "n < i.val + s"),
    (
        "CP.T",
        "Binomial",
        "(-1) ^ j.val * (i.val.choose j : ℚ)",
        "(-1) ^ i.val * (i.val.choose j : ℚ)",
    ),
    ("CP.G", "Binomial", "(-1) ^ (i.val + j.val) *", "(-1) ^ (i.val - j.val) *"),
    ("CP.U", "Binomial", "if i ≤ j then (-1)", "if True then (-1)"),
    ("CP.R", "Binomial", "j = i.rev", "j = i"),
    ("CP.Q", "Binomial", "i.val = j.val + 1", "i.val + 1 = j.val"),
    ("CP.alt", "Binomial", "fun i ↦ (-1) ^ i.val", "fun i ↦ -1 ^ i.val"),
    (
        "CP.A",
        "Refined",
        "((3 * j + 1).factorial : ℚ) / (n + j).factorial",
        "(((3 * j + 1).factorial / (n + j).factorial : ℕ) : ℚ)",
    ),
    ("CP.h", "Refined", "(3 * m - 2).choose", "(3 * m - 1).choose"),
    ("CP.τ", "Refined", "(2 * z - 1))", "(2 * z + 1))"),
    ("CP.ρ", "Refined", ": ℚ := (z - 1) / z", ": ℚ := z - 1 / z"),
]


def test_every_mutant_is_caught_or_explained(pycheck, tools):
    result = pycheck("mutate", "--project", ROOT, "--json")
    survivors = result.json["survivors"]
    assert [survivor for survivor in survivors if not survivor["reason"]] == []
    assert result.status == 0
    assert result.json["mutants"] == result.json["killed"] + len(survivors) >= 500
    kinds = {"sign", "index", "bound", "operator", "transpose", "constant", "hypothesis"}
    assert kinds | {"dropped conjunct"} == set(result.json["killed_by_kind"])
    reasons = yaml.safe_load((ROOT / "mutants.yaml").read_text(encoding="utf-8"))["survivors"]
    listed = {(name, change) for name, changes in reasons.items() for change in changes}
    assert listed == {(survivor["name"], survivor["change"]) for survivor in survivors}


def test_a_survivor_without_a_reason_fails_the_run(pycheck, tools, tmp_path):
    project = tmp_path / "project"
    shutil.copytree(ROOT, project, ignore=shutil.ignore_patterns(".*", "tests", "mutants.yaml"))
    result = pycheck("mutate", "--project", project, "--only", "CP.IsLine")
    assert result.status == 1
    assert "UNEXPLAINED" in result.out


def test_a_reason_that_explains_no_survivor_is_named(pycheck, tools, tmp_path):
    project = tmp_path / "project"
    shutil.copytree(ROOT, project, ignore=shutil.ignore_patterns(".*", "tests"))
    command = ("mutate", "--project", project, "--only", "CP.IsLine")
    assert pycheck(*command, "--json").json["unused_reasons"] == []
    document = yaml.safe_load((project / "mutants.yaml").read_text(encoding="utf-8"))
    document["survivors"]["CP.IsLine"]["a misspelt change"] = "Harmless"
    (project / "mutants.yaml").write_text(yaml.safe_dump(document), encoding="utf-8")
    result = pycheck(*command)
    assert result.status == 0
    assert "no such survivor: CP.IsLine: a misspelt change" in result.out


@pytest.mark.mathlib
def test_source_mutants_are_caught_after_a_real_build(pycheck, tmp_path, edit):
    for folder in ("claims", "lean/CP/Defs", ".lake"):
        (tmp_path / folder).mkdir(parents=True)
    for shared in (ROOT / ".lake").glob("package*"):
        (tmp_path / ".lake" / shared.name).symlink_to(shared.resolve())
    modules = [f"lean/CP/Defs/{name}.lean" for name in ("Binomial", "Refined")]
    for file in ("lakefile.lean", "lake-manifest.json", "lean-toolchain", "pycheck.yaml", *modules):
        shutil.copy(ROOT / file, tmp_path / file)
    edit(tmp_path / "pycheck.yaml", "paper: paper.tex\n", "")
    (tmp_path / "lean/CP.lean").write_text("import CP.Defs.Binomial\nimport CP.Defs.Refined\n")
    for _, module, old, new in SOURCE_MUTANTS:
        edit(tmp_path / f"lean/CP/Defs/{module}.lean", old, new)
    mutated = {name for name, *_ in SOURCE_MUTANTS}
    sections = [yaml.safe_load(p.read_text(encoding="utf-8")) for p in ROOT.glob("claims/*.yaml")]
    definitions = [d for section in sections for d in section.get("definitions", [])]
    kept = [d for d in definitions if d["lean"] in mutated | {"CP.η", "CP.block"}]
    claims = {"version": 1, "section": "Mutants", "definitions": kept}
    (tmp_path / "claims/mutants.yaml").write_text(yaml.safe_dump(claims, sort_keys=False))

    assert pycheck("record", "--project", tmp_path).status == 0
    result = pycheck("crosscheck", "--project", tmp_path, "--require-lean", "--json")
    findings = result.json["findings"]
    assert {
        n for f in findings if f["rule"] == "definition-mismatch" for n in f["names"]
    } == mutated
