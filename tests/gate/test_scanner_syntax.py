"""The scanner on syntax that it does not know, and on words that mean different things."""

import pytest

from pycheck.lean.source.scanner import scan_text

TASK = 'macro "task " n:ident " : " t:term " := " p:term : command => `(theorem $n : $t := $p)\n'
FOLD = 'macro "fold " "end" : command => `(section end)\n'
VERSO = "import VersoManual\nopen Verso.Genre\n\n"
PROSE = 'This theorem was "hard, and we are sorry about the axiom of choice.\n'


def read(text):
    scan = scan_text(text, "A.lean")
    return [d.name for d in scan.declarations], [(f.line, f.names) for f in scan.findings]


@pytest.mark.parametrize("gap", ["stop", "admit"])
@pytest.mark.parametrize(
    "proof",
    [
        "by\n  GAP\n  rfl",
        "by\n  intro h\n  GAP",
        "by\nintro h\nGAP",
        "by intro h; GAP",
        "by constructor <;> GAP",
        "by constructor <;> [rfl; GAP]",
        "by\n  constructor\n  · rfl\n  · skip\n    GAP",
        "by\n  cases n with\n  | zero => rfl\n  | succ n => GAP",
        "by\n  first\n  | rfl\n  | GAP",
        "by\n  case left => GAP",
        "by all_goals (try GAP)",
        "by iterate 2 GAP",
        "by\n  if h : p then rfl\n  else GAP",
        "by\n  have h : q := by\n    rfl\n  GAP",
        "⟨rfl, by GAP⟩",
        "f n\ndecreasing_by GAP",
    ],
)
def test_a_gap_is_found_wherever_a_tactic_begins(gap, proof):
    before = proof.partition("GAP")[0]
    text = "theorem t : p := " + proof.replace("GAP", gap)
    assert read(text) == (["t"], [(before.count("\n") + 1, ("t",))])


@pytest.mark.parametrize("name", ["stop", "admit"])
@pytest.mark.parametrize(
    "code",
    [
        "def NAME := 1",
        "def f (NAME : Nat) :=\n  NAME + 1",
        "def f := do\n  start\n  NAME",
        "def f := do start; NAME",
        "def f := g n\ntermination_by NAME - n",
        "def f : Range where\n  start := by exact 0\n  NAME := 1",
        "def f := match n with\n  | 0 => by exact 0\n  | _ => NAME",
        "def f := (by exact 0, NAME)",
        "def f := by\n  intro NAME\n  exact g\n    NAME",
        "def f := by\n  exact fun _ => NAME",
        "def f := by\n  exact (g\n  NAME)",
        "def f := by\n  cases n with\n  | NAME => rfl",
        "def f := by\n  exact if p then NAME else NAME",
        "def f := by\nrfl\ndef g :=\nNAME",
        "inductive Signal\n  | go\n  | NAME",
    ],
)
def test_the_name_of_a_tactic_is_free_elsewhere(name, code):
    assert read(code.replace("NAME", name))[1] == []


def test_a_constructor_may_be_called_by_any_keyword():
    assert read("inductive Step\n  | sorry : Step\n  | unsafe\n  | axiom (n : Nat)")[1] == []
    assert read("theorem t : p := by first | rfl | sorry")[1] == [(1, ("t",))]


def test_unsafe_counts_as_a_modifier_and_as_a_statement():
    text = """unsafe def raw : IO Unit := pure ()
def caller : IO Unit := do
  IO.println "before"
  unsafe raw
"""
    assert read(text)[1] == [(1, ("raw",)), (4, ("caller",))]


@pytest.mark.parametrize("declared", [FOLD, ""], ids=["here", "imported"])
@pytest.mark.parametrize(
    "use",
    [
        "fold end",
        "section\nfold end\nend",
        "section Inner\nfold end\nend Inner",
        "fold section",
        "begin\n  step\nend",
    ],
)
def test_the_keywords_of_another_syntax_change_no_scope(declared, use):
    text = f"{declared}namespace Box\n{use}\ndef first := 1\ndef second := 2\nend Box\ndef out := 3"
    assert read(text) == (["Box.first", "Box.second", "out"], [])


def test_a_keyword_in_the_files_own_syntax_declares_nothing():
    text = 'macro "explain " "theorem " n:ident : command => `(#print $n)\nexplain theorem old'
    assert read(text) == ([], [])


