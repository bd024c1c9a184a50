import re
from pathlib import Path

import pytest
import yaml

from pycheck.crosscheck.paper.blueprint.nodes import open_blueprint
from pycheck.project import open_project

ROOT = Path(__file__).parents[2]
CONTENT, LEAN = "blueprint/src/content.tex", "Sums.lean"


@pytest.fixture
def project(copy_project):
    return copy_project("examples/blueprint")


@pytest.fixture
def mended(project, edit):
    """After the three steps of the tutorial."""
    edit(project / CONTENT, r"\leanok\uses{lem:closed}", r"\uses{lem:closed}")
    edit(project / LEAN, "0 < n", "1 < n")
    edit(project / CONTENT, "  Take two", r"\uses{lem:neighbours} Take two")
    return project


def append(path, text):
    path.write_text(path.read_text(encoding="utf-8") + text, encoding="utf-8")


def node(label, marks, proof=None):
    statement = rf"\begin{{lemma}}\label{{{label}}}{marks} x\end{{lemma}}"
    return statement + ("" if proof is None else rf"\begin{{proof}}{proof}\end{{proof}}") + "\n"


def statuses(result):
    return {claim["label"]: claim["status"] for claim in result["claims"]}


def messages(result, among):
    return "\n".join(f"{item['rule']} {item['message']}" for item in result[among])


def test_marks_reach_their_nodes(project):
    late = r"\begin{proof}\proves{lem:growth}\leanok\uses{a,% b" + "\n c}\\uses{d}\\end{proof}"
    append(project / CONTENT, node("e", r"\lean{A.b_c', A.d\_e}") + late)
    nodes = open_blueprint(open_project(project), []).nodes
    assert list(nodes["lem:growth"].uses) == ["a", "c", "d", "def:triangle"]
    assert (nodes["lem:growth"].proof_mark.line, nodes["e"].proof) == (47, None)
    assert list(nodes["e"].names) == ["A.b_c'", "A.d_e"]


@pytest.mark.parametrize(
    ("text", "marked"),
    [
        (node("a", "", r"\leanok") + r"\begin{proof}[Another]\end{proof}", "a"),
        (node("a", "") + r"\begin{remark}\end{remark}\begin{proof}\leanok\end{proof}", "a"),
        (node("a", r"\begin{proof}\leanok\end{proof}"), "a"),
        (
            node("a", "")
            + node("b", "")
            + r"\begin{proof}[Proof of Lemma~\ref{a}]\leanok\end{proof}",
            "a",
        ),
        (
            node("a", "") + node("b", "") + r"\begin{proof}[Proof from \ref{a}]\leanok\end{proof}",
            "b",
        ),
        (
            node("a", "", "")
            + r"\begin{remark}\label{b}\end{remark}\begin{proof}\leanok\end{proof}",
            "b",
        ),
    ],
)
def test_no_marked_proof_is_lost(project, text, marked):
    append(project / CONTENT, text)
    nodes = list(open_blueprint(open_project(project), []).nodes.values())[7:]
    assert [found.label for found in nodes if found.proof_mark] == [marked]


def test_content_alone_is_enough(project):
    (project / "blueprint/src/web.tex").unlink()
    assert len(open_blueprint(open_project(project), []).nodes) == 7


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (node("lem:growth", ""), "content.tex:46: duplicate label `lem:growth`"),
        (r"\begin{lemma}", r"content.tex:46: the `\begin{lemma}` here is still open"),
    ],
)
def test_a_blueprint_that_cannot_be_read(project, pycheck, text, message):
    append(project / CONTENT, text)
    assert message in pycheck("crosscheck", "--project", project).error


