"""The README and the pages under docs/ say what the program does.

In a `console` block, each `$ pycheck …` line is run without Lean, in a copy of the project, and
must print the lines below it; `...` stands for any text, or alone on a line for any lines.
`.venv/bin/pycheck`, `make crosscheck` and `make report` count as `pycheck`. Every other mention of
a command in a code block must name a command, options and a target that exist.
"""

import importlib
import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest
import typer.main

from pycheck import cli

ROOT = Path(__file__).parents[1]
PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8")
    for path in sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
}
FENCED = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
MAKE_TARGETS = {
    "crosscheck": ["crosscheck", "--strict"],
    "report": ["report", "--strict", "-o", "site"],
}
COMMANDS = typer.main.get_command(cli.app).commands

pytestmark = pytest.mark.usefixtures("tools")


def blocks(page, language):
    return [body for kind, body in FENCED.findall(PAGES[page]) if kind == language]


def arguments_of(line):
    """What a line of shell passes to pycheck; `None` if it runs something else."""
    match shlex.split(line, comments=True):
        case ["pycheck" | ".venv/bin/pycheck", *arguments]:
            return arguments
        case ["make", target, *settings] if target in MAKE_TARGETS:
            passed = [s.removeprefix("ARGS=") for s in settings if s.startswith("ARGS=")]
            return MAKE_TARGETS[target] + shlex.split(" ".join(passed))
    return None


def sessions():
    for page in PAGES:
        for number, block in enumerate(blocks(page, "console"), 1):
            steps = [step.partition("\n") for step in re.split(r"(?m)^\$ ", block)[1:]]
            runs = [(arguments_of(line), shown) for line, _, shown in steps if arguments_of(line)]
            if runs:
                yield pytest.param(runs, id=f"{page}:{number}")


def matches(shown, printed):
    """Runs of spaces count as one, since a table's columns are as wide as rows left out."""

    def lines(text):
        return [" ".join(line.split()) for line in text.strip().splitlines()]

    pattern = "".join(
        r"(?:.*\n)*?" if line == "..." else ".*".join(map(re.escape, line.split("..."))) + "\n"
        for line in lines(shown)
    )
    return re.fullmatch(pattern, "".join(f"{line}\n" for line in lines(printed))) is not None


def test_elision_hides_only_what_it_stands_for():
    assert matches("a ... d\n...\ng", "a b c d\ne\nf\ng")
    assert not matches("a ... d\ng", "a b c d\ne\ng")
    assert not matches("...\n2 claims", "a\n12 claims")


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    unwanted = shutil.ignore_patterns(".*", "__pycache__", "site", "build", "dist")
    monkeypatch.chdir(shutil.copytree(ROOT, tmp_path / "checkout", ignore=unwanted))


@pytest.mark.parametrize("runs", list(sessions()))
def test_a_session_prints_what_the_page_shows(pycheck, checkout, runs):
    for arguments, shown in runs:
        outcome = pycheck(*arguments)
        if shown.strip():
            printed = outcome.err if outcome.status == 2 else outcome.out
            assert matches(shown, printed), f"{shlex.join(arguments)} printed:\n{printed}"
        assert outcome.status != 2 or shown.startswith("error:"), outcome.err
        assert outcome.status == 0 or shown.strip(), outcome.out


def code_in(page):
    """The lines of shell blocks and indented blocks, and each span between backticks."""
    prose = FENCED.sub("", PAGES[page])
    lines = [
        line for kind in ("sh", "console") for b in blocks(page, kind) for line in b.split("\n")
    ]
    lines += re.findall(r"(?m)^    (\S.*)", prose) + re.findall(r"`([^`]+)`", prose)
    return [line.removeprefix("$ ").removeprefix(".venv/bin/").split("#")[0] for line in lines]


@pytest.mark.parametrize("page", PAGES)
def test_commands_options_and_targets_exist(page):
    targets = re.findall(r"(?m)^([a-z]+):", (ROOT / "Makefile").read_text(encoding="utf-8"))
    for line in code_in(page):
        if target := re.match(r"make ([a-z]+)", line):
            assert target[1] in targets, line
        if command := re.match(r"pycheck ([a-z][a-z-]*)(\s|$)", line):
            assert command[1] in COMMANDS, line
            known = {name for option in COMMANDS[command[1]].params for name in option.opts}
            assert set(re.findall(r"(?<=[ \[])--?[a-z][a-z-]*", line)) <= known | {"--help"}, line


def test_every_command_is_listed():
    assert [name for name in COMMANDS if f"`pycheck {name}" not in PAGES["docs/commands.md"]] == []


@pytest.mark.parametrize("page", PAGES)
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`]*`|\$[^$]*\$", "", FENCED.sub("", PAGES[page]))
    for address in re.findall(r"\]\((?!https?:)([^)\s]+)\)", prose):
        file, _, anchor = address.partition("#")
        target = (ROOT / page).parent / file if file else ROOT / page
        assert target.exists(), address
        if anchor and target.suffix == ".md":
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
            anchors = [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
            assert anchor in anchors, address


def test_the_example_of_a_claim_is_proved(pycheck, pitfalls):
    example = blocks("docs/claims.md", "yaml")[0]
    (pitfalls / "claims/prisms.yaml").write_text(example, encoding="utf-8")
    claims = pycheck("crosscheck", "--project", pitfalls, "--json").json["claims"]
    assert [claim["status"] for claim in claims] == ["proved"]


def test_the_example_of_figures_reaches_the_report(pycheck, pitfalls, edit, tmp_path):
    (pitfalls / "art.py").write_text(blocks("docs/report.md", "python")[0], encoding="utf-8")
    edit(pitfalls / "pycheck.yaml", "headline:", "figures: art.py:figures\nheadline:")
    pycheck("report", "-o", tmp_path / "site", "--project", pitfalls)
    assert (tmp_path / "site/index.html").read_text(encoding="utf-8").count("<figure") == 2


def test_the_public_names_exist_and_the_examples_use_no_others():
    rows = re.findall(r"(?m)^\| `(pycheck[\w.]+)` \| (.*?) \|", PAGES["docs/python.md"])
    public = {(module, name) for module, names in rows for name in re.findall(r"\w+", names)}
    assert all(hasattr(importlib.import_module(module), name) for module, name in public)
    code = "".join(block for page in PAGES for block in blocks(page, "python"))
    imports = re.findall(r"from (pycheck\S*) import (.*)", code)
    assert imports
    assert {(module, name) for module, names in imports for name in names.split(", ")} <= public


def test_the_example_of_counting_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("example.py").write_text(blocks("docs/counting.md", "python")[0], encoding="utf-8")
    runpy.run_path("example.py", run_name="__main__")
    assert Path("row.sqlite").exists()
