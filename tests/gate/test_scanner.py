import pytest

from pycheck.lean.source.lexer import tokenize
from pycheck.lean.source.scanner import scan_path, scan_text


def names(text):
    return [declaration.name for declaration in scan_text(text, "A.lean").declarations]


@pytest.mark.parametrize(
    "decoy",
    [
        "/- a /- theorem no : sorry -/ theorem no2 := sorry -/",
        "/-- The theorem below has no `sorry`. -/",
        "/-! theorem no -/",
        "/--/ theorem no -/",
        "-- theorem no := sorry /-",
        '#eval "-- /- theorem no \\" sorry"',
        '#eval r"\\"',
        '#eval r##"a "# theorem no := sorry"##',
        '#eval s!"{id "}"} theorem no \\{ sorry"',
        '#eval "{ theorem no"',
        "#eval '\"'",
        "#eval ['\\'', '\"', '«']",
        "#check f ⁻¹' s ++ h' '\"'",
        "#check «theorem no sorry»",
        "#check Foo.theorem x.def `theorem h.sorry sorry_free not_sorry",
        'macro "make" : command => `(theorem no : (True) := trivial)',
        "attribute [local instance] foo",
        "deriving instance Repr for Foo",
        "example : True := by aesop (add unsafe 50% foo)",
        "example (lemma alias extern : Nat) := f lemma alias",
        "instance : Inhabited Foo := ⟨0⟩",
        "example := by aesop (add safe f, unsafe [g, h]) (erase unsafe i)",
        "attribute [aesop [unsafe cases, safe constructors]] Even",
        "add_aesop_rules safe f, unsafe g",
        "example := (.unsafe, Phase.unsafe)",
        "example (stop admit : Nat) := f admit stop",
        "#check f (sorry : Nat)",
        "macro_rules | `(tactic| sorry) => `(tactic| fail)",
        "example := <p>We are sorry about that</p>",
        "set_option autoImplicit false",
        "set_option debug.skipKernelTC false",
    ],
)
def test_a_decoy_neither_adds_nor_hides_anything(decoy):
    scan = scan_text(f"{decoy}\ntheorem real : True := trivial", "A.lean")
    assert [(d.name, d.line) for d in scan.declarations] == [("real", 2)]
    assert scan.findings == []


def test_names_follow_the_scopes():
    text = """
namespace A.B
theorem one' : True := trivial
section S.T
protected theorem C.two₂ : True := trivial
end S.T
mutual
def even := 0
def odd := 1
end
end B
noncomputable section
theorem _root_.Top.ν? : True := trivial
theorem «with space».«plain».{u} : True := trivial
end
end A
inductive Kind | def | end | theorem
class inductive Last : Prop
instance (priority := 10) named : Last := foo
alias ⟨forward, _⟩ := foo
#exit
theorem never : True := trivial
"""
    assert names(text) == [
        *("A.B.one'", "A.B.C.two₂", "A.B.even", "A.B.odd", "Top.ν?", "A.«with space».plain"),
        *("Kind", "Last", "named", "forward"),
    ]


def test_modules_attributes_and_modifiers():
    text = """/- header -/
module
public meta import all A.B
import «C-D»
@[expose] public section
/-- doc -/
@[simp, instance, aesop unsafe 50% (rule_sets := [X])]
private nonrec lemma
    first : True := trivial -- why

open Nat in
public meta def second := 1
"""
    scan = scan_text(text, "A.lean")
    assert scan.imports == ["A.B", "«C-D»"]
    assert [(d.kind, d.name, d.line) for d in scan.declarations] == [
        ("lemma", "first", 8),
        ("def", "second", 12),
    ]
    assert scan.declarations[0].text == text[text.index("@[simp") : text.index(" -- why")]
    assert scan.findings == []


