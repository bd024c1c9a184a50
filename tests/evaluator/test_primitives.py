"""A primitive must give what the library's definition gives, wherever that can be run too."""

from pathlib import Path
from random import Random

import pytest

from pycheck.evaluator import Budget, Evaluator, NotEvaluable
from pycheck.evaluator.primitives import PRIMITIVES
from pycheck.evaluator.types.generation import Source
from pycheck.evaluator.types.reals import REAL
from pycheck.lean.record import record_files
from pycheck.lean.terms import without_binders

RECORDS = [
    record_files.parse(record_files.read_files(Path(__file__).parent / name / "record"))
    for name in ("core", "mathlib")
]
CALLS = {
    name: declaration
    for record in RECORDS
    for name, declaration in record.declarations.items()
    if name.rpartition(".")[0] == "Primitives" and declaration.body and declaration.span
}


def primitive_of(declaration):
    call = without_binders(declaration.body)[1]
    return call.arguments[3].head if call.head == "DFunLike.coe" else call.head


def results(declaration):
    """On the same seeded arguments every time."""
    evaluator, source, found = Evaluator({}), Source(Random(0)), []
    body = without_binders(declaration.body)[1]
    while len(found) < 150:
        kind, scope = declaration.type, ()
        while kind.kind == "arrow" and evaluator.evaluate(kind.parts[0], scope).small(1):
            value = evaluator.evaluate(kind.parts[0], scope).draw(source)
            kind, scope = kind.parts[1], (value, *scope)
        if kind.kind != "arrow":
            found.append(evaluator.evaluate(kind, scope).to_exact(evaluator.evaluate(body, scope)))
    return found


@pytest.mark.parametrize("name", CALLS)
def test_a_primitive_agrees_with_the_definition_that_it_stands_for(name, monkeypatch):
    declaration = CALLS[name]
    fast = results(declaration)
    monkeypatch.delitem(PRIMITIVES, primitive_of(declaration))
    assert results(declaration) == fast


def test_a_type_without_a_known_size_is_refused_and_leaves_the_steps():
    with Budget(steps=100).applied(), pytest.raises(NotEvaluable, match="cannot be listed"):
        PRIMITIVES["Finset.univ"].function(REAL)
