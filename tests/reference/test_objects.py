"""The reference's objects against known values and against slower, more literal routes."""

import subprocess
import sys
from itertools import combinations, permutations
from math import factorial, prod

import pytest
from flint import fmpq, fmpq_mat

from pycheck import reference
from pycheck.reference import pascal
from pycheck.reference.enumeration import literal_B
from pycheck.reference.matrices import square
from pycheck.reference.polynomials import z


def test_known_row():
    assert [reference.B(7, s) for s in range(5)] == [218348, 210912, 115089, 7007, 0]


def test_known_border():
    assert reference.nu(2) == [fmpq(7, 2), fmpq(63, 4), fmpq(51, 2), fmpq(63, 4), fmpq(7, 2)]


@pytest.mark.parametrize("n", range(6))
def test_row_by_row_count_is_the_literal_count(n):
    assert [reference.B(n, s) for s in range(n + 1)] == [literal_B(n, s) for s in range(n + 1)]


@pytest.mark.parametrize("n", range(1, 5))
def test_the_listed_asms_are_the_candidates_that_meet_the_definition(n):
    def frozen(rows):
        return tuple(map(tuple, rows))

    candidates = {frozen(rows) for (rows,) in reference.asm_candidates(n)}
    listed = [frozen(rows) for (rows,) in reference.asm_inputs(n)]
    assert sorted(filter(reference.is_asm, candidates)) == sorted(listed)
    assert any(2 in row for rows in candidates for row in rows)


def test_some_near_miss_fails_only_by_not_alternating():
    assert any(
        not reference.is_asm(rows)
        and all(sum(line) == 1 and 2 not in line for line in [*rows, *zip(*rows, strict=True)])
        for (rows,) in reference.asm_candidates(4)
    )


@pytest.mark.parametrize("first_entry", [0, 5])
def test_pfaffian_is_the_sum_over_permutations(first_entry):
    upper = square(6, lambda i, j: (i * i + 3 * j) % 7 - 2 if i < j else 0)
    upper[0, 1] = first_entry
    skew = upper - upper.transpose()
    total = sum(
        (-1) ** sum(i > j for i, j in combinations(order, 2))
        * prod(skew[order[k], order[k + 1]] for k in (0, 2, 4))
        for order in permutations(range(6))
    )
    assert reference.pfaffian(skew) == total / (2**3 * factorial(3)) != 0


def test_residue_in_five_variables():
    assert reference.true_integral(5, 0) == 429


def test_determinant_lemma_agrees_with_the_plain_determinant():
    n = pascal.DIRECT_DETERMINANT_SIZE + 1
    assert pascal.binomial_determinant(n, 9) == (reference.K(n) - reference.E(n, 9)).det()
    plain = [(reference.K(7) - value * reference.E(7, 3)).det() for value in range(4)]
    assert [pascal.binomial_pencil(7, 3)(value) for value in range(4)] == plain


def test_changing_a_result_does_not_change_the_next():
    reference.C(1)[0, 1] = 99
    reference.h(2)[0] = 99
    reference.nu(1).clear()
    assert reference.C(1) == fmpq_mat([[0, -2], [2, 0]])
    assert reference.h(2) == (1 + z) / 2
    assert reference.nu(1) == [2, 5, 2]


@pytest.mark.parametrize(
    ("name", "sizes", "cause"),
    [
        ("h", (0,), "m ≥ 1"),
        ("C", (0,), "N ≥ 1"),
        ("M", (3, 4), "0 ≤ s ≤ 3"),
        ("B", (40, 1), "n = 40"),
        ("true_integral", (9, 0), "n − 2s ≤ 5"),
    ],
)
def test_a_size_out_of_range_is_named(name, sizes, cause):
    with pytest.raises(ValueError, match=cause):
        getattr(reference, name)(*sizes)


def test_import_leaves_sympy_and_the_lean_side_alone():
    program = "import sys, pycheck.reference; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert "pycheck.reference.kernels" in loaded
    assert not {"sympy", "pycheck.lean", "pycheck.evaluator"} & set(loaded)
