"""Every claim's identity holds on small sizes, and notices a planted error."""

from operator import attrgetter
from pathlib import Path

import pytest
from flint import fmpq, fmpq_mat, fmpq_mpoly, fmpq_poly, fmpz

from pycheck import reference
from pycheck.claims.loader import load_sections
from pycheck.claims.ranges import instances
from pycheck.project import open_project
from pycheck.reference import certificate

PROJECT = open_project(Path(__file__).parents[2])
CLAIMS = [claim for section in load_sections(PROJECT) for claim in section.claims]
CHECKED = [claim for claim in CLAIMS if claim.reference]


def is_exact(value):
    if isinstance(value, list):
        return all(map(is_exact, value))
    return isinstance(value, int | fmpz | fmpq | fmpq_poly | fmpq_mpoly | fmpq_mat)


def fails(equations):
    return any(left != right for _, left, right in equations)


@pytest.mark.parametrize("claim", CHECKED, ids=attrgetter("label"))
def test_identity_holds(claim):
    cases = instances(claim.instances, PROJECT.settings.profiles["quick"], claim.place)
    assert cases
    for sizes in cases:
        equations = list(attrgetter(claim.reference)(reference)(**sizes))
        assert equations, sizes
        for what, left, right in equations:
            assert is_exact([left, right]), (what, sizes)
            assert left == right, (what, sizes)


def test_only_the_limit_law_has_no_identity():
    assert [claim.label for claim in CLAIMS if not claim.reference] == ["cor:tw"]


def test_a_flipped_sign_breaks_the_inverse(monkeypatch):
    monkeypatch.setattr(reference.identities.inverse, "C", lambda N: -reference.C(N))
    assert fails(reference.identities.inverse.commutator_inverse(N=2))


def test_a_wrong_order_breaks_a_rational_identity(monkeypatch):
    monkeypatch.setattr(reference.identities.refined, "h", lambda m: reference.h(m + 1))
    assert fails(reference.identities.refined.adjacent(m=3))


def test_a_ratio_of_other_coefficients_breaks_the_certificate(monkeypatch):
    monkeypatch.setitem(certificate.SHIFTS, "w2", (2, 1))
    assert fails(reference.identities.certificate.certificate(m=6))
