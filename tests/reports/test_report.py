"""`pycheck report`, without a browser."""

import json
from pathlib import Path

import pytest

from pycheck.crosscheck import run
from pycheck.crosscheck.claims.loader import load_sections
from pycheck.project import open_project
from pycheck.reports.html.mathml import typeset

pytestmark = pytest.mark.usefixtures("tools")
ROOT = Path(__file__).parents[2]
MARKUP = '</script><img src=x onerror="alert(1)">'


@pytest.fixture
def site(tmp_path):
    return tmp_path / "new" / "site"


@pytest.fixture
def report(pycheck, pitfalls, site):
    return lambda: pycheck("report", "-o", site, "--project", pitfalls)


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_failing_run_has_a_report_with_the_failures_first(report, site, read_page, broken_links):
    outcome = report()
    assert outcome.status == 1
    assert outcome.out.endswith(f"Wrote {site / 'index.html'}\n")
    page = read_page(site / "index.html")
    landmarks = ["Failed with 2 findings", "definition-mismatch", "What is left to trust"]
    assert sorted(landmarks, key=page.text.index) == landmarks
    assert page.values("data-status") == ["failed", "proved"]
    assert "source/Pitfalls.html#L15" in page.values("href")
    assert not broken_links(site)


def test_a_claim_shows_its_lean_and_a_worked_instance(report, site, read_page):
    report()
    text = " ".join(read_page(site / "index.html").text.split())
    for shown in (
        "theorem handshake (n : Nat) : 2 * edges n = 3 * vertices n",
        "6 instances: n = 3…8",
        "Prism.edges n = 9",
        "Prism.vertices n = 6",
        "18=18",
        "Meant to be V − E + F.",
    ):
        assert shown in text


def test_the_first_screen_has_the_links_and_the_challenge(
    report, pitfalls, site, edit, read_page, broken_links
):
    address = "https://example.org/prisms.pdf?a=1&b=2"
    settings = f"links: {{'{MARKUP}': '{address}'}}\nchallenge: Short.lean\ntitle:"
    edit(pitfalls / "pycheck.yaml", "title:", settings)
    assert "`challenge` names Short.lean, which is no Lean file" in report().error
    (pitfalls / "Short.lean").write_text("theorem short : 1 = 1 := sorry\n")
    report()
    page = read_page(site / "index.html")
    assert MARKUP in page.text and "On one page: Short.lean" in page.text
    assert broken_links(site) == [address]
    assert "theorem short" in read_page(site / "source/Short-statement.html").text
    edit(pitfalls / "pycheck.yaml", address, "javascript:alert(1)")
    assert "starting with https://" in report().error


def test_the_first_screen_says_where_the_record_came_from(report, site, read_page, monkeypatch):
    report()
    assert "Lean: recorded build" in read_page(site / "index.html").text
    obtain = run.obtain_record
    monkeypatch.setattr(run, "obtain_record", lambda *a: (obtain(*a)[0], "built", []))
    report()
    text = read_page(site / "index.html").text
    assert "Lean: built here" in text and "recorded build" not in text


def test_a_note_follows_the_statement_and_a_label_shows_its_number(
    pycheck, pitfalls, edit, site, read_page
):
    claims = pitfalls / "claims/prisms.yaml"
    edit(claims, "section: Prisms", "section: Prisms\nremark: Only <b>prisms</b> occur.")
    edit(
        claims,
        "- name: Prism.handshake",
        "- not_run: See `thm:euler`\n        name: Prism.handshake",
    )
    pycheck("report", "-o", site, "--project", pitfalls, "--paper", pitfalls / "prisms.tex")
    text = " ".join(read_page(site / "index.html").text.split())
    card = text[text.rindex("Three edges at each vertex") :]
    assert card.index("A prism has") < card.index("is not run on examples. See Theorem 1.2.")
    assert text.count("Only <b>prisms</b> occur.") == 2


def test_a_source_page_has_the_file_line_for_line(report, pitfalls, site, read_page):
    report()
    lines = (pitfalls / "Pitfalls.lean").read_text(encoding="utf-8").splitlines()
    numbered = "".join(f"{number}{line}\n" for number, line in enumerate(lines, 1))
    assert numbered in read_page(site / "source/Pitfalls.html").text