@pytest.mark.parametrize("declared", [TASK, "\n"], ids=["here", "imported"])
@pytest.mark.parametrize(
    "innocent",
    [
        "def innocent : Nat := 1\n",
        "def innocent : Nat :=\n1\n",
        "def innocent : Nat := by\n  exact 1\n\n/-- A docstring. -/ ",
        "def innocent : Nat → Nat\n| 0 => 1\n| _ => 2\n",
        "  def innocent : Nat := 1\n  ",
        "structure innocent where\n  n : Nat\nderiving Repr\n-- A comment.\n",
    ],
)
def test_a_gap_in_an_unknown_command_is_not_laid_on_the_one_before(declared, innocent):
    text = f"{declared}{innocent}task hard : 1 = 2 := sorry\n"
    assert read(text) == (["innocent"], [(text.count("\n"), ())])


def test_the_files_own_command_ends_even_a_body_that_is_not_indented():
    text = f"{TASK}theorem innocent : p := by\nrfl\ntask hard : 1 = 2 := sorry"
    assert read(text)[1] == [(4, ())]


@pytest.mark.parametrize(
    "rest",
    [
        ": p :=\nsorry",
        ": p :=\nid sorry",
        "\n(h : q) :\nf x =\ng x := sorry",
        ": p := by\nintro h\n\nexact sorry",
        ": p :=\nby\nskip\nexact sorry",
        ": p :=\nlet x := 1\nf x sorry",
        ": p := f (g\nx sorry)",
        ": p where\nleft := rfl\nright := sorry",
        ": p := f n\ntermination_by n\ndecreasing_by sorry",
        ": p := f /- A long\ncomment. -/ sorry",
    ],
)
def test_a_body_that_is_not_indented_keeps_its_gap(rest):
    assert read(f"theorem t {rest}")[1] == [(rest.count("\n") + 1, ("t",))]


def test_a_quoted_gap_discredits_nothing_where_it_stands():
    scan = scan_text("def later : MacroM Syntax := `(tactic| admit)", "A.lean")
    ((word, quoted, finding),) = scan.constructs
    assert (word, quoted, finding.names, scan.findings) == ("admit", True, (), [finding])
    assert finding.message.startswith("wherever this quotation is used, `admit`")


def test_an_option_bears_on_its_own_scope_only():
    text = """section
set_option autoImplicit true
def a := 1
namespace N
set_option autoImplicit false
end N
def b := 1
end
def c := 1
set_option autoImplicit true in
example := 1
def d := 1
set_option autoImplicit true
def e := 1
set_option autoImplicit false
def f := 1
"""
    assert read(text)[1] == [(2, ("a", "b")), (10, ()), (13, ("e",))]


@pytest.mark.parametrize(
    ("document", "after"),
    [
        (f'#doc (Manual) "Notes" =>\n\n{PROSE}', []),
        (f'#docs (Manual) notes "Notes" :=\n:::::::\n:::tip\n{PROSE}:::\n:::::::\n', ["last"]),
        (f'example := verso (Manual) "Notes" :::\n{PROSE}:::\n', ["last"]),
    ],
)
def test_a_verso_document_is_prose(document, after):
    text = f"{VERSO}def first := 1\n{document}def last := 1"
    assert read(text) == (["first", *after], [])
    assert len(scan_text(text, "A.lean").prose) == 1


def test_scan_says_that_it_left_the_prose_out(pycheck, tmp_path):
    (tmp_path / "Prose.lean").write_text(f'{VERSO}#doc (Manual) "Notes" =>\n\n{PROSE}')
    outcome = pycheck("scan", tmp_path)
    assert outcome.status == 0 and "not read: the prose of 1 Verso document" in outcome.out
    assert pycheck("scan", tmp_path, "--json").json["prose"] == [{"file": "Prose.lean", "line": 4}]


def test_nothing_after_exit_is_lean():
    assert read(f"def a := 1\n#exit\n{PROSE}") == (["a"], [])
    assert read("def a := `(#exit)\ndef b := sorry") == (["a", "b"], [(2, ("b",))])


def nested(depth):
    return "def a := 1\ndef b := " + 's!"{' * depth + "sorry" + '}"' * depth + "\ndef c := 1"


def test_a_refusal_for_depth_says_so():
    assert read(nested(50)) == (["a", "b", "c"], [(2, ("b",))])
    (finding,) = scan_text(nested(100), "A.lean").findings
    assert (finding.rule, finding.line) == ("nothing-checked", 2)
    assert "interpolated more than 50 deep" in finding.message
