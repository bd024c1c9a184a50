"""Inputs on which to hold another definition against ours."""

from collections.abc import Iterator
from itertools import product

from flint import fmpq, fmpq_mat

from pycheck.reference.enumeration import all_asms
from pycheck.reference.matrices import square

Matrix = list[list[int]]


def rational_points() -> Iterator[tuple[fmpq]]:
    """Points away from the poles 0 and 1; more of them than the degree of any map compared."""
    return ((fmpq(k, 7),) for k in range(-16, 17, 3) if k not in (0, 7))


def rational_pairs() -> Iterator[tuple[fmpq, fmpq]]:
    return ((z, w) for (z,), (w,) in product(rational_points(), repeat=2))


def numbered_matrix(n: int) -> fmpq_mat:
    """A matrix whose entries all differ."""
    return square(n, lambda i, j: n * i + j + 1)


def block_inputs(n: int) -> Iterator[tuple[fmpq_mat, int, int]]:
    """A matrix of size n with each interval of its indices, as a start and a length."""
    return ((numbered_matrix(n), a, m) for a in range(n + 1) for m in range(n - a + 1))


def odd_matrix_inputs(N: int) -> Iterator[tuple[fmpq_mat]]:
    yield (numbered_matrix(2 * N + 1),)


def asm_inputs(n: int) -> Iterator[tuple[Matrix]]:
    """Every ASM of size n."""
    return ((rows,) for rows in all_asms(n))


def asm_candidates(n: int) -> Iterator[tuple[Matrix]]:
    """Every matrix over {0, 1, −1} up to size 3; past it, every ASM and three near misses of it.

    Some matrices with an entry 2 come last, at every size.
    """
    if n <= 3:
        for entries in product((0, 1, -1), repeat=n * n):
            yield ([list(entries[i * n : (i + 1) * n]) for i in range(n)],)
    else:
        for turn, rows in enumerate(all_asms(n)):
            yield (rows,)
            yield from ((miss,) for miss in _near_misses(rows, turn))
    yield from ((rows,) for rows in _with_a_two(n))


def _near_misses(rows: Matrix, turn: int) -> Iterator[Matrix]:
    """Small edits, at a place that moves with `turn`; a few of them are ASMs again."""
    n = len(rows)
    i, j = divmod(turn % (n * n), n)
    changed = [row[:] for row in rows]
    changed[i][j] = (changed[i][j] + 2) % 3 - 1
    yield changed
    # Exchanging two rows, or two columns, keeps every sum and can break the alternation alone.
    order = list(range(n))
    order[i - 1], order[i] = order[i], order[i - 1]
    yield [rows[k][:] for k in order]
    yield [[row[k] for k in order] for row in rows]


def _with_a_two(n: int) -> Iterator[Matrix]:
    for k in range(n):
        rows = [[int(i == j) for j in range(n)] for i in range(n)]
        rows[k][k] = 2
        yield [row[:] for row in rows]
        if k > 0:
            # Every line still sums to 1, and its signs alternate.
            rows[k - 1][k - 1 : k + 1] = [2, -1]
            rows[k][k - 1] = -1
            yield rows
