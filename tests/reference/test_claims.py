"""Every claim's identity holds on small sizes, and notices a planted error."""

from functools import cache
from operator import attrgetter
from pathlib import Path

import pytest
from flint import fmpq, fmpq_mat, fmpq_mpoly, fmpq_poly, fmpz

from pycheck import reference
from pycheck.crosscheck.claims.loader import load_sections
from pycheck.crosscheck.claims.ranges import instances
from pycheck.project import open_project
from pycheck.reference import certificate, enumeration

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


def test_only_integrals_and_limits_have_no_identity():
    limits = ["eq:det-limit", "def:F2", "sec:F2-law", "cor:lln"]
    assert [c.label for c in CLAIMS if not c.reference] == ["eq:cpM", *limits, "eq:moment-residues"]


def test_a_flipped_sign_breaks_the_inverse(monkeypatch):
    monkeypatch.setattr(reference.identities.inverse, "C", lambda N: -reference.C(N))
    assert fails(reference.identities.inverse.commutator_inverse(N=2))


def test_a_wrong_order_breaks_a_rational_identity(monkeypatch):
    monkeypatch.setattr(reference.identities.refined, "h", lambda m: reference.h(m + 1))
    assert fails(reference.identities.refined.adjacent(m=3))


def test_a_ratio_of_other_coefficients_breaks_the_certificate(monkeypatch):
    monkeypatch.setitem(certificate.SHIFTS, "w2", (2, 1))
    assert fails(reference.identities.certificate.certificate(m=6))


def failing(equations):
    return {what for what, left, right in equations if left != right}


def test_factors_with_the_right_product_and_the_wrong_shape_are_noticed(monkeypatch):
    identities, shear = reference.identities.candidate, fmpq_mat([[1, 0], [1, 1]])
    monkeypatch.setattr(identities, "L_F", lambda n: reference.L_F(n) * shear)
    monkeypatch.setattr(identities, "U_F", lambda n: shear.inv() * reference.U_F(n))
    assert failing(identities.triangular_inverse(n=2)) == {"L^F = Ξ 𝒲Z Ξ", "U^F = Ξ (ℛZ)⁻¹ Ξ"}


def test_other_terms_that_also_sum_to_zero_are_not_the_certificate(monkeypatch):
    true_terms = certificate.eight_terms
    monkeypatch.setattr(certificate, "eight_terms", lambda a, m: [-t for t in true_terms(a, m)])
    monkeypatch.setattr(certificate, "_derived", cache(certificate._derived.__wrapped__))
    failed = failing(reference.identities.certificate.certificate(m=5))
    assert failed == {f"the eight terms at a = {a}" for a in range(4)}


def test_the_forbidden_corner_is_looked_for(monkeypatch):
    monkeypatch.setattr(enumeration, "all_asms", lambda n: [[[0] * n] * n])
    assert failing(reference.identities.candidate.forbidden(3, 2)) == {"no ASM has this corner"}


def test_every_claim_has_a_printed_number_of_its_own():
    numbers = [number for claim in CLAIMS for number in claim.numbers if not number.startswith("§")]
    assert all(claim.numbers for claim in CLAIMS)
    assert len(set(numbers)) == len(numbers)
