"""The tactic and the command, in a project elsewhere that requires our package by a git URL."""

import json
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

ROOT = Path(__file__).parents[2]
VARIABLES = os.environ | {"PYCHECK_PROGRAM": str(Path(sys.executable).with_name("pycheck"))}
FALSE_STEP = """\
import Pycheck
def double : Nat → Nat | 0 => 0 | k + 1 => double k + 2
example (a b : Nat) (h : a ≤ b) : double a < double b := by
  probe
  sorry
theorem flat (xs : List α) : xs.reverse = xs := sorry
#probe flat
"""

pytestmark = pytest.mark.lean


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    origin, root = tmp_path_factory.mktemp("origin"), tmp_path_factory.mktemp("user")
    shutil.copytree(
        ROOT / "pycheck/lean", origin / "pycheck/lean", ignore=shutil.ignore_patterns(".*")
    )
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init", "-b", "main"], ["add", "."], [*identity, "commit", "-m", "Package"]):
        subprocess.run(["git", *command], cwd=origin, check=True, capture_output=True)
    shutil.copy(ROOT / "lean-toolchain", root)
    (root / "lakefile.toml").write_text(
        f'name = "user"\n[[lean_lib]]\nname = "User"\n[[lean_lib]]\nname = "Base"\n'
        f'[[require]]\nname = "pycheck"\n'
        f'git = "{origin.as_uri()}"\nrev = "main"\nsubDir = "pycheck/lean"\n'
    )
    subprocess.run(["lake", "build", "Pycheck"], cwd=root, check=True, capture_output=True)
    return root


def built(project, text, variables=VARIABLES):
    (project / "User.lean").write_text(text, encoding="utf-8")
    command = ["lake", "build", "User"]
    return subprocess.run(command, cwd=project, env=variables, capture_output=True, text=True)


@pytest.mark.parametrize("start", ["", "module "])
def test_a_false_goal_fails_the_build_with_its_counterexample(project, start):
    run = built(project, start + FALSE_STEP)
    assert run.returncode
    assert "User.lean:4:2: refuted: false at a = 0, b = 0, where it says 0 < 0" in run.stdout
    assert "User.lean:7:0: refuted: false at α = Nat, xs = [0, 1]" in run.stdout


def test_a_module_is_told_how_to_see_a_hidden_definition(project):
    (project / "Base.lean").write_text(
        "module\npublic def next (n : Nat) := n + 1\n"
        "@[expose] public def bits (n : Nat) : Nat := if n = 0 then 0 else bits (n / 2) + 1\n"
    )
    text = "module\nimport Pycheck\nimport Base\n#probe ∀ n, next n < 3\n#probe ∀ n, bits n < 3\n"
    said = built(project, text).stdout
    assert "User.lean:4:0: unknown" in said and "`next`, so add `import all Base`" in said
    assert "User.lean:5:0: refuted: false at n = 4," in said
    said = built(project, text.replace("import Base", "import all Base")).stdout
    assert "User.lean:4:0: refuted: false at n = 2," in said


def test_a_match_in_the_command_is_run_and_left_behind(project):
    matching = "match o with | none => 1 | some k => k"
    later = f"def later (o : Option Nat) := {matching}\n#check later.match_1\n"
    said = built(
        project, f"import Pycheck\n#probe ∀ o : Option Nat, 0 < {matching}\n{later}"
    ).stdout
    assert "User.lean:2:0: refuted: false at o = some 0" in said
    assert "info: User.lean:4:0: later.match_1" in said


def test_the_program_reads_a_file_with_the_tactic_though_it_is_not_on_the_path(project):
    (project / "User.lean").write_text("import Pycheck\nexample : 1 = 1 := by\n  probe\n  rfl\n")
    path = os.pathsep.join([str(Path(shutil.which("lake")).parent), os.defpath])
    command = [sys.executable, "-m", "pycheck", "probe", "User.lean", "--no-cache"]
    run = subprocess.run(command, cwd=project, env=os.environ | {"PATH": path}, capture_output=True)
    assert run.returncode == 0, run.stdout


def test_the_tactic_never_closes_a_goal(project):
    stated = "import Pycheck\nexample (n : Nat) : n ≤ n + 1 := by\n  probe\n"
    assert "unsolved goals" in built(project, stated).stdout
    run = built(project, stated + "  omega\n")
    assert (run.returncode, "holds: true on" in run.stdout) == (0, True)


