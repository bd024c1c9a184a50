import json
import subprocess
import sys
from pathlib import Path

import pytest

from pycheck.crosscheck.claims.loader import load_sections
from pycheck.crosscheck.paper.coverage import check_paper
from pycheck.crosscheck.paper.opening import open_paper
from pycheck.project import open_project

ROOT = Path(__file__).parents[2]
SAMPLE = Path(__file__).with_name("outline-version-1.json")
CLAIMS, TEX, OUTLINE = "claims/prisms.yaml", "prisms.tex", "paper-outline.json"
OF_THE_LEAN = ("definition-mismatch", "vacuous")

pytestmark = pytest.mark.usefixtures("tools")


@pytest.fixture
def project(pitfalls, edit, pycheck):
    edit(pitfalls / "pycheck.yaml", "headline:", f"paper: {TEX}\nheadline:")
    edit(pitfalls / CLAIMS, "    title: Euler", "    number: Theorem 1.2, (2)\n    title: Euler")
    assert pycheck("paper", "--project", pitfalls, "--pair-all").status == 0
    return pitfalls


@pytest.fixture
def found(project, pycheck):
    def findings(*options, among="findings"):
        result = pycheck("crosscheck", "--project", project, "--json", "--jobs", 1, *options).json
        shown = (f"{f['file']}:{f['line']} {f['rule']} {f['message']}" for f in result[among])
        return [line for line in shown if line.split()[1] not in OF_THE_LEAN]

    return findings


def test_a_paired_project_passes_with_and_without_its_paper(project, found):
    assert found("--strict") == []
    (project / TEX).unlink()
    assert found("--strict") == []
    assert "prism" not in (project / OUTLINE).read_text().lower()


def test_a_false_statement_fails_until_it_is_paired_again(project, found, edit, pycheck):
    edit(project / CLAIMS, "A prism has $2E = 3V$.", "Every number is prime.")
    renewed = pycheck("paper", "--project", project)
    assert renewed.status == 1
    assert "Every number is prime.\n  Lemma 1.1: Every prism has $2E = 3V$." in renewed.out
    away = (project / TEX).rename(project.parent / TEX)
    [finding] = found()
    assert "paper-changed lem:handshake: its title or statement changed" in finding
    assert "not at hand" in pycheck("paper", "--project", project, "--pair-all").error
    pycheck("paper", "--project", project, "--paper", away, "--pair", "lem:handshake")
    assert found() == []


def test_a_label_in_an_unknown_environment_is_named_and_casts_doubt_on_numbers(
    project, found, edit
):
    (project / OUTLINE).unlink()
    edit(project / TEX, r"\begin{lemma}", r"\begin{boxed}\label{x}\end{boxed}\begin{lemma}")
    edit(project / CLAIMS, "Theorem 1.2,", "Theorem 1.3,")
    notes = "\n".join(found(among="notes"))
    assert "does not define the environment: `x` in `boxed`" in notes
    assert "Theorem 1.3, which is not checked: a `boxed` before it" in notes


def test_a_claim_that_was_never_paired_fails_a_strict_run(project, found):
    (project / OUTLINE).unlink()
    assert found() == []
    assert [line.split()[1] for line in found("--strict")] == ["unpaired"]


@pytest.mark.parametrize(
    ("file", "old", "new", "expected"),
    [
        (TEX, "2E = 3V", "2E = 4V", "paper-changed lem:handshake: the paper's text of Lemma 1.1"),
        (TEX, r"{\chi}", r"{\xi}", "paper-changed thm:euler: the paper's text of Theorem 1.2"),
        (TEX, "n + 2", "n + 3", "prisms.tex:9 paper-changed the text of (1), `eq:counts`, has"),
        (CLAIMS, "Theorem 1.2,", "Lemma 1.2,", "Lemma 1.2, but the paper prints Theorem 1.2, (2)"),
        (CLAIMS, ", (2)", ", (1)", "paper-mismatch thm:euler is given the number (1)"),
        (CLAIMS, "label: eq:counts, ", "", "prisms.tex:9 unclaimed (1), `eq:counts`, has no claim"),
        (CLAIMS, "    title: Three", "    own_label: true\n    title: Three", "is a label of the"),
        (
            CLAIMS,
            "claims:",
            "set_aside: [{label: eq:euler2, reason: Hard.}]\nclaims:",
            "unused-key",
        ),
    ],
)
def test_one_change_is_one_finding(project, found, edit, file, old, new, expected):
    edit(project / file, old, new)
    [finding] = found()
    assert expected in finding


