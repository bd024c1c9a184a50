"""A build sees every change of meaning since the record, also where the terms show none."""

import re

import pytest

pytestmark = pytest.mark.lean

SOURCE = """\
class Pointed (α : Type) where point : α
theorem at_one_model {α : Type} (a : α) (l : List ⟦α¦Nat⟧) : l = l := rfl
theorem with_universe (α : Sort ⟦1¦2⟧) : α = α := rfl
theorem with_brackets ⟦(n : Nat)¦{n : Nat}⟧ : n = n := rfl
theorem with_instance : @Pointed.point Nat ⟨⟦1¦2⟧⟩ = @Pointed.point Nat ⟨⟦1¦2⟧⟩ := rfl
def with_proof_argument (n : Nat) (_ : n < ⟦5¦6⟧) : Nat := n
def by_measure (a b : Nat) : Nat := if a < b then by_measure (a + 1) b + ⟦1¦2⟧ else 0
termination_by b - a
partial def unending (n : Nat) : Nat := if n = ⟦7¦8⟧ then 0 else unending (n + 1)
opaque hidden : Nat := ⟦1¦2⟧
inductive Side | ⟦left | right¦right | left⟧
⟦¦-- All below moves down.
⟧theorem other_proof (n : Nat) : n + 0 = n := ⟦rfl¦Eq.symm rfl⟧
def unwritten : Fin 3 := ⟨0, sorry⟩
def untouched : List Nat → Nat | [] => 0 | x :: rest => x + untouched rest
"""
CHANGED = {
    "at_one_model",
    "with_universe",
    "with_brackets",
    "with_instance",
    "with_proof_argument",
    "by_measure",
    "unending",
    "hidden",
    "Side",
}


def test_exactly_the_changed_declarations_are_stale(pycheck, pitfalls, monkeypatch):
    def write(side):
        text = re.sub("⟦([^¦]*)¦([^⟧]*)⟧", lambda choice: choice[side], SOURCE)
        (pitfalls / "Pitfalls.lean").write_text(text, encoding="utf-8")

    write(1)
    assert pycheck("record", "--project", pitfalls).status == 0
    write(2)
    monkeypatch.setattr("pycheck.builds.freshness.some", ", ".join)
    findings = pycheck("audit", "--require-lean", "--project", pitfalls, "--json").json["findings"]
    (message,) = [f["message"] for f in findings if f["rule"] == "stale-record"]
    assert set(re.findall(r"`([\w.]+)` (?:has|is)", message)) == CHANGED