def test_text_stays_text(report, pitfalls, edit, site, read_page, broken_links):
    claims, quoted = pitfalls / "claims/prisms.yaml", json.dumps(MARKUP)
    edit(claims, "Prisms", quoted)
    edit(claims, "lem:handshake", quoted)
    edit(claims, "Euler's formula", quoted)
    edit(claims, "A prism has $2E = 3V$.", json.dumps(f"{MARKUP} $\\text{{{MARKUP}}}$ ${MARKUP}$"))
    edit(pitfalls / "pycheck.yaml", "title: Prisms", f"title: {quoted}\nabout: {quoted}")
    edit(pitfalls / "Pitfalls.lean", "Meant to be", f"`{MARKUP}` {MARKUP}")
    edit(pitfalls / "Pitfalls.lean", "2 * edges n =", f"2 * edges n /- {MARKUP} -/ =")
    assert report().status == 1
    for path, scripts in (("index.html", 1), ("source/Pitfalls.html", 0)):
        page = read_page(site / path)
        tags = [tag for tag, _ in page.elements]
        assert ("img" in tags, tags.count("script"), page.values("onerror")) == (False, scripts, [])
        assert MARKUP in page.text
    assert not broken_links(site)


def test_names_that_lean_lacks_are_reported(report, pitfalls, edit, site, read_page, broken_links):
    edit(pitfalls / "Pitfalls.lean", "theorem handshake", "theorem handshakes")
    edit(pitfalls / "Pitfalls.lean", "def faces", "def sides")
    edit(pitfalls / "claims/prisms.yaml", "Prism.euler_eq_two", "Prism.nowhere")
    assert report().status == 1
    text = read_page(site / "index.html").text
    assert "Prism.handshake is not in the Lean sources" in text and "Prism.nowhere is not" in text
    assert not broken_links(site)


def test_a_second_run_writes_the_same_and_keeps_the_users_files(report, site):
    (site / "source").mkdir(parents=True)
    (site / "source/notes.html").write_text("mine")
    report()
    first = contents(site)
    assert report().status == 1
    assert contents(site) == first and first[site / "source/notes.html"] == b"mine"


def test_the_page_of_a_removed_module_goes(report, pitfalls, site):
    (pitfalls / "Pitfalls").mkdir()
    (pitfalls / "Pitfalls/Extra.lean").write_text("def extra := 1\n")
    report()
    assert (site / "source/Pitfalls.Extra.html").exists()
    (pitfalls / "Pitfalls/Extra.lean").unlink()
    report()
    assert not (site / "source/Pitfalls.Extra.html").exists()


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("index.html", "is not pycheck's"),
        ("source/Pitfalls.html", "is not pycheck's"),
        ("source", "not a folder"),
        (".pycheck-report.json", "not pycheck's list"),
    ],
)
def test_a_file_in_the_way_stops_the_run_before_any_write(report, site, name, cause):
    (site / name).parent.mkdir(parents=True)
    (site / name).write_text("mine")
    assert cause in report().error
    assert contents(site) == {site / name: b"mine"}


def test_an_edited_page_is_kept(report, site):
    report()
    (site / "index.html").write_text("my notes")
    assert "was edited" in report().error
    assert (site / "index.html").read_text() == "my notes"


def test_a_project_supplies_its_own_figures(report, pitfalls, edit, site, read_page):
    (pitfalls / "art.py").write_text(
        "from pycheck.reports.figures import Figure\n"
        "def figures():\n"
        "    yield Figure('Edges', table=[['$n$', '<b>'], [3, 9]])\n"
        "    yield Figure('A square', svg='<svg><rect id=\"square\"/></svg>')\n"
    )
    edit(pitfalls / "pycheck.yaml", "headline:", "figures: art.py:figures\nheadline:")
    report()
    page = read_page(site / "index.html")
    assert "square" in page.values("id") and "n<b>" in page.text


@pytest.mark.parametrize(
    ("setting", "cause"),
    [
        ("figures: art", "must be `module:function`"),
        ("figures: reference.py:art", "no attribute 'art'"),
        ("figures: os:getcwd", "it gave a str"),
        ("headline: [thm:eular]", "did you mean `thm:euler`"),
    ],
)
def test_a_bad_setting_is_named(report, pitfalls, edit, site, setting, cause):
    edit(pitfalls / "pycheck.yaml", "headline: [thm:euler]", setting)
    assert cause in report().error
    assert not site.exists()


def test_every_formula_of_our_claims_is_typeset():
    project = open_project(ROOT)
    claims = [claim for section in load_sections(project) for claim in section.claims]
    for text in (project.settings.about, *(claim.statement for claim in claims)):
        html = typeset(text)
        assert "$" not in html and "\\" not in html and "<merror" not in html, text
        assert html.count("<math>") >= text.count("$") / 2, text


def test_the_report_and_the_formats_name_what_was_not_examined(pycheck, report, pitfalls, site):
    def outputs():
        report()
        yield (site / "index.html").read_text(encoding="utf-8")
        for command, form in [
            ("crosscheck", "junit"),
            ("crosscheck", "sarif"),
            ("audit", "github"),
        ]:
            yield pycheck(command, "--project", pitfalls, "--format", form).out

    assert not any("not examined" in text for text in outputs())
    (pitfalls / "Script.lean").write_text("def main : IO Unit := pure ()\n")
    assert all("not examined: Script.lean" in text for text in outputs())