def test_a_renewal_shows_a_changed_definition(project, found, edit, pycheck):
    edit(project / TEX, "n + 2", "n + 3")
    shown = pycheck("paper", "--project", project).out
    assert "`eq:counts`, has changed: $V = 2n" in shown
    assert found() == []


def test_a_label_that_the_paper_lacks(project, found, edit):
    edit(project / CLAIMS, "lem:handshake", "lem:handshakes")
    (project / TEX).unlink()
    wrong, left_out = found()
    assert "no label `lem:handshakes` (did you mean `lem:handshake`?)" in wrong
    path, line = left_out.split()[0].split(":")
    assert "lem:handshake" in (project / path).read_text().splitlines()[int(line) - 1]


def test_a_new_result_is_claimed_or_set_aside(project, found, edit, pycheck):
    added = r"\begin{lemma}\label{new}x\end{lemma}\begin{lemma}y\end{lemma}\end{document}"
    edit(project / TEX, r"\end{document}", added)
    assert [line.split()[1] for line in found()] == ["unclaimed", "paper-changed"]
    edit(project / CLAIMS, "claims:", "set_aside: [{label: new, reason: It is cited.}]\nclaims:")
    assert pycheck("paper", "--project", project).status == 0
    assert found("--strict") == []
    notes = "\n".join(found(among="notes"))
    assert "Lemma 1.3, `new`, is set aside: It is cited." in notes
    assert "not examined, for want of a label: Lemma 1.4" in notes


def test_a_label_that_is_set_twice_hides_no_result(project, found, edit):
    edit(project / TEX, r"\end{document}", r"\[y\label{eq:counts}\]\end{document}")
    assert any("`eq:counts` is set again at prisms.tex:21" in line for line in found())


def test_a_journals_numbering_accuses_nobody(project, found, edit):
    edit(project / TEX, "{article}", "{siamart}")
    edit(project / CLAIMS, ", (2)", ", (1.2)")
    assert found() == []
    assert any("(1.2), which is not checked" in note for note in found(among="notes"))


def test_a_paper_as_windows_saves_it_is_the_same(project, found):
    text = (project / TEX).read_text().replace("\n", " % note\r\n")
    (project / TEX).write_text(text, encoding="utf-8-sig", newline="")
    assert found("--strict") == []


def test_the_report_quotes_the_paper_as_text(project, pycheck, edit, tmp_path):
    edit(project / TEX, "Every prism", r"<script>Every</script> $\text{<img src=x>}$ prism")
    pycheck("report", "--project", project, "-o", tmp_path / "site")
    page = (tmp_path / "site/index.html").read_text(encoding="utf-8")
    assert "<blockquote>&lt;script&gt;Every&lt;/script&gt;" in page
    assert "<img" not in page


def test_the_stored_sample_still_matches_its_paper(project, found):
    (project / OUTLINE).write_bytes(SAMPLE.read_bytes())
    assert found("--strict") == []


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('{"version": 2}', "upgrade pycheck"),
        ("{\n<<<<<<<", "paper-outline.json:2: not JSON"),
        ('{"version": 1}', "document_class: Field required"),
    ],
)
def test_an_outline_that_cannot_be_read_is_kept(project, pycheck, content, message):
    (project / OUTLINE).write_text(content)
    assert message in pycheck("paper", "--project", project).error
    assert (project / OUTLINE).read_text() == content


def test_a_paper_that_is_not_there(project, pycheck):
    assert "gone.tex" in pycheck("crosscheck", "--project", project, "--paper", "gone.tex").error
    for name in (TEX, OUTLINE):
        (project / name).unlink()
    assert "neither is paper-outline.json" in pycheck("crosscheck", "--project", project).error


def test_our_claims_cover_the_outline():
    ours = open_project(ROOT)
    result = check_paper(open_paper(ours), load_sections(ours), strict=True)
    assert (result.findings, result.notes, any(result.of_claims.values())) == ([], [], False)
    defined = [h.printed for h, treatment in result.treatments.items() if treatment != "claimed"]
    assert defined == ["(2.5)", "(5.10)", "(6.2)", "(7.10)"]


def test_a_run_on_the_outline_does_not_load_plastex(project):
    (project / TEX).unlink()
    command = [sys.executable, "-X", "importtime", "-m", "pycheck", "crosscheck", "--json"]
    run = subprocess.run([*command, "--project", project], capture_output=True, text=True)
    assert json.loads(run.stdout)["paper"]["read_from"] == "outline"
    assert "plasTeX" not in run.stderr
