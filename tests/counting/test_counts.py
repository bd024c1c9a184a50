"""The methods against each other, and the modular method where its primes go wrong."""

from itertools import chain, islice

import pytest
from flint import fmpz, fmpz_mat, nmod_mat

from pycheck import reference
from pycheck.counting import Work, corner, count, count_row, modular, probability_row
from pycheck.counting.elimination import LimbMatrix
from pycheck.counting.limits import LARGEST_SIZE
from pycheck.counting.total import asm_count
from pycheck.errors import PycheckError


@pytest.mark.parametrize("method", LARGEST_SIZE)
def test_every_method_gives_the_enumeration(method):
    for n in range(11):
        expected = [reference.B(n, s) for s in range(n + 1)]
        assert [count(n, s, method=method) for s in range(n + 1)] == expected
        assert count_row(n, method=method) == expected[: n // 2 + 1]


@pytest.mark.parametrize("method", ["conjecture", "binomial", "folded", "pfaffian"])
@pytest.mark.parametrize("n", [24, 25])
def test_methods_agree_past_the_enumeration(n, method):
    assert count_row(n, method=method) == count_row(n)


@pytest.mark.parametrize("n", [70, 71])
def test_several_panels_and_tiles(n, monkeypatch):
    monkeypatch.setattr(corner, "TILE", 7)
    assert count_row(n) == count_row(n, method="folded")


def test_single_counts_are_the_entries_of_a_row_from_a_pool():
    row = count_row(210, work=Work(jobs=2))
    for s in (1, 30, 52, 53, 104, 105):
        assert count(210, s) == row[s]


def test_total_from_prime_factors():
    assert [asm_count(n) for n in range(60)] == [reference.A(n) for n in range(60)]


def test_primes_that_divide_denominators_and_pivots_are_dropped(monkeypatch):
    small = [p for p in range(2, 400) if fmpz(p).is_prime()]
    usual = modular.primes_below
    monkeypatch.setattr(modular, "primes_below", lambda top: chain(small, usual(top)))
    assert count_row(31) == count_row(31, method="binomial")

    ((modulus,), _) = modular.residues("corner", 31, 7, 1, small)
    denominator = modular.Problem("corner", 31, 7, lambda *_: None).common_denominator
    dropped = [p for p in small if modulus % p]
    assert {denominator % p == 0 for p in dropped} == {True, False}


def test_elimination_is_exact_at_the_largest_primes():
    size = 40
    source = fmpz_mat.randbits(size, size, 3000)
    matrix = LimbMatrix(source.tolist())
    primes = list(islice(modular.primes_below(matrix.prime_ceiling()), 3))
    for prime, pivots in zip(primes, matrix.pivots(primes), strict=True):
        minor = 1
        for k, pivot in enumerate(pivots, 1):
            minor = minor * pivot % prime
            assert minor == nmod_mat([row[:k] for row in source.tolist()[:k]], prime).det()
    with pytest.raises(ValueError, match="too large"):
        matrix.pivots([2**31 - 1])


def test_a_wrong_residue_is_an_error_and_not_a_count(monkeypatch):
    honest = LimbMatrix.pivots

    def faulty(self, primes):
        pivots = honest(self, primes)
        pivots[0][0] += 1
        return pivots

    monkeypatch.setattr(LimbMatrix, "pivots", faulty)
    with pytest.raises(PycheckError, match="residues disagree"):
        count(30, 5)


@pytest.mark.parametrize("function", [count_row, probability_row])
@pytest.mark.parametrize("size", [4.0, "4", True])
def test_a_size_must_be_an_integer(function, size):
    with pytest.raises(PycheckError, match="whole number"):
        function(size)