@pytest.mark.parametrize(
    ("statement", "body"),
    [
        ("(n : ℕ := 3) : f (m := n) = { a := 1 }", ":= rfl"),
        (": let x := 1; have y := x; x = y", ":= by\n  have z := 1\n  rfl"),
        (":\n    |x| ≤ |f fun y => y|", ":= foo fun z => z"),
        (": {x | x > 0} = s ∧ (a || b) = c", ":= rfl"),
        (": ∀ n, |n| ≥ 0", "\n  | 0 => rfl\n  | n + 1 => rfl"),
        (": ∀ n, p n", "\n  |0 => rfl"),
        (": match n with\n  | 0 => True\n  | _ => False", ":= foo"),
        (": ∀ n, match n with\n    | 0 => True\n    | _ => True", "\n  | _ => trivial"),
        (": f = fun | 0 => 1 | _ => 2", ":= rfl"),
        (': g ":=" \'(\' = "where"', "where\n  field := 1"),
    ],
)
def test_the_statement_stops_at_the_body(statement, body):
    (declaration,) = scan_text(f"theorem t {statement} {body}", "A.lean").declarations
    assert declaration.statement_text == statement
    assert [t.text for t in declaration.statement] == [t.text for t in tokenize(statement)]


@pytest.mark.parametrize(
    ("code", "word"),
    [
        ("theorem t : p := by\n  sorry", "sorry"),
        ("theorem t : p :=\n  (sorry).1", "sorry"),
        ("theorem t : p := by\n  admit", "admit"),
        ("theorem t : p := by\n  stop rfl", "stop"),
        ("theorem t : p :=\n  sorryAx p false", "sorryAx"),
        ('def t :=\n  s!"a {(sorry : Nat)}"', "sorry"),
        ("\nprivate axiom t : False", "axiom"),
        ("theorem t : p := by\n  native_decide", "native_decide"),
        ("theorem t : p := by\n  decide +revert +native", "decide +native"),
        ("theorem t : p := by\n  decide (config := { native := true })", "decide +native"),
        ("theorem t : p :=\n  Lean.ofReduceBool a b rfl", "ofReduceBool"),
        ("\nunsafe def t := 1", "unsafe"),
        ("def t :=\n  unsafe cast 1", "unsafe"),
        ("\n@[inline, implemented_by u] def t := 1", "implemented_by"),
        ("def t := do f\n            unsafe g", "unsafe"),
        ("def t :=\n  f <| if a then unsafe b else c", "unsafe"),
        ("\nunsafe\ndef t := 1", "unsafe"),
        ('\n@[extern "c"] opaque t : Nat', "extern"),
        ("\nset_option autoImplicit true\ndef t := 1", "autoImplicit"),
        ("\nset_option debug.skipKernelTC true in\ndef t := 1\ndef u := 1", "debug.skipKernelTC"),
    ],
)
def test_a_forbidden_construct_is_placed_and_attributed(code, word):
    (finding,) = scan_text(code, "A.lean").findings
    assert (finding.rule, finding.line, finding.names) == ("forbidden-construct", 2, ("t",))
    assert finding.message.startswith(f"`{word}`")


def test_a_sorry_in_a_macro_is_not_blamed_on_the_theorem_before_it():
    text = 'theorem t : True := trivial\nmacro "later" : tactic => `(tactic| sorry)'
    (finding,) = scan_text(text, "A.lean").findings
    assert (finding.line, finding.names) == (2, ())


@pytest.mark.parametrize("opening", ["/- /- -/", '"', 'r#"a"', 's!"{a"', 's!"{' * 40])
def test_an_unclosed_comment_or_string_is_reported(opening):
    scan = scan_text(f"def a := 1\n#eval {opening}", "A.lean")
    assert [(f.rule, f.line) for f in scan.findings] == [("unbuilt-module", 2)]
    assert [d.name for d in scan.declarations] == ["a"]


def test_a_folder_is_scanned_without_hidden_files_or_loops(tmp_path):
    for name in ("A/B.lean", ".lake/C.lean", "lakefile.lean"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text("def a := 1")
    (tmp_path / "A/loop").symlink_to(tmp_path)
    assert scan_path(tmp_path).declarations == [("a", "def", "A/B.lean", 1)]


def test_scanning_nothing_is_a_finding(tmp_path):
    assert [finding.rule for finding in scan_path(tmp_path).findings] == ["nothing-checked"]
