"""An edge is a value of its type, since a refutation may rest on it."""

from pycheck.evaluator.types.algebra.finsupp import finitely_supported
from pycheck.evaluator.types.containers import finset, list_of
from pycheck.evaluator.types.functions import function
from pycheck.evaluator.types.numbers import INT, NAT, fin
from pycheck.evaluator.types.sets import Subtype
from pycheck.evaluator.types.text import CHAR, STRING, decoded, is_character
from pycheck.lean.terms import Term, applied
from pycheck.search.boundaries.edges import Edges
from pycheck.search.boundaries.landmarks import Landmarks


def edges(kind, *numbers):
    return Edges(Landmarks(applied("P", *(Term("nat", n) for n in numbers)))).of(kind)


def test_numbers_stay_in_their_range():
    assert sorted(edges(NAT, 40)) == [39, 40, 41]
    assert sorted(edges(INT, 40)) == [-41, -40, -39, 39, 40, 41]
    assert sorted(edges(fin(41), 40)) == [1, 2, 19, 20, 39, 40]
    assert edges(Subtype(NAT, lambda n: n % 2), 40) == [41, 39]


def test_no_character_is_a_surrogate():
    points = edges(CHAR, 0xD800, 0x110000)
    assert 0xD7FF in points
    assert all(map(is_character, points))
    assert {len(decoded(text)) for text in edges(STRING, 30)} >= {29, 30, 31}


def test_a_finite_set_has_no_repeats():
    assert (0,) * 12 in edges(list_of(NAT), 12)
    found = edges(finset(NAT), 12)
    assert 12 in map(len, found)
    assert all(len(set(members)) == len(members) for members in found)


def test_a_constant_function_is_not_finitely_supported():
    assert 40 in [f(7) for f in edges(function(NAT, NAT), 40)]
    assert not edges(finitely_supported(NAT, NAT), 40)