@pytest.mark.lean
def test_the_tutorial_prints_what_it_shows(project, pycheck):
    page = (ROOT / "docs/blueprints.md").read_text(encoding="utf-8")
    shown = re.search(r"```text\n\$.*?\n(.*?)```", page, re.DOTALL)[1]
    outcome = pycheck("crosscheck", "--project", project, "--jobs", 1)
    pattern = ".*?".join(map(re.escape, " ".join(shown.split()).split("...")))
    assert outcome.status == 1
    assert re.fullmatch(pattern, " ".join(outcome.out.split()))


@pytest.mark.lean
def test_a_project_under_way_passes_and_gets_a_report(mended, pycheck, edit, tmp_path):
    edit(mended / CONTENT, "[Growth]", "[<b>Growth</b>]")
    outcome = pycheck("report", "--project", mended, "--strict", "-o", tmp_path / "site")
    assert outcome.status == 0
    assert "(1 proved, 1 conditional, 1 defined, 1 library, 2 stated, 1 not-started)" in outcome.out
    assert "note" not in outcome.out
    page = (tmp_path / "site/index.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;Growth" in page
    assert 'data-used="claim-lem:neighbours" data-user="claim-thm:squares"' in page


@pytest.mark.lean
def test_each_fault_falls_on_its_own_node(mended, pycheck):
    append(
        mended / LEAN,
        "theorem helper : 2 = 2 := sorry\ntheorem helped : 2 = 2 := helper\n"
        "private theorem hidden : 3 = 3 := rfl\ntheorem loose : 4 = 4 := sorry\n"
        "theorem empty (n : Nat) (h : n < 0) : n = 1 := sorry\n"
        "axiom taken : 5 = 5\ntheorem taking : 5 = 5 := taken\n"
        "instance some : Nonempty Unit := ⟨()⟩\n"
        "theorem again : ∀ n : Nat, 0 + n = n\n  | 0 => rfl\n"
        "  | n + 1 => (fun _ => sorry) (again n)\n",
    )
    many = ", ".join(f"later{k}" for k in range(120))
    nodes = {
        node("helped", r"\lean{helped}\leanok", r"\leanok"): "failed",
        node("again", r"\lean{again}\leanok", r"\leanok"): "failed",
        node("gone", r"\lean{Sums.two_mul_triangel}\leanok"): "failed",
        node("planned", rf"\lean{{{many}, end, a»b}}"): "not-started",
        node("bare", r"\leanok"): "unchecked",
        node("idle", r"\lean{hidden, some}\leanok\uses{lem:closed}", ""): "proved",
        node("empty", r"\lean{empty}\leanok"): "failed",
        node("taking", r"\lean{taking}\leanok"): "failed",
        node("typo", r"\uses{lem:close}"): "failed",
        node("hen", r"\uses{egg}"): "failed",
        node("egg", "", r"\uses{hen}"): "failed",
    }
    append(mended / CONTENT, "".join(nodes))
    result = pycheck("crosscheck", "--project", mended, "--json", "--jobs", 1).json
    assert list(statuses(result).values())[7:] == list(nodes.values())
    assert "failed" not in list(statuses(result).values())[:7]
    assert len(result["findings"]) == 7
    for expected in (
        "there is a `sorry` in `helper` (Sums.lean:24)",
        "declare `Sums.two_mul_triangel` (did you mean `Sums.two_mul_triangle`?)",
        "there is a `sorry` in `again` (Sums.lean:32)",
        "vacuous `empty`",
        "`lem:close`, which is no label",
        "circular the blueprint argues in a circle: `hen` uses `egg` uses `hen`",
    ):
        assert expected in messages(result, "findings")
    for expected in (
        "planned: `later119` is not declared yet",
        "idle: `\\uses` names `lem:closed`, on which its Lean does not rest",
        "idle: its Lean proof is written",
        "no node of the blueprint rests on this `sorry`",
    ):
        assert expected in messages(result, "notes")


@pytest.mark.lean
def test_claims_add_ranges_and_a_record_serves_without_lean(mended, pycheck, edit, request):
    append(mended / LEAN, "theorem outside : 1 = 1 := sorry\n")
    (mended / "claims").mkdir()
    (mended / "claims/sums.yaml").write_text(
        "version: 1\nsection: Sums\nclaims:\n"
        "- label: lem:growth\n  instances: {n: 2..6}\n  theorems:\n"
        "  - name: Sums.triangle_lt_square\n"
        "    template: '(n : Nat) (h : 1 < n) : triangle n < n * n'\n"
        "- {label: other, theorems: [{name: outside, template: ': 1 = 1'}]}\n"
    )
    tex = ROOT / "examples/pitfalls/prisms.tex"
    assert pycheck("record", "--project", mended, "--paper", tex).status == 0
    assert "thm:euler" in (mended / "paper-outline.json").read_text()
    (mended / "paper-outline.json").unlink()

    request.getfixturevalue("tools")
    edit(mended / CONTENT, "  Add the two", r"\leanok Add the two")
    edit(mended / CONTENT, "Nat.mul_add", "Nat.gcd_comm")
    result = pycheck("crosscheck", "--project", mended, "--json", "--jobs", 1).json
    assert (result["lean"], result["claims"][0]["instances"]) == ("recorded", 5)
    assert statuses(result) == {
        "lem:growth": "stated",
        "other": "failed",
        "def:triangle": "defined",
        "lem:distribute": "unchecked",
        "lem:closed": "proved",
        "lem:neighbours": "failed",
        "thm:squares": "conditional",
        "thm:three": "not-started",
    }
    assert "Probing it needs a build made here" in messages(result, "notes")


@pytest.mark.lean
def test_the_drafts_of_init_neither_add_a_finding_nor_hide_one(mended, pycheck):
    append(
        mended / LEAN,
        "theorem odd (n : Nat) (h : 2 * n = 1) : False := by omega\n"
        "theorem small (n : Nat) : n < 30 := sorry\n",
    )
    append(mended / CONTENT, node("odd", r"\lean{odd}") + node("small", r"\lean{small}"))
    assert pycheck("init", "--project", mended).status == 0
    result = pycheck("crosscheck", "--project", mended, "--json", "--jobs", 1).json
    assert [finding["rule"] for finding in result["findings"]] == ["counterexample"]
    assert statuses(result)["small"] == "failed"


@pytest.mark.lean
def test_init_drafts_the_nodes_and_leaves_their_words_to_the_blueprint(mended, pycheck, edit):
    append(
        mended / LEAN,
        "theorem helper : 2 = 2 := rfl\ntheorem twin (n : Nat) : n ≤ n + n := sorry\n",
    )
    edit(mended / CONTENT, "{Sums.triangle_lt_square}", "{Sums.triangle_lt_square, twin}")
    before = pycheck("crosscheck", "--project", mended, "--json", "--jobs", 1).json
    outcome = pycheck("init", "--project", mended)
    assert outcome.status == 0 and "names them: helper" in outcome.out
    drafted = yaml.safe_load((mended / "claims/01-triangular-numbers.yaml").read_text("utf-8"))
    assert drafted["section"] == "Triangular numbers"
    claims = {claim["label"]: claim["theorems"] for claim in drafted["claims"]}
    assert list(claims) == ["lem:closed", "lem:neighbours", "thm:squares", "lem:growth"]
    assert [t["instances"] for t in claims["lem:growth"]] == [
        {"n": "2..size + 2"},
        {"n": "0..size"},
    ]

    edit(mended / CONTENT, "[Growth]", "[Increase]")
    after = pycheck("crosscheck", "--project", mended, "--json", "--jobs", 1).json
    assert (after["findings"], statuses(after)) == ([], statuses(before))
    table = pycheck("crosscheck", "--project", mended, "--format", "markdown", "--jobs", 1).out
    assert "Lemma 1.6" in table and "Increase" in table
    assert "no theorem that lacks a claim" in pycheck("init", "--project", mended).out