def test_the_hypotheses_of_a_section_neither_accuse_nor_hide(project):
    text = "import Pycheck\nvariable (n : Nat) (h : n < 0)\n"
    run = built(project, text + "#probe 1 = 1\n#probe ∀ k : Nat, k < 9\n#probe n = n\n")
    for said in ("3:0: holds", "4:0: refuted: false at k = 9,", "5:0: unknown"):
        assert f"User.lean:{said}" in run.stdout


def test_one_line_says_how_to_get_the_program(project):
    run = built(project, FALSE_STEP, VARIABLES | {"PYCHECK_PROGRAM": "absent"})
    assert "User.lean:4:2: `probe` needs the program `pycheck`: run `pipx install" in run.stdout


def test_the_example_of_the_readme_gives_its_message(project):
    page = (ROOT / "README.md").read_text(encoding="utf-8")
    text = page[page.index("import Pycheck") :].partition("```")[0]
    assert text.partition("-- ")[2].partition("\n")[0] in built(project, text).stdout


class Editor:
    def __init__(self, server, uri):
        self.server, self.uri, self.version = server, uri, 0

    def send(self, method, params, **more):
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.server.stdin.flush()

    def ask(self, method, params):
        """The result, and the last diagnostics before it."""
        self.send(method, params, id=method)
        diagnostics = []
        while True:
            length = int(self.server.stdout.readline().split()[1])
            message = json.loads(self.server.stdout.read(length + 2))
            if message.get("method") == "textDocument/publishDiagnostics":
                earlier = diagnostics if message["params"].get("isIncremental") else []
                diagnostics = earlier + message["params"]["diagnostics"]
            elif message.get("id") == method:
                return message["result"], diagnostics

    def type(self, text):
        self.version += 1
        document = {"uri": self.uri, "version": self.version}
        if self.version == 1:
            opened = document | {"languageId": "lean4", "text": text}
            self.send("textDocument/didOpen", {"textDocument": opened})
        else:
            change = {"textDocument": document, "contentChanges": [{"text": text}]}
            self.send("textDocument/didChange", change)

    def messages(self):
        document = {"uri": self.uri, "version": self.version}
        return [d["message"] for d in self.ask("textDocument/waitForDiagnostics", document)[1]]

    def programs(self):
        found = psutil.Process(self.server.pid).children(recursive=True)
        return [p for p in found if p.status() != psutil.STATUS_ZOMBIE and "editor" in p.cmdline()]


@pytest.fixture
def editor(project):
    (project / "User.lean").write_text("import Pycheck\n")
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(["lake", "serve"], cwd=project, env=VARIABLES, **pipes) as server:
        editor = Editor(server, (project / "User.lean").as_uri())
        editor.ask("initialize", {"capabilities": {}, "rootUri": project.as_uri()})
        editor.send("initialized", {})
        yield editor
        for process in [*psutil.Process(server.pid).children(recursive=True), server]:
            process.kill()


@pytest.mark.parametrize("start", ["", "module "])
def test_the_editor_shows_the_counterexample_and_offers_a_proof_that_compiles(editor, start):
    editor.type(start + FALSE_STEP)
    assert "refuted: false at a = 0, b = 0, where it says 0 < 0" in editor.messages()
    at = {"start": {"line": 6, "character": 1}, "end": {"line": 6, "character": 1}}
    request = {"textDocument": {"uri": editor.uri}, "range": at, "context": {"diagnostics": []}}
    (action,) = editor.ask("textDocument/codeAction", request)[0]
    proof = action["edit"]["documentChanges"][0]["edits"][0]["newText"]
    editor.type(start + FALSE_STEP.replace("#probe flat", proof).replace("  probe\n", ""))
    assert "type_of% @flat" in proof
    assert [message for message in editor.messages() if "sorry" not in message] == []


def test_an_edit_stops_a_search_that_is_under_way(editor):
    slow = (
        "import Pycheck\n"
        "def spin : Nat → Nat → Nat | 0, a => a | n + 1, a => spin n (spin n (a + 1))\n"
        "set_option probe.timeout 600 in\ntheorem t : spin 200 0 = 1 := by\n  probe\n  sorry\n"
    )
    editor.type(slow)
    while len(running := editor.programs()) < 2:
        time.sleep(0.05)
    editor.type(slow.replace("spin 200 0 = 1", "spin 1 0 = 1"))
    assert any(message.startswith("holds") for message in editor.messages())
    for process in psutil.wait_procs(running, timeout=5)[1]:
        assert process.status() == psutil.STATUS_ZOMBIE
